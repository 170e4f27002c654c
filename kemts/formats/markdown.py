"""Markdown's blocks, by markdown-it-py: CommonMark, tables, footnotes, maths and front matter."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import accumulate

from markdown_it.token import Token

from kemts.formats.html_pages import Page
from kemts.formats.inline import Document, Original, Segment
from kemts.formats.markdown_inline import Inlines, parser
from kemts.formats.reading import DEEPEST_NESTING, too_deep
from kemts.formats.splicing import Piece, Splicer, joined

Edit = tuple[int, int, Piece]

_SHOWN_FIELD = re.compile(
    r"""^(?:title|subtitle|description|summary|sidebar_label): +("[^"\\\n]*"|'[^'\n]*'"""
    r"|[^\s\"'|>&*!\[{#][^#\n]*?) *$(?!\n[ \t]+\S)",
    re.MULTILINE,
)


def read_markdown(original: Original) -> Document:
    return _Blocks(original).document()


class _Blocks:
    def __init__(self, original: Original) -> None:
        self._original, self._splicer = original, Splicer()
        self._text = original.read()
        self._lines = self._text.split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in self._lines)]
        self._page = Page(self._splicer, original)
        self._inlines = Inlines(self._splicer, self._page, original)
        self._done = 0

    def document(self) -> Document:
        tokens: list[Token] = []
        try:
            parser().block.parse(self._text, parser(), self._inlines.definitions, tokens)
        except RecursionError:
            raise too_deep(self._original.label) from None
        pieces: list[Piece] = []
        for before, token in zip([None, *tokens], tokens, strict=False):
            if token.level >= DEEPEST_NESTING:
                raise too_deep(f"{self._original.label}:{token.map[0] + 1 if token.map else 1}")
            for start, end, piece in self._edits(token, before.type if before else ""):
                pieces += [self._text[self._done : start], piece]
                self._done = end
        return self._splicer.document([*pieces, self._text[self._done :]])

    def _edits(self, token: Token, parent: str) -> Iterator[Edit]:
        if token.type == "front_matter":
            yield from self._fields(token)
        elif token.type in ("inline", "html_block") and token.map and token.content.strip():
            in_cell = parent in ("th_open", "td_open")
            content = token.content.replace("|", "\\|") if in_cell else token.content
            if found := self._located(content, token.map[0], parent == "paragraph_open"):
                start, end, margin = found
                raw, line = self._text[start:end], token.map[0] + 1
                if token.type == "inline":
                    yield start, end, self._inlines.hole(content, raw, margin, line)
                else:
                    yield start, end, self._html(content, raw, token.map[0])

    def _located(self, content: str, first: int, ends_line: bool) -> tuple[int, int, str] | None:
        """Where a block's content starts and ends, and what stands before its later lines."""
        lines = [line.strip(" \t") for line in content.rstrip("\n").split("\n")]
        last = first + len(lines) - 1
        earliest, latest = max(self._done, self._starts[first]), self._starts[first + 1]
        find = self._text.rfind if ends_line or last > first else self._text.find
        start = find(lines[0], earliest, latest)
        if start < 0 or last == first:
            return None if start < 0 else (start, start + len(lines[0]), "")
        column = self._lines[last].rfind(lines[-1])
        margin = self._lines[first + 1][: self._lines[first + 1].rfind(lines[1])]
        end = self._starts[last] + column + len(lines[-1])
        return None if column < 0 else (start, end, margin)

    def _html(self, content: str, raw: str, first: int) -> Piece:
        """Inside a list or a quotation, each line has a margin that is no part of the HTML."""
        lines = content.strip().split("\n")
        margin = self._lines[first + 1].removesuffix(lines[1]) if len(lines) > 1 else ""
        text = "\n".join(lines)
        pieces = self._page.pieces(text, first + 1)
        return lambda: raw if (new := joined(pieces)) == text else new.replace("\n", "\n" + margin)

    def _fields(self, token: Token) -> Iterator[Edit]:
        def quoted(text: str) -> str:
            return json.dumps(text, ensure_ascii=False)

        end = self._starts[min(token.map[1], len(self._lines))] if token.map else 0
        for found in _SHOWN_FIELD.finditer(self._text, 0, end):
            value = found[1][1:-1] if found[1][0] in "\"'" else found[1]
            line = self._text.count("\n", 0, found.start()) + 1
            segment = Segment([value], f"{self._original.label}:{line}")
            yield *found.span(1), self._splicer.hole(segment, found[1], finish=quoted)
