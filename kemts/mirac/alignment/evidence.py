"""What the words of a bead say for it.

A word counts for a bead if the other side has one of its translations, and the more so the fewer
sentences do. It counts against if there is none, and the more so the surer it is to be translated.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence

from kemts.mirac.alignment.model import Bead
from kemts.mirac.words import Word

# How often a word of each kind has a translation that can be recognised.
_RECOGNISED = {"number": 0.8, "name": 0.6, "noun": 0.5, "verb": 0.35, "other": 0.3}
_UNMATCHABLE = 0.3  # what is left of that for a word that nothing in the other text could match
_KIND_WEIGHT = 20
_WORD_WEIGHT = 6
_UNSEEN_SENTENCES = 30  # so that a short text does not make every word look common
_WEIGHT = 0.5  # each match is counted from both sides
_RARE = 3
_LEMMA = "="  # makes a lemma a key
_SENTENCES_KEPT = 1024


class Evidence:
    def __init__(
        self,
        source: Sequence[Sequence[Word]],
        target: Sequence[Sequence[Word]],
        learnt: Collection[tuple[str, str]] = (),
        examples: Sequence[Bead] = (),
    ) -> None:
        """`learnt` are pairs of lemmas, beyond the keys'. `examples` are beads to be trusted."""
        self._source = _Half(source, target, {(a, b) for a, b in learnt})
        self._target = _Half(target, source, {(b, a) for a, b in learnt})
        self._source.estimate(examples)
        self._target.estimate([Bead(bead.target, bead.source) for bead in examples])

    def odds(self, i: int, j: int, m: int, n: int) -> float:
        """For the `m` sentences before `i` and the `n` before `j`."""
        total = 0.0
        for k in range(i - m, i):
            total += self._source.odds(k, j, n)
        for k in range(j - n, j):
            total += self._target.odds(k, i, m)
        return _WEIGHT * total

    def forget(self) -> None:
        """Drop what was remembered of the beads so far, so that memory stays bounded."""
        self._source.found.clear()
        self._target.found.clear()

    def rare_matches(self) -> list[tuple[int, int]]:
        """The pairs of sentences that have a rare word in common, and look like translations."""
        candidates = sorted(set(self._source.rare_matches()))
        likely = [(i, j) for i, j in candidates if self.odds(i + 1, j + 1, 1, 1) > 2]
        self.forget()
        return likely


class _Half:
    """The evidence of one side's words."""

    def __init__(
        self,
        ours: Sequence[Sequence[Word]],
        theirs: Sequence[Sequence[Word]],
        learnt: Collection[tuple[str, str]],
    ) -> None:
        self._sentences = [tuple(dict.fromkeys(w.lemma for w in words)) for words in ours]
        self._kinds = {word.lemma: word.kind for words in ours for word in words}
        self._others = len(theirs)
        self._theirs = theirs
        holders = defaultdict(list)
        for index, words in enumerate(theirs):
            for key in _keys(words):
                holders[key].append(index)
        keys: dict[str, set[str]] = {lemma: set() for lemma in self._kinds}
        for word in (word for words in ours for word in words):
            keys[word.lemma].update(key for key in word.keys if key in holders)
        for lemma, other in learnt:
            keys[lemma].add(_LEMMA + other)
        self._keys = {lemma: tuple(own) for lemma, own in keys.items()}
        # How many of their sentences match each word, and which if they are few.
        self._counts: dict[str, int] = {}
        self._rare: dict[str, tuple[int, ...]] = {}
        for lemma, own in keys.items():
            matches = set[int]().union(*(holders[key] for key in own))
            self._counts[lemma] = len(matches)
            if 0 < len(matches) <= _RARE:
                self._rare[lemma] = tuple(matches)
        self._rates: dict[str, float] = {}
        self._weights: dict[tuple[str, int], float] = {}
        self._missing: list[float] = []
        self.found: dict[tuple[int, int], frozenset[str]] = {}
        self._their_keys: dict[int, set[str]] = {}

    def estimate(self, examples: Sequence[Bead]) -> None:
        """How often each word is recognised, beyond chance, from its kind and from the examples."""
        hits: defaultdict[object, float] = defaultdict(float)
        trials: defaultdict[object, float] = defaultdict(float)
        for bead in examples:
            for lemma in (lemma for index in bead.source for lemma in self._sentences[index]):
                chance = self._chance(lemma, len(bead.target))
                hit = any(not self._held(j).isdisjoint(self._keys[lemma]) for j in bead.target)
                for counted in (lemma, (self._kinds[lemma],)):
                    hits[counted] += hit - chance
                    trials[counted] += 1 - chance
        for lemma, kind in self._kinds.items():
            usual = _RECOGNISED[kind] * (1 if self._counts[lemma] else _UNMATCHABLE)
            if examples:
                prior = _KIND_WEIGHT * _RECOGNISED[kind]
                usual = (hits[(kind,)] + prior) / (trials[(kind,)] + _KIND_WEIGHT)
            if trials[lemma] > 2:  # fewer would only repeat what the first pass decided
                usual = (hits[lemma] + _WORD_WEIGHT * usual) / (trials[lemma] + _WORD_WEIGHT)
            self._rates[lemma] = min(max(usual, 0.02), 0.9)
        self._missing = [
            sum(math.log(1 - self._rates[lemma]) for lemma in lemmas) for lemmas in self._sentences
        ]

    def odds(self, index: int, end: int, count: int) -> float:
        """For one of our sentences, against the `count` of theirs before `end`."""
        found = self._found(index, end - 1)
        for other in range(end - count, end - 1):
            found |= self._found(index, other)
        weights = self._weights
        # Summed exactly, since a set's order differs from run to run.
        gains = [weights.get((w, count)) or self._weight(w, count) for w in found]
        return self._missing[index] + math.fsum(gains)

    def rare_matches(self) -> Iterator[tuple[int, int]]:
        counts = Counter(lemma for lemmas in self._sentences for lemma in lemmas)
        for index, lemmas in enumerate(self._sentences):
            for lemma in lemmas:
                if counts[lemma] <= _RARE:
                    yield from ((index, other) for other in self._rare.get(lemma, ()))

    def _found(self, index: int, other: int) -> frozenset[str]:
        found = self.found.get((index, other))
        if found is None:
            lacks, keys = self._held(other).isdisjoint, self._keys
            found = frozenset([w for w in self._sentences[index] if not lacks(keys[w])])
            self.found[index, other] = found
        return found

    def _held(self, other: int) -> set[str]:
        """The keys of one of their sentences."""
        if other not in self._their_keys:
            if len(self._their_keys) >= _SENTENCES_KEPT:
                self._their_keys.clear()
            self._their_keys[other] = _keys(self._theirs[other])
        return self._their_keys[other]

    def _weight(self, lemma: str, count: int) -> float:
        """What finding a word's translation gains over missing it."""
        rate, chance = self._rates[lemma], self._chance(lemma, count)
        weight = math.log((rate + (1 - rate) * chance) / chance) - math.log(1 - rate)
        self._weights[lemma, count] = weight
        return weight

    def _chance(self, lemma: str, count: int) -> float:
        """That so many sentences have a translation of the word by accident.

        Neighbouring sentences share their subject, so no word is taken to be very rare.
        """
        share = self._counts[lemma] / (self._others + _UNSEEN_SENTENCES)
        return 1 - (1 - min(share + 0.02, 0.95)) ** count


def _keys(words: Sequence[Word]) -> set[str]:
    return {_LEMMA + word.lemma for word in words}.union(*(word.keys for word in words))
