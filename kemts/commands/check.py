"""kemts check"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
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
    from kemts.text import files

    if args.kinds:
        print(*(f"{kind:14}{meaning}" for kind, meaning in KINDS.items()), sep="\n")
        return 0
    inputs = [name for name in (args.pairs, args.translation, args.glossary, args.memory) if name]
    with files.output(args.output, inputs) as out:
        given = given_pairs(args, args.pairs, args.translation)
        checker = given_checker(args, given, repair=args.repair)
        reports = checker.check_all(given.pairs, args.jobs, args.scheduler)
        shown = [(pair.place, report) for pair, report in zip(given.pairs, reports, strict=True)]
        if args.worst_first:
            shown.sort(key=lambda each: each[1].score)
        for place, report in shown:
            if args.errors and not report.errors:
                continue
            if args.json:
                print(json_line(report.as_json() | {"place": place}), file=out)
            elif report.findings or args.all:
                print(*_lines(place, report), "", sep="\n", file=out)
    if not args.json or args.output:
        print(_summary(reports), file=sys.stderr)
    return FOUND_ERRORS if any(report.errors for report in reports) else 0


def _lines(place: str, report: Report) -> Iterator[str]:
    parts = ", ".join(f"{name} {points:.0f}" for name, points in report.parts.items())
    yield f"{place}: score {report.score} ({parts})"
    yield from (f"  {text}" for text in (report.source, report.target) if text)
    for finding in report.findings:
        yield f"  {finding.severity}: {finding.message} [{finding.kind}]"
    if report.repaired not in (None, report.target):
        yield f"  repaired: {report.repaired}"


def _summary(reports: list[Report]) -> str:
    errors = sum(len(report.errors) for report in reports)
    warnings = sum(len(report.findings) for report in reports) - errors
    found = f"{counted(errors, 'error')}, {counted(warnings, 'warning')}"
    said = f"{counted(len(reports), 'pair')}: {found}"
    if not reports:
        return said
    return f"{said}; mean score {sum(report.score for report in reports) / len(reports):.0f}"
