"""Sentence alignment: Gale and Church's lengths, with the words as further evidence."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from kemts.mirac.alignment import corridor, model
from kemts.mirac.alignment.evidence import Evidence
from kemts.mirac.alignment.model import Bead
from kemts.mirac.alignment.search import best_path
from kemts.mirac.terms.mining import mine
from kemts.mirac.words import Word, check_languages, read_both

__all__ = ["Bead", "Side", "align", "align_sentences"]

_LEAST_TERM_COUNT = 3  # a term seen twice may only repeat the first pass's own mistake


@dataclass(frozen=True)
class Side:
    """`breaks` are the sentences that open a paragraph. `pieces` may be less than sentences."""

    sentences: Sequence[str]
    language: str
    breaks: Collection[int] = ()
    pieces: bool = False


def align_sentences(
    source: Sequence[str], target: Sequence[str], source_language: str, target_language: str
) -> list[Bead]:
    """The groups of sentences that translate each other, by index from 0, in order."""
    return align(Side(source, source_language), Side(target, target_language))


def align(source: Side, target: Side) -> list[Bead]:
    """Every sentence is in exactly one bead. One without a translation is in a bead by itself."""
    check_languages(source.language, target.language)
    if not source.sentences or not target.sentences:
        return [Bead((i,), ()) for i in range(len(source.sentences))] + [
            Bead((), (j,)) for j in range(len(target.sentences))
        ]
    words = read_both((source.sentences, target.sentences), (source.language, target.language))
    size = len(source.sentences), len(target.sentences)
    shapes = model.shapes(source.pieces, target.pieces)
    lengths = model.Lengths(source.sentences, target.sentences, source.language, target.language)
    paragraphs = model.Paragraphs(source.breaks, target.breaks)

    evidence = Evidence(words[0], words[1])
    rows = corridor.around(corridor.anchors(evidence.rare_matches()), size, corridor.WIDE)
    beads = best_path(rows, shapes, lengths, paragraphs, evidence)
    del evidence

    matched = [bead for bead in beads if bead.source and bead.target]
    pairs = [(_joined(words[0], b.source), _joined(words[1], b.target)) for b in matched]
    evidence = Evidence(words[0], words[1], learnt=_learnt(pairs), examples=matched)
    lengths.refit(matched)
    rows = corridor.around([(b.source[0], b.target[0]) for b in matched], size, corridor.NARROW)
    return best_path(rows, model.refitted(shapes, beads), lengths, paragraphs, evidence)


def _learnt(pairs: Sequence[tuple[list[Word], list[Word]]]) -> set[tuple[str, str]]:
    """The lemmas that the first pass shows to translate each other."""
    return {
        (ours, theirs)
        for match in mine(pairs, least=_LEAST_TERM_COUNT, distance=None)
        for ours in match.source
        for theirs in match.target
    }


def _joined(sentences: Sequence[list[Word]], indexes: Sequence[int]) -> list[Word]:
    return [word for index in indexes for word in sentences[index]]
