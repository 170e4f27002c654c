"""English words by consonant skeleton, built into the cache on first use.

The words are those of the CMU pronouncing dictionary (in pocketsphinx) and the commonest of
wordfreq, which also gives their frequencies. Neither has capitals; lemminflect's list has some.

A word's kind is p (a listed proper name), n (a name, it seems), c (a common word), b (both a
common word and a name), or f (a form that Korean does not borrow, such as "picked" or "shortly").
"""

from __future__ import annotations

import gzip
import math
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import closing
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from kemts import cache as builds
from kemts.progress import tracked
from kemts.relations.sounds import shapes

SPELLED_WORDS = 150_000
RAREST = 1e-8
COMMONEST = 45  # the rarity below which a word that lemminflect lacks is a grammatical one
FOREIGN_READING = 14  # what a word's rarity gains where only another language's reading fits
# Three consonants that can begin no word are initials.
_WORD = re.compile(r"(?!(?![sz]|[ckpt]h|mc|[bgkp]r)[^aeiouy']{3})(?:[od]')?[a-z]{3,}")
_COMMON_SUFFIX = re.compile(r"..(?:tion|sion|ment|ity|ism|ness|ology|ive|ical|able|ium|[ae]nce)s?$")


def bucket(skeleton: str) -> str:
    """A line a word, commonest first: word, rarity, kind and its `columns`."""
    row = _database().execute("SELECT words FROM sounds WHERE skeleton = ?", (skeleton,)).fetchone()
    return str(row[0]) if row else ""


def columns(sounds: list[str], spellings: list[str]) -> str:
    """Shapes of one skeleton, slot by slot: `-a-v/-o` is a slot heard as a or v and spelled o."""
    heard, read = ([shapes.slots(shape) for shape in each] for each in (sounds, spellings))
    return " ".join(
        f"{_column(heard, place)}/{_column(read, place)}"
        for place in range(len((heard or read)[0]))
    )


def _column(forms: list[list[str]], place: int) -> str:
    if len(forms) == 1:
        return "-" + forms[0][place]
    return "".join({"-" + form[place]: None for form in forms})


@cache
def _database() -> sqlite3.Connection:
    sources = [Path(__file__).read_bytes(), Path(shapes.__file__).read_bytes()]
    key = builds.fingerprint([*sources, *map(version, ("pocketsphinx", "wordfreq", "lemminflect"))])
    path = builds.built("sounds", key, _build) / "sounds.db"
    return sqlite3.connect(
        f"{path.absolute().as_uri()}?immutable=1", uri=True, check_same_thread=False
    )


def _build(folder: Path) -> None:
    import wordfreq

    frequency = wordfreq.get_frequency_dict("en")
    abroad = wordfreq.get_frequency_dict("de")
    listed = _listed_kinds()
    spoken: dict[str, list[str]] = defaultdict(list)
    for word, shape in _pronunciations():
        spoken[word].append(shape)
    written = filter(_WORD.fullmatch, wordfreq.top_n_list("en", SPELLED_WORDS))
    words = sorted({*spoken, *written}, key=lambda word: (-frequency.get(word, 0), word))
    buckets: dict[str, list[tuple[int, str]]] = defaultdict(list)
    for word in tracked(words, "Indexing English by sound", len(words)):
        rarity = round(-10 * math.log10(max(frequency.get(word, 0), RAREST)))
        kind = _kind(listed.get(word, ""), _is_common_word(word, frequency, abroad), rarity)
        found: dict[str, tuple[list[str], list[str]]] = {}
        readings = shapes.of_spelling(word)
        for source, forms in enumerate((spoken.get(word, ()), readings)):
            for shape in forms:
                found.setdefault(shapes.skeleton(shape), ([], []))[source].append(shape)
        plain = shapes.skeleton(readings[0])
        for skeleton, (sounds, spellings) in found.items():
            own = rarity if sounds or skeleton == plain else max(rarity, 50) + FOREIGN_READING
            buckets[skeleton].append((own, f"{word}\t{own}\t{kind}\t{columns(sounds, spellings)}"))
    with closing(sqlite3.connect(folder / "sounds.db")) as database, database:
        database.execute("CREATE TABLE sounds (skeleton TEXT PRIMARY KEY, words TEXT)")
        rows = (
            (skeleton, "\n".join(line for _, line in sorted(lines, key=lambda pair: pair[0])))
            for skeleton, lines in buckets.items()
        )
        database.executemany("INSERT INTO sounds VALUES (?, ?)", rows)
    wordfreq.get_frequency_dict.cache_clear()
    wordfreq.get_frequency_list.cache_clear()


def _pronunciations() -> Iterator[tuple[str, str]]:
    import pocketsphinx

    path = Path(pocketsphinx.get_model_path("en-us/cmudict-en-us.dict"))
    for line in path.read_text(encoding="utf-8").splitlines():
        entry, *phones = line.split()
        word = entry.partition("(")[0]
        if _WORD.fullmatch(word):
            yield word, shapes.of_phones(phones)


def _listed_kinds() -> dict[str, str]:
    """The kinds, of p, c and f, under which lemminflect has each word. It is slow to import."""
    spec = find_spec("lemminflect")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("lemminflect is not installed")
    kinds: dict[str, str] = defaultdict(str)
    path = Path(spec.origin).parent / "resources" / "lemma_lu.csv.gz"
    with gzip.open(path, "rt", encoding="utf-8") as file:
        for word, part, lemmas in (line.rstrip("\n").split(",", 2) for line in file):
            plain = word in lemmas.split("/") and part != "adv" and not word.endswith("ed")
            kinds[word.lower()] += (
                "p" if word[0].isupper() else "c" if plain or word.endswith("ing") else "f"
            )
    return kinds


def _kind(listed: str, seems_common: bool, rarity: int) -> str:
    if "p" in listed:
        return "b" if seems_common and listed.strip("p") else "p"
    if listed:
        return "c" if "c" in listed else "f"
    if seems_common:
        return "f" if rarity < COMMONEST else "c"
    return "n"


def _is_common_word(word: str, english: Mapping[str, float], abroad: Mapping[str, float]) -> bool:
    """A name takes 's, has no plural and is the same in German."""
    own = english.get(word, 0)
    possessive = english.get(f"{word}'s", 0)
    local = own / max(abroad.get(word, 0), RAREST)
    stem = word.removesuffix("e")
    forms = (f"{word}s", f"{word}es", f"{word[:-1]}ies", f"{stem}ed", f"{stem}ing", f"{word}ly")
    inflected = sum(english.get(form, 0) for form in forms)
    if possessive > own / 80 and local < 5:
        return False
    if inflected > max(own / 25, possessive * 4) and own > 3 * RAREST:
        return local > 2 or inflected > own / (5 if possessive > own / 300 else 15)
    if _COMMON_SUFFIX.search(word):
        return possessive <= own / 60
    return own > 1e-6 and local > 10 and possessive < own / 300
