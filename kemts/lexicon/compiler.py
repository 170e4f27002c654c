"""Compiles sources into one layer of the dictionary. A bad line is skipped, and reported."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from dprolog import Store
from dprolog.terms import Compound, Term
from kemts.lexicon.clauses import to_clause
from kemts.lexicon.glosses import gloss_clauses
from kemts.lexicon.sources import CLASSES, Problem, Source
from kemts.lexicon.tables import facts
from kemts.progress import tracked

CLOSED_RANK, UNLISTED_RANK = 1, 20000


def compile_layer(
    sources: Sequence[Source], classes: Mapping[str, str | None], folder: Path
) -> list[Problem]:
    problems: list[Problem] = []
    with Store(folder) as store:
        store.add_all(_clauses(sources, classes, problems))
    return problems


def _clauses(
    sources: Sequence[Source], classes: Mapping[str, str | None], problems: list[Problem]
) -> Iterator[Term]:
    places: dict[str, int] = {}
    yield from gloss_clauses([source for source in sources if source.pair], classes, problems)
    sources = [source for source in sources if not source.pair]
    for source in tracked(sources, "Building the dictionary", len(sources)):
        if source.name == CLASSES:
            yield from (Compound("class", (c, parent)) for c, parent in classes.items() if parent)
        elif source.group is None:
            yield from facts(source, problems)
        else:
            rank = CLOSED_RANK if source.group == "closed" else UNLISTED_RANK
            for _, entry in source.entries(classes, problems):
                if source.group == "words":
                    rank = places.setdefault(entry.headword, len(places) + 1)
                yield to_clause(entry, rank)
