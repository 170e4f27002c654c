"""SubRip and WebVTT. Only a cue's text is touched, so its timing and settings come through."""

from __future__ import annotations

import html
import re

from kemts.errors import KemtsError
from kemts.formats.inline import Document, Mark, Original, Part, Segment
from kemts.formats.splicing import Piece, Splicer
from kemts.formats.tags import TAG, escaper, tag_mark

_TIME = r"(?:(\d+):)?(\d\d?):(\d\d?)(?:[,.:](\d{1,3}))?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}")
_MARKUP = re.compile(rf"( *\n *)|(\{{\\[^{{}}]*\}}|<[\d:.]{{5,}}>|<rt>[^<]*</rt>)|{TAG.pattern}")


def read_subtitles(original: Original) -> Document:
    text = original.read()
    lines, web = text.split("\n"), text.lstrip().startswith("WEBVTT")
    timings = {at: found for at, line in enumerate(lines) if (found := _TIMING.match(line))}
    if not timings and not web and text.strip():
        raise KemtsError(f"{original.label} holds no subtitles: no line has a timing with -->")
    splicer = Splicer()
    pieces: list[Piece] = []
    done = 0
    for at, following in zip(timings, [*list(timings)[1:], len(lines)], strict=False):
        end = _cue_end(lines, at + 1, following, web)
        if cue := "\n".join(lines[at + 1 : end]):
            escaped = web or html.unescape(cue) != cue
            segment = Segment(
                _parts(cue, escaped), f"{original.label}:{at + 2}", _time(timings[at])
            )
            hole = splicer.hole(segment, cue, escaper(cue) if escaped else str)
            pieces += ["\n".join([*lines[done : at + 1], ""]), hole, "\n" * (end < len(lines))]
            done = end
    rest = "\n".join(lines[done:])
    if web and pieces and isinstance(header := pieces[0], str):
        named = rf"(?m)^(Language: *){original.source}\b\S*"
        pieces[0] = re.sub(named, rf"\g<1>{original.target}", header)
    return splicer.document([*pieces, rest])


def _cue_end(lines: list[str], start: int, following: int, web: bool) -> int:
    """A WebVTT cue ends at a blank line. SubRip files have them inside cues, or lack them."""
    if web:
        return next((at for at in range(start, following) if not lines[at].strip()), following)
    end = following - (following < len(lines) and lines[following - 1].strip().isdecimal())
    while end > start and not lines[end - 1].strip():
        end -= 1
    return end


def _parts(cue: str, escaped: bool) -> list[Part]:
    parts: list[Part] = []
    done = 0
    for found in _MARKUP.finditer(cue):
        mark = Mark("wrap" if found[1] else "point", found[0])
        parts += [cue[done : found.start()], mark if found[1] or found[2] else tag_mark(found[0])]
        done = found.end()
    parts.append(cue[done:])
    return [html.unescape(p) if escaped and isinstance(p, str) else p for p in parts if p != ""]


def _time(timing: re.Match[str]) -> str:
    """When the cue starts, in milliseconds, as SAMI gives it."""
    hours, minutes, seconds, fraction = (group or "0" for group in timing.groups()[:4])
    whole = int(hours) * 3600 + int(minutes) * 60 + int(seconds)
    return str(whole * 1000 + int(fraction.ljust(3, "0")))
