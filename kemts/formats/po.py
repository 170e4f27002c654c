"""Gettext catalogues, through polib."""

from __future__ import annotations

import re

import polib

from kemts.errors import KemtsError
from kemts.formats.languages import language_code
from kemts.formats.pairs import Found, Pair
from kemts.formats.reading import label, read_text, with_plain_line_ends

# polib parts lines wherever Python would, but gettext only at a line feed.
_NOT_LINE_ENDS = dict.fromkeys(map(ord, "\x1c\x1d\x1e\x85\u2028\u2029"), " ")


def po_pairs(name: str, encoding: str | None) -> Found:
    """A plural entry gives a pair for each of its translation's forms."""
    catalogue = _catalogue(read_text(name, encoding, declared=True), name)
    pairs = []
    for entry in catalogue:
        if entry.obsolete:
            continue
        forms = [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]
        for number, text in enumerate(forms):
            singular = number == 0 and len(forms) > 1
            source = entry.msgid if singular else entry.msgid_plural or entry.msgid
            pairs.append(Pair(source, text, f"{label(name)}:{entry.linenum or 1}", entry.fuzzy))
    source_language = language_code(catalogue.metadata.get("X-Source-Language"))
    return source_language, language_code(catalogue.metadata.get("Language")), pairs


def _catalogue(text: str, name: str) -> polib.POFile:
    # With a line end, the text cannot be taken for the name of a file.
    content = with_plain_line_ends(text).translate(_NOT_LINE_ENDS) + "\n"
    try:
        return polib.pofile(content, encoding="utf-8")
    except (OSError, ValueError, IndexError) as error:
        line = re.search(r"line (\d+)\)?(.*)", str(error))
        place, cause = (f":{line[1]}", line[2]) if line else ("", f": {error}")
        raise KemtsError(f"{label(name)}{place}: not a PO file{cause}") from error
