"""The files of a folder of dictionaries, and their lines."""

from __future__ import annotations

import unicodedata
from collections.abc import Container, Iterator
from dataclasses import dataclass
from pathlib import Path

from kemts.lexicon.entries import Entry, EntryError, parse_entry

PAIR = "ko-en"
GLOSSED_PAIRS = ("de-en", "en-th")
GROUPS = ("closed", "words", "phrases", "names", "derived", "topics")
CLASSES = "shared/classes.txt"


@dataclass(frozen=True)
class Problem:
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


@dataclass(frozen=True)
class Source:
    """One file, read once, so that what is hashed is what is compiled."""

    folder: Path
    name: str
    content: bytes
    group: str | None  # which of GROUPS a table of entries is in

    @property
    def pair(self) -> str | None:
        """Which of GLOSSED_PAIRS this is a table of entries for."""
        pair = self.name.split("/")[0]
        return pair if pair in GLOSSED_PAIRS and _has_entries(self.name, self.content) else None

    @property
    def text(self) -> str:
        return unicodedata.normalize("NFC", self.content.decode("utf-8-sig", "replace"))

    def lines(self, problems: list[Problem]) -> Iterator[tuple[int, str]]:
        """The numbered lines that are neither blank nor comments."""
        for number, line in enumerate(self.text.split("\n"), 1):
            if "\ufffd" in line:
                problems.append(self.problem(number, "not UTF-8"))
            elif line.strip() and not line.startswith("#"):
                yield number, line.removesuffix("\r")

    def entries(
        self, classes: Container[str], problems: list[Problem]
    ) -> Iterator[tuple[int, Entry]]:
        for number, line in self.lines(problems):
            try:
                yield number, parse_entry(line, classes)
            except EntryError as error:
                problems.append(self.problem(number, str(error)))

    def problem(self, line: int, message: str) -> Problem:
        return Problem(str(self.folder / self.name), line, message)


def read_sources(folder: Path) -> list[Source]:
    """The grammar's tables, then the tables of entries in the order of their senses."""
    names = (path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*.*"))
    contents = {
        name: (folder / name).read_bytes()
        for name in sorted(names)
        if name == CLASSES or name.endswith((".tsv", ".pl"))
    }
    sources = [Source(folder, name, data, _group(name, data)) for name, data in contents.items()]
    return sorted(sources, key=lambda source: (None, *GROUPS).index(source.group))


def _group(name: str, content: bytes) -> str | None:
    pair, group, *_ = *name.split("/"), ""
    if pair != PAIR or not _has_entries(name, content):
        return None
    return group if group in GROUPS else GROUPS[-1]


def _has_entries(name: str, content: bytes) -> bool:
    is_relation = content[:16].removeprefix(b"\xef\xbb\xbf").startswith(b"#relation")
    return name.endswith(".tsv") and not is_relation
