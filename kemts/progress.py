"""A progress bar on standard error, when that is a terminal."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")

QUIET_SECONDS = 0.5
LONGEST_DESCRIPTION = 32


def tracked(items: Iterable[Item], description: str, total: int | None = None) -> Iterator[Item]:
    """The items, unchanged. Work that is over in a moment shows no bar."""
    remaining = iter(items)
    if not sys.stderr.isatty():
        yield from remaining
        return
    start, done = time.monotonic(), 0
    for item in remaining:
        yield item
        done += 1
        if time.monotonic() - start > QUIET_SECONDS:
            break
    else:
        return

    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        if len(description) > LONGEST_DESCRIPTION:  # or it would crowd the bar out
            description = f"{description[:12]}…{description[13 - LONGEST_DESCRIPTION :]}"
        task = bar.add_task(escape(description), total=total, completed=done)
        for item in remaining:
            yield item
            bar.advance(task)
