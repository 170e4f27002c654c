"""A store, the dprolog command on it, and generated terms."""

import math
import os
import random
import struct
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pytest

from dprolog import Store
from dprolog.cli import main
from dprolog.terms import Compound, Rational, String, Term
from dprolog.terms.model import INFIX, PREFIX

OPERATORS = sorted(INFIX | PREFIX)
ATOMS = [
    *OPERATORS,
    *["a", "obj", "aB_1", "우리", "ㄴ다", "漢字", "น้ำ", "café", "Éa", "A", "_", "", " ", "a b"],
    *["[]", "{}", "!", ".", "..", "/*", "+/*", "%", "#", "#a", "it's", "\\", "\n", "\t", "\x1f"],
    *["12", "-3", "007", "1.5", "→", "“", "😀", "\x00", "\u2028", "end_of_file", "e", "r2", "x1"],
]


def random_text(chance: random.Random) -> str:
    ranges = [(0, 0x7F), (0x20, 0x7E), (0x80, 0x33FF), (0xAC00, 0xD7A3), (0x1F300, 0x1F6FF)]
    return "".join(chr(chance.randint(*chance.choice(ranges))) for _ in range(chance.randrange(5)))


def random_constant(chance: random.Random) -> Term:
    double = struct.unpack("d", chance.randbytes(8))[0]
    return chance.choice(
        [
            chance.choice(ATOMS),
            chance.choice(ATOMS),
            chance.choice(ATOMS),
            random_text(chance),
            String(random_text(chance)),
            chance.randint(-3, 3),
            chance.randint(-(10**40), 10**40),
            chance.choice([0.0, -0.0, 1.0, -2.5, 1e22, 1e-7, math.inf, -math.inf]),
            double if math.isfinite(double) else Rational(-1, 3),
            chance.choice([[], Rational(2, 7), Rational(-1, 3)]),
        ]
    )


def random_term(chance: random.Random, depth: int) -> Term:
    kind = chance.randrange(8) if depth else 0
    if kind < 2:
        return random_constant(chance)
    args = [random_term(chance, depth - 1) for _ in range(chance.choice([1, 1, 2, 2, 2, 3]))]
    if kind == 2:
        return args
    if kind == 3 and len(args) == 2 and not isinstance(args[1], list):
        return Compound("[|]", args)
    name = chance.choice(ATOMS if kind < 5 else [*OPERATORS, *"--+$,", "{}"])
    return Compound("f" if name == "." else name, args)  # '.'/2 is SWI-Prolog's dict access


@pytest.fixture(scope="session")
def generated() -> list[Term]:
    chance = random.Random(5)
    count = int(os.environ.get("DPROLOG_TEST_TERMS", "2500"))
    return [random_term(chance, chance.randrange(5)) for _ in range(count)]


@pytest.fixture
def store(tmp_path: Path) -> Iterator[Store]:
    with Store(tmp_path / "db") as opened:
        yield opened


class Command:
    """The dprolog command on one store."""

    def __init__(self, db: Path, capsys: pytest.CaptureFixture[str]) -> None:
        self.db = db
        self.line = [sys.executable, "-m", "dprolog", "--db", str(db)]
        self._capsys = capsys

    def __call__(self, *arguments: object) -> tuple[int, str, str]:
        """Run it in this process, which is much quicker."""
        status = main(["--db", str(self.db), *map(str, arguments)])
        return status, *self._capsys.readouterr()

    def process(self, *arguments: object, **options) -> tuple[int, str, str]:
        options.setdefault("input", "")
        done = subprocess.run(
            [*self.line, *map(str, arguments)],
            capture_output=True,
            encoding="utf-8",
            timeout=120,
            **options,
        )
        return done.returncode, done.stdout, done.stderr


@pytest.fixture
def dprolog(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> Command:
    return Command(tmp_path / "db", capsys)
