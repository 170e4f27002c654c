"""Writes terms for people to read, with operators, as writeq/1 does."""

import re

from dprolog.errors import ClauseError
from dprolog.terms.canonical import atom, canonical, cons, is_cons
from dprolog.terms.model import INFIX, MAX_DEPTH, PREFIX, TOO_DEEP, Compound, Term
from dprolog.terms.reader import read_term
from dprolog.terms.tokens import SYMBOLS

_TOP = 1200
_ARGUMENT = 999
_WORDS = "|".join(name for name in INFIX | PREFIX if name.isidentifier())
_OPERATOR_AS_FUNCTOR = re.compile(rf"\((?:(?<=[^\w(\[,|]\()|(?<=[,|]'\())|\b(?:{_WORDS})\(")


def write_term(term: Term) -> str:
    """Write a term, quoted so that SWI-Prolog reads back the same term."""
    return _write(term, _TOP, 0)


def write_clause(stored: str) -> str:
    """Turn a clause's canonical text into a line of Prolog source, with its full stop."""
    text = write_term(read_term(stored)) if _OPERATOR_AS_FUNCTOR.search(stored) else stored
    return text + (" ." if text[-1] in SYMBOLS else ".")


def _write(term: Term, limit: int, depth: int) -> str:
    if depth > MAX_DEPTH:
        raise ClauseError(TOO_DEEP)
    if not isinstance(term, list | Compound):
        return canonical(term)
    if isinstance(term, Compound) and (written := _with_operator(term, depth + 1)):
        text, priority = written
        return f"({text})" if priority > limit else text
    items = term if isinstance(term, list) else term.args
    parts = [_write(item, _ARGUMENT, depth + 1) for item in items]
    if isinstance(term, list):
        return f"[{','.join(parts)}]"
    if not is_cons(term):
        return f"{atom(term.name)}({','.join(parts)})"
    tail = term.args[1]
    continues = isinstance(tail, list) or (isinstance(tail, Compound) and is_cons(tail))
    return cons(*parts) if continues else f"[{parts[0]}|{parts[1]}]"


def _with_operator(term: Compound, depth: int) -> tuple[str, int] | None:
    name = term.name
    match term.args:
        case (only,) if name == "{}":
            return f"{{{_operand(only, _TOP, depth)}}}", 0
        case (only,) if name in PREFIX:
            priority, limit = PREFIX[name]
            text = _operand(only, limit, depth)
            apart = name.isalpha() or "_" in name or text[0] in SYMBOLS or text[0] in "({"
            signs_a_number = name in {"-", "+"} and text[0].isdigit()
            return name + " " * (apart or signs_a_number) + text, priority
        case (first, second) if name in INFIX:
            priority, left_limit, right_limit = INFIX[name]
            left, right = _operand(first, left_limit, depth), _operand(second, right_limit, depth)
            if name.isalpha():
                return f"{left} {name} {right}", priority
            if name in {",", "|", ";"}:
                return left + name + right, priority
            before, after = " " * (left[-1] in SYMBOLS), " " * (right[0] in SYMBOLS | {"{"})
            return left + before + name + after + right, priority
    return None


def _operand(term: Term, limit: int, depth: int) -> str:
    if isinstance(term, str) and (term in INFIX or term in PREFIX):
        return f"({atom(term)})"
    return _write(term, limit, depth)
