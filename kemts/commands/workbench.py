"""kemts workbench"""

from __future__ import annotations

import argparse
import os
import sys
from dataclasses import replace

from kemts.commands import Commands
from kemts.commands.bilingual_options import (
    add_jobs_option,
    add_pairs_arguments,
    counted,
    given_pairs,
)
from kemts.commands.check import add_checking_options, given_checker
from kemts.commands.terms import add_mining_options, mined_terms
from kemts.errors import KemtsError


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "workbench",
        help="make a page for reviewing a translation and its terms",
        description="Write one self-contained page: the sentences worst first with their findings, "
        "and the terms with their translations and examples.",
        epilog="Example: kemts workbench pairs.tmx -o review.html",
    )
    add_pairs_arguments(parser)
    parser.add_argument("-o", "--output", metavar="FILE.html", help="write the page to this file")
    add_checking_options(parser)
    add_mining_options(parser)
    add_jobs_option(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from kemts.formats.reading import label
    from kemts.mirac.workbench import page
    from kemts.text import files

    if not args.output and sys.stdout.isatty():
        raise KemtsError("name the page to write, as in -o review.html")
    names = [name for name in (args.pairs, args.translation) if name]
    with files.output(args.output, [*names, args.glossary or "", args.memory or ""]) as out:
        pairs = given_pairs(args, args.pairs, args.translation)
        if not pairs.pairs:
            raise KemtsError(f"{label(args.pairs)} holds no pairs")
        # Without their folders, since the page may be sent to someone else.
        placed = [replace(pair, place=os.path.basename(pair.place)) for pair in pairs.pairs]
        pairs = replace(pairs, pairs=placed)
        reports = given_checker(args, pairs).check_all(pairs.pairs, args.jobs)
        terms = mined_terms(args, pairs)
        title = " and ".join(os.path.basename(label(name)) for name in names)
        out.write(page(title, pairs, terms, reports))
    if args.output and args.output != "-":
        found = f"{counted(len(reports), 'pair')} and {counted(len(terms), 'term')}"
        print(f"{found}: open {args.output} in a browser", file=sys.stderr)
    return 0
