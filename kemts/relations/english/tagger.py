"""An averaged perceptron's vote among the Penn Treebank tags that each word can have."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from kemts.relations.english.tables import tables

Reading = tuple[int, str, str]  # how far its score is behind the best, the tag, the lemma

_USUAL_TAG_BONUS = 100
_NAME_COST = 60
_BEFORE, _AFTER = ["-START-", "-START2-"], ["-END-", "-END2-"]
# The tags of an unlisted word with this ending, and what its lemma has in place of the ending.
_ENDINGS = (
    ("ies", "y", ("nns", "vbz")),
    ("sses", "ss", ("nns", "vbz")),
    ("ss", "ss", ("nn", "jj")),
    ("ous", "ous", ("jj",)),
    ("us", "us", ("nn",)),
    ("is", "is", ("nn",)),
    ("s", "", ("nns", "vbz")),
    ("ly", "ly", ("rb", "jj")),
    *((f"{stem}ed", f"{stem}e", ("vbd", "vbn")) for stem in ("at", "is", "iz")),
    ("ed", "", ("vbd", "vbn")),
    *((f"{stem}ing", f"{stem}e", ("vbg",)) for stem in ("at", "is", "iz")),
    ("ing", "", ("vbg",)),
    ("", "", ("nn", "jj", "vb", "vbp")),
)


def readings(words: Sequence[tuple[str, Sequence[str]]]) -> list[list[Reading]]:
    """Each word's readings, best first. A word comes with the tags that it may have.

    Three of these stand for several: `open` is every reading of a noun, verb, adjective or adverb;
    `initial` is the same for a capital that may only begin the sentence; and `name` is a name,
    followed by the readings that it would have in lower case.
    """
    spelled = [_spelling(word, tags) for word, tags in words]
    context = [*_BEFORE, *map(_normal, spelled), *_AFTER]
    last, second_last = _BEFORE
    found = []
    for at, (word, (written, tags)) in enumerate(zip(spelled, words, strict=True)):
        if "name" in tags or ("initial" in tags and word != written.lower()):
            others = _listed(written.lower()).items()
            ranked = [(0, "nnp", written), *((_NAME_COST, tag, lemma) for tag, lemma in others)]
        else:
            features = _features(word, context[at : at + 5], last, second_last)
            ranked = _ranked(word, _candidates(word, tags), features)
        found.append(ranked)
        last, second_last = ranked[0][1].upper(), last
    return found


def _spelling(word: str, tags: Sequence[str]) -> str:
    lower = word.lower()
    known = lower.rpartition("-")[2] in tables().forms or lower.endswith(("ing", "ally"))
    return lower if "initial" in tags and known else word or "-"


def _candidates(word: str, tags: Sequence[str]) -> dict[str, str]:
    closed = {tag: word for tag in tags if tag not in ("open", "initial")}
    return closed if len(closed) == len(tags) else {**_open(word.lower()), **closed}


def _listed(word: str) -> dict[str, str]:
    cells = tables().forms.get(word, "").split()
    return dict(zip(cells[::2], cells[1::2], strict=True))


@lru_cache(maxsize=1 << 14)
def _open(word: str) -> dict[str, str]:
    if listed := _listed(word):
        # Most participles in -ing name their activity too.
        return {"nn": word, **listed} if "vbg" in listed else listed
    front, hyphen, last = word.rpartition("-")
    if front and last:
        return {**{tag: front + hyphen + lemma for tag, lemma in _open(last).items()}, "jj": word}
    ending, restored, tags = next(row for row in _ENDINGS if word.endswith(row[0]))
    lemma = word.removesuffix(ending) + restored if len(word) > len(ending) + 1 else word
    other = {"ed": {"jj": word}, "ng": {"nn": word, "jj": word}}.get(ending[-2:], {})
    return {**dict.fromkeys(tags, lemma), **other}


def _ranked(word: str, candidates: dict[str, str], features: list[str]) -> list[Reading]:
    scores = dict.fromkeys(candidates, 0)
    if len(scores) > 1:
        for weights in map(_weights, features):
            for tag in scores:
                scores[tag] += weights.get(tag, 0)
        if (usual := tables().usual_tags.get(word)) in scores:
            scores[usual] += _USUAL_TAG_BONUS
    best = max(scores.values())
    return sorted((best - scores[tag], tag, lemma) for tag, lemma in candidates.items())


@lru_cache(maxsize=1 << 16)
def _weights(feature: str) -> dict[str, int]:
    cells = tables().weights.get(feature, "").split()
    return dict(zip(cells[::2], map(int, cells[1::2]), strict=True))


def _normal(word: str) -> str:
    if "-" in word and not word.startswith("-"):
        return "!HYPHEN"
    if word[0].isdigit():
        return "!YEAR" if word.isdigit() and len(word) == 4 else "!DIGITS"
    return word.lower()


def _features(word: str, window: list[str], last: str, second_last: str) -> list[str]:
    """The features under the names that the model was trained with."""
    far_left, left, own, right, far_right = window
    return [
        "bias",
        f"i suffix {word[-3:]}",
        f"i pref1 {word[0]}",
        f"i-1 tag {last}",
        f"i-2 tag {second_last}",
        f"i tag+i-2 tag {last} {second_last}",
        f"i word {own}",
        f"i-1 tag+i word {last} {own}",
        f"i-1 word {left}",
        f"i-1 suffix {left[-3:]}",
        f"i-2 word {far_left}",
        f"i+1 word {right}",
        f"i+1 suffix {right[-3:]}",
        f"i+2 word {far_right}",
    ]
