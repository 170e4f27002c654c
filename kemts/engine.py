"""The bridge to the one SWI-Prolog that a process can hold. Its other half is prolog/bridge.pl.

Only strings cross it, as UTF-8 through the C interface: pyswip's own conversions corrupt Hangul.
"""

from __future__ import annotations

import atexit
import ctypes
import json
import locale
import logging
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from kemts.errors import KemtsError
from kemts.grammar import UNICODE_LOCALE, compiled_grammar

Carrier = Callable[[str], str]

_CALLBACK = "python_answer"
_DECODER = json.JSONDecoder(strict=False)
_log = logging.getLogger("kemts")
_lock = threading.Lock()
_thread: _PrologThread | None = None


class GrammarError(Exception):
    """The grammar threw or failed on one sentence."""


def start() -> _PrologThread:
    """Have the grammar loaded in the background, if it is not yet."""
    global _thread
    if _thread and _thread.process != os.getpid():
        raise KemtsError("SWI-Prolog does not survive a fork: start workers with 'spawn'")
    with _lock:
        _thread = _thread or _PrologThread()
        return _thread


def translate_sentence(
    carrier: Carrier, text: str, options: str, context: str
) -> tuple[dict[str, Any], str]:
    """The grammar's result and the next context. `carrier` answers the requests of ext/1."""
    reply = _DECODER.decode(start().ask(carrier, text, options, context))
    if "refusal" in reply:
        raise KemtsError(reply["refusal"])
    if "error" in reply:
        raise GrammarError(reply["error"])
    return reply["result"], reply["context"]


def _use_unicode_locale() -> None:
    """Under LC_ALL=C, Prolog would class letters differently, and fail on a Korean path."""
    if locale.getencoding().upper() != "UTF-8":
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, UNICODE_LOCALE)


class _PrologThread:
    """Prolog has a thread to itself, where callers queue.

    Queries cannot run at once, an engine cannot move between threads, and on the main thread
    Ctrl-C would be raised inside the callback, where ctypes swallows it.
    """

    def __init__(self) -> None:
        folder, messages = compiled_grammar()
        if messages:
            _log.warning("the grammar loads with problems:\n%s", messages)
        self.process = os.getpid()
        self._questions: SimpleQueue[tuple[Any, SimpleQueue[str | Exception]]] = SimpleQueue()
        threading.Thread(target=self._serve, args=(folder,), name="prolog", daemon=True).start()

    def ask(self, *question: Any) -> str:
        answers: SimpleQueue[str | Exception] = SimpleQueue()
        self._questions.put((question, answers))
        answer = answers.get()
        if isinstance(answer, Exception):
            raise answer
        return answer

    def _serve(self, folder: Path) -> None:
        engine = None
        with suppress(Exception):  # it is raised again for whoever asks
            engine = _Engine(folder)
        while True:
            question, answers = self._questions.get()
            try:
                engine = engine or _Engine(folder)
                answers.put(engine.translate(*question))
            except Exception as error:
                answers.put(error)


class _Engine:
    def __init__(self, folder: Path) -> None:
        # On import pyswip encodes the command line, which it never uses, and which may not encode.
        arguments, sys.argv = sys.argv, []
        try:
            from pyswip import core
        except Exception as error:
            raise KemtsError(f"cannot load SWI-Prolog's shared library: {error!r}") from error
        finally:
            sys.argv = arguments
        # Its clean-up would run on the main thread, which has no engine.
        atexit.unregister(core.cleanupProlog)

        self._core = core
        self._carrier: Carrier | None = None
        self._failure: Exception | None = None
        term, size, flags = ctypes.c_size_t, ctypes.c_size_t, ctypes.c_int
        # These prototypes keep the interpreter lock, which is cheaper for a short call.
        self._get = ctypes.PYFUNCTYPE(flags, term, ctypes.c_void_p, ctypes.c_void_p, flags)(
            ("PL_get_nchars", core._lib)
        )
        self._unify = ctypes.PYFUNCTYPE(flags, term, flags, size, ctypes.c_char_p)(
            ("PL_unify_chars", core._lib)
        )
        self._callback = ctypes.CFUNCTYPE(ctypes.c_size_t, term, term)(self._answer)
        _use_unicode_locale()
        if core.PL_thread_self() == -1:  # the application has started Prolog itself
            core.PL_thread_attach_engine(None)
        core.PL_register_foreign_in_module(b"bridge", _CALLBACK, 2, self._callback, 0)
        self._call(b"user", b"use_module", bytes(folder / "bridge").decode(errors="replace"))

    def translate(self, carrier: Carrier, text: str, options: str, context: str) -> str:
        try:
            if carrier is not self._carrier:
                self._carrier = carrier
                self._call(b"bridge", b"connect", _CALLBACK)
            return self._call(b"bridge", b"translate_json", text, options, context, result=True)
        finally:
            failure, self._failure = self._failure, None
            if failure:
                raise failure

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
            with core.PL_STRINGS_MARK():  # or Prolog would keep the text's buffer for ever
                return self._text(first + len(texts)) if result else ""
        finally:
            core.PL_discard_foreign_frame(frame)

    def _answer(self, request: int, reply: int) -> int:
        """An exception cannot pass through Prolog, so it waits until Prolog has returned."""
        if self._failure or not self._carrier:
            return 0
        try:
            return self._put_text(reply, self._carrier(self._text(request)))
        except Exception as error:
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
