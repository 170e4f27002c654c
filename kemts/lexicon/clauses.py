"""An entry as the clause entry(Key, PartOfSpeech, Template, Class, Features), and back."""

from __future__ import annotations

from collections.abc import Container
from typing import Any

from dprolog.terms import Compound, Term
from kemts.lexicon.entries import (
    FLAGS,
    LIST_FEATURES,
    PREDICATES,
    TEXT_FEATURES,
    CollocationNoun,
    Entry,
    EntryError,
    Slot,
    format_entry,
    parse_entry,
    possible_conjugations,
)

SHAPE = "entry(Key, PartOfSpeech, Template, Class, Features)"


def to_clause(entry: Entry, rank: int | None = None) -> Compound:
    features: list[Term] = [
        name if name in FLAGS else Compound(name, (list(v) if name in LIST_FEATURES else v[0],))
        for name, v in entry.features.items()
    ]
    is_predicate, words = entry.part_of_speech in PREDICATES, entry.headword.split()
    if is_predicate and len(words) == 1 and "conj" not in entry.features:
        features.append(Compound("conj", possible_conjugations(entry.key)[:1]))
    if entry.synonyms:
        features.append(Compound("also", (list(entry.synonyms),)))
    if len(words) > 1:
        last = words[-1][:-1] if is_predicate else words[-1]
        features.append(Compound("words", ([*words[:-1], last],)))
    if rank is not None:
        features.append(Compound("rank", (rank,)))
    template = [_item_term(item) for item in entry.template]
    return Compound(
        "entry", (entry.key, entry.part_of_speech, template, entry.semantic_class, features)
    )


def from_clause(clause: Term) -> Entry:
    """The entry, without what `to_clause` derives. A clause of another shape is an EntryError."""
    match clause:
        case Compound("entry", (str(key), str(part), list(template), str(kind), list(features))):
            values = dict(map(_feature, features))
        case _:
            raise EntryError(f"expected {SHAPE}: atoms, but for the lists Template and Features")
    headword = " ".join(values.pop("words", (key,)))
    if not key or headword.replace(" ", "") != key:
        raise EntryError("the key is the headword with no spaces")
    values.pop("rank", None)
    if part in PREDICATES and (values.get("conj"), headword) == (possible_conjugations(key), key):
        del values["conj"]
    headword += "다" if part in PREDICATES else ""
    return Entry(headword, part, tuple(map(_item, template)), values.pop("also", ()), kind, values)


def check_clause(clause: Term, classes: Container[str]) -> None:
    """The schema of the user's layer: an entry must be one that a table could hold."""
    name = clause.name if isinstance(clause, Compound) else clause
    if name == "entry":
        entry = from_clause(clause)
        if parse_entry(format_entry(entry), classes) != entry:
            raise EntryError("each atom of a template is one word, and none is empty")
    elif name == "class":
        match clause:
            case Compound(_, (str(child), str(parent))) if parent in classes:
                if child in classes:
                    raise EntryError(f"the class {child} has its place already")
            case _:
                raise EntryError("expected class(NewClass, KnownClass)")


def _item_term(item: str | Slot | CollocationNoun) -> Term:
    if isinstance(item, Slot):
        return Compound("slot", (item.marker, list(item.preposition), list(item.fillers)))
    return item if isinstance(item, str) else Compound("noun", (list(item.words),))


def _item(term: Term) -> str | Slot | CollocationNoun:
    match term:
        case str():
            return term
        case Compound("slot", (str(marker), preposition, fillers)):
            return Slot(marker, _atoms(preposition), _atoms(fillers))
        case Compound("noun", (words,)):
            return CollocationNoun(_atoms(words))
    raise EntryError("a template holds atoms, slot(Marker, Prepositions, Fillers) and noun(Words)")


def _feature(term: Term) -> tuple[str, tuple[str, ...]]:
    match term:
        case str() if term in FLAGS:
            return term, ()
        case Compound("rank", (int(),)):
            return "rank", ()
        case Compound(name, (str(value),)) if name in TEXT_FEATURES:
            return name, (value,)
        case Compound(name, (values,)) if name in (*LIST_FEATURES, "also", "words"):
            return name, _atoms(values)
    raise EntryError(f"bad feature {term.name if isinstance(term, Compound) else term}")


def _atoms(term: Any) -> tuple[str, ...]:
    if not isinstance(term, list) or not all(isinstance(item, str) for item in term):
        raise EntryError("expected a list of atoms")
    return tuple(term)
