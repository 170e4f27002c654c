"""The phases of an English to Thai translation, as tables that a terminal or a page can show."""

from __future__ import annotations

import string
from collections.abc import Iterator

from kemts.drawing.sentences import Data, spaced, term

Rows = list[list[str]]

_REASONS = {
    "only": "",
    "first": "its commonest sense",
    "no_object": "it has no object",
    "glossary": "the glossary",
    "repair": "a repair",
    "construction": "the construction: {}",
    "obj": "its object: {}",
    "subj": "its subject: {}",
    "head": "the word that it describes: {}",
    "near": "a word nearby: {}",
    "guessed": "in no entry ({})",
}
_OWN_WORDS = ("own", "preposition", "conjunction")


def is_grmt(sentence: Data) -> bool:
    return "constraints" in sentence


def sections(sentence: Data) -> dict[str, Rows]:
    """Each phase after the analysis, under its title."""
    added = [item for item in sentence["ordering"] if item["kind"] not in _OWN_WORDS]
    marked = (
        f"[{', '.join(w['constraints'])}] " * bool(w["constraints"]) + w["word"]
        for w in sentence["constraints"]
    )
    return {
        "2. Source constraints": [[" ".join(marked)]],
        "3. Look-up and word selection": list(map(selection, sentence["selection"])),
        "4. Word addition": [[i["thai"], f"{i['kind']}, for {i['word']}"] for i in added],
        "5. Word ordering": [[" ".join(item["thai"] for item in sentence["ordering"])]],
        "6. Evaluation and repair": rounds(sentence),
    }


def selection(choice: Data) -> list[str]:
    """The word, its Thai, its class, why that was chosen, and what else it could have been."""
    name, arguments = term(choice["reason"])
    words = (word for sense in choice["senses"] for word in sense["thai"])
    others = [word for word in dict.fromkeys(words) if word != choice["chosen"]]
    reason = _REASONS.get(name, name).format(",".join(arguments))
    notes = [reason, f"not {', '.join(others)}" if others else ""]
    return [choice["word"], choice["chosen"], choice["class"], "; ".join(filter(None, notes))]


def choices_of(sentence: Data, asked: str) -> Rows:
    """The selections meant by a word as written, by its lemma or by its Thai."""
    forms = [word["form"].strip(string.punctuation).casefold() for word in sentence["words"]]
    return [
        selection(choice)
        for choice in sentence["selection"]
        if asked.casefold()
        in (choice["word"].casefold(), choice["chosen"], forms[choice["at"] - 1])
    ]


def rounds(sentence: Data) -> Rows:
    """Each round of evaluation and repair, in either direction, and the verdict if it was asked."""
    rows = list(_rounds(sentence.get("rounds", [])))
    if "confirmed" in sentence:
        doubts = "".join(f"; {doubt}" for doubt in sentence.get("doubts", ()))
        rows.append(["verdict", "confirmed" if sentence["confirmed"] else f"not confirmed{doubts}"])
    return rows


def _rounds(tried: list[Data]) -> Iterator[list[str]]:
    for number, each in enumerate(tried, 1):
        yield [f"round {number}", each["text"]]
        if each["change"]:
            yield ["", f"{each['change']}: {'kept' if each['kept'] else 'no better, so undone'}"]
        for found in each["differences"]:
            words = " / ".join(filter(None, (found["source"], found["target"])))
            yield ["", f"differs in {spaced(found['kind'])}" + f": {words}" * bool(words)]
        if not each["differences"]:
            yield ["", "the meanings agree"]
        if each.get("odd"):
            yield ["", f"unusual where it stands: {', '.join(each['odd'])}"]
