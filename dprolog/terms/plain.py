"""A short cut for the terms that programs write: no operators, no spaces and no escapes."""

import re

from dprolog.terms.model import MAX_DEPTH, Compound, Term, Var

_LONGEST = 1 << 16
_NAME = r"[a-z가-힣][a-zA-Z0-9_가-힣]*+"
_PIECE = re.compile(
    rf"({_NAME})(\(?)"
    r"|'((?:[^'\\\n]|\\')*+)'"
    rf"|\[({_NAME}(?:,{_NAME})*+)\]"
    r"|([A-Z_][a-zA-Z0-9_]*+|[0-9]{1,9}+|.)",
    re.DOTALL,
)


def read_plain(text: str) -> Term | None:
    """Return the term, or None if the text needs the full reader, as any faulty text does."""
    if len(text) > _LONGEST:
        return None
    outer: list[tuple[str, list[Term]]] = []
    name = ""  # of the compound that is being read; a list has none
    items: list[Term] = []
    after_term = False
    for word, bracket, quoted, names, other in _PIECE.findall(text):
        if after_term:
            if not outer:
                return None
            if other == ",":
                after_term = False
                continue
            if other != (")" if name else "]"):
                return None
        elif bracket or other == "[":
            if len(outer) >= MAX_DEPTH - 1:
                return None
            outer.append((name, items))
            name, items = word, []
            continue
        elif other != "]" or name or items or not outer:
            item = word or (names.split(",") if names else _simple(quoted, other))
            if item is None:
                return None
            items.append(item)
            after_term = True
            continue
        whole = Compound(name, items) if name else items
        name, items = outer.pop()
        items.append(whole)
        after_term = True
    return items[0] if after_term and not outer else None


def _simple(quoted: str, text: str) -> Term | None:
    if not text:
        return quoted.replace("\\'", "'")
    if "0" <= text[0] <= "9":
        return int(text)
    return Var(text) if "A" <= text[0] <= "Z" or text[0] == "_" else None
