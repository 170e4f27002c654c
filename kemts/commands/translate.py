"""kemts translate"""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TextIO

from kemts.commands import Commands, text_options
from kemts.errors import KemtsError
from kemts.formats.kinds import READERS, TEXT, ZIPPED, check_output, kind_of

if TYPE_CHECKING:
    from kemts.translator import Translator


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "translate",
        help="translate text or files",
        description="Translate text, Markdown, HTML, DOCX, subtitles (SRT, VTT, SMI), PO, XLIFF or "
        "a column of CSV, TSV or XLSX, and keep its form. HWPX gives text. With several files, "
        "OUT may be a folder.",
        epilog="Examples: kemts translate -t '우리가 어려운 문제를 풀었다.'; "
        "kemts translate report.docx -o report.en.docx",
    )
    text_options.add_text_options(parser)
    add = parser.add_argument
    summary = f"the input's format, if its suffix does not show it: {', '.join([TEXT, *READERS])}"
    add("--format", choices=[TEXT, *READERS], metavar="FORMAT", help=summary)
    add("--column", help="the column to translate, by heading, number or letter")
    add("--into", metavar="COLUMN", help="put the translations in this column, which may be new")
    add("--overwrite", action="store_true", help="let OUT replace the input")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from kemts.text import files

    translator = text_options.translator_of(args)
    names = args.files or ["-"]
    kinds = [_kind(args, name) for name in names]
    destinations = _destinations(args, names, kinds)
    # Every input is read before any is translated, so that a bad one is refused at once.
    writers = [_writer(args, translator, *given) for given in zip(names, kinds, strict=True)]
    replaceable = args.text is not None or (args.overwrite and args.output not in (None, "-"))
    for destination in destinations:
        files.check_not_input(destination, text_options.files_read(args))
        if not replaceable:
            files.check_not_input(destination, names, ", or add --overwrite" * bool(destination))
    for destination, numbers in destinations.items():
        with files.output(destination) as out:
            for number in numbers:
                writers[number](out)
    return 0


def _show(args: argparse.Namespace, result: dict[str, Any]) -> str:
    if args.json:
        fields = ["source", "translation"] + ["confirmed"] * args.verify
        return text_options.json_line({field: result[field] for field in fields})
    return str(result["translation"])


def _kind(args: argparse.Namespace, name: str) -> str:
    if args.lines and (args.format not in (None, TEXT) or args.column or args.into):
        raise KemtsError("--lines is for plain text, so it goes with no --format or --column")
    if args.format in ZIPPED and args.text is not None:
        raise KemtsError(f"-t TEXT cannot be {args.format}")
    kind: str = TEXT if args.lines else args.format or kind_of(name)
    return "csv" if kind == TEXT and (args.column or args.into) else kind


def _destinations(
    args: argparse.Namespace, names: list[str], kinds: list[str]
) -> dict[str | None, list[int]]:
    """Each output, with the numbers of the inputs that go to it."""
    output = None if args.output == "-" else args.output
    if output and (os.path.isdir(output) or output.endswith(("/", os.sep))):
        return _in_folder(output, names, kinds)
    if len(names) > 1 and not args.json and set(kinds) - {TEXT, "md", "hwpx"}:
        raise KemtsError("several documents need a folder for their translations: -o FOLDER/")
    if output:
        check_output(TEXT if args.json else kinds[0], output)
    elif kinds[0] in ("docx", "xlsx") and not args.json and sys.stdout.isatty():
        raise KemtsError(f"the translation is a {kinds[0].upper()} file: -o OUT names it")
    return {output: list(range(len(names)))}


def _in_folder(folder: str, names: list[str], kinds: list[str]) -> dict[str | None, list[int]]:
    destinations: dict[str | None, list[int]] = {}
    for number, (name, kind) in enumerate(zip(names, kinds, strict=True)):
        if name == "-":
            raise KemtsError(f"{folder} is a folder: give -o the name of a file")
        base = os.path.basename(name)
        path = os.path.join(folder, os.path.splitext(base)[0] + ".txt" if kind == "hwpx" else base)
        if path in destinations:
            raise KemtsError(f"two inputs would both be written to {path}")
        destinations[path] = [number]
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise KemtsError(f"cannot write {folder}: {error.strerror}") from error
    return destinations


def _writer(
    args: argparse.Namespace, translator: Translator, name: str, kind: str
) -> Callable[[TextIO], None]:
    if kind != TEXT:
        return _document_writer(args, translator, name, kind)
    given = text_options.text_input(args, name)

    def write(out: TextIO) -> None:
        for text in text_options.shown(
            args, translator, given, out, lambda result: _show(args, result), explain=False
        ):
            print(text, file=out, flush=out is sys.stdout)

    return write


def _document_writer(
    args: argparse.Namespace, translator: Translator, name: str, kind: str
) -> Callable[[TextIO], None]:
    from kemts.documents.whole import translated_texts, write_translation
    from kemts.formats.documents import read_document
    from kemts.formats.inline import Original
    from kemts.text.files import argument_text

    text = None if args.text is None else argument_text(args.text).removesuffix("\n") + "\n"
    original = Original(
        name=name if text is None else "text",
        text=text,
        encoding=args.encoding,
        source=translator.source,
        target=translator.target,
        column=args.column and argument_text(args.column),
        into=args.into and argument_text(args.into),
    )
    document, progress = read_document(original, kind), f"Translating {original.label}"

    def write(out: TextIO) -> None:
        if args.json:
            for result in translated_texts(
                translator, document, None if out.isatty() else progress
            ):
                print(_show(args, result), file=out)
        else:
            to_file = out is not sys.stdout
            write_translation(translator, document, out, to_file=to_file, progress=progress)

    return write
