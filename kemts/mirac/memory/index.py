"""What the grammar makes of the memory's pairs, so that they can be found.

    word(Pair, Language, Lemma)

All of it can be made again from the pairs, as it should be after an upgrade.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dprolog.terms import Compound, Term
from kemts.formats.exports import Unit
from kemts.mirac.memory.store import ANY, DERIVED, Memory, pair_id
from kemts.mirac.words import read_words


def add_units(memory: Memory, units: Sequence[Unit], origin: str, jobs: int = 1) -> int:
    """Add and index the units of one file, all or none. Returns how many pairs were new."""
    new = {pair: unit for unit in units if not memory.has(pair := pair_id(unit))}
    memory.add(units, origin, list(_derived(new, jobs)))
    return len(new)


def reindex(memory: Memory, jobs: int = 1) -> int:
    units = {pair: memory.unit(pair) for pair in memory.pairs()}
    clauses = list(_derived(units, jobs))
    memory.store.remove_all(Compound(name, (ANY,) * n) for name, n in DERIVED.items())
    memory.store.add_all(clauses)
    return len(units)


def _derived(units: dict[int, Unit], jobs: int) -> Iterator[Term]:
    for language in sorted({code for unit in units.values() for code in unit.languages}):
        texts = {pair: u.text(language) for pair, u in units.items() if language in u.languages}
        for pair, words in zip(
            texts, read_words(list(texts.values()), language, jobs), strict=True
        ):
            for lemma in dict.fromkeys(word.lemma for word in words):
                yield Compound("word", (pair, language, lemma))
