"""Korean to English with --verify: what repair changed, and how the confirmed sentences score.

./run python bench/repair.py DATA [--sets check-flores ...]

DATA holds ko-en/SET.tsv (Korean, tab, English). Only figures are printed.
"""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

import sacrebleu

import kemts


def chrf(ours: Sequence[str], references: Sequence[str], lines: Sequence[int]) -> str:
    if not lines:
        return "-"
    wanted = [[references[line] for line in lines]]
    return f"{sacrebleu.corpus_chrf([ours[line] for line in lines], wanted).score:.2f}"


def figures(path: Path) -> list[str]:
    pairs = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    sources, references = zip(*pairs, strict=True)
    plain, verifier = kemts.Translator(), kemts.Translator(verify=True)
    first = [plain.explain(source)["translation"] for source in sources]
    results = [verifier.explain(source) for source in sources]
    repaired = [result["translation"] for result in results]
    every = range(len(pairs))
    changed = [line for line in every if first[line] != repaired[line]]
    confirmed = [line for line in every if results[line]["confirmed"]]
    rest = [line for line in every if not results[line]["confirmed"]]

    def share(lines: Sequence[int]) -> str:
        return f"{len(lines)} of {len(pairs)} ({len(lines) / len(pairs):.1%})"

    return [
        f"chrF {chrf(repaired, references, every)}"
        f"\twithout repair {chrf(first, references, every)}",
        f"changed {share(changed)}"
        f"\tfrom {chrf(first, references, changed)} to {chrf(repaired, references, changed)}",
        f"confirmed {share(confirmed)}\tchrF {chrf(repaired, references, confirmed)}"
        f"\tthe rest {chrf(repaired, references, rest)}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--sets", nargs="+", default=["check-flores", "check-tatoeba"])
    options = parser.parse_args()
    for name in options.sets:
        path = options.data / "ko-en" / f"{name}.tsv"
        if not path.is_file():
            parser.error(f"{path} does not exist")
        for line in figures(path):
            print(f"{name}\t{line}", flush=True)


if __name__ == "__main__":
    main()
