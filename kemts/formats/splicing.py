"""A text file as its own characters, with holes where the translations go.

Whatever is not translated is never parsed and written again, so it comes through exactly.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from kemts.formats.inline import Document, Mark, Part, Segment, Translations, nested

Piece = str | Callable[[], str]
Escape = Callable[[str], str]


class Splicer:
    """A mark's key is its own text. One that has holes in it, as a picture has its caption, is
    made by `with_holes`."""

    def __init__(self) -> None:
        self._segments: list[Segment] = []
        self._templates: list[tuple[str, Sequence[Piece]]] = []
        self._translations: Translations = ()

    def hole(
        self, segment: Segment, original: str, escape: Escape = str, finish: Escape = str
    ) -> Piece:
        """`escape` is applied to the translation's text, and `finish` to all of it."""
        number = len(self._segments)
        self._segments.append(replace(segment, parts=nested(segment.parts, segment.place)))

        def filled() -> str:
            parts = self._translations[number]
            if parts is None and not any(map(self._has_changed, segment.parts)):
                return original
            return finish(spelled(parts or segment.parts, escape, self._spelling))

        return filled

    def with_holes(self, mark: Mark, pieces: Sequence[Piece]) -> Mark:
        if all(isinstance(piece, str) for piece in pieces):
            return replace(mark, key=joined(pieces))
        self._templates.append((mark.key, pieces))
        return replace(mark, key=len(self._templates) - 1)

    def document(self, pieces: Sequence[Piece]) -> Document:
        def write(translations: Translations) -> str:
            self._translations = translations
            return joined(pieces)

        return Document(self._segments, write)

    def _spelling(self, mark: Mark) -> str:
        return mark.key if isinstance(mark.key, str) else joined(self._templates[mark.key][1])

    def _has_changed(self, part: Part) -> bool:
        if isinstance(part, str) or isinstance(part.key, str):
            return False
        return self._spelling(part) != self._templates[int(part.key)][0]


def joined(pieces: Iterable[Piece]) -> str:
    return "".join(piece if isinstance(piece, str) else piece() for piece in pieces)


def spelled(
    parts: Iterable[Part],
    escape: Escape = str,
    spelling: Callable[[Mark], str] = lambda mark: str(mark.key),
) -> str:
    written = []
    for is_text, group in groupby(parts, lambda part: isinstance(part, str)):
        text = "".join(part if isinstance(part, str) else spelling(part) for part in group)
        written.append(escape(text) if is_text else text)
    return "".join(written)
