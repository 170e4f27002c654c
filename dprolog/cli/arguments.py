"""The command line's grammar, which the prompt shares."""

from argparse import SUPPRESS, ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence

_EXAMPLES = """\
examples:
  dprolog --db facts add 'srel(a,b)'
  dprolog --db facts query 'srel(X,b)'
  dprolog --db facts prolog -g 'forall(ext(srel(X,b)), writeln(X))'

With no command, dprolog starts a prompt.
Exit status: 0 done, 1 nothing matched, 2 bad input (and nothing was changed)."""
_WHAT = "a name, name/arity or a pattern"


def parse(arguments: Sequence[str] | None) -> Namespace:
    """Parse the arguments, or exit with status 2."""
    return _parser().parse_args(arguments, Namespace(db=None, json=False))


def _parser() -> ArgumentParser:
    anywhere = ArgumentParser(add_help=False, argument_default=SUPPRESS)
    anywhere.add_argument(
        "--db", metavar="DIR", help="the store's folder (default: the translator's dictionary)"
    )
    anywhere.add_argument("--json", action="store_true", help="print a JSON object a line")
    parser = ArgumentParser(
        prog="dprolog",
        description="Keep Prolog facts on disk, and find them by any of their arguments.",
        epilog=_EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
        parents=[anywhere],
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str) -> ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, parents=[anywhere])

    add = command("add", "add ground clauses")
    add.add_argument("clauses", nargs="+", metavar="CLAUSE", help="such as 'srel(a,b)'")

    remove = command("remove", "remove a clause, or a whole relation")
    remove.add_argument("targets", nargs="+", metavar="WHAT", help="a clause, name or name/arity")
    remove.add_argument("-y", "--yes", action="store_true", help="do not ask first")
    remove.add_argument(
        "--matching", action="store_true", help="allow variables, and remove all that match"
    )

    command("listall", "print a relation's clauses").add_argument(
        "what", metavar="NAME", help=_WHAT
    )
    command("ls", "list the relations, with arity, count and size")
    query = command("query", "print the clauses that match")
    query.add_argument("goal", metavar="GOAL", help="a pattern, such as 'srel(X,b)'")

    load = command("import", "add the facts of files, all or none")
    load.add_argument("files", nargs="*", metavar="FILE", help="default: standard input")
    load.add_argument("--relation", metavar="NAME", help="for TSV (default: the file's name)")

    export = command("export", "write clauses in a form that import reads")
    export.add_argument("what", nargs="?", metavar="NAME", help=f"{_WHAT} (default: everything)")
    export.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    export.add_argument("--own", action="store_true", help="leave out the layers below")
    for each in (load, export):
        each.add_argument("--format", choices=("prolog", "tsv"), help="default: by the file's name")

    prolog = command("prolog", "run SWI-Prolog with ext/1 attached to the store")
    prolog.add_argument("files", nargs="*", metavar="FILE", help="Prolog files to load")
    prolog.add_argument("-g", "--goal", help="run this goal instead of the top level")

    command("serve", "answer ext/1 on standard input and output (ext.pl starts this)")
    return parser
