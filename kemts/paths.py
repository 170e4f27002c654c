"""Where the sources, the compiled forms and the user's own data are."""

from __future__ import annotations

import os
from pathlib import Path

import platformdirs

from kemts.errors import KemtsError

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the two folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parent

PROLOG = _ROOT / "prolog"


def dictionaries() -> Path:
    """The dictionary's sources: the shipped ones, or the folder in KEMTS_DICTIONARIES."""
    folder = Path(os.environ.get("KEMTS_DICTIONARIES") or _ROOT / "dictionaries").absolute()
    if not (folder / "shared" / "classes.txt").is_file():
        raise KemtsError(f"{folder} is not a folder of dictionaries: it has no shared/classes.txt")
    return folder


def home() -> Path:
    """The user's data, which no upgrade touches."""
    return Path(os.environ.get("KEMTS_HOME") or platformdirs.user_data_dir("kemts")).absolute()


def cache() -> Path:
    """Compiled forms, all of which can be made again."""
    return Path(os.environ.get("KEMTS_CACHE") or platformdirs.user_cache_dir("kemts")).absolute()
