"""Files of Prolog facts, of any length, read through a window that holds at least one clause."""

import re
from collections.abc import Iterable, Iterator
from typing import IO

from dprolog.clauses import SEPARATOR, Fact, Schema, clause_text, make_fact, to_fact
from dprolog.errors import ClauseError, TermSyntaxError
from dprolog.terms import Compound, Term
from dprolog.terms.canonical import FLAT, flat_arguments
from dprolog.terms.reader import read_clause
from dprolog.terms.tokens import MAX_SOURCE, syntax_error
from dprolog.terms.writer import write_clause

_LOOKAHEAD = MAX_SOURCE + 1024
_RUN = 1 << 16
_FLAT_CLAUSE = re.compile(FLAT + r"\.\s+")
# Arguments that are canonical as they stand and hold no comma. Large files have little else.
_READY = (
    r"[a-z가-힣][0-9A-Z_a-z가-힣]*+|-?[1-9][0-9]*+|0"
    r"|'(?=[0-9A-Z]|[a-z가-힣]++ )[ !-&(-+\--\[\]-~가-힣]++'"
)
_READY_CLAUSE = rf"([a-z][0-9A-Z_a-z]*+)\(((?:(?:{_READY})(?:, ?+(?!\))|(?=\))))++)\)\.\s++"
_SPACE = re.compile(r"\s+")


def lines(facts: Iterable[Fact]) -> Iterator[str]:
    """Write a clause a line."""
    return (write_clause(clause_text(*fact)) for fact in facts)


def read(file: IO[str], name: str, schema: Schema | None) -> Iterator[Fact]:
    """Yield the file's facts. A bad one raises ClauseError with `name`, line and cause."""
    window = _Window(file)
    try:
        while window.at_clause():
            if not schema and (ready := window.take_ready_clauses()):
                yield from ready
                continue
            text, start = window.text, window.position
            flat = None if schema else _FLAT_CLAUSE.match(text, start)
            if flat and flat[1].isascii() and (args := flat_arguments(flat[2])) and all(args):
                yield make_fact(flat[1], args)
                window.position = flat.end()
                continue
            term, end = read_clause(text, start)
            if not _is_declaration(term):
                yield to_fact(term, schema)
            window.position = end
    except TermSyntaxError as error:
        began, line = window.line(window.position), window.line(error.offset)
        context = f" (in the clause that starts on line {began})" if began != line else ""
        message = f"{name}:{line}: {error}{context}"
        raise ClauseError(message) from error
    except ClauseError as error:
        message = f"{name}:{window.line(window.position)}: {error}"
        raise ClauseError(message) from error


def _is_declaration(term: Term) -> bool:
    """Know the directives that mean nothing to a store, and can be passed over without loss."""
    match term:
        case Compound(":-", (Compound("encoding", ("utf8",)),)):
            return True
        case Compound(":-", (Compound("dynamic" | "discontiguous" | "multifile", (_,)),)):
            return True
    return False


class _Window:
    """The part of a file that is in memory, and a position in it."""

    def __init__(self, file: IO[str]) -> None:
        self.text = ""
        self.position = 0
        self._file = file
        self._lines_before = 0
        self._ended = False
        self._ready = re.compile(_READY_CLAUSE)

    def take_ready_clauses(self) -> list[Fact]:
        """Take the run of clauses, if any, that need only be cut up."""
        text, position, match = self.text, self.position, self._ready.match
        end = position + _RUN  # which also keeps each of them within the limit on size
        facts = []
        while found := match(text, position, end):
            row = found[2].replace(", ", ",").encode().replace(b",", SEPARATOR)
            facts.append(((found[1], row.count(SEPARATOR) + 1), row))
            position = found.end()
        self.position = position
        return facts

    def line(self, position: int) -> int:
        return self._lines_before + self.text.count("\n", 0, position) + 1

    def at_clause(self) -> bool:
        """Move past spaces and comments, and tell whether there is more."""
        while True:
            if not self._ended and len(self.text) - self.position < _LOOKAHEAD:
                self._slide()
            first = self.text[self.position : self.position + 1]
            if first.isalpha():
                return True
            if space := _SPACE.match(self.text, self.position):
                self.position = space.end()
            elif first == "%":
                self._skip_past("\n")
            elif self.text.startswith("/*", self.position):
                self._skip_block_comment()
            else:
                return bool(first)

    def _slide(self) -> None:
        more = self._file.read(_LOOKAHEAD)
        self._ended = not more
        self._lines_before = self.line(self.position) - 1
        self.text, self.position = self.text[self.position :] + more, 0

    def _skip_block_comment(self) -> None:
        opened = self.line(self.position) if self.text.find("*/", self.position + 2) < 0 else 0
        self.position += len("/*")
        if not self._skip_past("*/"):
            self.text, self.position, self._lines_before = "", 0, opened - 1
            cause = "the comment is never closed"
            raise syntax_error(cause, 0)

    def _skip_past(self, closer: str) -> bool:
        while (found := self.text.find(closer, self.position)) < 0:
            if self._ended:
                self.position = len(self.text)
                return False
            self.position = max(self.position, len(self.text) - len(closer))
            self._slide()
        self.position = found + len(closer)
        return True
