"""The relations behind prolog/lexicon/lookup.pl, and dictionary_version/1."""

from __future__ import annotations

from collections.abc import Iterator

from dprolog import Store
from dprolog.server import Computed
from dprolog.terms import Term
from dprolog.terms.canonical import atom

MOST_ENTRIES_LISTED = 500_000


def relations(store: Store) -> dict[tuple[str, int], Computed]:
    def version(_version: Term) -> Iterator[str]:
        yield f"dictionary_version({atom(store.version)})"

    def entries(keys: Term, _entries: Term) -> Iterator[str]:
        """The entries of many keys, in one request."""
        if not isinstance(keys, list) or not all(isinstance(key, str) for key in keys):
            raise TypeError("entries/2 needs a list of atoms")
        found = store.query_firsts("entry", 5, map(str, keys))
        yield f"entries(_,[{','.join(found)}])"

    def entry_keys(_keys: Term) -> Iterator[str]:
        """Every key, or no answer if they are too many to hold."""
        if sum(r.clauses for r in store.relations() if r.name == "entry") <= MOST_ENTRIES_LISTED:
            yield f"entry_keys([{','.join(store.first_arguments('entry', 5))}])"

    return {
        ("entries", 2): entries,
        ("entry_keys", 1): entry_keys,
        ("dictionary_version", 1): version,
    }
