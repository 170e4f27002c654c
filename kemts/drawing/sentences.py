"""What every drawing reads from a sentence's explanation, put in a reader's words."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

Data = dict[str, Any]

_CASES = {"가": "NOM", "obj": "ACC", "의": "GEN", "에게": "DAT"}
_SLOT = re.compile(r"\[[^]]*\]|\$\S+|\{[^}]*\}")
_MANY_FILLERS = re.compile(r"(:(?:[^\s/\]]+/){3})[^\s\]]+/[^\s\]]+")
_REASONS = {
    "only_sense": "it has only this sense",
    "commonest": "it is the commonest sense that fits",
    "collocation": "the words make a collocation",
    "governed": "its predicate's case frame asks for this class",
    "structure": "the structure of the clause calls for it",
    "beside_a_name": "it stands beside a name",
    "repair": "it read back better than the first choice",
    "near": "{} is nearby",
    "frame": "{} fits its case frame",
}
_GUESSES = {
    "loanword": "matched to an English word by its sound",
    "foreign_name": "matched to a foreign name by its sound",
    "personal_name": "taken for a person's name",
}


@dataclass(frozen=True)
class Column:
    """One column of the interlinear gloss: a word, or several that act as one."""

    form: str
    morphemes: str
    gloss: str
    unknown: bool


def sentences_of(result: Data) -> list[Data]:
    """A line's sentences, each with its own explanation."""
    return [sentence for sentence in result.get("sentences", [result]) if sentence["words"]]


def below(node: Data | None) -> Iterator[Data]:
    """A node of a tree or a frame, and all those under it."""
    if node:
        yield node
        for branch in branches(node):
            yield from below(branch)


def branches(node: Data) -> list[Data]:
    return node.get("children") or node.get("parts") or []


def term(text: str) -> tuple[str, list[str]]:
    """The name and arguments of a flat Prolog term, such as final(statement,written)."""
    name, _, arguments = text.partition("(")
    return name, arguments.removesuffix(")").split(",") if arguments else []


def spaced(name: object) -> str:
    return str(name).replace("_", " ")


def written(sentence: Data, node: Data) -> str:
    """A tree node's own words as they were written, or its key where nodes share a word."""
    if "at" not in node:
        return ""
    others = (each for each in below(sentence["tree"]) if each is not node and "at" in each)
    if any(each["at"] <= node["last"] and each["last"] >= node["at"] for each in others):
        return str(node.get("word", "")) + "다" * (node["type"] in ("clause", "predicate"))
    return " ".join(word["form"] for word in sentence["words"][node["at"] - 1 : node["last"]])


def tree_notes(node: Data) -> list[str]:
    notes = [*node.get("focus", ()), *node.get("operators", ())]
    for feature in ("marker", "ending"):
        if feature in node:
            name, arguments = term(node[feature])
            notes.append(" ".join([name, *arguments[:1]]).replace("case obj", "case 를"))
    return list(map(spaced, notes))


def frame_notes(frame: Data) -> list[str]:
    if frame["type"] == "gap":
        return []
    notes = [frame.get("class")] if frame.get("class") != "anything" else []
    notes += [frame.get("tense"), *frame.get("operators", ()), *frame.get("focus", ())]
    kind, arguments = term(frame.get("ending", ""))
    notes += [frame.get("mood")] if kind == "final" else arguments if kind == "link" else []
    notes += [feature for feature in ("plural", "given") if frame.get(feature)]
    notes += [f"{feature} {frame[feature]}" for feature in ("count", "date") if feature in frame]
    if "understood" in frame:
        notes.append(f"understood subject {frame['understood']}")
    return [spaced(note) for note in dict.fromkeys(notes) if note]


def frame_word(frame: Data) -> str:
    word = str(frame.get("citation", ""))
    return f"∅ = {word}" if frame["type"] == "gap" else word


def english_of(sentence: Data, first: int, last: int) -> str:
    """The words of the translation that came from these places."""
    links = sentence.get("alignment") or ()
    return " ".join(link["english"] for link in links if first <= link["word"] <= last)


def groups(sentence: Data) -> list[tuple[int, int]]:
    """The places of the first and last words of each run that acts as one word."""
    nodes = [node for node in below(sentence.get("tree")) if "at" in node]
    joined = {place for node in nodes for place in range(node["at"], node["last"])}
    lasts = [place for place in range(1, len(sentence["words"]) + 1) if place not in joined]
    return [(before + 1, last) for before, last in zip([0, *lasts], lasts, strict=False)]


def form_of(sentence: Data, first: int, last: int) -> str:
    return " ".join(word["form"] for word in sentence["words"][first - 1 : last])


