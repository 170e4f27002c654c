"""`:why WORD`: a word's entry, the senses that it was chosen from, and what chose it."""

from __future__ import annotations

from collections.abc import Iterator

from rich.text import Text

from dprolog import Store
from kemts.drawing import sentences, terminal
from kemts.drawing.sentences import Data
from kemts.lexicon import user
from kemts.lexicon.entries import format_entry

_PUNCTUATION = ".,?!:;…\"'“”‘’()"


def places_of(sentence: Data, asked: str) -> list[tuple[int, int]]:
    """The words meant by a form, a headword, a morpheme, a word of the translation or a number."""
    wanted = asked.strip(_PUNCTUATION).casefold()
    words = list(enumerate(sentence["words"], 1))
    choices, links = sentence.get("choices") or (), sentence.get("alignment") or ()
    for found in (
        [place for place, word in words if word["form"].strip(_PUNCTUATION).casefold() == wanted],
        [c["word"] for c in choices if wanted in (c["citation"], c["headword"])],
        [c["word"] for c in choices if any(s["citation"] == wanted for s in c["senses"])],
        [place for place, word in words if wanted in (form for form, _ in word["morphemes"])],
        [link["word"] for link in links if link["english"].casefold() == wanted and link["word"]],
        [place for place, _ in words if str(place) == wanted],
    ):
        if found:
            spans = sentences.groups(sentence)
            return [span for span in spans if any(span[0] <= place <= span[1] for place in found)]
    return []


def added_by_english(sentence: Data, asked: str) -> bool:
    links = sentence.get("alignment") or ()
    return any(link["english"].casefold() == asked.casefold() for link in links)


def account(store: Store, sentence: Data, first: int, last: int) -> Iterator[Text]:
    english = sentences.english_of(sentence, first, last)
    yield Text.assemble(
        (sentences.form_of(sentence, first, last), "bold"),
        " → ",
        (english, terminal.ENGLISH) if english else ("no word of its own", terminal.FAINT),
    )
    for choice in sentence.get("choices") or ():
        if first <= choice["word"] <= last:
            yield from _choice(store, choice)
    for step in sentence.get("trace") or ():
        if any(first <= place <= last for place in step["taken"]):
            rule = Text.assemble((step["rule"], terminal.ROLE), f": {step['purpose']}")
            yield _field("placed by", rule)
    for decision, note in zip(
        sentence.get("usage") or (), sentences.usage_notes(sentence), strict=True
    ):
        changed = set(decision["chosen"].split()) - set(decision["instead_of"].split())
        if changed & set(english.lower().split()):
            yield _field("usage", Text(note))


def _choice(store: Store, choice: Data) -> Iterator[Text]:
    chosen = choice["chosen"]
    if choice["reason"].startswith("guessed"):
        yield _field("because", Text(sentences.reason(choice), terminal.CAUTION))
        yield _field("to fix", Text(f":add {choice['citation']} noun ENGLISH"))
        return
    # The sense of a collocation's noun plays no part.
    used = None if choice["role"] in ("collocate", "idiom") else chosen
    if used and (sense := _stored(store, used)):
        entry = format_entry(sense.entry).replace("\t", "  ")
        yield _field("entry", Text.assemble(entry, ("  (yours)" * sense.own, terminal.CAUTION)))
    rivals = choice["senses"] if chosen in choice["senses"] else [chosen, *choice["senses"]]
    several = len({sense["citation"] for sense in rivals}) > 1
    rows = [
        [
            Text.assemble(
                ("● " if sense == used else "○ ", terminal.ENGLISH if sense == used else ""),
                f"{sense['citation']}  " * several,
                (sentences.template(sense), terminal.ENGLISH if sense == used else ""),
            ),
            Text(f"{sense['part_of_speech']}, {sense['class']}", terminal.FAINT),
        ]
        for sense in rivals
    ]
    for place, row in enumerate(terminal.table(rows)):
        yield _field("" if place else "senses", row)
    yield _field("because", Text(sentences.reason(choice)))


def _stored(store: Store, wanted: Data) -> user.Sense | None:
    for sense in user.senses(store, wanted["citation"]):
        _, part, english, kind, *_ = format_entry(sense.entry).split("\t")
        same = (part, kind) == (wanted["part_of_speech"], wanted["class"])
        if same and (english.replace("\\,", ",") + ",").startswith(wanted["english"] + ","):
            return sense
    return None


def _field(name: str, value: Text) -> Text:
    return Text.assemble((f"  {name:<11}", terminal.FAINT), value)
