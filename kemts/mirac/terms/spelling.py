"""How a term is written in a glossary, given the ways in which the text has it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from kemts.mirac.words import Word


def citation_form(occurrences: Sequence[tuple[str, Sequence[Word]]], language: str) -> str:
    """Each occurrence is a text and the term's words in it.

    One word loses its ending. Several keep theirs, unless the text also has them without. English
    is in lower case if the text ever has it so.
    """
    forms: Counter[str] = Counter()
    bare = set()
    for text, words in occurrences:
        form = text[words[0].start : words[-1].end]
        form = _uninflected(form, words[0], language) if len(words) == 1 else form
        forms[form] += 1
        if form.lower().endswith(words[-1].lemma):
            bare.add(form)
    return max(forms, key=lambda f: (f in bare, language == "en" and f.islower(), forms[f]))


def _uninflected(form: str, word: Word, language: str) -> str:
    inflected = language == "de" or (language == "en" and form.endswith(("s", "ed")))
    if not inflected or word.kind == "name" or not form[1:].islower():
        return form
    return word.lemma.capitalize() if form[0].isupper() else word.lemma
