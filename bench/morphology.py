"""Morpheme F1 and speed of Korean morphology on a treebank.

./run python bench/morphology.py ko_gsd-ud-dev.conllu

The file is CoNLL-U with morphemes joined by + in the lemma column, as in UD Korean GSD and KAIST.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from dprolog.terms import write_term

# Each pass prints a line a sentence. Time includes the dictionary's process, behind a pipe.
DRIVER = """
:- encoding(utf8).
run(Options) :-
    korean_morphology:morphology("가", Options, _),
    timed(Options, First, All),
    timed(Options, Second, _),
    format("[~f, ~f]~n", [First, Second]),
    forall(member(Words, All), print_forms(Words)).
timed(Options, Seconds, All) :-
    get_time(Start),
    findall(Words, (sentence(Text), korean_morphology:morphology(Text, Options, Words)), All),
    get_time(End),
    Seconds is End - Start.
print_forms(Words) :-
    forall((member(word(_, _, [reading(_, Best)|_]), Words), member(morpheme(F, _, _, _), Best)),
           format("~w ", [F])),
    nl.
"""
CODAS = str.maketrans("\u11ab\u11af\u11b7\u11b8\u11bb", "ㄴㄹㅁㅂㅆ")
ALLOMORPHS = {
    **{"가": "이", "를": "ㄹ", "을": "ㄹ", "은": "ㄴ", "는": "ㄴ", "와": "과", "음": "ㅁ"},
    **{"았": "었", "였": "었", "ㅆ": "었", "아라": "어라", "습니다": "ㅂ니다", "습니까": "ㅂ니까"},
    **{vowel + rest: "어" + rest for vowel in "아여" for rest in ("", "서", "야", "도", "요")},
    **{"는" + rest: "ㄴ" + rest for rest in ("다", "다고", "다는")},
}


def bag(morphemes: Iterable[str]) -> Counter[str]:
    """The Hangul morphemes, with one spelling for each set of variants."""
    forms = (unicodedata.normalize("NFC", each).translate(CODAS) for each in morphemes)
    short = (form.removeprefix("으") or form for form in forms)
    return Counter(ALLOMORPHS.get(f, f) for f in short if re.fullmatch("[ㄱ-ㅣ가-힣]+", f))


def sentences(path: Path) -> Iterator[tuple[str, Counter[str]]]:
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        if rows := [line.split("\t") for line in block.splitlines() if line[:1].isdigit()]:
            text = "".join(row[1] + ("" if "SpaceAfter=No" in row[9] else " ") for row in rows)
            yield text.strip(), bag(each for row in rows for each in row[2].split("+"))


def analyse(texts: Iterable[str], options: str) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        driver = Path(folder, "driver.pl")
        facts = "".join(f"sentence({write_term(text)}).\n" for text in texts)
        driver.write_text(DRIVER + facts, encoding="utf-8")
        command = [sys.executable, "-m", "kemts", "debug", str(driver), "-g", f"run({options})"]
        return subprocess.check_output(command, encoding="utf-8").splitlines()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path)
    texts, gold = zip(*sentences(parser.parse_args().treebank), strict=True)
    words = sum(len(text.split()) for text in texts)
    for name, options in (("with the tagger", "[]"), ("without it", "[tagger(false)]")):
        times, *lines = analyse(texts, options)
        ours = [bag(line.split()) for line in lines]
        hits = sum((a & b).total() for a, b in zip(gold, ours, strict=True))
        print(f"F1 {name}\t{200 * hits / sum(each.total() for each in (*gold, *ours)):.1f}")
        for cache, seconds in zip(("first", "second"), json.loads(times), strict=True):
            print(f"ms per 15 words {name}, {cache} pass\t{15_000 * seconds / words:.2f}")


if __name__ == "__main__":
    main()