def columns(sentence: Data) -> Iterator[Column]:
    nodes = [node for node in below(sentence.get("tree")) if "at" in node]
    for first, last in groups(sentence):
        own = [node for node in reversed(nodes) if first <= node["at"] <= last]
        own.sort(key=lambda node: node["at"])
        form = form_of(sentence, first, last)
        morphemes = " ".join(
            " + ".join("/".join(morpheme) for morpheme in word["morphemes"])
            for word in sentence["words"][first - 1 : last]
        )
        gloss = " ".join("-".join([_stem(sentence, n), *_labels(sentence, n)]) for n in own)
        yield Column(form, morphemes, gloss, any(word in form for word in sentence["unknown"]))


def _stem(sentence: Data, node: Data) -> str:
    """The English of the sense chosen for a node, without its slots."""
    here = [choice for choice in sentence["choices"] if choice["word"] == node["at"]]
    here = [c for c in here if c["headword"].removesuffix("다") == node.get("word")] or here
    used = english_of(sentence, node["at"], node["last"])
    if not here or here[0]["role"] in ("collocate", "count", "measure"):
        return used.replace(" ", ".") or str(node.get("word", ""))
    words = _SLOT.sub("", here[0]["chosen"]["english"]).strip(" -").split() or used.split()
    return ".".join(words) or str(node.get("word", ""))


def _labels(sentence: Data, node: Data) -> Iterator[str]:
    name, arguments = term(node.get("marker", ""))
    if name == "case":
        frames = (f for f in below(sentence["frame"]) if f.get("at") == node["at"])
        role = next((frame["role"] for frame in frames if "role" in frame), "oblique")
        marker = [_CASES.get(arguments[0], role)]
    else:
        marker = arguments[:1]
    name, arguments = term(node.get("ending", ""))
    ending = arguments[:1] if name in ("final", "link") else [name] if name else []
    for label in [*node.get("operators", ()), *ending, *marker, *node.get("focus", ())]:
        yield label.upper().replace("_", ".")


def reason(choice: Data) -> str:
    """Why a sense was chosen, as a clause."""
    name, arguments = term(choice["reason"])
    if choice.get("role") in ("collocate", "idiom"):
        return "it is part of a collocation, whose entry gives its English"
    if name == "guessed":
        return f"it is in no entry, so it was {_GUESSES.get(arguments[0], spaced(arguments[0]))}"
    return _REASONS.get(name, spaced(name) + " {}").format(",".join(arguments)).strip()


def chosen_english(sentence: Data, choice: Data) -> str:
    if choice.get("role") in ("collocate", "idiom"):
        return english_of(sentence, choice["word"], choice["word"]) or "∅"
    return template(choice["chosen"])


def template(sense: Data) -> str:
    """A sense's English, with long lists of a slot's fillers cut short."""
    return _MANY_FILLERS.sub(r"\1…", sense["english"])


def contested(sentence: Data) -> list[Data]:
    """The choices in which there was something to choose."""
    choices = sentence.get("choices") or ()
    return [c for c in choices if c["reason"] != "only_sense" and c["role"] != "idiom"]


def usage_notes(sentence: Data) -> list[str]:
    return [
        f"English usage preferred “{decision['chosen']}” to “{decision['instead_of']}”"
        for decision in sentence.get("usage") or ()
    ]


def cautions(sentence: Data) -> list[str]:
    """What a reader should know before trusting the translation."""
    notes = list(sentence["warnings"])
    if sentence.get("frame") and sentence["unknown"]:
        notes.append(f"unknown: {', '.join(dict.fromkeys(sentence['unknown']))}")
    for step in sentence.get("trace") or ():
        if step["kind"] == "recovery":
            where = step["buffer"][0] if step["buffer"] else step["stack"][0]
            notes.append(f"not parsed: the recovery rule {step['rule']} placed {where}")
    return notes


def unread(step: Data) -> str:
    """A step's buffer in written order, so that `next` is last."""
    return " ".join(["…"] * step["more"] + step["buffer"][::-1])


def runs(sentence: Data) -> Iterator[tuple[str, str, int]]:
    """Each run of English words from one source: the run, the source and the source's place.

    The source is empty, and the place 0, for what the grammar of English added.
    """
    spans = {place: span for span in groups(sentence) for place in range(span[0], span[1] + 1)}
    for span, links in groupby(sentence.get("alignment") or (), lambda a: spans.get(a["word"])):
        english = " ".join(link["english"] for link in links)
        yield (english, form_of(sentence, *span), span[0]) if span else (english, "", 0)
