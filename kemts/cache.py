"""Compiled forms, each built once into a folder named by a hash of its sources."""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from kemts import paths
from kemts.errors import KemtsError

KEPT_BUILDS = 3
GRACE_SECONDS = 15 * 60


def fingerprint(parts: Iterable[bytes | str]) -> str:
    digest = hashlib.blake2b(digest_size=10)
    for part in parts:
        data = part if isinstance(part, bytes) else part.encode("utf-8", "surrogateescape")
        digest.update(len(data).to_bytes(8, "big"))
        digest.update(data)
    return digest.hexdigest()


def built(kind: str, key: str, build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills, made now unless this `key` has been built before.

    The folder appears whole or not at all, and a second process waits for the first.
    """
    shelf = paths.cache() / kind
    folder = shelf / key
    with suppress(OSError):
        os.utime(folder)  # in use: see _prune
    if folder.is_dir():
        return folder
    try:
        shelf.mkdir(parents=True, exist_ok=True)
        with _locked(shelf / ".lock"):
            if not folder.is_dir():
                _build_into(folder, build)
                _prune(shelf)
    except OSError as error:
        raise KemtsError(
            f"cannot write the cache in {shelf}: {error.strerror}; KEMTS_CACHE moves it"
        ) from error
    return folder


def builds(kind: str) -> list[Path]:
    """The finished builds of one kind, the last used first."""
    shelf = paths.cache() / kind
    return sorted(shelf.glob("[!.]*"), key=lambda folder: folder.stat().st_mtime, reverse=True)


def _build_into(folder: Path, build: Callable[[Path], None]) -> None:
    draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=folder.parent))
    try:
        build(draft)
        draft.chmod(folder.parent.stat().st_mode)
        try:
            draft.rename(folder)
        except OSError:
            if not folder.is_dir():  # else an unlocked rival has built the same thing
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _prune(shelf: Path) -> None:
    """Remove old builds and dead drafts, but nothing that a process may be about to open."""
    for folder in [*builds(shelf.name)[KEPT_BUILDS:], *shelf.glob(".draft-*")]:
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > GRACE_SECONDS:
                # Renamed first, so that a half-removed folder is never taken for a build.
                shutil.rmtree(folder.rename(shelf / f".draft-{folder.name}"))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    with path.open("w") as file:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):  # some network file systems have no locks
                fcntl.flock(file, fcntl.LOCK_EX)
        yield
