"""English synonyms and opposites, drawn from the bilingual lexicons into the cache on first use.

Words that translate one sense of a Korean or German word are synonyms. The tables under
dictionaries/en/meaning/ add what the lexicons lack.
"""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from kemts import cache as builds
from kemts import paths
from kemts.lexicon.sources import Source, read_sources
from kemts.relations import text_tables
from kemts.relations.text_tables import TextTable
from kemts.relations.thesaurus import roots as rooting
from kemts.relations.thesaurus.roots import Roots, words_of

_SLOT = re.compile(r"\[.*?\]|\$\S+|[{}]")
_COMMA = re.compile(r"(?<!\\),")
_OPPOSITE = re.compile(r"\bopp=([^;]+)")


class _Sense(NamedTuple):
    english: list[str]
    opposite_headwords: list[str]
    semantic_class: str


@dataclass(frozen=True)
class Thesaurus:
    """Each root's synonyms, opposites and classes are each one text, with a comma between them."""

    roots: Roots
    alike: TextTable
    unlike: TextTable
    kinds: TextTable

    def classes(self, root: str) -> list[str]:
        return _parted(self.kinds.get(root))

    def synonyms(self, root: str) -> list[str]:
        return _parted(self.alike.get(root))

    def opposites(self, root: str) -> list[str]:
        listed = _parted(self.unlike.get(root))
        denied = self.roots.denied(root) if " " not in root else None
        return [*listed, denied] if denied and denied not in listed else listed


@cache
def thesaurus() -> Thesaurus:
    sources = [source for source in read_sources(paths.dictionaries()) if _is_used(source)]
    code = [Path(name).read_bytes() for name in (__file__, rooting.__file__, text_tables.__file__)]
    key = builds.fingerprint([*code, *(source.content for source in sources)])
    folder = builds.built("thesaurus", key, lambda draft: _build(sources, draft))
    roots = _roots(sources, json.loads((folder / "vocabulary.json").read_bytes()))
    return Thesaurus(roots, *(TextTable(folder, name) for name in ("alike", "unlike", "kinds")))


def _parted(text: str) -> list[str]:
    return text.split(",") if text else []


def _is_used(source: Source) -> bool:
    return _has_glosses(source) or source.name.startswith("en/")


def _has_glosses(source: Source) -> bool:
    return bool(source.group) or source.pair == "de-en"


def _build(sources: Sequence[Source], folder: Path) -> None:
    senses = _senses(filter(_has_glosses, sources))
    groups = [sense.english for listed in senses.values() for sense in listed]
    groups += [_listed(row[0]) for row in _table(sources, "meaning/synonyms")]
    contraries = [tuple(map(_listed, row)) for row in _table(sources, "meaning/opposites")]
    texts = {text for group in (*groups, *(s for row in contraries for s in row)) for text in group}
    vocabulary = sorted({w for text in texts if not text[0].isupper() for w in words_of(text)})
    roots = _roots(sources, vocabulary)
    root = lru_cache(None)(roots.of)

    # A derivative's opposite is not its root's, and a light word has too many senses to have one.
    groups_of_words = _table(sources, "meaning/word_groups")
    light = {w for group, words in groups_of_words if group == "light" for w in words.split()}
    contraries += [
        ([one], [other])
        for one, other in _listed_opposites(senses)
        if all(root(word) == word and word not in light for word in (one, other))
    ]
    contraries += [([word], [base]) for word in vocabulary if (base := roots.denied(word))]
    unlike = _related((map(root, one), map(root, other)) for one, other in contraries)
    alike = _related((map(root, group), map(root, group)) for group in groups)
    kinds = defaultdict(set)
    for sense in (sense for listed in senses.values() for sense in listed if sense.english):
        kinds[root(sense.english[0])].add(sense.semantic_class)
    text_tables.write_tables(
        folder,
        kinds=_written(kinds),
        alike=_written({word: kin - unlike.get(word, set()) for word, kin in alike.items()}),
        unlike=_written(unlike),
    )
    (folder / "vocabulary.json").write_text(json.dumps(vocabulary), encoding="utf-8")


def _listed_opposites(senses: dict[str, list[_Sense]]) -> Iterator[tuple[str, str]]:
    for sense in (sense for listed in senses.values() for sense in listed):
        for headword in sense.opposite_headwords:
            if len(others := senses.get(headword, [])) == 1:
                yield from zip(sense.english[:1], others[0].english[:1], strict=False)


def _roots(sources: Sequence[Source], vocabulary: Iterable[str]) -> Roots:
    heads: dict[str, str] = {}
    for name in ("irregular_verbs", "irregular_plurals", "irregular_degrees"):
        heads |= {form: row[0] for row in _table(sources, name) for form in row if form != row[0]}
    for (family,) in _table(sources, "meaning/families"):
        for members in family.split(","):
            heads |= dict.fromkeys(members.split(), members.split()[0])
    return Roots(
        frozenset(vocabulary),
        frozenset(row[0] for row in _table(sources, "function_words")),
        heads,
        list(_table(sources, "meaning/suffixes")),
        list(_table(sources, "meaning/negative_affixes")),
    )


def _senses(sources: Iterable[Source]) -> dict[str, list[_Sense]]:
    senses = defaultdict(list)
    for source in sources:
        for _, line in source.lines([]):
            headword, *cells = line.split("\t")
            if len(cells) > 2:
                glosses = (" ".join(_SLOT.sub("", text).split()) for text in _COMMA.split(cells[1]))
                opposites = _OPPOSITE.search(cells[-1])
                english = [gloss for gloss in glosses if words_of(gloss)]
                others = opposites[1].split("/") if opposites else []
                senses[headword].append(_Sense(english, others, cells[2].strip()))
    return senses


def _table(sources: Sequence[Source], name: str) -> Iterator[list[str]]:
    for source in sources:
        if source.name == f"en/{name}.tsv":
            yield from (line.split("\t") for _, line in source.lines([]))


def _listed(cell: str) -> list[str]:
    return [word.replace("_", " ") for word in cell.split()]


def _related(pairs: Iterable[tuple[Iterable[str], Iterable[str]]]) -> dict[str, set[str]]:
    related = defaultdict(set)
    for ones, others in pairs:
        for one, other in product(ones, others):
            if one != other:
                related[one].add(other)
                related[other].add(one)
    return related


def _written(related: dict[str, set[str]]) -> dict[str, str]:
    return {word: ",".join(sorted(others)) for word, others in related.items() if others}
