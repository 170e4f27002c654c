"""The syntax of numbers, including integers past Python's limit on decimal digits."""

import math
import re

from dprolog.errors import TermSyntaxError
from dprolog.terms.model import MAX_BYTES, TOO_LARGE, Rational

_DIGITS = r"[0-9]+(?:(?:_\s*| )[0-9]+)*"
_NUMBER = re.compile(
    r"(?P<special>1\.0Inf|1\.[0-9]+NaN)"
    r"|(?P<float>[0-9]+(?:\.[0-9]+(?:[eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+))"
    r"|(?P<based>0x[0-9a-fA-F]+(?:_[0-9a-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*)"
    r"|(?P<radix>(?:3[0-6]|[12][0-9]|[2-9])'[0-9a-zA-Z]+)"
    rf"|(?P<rational>{_DIGITS}r{_DIGITS})"
    rf"|{_DIGITS}"
)
_SAFE_DIGITS = 600  # int() and str() accept this many, however the interpreter is set
_SAFE_BITS = 1900


def read_number(text: str, start: int) -> tuple[int | float | Rational, int]:
    """Return the unsigned number at `start`, and where it ends; or raise ValueError."""
    found = _NUMBER.match(text, start)
    if found is None:
        raise ValueError(text[start])
    source = found.group()
    if len(source) > MAX_BYTES:
        raise TermSyntaxError(TOO_LARGE, start)
    value: int | float | Rational
    match found.lastgroup:
        case "special":
            value = math.inf if source.endswith("Inf") else math.nan
        case "float":
            value = float(source)
            if math.isinf(value):
                raise ValueError(source)
        case "based":
            value = int(source, 0)
        case "radix":
            radix, digits = source.split("'")
            value = int(digits, int(radix))
        case "rational":
            value = Rational(*map(_grouped, source.split("r")))
            if value.denominator == 1:
                value = value.numerator
        case _:
            value = _grouped(source)
    return value, found.end()


def _grouped(digits: str) -> int:
    return _integer(digits if digits.isdigit() else re.sub(r"[_\s]", "", digits))


def _integer(digits: str) -> int:
    if len(digits) <= _SAFE_DIGITS:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])


def write_integer(value: int) -> str:
    """Write an integer of any size in decimal."""
    if value.bit_length() <= _SAFE_BITS:
        return str(value)
    if value < 0:
        return "-" + write_integer(-value)
    half = value.bit_length() * 3 // 20
    high, low = divmod(value, 10**half)
    return write_integer(high) + write_integer(low).zfill(half)


def write_float(value: float) -> str:
    """Write the shortest text that reads back as the same float."""
    if math.isnan(value):
        return "1.5NaN"
    if math.isinf(value):
        return "1.0Inf" if value > 0 else "-1.0Inf"
    text = repr(float(value))
    return text if "." in text else text.replace("e", ".0e")
