"""The relations that ext/1 has Python compute, since no table could hold them."""

from __future__ import annotations

from dprolog import Store
from dprolog.server import Computed
from kemts.relations import english, german, sounds, stretches, tagger, thai, thesaurus, usage

MODULES = (english, german, sounds, stretches, tagger, thai, thesaurus, usage)


def computed_relations(store: Store) -> dict[tuple[str, int], Computed]:
    return {key: each for module in MODULES for key, each in module.relations(store).items()}
