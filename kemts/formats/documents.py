"""Documents of every format, by their names."""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Original, plain_text
from kemts.formats.kinds import READERS, TABLES, kind_of
from kemts.formats.reading import label, read_text, with_plain_line_ends
from kemts.text.characters import normalise
from kemts.text.paragraphs import paragraphs


@dataclass(frozen=True)
class Paragraph:
    """Text without its markup. A subtitle has the `time` when it is shown."""

    text: str
    place: str
    time: str = ""


def read_document(original: Original, kind: str) -> Document:
    if (original.column or original.into) and kind not in TABLES:
        raise KemtsError(f"{original.label} has no columns: --column is for CSV, TSV and XLSX")
    module, reader = READERS[kind]
    document: Document = getattr(import_module(f"kemts.formats.{module}"), reader)(original)
    return document


def read_paragraphs(name: str, encoding: str | None = None) -> list[Paragraph]:
    kind = kind_of(name)
    if kind in ("po", "xliff", "xlsx"):
        raise KemtsError(f"{name} holds pairs, not one document: give it alone")
    if kind in READERS and kind not in TABLES:
        segments = read_document(Original(name=name, encoding=encoding), kind).segments
        found = (Paragraph(normalise(plain_text(s.parts)), s.place, s.time) for s in segments)
        return [each for each in found if each.text and (each.time or kind != "smi")]
    lines = with_plain_line_ends(read_text(name, encoding)).split("\n")
    texts = (line for passage in paragraphs(lines) for line in passage if line.text)
    return [Paragraph(line.text, f"{label(name)}:{line.number}") for line in texts]
