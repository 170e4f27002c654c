"""DOCX: the paragraphs of the body, tables, text boxes, headers, footers, notes and comments.

The XML is edited in place, and the other parts of the file are copied.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Kind, Mark, Original, Part, Segment, Translations, nested
from kemts.formats.reading import archived, read_archive
from kemts.formats.runs import RUN, Run, Styles, spans
from kemts.formats.xml_trees import Element, child, descendants, parse_xml, tag, written

_STORY = re.compile(r"word/(document|header|footer|footnotes|endnotes|comments)\d*\.xml")
_CONTAINERS = ("hyperlink", "ins", "moveTo", "smartTag", "customXml", "fldSimple", "dir", "bdo")
_RANGE = re.compile("(bookmark|commentRange|perm)(Start|End)")
_DROPPED = ("pPr", "rPr", "proofErr", "lastRenderedPageBreak", "softHyphen")
_IN_RUNS: dict[str, Kind] = {
    **dict.fromkeys(("tab", "ptab"), "stop"),
    **dict.fromkeys(("br", "cr"), "break"),
    **dict.fromkeys(("drawing", "pict", "object", "sym", "ruby"), "object"),
}
_CODE = re.compile("code|verbatim|preformatted|consolas|courier|mono\\b|menlo|coding", re.I)


@dataclass(frozen=True)
class _Kept:
    """An element of a paragraph, or with a `style` one of a run."""

    element: Element
    style: int | None = None


def read_word(original: Original) -> Document:
    members = read_archive(original.name, "DOCX")
    names = sorted(filter(_STORY.fullmatch, members), key=lambda name: "document" not in name)
    if not names:
        raise KemtsError(f"{original.label} is not a DOCX file: it has no word/document.xml")
    roots = {name: parse_xml(members[name], f"{original.label}:{name}") for name in names}
    styles = Styles()
    paragraphs = []
    for name, root in roots.items():
        story = original.label + ("" if name == names[0] else f":{name[5:-4]}")
        found = root.iter(root.tag.removesuffix(tag(root)) + "p")
        for number, element in enumerate(found, 1):
            if not _is_code(child(element, "pPr"), ("pStyle",)):
                paragraphs.append(_Paragraph(element, styles, f"{story}:paragraph {number}"))

    def write(translations: Translations) -> bytes:
        for paragraph, parts in zip(paragraphs, translations, strict=True):
            if parts:
                paragraph.rewrite(parts)
        return archived(members | {name: written(root) for name, root in roots.items()})

    return Document([paragraph.segment for paragraph in paragraphs], write)


class _Paragraph:
    """A mark's key is the number of the elements that it stands for."""

    def __init__(self, element: Element, styles: Styles, place: str) -> None:
        self._element, self._styles = element, styles
        self._kept: list[list[_Kept]] = []
        self._has_fields = next(descendants(element, "fldChar"), None) is not None
        items = list(self._items(element, 0))
        self._plain = styles.plainest(items)
        self.segment = Segment(nested(spans(items, self._plain), place), place)

    def rewrite(self, parts: Sequence[Part]) -> None:
        _empty(self._element)
        parents, styles = [self._element], [self._plain]
        text = ""
        for part in [*parts, None]:
            if isinstance(part, str):
                text += part
                continue
            if text:
                self._styles.run(parents[-1], styles[-1], text)
                text = ""
            if part is None:
                break
            if part.name == RUN:
                styles = [*styles, part.key] if part.kind == "open" else styles[:-1]
            elif part.key is None:
                parents.pop()
            else:
                for kept in self._kept[part.key]:
                    parent = parents[-1]
                    holder = parent if kept.style is None else self._styles.run(parent, kept.style)
                    holder.append(kept.element)
                if part.kind == "open" and (inside := _content(kept.element)) is not None:
                    _empty(inside)
                    parents.append(inside)

    def _items(self, parent: Element, scope: int) -> Iterator[Run | Mark]:
        """Two marks are a pair only within one parent, the `scope`."""
        field: list[_Kept] = []  # from a field's beginning to where its result starts
        depth = 0
        for kept in self._flattened(parent):
            element, name = kept.element, tag(kept.element)
            step = _value(element, "fldCharType") if name == "fldChar" else ""
            if field or step == "begin":
                field.append(kept)
                depth += (step == "begin") - (step == "end")
                if not depth or (depth == 1 and step == "separate"):
                    yield self._mark("open" if depth else "point", field, f"field {scope}")
                    field, depth = [], 0
            elif step == "end":
                yield self._mark("close", [kept], f"field {scope}")
            elif kept.style is not None:
                yield self._in_run(kept, kept.style)
            elif name == "r":
                yield replace(self._mark("word", [kept]), text=_text(element))
            elif (inside := _content(element)) is not None:
                opening = self._mark("open", [kept], f"element {len(self._kept)}")
                yield replace(opening, anchor=name not in ("hyperlink", "fldSimple"))
                yield from self._items(inside, opening.key + 1)
                yield Mark("close", name=opening.name)
            elif (bound := _RANGE.fullmatch(name)) and not self._has_fields:
                pair = f"{bound[1]} {_value(element, 'id')} {scope}"
                kind: Kind = "open" if bound[2] == "Start" else "close"
                yield replace(self._mark(kind, [kept], pair), anchor=True)
            else:
                yield self._mark("word" if name.startswith("oMath") else "point", [kept])
        if field:
            yield self._mark("stop", field)

    def _flattened(self, parent: Element) -> Iterator[_Kept]:
        """The children, with what a run holds in the place of the run. Code stays a run."""
        for element in parent:
            properties = child(element, "rPr")
            if tag(element) == "r" and not (
                _is_code(properties, ("rStyle", "rFonts")) and _is_bare_code(element, properties)
            ):
                style = self._styles.number(properties)
                yield from (_Kept(inner, style) for inner in element if tag(inner) not in _DROPPED)
            elif tag(element) not in _DROPPED and not tag(element).endswith("Pr"):
                yield _Kept(element)

    def _in_run(self, kept: _Kept, style: int) -> Run | Mark:
        name = tag(kept.element)
        if name in ("t", "noBreakHyphen"):
            return Run(kept.element.text or "" if name == "t" else "-", style)
        page = name == "br" and _value(kept.element, "type") in ("page", "column")
        return self._mark("stop" if page else _IN_RUNS.get(name, "point"), [kept])

    def _mark(self, kind: Kind, kept: list[_Kept], name: str = "") -> Mark:
        self._kept.append(kept)
        return Mark(kind, len(self._kept) - 1, name=name)


def _content(element: Element) -> Element | None:
    """Where a link, an insertion or a content control keeps its runs."""
    if tag(element) == "sdt":
        return child(element, "sdtContent")
    return element if tag(element) in _CONTAINERS else None


def _empty(parent: Element) -> None:
    for element in list(parent):
        if not tag(element).endswith("Pr"):
            parent.remove(element)


def _is_code(properties: Element | None, names: tuple[str, ...]) -> bool:
    found = (child(properties, name) for name in names) if properties is not None else ()
    values = (_value(e, "val") or _value(e, "ascii") for e in found if e is not None)
    return any(map(_CODE.search, values))


def _is_bare_code(run: Element, properties: Element | None) -> bool:
    """A typewriter face alone does not make code of Korean words."""
    only_text = all(tag(inner) in ("rPr", "t") for inner in run)
    return only_text and (_is_code(properties, ("rStyle",)) or _text(run).isascii())


def _text(run: Element) -> str:
    return "".join(inner.text or "" for inner in run if tag(inner) == "t")


def _value(element: Element, name: str) -> str:
    return element.get(element.tag.removesuffix(tag(element)) + name) or ""
