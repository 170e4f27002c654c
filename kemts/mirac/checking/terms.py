"""A glossary's terms in a pair of texts. They match by morpheme: 의자 is not in 피의자."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from kemts.formats.glossaries import Term
from kemts.mirac.checking.report import Span
from kemts.mirac.words import reader

_WORD = re.compile(r"[^\W_]+[+#]*")
_LIGHT_VERB = re.compile("(?<=..)(?:하다|되다)$|(?<=.)다$")
_ARTICLE = re.compile("^(?:the|an?|to|der|die|das) (?=.)")
_GERMAN_ENDINGS = ("", "s", "es", "e", "en", "n", "er", "em")
_SHORTEST_IN_COMPOUND = 4


@dataclass(frozen=True)
class Use:
    """A term of the source, its allowed translations, and where one of them is, if anywhere."""

    source: Span
    allowed: tuple[str, ...]
    target: tuple[Span, ...]


class Terms:
    """Each term may have several translations. A longer term hides those that are in it."""

    def __init__(self, terms: Iterable[Term], languages: tuple[str, str]) -> None:
        self._languages = languages
        self._allowed: dict[str, list[str]] = defaultdict(list)
        for term in terms:
            self._allowed[term.source].append(term.target)
        self._by_key: dict[str, list[str]] = defaultdict(list)
        for source in self._allowed:
            self._by_key[_key(source, languages[0])].append(source)

    def uses(self, source: str, target: str) -> list[Use]:
        language, other = self._languages
        candidates = {t for key in _keys(source, language) for t in self._by_key.get(key, ())}
        found = [(span, t) for t in sorted(candidates) for span in places(t, source, language)]
        uses: list[Use] = []
        for (start, end), term in sorted(found, key=lambda each: each[0][0] - each[0][1]):
            if not any(start < use.source[1] and use.source[0] < end for use in uses):
                allowed = tuple(dict.fromkeys(self._allowed[term]))
                spans = (s for each in allowed for s in places(each, target, other, loosely=True))
                uses.append(Use((start, end), allowed, tuple(spans)))
        return sorted(uses, key=lambda use: use.source)


def places(term: str, text: str, language: str, *, loosely: bool = False) -> Iterator[Span]:
    """Where the term is, in any inflection. `loosely` also takes it inside a German compound."""
    if language in ("ko", "th"):
        return _by_morpheme(term, text, language)
    return _by_word(term, text, language, loosely)


def _key(term: str, language: str) -> str:
    """Something of the term that `_keys` finds in every text that has it."""
    if language in ("ko", "th"):
        return _initial(term[0].casefold())
    words = _WORD.findall(_ARTICLE.sub("", term))
    return _lemma(words[0], language)[:3] if words else ""


def _keys(text: str, language: str) -> set[str]:
    if language in ("ko", "th"):
        return set(map(_initial, text.casefold()))
    return {"", *(form[:3] for word in _WORD.findall(text) for form in _forms(word, language))}


def _initial(letter: str) -> str:
    """A syllable without its last consonant, which conjugation changes."""
    return chr(ord(letter) - (ord(letter) - ord("가")) % 28) if "가" <= letter <= "힣" else letter


def _by_morpheme(term: str, text: str, language: str) -> Iterator[Span]:
    wanted = term.replace(" ", "").casefold()
    stem = _LIGHT_VERB.sub("", wanted) if language == "ko" else wanted
    is_native_verb = stem != wanted and not wanted.endswith(("하다", "되다"))
    if not is_native_verb:
        spaced = re.compile(" ?".join(map(re.escape, stem)), re.IGNORECASE)
        for found in spaced.finditer(text):
            words = _words(text, language)
            cuts = any(start < at < end for _, start, end in words for at in found.span())
            has_word = any(found.start() < end and start < found.end() for _, start, end in words)
            if has_word and not cuts:
                yield found.span()
        return
    words = _words(text, language)
    for last, (lemma, _, end) in enumerate(words):
        for _, start, _ in words[max(last - 3, 0) : last + 1]:
            before = text[start : words[last][1]].replace(" ", "")
            if wanted in (before + lemma, re.sub("[을를이가]$", "", before) + lemma):
                yield start, end


@lru_cache(8)
def _words(text: str, language: str) -> list[tuple[str, int, int]]:
    return [(word.lemma, word.start, word.end) for word in _reader(language)(text)]


_reader = cache(reader)


def _by_word(term: str, text: str, language: str, loosely: bool) -> Iterator[Span]:
    wanted, words = _WORD.findall(_ARTICLE.sub("", term)), list(_WORD.finditer(text))
    for at in range(len(words) - len(wanted) + 1 if wanted else 0):
        run = words[at : at + len(wanted)]
        if all(
            _same(own, word[0], language, loosely) for own, word in zip(wanted, run, strict=True)
        ):
            yield run[0].start(), run[-1].end()


def _same(wanted: str, word: str, language: str, loosely: bool) -> bool:
    if wanted.isupper() and not loosely:
        return word in (wanted, wanted + "s")  # IT is not "it"
    own = wanted.casefold()
    if own in _forms(word, language) or _lemma(wanted, language) == word.casefold():
        return True
    long_enough = language == "de" and len(own) >= _SHORTEST_IN_COMPOUND
    return long_enough and (
        (loosely and own in word.casefold())
        or _lemma(wanted, language) == _lemma(word, language)
        or any(word.casefold() == own + ending for ending in _GERMAN_ENDINGS)
    )


def _forms(word: str, language: str) -> set[str]:
    plain = word.casefold()
    if language != "en":
        return {plain, _lemma(word, language)}
    stems = {plain.removesuffix(end) for end in ("s", "es", "ed", "d", "ing")}
    return {plain, _lemma(word, language), *(stem for stem in stems if len(stem) > 2)}


@lru_cache(1 << 15)
def _lemma(word: str, language: str) -> str:
    from simplemma import lemmatize

    return lemmatize(word if language == "de" else word.lower(), language).casefold()
