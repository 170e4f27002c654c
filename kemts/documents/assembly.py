"""Puts a segment's markup back, well nested, round the words of its translation."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from kemts.documents.flat import STAND_IN, Flat, Node
from kemts.documents.projection import Piece, Range
from kemts.formats.inline import LINE_BREAKS, Mark, Part


@dataclass(frozen=True)
class _Placed:
    node: Node
    start: int
    end: int


class Assembly:
    """The `pieces` cover the whole of the flat text, in order."""

    def __init__(self, flat: Flat, pieces: Sequence[Piece], translate: Callable[[str], str]):
        self._flat, self._pieces, self._translate = flat, pieces, translate
        self._text = "".join(piece.translation for piece in pieces)
        self._starts = [piece.start for piece in pieces]
        self._offsets = [0, *accumulate(len(piece.translation) for piece in pieces)]
        self._broken: dict[int, set[int]] = defaultdict(set)

    def parts(self) -> list[Part]:
        (parts,) = self._filled(self._flat.root, [(0, len(self._text))])
        return _tidied(parts)

    def _filled(self, parent: Node, rooms: list[Range]) -> list[list[Part]]:
        """The contents of each of a span's ranges. Its children never overlap or leave it."""
        free = list(rooms)
        placed: list[tuple[_Placed, list[Part]]] = []
        points = []
        for node in sorted(parent.children, key=lambda node: node.mark.repeatable):
            ranges = _within(self._ranges(node), free, self._text) if node.closing else []
            if ranges and not node.mark.repeatable:
                ranges = self._single(ranges, free)
            if not ranges:
                points.append(node)
                continue
            free = _without(free, ranges)
            for (start, end), inside in zip(ranges, self._filled(node, ranges), strict=True):
                placed.append((_Placed(node, start, end), _enclosed(node, inside)))
        spans = [span for span, _ in placed]
        for node in points:
            if (at := self._place(node, parent, rooms, spans)) is not None:
                inside = self._filled(node, [(at, at)])[0] + self._own_words(node)
                placed.append((_Placed(node, at, at), _enclosed(node, inside)))
        order = {id(node): number for number, node in enumerate(parent.children)}
        placed.sort(key=lambda item: (item[0].start, item[0].end, order[id(item[0].node)]))
        filled: list[list[Part]] = []
        placed.reverse()
        for done, end in rooms:
            filled.append([])
            while placed and placed[-1][0].end <= end:
                child, parts = placed.pop()
                filled[-1] += [*self._restored(done, child.start), *parts]
                done = child.end
            filled[-1] += self._restored(done, end)
        return filled

    def _own_words(self, node: Node) -> list[Part]:
        """A link whose words cannot be found in the translation still needs some to show."""
        if node.mark.repeatable or node.mark.anchor or node.start == node.end:
            return []
        text = STAND_IN.sub("", self._flat.text[node.start : node.end]).strip()
        return [self._translate(text)] if text else []

    def _ranges(self, node: Node) -> list[Range]:
        ranges: list[Range] = []
        for number in range(self._number(node.start), self._number(node.end - 1) + 1):
            piece, offset = self._pieces[number], self._offsets[number]
            first, last = max(node.start, piece.start), min(node.end, piece.end)
            if first >= last:
                continue
            for start, end in piece.ranges(
                first - piece.start, last - piece.start, self._translate
            ):
                if ranges and not self._text[ranges[-1][1] : offset + start].strip():
                    start = ranges.pop()[0] - offset
                ranges.append((offset + start, offset + end))
        return ranges

    def _single(self, ranges: list[Range], free: list[Range]) -> list[Range]:
        """A link reaches over a word or two between its own, or else keeps its longest range."""
        start, end = ranges[0][0], ranges[-1][1]
        between = sum(len(self._text[a:b].split()) for a, b in _without([(start, end)], ranges))
        if between <= 2 and any(first <= start and end <= last for first, last in free):
            return [(start, end)]
        return [max(ranges, key=lambda each: each[1] - each[0])]

    def _place(
        self, node: Node, parent: Node, rooms: list[Range], spans: list[_Placed]
    ) -> int | None:
        """Where a mark without words goes. Emphasis that has lost its words goes nowhere."""
        if node.mark.repeatable and node.end > node.start and not node.children:
            return None
        number = self._number(node.start - 1)
        piece, offset = self._pieces[number], self._offsets[number]
        if node.start == parent.start:
            return rooms[0][0]
        if node.start == parent.end:
            return rooms[-1][1]
        at = piece.point(node.start - piece.start)
        if node.mark.kind in LINE_BREAKS and node.start < piece.end and not piece.copied:
            space = piece.space(node.start - piece.start, self._broken[number])
            if space is None and node.mark.kind == "wrap":
                return None
            self._broken[number].add(at := at if space is None else space)
        at += offset
        at = next((span.end for span in spans if span.start < at < span.end), at)
        return min((min(max(at, start), end) for start, end in rooms), key=lambda p: abs(p - at))

    def _number(self, at: int) -> int:
        return max(0, bisect_right(self._starts, at) - 1)

    def _restored(self, start: int, end: int) -> Iterator[Part]:
        for odd, text in enumerate(STAND_IN.split(self._text[start:end])):
            if text:
                yield self._flat.words[int(text)] if odd % 2 else text


def _enclosed(node: Node, inside: list[Part]) -> list[Part]:
    return [node.mark, *inside, node.closing] if node.closing else [node.mark]


def _within(ranges: list[Range], free: list[Range], text: str) -> list[Range]:
    """What the two have in common, with no space at either end of a range."""
    common = []
    for start, end in ranges:
        for first, last in free:
            first, last = max(first, start), min(last, end)
            if first < last and (words := text[first:last].strip()):
                first = text.index(words[0], first)
                common.append((first, first + len(words)))
    return common


def _without(ranges: list[Range], taken: list[Range]) -> list[Range]:
    for start, end in taken:
        halves = ((first, min(last, start), max(first, end), last) for first, last in ranges)
        ranges = [half for a, b, c, d in halves for half in ((a, b), (c, d)) if half[0] < half[1]]
    return ranges


def _tidied(parts: list[Part]) -> list[Part]:
    """A line break takes the place of the spaces beside it."""
    for strip in (str.lstrip, str.rstrip):
        at_break = False
        for at, part in enumerate(parts):
            if isinstance(part, Mark):
                at_break = part.kind in LINE_BREAKS or (at_break and part.kind in ("open", "close"))
            else:
                parts[at] = strip(part) if at_break else part
                at_break = at_break and not parts[at]
        parts.reverse()
    return [part for part in parts if part != ""]
