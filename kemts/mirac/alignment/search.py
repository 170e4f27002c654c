"""The likeliest sequence of beads, by dynamic programming within a corridor."""

from __future__ import annotations

import math
from collections.abc import Sequence

from kemts.mirac.alignment.evidence import Evidence
from kemts.mirac.alignment.model import Bead, Lengths, Paragraphs, Shapes
from kemts.progress import tracked

_GAP_GOES_ON = math.log(0.3)  # what is left out is often a whole passage
_HOPELESS_LENGTH = -9.0
_ROWS_REMEMBERED = 64


def best_path(
    rows: Sequence[range],
    shapes: Shapes,
    lengths: Lengths,
    paragraphs: Paragraphs,
    evidence: Evidence,
) -> list[Bead]:
    steps = [(shape, math.log(share)) for shape, share in shapes.items()]
    scores: list[list[float]] = []
    chosen: list[list[tuple[int, int]]] = []
    for i, row in enumerate(tracked(rows, "Aligning", len(rows))):
        scores.append([-math.inf] * len(row))
        chosen.append([(0, 0)] * len(row))
        if i % _ROWS_REMEMBERED == 0:
            evidence.forget()
        for j in row:
            best, best_shape = 0.0 if i == j == 0 else -math.inf, (0, 0)
            for shape, prior in steps:
                m, n = shape
                if m > i or j - n not in rows[i - m]:
                    continue
                column = j - n - rows[i - m].start
                score = scores[i - m][column]
                if m and n:
                    fit = lengths.odds(i, j, m, n)
                    if fit < _HOPELESS_LENGTH and m + n > 2:
                        continue
                    score += prior + fit + paragraphs.odds(i, j, m, n) + evidence.odds(i, j, m, n)
                else:
                    score += max(prior, _GAP_GOES_ON) if chosen[i - m][column] == shape else prior
                if score > best:
                    best, best_shape = score, shape
            scores[i][j - row.start], chosen[i][j - row.start] = best, best_shape
    return _traced(rows, chosen)


def _traced(rows: Sequence[range], chosen: Sequence[Sequence[tuple[int, int]]]) -> list[Bead]:
    beads = []
    i, j = len(rows) - 1, rows[-1][-1]
    while i or j:
        m, n = chosen[i][j - rows[i].start]
        beads.append(Bead(tuple(range(i - m, i)), tuple(range(j - n, j))))
        i, j = i - m, j - n
    return beads[::-1]
