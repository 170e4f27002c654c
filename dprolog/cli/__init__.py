"""The dprolog command."""

import io
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from dprolog.cli.arguments import parse
from dprolog.cli.commands import BAD_INPUT, complain, run
from dprolog.errors import StoreError
from dprolog.store import Store

__all__ = ["main"]

_INTERRUPTED = 130
_PIPE_CLOSED = 141
_NEEDS_A_STORE = {"ls", "listall", "query", "export", "remove"}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, or the prompt, and return the exit status."""
    for stream, errors in (
        (sys.stdin, "surrogateescape"),
        (sys.stdout, "backslashreplace"),
        (sys.stderr, "backslashreplace"),
    ):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors)
    options = parse(arguments)
    try:
        with _open(options) as store:
            if options.command is None:
                from dprolog.cli.prompt import converse

                status = converse(store, options)
            else:
                status = run(store, options)
        sys.stdout.flush()
    except StoreError as error:
        return complain(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or exit flushes again
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        complain(f"cannot write the output: {error.strerror}")
        return BAD_INPUT
    return status


def _open(options: Namespace) -> Store:
    if options.db is None:
        from dprolog.default import open_default_store

        return open_default_store()
    if options.command in _NEEDS_A_STORE and not Path(options.db).exists():
        message = f"{options.db}: not a DProlog store: there is no such folder"
        raise StoreError(message)
    return Store(options.db)
