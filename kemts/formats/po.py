"""Gettext catalogues, through polib."""

from __future__ import annotations

import re

import polib

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Original, Segment, Translations
from kemts.formats.languages import language_code
from kemts.formats.pairs import Found, Pair
from kemts.formats.reading import label, read_text, with_plain_line_ends
from kemts.formats.splicing import spelled
from kemts.formats.tags import message_parts

# polib parts lines wherever Python would, but gettext only at a line feed.
_NOT_LINE_ENDS = dict.fromkeys(map(ord, "\x1c\x1d\x1e\x85\u2028\u2029"), " ")
_PLURAL_FORMS = {1: "nplurals=1; plural=0;", 2: "nplurals=2; plural=(n != 1);"}


def po_pairs(name: str, encoding: str | None) -> Found:
    """A plural entry gives a pair for each of its translation's forms."""
    catalogue = _catalogue(read_text(name, encoding, declared=True), name)
    pairs = []
    for entry in catalogue:
        if entry.obsolete:
            continue
        forms = _forms(entry)
        for number, text in enumerate(forms):
            singular = number == 0 and len(forms) > 1
            source = entry.msgid if singular else entry.msgid_plural or entry.msgid
            pairs.append(Pair(source, text, f"{label(name)}:{entry.linenum or 1}", entry.fuzzy))
    source_language = language_code(catalogue.metadata.get("X-Source-Language"))
    return source_language, language_code(catalogue.metadata.get("Language")), pairs


def read_po(original: Original) -> Document:
    """Fills the entries that have no translation, and marks them fuzzy.

    A catalogue that is itself in the source language has each of its translations translated.
    """
    catalogue = _catalogue(original.read(declared=True), original.name)
    entries = [entry for entry in catalogue if not entry.obsolete]
    language = language_code(catalogue.metadata.get("Language"))
    written = original.in_source_language
    in_source = language == original.source or (
        not language
        and sum(written(_forms(e)[0]) for e in entries) > sum(written(e.msgid) for e in entries)
    )
    if not in_source and language not in (None, original.target, "language"):
        raise KemtsError(
            f"{original.label} is a catalogue in {language}, not {original.target}: see --to"
        )
    plurals = 2 if original.target in ("en", "de") else 1
    chosen: list[tuple[polib.POEntry, list[str]]] = []
    segments = []
    for entry in entries:
        forms = _forms(entry)
        if any(forms) and not in_source:
            continue
        texts = forms if any(forms) else [entry.msgid, entry.msgid_plural or entry.msgid]
        texts = [texts[0], texts[-1]][-plurals:] if entry.msgid_plural else texts[:1]
        chosen.append((entry, texts))
        place = f"{original.label}:{entry.linenum or 1}"
        for number, text in enumerate(texts, 1):
            singular = number < len(texts)
            segments.append(Segment(message_parts(text, place), place, singular=singular))

    def write(translations: Translations) -> str:
        remaining = iter(translations)
        for entry, texts in chosen:
            done = [next(remaining) for _ in texts]
            forms = [spelled(p) if p else text for p, text in zip(done, texts, strict=True)]
            if any(done) and not entry.fuzzy:
                entry.flags.insert(0, "fuzzy")
            if not any(done) and not any(_forms(entry)):
                forms = [""] * len(forms)
            if entry.msgid_plural:
                entry.msgstr_plural = dict(enumerate(forms))
            else:
                entry.msgstr = forms[0]
        if language != original.target:
            catalogue.metadata["Language"] = original.target
        counted = re.search(r"nplurals *= *\d", catalogue.metadata.get("Plural-Forms", ""))
        if language != original.target or not counted:
            catalogue.metadata["Plural-Forms"] = _PLURAL_FORMS[plurals]
        catalogue.metadata["Content-Type"] = "text/plain; charset=UTF-8"
        return str(catalogue)

    return Document(segments, write)


def _forms(entry: polib.POEntry) -> list[str]:
    return [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]


def _catalogue(text: str, name: str) -> polib.POFile:
    # With a line end, the text cannot be taken for the name of a file.
    content = with_plain_line_ends(text).translate(_NOT_LINE_ENDS) + "\n"
    try:
        return polib.pofile(content, encoding="utf-8")
    except (OSError, ValueError, IndexError) as error:
        line = re.search(r"line (\d+)\)?(.*)", str(error))
        place, cause = (f":{line[1]}", line[2]) if line else ("", f": {error}")
        raise KemtsError(f"{label(name)}{place}: not a PO file{cause}") from error
