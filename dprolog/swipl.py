"""Runs a stock SWI-Prolog whose ext/1 is answered over a pipe."""

import os
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from dprolog.errors import StoreError
from dprolog.server import Responder
from dprolog.terms.canonical import canonical

__all__ = ["prolog_folder", "run_swipl"]

_KILLED = 128


def prolog_folder() -> Path:
    """Return the folder of ext.pl: inside the installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "prolog"
    return installed if (installed / "ext.pl").is_file() else package.parent / "prolog" / "dprolog"


def run_swipl(
    responder: Responder,
    files: Sequence[str | os.PathLike[str]] = (),
    goal: str | None = None,
    *,
    fresh: bool = False,
    ext_folder: str | os.PathLike[str] | None = None,
) -> int:
    """Run swipl on this process's standard streams, serve it until it ends, and return its status.

    It has ext/1, add/1, remove/1, listall/1 and ls/0, and loads `files`. With a `goal` the status
    is 0 if that succeeds, 1 if it fails and 2 on an error; without one the top level starts.
    With `fresh`, every ext/1 asks whether the store has changed. If the files load their own copy
    of ext.pl, name its folder as `ext_folder`: Prolog allows one file per module.
    """
    swipl = shutil.which("swipl")
    if swipl is None:
        message = "swipl is not on the PATH: install SWI-Prolog 9 (apt: swi-prolog-nox)"
        raise StoreError(message)
    settings = {"DPROLOG_FILES": canonical([os.fspath(Path(file).resolve()) for file in files])}
    if goal is not None:
        settings["DPROLOG_GOAL"] = goal
    if fresh:
        settings["DPROLOG_FRESH"] = "true"
    environment = _environment(settings)
    start = Path(ext_folder or prolog_folder()) / "toplevel.pl"
    quiet = ["-q"] if goal is not None or not sys.stdin.isatty() else []
    their_replies, our_replies = os.pipe()
    our_requests, their_requests = os.pipe()
    environment["DPROLOG_PIPE"] = f"{their_replies},{their_requests}"
    with (
        _interrupts_left_to_child(),
        os.fdopen(our_requests, "rb") as requests,
        suppress(BrokenPipeError),
        os.fdopen(our_replies, "wb") as replies,
    ):
        try:
            child = subprocess.Popen(  # no shell, and no user text
                [swipl, *quiet, "-g", "dprolog_toplevel:start", start],
                env=environment,
                pass_fds=(their_replies, their_requests),
            )
        finally:
            os.close(their_replies)
            os.close(their_requests)
        responder.serve(requests, replies)
    status = child.wait()
    return status if status >= 0 else _KILLED - status


def _environment(settings: dict[str, str]) -> dict[str, str]:
    environment = dict(os.environ)
    for name, text in settings.items():
        environment[name] = text.encode(errors="surrogateescape").hex()
    locale = next(filter(None, map(environment.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C")
    if locale in {"C", "POSIX"}:  # there swipl cannot open a file with a Korean name
        environment["LC_ALL"] = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
    return environment


@contextmanager
def _interrupts_left_to_child() -> Iterator[None]:
    """Let Ctrl-C reach Prolog's debugger without stopping the process that serves it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGINT, lambda *_: None)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
