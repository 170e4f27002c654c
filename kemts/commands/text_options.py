"""What `translate` and `explain` share: their input, their output and the translator's options."""

from __future__ import annotations

import argparse
import logging
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, TextIO

from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.translator import Translator

Show = Callable[[dict[str, Any]], str]
Input = tuple[str, Iterable[str], int | None]
"""An input's name and lines, and their number if it is known."""


def add_text_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        metavar="FILE",
        help="text or a document; - or no file is standard input",
    )
    add("-t", "--text", help="use this text, not a file")
    add("-o", "--output", metavar="OUT", help="write to this file, not standard output")
    add("--lines", action="store_true", help="one line out per line in, each standing alone")
    add("--json", action="store_true", help="print one JSON object a line")
    add("--from", dest="source", default="ko", metavar="LANGUAGE", help="ko (the default) or en")
    targets = "from ko: en (the default), or ko to paraphrase; from en: th"
    add("--to", dest="target", default="en", metavar="LANGUAGE", help=targets)
    add("--glossary", metavar="FILE", help="terms that are always used: CSV, TSV, XLSX or TBX")
    summary = "use the exact matches in your memory, or in this memory's folder or bilingual file"
    add("--memory", nargs="?", const="", metavar="FILE", help=summary)
    add("--mark-unknown", action="store_true", help="mark the words that had to be guessed")
    add("--no-tagger", action="store_true", help="let the Prolog morphology work alone")
    add("-j", "--jobs", type=int, default=1, metavar="N", help="use N processes; same output")
    add_scheduler_option(parser)
    summary = "read the translation back, repair it, and mark with [?] what is not confirmed"
    add("--verify", action="store_true", help=summary)
    summary = "with --verify or --to th, keep the first wording unrepaired"
    add("--no-repair", action="store_true", help=summary)
    add("--encoding", help="the input's encoding, if not UTF-8, UTF-16 or CP949")
    add_rules_option(parser)


def add_scheduler_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help="use the Dask cluster at tcp://HOST:PORT; same output",
    )


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    summary = "try the parse rules in this file ahead of the grammar's; may be repeated"
    parser.add_argument("--rules", action="append", default=[], metavar="FILE", help=summary)


def translator_of(args: argparse.Namespace) -> Translator:
    from kemts.translator import Translator

    if args.text is not None and args.files:
        raise KemtsError("give either -t TEXT or files, not both")
    return Translator(
        source=args.source,
        target=args.target,
        mark_unknown=args.mark_unknown,
        tagger=not args.no_tagger,
        verify=args.verify,
        mark_unconfirmed=not args.json,
        repair=not args.no_repair,
        jobs=args.jobs,
        scheduler=args.scheduler,
        rules=args.rules,
        glossary=args.glossary,
        memory=args.memory,
    )


def files_read(args: argparse.Namespace) -> list[str]:
    """The files beside the inputs that no output may replace."""
    return [*args.rules, args.glossary or "", args.memory or ""]


def print_results(
    args: argparse.Namespace, show: Show, *, explain: bool, head: str = "", foot: str = ""
) -> int:
    """Translate, and print what `show` makes of each line's result, between `head` and `foot`."""
    from kemts.text import files

    translator = translator_of(args)
    inputs = [text_input(args, name, as_document=not args.lines) for name in args.files or ["-"]]
    with files.output(args.output, [*args.files, *files_read(args)]) as out:
        for given in inputs:
            for text in shown(args, translator, given, out, show, explain=explain):
                print(head + text, file=out, flush=out is sys.stdout)
                head = ""
        out.write(head + foot)
    return 0


def shown(
    args: argparse.Namespace,
    translator: Translator,
    given: Input,
    out: TextIO,
    show: Show,
    *,
    explain: bool,
) -> Iterator[str]:
    from kemts.progress import tracked
    from kemts.text.paragraphs import paragraphs, single_lines
    from kemts.translator import translate_passages

    name, lines, total = given
    if not out.isatty():
        lines = tracked(lines, f"Translating {name}", total)
    passages = single_lines(lines) if args.lines else paragraphs(lines)
    prose = not (args.json or explain)
    for line, result in translate_passages(translator, passages, explain=explain):
        for warning in () if explain else result["warnings"]:
            logging.getLogger("kemts").warning("%s:%d: %s", name, line.number, warning)
        if args.lines or line.text or prose:
            yield line.wrapped(show(result)) if prose else show(result)


def json_line(value: object) -> str:
    import json

    # Some readers take these three for line ends.
    escapes = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
    text = json.dumps(value, ensure_ascii=False)
    return text.translate(escapes) if any(chr(code) in text for code in escapes) else text


def text_input(args: argparse.Namespace, name: str, *, as_document: bool = False) -> Input:
    """A bad file is refused now. With `as_document`, a document gives its paragraphs' text."""
    from kemts.formats.kinds import TABLES, TEXT, kind_of
    from kemts.text import files

    if args.text is not None:
        return "text", files.argument_text(args.text).removesuffix("\n").split("\n"), None
    if as_document and (kind := kind_of(name)) != TEXT and kind not in TABLES:
        from kemts.formats.documents import read_paragraphs

        lines = [line for p in read_paragraphs(name, args.encoding) for line in (p.text, "")]
        return name, lines, len(lines)
    total = files.count_lines(name, args.encoding)
    return "standard input" if name == "-" else name, files.read_lines(name, args.encoding), total
