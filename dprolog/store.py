"""The store: ground clauses on disk, optionally lying over another store."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from types import TracebackType
from typing import NamedTuple, Self

import lmdb

from dprolog import layers, tables
from dprolog.clauses import (
    HIDDEN,
    SEPARATOR,
    Fact,
    Pattern,
    Schema,
    Signature,
    clause_text,
    hiding,
    to_fact,
    whole_relation,
)
from dprolog.errors import ClauseError, StoreError
from dprolog.folder import Folder, Transaction
from dprolog.spool import Spool
from dprolog.terms import Term, read_term
from dprolog.terms.canonical import atom

Progress = Callable[[int, int], object]


class Relation(NamedTuple):
    """A relation, its number of clauses, and their size in bytes as Prolog text."""

    name: str
    arity: int
    clauses: int
    size: int


class _Snapshot:
    """A read transaction on each of some layers."""

    __slots__ = ("_folders", "_in_write", "_transactions")

    def __init__(self, folders: list[Folder], *, in_write: bool = False) -> None:
        self._in_write = in_write  # then LMDB's errors are for Folder.write, which grows the map
        self._folders = folders
        self._transactions: list[Transaction] = []

    def __enter__(self) -> list[Transaction]:
        try:
            for folder in self._folders:
                self._transactions.append(folder.begin_read())
        except BaseException:
            self.__exit__(None, None, None)
            raise
        return self._transactions

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        for folder, transaction in zip(self._folders, self._transactions, strict=False):
            folder.end_read(transaction)
        if isinstance(error, lmdb.Error) and not self._in_write:
            raise self._folders[0].unreadable(error) from error


class Store:
    """A set of ground clauses, kept in the order they were added.

    Wherever a clause or a pattern is expected, a `str` is Prolog text and anything else is a term.
    Each call is one transaction. Threads may share a store, and processes its folder.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        *,
        readonly: bool = False,
        base: "Store | None" = None,
        schema: Schema | None = None,
    ) -> None:
        """Open the store in a folder, which is made if it is missing or empty.

        `base` shows through this store and is never changed by it; it stays usable through this
        store even if it is closed itself. `schema` is called with each clause to be added, and
        raises ValueError to refuse it.
        """
        self.path = Path(path)
        self.readonly = readonly
        self.base = base
        self.schema = schema
        below = base._layers() if base else []
        top = Folder.acquire(self.path, create=not readonly)
        if top in below:
            top.release()
            message = f"{self.path}: a store cannot lie over itself"
            raise StoreError(message)
        self._folders = [top, *(folder.share() for folder in below)]

    def __enter__(self) -> Self:
        """Return the store."""
        return self

    def __exit__(self, *_: object) -> None:
        """Close the store."""
        self.close()

    def close(self) -> None:
        """Let go of the folder. Everything added is on disk already."""
        folders, self._folders = self._folders, []
        for folder in folders:
            folder.release()

    @property
    def version(self) -> str:
        """A text that changes whenever any layer does, in any process."""
        with _Snapshot(self._layers()) as snapshot:
            return "-".join(map(tables.stamp, snapshot))

    def query(self, pattern: Term) -> list[Term]:
        """Return the clauses that unify with the pattern: upper layer first, in the order added."""
        return [read_term(text) for text in self.query_text(pattern)]

    def query_text(self, pattern: Term) -> list[str]:
        """Return the same clauses as `query`, as canonical text with no full stop."""
        return self.query_all([pattern])

    def query_all(self, patterns: Iterable[Term]) -> list[str]:
        """Return what `query_text` gives for each pattern in turn, from one snapshot."""
        wanted = [Pattern.of(pattern) for pattern in patterns]
        with _Snapshot(self._layers()) as snapshot:
            return [
                clause_text(each.signature, row)
                for each in wanted
                for row in layers.rows(snapshot, each)
            ]

    def query_firsts(self, name: str, arity: int, atoms: Iterable[str]) -> list[str]:
        """Return, as text, the clauses whose first argument is each of these atoms in turn."""
        firsts = [atom(each).encode(errors="replace") for each in atoms]
        with _Snapshot(self._layers()) as snapshot:
            if arity > 1:
                rows = layers.rows_by_first(snapshot, (name, arity), firsts)
            else:
                wanted = (Pattern.exactly((name, arity), first) for first in firsts)
                rows = [row for each in wanted for row in layers.rows(snapshot, each)]
        return [clause_text((name, arity), row) for row in rows]

    def first_arguments(self, name: str, arity: int) -> list[str]:
        """Return a relation's distinct first arguments as text, those of hidden clauses too."""
        with _Snapshot(self._layers()) as snapshot:
            rows = (row for layer in snapshot for row in tables.all_rows(layer, (name, arity)))
            return [text.decode() for text in {row.partition(SEPARATOR)[0]: 0 for row in rows}]

    @contextmanager
    def stream(self, what: Term | None = None, *, own: bool = False) -> Iterator[Iterator[str]]:
        """Give clause texts one by one from a snapshot, for more answers than fit in memory.

        `what` is a pattern, a name or `name/arity`. Without it they are all given, with the
        `'$hidden'` clauses. `own` leaves out the layers below.
        """
        with self._facts(what, own=own) as facts:
            yield (clause_text(*fact) for fact in facts)

    def relations(self) -> list[Relation]:
        """List the relations that have clauses, by name and arity."""
        with _Snapshot(self._layers()) as snapshot:
            totals = layers.totals(snapshot)
        return [Relation(*signature, *total) for signature, total in sorted(totals.items())]

    def add(self, clause: Term) -> bool:
        """Add a ground clause. Return False if this layer has it already."""
        return bool(self._add_facts([self._fact(clause)]))

    def add_all(self, clauses: Iterable[Term]) -> int:
        """Add all the clauses or, if one is refused, none. Return how many were new."""

        def facts() -> Iterator[Fact]:
            for number, clause in enumerate(clauses, 1):
                try:
                    yield self._fact(clause)
                except ClauseError as error:
                    message = f"clause {number}: {error}"
                    raise ClauseError(message) from error

        return self._add_facts(facts())

    def remove(self, pattern: Term) -> int:
        """Remove the clauses that unify with the pattern, and return how many went.

        A clause of a lower layer is hidden. A bare name, such as `srel`, stands for every
        relation of that name, and `srel/2` for that one.
        """
        return self.remove_all([pattern])

    def remove_all(self, patterns: Iterable[Term]) -> int:
        """Do `remove` for each pattern, in one transaction."""
        top = self._top()
        terms = [_term(each) for each in patterns]

        def change(transaction: Transaction) -> int:
            count = 0
            with _Snapshot(self._folders[1:], in_write=True) as below:
                stack = [transaction, *below]
                for term in terms:
                    for wanted in _patterns(stack, term):
                        count += _remove(stack, wanted)
            return count

        return top.write(change)

    def _add_facts(self, facts: Iterable[Fact], progress: Progress | None = None) -> int:
        """Add clauses that are already checked and encoded."""
        top = self._top()

        def change(transaction: Transaction) -> int:
            added = done = 0
            for batch in spool:
                for signature, rows in batch.items():
                    added += _insert(transaction, signature, rows)
                    done += len(rows)
                if progress:
                    progress(done, spool.count)
            return added

        with closing(Spool()) as spool:
            spool.fill(facts)
            return top.write(change, spool.room)

    @contextmanager
    def _facts(self, what: Term | None, *, own: bool = False) -> Iterator[Iterator[Fact]]:
        with _Snapshot(self._layers()[: 1 if own else None]) as snapshot:
            patterns = _patterns(snapshot, None if what is None else _term(what))
            yield (
                (each.signature, row) for each in patterns for row in layers.rows(snapshot, each)
            )

    def _fact(self, clause: Term) -> Fact:
        return to_fact(_term(clause), self._checker())

    def _checker(self) -> Schema | None:
        return self._check if self.schema else None

    def _check(self, clause: Term) -> None:
        """Apply the schema, except to what the base holds: an export must always go back in."""
        try:
            if self.schema:
                self.schema(clause)
        except ValueError:
            with _Snapshot(self._folders[1:]) as below:
                if next(layers.rows(below, Pattern.exactly(*to_fact(clause))), None) is None:
                    raise

    def _layers(self) -> list[Folder]:
        if not self._folders:
            message = f"{self.path}: the store is closed"
            raise StoreError(message)
        return self._folders

    def _top(self) -> Folder:
        if self.readonly:
            message = f"{self.path}: the store is open for reading only"
            raise StoreError(message)
        return self._layers()[0]


