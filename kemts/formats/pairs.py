"""Texts beside their translations, from one bilingual file or from two documents."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from kemts.errors import KemtsError
from kemts.formats.languages import language_code, written_language
from kemts.formats.reading import label, suffix
from kemts.formats.tables import Table, language_columns, read_tables
from kemts.text.characters import normalise
from kemts.text.sentences import split_sentences

Aligner = Callable[[list[str], list[str], str, str], Iterable[tuple[Sequence[int], Sequence[int]]]]
"""From two lists of sentences and their languages, the groups that match, by index from 0."""

XLIFF = ("xlf", "xliff", "sdlxliff", "mqxliff")
_DOCUMENTS = ("md", "markdown", "html", "htm", "docx", "hwpx", "srt", "vtt", "smi", "tbx")


@dataclass(frozen=True)
class Pair:
    """`target` is empty where there is no translation. A `draft` is marked as unfinished."""

    source: str
    target: str
    place: str
    draft: bool = False
    uses: int = 1


@dataclass(frozen=True)
class Pairs:
    source_language: str
    target_language: str
    pairs: list[Pair]


Found = tuple[str | None, str | None, list[Pair]]
"""A file's pairs, after the languages that it names."""


def read_pairs(
    name: str,
    translation: str | None = None,
    *,
    source: str | None = None,
    target: str | None = None,
    columns: Sequence[str] | None = None,
    encoding: str | None = None,
    align: Aligner | None = None,
) -> Pairs:
    """The pairs of a bilingual file, or of a document and its `translation`.

    `source` and `target` choose among the file's languages, and may turn its direction round.
    """
    source, target = language_code(source), language_code(target)
    if translation is not None:
        first, second, pairs = _two_documents(name, translation, source, target, encoding, align)
    else:
        first, second, pairs = _bilingual(name, source, target, columns, encoding)
    pairs = [replace(p, source=normalise(p.source), target=normalise(p.target)) for p in pairs]
    first = first or written_language(pair.source for pair in pairs) or source or "ko"
    second = second or written_language(p.target for p in pairs if p.target != p.source)
    second = second or target or ("ko" if first == "en" else "en")
    if first != second and (source == second or target == first):
        first, second = second, first
        pairs = [replace(pair, source=pair.target, target=pair.source) for pair in pairs]
    if (source or first, target or second) != (first, second):
        raise KemtsError(
            f"{label(name)} holds {first} and {second}, "
            f"not {source or first} and {target or second}: see --from and --to"
        )
    return Pairs(first, second, pairs)


def _bilingual(
    name: str,
    source: str | None,
    target: str | None,
    columns: Sequence[str] | None,
    encoding: str | None,
) -> Found:
    if suffix(name) == "tmx":
        from kemts.formats.tmx import tmx_pairs

        return tmx_pairs(name, source, target, encoding)
    if suffix(name) in XLIFF:
        from kemts.formats.xliff import xliff_pairs

        return xliff_pairs(name, encoding)
    if suffix(name) in ("po", "pot"):
        from kemts.formats.po import po_pairs

        return po_pairs(name, encoding)
    if suffix(name) in _DOCUMENTS:
        raise KemtsError(
            f"{name} holds no pairs: give TSV, CSV, XLSX, TMX, XLIFF or PO, or two documents"
        )
    tables = [table for table in read_tables(name, encoding, columns or ()) if table.rows]
    tables = [table for table in tables if table.header] or tables  # not a sheet of notes
    found = [_table_pairs(table, source, target, columns) for table in tables]
    first, second, _ = found[0] if found else (source, target, [])
    return first, second, [pair for _, _, pairs in found for pair in pairs]


def _table_pairs(
    table: Table, source: str | None, target: str | None, columns: Sequence[str] | None
) -> Found:
    first, second = language_columns(table, source, target, columns)
    for row in table.rows:
        if len(row.cells) == 1 and not table.header and suffix(table.name.split(":")[0]) != "xlsx":
            raise KemtsError(f"{row.place}: one column, where a source and a target are needed")
        if table.header and any(cell.strip() for cell in row.cells[len(table.header) :]):
            raise KemtsError(f"{row.place}: more cells than the header has; is a comma unquoted?")
    pairs = [Pair(row.cell(first), row.cell(second), row.place) for row in table.rows]
    languages = table.named(first)[0] or source, table.named(second)[0] or target
    return *languages, [pair for pair in pairs if pair.source.strip() or pair.target.strip()]


def _two_documents(
    name: str,
    translation: str,
    source: str | None,
    target: str | None,
    encoding: str | None,
    align: Aligner | None,
) -> Found:
    from kemts.formats.documents import read_paragraphs

    left, right = read_paragraphs(name, encoding), read_paragraphs(translation, encoding)
    first = source or written_language(part.text for part in left) or "ko"
    second = target or written_language(part.text for part in right) or "en"
    timed = all(p.time for p in left) and [p.time for p in left] == [p.time for p in right]
    if timed or align is None:
        if len(left) != len(right):
            raise KemtsError(
                f"{label(name)} has {len(left)} paragraphs and {label(translation)} has "
                f"{len(right)}: `kemts align` pairs them"
            )
        matched = zip(left, right, strict=True)
        return first, second, [Pair(one.text, other.text, one.place) for one, other in matched]
    sources, targets = (
        [(s.source, part.place) for part in side for s in split_sentences(normalise(part.text))]
        for side in (left, right)
    )
    pairs = []
    for ones, others in align([s for s, _ in sources], [t for t, _ in targets], first, second):
        place = sources[ones[0]][1] if ones else targets[others[0]][1]
        texts = " ".join(sources[i][0] for i in ones), " ".join(targets[i][0] for i in others)
        pairs.append(Pair(*texts, place))
    return first, second, pairs
