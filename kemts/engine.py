"""The bridge to the one SWI-Prolog that a process can hold. Its other half is prolog/bridge.pl.

Only strings cross it, as UTF-8 through the C interface: pyswip's own conversions corrupt Hangul.
"""

from __future__ import annotations

import atexit
import ctypes
import json
import logging
import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from kemts.errors import KemtsError
from kemts.grammar import compiled_grammar

Carrier = Callable[[str], str]

_log = logging.getLogger("kemts")
_lock = threading.Lock()
_engine: _Engine | None = None


class GrammarError(Exception):
    """The grammar threw or failed on one sentence."""


def translate_sentence(
    carrier: Carrier, text: str, options: str, context: str
) -> tuple[dict[str, Any], str]:
    """The grammar's result and the next context. `carrier` answers the requests of ext/1."""
    global _engine
    if _engine and _engine.process != os.getpid():
        raise KemtsError("SWI-Prolog does not survive a fork: start workers with 'spawn'")
    with _lock:
        _engine = _engine or _Engine()
        reply = json.loads(_engine.translate(carrier, text, options, context), strict=False)
    if "error" in reply:
        raise GrammarError(reply["error"])
    return reply["result"], reply["context"]


class _Engine:
    def __init__(self) -> None:
        folder, messages = compiled_grammar()
        if messages:
            _log.warning("the grammar loads with problems:\n%s", messages)
        try:
            from pyswip import core
        except Exception as error:
            raise KemtsError(f"cannot load SWI-Prolog's shared library: {error!r}") from error
        # Its clean-up is slow, and unsafe while another thread holds an engine.
        atexit.unregister(core.cleanupProlog)

        self.process = os.getpid()
        self._core = core
        self._carrier: Carrier | None = None
        self._failure: BaseException | None = None
        term, size, flags = ctypes.c_size_t, ctypes.c_size_t, ctypes.c_int
        # PyDLL's prototypes keep the interpreter lock, which halves the cost of a short call.
        self._get = ctypes.PYFUNCTYPE(flags, term, ctypes.c_void_p, ctypes.c_void_p, flags)(
            ("PL_get_nchars", core._lib)
        )
        self._unify = ctypes.PYFUNCTYPE(flags, term, flags, size, ctypes.c_char_p)(
            ("PL_unify_chars", core._lib)
        )
        self._callback = ctypes.CFUNCTYPE(ctypes.c_size_t, term, term)(self._answer)
        self._attach_thread()
        core.PL_register_foreign_in_module(b"bridge", b"python_answer", 2, self._callback, 0)
        with self._interrupts_deferred():
            self._call(b"user", b"use_module", str(folder / "bridge"))

    def translate(self, carrier: Carrier, text: str, options: str, context: str) -> str:
        self._attach_thread()
        with self._interrupts_deferred():
            if carrier is not self._carrier:
                self._carrier = carrier
                self._call(b"bridge", b"connect")
            return self._call(b"bridge", b"translate_json", text, options, context, result=True)

    def _attach_thread(self) -> None:
        if self._core.PL_thread_self() == -1 and self._core.PL_thread_attach_engine(None) < 0:
            raise KemtsError("SWI-Prolog cannot run in this thread")

    def _call(self, module: bytes, name: bytes, *texts: str, result: bool = False) -> str:
        core, arity = self._core, len(texts) + result
        frame = core.PL_open_foreign_frame()
        try:
            first = core.PL_new_term_refs(arity)
            for place, text in enumerate(texts):
                self._put_text(first + place, text)
            predicate = core.PL_predicate(name, arity, module)
            if not core.PL_call_predicate(None, core.PL_Q_NODEBUG, predicate, first):
                raise KemtsError(f"the grammar is broken: {name.decode()}/{arity} did not succeed")
            return self._text(first + len(texts)) if result else ""
        finally:
            core.PL_discard_foreign_frame(frame)

    def _answer(self, request: int, reply: int) -> int:
        """An exception cannot pass through Prolog, so it waits until Prolog has returned."""
        if self._failure or not self._carrier:
            return 0
        try:
            return self._put_text(reply, self._carrier(self._text(request)))
        except BaseException as error:
            self._failure = error
            return 0

    def _text(self, term: int) -> str:
        core, size, start = self._core, ctypes.c_size_t(), ctypes.c_void_p()
        flags = core.CVT_ATOM | core.CVT_STRING | core.REP_UTF8
        if not self._get(term, ctypes.byref(size), ctypes.byref(start), flags):
            raise TypeError("Prolog sent something that is not text")
        return ctypes.string_at(start, size.value).decode("utf-8", "replace")

    def _put_text(self, term: int, text: str) -> int:
        data = text.encode("utf-8", "replace")
        return int(self._unify(term, self._core.PL_STRING | self._core.REP_UTF8, len(data), data))

    @contextmanager
    def _interrupts_deferred(self) -> Iterator[None]:
        """Ctrl-C would otherwise be raised on entering the callback, where ctypes swallows it."""
        ours = (
            threading.current_thread() is threading.main_thread()
            and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        )
        if ours:
            signal.signal(signal.SIGINT, self._interrupt)
        try:
            yield
        finally:
            if ours:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            failure, self._failure = self._failure, None
            if failure:
                raise failure

    def _interrupt(self, *_: object) -> None:
        self._failure = KeyboardInterrupt()
