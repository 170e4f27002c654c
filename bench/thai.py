"""English to Thai: chrF with and without repair, and what repair did to the sentences it changed.

./run python bench/thai.py DATA [--sets check-flores ...]

DATA holds en-th/SET.tsv (English, tab, Thai).
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Sequence
from pathlib import Path

import sacrebleu

import kemts


def chrf(ours: Sequence[str], references: Sequence[str]) -> float:
    return sacrebleu.corpus_chrf(list(ours), [list(references)]).score


def figures(path: Path) -> str:
    pairs = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    sources, references = zip(*pairs, strict=True)
    first = list(kemts.Translator(source="en", target="th", repair=False).translate_lines(sources))
    start = time.process_time()
    repaired = list(kemts.Translator(source="en", target="th").translate_lines(sources))
    speed = len(sources) / (time.process_time() - start)
    changed = [row for row in zip(first, repaired, references, strict=True) if row[0] != row[1]]
    line = (
        f"{path.stem}\tchrF {chrf(repaired, references):.1f}"
        f"\twithout repair {chrf(first, references):.1f}\t{speed:.0f} lines/s"
        f"\tchanged {len(changed)} of {len(pairs)} ({len(changed) / len(pairs):.1%})"
    )
    if changed:
        before, after, wanted = zip(*changed, strict=True)
        line += f", from {chrf(before, wanted):.2f} to {chrf(after, wanted):.2f}"
    return line


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--sets", nargs="+", default=["check-flores", "check-tatoeba"])
    args = parser.parse_args()
    for name in args.sets:
        print(figures(args.data / "en-th" / f"{name}.tsv"), flush=True)


if __name__ == "__main__":
    main()
