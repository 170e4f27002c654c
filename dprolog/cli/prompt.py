"""The `dprolog>` prompt. It takes the shell's commands, and the paper's goals such as `ls.`."""

import re
import shlex
import sys
from argparse import Namespace
from contextlib import suppress
from itertools import count

from dprolog.cli.arguments import parse
from dprolog.cli.commands import BAD_INPUT, DONE, complain, run
from dprolog.store import Store
from dprolog.terms.canonical import atom

_HELP = """\
add srel(a,b)       add a ground clause
remove srel(a,b)    remove a clause; `remove srel` removes the relation
listall srel        print a relation
ls                  list the relations
query srel(X,b)     print what matches; so does `srel(X,b)` alone
import FILE         add the facts of a Prolog or TSV file
export [NAME] [-o FILE]
prolog [FILE]       start SWI-Prolog with ext/1
quit"""
_TAKE_A_TERM = ("add", "remove", "listall", "query")
_TAKE_WORDS = ("ls", "import", "export", "prolog")
_LINE = re.compile(r"(?P<verb>[a-z]+)(?P<options>(?:\s+--?[a-z]+(?=\s|$))*)(?P<rest>(?:[\s(.].*)?)")


def converse(store: Store, options: Namespace) -> int:
    """Run commands until the input ends. A script's status is 2 if any was refused."""
    interactive = sys.stdin.isatty()
    if interactive:
        _edit_lines(store)
        print(f"DProlog on {store.path}. Type help, or quit.", file=sys.stderr)
    status = DONE
    for number in count(1):
        try:
            line = input("dprolog> " if interactive else "").strip()
            if line.rstrip(".") in {"quit", "exit", "halt"}:
                break
            if _obey(store, line, number, options) == BAD_INPUT and not interactive:
                status = BAD_INPUT
            sys.stdout.flush()
        except EOFError:
            break
        except KeyboardInterrupt:
            if not interactive:
                raise
            print(file=sys.stderr)
    return status


def _obey(store: Store, line: str, number: int, session: Namespace) -> int:
    if not line or line.startswith("%"):
        return DONE
    if line.rstrip(".") in {"help", "?"}:
        print(_HELP)
        return DONE
    try:
        options = parse(_arguments(line))
    except SystemExit as stop:  # argparse has printed the help, or what is wrong
        return BAD_INPUT if stop.code else DONE
    except ValueError as error:
        return complain(f"<stdin>:{number}: {error}")
    if options.db is not None:
        return complain(f"<stdin>:{number}: --db cannot be changed at the prompt")
    if options.command == "import" and "-" in (options.files or ["-"]):
        return complain(f"<stdin>:{number}: import needs a file's name here")
    options.db, options.json = session.db, session.json or options.json
    options.origin = ("<stdin>", number)
    return run(store, options)


def _arguments(line: str) -> list[str]:
    """Turn a line into the arguments that the shell would have passed."""
    found = _LINE.fullmatch(line)
    if found and found["verb"] in _TAKE_WORDS:
        return ["ls"] if found["verb"] + found["rest"] == "ls." else shlex.split(line)
    if found and found["verb"] in _TAKE_A_TERM:
        text = found["rest"].strip()
        if text[:1] in {"'", '"'} and text.endswith(text[0]):
            terms = shlex.split(text)
        else:
            terms = [text] if text else []  # add(srel(a,b)). is the term (srel(a,b)).
        return [found["verb"], *found["options"].split(), "--", *terms]
    if "(" in line.split()[0]:
        return ["query", "--", line]
    message = f"unknown command {line.split()[0]:.40}; type help"
    raise ValueError(message)


def _edit_lines(store: Store) -> None:
    """Turn on history, and completion of commands and relations."""

    def complete(start: str, index: int) -> str | None:
        names = {*_TAKE_A_TERM, *_TAKE_WORDS, *(atom(each.name) for each in store.relations())}
        matches = sorted(name for name in names if name.startswith(start))
        return matches[index] if index < len(matches) else None

    with suppress(ImportError):
        import readline

        readline.set_completer(complete)
        readline.parse_and_bind("tab: complete")
