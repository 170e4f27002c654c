"""One layer's relations inside a transaction: rows, and partial match by multi-key hashing.

| key | value |
|---|---|
| `c` digest of name and arity | relation number, rows, bytes, next row number, arity, name |
| `f` relation, row number | the row |
| `i` relation, hash, row number | nothing |
| `n` | the last relation number |
| `v` | a random stamp, new with each change |

A row has an `i` key for each argument, hashed with its position, and one for the whole row. The
keys of one hash lie together in row order, so several bound arguments are a merge of such runs.
"""

import os
import struct
from collections.abc import Iterator, Sequence
from functools import lru_cache
from hashlib import blake2b
from itertools import islice, repeat
from zlib import crc32

from dprolog.clauses import SEPARATOR, Pattern, Signature
from dprolog.folder import Transaction

_HEADER = struct.Struct(">4sQQQI")
_RUN = struct.Struct(">c4sI")
_NUMBER_BYTES = 6
_INDEX_KEY = struct.Struct(f">5sI{_NUMBER_BYTES}s")
_FIRST = bytes(_NUMBER_BYTES)
_WHOLE_ROW = -1
_DELETE_BATCH = 50_000


@lru_cache(maxsize=1024)
def _catalogue_key(signature: Signature) -> bytes:
    name, arity = signature
    return b"c" + blake2b(f"{name}/{arity}".encode(errors="replace"), digest_size=32).digest()


def _seed(position: int) -> int:
    """Give each position a hash function of its own."""
    return (position + 1) * 0x9E3779B1 & 0xFFFFFFFF


def text_size(signature: Signature, rows: int, row_bytes: int) -> int:
    """Return the bytes that so many rows take as lines of Prolog."""
    name, arity = signature
    return row_bytes + rows * (len(name.encode()) + len("().\n" if arity else ".\n"))


def stamp(transaction: Transaction) -> str:
    """Return a text that differs after every change."""
    return (transaction.get(b"v") or b"0").decode()


def catalogue(transaction: Transaction) -> Iterator[tuple[Signature, int, int]]:
    """Yield each relation with its number of rows and its size as text."""
    for _, value in _entries(transaction, b"c"):
        _, count, size, _, arity = _HEADER.unpack_from(value)
        yield (value[_HEADER.size :].decode(), arity), count, size


def _entries(transaction: Transaction, prefix: bytes) -> Iterator[tuple[bytes, bytes]]:
    cursor = transaction.cursor()
    if cursor.set_range(prefix):
        for entry in cursor.iternext():
            if not entry[0].startswith(prefix):
                return
            yield entry


def relation_number(transaction: Transaction, signature: Signature) -> bytes | None:
    """Return the number that a relation's keys carry, if it has any rows."""
    header = transaction.get(_catalogue_key(signature))
    return header[:4] if header else None


def all_rows(transaction: Transaction, signature: Signature) -> Iterator[bytes]:
    """Yield a relation's rows, in the order added."""
    header, cursor = transaction.get(_catalogue_key(signature)), transaction.cursor()
    if not header or not cursor.set_range(b"f" + header[:4]):
        return iter(())
    return islice(cursor.iternext(keys=False), _HEADER.unpack_from(header)[1])


def find(transaction: Transaction, pattern: Pattern) -> Iterator[tuple[bytes, bytes]]:
    """Yield the number and the row of each match, in the order added."""
    relation = relation_number(transaction, pattern.signature)
    if relation is None:
        return
    rows, bound = b"f" + relation, pattern.bound
    if not bound:
        for key, row in _entries(transaction, rows):
            if pattern.matches(row):
                yield key[-_NUMBER_BYTES:], row
        return
    if len(bound) == pattern.signature[1]:
        bound = [(_WHOLE_ROW, SEPARATOR.join(text for _, text in bound))]
    runs = [_RUN.pack(b"i", relation, crc32(text, _seed(position))) for position, text in bound]
    for number in _merge(transaction, runs):
        row = transaction.get(rows + number) or b""
        if pattern.matches(row):
            yield number, row


def rows_by_first(
    transaction: Transaction, signature: Signature, firsts: Sequence[bytes]
) -> Iterator[tuple[int, bytes]]:
    """Yield the rows with these first arguments, each with its place in `firsts`.

    This is what `find` gives for each in turn, several times faster. The arity must be above 1.
    """
    relation = relation_number(transaction, signature)
    if relation is None:
        return
    rows, cursor, seed = b"f" + relation, transaction.cursor(), _seed(0)
    for place, first in enumerate(firsts):
        run = _RUN.pack(b"i", relation, crc32(first, seed))
        more = cursor.set_range(run)
        while more and (key := cursor.key()).startswith(run):
            row = transaction.get(rows + key[-_NUMBER_BYTES:]) or b""
            if row.startswith(first + SEPARATOR):
                yield place, row
            more = cursor.next()


