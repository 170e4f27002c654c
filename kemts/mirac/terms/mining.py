"""Finds the words, and pairs of words, that translate each other in aligned sentences.

This is MIRAC's lexical alignment. Units that occur together are scored by their Dice coefficient,
and a unit of two words must pass the average or the maximum test against its parts. The units of
each sentence pair are then linked, the best first and each word once; the links give new counts
and so new coefficients, until nothing changes.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from kemts.mirac.terms.agreement import Agreement, agreement
from kemts.mirac.words import Word
from kemts.progress import tracked

Unit = tuple[str, ...]
"""One lemma or two."""
Couple = tuple[Unit, Unit]
Test = Callable[[Sequence[float]], float]

TESTS: dict[str, Test] = {"average": fmean, "maximum": max}
DISTANCE = 2
MOST_ROUNDS = 10
_LEAST_DICE = 0.25
_LEAST_KNOWN_DICE = 0.02
# Puts what the dictionary knows before all but the surest of the rest.
_BONUS = {Agreement.NONE: 0.0, Agreement.SOUND: 0.2, Agreement.PART: 0.2, Agreement.WHOLE: 0.5}
_LONGEST_SEGMENT = 150  # content words; beyond that, occurring together says nothing


class Link(NamedTuple):
    """One example: the index of a sentence pair, and of the words on each side."""

    pair: int
    source: tuple[int, ...]
    target: tuple[int, ...]

    def side(self, side: int) -> tuple[int, ...]:
        return self.target if side else self.source


@dataclass(frozen=True)
class Match:
    """`count` is the number of sentence pairs with the source."""

    source: Unit
    target: Unit
    count: int
    dice: float
    agreement: Agreement
    links: list[Link]


class _Side:
    """The units of one language's sentences."""

    def __init__(self, sentences: Sequence[Sequence[Word]], distance: int | None) -> None:
        self.places = [_units(words, distance) for words in sentences]
        self.pairs: defaultdict[Unit, list[int]] = defaultdict(list)
        self.words: dict[str, Word] = {}
        for index, (words, units) in enumerate(zip(sentences, self.places, strict=True)):
            for unit in units:
                self.pairs[unit].append(index)
            for word in words:
                seen = self.words.setdefault(word.lemma, word)
                if not (word.keys <= seen.keys and word.glosses <= seen.glosses):
                    keys, glosses = seen.keys | word.keys, seen.glosses | word.glosses
                    self.words[word.lemma] = seen._replace(keys=keys, glosses=glosses)

    def of(self, unit: Unit) -> list[Word]:
        """Its words, with all that they may mean anywhere in the text."""
        return [self.words[lemma] for lemma in unit]


def mine(
    pairs: Sequence[tuple[Sequence[Word], Sequence[Word]]],
    *,
    least: int = 2,
    distance: int | None = DISTANCE,
    test: str = "average",
) -> list[Match]:
    """The matches that are linked in at least `least` pairs.

    At most `distance` function words part the two words of a unit. With None a unit is one word.
    """
    source, target = (_Side([pair[side] for pair in pairs], distance) for side in (0, 1))
    scores, known = _candidates(source, target, least, TESTS[test])
    options = _options(source, target, scores)
    links: dict[Couple, list[Link]] = {}
    for _ in range(MOST_ROUNDS):
        ranked = sorted(scores, key=lambda couple: _priority(couple, scores, known))
        ranks = {couple: rank for rank, couple in enumerate(ranked)}
        found = defaultdict(list)
        for index, couples in enumerate(options):
            live = sorted((couple for couple in couples if couple in ranks), key=ranks.__getitem__)
            for couple, link in _linked(index, live, source, target):
                found[couple].append(link)
        if found == links:
            break
        links = found
        scores = {
            couple: dice
            for couple, examples in links.items()
            if _is_enough(
                len(examples),
                dice := _dice(len(examples), couple, source, target),
                least,
                known[couple],
            )
        }
    return [
        Match(*couple, len(source.pairs[couple[0]]), dice, known[couple], links[couple])
        for couple, dice in scores.items()
    ]


