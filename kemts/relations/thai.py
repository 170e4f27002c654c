"""What the Thai grammar asks of pythainlp and of the pronouncing dictionary.

Only the data that those packages ship is read: nothing is downloaded, and nothing is written.
"""

from __future__ import annotations

import math
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Compound, Term
from dprolog.terms.canonical import atom

_LONGEST_WORD = 24  # in character clusters
_SENSE = re.compile(r"en_th\(('(?:[^'\\]|\\.|'')*'|[^,]*),\w+,\[([^]]*)\]")
_WORD = re.compile("[ก-๛][ก-๛. ]*[ก-๛.]|[ก-๛]")
_RUN = re.compile(r"([ก-๛][ก-๛. ]*)|[^\Wก-๛]+(?:[.,:'&-][^\Wก-๛]+)*|.", re.DOTALL)


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    vocabulary = _Vocabulary(store)
    return {
        ("thai_words", 3): vocabulary.segmented,
        ("english_for", 2): vocabulary.english_for,
        ("thai_frequency", 2): _frequency,
        ("thai_loanword", 2): _loanword,
        ("pronunciation", 2): _pronunciation,
    }


class _Vocabulary:
    """The lexicon read from its Thai side. It is made when first asked for."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._version = ""
        self._headwords: dict[str, dict[str, None]] = {}
        self._words: set[str] = set()

    def english_for(self, thai: Term, _english: Term) -> Iterator[str]:
        """The headwords that have this word among their translations."""
        self._refresh()
        for headword in self._headwords.get(_atom(thai), ()):
            yield f"english_for({atom(_atom(thai))},{headword})"

    def segmented(self, text: Term, names: Term, _words: Term) -> Iterator[Compound]:
        """The words of a text, by maximal matching on the lexicon and on `names`."""
        if not isinstance(names, list):
            raise TypeError("thai_words/3 needs a list of names")
        self._refresh()
        added = frozenset(map(_atom, names))
        words: list[Term] = []
        for run in _RUN.finditer(_atom(text)):
            words += self._cheapest(run[0], added) if run[1] else [run[0]]
        yield Compound("thai_words", (text, names, words))

    def _cheapest(self, run: str, names: frozenset[str]) -> list[str]:
        """The fewest words, cut between pythainlp's character clusters.

        A word that only the corpus has costs more than two of the lexicon's, so that a compound is
        read by its parts. Of two ways with as many words, the one with commoner words wins.
        """
        from pythainlp.tokenize.tcc_p import tcc_pos

        cuts, counts = sorted({0, len(run), *tcc_pos(run)}), _frequencies()
        best: dict[int, tuple[float, int, bool]] = {0: (0, 0, True)}
        for place, end in enumerate(cuts[1:], 1):
            ways = []
            for start in cuts[max(0, place - _LONGEST_WORD) : place]:
                word = run[start:end]
                rarity = 0.1 / math.log(counts.get(word, 0) + 3)
                if word in self._words or word in names or word == " ":
                    ways.append((best[start][0] + 1 + rarity, start, True))
                elif len(word) > 2 and word in counts:
                    ways.append((best[start][0] + 2.4 + rarity, start, True))
                elif start == cuts[place - 1]:
                    ways.append((best[start][0] + 3, start, False))
            best[end] = min(ways)
        words: list[str] = []
        end, was_known = len(run), True
        while end:
            _, start, known = best[end]
            words.append(run[start:end] + ("" if known or was_known else words.pop()))
            end, was_known = start, known
        return words[::-1]

    def _refresh(self) -> None:
        if self._version == (version := self._store.version):
            return
        os.environ.setdefault("PYTHAINLP_READ_ONLY", "1")  # or it makes a folder in the user's home
        headwords: dict[str, dict[str, None]] = defaultdict(dict)
        words = {"ๆ"}
        with self._store.stream("en_th/5") as senses:
            for sense in filter(None, map(_SENSE.match, senses)):
                for translation in sense[2].split(","):
                    pieces = _WORD.findall(translation)
                    words.update(pieces)
                    if pieces:
                        headwords[pieces[0]][sense[1]] = None
        for table in ("thai_function_word(_,_,_)", "thai_group(_,_)"):
            words.update(_WORD.findall(",".join(self._store.query_text(table))))
        self._headwords, self._words, self._version = dict(headwords), words, version


def _frequency(thai: Term, _count: Term) -> Iterator[Compound]:
    yield Compound("thai_frequency", (thai, _frequencies().get(_atom(thai), 0)))


def _loanword(english: Term, _thai: Term) -> Iterator[Compound]:
    if thai := _loanwords().get(_atom(english)):
        yield Compound("thai_loanword", (english, thai))


def _pronunciation(word: Term, _phones: Term) -> Iterator[Compound]:
    text, key = _pronouncing_dictionary(), f"\n{_atom(word)} "
    if (start := text.find(key)) >= 0:
        phones = text[start + len(key) : text.index("\n", start + 1)].split()
        yield Compound("pronunciation", (word, list(phones)))


@cache
def _frequencies() -> dict[str, int]:
    return {word: int(count) for word, count in _table("tnc_freq.txt")}


@cache
def _loanwords() -> dict[str, str]:
    """Where there are several spellings, one that is marked as standard."""
    rows = [row for row in _table("th_en_transliteration_v1.4.tsv") if len(row) == 3]
    rows.sort(key=lambda row: (row[2] == "True", row[2] != "False"))
    return {english.lower(): thai for thai, english, _ in rows if _WORD.fullmatch(thai)}


@cache
def _pronouncing_dictionary() -> str:
    import pocketsphinx

    path = Path(pocketsphinx.get_model_path("en-us/cmudict-en-us.dict"))
    return f"\n{path.read_text(encoding='utf-8')}\n"


def _table(name: str) -> Iterator[list[str]]:
    package = find_spec("pythainlp")
    if not package or not package.origin:
        raise ModuleNotFoundError("Thai needs pythainlp: pip install pythainlp")
    text = (Path(package.origin).parent / "corpus" / name).read_text(encoding="utf-8-sig")
    return (line.split("\t") for line in text.splitlines() if "\t" in line)


def _atom(term: Term) -> str:
    if not isinstance(term, str):
        raise TypeError("the Thai relations need an atom first")
    return term
