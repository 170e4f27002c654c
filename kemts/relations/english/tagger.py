"""An averaged perceptron's vote among the Penn Treebank tags that each word can have."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from functools import lru_cache

from kemts.relations.english.tables import tables

Reading = tuple[int, str, str]  # how far its score is behind the best, the tag, the lemma

_USUAL_TAG_BONUS = 100
_NAME_COST = 60
_UNLISTED_COST = 90  # for a part of speech that the lexicon does not give a word that it has
_FIRST_PART_BONUS = 25
_PARTS = {"nn": "noun", "vb": "verb", "jj": "adj", "rb": "adv"}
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


def readings(
    words: Sequence[tuple[str, Sequence[str]]], lexicon: Mapping[str, Sequence[str]]
) -> list[list[Reading]]:
    """Each word's readings, best first. A word comes with the tags that it may have.

    Three of these stand for several: `open` is every reading of a noun, verb, adjective or adverb;
    `initial` is the same for a capital that may only begin the sentence; and `name` is a name,
    followed by the readings that it would have in lower case. `lexicon` has the parts of speech of
    each lemma, commonest first.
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
            listed = lexicon if "open" in tags or "initial" in tags else {}
            ranked = _ranked(word, _candidates(word, tags, listed), features, listed)
        found.append(ranked)
        last, second_last = ranked[0][1].upper(), last
    return found


def _spelling(word: str, tags: Sequence[str]) -> str:
    lower = word.lower()
    known = _listed(lower.rpartition("-")[2]) or lower.endswith(("ing", "ally"))
    return lower if "initial" in tags and known else word or "-"


def _candidates(
    word: str, tags: Sequence[str], lexicon: Mapping[str, Sequence[str]]
) -> dict[str, str]:
    closed = {tag: word for tag in tags if tag not in ("open", "initial")}
    if len(closed) == len(tags):
        return closed
    lower = word.lower()
    own = {tag: lower for tag, part in _PARTS.items() if part in lexicon.get(lower, ())}
    found = _open(lower)
    if "nns" in found:
        own.pop("nn", None)
    elif "vb" in found and lexicon:  # almost any verb can be used as a noun
        own["nn"] = lower
    if "vbz" in found and lexicon:
        own["nns"] = found["vbz"]
    return {**own, **found, **closed}


@lru_cache(maxsize=1 << 11)
def _listed(word: str) -> dict[str, str]:
    cells = tables().forms.get(word).split()
    return dict(zip(cells[::2], cells[1::2], strict=True))


@lru_cache(maxsize=1 << 11)
def _open(word: str) -> dict[str, str]:
    if listed := _listed(word):
        # Most participles in -ing name their activity too.
        if "vbg" in listed:
            return {"nn": word, **listed}
        return (
            {"vbn": listed["vbd"], **listed} if "vbd" in listed and word.endswith("ed") else listed
        )
    front, hyphen, last = word.rpartition("-")
    if front and last:
        return {**{tag: front + hyphen + lemma for tag, lemma in _open(last).items()}, "jj": word}
    ending, restored, tags = next(row for row in _ENDINGS if word.endswith(row[0]))
    lemma = word.removesuffix(ending) + restored if len(word) > len(ending) + 1 else word
    other = {"ed": {"jj": word}, "ng": {"nn": word, "jj": word}}.get(ending[-2:], {})
    return {**dict.fromkeys(tags, lemma), **other}


def _ranked(
    word: str, candidates: dict[str, str], features: list[str], lexicon: Mapping[str, Sequence[str]]
) -> list[Reading]:
    scores = _priors(candidates, lexicon)
    if len(scores) > 1:
        for weights in map(_weights, features):
            for tag in scores:
                scores[tag] += weights.get(tag, 0)
        if (usual := tables().usual_tags.get(word)) in scores:
            scores[usual] += _USUAL_TAG_BONUS
    best = max(scores.values())
    return sorted((best - scores[tag], tag, lemma) for tag, lemma in candidates.items())


def _priors(candidates: dict[str, str], lexicon: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """The model has seen few of the lexicon's words, and the table of forms has many rare uses."""
    scores = dict.fromkeys(candidates, 0)
    for tag, lemma in candidates.items():
        if part := _PARTS.get(tag[:2]):
            listed = lexicon.get(lemma, ())
            if part not in listed:
                scores[tag] = -_UNLISTED_COST
            elif part == listed[0] and not lemma.endswith(("ing", "ed")):
                scores[tag] = _FIRST_PART_BONUS
    return scores


@lru_cache(maxsize=1 << 13)
def _weights(feature: str) -> dict[str, int]:
    cells = tables().weights.get(feature).split()
    return dict(zip(map(sys.intern, cells[::2]), map(int, cells[1::2]), strict=True))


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
