"""XML through lxml. No entity is expanded, and no DTD is fetched."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from kemts.errors import KemtsError
from kemts.formats.reading import DEEPEST_NESTING, label, read_text, too_deep

Element: TypeAlias = etree._Element

XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")


def read_xml(name: str, encoding: str | None, roots: tuple[str, ...], kind: str) -> Element:
    return xml_from_text(read_text(name, encoding, declared=True), name, roots, kind)


def xml_from_text(text: str, name: str, roots: tuple[str, ...], kind: str) -> Element:
    root = parse_xml(_DECLARATION.sub(r"\1", text).encode(), label(name))
    if tag(root) not in roots:
        raise KemtsError(f"{label(name)} is not {kind}: its root element is <{tag(root)}>")
    return root


def parse_xml(data: bytes, name: str) -> Element:
    parser = etree.XMLParser(
        resolve_entities=False, load_dtd=False, no_network=True, strip_cdata=False
    )
    refusal = f"{name} declares XML entities, which are never expanded: write them out"
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        if b"<!ENTITY" in data:
            raise KemtsError(refusal) from error
        if "depth" in error.msg:
            raise too_deep(f"{name}:{error.lineno}") from error
        raise KemtsError(f"{name}:{error.lineno}: not well-formed XML: {error.msg}") from error
    declarations = getattr(root.getroottree().docinfo, "internalDTD", None)
    if declarations is not None and declarations.entities():
        raise KemtsError(refusal)
    level = [root]
    for _ in range(DEEPEST_NESTING):
        level = [inner for element in level for inner in element]
    if level:
        raise too_deep(f"{name}:{level[0].sourceline}")
    return root


def written(root: Element) -> bytes:
    tree = root.getroottree()
    alone = b' standalone="yes"' if getattr(tree.docinfo, "standalone", None) else b""
    declaration = b'<?xml version="1.0" encoding="UTF-8"%s?>\n' % alone
    return declaration + etree.tostring(tree, encoding="unicode").encode() + b"\n"


def tag(element: Element) -> str:
    """Its name without a namespace; empty for a comment, an instruction or an entity."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def descendants(element: Element, *names: str) -> Iterator[Element]:
    return (found for found in element.iter() if tag(found) in names)


def child(element: Element, name: str) -> Element | None:
    return next((found for found in element if tag(found) == name), None)


def sibling(element: Element, name: str, text: str | None = None) -> Element:
    """A new element in the same namespace, which is in no tree yet."""
    made = etree.Element(element.tag.removesuffix(tag(element)) + name)
    made.text = text
    return made


def language_of(element: Element) -> str:
    return element.get(f"{XML}lang") or element.get("lang") or ""


def place_of(element: Element, name: str) -> str:
    return f"{label(name)}:{element.sourceline}"


def text_of(element: Element | None, without: tuple[str, ...] = ()) -> str:
    """All the text inside, but for that of the elements named in `without`."""
    if element is None:
        return ""
    parts = [element.text or ""]
    for inner in element:
        if tag(inner) and tag(inner) not in without:
            parts.append(text_of(inner, without))
        parts.append(inner.tail or "")
    return "".join(parts)
