"""Translates one segment: its sentences go to the grammar, and its markup comes back round them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from kemts.documents.assembly import Assembly
from kemts.documents.flat import STAND_IN, Flat
from kemts.documents.origins import translated_words
from kemts.documents.projection import Piece
from kemts.documents.stretches import stretches
from kemts.errors import KemtsError
from kemts.formats.inline import UNNUMBERED, Mark, Part, Segment, plain_text
from kemts.formats.splicing import spelled
from kemts.formats.tags import message_parts
from kemts.results import ENGLISH_MARKS, IN_PIECES, UNCONFIRMED, Result
from kemts.text.characters import is_written_in, normalise
from kemts.text.paragraphs import Line
from kemts.text.sentences import split_sentences
from kemts.translator import Translator, ask_grammar, translate_in_context

_COUNT = re.compile(r"\{\d+\}(?= ?[가-힣])(?![을를이가은는의에와과로님])")
_ONE = re.compile(r"(?<![\w{])(?:1|[Oo]ne)(?![\w}])")


@dataclass(frozen=True)
class Translated:
    """`parts` is None for a segment with nothing to translate."""

    parts: Sequence[Part] | None
    warnings: list[str] = field(default_factory=list)
    confirmed: bool = True


def translate_segment(translator: Translator, segment: Segment) -> Translated:
    before, parts, after = _trimmed(segment.parts)
    flat = Flat(parts)
    if not is_written_in(flat.text, translator.source):
        return Translated(None)
    if translator.memory and (remembered := _remembered(translator, parts)):
        return Translated([before + remembered + after])
    work = _Work(translator, flat, segment.singular)
    parts = Assembly(flat, list(work.pieces()), work.alone).parts()
    parts = [part for part in (before, *parts, after) if part != ""]
    return Translated(parts, list(dict.fromkeys(work.warnings)), work.confirmed)


def translate_marked_line(translator: Translator, line: Line) -> Result:
    """A line of plain text that has markup or code in it."""
    text = normalise(line.text)
    done = translate_segment(translator, Segment(message_parts(text, f"line {line.number}"), ""))
    return {
        "source": line.margin + line.text,
        "translation": line.margin + (spelled(done.parts) if done.parts else text),
        "warnings": done.warnings,
        "confirmed": done.confirmed,
    }


def _remembered(translator: Translator, parts: Sequence[Part]) -> str:
    """The memory's wording for the whole of a segment that has no markup."""
    from kemts.mirac.memory import Memory

    if not translator.memory or any(isinstance(p, Mark) and p.kind != "wrap" for p in parts):
        return ""
    with Memory(translator.memory) as memory:
        wordings = memory.wordings(plain_text(parts), translator.source, translator.target)
    return wordings[0].text if wordings else ""


def _trimmed(parts: Sequence[Part]) -> tuple[str, list[Part], str]:
    """The white space at either end is copied exactly."""
    inner, before, after = list(parts), "", ""
    if inner and isinstance(first := inner[0], str):
        inner[0], before = first.lstrip(), first[: len(first) - len(first.lstrip())]
    if inner and isinstance(last := inner[-1], str):
        inner[-1], after = last.rstrip(), last[len(last.rstrip()) :]
    return before, inner, after


