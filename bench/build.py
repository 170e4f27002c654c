"""Times the building of the dictionary and the grammar, and a start with both built.

./run python bench/build.py
"""

from __future__ import annotations

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from kemts import paths
from kemts.lexicon.sources import read_sources

OPEN = ["-c", "from kemts.dictionary import open_shipped; open_shipped()"]
TRANSLATE = ["-m", "kemts", "translate", "-t", "우리가 문제를 풀었다."]


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def report(step: str, arguments: list[str]) -> None:
    start, used = time.perf_counter(), processor_seconds()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    print(f"{step}\t{time.perf_counter() - start:.2f} s\t{processor_seconds() - used:.2f} s of CPU")


def touch_up(path: Path) -> None:
    with path.open("a", encoding="utf-8") as file:
        file.write("# changed\n")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(paths.dictionaries(), Path(scratch, "dictionaries")))
        os.environ["KEMTS_DICTIONARIES"] = str(folder)
        os.environ["KEMTS_CACHE"] = str(Path(scratch, "cache"))
        os.environ["KEMTS_HOME"] = str(Path(scratch, "home"))
        print(f"senses\t{sum(len(list(s.lines([]))) for s in read_sources(folder) if s.group)}")
        report("build the dictionary", OPEN)
        report("open it", OPEN)
        touch_up(folder / "en" / "irregular_verbs.tsv")
        report("rebuild after a change to a grammar table", OPEN)
        touch_up(min((folder / "ko-en" / "words").glob("*.tsv")))
        report("rebuild after a change to a file of words", OPEN)
        report("compile the grammar and translate a sentence", TRANSLATE)
        report("translate a sentence", TRANSLATE)


if __name__ == "__main__":
    main()
