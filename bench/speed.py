"""Korean to English beside Apertium: throughput, cold start, two processes, memory and linearity.

./run python bench/speed.py DATA [MEASURE ...] [--sentences 2000] [--corpus 20000]

DATA holds ko-en/*.tsv (Korean, tab, English). Apertium is Debian's apertium-eng-spa; without it
only our own figures are printed. Each figure comes from a whole `kemts` process, start-up included,
after Python's bytecode is written and one run has filled the cache of compiled forms. CPU time is
user plus system time, with that of all the process's children. Wall times need an idle machine, so
the load is printed with them.

throughput  The first --sentences distinct pairs, FLORES first and then news: the longest sentences.
            We translate the Korean and Apertium the English, in turn, and the best of three counts.
start       One sentence from a new process, and `--help`: the medians of 11 runs, taken in turn.
jobs        --corpus lines with `--jobs 1` and `--jobs 2`, and whether the bytes are the same. The
            lines are all the distinct sentences, shuffled, and shuffled again when they run out.
size        Peak resident memory and CPU time for a tenth of those lines and for all of them.
length      CPU time a word, for the same clauses joined into ever longer sentences. The time of a
            run with one sentence is taken off.
"""

from __future__ import annotations

import argparse
import compileall
import hashlib
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, count, islice
from pathlib import Path

KEMTS = (sys.executable, "-m", "kemts")
PACKAGES = [Path(__file__).resolve().parents[1] / name for name in ("kemts", "dprolog")]
LINES = (*KEMTS, "translate", "--lines")
APERTIUM = ("apertium", "eng-spa")
SENTENCE = ("우리가 어려운 문제를 풀었다.", "We solved a difficult problem.")
CLAUSES = 1024
PAST = ("했다.", "었다.", "았다.", "였다.")


@dataclass(frozen=True)
class Run:
    wall: float
    processor: float
    megabytes: float
    digest: str


def run(command: Sequence[str], lines: Iterable[str] = ()) -> Run:
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as result:
        given.writelines(f"{line}\n".encode() for line in lines)
        given.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=given, stdout=result, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"{' '.join(command)} ended with status {process.returncode}")
        result.seek(0)
        digest = hashlib.file_digest(result, "sha256").hexdigest()
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return Run(wall, usage.ru_utime + usage.ru_stime, peak, digest)


@cache
def has_apertium() -> bool:
    if not shutil.which(APERTIUM[0]):
        return False
    pairs = subprocess.run([APERTIUM[0], "-l"], capture_output=True, text=True, check=False)
    return APERTIUM[1] in pairs.stdout.split()


def load() -> str:
    return f"load {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores"


