"""Work shared between processes, with the results in order and memory bounded."""

from __future__ import annotations

import logging
import multiprocessing
import multiprocessing.connection
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from typing import Any, TypeVar

from kemts.errors import KemtsError

Outcome = TypeVar("Outcome")

BATCH = 16
CLUSTER_BATCH = 64
_BATCHES_AHEAD = 4


def shared_out(
    function: Callable[..., Outcome],
    arguments: tuple[Any, ...],
    items: Iterable[Any],
    jobs: int = 1,
    scheduler: str | None = None,
) -> Iterator[Outcome]:
    """`function(*arguments, item)` for each item, in order: here, in `jobs` processes, or on the
    Dask cluster whose `scheduler` has this address."""
    if scheduler:
        from kemts.cluster import on_cluster

        return on_cluster(function, arguments, batches_of(items, CLUSTER_BATCH), scheduler)
    if jobs > 1:
        return in_parallel(function, arguments, items, jobs)
    return (function(*arguments, item) for item in items)


def batches_of(items: Iterable[Any], size: int) -> Iterator[list[Any]]:
    remaining = iter(items)
    return iter(lambda: list(islice(remaining, size)), [])


def in_parallel(
    function: Callable[..., Outcome], arguments: tuple[Any, ...], items: Iterable[Any], jobs: int
) -> Iterator[Outcome]:
    """`function(*arguments, item)` for each item. A single batch is not worth a new process."""
    batches = batches_of(items, BATCH)
    first = list(islice(batches, 2))
    if len(first) < 2:
        yield from (function(*arguments, item) for batch in first for item in batch)
        return
    pending: deque[Future[list[Outcome]]] = deque()
    # Spawned, since neither SWI-Prolog nor LMDB survives a fork.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    try:
        for batch in chain(first, batches):
            pending.append(pool.submit(_work, function, arguments, batch))
            if len(pending) >= _BATCHES_AHEAD * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenProcessPool as error:
        raise KemtsError("a worker process died; fewer --jobs need less memory") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides when to stop
    logging.basicConfig(format="kemts: warning: %(message)s")
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)


def _work(
    function: Callable[..., Outcome], arguments: tuple[Any, ...], batch: list[Any]
) -> list[Outcome]:
    return [function(*arguments, item) for item in batch]
