"""HTML and SAMI. The standard library's parser finds the tags, and none is written again."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html.parser import HTMLParser
from itertools import accumulate

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Mark, Original, Part, Segment, has_words
from kemts.formats.languages import language_code, language_name
from kemts.formats.reading import DEEPEST_NESTING, too_deep
from kemts.formats.splicing import Piece, Splicer
from kemts.formats.tags import INLINE, OBJECTS, escaper, is_kept, tag_mark, with_code_as_words

_NOT_PROSE = {"listing", "pre", "rp", "rt", "script", "style", "textarea", "xmp"}
_VOID = {*OBJECTS, "area", "base", "br", "col", "hr", "link", "meta", "source", "track", "wbr"}
_END_OPTIONAL = {"dd", "dt", "li", "option", "p", "param", "sync", "td", "th", "tr"}
_ATTRIBUTE = re.compile(r"""([^\s"'<>/=]+)(\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)""")
_SHOWN = ("alt", "title", "placeholder", "aria-label", "label", "summary")
_SHOWN_IN = {
    "value": re.compile(r"""\stype\s*=\s*["']?(?:submit|button|reset)\b""", re.I),
    "content": re.compile(r"""=\s*["']?(?:\w+:)?(?:description|title|keywords)\b""", re.I),
}
_CHARSET = re.compile(r"""((?:charset|encoding)\s*=\s*["']?)(?!utf-8\b)[\w:.-]+""", re.I)
_START = re.compile(r"""start\s*=\s*["']?(\d+)""", re.I)


@dataclass(frozen=True)
class _Token:
    kind: str  # start, end, empty, text or other
    name: str
    raw: str
    line: int


def read_html(original: Original) -> Document:
    splicer = Splicer()
    return splicer.document(Page(splicer, original).pieces(original.read(declared=True)))


def read_sami(original: Original) -> Document:
    text = original.read(declared=True)
    if not re.search("<sync", text, re.I):
        raise KemtsError(f"{original.label} is not SAMI: it has no <SYNC> tag")

    def renamed(style: re.Match[str]) -> str:
        named = re.search(r"lang *: *([\w-]+)", style[0], re.I)
        if not named or language_code(named[1]) != original.source:
            return style[0]
        text = style[0].replace(named[0], named[0].removesuffix(named[1]) + original.target)
        return re.sub(r"(?i)(name *: *)[^;}]+", rf"\g<1>{language_name(original.target)}", text)

    splicer = Splicer()
    text = re.sub(r"\.\w+\s*\{[^{}]*\}", renamed, text)
    return splicer.document(Page(splicer, original, subtitles=True).pieces(text))


class Page:
    """Makes a hole of each run of text and inline elements, and of each attribute that is shown."""

    def __init__(self, splicer: Splicer, original: Original, *, subtitles: bool = False) -> None:
        self._splicer, self._original, self._subtitles = splicer, original, subtitles
        self._time = ""

    def pieces(self, text: str, first_line: int = 1) -> list[Piece]:
        pieces: list[Piece] = []
        run: list[tuple[_Token, Part]] = []
        for token in self._with_kept_whole(_Tokens(text, first_line, self._original.label).found):
            if (part := self._inline(token)) is not None:
                run.append((token, part))
                continue
            pieces += [*self._run(run), *self.tag(token.raw, token.line, token.kind)]
            run = []
            if token.name == "sync" and (start := _START.search(token.raw)):
                self._time = start[1]
        return [*pieces, *self._run(run)]

    def tag(self, raw: str, line: int, kind: str = "start") -> list[Piece]:
        """A tag with holes for its shown attributes, and with the language and the encoding."""
        if raw[:5].lower() in ("<meta", "<?xml"):
            raw = _CHARSET.sub(r"\1utf-8", raw)
        if kind not in ("start", "empty"):
            return [raw]
        pieces: list[Piece] = []
        done = 0
        for found in _ATTRIBUTE.finditer(raw):
            name, quote = found[1].lower(), found[3][0] if found[3][0] in "\"'" else ""
            value = found[3].strip(quote) if quote else found[3]
            piece: Piece
            if name in ("lang", "xml:lang") and language_code(value) == self._original.source:
                piece = quote + self._original.target + quote
            elif name in _SHOWN or (name in _SHOWN_IN and _SHOWN_IN[name].search(raw)):
                piece = self._attribute(value, found[3], quote or '"', line)
            else:
                continue
            pieces += [raw[done : found.start(3)], piece]
            done = found.end()
        return [*pieces, raw[done:]]

    def mark(self, raw: str, line: int) -> Mark:
        mark = tag_mark(raw)
        if mark.name and not raw.startswith("</") and not is_kept(mark.name, raw):
            mark = self._splicer.with_holes(mark, self.tag(raw, line))
        return replace(mark, kind="wrap") if self._subtitles and mark.kind == "break" else mark

    def _attribute(self, value: str, raw: str, quote: str, line: int) -> Piece:
        def quoted(text: str) -> str:
            return quote + text.replace(quote, html.escape(quote)) + quote

        if not self._original.in_source_language(text := html.unescape(value)):
            return raw
        return self._splicer.hole(Segment([text], self._place(line)), raw, escaper(value), quoted)

    def _inline(self, token: _Token) -> Part | None:
        if token.kind == "text":
            return html.unescape(token.raw)
        if token.kind == "other":
            return Mark("point", token.raw) if token.raw.startswith("<!--") else None
        if token.kind == "kept" and token.name in ("rp", "rt"):
            return Mark("point", token.raw)
        if token.name not in INLINE and "-" not in token.name:
            return None
        if token.kind == "kept":
            text = html.unescape(re.sub("<[^<>]*>", "", token.raw))
            return Mark("object" if token.name == "svg" else "word", token.raw, text)
        return self.mark(token.raw, token.line)

    def _run(self, run: list[tuple[_Token, Part]]) -> list[Piece]:
        raw = "".join(token.raw for token, _ in run)
        parts = [part for _, part in run]
        if not has_words(parts) and all(t.kind != "start" and t.kind != "empty" for t, _ in run):
            return [raw]
        for at, (token, part) in enumerate(run):
            # The line ends and the indentation between two tags are kept.
            if token.kind == "text" and token.raw.isspace() and "\n" in token.raw:
                parts[at] = Mark("wrap", token.raw) if 0 < at < len(run) - 1 else part
        first = next((t for t, _ in run if t.raw.strip()), run[0][0])
        place = self._place(first.line + first.raw.count("\n", 0, -len(first.raw.lstrip())))
        escape = escaper("".join(token.raw for token, _ in run if token.kind == "text"))
        segment = Segment(with_code_as_words(parts, place, escape), place, self._time)
        return [self._splicer.hole(segment, raw, escape)]

    def _with_kept_whole(self, tokens: list[_Token]) -> Iterator[_Token]:
        """An element that is not to be translated becomes one token."""
        names: list[str] = []
        kept: list[_Token] = []
        depth = 0  # of the kept element
        for token in tokens:
            closed = len(names)
            sibling = token.kind == "start" and token.name in _END_OPTIONAL
            if token.kind == "end" and token.name in names:
                closed -= 1 + names[::-1].index(token.name)
            elif sibling and token.name in names:
                last = closed - 1 - names[::-1].index(token.name)
                if all(name in INLINE or name in _END_OPTIONAL for name in names[last:]):
                    closed = last
            del names[closed:]
            if kept and closed <= depth:
                own = token.kind == "end" and closed == depth
                yield _whole([*kept, token] if own else kept)
                kept = []
                if own:
                    continue
            wanted = token.name in _NOT_PROSE or is_kept(token.name, token.raw)
            if kept or (token.kind == "start" and wanted):
                depth = depth if kept else len(names)
                kept.append(token)
            else:
                yield token
            if token.kind == "start":
                names.append(token.name)
                if len(names) > DEEPEST_NESTING:
                    raise too_deep(self._place(token.line))
        if kept:
            yield _whole(kept)

    def _place(self, line: int) -> str:
        return f"{self._original.label}:{line}"


def _whole(tokens: list[_Token]) -> _Token:
    return replace(tokens[0], kind="kept", raw="".join(token.raw for token in tokens))


class _Tokens(HTMLParser):
    """Tokens that hold every character of the text between them."""

    def __init__(self, text: str, first_line: int, name: str) -> None:
        super().__init__()
        self._events = [("other", "", (1, 0))]
        try:
            self.feed(text)
            if self.rawdata.startswith("<"):  # a comment or a tag that never ends
                self.handle_comment("")
            else:
                self.close()
        except AssertionError as error:  # how it refuses a marked section that it does not know
            raise KemtsError(f"{name}:{self.getpos()[0]}: not HTML: {error}") from error
        lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        starts = [lines[line - 1] + column for _, _, (line, column) in self._events]
        spans = zip(self._events, starts, [*starts[1:], len(text)], strict=True)
        self.found = [
            _Token(kind, tag, text[start:end], first_line + line - 1)
            for (kind, tag, (line, _)), start, end in spans
        ]

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._events.append(("empty" if tag in _VOID else "start", tag, self.getpos()))

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        self._events.append(("empty", tag, self.getpos()))

    def handle_endtag(self, tag: str) -> None:
        self._events.append(("end", tag, self.getpos()))

    def handle_data(self, data: str) -> None:
        if self._events[-1][0] != "text":
            self._events.append(("text", "", self.getpos()))

    def handle_comment(self, data: str) -> None:
        self._events.append(("other", "", self.getpos()))

    def handle_decl(self, decl: str) -> None:
        self.handle_comment(decl)

    handle_pi = unknown_decl = handle_comment
