"""tagged/2: mecab-ko's analysis of a sentence, which votes among the grammar's readings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import Any

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term

_RUN = re.compile("[가-힣]+")
_FORM = re.compile("[가-힣ㄱ-ㅣ]+")
_UNSAFE = re.compile("[\x00-\x1f\ud800-\udfff]")
_CODAS = str.maketrans(
    "\u11ab\u11af\u11b7\u11b8\u11bb\u1102\u1105\u1106\u1107", "ㄴㄹㅁㅂㅆㄴㄹㅁㅂ"
)
_BARE_VOWEL = re.compile("[ㅏㅓㅕ](ㅆ)?")
_SENTENCES_PER_TAGGER = 500
_sentences = count()
_SEJONG = {"NNBC": "NNB", "UNKNOWN": "NNP"}


def relations(_store: Store) -> dict[tuple[str, int], Computed]:
    return {("tagged", 2): _tagged}


def _tagged(text: Term, _runs: Term) -> Iterator[str]:
    """For each run of Hangul syllables, a list of token(Start, End, [Form-Tag, …]) within it."""
    if not isinstance(text, str):
        raise TypeError("tagged/2 needs the sentence as an atom")
    text = _UNSAFE.sub(" ", text)
    spans = [match.span() for match in _RUN.finditer(text)]
    runs: list[list[str]] = [[] for _ in spans]
    at = run = 0
    for line in _lines(text) if spans else ():
        surface, morphemes = _token(line)
        start = text.find(surface, at)
        if start < 0:
            continue
        at = start + len(surface)
        while run < len(spans) - 1 and spans[run][1] <= start:
            run += 1
        first, last = spans[run]
        if first <= start and at <= last:
            runs[run].append(f"token({start - first},{at - first},[{morphemes}])")
    yield f"tagged(_,[{','.join('[' + ','.join(tokens) + ']' for tokens in runs)}])"


def tagged_tokens(text: str) -> Iterator[tuple[int, str, tuple[tuple[str, str], ...]]]:
    """Each token's place and text, with the form and the tag of each of its morphemes."""
    text, at = _UNSAFE.sub(" ", text), 0
    for line in _lines(text):
        surface, morphemes = _morphemes(line)
        if (start := text.find(surface, at)) >= 0:
            at = start + len(surface)
            yield start, surface, morphemes


@lru_cache(maxsize=1 << 13)
def _token(line: str) -> tuple[str, str]:
    surface, morphemes = _morphemes.__wrapped__(line)
    return surface, ",".join(f"'{f}'-'{tag}'" for f, tag in morphemes if _FORM.fullmatch(f))


@lru_cache(maxsize=1 << 15)
def _morphemes(line: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    surface, _, features = line.partition("\t")
    tag, *others = features.split(",")
    pairs = [[surface, tag]]
    if len(others) >= 7 and others[3] in ("Inflect", "Preanalysis"):
        spelled = _BARE_VOWEL.sub(lambda m: "었" if m[1] else "어", others[6].translate(_CODAS))
        pairs = [part.split("/")[:2] for part in spelled.split("+")]
    return surface, tuple((p[0], _SEJONG.get(p[1], p[1])) for p in pairs if len(p) == 2)


def _lines(text: str) -> list[str]:
    lines: list[str] = _tagger(next(_sentences) // _SENTENCES_PER_TAGGER).parse(text).split("\n")
    return lines[:-2]


@lru_cache(maxsize=1)
def _tagger(_generation: int) -> Any:
    """A new tagger gives back the pages of its dictionary that the last one had read."""
    import mecab_ko

    return mecab_ko.Tagger()
