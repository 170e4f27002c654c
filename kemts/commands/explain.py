"""kemts explain"""

from __future__ import annotations

import argparse
from typing import Any

from kemts.commands import Commands, text_options
from kemts.commands.text_options import Show, add_text_options, json_line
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
    summary = "with -t, evaluate and repair this Thai in place of our own first candidate"
    parser.add_argument("--candidate", metavar="THAI", help=summary)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.json and args.html:
        raise KemtsError("give either --json or --html, not both")
    if args.json:
        return _print(args, json_line)
    if args.html:
        from kemts.drawing import page

        return _print(args, page.articles, page.head(), page.FOOT)

    from kemts.drawing import terminal
    from kemts.drawing.sentences import sentences_of

    screen = terminal.screen(plain=args.output not in (None, "-"))

    def draw(result: dict[str, Any]) -> str:
        with screen.capture() as drawn:
            for sentence in sentences_of(result):
                terminal.show(screen, terminal.phases(sentence, screen.width, trace=args.trace))
        return drawn.get()

    return _print(args, draw)


def _print(args: argparse.Namespace, show: Show, head: str = "", foot: str = "") -> int:
    if args.candidate is None:
        return text_options.print_results(args, show, explain=True, head=head, foot=foot)
    from kemts.text import files
    from kemts.translator import explain_candidate

    if args.text is None:
        raise KemtsError("--candidate needs its English sentence: -t TEXT")
    sentence, candidate = files.argument_text(args.text), files.argument_text(args.candidate)
    result = explain_candidate(text_options.translator_of(args), sentence, candidate)
    with files.output(args.output, text_options.files_read(args)) as out:
        out.write(f"{head}{show(result)}\n{foot}")
    return 0
