"""entries/2 looks up many keys in one request; dictionary_version/1 says when answers are stale."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term
from dprolog.terms.canonical import atom

# Most stretches of a word are not words. After this many lookups, about as much time has gone on
# misses as it takes to list the keys once.
LOOKUPS_BEFORE_LISTING = 5000


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    def version(_version: Term) -> Iterator[str]:
        yield f"dictionary_version({atom(store.version)})"

    return {("entries", 2): _Entries(store), ("dictionary_version", 1): version}


class _Entries:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._version = ""
        self._lookups = 0
        self._listed: set[str] | None = None

    def __call__(self, keys: Term, _entries: Term) -> Iterator[str]:
        if not isinstance(keys, str):
            raise TypeError("entries/2 needs an atom of keys with spaces between them")
        query = self._store.query_text
        wanted = self._worth_asking([atom(key) for key in keys.split()])
        found = (text for key in wanted for text in query(f"entry({key},_,_,_,_)"))
        yield f"entries(_,[{','.join(found)}])"

    def _worth_asking(self, keys: list[str]) -> list[str]:
        if self._version != (version := self._store.version):
            self._version, self._lookups, self._listed = version, 0, None
        self._lookups += len(keys)
        if self._listed is None and self._lookups > LOOKUPS_BEFORE_LISTING:
            with self._store.stream("entry/5") as entries:
                self._listed = {text.partition(",")[0].removeprefix("entry(") for text in entries}
        listed = self._listed
        return keys if listed is None else [k for k in keys if k.partition(",")[0] in listed]
