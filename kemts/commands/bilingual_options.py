"""What the commands that read a text beside its translation share."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kemts.formats.pairs import Pairs

_MOST_JOBS = 4


def add_language_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    languages = "the source's: ko, en, de or th; by default, what the text shows"
    add("--from", dest="source", metavar="LANGUAGE", help=languages)
    add("--to", dest="target", metavar="LANGUAGE", help="the translation's; one of the two is en")


def add_reading_options(parser: argparse.ArgumentParser, *, columns: bool = True) -> None:
    add_language_options(parser)
    add = parser.add_argument
    if columns:
        add("--columns", metavar="SOURCE,TARGET", help="a table's two columns, by name or number")
    add("--encoding", help="the input's encoding, if not UTF-8, UTF-16 or CP949")


def add_pairs_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    summary = "TSV, CSV, XLSX, TMX, XLIFF or PO; - or no file is standard input"
    add("pairs", nargs="?", default="-", metavar="PAIRS", help=summary)
    summary = "with this, PAIRS is the source document, and the two are aligned first"
    add("translation", nargs="?", metavar="TRANSLATION", help=summary)
    add_reading_options(parser)


def add_output_options(parser: argparse.ArgumentParser, formats: Sequence[str]) -> None:
    add = parser.add_argument
    add("-o", "--output", metavar="OUT", help="write to this file, in the format of its suffix")
    add("--format", choices=formats, help=f"{formats[0]}, unless OUT has another one's suffix")
    if "json" in formats:
        summary = "print one JSON object a line"
        add("--json", dest="format", action="store_const", const="json", help=summary)


def add_jobs_option(parser: argparse.ArgumentParser) -> None:
    summary = f"use N processes for a long text (one a core, up to {_MOST_JOBS}); same output"
    default = min(os.cpu_count() or 1, _MOST_JOBS)
    parser.add_argument("-j", "--jobs", type=_jobs, default=default, metavar="N", help=summary)


def given_pairs(args: argparse.Namespace, name: str, translation: str | None = None) -> Pairs:
    """The pairs of a bilingual file, or of two documents once they are aligned."""
    from kemts.formats.pairs import read_pairs
    from kemts.mirac.alignment.documents import align_documents
    from kemts.mirac.words import check_languages

    options = {"source": args.source, "target": args.target, "encoding": args.encoding}
    if translation is not None:
        return align_documents(name, translation, **options).pairs()
    found = read_pairs(name, columns=args.columns and args.columns.split(","), **options)
    check_languages(found.source_language, found.target_language)
    return found


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def whole_number(text: str) -> int:
    """An argument's type: 0 or more."""
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"expected a whole number, not '{text}'")
    return int(text)


def _jobs(text: str) -> int:
    if not whole_number(text):
        raise argparse.ArgumentTypeError("expected 1 or more, not 0")
    return int(text)