def _units(words: Sequence[Word], distance: int | None) -> dict[Unit, list[tuple[int, ...]]]:
    """Each unit of a sentence, with the places where it occurs."""
    units: defaultdict[Unit, list[tuple[int, ...]]] = defaultdict(list)
    usable = [
        (index, word)
        for index, word in enumerate(words if len(words) <= _LONGEST_SEGMENT else ())
        if word.kind in ("noun", "name") or (distance is None and word.kind != "number")
    ]
    for index, word in usable:
        units[word.lemma,].append((index,))
    for (i, first), (j, second) in pairwise(usable if distance is not None else ()):
        near = second.place - first.place - 1 <= (distance or 0)
        if near and j == i + 1 and first.phrase == second.phrase and first.start < second.start:
            units[first.lemma, second.lemma].append((i, j))
    return dict(units)


def _candidates(
    source: _Side, target: _Side, least: int, test: Test
) -> tuple[dict[Couple, float], dict[Couple, Agreement]]:
    """The coefficients of the units that occur together, and what the dictionary says of them."""
    frequent = [[u for u in units if len(target.pairs[u]) >= least] for units in target.places]
    together: dict[Couple, int] = {}
    known = {}
    for unit in tracked(source.pairs, "Counting terms", len(source.pairs)):
        if len(source.pairs[unit]) < least:
            continue
        counts = Counter(other for index in source.pairs[unit] for other in frequent[index])
        for other, count in counts.items():
            if count >= least:
                couple = unit, other
                dice = _dice(count, couple, source, target)
                if dice < _LEAST_KNOWN_DICE:
                    continue
                agreed = agreement(source.of(unit), target.of(other), sounds=dice >= _LEAST_DICE)
                if _is_enough(count, dice, least, agreed):
                    together[couple], known[couple] = count, agreed
    scores = {couple: _dice(count, couple, source, target) for couple, count in together.items()}

    def coefficient(ours: Unit, theirs: Unit) -> float:
        if (ours, theirs) in scores:
            return scores[ours, theirs]
        count = len(set(source.pairs[ours]).intersection(target.pairs[theirs]))
        return _dice(count, (ours, theirs), source, target)

    return {
        couple: dice
        for couple, dice in scores.items()
        if all(dice >= test([coefficient(*part) for part in parts]) for parts in _parts(*couple))
    }, known


def _parts(source: Unit, target: Unit) -> Iterator[list[Couple]]:
    """The groups of smaller couples that a couple must be as good as."""
    ours, theirs = [(lemma,) for lemma in source], [(lemma,) for lemma in target]
    if len(source) == 2:
        yield [(part, target) for part in ours]
    if len(target) == 2:
        yield [(source, part) for part in theirs]
    if len(source) == len(target) == 2:
        yield list(zip(ours, theirs, strict=True))
        yield list(zip(ours, reversed(theirs), strict=True))


def _dice(count: int, couple: Couple, source: _Side, target: _Side) -> float:
    return 2 * count / (len(source.pairs[couple[0]]) + len(target.pairs[couple[1]]))


def _is_enough(count: int, dice: float, least: int, agreed: Agreement) -> bool:
    is_known = agreed >= Agreement.PART
    return count >= least and dice >= (_LEAST_KNOWN_DICE if is_known else _LEAST_DICE)


def _priority(
    couple: Couple, scores: dict[Couple, float], known: dict[Couple, Agreement]
) -> tuple[float, int, Couple]:
    """The better first, and of two as good the longer."""
    score = scores[couple] + _BONUS[known[couple]]
    return -score, -len(couple[0]) - len(couple[1]), couple


def _options(source: _Side, target: _Side, scores: dict[Couple, float]) -> list[list[Couple]]:
    """For each sentence pair, the candidates that it has both sides of."""
    options: list[list[Couple]] = [[] for _ in source.places]
    for couple in scores:
        for index in source.pairs[couple[0]]:
            if couple[1] in target.places[index]:
                options[index].append(couple)
    return options


def _linked(
    index: int, couples: Sequence[Couple], source: _Side, target: _Side
) -> Iterator[tuple[Couple, Link]]:
    """A unit has one translation in a pair, and takes all its occurrences there."""
    ours: set[int] = set()
    theirs: set[int] = set()
    for couple in couples:
        left = [p for p in source.places[index][couple[0]] if ours.isdisjoint(p)]
        right = [p for p in target.places[index][couple[1]] if theirs.isdisjoint(p)]
        if left and right:
            ours.update(*left)
            theirs.update(*right)
            yield couple, Link(index, left[0], right[0])
