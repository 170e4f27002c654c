"""DProlog: ground Prolog clauses on disk, found by any combination of their arguments."""

from dprolog.errors import ClauseError, StoreError
from dprolog.store import Relation, Store

__all__ = ["ClauseError", "Relation", "Store", "StoreError"]
