"""Proposes translations and word-choice rules from sentence pairs.

The English that the known words of a sentence account for is set aside, and an unknown word is
matched to what is left, by how often the two occur together.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Any, cast

from dprolog import Store
from kemts.lexicon.entries import PREDICATES, Entry, format_entry
from kemts.lexicon.learning import Proposal, Word
from kemts.lexicon.user import unconditional

LEAST_PAIRS = 2
_LEAST_DICE = 0.4
_LEAST_LIKENESS = 0.7
_LONGEST_TERM = 3
_REACH = 2
_RIVALS_SHOWN = 4
_VAGUE = 5  # a word with more senses than this says little about its neighbour
_ENDINGS = {
    "noun": (("ies", "y"), ("s", ""), ("es", "")),
    "verb": (("ies", "y"), ("ied", "y"), ("s", ""), ("es", "")),
}
_ENDINGS["verb"] += (("ed", "e"), ("ed", ""), ("ing", "e"), ("ing", ""))


@dataclass(frozen=True)
class Pair:
    source: str
    words: Sequence[Word]
    reference: str
    translation: str  # our own


class English:
    """Undoes inflection, with the tables that generation uses."""

    def __init__(self, store: Store) -> None:
        def rows(pattern: str) -> list[Any]:
            return [clause.args for clause in cast(list[Any], store.query(pattern))]

        self.function_words = {word for (word,) in rows("function_word(_)")}
        nouns = rows("plural_ending(_, _)") + rows("irregular_plural(_, _)")
        self._irregular = {
            "verb": {f: base for base, *forms in rows("irregular_verb(_, _, _)") for f in forms},
            "noun": {plural: base for base, plural in nouns},
        }

    def bases(self, word: str, part: str) -> list[str]:
        """What the word could be a form of."""
        found = [word[: -len(old)] + new for old, new in _ENDINGS[part] if word.endswith(old)]
        found += [base[:-1] for base in found if base[-2:] == base[-1:] * 2 and part == "verb"]
        found = [base for base in found if len(base) > 2 and not word.endswith(("ss", "us", "is"))]
        return [self._irregular[part][word]] if word in self._irregular[part] else found

    def base(self, word: str, part: str) -> str:
        from wordfreq import word_frequency

        bases = self.bases(word, part) if part in _ENDINGS else []
        best = max(bases, key=lambda base: word_frequency(base, "en"), default=word)
        return best if word_frequency(best, "en") > word_frequency(word, "en") / 30 else word

    def readings(self, word: str) -> set[str]:
        lower = word.lower()
        return {lower, *self.bases(lower, "noun"), *self.bases(lower, "verb")}

    def content(self, text: str) -> set[str]:
        return {word.lower() for word in _tokens(text)} - self.function_words


def propose_translations(unknown: list[Proposal], pairs: Sequence[Pair], english: English) -> None:
    """Fill in the English of each unknown word for which the pairs give good evidence."""
    spare = [_unexplained(pair, english) for pair in pairs]
    overall = Counter(
        key for runs in spare for key in {_key(term, english) for term in _terms(runs)}
    )
    places = defaultdict(list)
    for place, pair in enumerate(pairs):
        for headword in {word.headword for word in pair.words if not word.senses}:
            places[headword].append(place)
    for proposal in unknown:
        own = places[proposal.headword]
        part = proposal.part_of_speech
        together: Counter[str] = Counter()
        spellings: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for place in own:
            terms = [t for t in _terms(spare[place]) if len(t) == 1 or part in ("noun", "name")]
            together.update(dict.fromkeys((_key(term, english) for term in terms), 1))
            for term in terms:
                spellings[_key(term, english)][" ".join(term)] += 1
        dice = {key: 2 * count / (len(own) + overall[key]) for key, count in together.items()}
        best = max(dice, key=lambda key: (dice[key], key.count(" ")), default="")
        if best and together[best] >= LEAST_PAIRS and dice[best] >= _LEAST_DICE:
            rivals = [key for key in dice if dice[key] == dice[best] and key not in best]
            if rivals:
                wordings = (next(iter(spellings[key])) for key in [best, *rivals][:_RIVALS_SHOWN])
                proposal.note = f"(perhaps {' or '.join(wordings)})"
                continue
            text = max(spellings[best], key=lambda s: (s.islower(), spellings[best][s]))
            proposal.note = f"(in {together[best]} of {len(own)} pairs)"
        elif text := _only_candidate(pairs[own[0]], spare[own[0]]):
            proposal.note = "(from one pair)"
        else:
            continue
        starts = all(pairs[place].reference.startswith(text) for place in own)
        if part in ("noun", "name") and text[0].isupper() and (part == "name" or not starts):
            proposal.part_of_speech, proposal.english = "name", text
        else:
            proposal.part_of_speech = "noun" if part == "name" else part
            *front, last = text.lower().split()
            proposal.english = " ".join([*front, english.base(last, proposal.part_of_speech)])


def propose_choices(pairs: Sequence[Pair], english: English) -> Iterator[Proposal]:
    """Rules for a word whose reference has another of its senses, always beside one neighbour."""
    missed: defaultdict[tuple[str, str, int], list[Pair]] = defaultdict(list)
    votes: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
    senses = {}
    for pair in pairs:
        theirs, ours = (_readings(text, english) for text in (pair.reference, pair.translation))
        for place, word in enumerate(pair.words):
            used = [n for n, s in enumerate(word.senses) if _is_in(s, theirs, english)]
            if len(word.senses) < 2 or not used:
                continue
            senses[word.headword] = word.senses
            nearby = pair.words[max(0, place - _REACH) : place + _REACH + 1]
            telling = (w for w in nearby if w.part_of_speech != "adv" and len(w.senses) <= _VAGUE)
            for neighbour in sorted({other.headword for other in telling} - {word.headword}):
                votes[word.headword, neighbour].add(used[0])
                if 0 not in used and not any(_is_in(word.senses[n], ours, english) for n in used):
                    missed[word.headword, neighbour, used[0]].append(pair)
    rules: defaultdict[tuple[str, int], dict[str, list[Pair]]] = defaultdict(dict)
    for (headword, neighbour, number), found in missed.items():
        if len({p.source for p in found}) >= LEAST_PAIRS and votes[headword, neighbour] == {number}:
            rules[headword, number][neighbour] = found
    for (headword, number), neighbours in rules.items():
        sense = unconditional(senses[headword][number])
        rule = replace(sense, features=sense.features | {"near": tuple(neighbours)})
        _, part, wording, semantic_class, features = format_entry(rule).split("\t")
        examples = {pair.source for found in neighbours.values() for pair in found}
        example = min(sorted(examples), key=len)
        yield Proposal(
            headword, part, example, len(examples), wording, semantic_class, features, "(a choice)"
        )


def _tokens(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+(?:-[^\W\d_]+)*|[^\w\s']|\d+", text)


def _readings(text: str, english: English) -> set[str]:
    return {reading for word in _tokens(text) for reading in english.readings(word)}


def _is_in(sense: Entry, readings: set[str], english: English) -> bool:
    wordings = map(english.content, (sense.english, *sense.synonyms))
    return any(words and words <= readings for words in wordings)


def _unexplained(pair: Pair, english: English) -> list[list[str]]:
    """The runs of content words in the reference that no known word accounts for."""
    explained = english.content(pair.source)  # Latin text
    for sense in (sense for word in pair.words for sense in word.senses):
        forms = (v for name in ("mod", "적", "people") for v in sense.features.get(name, ()))
        explained |= english.content(" ".join([sense.english, *sense.synonyms, *forms]))
    runs: list[list[str]] = [[]]
    for word in _tokens(pair.reference):
        is_content = word[0].isalpha() and word.lower() not in english.function_words
        if is_content and not english.readings(word) & explained:
            runs[-1].append(word)
        elif runs[-1]:
            runs.append([])
    return [run for run in runs if run]


def _terms(runs: list[list[str]]) -> list[list[str]]:
    return [
        run[start : start + size]
        for run in runs
        for size in range(1, _LONGEST_TERM + 1)
        for start in range(len(run) - size + 1)
    ]


def _key(term: list[str], english: English) -> str:
    """The same for all the forms of a term."""
    *front, last = (word.lower() for word in term)
    return " ".join([*front, min(english.readings(last), key=lambda s: (len(s), s)).rstrip("e")])


def _only_candidate(pair: Pair, runs: list[list[str]]) -> str:
    """With one pair to go by: the one term left over for the one unknown word, or the term that
    sounds like the translator's own guess at it."""
    unknown = {word.headword: word for word in pair.words if not word.senses}
    if len(unknown) != 1:
        return ""
    (word,) = unknown.values()
    if len(runs) == 1 and len(runs[0]) <= (1 if word.part_of_speech in PREDICATES else 2):
        return " ".join(runs[0])
    guesses = [token.lower() for token in _tokens(pair.translation) if token[0].isupper()]
    alike = {
        token
        for run in runs
        for token in run
        if token[0].isupper()
        and any(SequenceMatcher(None, token.lower(), g).ratio() >= _LEAST_LIKENESS for g in guesses)
    }
    return alike.pop() if len(alike) == 1 and word.part_of_speech in ("noun", "name") else ""
