"""Documents of every format, by their names."""

from __future__ import annotations

from dataclasses import dataclass

from kemts.formats.reading import label, read_text, with_plain_line_ends
from kemts.text.paragraphs import paragraphs


@dataclass(frozen=True)
class Paragraph:
    """Text without its markup. A subtitle has the `time` when it is shown."""

    text: str
    place: str
    time: str = ""


def read_paragraphs(name: str, encoding: str | None = None) -> list[Paragraph]:
    lines = with_plain_line_ends(read_text(name, encoding)).split("\n")
    found = (line for passage in paragraphs(lines) for line in passage if line.text)
    return [Paragraph(line.text, f"{label(name)}:{line.number}") for line in found]
