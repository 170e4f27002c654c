"""Text that is left in the source's language, and letters of a script that does not belong."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kemts.mirac.checking.markup import Plain
from kemts.mirac.checking.report import Finding, Severity, quoted

_SCRIPTS = {
    "Korean": "가-힣ㄱ-ㅣ",
    "Thai": "ก-ฺเ-๛",
    "Chinese": "\u3400-\u9fff\uf900-\ufaff",
    "Japanese": "ぁ-ゖァ-ヺ",
    "Cyrillic": "\u0400-\u04ff",
    "Arabic": "\u0620-\u064a",
    "Hebrew": "\u05d0-\u05ea",
    "Devanagari": "\u0900-\u097f",
    "unreadable": "\ufffd",
}
_RUNS = {name: re.compile(f"[{each}]+(?: [{each}]+)*") for name, each in _SCRIPTS.items()}
_OWN = {"ko": "Korean", "th": "Thai"}
_LOWER_WORD = re.compile(r"(?<![\w./-])[a-zäöüß]{2,}\b")
_LATIN_WORDS = re.compile(r"[A-Za-zÀ-ÿ'’]+(?:,? [A-Za-zÀ-ÿ'’]+)*")
_CITED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|“[^“”]*”|„[^“”]*“|\"[^\"]*\"|‘[^‘’]*’|(?<!\w)'[^']*'")
_FEWEST_COPIED = 3


def untranslated(source: Plain, target: Plain, languages: tuple[str, str]) -> Finding | None:
    """The whole of it: there is then no meaning to compare."""
    if not target.text.strip():
        return Finding("untranslated", "error", "there is no translation") if source.text else None
    if source.text.casefold() != target.text.casefold():
        return None
    own = _OWN.get(languages[0])
    words = len(_LOWER_WORD.findall(source.text))
    sure = bool(_RUNS[own].search(source.text)) if own else words >= 2
    doubtful = not own and (words or (languages[1] in _OWN and re.search("[a-z]{3}", source.text)))
    severity: Severity = "error" if sure else "warning"
    message = "the translation is the same as the source"
    return Finding("untranslated", severity, message) if sure or doubtful else None


def script_findings(
    source: Plain, target: Plain, written: str, languages: tuple[str, str]
) -> Iterator[Finding]:
    """`written` is the translation with its markup. A word may be cited in its own script."""
    cited = [found.span() for found in _CITED.finditer(target.text)]

    def is_cited(found: re.Match[str]) -> bool:
        return any(start <= found.start() and found.end() <= end for start, end in cited)

    for script, runs in _RUNS.items():
        if script == _OWN.get(languages[1]):
            continue
        for found in runs.finditer(target.text):
            span, copied = target.original(*found.span()), found[0] in source.text
            is_source = script == _OWN.get(languages[0])
            hanja = script == "Chinese" and languages[1] == "ko"
            if (is_cited(found) and (copied or hanja)) or (copied and not is_source):
                continue
            words = quoted(written, span)
            if is_source:
                yield Finding("untranslated", "error", f"{words} is still in {script}", (), (span,))
            else:
                yield Finding("script", "error", f"{words} is in {script} letters", (), (span,))
    if languages[0] not in _OWN:
        for start, end in _copied(source.text, target.text, languages[1] in _OWN):
            if not any(first <= start and end <= last for first, last in cited):
                span = target.original(start, end)
                many = len(_LOWER_WORD.findall(target.text[start:end])) >= _FEWEST_COPIED
                message = f"{quoted(written, span)} is not translated"
                yield Finding("untranslated", "error" if many else "warning", message, (), (span,))


def _copied(source: str, target: str, other_script: bool) -> Iterator[tuple[int, int]]:
    """Runs of the source's ordinary words. Names and single loanwords are often kept."""
    for run in _LATIN_WORDS.finditer(target):
        words, at = list(re.finditer(r"[^ ,]+", run[0])), 0
        while at < len(words):
            start, last = words[at].start(), at
            while last < len(words) and run[0][start : words[last].end()] in source:
                last += 1
            end = words[last - 1].end() if last > at else start
            if len(_LOWER_WORD.findall(run[0][start:end])) >= (2 if other_script else 3):
                yield run.start() + start, run.start() + end
            at = max(last, at + 1)
