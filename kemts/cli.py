"""The `kemts` command: results on standard output, and all else on standard error."""

from __future__ import annotations

import argparse
import io
import logging
import os
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from kemts.commands import (
    align,
    check,
    console,
    debug,
    explain,
    lexicon,
    memory,
    terms,
    translate,
    workbench,
)
from kemts.errors import KemtsError

COMMANDS = (translate, explain, console, check, align, terms, memory, workbench, lexicon, debug)
BAD_INPUT, INTERRUPTED, CLOSED_PIPE = 2, 130, 141
_NOISY = ("distributed", "tornado", "asyncio")  # Dask logs tracebacks for what it also raises


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"kemts: {message} (see `{self.prog} --help`)\n")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"kemts {version('kemts')}")
        parser.exit()


def main(arguments: Sequence[str] | None = None) -> int:
    if not sys.stdout:
        print("kemts: standard output is closed", file=sys.stderr)
        return BAD_INPUT
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    messages = logging.StreamHandler()
    messages.addFilter(lambda record: not record.name.startswith(_NOISY))
    logging.basicConfig(format="kemts: warning: %(message)s", handlers=[messages])
    parser = _parser()
    arguments = sys.argv[1:] if arguments is None else arguments
    on_terminal = sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()
    args = parser.parse_args(arguments or (["console"] if on_terminal else []))
    if "run" not in args:
        parser.print_help(sys.stderr)
        return BAD_INPUT
    from dprolog import ClauseError, StoreError

    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return CLOSED_PIPE
    except (KemtsError, StoreError, ClauseError, OSError) as error:
        print(f"kemts: {error}", file=sys.stderr)
        try:
            sys.stdout.flush()
        except OSError:
            _discard_output()
        return BAD_INPUT
    return status


def _discard_output() -> None:
    """Python would otherwise try to write it once more on exit, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="kemts",
        description="An offline, deterministic, rule-based Korean-English translator, "
        "and a checker of translations.",
        epilog="`kemts COMMAND --help` gives a command's options. "
        "Exit status: 0 for success, 1 for errors found or no match, 2 for bad input. "
        "KEMTS_HOME moves your own dictionary and memory, KEMTS_CACHE the compiled forms, and "
        "KEMTS_DICTIONARIES the dictionary's sources.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for command in COMMANDS:
        command.register(commands)
    return parser
