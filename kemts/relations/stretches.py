"""entries/2 looks up many keys in one request; dictionary_version/1 says when answers are stale."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term
from dprolog.terms.canonical import atom


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    def entries(keys: Term, _entries: Term) -> Iterator[str]:
        if not isinstance(keys, str):
            raise TypeError("entries/2 needs an atom of keys with spaces between them")
        found = (
            text for key in keys.split() for text in store.query_text(f"entry({atom(key)},_,_,_,_)")
        )
        yield f"entries(_,[{','.join(found)}])"

    def version(_version: Term) -> Iterator[str]:
        yield f"dictionary_version({atom(store.version)})"

    return {("entries", 2): entries, ("dictionary_version", 1): version}
