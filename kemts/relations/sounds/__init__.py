"""sounds_like/5 and sound_distance/3: foreign words in Hangul, matched to English by sound."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Compound, Term


def relations(_store: Store) -> dict[tuple[str, int], Computed]:
    return {("sounds_like", 5): _sounds_like, ("sound_distance", 3): _sound_distance}


def _sounds_like(
    hangul: Term, hint: Term, _words: Term, _kind: Term, _distance: Term
) -> Iterator[Compound]:
    """The likeliest English, whether it is `common` or a `name`, and how unlikely it is.

    A hint other than `none` says that the word is a name.
    """
    from kemts.relations.sounds.matching import best_match

    if not isinstance(hangul, str):
        raise TypeError("sounds_like/5 needs an atom")
    if match := best_match(hangul, hint != "none"):
        kind = "common" if match.common else "name"
        yield Compound("sounds_like", (hangul, hint, list(match.words), kind, match.distance))


def _sound_distance(hangul: Term, latin: Term, _percent: Term) -> Iterator[Compound]:
    from kemts.relations.sounds.matching import percent_apart

    if not isinstance(hangul, str) or not isinstance(latin, str):
        raise TypeError("sound_distance/3 needs two atoms")
    yield Compound("sound_distance", (hangul, latin, percent_apart(hangul, latin)))
