"""How far an English word is from a Hangul spelling, and the search for the nearest.

Words with one skeleton are compared slot by slot. Hangul follows a word's sound in one syllable
and its letters in the next (콜로라도), so each slot takes whichever is nearer.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from operator import getitem

from kemts.relations.sounds import index, shapes

RARITY_WEIGHT = 0.4
COMMON_ENOUGH = 52  # a word gains nothing by being less rare than this
# By the index's kinds. The lexicon has most loanwords, so what it lacks is more often a name.
KIND_COST = {"p": 0, "n": 0, "b": 1, "c": 3, "f": 7}
NOT_A_NAME_COST = 3  # where the sentence shows that the word is a name
SECOND_WORD_COST = 9
PAIR_DISTANCE = 6  # almost any long word is near some two
LONGEST = 14
_PRIORS = {str(rarity): RARITY_WEIGHT * max(rarity, COMMON_ENOUGH) for rarity in range(200)}
_COLUMNS_KEPT = 2000
_UNLIKE = 12
_VARIANTS = (
    ("MP(?=[ST])", "M", 1),  # 톰프슨
    ("(?<=Ng)K(?=[ST])", "", 3),
    ("^h(?=[uw])", "F", 2),  # 후지, 화이트
    ("NG", "Ng", 2),  # 카렌고
    ("X(?=v)", "T", 6),  # 셜, 션 where no pronunciation is known
    ("(?<=[a-z])r(?=[A-Z]|$)", "R", 3),  # 르 before a vowel that is not sounded
)


def _costs(text: str) -> dict[str, int]:
    return {item[:2]: int(item[2:]) for item in text.split()}


# Each item is a sound of Hangul, a sound of English and the cost of pairing them; _ is nothing.
_CONSONANTS = _costs(
    "BV2 PF0 BP8 PB5 PV8 BF8 DT5 TD3 DQ3 TQ2 GK5 KG3 SQ0 SZ3 JZ0 SX2 XS3 CZ3 CS3 JS6 XC4 CX6 "
    "XJ7 JC5 CJ7 JX8 SC7 WL0 WR0 RL7 LR9 SJ9 XZ8 JQ6 XQ2"
)
_HEARD = _costs(
    "vv0 zq0 oc0 oa1 aq4 av6 ov5 ev4 iv5 uv5 ac5 ze5 eq6 ei5 ie5 ve8 va6 vi6 vc4 vo6 zv5 za6 ae9 "
    "uw1 wu1 iy1 yi1 ou6 uo6 _r0 r_12 _v5 _i6 _y5 y_6 _h5 h_12 _w6 w_7 i_7 u_6 v_10 _u7 g_7 _g8"
)
_READ = _costs(
    "za2 va4 ve3 vo3 vu3 vi8 iy0 yi0 uw1 wu0 wo3 ie4 ea6 uo4 ou6 ai8 ay8 ze5 vy6 ei6 "
    "_r1 r_12 _e3 _h2 h_12 _y3 y_9 _u2 _w5 _i6 _a6 _o5 i_7 w_7 u_6 a_8 e_8 g_4 _g8"
)


@dataclass(frozen=True)
class Match:
    words: tuple[str, ...]
    common: bool
    distance: int
    cost: float


@lru_cache(maxsize=1 << 12)
def best_match(hangul: str, name: bool = False) -> Match | None:
    """The likeliest word, or pair of words (소셜미디어), by sound and by frequency."""
    if not 1 < len(hangul) <= LONGEST:
        return None
    best = _best_word(hangul, 56, name)
    if best and best.distance <= 2 * len(hangul):
        return best
    for cut in range(2, len(hangul) - 1):
        room = (best.cost if best else 90) - SECOND_WORD_COST
        first = _best_word(hangul[:cut], min(room - 20, 28), name)
        second = first and _best_word(hangul[cut:], min(room - first.cost, 28), name)
        if first and second and first.distance + second.distance <= PAIR_DISTANCE:
            best = Match(
                first.words + second.words,
                first.common and second.common,
                first.distance + second.distance + SECOND_WORD_COST - 2,
                first.cost + second.cost + SECOND_WORD_COST,
            )
    return best


def _best_word(hangul: str, limit: float, name: bool) -> Match | None:
    best = None
    for shape, extra in _variants(shapes.of_hangul(hangul)):
        wanted = [_costs_of(slot) for slot in shapes.slots(shape)]
        kinds = {
            kind: KIND_COST[kind] + NOT_A_NAME_COST * (name and kind in "cf") for kind in KIND_COST
        }
        for line in index.bucket(shapes.skeleton(shape)).splitlines():
            word, rarity, kind, columns = line.split("\t")
            prior = _PRIORS[rarity] + extra
            if prior >= limit:
                break
            prior += kinds[kind]
            distance = 0
            for cost in map(getitem, wanted, columns.split(" ")):
                distance += cost
                if prior + distance >= limit:
                    break
            else:
                limit = prior + distance
                best = Match((word,), kind in "bcf", distance + extra + KIND_COST[kind], limit)
    return best


def _variants(shape: str) -> Iterator[tuple[str, int]]:
    """The shape, and others for a consonant that Hangul adds or leaves out."""
    if shapes.skeleton(shape):
        yield shape, 0
    for old, new, cost in _VARIANTS:
        if (changed := re.sub(old, new, shape)) != shape:
            yield changed, cost


class _ColumnCosts(dict[str, int]):
    """What each column costs against one slot, worked out when it is first wanted."""

    def __init__(self, slot: str) -> None:
        self._slot = slot

    def __missing__(self, column: str) -> int:
        if len(self) >= _COLUMNS_KEPT:
            self.clear()
        self[column] = cost = _column_cost(self._slot, column)
        return cost


_costs_of = lru_cache(maxsize=64)(_ColumnCosts)


def _column_cost(slot: str, column: str) -> int:
    heard, read = (forms.split("-")[1:] for forms in column.split("/"))
    by_sound = min([_slot_cost(slot, form, True) for form in heard], default=99)
    by_letter = min([_slot_cost(slot, form, False) for form in read], default=99)
    # Hangul has ㅗ for the vowel of "hot", and ㅏ for a weak one, only where it is so spelled.
    if slot in ("o", "a") and read and not any(slot in form or "u" in form for form in read):
        by_sound += 4
    # Where the sounds disagree a little of that still counts.
    return min(by_sound, by_letter + 2 * (6 < by_sound < 99))


@lru_cache(maxsize=1 << 14)
def _slot_cost(korean: str, english: str, heard: bool) -> int:
    if korean == english and (heard or "v" not in korean):
        return 0
    if korean.isupper():
        return _CONSONANTS.get(korean + english, _UNLIKE)
    unwritten_r = 4 * (korean in ("o", "u", "i", "e") and english in ("ar", "vr"))
    return unwritten_r + _edit_distance(korean, english, _HEARD if heard else _READ, 10)


def _edit_distance(korean: str, english: str, costs: dict[str, int], default: int) -> int:
    gaps = [costs.get("_" + theirs, default) for theirs in english]
    row = [0, *accumulate(gaps)]
    for ours in korean:
        extra = costs.get(ours + "_", default)
        previous, row = row, [best := row[0] + extra]
        for theirs, gap, diagonal, above in zip(
            english, gaps, previous, previous[1:], strict=False
        ):
            best += gap
            if above + extra < best:
                best = above + extra
            if diagonal < best:
                best = min(best, diagonal + (ours != theirs and costs.get(ours + theirs, default)))
            row.append(best)
    return row[-1]


_ANY_SOUND = {
    **{ours + theirs: 5 for ours in "aeiouvzwy" for theirs in "aeiouwy"},
    **{gap: 4 for vowel in "aeiouvzwyhrg" for gap in (vowel + "_", "_" + vowel)},
    **{pair: min(cost, 3) for pair, cost in (_READ | _CONSONANTS).items() if cost <= 5},
    **_costs("RL0 BV0 BP1 DT1 GK1 JG2 KC2 hF3 hJ3 Bw3 yJ3 rR0 Rr0 Wr0"),
    **_costs("_G5 _T7 _S7 _L7 JC1 SX1 XS1 CT3 XT2"),
}


def percent_apart(hangul: str, latin: str) -> int:
    """0 for the same sounds and about 100 for none in common. It needs no index."""
    shape = shapes.of_hangul(hangul.replace(" ", ""))
    letters = re.sub("[^a-z]", "", unicodedata.normalize("NFKD", latin).lower())
    if not shape or not letters or max(len(shape), len(letters)) > 6 * LONGEST:
        return 100
    return min(
        round(10 * _edit_distance(shape, other, _ANY_SOUND, 10) / max(len(shape), len(other)))
        for other in shapes.of_spelling(letters)
    )
