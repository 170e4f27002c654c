"""Writes pairs as TSV, CSV or TMX, and glossaries as TSV, CSV or TBX."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple, TextIO

from kemts.errors import KemtsError
from kemts.formats.reading import suffix

_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NOT_IN_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_UNWRITTEN = ("xlsx", "xlsm", "xls", "ods", "docx", "xlf", "xliff", "po", "html", "tmx", "tbx")


class Unit(NamedTuple):
    """A text and its translation, and how often they were seen together."""

    languages: tuple[str, str]
    source: str
    target: str
    uses: int = 1

    def text(self, language: str) -> str:
        return self.source if language == self.languages[0] else self.target

    def starting_with(self, language: str) -> Unit:
        if language == self.languages[0]:
            return self
        return Unit((self.languages[1], self.languages[0]), self.target, self.source, self.uses)


def chosen_format(formats: Sequence[str], named: str | None, output: str | None) -> str:
    """The format that was named, or else the output's suffix, or else the first."""
    ending = suffix(output or "")
    if not named and ending in _UNWRITTEN and ending not in formats:
        raise KemtsError(f"cannot write {output}: the formats are {', '.join(formats)}")
    return named or (ending if ending in formats else formats[0])


def write_table(out: TextIO, units: Iterable[Unit], languages: Sequence[str], kind: str) -> None:
    """TSV is plain, for programs. CSV is for spreadsheets: it has a header, and no formula."""
    if kind == "tsv":
        out.writelines(f"{_cell(unit.source)}\t{_cell(unit.target)}\n" for unit in units)
        return
    out.write("\ufeff")  # or Excel would not read it as UTF-8
    writer = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(languages)
    writer.writerows((_guarded(unit.source), _guarded(unit.target)) for unit in units)


def write_tmx(out: TextIO, units: Iterable[Unit], source_language: str) -> None:
    """TMX 1.4. A text with no translation is a unit with one variant."""
    from importlib.metadata import version

    out.write(
        f'{_DECLARATION}<tmx version="1.4">\n'
        f'  <header creationtool="KEMTS" creationtoolversion="{version("kemts")}" o-tmf="KEMTS"'
        f' segtype="sentence" adminlang="en" srclang="{source_language}" datatype="plaintext"/>\n'
        "  <body>\n"
    )
    for unit in units:
        turned = f' srclang="{unit.languages[0]}"' if unit.languages[0] != source_language else ""
        counted = f' usagecount="{unit.uses}"' if unit.uses > 1 else ""
        out.write(f"    <tu{turned}{counted}>\n")
        for language, text in zip(unit.languages, (unit.source, unit.target), strict=True):
            if text:
                out.write(f'      <tuv xml:lang="{language}"><seg>{_xml(text)}</seg></tuv>\n')
        out.write("    </tu>\n")
    out.write("  </body>\n</tmx>\n")


def write_tbx(out: TextIO, units: Iterable[Unit], source_language: str) -> None:
    """TBX-Basic, with an entry for each unit."""
    out.write(
        f'{_DECLARATION}<martif type="TBX-Basic" xml:lang="{source_language}">\n'
        "  <martifHeader><fileDesc><sourceDesc><p>Terms mined by KEMTS</p></sourceDesc></fileDesc>"
        "</martifHeader>\n  <text><body>\n"
    )
    for number, unit in enumerate(units, 1):
        out.write(f'    <termEntry id="t{number}">\n')
        for language, text in zip(unit.languages, (unit.source, unit.target), strict=True):
            term = f"<tig><term>{_xml(text)}</term></tig>"
            out.write(f'      <langSet xml:lang="{language}">{term}</langSet>\n')
        out.write("    </termEntry>\n")
    out.write("  </body></text>\n</martif>\n")


def _cell(text: str) -> str:
    return " ".join(text.split())


def _guarded(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running what looks like a formula."""
    return "'" + text if _FORMULA.match(text) else text


def _xml(text: str) -> str:
    return escape(_NOT_IN_XML.sub("\ufffd", text), quote=False)
