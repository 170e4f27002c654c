"""What CI asks of the whole project: lint, types, clean Prolog, plunit and a sound lexicon."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from kemts.grammar import UNICODE_LOCALE

ROOT = Path(__file__).resolve().parents[1]
PLUNIT_FILES = sorted((ROOT / "tests" / "prolog").rglob("*.plt"))


def passes(*command: object, **env: str) -> str:
    done = subprocess.run(
        list(map(str, command)),
        cwd=ROOT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, **env},
        check=False,
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.mark.parametrize("tool", ["ruff check", "ruff format --check", "mypy"])
def test_python_is_clean(tool):
    passes(sys.executable, "-m", *tool.split())


def test_every_prolog_file_states_its_encoding():
    files = [*(ROOT / "prolog").rglob("*.pl"), *PLUNIT_FILES]
    assert files
    assert [path for path in files if not path.read_bytes().startswith(b":- encoding(utf8).")] == []


def test_prolog_loads_without_warnings_and_passes_check():
    """Modules are loaded without importing them, so none can lean on another through `user`."""
    modules = [
        p for p in sorted((ROOT / "prolog").rglob("*.pl")) if b"\n:- module(" in p.read_bytes()
    ]
    goal = "current_prolog_flag(argv, Files), forall(member(F, Files), use_module(F, [])), check"
    locale = {"LC_ALL": UNICODE_LOCALE}  # in which check/0 reads the sources again
    strict = ["--on-warning=status", "--on-error=status"]
    passes("swipl", "-f", "none", *strict, "-g", goal, "-t", "halt", "--", *modules, **locale)


@pytest.mark.parametrize("path", PLUNIT_FILES, ids=lambda path: str(path.relative_to(ROOT)))
def test_plunit(path):
    output = passes(sys.executable, "-m", "kemts", "debug", path, "-g", "run_tests")
    assert "No tests to run" not in output


def test_the_lexicon_passes_its_check(kemts_command):
    status, problems, _ = kemts_command("lexicon", "check")
    assert (problems, status) == ("", 0)
