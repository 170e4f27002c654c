"""What English analysis asks of a tagger, and the lexicon's index of phrases."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term, read_term
from dprolog.terms.canonical import atom

_PHRASE = re.compile(r"en_th\(('(?:[^'\\ ]|\\.|'')+ (?:[^'\\]|\\.|'')*'),(\w+),")


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    return {("english_readings", 2): _readings, ("english_phrase", 3): _Phrases(store).opened_by}


def _readings(text: Term, _answer: Term) -> Iterator[str]:
    """`text` has `word tag tag …` for each word, with `|` between words.

    The answer has for each word a list of reading(Cost, Tag, Lemma), the tagger's choice first.
    """
    from kemts.relations.english.tagger import readings

    if not isinstance(text, str):
        raise TypeError("english_readings/2 needs an atom")
    asked = [word.split(" ") for word in text.split("|")]
    found = (
        ",".join(f"reading({cost},{atom(tag)},{atom(lemma)})" for cost, tag, lemma in each)
        for each in readings([(word, tags) for word, *tags in asked])
    )
    yield f"english_readings({atom(text)},[[{'],['.join(found)}]])"


class _Phrases:
    """The headwords of several words, by their first word in lower case."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._version = ""
        self._index: dict[str, dict[tuple[str, str], None]] = {}

    def opened_by(self, first: Term, _headword: Term, _part: Term) -> Iterator[str]:
        if not isinstance(first, str):
            raise TypeError("english_phrase/3 needs a word")
        if self._version != self._store.version:
            self._version, self._index = self._store.version, defaultdict(dict)
            for clause in self._store.query_text("en_th(_,_,_,_,_)"):
                if found := _PHRASE.match(clause):
                    quoted = found[1]
                    headword = str(read_term(quoted)) if "'" in quoted[1:-1] else quoted[1:-1]
                    self._index[headword.split()[0].lower()][quoted, found[2]] = None
        for headword, part in self._index.get(first, ()):
            yield f"english_phrase({atom(first)},{headword},{part})"