class Benchmark:
    def __init__(self, files: Iterable[Path], sentences: int, corpus: int) -> None:
        ordered = sorted(files, key=lambda f: ("flores" not in f.name, "news" not in f.name, f))
        rows = (line.split("\t") for f in ordered for line in f.read_text("utf-8").splitlines())
        by_korean = {row[0]: row[1] for row in rows if len(row) > 1}
        self.pairs = [(ko, en) for en, ko in {en: ko for ko, en in by_korean.items()}.items()]
        self.sentences, self.corpus = sentences, corpus
        self._runs: dict[tuple[int, int], Run] = {}

    def throughput(self) -> None:
        korean, english = zip(*self.pairs[: self.sentences], strict=True)
        ours, theirs = [], []
        for _ in range(3):
            ours.append(len(korean) / run(LINES, korean).processor)
            theirs += [len(english) / run(APERTIUM, english).processor] if has_apertium() else []
        words = sum(len(sentence.split()) for sentence in korean) / len(korean)
        print(f"throughput\t{len(korean)} sentences of {words:.1f} words\t{load()}")
        print(f"\tkemts\t{max(ours):.0f} a CPU-second")
        if theirs:
            print(f"\tapertium\t{max(theirs):.0f} a CPU-second")
            print(f"\tratio\t{max(ours) / max(theirs):.2f}\ttarget 0.33 or more")

    def start(self) -> None:
        commands = {"kemts": ((*KEMTS, "translate"), SENTENCE[:1]), "--help": ((*KEMTS, "-h"), ())}
        if has_apertium():
            commands["apertium"] = (APERTIUM, SENTENCE[1:])
        rounds = [{name: run(*each) for name, each in commands.items()} for _ in range(11)]
        print(f"start\tone sentence\t{load()}")
        wall = {name: statistics.median(r[name].wall for r in rounds) for name in commands}
        for name in commands:
            processor = statistics.median(r[name].processor for r in rounds)
            print(f"\t{name}\t{wall[name]:.2f} s\t{processor:.2f} s of CPU")
        if has_apertium():
            print(f"\tratio\t{wall['kemts'] / wall['apertium']:.1f}\ttarget 3 or less")

    def jobs(self) -> None:
        one, two = (self._corpus_run(self.corpus, jobs) for jobs in (1, 2))
        print(f"jobs\t{self.corpus} lines\t{load()}")
        for jobs, each in enumerate((one, two), 1):
            print(f"\t--jobs {jobs}\t{each.wall:.1f} s\t{each.processor:.1f} s of CPU")
        print(f"\tspeed-up\t{one.wall / two.wall:.2f}\ttarget 1.7 or more")
        print(f"\tat most\t{2 * one.processor / two.processor:.2f}\tby CPU time, on two free cores")
        print(f"\toutput\t{'the same' if one.digest == two.digest else 'DIFFERENT'}")

    def size(self) -> None:
        print("size\ttarget under 300 MB, and the same at ten times the input")
        for lines in (self.corpus // 10, self.corpus):
            each = self._corpus_run(lines, 1)
            cost = 1000 * each.processor / lines
            print(f"\t{lines} lines\t{each.megabytes:.0f} MB\t{cost:.1f} ms of CPU a line")

    def length(self) -> None:
        plain = (ko for ko, _ in self.pairs if ko.endswith(PAST) and ko.count(".") == 1)
        stems = [ko.removesuffix("다.") for ko in plain if len(ko.split()) <= 10][:CLAUSES]
        words = sum(len(stem.split()) for stem in stems)
        overhead = run(LINES, SENTENCE[:1]).processor
        print(f"length\t{len(stems)} clauses")
        for size in (1, 2, 4, 8, 16, 32, 128):
            lines = ["고 ".join(stems[at : at + size]) + "다." for at in range(0, len(stems), size)]
            cost = 1000 * (run(LINES, lines).processor - overhead) / words
            print(f"\t{words / len(lines):.0f} words a sentence\t{cost:.2f} ms of CPU a word")

    def _corpus_run(self, lines: int, jobs: int) -> Run:
        if (lines, jobs) not in self._runs:
            korean = [ko for ko, _ in self.pairs]
            rounds = (random.Random(seed).sample(korean, len(korean)) for seed in count())
            given = islice(chain.from_iterable(rounds), lines)
            self._runs[lines, jobs] = run((*LINES, "--jobs", str(jobs)), given)
        return self._runs[lines, jobs]


def main() -> None:
    measures = ["throughput", "start", "jobs", "size", "length"]
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help="all of them by default")
    parser.add_argument("--sentences", type=int, default=2000)
    parser.add_argument("--corpus", type=int, default=20_000)
    options = parser.parse_args()
    if unknown := set(options.measures) - set(measures):
        parser.error(f"no measure is called {min(unknown)}: use {', '.join(measures)}")
    if not (files := list((options.data / "ko-en").glob("*.tsv"))):
        parser.error(f"{options.data} has no ko-en/*.tsv")
    if not has_apertium():
        print("apertium-eng-spa is not installed, so nothing is compared", file=sys.stderr)
    benchmark = Benchmark(files, options.sentences, options.corpus)
    for package in PACKAGES:  # as pip does, and as PYTHONDONTWRITEBYTECODE would prevent
        compileall.compile_dir(package, quiet=2)
    run(LINES, [korean for korean, _ in benchmark.pairs[:100]])
    for name in options.measures or measures:
        getattr(benchmark, name)()
        sys.stdout.flush()


if __name__ == "__main__":
    main()
