"""Reads lines from a terminal or a pipe, and lets nothing that they hold end the console."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from itertools import groupby

from rich.console import Console
from rich.text import Text

from dprolog import ClauseError, StoreError
from kemts.console.commands import obey
from kemts.console.dictionary import Refused
from kemts.console.session import Session
from kemts.drawing import terminal
from kemts.errors import KemtsError
from kemts.text.files import read_lines
from kemts.text.paragraphs import Passage, paragraphs
from kemts.translator import Translator

_BAD_INPUT = 2
# DProlog's commands as the KEMTS paper writes them.
_GOAL = re.compile(r"(add|remove|listall)\((.*)\)\.|(ls)()\.")


def converse(translator: Translator) -> int:
    """The exit status, which from a pipe is 2 if any line was refused."""
    interactive = bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())
    session = Session(translator, terminal.screen(), interactive)
    return _on_terminal(session) if interactive else _from_pipe(session)


def _on_terminal(session: Session) -> int:
    from kemts.console.prompt import Prompt

    prompt = Prompt(session)
    greeting = ("KEMTS", "bold"), " Type or paste Korean. ", (":help", terminal.ROLE)
    session.show([Text.assemble(*greeting, " lists the commands, and Ctrl-D leaves.")])
    while True:
        try:
            for turn in _turns(prompt.read().splitlines()):
                _take(session, turn, "")
        except KeyboardInterrupt:
            continue
        except EOFError:
            return 0


def _from_pipe(session: Session) -> int:
    status = 0
    for number, line in enumerate(read_lines("-"), 1):
        try:
            for turn in _turns([line]):
                if not _take(session, turn, f"standard input:{number}: "):
                    status = _BAD_INPUT
        except EOFError:
            break
    return status


def _turns(lines: list[str]) -> Iterator[str | Passage]:
    """Each command, and the text between commands with its hard wrapping undone."""
    for are_commands, run in groupby(lines, lambda line: _command(line) is not None):
        if are_commands:
            yield from filter(None, map(_command, run))
        elif text := [line for passage in paragraphs(run) for line in passage if line.text]:
            yield text


def _command(line: str) -> str | None:
    line = line.strip()
    if goal := _GOAL.fullmatch(line):
        return f":{goal[1] or goal[3]} {goal[2] or ''}"
    return f":{line[1:]}" if line.startswith((":", "\uff1a")) else None


def _take(session: Session, turn: str | Passage, place: str) -> bool:
    """False if it was refused."""
    try:
        if isinstance(turn, str):
            obey(session, turn)
        else:
            session.translate(turn)
    except (EOFError, BrokenPipeError):
        raise
    except Refused:
        return False
    except (KemtsError, StoreError, ClauseError, OSError) as error:
        _complain(session, f"{place}{error}")
        return False
    except Exception as error:  # the work so far outlives a bug
        _complain(session, f"{place}this could not be done: {error!r}")
        return False
    finally:
        sys.stdout.flush()
    return True


def _complain(session: Session, message: str) -> None:
    sys.stdout.flush()
    if session.interactive:
        Console(stderr=True).print(Text(message, "red"), soft_wrap=True)
    else:
        print(f"kemts: {message}", file=sys.stderr)
