"""The hierarchy of semantic classes that all languages share."""

from __future__ import annotations

from pathlib import Path


def read_classes(path: Path) -> dict[str, str | None]:
    """Each class with its parent; the root has none."""
    parents: dict[str, str | None] = {}
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        parent, _, children = line.partition(":")
        if parents and parent not in parents:
            raise ValueError(f"{path}:{number}: the class {parent} is under no other")
        parents.setdefault(parent, None)
        for child in children.split():
            if child in parents:
                raise ValueError(f"{path}:{number}: the class {child} has two parents")
            parents[child] = parent
    return parents
