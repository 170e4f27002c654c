"""Results as text or JSON, and the progress bar."""

import json
import math
import sys
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Self

from dprolog.clauses import bindings, parts
from dprolog.store import Relation
from dprolog.terms import Compound, String, Term, read_term, write_term
from dprolog.terms.canonical import atom
from dprolog.terms.writer import write_clause

_LARGEST_JSON_INTEGER = 2**63
_BAR_WIDTH = 30
_QUIET_SECONDS = 0.2
_KILO = 1000


def clauses(count: int) -> str:
    """Say how many clauses."""
    return f"{count} clause" + "s" * (count != 1)


def result(fields: Mapping[str, object], text: str, *, as_json: bool) -> None:
    """Print one line in the form that was asked for."""
    print(json.dumps(fields, ensure_ascii=False) if as_json else text)


def added(given: int, new: int, *, as_json: bool) -> None:
    """Acknowledge an addition."""
    text = f"added {clauses(new)}" + f" ({given - new} already there)" * (given > new)
    result({"added": new, "already_there": given - new}, text, as_json=as_json)


def answers(texts: Iterable[str], goal: Term | None = None, *, as_json: bool) -> int:
    """Print a clause a line, and count them."""
    count = 0
    for text in texts:
        count += 1
        sys.stdout.write((_json_clause(text, goal) if as_json else write_clause(text)) + "\n")
    return count


def _json_clause(text: str, goal: Term | None) -> str:
    clause = read_term(text)
    (name, _), args = parts(clause)
    fields = {"clause": write_term(clause), "name": name, "args": _json_term(list(args))}
    if goal is not None:
        found = bindings(goal, clause).items()
        fields["bindings"] = {variable: _json_term(read_term(value)) for variable, value in found}
    return json.dumps(fields, ensure_ascii=False)


def _json_term(term: Term) -> object:
    match term:
        case str():
            return term
        case int() if abs(term) < _LARGEST_JSON_INTEGER:
            return term
        case float() if math.isfinite(term):
            return term
        case list():
            return [_json_term(item) for item in term]
        case String(text):
            return {"string": text}
        case Compound(name, args):
            return {"name": name, "args": [_json_term(arg) for arg in args]}
    return {"number": write_term(term)}


def relations(found: Sequence[Relation], *, as_json: bool) -> None:
    """Print a line for each relation."""
    labels = [f"{atom(each.name)}/{each.arity}" for each in found]
    width = max(map(len, labels), default=0)
    for label, (name, arity, count, size) in zip(labels, found, strict=True):
        fields = {"name": name, "arity": arity, "count": count, "size": size}
        noun = "clause " if count == 1 else "clauses"
        result(fields, f"{label:{width}} {count:9} {noun} {_size(size):>9}", as_json=as_json)


def _size(size: float) -> str:
    if size < _KILO:
        return f"{size} B"
    for unit in ("kB", "MB"):
        size /= _KILO
        if size < _KILO:
            return f"{size:.1f} {unit}"
    return f"{size / _KILO:.1f} GB"


class ProgressBar:
    """One line on standard error, if that is a terminal and the work takes more than a moment."""

    def __init__(self, *, hidden: bool = False) -> None:
        """Draw nothing yet."""
        self._wanted = not hidden and sys.stderr.isatty()
        self._drawn = False
        self._last = time.monotonic()

    def __enter__(self) -> Self:
        """Return the bar."""
        return self

    def __exit__(self, *_: object) -> None:
        """Erase the bar."""
        if self._drawn:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    def show(self, stage: str, done: int, total: int) -> None:
        """Draw the share that is done, or just the count if the total is not known."""
        if not self._wanted or time.monotonic() - self._last < _QUIET_SECONDS:
            return
        self._last, self._drawn = time.monotonic(), True
        state = clauses(done)
        if total:
            share = min(done / total, 1)
            state = f"[{'#' * round(share * _BAR_WIDTH):.<{_BAR_WIDTH}}] {share:4.0%}"
        print(f"\r{stage} {state}\x1b[K", end="", file=sys.stderr, flush=True)