def _merge(transaction: Transaction, runs: list[bytes]) -> Iterator[bytes]:
    """Yield the row numbers that are in every run. Each run leaps to where another has got."""
    cursor = transaction.cursor()
    wanted, agreed = _FIRST, 0
    while True:
        for run in runs:
            if not cursor.set_range(run + wanted) or not (key := cursor.key()).startswith(run):
                return
            number = key[-_NUMBER_BYTES:]
            agreed = agreed + 1 if number == wanted else 1
            wanted = number
            if agreed == len(runs):
                yield number
                wanted, agreed = number + b"\0", 0  # the least key after this one


def locate(transaction: Transaction, relation: bytes, row: bytes) -> bytes | None:
    """Return the number of exactly this row, if the relation has it."""
    for number in _merge(transaction, [_RUN.pack(b"i", relation, crc32(row, _seed(_WHOLE_ROW)))]):
        if transaction.get(b"f" + relation + number) == row:
            return number
    return None


class Table:
    """A relation being changed."""

    def __init__(self, transaction: Transaction, signature: Signature) -> None:
        """Find the relation, or number a new one."""
        self._transaction, self._signature = transaction, signature
        header = transaction.get(_catalogue_key(signature))
        if header is None:
            last = int.from_bytes(transaction.get(b"n") or b"", "big")
            header = _HEADER.pack((last + 1).to_bytes(4, "big"), 0, 0, 0, 0)
        self._relation: bytes
        self._count: int
        self._relation, self._count, self._size, self._next, _ = _HEADER.unpack_from(header)

    def insert(self, rows: Sequence[bytes]) -> int:
        """Append the rows that are not there yet, and count them."""
        transaction, relation = self._transaction, self._relation
        fresh = list(dict.fromkeys(rows))
        if self._count:
            fresh = self._absent(fresh)
        if not fresh:
            return 0
        if not self._next:
            transaction.put(b"n", relation)
        first, self._next = self._next, self._next + len(fresh)
        numbers = [number.to_bytes(_NUMBER_BYTES, "big") for number in range(first, self._next)]
        cursor, prefix = transaction.cursor(), b"f" + relation
        cursor.putmulti(zip([prefix + number for number in numbers], fresh, strict=True))
        cursor.putmulti(zip(self._index_keys(numbers, fresh), repeat(b"")))
        self._record(len(fresh), sum(map(len, fresh)))
        return len(fresh)

    def _absent(self, rows: list[bytes]) -> list[bytes]:
        """Keep the rows that are not there. For most, one probe shows that their hash is not."""
        cursor, relation, seed = self._transaction.cursor(), self._relation, _seed(_WHOLE_ROW)
        seek, key, pack = cursor.set_range, cursor.key, _RUN.pack
        runs = sorted({pack(b"i", relation, crc32(row, seed)) for row in rows})
        taken = {run for run in runs if seek(run) and key().startswith(run)}
        if not taken:
            return rows
        return [
            row
            for row in rows
            if pack(b"i", relation, crc32(row, seed)) not in taken
            or locate(self._transaction, relation, row) is None
        ]

    def discard(self, rows: Sequence[bytes]) -> int:
        """Delete those of these rows that are there, and count them."""
        if not self._count:
            return 0
        found = {locate(self._transaction, self._relation, row): row for row in rows}
        return self._delete({number: row for number, row in found.items() if number})

    def delete(self, pattern: Pattern) -> int:
        """Delete the rows that match, and count them."""
        matches = iter(list(find(self._transaction, pattern)))
        count = 0
        while batch := dict(islice(matches, _DELETE_BATCH)):
            count += self._delete(batch)
        return count

    def _delete(self, found: dict[bytes, bytes]) -> int:
        if found:
            numbers, rows = list(found), list(found.values())
            for number in numbers:
                self._transaction.delete(b"f" + self._relation + number)
            for key in self._index_keys(numbers, rows):
                self._transaction.delete(key)
            self._record(-len(rows), -sum(map(len, rows)))
        return len(found)

    def _index_keys(self, numbers: list[bytes], rows: list[bytes]) -> list[bytes]:
        """Return the rows' `i` keys, each position's in order, as LMDB likes them."""
        arity = self._signature[1]
        columns = {_WHOLE_ROW: rows}
        if arity > 1:
            cells = SEPARATOR.join(rows).split(SEPARATOR)
            columns |= {position: cells[position::arity] for position in range(arity)}
        keys: list[bytes] = []
        for position, texts in columns.items():
            hashes = list(map(crc32, texts, repeat(_seed(position))))
            # Floats sort faster than integers of this size, or bytes.
            order = sorted(range(len(rows)), key=list(map(float, hashes)).__getitem__)
            column = list(map(_INDEX_KEY.pack, repeat(b"i" + self._relation), hashes, numbers))
            keys += map(column.__getitem__, order)
        return keys

    def _record(self, rows: int, size: int) -> None:
        self._count += rows
        self._size += text_size(self._signature, rows, size)
        name, arity = self._signature
        key = _catalogue_key(self._signature)
        if self._count:
            header = _HEADER.pack(self._relation, self._count, self._size, self._next, arity)
            self._transaction.put(key, header + name.encode())
        else:
            self._transaction.delete(key)
        self._transaction.put(b"v", os.urandom(8).hex().encode())
