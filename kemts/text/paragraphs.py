"""Finds the paragraphs of plain text, and undoes hard wrapping."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from kemts.text.characters import has_korean, normalise, width

LONGEST_PASSAGE = 40
_NARROWEST_WRAP = 30
FINISHED = re.compile("[.?!…:][\"'”’」』)\\]]*$")
_LABEL = re.compile(r"\s*(?:(?:[-*+•·▪○●※>]|#{1,6}|\d{1,3}[.)]|[①-⑳])\s+)*")


@dataclass(frozen=True)
class Line:
    """`margin` is the indentation and any list label, which are copied and not translated.

    One that was hard-wrapped has the `columns` that it filled, and its later lines' `indent`.
    """

    number: int
    text: str
    margin: str = ""
    columns: int = 0
    indent: str = ""

    def wrapped(self, translation: str) -> str:
        """The translation, which starts with the margin, wrapped as this line was."""
        if not self.columns:
            return translation
        import textwrap

        return textwrap.fill(
            translation.removeprefix(self.margin),
            self.columns,
            initial_indent=self.margin,
            subsequent_indent=self.indent,
            break_long_words=False,
            break_on_hyphens=False,
        )


Passage = list[Line]
"""Lines that are translated in one context, apart from all others."""


def single_lines(lines: Iterable[str]) -> Iterator[Passage]:
    for number, text in enumerate(lines, 1):
        yield [Line(number, text)]


def paragraphs(lines: Iterable[str]) -> Iterator[Passage]:
    """A passage for each paragraph and each blank line. A long run of lines makes several."""
    block: list[Line] = []
    for number, text in enumerate(lines, 1):
        plain = normalise(text)
        if plain:
            label = _LABEL.match(text)
            margin = label[0] if label else ""
            block.append(Line(number, text[len(margin) :], margin))
        full = len(block) >= LONGEST_PASSAGE * (1 if FINISHED.search(plain) else 2)
        if block and (full or not plain):
            yield _unwrapped(block)
            block = []
        if not plain:
            yield [Line(number, "")]
    if block:
        yield _unwrapped(block)


def _unwrapped(block: list[Line]) -> Passage:
    """Join each line to the one before, if that was broken only for want of room."""
    if len(block) == 1:
        return block
    texts = [normalise(line.text) for line in block]
    widths = [width(line.margin + text) for line, text in zip(block, texts, strict=True)]
    room = max(_NARROWEST_WRAP, 0.8 * max(widths))
    full = [
        used + 1 + width(following.partition(" ")[0]) > room and has_korean(text)
        for used, text, following in zip(widths, texts, texts[1:], strict=False)
    ]
    broken = [
        is_full and not FINISHED.search(text) for is_full, text in zip(full, texts, strict=False)
    ]
    # A line may happen to end with its sentence, but in wrapped text most do not.
    wrapped = any(map(FINISHED.search, texts)) and 2 * sum(broken) >= sum(full)
    passage = block[:1]
    for line, is_full, is_broken in zip(block[1:], full, broken, strict=True):
        if wrapped and is_full and not (line.margin.strip() if is_broken else line.margin):
            last = passage[-1]
            text = f"{last.text.rstrip()} {line.text}"
            passage[-1] = Line(last.number, text, last.margin, max(widths), line.margin)
        else:
            passage.append(line)
    return passage
