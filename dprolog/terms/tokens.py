"""Cuts Prolog text into tokens."""

import re
import unicodedata
from typing import Any, TypeAlias

from dprolog.errors import TermSyntaxError
from dprolog.terms.model import MAX_BYTES, NOT_UTF8, TOO_LARGE, String, Var
from dprolog.terms.numbers import read_number

# Kind, value, start, end. The kinds are name, quoted (an atom, and never an operator), number,
# value (a variable, string or code list), end (a full stop), eof, and each punctuation mark.
Token: TypeAlias = tuple[str, Any, int, int]

# Operators and spaces can make a term's source longer than its stored form.
MAX_SOURCE = 2 * MAX_BYTES
SYMBOLS = frozenset("#$&*+-./:<=>?@\\^~")
LAYOUT = re.compile(r"(?:\s+|%[^\n]*|/\*.*?\*/)*", re.DOTALL)

_COMMON = re.compile(
    r"\s*(?:([(),|\[\]{}])|([A-Za-z_]\w*+)(?![^\x00-\x7f])|'([^'\\\n]*)'(?!'))", re.ASCII
)
_PLAIN = {quote: re.compile(rf"[^{quote}\\]*") for quote in "'\"`"}
_ESCAPE = re.compile(
    r"x([0-9a-fA-F]+)\\?|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([0-7]+)\\?|(c\s*|\r?\n[^\S\n]*)"
)
_NAMED = dict(zip("abefnrstv\\'\"`", "\a\b\x1b\f\n\r \t\v\\'\"`", strict=True))
_SOLO_NUMERALS = "²³¹¼½¾"  # each is an atom by itself, which SWI-Prolog writes without quotes
_SURROGATES = range(0xD800, 0xE000)
_LAST_CODE = 0x10FFFF


def syntax_error(cause: str, offset: int) -> TermSyntaxError:
    """Make the error for `cause` at `offset`."""
    return TermSyntaxError(f"syntax error: {cause}", offset)


def skip_layout(text: str, position: int) -> int:
    """Return the position after any spaces and whole comments."""
    found = LAYOUT.match(text, position)
    return found.end() if found else position


def tokenize(text: str, start: int, tokens: list[Token]) -> None:
    """Append the tokens from `start` up to and including the first `end` or `eof`."""
    position = start
    while position - start <= MAX_SOURCE and len(tokens) <= MAX_BYTES:
        token: Token
        if found := _COMMON.match(text, position):
            mark, word, quoted = found.groups()
            position = found.end()
            if mark:
                token = (mark, mark, position - 1, position)
            elif word:
                token = _word(word, position - len(word))
            else:
                token = ("quoted", quoted, position - len(quoted) - 2, position)
            tokens.append(token)
            continue
        token = _token(text, skip_layout(text, position))
        position = token[3]
        tokens.append(token)
        if token[0] in {"end", "eof"} and position - start <= MAX_SOURCE:
            return
    raise TermSyntaxError(TOO_LARGE, start)


def starts_variable(character: str) -> bool:
    """Tell whether a word that starts with this character is a variable."""
    return character == "_" or character.isupper()


def _word(word: str, start: int) -> Token:
    if starts_variable(word[0]):
        return ("value", Var(word), start, start + len(word))
    return ("name", word, start, start + len(word))


def _is_symbol(character: str) -> bool:
    if character.isascii():
        return character in SYMBOLS
    return unicodedata.category(character)[0] in "SP"


def _token(text: str, start: int) -> Token:
    if start >= len(text):
        return ("eof", None, start, start)
    first, end = text[start], start + 1
    if first in "(),|[]{}!;":
        return ("name" if first in "!;" else first, first, start, end)
    if first in _SOLO_NUMERALS:
        return ("name", first, start, end)
    if first in "0123456789":
        return _number(text, start)
    if first in _PLAIN:
        return _quoted(text, start)
    if first.isidentifier():
        while end < len(text) and (text[end].isalpha() or ("a" + text[end]).isidentifier()):
            end += 1
        return _word(text[start:end], start)
    if text.startswith("/*", start):
        cause = "the comment is never closed"
        raise syntax_error(cause, start)
    if ord(first) in _SURROGATES:
        raise TermSyntaxError(NOT_UTF8, start)
    if not _is_symbol(first):
        cause = f"the character U+{ord(first):04X} is allowed only in quotes"
        raise syntax_error(cause, start)
    while end < len(text) and _is_symbol(text[end]):
        end += 1
    name = text[start:end]
    stop = name == "." and (end == len(text) or text[end].isspace() or text[end] == "%")
    return ("end" if stop else "name", name, start, end)


def _number(text: str, start: int) -> Token:
    if text.startswith("0'", start) and start + 2 < len(text):
        character, end = text[start + 2], start + 3
        if character == "\\":
            character, end = _escape(text, end)
        elif text.startswith("''", start + 2):
            end += 1
        if character:
            return ("number", ord(character), start, end)
    try:
        value, end = read_number(text, start)
    except TermSyntaxError:
        raise
    except ValueError:
        cause = "illegal number"
        raise syntax_error(cause, start) from None
    return ("number", value, start, end)


def _quoted(text: str, start: int) -> Token:
    quote, position = text[start], start + 1
    pieces = []
    while True:
        plain = _PLAIN[quote].match(text, position)
        if plain is None or plain.end() >= len(text):
            if len(text) - start > MAX_SOURCE:
                message = f"{TOO_LARGE}, or the quote {quote} is never closed"
                raise TermSyntaxError(message, start)
            cause = f"the quote {quote} is never closed"
            raise syntax_error(cause, start)
        pieces.append(plain.group())
        position = plain.end() + 1
        if text[position - 1] == "\\":
            character, position = _escape(text, position)
            pieces.append(character)
        elif text.startswith(quote, position):
            pieces.append(quote)
            position += 1
        else:
            break
    content = "".join(pieces)
    if quote == "'":
        return ("quoted", content, start, position)
    return ("value", String(content) if quote == '"' else list(map(ord, content)), start, position)


def _escape(text: str, position: int) -> tuple[str, int]:
    letter = text[position : position + 1]
    if letter in _NAMED:
        return _NAMED[letter], position + 1
    found = _ESCAPE.match(text, position)
    if found is None:
        cause = f"unknown escape \\{letter}"
        raise syntax_error(cause, position - 1)
    *hexadecimal, octal, skipped = found.groups()
    if skipped:
        return "", found.end()
    code = int(octal, 8) if octal else int(next(filter(None, hexadecimal)), 16)
    if code > _LAST_CODE or code in _SURROGATES:
        cause = "the escape is not a Unicode character"
        raise syntax_error(cause, position - 1)
    return chr(code), found.end()
