"""The content words of a sentence, in a form that can be compared between languages."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from kemts.errors import KemtsError
from kemts.mirac.words.model import Reader, Word
from kemts.progress import tracked
from kemts.text.characters import normalise

__all__ = ["LANGUAGES", "Word", "check_languages", "read_both", "read_words", "reader"]

LANGUAGES = {"ko": "Korean", "en": "English", "de": "German", "th": "Thai"}


def check_languages(source: str, target: str) -> None:
    """English is the pivot: every dictionary has it on one side."""
    if source == target or "en" not in (source, target) or {source, target} - set(LANGUAGES):
        raise KemtsError(
            f"cannot pair {source} with {target}: one side must be en and the other ko, de or th "
            "(see --from and --to)"
        )


def reader(language: str, *, quick: bool = False) -> Reader:
    """A function from normalised text to its words. It remembers what it has looked up.

    `quick` trusts the tagger with the ordinary words of Korean.
    """
    if language == "ko":
        from kemts.mirac.words.korean import KoreanReader

        return KoreanReader(quick=quick)
    if language == "de":
        from kemts.mirac.words.german import GermanReader

        return GermanReader()
    if language == "th":
        from kemts.mirac.words.thai import ThaiReader

        return ThaiReader()
    from kemts.mirac.words.english import english_words

    return english_words


def read_both(texts: Sequence[Sequence[str]], languages: Sequence[str]) -> list[list[list[Word]]]:
    """Each side's words. Korean goes first, and its tagger's dictionary then leaves memory."""
    words = {}
    for side in sorted((0, 1), key=lambda side: languages[side] != "ko"):
        words[side] = read_words(texts[side], languages[side])
        if languages[side] == "ko":
            from kemts.mirac.words.morphemes import release_tagger

            release_tagger()
    return [words[0], words[1]]


def read_words(texts: Sequence[str], language: str) -> list[list[Word]]:
    """The words of each text. Their places are in the normalised text."""
    read = reader(language, quick=True)
    shown: Iterable[str] = tracked(texts, f"Reading the {LANGUAGES[language]}", len(texts))
    return [read(text) if text else [] for text in map(normalise, shown)]
