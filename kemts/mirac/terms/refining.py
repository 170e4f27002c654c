"""From the matches that mining finds to the ones that a glossary can have.

A match that is a piece of a longer term is completed. One that the counts cannot tell from chance
is dropped. Then a term's remaining occurrences are searched for translations that were used once.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from kemts.mirac.terms.agreement import Agreement, agreement
from kemts.mirac.terms.mining import Couple, Link, Match, Unit
from kemts.mirac.words import Word
from kemts.mirac.words.model import keys_of

Sentences = Sequence[tuple[Sequence[Word], Sequence[Word]]]
Place = tuple[int, int, int]
"""A side, a pair and a word."""

_LONGEST_TERM = 5
_NEARLY_ALWAYS = 0.75
_LEAST_SHARE = 0.15  # of a term's pairs, for its first translation
_SURE_DICE = {2: 1.0, 3: 0.7}  # by the number of pairs
_SURE_DICE_OF_MANY = 0.5
_SURE_DICE_OF_PART = 0.7
_EXCLUSIVE = 0.6  # a second translation is seldom seen without the term


def refined(
    matches: Sequence[Match], sentences: Sentences, least: int
) -> Iterator[tuple[list[Match], list[Link]]]:
    """Each term's matches, and its occurrences that have no translation."""
    text = _Text(sentences, matches)
    merged: dict[Couple, Match] = {}
    for match in (text.completed(match, least) for match in matches):
        earlier = merged.get((match.source, match.target))
        links = {link.pair: link for link in (*match.links, *(earlier.links if earlier else ()))}
        merged[match.source, match.target] = replace(match, links=sorted(links.values()))
    groups: defaultdict[Unit, list[Match]] = defaultdict(list)
    for match in merged.values():
        groups[match.source].append(match)
    kept = {unit: sure for unit, group in groups.items() if (sure := text.sure(group))}
    taken = {place for group in kept.values() for match in group for place in _places(match)}
    for unit, group in kept.items():
        linked = {link.pair for match in group for link in match.links}
        rest = [link for link in text.occurrences(unit, taken) if link.pair not in linked]
        if max(len(match.links) for match in group) >= _LEAST_SHARE * (len(linked) + len(rest)):
            yield text.with_rare(group, rest, taken)


def _places(match: Match) -> Iterator[Place]:
    for link in match.links:
        yield from ((side, link.pair, at) for side in (0, 1) for at in link.side(side))


