"""Cuts a segment into stretches that are translated apart, and what is copied between them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from kemts.documents.flat import Flat, Node
from kemts.formats.inline import LINE_BREAKS
from kemts.text.paragraphs import FINISHED

LastTag = Callable[[str], str]
"""The Sejong tag of a Korean text's last morpheme."""

_PICTURES = "\u2190-\u21ff\u2460-\u27bf\u2b00-\u2bff\ufe0f\u200d\U0001f000-\U0001faff"
_LABEL = re.compile(
    rf"(?:[ •·※♪{_PICTURES}]|\.\.\.|…|[-–—](?!\d)|[*+>#]+ |\d{{1,3}}(?:\.\d{{1,3}})*[.)] "
    r"|\d{1,2}(?:\.\d{1,2}){2,} |\{\d+\}(?::| [-–—]) )*"
)
_TRAILER = re.compile(rf"(?:[ ♪{_PICTURES}]+|(?: [-*&/<>|]+)+ ?|(?<=[.?!:])(?:\{{\d+\}})+ ?)$")
_SEPARATOR = re.compile(r" [|•»] |(?<=[.?!]) - |(?<=[.?!])(?:\{\d+\})+ ")
_KOREAN_END = re.compile("[가-힣]$")
_UNFINISHED_TAGS = ("J", "EC", "ETM", "MA", "MM")


def stretches(flat: Flat, last_tag: LastTag) -> Iterator[tuple[int, int]]:
    """Where each starts and ends in the flat text, without its list label or its emoji."""
    text = flat.text
    cuts = {0, len(text), *_menu_items(flat)}
    for node in flat.root.descendants():
        if node.mark.kind in LINE_BREAKS and _ends_sentence(node, text, last_tag):
            cuts.add(node.start)
    separators = dict(found.span() for found in _SEPARATOR.finditer(text))
    for start, end in pairwise(sorted(cuts.union(*separators.items()))):
        if start not in separators:
            label = _LABEL.match(text, start, end)
            start = label.end() if label else start
            trailer = _TRAILER.search(text, max(start, end - 80), end)
            end = trailer.start() if trailer else end
            if start < end:
                yield start, end


def _ends_sentence(node: Node, text: str, last_tag: LastTag) -> bool:
    before = text[max(0, node.start - 60) : node.start].rstrip()
    after = text[node.start : node.start + 3].lstrip()
    if node.mark.kind == "stop" or not before or after.startswith("- "):
        return True
    if FINISHED.search(before):
        return not (after[:1].islower() or after.startswith(("라고", "하고")))
    if before.endswith(",") or after[:1].islower():
        return False
    if not _KOREAN_END.search(before):
        return node.mark.kind == "break"
    tag = last_tag(before)
    if tag == "EF" or (tag == "EC" and before[-1] in "다요까어아해자"):
        return True
    return node.mark.kind == "break" and not tag.startswith(_UNFINISHED_TAGS)


def _menu_items(flat: Flat) -> Iterator[int]:
    """Links in a row, with no words between them, are not one sentence."""
    parent = flat.root
    while len(spans := [node for node in parent.children if node.end > node.start]) == 1:
        if not _is_bare(flat.text, parent, spans):
            return
        parent = spans[0]
    if _is_bare(flat.text, parent, spans) and not any(span.mark.repeatable for span in spans):
        for span in spans:
            yield from (span.start, span.end)


def _is_bare(text: str, parent: Node, spans: list[Node]) -> bool:
    bounds = [parent.start, *(at for span in spans for at in (span.start, span.end)), parent.end]
    outside = "".join(text[start:end] for start, end in zip(bounds[::2], bounds[1::2], strict=True))
    return not any(map(str.isalpha, outside))
