"""What every language's reader gives, and the keys that all of them share."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from itertools import product
from typing import Literal, NamedTuple

Kind = Literal["noun", "name", "verb", "other", "number"]
Glosses = frozenset[frozenset[str]]
"""A word's translations, each as the keys of its own words."""

NUMBER = r"\d+(?:[.,]\d+)*"
LETTERS = r"[^\W\d_]"
_LONGEST_NUMBER = 20
_MOST_GLOSSES = 1000


class Word(NamedTuple):
    """One content word.

    Two words of different languages may be each other's translation if they share a key: the stem
    of an English word, `#` and the digits of a number, `~` and the start of a spelling, or `♪` and
    the consonants of a name. Only words of one `phrase` can make a term together. `place` counts
    function words too. A `verb` is a predicate that no noun is behind, and is never a term.
    A translation is whole if it has all the keys of one of the `glosses`. English words have none.
    """

    lemma: str
    start: int
    end: int
    kind: Kind
    keys: frozenset[str]
    place: int
    phrase: int
    glosses: Glosses = frozenset()


Reader = Callable[[str], list[Word]]


def number_keys(digits: str) -> frozenset[str]:
    """The significant digits, which 1,500, 1.500, 1.5 million and 150만 have in common."""
    plain = "".join(str(unicodedata.digit(c)) for c in digits[:_LONGEST_NUMBER] if c.isdigit())
    return frozenset({"#" + (plain.strip("0") or "0")})


def keys_of(glosses: Glosses) -> frozenset[str]:
    return frozenset().union(*glosses)


def alone(keys: Iterable[str]) -> Glosses:
    """Each key as a whole translation."""
    return frozenset(frozenset({key}) for key in keys)


def compounded(parts: Sequence[Glosses]) -> Glosses:
    """A compound's translations have one of each part's."""
    if not parts or math.prod(map(len, parts)) > _MOST_GLOSSES:
        return frozenset()
    return frozenset(keys_of(frozenset(choice)) for choice in product(*parts))


def folded(word: str) -> str:
    """Lower case, without accents."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", word.casefold()))
