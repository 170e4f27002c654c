"""kemts align"""

from __future__ import annotations

import argparse
import sys

from kemts.commands import Commands
from kemts.commands.bilingual_options import (
    add_output_options,
    add_reading_options,
    counted,
)
from kemts.commands.text_options import json_line

FORMATS = ("tsv", "csv", "tmx", "json")


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "align",
        help="pair a document's sentences with its translation's",
        description="Find which sentences of two documents translate each other.",
        epilog="Example: kemts align report.ko.txt report.en.txt -o report.tmx",
    )
    add = parser.add_argument
    add("document", metavar="SOURCE", help="a document; - is standard input")
    add("translation", metavar="TARGET", help="its translation")
    add("--lines", action="store_true", help="each line is a sentence; blank ones end paragraphs")
    add("--matched", action="store_true", help="leave out the sentences with no counterpart")
    add_output_options(parser, FORMATS)
    add_reading_options(parser, columns=False)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from kemts.formats import exports
    from kemts.mirac.alignment.documents import align_documents
    from kemts.text import files

    kind = exports.chosen_format(FORMATS, args.format, args.output)
    with files.output(args.output, [args.document, args.translation]) as out:
        aligned = align_documents(
            args.document,
            args.translation,
            source=args.source,
            target=args.target,
            lines=args.lines,
            encoding=args.encoding,
        )
        every = [(bead, aligned.texts(bead)) for bead in aligned.beads]
        shown = [(bead, texts) for bead, texts in every if all(texts) or not args.matched]
        units = (exports.Unit(aligned.languages, *texts) for _, texts in shown if any(texts))
        if kind == "json":
            for bead, (source, target) in shown:
                texts = {"source_text": source, "target_text": target}
                print(json_line(bead._asdict() | texts), file=out)
        elif kind == "tmx":
            exports.write_tmx(out, units, aligned.languages[0])
        else:
            exports.write_table(out, units, aligned.languages, kind)
    if args.output or sys.stderr.isatty():
        pairs = sum(all(texts) for _, texts in every)
        alone = sum(any(texts) for _, texts in every) - pairs
        print(f"{counted(pairs, 'pair')}, {counted(alone, 'sentence')} unmatched", file=sys.stderr)
    return 0
