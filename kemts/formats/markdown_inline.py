"""The markup within a Markdown paragraph, each piece with its own spelling."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.parser_inline import RuleFuncInlineType
from markdown_it.rules_inline.state_inline import Scanned, StateInline
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.front_matter import front_matter_plugin

from kemts.formats.html_pages import Page
from kemts.formats.inline import PLACEHOLDER, Kind, Mark, Original, Part, Segment
from kemts.formats.reading import DEEPEST_NESTING, too_deep
from kemts.formats.splicing import Piece, Splicer
from kemts.formats.tags import with_code_as_words

_HANGUL = re.compile("[가-힣\u1100-\u11ff\u3400-\u9fff]")
_KINDS: dict[str, Kind] = {"stop": "stop", "object": "object", "word": "word"}
# What other dialects add: a task's box, an alert, a container's fence, a heading's id, an emoji.
_EXTENSION = re.compile(
    r"(?P<stop>\A\[[ xX]\] +|\A\[![A-Za-z]+\]\s*|\n?^:::+ *\w*\s*|\{[#:.][^{}\n]*\}$)"
    r"|(?P<object>:[a-z][a-z0-9_+-]+:(?![A-Za-z0-9]))"
    r"|(?P<word>\[\[[^\[\]\n]+\]\]|\{\{[^{}]*\}\}|\{%[^{}]*%\})",
    re.MULTILINE,
)


@cache
def parser() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"maxNesting": DEEPEST_NESTING + 2})
    markdown.enable(["table", "strikethrough"]).use(front_matter_plugin).use(admon_plugin)
    markdown.use(footnote_plugin, inline=False, always_match_refs=True)
    markdown.use(dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True)
    markdown.validateLink = lambda url: True  # type: ignore[method-assign]
    ruler = markdown.inline.ruler
    ruler.before("newline", "extension", _extension)
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        if name not in ("text", "emphasis", "strikethrough"):
            ruler.at(name, _recording(rule))
    return markdown


def _recording(rule: RuleFuncInlineType) -> RuleFuncInlineType:
    """markdown-it keeps no source for a token, so the last that a rule makes is given it."""

    def recorded(state: StateInline, silent: bool) -> bool:
        start, before = state.pos, len(state.tokens)
        matched = rule(state, silent)
        if matched and not silent and len(state.tokens) > before:
            token = state.tokens[-1]
            token.meta = {"raw": state.src[start : state.pos]}
            if token.type in ("link_close", "image") and token.markup != "autolink":
                bracket = start + (token.type == "image")
                token.meta["label_end"] = state.md.helpers.parseLinkLabel(state, bracket) - start
        return matched

    return recorded


def _extension(state: StateInline, silent: bool) -> bool:
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if not found or silent or (found[0][-1] == "]" and state.src.startswith("(", found.end())):
        return False
    state.push("extension", found.lastgroup or "", 0)
    state.pos = found.end()
    return True


class _KoreanState(StateInline):
    """Korean writes a postposition against its word, so that CommonMark finds no emphasis in
    `**암호(PIN)**를` or `_암호_를`. Here Hangul may stand just outside a marker."""

    def scanDelims(self, start: int, canSplitWord: bool) -> Scanned:
        opens, closes, length = super().scanDelims(start, canSplitWord)
        before, after = self.src[start - 1 : start], self.src[start + length : start + length + 1]
        if _HANGUL.match(after) and before.strip() and before not in "([{“‘「『":
            closes = True
        if _HANGUL.match(before) and after.strip() and after in "\"'“‘「『([`<" and canSplitWord:
            opens = True
        return Scanned(opens, closes, length)


class Inlines:
    def __init__(self, splicer: Splicer, page: Page, original: Original) -> None:
        self._splicer, self._page, self._name = splicer, page, original.label
        # Thai has no spaces between words, and `_` marks nothing within a word.
        self._markers = str.maketrans("_", "*" if original.target == "th" else "_")
        self.definitions: dict[str, Any] = {}

    def hole(self, content: str, raw: str, margin: str, line: int) -> Piece:
        """`margin` stands before each line but the first."""
        place = f"{self._name}:{line}"
        tokens = self._tokens(re.sub(r"\n[ \t]+", "\n", content), place)
        spellings = {t.content: t.meta["raw"] for t in tokens if t.type == "text_special"}
        table = {ord(c): text for c, text in spellings.items() if len(c) == 1 and not c.isalnum()}

        def escape(text: str) -> str:
            """A symbol that the original escaped is escaped again, but not within an address."""
            done, pieces = 0, []
            for found in PLACEHOLDER.finditer(text) if table else ():
                pieces += [text[done : found.start()].translate(table), found[0]]
                done = found.end()
            return "".join([*pieces, text[done:].translate(table)])

        parts = with_code_as_words(self._parts(tokens, line), place, escape)
        return self._splicer.hole(
            Segment(parts, place), raw, escape, lambda text: text.replace("\n", "\n" + margin)
        )

    def _tokens(self, content: str, place: str) -> list[Token]:
        state = _KoreanState(content, parser(), self.definitions, [])
        try:
            parser().inline.tokenize(state)
        except RecursionError:
            raise too_deep(place) from None
        for rule in parser().inline.ruler2.getRules(""):
            rule(state)
        return state.tokens

    def _parts(self, tokens: list[Token], line: int) -> Iterator[Part]:
        in_fence = False  # on the line of a container's fence, which holds its title
        for at, token in enumerate(tokens):
            kind, raw = token.type, token.meta.get("raw", token.markup)
            if token.markup == "autolink" or (at and _opens_address(tokens[at - 1])):
                if kind == "link_close":
                    yield Mark("word", raw, raw[1:-1])
            elif kind == "text" and at + 1 < len(tokens) and tokens[at + 1].tag == "stop":
                yield token.content.rstrip(" ")
            elif kind in ("text", "text_special"):
                yield token.content
            elif kind == "softbreak":
                yield Mark("stop" if in_fence else "wrap", "\n")
                in_fence = False
            elif kind == "hardbreak":
                yield Mark("break", raw if raw.startswith("\\") else "  \n")
            elif kind == "html_inline":
                yield self._page.mark(token.content, line)
            elif kind == "image":
                yield self._image(raw, token.meta["label_end"], line)
            elif kind in ("link_open", "link_close"):
                yield Mark("open", "[", name="[") if token.nesting > 0 else _link_end(token)
            elif token.nesting:
                raw = raw.translate(self._markers)
                yield Mark("open" if token.nesting > 0 else "close", raw, "", raw, repeatable=True)
            elif kind == "extension":
                in_fence = ":::" in raw and not raw.endswith("\n")
                spaced = at and token.tag == "stop" and tokens[at - 1].content.endswith(" ")
                yield Mark(_KINDS[token.tag], " " * spaced + raw, raw * (token.tag == "word"))
            elif kind == "footnote_ref":
                yield Mark("point", raw)
            else:  # code or maths
                yield Mark("word", raw, token.content)

    def _image(self, raw: str, label_end: int, line: int) -> Mark:
        caption, mark = raw[2:label_end], Mark("object", raw)
        if not caption.strip() or raw[label_end:] in ("]", "][]"):
            return mark
        hole = self.hole(caption, caption, "", line)
        return self._splicer.with_holes(mark, ["![", hole, raw[label_end:]])


def _opens_address(token: Token) -> bool:
    return token.type == "link_open" and token.markup == "autolink"


def _link_end(token: Token) -> Mark:
    """A link that is its own reference, as `[설명서]` is, goes on naming its definition."""
    raw, label_end = token.meta["raw"], token.meta["label_end"]
    own = raw[label_end:] in ("]", "][]")
    return Mark("close", "]" + raw[: label_end + 1] if own else raw[label_end:], name="[")
