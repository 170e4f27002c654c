"""Explanations as one HTML page, which needs no other file, no script and no network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

from kemts.drawing import grmt, pictures, sentences
from kemts.drawing.cclinc import notation
from kemts.drawing.sentences import Data

FOOT = "</body>\n</html>\n"


def head() -> str:
    style = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>KEMTS explanation</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
    )


def articles(result: Data) -> str:
    """An article for each sentence of a line."""
    return "\n".join(part for each in sentences.sentences_of(result) for part in _article(each))


def _article(sentence: Data) -> Iterator[str]:
    language = "en" if grmt.is_grmt(sentence) else "ko"
    yield f'<article>\n<h1 lang="{language}">{escape(sentence["source"])}</h1>'
    yield _tagged("p", sentence["translation"], "translation")
    yield from (_tagged("p", note, "caution") for note in sentences.cautions(sentence))
    if grmt.is_grmt(sentence):
        yield from (*_deep_structure(sentence, "1. Analysis"), *_to_thai(sentence), "</article>")
        return
    yield '<h2>1. Morphological analysis</h2>\n<div class="gloss">'
    for column in sentences.columns(sentence):
        form = _tagged("b", column.form, "caution" if column.unknown else "")
        morphemes = _tagged("span", column.morphemes, "morphemes")
        yield f"<div>{form}{morphemes}{_tagged('span', column.gloss, 'english')}</div>"
    yield "</div>"
    if sentence.get("tree"):
        yield from (*_parsing(sentence), *_deep_structure(sentence), *_generation(sentence))
    if rows := grmt.rounds(sentence):
        yield _tagged("h2", "5. Evaluation and repair")
        yield _table([], ([_tagged("td", cell) for cell in row] for row in rows))
    yield "</article>"


def _parsing(sentence: Data) -> Iterator[str]:
    def label(node: Data) -> pictures.Label:
        if "at" not in node:
            return pictures.Label(node.get("role", ""), node["type"], [])
        role = f"{sentences.spaced(node['role'])} · {node['type']}"
        return pictures.Label(role, sentences.written(sentence, node), sentences.tree_notes(node))

    root = sentence["tree"]
    yield "<h2>2. Parsing</h2>"
    yield pictures.tree(root["children"][0] if len(root["children"]) == 1 else root, label, "Parse")
    yield f"<details><summary>The parser's {len(sentence['trace'])} steps</summary>"
    yield _tagged("p", "The parser reads from the end of the sentence to its start.", "hint")
    rows = (
        [
            _tagged("td", str(number)),
            _tagged("td", sentences.unread(step), "unread"),
            _tagged("td", " ".join(step["stack"])),
            f'<td title="{escape(step["purpose"])}">{escape(step["rule"])}</td>',
            _tagged("td", step["effect"], "caution" if step["kind"] == "recovery" else "hint"),
        ]
        for number, step in enumerate(sentence["trace"], 1)
    )
    yield _table(["step", "yet to read", "stack, current first", "rule", "effect"], rows)
    yield "</details>"


def _to_thai(sentence: Data) -> Iterator[str]:
    for title, rows in grmt.sections(sentence).items():
        if rows:
            yield _tagged("h2", title)
            yield _table([], ([_tagged("td", cell) for cell in row] for row in rows))


def _deep_structure(sentence: Data, title: str = "3. Deep structure") -> Iterator[str]:
    def label(node: Data) -> pictures.Label:
        role = sentences.spaced(node.get("role", ""))
        return pictures.Label(role, sentences.frame_word(node), sentences.frame_notes(node))

    yield _tagged("h2", title)
    yield from (pictures.tree(part, label, "Deep structure") for part in sentence["frame"]["parts"])
    frame = _tagged("pre", "\n".join(notation(sentence["frame"])))
    yield f"<details><summary>As a CCLINC frame</summary>{frame}</details>"


def _generation(sentence: Data) -> Iterator[str]:
    yield "<h2>4. Generation</h2>"
    yield pictures.alignment(sentence)
    rows = [
        [
            _tagged("td", choice["citation"]),
            _tagged("td", sentences.chosen_english(sentence, choice), "english"),
            _tagged("td", sentences.reason(choice)),
            _tagged("td", "; ".join(_rivals(choice)), "hint"),
        ]
        for choice in sentences.contested(sentence)
    ]
    if rows:
        yield _table(["word", "chosen", "because", "other senses"], rows)
    yield from (_tagged("p", note, "hint") for note in sentences.usage_notes(sentence))


def _rivals(choice: Data) -> list[str]:
    if choice["role"] == "collocate":
        return []
    return [sentences.template(sense) for sense in choice["senses"] if sense != choice["chosen"]]


def _table(headings: list[str], rows: Iterable[list[str]]) -> str:
    cells = [[_tagged("th", heading) for heading in headings], *rows]
    body = "\n".join(f"<tr>{''.join(row)}</tr>" for row in cells)
    return f'<div class="scrolls"><table>\n{body}\n</table></div>'


def _tagged(tag: str, text: str, kind: str = "") -> str:
    attribute = f' class="{kind}"' if kind else ""
    return f"<{tag}{attribute}>{escape(text)}</{tag}>"
