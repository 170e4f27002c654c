"""Fit dictionaries/en/article_cues.tsv to the articles and numbers of reference translations.

    python tools/fit_articles.py PAIRS.tsv[:WEIGHT]... > article_cues.tsv

A noun counts where the reference has the same English word once. The model is a conditional logit
over the noun's readings, with the trigram model's cost as one more term.
"""

from __future__ import annotations

import os
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import kemts
from kemts.relations.usage import cost

KINDS = ["the", "a", "bare", "the_plural", "plural"]
LEAST_CASES = 25
RIDGE = 15.0
# Added to the fit: the references are mostly news, and a needless "the" is the mildest error.
LEANINGS = {
    "class_anything": (15, 25, 0, 0),
    "restricted": (60, 0, 0, 0),
    "short": (0, 0, 100, 100),
    "short_thing_object": (-90, -70, -50, -80),
    "short_habitual_object": (0, -60, -50, -130),
    "command": (80, 60, 40, 100),
    "device": (70, 30, 70, 110),
    "introduced": (-140, -140, 0, -60),
    "generic": (-30, -60, 0, -140),
    "object_relative": (80, 60, 0, 70),
    "topic": (20, 0, 40, 30),
    "past_person": (0, 0, 40, 40),
    "likeness": (-100, -70, 0, 0),
    "means": (-50, -50, 0, -50),
    "marked_plural": (0, 0, 0, -10),
    "long_list": (0, 0, 0, -40),
    "mass": (0, -45, 0, 0),
    "demonstrative": (0, 0, -40, 0),
}
ARTICLES = {"the": "the", "a": "a", "an": "a"}
DETERMINERS = re.compile(
    r"my|your|his|her|its|our|their|this|these|those|some|any|no|each|every|many|several|all|both"
    r"|another|one|two|three|four|five|\d.*|.*'s?"
)
BOUNDARIES = re.compile(
    r"\W+|of|in|on|at|to|for|from|with|by|about|as|into|over|under|after|before|between|through"
    r"|during|without|like|than|and|or|but|that|which|who|when|where|if|because|is|are|was|were|be"
    r"|been|has|have|had|will|would|can|could|may|must|should|do|does|did|not|said|i|you|we|they"
)
HEADER = """#relation article_cue
# What a cue adds to the cost of "a book", "book", "the books" and "books", as against "the book".
# 100 is ten times rarer. Written by tools/fit_articles.py, for transfer/article_cues.pl."""


@dataclass
class Case:
    cues: dict[str, float]
    usage: dict[str, float]  # by kind, for each reading that the rules allow
    right: set[str]
    weight: float


def reference_reading(words: list[str], noun: str, plural: str) -> tuple[str | None, str] | None:
    """The noun's article (None after another determiner) and number, where they are plain."""
    places = [i for i, word in enumerate(words) if word in (noun, plural)]
    if len(places) != 1 or noun == plural:
        return None
    at = places[0]
    following = words[at + 1] if at + 1 < len(words) else "."
    if following == "-" or not (
        BOUNDARIES.fullmatch(following) or following.endswith(("ed", "ly"))
    ):
        return None  # it may be the first noun of a compound
    number = "singular" if words[at] == noun else "plural"
    for distance, word in enumerate([*reversed(words[:at]), "."]):
        if word in ARTICLES:
            return ARTICLES[word], number
        if DETERMINERS.fullmatch(word) or distance > 2 or word in ("and", "or"):
            break
        if BOUNDARIES.fullmatch(word) or (
            distance == 0 and word.endswith("ed") and number == "plural"
        ):
            return "none", number
    return None, number


