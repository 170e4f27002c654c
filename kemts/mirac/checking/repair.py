"""A repaired translation, as near to the user's as will do.

The grammar mends words in place (prolog/mirac/repair.pl). What is missing altogether can only come
from our own translator.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache

from kemts.mirac.checking.markup import plain_text
from kemts.mirac.checking.report import Report, meet
from kemts.text.characters import normalise
from kemts.translator import PAIRS, Translator

Recheck = Callable[[str, bool], Report]
"""The report on another translation of the same source, with the grammar's repair or without."""

_WANTS_NEW_TEXT = {"unrelated", "untranslated", "omission", "participants", "script"}


def repaired(
    report: Report,
    recheck: Recheck,
    languages: tuple[str, str],
    glossary: str | None,
) -> str:
    """Each step is kept only if it leaves fewer errors. A text with none is left alone."""

    def translate(text: str) -> str:
        plain = plain_text(text, {})
        own = _translator(*languages, glossary).translate(plain.text.replace("\t", " "))
        return plain.with_placeholders(own)

    def placeholders(best: Report) -> Iterator[str]:
        for found in best.errors:
            if found.kind in ("placeholder", "tag") and len(found.source) == len(found.target) == 1:
                (start, end), right = found.target[0], best.source[slice(*found.source[0])]
                yield best.target[:start] + right + best.target[end:]

    def sentences(best: Report) -> Iterator[str]:
        if languages in PAIRS and best.target:
            yield from _with_sentences(best, translate)

    def words(best: Report) -> Iterator[str]:
        yield recheck(best.target, True).repaired or best.target

    def afresh(best: Report) -> Iterator[str]:
        if languages in PAIRS and any(found.kind in _WANTS_NEW_TEXT for found in best.errors):
            yield translate(best.source)

    for step in (placeholders, sentences, words, afresh):
        for text in map(normalise, step(report) if report.errors else ()):
            if text != report.target:
                other = recheck(text, False)
                report = other if len(other.errors) < len(report.errors) else report
    return report.target


def _with_sentences(report: Report, translate: Callable[[str], str]) -> Iterator[str]:
    """The translation with each source sentence that an omission is in, at the same place."""
    source, target = plain_text(report.source, {}), plain_text(report.target, {})
    omitted = [span for found in report.errors if found.kind == "omission" for span in found.source]
    ours, theirs = source.sentences(), target.sentences()
    for number, span in enumerate(ours if len(ours) > len(theirs) else ()):
        if any(meet(span, words) for words in omitted):
            at = theirs[number][0] if number < len(theirs) else len(report.target)
            own = translate(report.source[slice(*span)])
            yield f"{report.target[:at]} {own} {report.target[at:]}"


@cache
def _translator(source: str, target: str, glossary: str | None) -> Translator:
    return Translator(source=source, target=target, glossary=glossary if source == "ko" else None)
