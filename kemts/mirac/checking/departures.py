"""Translations that differ from the translation memory's."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from kemts.mirac.checking.report import Finding
from kemts.mirac.memory import Memory
from kemts.mirac.memory.meanings import meaning

_PLAIN_MARKS = str.maketrans("“”„‘’", '"""\'\'')


def departures(
    folder: Path, languages: tuple[str, str], source: str, target: str
) -> Iterator[Finding]:
    """The memory has the source, or its meaning in other words, and never this translation."""
    if not (source and target):
        return
    with Memory(folder) as memory:
        wordings, what = memory.wordings(source, *languages), "this text"
        if not wordings and memory.has_propositions(languages[0]):
            proposition = meaning(languages[0], source).proposition
            wordings, what = memory.wordings_of(proposition, *languages), "the same meaning"
    used = {wording.text.translate(_PLAIN_MARKS) for wording in wordings}
    if wordings and target.translate(_PLAIN_MARKS) not in used:
        text, uses = wordings[0]
        times = "once" if uses == 1 else f"{uses:,} times"
        yield Finding("memory", "warning", f"for {what} the memory has “{text}”, used {times}")
