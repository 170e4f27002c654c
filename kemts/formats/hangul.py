"""HWPX, Hangul's own format, which is read as text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Mark, Original, Part, Segment, Translations
from kemts.formats.reading import read_archive
from kemts.formats.splicing import spelled
from kemts.formats.xml_trees import Element, descendants, parse_xml, tag

_SECTION = re.compile(r"Contents/section(\d+)\.xml", re.IGNORECASE)
_IN_TEXT: dict[str, Part] = {
    "lineBreak": Mark("break", "\n"),
    "tab": Mark("stop", "\t"),
    "nbSpace": " ",
    "fwSpace": " ",
}


def read_hangul(original: Original) -> Document:
    """A paragraph of text for each of the body's, and for each in its tables, boxes and notes."""
    members = read_archive(original.name, "HWPX")
    if b"encryption-data" in members.get("META-INF/manifest.xml", b""):
        raise KemtsError(f"{original.label} has a password: save it without one")
    sections = sorted((int(m[1]), m[0]) for m in map(_SECTION.fullmatch, members) if m)
    if not sections:
        raise KemtsError(f"{original.label} is not an HWPX file: it has no Contents/section0.xml")
    roots = [parse_xml(members[name], f"{original.label}:{name}") for _, name in sections]
    paragraphs = (list(_parts(p)) for root in roots for p in descendants(root, "p"))
    segments = [
        Segment(parts, f"{original.label}:paragraph {number}")
        for number, parts in enumerate(paragraphs, 1)
        if spelled(parts).strip()
    ]

    def write(translations: Translations) -> str:
        pairs = zip(segments, translations, strict=True)
        return "\n".join(f"{spelled(parts or segment.parts)}\n" for segment, parts in pairs)

    return Document(segments, write)


def _parts(paragraph: Element) -> Iterator[Part]:
    for element in (inner for run in paragraph if tag(run) == "run" for inner in run):
        if tag(element) != "t":
            yield _IN_TEXT.get(tag(element), "")
            continue
        yield element.text or ""
        for inner in element:
            yield from (_IN_TEXT.get(tag(inner), ""), inner.tail or "")
