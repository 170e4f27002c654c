"""One column of CSV or TSV is translated, and every other cell keeps its own characters."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Original, Segment, Translations
from kemts.formats.reading import read_bytes, with_plain_line_ends
from kemts.formats.splicing import spelled
from kemts.formats.tables import Row, Table, heading_of, table, text_rows, unfenced
from kemts.formats.tags import message_parts
from kemts.text.files import decoded_text

_QUOTED = r' *"(?:[^"]|"")*"'


@dataclass(frozen=True)
class Choice:
    """The `rows` to translate from `column`, `into` another or itself, which may be a new one."""

    rows: Sequence[Row]
    column: int
    into: int
    heading: str | None
    header_row: int


def table_to_translate(name: str, rows: Sequence[Row], original: Original) -> Table:
    """Its header may name just one language, the source's, as `id,ko` does."""
    given = [each for each in (original.column, original.into) if each and not each.isdecimal()]
    first = next((row.cells for row in rows if sum(map(bool, row.cells)) > 1), ())
    own = [cell for cell in first if heading_of(cell)[0] == original.source]
    return table(name, rows, [*given, *own])


def chosen(found: Table, original: Original) -> Choice:
    """Where a translation goes into another column, a cell that is already filled is kept."""
    column = found.column(original.column) if original.column else _only_column(found, original)
    into, heading = column, None
    if original.into:
        try:
            into = found.column(original.into)
        except KemtsError:
            into = found.width
            if not re.fullmatch(r"\d+|[A-Za-z]", original.into):
                heading = original.into
    rows = [row for row in found.rows if row.cell(column).strip()]
    rows = [row for row in rows if into == column or not row.cell(into).strip()]
    return Choice(rows, column, into, heading, found.header_row)


def _only_column(found: Table, original: Original) -> int:
    every = range(found.width)
    columns = [c for c in every if found.named(c)[0] == original.source]
    for rows in (found.rows[1:], found.rows):  # the first row may be a header of unknown words
        columns = columns or [
            c for c in every if any(original.in_source_language(row.cell(c)) for row in rows)
        ]
    if len(columns) != 1:
        names = [found.header[c] if c < len(found.header) else str(c + 1) for c in columns]
        cause = f"columns {', '.join(names)} are" if columns else "no column is"
        raise KemtsError(f"{found.name}: {cause} in {original.source}; --column chooses one")
    return columns[0]


def read_column(original: Original) -> Document:
    data = read_bytes(original.name) if original.text is None else original.text.encode()
    text = with_plain_line_ends(decoded_text(data, original.label, original.encoding))
    plain_utf8 = text == with_plain_line_ends(data.decode(errors="replace"))
    rows, delimiter = text_rows(unfenced(text), original.name)
    found = table_to_translate(original.label, rows, original)
    if not found.rows:
        return Document([], lambda _: text)
    choice = chosen(found, original)
    lines = text.removesuffix("\n").split("\n")
    starts = [1, *(row.number for row in rows if 1 < row.number <= len(lines))]
    ends = [*starts[1:], len(lines) + 1]
    records = {a: "\n".join(lines[a - 1 : b - 1]) for a, b in zip(starts, ends, strict=True)}
    segments = [
        Segment(message_parts(r.cell(choice.column), r.place), r.place) for r in choice.rows
    ]

    def write(translations: Translations) -> str:
        values = {choice.header_row: choice.heading} if choice.heading else {}
        for row, parts in zip(choice.rows, translations, strict=True):
            if parts or choice.into != choice.column:
                values[row.number] = spelled(parts) if parts else row.cell(choice.column)
        for row in rows:
            if row.number in values:
                value = values[row.number]
            elif choice.into == found.width == len(row.cells):
                value = ""
            else:
                continue
            records[row.number] = _with_cell(records[row.number], row, value, choice, delimiter)
        return "\n".join(records.values()) + "\n" * text.endswith("\n")

    return Document(segments, write, needs_bom=bool(delimiter) and not plain_utf8)


def _with_cell(record: str, row: Row, value: str, choice: Choice, delimiter: str | None) -> str:
    """The new cell is quoted if it must be, or if the source's was."""
    if delimiter is None:
        cells = record.split("\t")
    else:
        separator = re.escape(delimiter)
        cells = re.findall(f"({_QUOTED}|[^{separator}]*){separator}", record + delimiter)
    cells += [""] * (max(choice.into, choice.column) + 1 - len(cells))
    source = cells[choice.column]
    was_quoted = source.strip() != row.cell(choice.column).strip()
    if was_quoted or (delimiter and any(mark in value for mark in (delimiter, '"', "\n"))):
        value = '"' + value.replace('"', '""') + '"'
    cells[choice.into] = value
    return (delimiter or "\t").join(cells)
