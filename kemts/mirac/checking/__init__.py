"""Checks a translation against its source: by form here, and by meaning in prolog/meaning."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from kemts.errors import KemtsError
from kemts.formats.glossaries import read_glossary
from kemts.formats.languages import language_code, written_languages
from kemts.formats.pairs import Pair
from kemts.mirac.checking.consistency import Rendering, Usage
from kemts.mirac.checking.departures import departures
from kemts.mirac.checking.markup import Names, markup_findings, plain_text
from kemts.mirac.checking.meanings import compare
from kemts.mirac.checking.report import KINDS, MOST_POINTS, Finding, Report, Span, quoted
from kemts.mirac.checking.scripts import script_findings, untranslated
from kemts.mirac.checking.terms import Terms, Use
from kemts.mirac.memory import open_memory
from kemts.mirac.words import check_languages
from kemts.progress import tracked
from kemts.spool import Spool, scratch_database, spooled
from kemts.text.characters import normalise

__all__ = ["KINDS", "Checker", "Finding", "Report", "check"]

_FULL = {name: float(points) for name, points in MOST_POINTS.items()}
_NOTHING = dict.fromkeys(MOST_POINTS, 0.0)


def check(
    source: str,
    target: str,
    *,
    source_language: str | None = None,
    target_language: str | None = None,
    glossary: str | os.PathLike[str] | None = None,
    memory: str | os.PathLike[str] | None = None,
    ignore: Collection[str] = (),
    repair: bool = False,
) -> Report:
    """Check one translation: a sentence or a paragraph. A language that is not given is guessed.

    `ignore` names kinds of finding to switch off. With `repair`, the report has `repaired`.
    `memory` is a translation memory's folder or a bilingual file, to report departures from.
    """
    for text in (source, target):
        if not isinstance(text, str):
            raise TypeError(f"expected a str, not {type(text).__name__}")
    written = written_languages([source], [target])
    first = language_code(source_language) or written[0]
    second = language_code(target_language)
    first = first or ("ko" if second in (None, "en") else "en")
    second = second or ("en" if first != "en" else written[1])
    if second is None or (second == first and not target_language):
        second = "ko"
    checker = Checker(first, second, glossary=glossary, memory=memory, ignore=ignore, repair=repair)
    return checker.check_pair(Pair(source, target, ""))[0]


class Checker:
    """The languages and the options of a check. The glossary is read now."""

    def __init__(
        self,
        source: str,
        target: str,
        *,
        glossary: str | os.PathLike[str] | None = None,
        memory: str | os.PathLike[str] | None = None,
        ignore: Collection[str] = (),
        repair: bool = False,
    ) -> None:
        check_languages(source, target)
        self.ignore = frozenset([ignore] if isinstance(ignore, str) else ignore)
        if unknown := sorted(self.ignore - set(KINDS)):
            raise KemtsError(f"no kind of finding is called {unknown[0]}: {', '.join(KINDS)}")
        self.languages, self.repair, self._terms = (source, target), repair, None
        self._glossary = None if glossary is None else os.fspath(glossary)
        if glossary is not None:
            terms = read_glossary(os.fspath(glossary), source=source, target=target)
            if not terms:
                raise KemtsError(f"{os.fspath(glossary)} holds no terms")
            self._terms = Terms(terms, self.languages)
        self._memory = None
        if memory is not None:
            with open_memory(memory, source, target) as opened:
                self._memory = None if "memory" in self.ignore else opened.folder

    def check_all(
        self, pairs: Sequence[Pair], jobs: int = 1, scheduler: str | None = None
    ) -> list[Report]:
        """A report for each pair of a document, whose terms should be consistent too."""
        return [report for _, report in self.check_each(pairs, jobs, scheduler)]

    def check_each(
        self, pairs: Sequence[Pair] | Spool[Pair], jobs: int = 1, scheduler: str | None = None
    ) -> Iterator[tuple[str, Report]]:
        """The same with each pair's place, lazily. What waits for the last pair waits on disk."""
        from kemts.workers import shared_out

        checked = shared_out(Checker.check_pair, (self,), pairs, jobs, scheduler)
        done = zip(pairs, tracked(checked, "Checking", len(pairs)), strict=True)
        if "consistency" in self.ignore:
            yield from ((pair.place, report) for pair, (report, _) in done)
            return
        with scratch_database() as database, spooled(done) as waiting:
            usage = Usage(database)
            for pair, (report, renderings) in waiting:
                usage.note(report, renderings, pair.place)
            for pair, (report, renderings) in waiting:
                yield pair.place, report.with_findings(usage.inconsistencies(report, renderings))

    def check_pair(self, pair: Pair) -> tuple[Report, list[Rendering]]:
        """Its report, and how it translates each term that no glossary fixes."""
        report, renderings = self._checked(normalise(pair.source), normalise(pair.target), False)
        if self._memory:
            texts = report.source, report.target
            report = report.with_findings(departures(self._memory, self.languages, *texts))
        if not self.repair:
            return report, renderings
        from kemts.mirac.checking.repair import repaired

        def again(target: str, mend: bool) -> Report:
            return self._checked(report.source, target, mend)[0]

        best = repaired(report, again, self.languages, self._glossary)
        return replace(report, repaired=best), renderings

    def _checked(self, source: str, target: str, mend: bool) -> tuple[Report, list[Rendering]]:
        texts, names = (source, target), Names()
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
            found = compare(texts, plain, self.languages, uses, self.ignore, mend)
            report, renderings = found.report, found.renderings
            findings += script_findings(*plain, target, self.languages)
            findings += _glossary_findings(texts, uses, found.instead)
        return report.with_findings(f for f in findings if f.kind not in self.ignore), renderings


def _glossary_findings(
    texts: tuple[str, str], uses: Sequence[Use], instead: Sequence[Sequence[Span]]
) -> Iterator[Finding]:
    told = set()
    for use, spans in zip(uses, instead, strict=True):
        if not use.target and use.allowed not in told:
            told.add(use.allowed)
            allowed = " or ".join(f"“{each}”" for each in use.allowed)
            message = f"the glossary has {allowed} for {quoted(texts[0], use.source)}"
            message += f", not {quoted(texts[1], *spans)}" if spans else ""
            yield Finding("glossary", "error", message, (use.source,), tuple(spans))
