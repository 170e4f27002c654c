"""Korean morphemes with their places: by the grammar, or for a long text mostly by the tagger."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from kemts import engine
from kemts.dictionary import current_carrier
from kemts.relations import tagger
from kemts.text.sentences import split_sentences

_LISTED_TAGS = ("NNG", "NNP", "XR", "VV", "VA", "MAG")
# One stem, or a compound noun, with its suffixes, postpositions, endings and punctuation.
_ORDINARY = re.compile(
    r"(SS\w* |SY )*((NN[GP] )+|(SN (NR |S[CY] )*)*(NNB |SL )?|(N[PR]|V\w+|M\w+|XR) )"
    r"((XS|J|E|VCP|VX|S[^LNH])\w* )*"
)
_GOES_ON = " 있다"  # or a postposition would be taken for a part of the last noun of a title
_WORD = re.compile(r"\S+")


class Morpheme(NamedTuple):
    form: str
    tag: str
    guessed: bool
    start: int
    end: int

    def moved(self, by: int) -> Morpheme:
        return Morpheme(self.form, self.tag, self.guessed, self.start + by, self.end + by)


Analysis = list[list[Morpheme]]
"""The morphemes of each space-separated word."""


def by_grammar(text: str) -> Analysis:
    at, found = 0, []
    for sentence in split_sentences(text):
        at = max(at, text.find(sentence.text, at))
        try:
            reply, _ = engine.translate_sentence(
                current_carrier(), sentence.text, "[ask(morphemes)]", "[]"
            )
            rows = reply["answer"]
        except engine.GrammarError:
            rows = [[[word, "NNP", ["guessed"]]] for word in sentence.text.split()]
        for word, row in zip(_WORD.finditer(sentence.text), rows, strict=False):
            found.append(list(_placed(row, word[0], at + word.start())))
        at += len(sentence.text)
    return found


class ByTagger:
    """Several times quicker. A word that the lexicon does not bear out goes to the grammar."""

    def __init__(self, is_listed: Callable[[str], bool]) -> None:
        self._is_listed = is_listed
        self._doubtful: dict[str, list[Morpheme]] = {}

    def __call__(self, text: str) -> Analysis:
        tokens, found = list(tagger.tagged_tokens(text))[::-1], []
        for word in _WORD.finditer(text):
            own: list[Morpheme] = []
            while tokens and tokens[-1][0] < word.end():
                start, surface, pairs = tokens.pop()
                own += _placed([(form, tag, "") for form, tag in pairs], surface, start)
            found.append(own if self._is_sure(own) else self._alone(word[0], word.start()))
        return found

    def _is_sure(self, morphemes: Sequence[Morpheme]) -> bool:
        """The tagger takes an unknown name for a string of short words."""
        content = [m for m in morphemes if m.tag in _LISTED_TAGS]
        if len(content) > 1 and any(len(m.form) == 1 for m in content):
            return False
        if not _ORDINARY.fullmatch("".join(f"{m.tag} " for m in morphemes)):
            return False
        return all(self._is_listed(m.form + "하" * (m.tag == "XR")) for m in content)

    def _alone(self, word: str, start: int) -> list[Morpheme]:
        if word not in self._doubtful:
            self._doubtful[word] = [m for each in by_grammar(word + _GOES_ON)[:-1] for m in each]
        return [morpheme.moved(start) for morpheme in self._doubtful[word]]


def release_tagger() -> None:
    """It is opened again when it is next needed."""
    tagger._tagger.cache_clear()


def _placed(row: Sequence[Sequence[str]], word: str, offset: int) -> Iterator[Morpheme]:
    """A morpheme that conjugation has changed is given as many syllables as it has itself."""
    at = 0
    for form, tag, notes in row:
        found = word.find(form, at)
        start = found if found >= 0 else at
        end = min(start + len(form), len(word))
        yield Morpheme(form, tag, "guessed" in notes, offset + start, offset + end)
        at = end if found >= 0 else at
