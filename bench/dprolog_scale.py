"""DProlog beside SWI-Prolog consulting the same file of three-argument facts.

    python bench/dprolog_scale.py [--facts 1000000]

Times are CPU seconds (user and system) of a new process, and memory is its peak resident size.
The exit status is 1 if a target is missed.
"""

import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dprolog import Store

DPROLOG = [sys.executable, "-m", "dprolog", "--db"]
LOOKUPS = 5000
ROUNDS = 9


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.cpu:7.2f} s CPU {self.wall:7.2f} s wall {self.megabytes:6.0f} MB"


def arguments(number: int) -> tuple[str, str, str]:
    """One fact's arguments. A value has 1, 2 and 4 facts, whatever the size of the store."""
    return f"단어{number}", f"word{number // 2}", str(number // 4 * 7919 % 10_000_019)


def write_facts(file: Path, count: int) -> None:
    with file.open("w", encoding="utf-8") as output:
        output.write(":- encoding(utf8).\n")
        step = 7_368_787  # a prime, so this visits every number once, in a scattered order
        for place in range(count):
            output.write(f"fact({','.join(arguments(place * step % count))}).\n")


def measure(*command: str | Path) -> Cost:
    start = time.monotonic()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{command} exited with {process.returncode}")
    unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return Cost(usage.ru_utime + usage.ru_stime, time.monotonic() - start, usage.ru_maxrss / unit)


def typical(run: Callable[[], Cost]) -> Cost:
    return sorted(run() for _ in range(5))[2]


def lookup_microseconds(store: Store, count: int, position: int, chance: random.Random) -> float:
    queries = []
    for _ in range(LOOKUPS):
        pattern = ["_"] * 3
        pattern[position] = arguments(chance.randrange(count))[position]
        queries.append(f"fact({','.join(pattern)})")
    start = time.process_time()
    found = sum(len(store.query_text(query)) for query in queries)
    spent = time.process_time() - start
    if found < LOOKUPS:
        sys.exit("a lookup found nothing")
    return spent / LOOKUPS * 1e6


def compare_lookups(folder: Path, count: int) -> list[float]:
    """Time random keys in the two stores by turns, so that both meet the same noise."""
    chance, ratios = random.Random(1), []
    with Store(folder / "small") as small, Store(folder / "large") as large:
        for position in range(3):
            rounds = [
                (
                    lookup_microseconds(small, count // 10, position, chance),
                    lookup_microseconds(large, count, position, chance),
                )
                for _ in range(ROUNDS)
            ]
            few, many = map(statistics.median, zip(*rounds, strict=True))
            print(f"lookup on argument {position + 1}: {many:.1f} µs; {few:.1f} µs at a tenth")
            ratios.append(many / few)
    return ratios


def main() -> int:
    parser = argparse.ArgumentParser(description="Compare DProlog with consulting.")
    parser.add_argument("--facts", type=int, default=1_000_000)
    count = parser.parse_args().facts
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_facts(folder / "large.pl", count)
        write_facts(folder / "small.pl", count // 10)
        goal = f"fact(_,{arguments(count // 2)[1]},_)"
        consult = measure("swipl", "-g", goal, "-t", "halt", folder / "large.pl")
        print(f"consult and answer  {consult}")
        load = measure(*DPROLOG, folder / "large", "import", folder / "large.pl")
        print(f"import              {load}")
        measure(*DPROLOG, folder / "small", "import", folder / "small.pl")
        query = typical(partial(measure, *DPROLOG, folder / "large", "query", goal))
        print(f"dprolog query       {query}")
        piped = typical(
            partial(measure, *DPROLOG, folder / "large", "prolog", "-g", f"ext({goal})")
        )
        print(f"dprolog prolog      {piped} (the larger of its two processes)")
        sizes = [(folder / name).stat().st_size / 1e6 for name in ("large.pl", "large/data.mdb")]
        print("text {:.0f} MB, store {:.0f} MB".format(*sizes))
        lookups = compare_lookups(folder, count)
    targets = [
        ("import time / consult", load.cpu / consult.cpu, 2),
        ("first answer time / consult", query.cpu / consult.cpu, 1 / 20),
        ("first answer through ext/1 / consult", piped.cpu / consult.cpu, 1 / 20),
        ("first answer memory / consult", query.megabytes / consult.megabytes, 1 / 4),
        ("worst lookup / at a tenth", max(lookups), 1.5),
    ]
    for name, ratio, limit in targets:
        print(f"{name:38} {ratio:6.3f}  at most {limit:<5} {'ok' if ratio <= limit else 'MISSED'}")
    return int(any(ratio > limit for _, ratio, limit in targets))


if __name__ == "__main__":
    sys.exit(main())
