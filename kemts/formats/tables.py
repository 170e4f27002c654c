"""Rows from TSV, CSV and XLSX, and which of their columns hold which language."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from kemts.errors import KemtsError
from kemts.formats.kinds import OTHER_WORKBOOKS
from kemts.formats.languages import named_language, written_language
from kemts.formats.reading import label, read_text, suffix, with_plain_line_ends
from kemts.text.characters import normalise
from kemts.text.files import LONGEST_LINE

WORKBOOKS = ("xlsx", "xlsm")
HEADER_WITHIN = 10
_SIDES = {
    **dict.fromkeys(["source", "src", "original", "term", "원문", "원어", "용어"], "source"),
    **dict.fromkeys(["target", "tgt", "trg", "translation", "translated"], "target"),
    **dict.fromkeys(["번역", "번역문", "번역어", "대역어", "역문"], "target"),
}
_FILLERS = {"text", "sentence", "segment", "word", "name", "language", "us", "gb", "문장", "표기"}
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_BROKEN_CELL = re.compile(r'(?m)(?:^|\t)"(?:[^"\t\n]|"")*[\t\n]')
_GUARD = re.compile(r"\A'(?='*\s*[=+\-@])")  # what keeps a cell from being run as a formula
_FENCE = re.compile(r"(?m)^(?:`{3,}|~{3,}) ?\w* *(?=\r?$)")
_SEPARATOR_LINE = re.compile(r'\A"?sep=(.)"?\r?\n')


@dataclass(frozen=True)
class Row:
    number: int
    place: str
    cells: Sequence[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """Without its empty rows, or what stands above its header, which is row `header_row`."""

    name: str
    header: Sequence[str]
    rows: Sequence[Row]
    header_row: int = 0

    @property
    def width(self) -> int:
        return max([len(self.header), *(len(row.cells) for row in self.rows)])

    def language(self, column: int) -> str | None:
        """What the header calls the column, or else what it is written in."""
        return self.named(column)[0] or written_language(r.cell(column) for r in self.rows[:500])

    def named(self, column: int) -> tuple[str | None, str | None]:
        return heading_of(self.header[column]) if column < len(self.header) else (None, None)

    def column(self, wanted: str) -> int:
        """A column by its heading, its number from 1 or its letter."""
        headings = [_folded(heading) for heading in self.header]
        if _folded(wanted) in headings:
            return headings.index(_folded(wanted))
        letter = ord(wanted.upper()) - 64 if re.fullmatch("[A-Za-z]", wanted) else 0
        number = int(wanted) if wanted.isdecimal() else letter
        if not 1 <= number <= self.width:
            known = ", ".join(filter(None, self.header)) or f"1 to {self.width}"
            raise KemtsError(f"{self.name} has no column {wanted}; its columns are {known}")
        return number - 1


def read_tables(name: str, encoding: str | None, headings: Sequence[str] = ()) -> list[Table]:
    """A file's table, or each sheet's. A row that has one of `headings` is a header."""
    tables = [table(sheet, rows, headings) for sheet, rows in read_rows(name, encoding)]
    return [found for found in tables if found.rows]


def read_rows(
    name: str, encoding: str | None, *, comments: bool = False
) -> list[tuple[str, list[Row]]]:
    """A file's name and rows, or each sheet's. With `comments`, a line that starts # is empty."""
    if suffix(name) in WORKBOOKS:
        from kemts.formats.workbooks import read_sheets

        return read_sheets(name)
    if suffix(name) in OTHER_WORKBOOKS:
        raise KemtsError(f"{name}: {suffix(name).upper()} is not read; save it as XLSX or CSV")
    text = unfenced(read_text(name, encoding))
    if text.startswith("<?xml"):
        raise KemtsError(f"{label(name)} is XML: name it .tmx, .xlf or .tbx to show its format")
    rows, delimiter = text_rows(re.sub(r"(?m)^#[^\r\n]*", "", text) if comments else text, name)
    if delimiter:
        rows = [Row(row.number, row.place, [_GUARD.sub("", c) for c in row.cells]) for row in rows]
    return [(label(name), rows)]


def unfenced(text: str) -> str:
    """A table that was pasted with its Markdown fence. Its lines keep their numbers."""
    fences = list(islice(_FENCE.finditer(text), 3))
    if len(fences) != 2 or "\t" in text[: fences[0].start()] + text[fences[1].end() :]:
        return text
    before, after = text[: fences[0].end()], text[fences[1].end() :]
    if max(before.count("\n"), after.strip().count("\n")) > 2 or '"' in before + after:
        return text  # the fence is inside a cell
    inside = text[fences[0].end() : fences[1].start()]
    return "\n" * before.count("\n") + inside + "\n" * max(after.count("\n"), 1)


def text_rows(text: str, name: str) -> tuple[list[Row], str | None]:
    """The rows of CSV with its delimiter, or those of TSV with None."""
    tabbed = suffix(name) != "csv" and ("\t" in text or suffix(name) == "tsv")
    if tabbed and ("\t" in text or not re.search("[,;]", text)):
        return tabbed_rows(text, label(name)), None
    delimiter = delimiter_of(text)
    return delimited_rows(text, label(name), delimiter), delimiter


