"""What the memory keeps of the user's own: the pairs and their uses.

    memory_format(Version)
    segment(Pair, Language, Text)      twice for a pair, the source first
    use(Pair, File, Count)             so that adding a file again counts nothing twice

A pair is known by a hash of its two texts, so it is the same pair in either direction. What the
grammar makes of a pair is in index.py, and can be made again from these.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, Self

from dprolog import Store
from dprolog.terms import Compound, Term, Var
from kemts import cache, paths
from kemts.errors import KemtsError
from kemts.formats.exports import Unit
from kemts.formats.pairs import Pairs, read_pairs
from kemts.text.characters import normalise

FORMAT = 1
ANY = Var()
DERIVED = {"word": 3, "concept": 2, "proplet": 8, "proposition": 3}
"""The relations of index.py, with their arities. The first argument of each is a pair."""


class Wording(NamedTuple):
    """One way in which something was said, and how often."""

    text: str
    uses: int


class Memory:
    """The memory in one folder. Each change is one transaction."""

    def __init__(self, folder: str | os.PathLike[str], *, create: bool = False) -> None:
        self.folder = Path(folder).absolute()
        if not create and not self.folder.exists():
            raise KemtsError(f"there is no memory in {self.folder}: `kemts memory add` makes one")
        self.store = Store(self.folder, readonly=not create)
        try:
            self._check_format()
        except KemtsError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.store.close()

    def wordings(self, text: str, language: str, other: str) -> list[Wording]:
        """The translations of exactly this text into `other`: most used first, then latest."""
        pairs = [pair for pair, _, _ in self.rows("segment", ANY, language, normalise(text))]
        found = [
            Wording(translation, self.uses(pair))
            for pair in reversed(pairs)
            for _, _, translation in self.rows("segment", pair, other, ANY)
        ]
        return sorted(found, key=lambda wording: -wording.uses)

    def wordings_of(self, proposition: str, language: str, other: str) -> list[Wording]:
        """The same for every text that has this meaning."""
        uses: Counter[str] = Counter()
        for pair in reversed(self.ids("proposition", language, proposition)):
            for _, _, translation in self.rows("segment", pair, other, ANY):
                uses[translation] += self.uses(pair)
        return [Wording(*each) for each in uses.most_common()]

    def uses(self, pair: int) -> int:
        return sum(self.files(pair).values())

    def files(self, pair: int) -> dict[str, int]:
        """The files that the pair came from, and the most times that each has had it."""
        counts: dict[str, int] = {}
        for _, name, count in self.rows("use", pair, ANY, ANY):
            counts[name] = max(count, counts.get(name, 0))
        return counts

    def unit(self, pair: int) -> Unit:
        (_, first, source), (_, second, target) = self.rows("segment", pair, ANY, ANY)
        return Unit((first, second), source, target, self.uses(pair))

    def pairs(self) -> list[int]:
        """In the order they were added."""
        return list(dict.fromkeys(self.ids("segment", ANY, ANY)))

    def has(self, pair: int) -> bool:
        return bool(self.ids("segment", ANY, ANY, pair=pair))

    def has_language(self, language: str) -> bool:
        return self._has_any(Compound("segment", (ANY, language, ANY)))

    def has_propositions(self, language: str) -> bool:
        """A memory that is read straight from a file has none."""
        return self._has_any(Compound("proposition", (ANY, language, ANY)))

    def _has_any(self, pattern: Term) -> bool:
        with self.store.stream(pattern) as found:
            return next(found, None) is not None

    def same_proposition(self, pair: int) -> list[int]:
        """The pair, and those in its two languages that have its text or its meaning on a side."""
        same = [pair]
        for relation in ("segment", "proposition"):
            for _, language, value in self.rows(relation, pair, ANY, ANY):
                same += self.ids(relation, language, value)
        languages = set(self.unit(pair).languages)
        return [each for each in dict.fromkeys(same) if set(self.unit(each).languages) == languages]

    def origins(self) -> dict[str, int]:
        """The files that were added, each with its number of pairs."""
        uses = dict.fromkeys((pair, name) for pair, name, _ in self.rows("use", ANY, ANY, ANY))
        return Counter(name for _, name in uses)

    def remove_file(self, origin: str) -> int:
        """Forget a file's uses, and the pairs that no other file has. Returns how many went."""
        gone = {pair for pair in self.ids("use", origin, ANY) if set(self.files(pair)) == {origin}}
        self.store.remove_all([Compound("use", (ANY, origin, ANY)), *_patterns(gone)])
        return len(gone)

    def remove_text(self, text: str) -> int:
        gone = set(self.ids("segment", ANY, normalise(text)))
        self.store.remove_all(_patterns(gone))
        return len(gone)

    def add(self, units: Iterable[Unit], origin: str, derived: Iterable[Term] = ()) -> None:
        """Add the units of one file, with the clauses that index them."""
        version = Compound("memory_format", (FORMAT,))
        self.store.add_all(chain([version], _clauses(units, origin), derived))

    def rows(self, relation: str, *arguments: Term) -> list[tuple[Any, ...]]:
        """The arguments of the clauses that match."""
        found = self.store.query(Compound(relation, arguments))
        return [clause.args for clause in found if isinstance(clause, Compound)]

    def ids(self, relation: str, *arguments: Term, pair: Term = ANY) -> list[int]:
        """The first argument of each clause with these others. The rest is not even read."""
        found = self.store.query_text(Compound(relation, (pair, *arguments)))
        return [int(text[len(relation) + 1 : text.index(",")]) for text in found]

    def _check_format(self) -> None:
        versions = [version for (version,) in self.rows("memory_format", ANY)]
        if not versions and self.store.relations():
            raise KemtsError(f"{self.folder} is a DProlog store, but not a translation memory")
        if versions not in ([], [FORMAT]):
            raise KemtsError(
                f"{self.folder} is a memory of format {versions[-1]}, and this KEMTS reads format "
                f"{FORMAT}: upgrade it"
            )


