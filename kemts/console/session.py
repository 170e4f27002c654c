"""What the console remembers between lines."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from rich.console import Console
from rich.text import Text

from kemts.drawing import terminal
from kemts.drawing.sentences import Data, sentences_of
from kemts.errors import KemtsError
from kemts.text.characters import is_written_in
from kemts.text.paragraphs import Passage
from kemts.translator import Translator, translate_in_context

_NO_CONTEXT = "[]"


@dataclass
class _Turn:
    passage: Passage
    before: str
    after: str
    results: list[Data] = field(default_factory=list)


@dataclass
class Session:
    translator: Translator
    screen: Console
    interactive: bool
    saved: set[Path] = field(default_factory=set)
    _transcript: list[_Turn] = field(default_factory=list)
    _last: _Turn | None = None

    def translate(self, passage: Passage) -> None:
        context = self._last.after if self._last else _NO_CONTEXT
        self._last = _Turn(passage, context, context)
        self._transcript.append(self._last)
        self.retranslate()

    def retranslate(self) -> None:
        """The last text again, in the context that it had, even if a faulty rule stopped it."""
        if not (turn := self._last):
            return
        done, turn.after = translate_in_context(self.translator, True, turn.passage, turn.before)
        turn.results = [result for _, result in done]
        for result in turn.results:
            self.show([terminal.translation(result)])
            for sentence in sentences_of(result):
                self.show(terminal.cautions(sentence))
            if self.interactive and not is_written_in(result["source"], self.translator.source):
                name = "Korean" if self.translator.source == "ko" else "English"
                self.note(f"There is no {name} here, so it was copied. :help lists the commands.")

    @property
    def has_text(self) -> bool:
        return self._last is not None

    def sentences(self) -> list[Data]:
        """The explanations of the last text's sentences."""
        results = self._last.results if self._last else []
        if found := [sentence for result in results for sentence in sentences_of(result)]:
            return found
        raise KemtsError("translate a sentence first")

    def transcript(self) -> list[Data]:
        """Each line so far, with its latest translation."""
        return [result for turn in self._transcript for result in turn.results]

    def reset(self) -> None:
        self._last = None

    def show(self, lines: Iterable[Text]) -> None:
        terminal.show(self.screen, lines)

    def note(self, message: str) -> None:
        self.show([Text(message, terminal.FAINT)])
