"""Korean words: the grammar's morphemes, joined where the lexicon has them as one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from dprolog.terms import Compound, Var
from kemts.dictionary import open_dictionary
from kemts.lexicon.clauses import from_clause
from kemts.mirac.words.english import whole_glosses
from kemts.mirac.words.model import Glosses, Kind, Word, alone, compounded, keys_of, number_keys
from kemts.mirac.words.morphemes import ByTagger, Morpheme, by_grammar
from kemts.relations.sounds import shapes

_NOUNS = ("NNG", "NNP", "XR", "XPN", "SH")
_PREDICATES = ("VV", "VA")
_OTHERS = {"MAG": ("adv",), "NNB": ("counter",), "NR": ("num",), "MM": ("num", "det")}
_NOUN_PARTS = ("noun", "name", "prefix", "suffix")
_INFLECTING_SUFFIXES = ("들", "적", "님", "씨", "쯤", "께", "여", "간", "상", "째", "짜리", "끼리")
_FORMS = ("mod", "적", "people", "adv")
_LONGEST_ENTRY = 4


class _Found(NamedTuple):
    """A word of `size` morphemes. A function word has no kind. `parts` translate it in part."""

    size: int
    lemma: str
    kind: Kind | None
    glosses: Glosses
    parts: Glosses = frozenset()


class KoreanReader:
    def __init__(self, *, quick: bool = False) -> None:
        self._morphemes = ByTagger(self._is_listed) if quick else by_grammar
        self._store = open_dictionary(readonly=True)
        self._entries: dict[str, dict[str, Glosses]] = {}
        self._shared: dict[_Found, tuple[frozenset[str], Glosses]] = {}  # to keep memory small

    def __call__(self, text: str) -> list[Word]:
        words: list[Word] = []
        phrase = 0
        for place, morphemes in enumerate(self._morphemes(text)):
            at = 0
            while at < len(morphemes):
                found = self._next_word(morphemes[at:])
                span = morphemes[at].start, morphemes[at + found.size - 1].end
                if found.kind:
                    if found not in self._shared:
                        self._shared[found] = keys_of(found.glosses | found.parts), found.glosses
                    keys, glosses = self._shared[found]
                    words.append(Word(found.lemma, *span, found.kind, keys, place, phrase, glosses))
                if found.kind not in ("noun", "name") and not _keeps_phrase(morphemes[at]):
                    phrase += 1
                at += found.size
        return self._with_phrases(words)

    def _next_word(self, rest: Sequence[Morpheme]) -> _Found:
        form, tag = rest[0].form, rest[0].tag
        if tag in _NOUNS:
            return self._noun(rest)
        if tag == "SN":
            return _Found(1, form, "number", alone(number_keys(form)))
        if tag == "SL":
            return _Found(1, form.lower(), "name", whole_glosses([form]))
        if tag in _PREDICATES:
            return _Found(1, form + "다", "verb", self._glosses(form, ("verb", "adj")))
        glosses = self._glosses(form, _OTHERS[tag]) if tag in _OTHERS else frozenset()
        return _Found(1, form, "other" if glosses else None, glosses)

    def _noun(self, rest: Sequence[Morpheme]) -> _Found:
        run = [rest[0]]
        for morpheme in rest[1:]:
            is_suffix = morpheme.tag == "XSN" and morpheme.form not in _INFLECTING_SUFFIXES
            if not is_suffix and morpheme.tag not in _NOUNS:
                break
            run.append(morpheme)
        if not any(morpheme.guessed or len(morpheme.form) == 1 for morpheme in run):
            # Known nouns are words of their own, unless the lexicon has them together.
            sizes = range(min(len(run), _LONGEST_ENTRY), 1, -1)
            run = run[: next((n for n in sizes if self._glosses(_joined(run[:n]))), 1)]
        lemma = _joined(run)
        glosses = listed = self._glosses(lemma)
        parts: Glosses = frozenset()
        if not listed:
            glosses = compounded([self._glosses(morpheme.form) for morpheme in run])
            parts = parts.union(*(self._glosses(m.form) for m in run if len(m.form) > 1))
        following = rest[len(run)] if len(run) < len(rest) else None
        if following and following.tag in ("XSV", "XSA", "XSN"):
            for suffix in (following.form, "하"):
                glosses |= self._glosses(lemma + suffix, ("verb", "adj", "noun"))
        if len(lemma) == 1 and following and following.tag in ("XSV", "XSA"):
            return _Found(1, lemma + "하다", "verb", glosses)  # 말하다 is no term, as 말 might be
        is_name = any(morpheme.tag == "NNP" or morpheme.guessed for morpheme in run)
        if is_name or not (glosses or parts):
            skeleton = shapes.skeleton(shapes.of_hangul(lemma))
            glosses |= alone(["♪" + skeleton] if len(skeleton) > 1 + bool(listed) else ())
        return _Found(len(run), lemma, "name" if is_name else "noun", glosses, parts)

    def _with_phrases(self, words: list[Word]) -> list[Word]:
        """Both words of a term that the lexicon has (지구 온난화) take its English too."""
        for at in range(len(words) - 1):
            first, second = words[at : at + 2]
            is_phrase = first.phrase == second.phrase and second.kind in ("noun", "name")
            if is_phrase and (glosses := self._glosses(first.lemma + second.lemma)):
                words[at : at + 2] = (
                    word._replace(keys=word.keys | keys_of(glosses), glosses=word.glosses | glosses)
                    for word in (first, second)
                )
        return words

    def _is_listed(self, key: str) -> bool:
        self._glosses(key)
        return bool(self._entries[key])

    def _glosses(self, key: str, parts: Sequence[str] = _NOUN_PARTS) -> Glosses:
        if key not in self._entries:
            found: dict[str, Glosses] = {}
            pattern = Compound("entry", (key, Var(), Var(), Var(), Var()))
            for entry in map(from_clause, self._store.query(pattern)):
                forms = (value for name in _FORMS for value in entry.features.get(name, ()))
                glosses = whole_glosses([entry.english, *entry.synonyms, *forms])
                found[entry.part_of_speech] = glosses.union(found.get(entry.part_of_speech, ()))
            self._entries[key] = found
        return frozenset().union(*(self._entries[key].get(part, ()) for part in parts))


def _joined(morphemes: Sequence[Morpheme]) -> str:
    return "".join(morpheme.form for morpheme in morphemes)


def _keeps_phrase(morpheme: Morpheme) -> bool:
    """협상의 결과 and 경제적 효과 are terms, like 협상 결과."""
    return morpheme.tag in ("JKG", "XSN") or morpheme.form == "-"
