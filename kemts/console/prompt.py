"""The line editor: history and completion."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory

from dprolog import StoreError
from kemts import paths
from kemts.console.commands import COMMANDS
from kemts.console.session import Session
from kemts.dictionary import open_dictionary, semantic_classes
from kemts.errors import KemtsError
from kemts.lexicon.entries import PARTS_OF_SPEECH
from kemts.translator import PAIRS, ask_grammar


class Prompt:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._editor: PromptSession[str] = PromptSession(
            history=_history(),
            completer=Completions(session),
            complete_while_typing=False,
            reserve_space_for_menu=5,
        )

    def read(self) -> str:
        """What was typed or pasted. Raises KeyboardInterrupt for Ctrl-C and EOFError for Ctrl-D."""
        translator = self._session.translator
        style = "" if os.environ.get("NO_COLOR") else "ansicyan"
        return self._editor.prompt([(style, f"{translator.source}-{translator.target}> ")])


class _History(FileHistory):
    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):  # a line that cannot be kept is still translated
            super().store_string(string)


def _history() -> History:
    file = paths.home() / "history"
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        os.close(os.open(file, os.O_RDWR | os.O_CREAT, 0o600))
    except OSError as error:
        logging.getLogger("kemts").warning("no history is kept in %s: %s", file, error.strerror)
        return InMemoryHistory()
    return _History(file)


class Completions(Completer):
    """Commands, and then what each takes: the last sentence's words, rules, relations or files."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        if not document.text_before_cursor.startswith(":"):
            return
        *before, start = document.text_before_cursor.split(" ")
        if not before:
            for name, command in COMMANDS.items():
                if name.startswith(start[1:]):
                    yield Completion(f":{name}", -len(start), display_meta=command.summary)
        elif before[0] in (":save", ":import", ":rules"):
            yield from PathCompleter(expanduser=True).get_completions(Document(start), event)
        else:
            with suppress(KemtsError, StoreError):
                for word in dict.fromkeys(self._arguments(list(filter(None, before)))):
                    if word.startswith(start):
                        yield Completion(word, -len(start))

    def _arguments(self, before: list[str]) -> Iterable[str]:
        match before:
            case [":add", *_, "--class"]:
                return semantic_classes()
            case [":add" | ":remove", _]:
                return PARTS_OF_SPEECH
            case [":add" | ":remove" | ":show" | ":why"]:
                sentences = self._session.sentences()
                unknown = [word for sentence in sentences for word in sentence["unknown"]]
                known = [c["headword"] for each in sentences for c in each.get("choices") or ()]
                return unknown + known
            case [":whynot"]:
                return list(ask_grammar(self._session.translator, "rule_names"))
            case [":pair"]:
                return map("-".join, PAIRS)
            case [":listall" | ":query" | ":export"]:
                with open_dictionary(readonly=True) as store:
                    return [relation.name for relation in store.relations()]
        return ()
