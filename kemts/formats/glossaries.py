"""Glossaries in CSV, TSV, XLSX and TBX."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from kemts.errors import KemtsError
from kemts.formats.languages import language_code
from kemts.formats.reading import label, suffix
from kemts.formats.tables import Row, Table, heading_of, language_columns, read_tables
from kemts.text.characters import normalise

if TYPE_CHECKING:
    from kemts.formats.xml_trees import Element

_PARTS_OF_SPEECH = {
    "noun": "noun|n|명사",
    "name": "name|proper ?noun|고유 ?명사",
    "verb": "verb|v|동사",
    "adj": "adj|adjective|형용사",
    "adv": "adv|adverb|부사",
}
_POS_HEADING = re.compile("pos|part.?of.?speech|품사", re.IGNORECASE)
_NOTE_HEADING = re.compile("notes?|comments?|remarks?|dnt|비고|메모", re.IGNORECASE)
_KEEP = re.compile("dnt|do.?not.?translate|don't translate|keep|번역 ?(?:금지|안 ?함)", re.I)
_YES = re.compile("y|yes|true|1|x|o|예|네|[✓✔○]", re.IGNORECASE)
_REJECTED = re.compile("deprecated|superseded|notRecommended|forbidden", re.IGNORECASE)
_ASIDE = re.compile(r"(?<=\S) ?\([^()]+\)$")
_HINT = "head them with their languages, such as ko and en"


@dataclass(frozen=True)
class Term:
    """A term that is not to be translated has `keep`, and itself for a target.

    `pos` is noun, name, verb, adj or adv where the glossary says so, and otherwise empty.
    """

    source: str
    target: str
    place: str
    pos: str = ""
    keep: bool = False


def read_glossary(
    name: str, *, source: str = "ko", target: str = "en", encoding: str | None = None
) -> list[Term]:
    """The terms in the file's order. A term that has no translation yet is left out."""
    if suffix(name) in ("tbx", "xml"):
        terms = list(_tbx_terms(name, source, target, encoding))
    else:
        tables = read_tables(name, encoding)
        tables = [table for table in tables if table.header] or tables
        terms = [term for table in tables for term in _table_terms(table, source, target)]
    return [term for term in terms if term.source and term.target]


def _table_terms(table: Table, source: str, target: str) -> Iterator[Term]:
    if table.header:
        first, second = language_columns(table, source, target, None, _HINT)
    else:  # the terms come first, and notes after them
        _refuse_lone_language(table)
        worded = [column for column in range(table.width) if table.language(column)]
        last = max([*worded[:2], 1]) if worded else 1
        leading = [replace(row, cells=row.cells[: last + 1]) for row in table.rows]
        first, second = language_columns(replace(table, rows=leading), source, target, None, _HINT)
    named = table.named(first)[0] or source, table.named(second)[0] or target
    if named != (source, target) and source != target:
        raise KemtsError(f"{table.name} holds {' and '.join(named)}, not {source} and {target}")
    for row in table.rows:
        one, other = normalise(row.cell(first)), normalise(row.cell(second))
        if one.startswith("#") and not other:
            continue
        pos, marked = _notes(table, row, (first, second))
        if marked or one == other or (_KEEP.fullmatch(other) and other.lower() != "keep"):
            yield Term(one or other, one or other, row.place, pos, keep=True)
        else:
            yield from (
                Term(a, b, row.place, pos) for a in _wordings(one) for b in _wordings(other)
            )


def _refuse_lone_language(table: Table) -> None:
    """Under `ko,pos`, the parts of speech would be taken for translations."""
    cells = [normalise(cell) for cell in table.rows[0].cells]
    rest = [cell for cell in cells if cell and not heading_of(cell)[0]]
    notes = all(_POS_HEADING.fullmatch(cell) or _NOTE_HEADING.fullmatch(cell) for cell in rest)
    if rest and notes and len(rest) < len(list(filter(None, cells))):
        raise KemtsError(f"{table.rows[0].place}: the header names only one language; {_HINT}")


def _wordings(cell: str) -> list[str]:
    """Semicolons part a cell's alternatives, and each also stands without a closing aside."""
    listed = [cell] if "&" in cell else [each.strip() for each in cell.split(";")]
    return list(dict.fromkeys(text for each in listed for text in (each, _ASIDE.sub("", each))))


def _notes(table: Table, row: Row, terms: tuple[int, int]) -> tuple[str, bool]:
    """The part of speech, and whether the term is marked as not to be translated."""
    pos, keep = "", False
    for column, cell in enumerate(map(normalise, row.cells)):
        heading = table.header[column] if column < len(table.header) else ""
        if column in terms:
            continue
        if not heading or _POS_HEADING.fullmatch(heading):
            pos = pos or _part_of_speech(cell)
        ticked = _KEEP.fullmatch(heading) and _YES.fullmatch(cell)
        keep = keep or bool(ticked or _KEEP.fullmatch(cell))
    return pos, keep


def _part_of_speech(text: str) -> str:
    word = text.strip().rstrip(".").lower()
    return next((pos for pos, names in _PARTS_OF_SPEECH.items() if re.fullmatch(names, word)), "")


def _tbx_terms(name: str, source: str, target: str, encoding: str | None) -> Iterator[Term]:
    from kemts.formats.xml_trees import descendants, language_of, place_of, read_xml

    root = read_xml(name, encoding, ("martif", "tbx"), "TBX")
    present: set[str | None] = set()
    for entry in descendants(root, "termEntry", "conceptEntry"):
        terms: dict[str | None, list[tuple[str, str]]] = {}
        for section in descendants(entry, "langSet", "langSec"):
            terms.setdefault(language_code(language_of(section)), []).extend(_variants(section))
        present.update(terms)
        notes = _tbx_notes(entry)
        pos = _part_of_speech(notes.get("partOfSpeech", ""))
        keep = notes.get("translatable", "").lower() in ("no", "false")
        keep = keep or any(map(_KEEP.fullmatch, notes.values()))
        allowed = [text for text, status in terms.get(target, ()) if not _REJECTED.search(status)]
        for text, _ in terms.get(source, ()):
            for rendering in [text] if keep else allowed:
                yield Term(text, rendering, place_of(entry, name), pos, text == rendering)
    if present and not {source, target} <= present:
        known = ", ".join(sorted(filter(None, present)))
        raise KemtsError(f"{label(name)} holds {known}, not {source} and {target}")


def _variants(section: Element) -> list[tuple[str, str]]:
    """A language's terms, each with its status, the preferred one first."""
    from kemts.formats.xml_trees import descendants, text_of

    variants = []
    for group in descendants(section, "tig", "ntig", "termSec"):
        notes = _tbx_notes(group)
        status = notes.get("administrativeStatus") or notes.get("normativeAuthorization", "")
        if text := normalise(text_of(next(descendants(group, "term"), None))):
            variants.append((text, status))
    return sorted(variants, key=lambda variant: not variant[1].startswith("preferred"))


def _tbx_notes(element: Element) -> dict[str, str]:
    from kemts.formats.xml_trees import descendants, tag, text_of

    kinds = ("termNote", "descrip", "admin", "note", "partOfSpeech", "administrativeStatus")
    return {n.get("type") or tag(n): text_of(n).strip() for n in descendants(element, *kinds)}
