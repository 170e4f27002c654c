"""Korean words: the grammar's morphemes, joined where the lexicon has them as one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dprolog.terms import Compound, Var
from kemts import engine
from kemts.dictionary import current_carrier, open_dictionary
from kemts.lexicon.clauses import from_clause
from kemts.mirac.words.english import gloss_keys
from kemts.mirac.words.model import Kind, Word, number_keys
from kemts.relations.sounds import shapes
from kemts.text.sentences import split_sentences

_NOUNS = ("NNG", "NNP", "XR", "XPN", "SH")
_PREDICATES = ("VV", "VA")
_OTHERS = {"MAG": ("adv",), "NNB": ("counter",), "NR": ("num",), "MM": ("num", "det")}
_NOUN_PARTS = ("noun", "name", "prefix", "suffix")
_INFLECTING_SUFFIXES = ("들", "적", "님", "씨", "쯤", "께", "여", "간", "상", "째", "짜리", "끼리")
_FORMS = ("mod", "적", "people", "adv")
_LONGEST_ENTRY = 4


class _Morpheme(NamedTuple):
    form: str
    tag: str
    guessed: bool
    start: int
    end: int


class KoreanReader:
    def __init__(self) -> None:
        self._store = open_dictionary(readonly=True)
        self._entries: dict[str, dict[str, frozenset[str]]] = {}

    def __call__(self, text: str) -> list[Word]:
        words: list[Word] = []
        phrase = 0
        for place, morphemes in enumerate(_morphemes(text)):
            at = 0
            while at < len(morphemes):
                size, lemma, kind, keys = self._next_word(morphemes[at:])
                first, last = morphemes[at], morphemes[at + size - 1]
                if kind:
                    words.append(Word(lemma, first.start, last.end, kind, keys, place, phrase))
                if kind not in ("noun", "name") and not _keeps_phrase(first):
                    phrase += 1
                at += size
        return self._with_phrases(words)

    def _next_word(self, rest: Sequence[_Morpheme]) -> tuple[int, str, Kind | None, frozenset[str]]:
        """How many morphemes the next word takes, and what it is. A function word has no kind."""
        form, tag = rest[0].form, rest[0].tag
        if tag in _NOUNS:
            return self._noun(rest)
        if tag == "SN":
            return 1, form, "number", number_keys(form)
        if tag == "SL":
            return 1, form.lower(), "name", gloss_keys([form])
        if tag in _PREDICATES:
            return 1, form + "다", "verb", self._keys(form, ("verb", "adj"))
        keys = self._keys(form, _OTHERS[tag]) if tag in _OTHERS else frozenset()
        return 1, form, "other" if keys else None, keys

    def _noun(self, rest: Sequence[_Morpheme]) -> tuple[int, str, Kind, frozenset[str]]:
        run = [rest[0]]
        for morpheme in rest[1:]:
            is_suffix = morpheme.tag == "XSN" and morpheme.form not in _INFLECTING_SUFFIXES
            if not is_suffix and morpheme.tag not in _NOUNS:
                break
            run.append(morpheme)
        if not any(morpheme.guessed or len(morpheme.form) == 1 for morpheme in run):
            # Known nouns are words of their own, unless the lexicon has them together.
            sizes = range(min(len(run), _LONGEST_ENTRY), 1, -1)
            run = run[: next((n for n in sizes if self._keys(_joined(run[:n]), _NOUN_PARTS)), 1)]
        lemma = _joined(run)
        keys = self._keys(lemma, _NOUN_PARTS)
        known = bool(keys)
        if not known:
            keys = keys.union(*(self._keys(m.form, _NOUN_PARTS) for m in run if len(m.form) > 1))
        following = rest[len(run)] if len(run) < len(rest) else None
        if following and following.tag in ("XSV", "XSA", "XSN"):
            for suffix in (following.form, "하"):
                keys |= self._keys(lemma + suffix, ("verb", "adj", "noun"))
        is_name = any(morpheme.tag == "NNP" or morpheme.guessed for morpheme in run)
        if is_name or not keys:
            skeleton = shapes.skeleton(shapes.of_hangul(lemma))
            keys |= {"♪" + skeleton} if len(skeleton) > 1 + known else set()
        return len(run), lemma, "name" if is_name else "noun", keys

    def _with_phrases(self, words: list[Word]) -> list[Word]:
        """Both words of a term that the lexicon has (지구 온난화) take its English too."""
        for at in range(len(words) - 1):
            first, second = words[at : at + 2]
            is_phrase = first.phrase == second.phrase and second.kind in ("noun", "name")
            if is_phrase and (keys := self._keys(first.lemma + second.lemma, _NOUN_PARTS)):
                words[at : at + 2] = (w._replace(keys=w.keys | keys) for w in (first, second))
        return words

    def _keys(self, key: str, parts: Sequence[str]) -> frozenset[str]:
        if key not in self._entries:
            found: dict[str, frozenset[str]] = {}
            pattern = Compound("entry", (key, Var(), Var(), Var(), Var()))
            for entry in map(from_clause, self._store.query(pattern)):
                forms = (value for name in _FORMS for value in entry.features.get(name, ()))
                keys = gloss_keys([entry.english, *entry.synonyms, *forms])
                found[entry.part_of_speech] = keys | found.get(entry.part_of_speech, frozenset())
            self._entries[key] = found
        return frozenset().union(*(self._entries[key].get(part, ()) for part in parts))


def _joined(morphemes: Sequence[_Morpheme]) -> str:
    return "".join(morpheme.form for morpheme in morphemes)


def _keeps_phrase(morpheme: _Morpheme) -> bool:
    """협상의 결과 and 경제적 효과 are terms, like 협상 결과."""
    return morpheme.tag in ("JKG", "XSN") or morpheme.form == "-"


def _morphemes(text: str) -> Iterator[list[_Morpheme]]:
    """The morphemes of each space-separated word, with their places in the text."""
    at = 0
    for sentence in split_sentences(text):
        at = max(at, text.find(sentence.text, at))
        try:
            reply, _ = engine.translate_sentence(
                current_carrier(), sentence.text, "[ask(morphemes)]", "[]"
            )
            rows = reply["answer"]
        except engine.GrammarError:
            rows = [[[word, "NNP", ["guessed"]]] for word in sentence.text.split()]
        for word, row in zip(re.finditer(r"\S+", sentence.text), rows, strict=False):
            yield list(_placed(row, word[0], at + word.start()))
        at += len(sentence.text)


def _placed(row: Sequence[Sequence[str]], word: str, offset: int) -> Iterator[_Morpheme]:
    """A morpheme that conjugation has changed is given as many syllables as it has itself."""
    at = 0
    for form, tag, notes in row:
        found = word.find(form, at)
        start = found if found >= 0 else at
        end = min(start + len(form), len(word))
        yield _Morpheme(form, tag, "guessed" in notes, offset + start, offset + end)
        at = end if found >= 0 else at
