"""The terms of a bilingual text, each with the ways in which it was translated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kemts.formats.pairs import Pairs
from kemts.mirac.checking.markup import MARKUP
from kemts.mirac.terms.agreement import Agreement
from kemts.mirac.terms.mining import DISTANCE, Link, Match, mine
from kemts.mirac.terms.refining import Sentences, refined
from kemts.mirac.terms.spelling import citation_form
from kemts.mirac.words import Word, read_both

__all__ = ["Example", "Term", "Translation", "find_terms"]

Span = tuple[int, int]


class Example(NamedTuple):
    """The index of a pair, and where the term and its translation stand in the two texts."""

    pair: int
    source: Span
    target: Span | None


@dataclass(frozen=True)
class Translation:
    """`probability` is its share of the term's pairs. `known` is by the dictionary."""

    text: str
    probability: float
    dice: float
    known: bool
    examples: list[Example]


@dataclass(frozen=True)
class Term:
    """`count` is the number of pairs that have it, other than as part of a longer term.

    In those of `unmatched`, no translation was recognised.
    """

    text: str
    count: int
    translations: list[Translation]
    unmatched: list[Example]


def find_terms(
    pairs: Pairs, *, least: int = 2, distance: int = DISTANCE, test: str = "average"
) -> list[Term]:
    """The best attested first. Each has a translation that was seen in `least` pairs or more."""
    texts = (
        [pair.source if pair.target else "" for pair in pairs.pairs],
        [pair.target if pair.source else "" for pair in pairs.pairs],
    )
    sources, targets = read_both(texts, (pairs.source_language, pairs.target_language))
    sentences = [
        (_outside_markup(ours, pair.source), _outside_markup(theirs, pair.target))
        for pair, ours, theirs in zip(pairs.pairs, sources, targets, strict=True)
    ]
    matches = mine(sentences, least=least, distance=distance, test=test)
    terms = [_term(pairs, sentences, *group) for group in refined(matches, sentences, least)]
    return sorted(terms, key=_rank)


def _outside_markup(words: Sequence[Word], text: str) -> list[Word]:
    """A tag, a placeholder or code is the same on both sides, but it is no term."""
    marked = {at for found in MARKUP.finditer(text) for at in range(*found.span())}
    return [word for word in words if word.start not in marked]


def _term(pairs: Pairs, sentences: Sentences, group: list[Match], alone: list[Link]) -> Term:
    def words(link: Link, side: int) -> list[Word]:
        return [sentences[link.pair][side][at] for at in link.side(side)]

    def span(link: Link, side: int) -> Span:
        return words(link, side)[0].start, words(link, side)[-1].end

    def spelled(links: Sequence[Link], side: int) -> str:
        texts = ((pairs.pairs[k.pair].source, pairs.pairs[k.pair].target)[side] for k in links)
        found = [(text, words(link, side)) for text, link in zip(texts, links, strict=True)]
        return citation_form(found, (pairs.source_language, pairs.target_language)[side])

    count = len({link.pair for match in group for link in match.links}) + len(alone)
    translations = [
        Translation(
            spelled(match.links, 1),
            len(match.links) / count,
            match.dice,
            match.agreement == Agreement.WHOLE,
            [Example(link.pair, span(link, 0), span(link, 1)) for link in match.links],
        )
        for match in sorted(group, key=lambda m: (-len(m.links), -m.agreement, -m.dice, m.target))
    ]
    text = spelled([link for match in group for link in match.links], 0)
    return Term(text, count, translations, [Example(k.pair, span(k, 0), None) for k in alone])


def _rank(term: Term) -> tuple[float, str]:
    best = term.translations[0]
    return -len(best.examples) * best.dice, term.text