def table(name: str, rows: Sequence[Row], headings: Sequence[str] = ()) -> Table:
    rows = [row for row in rows if any(map(normalise, row.cells))]
    wanted = {_folded(heading) for heading in headings if len(heading) > 1}
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        named = {heading_of(cell) for cell in row.cells} - {(None, None)}
        if len(named) > 1 or wanted.intersection(map(_folded, row.cells)):
            return Table(name, [normalise(cell) for cell in row.cells], rows[at + 1 :], row.number)
        if sum(1 for cell in row.cells if cell.strip()) > 2:
            break
    return Table(name, (), rows)


def tabbed_rows(text: str, name: str) -> list[Row]:
    """No quoting, but a spreadsheet's: of every cell, or one with a quotation mark or a break."""
    lines = [line.split("\t") for line in with_plain_line_ends(text).split("\n")]
    if not _even(lines) and _BROKEN_CELL.search(text):
        with suppress(KemtsError):
            rows = delimited_rows(text, name, "\t")
            if _even(row.cells for row in rows):
                return rows
    cells = [cell for line in lines for cell in line if cell.strip()]
    quoted = len(cells) > 2 and all(map(_QUOTED.fullmatch, cells))

    def unquoted(cell: str) -> str:
        if (quoted or '""' in cell) and _QUOTED.fullmatch(cell):
            return cell[1:-1].replace('""', '"')
        return cell

    return [Row(n, f"{name}:{n}", [*map(unquoted, line)]) for n, line in enumerate(lines, 1)]


def _even(rows: Iterable[Sequence[str]]) -> bool:
    return len({len(cells) for cells in rows if any(cells)}) < 2


def delimiter_of(text: str) -> str:
    """The one that parts the most of the first rows into the same number of cells.

    Between equals, one that always has a space after it is taken for punctuation.
    """
    if declared := _SEPARATOR_LINE.match(text):
        return declared[1]

    def fit(delimiter: str) -> tuple[int, bool]:
        sample = io.StringIO(text[:100_000], newline="")
        widths = [len(row) for row in csv.reader(sample, delimiter=delimiter) if len(row) > 1]
        if not widths:
            return 0, delimiter == ","
        tight = text.count(delimiter) > text.count(delimiter + " ")
        return max(map(widths[:50].count, widths[:50])), tight

    return max("\t;,|", key=fit)


def delimited_rows(text: str, name: str, delimiter: str) -> list[Row]:
    csv.field_size_limit(max(LONGEST_LINE, csv.field_size_limit()))
    spaced = f'{delimiter} "' in text
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=spaced, strict=True
    )
    rows, number = [], 1
    try:
        for cells in reader:
            if number > 1 or not _SEPARATOR_LINE.match(text):
                rows.append(Row(number, f"{name}:{number}", cells))
            number = reader.line_num + 1
    except csv.Error as error:
        raise KemtsError(
            f"{name}:{number}: not CSV ({error}); in a quoted cell, double each quotation mark"
        ) from error
    return rows


def language_columns(
    found: Table,
    source: str | None,
    target: str | None,
    columns: Sequence[str] | None,
    hint: str = "--columns SOURCE,TARGET chooses them",
) -> tuple[int, int]:
    """The source's column and the target's. Unless told otherwise, the source is the Korean."""
    if columns:
        if len(columns) != 2:
            raise KemtsError(f"two columns are needed, not {len(columns)}")
        return found.column(columns[0]), found.column(columns[1])
    every = range(found.width)
    used = [c for c in every if any(found.named(c))] or [c for c in every if found.language(c)]
    used = used if len(used) > 1 or found.width != 2 else [0, 1]
    if len(used) < 2:
        raise KemtsError(f"{found.name}: two columns are needed, parted by a tab or a comma")
    languages = {column: found.language(column) for column in used}
    sides = {found.named(column)[1]: column for column in used}
    if len(used) == 2:
        first, second = used
        if languages[first] == languages[second]:
            turned = sides.get("source") == second
        elif source in languages.values() or target in languages.values():
            turned = (source or "") == languages[second] or (target or "") == languages[first]
        elif "source" in sides and "target" in sides:
            turned = sides["source"] == second
        else:
            turned = languages[second] == "ko"
        return (second, first) if turned else (first, second)
    source = source or ("en" if target == "ko" else "ko")
    target = target or ("ko" if source == "en" else "en")
    sources, targets = ([c for c in used if languages[c] == code] for code in (source, target))
    if len(sources) != 1 or len(targets) != 1:
        raise KemtsError(
            f"{found.name}: cannot tell which columns hold {source} and {target}; {hint}"
        )
    return sources[0], targets[0]


def heading_of(cell: str) -> tuple[str | None, str | None]:
    """The language and the side that a heading such as `Source (ko-KR)` names."""
    words = re.findall(r"[^\W_]+", _folded(cell)) if len(cell) < 40 else []
    if not all(named_language(word) or word in _SIDES or word in _FILLERS for word in words):
        return None, None
    language = next(filter(None, map(named_language, words)), None)
    return language, next((_SIDES[word] for word in reversed(words) if word in _SIDES), None)


def _folded(text: str) -> str:
    return normalise(text).casefold()
