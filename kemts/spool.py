"""A list that is kept in a temporary file, so that its length costs no memory."""

from __future__ import annotations

import pickle
import sqlite3
import tempfile
from array import array
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import IO, Generic, TypeVar

from kemts.errors import KemtsError

Item = TypeVar("Item")


class Spool(Generic[Item]):
    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._offsets = file, array("Q")

    def append(self, item: Item) -> None:
        try:
            self._offsets.append(self._file.seek(0, 2))
            pickle.dump(item, self._file)
            self._file.flush()
        except OSError as error:
            raise _no_room(error.strerror) from error

    def __len__(self) -> int:
        return len(self._offsets)

    def __getitem__(self, index: int) -> Item:
        self._file.seek(self._offsets[index])
        item: Item = pickle.load(self._file)
        return item

    def __iter__(self) -> Iterator[Item]:
        return map(self.__getitem__, range(len(self)))


@contextmanager
def spooled(items: Iterable[Item]) -> Iterator[Spool[Item]]:
    with tempfile.SpooledTemporaryFile(1 << 20) as file:
        spool: Spool[Item] = Spool(file)
        for item in items:
            spool.append(item)
        yield spool


@contextmanager
def scratch_database() -> Iterator[sqlite3.Connection]:
    """It goes to a temporary file once it outgrows a small cache."""
    try:
        with closing(sqlite3.connect("")) as database:
            yield database
    except sqlite3.OperationalError as error:
        raise _no_room(str(error)) from error


def _no_room(cause: str | None) -> KemtsError:
    return KemtsError(f"cannot write a temporary file: {cause}; TMPDIR moves it")
