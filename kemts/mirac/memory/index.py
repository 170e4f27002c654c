"""What the grammar makes of the memory's pairs, so that they can be found.

    word(Pair, Language, Lemma)
    proplet(Pair, Language, Id, Word, Concept, Head, Role, Features)
    concept(Pair, Root)                   the English that any of its words may have
    proposition(Pair, Language, Key)      the same for the wordings of one meaning

All of it can be made again from the pairs, as it should be after an upgrade.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from dprolog.terms import Compound, Term, read_term
from kemts.formats.exports import Unit
from kemts.mirac.memory.meanings import Meaning, meaning
from kemts.mirac.memory.store import ANY, DERIVED, Memory, pair_id
from kemts.mirac.words import LANGUAGES, read_words
from kemts.progress import tracked
from kemts.workers import in_parallel

_WORTH_WORKERS = 100  # texts


def add_units(memory: Memory, units: Sequence[Unit], origin: str, jobs: int = 1) -> int:
    """Add and index the units of one file, all or none. Returns how many pairs were new."""
    new = {pair: unit for unit in units if not memory.has(pair := pair_id(unit))}
    memory.add(units, origin, _derived(new, jobs))
    return len(new)


def reindex(memory: Memory, jobs: int = 1) -> int:
    units = {pair: memory.unit(pair) for pair in memory.pairs()}
    clauses = list(_derived(units, jobs))  # before anything is removed
    memory.store.remove_all(Compound(name, (ANY,) * n) for name, n in DERIVED.items())
    memory.store.add_all(clauses)
    return len(units)


def _derived(units: dict[int, Unit], jobs: int) -> Iterator[Term]:
    for language in sorted({code for unit in units.values() for code in unit.languages}):
        texts = {pair: u.text(language) for pair, u in units.items() if language in u.languages}
        for pair, words in zip(texts, read_words([*texts.values()], language), strict=True):
            for lemma in dict.fromkeys(word.lemma for word in words):
                yield Compound("word", (pair, language, lemma))
        for pair, found in zip(texts, _meanings([*texts.values()], language, jobs), strict=True):
            proplets = read_term(found.proplets)
            for proplet in proplets if isinstance(proplets, list) else ():
                assert isinstance(proplet, Compound)
                yield Compound("proplet", (pair, language, *proplet.args))
            for root in dict.fromkeys(root for roots in found.concepts for root in roots):
                yield Compound("concept", (pair, root))
            if found.proposition:
                yield Compound("proposition", (pair, language, found.proposition))


def _meanings(texts: Sequence[str], language: str, jobs: int) -> Iterable[Meaning]:
    found: Iterable[Meaning] = (meaning(language, text) for text in texts)
    if jobs > 1 and len(texts) >= _WORTH_WORKERS:
        found = in_parallel(meaning, (language,), texts, jobs)
    return tracked(found, f"Analysing the {LANGUAGES[language]}", len(texts))
