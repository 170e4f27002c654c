"""Tables with a fact a row and an argument a cell.

| header line | the rows after it |
|---|---|
| `#relation NAME` | each cell is an atom as it stands, or an integer |
| `#terms NAME` | each cell is a Prolog term |
| `#fact NAME` | none: this is a fact with no arguments |

In a file that starts with a header, other lines that start with `#` are comments.
"""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from io import BufferedReader
from typing import IO

from dprolog.clauses import SEPARATOR, Fact, Schema, Signature, to_fact
from dprolog.errors import ClauseError
from dprolog.terms import Compound, Term, read_term
from dprolog.terms.canonical import atom
from dprolog.terms.model import TOO_LARGE
from dprolog.terms.tokens import MAX_SOURCE

_HEADER = re.compile(r"#(relation|terms|fact) +(\S.*?)\s*")
_INTEGER = re.compile(r"0|-?[1-9][0-9]*")


def has_header(file: BufferedReader) -> bool:
    """Tell, without consuming it, whether a file starts as an exported table does."""
    return file.peek().startswith((b"#relation ", b"#terms ", b"#fact "))


def read(file: IO[str], name: str, relation: str | None, schema: Schema | None) -> Iterator[Fact]:
    """Yield the table's facts. A bad row raises ClauseError with `name`, line and cause."""
    kind, width, headed = "relation", 0, False
    for number, raw in enumerate(iter(partial(file.readline, MAX_SOURCE + 1), ""), 1):
        line = raw.removesuffix("\n").removesuffix("\r")
        try:
            if len(raw) > MAX_SOURCE:
                raise ClauseError(TOO_LARGE)
            if (headed or number == 1) and (header := _HEADER.fullmatch(line)):
                kind, relation, width, headed = header[1], _name(header[2]), 0, True
                if kind == "fact":
                    yield to_fact(relation, schema)
                    relation = None
            elif line and not (headed and line.startswith("#")):
                cells = line.split("\t")
                width = width or len(cells)
                yield to_fact(_row(relation, kind, cells, width), schema)
        except ClauseError as error:
            message = f"{name}:{number}: {error}"
            raise ClauseError(message) from error


def _name(text: str) -> str:
    name = read_term(text)
    if not isinstance(name, str):
        message = f"a relation's name must be an atom, not {text:.60}"
        raise ClauseError(message)
    return name


def _row(relation: str | None, kind: str, cells: list[str], width: int) -> Term:
    if relation is None:
        message = "the rows have no relation: give --relation NAME, or a line `#relation NAME`"
        raise ClauseError(message)
    if len(cells) != width:
        message = f"the row has {len(cells)} cells, and those before it have {width}"
        raise ClauseError(message)
    if kind == "terms":
        return Compound(relation, map(read_term, cells))
    return Compound(relation, [read_term(c) if _INTEGER.fullmatch(c) else c for c in cells])


def lines(facts: Iterable[Fact]) -> Iterator[str]:
    """Write plain cells for as long as they are exact, and the rest of that relation as terms."""
    section: tuple[str, Signature] | None = None
    for signature, row in facts:
        texts = [arg.decode() for arg in row.split(SEPARATOR) if arg]
        line = None if section == ("terms", signature) else _plain_row(texts)
        kind = "fact" if not signature[1] else "terms" if line is None else "relation"
        if section != (kind, signature):
            section = (kind, signature)
            yield f"#{kind} {atom(signature[0])}"
        if signature[1]:
            # A space keeps a term such as #(a) from being read as a comment.
            yield line or " " * texts[0].startswith("#") + "\t".join(texts)


def _plain_row(texts: list[str]) -> str | None:
    cells = []
    for text in texts:
        if text.isidentifier() or _INTEGER.fullmatch(text):
            cells.append(text)
            continue
        cell = read_term(text)
        if not isinstance(cell, str) or not cell.isprintable() or _INTEGER.fullmatch(cell):
            return None
        cells.append(cell)
    line = "\t".join(cells)
    return line if line and not line.startswith("#") else None
