"""Makes a whole entry from a headword and its English, by analogy with the shipped entries."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeVar

from dprolog import Store
from dprolog.terms import read_term
from kemts.lexicon.clauses import from_clause
from kemts.lexicon.entries import (
    PARTS_OF_SPEECH,
    PREDICATES,
    Entry,
    EntryError,
    Slot,
    Template,
    parse_entry,
    possible_conjugations,
)
from kemts.lexicon.user import pattern, senses, unconditional
from kemts.text.characters import has_korean, normalise

Value = TypeVar("Value", bound=Hashable)

_OTHER_NAMES = {
    "noun": "n 명사",
    "name": "proper propn 고유명사",
    "verb": "v 동사",
    "adj": "a adjective 형용사",
    "adv": "adverb 부사",
    "intj": "interjection 감탄사",
    "det": "determiner 관형사",
    "pron": "pronoun 대명사",
    "num": "numeral 수사",
}
_WIDEST_CLASS = {"verb": "action", "adj": "quality", "adv": "manner", "intj": "exclamation"}
_PREPOSITION_SLOTS = {
    **dict.fromkeys(("on", "in", "at", "to", "against"), "에"),
    **dict.fromkeys(("as", "into"), "로"),
    **dict.fromkeys(("for", "about", "of", "after"), "obj"),
    "with": "와",
    "from": "에서",
    "than": "보다",
}
# What is true of the English word, whichever Korean word it translates.
_ENGLISH_FEATURES = ("mass", "plural", "the", "bare", "prep", "of", "mod", "people", "adv")


@dataclass(frozen=True)
class Draft:
    """What a user gives. Whatever is empty is derived."""

    headword: str
    part_of_speech: str
    english: str
    semantic_class: str = ""
    features: str = ""
    intransitive: bool = False


def part_of_speech_named(name: str) -> str:
    wanted = name.strip().lower().removesuffix(".").removesuffix(" noun")
    for part in PARTS_OF_SPEECH:
        if wanted in (part, *_OTHER_NAMES.get(part, "").split()):
            return part
    raise EntryError(f"unknown part of speech '{name}': use {', '.join(PARTS_OF_SPEECH)}")


class Deriver:
    """Completes drafts. It reads only the shipped entries, so a draft always gives one entry."""

    def __init__(self, shipped: Store, classes: Container[str]) -> None:
        self._shipped, self._classes = shipped, classes
        self._index = cache(self._make_index)

    def entry(self, draft: Draft) -> Entry:
        headword, english = normalise(draft.headword), normalise(draft.english)
        if not re.search("[가-힣]", headword):
            raise EntryError(f"the headword '{headword}' has no Hangul")
        if not english or has_korean(english.partition("$")[0]):
            raise EntryError(f"{headword} needs its English")
        part = part_of_speech_named(draft.part_of_speech or self._guess_part(headword, english))
        english, features = _base_form(english, part, normalise(draft.features))
        if part in PREDICATES and not re.search("[가-힣]다$", headword):
            raise EntryError(f"{headword}: give a verb or an adjective in its form with 다")
        if part in PREDICATES and " " not in headword and "conj=" not in features:
            stem = headword[:-1]
            if len(possible_conjugations(stem)) > 1:
                features += f"; conj={self.conjugation(stem, part)}"
        cells = (headword, part, english, draft.semantic_class.strip() or "anything", features)
        given = parse_entry("\t".join(cells), self._classes)
        return self._completed(given, draft)

    def conjugation(self, stem: str, part_of_speech: str) -> str:
        """That of the shipped stems that share the longest ending with it."""
        possible = possible_conjugations(stem)
        for start in range(len(stem)):
            votes = [
                entry.features["conj"][0]
                for entry in self.ending_in(stem[start:], part_of_speech)
                if entry.features.get("conj", ("",))[0] in possible
            ]
            if votes:
                return _commonest(votes)
        irregular = possible[0] == "르" or (part_of_speech == "adj" and possible[0] in "ㅂㅎ")
        return possible[0] if irregular else "regular"

    def _completed(self, given: Entry, draft: Draft) -> Entry:
        part = given.part_of_speech
        same_word = [
            sense.entry
            for sense in senses(self._shipped, given.headword)
            if (sense.entry.part_of_speech, sense.entry.english) == (part, given.english)
        ]
        alike = same_word[:1] or self.meaning(given.english, part)
        entry = given
        if same_word:
            model = unconditional(same_word[0])
            features = model.features | given.features
            entry = replace(entry, synonyms=given.synonyms or model.synonyms, features=features)
        elif alike and not draft.features:
            habits = _commonest(
                tuple(item for item in each.features.items() if item[0] in _ENGLISH_FEATURES)
                for each in alike
            )
            entry = replace(entry, features=dict(habits) | given.features)
        if not draft.semantic_class.strip():
            entry = replace(entry, semantic_class=self._class(given, alike))
        has_frame = any(isinstance(item, Slot) for item in given.template)
        if part in PREDICATES and not has_frame and not draft.intransitive:
            frame = unconditional(same_word[0]).template if same_word else self._frame(given, alike)
            entry = replace(entry, template=frame)
        return entry

    def _class(self, entry: Entry, alike: list[Entry]) -> str:
        part = entry.part_of_speech
        head = entry.english.split()[-1 if part in ("noun", "name") else 0]
        models = alike or self.meaning(head.lower(), "noun" if part == "name" else part)
        if not models and part == "noun":  # a compound is a kind of its last part
            endings = (entry.key[start:] for start in range(1, len(entry.key) - 1))
            found = (s.entry for ending in endings for s in senses(self._shipped, ending))
            models = [each for each in found if each.part_of_speech == part][:1]
        if models:
            return _commonest(model.semantic_class for model in models)
        return _WIDEST_CLASS.get(part, "anything")

    def _frame(self, entry: Entry, alike: list[Entry]) -> Template:
        """That of the entries with the same English, or else what the English itself suggests."""
        *words, last = entry.template
        if words and isinstance(last, str) and last in _PREPOSITION_SLOTS and not alike:
            marker = _PREPOSITION_SLOTS[last]
            if marker == "obj" and entry.part_of_speech == "adj":
                marker = "에"
            return (*words, Slot(marker, (last,)))
        frames = [unconditional(each).template for each in alike if " " not in each.headword]
        transitive = [f for f in frames if any(getattr(i, "marker", "") == "obj" for i in f)]
        if entry.part_of_speech == "adj":
            return entry.template
        if re.search("[을를] |[되지]다$", entry.headword) or entry.template[0] == "be":
            return entry.template
        if frames:
            return _commonest(transitive or frames)
        return (*entry.template, Slot("obj"))

    def _guess_part(self, headword: str, english: str) -> str:
        if english[0].isupper() and not english.isupper():
            return "name"
        parts = [p for p in ("noun", "verb", "adj", "adv") for _ in self.meaning(english, p)]
        known = [sense.entry.part_of_speech for sense in senses(self._shipped, headword)]
        if known:
            return next((part for part in known if part in parts), known[0])
        if not headword.endswith("다") or len(headword) == 1:
            return "adv" if english.endswith("ly") and headword[-1] in "히이게로" else "noun"
        if predicates := [part for part in parts if part in PREDICATES]:
            return _commonest(predicates)
        if re.search("(스럽|롭|답)다$", headword) or re.search(
            "^be |(ous|ful|less|ive|ble|ish|al|ic)$", english
        ):
            return "adj"
        return "noun" if parts and not headword.endswith("하다") else "verb"

    def meaning(self, english: str, part_of_speech: str) -> list[Entry]:
        """The shipped entries that have just this English."""
        word = re.findall(r"[\w-]+", english)[:1]
        texts = self._index(part_of_speech)[0].get(word[0], []) if word else []
        entries = (from_clause(read_term(text)) for text in texts)
        return [entry for entry in entries if entry.english == english]

    def ending_in(self, ending: str, part_of_speech: str) -> list[Entry]:
        texts = self._index(part_of_speech)[1].get(ending[-1], [])
        entries = (from_clause(read_term(text)) for text in texts)
        return [entry for entry in entries if entry.key.endswith(ending)]

    def _make_index(self, part: str) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        """Clauses by their first English word and by their last syllable, still unparsed."""
        by_word, by_syllable = defaultdict(list), defaultdict(list)
        start = re.compile(rf"entry\('?(.+?)'?,{part},\['?([\w-]+)")
        for text in self._shipped.query_text(pattern(None, part)):
            if found := start.match(text):
                by_word[found[2]].append(text)
                by_syllable[found[1][-1]].append(text)
        return by_word, by_syllable


def _base_form(english: str, part_of_speech: str, features: str) -> tuple[str, str]:
    """The English without the to, be or article that a paper dictionary would give it."""
    if part_of_speech in ("noun", "name") and english.startswith("the "):
        return english.removeprefix("the "), f"{features}; the"
    needless = {"verb": "to ", "adj": "(?:to )?be ", "noun": "an? "}.get(part_of_speech)
    return re.sub(f"(^|, ){needless}", r"\1", english) if needless else english, features


def _commonest(values: Iterable[Value]) -> Value:
    return Counter(values).most_common(1)[0][0]
