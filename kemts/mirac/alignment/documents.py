"""Two files, read as sentences or as lines, and aligned."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from kemts.errors import KemtsError
from kemts.formats.documents import Paragraph, read_paragraphs
from kemts.formats.languages import language_code, written_languages
from kemts.formats.pairs import Pair, Pairs
from kemts.formats.reading import label
from kemts.mirac.alignment import Bead, Side, align
from kemts.text.characters import normalise
from kemts.text.files import read_lines
from kemts.text.sentences import split_sentences

_FINISHED = re.compile("[.?!…:][\"'”’“»)\\]]*$")
_GERMAN_STOP = re.compile(
    r"(?:\b(?:[aiAI]m|[dD]e[mnrs]|[dD]ie|[dD]as|vom|zum|zur|seine[mnr]?|ihre[mnr]?) \d{1,3}"
    r"|\b(?:bzw|ca|Nr|vgl|ggf|inkl|evtl|Mio|Mrd|Abs|Abb|sog|Chr|Hr|Fr))\.$"
)
_THAI_SPACE = re.compile(
    r'(?:(?<=[\u0e01-\u0e4e.?!"”)])|(?<=\d{4})) (?=[\u0e01-\u0e44"“])(?<!\.\w\. )'
)
_WIDEST_WRAP = 130


@dataclass(frozen=True)
class Aligned:
    """The beads' indexes are into `source` and `target`, whose items are sentences or lines."""

    languages: tuple[str, str]
    source: list[Paragraph]
    target: list[Paragraph]
    beads: list[Bead]

    def texts(self, bead: Bead) -> tuple[str, str]:
        ours, theirs = (
            " ".join(word for index in indexes for word in side[index].text.split())
            for side, indexes in zip((self.source, self.target), bead, strict=True)
        )
        return ours, theirs

    def pairs(self) -> Pairs:
        found = []
        for bead in self.beads:
            first = self.source[bead.source[0]] if bead.source else self.target[bead.target[0]]
            source, target = map(normalise, self.texts(bead))
            if source or target:
                found.append(Pair(source, target, first.place))
        return Pairs(*self.languages, found)


def align_documents(
    name: str,
    translation: str,
    *,
    source: str | None = None,
    target: str | None = None,
    lines: bool = False,
    encoding: str | None = None,
) -> Aligned:
    """With `lines`, each line is one sentence, and a blank line ends a paragraph."""
    if name == translation == "-":
        raise KemtsError("only one of the two documents can be standard input")
    read = _lines if lines else read_paragraphs
    left, right = read(name, encoding), read(translation, encoding)
    first, second = _languages(left, right, language_code(source), language_code(target))
    if (
        first != second
        and _languages(left, right, None, None) == (second, first)
        and left
        and right
    ):
        raise KemtsError(f"{label(name)} is in {second}, not {first}: give the source first")
    if left and all(p.time for p in left) and [p.time for p in left] == [p.time for p in right]:
        return Aligned((first, second), left, right, [Bead((i,), (i,)) for i in range(len(left))])
    if lines:
        return Aligned((first, second), left, right, _align_lines(left, right, first, second))
    (ours, our_side), (theirs, their_side) = _sentences(left, first), _sentences(right, second)
    return Aligned((first, second), ours, theirs, align(our_side, their_side))


def _languages(
    left: Sequence[Paragraph], right: Sequence[Paragraph], source: str | None, target: str | None
) -> tuple[str, str]:
    written = written_languages([part.text for part in left], [part.text for part in right])
    first, second = source or written[0], target or written[1]
    first = first or ("ko" if second in ("en", None) else "en")
    return first, second or ("ko" if first == "en" else "en")


def _lines(name: str, encoding: str | None) -> list[Paragraph]:
    lines = enumerate(read_lines(name, encoding), 1)
    return [Paragraph(text, f"{label(name)}:{number}") for number, text in lines]


def _align_lines(
    left: Sequence[Paragraph], right: Sequence[Paragraph], first: str, second: str
) -> list[Bead]:
    """Blank lines are set aside, and then put back so that every line is in a bead."""
    kept, sides = [], []
    for lines, language in ((left, first), (right, second)):
        numbers = [number for number, line in enumerate(lines) if normalise(line.text)]
        breaks = [at for at, (a, b) in enumerate(pairwise(numbers), 1) if b - a > 1]
        kept.append(numbers)
        sides.append(Side([lines[number].text for number in numbers], language, breaks))
    beads: list[Bead] = []
    i = j = 0
    for bead in align(sides[0], sides[1]):
        ours, theirs = (
            tuple(range(numbers[part[0]], numbers[part[-1]] + 1)) if part else ()
            for numbers, part in zip(kept, bead, strict=True)
        )
        beads += _blanks(range(i, ours[0] if ours else i), range(j, theirs[0] if theirs else j))
        beads.append(Bead(ours, theirs))
        i, j = ours[-1] + 1 if ours else i, theirs[-1] + 1 if theirs else j
    return [*beads, *_blanks(range(i, len(left)), range(j, len(right)))]


def _blanks(ours: range, theirs: range) -> Iterator[Bead]:
    for at in range(max(len(ours), len(theirs))):
        yield Bead(tuple(ours[at : at + 1]), tuple(theirs[at : at + 1]))


def _sentences(paragraphs: Sequence[Paragraph], language: str) -> tuple[list[Paragraph], Side]:
    sentences: list[Paragraph] = []
    breaks = []
    for paragraph in _unwrapped(paragraphs):
        breaks.append(len(sentences))
        texts = _split(normalise(paragraph.text), language)
        sentences += [replace(paragraph, text=text) for text in texts]
    return sentences, Side([s.text for s in sentences], language, breaks, language == "th")


def _split(text: str, language: str) -> list[str]:
    """Thai has no full stop, so it is cut at every space that might end a sentence."""
    if language == "th":
        return [piece for piece in _THAI_SPACE.split(text) if piece]
    found: list[str] = []
    for sentence in split_sentences(text):
        goes_on = bool(found) and (
            sentence.source[0].islower()
            and language != "ko"
            or (language == "de" and _GERMAN_STOP.search(found[-1][-20:]) is not None)
        )
        if goes_on and not sentence.cut:
            found[-1] += ("" if sentence.joined else " ") + sentence.source
        else:
            found.append(sentence.source)
    return found


def _unwrapped(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """Joins lines of Latin script that were broken in mid-sentence for want of room."""
    widest = max((len(paragraph.text) for paragraph in paragraphs), default=0)
    broken = [
        not _FINISHED.search(one.text)
        and len(one.text) + len(other.text.split(" ")[0]) > widest * 0.8
        for one, other in pairwise(paragraphs)
    ]
    lower = (paragraph.text[:1].islower() for paragraph in paragraphs[1:])
    if widest > _WIDEST_WRAP or not any(map(all, zip(broken, lower, strict=True))):
        return list(paragraphs)
    joined = [paragraphs[0]]
    for paragraph, is_broken in zip(paragraphs[1:], broken, strict=True):
        if is_broken:
            joined[-1] = replace(joined[-1], text=f"{joined[-1].text} {paragraph.text}")
        else:
            joined.append(paragraph)
    return joined
