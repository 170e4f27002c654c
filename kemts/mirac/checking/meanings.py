"""The call to prolog/services/check.pl, and its answer in terms of the user's own texts."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from dprolog.terms import Compound, Term, write_term
from kemts import engine
from kemts.dictionary import current_carrier
from kemts.mirac.checking.consistency import Rendering
from kemts.mirac.checking.markup import Plain
from kemts.mirac.checking.messages import worded
from kemts.mirac.checking.report import MOST_POINTS, Finding, Report, Span, meet
from kemts.mirac.checking.terms import Use

LONGEST_TEXT = 4000


class Comparison(NamedTuple):
    """`instead` has, for each use of a glossary's term, the words that translate it."""

    report: Report
    renderings: list[Rendering]
    instead: list[list[Span]]


def compare(
    texts: tuple[str, str],
    plain: tuple[Plain, Plain],
    languages: tuple[str, str],
    uses: Sequence[Use],
    ignore: Collection[str],
    mend: bool,
) -> Comparison:
    if plain[0].text == plain[1].text:
        return _uncompared(texts, uses, 1, ())
    cause = f"a text is over {LONGEST_TEXT:,} characters; `kemts align` parts it into sentences"
    try:
        short = max(map(len, texts)) <= LONGEST_TEXT
        result = _ask(plain, languages, uses, ignore, mend) if short else None
    except engine.GrammarError as error:
        result, cause = None, str(error)
    if result is None:
        finding = Finding("unchecked", "warning", f"the meanings were not compared: {cause}")
        return _uncompared(texts, uses, 0.5, () if "unchecked" in ignore else (finding,))
    shown = (found for found in result["findings"] if not _is_markup(found, plain))
    findings = tuple(dict.fromkeys(worded(found, texts, plain) for found in shown))
    parts = {name: result["parts"][name] for name in MOST_POINTS}
    mended = plain[1].restored(texts[1], str(result["repaired"])) if mend else None
    renderings = [
        Rendering(str(term), str(key), plain[0].original(*one), plain[1].original(*other))
        for term, key, one, other in result["renderings"]
    ]
    return Comparison(
        Report(*texts, parts, findings, mended),
        [each for each in renderings if not any(meet(each.source, use.source) for use in uses)],
        [[plain[1].original(*word[:2]) for word in words] for words in result["instead"]],
    )


def _uncompared(
    texts: tuple[str, str], uses: Sequence[Use], share: float, findings: tuple[Finding, ...]
) -> Comparison:
    parts = {name: most * float(share) for name, most in MOST_POINTS.items()}
    return Comparison(Report(*texts, parts, findings), [], [[] for _ in uses])


def _ask(
    plain: tuple[Plain, Plain],
    languages: tuple[str, str],
    uses: Sequence[Use],
    ignore: Collection[str],
    mend: bool,
) -> dict[str, Any]:
    source, target = plain
    terms: list[Term] = []
    for use in uses:
        forms: list[Term] = [target.text[slice(*target.within(span))] for span in use.target]
        terms.append(Compound("term", (*source.within(use.source), use.allowed[0], forms)))
    options: list[Term] = [
        Compound("service", ("check",)),
        Compound("languages", languages),
        Compound("terms", (terms,)),
        Compound("ignore", ([*sorted(ignore)],)),
        Compound("repair", ("true" if mend else "false",)),
    ]
    text = f"{source.text}\n{target.text}"
    return engine.translate_sentence(current_carrier(), text, write_term(options), "[]")[0]


def _is_markup(found: dict[str, Any], plain: tuple[Plain, Plain]) -> bool:
    """A placeholder that is wrong has a finding of its own."""
    words = [
        own.text[start:end]
        for own, side in zip(plain, ("source", "target"), strict=True)
        for start, end, _ in found[side]
    ]
    marked = [any(name in word for name, _ in plain[0].names.values()) for word in words]
    return any(marked) if found["kind"] in ("name", "word") else bool(words) and all(marked)
