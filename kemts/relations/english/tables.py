"""The tagger's weights and the table of word forms, compiled once from two packages' data.

The weights are textblob-aptagger's averaged perceptron, and the forms are lemminflect's. Neither
package is imported: one would load NLTK, and the other a neural model.
"""

from __future__ import annotations

import gzip
import pickle
from collections.abc import Iterator
from functools import cache as remembered
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from kemts import cache
from kemts.errors import KemtsError
from kemts.relations import text_tables
from kemts.relations.text_tables import TextTable

_SCALE = 10


class Tables(NamedTuple):
    weights: TextTable  # a feature, and "tag weight tag weight …"
    usual_tags: TextTable  # frequent words that had one tag in the training text
    forms: TextTable  # a word, and "tag lemma tag lemma …"


@remembered
def tables() -> Tables:
    model = _package("textblob_aptagger") / "trontagger-0.1.0.pickle"
    resources = _package("lemminflect") / "resources"
    sources = [model, resources / "lemma_lu.csv.gz", resources / "infl_lu.csv.gz"]
    sizes = [str(source.stat().st_size) for source in sources]
    code = (Path(name).read_bytes() for name in (__file__, text_tables.__file__))
    key = cache.fingerprint([*code, *sizes])

    def build(draft: Path) -> None:
        weights, usual_tags = _model(model)
        text_tables.write_tables(draft, weights=weights, usual_tags=usual_tags)
        text_tables.write_tables(draft, forms=_forms(resources))

    folder = cache.built("english", key, build)
    return Tables(*(TextTable(folder, name) for name in Tables._fields))


def _package(name: str) -> Path:
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise KemtsError(f"English analysis needs {name}: run `pip install {name}`")
    return Path(spec.origin).parent


class _PlainData(pickle.Unpickler):
    """Reads dictionaries, sets, numbers and text, and runs no code."""

    def find_class(self, module: str, name: str) -> Any:
        return set if (module, name) == ("__builtin__", "set") else self._refuse(name)

    def _refuse(self, name: str) -> NoReturn:
        raise KemtsError(f"the English tagger's model is not plain data: it asks for {name}")


def _model(path: Path) -> tuple[dict[str, str], dict[str, str]]:
    with path.open("rb") as file:
        weights, usual_tags, _ = _PlainData(file, encoding="utf-8").load()
    rows = {
        feature: " ".join(
            f"{tag.lower()} {scaled}" for tag, w in row.items() if (scaled := round(w * _SCALE))
        )
        for feature, row in weights.items()
    }
    return (
        {feature: row for feature, row in rows.items() if row},
        {word: tag.lower() for word, tag in usual_tags.items()},
    )


def _rows(path: Path) -> Iterator[list[str]]:
    with gzip.open(path, "rt", encoding="utf-8") as file:
        yield from (line.rstrip("\n").split(",") for line in file)


def _forms(resources: Path) -> dict[str, str]:
    inflections = {
        (lemma, part): [cell.split("/") for cell in cells]
        for lemma, part, *cells in _rows(resources / "infl_lu.csv.gz")
    }
    forms: dict[str, dict[str, str]] = {}
    for word, part, lemmas in _rows(resources / "lemma_lu.csv.gz"):
        if word.islower():
            for lemma in lemmas.split("/"):
                for tag in _tags(word, part, lemma, inflections.get((lemma, part), [])):
                    forms.setdefault(word, {}).setdefault(tag, lemma)
    return {word: " ".join(" ".join(p) for p in tags.items()) for word, tags in forms.items()}


def _tags(word: str, part: str, lemma: str, inflections: list[list[str]]) -> list[str]:
    if part == "noun":
        return ["nn" if word == lemma else "nns"]
    if part in ("adj", "adv"):
        degree = "" if word == lemma else "s" if word.endswith("st") else "r"
        return [("jj" if part == "adj" else "rb") + degree]
    if part != "verb":
        return []
    tags = ["vb", "vbp"] if word == lemma else []
    if len(inflections) == 4:
        past, participle, ing, third = inflections
        slots = {"vbd": past, "vbn": participle if any(participle) else past}
        tags += [tag for tag, words in {**slots, "vbg": ing, "vbz": third}.items() if word in words]
    if not tags:
        tags = ["vbg"] if word.endswith("ing") else ["vbz"] if word[-1] == "s" else ["vbd", "vbn"]
    return tags
