"""kemts check"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING

from kemts.commands import Commands
from kemts.commands.bilingual_options import (
    add_jobs_option,
    add_pairs_arguments,
    counted,
    given_pairs,
)
from kemts.commands.text_options import add_scheduler_option, json_line

if TYPE_CHECKING:
    from kemts.formats.pairs import Pairs
    from kemts.mirac.checking import Checker, Report

FOUND_ERRORS = 1


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "check",
        help="find the mistakes in anyone's translation",
        description="Compare each text's meaning with its translation's, and report what differs. "
        "The exit status is 1 if there is an error, and warnings leave it 0.",
        epilog="Example: kemts check report.ko.txt report.en.txt --glossary terms.csv",
    )
    add_pairs_arguments(parser)
    add = parser.add_argument
    add_checking_options(parser)
    add("--kinds", action="store_true", help="list the kinds of finding, and exit")
    add("--repair", action="store_true", help="suggest a repaired translation")
    add("--errors", action="store_true", help="show only the pairs that have errors")
    add("--all", action="store_true", help="show the pairs with no findings too")
    add("--worst-first", action="store_true", help="show the pairs in order of score")
    add("--json", action="store_true", help="print one JSON object for every pair")
    add("-o", "--output", metavar="OUT", help="write to this file")
    add_jobs_option(parser)
    add_scheduler_option(parser)
    parser.set_defaults(run=run)


def add_checking_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--glossary", metavar="FILE", help="terms that must be used: CSV, TSV, XLSX or TBX")
    summary = "report departures from your memory, or from this memory's folder or bilingual file"
    add("--memory", nargs="?", const="", metavar="FILE", help=summary)
    summary = "switch these kinds of finding off; commas part them"
    add("--ignore", action="append", default=[], metavar="KINDS", help=summary)


def given_checker(args: argparse.Namespace, given: Pairs, *, repair: bool = False) -> Checker:
    from kemts.mirac.checking import Checker

    ignore = [kind.strip() for kinds in args.ignore for kind in kinds.split(",") if kind.strip()]
    languages = given.source_language, given.target_language
    return Checker(
        *languages, glossary=args.glossary, memory=args.memory, ignore=ignore, repair=repair
    )


def run(args: argparse.Namespace) -> int:
    from kemts.mirac.checking import KINDS
    from kemts.spool import spooled
    from kemts.text import files

    if args.kinds:
        print(*(f"{kind:14}{meaning}" for kind, meaning in KINDS.items()), sep="\n")
        return 0
    inputs = [name for name in (args.pairs, args.translation, args.glossary, args.memory) if name]
    totals: Counter[str] = Counter()
    with files.output(args.output, inputs) as out, ExitStack() as stack:
        given = given_pairs(args, args.pairs, args.translation)
        checker = given_checker(args, given, repair=args.repair)
        pairs = stack.enter_context(spooled(given.pairs))
        given.pairs.clear()  # before the grammars take their memory
        shown = checker.check_each(pairs, args.jobs, args.scheduler)
        for place, report in _worst_first(shown) if args.worst_first else shown:
            errors = len(report.errors)
            totals.update(pairs=1, errors=errors, findings=len(report.findings), score=report.score)
            if args.errors and not errors:
                continue
            if args.json:
                print(json_line(report.as_json() | {"place": place}), file=out)
            elif report.findings or args.all:
                print(*_lines(place, report), "", sep="\n", file=out)
    if not args.json or args.output:
        print(_summary(totals), file=sys.stderr)
    return FOUND_ERRORS if totals["errors"] else 0


def _worst_first(reports: Iterator[tuple[str, Report]]) -> Iterator[tuple[str, Report]]:
    from kemts.spool import spooled

    with spooled(reports) as kept:
        scores = [report.score for _, report in kept]
        yield from (kept[at] for at in sorted(range(len(kept)), key=scores.__getitem__))


def _lines(place: str, report: Report) -> Iterator[str]:
    parts = ", ".join(f"{name} {points:.0f}" for name, points in report.parts.items())
    yield f"{place}: score {report.score} ({parts})"
    yield from (f"  {text}" for text in (report.source, report.target) if text)
    for finding in report.findings:
        yield f"  {finding.severity}: {finding.message} [{finding.kind}]"
    if report.repaired not in (None, report.target):
        yield f"  repaired: {report.repaired}"


def _summary(totals: Counter[str]) -> str:
    pairs, errors = totals["pairs"], totals["errors"]
    found = f"{counted(errors, 'error')}, {counted(totals['findings'] - errors, 'warning')}"
    said = f"{counted(pairs, 'pair')}: {found}"
    return f"{said}; mean score {totals['score'] / pairs:.0f}" if pairs else said
