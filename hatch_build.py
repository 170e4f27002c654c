"""Puts the Prolog and the dictionaries inside the wheel's packages."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACES = (
    ("prolog", "kemts/prolog"),
    ("dictionaries", "kemts/dictionaries"),
    ("prolog/dprolog", "dprolog/prolog"),
)


class DataHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # which reads the checkout's own folders
            return
        # Each source may be named once, so the second copy of a folder is named by its files.
        for source, target in PLACES[:2]:
            build_data["force_include"][source] = target
        for source, target in PLACES[2:]:
            for path in Path(self.root, source).glob("*.pl"):
                build_data["force_include"][f"{source}/{path.name}"] = f"{target}/{path.name}"
