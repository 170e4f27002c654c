"""The kemts command on a real terminal, and through a pipe."""

import io
import os
import re
import sys

import pexpect
import pytest

ESCAPES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")
# What each program prints when it waits: the console's editor turns bracketed paste on.
READY = {"console": r"\x1b\[\?2004h", "debug": r"\?- $"}


class Terminal:
    def __init__(self, arguments):
        settings = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "NO_COLOR": ""}
        self.ready = READY["debug" if "debug" in arguments else "console"]
        self.process = pexpect.spawn(
            sys.executable,
            ["-m", "kemts", *map(str, arguments)],
            env={**os.environ, **settings},
            encoding="utf-8",
            codec_errors="replace",
            dimensions=(50, 120),
            timeout=120,
        )
        self.greeting = self.press("")

    def press(self, keys, until=None):
        """What is shown, without its colours, from these keys until the next prompt."""
        self.process.send(keys)
        self.process.expect(until or self.ready)
        self.raw = self.process.before
        assert "Traceback" not in self.raw
        return ESCAPES.sub("", self.raw)

    def enter(self, line, until=None):
        return self.press(line + "\r", until)

    def leave(self, keys="\x04"):
        self.press(keys, pexpect.EOF)
        return self.process.wait()


@pytest.fixture
def terminal(home):
    opened = []

    def start(*arguments):
        opened.append(Terminal(arguments))
        return opened[-1]

    yield start
    for each in opened:
        each.process.close(force=True)


@pytest.fixture
def piped(home, kemts_command, monkeypatch, tmp_path):
    """Gives the console these lines, in a folder of its own: its status, output and messages."""
    monkeypatch.chdir(tmp_path)

    def run(*lines, options=()):
        data = "\n".join(lines).encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        return kemts_command("console", *options)

    return run
