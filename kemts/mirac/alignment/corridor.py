"""The part of the table that is searched, whose area grows only with the length of the texts."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

WIDE, NARROW = 6, 3
_LARGEST_GAP = 60

Point = tuple[int, int]


def anchors(matches: Sequence[Point]) -> list[Point]:
    """The longest chain of matches that runs forward in both texts, less its lone outliers."""
    ordered = sorted(matches, key=lambda point: (point[0], -point[1]))
    ends: list[int] = []
    last: list[int] = []
    before: list[int] = []
    for index, (_, j) in enumerate(ordered):
        length = bisect_left(ends, j)
        before.append(last[length - 1] if length else -1)
        ends[length : length + 1], last[length : length + 1] = [j], [index]
    chain = []
    index = last[-1] if last else -1
    while index >= 0:
        chain.append(ordered[index])
        index = before[index]
    chain.reverse()
    offsets = [j - i for i, j in chain]
    return [
        point
        for at, point in enumerate(chain)
        if any(
            abs(offsets[at] - offsets[other]) <= WIDE + abs(point[0] - chain[other][0])
            for other in (at - 1, at + 1)
            if 0 <= other < len(chain)
        )
    ]


def around(points: Sequence[Point], size: Point, width: int) -> list[range]:
    """For each count of source sentences, the counts of target sentences worth trying with it.

    Between two points that is the whole rectangle, which allows for any omission, or a band along
    its diagonal if both of its sides are long.
    """
    rows, columns = size
    low, high = [columns] * (rows + 1), [0] * (rows + 1)
    for (top, left), (bottom, right) in pairwise([(0, 0), *points, size]):
        whole = min(bottom - top, right - left) <= _LARGEST_GAP
        slope = (right - left) / max(bottom - top, 1)
        reach = _LARGEST_GAP / 2 * max(slope, 1)
        for i in range(top, bottom + 1):
            middle = left + (i - top) * slope
            low[i] = min(low[i], left if whole else max(left, int(middle - reach)))
            high[i] = max(high[i], right if whole else min(right, int(middle + reach)))
    half = (width + 1) // 2
    return [
        range(
            max(low[max(i - half, 0)] - half, 0), min(high[min(i + half, rows)] + half, columns) + 1
        )
        for i in range(rows + 1)
    ]
