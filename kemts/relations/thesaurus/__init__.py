"""english_gloss/4 and english_kin/3: English as the pivot by which two languages' words meet."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Compound, Term


def relations(_store: Store) -> dict[tuple[str, int], Computed]:
    return {("english_gloss", 4): _gloss, ("english_kin", 3): _kin}


def _gloss(text: Term, _root: Term, _pieces: Term, _polarity: Term) -> Iterator[Compound]:
    """A word or phrase: its root, those of its content words, and whether it denies something."""
    from kemts.relations.thesaurus.index import thesaurus

    if not isinstance(text, str):
        raise TypeError("english_gloss/4 needs an atom")
    roots = thesaurus().roots
    polarity = "negative" if roots.denies(text) else "affirmative"
    yield Compound("english_gloss", (text, roots.of(text), list(roots.pieces(text)), polarity))


def _kin(root: Term, _synonyms: Term, _opposites: Term) -> Iterator[Compound]:
    from kemts.relations.thesaurus.index import thesaurus

    if not isinstance(root, str):
        raise TypeError("english_kin/3 needs an atom")
    words = thesaurus()
    yield Compound("english_kin", (root, list(words.synonyms(root)), list(words.opposites(root))))
