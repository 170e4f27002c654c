"""Work shared out on a Dask cluster, with the results in order and memory bounded."""

from __future__ import annotations

import logging
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from kemts import paths
from kemts.cache import fingerprint
from kemts.errors import KemtsError

Outcome = TypeVar("Outcome")

CONNECT_SECONDS = 10
PATIENCE_SECONDS = 5
_BATCHES_AHEAD = 4
_log = logging.getLogger("kemts")


def on_cluster(
    function: Callable[..., Outcome],
    arguments: tuple[Any, ...],
    batches: Iterable[list[Any]],
    address: str,
) -> Iterator[Outcome]:
    """`function(*arguments, item)` for each item. Dask runs a lost worker's batches again."""
    try:
        distributed: Any = import_module("distributed")
    except ImportError:
        raise KemtsError("--scheduler needs Dask: pip install 'kemts[dask]'") from None
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise KemtsError(f"no Dask scheduler answers at {address}") from error
    # In a partial, Dask does not search the items for keys of its own.
    work = partial(_work, _edition(), function, arguments)
    pending: deque[Any] = deque()
    room = counted = 0
    try:
        for batch in batches:
            pending.append(client.submit(partial(work, batch), pure=False, priority=-counted))
            if counted % 16 == 0:  # workers may come and go
                room = _BATCHES_AHEAD * max(1, sum(client.nthreads().values()))
            counted += 1
            while len(pending) >= room:
                yield from _result(client, pending.popleft(), address)
        while pending:
            yield from _result(client, pending.popleft(), address)
    except distributed.KilledWorker as error:
        raise KemtsError(f"workers of {address} keep dying on the same batch") from error
    except (CancelledError, ConnectionError, distributed.comm.CommClosedError) as error:
        raise KemtsError(f"the Dask scheduler at {address} was lost") from error
    except ImportError as error:
        raise KemtsError(f"a worker of {address} lacks KEMTS: {error}") from error
    finally:
        client.close(timeout=CONNECT_SECONDS)


def _result(client: Any, future: Any, address: str) -> list[Any]:
    warned = False
    while not future.done():
        try:
            future.exception(timeout=PATIENCE_SECONDS)
        except TimeoutError:
            if client.status != "running":
                raise CancelledError from None
            if not warned and not client.nthreads():
                _log.warning("waiting for a worker to join %s", address)
                warned = True
    return list(future.result())


def _work(
    edition: tuple[str, str],
    function: Callable[..., Outcome],
    arguments: tuple[Any, ...],
    batch: list[Any],
) -> list[Outcome]:
    """A worker that would give other results than the client's own machine refuses."""
    program, words = _edition()
    if program != edition[0]:
        raise KemtsError("a worker has another version of KEMTS or of its dictionaries")
    if words != edition[1]:
        raise KemtsError(f"a worker's own dictionary, in {paths.home()}, differs from this one")
    return [function(*arguments, item) for item in batch]


def _edition() -> tuple[str, str]:
    """Fingerprints of the installation, and of the user's own dictionary."""
    from kemts.dictionary import user_folder

    words: list[str] = []
    if user_folder().exists():
        from dprolog import Store

        with Store(user_folder(), readonly=True) as own, own.stream() as clauses:
            words += clauses
    return _installation(paths.dictionaries()), fingerprint(words)


@cache
def _installation(dictionaries: Path) -> str:
    folders = ((Path(__file__).parent, "*.py"), (paths.PROLOG, "*.pl"), (dictionaries, "*.*"))
    files = (path for folder, pattern in folders for path in sorted(folder.rglob(f"[!.]{pattern}")))
    return fingerprint(path.read_bytes() for path in files if path.is_file())
