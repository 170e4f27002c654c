"""What HTML's tags mean among words: in a page, and in Markdown, subtitles and messages."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterable, Sequence

from kemts.formats.inline import Kind, Mark, Part, has_words, nested, plain_text
from kemts.formats.splicing import spelled

EMPHASIS = {"b", "big", "cite", "del", "dfn", "em", "font", "i", "ins", "mark", "s", "small"}
EMPHASIS |= {"span", "strike", "strong", "sub", "sup", "u"}
CODE = {"code", "kbd", "math", "samp", "svg", "tt", "var"}
OBJECTS = {"embed", "img", "input"}
INLINE = {*EMPHASIS, *CODE, *OBJECTS, "a", "abbr", "acronym", "bdi", "bdo", "br", "button"}
INLINE |= {"data", "label", "nobr", "output", "q", "ruby", "time", "wbr"}
TAG = re.compile(r"""<(/?)([A-Za-z][\w:-]*|\d+)(?:[\s.](?:"[^"<]*"|'[^'<]*'|[^<>])*?)?(/?)>""")
_NOT_TRANSLATED = re.compile(
    r"""\stranslate\s*=\s*["']?no\b|\sclass\s*=[^=>]*\bnotranslate\b""", re.I
)
_ENTITY = re.compile(r"&(?:#\d+|#[xX][0-9A-Fa-f]+|\w+);")
_TEMPLATE = re.compile(r"(\{\{[^{}]*\}\}|\{%[^{}]*%\})")
_IN_MESSAGES = re.compile(
    rf"(?P<line> *(?:\r?\n|\\n(?![a-z]))\s*)|(?P<stop> *\t\s*)|(?P<key> ?\([&_][A-Za-z0-9]\))"
    r"|(?P<strong>(?<!\*)\*\*(?!\*))|(?P<link>\[(?=[^\[\]]+\]\([^()\s]*[/.#][^()\s]*\)))"
    r"|(?P<address>\]\([^()\s]*[/.#][^()\s]*\))"
    rf"|(?P<code>`[^`\n]+`)|{_ENTITY.pattern}|{TAG.pattern}"
)


def tag_mark(tag: str) -> Mark:
    """A tag that is not one of HTML's, such as `<0>` in a message, is taken for a link."""
    found = TAG.fullmatch(tag)
    if not found:
        return Mark("point", tag)
    name = found[2].lower()
    kind: Kind = "close" if found[1] else "open"
    if name == "br":
        kind = "break"
    elif name in OBJECTS or (found[3] and name != "wbr"):
        kind = "object"
    elif name in ("p", "li", "div", "ul", "ol", "tr", "td"):
        kind = "stop"
    return Mark(kind, tag, name=name, repeatable=name in EMPHASIS and " id=" not in tag)


def is_kept(name: str, tag: str) -> bool:
    """Whether all that the element holds is left as it is."""
    return name in CODE or bool(_NOT_TRANSLATED.search(tag) and name not in ("html", "body"))


def with_code_as_words(
    parts: Iterable[Part], place: str, escape: Callable[[str], str] = str
) -> list[Part]:
    """Pairs the tags. Code and all that it encloses is one word, and a note's number is none."""
    result: list[Part] = []
    starts: list[int] = []
    for part in nested(parts, place):
        result.append(part)
        if isinstance(part, Mark) and part.kind == "open":
            starts.append(len(result) - 1)
        elif isinstance(part, Mark) and part.kind == "close":
            start = starts.pop()
            if whole := _as_one(result[start:], escape):
                result[start:] = [whole]
    return result


def _as_one(parts: Sequence[Part], escape: Callable[[str], str]) -> Mark | None:
    opening = parts[0]
    assert isinstance(opening, Mark)
    if not all(isinstance(part, str) or isinstance(part.key, str) for part in parts):
        return None
    if opening.name in ("sup", "sub") and not has_words(parts):
        return Mark("point", spelled(parts, escape))
    if opening.key.startswith("<") and is_kept(opening.name, opening.key):
        return Mark("word", spelled(parts, escape), plain_text(parts))
    return None


def escaper(original: str) -> Callable[[str], str]:
    """Escapes text for HTML, with the entities that the `original` used for its symbols."""
    spellings = {html.unescape(entity): entity for entity in _ENTITY.findall(original)}
    table = {ord("&"): "&amp;", ord("<"): "&lt;", ord(">"): "&gt;"} | {
        ord(symbol): entity
        for symbol, entity in spellings.items()
        if len(symbol) == 1 and not symbol.isalnum() and symbol not in " .,"
    }

    def escape(text: str) -> str:
        pieces = _TEMPLATE.split(text)
        return "".join(p if odd % 2 else p.translate(table) for odd, p in enumerate(pieces))

    return escape


def message_parts(text: str, place: str, *, paired: bool = True) -> list[Part]:
    """A message or a cell, with its line ends, access keys, tags and commonest Markdown.

    `spelled` writes it again.
    """
    parts: list[Part] = []
    done = stars = 0
    for found in _IN_MESSAGES.finditer(text):
        stars += bool(found["strong"])
        parts += [text[done : found.start()], _message_mark(found, stars)]
        done = found.end()
    parts = [part for part in (*parts, text[done:]) if part != ""]
    if not paired:
        return [_unpaired(part, ("open", "close")) for part in parts]
    return [_unpaired(part, ("point",)) for part in with_code_as_words(parts, place)]


def _unpaired(part: Part, kinds: Sequence[Kind]) -> Part:
    """A tag with no partner names something, as <file> does, unless it is one of HTML's."""
    if isinstance(part, str) or not part.name or part.kind not in kinds:
        return part
    return Mark("point", part.key) if part.name in INLINE else Mark("word", part.key, part.key)


def _message_mark(found: re.Match[str], stars: int) -> Mark:
    text = found[0]
    if found["strong"]:
        return Mark("open" if stars % 2 else "close", text, name="strong", repeatable=True)
    if found["link"] or found["address"]:
        return Mark("open" if found["link"] else "close", text, name="a")
    if found["line"]:
        return Mark("stop" if text.count("\n") > 1 else "break", text)
    if found["stop"] or text == "&nbsp;":
        return Mark("stop" if found["stop"] else "break", text)
    if found["key"]:
        return Mark("point", text)
    if found["code"] or text.startswith("&"):
        return Mark("word" if found["code"] else "object", text, html.unescape(text))
    return tag_mark(text)
