"""What every format is read into: segments of text, with the markup that stands among the words."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from kemts.formats.reading import DEEPEST_NESTING, label, read_text, too_deep, with_plain_line_ends
from kemts.text.characters import is_written_in
from kemts.text.markup import HANGUL_ADDRESS

Kind = Literal["open", "close", "word", "object", "point", "stop", "break", "wrap"]
LINE_BREAKS = ("stop", "break", "wrap")

UNNUMBERED = re.compile(r"%[-+#0]*\d*(?:\.\d+)?(?:hh?|ll?|z)?[sdifeEgGuxXocpr@]|\{(?:[:!].*)?\}")
PLACEHOLDER = re.compile(
    HANGUL_ADDRESS.pattern
    + r"""
        | \{\{[^{}\n]*\}\}\}? | \{%[^{}\n]*%\}                       # templates
        | \{\w+,\ ?(?:plural|select\w*),(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}    # ICU
        | [$%\#]?\{\w*(?:[-.:!,\[][^{}\n가-힣]*)?\}
        | %\(\w+\)[-+\#0]*\d*(?:\.\d+)?[a-zA-Z]
        | (?<![\d%])%(?:\d+\$)?[-+\#0]*\d*(?:\.\d+)?(?:hh?|ll?|z)?[sdifeEgGuxXocpr@](?![A-Za-z_%])
        | (?<![\d%])%(?:\d+\$)?l?[sd@](?=%)
        | %[A-Z][A-Z0-9_]+% | (?<![\d%])%[A-Za-z][A-Za-z0-9_]{2,}%(?![%A-Za-z])
        | (?<![\d%])%L?\d(?!\d) | \$[A-Za-z_][A-Za-z0-9_]*\$?
        | (?:https?://|www\.)(?:[!\#-&+-;=?-Z^-_a-z~]|\([!-'*-~]*\))*[A-Za-z0-9/=\#)](?<!\(\))
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Mark:
    """A piece of markup. Only its format knows what `key` stands for.

    `open` and `close` enclose words. A `word`, such as code, is read as a name; an `object`, such
    as a picture, is one only where the sentence needs it; a `point` is not read at all. A sentence
    never goes on past a `stop`, does past a `break` if it plainly must, and does past a `wrap`
    unless it has ended. `text` is the mark as plain text. What is `repeatable` may be doubled for
    words that the translation parts, as emphasis may and a link may not. An `anchor`, such as a
    bookmark, may be left with no words inside.
    """

    kind: Kind
    key: Any = None
    text: str = ""
    name: str = ""
    repeatable: bool = False
    anchor: bool = False


Part = str | Mark


@dataclass(frozen=True)
class Segment:
    """A paragraph, a cell or a message. A subtitle has its `time`.

    In a `singular` message, a placeholder that counts something stands for 1.
    """

    parts: Sequence[Part]
    place: str
    time: str = ""
    singular: bool = False


Translations = Sequence[Sequence[Part] | None]
"""The parts of each segment's translation, or None for one that stays as it is."""


@dataclass(frozen=True)
class Document:
    """`write` gives the translated file, and may be called once.

    One that `needs_bom` is saved with a byte-order mark, without which Excel misreads UTF-8.
    """

    segments: Sequence[Segment]
    write: Callable[[Translations], str | bytes]
    needs_bom: bool = False


@dataclass(frozen=True, kw_only=True)
class Original:
    """A file to translate, or else a `text`. Of a table, `column` is translated, and put `into`."""

    name: str
    text: str | None = None
    encoding: str | None = None
    source: str = "ko"
    target: str = "en"
    column: str | None = None
    into: str | None = None

    @property
    def label(self) -> str:
        return label(self.name)

    def read(self, *, declared: bool = False) -> str:
        if self.text is not None:
            return with_plain_line_ends(self.text)
        return with_plain_line_ends(read_text(self.name, self.encoding, declared=declared))

    def in_source_language(self, text: str) -> bool:
        return is_written_in(text, self.source)


def plain_text(parts: Iterable[Part]) -> str:
    return "".join(
        part if isinstance(part, str) else " " if part.kind in LINE_BREAKS else part.text
        for part in parts
    )


def has_words(parts: Iterable[Part]) -> bool:
    return any(isinstance(part, str) and any(map(str.isalpha, part)) for part in parts)


def nested(parts: Iterable[Part], place: str) -> list[Part]:
    """Pairs opening and closing marks by name. One that has no partner becomes a point."""
    result: list[Part] = []
    waiting: list[tuple[int, Mark]] = []
    for part in parts:
        if isinstance(part, Mark) and part.kind == "open":
            waiting.append((len(result), part))
            if len(waiting) > DEEPEST_NESTING:
                raise too_deep(place)
            part = replace(part, kind="point")
        elif isinstance(part, Mark) and part.kind == "close":
            named = [depth for depth, (_, mark) in enumerate(waiting) if mark.name == part.name]
            if named:
                at, opening = waiting[named[-1]]
                result[at] = opening
                del waiting[named[-1] :]
            else:
                part = replace(part, kind="point")
        result.append(part)
    return result
