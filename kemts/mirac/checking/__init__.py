"""Checks a translation against its source: by form here, and by meaning in prolog/meaning."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from dprolog.terms import Compound, Term, write_term
from kemts import engine
from kemts.dictionary import current_carrier
from kemts.errors import KemtsError
from kemts.formats.glossaries import read_glossary
from kemts.formats.languages import language_code, written_language
from kemts.formats.pairs import Pair
from kemts.mirac.checking.consistency import Rendering, inconsistencies
from kemts.mirac.checking.markup import Plain, markup_findings, plain_text
from kemts.mirac.checking.messages import worded
from kemts.mirac.checking.report import KINDS, MOST_POINTS, Finding, Report, quoted
from kemts.mirac.checking.scripts import script_findings, untranslated
from kemts.mirac.checking.terms import Terms, Use
from kemts.mirac.words import check_languages
from kemts.progress import tracked
from kemts.text.characters import normalise

__all__ = ["KINDS", "Checker", "Finding", "Report", "check"]

LONGEST_TEXT = 4000
_FULL = {name: float(points) for name, points in MOST_POINTS.items()}
_NOTHING = dict.fromkeys(MOST_POINTS, 0.0)


def check(
    source: str,
    target: str,
    *,
    source_language: str | None = None,
    target_language: str | None = None,
    glossary: str | os.PathLike[str] | None = None,
    ignore: Collection[str] = (),
    repair: bool = False,
) -> Report:
    """Check one translation: a sentence or a paragraph. A language that is not given is guessed.

    `ignore` names kinds of finding to switch off. With `repair`, the report has `repaired`.
    """
    for text in (source, target):
        if not isinstance(text, str):
            raise TypeError(f"expected a str, not {type(text).__name__}")
    first = language_code(source_language) or written_language([source])
    second = language_code(target_language)
    first = first or ("ko" if second in (None, "en") else "en")
    second = second or ("en" if first != "en" else written_language([target]))
    if second is None or (second == first and not target_language):
        second = "ko"
    checker = Checker(first, second, glossary=glossary, ignore=ignore, repair=repair)
    return checker.check_pair(Pair(source, target, ""))[0]


class Checker:
    """The languages and the options of a check. The glossary is read now."""

    def __init__(
        self,
        source: str,
        target: str,
        *,
        glossary: str | os.PathLike[str] | None = None,
        ignore: Collection[str] = (),
        repair: bool = False,
    ) -> None:
        check_languages(source, target)
        self.ignore = frozenset([ignore] if isinstance(ignore, str) else ignore)
        if unknown := sorted(self.ignore - set(KINDS)):
            raise KemtsError(f"no kind of finding is called {unknown[0]}: {', '.join(KINDS)}")
        self.languages, self.repair, self._terms = (source, target), repair, None
        if glossary is not None:
            terms = read_glossary(os.fspath(glossary), source=source, target=target)
            if not terms:
                raise KemtsError(f"{os.fspath(glossary)} holds no terms")
            self._terms = Terms(terms, self.languages)

    def check_all(self, pairs: Sequence[Pair], jobs: int = 1) -> list[Report]:
        """A report for each pair of a document, whose terms should be consistent too."""
        checked: Iterable[tuple[Report, list[Rendering]]] = map(self.check_pair, pairs)
        if jobs > 1:
            from kemts.workers import in_parallel

            checked = in_parallel(Checker.check_pair, (self,), pairs, jobs)
        done = list(tracked(checked, "Checking", len(pairs)))
        reports = [report for report, _ in done]
        if "consistency" in self.ignore:
            return reports
        more = inconsistencies(reports, [found for _, found in done], [p.place for p in pairs])
        return [report.with_findings(each) for report, each in zip(reports, more, strict=True)]

    def check_pair(self, pair: Pair) -> tuple[Report, list[Rendering]]:
        """Its report, and how it translates each term that no glossary fixes."""
        source, target = texts = normalise(pair.source), normalise(pair.target)
        names: dict[str, str] = {}
        plain = plain_text(source, names), plain_text(target, names)
        findings = list(markup_findings(source, target))
        renderings: list[Rendering] = []
        if whole := untranslated(*plain, self.languages):
            lost = whole.severity == "error" and whole.kind not in self.ignore
            report, findings = Report(*texts, _NOTHING if lost else _FULL, ()), [whole]
        elif not source and target:
            findings = [Finding("addition", "error", "there is no source", (), ((0, len(target)),))]
            report = Report(*texts, _FULL if "addition" in self.ignore else _NOTHING, ())
        else:
            uses = self._terms.uses(*texts) if self._terms else []
            findings += script_findings(*plain, target, self.languages)
            findings += _glossary_findings(source, uses)
            report, renderings = self._compared(texts, plain, uses)
        return report.with_findings(f for f in findings if f.kind not in self.ignore), renderings

    def _compared(
        self, texts: tuple[str, str], plain: tuple[Plain, Plain], uses: list[Use]
    ) -> tuple[Report, list[Rendering]]:
        if plain[0].text == plain[1].text:
            return Report(*texts, _FULL, ()), []
        try:
            if max(map(len, texts)) > LONGEST_TEXT:
                raise engine.GrammarError(
                    f"over {LONGEST_TEXT:,} characters; `kemts align` parts them"
                )
            result = self._ask(plain, uses)
        except engine.GrammarError as error:
            finding = Finding("unchecked", "warning", f"the meanings were not compared: {error}")
            shown = () if "unchecked" in self.ignore else (finding,)
            return Report(*texts, {name: most / 2 for name, most in _FULL.items()}, shown), []
        findings = [
            worded(found, texts, plain)
            for found in result["findings"]
            if not _is_markup(found, plain)
        ]
        parts = {name: result["parts"][name] for name in MOST_POINTS}
        renderings = [
            Rendering(term, key, plain[0].original(*one), plain[1].original(*other))
            for term, key, one, other in result["renderings"]
        ]
        free = [each for each in renderings if not any(_meet(each.source, u.source) for u in uses)]
        return Report(*texts, parts, tuple(dict.fromkeys(findings))), free

    def _ask(self, plain: tuple[Plain, Plain], uses: list[Use]) -> dict[str, Any]:
        terms: list[Term] = [
            Compound("term", (number, side, *text.within(span)))
            for number, use in enumerate(uses)
            for side, text, spans in (
                ("source", plain[0], [use.source]),
                ("target", plain[1], use.target),
            )
            for span in spans
        ]
        options: list[Term] = [
            Compound("service", ("check",)),
            Compound("languages", self.languages),
            Compound("terms", (terms,)),
            Compound("ignore", ([*sorted(self.ignore)],)),
        ]
        text = f"{plain[0].text}\n{plain[1].text}"
        return engine.translate_sentence(current_carrier(), text, write_term(options), "[]")[0]


def _glossary_findings(source: str, uses: Iterable[Use]) -> Iterable[Finding]:
    missed = {use.allowed: use for use in reversed(list(uses)) if not use.target}
    for use in reversed(missed.values()):
        allowed = " or ".join(f"“{each}”" for each in use.allowed)
        message = f"the glossary has {allowed} for {quoted(source, use.source)}"
        yield Finding("glossary", "error", message, (use.source,))


def _is_markup(found: dict[str, Any], plain: tuple[Plain, Plain]) -> bool:
    """A placeholder that is wrong has a finding of its own."""
    words = [
        own.text[start:end]
        for own, side in zip(plain, ("source", "target"), strict=True)
        for start, end, _ in found[side]
    ]
    marked = [any(name in word for name in plain[0].names.values()) for word in words]
    return any(marked) if found["kind"] in ("name", "word") else bool(words) and all(marked)


def _meet(one: tuple[int, int], other: tuple[int, int]) -> bool:
    return one[0] < other[1] and other[0] < one[1]
