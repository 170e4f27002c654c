"""How many foreign names and loanwords that are in no entry come out in their English spelling.

./run python bench/loanwords.py [--show] [--all] [LIST]

It takes the list's first 200 words that the lexicon lacks, or with --all every word: a guess does
not look its word up. Tune on data/loanwords-tune.tsv only.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
from pathlib import Path

from dprolog.terms import write_term
from kemts.dictionary import open_shipped

SAMPLE = 200


def guesses(words: list[str]) -> list[str]:
    goal = (
        f"forall(member(W, {write_term(list(words))}), "
        "(unknown_words:guess_english(W, none, E, _, _), writeln(E)))"
    )
    command = [sys.executable, "-m", "kemts", "debug", "-g", goal]
    return subprocess.check_output(command, encoding="utf-8").splitlines()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = Path(__file__).parent / "data" / "loanwords.tsv"
    parser.add_argument("list", nargs="?", type=Path, default=default)
    parser.add_argument("--show", action="store_true", help="print the misses")
    parser.add_argument("--all", action="store_true", help="also guess the words with an entry")
    args = parser.parse_args()
    lines = args.list.read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    if not args.all:
        with open_shipped() as store:
            rows = [row for row in rows if not store.query_text(f"entry({row[0]},_,_,_,_)")]
        del rows[SAMPLE:]
    pairs = list(zip(rows, guesses([row[0] for row in rows]), strict=True))
    misses = [(*row, guess) for row, guess in pairs if guess.lower() != row[1].lower()]
    if args.show:
        print(*("\t".join(miss) for miss in misses), sep="\n")
    print(f"words\t{len(rows)}")
    print(f"spelled right %\t{100 - 100 * len(misses) / len(rows):.1f}")
    print(f"capitals too %\t{100 * sum(guess == row[1] for row, guess in pairs) / len(rows):.1f}")


if __name__ == "__main__":
    main()
