"""English as the pivot by which two languages' words meet.

english_roots/4, english_kin/4 and spelled_alike/3 serve prolog/meaning/glosses.pl.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Compound, Term

_NEGATED = re.compile(r"(?:to )?(?:be |do )?(?:not|cannot|never) (?!only|even|yet|but|at all)(.+)")


def relations(_store: Store) -> dict[tuple[str, int], Computed]:
    return {
        ("english_roots", 4): _roots,
        ("english_kin", 4): _kin,
        ("spelled_alike", 3): _spelled_alike,
    }


def _roots(glosses: Term, _whole: Term, _pieces: Term, _polarity: Term) -> Iterator[Compound]:
    """The roots of words or phrases, those of their content words, and what any of them denies."""
    from kemts.relations.thesaurus.index import thesaurus

    texts, roots = _atoms(glosses, "english_roots/4"), thesaurus().roots
    negated = {text: found[1] for text in texts if (found := _NEGATED.fullmatch(text))}
    whole: list[Term] = [*dict.fromkeys(map(roots.of, texts))]
    phrases = (text for text in texts if text not in negated)
    pieces: list[Term] = [*dict.fromkeys(piece for text in phrases for piece in roots.pieces(text))]
    denied: list[Term] = [roots.of(text) for text in negated.values()]
    polarity = Compound("denies", (denied,)) if any(map(roots.denies, texts)) else "affirms"
    yield Compound("english_roots", (glosses, whole, pieces, polarity))


def _kin(root: Term, _synonyms: Term, _opposites: Term, _classes: Term) -> Iterator[Compound]:
    from kemts.relations.thesaurus.index import thesaurus

    (word,), words = _atoms([root], "english_kin/4"), thesaurus()
    kin = (words.synonyms(word), words.opposites(word), words.classes(word))
    yield Compound("english_kin", (word, *(list(each) for each in kin)))


def _spelled_alike(ones: Term, others: Term, _pairs: Term) -> Iterator[Compound]:
    """The positions, from 1, of the words in two lists that may be one word in two spellings."""
    from kemts.relations.thesaurus.spellings import alike

    pairs: list[Term] = [
        [first, second]
        for first, one in enumerate(_atoms(ones, "spelled_alike/3"), 1)
        for second, other in enumerate(_atoms(others, "spelled_alike/3"), 1)
        if alike(one, other)
    ]
    yield Compound("spelled_alike", (ones, others, pairs))


def _atoms(term: Term, relation: str) -> list[str]:
    atoms = [item for item in term if isinstance(item, str)] if isinstance(term, list) else None
    if atoms is None or atoms != term:
        raise TypeError(f"{relation} needs atoms")
    return atoms
