"""Puts the memory's exact matches in place of the grammar's translations."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence

from kemts.mirac.memory.store import Memory
from kemts.results import Result
from kemts.text.sentences import Sentence

_LONGEST_RUN = 3  # sentences, as in the aligner's beads
_QUOTED = re.compile("([\"'“‘「『]*)(.*?)([\"'”’」』]*)", re.DOTALL)

Part = tuple[Sentence, Result]


def remembered(
    folder: str | os.PathLike[str], languages: tuple[str, str], line: str, parts: Sequence[Part]
) -> list[Part]:
    """The whole line if the memory has it, and otherwise the longest runs of its sentences."""
    done: list[Part] = []
    with Memory(folder) as memory:
        while rest := parts[len(done) :]:
            for size, sentence in _runs(rest, "" if done else line):
                if wordings := memory.wordings(sentence.text, *languages):
                    blank: Result = {"translation": "", "unknown": [], "warnings": []}
                    blank |= {"confirmed": True} if "confirmed" in rest[0][1] else {}
                    done.append((sentence, rest[0][1] | blank | {"translation": wordings[0].text}))
                    done += [(Sentence(""), result | blank) for _, result in rest[1:size]]
                    break
            else:
                done.append(rest[0])
    return done


def _runs(parts: Sequence[Part], line: str) -> Iterator[tuple[int, Sentence]]:
    """How many sentences, and their text: as it stands, and without quotation marks round it."""
    texts = [(len(parts), line)] if line else []
    for size in range(min(_LONGEST_RUN, len(parts)), 0, -1):
        pieces = (("" if each.joined else " ") + each.source for each, _ in parts[:size])
        texts.append((size, "".join(pieces).strip()))
    for size, text in texts:
        yield size, Sentence(text)
        if (quoted := _QUOTED.fullmatch(text)) and quoted[2] != text:
            yield size, Sentence(quoted[2], quoted[1], quoted[3])
