"""Placeholders and tags: whether a translation keeps them, and the words without them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import accumulate
from string import ascii_uppercase

from kemts.formats.inline import PLACEHOLDER
from kemts.mirac.checking.report import Finding, Span, meet
from kemts.text.sentences import split_sentences

_TAG = r"</?[A-Za-z0-9][\w:.-]*(?:\s+[\w:.-]+(?:=(?:\"[^\"]*\"|'[^']*'|[^\s<>]+))?)*\s*/?>"
_OTHERS = r"`[^`]+` | (?<![\w.+-])[A-Za-z0-9_.+-]+@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
MARKUP = re.compile(
    rf"(?P<tag>{_TAG}) | (?P<blank>&\#?\w+;|\\[nt]|\*\*) | {_OTHERS} | {PLACEHOLDER.pattern}",
    re.VERBOSE,
)
_POSITION = re.compile(r"(?<=^%)\d+\$|(?<=^\{\{) +| +(?=\}\}$)")
_CHOICE = re.compile(r"\{(\w+), ?(plural|select\w*),.*")
_TRANSLATED = re.compile(
    r"""\s+(?:alt|title|placeholder|aria-label)=(?:"[^"]*"|'[^']*')|\s*/(?=>)"""
)
_TOKEN = re.compile(r"\w+|\W")
_NAME = re.compile(r"</?([\w:.-]+)")


Names = dict[str, tuple[str, str]]
"""For each placeholder, the name that stands in for it and how it was first written."""


@dataclass(frozen=True)
class Plain:
    """A text for the grammar: no tags, a name for each placeholder, and tabs between sentences.

    `places` has the place in the original of each character, and then of the end.
    """

    text: str
    places: list[Span]
    names: Names

    def original(self, start: int, end: int) -> Span:
        return self.places[start][0], self.places[max(start, end - 1)][1]

    def within(self, span: Span) -> Span:
        inside = [at for at, place in enumerate(self.places) if meet(span, place)]
        return (inside[0], inside[-1] + 1) if inside else (0, 0)

    def sentences(self) -> list[Span]:
        """Their places in the original."""
        return [self.original(*found.span()) for found in re.finditer("[^\t]+", self.text)]

    def with_placeholders(self, text: str) -> str:
        for name, written in sorted(self.names.values(), key=lambda each: -len(each[0])):
            text = text.replace(name, written)
        return text

    def restored(self, original: str, edited: str) -> str:
        """The original with the changes that make `edited` of this text. Its tags stay."""
        old, new = _TOKEN.findall(self.text), _TOKEN.findall(edited)
        starts, pieces, at = [0, *accumulate(map(len, old))], [], 0
        for change, first, last, low, high in SequenceMatcher(None, old, new, False).get_opcodes():
            if change != "equal":
                start = self.places[starts[first]][0]
                end = self.places[starts[last] - 1][1] if last > first else start
                words = self.with_placeholders("".join(new[low:high]).replace("\t", " "))
                tags = (found[0] for found in MARKUP.finditer(original[start:end]) if found["tag"])
                pieces += [original[at:start], words, *tags]
                at = end
        return "".join([*pieces, original[at:]])


def plain_text(text: str, names: Names) -> Plain:
    """`names` gains the placeholders that are new."""
    letters: list[tuple[str, Span]] = []
    at = 0
    for found in (*MARKUP.finditer(text), None):
        end = found.start() if found else len(text)
        letters += ((text[place], (place, place + 1)) for place in range(at, end))
        if found:
            letters += ((letter, found.span()) for letter in _stand_in(found, names))
            at = found.end()
    kept = [
        (letter, span)
        for (letter, span), (before, _) in zip(letters, [(" ", (0, 0)), *letters], strict=False)
        if letter != " " or before != " "
    ]
    words = "".join(letter for letter, _ in kept).rstrip()
    return Plain(_parted(words), [*(span for _, span in kept), (len(text), len(text))], names)


def _stand_in(found: re.Match[str], names: Names) -> str:
    if found["tag"]:
        return " " if _name(found[0]) in ("br", "p", "li", "td", "div") else ""
    if found["blank"]:
        return "" if found[0] == "**" else " "
    number = len(names)
    name = "XQ" + ascii_uppercase[number % 26] + "Z" * (number // 26)
    return names.setdefault(_placeholder(found[0]), (name, found[0]))[0]


def _parted(words: str) -> str:
    letters, at = list(words), 0
    for sentence in split_sentences(words)[:-1]:
        at = max(at, words.find(sentence.text, at)) + len(sentence.text)
        if 0 <= (space := words.find(" ", at)) <= at + 2:
            letters[space] = "\t"
    return "".join(letters)


def markup_findings(source: str, target: str) -> Iterator[Finding]:
    for kind in ("placeholder", "tag"):
        ours, theirs = _marks(source, kind), _marks(target, kind)
        lost, added = _spare(ours, theirs), _spare(theirs, ours)
        if lost or added:
            said = [f"{_listed(source, lost)} is missing"] if lost else []
            said += [f"{_listed(target, added)} is not in the source"] if added else []
            yield Finding(kind, "error", ", and ".join(said), tuple(lost), tuple(added))
        elif kind == "tag" and _well_nested(ours) and not _well_nested(theirs):
            spans = tuple(span for _, span in theirs)
            yield Finding(kind, "error", f"{_listed(target, spans)} are badly nested", (), spans)
        elif kind == "placeholder":
            yield from _broken(source, target)


def _broken(source: str, target: str) -> Iterator[Finding]:
    orders = [
        [found[0] for found in MARKUP.finditer(text) if re.fullmatch(r"%[^$(]*[a-z@]", found[0])]
        for text in (source, target)
    ]
    if orders[0] != orders[1] and all(orders):
        ours, theirs = map(" ".join, orders)
        message = f"{ours} has become {theirs}: number them, as %1$s, to change their order"
        yield Finding("placeholder", "error", message)
    if source.count("{") == source.count("}") and target.count("{") != target.count("}"):
        yield Finding("placeholder", "error", "a brace has no partner")


def _marks(text: str, kind: str) -> list[tuple[str, Span]]:
    return [
        (_TRANSLATED.sub("", found[0]) if found["tag"] else _placeholder(found[0]), found.span())
        for found in MARKUP.finditer(text)
        if not found["blank"] and bool(found["tag"]) == (kind == "tag")
    ]


def _placeholder(text: str) -> str:
    """Without what a translator may change: its position, and the wording of its choices."""
    return _CHOICE.sub(r"{\1, \2}", _POSITION.sub("", text))


def _spare(marks: list[tuple[str, Span]], others: list[tuple[str, Span]]) -> list[Span]:
    left, spans = Counter(mark for mark, _ in others), []
    for mark, span in marks:
        left[mark] -= 1
        if left[mark] < 0:
            spans.append(span)
    return spans


def _well_nested(tags: list[tuple[str, Span]]) -> bool:
    closed, opened = {_name(tag) for tag, _ in tags if tag[1] == "/"}, []
    for tag, _ in tags:
        if tag[1] != "/":
            opened += [_name(tag)] if _name(tag) in closed else []
        elif not opened or opened.pop() != _name(tag):
            return False
    return not opened


def _name(tag: str) -> str:
    return str(_NAME.findall(tag)[0]).lower()


def _listed(text: str, spans: list[Span] | tuple[Span, ...]) -> str:
    return " ".join(text[start:end] for start, end in spans)
