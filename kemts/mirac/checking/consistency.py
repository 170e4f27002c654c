"""One term, or one text, that a document translates in several ways."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kemts.mirac.checking.report import Finding, Report, Span, quoted


class Rendering(NamedTuple):
    """How one pair translates a term. `key` is the same for a translation's inflections."""

    term: str
    key: str
    source: Span
    target: Span


def inconsistencies(
    reports: Sequence[Report], renderings: Sequence[Sequence[Rendering]], places: Sequence[str]
) -> Iterator[list[Finding]]:
    """For each pair, where it departs from the commonest way, or in a tie from the first."""
    ways: dict[str, Counter[str]] = defaultdict(Counter)
    first: dict[tuple[str, str], tuple[int, Span]] = {}
    wholes = [_whole(report) for report in reports]
    for at, found in enumerate(renderings):
        for each in (*wholes[at], *found):
            first.setdefault((each.term, each.key), (at, each.target))
        for term, key in dict.fromkeys(each[:2] for each in (*wholes[at], *found)):
            ways[term][key] += 1
    usual = {term: counts.most_common(1)[0] for term, counts in ways.items() if len(counts) > 1}
    for report, whole, found in zip(reports, wholes, renderings, strict=True):
        findings, used = {}, {each[:2] for each in (*whole, *found)}
        for each in (*whole, *found):
            if each.term in usual and (each.term, usual[each.term][0]) not in used:
                key, count = usual[each.term]
                at, span = first[each.term, key]
                more = f" and {count - 1} more" if count > 1 else ""
                what = "this text" if each in whole else quoted(report.source, each.source)
                message = (
                    f"{what} is {quoted(report.target, each.target)} here, "
                    f"but {quoted(reports[at].target, span)} in {places[at]}{more}"
                )
                spans = ((each.source,), (each.target,))
                findings[each.term] = Finding("consistency", "warning", message, *spans)
        yield list(findings.values())


def _whole(report: Report) -> list[Rendering]:
    if not report.source or not report.target or report.errors:
        return []
    spans = ((0, len(report.source)), (0, len(report.target)))
    return [Rendering("\n" + report.source, report.target.casefold(), *spans)]
