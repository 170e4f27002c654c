"""Tables from text to text that stay on disk, since as dictionaries they take tens of megabytes."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

_FILE = "tables.db"


def write_tables(folder: Path, **tables: Mapping[str, str]) -> None:
    with closing(sqlite3.connect(folder / _FILE)) as database, database:
        for name, rows in tables.items():
            database.execute(f"CREATE TABLE {name} (key BLOB PRIMARY KEY, value) WITHOUT ROWID")
            encoded = sorted((key.encode(), value) for key, value in rows.items())
            database.executemany(f"INSERT INTO {name} VALUES (?, ?)", encoded)


class TextTable:
    """One of the tables that `write_tables` left in a folder."""

    def __init__(self, folder: Path, name: str) -> None:
        address = f"{(folder / _FILE).absolute().as_uri()}?immutable=1"
        self._database = sqlite3.connect(address, uri=True, check_same_thread=False)
        self._database.execute("PRAGMA cache_size = -500")  # in kilobytes
        self._query = f"SELECT value FROM {name} WHERE key = ?"

    def get(self, key: str) -> str:
        """Empty for a key that is not there."""
        row = self._database.execute(self._query, (key.encode(errors="replace"),)).fetchone()
        return str(row[0]) if row else ""
