"""How many sentences keep their frame through the Korean paraphrase.

./run python bench/paraphrase.py DATA [--set tune-school] [--show]

DATA holds ko-en/SET.tsv, with Korean in the first column. Each line is analysed, paraphrased from
its frame and analysed again. A line of several sentences counts only if every one is the same.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from dprolog.terms import write_term
from kemts.text.characters import normalise
from kemts.text.sentences import split_sentences

COMPARISON = Path(__file__).resolve().parents[1] / "prolog" / "meaning" / "comparison.pl"
DRIVER = r"""
run :-
    forall(sentence(Atom),
           ( atom_string(Atom, Text), outcome(Text, Outcome, Said),
             format("~w\t~w~n", [Outcome, Said]) )).
outcome(Text, Outcome, Said) :-
    kemts:translate_sentence(Text, [to(ko)], [], _, Result),
    get_dict(translation, Result, Said),
    (   \+ get_dict(warnings, Result, []) -> Outcome = failed
    ;   frame(Text, Frame), frame(Said, Again), same_frame(Frame, Again) -> Outcome = same
    ;   Outcome = different
    ).
frame(Text, Frame) :-
    catch(kemts:analysed(Text, [to(ko)], [], _, Analysis), error(_, _), fail),
    !,
    get_dict(frame, Analysis, Frame).
"""


def round_trips(sentences: Iterable[str]) -> list[list[str]]:
    """An outcome and a paraphrase for each sentence."""
    head = f":- encoding(utf8).\n:- use_module({write_term(str(COMPARISON))}).\n"
    facts = "".join(f"sentence({write_term(text)}).\n" for text in sentences)
    with tempfile.TemporaryDirectory() as folder:
        driver = Path(folder, "driver.pl")
        driver.write_text(head + DRIVER + facts, encoding="utf-8")
        command = [sys.executable, "-m", "kemts", "debug", str(driver), "-g", "run"]
        output = subprocess.check_output(command, encoding="utf-8")
    return [line.split("\t", 1) for line in output.splitlines()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--set", default="tune-school")
    parser.add_argument("--show", action="store_true", help="print every line and its paraphrase")
    options = parser.parse_args()
    path = options.data / "ko-en" / f"{options.set}.tsv"
    if not path.is_file():
        parser.error(f"{path} does not exist")
    sources = [row.split("\t")[0] for row in path.read_text(encoding="utf-8").splitlines()]
    lines = [[each.text for each in split_sentences(normalise(text))] for text in sources]
    results = iter(round_trips(text for line in lines for text in line))
    same = reworded = reworded_same = failed = 0
    for line in lines:
        own = [next(results) for _ in line]
        outcomes = {outcome for outcome, _ in own}
        source, said = " ".join(line), " ".join(text for _, text in own)
        same += outcomes == {"same"}
        failed += "failed" in outcomes
        reworded += said != source
        reworded_same += said != source and outcomes == {"same"}
        if options.show:
            print("+".join(sorted(outcomes)), source, said, sep="\t")
    print(f"same frame\t{same} of {len(lines)}\t{same / max(len(lines), 1):.1%}")
    print(f"of those reworded\t{reworded_same} of {reworded}")
    print(f"no paraphrase\t{failed}")


if __name__ == "__main__":
    main()
