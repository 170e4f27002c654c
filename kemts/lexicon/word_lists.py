"""Reads a user's list of words, in CSV, TSV, XLSX or TBX, and the texts to learn words from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from kemts.errors import KemtsError
from kemts.formats.documents import read_paragraphs
from kemts.formats.glossaries import read_glossary
from kemts.formats.kinds import TEXT, kind_of
from kemts.formats.pairs import read_pairs
from kemts.formats.reading import suffix
from kemts.formats.tables import HEADER_WITHIN, Row, heading_of, read_rows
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
_ASIDE = re.compile(r" ?\([^()]*\)")  # in an entry, brackets would be read as a template's
_HEADINGS = {"ko": "headword", "en": "english", "source": "headword", "target": "english"}


def read_drafts(name: str, encoding: str | None = None) -> Iterator[tuple[str, Draft]]:
    """Each row, after its place.

    A header row may name the columns. Without one they are the lexicon's own, or just Korean and
    English in either order. A cell that starts with # begins a comment.
    """
    if suffix(name) == "tbx":
        for term in read_glossary(name, encoding=encoding):
            if has_korean(term.source) and not term.keep:
                korean, english = (_ASIDE.sub("", text) for text in (term.source, term.target))
                yield term.place, Draft(korean, term.pos, english.replace(",", "\\,"))
        return
    sheets = [_headed(rows) for _, rows in read_rows(name, encoding, comments=True)]
    for header, rows in [sheet for sheet in sheets if sheet[0]] or sheets:
        yield from ((row.place, _draft(header, row)) for row in rows)


def lines_to_study(name: str, encoding: str | None = None) -> list[str]:
    """A document's paragraphs, or a bilingual file's pairs with a tab between the sides."""
    kind = "tmx" if suffix(name) == "tmx" else kind_of(name)
    if kind in (TEXT, "tsv"):
        return list(read_lines(name, encoding))
    if kind in ("tmx", "xliff", "po", "csv", "xlsx"):
        pairs = read_pairs(name, encoding=encoding).pairs
        return [f"{pair.source}\t{pair.target}" for pair in pairs]
    return [paragraph.text for paragraph in read_paragraphs(name, encoding)]


def _headed(rows: Sequence[Row]) -> tuple[list[str], list[Row]]:
    """The columns that a header names, and the rows below it that hold more than a comment."""
    kept = []
    for row in rows:
        cells = [normalise(cell) for cell in row.cells]
        comment = next((at for at, cell in enumerate(cells) if cell.startswith("#")), None)
        if any(cells[:comment]):
            kept.append(replace(row, cells=cells[:comment]))
    for at, row in enumerate(kept[:HEADER_WITHIN]):
        named = [_column(cell) for cell in row.cells]
        if "headword" in named and "english" in named:
            return named, kept[at + 1 :]
    return [], kept


def _column(cell: str) -> str:
    language, side = heading_of(cell)
    named = (column for column, names in _COLUMNS.items() if cell.lower() in names)
    return next(named, _HEADINGS.get(language or side or "", ""))


def _draft(header: Sequence[str], row: Row) -> Draft:
    if not header and (any(row.cells[len(_COLUMNS) :]) or len(row.cells) < 2):
        raise KemtsError(
            f"{row.place}: expected headword, part of speech, English, and maybe class and features"
        )
    columns = header or (["headword", "english"] if len(row.cells) == 2 else list(_COLUMNS))
    headword, part_of_speech, english, semantic_class, features = (
        row.cell(columns.index(column)) if column in columns else "" for column in _COLUMNS
    )
    if has_korean(english) and not has_korean(headword):
        headword, english = english, headword
    # A row that has its class is in the lexicon's format, where no slot means intransitive.
    return Draft(headword, part_of_speech, english, semantic_class, features, bool(semantic_class))
