"""kemts explain"""

from __future__ import annotations

import argparse

from kemts.commands import Commands
from kemts.commands.text_options import add_text_options, json_line, print_results


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "explain",
        help="show every phase of a translation",
        description="Show the morphemes, tree, frame, rules and word choices of a translation.",
        epilog="Example: kemts explain -t '우리가 어려운 문제를 풀었다.'",
    )
    add_text_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from kemts.outline import outline

    return print_results(args, json_line if args.json else outline, explain=True)
