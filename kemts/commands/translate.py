"""kemts translate"""

from __future__ import annotations

import argparse
from typing import Any

from kemts.commands import Commands
from kemts.commands.text_options import add_text_options, json_line, print_results


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "translate",
        help="translate text or files",
        description="Translate prose, keeping its paragraphs.",
        epilog="Example: kemts translate -t '우리가 어려운 문제를 풀었다.'",
    )
    add_text_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    def show(result: dict[str, Any]) -> str:
        if args.json:
            return json_line({field: result[field] for field in ("source", "translation")})
        return str(result["translation"])

    return print_results(args, show, explain=False)
