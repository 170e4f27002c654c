"""What each command does. All return the exit status."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from dprolog.clauses import Pattern, whole_relation
from dprolog.cli import display
from dprolog.errors import ClauseError, StoreError, TermSyntaxError
from dprolog.files import export, import_files, syntax_of
from dprolog.server import Responder
from dprolog.store import Store
from dprolog.terms import Compound, Term, read_term
from dprolog.terms.canonical import canonical

DONE, NO_MATCH, BAD_INPUT = range(3)


def run(store: Store, options: Namespace) -> int:
    """Run a parsed command, and report a refusal."""
    try:
        return COMMANDS[options.command](store, options)
    except (ClauseError, StoreError) as error:
        return complain(error)


def complain(cause: object) -> int:
    """Say why a command was refused."""
    print(f"dprolog: {cause}", file=sys.stderr)
    return BAD_INPUT


@contextmanager
def _blaming(text: str, options: Namespace) -> Iterator[None]:
    """Put the place, and the text at fault, in front of an error's cause."""
    try:
        yield
    except ClauseError as error:
        offset = error.offset if isinstance(error, TermSyntaxError) else 0
        origin, first_line = getattr(options, "origin", ("<argument>", 1))
        line = first_line + text.count("\n", 0, offset)
        column = offset - text.rfind("\n", 0, offset)
        excerpt = " ".join(text[max(0, offset - 40) : offset + 60].split())
        message = f"{origin}:{line}:{column}: {error}, in: {excerpt}"
        raise ClauseError(message) from error


def _add(store: Store, options: Namespace) -> int:
    facts = []
    for text in options.clauses:
        with _blaming(text, options):
            facts.append(store._fact(text))
    display.added(len(facts), store._add_facts(facts), as_json=options.json)
    return DONE


def _remove(store: Store, options: Namespace) -> int:
    wholesale = []
    for text in options.targets:
        with _blaming(text, options):
            term = read_term(text)
            if isinstance(term, str) or whole_relation(term):
                wholesale.append(text)
            elif options.matching:
                Pattern.of(term)
                wholesale.append(text)
            else:
                _require_ground(term)
    if wholesale and not options.yes and sys.stdin.isatty() and not _confirmed(store, wholesale):
        print("nothing was removed", file=sys.stderr)
        return NO_MATCH
    count = store.remove_all(options.targets)
    display.result({"removed": count}, f"removed {display.clauses(count)}", as_json=options.json)
    return DONE if count else NO_MATCH


def _require_ground(term: Term) -> None:
    Pattern.of(term)
    try:
        canonical(term, ground=True)
    except ClauseError as error:
        message = f"{error}; --matching removes all that match"
        raise ClauseError(message) from error


def _confirmed(store: Store, targets: list[str]) -> bool:
    count = 0
    for text in targets:
        with store._facts(text) as facts:
            count += sum(1 for _ in facts)
    if not count:
        return True
    question = f"Remove {display.clauses(count)} of {', '.join(targets)}? [y/N] "
    print(question, end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in {"y", "yes"}


def _listall(store: Store, options: Namespace) -> int:
    with _blaming(options.what, options), store.stream(options.what) as clauses:
        if display.answers(clauses, as_json=options.json):
            return DONE
    return _nothing_of(options.what)


def _nothing_of(what: str) -> int:
    print(f"dprolog: there are no clauses of {what}", file=sys.stderr)
    return NO_MATCH


def _query(store: Store, options: Namespace) -> int:
    with _blaming(options.goal, options):
        goal = read_term(options.goal)
        if isinstance(goal, str):
            goal = Compound("/", (goal, 0))
        with store.stream(goal) as clauses:
            return DONE if display.answers(clauses, goal, as_json=options.json) else NO_MATCH


def _ls(store: Store, options: Namespace) -> int:
    display.relations(store.relations(), as_json=options.json)
    return DONE


def _import(store: Store, options: Namespace) -> int:
    with display.ProgressBar() as bar:
        read, added = import_files(
            store,
            options.files or ["-"],
            syntax=options.format or ("tsv" if options.relation else None),
            relation=options.relation,
            report=bar.show,
        )
    display.added(read, added, as_json=options.json)
    return DONE


def _export(store: Store, options: Namespace) -> int:
    file = options.output or "-"
    if options.what is not None:
        with _blaming(options.what, options), store.stream(options.what, own=options.own) as found:
            if next(found, None) is None:
                return _nothing_of(options.what)
    with (
        _writing(file) as output,
        display.ProgressBar(hidden=output.isatty()) as bar,
    ):
        if options.json and file == "-":
            with store.stream(options.what, own=options.own) as clauses:
                count = display.answers(clauses, as_json=True)
        else:
            syntax = options.format or syntax_of(file)
            count = export(
                store, output, options.what, syntax=syntax, own=options.own, report=bar.show
            )
    if file != "-":
        text = f"exported {display.clauses(count)}"
        display.result({"exported": count}, text, as_json=options.json)
    return DONE


@contextmanager
def _writing(file: str) -> Iterator[IO[str]]:
    """Open the output so that an earlier export is replaced only by a complete one."""
    if file == "-":
        yield sys.stdout
        return
    special = Path(file).exists() and not Path(file).is_file()
    target = Path(file) if special else Path(file).resolve()
    draft = target if special else target.with_name(f".dprolog-export-{os.getpid()}")
    try:
        with draft.open("w", encoding="utf-8", newline="\n") as output:
            yield output
            if not special:
                output.flush()
                os.fsync(output.fileno())
        if not special:
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    except OSError as error:
        message = f"{file}: cannot write it: {error.strerror}"
        raise StoreError(message) from error
    finally:
        if not special and draft.exists():
            draft.unlink()


def _responder(store: Store, options: Namespace) -> Responder:
    if options.db is not None:
        return Responder(store)
    from dprolog.default import computed_relations

    return Responder(store, computed_relations(store))


def _prolog(store: Store, options: Namespace) -> int:
    from dprolog.swipl import run_swipl

    for file in options.files:
        if not (Path(file).is_file() or Path(file + ".pl").is_file()):
            message = f"{file}: there is no such file"
            raise StoreError(message)
    sys.stdout.flush()
    return run_swipl(_responder(store, options), options.files, options.goal, fresh=True)


def _serve(store: Store, options: Namespace) -> int:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the Prolog that started this
    _responder(store, options).serve(sys.stdin.buffer, sys.stdout.buffer)
    return DONE


COMMANDS: dict[str, Callable[[Store, Namespace], int]] = {
    "add": _add,
    "remove": _remove,
    "listall": _listall,
    "ls": _ls,
    "query": _query,
    "import": _import,
    "export": _export,
    "prolog": _prolog,
    "serve": _serve,
}