def default_folder() -> Path:
    return paths.home() / "memory"


def open_memory(
    name: str | os.PathLike[str] | None = None,
    source: str | None = None,
    target: str | None = None,
) -> Memory:
    """For reading: a memory's folder, a bilingual file, or with no name the user's own memory.

    `source` and `target` choose among a file's languages.
    """
    if source and source == target:
        raise KemtsError(f"a memory holds translations, and none from {source} to {target}")
    if not name or os.path.isdir(name):
        return Memory(name or default_folder())
    units = list(usable_units(read_pairs(os.fspath(name), source=source, target=target)))
    if not units:
        raise KemtsError(f"{name} holds no translated pairs")

    def build(folder: Path) -> None:
        with Memory(folder, create=True) as memory:
            memory.add(units, "")

    return Memory(cache.built("memory", cache.fingerprint([f"{FORMAT}", *map(repr, units)]), build))


def usable_units(pairs: Pairs) -> Iterator[Unit]:
    """Not drafts, nor what has only one side."""
    languages = pairs.source_language, pairs.target_language
    for pair in pairs.pairs:
        if pair.source and pair.target and not pair.draft:
            yield Unit(languages, pair.source, pair.target, pair.uses)


def pair_id(unit: Unit) -> int:
    sides = sorted(zip(unit.languages, (unit.source, unit.target), strict=True))
    return int(cache.fingerprint(part for side in sides for part in side), 16) >> 17  # 63 bits


def _patterns(pairs: Iterable[int]) -> Iterator[Term]:
    for name, arity in {"segment": 3, "use": 3, **DERIVED}.items():
        yield from (Compound(name, (pair, *[ANY] * (arity - 1))) for pair in pairs)


def _clauses(units: Iterable[Unit], origin: str) -> Iterator[Term]:
    counts: Counter[int] = Counter()
    for unit in units:
        pair = pair_id(unit)
        if pair not in counts:
            yield Compound("segment", (pair, unit.languages[0], unit.source))
            yield Compound("segment", (pair, unit.languages[1], unit.target))
        counts[pair] += unit.uses
    yield from (Compound("use", (pair, origin, count)) for pair, count in counts.items())
