"""What a check finds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

Severity = Literal["error", "warning"]
Span = tuple[int, int]

KINDS = {
    "negation": "a negation is lost, added or moved",
    "participants": "who does what to whom has changed",
    "opposite": "a word is translated by its opposite",
    "word": "a word is translated by a wrong one",
    "omission": "part of the source is not translated",
    "addition": "part of the translation has no source",
    "unrelated": "the two texts have little in common",
    "number": "a number, date, time or unit differs in value",
    "name": "a name is changed, lost or added",
    "tense": "the main clause is in another tense",
    "mood": "a question has become a statement, or the reverse",
    "modality": "must has become may, or the reverse",
    "placeholder": "a placeholder or a link is lost, added or broken",
    "tag": "a tag is lost, added or badly nested",
    "untranslated": "the translation is empty, or is the source",
    "script": "letters of a script that the translation's language does not use",
    "glossary": "the glossary's translation of a term is not used",
    "consistency": "a term or a text is translated otherwise elsewhere",
    "memory": "the translation memory has another translation",
    "unchecked": "the meanings could not be compared",
}
MOST_POINTS = {"relations": 40, "referents": 30, "modification": 20, "tense": 10}
_KEPT = {"error": (0.75, 0.5), "warning": (1.0, 0.9)}  # of every part, and of the referents again


@dataclass(frozen=True)
class Finding:
    """`source` and `target` are the places of its words in the report's two texts."""

    kind: str
    severity: Severity
    message: str
    source: tuple[Span, ...] = ()
    target: tuple[Span, ...] = ()


@dataclass(frozen=True)
class Report:
    """One pair's result. `repaired` is there if it was asked for, changed or not."""

    source: str
    target: str
    parts: dict[str, float]
    findings: tuple[Finding, ...]
    repaired: str | None = None

    @property
    def score(self) -> int:
        """From 0 to 100: the sum of the four parts."""
        return round(sum(self.parts.values()))

    @property
    def errors(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.severity == "error")

    def with_findings(self, more: Iterable[Finding]) -> Report:
        """With findings about the text's terms or form, which lower its score."""
        parts, findings = dict(self.parts), list(self.findings)
        for finding in more:
            whole, own = _KEPT[finding.severity]
            parts = {name: points * whole for name, points in parts.items()}
            parts["referents"] *= own
            findings.append(finding)
        findings.sort(key=lambda finding: finding.severity)
        rounded = {name: round(points, 1) for name, points in parts.items()}
        return replace(self, parts=rounded, findings=tuple(findings))

    def as_json(self) -> dict[str, Any]:
        """As `kemts check --json` prints it."""
        findings = [asdict(finding) for finding in self.findings]
        shown = {"score": self.score, "parts": self.parts, "findings": findings}
        repaired = {} if self.repaired is None else {"repaired": self.repaired}
        return shown | {"source": self.source, "target": self.target} | repaired


def quoted(text: str, *spans: Span) -> str:
    """The text from the first span to the last, shortened if it is long."""
    words = text[min(start for start, _ in spans) : max(end for _, end in spans)]
    return f"“{words if len(words) <= 80 else words[:48] + ' … ' + words[-28:]}”"


def meet(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]
