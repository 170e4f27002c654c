"""Reads terms with SWI-Prolog's default operators."""

from dprolog.errors import TermSyntaxError
from dprolog.terms.model import CONS, INFIX, MAX_DEPTH, PREFIX, TOO_DEEP, Compound, Rational, Term
from dprolog.terms.plain import read_plain
from dprolog.terms.tokens import Token, skip_layout, syntax_error, tokenize

_TOP = 1200
_CLOSERS = frozenset({")", "]", "}", ",", "|", "end", "eof"})
# The marks that end an operand instead of being read as operators.
_IN_BRACKETS: tuple[str, ...] = ()
_IN_ARGUMENTS = (",",)
_IN_LIST = (",", "|")


def read_term(text: str) -> Term:
    """Read one term, with or without a full stop. Bad text raises ClauseError."""
    if (plain := read_plain(text)) is not None:
        return plain
    term, last = _read(text, 0)
    rest = skip_layout(text, last[3])
    if rest < len(text):
        cause = "more text follows the full stop"
        raise syntax_error(cause, rest)
    return term


def read_clause(text: str, start: int) -> tuple[Term, int]:
    """Read the clause at `start`, and return it with the position after its full stop."""
    term, last = _read(text, start)
    if last[0] != "end":
        cause = "the clause does not end with a full stop"
        raise syntax_error(cause, start)
    return term, last[3]


def _read(text: str, start: int) -> tuple[Term, Token]:
    tokens: list[Token] = []
    parser = _Parser(tokens)
    try:
        tokenize(text, start, tokens)
        term = parser.term(_TOP, _IN_BRACKETS)
        parser.expect(tokens[-1][0], "an operator or the end of the clause")
    except RecursionError:
        raise TermSyntaxError(TOO_DEEP, start) from None
    except TermSyntaxError as error:
        # A quote left open swallows lines, and the error shows far from its cause.
        for _, _, first, last in tokens:
            if first <= error.offset and text.find("\n", first, last) >= 0:
                cause = f"the quote {text[first]} is not closed on its line"
                raise syntax_error(cause, first) from error
        raise
    if len(tokens) > MAX_DEPTH and _too_deep(term):
        raise TermSyntaxError(TOO_DEEP, start)
    return term, tokens[-1]


def _too_deep(term: Term) -> bool:
    level = [term]
    for _ in range(MAX_DEPTH + 1):
        level = [
            part
            for whole in level
            if isinstance(whole, Compound | list)
            for part in (whole.args if isinstance(whole, Compound) else whole)
        ]
        if not level:
            return False
    return True


def _compound(name: str, args: list[Term]) -> Term:
    match args:
        case [head, list(tail)] if name == CONS:
            return [head, *tail]
    return Compound(name, args)


class _Parser:
    """Operator-precedence parsing of one clause's tokens."""

    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._next = 0

    def expect(self, kind: str, wanted: str) -> None:
        if not self._take(kind):
            raise self._unexpected(wanted)

    def term(self, limit: int, stops: tuple[str, ...]) -> Term:
        left, priority = self._operand(limit, stops)
        while True:
            kind, name, start, _ = self._tokens[self._next]
            operator = kind in {"name", ",", "|"} or (kind == "quoted" and name in {",", "|"})
            if kind in stops or not operator or name not in INFIX:
                return left
            own, left_limit, right_limit = INFIX[name]
            if own > limit:
                return left
            if priority > left_limit:
                cause = f"operator priority clash at {name}; add parentheses"
                raise syntax_error(cause, start)
            self._next += 1
            left, priority = Compound(name, (left, self.term(right_limit, stops))), own

    def _take(self, kind: str) -> bool:
        found = self._tokens[self._next][0] == kind
        self._next += found
        return found

    def _touching(self, kind: str) -> bool:
        """Tell whether a token of this kind follows the last one with no space between."""
        token = self._tokens[self._next]
        return token[0] == kind and token[2] == self._tokens[self._next - 1][3]

    def _unexpected(self, wanted: str) -> TermSyntaxError:
        kind, value, start, _ = self._tokens[self._next]
        names = {"eof": "the end of the text", "end": "a full stop", "number": "a number"}
        found = names.get(kind) or (f"`{value[:40]}`" if isinstance(value, str) else "a term")
        if kind == "eof" and self._next:
            start = self._tokens[self._next - 1][3]
        return syntax_error(f"expected {wanted}, found {found}", start)

    def _operand(self, limit: int, stops: tuple[str, ...]) -> tuple[Term, int]:
        kind, value, start, _ = self._tokens[self._next]
        if kind in _CLOSERS:
            wanted = "a term"
            raise self._unexpected(wanted)
        self._next += 1
        if kind in {"number", "value"}:
            return value, 0
        if kind == "[":
            return self._list(), 0
        if kind == "(" or (kind == "{" and not self._take("}")):
            inner = self.term(_TOP, _IN_BRACKETS)
            closer = ")" if kind == "(" else "}"
            self.expect(closer, f"an operator or `{closer}`")
            return (inner if kind == "(" else Compound("{}", (inner,))), 0
        name = "{}" if kind == "{" else value
        if self._touching("("):
            return _compound(name, self._arguments()), 0
        if kind == "name" and name in PREFIX and self._operand_follows():
            return self._prefixed(name, start, limit, stops)
        return name, 0

    def _operand_follows(self) -> bool:
        """Tell a prefix operator that has an operand from one that is just an atom."""
        kind, name, _, end = self._tokens[self._next]
        if kind != "name" or name not in INFIX or name in PREFIX:
            return kind not in _CLOSERS
        after = self._tokens[self._next + 1]
        return after[0] in _CLOSERS or (after[0] == "(" and after[2] == end)

    def _prefixed(
        self, name: str, start: int, limit: int, stops: tuple[str, ...]
    ) -> tuple[Term, int]:
        if name == "-" and self._touching("number"):
            number = self._tokens[self._next][1]
            self._next += 1
            if isinstance(number, Rational):
                return Rational(-number.numerator, number.denominator), 0
            return -number, 0
        own, operand_limit = PREFIX[name]
        if own > limit:
            cause = f"operator priority clash at {name}; add parentheses"
            raise syntax_error(cause, start)
        return Compound(name, (self.term(operand_limit, stops),)), own

    def _arguments(self) -> list[Term]:
        self._next += 1
        if self._take(")"):
            return []
        args = [self.term(_TOP, _IN_ARGUMENTS)]
        while self._take(","):
            args.append(self.term(_TOP, _IN_ARGUMENTS))
        self.expect(")", "`,` or `)`")
        return args

    def _list(self) -> Term:
        if self._take("]"):
            return []
        items = [self.term(_TOP, _IN_LIST)]
        while self._take(","):
            items.append(self.term(_TOP, _IN_LIST))
        tail = self.term(_TOP, _IN_LIST) if self._take("|") else []
        self.expect("]", "`,`, `|` or `]`")
        if isinstance(tail, list):
            return items + tail
        for item in reversed(items):
            tail = Compound(CONS, (item, tail))
        return tail