class _Work:
    def __init__(self, translator: Translator, flat: Flat, singular: bool) -> None:
        self._translator, self._flat, self._singular = translator, flat, singular
        self._context = "[]"
        self._marked = bytearray(len(flat.text) + 1)
        for node in flat.root.descendants():
            if node.mark.kind != "wrap":
                self._marked[node.start] = self._marked[node.end] = 1
        self.warnings: list[str] = []
        self.confirmed = True

    def pieces(self) -> Iterator[Piece]:
        """Sentences, and what is copied between them, over the whole of the flat text."""
        text, done = self._flat.text, 0
        marks = ENGLISH_MARKS if self._translator.target == "en" else {}
        for start, end in stretches(self._flat, self._last_tag):
            for sentence in split_sentences(text[start:end]):
                at = text.index(sentence.text, start + len(sentence.opening))
                start = at + len(sentence.text) + len(sentence.closing)
                if not is_written_in(sentence.text, self._translator.source):
                    continue
                self.warnings += [IN_PIECES] * sentence.cut
                yield Piece(done, text[done:at], text[done:at].translate(marks), copied=True)
                piece, confirmed = self._sentence(at, sentence.text)
                if at and (at == done or sentence.joined):  # a missing space after a full stop
                    yield Piece(at, "", " ")
                yield piece
                done = piece.end
                if self._translator.verify and (sentence.cut or not confirmed):
                    self.confirmed = False
                    if self._translator.mark_unconfirmed:
                        yield Piece(done, "", UNCONFIRMED)
        yield Piece(done, text[done:], text[done:].translate(marks), copied=True)

    def alone(self, text: str) -> str:
        return str(self._ask(text, False, "[]")[0]["translation"])

    def _sentence(self, start: int, text: str) -> tuple[Piece, bool]:
        """The sentence, and whether it was confirmed."""
        explain = 1 in self._marked[start + 1 : start + len(text)]
        context = self._context
        result, self._context = self._ask(text, explain, context)
        self.warnings += result["warnings"]
        confirmed = result.get("confirmed", True)
        translation = self._singular and self._for_one(text, context) or result["translation"]
        translation = self._with_each_word_once(text, translation)
        if self._unnumbered(translation) != self._unnumbered(text):
            translation, confirmed = self._in_order(text), False
        words = translated_words(text, translation, result) if explain else []
        return Piece(start, text, translation, words), confirmed

    def _ask(self, text: str, explain: bool, context: str) -> tuple[Result, str]:
        done, context = translate_in_context(self._translator, explain, [Line(1, text)], context)
        return done[0][1], context

    def _for_one(self, text: str, context: str) -> str:
        """The translation in which the counting placeholder stands for 1, if there is one."""
        if count := _COUNT.search(text):
            result, _ = self._ask(text.replace(count[0], "1"), False, context)
            translation, found = _ONE.subn(count[0], result["translation"])
            return translation if found == 1 else ""
        return ""

    def _with_each_word_once(self, text: str, translation: str) -> str:
        """English may repeat a subject, and a rule may lose a word. A placeholder does neither."""
        wanted = [found[0] for found in STAND_IN.finditer(text)]

        def once(found: re.Match[str]) -> str:
            if found[0] not in wanted:
                return "it"
            wanted.remove(found[0])
            return found[0]

        translation = STAND_IN.sub(once, translation)
        body = translation.rstrip(".?!:")
        return " ".join([body, *wanted]).strip() + translation[len(body) :]

    def _unnumbered(self, text: str) -> list[str]:
        """The stand-ins for placeholders, such as %s, that are filled by their order."""
        words = self._flat.words
        return [
            found[0]
            for found in STAND_IN.finditer(text)
            if isinstance(word := words[int(found[1])], str) and UNNUMBERED.fullmatch(word)
        ]

    def _in_order(self, text: str) -> str:
        """A piece for each such placeholder, since a program would fill them wrongly otherwise."""
        self.warnings.append(
            "a sentence was translated in pieces to keep its placeholders in order; "
            "numbered ones, such as %1$s, may move"
        )
        places = [text.index(word) for word in self._unnumbered(text)]
        cuts = [text.find(" ", one, other) + 1 or other for one, other in pairwise(places)]
        pieces = [text[start:end].strip() for start, end in pairwise([0, *cuts, len(text)])]
        first, *others = (self._with_each_word_once(p, self.alone(p)).rstrip(",") for p in pieces)
        lowered = (re.sub("^[A-Z](?=[a-z])", lambda m: m[0].lower(), other) for other in others)
        return ", ".join([first, *lowered])

    def _last_tag(self, text: str) -> str:
        try:
            return str(ask_grammar(self._translator, "morphemes", text)[-1][-1][1])
        except (KemtsError, IndexError):
            return ""
