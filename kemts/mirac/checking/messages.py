"""The grammar's differences, put into words."""

from __future__ import annotations

from typing import Any

from kemts.mirac.checking.markup import Plain
from kemts.mirac.checking.report import Finding, Span, quoted

# {s} and {t} are all the words of each side, {s0} is the first, and {was} and {now} the detail.
_WORDINGS = {
    ("negation", "lost"): "the source negates {s}, and the translation does not negate {t}",
    ("negation", "added"): "the translation negates {t}, and the source does not negate {s}",
    ("negation", "moved"): "the source negates {s0}, but the translation negates {t0}",
    ("participants", "swapped"): "{t1} and {t2} have changed places round {t0}: "
    "the source has {s1} and {s2} round {s0}",
    ("participants", "reversed"): "the source goes from {s0} to {s1}, "
    "but the translation from {t0} to {t1}",
    ("participants", "role"): "{s1} is the {was} of {s0}, but {t1} is the {now} of {t0}",
    ("opposite", "none"): "{t} is the opposite of {s}{gloss}",
    ("word", "none"): "{s}{gloss} is translated as {t}",
    ("name", "changed"): "{s}{gloss} has become {t}",
    ("name", "lost"): "the name {s}{gloss} is missing",
    ("name", "added"): "the name {t} is not in the source",
    ("number", "changed"): "{s}{value} has become {t}",
    ("number", "unit"): "{s} has become {t}, in another unit",
    ("number", "count"): "{s} and {t} are counted differently",
    ("number", "lost"): "the number {s}{value} is missing",
    ("number", "added"): "the number {t} is not in the source",
    ("omission", "none"): "{s} is not translated",
    ("addition", "none"): "{t} is not in the source",
    ("unrelated", "none"): "the translation has little in common with the source",
    ("tense", ""): "{s} is in the {was}, but {t} is in the {now}",
    ("mood", ""): "{s} is a {was}, but {t} is a {now}",
    ("modality", ""): "{s} states a {was}, but {t} a {now}",
}


def worded(found: dict[str, Any], texts: tuple[str, str], plain: tuple[Plain, Plain]) -> Finding:
    kind, detail = found["kind"], found["detail"]
    was, now = detail[-2:] if len(detail) > 1 else ("", "")
    values, places = {"was": was, "now": now}, []
    for letter, side, text, own in zip("st", ("source", "target"), texts, plain, strict=True):
        spans: list[Span] = [own.original(start, end) for start, end, *_ in found[side]]
        values[letter] = quoted(text, *spans) if spans else "it"
        values |= {f"{letter}{at}": quoted(text, span) for at, span in enumerate(spans)}
        places.append(tuple(dict.fromkeys(spans)))
    if kind == "negation" and len(places[1]) == 2 and not _close(*places[1]):
        values["t"] = f"{values['t0']} with {values['t1']}"
    gloss = str(found["source"][0][2]) if found["source"] else ""
    said = not gloss or gloss.casefold() in values["s"].casefold().replace(",", "")
    values["gloss"] = "" if said else f" ({gloss})"
    values["value"] = (
        f" ({int(gloss):,})" if gloss.isdecimal() and len(gloss) > 4 and not said else ""
    )
    wording = _WORDINGS.get((kind, detail[0])) or _WORDINGS[kind, ""]
    return Finding(kind, found["severity"], wording.format(**values), *places)


def _close(one: Span, other: Span) -> bool:
    return max(one[0], other[0]) - min(one[1], other[1]) < 20
