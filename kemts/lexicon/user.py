"""The dictionary in a translator's terms: find, add and remove senses."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from dprolog import Store
from dprolog.terms import Compound, Term, Var, read_term
from kemts.lexicon.clauses import from_clause, to_clause
from kemts.lexicon.entries import PREDICATES, Entry, Slot


@dataclass(frozen=True)
class Sense:
    entry: Entry
    clause: Term
    own: bool


def pattern(key: Term | None = None, part_of_speech: Term | None = None) -> Compound:
    return Compound("entry", (key or Var(), part_of_speech or Var(), Var(), Var(), Var()))


def senses(store: Store, headword: str) -> list[Sense]:
    """A headword's senses as the grammar meets them: the user's, then the shipped ones."""
    joined = headword.replace(" ", "")
    keys = filter(None, dict.fromkeys([joined, joined.removesuffix("다")]))
    found = [sense for key in keys for sense in _senses(store, pattern(key))]
    return [sense for sense in found if sense.entry.headword.replace(" ", "") == joined]


def senses_meaning(store: Store, english: str) -> list[Sense]:
    """The senses that have this English, first those that generate it."""
    wanted = english.casefold()
    word = max(wanted.replace("'", " ").split(), key=len, default="")
    own = set(_own_texts(store, pattern()))
    found = [_sense(text, own) for text in store.query_text(pattern()) if word in text.casefold()]
    first = [sense for sense in found if sense.entry.english.casefold() == wanted]
    return first + [s for s in found if wanted in map(str.casefold, s.entry.synonyms)]


def own_senses(store: Store) -> list[Sense]:
    texts = _own_texts(store, pattern())
    own = set(texts)
    return [_sense(text, own) for text in texts]


def add_entries(store: Store, entries: Iterable[Entry]) -> list[Entry]:
    """Add the entries that change something, and return those.

    An entry replaces the user's own sense with the same English and the same conditions.
    """
    added: dict[tuple[object, ...], Entry] = {}
    outdated: list[Term] = []
    for entry in {_identity(entry): entry for entry in entries}.values():
        rivals = [
            sense
            for sense in senses(store, entry.headword)
            if sense.entry.part_of_speech == entry.part_of_speech
        ]
        stored = from_clause(to_clause(entry))
        if any(s.entry == stored for place, s in enumerate(rivals) if s.own or place == 0):
            continue
        outdated += [s.clause for s in rivals if s.own and _identity(s.entry) == _identity(entry)]
        if is_conditional(entry) and rivals and not rivals[0].own:
            # The first sense is the fallback, and a condition must not take that place.
            added.setdefault(_identity(rivals[0].entry), rivals[0].entry)
        added[_identity(entry)] = entry
    store.add_all(map(to_clause, added.values()))
    store.remove_all(outdated)
    return list(added.values())


def remove_senses(
    store: Store, headword: str, part_of_speech: str | None, english: str | None
) -> list[Sense]:
    """Remove the user's own senses that match or, if there is none, hide the shipped ones."""
    found = [s for s in senses(store, headword) if _matches(s.entry, part_of_speech, english)]
    chosen = [sense for sense in found if sense.own] or found
    store.remove_all([sense.clause for sense in chosen])
    return chosen


def restore_senses(
    store: Store, headword: str, part_of_speech: str | None, english: str | None
) -> list[Sense]:
    """Bring back the shipped senses that were removed."""
    restored = []
    for mark in store.query(Compound("$hidden", (pattern(),))):
        assert isinstance(mark, Compound)
        entry = from_clause(mark.args[0])
        same_word = entry.headword.replace(" ", "") == headword.replace(" ", "")
        if same_word and _matches(entry, part_of_speech, english):
            restored.append(Sense(entry, mark, own=False))
    store.remove_all([sense.clause for sense in restored])
    return restored


def is_conditional(entry: Entry) -> bool:
    """Whether the sense says in what company it is chosen."""
    fillers = any(isinstance(item, Slot) and item.fillers for item in entry.template)
    return fillers or "near" in entry.features or "subj" in entry.features


def unconditional(entry: Entry) -> Entry:
    template = (replace(i, fillers=()) if isinstance(i, Slot) else i for i in entry.template)
    features = {name: v for name, v in entry.features.items() if name not in ("near", "subj")}
    return replace(entry, template=tuple(template), features=features)


def _identity(entry: Entry) -> tuple[object, ...]:
    fillers = [item.fillers for item in entry.template if isinstance(item, Slot) and item.fillers]
    conditions = (*fillers, entry.features.get("near"), entry.features.get("subj"))
    return entry.key, entry.part_of_speech, entry.english, conditions


def _matches(entry: Entry, part_of_speech: str | None, english: str | None) -> bool:
    wordings = [entry.english]
    if entry.part_of_speech in PREDICATES:
        wordings.append(entry.english.removeprefix("to "))
    return part_of_speech in (None, entry.part_of_speech) and english in (None, *wordings)


def _senses(store: Store, wanted: Compound) -> list[Sense]:
    own = set(_own_texts(store, wanted))
    return [_sense(text, own) for text in store.query_text(wanted)]


def _sense(text: str, own: set[str]) -> Sense:
    clause = read_term(text)
    return Sense(from_clause(clause), clause, text in own)


def _own_texts(store: Store, wanted: Compound) -> list[str]:
    with store.stream(wanted, own=True) as texts:
        return list(texts)
