"""Files are made here, and translated by the command."""

from pathlib import Path

import pytest


@pytest.fixture
def saved(tmp_path):
    def save(name: str, content: str | bytes) -> Path:
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return save


@pytest.fixture
def translated(saved, kemts_command):
    """What the command prints for a file, which it must take with no complaint."""

    def translate(name: str, content: str | bytes, *options: object) -> str:
        status, out, err = kemts_command("translate", saved(name, content), *options)
        assert status == 0, err
        return out

    return translate


@pytest.fixture
def refusal(saved, kemts_command):
    """The one line that refuses a file."""

    def refuse(name: str, content: str | bytes, *options: object) -> str:
        status, out, err = kemts_command("translate", saved(name, content), *options)
        assert (status, out, err.count("\n")) == (2, "", 1), err
        return err

    return refuse
