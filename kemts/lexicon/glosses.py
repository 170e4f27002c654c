"""The English-Thai and German-English lexicons, whose senses are lists of words and no templates.

A line becomes the clause en_th(Headword, PartOfSpeech, Translations, Class, Features), or de_en/5.
The format is in docs/lexicon-format.md.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

from dprolog.terms import Compound, Term
from kemts.lexicon.entries import EntryError
from kemts.lexicon.sources import Problem, Source

PARTS_OF_SPEECH = (
    "noun",
    "name",
    "verb",
    "adj",
    "adv",
    "intj",
    "prep",
    "conj",
    "det",
    "pron",
    "num",
)


@dataclass(frozen=True)
class _Format:
    headword: re.Pattern[str]
    translation: re.Pattern[str]
    flags: tuple[str, ...]
    features: tuple[str, ...]


_ENGLISH = re.compile(r"[A-Za-zÀ-ſ0-9][A-Za-zÀ-ſ0-9 .'&/-]*")
_FORMATS = {
    "en-th": _Format(
        _ENGLISH,
        re.compile(r"-|(?=.*[ก-๛])[ก-๛A-Z0-9 ._-]+"),
        ("mass", "male", "female", "before", "adverse", "intr"),
        ("cl", "obj", "subj", "head", "near", "opp", "prep", "role", "then"),
    ),
    "de-en": _Format(
        re.compile(r"[A-Za-zÀ-ſ][A-Za-zÀ-ſ0-9 .'|-]*"),
        _ENGLISH,
        ("m", "f", "n", "plural", "dative", "reflexive", "intr"),
        ("opp", "forms", "prep"),
    ),
}


def gloss_clauses(
    sources: Iterable[Source], classes: Container[str], problems: list[Problem]
) -> Iterator[Compound]:
    """A clause for each sense. A line that is faulty, or repeats a sense, is a problem."""
    seen: dict[object, str] = {}
    for source in sources:
        assert source.pair
        for number, line in source.lines(problems):
            try:
                clause = _clause(source.pair, line, classes)
            except EntryError as error:
                problems.append(source.problem(number, str(error)))
                continue
            sense = (source.pair, *(cell.split(",")[0] for cell in line.split("\t")[:4]))
            if sense in seen:
                problems.append(source.problem(number, f"{sense[1]}: duplicate of {seen[sense]}"))
            else:
                seen[sense] = f"{source.name}:{number}"
                yield clause
                if source.pair == "de-en":
                    yield from _german_keys(clause)


def _clause(pair: str, line: str, classes: Container[str]) -> Compound:
    form, cells = _FORMATS[pair], [cell.strip() for cell in line.rstrip().split("\t")]
    if len(cells) not in (4, 5):
        raise EntryError(f"expected 4 or 5 columns, not {len(cells)}")
    headword, part, column, kind, *rest = cells
    translations = [word.strip() for word in column.split(",")]
    if not form.headword.fullmatch(headword):
        raise EntryError(f"'{headword}' is not a headword of {pair}")
    if part not in PARTS_OF_SPEECH:
        raise EntryError(f"{headword}: unknown part of speech '{part}'")
    for word in translations:
        if not form.translation.fullmatch(word):
            raise EntryError(f"{headword}: '{word}' is not a translation of {pair}")
    if kind not in classes:
        raise EntryError(f"{headword}: unknown class '{kind}'")
    features = [_feature(form, headword, text.strip()) for cell in rest for text in cell.split(";")]
    return Compound(pair.replace("-", "_"), (headword, part, list(translations), kind, features))


def _german_keys(sense: Compound) -> Iterator[Compound]:
    """What finds a phrase by its first word, and a word by an irregular form."""
    headword, *_, features = sense.args
    assert isinstance(headword, str)
    assert isinstance(features, list)
    if " " in headword:
        yield Compound("german_phrase", (headword.split()[0].lower(), headword))
    for feature in features:
        match feature:
            case Compound("forms", (list(forms),)):
                yield from (Compound("german_form", (form, headword)) for form in forms)


def _feature(form: _Format, headword: str, text: str) -> Term:
    name, _, values = text.partition("=")
    if text in form.flags:
        return text
    if name in form.features and all(values.split("/")):
        return Compound(name, (list(values.split("/")),))
    raise EntryError(f"{headword}: bad feature '{text}'")
