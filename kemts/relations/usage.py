"""usage/2 and word_usage/2: how usual a wording is in English, by pocketsphinx's trigram model."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

from dprolog import Store
from dprolog.terms import Compound

UNKNOWN_WORD_COST = 800
_COST_PER_UNIT = -100 * math.log10(1.0001)  # the model counts in logarithms to this base
_IMPOSSIBLE = -(1 << 28)
_WORD = re.compile(r"\w+(?:'[a-z]+)?")


def relations(store: Store) -> dict[tuple[str, int], Callable[..., Iterable[Any]]]:
    return {("usage", 2): _usage, ("word_usage", 2): _word_usage}


def cost(wording: Sequence[str]) -> int:
    """-100 log10 of the wording's probability, with no sentence boundary on either side."""
    return round(sum(map(_word_cost, wording, (None, *wording), (None, None, *wording))))


def _usage(wordings: Any, _costs: Any) -> Iterator[str]:
    if not isinstance(wordings, list) or not all(isinstance(w, list) for w in wordings):
        raise ValueError("usage/2 needs a list of lists of words")
    yield f"usage(_,{[cost([*map(str, wording)]) for wording in wordings]})"


def _word_usage(text: Any, _words: Any) -> Iterator[Compound]:
    """[From, To, cost after the words before it, cost alone] for each word that the model knows."""
    rows, before = [], list[str]()
    for found in _WORD.finditer(str(text)):
        word = found[0].lower()
        if _word_cost(word) == UNKNOWN_WORD_COST:
            word = word.removesuffix("'s")
        alone = _word_cost(word)
        before = [] if alone == UNKNOWN_WORD_COST else [*before[-2:], word]
        if before:
            rows.append([*found.span(), round(_word_cost(*reversed(before))), round(alone)])
    yield Compound("word_usage", (text, rows))


@lru_cache(maxsize=1 << 14)
def _word_cost(word: str, last: str | None = None, second_last: str | None = None) -> float:
    words = [word] if last is None else [word, last]
    score: int = model().prob(words if second_last is None else [*words, second_last])
    return UNKNOWN_WORD_COST if score < _IMPOSSIBLE else score * _COST_PER_UNIT


@cache
def model() -> Any:
    import pocketsphinx

    pocketsphinx.set_loglevel("FATAL")
    return pocketsphinx.NGramModel.readfile(pocketsphinx.get_model_path("en-us/en-us.lm.bin"))
