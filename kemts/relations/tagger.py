"""tagged/2: mecab-ko's analysis of a sentence, which votes among the grammar's readings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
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
    for line in _tagger().parse(text).split("\n")[:-2] if spans else ():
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


@lru_cache(maxsize=1 << 15)
def _token(line: str) -> tuple[str, str]:
    surface, _, features = line.partition("\t")
    tag, *others = features.split(",")
    pairs = [[surface, tag]]
    if len(others) >= 7 and others[3] in ("Inflect", "Preanalysis"):
        spelled = _BARE_VOWEL.sub(lambda m: "었" if m[1] else "어", others[6].translate(_CODAS))
        pairs = [part.split("/")[:2] for part in spelled.split("+")]
    return surface, ",".join(
        f"'{pair[0]}'-'{_SEJONG.get(pair[1], pair[1])}'"
        for pair in pairs
        if len(pair) == 2 and _FORM.fullmatch(pair[0])
    )


@cache
def _tagger() -> Any:
    import mecab_ko

    return mecab_ko.Tagger()
