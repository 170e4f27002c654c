"""Reads text in whatever encoding it was saved, and writes a file whole or not at all."""

from __future__ import annotations

import codecs
import io
import os
import re
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO, cast

from kemts.errors import KemtsError

LONGEST_LINE = 1_000_000
_CHUNK = 1 << 16
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_ORDINARY = re.compile("[\t\r\n -~가-힣\u1100-\u11ff\u2010-\u2027\u3000-\u303f]")
_CONTROL = re.compile("[\x01-\x08\x0e-\x1a\x1c-\x1f]")


def read_lines(name: str, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, or of standard input for `-`, without their line ends."""
    if name == "-":
        if sys.stdin is None:
            raise KemtsError("standard input is closed")
        stream = cast(io.BufferedReader, sys.stdin.buffer)
        yield from _lines(iter(lambda: stream.read1(_CHUNK), b""), "standard input", encoding)
        return
    try:
        with open(name, "rb") as file:
            yield from _lines(iter(lambda: file.read(_CHUNK), b""), name, encoding)
    except OSError as error:
        raise KemtsError(f"cannot read {name}: {error.strerror}") from error


def count_lines(name: str, encoding: str | None = None) -> int | None:
    """Reads a file through, so as to refuse a bad one before any work. A pipe has no count."""
    if name == "-" or (
        os.path.exists(name) and not os.path.isfile(name) and not os.path.isdir(name)
    ):
        return None
    return sum(1 for _ in read_lines(name, encoding))


def decoded_text(data: bytes, name: str, encoding: str | None = None) -> str:
    """A whole file's text, with its own line ends and no byte-order mark."""
    chunks = [data[start : start + _CHUNK] for start in range(0, len(data), _CHUNK)]
    for _ in _lines(chunks, name, encoding, longest=len(data)):  # refuses what is not text
        pass
    return "".join(_decoded(chunks, encoding)).lstrip("\ufeff")


def argument_text(argument: str) -> str:
    """A command-line argument, which the locale may have failed to decode."""
    if not re.search("[\udc80-\udcff]", argument):
        return argument
    return "\n".join(_lines([os.fsencode(argument)], "the command line", None))


def check_not_input(name: str | None, inputs: Sequence[str], hint: str = "") -> None:
    """`name` is an output. Standard input and output count when the shell has made them files."""
    for given in inputs:
        with suppress(OSError, ValueError):
            written, read = os.stat(name or 1), os.stat(0 if given == "-" else given)
            if stat.S_ISREG(written.st_mode) and os.path.samestat(written, read):
                what = name or "standard output"
                raise KemtsError(f"{what} is also the input: give -o another name{hint}")


@contextmanager
def output(name: str | None, inputs: Sequence[str] = ()) -> Iterator[TextIO]:
    """Standard output, or a file that takes its name only when it is complete."""
    if name is None or name == "-":
        yield sys.stdout
        return
    target = Path(os.path.realpath(name))
    try:
        check_not_input(name, inputs)
        if os.path.exists(name) and not os.path.isfile(name):  # a device or a pipe
            with open(name, "w", encoding="utf-8") as file:
                yield file
            return
        with tempfile.TemporaryDirectory(prefix=".kemts-", dir=target.parent) as folder:
            draft = Path(folder, "draft")
            with draft.open("w", encoding="utf-8") as file:
                yield file
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise KemtsError(f"cannot write {name}: {error.strerror}") from error


def _lines(
    chunks: Iterable[bytes], name: str, encoding: str | None, longest: int = LONGEST_LINE
) -> Iterator[str]:
    number, rest, end = 0, "", ""
    try:
        for text in _decoded(chunks, encoding):
            if "\0" in text or len(_CONTROL.findall(text)) > 8 + len(text) // 20:
                raise KemtsError(f"{name} is a binary file, not text")
            # A carriage return alone ends a line only in a file that starts with no line feed.
            end = end or ("\n" if "\n" in text else "\r" if "\r" in text[:-1] else "")
            *lines, rest = (rest + text).split(end or "\n")
            if len(lines[0] if lines else rest) > longest:
                raise KemtsError(f"{name}:{number + 1}: a line of over {LONGEST_LINE:,} characters")
            for line in lines:
                number += 1
                yield line.removesuffix("\r").removeprefix("\ufeff")
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            if not encoding and error.encoding == "utf-8" and b"\0" in error.object:
                raise KemtsError(f"{name} is a binary file, not text") from error
            number += error.object[: error.start].count(b"\n")
        raise KemtsError(
            f"{name}:{number + 1}: not {encoding or 'UTF-8, UTF-16 or CP949'} text; "
            "save it as UTF-8, or name the main input's encoding with --encoding"
        ) from error
    if rest := rest.removeprefix("\ufeff"):
        yield rest.removesuffix("\r")


def _decoded(chunks: Iterable[bytes], encoding: str | None) -> Iterator[str]:
    """The encoding is settled by the first chunk that is more than plain ASCII."""
    decoder = _decoder(encoding) if encoding else None
    for chunk in chunks:
        if decoder is None and chunk.isascii() and b"\0" not in chunk:
            yield chunk.decode("ascii")
        else:
            decoder = decoder or _decoder(_guess_encoding(chunk))
            yield decoder.decode(chunk)
    if decoder:
        yield decoder.decode(b"", final=True)


def _decoder(encoding: str) -> codecs.IncrementalDecoder:
    try:
        "".encode(encoding)  # refuses the codecs that are not for text, too
        return codecs.getincrementaldecoder(encoding)()
    except LookupError:
        raise KemtsError(f"unknown encoding {encoding}") from None


def _guess_encoding(sample: bytes) -> str:
    for marks, encoding in _MARKS:
        if sample.startswith(marks):
            return encoding
    if b"\0" in sample:
        for encoding in ("utf-16-le", "utf-16-be"):
            text = sample.decode(encoding, "replace")
            if len(_ORDINARY.findall(text)) > 0.85 * len(text):
                return encoding
        return "utf-8"
    for encoding in ("utf-8", "cp949"):
        try:
            _decoder(encoding).decode(sample)
        except UnicodeDecodeError:
            continue
        return encoding
    return "utf-8"
