"""kemts debug"""

from __future__ import annotations

import argparse
from pathlib import Path

from kemts.commands import Commands
from kemts.errors import KemtsError


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "debug",
        help="open SWI-Prolog with the grammar loaded",
        description="A stock SWI-Prolog top level, with the grammar loaded from its sources and "
        "the dictionary behind ext/1.",
        epilog="Example: kemts debug -g 'forall(ext(entry(배, _, T, _, _)), writeln(T))'",
    )
    parser.add_argument("files", nargs="*", metavar="FILE", help="Prolog files to load as well")
    parser.add_argument("-g", "--goal", help="run this and exit: 0 true, 1 false, 2 an error")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from dprolog.swipl import run_swipl
    from kemts import paths
    from kemts.dictionary import open_dictionary, responder
    from kemts.grammar import find_swipl

    find_swipl()
    for name in args.files:
        if not Path(name).is_file():
            raise KemtsError(f"cannot read {name}: no such file")
    with open_dictionary() as store:
        files = [paths.PROLOG / "kemts.pl", *args.files]
        return run_swipl(responder(store), files, args.goal, ext_folder=paths.PROLOG / "dprolog")
