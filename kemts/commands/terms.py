"""kemts terms"""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING, TextIO

from kemts.commands import Commands
from kemts.commands.bilingual_options import (
    add_output_options,
    add_pairs_arguments,
    counted,
    given_pairs,
    whole_number,
)
from kemts.commands.text_options import json_line

if TYPE_CHECKING:
    from kemts.formats.pairs import Pairs
    from kemts.mirac.terms import Term

FORMATS = ("text", "csv", "tsv", "tbx", "json")


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "terms",
        help="find a translated text's terms, and make a glossary",
        description="List the terms of a bilingual text with their translations, best first.",
        epilog="Example: kemts terms pairs.tmx -o glossary.csv",
    )
    add_pairs_arguments(parser)
    add_mining_options(parser)
    add = parser.add_argument
    add("--new", action="store_true", help="only what the dictionary does not translate that way")
    add("--varied", action="store_true", help="only the terms with more than one translation")
    add("--top", type=whole_number, metavar="N", help="only the best N")
    add_output_options(parser, FORMATS)
    parser.set_defaults(run=run)


def add_mining_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    summary = "the fewest pairs that must have a term with its translation (2)"
    add("--min-count", type=whole_number, default=2, metavar="N", help=summary)
    summary = "the most function words between two words of a term (2)"
    add("--distance", type=whole_number, default=2, metavar="N", help=summary)
    summary = "two words must score as well as their parts' average (the default) or maximum"
    add("--test", choices=("average", "maximum"), default="average", help=summary)


def mined_terms(args: argparse.Namespace, pairs: Pairs) -> list[Term]:
    from kemts.mirac.terms import find_terms

    return find_terms(pairs, least=max(args.min_count, 1), distance=args.distance, test=args.test)


def run(args: argparse.Namespace) -> int:
    from kemts.formats import exports
    from kemts.text import files

    kind = exports.chosen_format(FORMATS, args.format, args.output)
    with files.output(args.output, [args.pairs, args.translation or ""]) as out:
        pairs = given_pairs(args, args.pairs, args.translation)
        terms = [
            term
            for term in mined_terms(args, pairs)
            if not (args.new and term.translations[0].known)
            and not (args.varied and len(term.translations) == 1)
        ][: args.top]
        languages = pairs.source_language, pairs.target_language
        units = (exports.Unit(languages, t.text, t.translations[0].text) for t in terms)
        if kind == "json":
            out.writelines(json_line(_as_json(term)) + "\n" for term in terms)
        elif kind == "text":
            _write_list(out, terms)
        elif kind == "tbx":
            exports.write_tbx(out, units, pairs.source_language)
        else:
            exports.write_table(out, units, languages, kind)
    if args.output or not terms or sys.stderr.isatty():
        found = f"{counted(len(terms), 'term')} in {counted(len(pairs.pairs), 'pair')}"
        print(found, file=sys.stderr)
    return 0


def _as_json(term: Term) -> dict[str, object]:
    translations = [
        {
            "text": each.text,
            "probability": round(each.probability, 3),
            "count": len(each.examples),
            "dice": round(each.dice, 3),
            "known": each.known,
        }
        for each in term.translations
    ]
    return {"term": term.text, "count": term.count, "translations": translations}


def _write_list(out: TextIO, terms: list[Term]) -> None:
    from kemts.text.characters import width

    column = min(max((width(term.text) for term in terms), default=0), 30)
    for term in terms:
        shares = ", ".join(f"{each.text} {each.probability:.0%}" for each in term.translations)
        padding = " " * (column - width(term.text))
        print(f"{term.count:5}  {term.text}{padding}  {shares}", file=out)
