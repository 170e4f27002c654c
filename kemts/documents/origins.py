"""Which characters of a sentence each word of its translation comes from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from kemts.results import Result

WORD = re.compile(r"\{\d+\}|[\u0e01-\u0e5b]+|[^\W\u0e01-\u0e5b]+(?:['’.,][A-Za-z0-9]+)*")
_BRACKET = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_COPIED = re.compile(r"\{\d+\}|[A-Za-z]+|\d+(?:[.,]\d+)*")


@dataclass(frozen=True)
class Word:
    """A word of the translation. One that the target's grammar alone calls for has no `origin`."""

    start: int
    end: int
    text: str
    origin: frozenset[int]


def translated_words(source: str, translation: str, result: Result) -> list[Word]:
    """`result` is the grammar's explanation of `source`."""
    notes = [range(*found.span()) for found in _BRACKET.finditer(source) if found.start()]
    in_notes = {at for note in notes for at in note}
    brackets = [range(*found.span()) for found in _BRACKET.finditer(translation) if found.start()]
    phrases = _phrases(source, result)
    words: list[Word] = []
    for start, end, place in _located(translation, result):
        phrase = phrases.get(place, frozenset())
        origin = phrase - in_notes or phrase
        bracket = next((n for n, span in enumerate(brackets) if start in span), None)
        if bracket is not None and notes:
            hosts = [word for word in words if word.end <= brackets[bracket].start and word.origin]
            origin = frozenset(_note_after(hosts[-1] if hosts else None, notes)[1:-1])
            origin = frozenset(at for at in origin if source[at] != " ")
        text = translation[start:end]
        words.append(Word(start, end, text, _copied_from(text, source, origin) or origin))
    return words


def _located(translation: str, result: Result) -> Iterator[tuple[int, int, int]]:
    """Each word of the translation, with the place of its source word, or 0."""
    done = 0
    for text, place in _aligned(result):
        if text and (start := translation.find(text, done)) >= 0:
            yield from ((*w.span(), 0) for w in WORD.finditer(translation, done, start))
            done = start + len(text)
            yield from ((*w.span(), place) for w in WORD.finditer(translation, start, done))
    yield from ((*word.span(), 0) for word in WORD.finditer(translation, done))


def _aligned(result: Result) -> Iterator[tuple[str, int]]:
    """English comes with its alignment. Thai has its words in order, and each word's choice."""
    yield from ((item["english"], item["word"]) for item in result.get("alignment") or ())
    choices = list(result.get("selection") or ())
    for item in result.get("ordering") or ():
        own = [c for c in choices if c["word"] == item.get("word") and item["kind"] == "own"]
        if own:
            choices.remove(own[0])
        yield item["thai"], own[0]["at"] if own else 0


def _phrases(source: str, result: Result) -> dict[int, frozenset[int]]:
    """For each place, the letters of the parser's terminal that starts there."""
    letters: dict[int, set[int]] = {}
    done = 0
    for place, word in enumerate(result.get("words") or (), 1):
        if (start := source.find(word["form"], done)) >= 0:
            done = start + len(word["form"])
            spans = WORD.finditer(source, start, start + len(_without_postpositions(word)))
            letters[place] = {at for found in spans for at in range(*found.span())}
    phrases = {place: frozenset(own) for place, own in letters.items()}
    nodes = [result.get("tree")]
    while nodes:
        if isinstance(node := nodes.pop(), dict):
            nodes += node.get("children", ())
            if node.get("at") in phrases and isinstance(node.get("last"), int):
                later = (letters.get(place, ()) for place in range(node["at"], node["last"] + 1))
                phrases[node["at"]] = phrases[node["at"]].union(*later)
    return phrases


def _without_postpositions(word: Result) -> str:
    form: str = word["form"]
    for spelling, tag in reversed(word.get("morphemes", ())[1:]):
        if not (tag.startswith("J") or tag in ("SF", "SP", "SS")) or not form.endswith(spelling):
            break
        form = form.removesuffix(spelling)
    return form


def _note_after(host: Word | None, notes: list[range]) -> range:
    start = min(host.origin) if host else 0
    return next((note for note in notes if note.start > start), notes[-1])


def _copied_from(text: str, source: str, origin: frozenset[int]) -> frozenset[int]:
    """A placeholder, a number or a Latin word is found by its spelling."""
    copies = [frozenset(range(*w.span())) for w in _COPIED.finditer(source) if w[0] == text]
    near = [copy for copy in copies if copy & origin]
    return (
        near[0] if near else copies[0] if len(copies) == 1 and not text.isalpha() else frozenset()
    )
