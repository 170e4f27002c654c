"""The call to prolog/services/memory.pl."""

from __future__ import annotations

from typing import NamedTuple

from kemts import cache, engine
from kemts.dictionary import current_carrier
from kemts.text.sentences import split_sentences

_LONGEST_TEXT = 4000


class Meaning(NamedTuple):
    """`proplets` is a written list. `concepts` has the English roots of each content word.

    `proposition` is the same for every wording of the meaning, and empty if the parse is in doubt.
    """

    proplets: str = "[]"
    proposition: str = ""
    concepts: tuple[tuple[str, ...], ...] = ()


def meaning(language: str, text: str) -> Meaning:
    """Of a normalised text. One that the grammar cannot read has none."""
    if len(text) > _LONGEST_TEXT:
        return Meaning()
    sentences = "\t".join(sentence.source for sentence in split_sentences(text))
    options = f"[service(memory),language({language})]"
    try:
        found, _ = engine.translate_sentence(current_carrier(), sentences, options, "[]")
    except engine.GrammarError:
        return Meaning()
    return Meaning(
        found["proplets"],
        found["proposition"] and cache.fingerprint([found["proposition"]]),
        tuple(tuple(map(str, roots)) for roots in found["concepts"]),
    )
