"""The dictionary's other sources: tables that name a relation, and files of Prolog facts."""

from __future__ import annotations

import re
from collections.abc import Iterator

from dprolog import ClauseError
from dprolog.clauses import to_fact
from dprolog.terms import Compound, Term
from dprolog.terms.reader import read_clause
from dprolog.terms.tokens import skip_layout
from kemts.lexicon.sources import Problem, Source

_INTEGER = re.compile("0|-?[1-9][0-9]*")
_CLAUSE_END = re.compile(r"\.[ \t\r]*(?:%.*)?(?:\n|$)")


def facts(source: Source, problems: list[Problem]) -> Iterator[Term]:
    if source.name.endswith(".pl"):
        return _prolog_facts(source, problems)
    return _table_facts(source, problems)


def _table_facts(source: Source, problems: list[Problem]) -> Iterator[Term]:
    heading = re.match(r"#relation[ \t]+(\S+)", source.text)
    if not heading:
        problems.append(source.problem(1, "a table of facts starts with `#relation NAME`"))
        return
    rows = [line.split("\t") for _, line in source.lines(problems)]
    arity = max(map(len, rows), default=0)
    for row in rows:
        cells = [int(cell) if _INTEGER.fullmatch(cell) else cell for cell in row]
        yield Compound(heading[1], (*cells, *[""] * (arity - len(row))))


def _prolog_facts(source: Source, problems: list[Problem]) -> Iterator[Term]:
    text, start = source.text, 0
    while start < len(text):
        try:
            start = skip_layout(text, start)
            if start == len(text):
                return
            term, end = read_clause(text, start)
            if term != Compound(":-", (Compound("encoding", ("utf8",)),)):
                to_fact(term)
                yield term
        except ClauseError as error:
            problems.append(source.problem(text.count("\n", 0, start) + 1, str(error)))
            stop = _CLAUSE_END.search(text, start)
            end = stop.end() if stop else len(text)
        start = end
