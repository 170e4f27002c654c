"""The dictionary: the user's layer over the shipped ones, and the relations computed beside them.

The shipped sources make three layers, so that a change to one of the grammar's small tables, to the
closed classes or to another pair of languages does not rebuild the Korean vocabulary.
"""

from __future__ import annotations

import logging
import os
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import dprolog
from dprolog import Store, StoreError
from dprolog.folder import FORMAT
from dprolog.server import Responder
from dprolog.terms import Compound, Term, Var
from kemts import cache, paths
from kemts.errors import KemtsError
from kemts.lexicon.classes import read_classes
from kemts.lexicon.sources import CLASSES, Source, read_sources
from kemts.relations import computed_relations

if TYPE_CHECKING:
    from kemts.glossary import Glossary

_WARNINGS_SHOWN = 10
_GLOSSARIES_OPEN = 8
_SETTINGS = ("KEMTS_DICTIONARIES", "KEMTS_HOME", "XDG_DATA_HOME", "HOME")
_COMPILER = ("classes", "clauses", "compiler", "entries", "glosses", "sources", "tables")
_log = logging.getLogger("kemts")


def open_dictionary(*, readonly: bool = False) -> Store:
    """The whole dictionary. What is added or removed changes only the user's layer."""
    shipped = open_shipped()
    if readonly and not user_folder().exists():
        return shipped
    with shipped:
        store = Store(user_folder(), base=shipped, schema=_check_user_clause)
        with suppress(StoreError):  # a home that cannot be written can still be read
            _hide_again(store, shipped)
    return store


def open_shipped() -> Store:
    """The shipped dictionary, compiled first if its sources have changed."""
    sources = read_sources(paths.dictionaries())
    glosses = [source for source in sources if source.pair]
    small = [s for s in sources if s.group in (None, "closed") and not s.pair]
    large = [source for source in sources if source.group not in (None, "closed")]
    with (
        Store(_layer("glosses", glosses), readonly=True) as others,
        Store(_layer("vocabulary", large), readonly=True, base=others) as vocabulary,
    ):
        return Store(_layer("tables", small), readonly=True, base=vocabulary)


def user_folder() -> Path:
    return paths.home() / "dictionary"


def semantic_classes() -> Mapping[str, str | None]:
    try:
        return read_classes(paths.dictionaries() / CLASSES)
    except ValueError as error:
        raise KemtsError(str(error)) from error


def responder(store: Store) -> Responder:
    """What answers ext/1, over either carrier."""
    return Responder(store, computed_relations(store))


def _layer(kind: str, sources: Sequence[Source]) -> Path:
    def build(draft: Path) -> None:
        from kemts.lexicon.compiler import compile_layer

        problems = compile_layer(sources, semantic_classes(), draft)
        for problem in problems[:_WARNINGS_SHOWN]:
            _log.warning("%s (skipped)", problem)
        if len(problems) > _WARNINGS_SHOWN:
            _log.warning("%d lines skipped; `kemts lexicon check` lists them", len(problems))

    code = [Path(__file__).parent / "lexicon" / f"{name}.py" for name in _COMPILER]
    code += [Path(dprolog.__file__).with_name("tables.py"), paths.dictionaries() / CLASSES]
    parts = [part for source in sources for part in (source.name, source.content)]
    key = cache.fingerprint([f"{FORMAT}", *map(Path.read_bytes, code), *parts])
    return cache.built(kind, key, build)


def _check_user_clause(clause: Term) -> None:
    from kemts.lexicon.clauses import check_clause

    check_clause(clause, semantic_classes())


def _hide_again(store: Store, shipped: Store) -> None:
    """A removed sense stays removed when an upgrade changes its rank or its features."""
    for mark in store.query("'$hidden'(entry(_, _, _, _, _))"):
        assert isinstance(mark, Compound)
        hidden = mark.args[0]
        assert isinstance(hidden, Compound)
        if not shipped.query_text(hidden):
            store.remove_all([*shipped.query(Compound("entry", (*hidden.args[:4], Var()))), mark])


class _Served:
    """The dictionary that this process translates with. It follows the user's changes."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._places: tuple[object, ...] = ()
        self._settings: tuple[str | None, ...] = ()
        self._folder = self._version = ""
        self._store: Store
        self._carrier: Callable[[str], str]
        self._layered: dict[Glossary, Callable[[str], str]] = {}

    def carrier(self, glossary: Glossary | None = None) -> Callable[[str], str]:
        """The same object for as long as nothing changes, and so for as long as caches hold."""
        with self._lock:
            settings = tuple(map(os.environ.get, _SETTINGS))
            if settings != self._settings:
                self._settings, self._folder = settings, str(user_folder())
            places = (settings, os.access(self._folder, os.F_OK))
            if places != self._places:
                self._store, self._places, self._version = (
                    open_dictionary(readonly=True),
                    places,
                    "",
                )
            is_settled = self._version and self._store.readonly  # the shipped layers never change
            if not is_settled and (version := self._store.version) != self._version:
                self._carrier, self._version = _carrier(self._store), version
                self._layered.clear()
            return self._under(glossary) if glossary else self._carrier

    def _under(self, glossary: Glossary) -> Callable[[str], str]:
        if glossary not in self._layered:
            if len(self._layered) >= _GLOSSARIES_OPEN:
                del self._layered[next(iter(self._layered))]
            store = Store(glossary.layer(self._version), readonly=True, base=self._store)
            self._layered[glossary] = _carrier(store)
        return self._layered[glossary]


def _carrier(store: Store) -> Callable[[str], str]:
    answerer = responder(store)
    answerer.version = store.version  # _Served makes a new carrier when that changes
    return partial(_answer, answerer)


def _answer(answerer: Responder, request: str) -> str:
    reply = answerer.answer(request)
    if reply.startswith("error(store,"):
        raise KemtsError(f"the dictionary cannot be read: {reply}")
    return reply


current_carrier = _Served().carrier
