"""The one request and reply that every carrier of ext/1 uses.

A request is a verb, a space and a term. A reply is `ok(Version, Result)` or `error(Kind, "why")`.
Each is one line.

| request | result |
|---|---|
| `query PATTERN` | the list of clauses that match |
| `version` | `[]` |
| `add CLAUSE`, `remove PATTERN` | how many clauses came or went |
| `listall NAME` | the list of the clauses, each as a string of source text |
| `ls` | a list of `relation(Name, Arity, Clauses, Bytes)` |
"""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from hashlib import blake2b
from typing import IO, TypeAlias

from dprolog.clauses import Signature, parts
from dprolog.errors import ClauseError, StoreError
from dprolog.store import Store
from dprolog.terms import Compound, String, Term, read_term
from dprolog.terms.canonical import atom, canonical
from dprolog.terms.writer import write_clause

__all__ = ["Computed", "Responder"]

Computed: TypeAlias = Callable[..., Iterable[Term]]


class Responder:
    """Answers ext/1 from a store and from relations computed in Python."""

    def __init__(self, store: Store, computed: Mapping[Signature, Computed] | None = None) -> None:
        """Serve `store`, except for the relations, keyed by name and arity, in `computed`.

        Such a function is called with the pattern's arguments, as `function(*arguments)`. It
        returns whole clauses, as terms or as text; Prolog unifies each with the pattern.
        """
        self.store = store
        # A caller that watches the store itself may set this, and save a look at each query.
        self.version: str | None = None
        self._computed = dict(computed or {})
        self._computed_names = {atom(name) for name, _ in self._computed}

    def answer(self, request: str) -> str:
        """Return the reply to a request. A failure is a reply too, which Prolog throws."""
        verb, _, text = request.partition(" ")
        try:
            if verb == "query":
                # Version first: answers that are newer than their version are only dropped early.
                version = self.version or self.store.version
                return f"ok({_short(version)},[{','.join(self._query(text))}])"
            result = canonical(self._command(verb, text))
            return f"ok({_short(self.store.version)},{result})"
        except ClauseError as error:
            return _error("clause", str(error))
        except StoreError as error:
            return _error("store", str(error))
        except Exception as error:  # a callback that raises would look like failure
            return _error("internal", f"{type(error).__name__}: {error} (in {request:.200})")

    def serve(self, requests: IO[bytes], replies: IO[bytes]) -> None:
        """Answer lines until the other end closes. Each has a tag, which its reply repeats."""
        for line in requests:
            tag, _, request = line.rstrip(b"\r\n").partition(b" ")
            reply = self.answer(request.decode(errors="surrogateescape"))
            try:
                replies.write(b"%s %s\n" % (tag, reply.encode(errors="replace")))
                replies.flush()
            except BrokenPipeError:
                return

    def _query(self, text: str) -> list[str]:
        if text.partition("(")[0] not in self._computed_names:
            return self.store.query_text(text)
        signature, args = parts(read_term(text))
        if signature not in self._computed:
            return self.store.query_text(text)
        answers = self._computed[signature](*args)
        return [each if isinstance(each, str) else canonical(each) for each in answers]

    def _command(self, verb: str, text: str) -> Term:
        match verb:
            case "version":
                return []
            case "add":
                return int(self.store.add(text))
            case "remove":
                return self.store.remove(text)
            case "ls":
                return [Compound("relation", relation) for relation in self.store.relations()]
            case "listall":
                with self.store.stream(text) as clauses:
                    return [String(write_clause(clause)) for clause in clauses]
        message = f"unknown request {verb!r:.60}"
        raise ClauseError(message)


@lru_cache(maxsize=1)
def _short(version: str) -> int:
    """Stand for a version in a form that is quick to read."""
    return int.from_bytes(blake2b(version.encode(), digest_size=7).digest())


def _error(kind: str, message: str) -> str:
    return canonical(Compound("error", (kind, String(message))))
