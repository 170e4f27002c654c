"""Tests never see the user's own dictionary, and keep their compiled forms apart."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

Command = Callable[..., subprocess.CompletedProcess[str]]


@pytest.fixture(scope="session", autouse=True)
def isolated(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[None]:
    kept = getattr(request.config, "cache", None)
    cache = kept.mkdir("kemts") if kept else tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KEMTS_HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("KEMTS_CACHE", str(cache))
        yield


@pytest.fixture
def home(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """An empty home for this test alone, for one that adds or removes words."""
    monkeypatch.setenv("KEMTS_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="session")
def kemts_process() -> Command:
    """Runs the kemts command in a new process. Keywords in capitals are environment variables."""

    def run(*arguments: object, stdin: str = "", **env: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [sys.executable, "-m", "kemts", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, **env},
            timeout=280,
            check=False,
        )

    return run


@pytest.fixture
def kemts_command(capsys: pytest.CaptureFixture[str]) -> Callable[..., tuple[int, str, str]]:
    """Runs it in this process, which is much quicker: its status, output and messages."""
    from kemts.cli import main

    def run(*arguments: object) -> tuple[int, str, str]:
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = int(stop.code or 0)
        return status, *capsys.readouterr()

    return run
