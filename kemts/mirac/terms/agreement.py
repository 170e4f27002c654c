"""What the dictionary, and the sounds of the words, say of a term and a translation."""

from __future__ import annotations

from collections.abc import Sequence
from difflib import SequenceMatcher
from enum import IntEnum

from kemts.mirac.words import Word

_ALIKE = 0.75


class Agreement(IntEnum):
    """국제사회 agrees in PART with international, and is the WHOLE of international community."""

    NONE = 0
    SOUND = 1
    PART = 2
    WHOLE = 3


def agreement(ours: Sequence[Word], theirs: Sequence[Word], *, sounds: bool = True) -> Agreement:
    """Every word on each side must have a counterpart. `sounds` also allows a near spelling."""
    shared = [[not a.keys.isdisjoint(b.keys) for b in theirs] for a in ours]
    if _all_paired(shared):
        whole = _is_covered(ours, theirs) and _is_covered(theirs, ours)
        has_glosses = all(w.glosses for w in ours) or all(w.glosses for w in theirs)
        return Agreement.WHOLE if whole and has_glosses else Agreement.PART
    if sounds:
        alike = [
            [not a.keys.isdisjoint(b.keys) or _sound_alike(a, b) for b in theirs] for a in ours
        ]
        return Agreement.SOUND if _all_paired(alike) else Agreement.NONE
    return Agreement.NONE


def _all_paired(table: Sequence[Sequence[bool]]) -> bool:
    return all(map(any, table)) and all(map(any, zip(*table, strict=True)))


def _is_covered(words: Sequence[Word], others: Sequence[Word]) -> bool:
    keys = frozenset().union(*(other.keys for other in others))
    return all(any(gloss <= keys for gloss in word.glosses) for word in words if word.glosses)


def _sound_alike(one: Word, other: Word) -> bool:
    ours, theirs = ([key[1:] for key in word.keys if key[0] == "♪"] for word in (one, other))
    return any(
        a[0] == b[0] and SequenceMatcher(None, a, b).ratio() >= _ALIKE for a in ours for b in theirs
    )
