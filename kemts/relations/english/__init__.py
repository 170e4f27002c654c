"""What English analysis asks of a tagger, and the lexicon's index of phrases."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term, read_term
from dprolog.terms.canonical import atom

_SENSE = re.compile(r"en_th\(('(?:[^'\\]|\\.|'')*'|[^,]*),(\w+),")


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    headwords = _Headwords(store)
    return {("english_readings", 2): headwords.readings, ("english_phrase", 3): headwords.phrases}


class _Headwords:
    """An index of the English-Thai lexicon, made when first asked for."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._version = ""
        self._phrases: dict[str, dict[tuple[str, str], None]] = {}
        self._parts: dict[str, list[str]] = {}

    def readings(self, text: Term, _answer: Term) -> Iterator[str]:
        """`text` has `word tag tag …` for each word, with `|` between words.

        The answer has for each word a list of reading(Cost, Tag, Lemma), the best first.
        """
        from kemts.relations.english.tagger import readings

        if not isinstance(text, str):
            raise TypeError("english_readings/2 needs an atom")
        self._refresh()
        asked = [word.split(" ") for word in text.split("|")]
        found = (
            ",".join(f"reading({cost},{atom(tag)},{atom(lemma)})" for cost, tag, lemma in each)
            for each in readings([(word, tags) for word, *tags in asked], self._parts)
        )
        yield f"english_readings({atom(text)},[[{'],['.join(found)}]])"

    def phrases(self, first: Term, _headword: Term, _part: Term) -> Iterator[str]:
        """The headwords of several words whose first word, in lower case, is this."""
        if not isinstance(first, str):
            raise TypeError("english_phrase/3 needs a word")
        self._refresh()
        for headword, part in self._phrases.get(first, ()):
            yield f"english_phrase({atom(first)},{headword},{part})"

    def _refresh(self) -> None:
        if self._version == self._store.version:
            return
        self._version = self._store.version
        self._phrases, self._parts = defaultdict(dict), defaultdict(list)
        terms: set[str] = set()
        for clause in self._store.query_text("en_th(_,_,_,_,_)"):  # a glossary's come first
            if found := _SENSE.match(clause):
                written, part = found.groups()
                plain = written.strip("'")
                headword = str(read_term(written)) if "'" in plain else plain
                if ",[glossary" in clause:
                    terms.add(headword)
                elif terms and part == "noun" and _hides(headword, terms):
                    continue
                if " " in headword:
                    self._phrases[headword.split()[0].lower()][written, part] = None
                else:
                    self._parts[headword].append(part)


def _hides(phrase: str, terms: set[str]) -> bool:
    """With "computer" in a glossary, "computer science" is read as its two words."""
    words = phrase.split()
    runs = (" ".join(words[i:j]) for j in range(1, len(words) + 1) for i in range(j))
    return phrase not in terms and not terms.isdisjoint(runs)
