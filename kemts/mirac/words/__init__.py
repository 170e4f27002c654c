"""The content words of a sentence, in a form that can be compared between languages."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from kemts.errors import KemtsError
from kemts.mirac.words.model import Reader, Word
from kemts.progress import tracked
from kemts.text.characters import normalise

__all__ = ["LANGUAGES", "Word", "check_languages", "read_words", "reader"]

LANGUAGES = {"ko": "Korean", "en": "English", "de": "German", "th": "Thai"}
_WORTH_WORKERS = 400  # texts; a worker takes a second to start


def check_languages(source: str, target: str) -> None:
    """English is the pivot: every dictionary has it on one side."""
    if source == target or "en" not in (source, target) or {source, target} - set(LANGUAGES):
        raise KemtsError(
            f"cannot pair {source} with {target}: one side must be en and the other ko, de or th "
            "(see --from and --to)"
        )


def reader(language: str) -> Reader:
    """A function from normalised text to its words. It remembers what it has looked up."""
    if language == "ko":
        from kemts.mirac.words.korean import KoreanReader

        return KoreanReader()
    if language == "de":
        from kemts.mirac.words.german import GermanReader

        return GermanReader()
    if language == "th":
        from kemts.mirac.words.thai import ThaiReader

        return ThaiReader()
    from kemts.mirac.words.english import english_words

    return english_words


def read_words(texts: Sequence[str], language: str, jobs: int = 1) -> list[list[Word]]:
    """The words of each text, placed in its normalised form. `jobs` processes share Korean."""
    plain = [normalise(text) for text in texts]
    distinct = [text for text in dict.fromkeys(plain) if text]
    found: Iterable[list[Word]]
    if language == "ko" and jobs > 1 and len(distinct) >= _WORTH_WORKERS:
        from kemts.mirac.words.korean import KoreanReader, morphemes_of
        from kemts.workers import in_parallel

        found = map(KoreanReader().words, in_parallel(morphemes_of, (), distinct, jobs))
    else:
        found = map(reader(language), distinct)
    shown = tracked(found, f"Reading the {LANGUAGES[language]}", len(distinct))
    words = dict(zip(distinct, shown, strict=True))
    return [words.get(text, []) for text in plain]
