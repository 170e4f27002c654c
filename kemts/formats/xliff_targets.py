"""Gives a target to each unit of XLIFF 1.2 or 2.0 that has none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy

from kemts.errors import KemtsError
from kemts.formats import xliff
from kemts.formats.inline import Document, Kind, Mark, Original, Part, Segment, Translations, nested
from kemts.formats.tags import message_parts
from kemts.formats.xml_trees import (
    XML,
    Element,
    child,
    descendants,
    place_of,
    sibling,
    tag,
    text_of,
    written,
    xml_from_text,
)
from kemts.text.characters import normalise

_SPANS = ("g", "pc", "mrk")
_PAIRED: dict[str, Kind] = {
    **dict.fromkeys(("bx", "bpt", "sc", "sm"), "open"),
    **dict.fromkeys(("ex", "ept", "ec", "em"), "close"),
}


def read_xliff(original: Original) -> Document:
    root = xml_from_text(original.read(declared=True), original.name, ("xliff",), "XLIFF")
    source, target = xliff.languages(root)
    named = source or original.source, target or original.target
    if named != (original.source, original.target):
        raise KemtsError(
            f"{original.label} is from {named[0]} to {named[1]}, "
            f"not from {original.source} to {original.target}: see --from and --to"
        )
    codes = _Codes()
    units = [unit for unit in xliff.units(root) if _is_wanted(unit)]
    segments = [codes.segment(_source(unit), place_of(unit, original.name)) for unit in units]

    def write(translations: Translations) -> str:
        for unit, segment, parts in zip(units, segments, translations, strict=True):
            codes.fill(_emptied_target(unit, original.target), parts or segment.parts)
        if root.get("version", "1").startswith("2"):
            root.set("trgLang", root.get("trgLang") or original.target)
        else:
            for file in descendants(root, "file"):
                file.set("target-language", file.get("target-language") or original.target)
        return written(root).decode()

    return Document(segments, write)


def _source(unit: Element) -> Element:
    return next(e for name in ("seg-source", "source") if (e := child(unit, name)) is not None)


def _is_wanted(unit: Element) -> bool:
    """Many tools copy the source into a target that is still to be translated."""
    text = normalise(text_of(child(unit, "target")))
    copied = text == normalise(text_of(child(unit, "source")))
    return not text or (copied and xliff.state_of(unit) in ("", *xliff.UNFINISHED))


def _emptied_target(unit: Element, language: str) -> Element:
    source, target = _source(unit), child(unit, "target")
    if target is None:
        target = sibling(source, "target")
        before = source.getprevious()
        indent = (unit.text if before is None else before.tail) or ""
        tail, source.tail = source.tail, None
        source.addnext(target)
        source.tail, target.tail = indent, tail
        for name, value in source.attrib.items():
            if name in (f"{XML}space", f"{XML}lang"):
                target.set(name, language if name == f"{XML}lang" else value)
    target.text = None
    del target[:]
    if tag(unit) == "segment":
        unit.set("state", "translated")
    else:
        target.set("state", "needs-review-translation")
    return target


class _Codes:
    """The inline elements of the sources. A mark's key is its element's number, or its own text."""

    def __init__(self) -> None:
        self._elements: list[Element] = []

    def segment(self, source: Element, place: str) -> Segment:
        if not len(source):
            return Segment(message_parts(source.text or "", place), place)
        return Segment(nested(self._parts(source, place, 0), place), place)

    def fill(self, target: Element, parts: Sequence[Part]) -> None:
        open_elements = [target]
        for part in parts:
            parent = open_elements[-1]
            if isinstance(part, str) or isinstance(part.key, str):
                text = part if isinstance(part, str) else part.key
                if len(parent):
                    parent[-1].tail = (parent[-1].tail or "") + text
                else:
                    parent.text = (parent.text or "") + text
            elif part.key is None:
                open_elements.pop()
            else:
                parent.append(copy := deepcopy(self._elements[part.key]))
                copy.tail = None
                if part.kind == "open" and tag(copy) in _SPANS:
                    copy.text = None
                    del copy[:]
                    open_elements.append(copy)

    def _parts(self, parent: Element, place: str, scope: int) -> Iterator[Part]:
        """Two codes are a pair only within one parent, the `scope`."""
        yield from message_parts(parent.text or "", place, paired=False)
        for element in parent:
            self._elements.append(element)
            key, name, get = len(self._elements) - 1, tag(element), element.get
            kept = get("translate") == "no" or get("mtype") == "protected"
            if name in _SPANS and not kept:
                yield Mark("open", key, name=str(key), anchor=name == "mrk")
                yield from self._parts(element, place, key + 1)
                yield Mark("close", name=str(key))
            elif name in _PAIRED:
                pair = get("rid") or get("startRef") or get("id")
                yield Mark(_PAIRED[name], key, name=f"{scope} {pair}", anchor=name == "sm")
            elif get("ctype") == "lb" or get("subType") == "xlf:lb":
                yield Mark("break", key)
            elif name in ("x", "ph", "mrk"):
                picture = "image" in (get("ctype"), get("type"))
                text = get("equiv-text") or get("equiv") or get("disp") or text_of(element)
                yield Mark("object" if picture else "word", key, text)
            else:
                yield Mark("point", key)
            yield from message_parts(element.tail or "", place, paired=False)
