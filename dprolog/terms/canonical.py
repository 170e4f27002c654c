"""The one spelling of each term: quoted, with no operators and no spaces.

Two ground terms are the same exactly when these texts are, so the store hashes and compares text.
That makes the spelling part of the store's format. It holds no control character.
"""

import re
from functools import lru_cache
from unicodedata import ucd_3_2_0  # frozen, so that a newer Python spells atoms the same way

from dprolog.errors import ClauseError
from dprolog.terms.model import (
    CONS,
    MAX_BYTES,
    MAX_DEPTH,
    TOO_DEEP,
    TOO_LARGE,
    Compound,
    Rational,
    String,
    Term,
    Var,
)
from dprolog.terms.numbers import write_float, write_integer
from dprolog.terms.tokens import SYMBOLS, starts_variable

_INVISIBLE = [*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029, 0xFEFF]
_ESCAPES = {code: f"\\x{code:X}\\" for code in _INVISIBLE} | {
    ord(character): "\\" + letter
    for character, letter in zip("\a\b\t\n\v\f\r\\", "abtnvfr\\", strict=True)
}
_ATOM_ESCAPES = _ESCAPES | {ord("'"): "\\'"}
_STRING_ESCAPES = _ESCAPES | {ord('"'): '\\"'}
_WORD_CATEGORIES = frozenset({"Ll", "Lo", "Lu", "Mn", "Mc", "Nd"})
_LONGEST_CACHED = 64
_MAX_INTEGER_BITS = MAX_BYTES * 10 // 3

_SIMPLE = r"""[^\W\d]\w*|-?[1-9][0-9]*|0|'[^'\\\n]*'|"[^"\\\n]*"|\[\]"""
_SIMPLE_ARGUMENT = re.compile(_SIMPLE)
# A term whose arguments are all simple. Most facts and queries are, and need no parser.
FLAT = rf"([a-z]\w*)\(((?:{_SIMPLE})(?:, ?(?:{_SIMPLE}))*)\)"


def flat_arguments(source: str) -> list[str] | None:
    """Spell the arguments that FLAT matched: `_` as "", and None if the parser is needed."""
    args = _SIMPLE_ARGUMENT.findall(source)
    for index, arg in enumerate(args):
        first = arg[0]
        if ("a" <= first <= "z" and arg.isascii()) or first in "0123456789-[":
            continue
        if arg == "_":
            args[index] = ""
        elif first == "'":
            args[index] = atom(arg[1:-1])
        elif first == '"':
            args[index] = _string(arg[1:-1])
        elif atom(arg) != arg:
            return None
    return args


def atom(name: str) -> str:
    """Spell an atom, in quotes only where it needs them."""
    return _cached_atom(name) if len(name) <= _LONGEST_CACHED else _atom(name)


def _atom(name: str) -> str:
    if name.isidentifier():
        bare = not starts_variable(name[0]) and (
            name.isascii()
            or _WORD_CATEGORIES.issuperset(map(ucd_3_2_0.category, name.replace("_", "")))
        )
    else:
        symbolic = SYMBOLS.issuperset(name) and name not in {"", "."} and name[:2] != "/*"
        bare = symbolic or name in {"!", ";", "{}"}
    return name if bare else f"'{name.translate(_ATOM_ESCAPES)}'"


_cached_atom = lru_cache(maxsize=1 << 11)(_atom)


def _string(text: str) -> str:
    return f'"{text.translate(_STRING_ESCAPES)}"'


def canonical(term: Term, depth: int = 0, *, ground: bool = False) -> str:
    """Spell a term that lies `depth` levels down. With `ground`, a variable is an error."""
    if depth > MAX_DEPTH:
        raise ClauseError(TOO_DEEP)
    if isinstance(term, str):
        return atom(term)
    if isinstance(term, list):
        return f"[{','.join([canonical(item, depth + 1, ground=ground) for item in term])}]"
    if isinstance(term, Compound):
        args = [canonical(arg, depth + 1, ground=ground) for arg in term.args]
        if is_cons(term):
            return cons(*args)
        return f"{atom(term.name)}({','.join(args)})"
    if isinstance(term, Var):
        if ground:
            message = (
                f"the clause is not ground: {term.name} is a variable"
                f" (the atom is written '{term.name}')"
            )
            raise ClauseError(message)
        return _variable(term.name)
    return _constant(term)


def is_cons(term: Compound) -> bool:
    """Tell whether a compound is a list cell."""
    return term.name == CONS and len(term.args) == len(("head", "tail"))


def cons(head: str, tail: str) -> str:
    """Spell a list cell from the spellings of its parts."""
    if tail == "[]":
        return f"[{head}]"
    return f"[{head},{tail[1:]}" if tail[0] == "[" else f"[{head}|{tail}]"


def _variable(name: str) -> str:
    if not (name.isidentifier() and starts_variable(name[0])):
        message = f"{name!r} is not a variable's name: start it with a capital or _"
        raise ClauseError(message)
    return name


def _constant(term: object) -> str:
    if isinstance(term, int) and not isinstance(term, bool):
        if term.bit_length() > _MAX_INTEGER_BITS:
            raise ClauseError(TOO_LARGE)
        return write_integer(term)
    if isinstance(term, float):
        return write_float(term)
    if isinstance(term, String):
        return _string(term.text)
    if isinstance(term, Rational):
        whole = _constant(term.numerator)
        return whole if term.denominator == 1 else f"{whole}r{_constant(term.denominator)}"
    message = f"a Python {type(term).__name__} is not a Prolog term: {term!r:.60}"
    raise ClauseError(message)
