"""Whether a word is English: by the CMU dictionary, by its frequency, or by its affixes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Set
from functools import cache
from pathlib import Path
from string import ascii_lowercase

_PREFIXES = (
    "anti auto bi bio co counter cross cyber de dis eco electro extra fore geo hemi hydro hyper "
    "hypo im immuno in inter intra macro mega micro mid mis mono multi nano neo neuro non out over "
    "para photo poly post pre pro pseudo psycho radio re semi sub super tele thermo trans tri "
    "ultra un under up"
)
# A suffix, and what it may have replaced.
_SUFFIXES = (
    "s: es: ies:y ed: ed:e ied:y ing: ing:e er: er:e ier:y or: or:e ly: ily:y ly:le ally: ness: "
    "iness:y less: ful: ish: ish:e like: ship: hood: dom: ment: able: able:e ability:able ity: "
    "ity:e ism: ism:e ist: ist:e ist:ism ist:y istic:ist ic:y al: ical:y ize: ize:e ize:y "
    "ization:ize ize:ization ion: ion:e ate:ation ation:e ation: ive:ion ification:ify "
    "ify:ification y: y:e ward: wise: ery: ee:"
)
_RARE = 1e-8
_COMMON = 1e-5
_TYPO_RATIO = 100


def misspelled(text: str, accepted: Set[str] = frozenset()) -> list[str]:
    """The words that are not English. One with a capital or a digit is a name, and passes."""
    names = re.sub(r"\S*[A-ZÀ-Þ\d]\S*", " ", text)
    return [
        word
        for whole in re.findall(r"[^\W\d_]+(?:['-][^\W\d_]+)*", names)
        if whole not in accepted and not _is_listed(whole)
        for word in whole.removesuffix("'s").split("-")
        if word not in accepted and word not in _PREFIXES.split() and not is_word(word)
    ]


def is_adverb(word: str) -> bool:
    """Only the plain cases: suddenly, but not apply, which has the past tense applied."""
    if word in ("never", "also", "always", "just"):
        return True
    return word.endswith("ly") and word != "fly" and f"{word[:-1]}ied" not in _frequencies()


@cache
def is_word(word: str) -> bool:
    word = "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))
    if _is_listed(word):
        return True
    # Common misspellings are in the frequency lists too, beside a far commoner neighbour.
    frequency = _frequencies().get(word, 0)
    rival = max(_frequencies().get(other, 0) for other in _neighbours(word))
    if frequency >= _RARE:
        return rival < _TYPO_RATIO * frequency or (_is_derived(word, 1) and rival < _COMMON)
    return _is_derived(word, 3) or _is_compound(word)


def _is_listed(word: str) -> bool:
    return word in _pronounced()


def _is_derived(word: str, depth: int) -> bool:
    stems = [word.removeprefix(p) for p in _PREFIXES.split() if word.startswith(p)]
    for suffix, replaced in (pair.split(":") for pair in _SUFFIXES.split()):
        if word.endswith(suffix):
            stems.append(word.removesuffix(suffix) + replaced)
    return any(
        len(stem) > 3 and (_is_common(stem) or (depth > 1 and _is_derived(stem, depth - 1)))
        for stem in stems
    )


def _is_compound(word: str) -> bool:
    halves = ((word[:at], word[at:]) for at in range(3, len(word) - 2))
    return any(all(_is_common(half, 3e-6) for half in pair) for pair in halves)


def _is_common(word: str, least: float = 1e-7) -> bool:
    return _is_listed(word) and _frequencies().get(word, 0) >= least


def _neighbours(word: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        front, back = word[:at], word[at:]
        yield front + back[1:] if back else ""
        yield front + back[1:2] + back[:1] + back[2:]
        for letter in ascii_lowercase:
            yield front + letter + back
            yield front + letter + back[1:]


@cache
def _pronounced() -> frozenset[str]:
    import pocketsphinx

    path = Path(pocketsphinx.get_model_path("en-us/cmudict-en-us.dict"))
    lines = path.read_text(encoding="utf-8").splitlines()
    return frozenset(line.partition(" ")[0] for line in lines)


@cache
def _frequencies() -> dict[str, float]:
    import wordfreq

    frequencies: dict[str, float] = wordfreq.get_frequency_dict("en")
    return frequencies