def sentence_cases(record: str, reference: str, weight: float) -> Iterator[Case]:
    rows = [line.split("\t") for line in record.splitlines()]
    wordings = {tuple(row[1:4]): row[4].split() for row in rows if row[0] == "wording"}
    words = re.findall(r"\w+(?:-\w+)*(?:'s?)?|\S", reference.lower().replace("’", "'"))
    for _, place, noun, plural, cues, kinds in {r[1]: r for r in rows if r[0] == "noun"}.values():
        found = reference_reading(words, noun.lower(), plural.lower())
        readings = {kind: tuple(rest) for kind, *rest in (k.split(":") for k in kinds.split())}
        if not found or any((place, *each) not in wordings for each in readings.values()):
            continue
        article, number = found
        right = {kind for kind, each in readings.items() if each[1] == number}
        if article and len(right) > 1:
            right = {kind for kind in right if readings[kind][0] == article}
        if right and len(right) < len(readings):
            named = (cue.partition(":") for cue in cues.split())
            strengths = {name: int(percent or 100) / 100 for name, _, percent in named}
            usage = {kind: cost(wordings[place, *each]) / 100 for kind, each in readings.items()}
            yield Case(strengths, usage, right, weight)


def records(pairs: Path) -> Iterator[tuple[str, str]]:
    """What article_cases.pl wrote for each line that is one sentence, and its reference."""
    with tempfile.NamedTemporaryFile("r+", encoding="utf-8") as log:
        os.environ["ARTICLE_CASES"] = log.name
        for line in pairs.read_text(encoding="utf-8").splitlines():
            source, reference = line.split("\t")[:2]
            translator = kemts.Translator(rules=[Path(__file__).with_name("article_cases.pl")])
            for sentence in re.split(r"(?<=[다요][.?!]) ", source):
                translator.translate(sentence)
                yield log.read(), reference


def fit(cases: list[Case]) -> tuple[dict[str, np.ndarray], float]:
    """Each cue's costs for KINDS[1:], and the weight of the trigram model."""
    counts = Counter(name for case in cases for name in case.cues)
    names = sorted(name for name, count in counts.items() if count >= LEAST_CASES)
    cues = np.array([[case.cues.get(name, 0) for name in names] for case in cases])
    usage = np.array([[case.usage.get(kind, 0) for kind in KINDS] for case in cases])
    allowed = np.array([[kind in case.usage for kind in KINDS] for case in cases])
    right = np.array([[kind in case.right for kind in KINDS] for case in cases])
    weights = np.array([[case.weight] for case in cases])
    # A cue speaks for a number or for "the" more often than for one reading.
    shared = np.vstack([np.eye(5), [0, 0, 0, 1, 1], [0, 1, 1, 0, 1]])
    values = np.zeros(len(names) * len(shared) + 1)
    mean, square = values.copy(), values.copy()
    for step in range(600):  # Adam
        own = values[:-1].reshape(len(names), -1)
        odds = np.exp(-(cues @ own @ shared + values[-1] * usage)) * allowed
        error = weights * (_shares(odds * right) - _shares(odds))
        slope = np.append(cues.T @ error @ shared.T + RIDGE * own, (error * usage).sum())
        mean, square = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2
        values -= 0.03 * (1 - step / 600) * mean / (np.sqrt(square) + 1e-8)
    costs = values[:-1].reshape(len(names), -1) @ shared
    return dict(zip(names, costs[:, 1:] - costs[:, :1], strict=True)), values[-1]


def _shares(odds: np.ndarray) -> np.ndarray:
    return odds / odds.sum(axis=1, keepdims=True)


def table(costs: dict[str, np.ndarray], scale: float) -> str:
    lines = [HEADER]
    for name in sorted({*costs, *LEANINGS}):
        row = 100 * costs.get(name, np.zeros(4)) / scale + LEANINGS.get(name, 0)
        lines.append("\t".join([name, *(str(round(each)) for each in row)]))
    return "\n".join(lines)


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    cases = []
    for argument in sys.argv[1:]:
        path, _, weight = argument.partition(":")
        for record, reference in records(Path(path)):
            cases += sentence_cases(record, reference, float(weight or 1))
    if len(cases) < LEAST_CASES:
        sys.exit(f"the references have {len(cases)} of the {LEAST_CASES} nouns that a fit needs")
    print(table(*fit(cases)))


if __name__ == "__main__":
    main()