class _Text:
    def __init__(self, sentences: Sentences, matches: Sequence[Match]) -> None:
        self._sentences = sentences
        self._claims = {place: match.agreement for match in matches for place in _places(match)}
        self._pairs: defaultdict[tuple[int, str], set[int]] = defaultdict(set)
        for pair, sides in enumerate(sentences):
            for side, words in enumerate(sides):
                for word in words:
                    self._pairs[side, word.lemma].add(pair)

    def completed(self, match: Match, least: int) -> Match:
        """With the neighbours that nearly always go with it: Myung-bak becomes Lee Myung-bak."""
        while match.agreement != Agreement.WHOLE:
            longer = (self._longer(match, side, step) for side in (0, 1) for step in (-1, 1))
            links = max(longer, key=len)
            if len(links) < max(least, _NEARLY_ALWAYS * len(match.links)):
                break
            ours, theirs = self._words(links[0], 0), self._words(links[0], 1)
            source, target = (tuple(word.lemma for word in words) for words in (ours, theirs))
            counts = len(self._having(0, source)), len(self._having(1, target))
            dice = 2 * len(links) / sum(counts)
            match = Match(source, target, counts[0], dice, agreement(ours, theirs), links)
        return match

    def sure(self, group: Sequence[Match]) -> list[Match]:
        """Those of one term's matches that are not chance, if the commonest is not."""
        first, *others = sorted(group, key=lambda match: (-len(match.links), -match.agreement))
        if not self._is_sure(first):
            return self.sure(others) if others else []
        return [first, *filter(self._is_sure_variant, others)]

    def occurrences(self, unit: Unit, taken: set[Place]) -> Iterator[Link]:
        """The first in each pair that is not a part of something else."""
        for pair in sorted(self._having(0, unit)):
            words = self._sentences[pair][0]
            runs = self._free_runs(0, pair, len(unit), taken)
            if run := next((r for r in runs if tuple(words[at].lemma for at in r) == unit), None):
                yield Link(pair, run, ())

    def with_rare(
        self, group: Sequence[Match], rest: Sequence[Link], taken: set[Place]
    ) -> tuple[list[Match], list[Link]]:
        """The matches, with what the dictionary can tell in the `rest`; and what is then left."""
        matches, left = {match.target: match for match in group}, []
        for link in rest:
            sizes = range(len(link.source) + 1, 0, -1)
            runs = (run for size in sizes for run in self._free_runs(1, link.pair, size, taken))
            found = next(filter(self._is_whole, (link._replace(target=run) for run in runs)), None)
            if found is None:
                left.append(link)
                continue
            target = tuple(word.lemma for word in self._words(found, 1))
            links = sorted([found, *(matches[target].links if target in matches else ())])
            dice = 2 * len(links) / (group[0].count + len(self._having(1, target)))
            matches[target] = Match(
                group[0].source, target, group[0].count, dice, Agreement.WHOLE, links
            )
        return list(matches.values()), left

    def _longer(self, match: Match, side: int, step: int) -> list[Link]:
        """The most links that have one and the same word on that hand, with that word."""
        found: defaultdict[str, list[Link]] = defaultdict(list)
        for link in match.links:
            words, run = self._sentences[link.pair][side], link.side(side)
            edge = run[0 if step < 0 else -1]
            at = edge + step
            if len(run) == _LONGEST_TERM or not 0 <= at < len(words):
                continue
            word, claim = words[at], self._claims.get((side, link.pair, at))
            if word.phrase != words[edge].phrase or word.kind not in ("noun", "name"):
                continue
            belongs = any(word.keys & other.keys for other in self._words(link, 1 - side))
            touches = abs(word.place - words[edge].place) <= 1
            is_bound = len(match.links) >= _NEARLY_ALWAYS * len(self._pairs[side, word.lemma])
            is_free = claim is None and touches and match.agreement != Agreement.SOUND
            if (belongs and claim != Agreement.WHOLE) or (is_free and is_bound):
                longer = tuple(sorted((*run, at)))
                sides = (link.source, longer) if side else (longer, link.target)
                found[word.lemma].append(Link(link.pair, *sides))
        return max(found.values(), key=len, default=[])

    def _is_sure(self, match: Match) -> bool:
        if match.agreement == Agreement.WHOLE:
            return True
        if match.agreement == Agreement.SOUND:
            return match.dice >= _SURE_DICE_OF_MANY
        needed = _SURE_DICE.get(max(len(match.links), 2), _SURE_DICE_OF_MANY)
        if match.agreement == Agreement.PART:
            needed = max(needed, _SURE_DICE_OF_PART)
        if match.agreement == Agreement.NONE and self._is_listed(match):
            is_phrase = len(match.source) + len(match.target) > 2
            if len(match.links) <= 2 and not (is_phrase and self._are_unrelated(match.links)):
                return False
            needed = max(needed, _SURE_DICE_OF_PART)
        return match.dice >= needed and not self._has_rival(match)

    def _are_unrelated(self, links: Sequence[Link]) -> bool:
        """Two sentences on one subject share words that do not translate each other."""
        for side in (0, 1):
            each = [{word.lemma for word in self._sentences[link.pair][side]} for link in links]
            others = set.intersection(*each) - {word.lemma for word in self._words(links[0], side)}
            if len(others) > 1:
                return False
        return True

    def _is_listed(self, match: Match) -> bool:
        """Whether the dictionary has another translation, which it takes more to overrule."""
        words = (word for side in (0, 1) for word in self._words(match.links[0], side))
        glosses = [word.glosses for word in words if word.glosses]
        return bool(glosses) and all(
            any(key[0] not in "♪~" for key in keys_of(each)) for each in glosses
        )

    def _is_sure_variant(self, match: Match) -> bool:
        is_exclusive = len(match.links) >= _EXCLUSIVE * len(self._having(1, match.target))
        return match.agreement == Agreement.WHOLE or (is_exclusive and not self._has_rival(match))

    def _has_rival(self, match: Match) -> bool:
        """Whether another word, which nothing explains, would do as well on either side."""
        for side, unit in enumerate((match.source, match.target)):
            seen: Counter[str] = Counter()
            for link in match.links:
                words = enumerate(self._sentences[link.pair][side])
                seen.update(
                    {
                        word.lemma
                        for at, word in words
                        if word.kind in ("noun", "name")
                        and word.lemma not in unit
                        and not self._claims.get((side, link.pair, at))
                    }
                )
            own = len(self._having(side, unit))
            everywhere = (lemma for lemma, count in seen.items() if count == len(match.links))
            if any(len(self._pairs[side, lemma]) <= own for lemma in everywhere):
                return True
        return False

    def _is_whole(self, link: Link) -> bool:
        agreed = agreement(self._words(link, 0), self._words(link, 1), sounds=False)
        return agreed == Agreement.WHOLE

    def _free_runs(
        self, side: int, pair: int, size: int, taken: set[Place]
    ) -> Iterator[tuple[int, ...]]:
        words = self._sentences[pair][side]
        for start in range(len(words) - size + 1):
            run = tuple(range(start, start + size))
            is_phrase = words[start].phrase == words[run[-1]].phrase
            if is_phrase and all((side, pair, at) not in taken for at in run):
                yield run

    def _having(self, side: int, unit: Unit) -> set[int]:
        """The pairs that have all of its words."""
        return set.intersection(*(self._pairs[side, lemma] for lemma in unit))

    def _words(self, link: Link, side: int) -> list[Word]:
        return [self._sentences[link.pair][side][at] for at in link.side(side)]
