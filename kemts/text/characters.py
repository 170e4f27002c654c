"""One spelling for text that looks the same."""

from __future__ import annotations

import re
import unicodedata

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), 0x3164], ord(" "))
_SURROGATES = dict.fromkeys(range(0xD800, 0xE000), 0xFFFD)
_PLAIN = {**_FULL_WIDTH, **_INVISIBLE, **_CONTROLS, **_SURROGATES, ord("。"): ord(".")}
_KOREAN = re.compile("[가-힣\u3400-\u9fff]")


def normalise(line: str) -> str:
    """NFC, with ordinary widths, no invisible characters, and single spaces between words."""
    return " ".join(unicodedata.normalize("NFC", line.translate(_PLAIN)).split())


def has_korean(text: str) -> bool:
    """Whether normalised text has any Hangul syllable or Hanja."""
    return _KOREAN.search(text) is not None


def is_written_in(text: str, language: str) -> bool:
    """Whether any of the text is in the script of `ko`, or else in Latin letters."""
    if language == "ko":
        return has_korean(unicodedata.normalize("NFC", text))
    return re.search("[A-Za-z]", normalise(text)) is not None


def width(text: str) -> int:
    """The columns that the text takes on a terminal."""
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)
