"""The kinds of term, their limits and the operator table."""

from collections.abc import Iterable
from math import gcd
from typing import Any, TypeAlias

MAX_BYTES = 1 << 20
MAX_DEPTH = 200
TOO_LARGE = "the term is larger than the limit of 1 MB"
TOO_DEEP = f"the term is nested deeper than the limit of {MAX_DEPTH}"
NOT_UTF8 = "the text is not valid UTF-8"
CONS = "[|]"


class _Value:
    """Equality and display by fields (importing dataclasses would double the start-up time)."""

    __slots__: tuple[str, ...] = ()

    def _fields(self) -> tuple[object, ...]:
        return tuple(getattr(self, field) for field in self.__slots__)

    def __eq__(self, other: object) -> bool:
        same_kind = isinstance(other, _Value) and type(other) is type(self)
        return same_kind and self._fields() == other._fields()  # type: ignore[attr-defined]

    def __hash__(self) -> int:
        return hash(self._fields())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self._fields()))})"


class Compound(_Value):
    """`name(args...)`. A list that does not end in `[]` is a chain of `'[|]'(Head, Tail)`."""

    __slots__ = __match_args__ = ("name", "args")

    def __init__(self, name: str, args: "Iterable[Term]") -> None:
        """Make the term; `args` is kept as a tuple."""
        self.name = name
        self.args: tuple[Term, ...] = tuple(args)


class Var(_Value):
    """A variable. Those of one name are the same variable, except for `_`."""

    __slots__ = __match_args__ = ("name",)

    def __init__(self, name: str = "_") -> None:
        """Make the variable, anonymous unless named."""
        self.name = name


class String(_Value):
    """A string in double quotes, as distinct from an atom."""

    __slots__ = __match_args__ = ("text",)

    def __init__(self, text: str) -> None:
        """Make the string."""
        self.text = text


class Rational(_Value):
    """A fraction such as `1r3`."""

    __slots__ = __match_args__ = ("numerator", "denominator")

    def __init__(self, numerator: int, denominator: int) -> None:
        """Make the fraction, in its lowest terms."""
        if denominator == 0:
            message = "a rational number cannot have the denominator 0"
            raise ValueError(message)
        divisor = gcd(numerator, denominator) * (1 if denominator > 0 else -1)
        self.numerator = numerator // divisor
        self.denominator = denominator // divisor


Term: TypeAlias = str | int | float | list[Any] | Compound | Var | String | Rational

_OPERATORS = (
    (1200, "xfx", ":- --> =>"),
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent"),
    (1150, "fx", "multifile public table thread_initialization thread_local volatile"),
    (1105, "xfy", "|"),
    (1100, "xfy", ";"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (900, "fy", "\\+"),
    (800, "xfx", ":="),
    (700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<"),
    (600, "xfy", ":"),
    (500, "yfx", "+ - /\\ \\/"),
    (400, "yfx", "* / // mod rdiv << >> rem div xor"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
    (200, "fy", "- + \\"),
    (1, "fx", "$"),
)

# An operator's priority, then the highest priority that each of its operands may have.
PREFIX = {
    name: (priority, priority - (kind == "fx"))
    for priority, kind, names in _OPERATORS
    if kind[0] == "f"
    for name in names.split()
}
INFIX = {
    name: (priority, priority - (kind[0] == "x"), priority - (kind[-1] == "x"))
    for priority, kind, names in _OPERATORS
    if kind[0] != "f"
    for name in names.split()
}
