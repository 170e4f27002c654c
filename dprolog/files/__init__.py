"""Import and export of Prolog text and TSV."""

import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TypeAlias

from dprolog.clauses import Fact
from dprolog.errors import StoreError
from dprolog.files import prolog_text, tsv
from dprolog.store import Store
from dprolog.terms import Term

__all__ = ["export", "import_files"]

# Called with what is being done, how much of it is done, and of how much (0 if unknown).
Report: TypeAlias = Callable[[str, int, int], object]

_REPORT_EVERY = 5000


def import_files(
    store: Store,
    files: Iterable[str | os.PathLike[str]],
    *,
    syntax: str | None = None,
    relation: str | None = None,
    report: Report | None = None,
) -> tuple[int, int]:
    """Add the facts of all the files in one transaction; return how many were read, and new.

    `-` is standard input. `syntax` is `prolog` or `tsv`, by default as the file's name says.
    `relation` names the rows of a TSV file that has no header, by default after the file.
    """
    count = 0

    def facts() -> Iterator[Fact]:
        nonlocal count
        for file in [os.fspath(each) for each in files]:
            name = "<stdin>" if file == "-" else file
            with _reading(file) as (text, binary):
                size = os.fstat(binary.fileno()).st_size if binary.seekable() else 0
                if (syntax or syntax_of(file)) == "tsv" or (not syntax and tsv.has_header(binary)):
                    default = relation or (None if file == "-" else Path(file).stem)
                    source = tsv.read(text, name, default, store._checker())
                else:
                    source = prolog_text.read(text, name, store._checker())
                for fact in source:
                    count += 1
                    if report and not count % _REPORT_EVERY:
                        report("reading", binary.tell() if size else count, size)
                    yield fact

    def storing(done: int, total: int) -> None:
        if report:
            report("storing", done, total)

    added = store._add_facts(facts(), storing)
    return count, added


def export(
    store: Store,
    output: IO[str],
    what: Term | None = None,
    *,
    syntax: str = "prolog",
    own: bool = False,
    report: Report | None = None,
) -> int:
    """Write a snapshot that `import_files` reads back exactly, and return its number of clauses.

    `what` and `own` choose the clauses, as for Store.stream.
    """
    total = sum(each.clauses for each in store.relations()) if what is None and not own else 0
    count = 0

    def counted(facts: Iterable[Fact]) -> Iterator[Fact]:
        nonlocal count
        for fact in facts:
            count += 1
            if report and not count % _REPORT_EVERY:
                report("writing", count, total)
            yield fact

    with store._facts(what, own=own) as facts:
        lines = (tsv if syntax == "tsv" else prolog_text).lines(counted(facts))
        output.writelines(line + "\n" for line in lines)
    return count


def syntax_of(file: str) -> str:
    """Tell a file's syntax from its name."""
    return "tsv" if file.lower().endswith(".tsv") else "prolog"


@contextmanager
def _reading(file: str) -> Iterator[tuple[IO[str], "io.BufferedReader"]]:
    try:
        with open(sys.stdin.fileno() if file == "-" else file, "rb", closefd=file != "-") as binary:
            # Bad bytes are let through, to be refused with the line of the clause that has them.
            text = io.TextIOWrapper(binary, "utf-8-sig", "surrogateescape", newline="\n")
            yield text, binary
    except OSError as error:
        message = f"{file}: cannot read it: {error.strerror}"
        raise StoreError(message) from error
