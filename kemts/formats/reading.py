"""Opens text, XML and zipped files, within limits, and with errors that name the place."""

from __future__ import annotations

import io
import re
import sys
import zipfile
import zlib
from pathlib import Path

from kemts.errors import KemtsError
from kemts.text.files import decoded_text

LARGEST_FILE = 200_000_000
LARGEST_UNPACKED = 500_000_000
DEEPEST_NESTING = 200

_DECLARED = re.compile(rb"""(?:encoding|charset)\s*=\s*["']?([\w.:-]+)""", re.IGNORECASE)
# What is recognised from the bytes, which an editor changes more often than the declaration.
_RECOGNISED = re.compile("utf|ucs|unicode|.*949|euc.?kr|ks_?c|.*ascii|charset", re.IGNORECASE)
_OFFICE_97 = b"\xd0\xcf\x11\xe0"


def label(name: str) -> str:
    return "standard input" if name == "-" else name


def suffix(name: str) -> str:
    return Path(name).suffix.lower().removeprefix(".")


def read_bytes(name: str) -> bytes:
    try:
        if name == "-" and sys.stdin is None:
            raise KemtsError("standard input is closed")
        with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
            data = bytearray()
            while len(data) <= LARGEST_FILE and (chunk := file.read(1 << 20)):
                data += chunk
    except OSError as error:
        raise KemtsError(f"cannot read {label(name)}: {error.strerror}") from error
    if len(data) > LARGEST_FILE:
        raise KemtsError(f"{label(name)} is over {LARGEST_FILE:,} bytes: split it")
    return bytes(data)


def read_text(name: str, encoding: str | None = None, *, declared: bool = False) -> str:
    """A whole file, with its own line ends. With `declared`, it may name its own encoding."""
    data = read_bytes(name)
    found = _DECLARED.search(data[:2048]) if declared and not encoding else None
    if found and not _RECOGNISED.match(named := found[1].decode()):
        try:
            return data.decode("utf-8-sig")
        except UnicodeDecodeError:
            encoding = named
    return decoded_text(data, label(name), encoding)


def too_deep(place: str) -> KemtsError:
    return KemtsError(f"{place}: nested over {DEEPEST_NESTING} levels deep")


def with_plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_archive(name: str, kind: str) -> dict[str, bytes]:
    """The members of a zipped document, in order."""
    data = read_bytes(name)
    if data.startswith(_OFFICE_97):
        raise KemtsError(
            f"{label(name)} has a password or is in an older format: save it as plain {kind}"
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
                raise KemtsError(f"{label(name)} unpacks to over {LARGEST_UNPACKED:,} bytes")
            return {member.filename: _unpacked(archive, member) for member in archive.infolist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise KemtsError(f"{label(name)} is not a readable {kind} file: {error}") from error


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    with archive.open(member) as file:
        return file.read(member.file_size + 1)  # no more than it declares


def archived(members: dict[str, bytes]) -> bytes:
    """A zip file. The same members always make the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
