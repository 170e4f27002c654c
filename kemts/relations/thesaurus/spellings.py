"""Whether a name, a loanword or a cognate is an English word in another spelling or script."""

from __future__ import annotations

import re
from functools import lru_cache

from kemts.relations.sounds import shapes
from kemts.relations.sounds.matching import percent_apart
from kemts.relations.thesaurus.roots import words_of

_THAI_SOUNDS = {
    **{"K": "กขคฆ", "S": "จฉชซศษส", "T": "ฎฏฐฑฒดตถทธ", "P": "บปผพฟภ"},
    **{"N": "ณนง", "M": "ม", "L": "รลฬ"},
}
_THAI = {letter: sound for sound, letters in _THAI_SOUNDS.items() for letter in letters}
_SILENCED = re.compile(".[ิุ]?์")
_COGNATE = str.maketrans({"k": "c", "z": "c", "y": "i", "j": "i", "w": "v", "h": None})
_FURTHEST_SOUND = 34
_LONGEST = 60


@lru_cache(1 << 12)
def alike(word: str, english: str) -> bool:
    if not word or max(len(word), len(english)) > _LONGEST:
        return False
    is_name = english[:1].isupper()
    if "가" <= word[0] <= "힣":
        own = shapes.skeleton(shapes.of_hangul(word.replace(" ", "")))
        near = any(_near(own, other) for other in _skeletons(english))
        held = is_name and any(_holds(own, other) for other in _skeletons(english))
        return held or (near and percent_apart(word, english) <= _FURTHEST_SOUND)
    if "ก" <= word[0] <= "๛":
        own = "".join(_THAI.get(letter, "") for letter in _SILENCED.sub("", word))
        if not is_name:
            return len(own) > 2 and own in _skeletons(english)
        return any(
            own == other != "" or _holds(own, other) or (len(own) > 2 and _near(own, other))
            for other in _skeletons(english)
        )
    one, other = _cognate(word), _cognate(english)
    shorter, longer = sorted((one, other), key=len)
    if len(shorter) < 4:
        return bool(shorter) and longer in (shorter, shorter + "s")
    return shorter in longer or one[:5] == other[:5] or (len(shorter) > 4 and _near(one, other))


def _holds(one: str, other: str) -> bool:
    """A full name holds a surname, at either end."""
    shorter, longer = sorted((one, other), key=len)
    return len(shorter) > 2 and (longer.startswith(shorter) or longer.endswith(shorter))


def _near(one: str, other: str) -> bool:
    """They differ only in one stretch, of a letter or so."""
    most, start, end = min(len(one), len(other)), 0, 0
    while start < most and one[start] == other[start]:
        start += 1
    while start + end < most and one[-1 - end] == other[-1 - end]:
        end += 1
    return max(len(one), len(other)) - start - end <= 1 + (most > 6)


@lru_cache(1 << 14)
def _skeletons(english: str) -> frozenset[str]:
    letters = re.sub("[^a-z]", "", "".join(words_of(english)))
    return frozenset(map(shapes.skeleton, shapes.of_spelling(letters)))


@lru_cache(1 << 14)
def _cognate(word: str) -> str:
    """The same for Kommission and commission."""
    plain = "".join(words_of(word)).replace("ph", "f").replace("sch", "s").translate(_COGNATE)
    return re.sub(r"(.)\1", r"\1", plain)
