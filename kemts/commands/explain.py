"""kemts explain"""

from __future__ import annotations

import argparse
from typing import Any

from kemts.commands import Commands
from kemts.commands.text_options import add_text_options, json_line, print_results
from kemts.errors import KemtsError


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "explain",
        help="show every phase of a translation",
        description="Draw a translation's morphemes, parse tree, deep structure, semantic frame "
        "and word choices.",
        epilog="Example: kemts explain -t '우리가 어려운 문제를 풀었다.' --html -o why.html",
    )
    add_text_options(parser)
    parser.add_argument("--html", action="store_true", help="write one self-contained page")
    parser.add_argument("--trace", action="store_true", help="show the parser's steps as well")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.json and args.html:
        raise KemtsError("give either --json or --html, not both")
    if args.json:
        return print_results(args, json_line, explain=True)
    if args.html:
        from kemts.drawing import page

        return print_results(args, page.articles, explain=True, head=page.head(), foot=page.FOOT)

    from kemts.drawing import terminal
    from kemts.drawing.sentences import sentences_of

    screen = terminal.screen(plain=args.output not in (None, "-"))

    def draw(result: dict[str, Any]) -> str:
        with screen.capture() as drawn:
            for sentence in sentences_of(result):
                terminal.show(screen, terminal.phases(sentence, screen.width, trace=args.trace))
        return drawn.get()

    return print_results(args, draw, explain=True)
