"""How many planted faults `kemts check` finds, how often it is wrong, and how fast it is.

./run python bench/faults.py DATA          faults found, and false alarms, on DATA/faults/PAIR.tsv
./run python bench/faults.py DATA clean    false alarms on other published translations
./run python bench/faults.py DATA repair   how many of the faults --repair mends

A line of DATA/faults/PAIR.tsv is a source, a translation, and its fault or `none`. Each pair is
checked in both directions. `clean` reads DATA/PAIR/check-*.tsv, which have the first two columns.
"""

from __future__ import annotations

import argparse
import time
from collections import defaultdict
from pathlib import Path
from statistics import mean

from kemts.formats.pairs import Pair
from kemts.mirac.checking import Checker, Report
from kemts.text.characters import normalise

Row = list[str]


def table(path: Path) -> list[Row]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").split("\n") if line]


def checked(rows: list[Row], pair: str, jobs: int, *, back: bool = False, repair: bool = False):
    step = -1 if back else 1
    checker = Checker(*pair.split("-")[::step], ignore=["consistency"], repair=repair)
    reports = checker.check_all([Pair(*row[:2][::step], "") for row in rows], jobs)
    return "-".join(checker.languages), reports


def flagged(reports: list[Report]) -> float:
    return 100 * mean(bool(report.errors) for report in reports)


def faults(data: Path, jobs: int) -> None:
    for path in sorted((data / "faults").glob("*.tsv")):
        rows = table(path)
        for back in (False, True):
            start = time.monotonic()
            name, reports = checked(rows, path.stem, jobs, back=back)
            seconds = time.monotonic() - start
            kinds = defaultdict(list)
            for row, report in zip(rows, reports, strict=True):
                kinds[row[2]].append(report)
            sound = kinds.pop("none")
            print(f"{name} false alarms %\t{flagged(sound):.1f}")
            for kind in sorted(kinds):
                print(f"{name} {kind} found %\t{flagged(kinds[kind]):.1f}")
            print(f"{name} mean found %\t{mean(map(flagged, kinds.values())):.1f}")
            side = "target" if back else "source"
            scores = {getattr(report, side): report.score for report in sound}
            spoilt = [report for each in kinds.values() for report in each]
            lower = mean(report.score < scores.get(getattr(report, side), 0) for report in spoilt)
            print(f"{name} faults scored below their original %\t{100 * lower:.1f}")
            print(f"{name} pairs a second\t{len(rows) / seconds:.0f}", flush=True)


def clean(data: Path, jobs: int) -> None:
    for path in sorted(data.glob("*/check-*.tsv")):
        name, reports = checked(table(path), path.parent.name, jobs)
        print(f"{name} {path.stem} false alarms %\t{flagged(reports):.1f}", flush=True)


def repair(data: Path, jobs: int) -> None:
    for path in sorted((data / "faults").glob("*.tsv")):
        rows = table(path)
        original = {normalise(row[0]): normalise(row[1]) for row in rows if row[2] == "none"}
        name, reports = checked([r for r in rows if r[2] != "none"], path.stem, jobs, repair=True)
        changed = [report for report in reports if report.repaired != report.target]
        exact = sum(report.repaired == original.get(report.source) for report in changed)
        print(f"{name} faults changed %\t{100 * len(changed) / len(reports):.1f}")
        print(f"{name} faults restored exactly %\t{100 * exact / len(reports):.1f}", flush=True)


def main() -> None:
    measures = {"faults": faults, "clean": clean, "repair": repair}
    formatter = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=formatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("measure", nargs="?", default="faults", choices=measures)
    parser.add_argument("-j", "--jobs", type=int, default=2)
    args = parser.parse_args()
    measures[args.measure](args.data, args.jobs)


if __name__ == "__main__":
    main()
