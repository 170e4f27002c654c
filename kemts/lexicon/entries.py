"""Reads one line of a lexicon table. The format is in docs/lexicon-format.md."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import dataclass

PREDICATES = ("verb", "adj")
PARTS_OF_SPEECH = (
    *("noun", "name", *PREDICATES, "adv", "intj"),
    *("det", "pron", "num", "bound", "counter", "prefix", "suffix"),
)
MARKERS = ("obj", "가", "의", "에", "에게", "에서", "로", "와", "보다", "부터")
FLAGS = ("mass", "plural", "the", "bare", "male", "female", "it")
TEXT_FEATURES = ("prep", "of", "mod", "적", "people", "conj", "adv", "neg")
LIST_FEATURES = ("subj", "near", "opp", "role")

_HANGUL = re.compile("[가-힣]")
_ITEM = re.compile(r"\[([^\[\]{}$]*)(\$[^\s\[\]]+)\]|\{([^\[\]{}$]+)\}|([^\s\[\]{}]+)|(\S)")
_FINALS = {7: "ㄷ", 17: "ㅂ", 19: "ㅅ", 27: "ㅎ"}


class EntryError(ValueError):
    """A line that is not a well-formed entry."""


@dataclass(frozen=True)
class Slot:
    """A place in a template for the phrase that has the postposition `marker`."""

    marker: str
    preposition: tuple[str, ...] = ()
    fillers: tuple[str, ...] = ()


@dataclass(frozen=True)
class CollocationNoun:
    """The English for a collocation's noun, which can take modifiers."""

    words: tuple[str, ...]


Template = tuple[str | Slot | CollocationNoun, ...]


@dataclass(frozen=True)
class Entry:
    """One sense of one headword. A flag's value in `features` is empty."""

    headword: str
    part_of_speech: str
    template: Template
    synonyms: tuple[str, ...]
    semantic_class: str
    features: dict[str, tuple[str, ...]]

    @property
    def key(self) -> str:
        """What the grammar looks up: no spaces, and a predicate's stem."""
        joined = self.headword.replace(" ", "")
        return joined[:-1] if self.part_of_speech in PREDICATES else joined

    @property
    def english(self) -> str:
        """The template's own words, without its slots."""
        words = (
            item if isinstance(item, str) else " ".join(item.words)
            for item in self.template
            if not isinstance(item, Slot)
        )
        return " ".join(words)


def parse_entry(line: str, classes: Container[str]) -> Entry:
    cells = [cell.strip() for cell in line.rstrip().split("\t")]
    if len(cells) not in (4, 5) or not all(cells):
        raise EntryError("expected headword, part of speech, English, class and maybe features")
    headword, part_of_speech, english, semantic_class = cells[:4]
    if part_of_speech not in PARTS_OF_SPEECH:
        raise EntryError(f"unknown part of speech {part_of_speech}")
    if semantic_class not in classes:
        raise EntryError(f"unknown class {semantic_class}")
    first, *others = (text.strip().replace("\\,", ",") for text in re.split(r"(?<!\\),", english))
    for other in others:
        if not other or re.search(r"[$\[\]{}()가-힣]", other):
            raise EntryError(f"the English after the first must be plain words: '{other}'")
    features = _features(cells[4] if len(cells) == 5 else "", classes)
    template = _template(first, classes)
    entry = Entry(headword, part_of_speech, template, tuple(others), semantic_class, features)
    if part_of_speech in PREDICATES:
        _check_predicate(entry)
    elif not all(isinstance(item, str) for item in template):
        raise EntryError("only a verb or an adjective has slots")
    return entry


def format_entry(entry: Entry) -> str:
    """The line that `parse_entry` reads back as this entry."""
    english = [" ".join(map(_format_item, entry.template)), *entry.synonyms]
    cells = (
        entry.headword,
        entry.part_of_speech,
        ", ".join(text.replace(",", "\\,") for text in english),
        entry.semantic_class,
        "; ".join(f"{k}={'/'.join(v)}" if v else k for k, v in entry.features.items()),
    )
    return "\t".join(cells).rstrip("\t")


def _format_item(item: str | Slot | CollocationNoun) -> str:
    if isinstance(item, Slot):
        slot = f"${item.marker}:{'/'.join(item.fillers)}".removesuffix(":")
        return f"[{' '.join(item.preposition)} {slot}]" if item.preposition else slot
    return item if isinstance(item, str) else f"{{{' '.join(item.words)}}}"


def possible_conjugations(stem: str) -> tuple[str, ...]:
    """The conjugation classes that a stem of this shape can have."""
    if stem.endswith(("스럽", "롭", "답", "섧")):
        return ("ㅂ",)
    if stem.endswith("르"):
        return ("르", "러", "regular")
    if stem == "푸":
        return ("우",)
    final = _FINALS.get((ord(stem[-1]) - ord("가")) % 28)
    return (final, "regular") if final else ("regular",)


def _check_predicate(entry: Entry) -> None:
    if not re.search("[가-힣]다$", entry.headword):
        raise EntryError("a verb or an adjective is a stem and 다")
    if not isinstance(entry.template[0], str):
        raise EntryError("a template starts with a word")
    possible = possible_conjugations(entry.key)
    if "conj" in entry.features:
        if entry.features["conj"][0] not in possible:
            raise EntryError(f"conj= does not fit the stem: it can be {' or '.join(possible)}")
    elif len(possible) > 1 and " " not in entry.headword:
        raise EntryError(f"this stem needs conj={' or conj='.join(possible)}")


def _template(text: str, classes: Container[str]) -> Template:
    items: list[str | Slot | CollocationNoun] = []
    for preposition, slot, noun, word, stray in _ITEM.findall(text):
        if slot or word.startswith("$"):
            items.append(_slot(slot or word, preposition, classes))
        elif noun:
            items.append(CollocationNoun(tuple(noun.split())))
        elif stray or re.search(r"[$()가-힣]", word):
            raise EntryError(f"bad template at '{stray or word}'")
        else:
            items.append(word)
    markers = [item.marker for item in items if isinstance(item, Slot)]
    if not items or len(markers) != len(set(markers)):
        raise EntryError("a template needs a word, and has each slot at most once")
    return tuple(items)


def _slot(text: str, preposition: str, classes: Container[str]) -> Slot:
    marker, _, fillers = text[1:].partition(":")
    if marker not in MARKERS:
        raise EntryError(f"unknown slot ${marker}")
    return Slot(marker, tuple(preposition.split()), _words_or_classes(fillers, classes))


def _words_or_classes(text: str, classes: Container[str]) -> tuple[str, ...]:
    values = tuple(value.strip() for value in text.split("/") if value.strip())
    for value in values:
        if value not in classes and not _HANGUL.search(value):
            raise EntryError(f"unknown class {value}")
    return values


def _features(text: str, classes: Container[str]) -> dict[str, tuple[str, ...]]:
    features: dict[str, tuple[str, ...]] = {}
    for feature in filter(None, map(str.strip, text.split(";"))):
        name, _, value = feature.partition("=")
        if name in FLAGS and not value:
            features[name] = ()
        elif name in TEXT_FEATURES and value:
            features[name] = (value,)
        elif name == "role" and value:
            features[name] = tuple(value.split("/"))
        elif name in LIST_FEATURES and value:
            features[name] = _words_or_classes(value, classes)
        else:
            raise EntryError(f"bad feature '{feature}'")
    return features