def _term(given: Term) -> Term:
    return read_term(given) if isinstance(given, str) else given


def _patterns(stack: list[Transaction], what: Term | None) -> list[Pattern]:
    """Return the patterns for a term, a name, name/arity, or (None) everything."""
    if what is not None and not isinstance(what, str):
        signature = whole_relation(what)
        return [Pattern(signature, []) if signature else Pattern.of(what)]
    signatures = {signature for layer in stack for signature, _, _ in tables.catalogue(layer)}
    return [Pattern(each, []) for each in sorted(signatures) if what in {None, each[0]}]


def _insert(transaction: Transaction, signature: Signature, rows: list[bytes]) -> int:
    if signature != HIDDEN and tables.relation_number(transaction, HIDDEN):
        tables.Table(transaction, HIDDEN).discard([hiding((signature, row))[1] for row in rows])
    return tables.Table(transaction, signature).insert(rows)


def _remove(stack: list[Transaction], pattern: Pattern) -> int:
    top, signature = stack[0], pattern.signature
    if len(stack) == 1 or signature == HIDDEN:
        return tables.Table(top, signature).delete(pattern)
    count = sum(1 for _ in layers.rows(stack, pattern))
    tables.Table(top, signature).delete(pattern)
    marks = [hiding((signature, row))[1] for row in layers.rows(stack[1:], pattern)]
    tables.Table(top, HIDDEN).insert(marks)
    return count
