"""A whole document through the translator."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from typing import TextIO

from kemts.documents.segments import Translated, translate_segment
from kemts.formats.documents import read_document
from kemts.formats.inline import Document, Original, Segment, plain_text
from kemts.formats.kinds import TEXT, check_output, kind_of
from kemts.progress import tracked
from kemts.results import Result
from kemts.text import files
from kemts.text.characters import normalise
from kemts.text.paragraphs import paragraphs
from kemts.translator import Translator, translate_passages
from kemts.workers import shared_out


def translate_file(
    translator: Translator,
    name: str,
    output: str,
    column: str | None,
    into: str | None,
    encoding: str | None,
) -> None:
    kind = kind_of(name)
    check_output(kind, output)
    with files.output(output, [name]) as out:
        if kind == TEXT and not (column or into):
            passages = paragraphs(files.read_lines(name, encoding))
            for line, result in translate_passages(translator, passages):
                print(line.wrapped(result["translation"]), file=out)
            return
        languages = {"source": translator.source, "target": translator.target}
        original = Original(name=name, encoding=encoding, column=column, into=into, **languages)
        write_translation(translator, read_document(original, kind), out, to_file=True)


def write_translation(
    translator: Translator,
    document: Document,
    out: TextIO,
    *,
    to_file: bool,
    progress: str | None = None,
) -> None:
    """With `progress`, a terminal shows a bar of that name."""
    content = document.write([d.parts for _, d in _translated(translator, document, progress)])
    if isinstance(content, bytes):
        out.flush()
        out.buffer.write(content)
    else:
        out.write("\ufeff" * (to_file and document.needs_bom) + content)


def translated_texts(
    translator: Translator, document: Document, progress: str | None = None
) -> Iterator[Result]:
    """Each segment's `source` and `translation`, without markup."""
    for segment, done in _translated(translator, document, progress):
        if source := normalise(plain_text(segment.parts)):
            translation = normalise(plain_text(done.parts)) if done.parts else source
            yield {"source": source, "translation": translation, "confirmed": done.confirmed}


def _translated(
    translator: Translator, document: Document, progress: str | None
) -> Iterator[tuple[Segment, Translated]]:
    segments = document.segments
    results = shared_out(
        translate_segment, (translator,), segments, translator.jobs, translator.scheduler
    )
    if progress:
        results = tracked(results, progress, len(segments))
    told: list[tuple[str, str]] = []  # a plural's forms share one place
    for segment, done in zip(segments, results, strict=True):
        told = [each for each in told if each[0] == segment.place]
        for warning in done.warnings:
            if (segment.place, warning) not in told:
                told.append((segment.place, warning))
                logging.getLogger("kemts").warning("%s: %s", segment.place, warning)
        yield segment, done
