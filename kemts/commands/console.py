"""kemts console"""

from __future__ import annotations

import argparse

from kemts.commands import Commands
from kemts.commands.text_options import add_rules_option


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "console",
        help="translate interactively, see why, and fix it",
        description="Type Korean and read English. `:help` lists the commands that show each "
        "phase and change the dictionary. A bare `kemts` on a terminal starts this.",
        epilog="Example: printf '배를 먹었다.\\n:why 배\\n' | kemts console",
    )
    add = parser.add_argument
    add("--from", dest="source", default="ko", metavar="LANGUAGE", help="ko (the default) or en")
    targets = "from ko: en (the default), or ko to paraphrase; from en: th"
    add("--to", dest="target", default="en", metavar="LANGUAGE", help=targets)
    add("--no-tagger", action="store_true", help="let the Prolog morphology work alone")
    add_rules_option(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from kemts.console.loop import converse
    from kemts.translator import Translator

    return converse(
        Translator(
            source=args.source, target=args.target, tagger=not args.no_tagger, rules=args.rules
        )
    )
