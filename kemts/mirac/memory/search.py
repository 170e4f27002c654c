"""Finds pairs by a word, by a similar sentence or by meaning."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import NamedTuple

from kemts.formats.exports import Unit
from kemts.formats.pairs import Pair
from kemts.mirac.checking import Checker
from kemts.mirac.memory.meanings import meaning
from kemts.mirac.memory.store import ANY, Memory, Wording
from kemts.mirac.words import read_words

_CANDIDATES = 200
_COMPARED = 30
_COMMON = 1000  # pairs; a word in so many tells next to nothing
_UNSPACED = ("ko", "th")  # compared by letter, since their spaces do not divide words

Scores = dict[int, int]
"""From 0 to 100, by pair."""


class Hit(NamedTuple):
    """A pair with the searched language first, and every wording of what it says, on each side."""

    score: int
    unit: Unit
    wordings: tuple[list[Wording], list[Wording]]


def search(
    memory: Memory, text: str, languages: Sequence[str], by: str, other: str | None = None
) -> Iterator[Hit]:
    """A hit for each proposition: the best first, and then the most used.

    The text may be in any of `languages`. `other` keeps to the pairs with that language.
    """
    finder = {"word": _by_word, "sentence": _by_sentence, "meaning": _by_meaning}[by]
    found = [
        (score, memory.uses(pair), pair, language)
        for language in languages
        for pair, score in finder(memory, text, language).items()
    ]
    shown: set[int] = set()
    for score, _, pair, language in sorted(found, key=lambda each: (-each[0], -each[1])):
        unit = memory.unit(pair).starting_with(language)
        if pair in shown or other not in (None, unit.languages[1]):
            continue
        same = memory.same_proposition(pair)
        shown.update(same)
        units = [memory.unit(each) for each in same]
        yield Hit(score, unit, (_wordings(units, language), _wordings(units, unit.languages[1])))


def _wordings(units: Iterable[Unit], language: str) -> list[Wording]:
    uses: Counter[str] = Counter()
    for unit in units:
        uses[unit.text(language)] += unit.uses
    return [Wording(*each) for each in uses.most_common()]


def _by_word(memory: Memory, text: str, language: str) -> Scores:
    """The pairs that have all of the words in any form, or else the very letters."""
    having = [memory.ids("word", language, lemma) for lemma in _lemmas(text, language)]
    common = set(having[0]).intersection(*having) if having else set()
    found = [pair for pair in (having[0] if having else ()) if pair in common]
    if language in _UNSPACED or not found:  # a word may be a part of a compound
        edge = "" if language in _UNSPACED else r"(?<!\w)"
        letters = re.compile(edge + re.escape(text) + (edge and r"(?!\w)"), re.IGNORECASE)
        segments = memory.rows("segment", ANY, language, ANY)
        found += [pair for pair, _, segment in segments if letters.search(segment)]
    return dict.fromkeys(found, 100)


def _by_sentence(memory: Memory, text: str, language: str) -> Scores:
    """The share of words that are the same and in the same order. Only the very text is 100."""
    lists = (memory.ids("word", language, lemma) for lemma in _lemmas(text, language))
    matcher = SequenceMatcher(None, b=_tokens(text, language), autojunk=False)
    scores = {}
    for pair in _likeliest(lists):
        matcher.set_seq1(_tokens(memory.unit(pair).text(language), language))
        scores[pair] = min(round(100 * matcher.ratio()), 99)
    return scores | dict.fromkeys(memory.ids("segment", language, text), 100)


def _by_meaning(memory: Memory, text: str, language: str) -> Scores:
    """The score of the pair's other side as a translation of the text. The same meaning is 100."""
    asked = meaning(language, text)
    lists = (
        dict.fromkeys(pair for root in roots for pair in memory.ids("concept", root))
        for roots in asked.concepts
    )
    units = ((pair, memory.unit(pair)) for pair in _likeliest(lists))
    scores = {}
    for pair, unit in islice((each for each in units if language in each[1].languages), _COMPARED):
        turned = unit.starting_with(language)
        report, _ = Checker(*turned.languages).check_pair(Pair(text, turned.target, ""))
        scores[pair] = min(report.score, 99)
    same = memory.ids("proposition", language, asked.proposition)
    return scores | dict.fromkeys([*same, *memory.ids("segment", language, text)], 100)


def _likeliest(lists: Iterable[Collection[int]]) -> list[int]:
    """The pairs that are in the most of the lists, a short list counting for more."""
    weights: dict[int, float] = {}
    for pairs in lists:
        for pair in pairs:
            weights[pair] = weights.get(pair, 0) + math.log(2 + _COMMON / len(pairs))
    return sorted(weights, key=lambda pair: -weights[pair])[:_CANDIDATES]


def _lemmas(text: str, language: str) -> list[str]:
    return list(dict.fromkeys(word.lemma for word in read_words([text], language)[0]))


def _tokens(text: str, language: str) -> list[str]:
    return re.findall(r"\S" if language in _UNSPACED else r"\w+|\S", text.casefold())
