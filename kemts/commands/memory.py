"""kemts memory"""

from __future__ import annotations

import argparse
import os
import re
import sys
from itertools import islice, takewhile
from typing import TYPE_CHECKING

from kemts.commands import Commands
from kemts.commands.bilingual_options import (
    add_jobs_option,
    add_language_options,
    add_output_options,
    add_pairs_arguments,
    counted,
    given_pairs,
    whole_number,
)
from kemts.commands.text_options import json_line
from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.mirac.memory import Memory
    from kemts.mirac.memory.search import Hit

FORMATS = ("tmx", "tsv", "csv")
_MOST_WORDS_OF_A_TERM = 3


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "memory",
        help="keep translations, and find them again",
        description="A translation memory, for `translate --memory` and `check --memory`.",
        epilog="Example: kemts memory add pairs.tmx && kemts memory search 위원회",
    )
    actions = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def action(name: str, summary: str) -> argparse.ArgumentParser:
        each: argparse.ArgumentParser = actions.add_parser(
            name, help=summary, description=f"{summary.capitalize()}."
        )
        each.add_argument("--memory", metavar="FOLDER", help="this memory, not your default one")
        each.set_defaults(run=_ACTIONS[name])
        return each

    adding = action("add", "add a bilingual file, or two documents once they are aligned")
    add_pairs_arguments(adding)
    add_jobs_option(adding)

    searching = action("search", "find pairs by a word, a similar sentence or a meaning")
    add = searching.add_argument
    add("text", nargs="+", metavar="TEXT", help="in either language")
    summary = "by default, word for up to three words with no full stop, and otherwise sentence"
    add("--by", choices=("word", "sentence", "meaning"), help=summary)
    add("--top", type=whole_number, default=10, metavar="N", help="show at most N (10)")
    add(
        "--min-score",
        type=whole_number,
        default=60,
        metavar="N",
        help="the weakest match to show, of 100 (60)",
    )
    add("--json", action="store_true", help="print one JSON object a line")
    add_language_options(searching)

    exporting = action("export", "write the pairs out")
    add_output_options(exporting, FORMATS)
    add_language_options(exporting)

    action("list", "show the files that were added")
    removing = action("remove", "forget a file's pairs, or every pair that has a text")
    what = removing.add_mutually_exclusive_group(required=True)
    what.add_argument("file", nargs="?", metavar="FILE", help="as `kemts memory list` shows it")
    what.add_argument("-t", "--text", help="a whole source or translation")
    add_jobs_option(action("reindex", "analyse the pairs again, after an upgrade"))


def _add(args: argparse.Namespace) -> int:
    from kemts import cache
    from kemts.formats.reading import label
    from kemts.mirac.memory.index import add_units
    from kemts.mirac.memory.store import usable_units

    pairs = given_pairs(args, args.pairs, args.translation)
    units = list(usable_units(pairs))
    if not units:
        raise KemtsError(f"{label(args.pairs)} holds no translated pairs")
    is_file = os.path.isfile(args.pairs) and not args.pairs.startswith("/dev/")
    piped = f"input-{cache.fingerprint(map(repr, units))[:8]}"
    with _opened(args, create=True) as memory:
        new = add_units(memory, units, _origin(args.pairs) if is_file else piped, args.jobs)
        total = len(memory.pairs())
    left = len(pairs.pairs) - len(units)
    skipped = f", {left:,} unmatched or unfinished left out" if left else ""
    print(f"{counted(new, 'new pair')}{skipped}; the memory has {total:,}", file=sys.stderr)
    return 0


