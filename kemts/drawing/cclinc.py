"""A semantic frame in CCLINC's notation: {c …} is a clause, {p …} a predicate and {q …} a thing.

A clause's :topic is its subject, and a predicate's is its object.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from kemts.drawing.sentences import Data, term


@dataclass(frozen=True)
class _Frame:
    heading: str
    slots: list[tuple[str, _Frame | str]]


def notation(utterance: Data | None) -> list[str]:
    parts = utterance["parts"] if utterance else []
    return [line for part in parts for line in _lines(_frame(part), "", "")]


def _frame(frame: Data) -> _Frame:
    if frame["type"] == "clause":
        return _clause(frame)
    if frame["type"] == "modifier":
        return _Frame(f"p {_name(frame)}", list(map(_slot, frame["parts"])))
    kind = frame.get("kind") if frame.get("kind") in ("pronoun", "date") else frame.get("class")
    features = _features(frame, "count", "date", "plural", "focus")
    return _Frame(
        f"q {'gap' if frame['type'] == 'gap' else kind or 'thing'}",
        [("name", f'"{frame.get("citation", "")}"'), *features, *map(_slot, frame["parts"])],
    )


def _clause(clause: Data) -> _Frame:
    subjects = [part for part in clause["parts"] if part.get("role") == "subject"]
    others = [part for part in clause["parts"] if part not in subjects]
    operators = [name for name in clause.get("operators", ()) if name != clause.get("tense")]
    features = _features(clause | {"operators": operators}, "tense", "operators")
    predicate = _Frame(f"p {_name(clause)}", [*features, *map(_slot, others)])
    if clause.get("gap") == "subject":
        return predicate
    slots: list[tuple[str, _Frame | str]] = [("topic", _frame(part)) for part in subjects]
    if not subjects and "understood" in clause:
        slots.append(("topic", _Frame("q understood", [("name", f'"{clause["understood"]}"')])))
    kind, arguments = term(clause.get("ending", "final"))
    if kind == "link":
        slots.insert(0, ("conj", f'"{arguments[0]}"'))
    heading = clause.get("mood", "statement") if kind == "final" else kind
    return _Frame(f"c {heading}", [*slots, ("pred", predicate)])


def _slot(part: Data) -> tuple[str, _Frame | str]:
    role, inner = part.get("role", "part"), _frame(part)
    if role in ("object", "collocate"):
        return "topic", inner
    if inner.heading.startswith("p "):
        return "pred", inner
    if inner.heading.startswith("c "):
        return "sub_clause", inner
    return "pred", _Frame(f"p {role}", [("topic", inner)])


def _name(frame: Data) -> str:
    return str(frame.get("citation", "")).replace(" ", "_")


def _features(frame: Data, *names: str) -> Iterator[tuple[str, str]]:
    for name in names:
        if (value := frame.get(name)) not in (None, []):
            text = " ".join(value) if isinstance(value, list) else str(value).lower()
            yield name, f'"{text}"'


def _lines(frame: _Frame, lead: str, indent: str) -> list[str]:
    lines = [f"{indent}{lead}{{{frame.heading}"]
    for name, value in frame.slots:
        if isinstance(value, str):
            lines.append(f"{indent}  :{name} {value}")
        else:
            lines += _lines(value, f":{name} ", indent + "  ")
    lines[-1] += " }"
    return lines
