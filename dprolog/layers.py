"""How layers combine: the upper one's clauses come first, and it may hide those below."""

from collections.abc import Iterator, Sequence

from dprolog import tables
from dprolog.clauses import HIDDEN, Pattern, Signature, hiding, to_fact
from dprolog.folder import Transaction
from dprolog.terms import read_term


def rows(layers: Sequence[Transaction], pattern: Pattern) -> Iterator[bytes]:
    """Yield the visible rows that match, each once. `layers` has the uppermost first."""
    for depth, layer in enumerate(layers):
        above = layers[:depth]
        covers = None
        for _, row in tables.find(layer, pattern):
            if covers is None:
                covers = _covers(above, pattern.signature)
            if not covers or not _covered(covers, pattern.signature, row):
                yield row


def rows_by_first(
    layers: Sequence[Transaction], signature: Signature, firsts: Sequence[bytes]
) -> list[bytes]:
    """Return the visible rows that have each of these first arguments in turn."""
    found: list[dict[bytes, None]] = [{} for _ in firsts]
    hiders: list[tuple[Transaction, bytes, bool]] = []
    for layer in layers:
        for place, row in tables.rows_by_first(layer, signature, firsts):
            if not hiders or not _covered(hiders, signature, row):
                found[place][row] = None
        if layer is not layers[-1] and (relation := tables.relation_number(layer, HIDDEN)):
            hiders.append((layer, relation, True))
    return [row for each in found for row in each]


def _covers(
    above: Sequence[Transaction], signature: Signature
) -> list[tuple[Transaction, bytes, bool]]:
    """List the relations above that could repeat (False) or hide (True) a row of this one."""
    return [
        (layer, relation, hides)
        for layer in above
        for hides in (False, True)
        if (relation := tables.relation_number(layer, HIDDEN if hides else signature))
    ]


def _covered(
    covers: list[tuple[Transaction, bytes, bool]], signature: Signature, row: bytes
) -> bool:
    return any(
        tables.locate(layer, relation, hiding((signature, row))[1] if hides else row)
        for layer, relation, hides in covers
    )


def totals(layers: Sequence[Transaction]) -> dict[Signature, tuple[int, int]]:
    """Return each visible relation's number of clauses and size, without reading the base."""
    if not layers:
        return {}
    top, below = layers[0], layers[1:]
    found = totals(below)
    own = {signature: (count, size) for signature, count, size in tables.catalogue(top)}
    own.pop(HIDDEN, None)
    covering = {
        (signature, row)
        for signature in own.keys() & found.keys()
        for row in rows([top], Pattern(signature, []))
    }
    covering.update(to_fact(read_term(row.decode())) for row in rows([top], Pattern(HIDDEN, [])))
    for signature, row in covering:
        if signature in found and any(True for _ in rows(below, Pattern.exactly(signature, row))):
            count, size = found[signature]
            found[signature] = (count - 1, size - tables.text_size(signature, 1, len(row)))
    for signature, (count, size) in own.items():
        count_below, size_below = found.get(signature, (0, 0))
        found[signature] = (count + count_below, size + size_below)
    return {signature: total for signature, total in found.items() if total[0]}
