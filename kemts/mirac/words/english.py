"""English words: their lemmas, and the stems that the other languages' glosses are reduced to."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from kemts import paths
from kemts.mirac.words.model import NUMBER, Glosses, Kind, Word, folded, number_keys
from kemts.relations.sounds import shapes

_LATIN = "A-Za-zÀ-ÖØ-öø-ɏ"
_TOKEN = re.compile(
    rf"(?:[A-Z]\.){{2,}}|{NUMBER}|(?:O['’](?=[A-Z]))?[{_LATIN}]+\d*|['’](?:s|t|re|ve|ll|d|m)\b|(?<=\w)-(?=\w)|\S"
)
_JOINING = {"of", "the", "for", "on", "-", "'s", "’s"}
_SUFFIX = re.compile(
    "(?<=...)(?:i[sz]ations?|ations?|ically|ments?|ness|ities|ity|ingly|ing|ions?|ally|ical|ance"
    "|ence|ancy|ency|ively|ive|ous|ful|ated?|i[sz]ed?|ist|ism|ant|ent|ial|al|ic|ly|ed|er|or|e|y|s)$"
)
_PLURAL = re.compile("(?<=...[^sui])s$")
_SPELLINGS = (("our$", "or"), ("tre$", "ter"), (r"([^aeiou])\1$", r"\1"))
_COGNATE = str.maketrans({"k": "c", "z": "c", "y": "i", "j": "i", "h": None})
_COGNATE_LENGTH = 5
_UNITS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth"
_TENS = "ten twenty thirty forty fifty sixty seventy eighty ninety"
_MONTHS = "january february march april may june july august september october november december"
_VALUES = {
    word: str(value)
    for words in (f"{_UNITS} sixteen seventeen eighteen nineteen", _ORDINALS, _TENS, _MONTHS)
    for value, word in enumerate(words.split(), 1)
}
_CACHED = 1 << 16


def english_words(text: str) -> list[Word]:
    words, phrase, place, opening = [], 0, 0, True
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token[0].isdecimal():
            words.append(Word(token, *found.span(), "number", number_keys(token), place, phrase))
        elif _is_content(token, opening):
            lemma, kind, keys = _analysed(token, opening)
            words.append(Word(lemma, *found.span(), kind, keys, place, phrase))
        elif token.lower() not in _JOINING:
            phrase += 1
        place += token[0].isalnum()
        opening = token in '.?!:"“' or (opening and not token[0].isalnum())
    return words


def gloss_keys(glosses: Iterable[str]) -> frozenset[str]:
    """The keys of a dictionary's English for a word."""
    tokens = (token for gloss in glosses for token in _TOKEN.findall(gloss))
    return frozenset(key for token in tokens for key in _gloss_token_keys(token))


def whole_glosses(glosses: Iterable[str]) -> Glosses:
    """The same keys, gloss by gloss."""
    return frozenset(keys for gloss in glosses if (keys := gloss_keys([gloss])))


def cognate_key(word: str) -> str:
    """The same for Kommission and commission, or for Physik and physics."""
    plain = folded(word).replace("ph", "f").replace("sch", "s").translate(_COGNATE)
    return "~" + re.sub(r"(.)\1", r"\1", plain)[:_COGNATE_LENGTH]


@lru_cache(_CACHED)
def stem(word: str) -> str:
    """The same for a word's inflections and its plainest derivations: invent, inventions."""
    base = _SUFFIX.sub("", folded(_lemma(word.lower().replace(".", ""))))
    for old, new in _SPELLINGS:
        base = re.sub(old, new, base)
    return base


def _gloss_token_keys(token: str) -> Iterable[str]:
    if token[0].isdecimal():
        return number_keys(token)
    return _plain_keys(token) if _is_content(token, opening=False) else ()


def _plain_keys(token: str) -> set[str]:
    value = _VALUES.get(token.lower())
    return {stem(token), *(number_keys(value) if value else ())}


def _is_content(token: str, opening: bool) -> bool:
    if not re.match(f"[{_LATIN}].", token):
        return False
    lower = token.lower()
    return (
        lower not in _function_words()
        or token in ("US", "WHO", "IT")
        or (token == "May" and not opening)
    )


@lru_cache(_CACHED)
def _analysed(token: str, opening: bool) -> tuple[str, Kind, frozenset[str]]:
    from simplemma import is_known

    plain, lower = token.replace(".", ""), token.lower()
    keys = {*_plain_keys(token), cognate_key(plain)}
    is_name = token[0].isupper() and not (opening and is_known(lower, "en") and token.istitle())
    skeletons = (shapes.skeleton(shape) for shape in shapes.of_spelling(folded(plain)))
    keys |= {"♪" + each for each in skeletons if len(each) >= (2 if is_name else 4)}
    if plain.isupper():
        return plain.lower(), "name", frozenset(keys)
    lemma = _lemma(lower).lower()
    if not is_name and not is_known(lower, "en"):
        lemma = _PLURAL.sub("", lemma)
    return lemma, "name" if is_name else "noun", frozenset(keys)


def _lemma(lower: str) -> str:
    from simplemma import lemmatize

    return lemmatize(lower, "en") if len(lower) > 2 else lower


@cache
def _function_words() -> frozenset[str]:
    path = paths.dictionaries() / "en" / "function_words.tsv"
    return frozenset(path.read_text(encoding="utf-8").splitlines())
