"""Alignment's accuracy and growth, a sample of mined terms, and the time for 5,000 pairs.

./run python bench/mirac.py DATA align     strict F1, on DATA/align and on harder documents
./run python bench/mirac.py DATA growth    time and memory as the documents double
./run python bench/mirac.py DATA terms     100 random terms, for a reader to judge
./run python bench/mirac.py DATA speed     5,000 pairs aligned, mined and checked
./run python bench/mirac.py DATA level     the memory of check and of Thai, at ten times the input

DATA holds ko-en/SET.tsv and en-th/SET.tsv (source, tab, target), and align/PAIR/ with two
documents and their beads.tsv.
"""

from __future__ import annotations

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

Row = list[str]
Bead = tuple[tuple[int, ...], tuple[int, ...]]

KEMTS = [sys.executable, "-m", "kemts"]
SEED = 2026
HARDER = ("ko-en/tune-school", "ko-en/check-flores", "ko-en/check-tatoeba", "en-th/check-flores")
PROSE = ("tune-news", "tune-school", "tune-flores", "tune-tatoeba")


def table(path: Path) -> list[Row]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").split("\n") if line]


def json_lines(*arguments: object) -> list[dict]:
    output = subprocess.check_output([*KEMTS, *map(str, arguments), "--json"], encoding="utf-8")
    return [json.loads(line) for line in output.split("\n") if line]


def measured(*arguments: object) -> tuple[float, float, int]:
    """Seconds, CPU seconds with the workers', and the largest process in MB. Progress shows."""
    start = time.monotonic()
    process = subprocess.Popen([*KEMTS, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"kemts {arguments[0]} failed")
    megabytes = usage.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
    return time.monotonic() - start, usage.ru_utime + usage.ru_stime, megabytes


def written(folder: Path, sides: Sequence[Sequence[str]]) -> list[Path]:
    paths = [folder / "source.txt", folder / "target.txt"]
    for path, lines in zip(paths, sides, strict=True):
        path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
    return paths


def disturbed(rows: Sequence[Row]) -> tuple[tuple[Row, Row], set[Bead]]:
    """A fifth of the beads are dropped or joined, and each side lacks a passage of 40 lines."""
    chance, sides, beads, at = random.Random(SEED), ([], []), set(), 0
    while at < len(rows):
        shape = chance.choices([(1, 1), (1, 0), (0, 1), (1, 2), (2, 1)], [16, 1, 1, 1, 1])[0]
        if 0 <= at - len(rows) // 4 < 40 or 0 <= at - 3 * len(rows) // 4 < 40:
            shape = (1, 0) if at < len(rows) // 2 + 20 else (0, 1)
        taken, bead = rows[at : at + max(shape)], []
        for side, count in enumerate(shape):
            texts = [row[side] for row in taken]
            lines = texts if count == 2 else [" ".join(texts)] * count
            bead.append(tuple(range(len(sides[side]), len(sides[side]) + len(lines))))
            sides[side].extend(lines)
        beads.add(tuple(bead))
        at += len(taken)
    return sides, beads


def f1(documents: Sequence[Path], pair: str, gold: set[Bead]) -> float:
    source, target = pair.split("-")
    rows = json_lines("align", "--lines", "--from", source, "--to", target, *documents)
    ours = {(tuple(row["source"]), tuple(row["target"])) for row in rows}
    return 200 * len(ours & gold) / (len(ours) + len(gold))


def align(data: Path, scratch: Path) -> None:
    for folder in sorted((data / "align").iterdir()):
        documents = [folder / f"document.{code}" for code in folder.name.split("-")]
        gold = {
            tuple(tuple(int(n) for n in cell.split(",") if n) for cell in row)
            for row in table(folder / "beads.tsv")
        }
        print(f"align/{folder.name}\tF1 {f1(documents, folder.name, gold):.1f}")
    for name in HARDER:
        sides, gold = disturbed(table(data / f"{name}.tsv")[:500])
        print(f"{name}\tF1 {f1(written(scratch, sides), name[:5], gold):.1f}", flush=True)


def prose(data: Path, count: int) -> list[Row]:
    rows = [row for name in PROSE for row in table(data / "ko-en" / f"{name}.tsv")]
    return rows[:count]


def growth(data: Path, scratch: Path) -> None:
    """Passages of 20 lines are shuffled, so that every size has the same mix of texts."""
    rows = prose(data, 6400)
    starts = random.Random(SEED).sample(range(0, len(rows), 20), len(rows) // 20)
    rows = [row for start in starts for row in rows[start : start + 20]]
    for count in (800, 1600, 3200, 6400):
        documents = written(scratch, list(zip(*rows[:count], strict=True)))
        seconds, cpu, megabytes = measured("align", "--lines", *documents)
        print(f"{count} lines\t{seconds:.0f} s\tCPU {cpu:.0f} s\t{megabytes} MB", flush=True)


def terms(data: Path, _: Path) -> None:
    """A term counts with its first translation, which is the one that a glossary gets."""
    found = json_lines("terms", data / "ko-en" / "tune-news.tsv")
    every = sorted((term["term"], term["translations"][0]["text"]) for term in found)
    print(*("\t".join(term) for term in random.Random(SEED).sample(every, 100)), sep="\n")
    print(f"100 of {len(every)} terms")


def speed(data: Path, scratch: Path) -> None:
    documents = written(scratch, list(zip(*prose(data, 5000), strict=True)))
    pairs = scratch / "pairs.tsv"
    steps = {
        "align": ("align", "--lines", "--matched", *documents, "-o", pairs),
        "terms": ("terms", pairs, "-o", scratch / "terms.csv"),
        "check": ("check", "--json", pairs),
    }
    total = total_cpu = 0.0
    for name, arguments in steps.items():
        seconds, cpu, megabytes = measured(*arguments)
        total, total_cpu = total + seconds, total_cpu + cpu
        print(f"{name}\t{seconds:.0f} s\tCPU {cpu:.0f} s\t{megabytes} MB", flush=True)
    print(f"all\t{total:.0f} s\tCPU {total_cpu:.0f} s")


def level(data: Path, scratch: Path) -> None:
    """The same short sentences ten times over, so that no growth is that of a bounded cache."""
    given = scratch / "input.txt"
    runs = {
        "check": ("ko-en", 2, ("check", "--json", "--jobs", 1, given)),
        "en-th": ("en-th", 1, ("translate", "--lines", "--from", "en", "--to", "th", given)),
    }
    for name, (pair, columns, arguments) in runs.items():
        rows = table(data / pair / "tune-tatoeba.tsv")[:1000]
        for times in (1, 10):
            given.write_text("".join("\t".join(r[:columns]) + "\n" for r in rows) * times, "utf-8")
            _, cpu, megabytes = measured(*arguments)
            print(f"{name}\t{len(rows) * times} lines\tCPU {cpu:.0f} s\t{megabytes} MB", flush=True)


def main() -> None:
    measures = {measure.__name__: measure for measure in (align, growth, terms, speed, level)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("measure", choices=measures)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measures[args.measure](args.data, Path(scratch))


if __name__ == "__main__":
    main()
