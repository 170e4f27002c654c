"""Each phase of a sentence as lines of text, with colour where there is a terminal."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from kemts.drawing import grmt, sentences
from kemts.drawing.cclinc import notation
from kemts.drawing.sentences import Data

Lines = Iterator[Text]

ENGLISH, ROLE, CAUTION, FAINT = "green", "cyan", "yellow", "dim"
_PLAIN_WIDTH = 100
_GAP = 3


def screen(*, plain: bool = False) -> Console:
    """Standard output. Off a terminal it has no colour, and the same width everywhere."""
    if plain or not sys.stdout.isatty():
        return Console(color_system=None, width=_PLAIN_WIDTH, force_terminal=False)
    return Console()


def show(console: Console, lines: Iterable[Text]) -> None:
    """A terminal wraps long lines at spaces. Anywhere else a line stays a line."""
    for line in lines:
        line.rstrip()
        console.print(line, soft_wrap=not console.is_terminal)


def phases(sentence: Data, width: int, *, trace: bool = False) -> Lines:
    """The four phases, from the source to the translation."""
    yield Text(sentence["source"], "bold")
    sections = (
        _to_thai(sentence)
        if grmt.is_grmt(sentence)
        else {
            "1. Morphological analysis": interlinear(sentence, width - 2),
            "2. Parsing": tree(sentence),
            "   The parser's steps": steps(sentence) if trace else iter(()),
            "3. Deep structure": deep(sentence),
            "   As a CCLINC frame": frame(sentence),
            "4. Generation": generation(sentence, width - 2),
            "5. Evaluation and repair": plain_table(grmt.rounds(sentence)),
        }
    )
    for title, section in sections.items():
        if lines := list(section):
            yield from (Text(), Text(title.strip(), "bold"))
            yield from (Text("  ") + line for line in lines)
    yield Text()
    yield translation(sentence)
    yield from cautions(sentence)


def _to_thai(sentence: Data) -> dict[str, Lines]:
    tables = {title: plain_table(rows) for title, rows in grmt.sections(sentence).items()}
    return {"1. Analysis": deep(sentence), **tables}


def plain_table(rows: grmt.Rows) -> Lines:
    return table([[Text(cell) for cell in row] for row in rows])


def translation(result: Data) -> Text:
    """The translation, with what had to be guessed underlined."""
    text = Text(result["translation"], f"bold {ENGLISH}")
    choices = result.get("choices") or ()
    guesses = [c["chosen"]["english"] for c in choices if c["reason"].startswith("guessed")]
    if guesses := list(filter(None, guesses)):
        text.highlight_words(guesses, f"underline {CAUTION}", case_sensitive=False)
    return text


def cautions(sentence: Data) -> Lines:
    return (Text(f"  ! {note}", CAUTION) for note in sentences.cautions(sentence))


def interlinear(sentence: Data, width: int) -> Lines:
    cells = [
        [
            Text(column.form, f"bold {CAUTION}" if column.unknown else "bold"),
            Text(column.morphemes),
            Text(column.gloss, ENGLISH),
        ]
        for column in sentences.columns(sentence)
    ]
    return side_by_side(cells, width)


def side_by_side(columns: Sequence[Sequence[Text]], width: int) -> Lines:
    """Columns of cells, in as many bands as the width needs."""
    bands: list[list[tuple[Sequence[Text], int]]] = []
    for column in columns:
        own = max(cell.cell_len for cell in column)
        if not bands or sum(used + _GAP for _, used in bands[-1]) + own > width:
            bands.append([])
        bands[-1].append((column, own))
    for number, band in enumerate(bands):
        if number:
            yield Text()
        for row in range(len(band[0][0])):
            if any(column[row] for column, _ in band):
                yield Text().join(_padded(column[row], own + _GAP) for column, own in band)


def _padded(text: Text, width: int) -> Text:
    return Text.assemble(text, " " * (width - text.cell_len))


def table(rows: Sequence[Sequence[Text]]) -> Lines:
    widths = [max(cell.cell_len for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        yield Text().join(_padded(cell, width + 2) for cell, width in zip(row, widths, strict=True))


def tree(sentence: Data) -> Lines:
    def label(node: Data) -> Text:
        word = sentences.written(sentence, node)
        return _label(node, f"{node['type']} ", word, sentences.tree_notes(node))

    return _branching(sentence["tree"], label) if sentence.get("tree") else iter(())


def deep(sentence: Data) -> Lines:
    def label(node: Data) -> Text:
        return _label(node, "", sentences.frame_word(node), sentences.frame_notes(node))

    for part in (sentence.get("frame") or {}).get("parts", ()):
        yield from _branching(part, label)


def _label(node: Data, kind: str, word: str, notes: list[str]) -> Text:
    role = node.get("role", "root")
    return Text.assemble(
        ("" if role == "root" else f"{sentences.spaced(role)}: ", ROLE),
        kind,
        (word, "bold"),
        (f"  ({', '.join(notes)})" if notes else "", FAINT),
    )


def _branching(
    node: Data, label: Callable[[Data], Text], lead: str = "", indent: str = ""
) -> Lines:
    yield Text.assemble((lead, FAINT), label(node))
    children = sentences.branches(node)
    for place, child in enumerate(children, 1):
        branch, rail = ("└─ ", "   ") if place == len(children) else ("├─ ", "│  ")
        yield from _branching(child, label, indent + branch, indent + rail)


def frame(sentence: Data) -> Lines:
    for line in notation(sentence.get("frame")):
        text = Text(line)
        text.highlight_regex(r"(?<= ):\w+", ROLE)
        text.highlight_regex(r"(?<=\{[cpq] )\S+", "bold")
        yield text


def steps(sentence: Data) -> Lines:
    """Laid out as `trace_parse` lays it out in the debugger."""
    trace = sentence.get("trace") or []
    if not trace:
        return
    legend = "… third second next"
    room = max(map(cell_len, [legend, *map(sentences.unread, trace)]))
    yield Text(
        "The parser reads from the end of the sentence. Left of the bar is still unread.",
        FAINT,
    )
    yield Text(f"step  {legend:>{room}} ┃ current, and the stack under it", FAINT)
    for number, step in enumerate(trace, 1):
        unread = sentences.unread(step)
        padding = " " * (room - cell_len(unread))
        yield Text.assemble(
            f"{number:>4}  {padding}", (unread, "bold"), (" ┃ ", FAINT), " ".join(step["stack"])
        )
        recovery = step["kind"] == "recovery"
        yield Text.assemble(
            (f"      {step['partition']}: ", FAINT),
            (step["rule"] + " (recovery)" * recovery, CAUTION if recovery else ROLE),
            (f" → {step['effect']}", FAINT),
        )


def alignment(sentence: Data, width: int) -> Lines:
    """The English in its order, each run over the source words that gave it."""
    cells = [
        [Text(english, ENGLISH), Text(source or "·", "" if source else FAINT)]
        for english, source, _ in sentences.runs(sentence)
    ]
    return side_by_side(cells, width)


def generation(sentence: Data, width: int) -> Lines:
    yield from alignment(sentence, width)
    rows = [
        [
            Text(choice["citation"], "bold"),
            Text(sentences.chosen_english(sentence, choice), ENGLISH),
            Text(sentences.reason(choice), FAINT),
        ]
        for choice in sentences.contested(sentence)
    ]
    notes = sentences.usage_notes(sentence)
    if rows or notes:
        yield Text()
    yield from table(rows)
    yield from (Text(note, FAINT) for note in notes)
