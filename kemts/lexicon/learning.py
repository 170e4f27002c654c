"""Finds the words of a text that the dictionary lacks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kemts.lexicon.entries import PREDICATES, Entry
from kemts.text.characters import has_korean

Lookup = Callable[[str], Sequence[Entry]]
"""The senses of a headword."""

_PARTS = {"NNG": "noun", "NNP": "name", "XR": "noun", "VV": "verb", "VA": "adj", "MAG": "adv"}
_DERIVED = {"XSV": "verb", "XSA": "adj"}
_STEMS = ("VV", "VA", "VX", *_DERIVED)
_FROM_HADA = ("되", "시키", "받", "당하")


class Word(NamedTuple):
    """A content word, with no senses if it is unknown."""

    headword: str
    part_of_speech: str
    senses: Sequence[Entry]


@dataclass
class Proposal:
    """A row for `kemts lexicon add`, and the evidence for it."""

    headword: str
    part_of_speech: str
    example: str
    count: int = 0
    english: str = ""
    semantic_class: str = ""
    features: str = ""
    note: str = ""
    parts: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        cells = (self.headword, self.part_of_speech, self.english, self.semantic_class)
        evidence = " ".join(filter(None, (f"# {self.count}×", self.note, self.example)))
        return "\t".join((*cells, self.features, evidence))


def content_words(morphemes: Sequence[Sequence[str]], lookup: Lookup) -> Iterator[Word]:
    """The words in one space-separated word, longest match first, as the grammar joins them."""
    start = 0
    while start < len(morphemes):
        size, word = _next_word(morphemes[start:], lookup)
        if word:
            yield word
        start += size


def unknown_words(texts: Iterable[tuple[str, Sequence[Word]]]) -> list[Proposal]:
    """The commonest first, each with its shortest example."""
    found: dict[str, Proposal] = {}
    for text, words in texts:
        for headword, part, senses in words:
            if not senses:
                proposal = found.setdefault(headword, Proposal(headword, part, text))
                proposal.count += 1
                proposal.parts.append(part)
                proposal.example = min(proposal.example, text, key=len)
    for proposal in found.values():
        proposal.part_of_speech = max(sorted(set(proposal.parts)), key=proposal.parts.count)
        proposal.example = _excerpt(proposal.example, proposal.headword)
    return sorted(found.values(), key=lambda proposal: -proposal.count)


def _next_word(morphemes: Sequence[Sequence[str]], lookup: Lookup) -> tuple[int, Word | None]:
    form, tag = morphemes[0][:2]
    if tag not in (*_PARTS, "XPN") or not has_korean(form):
        return 1, None
    suffix, suffix_tag = morphemes[1][:2] if len(morphemes) > 1 else ("", "")
    derived = suffix_tag in _DERIVED and tag != "XPN"
    for size in range(len(morphemes), derived, -1):
        if morphemes[size - 1][1][0] in "JES":  # a postposition, an ending or a symbol
            continue
        is_stem = morphemes[size - 1][1] in _STEMS
        headword = "".join(morpheme[0] for morpheme in morphemes[:size]) + "다" * is_stem
        if senses := lookup(headword):
            fitting = [s for s in senses if (s.part_of_speech in PREDICATES) == is_stem] or senses
            return size, Word(headword, fitting[0].part_of_speech, fitting)
    if derived:
        headword = f"{form}{'하' if suffix in _FROM_HADA else suffix}다"
        return 2, Word(headword, _DERIVED[suffix_tag], lookup(headword))
    if tag == "XPN" or (tag == "XR" and lookup(f"{form}하다")):
        return 1, None
    return 1, Word(form + "다" * (tag in _STEMS), _PARTS[tag], ())


def _excerpt(text: str, headword: str, reach: int = 5) -> str:
    words = text.split()
    stem = headword[: max(1, len(headword) - 2 * headword.endswith("다"))]
    at = next((place for place, word in enumerate(words) if stem in word), 0)
    first, last = max(0, at - reach), at + reach + 1
    return "… " * (first > 0) + " ".join(words[first:last]) + " …" * (last < len(words))
