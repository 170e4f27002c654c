"""Facts and query patterns in the form that the store works on."""

import re
from collections.abc import Callable, Sequence
from typing import TypeAlias

from dprolog.errors import ClauseError
from dprolog.terms import Compound, Term, Var, read_term
from dprolog.terms.canonical import FLAT, atom, canonical, flat_arguments, is_cons
from dprolog.terms.model import CONS, MAX_BYTES, NOT_UTF8, TOO_LARGE

# A relation's name and arity, and a row: the canonical arguments in UTF-8, joined by SEPARATOR.
Signature: TypeAlias = tuple[str, int]
Fact: TypeAlias = tuple[Signature, bytes]
Schema: TypeAlias = Callable[[Term], object]

SEPARATOR = b"\x1f"
# '$hidden'(Clause) in a layer hides that clause of the layers below.
HIDDEN = ("$hidden", 1)

_FLAT = re.compile(FLAT + r"\.?")
_NOT_FACTS = {
    (":-", 1): "a directive is not a fact, and is never run",
    ("?-", 1): "a directive is not a fact, and is never run",
    (":-", 2): "a rule is not a fact",
    ("=>", 2): "a rule is not a fact",
    ("-->", 2): "a grammar rule is not a fact",
    (",", 2): "a conjunction is not a fact; give one clause at a time",
    (CONS, 2): "a list is not a fact",
}


def parts(term: Term) -> tuple[Signature, tuple[Term, ...]]:
    """Return a fact's or a query's relation and arguments."""
    if isinstance(term, str):
        return (term, 0), ()
    if not isinstance(term, Compound) or not term.args:
        message = f"expected name(argument, ...) or an atom, found {canonical(term):.60}"
        raise ClauseError(message)
    signature = (term.name, len(term.args))
    if signature in _NOT_FACTS:
        raise ClauseError(_NOT_FACTS[signature])
    return signature, term.args


def whole_relation(term: Term) -> Signature | None:
    """Read a term as `name/arity`, if it is one."""
    match term:
        case Compound("/", (str(name), int(arity))) if arity >= 0:
            return name, arity
    return None


def to_fact(term: Term, schema: Schema | None = None) -> Fact:
    """Check that a term may be stored, and encode it."""
    signature, args = parts(term)
    if signature == HIDDEN:
        return hiding(to_fact(args[0]))
    fact = make_fact(signature[0], [canonical(arg, 1, ground=True) for arg in args])
    if schema is not None:
        try:
            schema(term)
        except ValueError as error:
            raise ClauseError(str(error)) from error
    return fact


def make_fact(name: str, args: Sequence[str]) -> Fact:
    """Encode a fact from the canonical texts of its arguments."""
    row = _encode("\x1f".join(args))
    if len(row) + len(name if name.isascii() else _encode(name)) > MAX_BYTES:
        raise ClauseError(TOO_LARGE)
    return (name, len(args)), row


def _encode(text: str) -> bytes:
    try:
        return text.encode()
    except UnicodeEncodeError:
        raise ClauseError(NOT_UTF8) from None


def clause_text(signature: Signature, row: bytes) -> str:
    """Return a stored fact's canonical text."""
    name, arity = signature
    return f"{atom(name)}({row.replace(SEPARATOR, b',').decode()})" if arity else atom(name)


def hiding(fact: Fact) -> Fact:
    """Return the fact that hides this one."""
    return HIDDEN, clause_text(*fact).encode()


