"""One term, or one text, that a document translates in several ways."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from typing import NamedTuple

from kemts.mirac.checking.report import Finding, Report, Span, quoted


class Rendering(NamedTuple):
    """How one pair translates a term. `key` is the same for a translation's inflections."""

    term: str
    key: str
    source: Span
    target: Span


class Usage:
    """How a whole document translates its terms. Every pair is noted before any is judged."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        database.execute("CREATE TABLE ways (term, key, count, first, UNIQUE (term, key))")
        database.execute("CREATE INDEX commonest ON ways (term, count DESC)")

    def note(self, report: Report, renderings: Sequence[Rendering], place: str) -> None:
        firsts: dict[tuple[bytes, bytes], bytes] = {}
        for each in (*_whole(report), *renderings):
            first = f"{quoted(report.target, each.target)} in {place}"
            firsts.setdefault((_stored(each.term), _stored(each.key)), _stored(first))
        self._database.executemany(
            "INSERT INTO ways VALUES (?, ?, 1, ?) "
            "ON CONFLICT (term, key) DO UPDATE SET count = count + 1",
            ((*way, first) for way, first in firsts.items()),
        )

    def inconsistencies(self, report: Report, renderings: Sequence[Rendering]) -> list[Finding]:
        """Where a pair departs from the commonest way, or in a tie from the first."""
        whole, findings = _whole(report), {}
        used = {(each.term, _stored(each.key)) for each in (*whole, *renderings)}
        for each in (*whole, *renderings):
            key, count, first = self._database.execute(
                "SELECT key, count, first FROM ways WHERE term = ? ORDER BY count DESC, rowid",
                (_stored(each.term),),
            ).fetchone()
            if (each.term, key) not in used:
                more = f" and {count - 1} more" if count > 1 else ""
                what = "this text" if each in whole else quoted(report.source, each.source)
                message = (
                    f"{what} is {quoted(report.target, each.target)} here, "
                    f"but {first.decode(errors='surrogatepass')}{more}"
                )
                spans = ((each.source,), (each.target,))
                findings[each.term] = Finding("consistency", "warning", message, *spans)
        return list(findings.values())


def _stored(text: str) -> bytes:
    return text.encode(errors="surrogatepass")  # as a file's name may need


def _whole(report: Report) -> list[Rendering]:
    if not report.source or not report.target or report.errors:
        return []
    spans = ((0, len(report.source)), (0, len(report.target)))
    return [Rendering("\n" + report.source, report.target.casefold(), *spans)]
