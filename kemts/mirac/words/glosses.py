"""The German-English and English-Thai tables, as the English words of each foreign one."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from kemts import paths


def german_glosses() -> dict[str, list[str]]:
    """By lower-case lemma."""
    glosses: defaultdict[str, list[str]] = defaultdict(list)
    for lemma, english in _rows("de-en"):
        plain = re.sub(r"\$\S+|\[.*?\]", " ", english)
        glosses[lemma.lower().removeprefix("sich ").replace("|", "")] += plain.split(",")
    return dict(glosses)


def thai_glosses() -> dict[str, list[str]]:
    glosses = defaultdict(list)
    for english, thai in _rows("en-th"):
        for word in thai.split(","):
            glosses[word.strip()].append(english)
    return dict(glosses)


def _rows(pair: str) -> Iterator[tuple[str, str]]:
    """Each sense's headword and its translations."""
    for path in sorted((paths.dictionaries() / pair).rglob("[!.]*.tsv")):
        text = path.read_text(encoding="utf-8-sig", errors="replace")
        if not text.startswith("#relation"):
            rows = (line.split("\t") for line in text.splitlines() if not line.startswith("#"))
            yield from ((row[0], row[2]) for row in rows if len(row) > 2)
