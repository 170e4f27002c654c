"""The store that is used when none is named. Another package supplies it, by entry points.

| group | what it names |
|---|---|
| `dprolog.default_store` | a function of no arguments that returns an open Store |
| `dprolog.computed_relations` | a function from that Store to a Responder's `computed` |
"""

from importlib.metadata import entry_points

from dprolog.clauses import Signature
from dprolog.errors import StoreError
from dprolog.server import Computed
from dprolog.store import Store


def open_default_store() -> Store:
    """Open the default store, with its base layer and schema."""
    suppliers = sorted(entry_points(group="dprolog.default_store"), key=lambda entry: entry.name)
    if not suppliers:
        message = "no installed package supplies a default store: name one with --db DIR"
        raise StoreError(message)
    try:
        store: Store = suppliers[0].load()()
    except StoreError:
        raise
    except Exception as error:  # the supplier's own errors are unknown here
        message = f"cannot open the store of {suppliers[0].name}: {error}"
        raise StoreError(message) from error
    return store


def computed_relations(store: Store) -> dict[Signature, Computed]:
    """Return the relations that go with the default store."""
    found: dict[Signature, Computed] = {}
    for supplier in entry_points(group="dprolog.computed_relations"):
        found.update(supplier.load()(store))
    return found
