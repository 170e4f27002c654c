"""Finds what is wrong in the dictionary's sources."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence, Set
from pathlib import Path
from typing import NamedTuple

from kemts.lexicon.entries import PREDICATES, Entry, Slot
from kemts.lexicon.glosses import gloss_clauses
from kemts.lexicon.sources import CLASSES, Problem, Source
from kemts.lexicon.spelling import is_adverb, misspelled
from kemts.lexicon.tables import facts

ACCEPTED_WORDS = "en/accepted_words.txt"
# These only look as if they ended in 닫다 (close) and 다르다 (differ).
_NO_COMPOUNDS = ("깨닫", "내닫", "치닫", "막다르")


class Placed(NamedTuple):
    source: Source
    line: int
    entry: Entry

    @property
    def place(self) -> str:
        return f"{self.source.name}:{self.line}"

    def problem(self, message: str) -> Problem:
        return self.source.problem(self.line, f"{self.entry.headword}: {message}")


def accepted_words(folder: Path) -> set[str]:
    path = folder / ACCEPTED_WORDS
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return {word for line in lines if not line.startswith("#") for word in line.split()}


def pair_counts(sources: Sequence[Source], classes: Container[str]) -> Iterator[str]:
    """For each lexicon besides the Korean one, how many lemmas, phrases and names it has."""
    for pair in sorted({source.pair for source in sources if source.pair}):
        own = [source for source in sources if source.pair == pair]
        kinds: defaultdict[str, set[str]] = defaultdict(set)
        for clause in gloss_clauses(own, classes, []):
            if clause.name != pair.replace("-", "_"):  # an index of the senses
                continue
            headword, part = map(str, clause.args[:2])
            kind = "names" if part == "name" else "phrases" if " " in headword else "lemmas"
            kinds[kind].add(headword)
        counts = (f"{len(kinds[kind])} {kind}" for kind in ("lemmas", "phrases", "names"))
        yield f"{pair}: {', '.join(counts)}"


def check_sources(
    sources: Sequence[Source], classes: Container[str], accepted: Set[str]
) -> tuple[list[Problem], list[Entry]]:
    """The problems, by file and line, and the entries that can be read."""
    problems: list[Problem] = []
    entries: list[Placed] = []
    for source in sources:
        if source.group:
            entries += [Placed(source, *each) for each in source.entries(classes, problems)]
        elif source.name != CLASSES and not source.pair:
            list(facts(source, problems))
    list(gloss_clauses([source for source in sources if source.pair], classes, problems))
    problems += [*_duplicates(entries), *_conjugations(entries), *_spellings(entries, accepted)]
    problems.sort(key=lambda problem: (problem.file, problem.line))
    return problems, [placed.entry for placed in entries]


def _duplicates(entries: list[Placed]) -> Iterator[Problem]:
    """The same word with the same template. In one file, its class or features may part them."""
    seen: defaultdict[object, list[Placed]] = defaultdict(list)
    for placed in entries:
        entry = placed.entry
        earlier = seen[entry.key, entry.part_of_speech, entry.template]
        for other in earlier:
            alike = other.entry.semantic_class == entry.semantic_class
            if other.source is not placed.source or (
                alike and other.entry.features == entry.features
            ):
                yield placed.problem(f"duplicate of {other.place}")
                break
        earlier.append(placed)


def _conjugations(entries: list[Placed]) -> Iterator[Problem]:
    """A compound conjugates as its last stem does, and some classes have one part of speech."""
    stated = [
        (placed, placed.entry.features["conj"][0])
        for placed in entries
        if "conj" in placed.entry.features and placed.entry.part_of_speech in PREDICATES
    ]
    classes: defaultdict[tuple[str, str], dict[str, Placed]] = defaultdict(dict)
    for placed, conjugation in stated:
        classes[placed.entry.key, placed.entry.part_of_speech].setdefault(conjugation, placed)
    for placed, conjugation in stated:
        key, part = placed.entry.key, placed.entry.part_of_speech
        if (conjugation, part) in (("ㅎ", "verb"), ("ㄷ", "adj")):
            yield placed.problem(f"no {part} has conj={conjugation}")
            continue
        endings = (classes.get((key[start:], part)) for start in range(1, len(key)))
        last = next(filter(None, endings), None)
        if last and conjugation not in last and not key.endswith(_NO_COMPOUNDS):
            other, model = next(iter(last.items()))
            yield placed.problem(
                f"conj={conjugation}, but {model.entry.headword} has conj={other} ({model.place})"
            )


def _spellings(entries: list[Placed], accepted: Set[str]) -> Iterator[Problem]:
    for placed in entries:
        entry = placed.entry
        if entry.part_of_speech in ("name", "prefix", "suffix"):
            continue
        first = entry.template[0]
        if entry.part_of_speech == "verb" and isinstance(first, str) and is_adverb(first):
            yield placed.problem(f"a verb's template starts with its verb, not with '{first}'")
        texts = [entry.english, *entry.synonyms]
        texts += [" ".join(item.preposition) for item in entry.template if isinstance(item, Slot)]
        for feature in ("prep", "of", "mod", "적", "adv", "neg"):
            texts += entry.features.get(feature, ())
        for word in misspelled(" ".join(texts), accepted):
            yield placed.problem(f"'{word}' is not English (if it is, list it in {ACCEPTED_WORDS})")
