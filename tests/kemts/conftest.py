"""A small folder of dictionaries, so that these tests do not follow the lexicon's changes."""

import shutil
from pathlib import Path

import pytest

from kemts import paths

WORDS = """\
배	noun	ship, boat	ship	prep=on
배	noun	pear	fruit	near=먹다
정보	noun	information	information	mass
학교	noun	school	school
먹다	verb	eat $obj:food	eat
기다리다	verb	wait [for $obj]	stay
도착하다	verb	arrive [at $에]	come
듣다	verb	hear $obj	hear	conj=ㄷ
받다	verb	receive $obj	receive	conj=regular
무겁다	adj	heavy	weight	conj=ㅂ
좁다	adj	narrow	dimension	conj=regular
"""


@pytest.fixture
def sources(tmp_path: Path, home: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    folder = tmp_path / "dictionaries"
    shutil.copytree(paths.dictionaries() / "shared", folder / "shared")
    shutil.copytree(paths.dictionaries() / "en", folder / "en")
    (folder / "ko-en" / "words").mkdir(parents=True)
    (folder / "ko-en" / "words" / "01.tsv").write_text(WORDS, encoding="utf-8")
    monkeypatch.setenv("KEMTS_DICTIONARIES", str(folder))
    monkeypatch.setenv("KEMTS_CACHE", str(tmp_path / "cache"))
    return folder
