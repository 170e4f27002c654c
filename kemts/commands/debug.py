"""kemts debug"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from kemts.commands import Commands
from kemts.commands.text_options import add_rules_option
from kemts.errors import KemtsError


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "debug",
        help="step through the parse rules in SWI-Prolog",
        description="A stock SWI-Prolog top level, with the grammar loaded from its sources and "
        "the dictionary behind ext/1. `kemts_help.` lists its goals.",
        epilog="""Example: kemts debug -g 'trace_parse("나는 책을 읽었다.")'""",
    )
    parser.add_argument("files", nargs="*", metavar="FILE", help="Prolog files to load as well")
    parser.add_argument("-g", "--goal", help="run this and exit: 0 true, 1 false, 2 an error")
    add_rules_option(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    import tempfile

    from dprolog.swipl import run_swipl
    from dprolog.terms import write_term
    from kemts import paths
    from kemts.dictionary import open_dictionary, responder
    from kemts.grammar import find_swipl

    find_swipl()
    for name in [*args.files, *args.rules]:
        if not Path(name).is_file():
            raise KemtsError(f"cannot read {name}: no such file")
    goals = [f"load_rules({write_term(str(Path(name).absolute()))})" for name in args.rules]
    if args.goal is None and sys.stdin.isatty():
        goals.append("kemts_help, nl")
    with open_dictionary() as store, tempfile.TemporaryDirectory(prefix="kemts-") as folder:
        start = Path(folder, "start.pl")
        start.write_text("".join(f":- initialization(({goal})).\n" for goal in goals), "utf-8")
        files = [paths.PROLOG / "kemts.pl", paths.PROLOG / "debugger.pl", start, *args.files]
        return run_swipl(responder(store), files, args.goal, ext_folder=paths.PROLOG / "dprolog")
