"""Joins the grammar's results for the sentences of a line into one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from kemts.text.sentences import Sentence

Result = dict[str, Any]

IN_PIECES = "a very long sentence was translated in pieces"
UNCONFIRMED = " [?]"
ENGLISH_MARKS = str.maketrans("“”「」‘’『』《》〈〉", '""""\'\'""""""')


def untranslated(text: str, warning: str) -> Result:
    """What stands for a sentence that the grammar could not finish: the sentence itself."""
    words = [{"form": word, "morphemes": [[word, "NA"]], "head": 0} for word in text.split()]
    result = {"translation": text, "parsed": False, "unknown": text.split(), "words": words}
    return {**result, "warnings": [warning]}


def is_confirmed(sentence: Sentence, result: Result) -> bool:
    """True also where nothing was verified. A piece of a sentence has not its whole meaning."""
    return "confirmed" not in result or (result["confirmed"] and not sentence.cut)


def joined(
    source: str,
    parts: Sequence[tuple[Sentence, Result]],
    *,
    explain: bool,
    english: bool,
    mark: bool = False,
) -> Result:
    """`sentences` keeps each sentence's own explanation, where a line has several."""
    results = [result for _, result in parts]
    marks = ENGLISH_MARKS if english else {}
    translations = (
        sentence.opening.translate(marks)
        + result["translation"]
        + sentence.closing.translate(marks)
        + UNCONFIRMED * (mark and not is_confirmed(sentence, result))
        for sentence, result in parts
    )
    line: Result = {
        "source": source,
        "translation": " ".join(" ".join(translations).split()),
        "parsed": bool(parts) and all(r["parsed"] and not s.cut for s, r in parts),
        "unknown": _chained(results, "unknown"),
        "warnings": _chained(results, "warnings"),
    }
    if any(sentence.cut for sentence, _ in parts):
        line["warnings"].append(IN_PIECES)
    if not explain:
        return line
    line["words"] = _words(parts)
    for field in ("rules", "choices", "alignment"):
        line[field] = _chained(results, field)
    for field in ("tree", "frame"):
        each = [result.get(field) for result in results]
        line[field] = each[0] if len(each) == 1 else each or None
    if len(parts) == 1:
        return line | {field: value for field, value in results[0].items() if field not in line}
    return line | {"sentences": [{"source": s.text, **result} for s, result in parts]}


def _chained(results: Sequence[Result], field: str) -> list[Any]:
    return [item for result in results for item in result.get(field) or ()]


def _words(parts: Sequence[tuple[Sentence, Result]]) -> list[Result]:
    """One item for each space-separated word of the line, with heads counted along the line."""
    line: list[Result] = []
    for sentence, result in parts:
        shared = line.pop() if sentence.joined and line and result["words"] else None
        words = [
            {**word, "head": word["head"] and word["head"] + len(line)} for word in result["words"]
        ]
        if words:
            words[0] = _merged(_marks(sentence.opening), words[0])
            words[-1] = _merged(words[-1], _marks(sentence.closing))
        if shared:
            words[0] = _merged(shared, words[0])
        line += words
    return line


def _marks(text: str) -> Result:
    return {"form": text, "morphemes": [[mark, "SS"] for mark in text]}


def _merged(first: Result, second: Result) -> Result:
    return first | second | {field: first[field] + second[field] for field in ("form", "morphemes")}
