"""Runs the translator over a text or sentence pairs, to learn what the dictionary lacks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from dprolog import Store
from kemts.lexicon.entries import Entry
from kemts.lexicon.learning import Lookup, Proposal, Word, content_words, unknown_words
from kemts.lexicon.pair_learning import English, Pair, propose_choices, propose_translations
from kemts.lexicon.user import senses
from kemts.progress import tracked
from kemts.text.characters import has_korean, normalise
from kemts.translator import Translator


def study(store: Store, lines: Sequence[str]) -> list[Proposal]:
    """A line is Korean text, or else a pair: Korean and English with a tab between them."""
    lookup = _lookup(store)
    texts = []
    for line in tracked(lines, "Reading", len(lines)):
        source, reference = _sides(line)
        if has_korean(source):
            result = Translator().explain(source)
            words = [
                w for each in result["words"] for w in content_words(each["morphemes"], lookup)
            ]
            texts.append(Pair(source, words, reference, result["translation"]))
    proposals = unknown_words((text.source, text.words) for text in texts)
    if pairs := [text for text in texts if text.reference]:
        english = English(store)
        paired = {word.headword for pair in pairs for word in pair.words if not word.senses}
        propose_translations([p for p in proposals if p.headword in paired], pairs, english)
        proposals += propose_choices(pairs, english)
    return proposals


def words_in(store: Store, text: str) -> Iterator[Word]:
    """The dictionary's words behind inflected text."""
    for word in Translator().explain(text)["words"]:
        yield from content_words(word["morphemes"], _lookup(store))


def _lookup(store: Store) -> Lookup:
    @cache
    def lookup(headword: str) -> list[Entry]:
        return [sense.entry for sense in senses(store, headword)]

    return lookup


def _sides(line: str) -> tuple[str, str]:
    """A cell is Korean by its share of Hangul, since a translation may quote a Korean word."""
    cells = [normalise(cell) for cell in line.split("\t")]
    if len(cells) == 1:
        return cells[0], ""
    korean = [cell for cell in cells if sum(map(has_korean, cell)) > len(cell) / 6]
    others = [cell for cell in cells if cell not in korean and any(map(str.isalpha, cell))]
    return " ".join(korean), max(others, key=len, default="")
