"""Trees and word alignments as inline SVG. The page's style sheet colours them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from rich.cells import cell_len

from kemts.drawing import sentences
from kemts.drawing.sentences import Data

_LEVEL, _GAP, _LINE = 104, 14, 16
_WORD_CELL, _NOTE_CELL = 8.6, 6.4
_NOTES_A_LINE = 26


@dataclass(frozen=True)
class Label:
    role: str
    word: str
    notes: list[str]


@dataclass
class _Box:
    """A node with those under it, which are `spread` wide together."""

    label: Label
    notes: list[str]
    own: float
    children: list[_Box]

    @property
    def spread(self) -> float:
        return sum(child.width for child in self.children)

    def __post_init__(self) -> None:
        self.width: float = max(self.own + _GAP, self.spread)
        self.depth: int = 1 + max((child.depth for child in self.children), default=0)
        self.lines: int = max([len(self.notes), *(child.lines for child in self.children)])


def tree(root: Data, label: Callable[[Data], Label], title: str) -> str:
    box = _measured(root, label)
    level = _LEVEL + _LINE * (box.lines - 1)
    return _svg(box.width, level * box.depth - 36, title, _drawn(box, 0, 2, level)[1])


def _measured(node: Data, label: Callable[[Data], Label]) -> _Box:
    own = label(node)
    notes: list[str] = []
    for note in own.notes:
        if notes and cell_len(notes[-1] + note) < _NOTES_A_LINE:
            notes[-1] += f", {note}"
        else:
            notes.append(note)
    small = max(map(cell_len, [own.role, *notes])) * _NOTE_CELL
    width = max(small, cell_len(own.word) * _WORD_CELL) + 20
    return _Box(own, notes, width, [_measured(each, label) for each in sentences.branches(node)])


def _drawn(box: _Box, left: float, top: float, level: int) -> tuple[float, list[str]]:
    """Where the node's centre came to be, and its shapes."""
    centre, shapes = left + box.width / 2, []
    bottom = top + 48 + _LINE * len(box.notes)
    start = left + (box.width - box.spread) / 2
    for child in box.children:
        below, inner = _drawn(child, start, top + level, level)
        shapes += [_curve(centre, bottom, below, top + level), *inner]
        start += child.width
    shapes += [
        f'<rect x="{centre - box.own / 2:.0f}" y="{top}" width="{box.own:.0f}" '
        f'height="{bottom - top}" rx="7"/>',
        _text(centre, top + 17, "role", box.label.role),
        _text(centre, top + 38, "word", box.label.word),
        *(_text(centre, top + 55 + _LINE * n, "note", note) for n, note in enumerate(box.notes)),
    ]
    return centre, shapes


def alignment(sentence: Data) -> str:
    """The source over the translation, with a line from each word to the words that it gave."""
    spans = sentences.groups(sentence)
    runs = list(sentences.runs(sentence))
    forms = [sentences.form_of(sentence, *span) for span in spans]
    (upper, width), (lower, other_width) = _row(forms), _row([run[0] for run in runs])
    sources = {first: centre for (first, _), centre in zip(spans, upper, strict=True)}
    shapes = [_text(centre, 18, "word", form) for form, centre in zip(forms, upper, strict=True)]
    for (english, _, place), centre in zip(runs, lower, strict=True):
        shapes.append(_text(centre, 112, "english" if place else "added", english))
        shapes += [_curve(sources[place], 26, centre, 95)] if place else []
    return _svg(max(width, other_width), 120, "Which source words gave which words", shapes)


def _row(texts: list[str]) -> tuple[list[float], float]:
    centres, left = [], 0.0
    for text in texts:
        width = cell_len(text) * _WORD_CELL + _GAP
        centres.append(left + width / 2)
        left += width
    return centres, left


def _curve(x1: float, y1: float, x2: float, y2: float) -> str:
    middle = (y1 + y2) / 2
    return f'<path d="M{x1:.0f} {y1} C{x1:.0f} {middle} {x2:.0f} {middle} {x2:.0f} {y2}"/>'


def _text(x: float, y: float, kind: str, text: str) -> str:
    return f'<text x="{x:.0f}" y="{y}" class="{kind}">{escape(text)}</text>'


def _svg(width: float, height: float, title: str, shapes: list[str]) -> str:
    """It shrinks to fit the page, but only so far; then it scrolls."""
    return (
        f'<div class="picture"><svg role="img" aria-label="{title}" '
        f'viewBox="0 0 {width:.0f} {height}" style="max-width:{width:.0f}px;'
        f'min-width:{0.7 * width:.0f}px">{"".join(shapes)}</svg></div>'
    )
