"""The root that an English word shares with its inflections and derivatives."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

_WORD = re.compile(r"[^\W_]+(?:'[^\W_]+)?")
_ACCENT = re.compile("[\u0300-\u036f]")
_NEGATORS = frozenset({"no", "not", "never", "non", "without", "cannot", "nothing", "free"})
_COMPASS = re.compile("(north|south)(east|west)", re.IGNORECASE)
_LONGEST_WORD = 40


@dataclass(frozen=True)
class Roots:
    """An affix comes off only where what is left is a word of the dictionaries.

    `heads` gives the root of each irregular form. `suffixes` and `negations` are the rows of
    dictionaries/en/meaning/suffixes.tsv and negative_affixes.tsv.
    """

    vocabulary: frozenset[str]
    function_words: frozenset[str]
    heads: dict[str, str]
    suffixes: list[list[str]]
    negations: list[list[str]]

    def of(self, text: str) -> str:
        """A phrase keeps its particles, so that "turn on" is not "turn off"."""
        words = [word for word in words_of(text) if word not in ("the", "a", "be", "one's")]
        if words[:1] == ["to"]:
            del words[0]
        return " ".join(map(self._root, words)) or text.casefold()

    def pieces(self, text: str) -> list[str]:
        """The roots of a phrase's content words. One word has none."""
        words = words_of(_COMPASS.sub(r"\1 \2", text))
        content = (word for word in words if word not in self.function_words)
        return [self._root(word) for word in content] if len(words) > 1 else []

    def denies(self, text: str) -> bool:
        words = words_of(text)
        negated = len(words) > 1 and not _NEGATORS.isdisjoint(words)
        return negated or any(self.denied(word) for word in words)

    def denied(self, word: str) -> str | None:
        """The root of what a word denies by its affix: support, for "unsupported"."""
        for form in self._derivation(word):
            if self.heads.get(form) == form:
                break
            for (pattern,) in self.negations:
                found = re.fullmatch(pattern, form)
                if found and (base := self._root(found[1])) in self.vocabulary:
                    return base
        return None

    def _root(self, word: str) -> str:
        *_, root = self._derivation(word.removesuffix("'s"))
        return root

    def _derivation(self, word: str) -> Iterator[str]:
        """The word, and each that it is made from in turn."""
        seen = []
        while word not in seen:
            yield word
            seen.append(word)
            word = self.heads.get(word) or next(self._known(self._bases(word)), word)

    def _bases(self, word: str) -> Iterator[str]:
        for suffix, shortest, endings in self.suffixes:
            if word.endswith(suffix) and int(shortest) <= len(word) - len(suffix) < _LONGEST_WORD:
                stem = word.removesuffix(suffix)
                for ending in endings.split():
                    if ending != "=":
                        yield stem + ending.strip("-")
                    elif stem[-1] == stem[-2]:
                        yield stem[:-1]

    def _known(self, words: Iterable[str]) -> Iterator[str]:
        return (word for word in words if word in self.vocabulary or word in self.heads)


def words_of(text: str) -> list[str]:
    """In lower case, with no accents. An abbreviation loses its full stops."""
    plain = text.casefold().replace("’", "'").replace(".", "")
    if not plain.isascii():
        plain = unicodedata.normalize("NFC", _ACCENT.sub("", unicodedata.normalize("NFKD", plain)))
    return _WORD.findall(plain)
