"""What the German grammar asks of simplemma: the lemmas of words that the lexicon lacks."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Compound, Term


def relations(_store: Store) -> dict[tuple[str, int], Computed]:
    return {("german_lemma", 2): _lemma}


def _lemma(form: Term, _lemma: Term) -> Iterator[Compound]:
    """No answer for a form that is not German."""
    from simplemma import is_known, lemmatize

    if not isinstance(form, str):
        raise TypeError("german_lemma/2 needs an atom")
    if form.strip() and is_known(form, "de"):
        yield Compound("german_lemma", (form, lemmatize(form, "de")))
