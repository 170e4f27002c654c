"""Splits a normalised line into sentences.

A sentence ends only at punctuation, so 하다 in mid-sentence is safe. A quotation or bracket that is
part of a longer sentence stays whole; one that stands alone is split like any other text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

LONGEST_SENTENCE = 500

_CLOSERS = dict(zip("\"'“‘「『《〈([", "\"'”’」』》〉)]", strict=True))
_MARK = re.compile("[\"'“”‘’「」『』《》〈〉()\\[\\]]")
_STOP = re.compile("([.?!…]+)[\"'”’」』》〉)\\]]*")
_ADDRESS = re.compile(r"(?:https?://|www\.)\S+")
_ABBREVIATION = re.compile(
    r"(?<![A-Za-z])(?:[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Co|Corp|No|Vol|Fig|Gen|Sen"
    r"|Rev|Ph|vs|etc|cf|pp|al|ca|approx|Jan|Feb|Aug|Sept?|Oct|Nov|Dec)$"
)
_LIST_LABEL = re.compile(r"(?:\d{1,3}(?:\.\d{1,3})*|[IVX]+|[가나다라마바사아자차카타파하])")
_DATE_PART = re.compile(r"(?<!\d)\d{4}(?:\. ?\d{1,2}){0,2}$")
_FINAL_SYLLABLE = re.compile("[가-힣][다요까죠오네라자]$")
# What goes on with the sentence after a quotation: 하고 말했다, 라는 말, 고 했다.
_QUOTATIVE = re.compile(
    r" ?(?:(?:이?라(?:고|고도|고는|며|면서|는|던)|이?란|고|며|면서"
    r"|하(?:고|며|면서|는|던|니|자|더니)|등[의을이과]?|[을를와과의는에로]|으로|처럼)(?![가-힣])|[,;:])"
)
_CLAUSE_END = re.compile("[,;:] |[고며만데서면] ")
_LONGEST_QUOTATION = 1000


@dataclass(frozen=True)
class Sentence:
    """`opening` and `closing` are the marks of a quotation that goes beyond this sentence."""

    text: str
    opening: str = ""
    closing: str = ""
    joined: bool = False  # no space parts it from the sentence before
    cut: bool = False  # it is a piece of an over-long sentence

    @property
    def source(self) -> str:
        return self.opening + self.text + self.closing


def split_sentences(line: str) -> list[Sentence]:
    """The sentences of a line. Together they hold every character but the spaces between them."""
    sentences: list[Sentence] = []
    start = 0
    for end in [*_ends(line), len(line)]:
        if text := line[start:end].strip():
            first, *others = _opened(text)
            sentences += [replace(first, joined=start > 0 and line[start] != " "), *others]
        start = end
    return sentences


def _opened(text: str) -> list[Sentence]:
    """A quotation that stands alone gives up its sentences."""
    inner = text[1:-1]
    alone = text[0] in _CLOSERS and (0, len(text) - 1) in _pairs(text)
    if alone and inner == inner.strip() and any(_ends(inner)):
        sentences = split_sentences(inner)
        sentences[0] = replace(sentences[0], opening=text[0] + sentences[0].opening)
        sentences[-1] = replace(sentences[-1], closing=sentences[-1].closing + text[-1])
        return sentences
    return list(_pieces(text))


def _ends(line: str) -> Iterator[int]:
    inside = bytearray(len(line) + 1)  # the places where no sentence can end
    opened_at = {}
    for first, last in _pairs(line):
        inside[first + 1 : last + 1] = b"\1" * (last - first)
        opened_at[last + 1] = first
    for address in _ADDRESS.finditer(line):
        inside[address.start() : address.end()] = b"\1" * len(address[0])
    start = 0
    for stop in _STOP.finditer(line):
        end = stop.end()
        if end == len(line) or inside[end]:
            continue
        if end in opened_at and line[end - 1] in ")]" and opened_at[end] > start + 1:
            continue  # an aside (like this one!) in mid-sentence
        before = line[max(start, stop.start() - 20) : stop.start()].lstrip()
        if _is_end(before, stop[1], stop[0] != stop[1], line[end : end + 12]):
            start = end
            yield end


def _is_end(before: str, stop: str, closed: bool, after: str) -> bool:
    if not before or _QUOTATIVE.match(after):
        return False
    if not after.startswith(" "):  # a missing space, or a decimal point, a file name, 3.1운동
        return not closed and bool(_FINAL_SYLLABLE.search(before) and re.match(r"\w", after))
    if stop[-1] == "…" or stop.endswith(".."):
        return bool(_FINAL_SYLLABLE.search(before))
    if stop != "." or closed:
        return True
    if _ABBREVIATION.search(before) or _LIST_LABEL.fullmatch(before):
        return False
    date = _DATE_PART.search(before)
    return not (date and ("." in date[0] or re.match(r" \d{1,2}\.", after)))


def _pairs(line: str) -> list[tuple[int, int]]:
    """Where quotations and brackets open and close. A lone mark is in no pair."""
    pairs: list[tuple[int, int]] = []
    waiting: list[int] = []
    for found in _MARK.finditer(line):
        mark, at = found[0], found.start()
        before, after = line[at - 1 : at], line[at + 1 : at + 2]
        if mark in "'’" and re.fullmatch("[A-Za-z]{2}", before + after):
            continue  # an apostrophe
        waiting = [first for first in waiting[-8:] if at - first <= _LONGEST_QUOTATION]
        openers = [first for first in waiting if _CLOSERS[line[first]] == mark]
        straight = mark in "\"'"
        if openers and not (straight and before == " " and after not in ("", " ")):
            pairs.append((openers[-1], at))
            del waiting[waiting.index(openers[-1]) :]
        elif mark in _CLOSERS and not (straight and (after == " " or before.isdigit())):
            waiting.append(at)
    return pairs


def _pieces(text: str) -> Iterator[Sentence]:
    """An over-long sentence is cut after a clause, else at a space, else anywhere."""
    cut, joined, start = len(text) > LONGEST_SENTENCE, False, 0
    while len(text) - start > LONGEST_SENTENCE:
        window = text[start : start + LONGEST_SENTENCE]
        stops = [found.end() for found in re.finditer("[.?!] ", window)]
        clauses = [found.end() for found in _CLAUSE_END.finditer(window, len(window) // 3)]
        size = (stops or clauses or [window.rfind(" ") + 1 or len(window)])[-1]
        yield Sentence(window[:size].rstrip(), joined=joined, cut=True)
        start += size + (text[start + size] == " ")
        joined = text[start - 1] != " "
    yield Sentence(text[start:], joined=joined, cut=cut)
