"""Holds a checked import until it is written.

The input is read to its end before the write lock is taken, so a slow or bad file holds nobody
up; and a transaction that outgrows the map can be run again, even if the input was a pipe.
"""

import pickle
from collections.abc import Iterable, Iterator
from typing import IO, TypeAlias

from dprolog.clauses import Fact, Signature
from dprolog.errors import StoreError

Batch: TypeAlias = dict[Signature, list[bytes]]

_BATCH_BYTES = 48 << 20
_KEY_BYTES = 64  # about what one key takes, in memory and on half-full pages


class Spool:
    """Facts in batches: the last in memory, the others in a temporary file."""

    def __init__(self) -> None:
        """Start empty."""
        self.count = 0
        self.room = 0
        self._last: Batch = {}
        self._spilled = 0
        self._file: IO[bytes] | None = None

    def fill(self, facts: Iterable[Fact]) -> None:
        """Take the facts, and reckon the room they need in the store."""
        batch, size, count = self._last, 0, 0
        for signature, row in facts:
            batch.setdefault(signature, []).append(row)
            count += 1
            size += 2 * len(row) + _KEY_BYTES * (signature[1] + 2)
            if size > _BATCH_BYTES:
                self._spill()
                self.room, size = self.room + size, 0
        self.room += size
        self.count += count

    def _spill(self) -> None:
        import tempfile  # slow to import, and only large imports need it

        try:
            self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115 - see close()
            pickle.dump(self._last, self._file)
            self._file.flush()
        except OSError as error:
            message = f"cannot write a temporary file: {error.strerror}; nothing was changed"
            raise StoreError(message) from error
        self._spilled += 1
        self._last.clear()

    def __iter__(self) -> Iterator[Batch]:
        """Yield the batches from the start."""
        if self._file:
            self._file.seek(0)
            for _ in range(self._spilled):
                yield pickle.load(self._file)  # our own unnamed file
        yield self._last

    def close(self) -> None:
        """Drop the temporary file."""
        if self._file:
            try:
                self._file.close()
            except OSError:  # a full disk, already reported by _spill
                return
