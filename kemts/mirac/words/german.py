"""German words: lemmas, the parts of compounds, and spellings that English shares."""

from __future__ import annotations

import re

from simplemma import is_known, lemmatize

from kemts.mirac.words.english import cognate_key, stem, whole_glosses
from kemts.mirac.words.glosses import german_glosses
from kemts.mirac.words.model import (
    LETTERS,
    NUMBER,
    Glosses,
    Kind,
    Word,
    alone,
    compounded,
    keys_of,
    number_keys,
)

_TOKEN = re.compile(rf"{NUMBER}|{LETTERS}+\d*|(?<=\w)-(?=\w)|\S")
_JOINING = {"der", "des", "von", "für", "-"}
_FUNCTION_WORDS = """
ab aber all alle als also am an ander andere ans auch auf aus bei beim bereits bevor bis da dabei
dadurch dafür daher damit dann daran darauf darin darüber das dass davon dazu dein dem den denen
denn der deren des dessen die dies dieser doch dort du durch dürfen ein einige er es etwas euer für
gegen haben hier hinter ich ihm ihn ihnen ihr im in indem ins ja je jede jeder jedoch jener kein
können man mehr mein mich mir mit müssen mögen nach neben nicht noch nur ob obwohl oder ohne schon
sehr sein seit selbst sich sie so sodass solch solcher sollen sondern sowie um und uns unser unter
viel vom von vor wann warum was weil welch welcher wenn wer werden wie wir wo wollen während über zu
zum zur zwischen
"""
_FUNCTION = frozenset(_FUNCTION_WORDS.split())
_LINKS = ("", "s", "es", "n", "en", "e", "er")
_SHORTEST_PART = 3
_LONGEST_COMPOUND = 50


class GermanReader:
    def __init__(self) -> None:
        self._glosses = german_glosses()
        self._known: dict[str, tuple[str, Kind | None, frozenset[str], Glosses]] = {}

    def __call__(self, text: str) -> list[Word]:
        words, phrase, place = [], 0, 0
        for found in _TOKEN.finditer(text):
            token = found[0]
            if token not in self._known:
                self._known[token] = self._analysed(token)
            lemma, kind, keys, glosses = self._known[token]
            if kind:
                words.append(Word(lemma, *found.span(), kind, keys, place, phrase, glosses))
            elif token not in _JOINING:
                phrase += 1
            place += token[0].isalnum()
        return words

    def _analysed(self, token: str) -> tuple[str, Kind | None, frozenset[str], Glosses]:
        if token[0].isdecimal():
            return token, "number", number_keys(token), frozenset()
        if not token[0].isalpha() or len(token) < 2:
            return token, None, frozenset(), frozenset()
        lemma = lemmatize(token, "de").lower()
        if {lemma, token.lower()} & _FUNCTION and not token.isupper():
            return lemma, None, frozenset(), frozenset()
        forms = (lemma, token.lower(), lemmatize(token.lower(), "de").lower())
        listed = [form for form in forms if form in self._glosses]
        parts = listed or self._parts(lemma)
        each = [whole_glosses(self._glosses.get(p, ())) | alone([cognate_key(p)]) for p in parts]
        glosses = frozenset().union(*each) if listed else compounded(each)
        glosses |= alone([stem(token)] if parts else [stem(token), cognate_key(lemma)])
        keys = keys_of(glosses.union(*each)) | {cognate_key(token), cognate_key(lemma)}
        is_name = token[0].isupper() and not parts and not is_known(token, "de")
        return lemma, "name" if is_name else "noun", keys, glosses

    def _parts(self, word: str) -> list[str]:
        """The longest known end of a compound, and the known words before it."""
        if len(word) > _LONGEST_COMPOUND:
            return []
        for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART):
            head = word[cut:]
            if head in self._glosses or (len(head) > 4 and is_known(head.capitalize(), "de")):
                stems = [word[:cut].removesuffix(link) for link in _LINKS]
                forms = (each + end for each in stems for end in ("", "e", "en"))
                known = next((form for form in forms if form in self._glosses), None)
                return [*([known] if known else self._parts(word[:cut]) or stems[:1]), head]
        return []
