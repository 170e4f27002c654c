"""Carries a range of a sentence, or a place in it, over to its translation."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from os.path import commonprefix

from kemts.documents.origins import WORD, Word

Range = tuple[int, int]

# English words that join phrases. They are emphasised only between emphasised words.
_JOINING = re.compile("a|an|the|to|of|in|on|at|for|with|by|from|into|and|or|that|as", re.I)
_OPENERS = "\"'“‘「『《〈(["
_STOPS = ".?!…:;,"


@dataclass
class Piece:
    """A sentence, or text that is copied, which starts at `start` of the flat text."""

    start: int
    source: str
    translation: str
    words: list[Word] = field(default_factory=list)
    copied: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.source)

    def ranges(self, start: int, end: int, translate: Callable[[str], str]) -> list[Range]:
        """Where the source's `start` to `end` went. `translate` translates some words alone."""
        source, translation = self.source, self.translation
        if self.copied or source == translation:
            return [(start, end)]
        before, inside, after = source[:start], source[start:end].strip(), source[end:]
        if not WORD.search(inside):
            return []
        if not WORD.search(before) and not WORD.search(after):
            first = len(translation) - len(translation.lstrip(_OPENERS)) if before.strip() else 0
            last = len(translation.rstrip(_STOPS + "\"'" * bool(first))) if after.strip() else None
            return [(first, len(translation) if last is None else last)]
        runs = self._runs(self._chosen(frozenset(range(start, end)), inside, translate))
        ranges = [self._balanced(run[0].start, run[-1].end) for run in runs]
        if ranges and inside[0] in _OPENERS:
            first, last = ranges[0]
            ranges[0] = self._balanced(first - (translation[first - 1 : first] in ('"', "(")), last)
        if ranges and inside[-1] in _STOPS and translation[ranges[-1][1] :][:1] == inside[-1]:
            ranges[-1] = (ranges[-1][0], ranges[-1][1] + 1)
        return ranges

    def point(self, at: int) -> int:
        """After the translation of the word that stands before `at`."""
        if self.copied or self.source == self.translation:
            return at
        if not WORD.search(self.source[:at]):
            return 0
        if not self.source[at:].strip():
            return len(self.translation)
        earlier = [word for word in self.words if word.origin and min(word.origin) < at]
        if not earlier or not WORD.search(self.source[at:]):
            return len(self.translation.rstrip(_STOPS))
        word = max(earlier, key=lambda w: (min(w.origin), not _JOINING.fullmatch(w.text), w.end))
        return word.end + (self.source[at - 1] == ")" == self.translation[word.end :][:1])

    def space(self, at: int, taken: set[int]) -> int | None:
        """The space that is as far along the translation as `at` is along the source.

        A letter follows it, since a line that starts otherwise may be taken for a list's item.
        """
        spaces = {found.start() for found in re.finditer(r" (?=[^\W\dๆ])", self.translation)}
        wanted = at * len(self.translation) / len(self.source)
        return min(sorted(spaces - taken), key=lambda space: abs(space - wanted), default=None)

    def _chosen(
        self, covered: frozenset[int], text: str, translate: Callable[[str], str]
    ) -> list[Word]:
        touched = [word for word in self.words if word.origin & covered]
        whole = [word for word in touched if word.origin <= covered]
        if len(touched) == 1 or (touched and whole == touched):
            return touched
        # The range is part of a phrase, or its words were merged into another's.
        alone = [word.lower() for word in WORD.findall(translate(text))]
        alone = [word for word in alone if not _JOINING.fullmatch(word)]
        alike = [w for w in touched or self.words if any(_is_form(w.text, one) for one in alone)]
        if not touched:
            return alike or self._nearest(covered)
        return [word for word in touched if word in whole or word in alike] or touched

    def _nearest(self, covered: frozenset[int]) -> list[Word]:
        """A word that has no translation of its own lends its markup to the next one."""
        start = min(covered)
        if start and self.source[start - 1].isalnum():  # a postposition
            return []
        placed = [word for word in self.words if word.origin]
        later = [word for word in placed if min(word.origin) > start]
        nearest = min(later or placed, key=lambda w: abs(min(w.origin) - start), default=None)
        return [word for word in placed if nearest and word.origin == nearest.origin]

    def _runs(self, chosen: list[Word]) -> list[list[Word]]:
        content = [word for word in chosen if not _JOINING.fullmatch(word.text)] or chosen[:1]
        runs: list[list[Word]] = []
        parted = True
        for word in self.words:
            if word in content:
                runs += [[]] if parted else []
                runs[-1].append(word)
                parted = False
            elif word.origin and not _JOINING.fullmatch(word.text):
                parted = True
        return runs

    def _balanced(self, start: int, end: int) -> Range:
        """With the other half of a bracket or a quotation, where that stands just outside."""
        text = self.translation
        if closer := re.match(r'[.,]?"', text[end:]):
            end += closer.end() * (text.count('"', start, end) % 2)
        if text.count('"', start, end) % 2 and text[start - 1 : start] == '"':
            start -= 1
        for opener, closer_ in ("()", "[]"):
            surplus = text.count(opener, start, end) - text.count(closer_, start, end)
            end += surplus > 0 and text[end : end + 1] == closer_
            start -= surplus < 0 and text[start - 1 : start] == opener
        return start, end


def _is_form(word: str, other: str) -> bool:
    """As `installed` is of `installation`."""
    shared = len(commonprefix([word.lower(), other]))
    return word.lower() == other or shared >= max(3, min(len(word), len(other)) - 2)