def _search(args: argparse.Namespace) -> int:
    from kemts.formats.languages import language_code, written_language
    from kemts.mirac.memory.search import search
    from kemts.mirac.words import LANGUAGES
    from kemts.text.characters import normalise
    from kemts.text.files import argument_text

    text = normalise(argument_text(" ".join(args.text)))
    if not text:
        raise KemtsError("there is nothing to search for")
    source, target = language_code(args.source), language_code(args.target)
    if unknown := {source, target} - {None, *LANGUAGES}:
        raise KemtsError(f"unknown language {unknown.pop()}: use {', '.join(LANGUAGES)}")
    written = written_language([text])
    is_term = len(text.split()) <= _MOST_WORDS_OF_A_TERM and not re.search("[.?!]$", text)
    with _opened(args) as memory:
        possible = [source] if source else [written] if written in ("ko", "th") else ["en", "de"]
        languages = [code for code in possible if memory.has_language(code)]
        found = search(
            memory, text, languages, args.by or ("word" if is_term else "sentence"), target
        )
        hits = list(islice(takewhile(lambda hit: hit.score >= args.min_score, found), args.top))
    for number, hit in enumerate(hits):
        print(json_line(_as_json(hit)) if args.json else "\n" * bool(number) + _as_text(hit))
    if not hits:
        print("no match", file=sys.stderr)
    return 0 if hits else 1


def _as_json(hit: Hit) -> dict[str, object]:
    unit = hit.unit
    sides = zip(unit.languages, hit.wordings, strict=True)
    return {
        "score": hit.score,
        "source": unit.source,
        "target": unit.target,
        "from": unit.languages[0],
        "to": unit.languages[1],
        "uses": unit.uses,
        "wordings": {code: [each._asdict() for each in side] for code, side in sides},
    }


def _as_text(hit: Hit) -> str:
    rows = [
        f"{code} {wording.uses:3}×  {wording.text}"
        for code, side in zip(hit.unit.languages, hit.wordings, strict=True)
        for wording in side
    ]
    return f"{hit.score:3}%  " + "\n      ".join(rows)


def _export(args: argparse.Namespace) -> int:
    from kemts.formats import exports
    from kemts.formats.languages import language_code
    from kemts.text import files

    kind = exports.chosen_format(FORMATS, args.format, args.output)
    source, target = language_code(args.source), language_code(args.target)
    with _opened(args) as memory:
        every = map(memory.unit, memory.pairs())
        units = [unit for unit in every if {source, target} <= {None, *unit.languages}]
    if not units:
        print("no pairs to export", file=sys.stderr)
        return 1
    first = source or next(code for code in units[0].languages if code != target)
    if kind != "tmx" and len({frozenset(unit.languages) for unit in units}) > 1:
        raise KemtsError(
            "a table holds two languages, and the memory has more: see --from and --to"
        )
    if kind != "tmx" or source:
        units = [unit.starting_with(first) for unit in units]
    with files.output(args.output, [args.memory or ""]) as out:
        if kind == "tmx":
            exports.write_tmx(out, units, first)
        else:
            exports.write_table(out, units, units[0].languages, kind)
    return 0


def _list(args: argparse.Namespace) -> int:
    with _opened(args) as memory:
        for name, count in memory.origins().items():
            print(f"{count:7,}  {name}")
        print(f"{counted(len(memory.pairs()), 'pair')} in {memory.folder}", file=sys.stderr)
    return 0


def _remove(args: argparse.Namespace) -> int:
    from kemts.text.files import argument_text

    with _opened(args) as readable, _opened(args, create=True) as memory:
        if args.text is not None:
            gone = memory.remove_text(argument_text(args.text))
        else:
            name = args.file if args.file in readable.origins() else _origin(args.file)
            if name not in readable.origins():
                raise KemtsError(f"{args.file} was never added: see `kemts memory list`")
            gone = memory.remove_file(name)
    print(f"{counted(gone, 'pair')} removed", file=sys.stderr)
    return 0 if gone or args.file else 1


def _reindex(args: argparse.Namespace) -> int:
    from kemts.mirac.memory.index import reindex

    with _opened(args), _opened(args, create=True) as memory:
        print(f"{counted(reindex(memory, args.jobs), 'pair')} analysed", file=sys.stderr)
    return 0


def _origin(name: str) -> str:
    return os.path.realpath(name).encode(errors="backslashreplace").decode()


def _opened(args: argparse.Namespace, *, create: bool = False) -> Memory:
    from kemts.mirac.memory.store import Memory, default_folder

    if args.memory and os.path.isfile(args.memory):
        raise KemtsError(f"{args.memory} is a file, not a memory: `kemts memory add` reads it in")
    return Memory(args.memory or default_folder(), create=create)


_ACTIONS = {
    "add": _add,
    "search": _search,
    "export": _export,
    "list": _list,
    "remove": _remove,
    "reindex": _reindex,
}
