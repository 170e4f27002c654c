"""An explanation as indented text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from kemts.text.characters import width

_SECTIONS = ("tree", "frame", "rules", "choices", "unknown", "warnings")


def outline(result: dict[str, Any]) -> str:
    lines = []
    for sentence in result.get("sentences", [result]):
        lines += [sentence["source"], "words:", *_words(sentence["words"])]
        for section in _SECTIONS:
            lines += _field(section, sentence.get(section), "")
        lines += [f"parsed: {'yes' if sentence['parsed'] else 'no'}"]
        lines += [f"translation: {sentence['translation']}", ""]
    return "\n".join(lines)


def _words(words: list[dict[str, Any]]) -> Iterator[str]:
    widest = max((width(word["form"]) for word in words), default=0)
    for position, word in enumerate(words, 1):
        form = word["form"] + " " * (widest - width(word["form"]))
        head = f"→ {word['head']}" if word["head"] else "root"
        morphemes = " + ".join(f"{morpheme[0]}/{morpheme[1]}" for morpheme in word["morphemes"])
        yield f"  {position:>2} {form}  {head:<5} {morphemes}"


def _field(name: str, value: Any, indent: str) -> Iterator[str]:
    if value in (None, "", [], {}):
        return
    if _is_flat(value):
        yield f"{indent}{name}: {_inline(value)}"
    else:
        yield f"{indent}{name}:"
        yield from _nested(value, indent + "  ")


def _nested(value: Any, indent: str) -> Iterator[str]:
    if _is_flat(value):
        if text := _inline(value):
            yield indent + text
    elif isinstance(value, list):
        for item in value:
            yield from _nested(item, indent)
    else:
        flat = {name: part for name, part in value.items() if _is_flat(part)}
        if heading := _inline(flat):
            yield indent + heading
        for name, part in value.items():
            if name in ("children", "parts"):
                yield from _nested(part, indent + "  ")
            elif name not in flat:
                yield from _field(name, part, indent + "  ")


def _is_flat(value: Any) -> bool:
    if isinstance(value, list):
        return not any(isinstance(item, list | dict) for item in value)
    return not isinstance(value, dict)


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        shown = ((name, part) for name, part in value.items() if part not in (None, "", []))
        return "  ".join(f"{name}={_inline(part)}" for name, part in shown)
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)
