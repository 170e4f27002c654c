"""One notation for a word in Hangul, in English spelling and in ARPAbet.

A *shape* is a string of consonants in capitals with what lies between them in lower case: 스펜서 is
`SPeNSv`. Glides, h and an r that closes a syllable count as vowels, because Hangul may not write
them. A shape's *skeleton* is its consonants, with like sounds merged.

Consonants: C is ch, X is sh, Q is th, Ng is ng (a G after it is left out). Hangul tells
r from l only after a vowel; elsewhere its ㄹ is W.
Vowels of Hangul: a e i o u, v (ㅓ), z (ㅐ); ㅡ is nothing.
Vowels of ARPAbet: a (father), q (cat), v (cup and schwa), c (law), and the rest as in Hangul.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

_ONSETS = [*"GGNDDRMBBSS", "", *"JJCKTPh"]
_VOWELS = re.findall(r"\S+", "a z ya yz v e yv ye o wa we we yo u wv we wi yu - i i")  # - is ㅡ
_CODAS = ["", *"KKKNNNTLKMLLLPLMPPTT", "Ng", *"TTKTPT"]
_PHONES = {
    **{phone: phone for phone in "BDFGKLMNPRSTVZ"},
    **{"CH": "C", "JH": "J", "SH": "X", "ZH": "J", "TH": "Q", "DH": "D", "NG": "Ng"},
    **{"HH": "h", "W": "w", "Y": "y", "AA": "a", "AE": "q", "AH": "v", "AO": "c", "AW": "au"},
    **{"AY": "ai", "EH": "e", "ER": "vR", "EY": "ei", "IH": "i", "IY": "i", "OW": "o"},
    **{"OY": "oi", "UH": "u", "UW": "u"},
}
_DIGRAPHS = {
    **{"tsch": "C", "sch": "X", "tch": "C", "ch": "C", "sh": "X", "zh": "J", "th": "Q", "ph": "F"},
    **{"ck": "K", "qu": "Kw", "kh": "K", "gh": "G", "dg": "J", "dj": "J", "cz": "C", "sz": "X"},
    **{"dt": "T", "pf": "F", "x": "KS", "q": "K", "c": "K", "rh": "R", "dh": "D", "bh": "B"},
    **{letter: letter.upper() for letter in "bdfgjklmnprstvz"},
}
_DIGRAPH = re.compile("|".join(sorted(_DIGRAPHS, key=len, reverse=True)))
# Other languages read some letters otherwise, and Hangul follows the language of origin.
_OTHER_READINGS = [
    [(r"(?<=[aeiou])ch(?![aeou])", "h"), ("w", "v"), ("j", "y"), ("th", "t"), ("ei", "ai")],
    [("ch", "k"), ("gn", "ny"), ("gli", "li"), (r"g(?=[ei])", "j"), ("th", "t")],
    [(r"j|g(?=[ei])", "h"), (r"(?<=[aeiou])ll(?=[aeiou])", "y"), (r"(?<=[gq])u(?=[ei])", "")],
    [(r"(?<=[aeiounr])(?:lt|[tdxz]|(?<![aou])s)$", ""), ("eau|au", "o"), ("oi", "wa"), ("qu", "k")],
]
_READINGS = [[(re.compile(old), new) for old, new in rules] for rules in _OTHER_READINGS]
_SOFT_C = re.compile("s?c(?=[eiy])")
_VELAR_N = re.compile("N(?=[GK])")
_CLOSING_R = re.compile("(?<=[a-fi-z])R+(?![a-gi-z])")
_MERGED = re.compile(r"[TD](?=[SZCJX])|(?<=Ng)G|([A-Z])(?=\1)|L(?=R)|S(?=[XZ])|K(?=G)|P(?=[FB])")
_SKELETON = str.maketrans("BFVDGZCJXQRW", "PPPTKSSSSSLL", "abcdefghijklmnopqrstuvwxyz")
_EITHER_LIQUID = re.compile("(?:^|(?<=[A-Zg]))R")
_CONSONANT = re.compile("([A-Z])")


def of_hangul(word: str) -> str:
    """Empty unless the word is all Hangul syllables."""
    sounds = []
    for syllable in word:
        offset = ord(syllable) - ord("가")
        if not 0 <= offset < 11172:
            return ""
        sounds += [_ONSETS[offset // 588], _VOWELS[offset // 28 % 21], _CODAS[offset % 28]]
    shape = _EITHER_LIQUID.sub("W", "".join(sounds).replace("LR", "L")).replace("-", "")
    return _tidy(re.sub("S(?=y|wi|we)", "X", shape).replace("Xy", "X"))


def of_phones(phones: Iterable[str]) -> str:
    return _tidy("".join(_PHONES[phone] for phone in phones))


def of_spelling(word: str) -> list[str]:
    """The shapes that a lower-case word's letters suggest, the plainest first."""
    readings = [word]
    for rules in _READINGS:
        reading = word
        for old, new in rules:
            reading = old.sub(new, reading)
        readings.append(reading)
    return list(dict.fromkeys(map(_of_letters, dict.fromkeys(readings))))


def skeleton(shape: str) -> str:
    return shape.translate(_SKELETON)


def slots(shape: str) -> list[str]:
    """Vowels and consonants in turn, starting and ending with vowels, which may be empty."""
    return _CONSONANT.split(shape)


def _of_letters(word: str) -> str:
    plain = _SOFT_C.sub("s", word.replace("'", ""))
    return _tidy(_VELAR_N.sub("Ng", _DIGRAPH.sub(lambda match: _DIGRAPHS[match[0]], plain)))


def _tidy(shape: str) -> str:
    return _MERGED.sub("", _CLOSING_R.sub("r", shape.replace("RR", "R")))
