"""Reads a user's list of words, in CSV or TSV."""

from __future__ import annotations

import csv
from collections.abc import Iterator

from kemts.errors import KemtsError
from kemts.lexicon.acquisition import Draft
from kemts.text.characters import has_korean, normalise
from kemts.text.files import read_lines

_COLUMNS = {
    "headword": ("headword", "korean", "word", "ko", "source", "term", "한국어", "표제어", "단어"),
    "part_of_speech": ("part of speech", "part_of_speech", "pos", "품사"),
    "english": ("english", "en", "target", "translation", "영어", "뜻"),
    "semantic_class": ("class",),
    "features": ("features",),
}


def read_drafts(name: str, encoding: str | None = None) -> Iterator[tuple[int, Draft]]:
    """Each row, with its line number.

    A header row may name the columns. Without one they are the lexicon's own, or just Korean and
    English in either order. A cell that starts with # begins a comment.
    """
    header: list[str] = []
    for number, cells in _rows(name, encoding):
        named = [_column(cell) for cell in cells]
        if not header and "headword" in named and "english" in named:
            header = named
            continue
        if header:
            fields = dict(zip(header, cells, strict=False))
        elif len(cells) == 2:
            korean, english = cells if has_korean(cells[0]) else reversed(cells)
            fields = {"headword": korean, "english": english}
        elif any(cells[len(_COLUMNS) :]) or len(cells) < 2:
            raise KemtsError(
                f"{name}:{number}: expected headword, part of speech, English, "
                "and maybe class and features"
            )
        else:
            fields = dict(zip(_COLUMNS, cells, strict=False))
        values = [fields.get(column, "") for column in _COLUMNS]
        headword, part_of_speech, english, semantic_class, features = values
        # A row that has its class is in the lexicon's format, where no slot means intransitive.
        whole = bool(semantic_class)
        yield number, Draft(headword, part_of_speech, english, semantic_class, features, whole)


def _column(cell: str) -> str:
    return next((column for column, names in _COLUMNS.items() if cell.lower() in names), "")


def _rows(name: str, encoding: str | None) -> Iterator[tuple[int, list[str]]]:
    lines = ["" if line.startswith("#") else line for line in read_lines(name, encoding)]
    first = next(filter(str.strip, lines), "")
    if "\t" in first:
        reader = csv.reader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
    else:
        separator = ";" if ";" in first.partition(",")[0] else ","
        reader = csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True)
    try:
        for row in reader:
            cells = [normalise(cell) for cell in row]
            comment = next((at for at, cell in enumerate(cells) if cell.startswith("#")), None)
            if any(cells[:comment]):
                yield reader.line_num, cells[:comment]
    except csv.Error as error:
        raise KemtsError(f"{name}:{reader.line_num}: {error}") from error
