"""XLIFF 1.2 and 2.0."""

from __future__ import annotations

from collections.abc import Iterator

from kemts.formats.languages import language_code
from kemts.formats.pairs import Found, Pair
from kemts.formats.tmx import NATIVE_CODE
from kemts.formats.xml_trees import Element, child, descendants, place_of, read_xml, tag, text_of
from kemts.text.characters import normalise

UNFINISHED = ("new", "needs-translation", "initial")


def xliff_pairs(name: str, encoding: str | None) -> Found:
    root = read_xml(name, encoding, ("xliff",), "XLIFF")
    pairs = []
    for unit in units(root):
        target = child(unit, "target")
        texts = text_of(child(unit, "source"), NATIVE_CODE), text_of(target, NATIVE_CODE)
        state = state_of(unit)
        draft = state in UNFINISHED or state.startswith("needs-")
        copied = draft and normalise(texts[0]) == normalise(texts[1])
        if any(map(str.strip, texts)):
            pairs.append(Pair(texts[0], "" if copied else texts[1], place_of(unit, name), draft))
    return *languages(root), pairs


def languages(root: Element) -> tuple[str | None, str | None]:
    file = next(descendants(root, "file"), root)
    return (
        language_code(root.get("srcLang") or file.get("source-language")),
        language_code(root.get("trgLang") or file.get("target-language")),
    )


def units(root: Element) -> Iterator[Element]:
    """What holds a source and its target, unless it is marked as not to be translated."""
    for unit in descendants(root, "trans-unit", "segment"):
        marks = (element.get("translate") for element in (unit, *unit.iterancestors()))
        if next(filter(None, marks), "yes") != "no" and child(unit, "source") is not None:
            yield unit


def state_of(unit: Element) -> str:
    holder = unit if tag(unit) == "segment" else child(unit, "target")
    return "" if holder is None else holder.get("state") or ""
