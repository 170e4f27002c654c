"""The commands that start with a colon."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from rich.text import Text

from dprolog.terms import Compound
from kemts import paths
from kemts.console import dictionary, why
from kemts.console.session import Session
from kemts.dictionary import open_dictionary
from kemts.drawing import grmt, page, terminal
from kemts.drawing.sentences import Data
from kemts.errors import KemtsError
from kemts.grammar import compiled_grammar
from kemts.text import files
from kemts.text.characters import normalise
from kemts.translator import PAIRS, ask_grammar

Run = Callable[[Session, str], None]


@dataclass(frozen=True)
class Command:
    """In `usage`, what is in brackets may be left out."""

    usage: str
    summary: str
    run: Run


def obey(session: Session, line: str) -> None:
    """Run a line such as `:why 배`. Raises EOFError for `:quit`."""
    name, argument = [*line.removeprefix(":").split(maxsplit=1), "", ""][:2]
    name = _OTHER_NAMES.get(name.lower(), name.lower())
    if name not in COMMANDS:
        like = difflib.get_close_matches(name, COMMANDS, 1)
        advice = f"did you mean :{like[0]}?" if like else ":help lists them"
        raise KemtsError(f"there is no command :{name:.40}; {advice}")
    command = COMMANDS[name]
    if command.usage[:1].isalpha() if not argument else not command.usage:
        raise KemtsError(f"write :{name} {command.usage}".strip() + f" ({command.summary})")
    command.run(session, argument)


def _for_korean(session: Session) -> None:
    if session.translator.source != "ko":
        raise KemtsError("that is for Korean; :explain shows each phase of English to Thai")


def _drawing(draw: Callable[[Data, int], Iterator[Text]], *, korean: bool = True) -> Run:
    def run(session: Session, _: str) -> None:
        if korean:
            _for_korean(session)
        sentences = session.sentences()
        for sentence in sentences:
            if len(sentences) > 1:
                session.show([Text(sentence["source"], "bold underline")])
            if lines := list(draw(sentence, session.screen.width)):
                session.show(lines)
            else:
                session.note("The grammar did not analyse this sentence.")

    return run


def _why(session: Session, text: str) -> None:
    asked, sentences = normalise(text), session.sentences()
    if session.translator.target == "th":
        rows = [row for each in sentences for row in grmt.choices_of(each, asked)]
        if not rows:
            raise KemtsError(f"{asked} is not a content word of the last sentence")
        session.show(terminal.plain_table(rows))
        return
    found = [(each, span) for each in sentences for span in why.places_of(each, asked)]
    with open_dictionary(readonly=True) as store:
        for sentence, span in found:
            session.show(why.account(store, sentence, *span))
    if found:
        return
    if not any(why.added_by_english(sentence, asked) for sentence in sentences):
        raise KemtsError(f"{asked} is not in the last sentence; :show {asked} looks it up")
    session.note(f"No source word gave “{asked}”: the grammar of English called for it.")


def _why_not(session: Session, rule: str) -> None:
    _for_korean(session)
    compiled, _ = compiled_grammar()  # a copy, and not the place to edit a rule
    for sentence in session.sentences():
        question = Compound("why_not", (normalise(rule),))
        answer = ask_grammar(session.translator, question, sentence["source"])
        for line in answer.replace(str(compiled), str(paths.PROLOG)).splitlines():
            text = Text(line)
            text.highlight_regex(r"fails at .*|matches, but .*", terminal.CAUTION)
            text.highlight_regex(r"\w+ fires\.$", terminal.ENGLISH)
            session.show([text])


def _change(verb: str, session: Session, text: str) -> None:
    changes = dictionary.run_dprolog if verb == "import" else dictionary.change
    if changes(verb, text):
        session.retranslate()


def _dprolog(verb: str, _: Session, text: str) -> None:
    dictionary.run_dprolog(verb, text)


def _show(_: Session, text: str) -> None:
    dictionary.run_lexicon("show", text)


def _again(session: Session, _: str) -> None:
    if not session.has_text:
        raise KemtsError("translate a sentence first")
    session.retranslate()


def _rules(session: Session, text: str) -> None:
    if names := dictionary.split_words(text):
        wanted = [] if names == ["none"] else [Path(name).expanduser() for name in names]
        session.translator = replace(session.translator, rules=wanted)
        session.retranslate()
    else:
        session.note("\n".join(map(str, session.translator.rules)) or "No rules of yours are used.")


def _pair(session: Session, text: str) -> None:
    if text:
        languages = [word for word in re.findall(r"\w+", text.lower()) if word != "to"]
        if len(languages) != 2:
            raise KemtsError("write :pair FROM-TO, such as :pair ko-en")
        before = session.translator
        session.translator = replace(before, source=languages[0], target=languages[1])
        if session.translator.source != before.source:
            session.reset()
    now = f"{session.translator.source}-{session.translator.target}"
    session.note(f"The pair is {now}. There are: {', '.join(map('-'.join, PAIRS))}.")
    if text:
        session.retranslate()


def _save(session: Session, text: str) -> None:
    words = dictionary.split_words(text)
    names = [word for word in words if word != "--force"]
    if len(names) != 1:
        raise KemtsError("write :save FILE, with quotes round a name that has spaces")
    path, results = Path(names[0]).expanduser(), session.transcript()
    if not results:
        raise KemtsError("there is nothing to save yet")
    if path.is_file() and path.resolve() not in session.saved and "--force" not in words:
        raise KemtsError(f"{path} exists: choose another name, or add --force")
    with files.output(str(path)) as out:
        if path.suffix.lower() in (".html", ".htm"):
            print(page.head(), *map(page.articles, results), page.FOOT, sep="\n", end="", file=out)
        else:
            for result in results:
                print(
                    *(normalise(result[s]) for s in ("source", "translation")), sep="\t", file=out
                )
    session.saved.add(path.resolve())
    session.note(f"Saved {len(results)} line{'s' * (len(results) > 1)} in {path}.")


def _reset(session: Session, _: str) -> None:
    session.reset()
    session.note("The context is forgotten.")


def _help(session: Session, _: str) -> None:
    rows = [
        [Text.assemble((f"  :{name}", terminal.ROLE), f" {command.usage}"), Text(command.summary)]
        for name, command in COMMANDS.items()
    ]
    lines = dict(zip(COMMANDS, terminal.table(rows), strict=True))
    for title, group in _GROUPS.items():
        session.show([Text(title, "bold"), *(lines[name] for name in group)])
    session.note("Tab completes, ↑ recalls, Ctrl-C drops the line and Ctrl-D leaves.")


def _quit(_session: Session, _: str) -> None:
    raise EOFError


_GROUPS = {
    "The last sentence": {
        "morph": Command("", "its morphemes, with a gloss", _drawing(terminal.interlinear)),
        "tree": Command("", "its parse tree", _drawing(lambda s, _: terminal.tree(s))),
        "deep": Command(
            "", "its deep structure", _drawing(lambda s, _: terminal.deep(s), korean=False)
        ),
        "frame": Command(
            "",
            "the same, as a CCLINC frame",
            _drawing(lambda s, _: terminal.frame(s), korean=False),
        ),
        "trace": Command("", "the parser's steps", _drawing(lambda s, _: terminal.steps(s))),
        "align": Command("", "which words gave which", _drawing(terminal.generation)),
        "explain": Command("", "every phase", _drawing(terminal.phases, korean=False)),
        "why": Command("WORD", "its entry, its senses and what chose one", _why),
        "whynot": Command("RULE", "the condition that stopped a parse rule", _why_not),
        "again": Command("", "translate it again", _again),
    },
    "Words and rules": {
        "show": Command("[WORD]", "a word's senses, or your own entries", _show),
        "add": Command(
            "WORD PART ENGLISH", "add a word: :add 배치하다 verb arrange", partial(_change, "add")
        ),
        "remove": Command(
            "WORD [PART [ENGLISH]]", "remove your sense, or hide ours", partial(_change, "remove")
        ),
        "rules": Command("[FILE…|none]", "use your own parse rules", _rules),
    },
    "DProlog (:add and :remove also take a clause)": {
        "ls": Command("", "list the relations", partial(_dprolog, "ls")),
        "listall": Command("NAME", "print a relation", partial(_dprolog, "listall")),
        "query": Command(
            "GOAL", "print what matches: :query class(X, food)", partial(_dprolog, "query")
        ),
        "import": Command("FILE", "add a file of facts", partial(_change, "import")),
        "export": Command(
            "NAME [-o FILE]", "write clauses; --own for yours", partial(_dprolog, "export")
        ),
    },
    "The console": {
        "pair": Command("[FROM-TO]", "show or change the languages", _pair),
        "save": Command("FILE", "write the translations: TSV, or a .html page", _save),
        "reset": Command("", "forget the context", _reset),
        "help": Command("", "this list", _help),
        "quit": Command("", "leave", _quit),
    },
}
COMMANDS = {name: command for group in _GROUPS.values() for name, command in group.items()}
_OTHER_NAMES = {"q": "quit", "exit": "quit", "h": "help", "?": "help", "why_not": "whynot"}
