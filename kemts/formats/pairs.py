"""Texts beside their translations, from a bilingual file."""

from __future__ import annotations

import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from kemts.errors import KemtsError
from kemts.formats.languages import language_code, written_language, written_languages
from kemts.formats.reading import label, suffix
from kemts.formats.tables import HEADER_WITHIN, Row, Table, language_columns, read_tables
from kemts.text.characters import normalise

XLIFF = ("xlf", "xliff", "sdlxliff", "mqxliff")
_DOCUMENTS = ("md", "markdown", "html", "htm", "docx", "hwpx", "srt", "vtt", "smi", "tbx")
_FINISHED = re.compile(r"[.?!…][\"'”’)]*\s*$")


@dataclass(frozen=True)
class Pair:
    """`target` is empty where there is no translation. A `draft` is marked as unfinished."""

    source: str
    target: str
    place: str
    draft: bool = False
    uses: int = 1


@dataclass(frozen=True)
class Pairs:
    source_language: str
    target_language: str
    pairs: list[Pair]


Found = tuple[str | None, str | None, list[Pair]]
"""A file's pairs, after the languages that it names."""


def read_pairs(
    name: str,
    *,
    source: str | None = None,
    target: str | None = None,
    columns: Sequence[str] | None = None,
    encoding: str | None = None,
) -> Pairs:
    """The pairs of a bilingual file.

    `source` and `target` choose among the file's languages, and may turn its direction round.
    """
    source, target = language_code(source), language_code(target)
    first, second, pairs = _bilingual(name, source, target, columns, encoding)
    pairs = [replace(p, source=normalise(p.source), target=normalise(p.target)) for p in pairs]
    translations = [pair.target for pair in pairs if pair.target != pair.source]
    written = written_languages([pair.source for pair in pairs], translations)
    first, second = first or written[0] or source or "ko", second or written[1]
    second = second or target or ("ko" if first == "en" else "en")
    if first != second and (source == second or target == first):
        first, second = second, first
        pairs = [replace(pair, source=pair.target, target=pair.source) for pair in pairs]
    if (source or first, target or second) != (first, second):
        raise KemtsError(
            f"{label(name)} holds {first} and {second}, "
            f"not {source or first} and {target or second}: see --from and --to"
        )
    return Pairs(first, second, pairs)


def _bilingual(
    name: str,
    source: str | None,
    target: str | None,
    columns: Sequence[str] | None,
    encoding: str | None,
) -> Found:
    if suffix(name) == "tmx":
        from kemts.formats.tmx import tmx_pairs

        return tmx_pairs(name, source, target, encoding)
    if suffix(name) in XLIFF:
        from kemts.formats.xliff import xliff_pairs

        return xliff_pairs(name, encoding)
    if suffix(name) in ("po", "pot"):
        from kemts.formats.po import po_pairs

        return po_pairs(name, encoding)
    if suffix(name) in _DOCUMENTS:
        raise KemtsError(
            f"{name} holds no pairs: give TSV, CSV, XLSX, TMX, XLIFF or PO, or two documents"
        )
    tables = read_tables(name, encoding, columns or ())
    tables = [table for table in tables if table.header] or tables  # not a sheet of notes
    found = [_table_pairs(table, source, target, columns) for table in tables]
    first, second, _ = found[0] if found else (source, target, [])
    return first, second, [pair for _, _, pairs in found for pair in pairs]


def _table_pairs(
    table: Table, source: str | None, target: str | None, columns: Sequence[str] | None
) -> Found:
    table = _without_titles(table)
    first, second = language_columns(table, source, target, columns)
    for row in table.rows:
        if len(row.cells) == 1 and not table.header and suffix(table.name.split(":")[0]) != "xlsx":
            raise KemtsError(f"{row.place}: one column, where a source and a target are needed")
        if table.header and any(cell.strip() for cell in row.cells[len(table.header) :]):
            raise KemtsError(f"{row.place}: more cells than the header has; is a comma unquoted?")
    pairs = [Pair(row.cell(first), row.cell(second), row.place) for row in table.rows]
    languages = table.named(first)[0] or source, table.named(second)[0] or target
    return *languages, [pair for pair in pairs if pair.source.strip() or pair.target.strip()]


def _without_titles(table: Table) -> Table:
    """With no header, the lone cells above the first pair are a title or untranslated texts."""
    filled = ([cell for cell in row.cells if cell.strip()] for row in table.rows[:HEADER_WITHIN])
    start = next((at for at, cells in enumerate(filled) if len(cells) > 1), 0)
    if table.header or not start:
        return table
    last = next((at for at in range(start, 0, -1) if _is_title(table.rows, at - 1, start)), 0)
    for row in table.rows[:last]:
        logging.getLogger("kemts").warning("%s: passed over as a title", row.place)
    return replace(table, rows=table.rows[last:])


def _is_title(rows: Sequence[Row], at: int, start: int) -> bool:
    """It is no sentence, and is unlike the texts of its column or set apart from them."""
    row, body = rows[at], rows[start : start + 100]
    column, text = next((c, cell) for c, cell in enumerate(row.cells) if cell.strip())
    others = [other.cell(column) for other in body]
    foreign = written_language([text]) != written_language(others)
    sentences = sum(1 for other in others if _FINISHED.search(other)) > len(others) / 2
    spaced = rows[at + 1].number > row.number + 1
    apart = spaced and (len(body) < 2 or body[1].number == body[0].number + 1)
    return not _FINISHED.search(text) and (foreign or sentences or apart or len(row.cells) == 1)