class Pattern:
    """A query: the arguments that can be hashed, and what is left to test on each row."""

    __slots__ = ("_open", "bound", "signature")

    def __init__(self, signature: Signature, bound: list[tuple[int, bytes]]) -> None:
        """Match the rows that have these canonical texts at these positions (from 0)."""
        self.signature = signature
        self.bound = bound
        # Each partly bound argument or shared variable, and how its text must start.
        self._open: list[tuple[int, Term, bytes]] = []

    @classmethod
    def of(cls, query: Term) -> "Pattern":
        """Make the pattern for a term, or for its text."""
        if isinstance(query, str):
            flat = _FLAT.fullmatch(query)
            if flat and flat[1].isascii() and (texts := flat_arguments(flat[2])):
                bound = [(index, _encode(text)) for index, text in enumerate(texts) if text]
                return cls((flat[1], len(texts)), bound)
            query = read_term(query)
        signature, args = parts(query)
        pattern = cls(signature, [])
        spelled = [_encode(canonical(arg, 1)) for arg in args]
        names = [_variables(arg) for arg in args]
        everywhere = [name for some in names for name in some]
        for index, arg in enumerate(args):
            if not names[index]:
                pattern.bound.append((index, spelled[index]))
            elif not isinstance(arg, Var) or (arg.name != "_" and everywhere.count(arg.name) > 1):
                pattern._open.append((index, arg, _encode(_fixed_start(arg))))
        return pattern

    @classmethod
    def exactly(cls, signature: Signature, row: bytes) -> "Pattern":
        """Make the pattern that matches one row."""
        return cls(signature, list(enumerate(row.split(SEPARATOR))) if signature[1] else [])

    def matches(self, row: bytes) -> bool:
        """Test a row. A hash only proposes rows; this decides."""
        args = row.split(SEPARATOR)
        for index, text in self.bound:
            if args[index] != text:
                return False
        if not self._open:
            return True
        known: dict[str, str] = {}
        return all(args[index].startswith(start) for index, _, start in self._open) and all(
            _bind(term.name, args[index].decode(), known)
            if isinstance(term, Var)
            else _match(term, read_term(args[index].decode()), known)
            for index, term, _ in self._open
        )


def bindings(goal: Term, answer: Term) -> dict[str, str]:
    """Return the canonical text that each of a goal's variables has in one of its answers."""
    found: dict[str, str] = {}
    _match(goal, answer, found)
    return found


def _variables(term: Term) -> list[str]:
    if isinstance(term, Var):
        return [term.name]
    if isinstance(term, Compound | list):
        items = term.args if isinstance(term, Compound) else term
        return [name for item in items for name in _variables(item)]
    return []


def _fixed_start(term: Term) -> str:
    """Return the canonical text up to the first variable."""
    if isinstance(term, Var):
        return ""
    if isinstance(term, list):
        start, items = "[", term
    elif isinstance(term, Compound) and is_cons(term):
        start, items = "[", [term.args[0]]
    elif isinstance(term, Compound):
        start, items = atom(term.name) + "(", list(term.args)
    else:
        return canonical(term)
    texts = []
    for item in items:
        if _variables(item):
            texts.append(_fixed_start(item))
            break
        texts.append(canonical(item))
    return start + ",".join(texts)


def _bind(name: str, text: str, known: dict[str, str]) -> bool:
    return name == "_" or known.setdefault(name, text) == text


def _match(pattern: Term, term: Term, known: dict[str, str]) -> bool:
    """Unify with a ground term. Constants are compared as text, since 1 is not 1.0."""
    if isinstance(pattern, Var):
        return _bind(pattern.name, canonical(term), known)
    if not isinstance(pattern, Compound | list):
        return canonical(pattern) == canonical(term)
    if isinstance(pattern, Compound) and isinstance(term, list) and term:
        term = Compound(CONS, (term[0], term[1:]))
    wanted: Sequence[Term]
    found: Sequence[Term]
    if isinstance(pattern, list) and isinstance(term, list):
        wanted, found = pattern, term
    elif isinstance(pattern, Compound) and isinstance(term, Compound) and pattern.name == term.name:
        wanted, found = pattern.args, term.args
    else:
        return False
    return len(wanted) == len(found) and all(
        _match(part, value, known) for part, value in zip(wanted, found, strict=True)
    )
