"""XLSX, through openpyxl."""

from __future__ import annotations

import io
import warnings

import openpyxl

from kemts.errors import KemtsError
from kemts.formats.reading import archived, label, read_archive
from kemts.formats.tables import Row

MOST_CELLS = 20_000_000


def read_sheets(name: str) -> list[tuple[str, list[Row]]]:
    return sheets_of(read_archive(name, "XLSX"), label(name))


def sheets_of(members: dict[str, bytes], name: str) -> list[tuple[str, list[Row]]]:
    """Each visible sheet's place and rows. A formula reads as the value saved with it."""
    if any(b"<!ENTITY" in data for part, data in members.items() if part.endswith("xml")):
        raise KemtsError(f"{name} declares XML entities, which are never expanded")
    sheets, room = [], MOST_CELLS
    try:
        with warnings.catch_warnings(action="ignore"):  # of the styles that it cannot read
            book = openpyxl.load_workbook(
                io.BytesIO(archived(members)), read_only=True, data_only=True
            )
            for sheet in book.worksheets:
                if sheet.sheet_state != "visible":
                    continue
                sheet.reset_dimensions()
                place, rows = f"{name}:{sheet.title}", []
                for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                    if (room := room - len(values) - 1) < 0:
                        raise KemtsError(f"{name} has over {MOST_CELLS:,} cells")
                    cells = ["" if value is None else str(value) for value in values]
                    rows.append(Row(number, f"{place}:{number}", cells))
                sheets.append((place, rows))
    except KemtsError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged part
        raise KemtsError(f"{name} is not a readable XLSX file: {error}") from error
    return sheets
