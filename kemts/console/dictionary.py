"""The console's way to `kemts lexicon` and to DProlog, which take the shell's arguments."""

from __future__ import annotations

import argparse
import os
import re
from typing import NoReturn

from kemts.commands import lexicon
from kemts.dictionary import open_dictionary
from kemts.errors import KemtsError

_WORD = re.compile(r"""'([^']*)'(?!\S)|"([^"]*)"(?!\S)|(\S+)""")
_CLAUSE = re.compile(r"(?:-\S+\s+)*(?:[a-z]\w*|'[^']+')(?:\(.*|/\d+)", re.ASCII | re.DOTALL)
_RELATION = re.compile(r"(?:-\S+\s+)*[a-z]\w*", re.ASCII)
_OPTIONS = re.compile(r"(?:--?[a-z]+\s+)*")
_TAKE_A_TERM = ("add", "remove", "listall", "query")


class Refused(Exception):
    """A command was refused, and has said why."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise KemtsError(message)


def split_words(text: str) -> list[str]:
    """As a shell would, but an apostrophe inside a word is a letter."""
    return [single or double or bare for single, double, bare in _WORD.findall(text)]


def change(verb: str, text: str) -> bool:
    """Add or remove a word, or else a DProlog clause. True if the dictionary changed."""
    if _CLAUSE.fullmatch(text) or (verb == "remove" and _RELATION.fullmatch(text)):
        return run_dprolog(verb, text)
    return run_lexicon(verb, text)


def run_lexicon(verb: str, text: str) -> bool:
    parser = _Parser(prog="kemts")
    lexicon.register(parser.add_subparsers())
    try:
        args = parser.parse_args(["lexicon", verb, *split_words(text)])
    except SystemExit:  # it has printed its help
        return False
    if getattr(args, "word", None) == "-":
        raise KemtsError(f":{verb} cannot read standard input here: name a file")
    if verb == "add" and not args.part and not os.path.exists(args.word):
        raise KemtsError(f"give its part of speech and its English: :add {args.word} noun ENGLISH")
    return bool(args.run(args) == 0)


def run_dprolog(verb: str, text: str) -> bool:
    from dprolog.cli.arguments import parse
    from dprolog.cli.commands import BAD_INPUT, DONE, run

    if verb in _TAKE_A_TERM and (flags := _OPTIONS.match(text)):
        arguments = [*flags[0].split(), "--", text[flags.end() :]]
    else:
        arguments = split_words(text)
    try:
        options = parse([verb, *arguments])
    except SystemExit as stop:  # it has printed its help, or what is wrong
        if stop.code:
            raise Refused from None
        return False
    if options.db is not None:
        raise KemtsError("the console works on the translator's dictionary: --db is for dprolog")
    if verb == "import" and "-" in (options.files or ["-"]):
        raise KemtsError(":import cannot read standard input here: name a file")
    with open_dictionary() as store:
        status = run(store, options)
    if status == BAD_INPUT:
        raise Refused
    return status == DONE
