"""A store's folder: its format mark, its LMDB environment, and transactions on a growing map."""

import os
import re
import threading
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, TypeAlias, TypeVar

import lmdb

from dprolog.errors import StoreError

if TYPE_CHECKING:
    Transaction: TypeAlias = lmdb.Transaction[bytes]
else:
    Transaction = lmdb.Transaction

FORMAT = 1
_MARK = "FORMAT"
_DATA = "data.mdb"
_FIRST_MAP = 16 << 20
_MAX_READERS = 1024
_META_PAGES = 2
_Result = TypeVar("_Result")


class Folder:
    """One open environment. LMDB allows one per process, so stores on one path share it."""

    _open: ClassVar[dict[str, "Folder"]] = {}
    _opening = threading.Lock()

    @classmethod
    def acquire(cls, path: Path, *, create: bool) -> "Folder":
        """Open the folder, or join those who have. Call `release` once for each call."""
        with cls._opening:
            try:
                _check_mark(path, create=create)
                key = os.path.realpath(path)
                folder = cls._open.get(key) or cls(path, key)
            except (OSError, lmdb.Error) as error:
                message = f"{path}: cannot open the store: {_cause(error)}"
                raise StoreError(message) from error
            cls._open[key] = folder
            folder._users += 1
            return folder

    def __init__(self, path: Path, key: str) -> None:
        """Open the environment. Use `acquire`."""
        self._path, self._key = path, key
        self._users = 0
        self._readers = 0
        self._process = os.getpid()
        # The map may move only while this process has no transaction.
        self._lock = threading.RLock()
        data = path / _DATA
        self._writable = os.access(path, os.W_OK) and (
            os.access(data, os.W_OK) or not data.exists()
        )
        self._env = lmdb.open(
            key,
            map_size=_FIRST_MAP,
            max_readers=_MAX_READERS,
            readonly=not self._writable,
            lock=self._writable or os.access(path / "lock.mdb", os.W_OK),
            readahead=False,
            mode=0o666,
        )
        stat = self._env.stat()
        pages = _META_PAGES + stat["branch_pages"] + stat["leaf_pages"] + stat["overflow_pages"]
        if data.stat().st_size < pages * stat["psize"]:
            self._env.close()
            message = f"{path}: the store is damaged: {_DATA} is cut short"
            raise StoreError(message)
        self._env.reader_check()

    def share(self) -> "Folder":
        """Count one more user, who must also call `release`."""
        with self._opening:
            self._users += 1
        return self

    def release(self) -> None:
        """Close the environment when its last user has gone."""
        with self._opening, self._lock:
            self._users -= 1
            if not self._users:
                del self._open[self._key]
                self._env.close()

    def begin_read(self) -> Transaction:
        """Take a snapshot. The same thread must hand it to `end_read`."""
        self._lock.acquire()
        try:
            transaction = self._begin(write=False)
        except BaseException:
            self._lock.release()
            raise
        self._readers += 1
        return transaction

    def end_read(self, transaction: Transaction) -> None:
        """Give up a snapshot."""
        try:
            transaction.abort()
        finally:
            self._readers -= 1
            self._lock.release()

    def write(self, change: Callable[[Transaction], _Result], room: int = 0) -> _Result:
        """Run `change` as one durable transaction, again from the start if the map fills.

        `room` is a guess at the bytes it will add, which saves those repeats.
        """
        if not self._writable:
            message = f"{self._path}: cannot write to the store: permission denied"
            raise StoreError(message)
        with self._lock:
            try:
                self._env.reader_check()
                info = self._env.info()
                needed = info["last_pgno"] * self._env.stat()["psize"] + room
                if needed > info["map_size"]:
                    self._resize(2 * needed)
                while True:
                    try:
                        with self._begin(write=True) as transaction:
                            return change(transaction)
                    except lmdb.MapFullError:
                        self._resize(2 * self._env.info()["map_size"])
            except lmdb.Error as error:
                message = (
                    f"{self._path}: cannot write to the store (is the disk full?):"
                    f" {_cause(error)}; nothing was changed"
                )
                raise StoreError(message) from error

    def unreadable(self, error: Exception) -> StoreError:
        """Describe a failure of LMDB to read."""
        return StoreError(f"{self._path}: cannot read the store: {_cause(error)}")

    def _begin(self, *, write: bool) -> Transaction:
        if os.getpid() != self._process:
            message = f"{self._path}: an open store cannot be carried over a fork; use spawn"
            raise StoreError(message)
        while True:
            try:
                return self._env.begin(write=write)
            except lmdb.MapResizedError:  # another process grew it
                self._resize(2 * (self._path / _DATA).stat().st_size + self._env.info()["map_size"])
            except lmdb.Error as error:
                raise self.unreadable(error) from error

    def _resize(self, size: int) -> None:
        if self._readers:
            message = f"{self._path}: the store cannot grow while this thread is streaming from it"
            raise StoreError(message)
        self._env.set_mapsize(size + -size % _FIRST_MAP)


def _cause(error: Exception) -> str:
    return (error.strerror if isinstance(error, OSError) else None) or str(error)


def _check_mark(path: Path, *, create: bool) -> None:
    """Decide from plain files, before LMDB touches anything, whether this is our store."""
    mark = path / _MARK
    if not mark.is_file():
        if path.exists() and not path.is_dir():
            message = f"{path}: not a DProlog store: it is a file, and a store is a folder"
            raise StoreError(message)
        crowded = path.exists() and any(
            not entry.name.startswith(f".{_MARK}.") for entry in path.iterdir()
        )
        if not crowded and create:
            _write_mark(mark)
        elif not mark.is_file():  # or another process has just made it
            cause = f"it holds other files and no {_MARK}" if crowded else "nothing is stored there"
            message = f"{path}: not a DProlog store: {cause}"
            raise StoreError(message)
    found = re.match(rb"DProlog store, format (\d{1,9})\b", mark.read_bytes())
    if not found:
        message = f"{path}: not a DProlog store: {_MARK} does not name a DProlog format"
        raise StoreError(message)
    if int(found[1]) != FORMAT:
        message = (
            f"{path}: the store has format {int(found[1])} and this DProlog reads format {FORMAT};"
            " a newer format needs a newer DProlog"
        )
        raise StoreError(message)


def _write_mark(mark: Path) -> None:
    mark.parent.mkdir(parents=True, exist_ok=True)
    draft = mark.with_name(f".{_MARK}.{os.urandom(8).hex()}")
    try:
        with draft.open("wb") as file:
            file.write(b"DProlog store, format %d\n" % FORMAT)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(mark)
    finally:
        draft.unlink(missing_ok=True)
