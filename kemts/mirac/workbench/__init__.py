"""The workbench: one page, which needs no server and loads nothing."""

from __future__ import annotations

import base64
import hashlib
import html
import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from string import Template

from kemts import cache
from kemts.formats.pairs import Pair, Pairs
from kemts.mirac.checking import Report
from kemts.mirac.checking.report import MOST_POINTS
from kemts.mirac.terms import Term

_SCRIPTS = ("common.js", "sentences.js", "glossary.js", "terms.js")


def page(title: str, pairs: Pairs, terms: Sequence[Term], reports: Sequence[Report]) -> str:
    """The user's text is in it only as JSON, and only the page's own script may run."""
    languages = pairs.source_language, pairs.target_language
    data = {
        # Accepted terms are kept under this, so they outlast a correction of the translation.
        "id": cache.fingerprint([*languages, *(pair.source for pair in pairs.pairs)]),
        "languages": languages,
        "pairs": [_pair(*each) for each in zip(pairs.pairs, reports, strict=True)],
        "terms": [_term(term) for term in terms],
    }
    script, style = "\n".join(map(_asset, _SCRIPTS)), _asset("page.css")
    return Template(_asset("page.html")).substitute(
        title=html.escape(_encodable(title)),
        policy=f"default-src 'none'; script-src {_hash(script)}; style-src {_hash(style)}",
        style=style,
        script=script,
        data=_encodable(json.dumps(data, ensure_ascii=False, separators=(",", ":"))).replace(
            "<", "\\u003c"
        ),
    )


def _pair(pair: Pair, report: Report) -> dict[str, object]:
    return {
        "source": pair.source,
        "target": pair.target,
        "place": pair.place,
        "score": report.score,
        "parts": {
            name: f"{points:.0f}/{MOST_POINTS[name]}" for name, points in report.parts.items()
        },
        "findings": [asdict(finding) for finding in report.findings],
    }


def _term(term: Term) -> dict[str, object]:
    translations = [
        {"text": each.text, "known": each.known, "examples": each.examples}
        for each in term.translations
    ]
    return {
        "text": term.text,
        "count": term.count,
        "translations": translations,
        "unmatched": term.unmatched,
    }


def _asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _encodable(text: str) -> str:
    """A file's name need not be Unicode."""
    return text.encode(errors="replace").decode()
