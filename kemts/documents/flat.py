"""A segment as one line for the grammar, with its markup standing apart."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from kemts.formats.inline import LINE_BREAKS, PLACEHOLDER, Mark, Part
from kemts.text.characters import normalise
from kemts.text.markup import CODE_WORD

_VERBATIM = re.compile(f"{PLACEHOLDER.pattern}|{CODE_WORD.pattern}", re.VERBOSE)
STAND_IN = re.compile(r"\{(\d+)\}")
_SENTENCE_END = re.compile("[.?!…][\"'”’)]* ?$")
_GOES_ON = re.compile("[가-힣]|\\([가-힣]\\)")


@dataclass
class Node:
    """Markup over `start` to `end` of the line. All but a span have no length and no `closing`."""

    mark: Mark
    start: int
    end: int
    closing: Mark | None = None
    children: list[Node] = field(default_factory=list)

    def descendants(self) -> Iterator[Node]:
        waiting = self.children[::-1]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += node.children[::-1]


class Flat:
    """`text` is normalised, and has `{n}` in the place of `words[n]`, which is not translated."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.text = ""
        self.words: list[Part] = []
        self.root = Node(Mark("open"), 0, 0)
        self._open = [self.root]
        joined = _joined(parts)
        for at, part in enumerate(joined):
            if isinstance(part, str):
                self._add_text(part)
            else:
                self._add_mark(part, joined[at + 1 : at + 9])
        self.root.end = len(self.text)

    def spelled(self, number: int) -> str:
        word = self.words[number]
        return word if isinstance(word, str) else word.text

    def _add_text(self, text: str) -> None:
        text, done = normalise(f"|{text}|")[1:-1], 0
        for found in _VERBATIM.finditer(text):
            self._append(text[done : found.start()])
            self._add_word(found[0])
            done = found.end()
        self._append(text[done:])

    def _add_mark(self, mark: Mark, following: Sequence[Part]) -> None:
        here = len(self.text)
        if mark.kind == "close":
            span = self._open.pop()
            span.end, span.closing = here, mark
        elif mark.kind == "word" or (mark.kind == "object" and self._needs_word(following)):
            self._add_word(mark)
        else:
            node = Node(mark, here, here)
            self._open[-1].children.append(node)
            if mark.kind == "open":
                self._open.append(node)
            elif mark.kind in LINE_BREAKS:
                self._append(" ")

    def _needs_word(self, following: Sequence[Part]) -> bool:
        """A picture is a noun in the middle of a sentence, and before a postposition."""
        after = normalise("|" + next((part for part in following if isinstance(part, str)), ""))[1:]
        if self.text.strip() and not _SENTENCE_END.search(self.text[-8:]):
            return bool(after)
        return bool(_GOES_ON.match(after)) and len(after.split()[0]) <= 2 and " " in after

    def _add_word(self, word: Part) -> None:
        self.text += f"{{{len(self.words)}}}"
        self.words.append(word)

    def _append(self, text: str) -> None:
        self.text += text.lstrip(" ") if self.text.endswith(" ") else text


def _joined(parts: Sequence[Part]) -> list[Part]:
    result: list[Part] = []
    for is_text, group in groupby(parts, lambda part: isinstance(part, str)):
        alike = list(group)
        result += ["".join(map(str, alike))] if is_text else alike
    return result
