"""Languages as files name them, and as their text shows them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

_NAMES = {
    "ko": "ko kr kor korean 한국어 한글 국문 국어 한국말",
    "en": "en eng english 영어 영문",
    "th": "th tha thai 태국어 ไทย",
    "de": "de deu ger german deutsch 독일어",
    "ja": "ja jp jpn japanese 일본어 일어 日本語",
    "zh": "zh zho chinese 중국어 중문 中文",
    "fr": "fr fra french français 프랑스어",
    "es": "es spa spanish español 스페인어",
}
_CODES = {name: code for code, names in _NAMES.items() for name in names.split()}
_SCRIPTS = {"ko": re.compile("[가-힣\u1100-\u11ff]"), "th": re.compile("[\u0e01-\u0e5b]")}
_LATIN = re.compile("[A-Za-z]{2}")
_GERMAN = re.compile(
    r"\b(?:de[mnrs]|die|das|und|ist|sind|nicht|k?ein(?:e[mnrs]?)?|mit|ich|er|es|sie|wir|sich"
    r"|zu[mr]?|vo[mn]|nach|auf|aus|bei|bis|im|auch|wird|wurde|haben?)\b|[äöüß]",
    re.I,
)
_ENGLISH = re.compile(
    r"\b(?:the|and|is|not|a|of|with|to|I|it|are|he|she|we|you|they|from|for|on|at|by|this|that)\b",
    re.I,
)


def language_code(tag: str | None) -> str | None:
    """`ko` for ko-KR, ko_KR, KO or Korean."""
    first = re.split("[-_@. ]", (tag or "").strip().lower())[0]
    return _CODES.get(first, first) or None


def language_name(code: str) -> str:
    return {"ko": "Korean", "en": "English", "th": "Thai", "de": "German"}.get(code, code)


def named_language(word: str) -> str | None:
    return _CODES.get(word.lower())


def written_language(texts: Iterable[str]) -> str | None:
    """Korean and Thai by their script. Latin letters are English, unless plainly German."""
    sample = [text for text in texts if text.strip()]
    latin = [t for t in sample if _LATIN.search(t) and not _in_own_script(t)]
    for code, script in _SCRIPTS.items():
        if sum(1 for text in sample if script.search(text)) > len(latin) / 2:
            return code
    if not latin:
        return None
    return "de" if _german_lead(latin) > 1 else "en"


def written_languages(left: Sequence[str], right: Sequence[str]) -> tuple[str | None, str | None]:
    """Of a text and its translation. If both look English, one German word decides."""
    first, second = written_language(left), written_language(right)
    if first == second == "en":
        leads = _german_lead(left) > 0, _german_lead(right) > 0
        return {(True, False): ("de", "en"), (False, True): ("en", "de")}.get(leads, ("en", "en"))
    return first, second


def _german_lead(texts: Sequence[str]) -> int:
    joined = " ".join(texts[:500])
    return len(_GERMAN.findall(joined)) - len(_ENGLISH.findall(joined))


def _in_own_script(text: str) -> bool:
    return any(script.search(text) for script in _SCRIPTS.values())
