"""What a bead's shape, its lengths and its paragraphs say for it, each as a log of odds."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import accumulate
from statistics import fmean, pstdev
from typing import NamedTuple

from kemts.text.characters import normalise

Shapes = dict[tuple[int, int], float]
"""The probability of a bead with so many source and target sentences."""

_SHAPES = {(1, 1): 0.84, (1, 0): 0.025, (1, 2): 0.045, (2, 2): 0.008, (1, 3): 0.005}
_MOST_PIECES = 8
_SHAPES_WEIGHT = 30  # the priors count for this many beads of the text itself
_LETTERS = {"en": 1.0, "ko": 0.46, "de": 1.2, "th": 1.12}  # for each letter of English
_RATIO_WEIGHT = 5
_DEGREES = 5  # of Student's t, whose tails forgive a free translation
_SHARED_BREAK, _LONE_BREAK, _CROSSED_BREAK = 1.5, -1.0, -4.0


class Bead(NamedTuple):
    """The source and target sentences that translate each other. One side may be empty."""

    source: tuple[int, ...]
    target: tuple[int, ...]


def shapes(source_in_pieces: bool, target_in_pieces: bool) -> Shapes:
    if not (source_in_pieces or target_in_pieces):
        return _SHAPES | {(n, m): share for (m, n), share in _SHAPES.items()}
    several = {(1, n): 0.3 * 0.7 ** (n - 1) for n in range(1, _MOST_PIECES + 1)}
    several |= {(1, 0): 0.02, (0, 1): 0.02, (2, 1): 0.01, (2, 2): 0.003}
    return several if target_in_pieces else {(n, m): share for (m, n), share in several.items()}


def refitted(prior: Shapes, beads: Sequence[Bead]) -> Shapes:
    seen = Counter((len(bead.source), len(bead.target)) for bead in beads)
    total = len(beads) + _SHAPES_WEIGHT
    return {shape: (seen[shape] + _SHAPES_WEIGHT * share) / total for shape, share in prior.items()}


class Lengths:
    """As in Gale and Church, a translation's length varies with the root of the source's.

    The odds are against a pairing with any sentences of the text, so that a bead with an empty
    side needs no length of its own.
    """

    def __init__(
        self, source: Sequence[str], target: Sequence[str], first: str, second: str
    ) -> None:
        sizes = [
            [max(1, len(normalise(text).replace(" ", ""))) / _LETTERS[language] for text in texts]
            for texts, language in ((source, first), (target, second))
        ]
        self._source, self._target = ([0.0, *accumulate(side)] for side in sizes)
        self._chance = [_Chance(side) for side in sizes]
        self._shift = 0.0

    def refit(self, beads: Sequence[Bead]) -> None:
        """Take the ratio of lengths from this text."""
        shifts = [
            math.log(_span(self._target, bead.target) / _span(self._source, bead.source))
            for bead in beads
        ]
        self._shift = sum(shifts) / (len(shifts) + _RATIO_WEIGHT)

    def odds(self, i: int, j: int, m: int, n: int) -> float:
        """For the `m` sentences before `i` and the `n` before `j`."""
        ours, theirs = self._source[i] - self._source[i - m], self._target[j] - self._target[j - n]
        x, y = math.log(ours), math.log(theirs)
        variance = 0.008 + 3 / (ours + theirs)
        miss = (y - x - self._shift) ** 2 / variance
        fit = -0.5 * math.log(variance) - (_DEGREES + 1) / 2 * math.log1p(miss / _DEGREES)
        return fit - (self._chance[0].density(x, m) + self._chance[1].density(y, n)) / 2


class _Chance:
    """The logarithms of the lengths of a side's sentences, taken a few at a time."""

    def __init__(self, sizes: Sequence[float]) -> None:
        logs = [math.log(size) for size in sizes]
        mean, variance = fmean(logs), max(pstdev(logs), 0.35) ** 2
        self._normals = {
            n: (mean + math.log(n) + variance * (1 - 1 / n) / 2, variance / n)
            for n in range(1, _MOST_PIECES + 1)
        }

    def density(self, value: float, count: int) -> float:
        mean, variance = self._normals[count]
        return -0.5 * (math.log(variance) + min((value - mean) ** 2 / variance, 4))


class Paragraphs:
    """Breaks attract each other, but do not bind: a translator may join or split paragraphs."""

    def __init__(self, source: Collection[int], target: Collection[int]) -> None:
        self._source, self._target = set(source) - {0}, set(target) - {0}
        fewer, more = sorted((len(self._source), len(self._target)))
        self._telling = 2 * fewer >= more > 0

    def odds(self, i: int, j: int, m: int, n: int) -> float:
        if not self._telling:
            return 0.0
        crossed = sum(i - k in self._source for k in range(1, m))
        crossed += sum(j - k in self._target for k in range(1, n))
        ends = (i in self._source) + (j in self._target)
        return crossed * _CROSSED_BREAK + (0.0, _LONE_BREAK, _SHARED_BREAK)[ends]


def _span(totals: Sequence[float], indexes: Sequence[int]) -> float:
    return totals[indexes[-1] + 1] - totals[indexes[0]]
