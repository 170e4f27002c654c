"""One column of XLSX is translated.

openpyxl reads the rows, but would lose charts and pictures in saving, so the cells are written into
the sheet's own XML and every other part is copied.
"""

from __future__ import annotations

import posixpath
from collections.abc import Iterator, Sequence
from contextlib import suppress

from openpyxl.utils.cell import column_index_from_string, get_column_letter

from kemts.errors import KemtsError
from kemts.formats.columns import Choice, chosen, table_to_translate
from kemts.formats.inline import Document, Mark, Original, Part, Segment, Translations
from kemts.formats.reading import archived, read_archive
from kemts.formats.runs import RUN, Run, Styles, spans
from kemts.formats.splicing import spelled
from kemts.formats.tags import message_parts
from kemts.formats.workbooks import sheets_of
from kemts.formats.xml_trees import (
    XML,
    Element,
    child,
    descendants,
    parse_xml,
    sibling,
    tag,
    written,
)


def read_workbook(original: Original) -> Document:
    """The column is translated on each visible sheet that has it. A formula is left alone."""
    members = read_archive(original.name, "XLSX")
    choices = _choices(members, original)
    book = _Book(members, original.label)
    sheets = {place: _Sheet(book, book.parts[place], choice) for place, choice in choices.items()}

    def write(translations: Translations) -> bytes:
        remaining = iter(translations)
        return archived(members | {sheet.part: sheet.write(remaining) for sheet in sheets.values()})

    return Document([segment for sheet in sheets.values() for segment in sheet.segments], write)


def _choices(members: dict[str, bytes], original: Original) -> dict[str, Choice]:
    found = sheets_of(members, original.label)
    tables = [t for place, rows in found if (t := table_to_translate(place, rows, original)).rows]
    choices, refusals = {}, []
    for each in tables:
        try:
            choices[each.name] = chosen(each, original)
        except KemtsError as error:
            cells = (cell for row in each.rows for cell in row.cells)
            if not original.column and any(map(original.in_source_language, cells)):
                raise
            refusals.append(error)
    if refusals and not choices:
        raise refusals[0]
    return choices


class _Book:
    def __init__(self, members: dict[str, bytes], name: str) -> None:
        self._members, self._name = members, name
        self.styles = Styles()
        targets, self.strings = {}, list[Element]()
        for link in self.root("xl/_rels/workbook.xml.rels"):
            target = posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            targets[link.get("Id")] = target
            if link.get("Type", "").endswith("/sharedStrings"):
                self.strings = list(descendants(self.root(target), "si"))
        self.parts = {
            f"{name}:{sheet.get('name')}": targets.get(str(value), "")
            for sheet in descendants(self.root("xl/workbook.xml"), "sheet")
            for key, value in sheet.attrib.items()
            if str(key).endswith("}id")
        }
        # Excel refuses a table whose header differs from the names that its formulas use.
        tables = (self.root(part) for part in members if part.startswith("xl/tables/table"))
        self.headings = {c.get("name") for t in tables for c in descendants(t, "tableColumn")}

    def root(self, part: str) -> Element:
        if part not in self._members:
            raise KemtsError(f"{self._name} is not a readable XLSX file: it has no {part}")
        return parse_xml(self._members[part], f"{self._name}:{part}")


class _Sheet:
    def __init__(self, book: _Book, part: str, choice: Choice) -> None:
        self._book, self._choice, self.part = book, choice, part
        self._root = book.root(part)
        self._rows: dict[int, Element] = {}
        number = 0
        for element in descendants(self._root, "row"):
            number = int(element.get("r") or number + 1)
            self._rows[number] = element
        self.segments: list[Segment] = []
        self._cells: list[tuple[int, int]] = []  # each segment's row, and its plain format
        for row in choice.rows:
            text = self._text(_cells(self._rows[row.number]).get(choice.column))
            if text is not None and row.cell(choice.column) not in book.headings:
                parts, plain = self._parts(text, row.cell(choice.column), row.place)
                self.segments.append(Segment(parts, row.place))
                self._cells.append((row.number, plain))

    def write(self, translations: Iterator[Sequence[Part] | None]) -> bytes:
        choice = self._choice
        if choice.heading and choice.header_row:
            self._put(choice.header_row, [choice.heading], 0)
        for segment, (number, plain) in zip(self.segments, self._cells, strict=True):
            if (parts := next(translations)) or choice.into != choice.column:
                self._put(number, parts or segment.parts, plain)
        dimension = child(self._root, "dimension")
        if dimension is not None and choice.into != choice.column:
            last = max(max(_cells(row), default=0) for row in self._rows.values())
            dimension.set("ref", f"A1:{get_column_letter(last + 1)}{max(self._rows)}")
        return written(self._root)

    def _text(self, cell: Element | None) -> Element | None:
        if cell is None or child(cell, "f") is not None:
            return None
        if cell.get("t") == "s" and (value := child(cell, "v")) is not None:
            with suppress(ValueError, IndexError):
                return self._book.strings[int(value.text or "")]
        return child(cell, "v" if cell.get("t") == "str" else "is")

    def _parts(self, text: Element, value: str, place: str) -> tuple[list[Part], int]:
        styles = self._book.styles
        items: list[Run | Mark] = []
        for run in (element for element in text if tag(element) == "r"):
            style = styles.number(child(run, "rPr"))
            words = "".join(found.text or "" for found in descendants(run, "t"))
            for part in message_parts(words, place, paired=False):
                items.append(Run(part, style) if isinstance(part, str) else part)
        if not items:
            return message_parts(value.replace("_x000D_", ""), place), 0
        return list(spans(items, plain := styles.plainest(items))), plain

    def _put(self, number: int, parts: Sequence[Part], plain: int) -> None:
        cell = self._emptied(number)
        cell.set("t", "inlineStr")
        cell.append(text := sibling(cell, "is"))
        runs: list[tuple[int, list[Part]]] = [(plain, [])]
        for part in parts:
            if isinstance(part, Mark) and part.name == RUN:
                runs.append((part.key if part.kind == "open" else plain, []))
            else:
                runs[-1][1].append(part)
        if len(runs) == 1 and not plain:
            text.append(sibling(text, "t", spelled(parts)))
            text[0].set(f"{XML}space", "preserve")
            return
        for style, inside in runs:
            if inside:
                self._book.styles.run(text, style, spelled(inside))

    def _emptied(self, number: int) -> Element:
        """The cell that takes a row's translation. A new one looks like the source's."""
        row, into = self._rows[number], self._choice.into
        cells = _cells(row)
        if into not in cells:
            source = cells.get(self._choice.column)
            row.insert(sum(column < into for column in cells), new := sibling(row, "c"))
            if source is not None and (style := source.get("s")):
                new.set("s", style)
            cells[into] = new
            if "spans" in row.attrib:
                del row.attrib["spans"]
            for column, cell in cells.items():
                cell.set("r", f"{get_column_letter(column + 1)}{number}")
        del cells[into][:]
        return cells[into]


def _cells(row: Element) -> dict[int, Element]:
    """By column, from 0. A cell that has no address follows the one before."""
    cells, column = {}, -1
    for cell in (element for element in row if tag(element) == "c"):
        letters = (cell.get("r") or "").rstrip("0123456789")
        column = column_index_from_string(letters) - 1 if letters else column + 1
        cells[column] = cell
    return cells
