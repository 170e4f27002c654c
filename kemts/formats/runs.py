"""Office files hold text in runs, each with the whole of its formatting. Here they become spans."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass

from kemts.formats.inline import Mark, Part
from kemts.formats.xml_trees import XML, Element, sibling, tag

_STRESS = ("b", "i", "u", "strike", "color", "highlight", "shd", "vertAlign", "rStyle", "caps")
_UNSEEN = ("lang", "noProof", "hint", "eastAsia", "eastAsiaTheme", "charset", "family", "scheme")
RUN = "run"


@dataclass(frozen=True)
class Run:
    text: str
    style: int


class Styles:
    """Numbers the different formats of runs. 0 is no format."""

    def __init__(self) -> None:
        self._numbers: dict[object, int] = {(): 0}
        self._properties: list[Element | None] = [None]

    def number(self, properties: Element | None) -> int:
        """Formats that look the same have one number."""
        seen = [(tag(e), _seen(e)) for e in (() if properties is None else properties)]
        key = tuple(s for s in seen if s[0] not in _UNSEEN and s != ("rFonts", ()))
        if key not in self._numbers:
            self._numbers[key] = len(self._properties)
            self._properties.append(properties)
        return self._numbers[key]

    def plainest(self, items: Sequence[Run | Mark]) -> int:
        """The format of the ordinary words, against which the others are emphasis."""
        lengths: Counter[int] = Counter()
        for item in items:
            if isinstance(item, Run):
                lengths[item.style] += len(item.text.strip())
        return min(+lengths, key=lambda style: (self._stress(style), -lengths[style]), default=0)

    def run(self, parent: Element, style: int, text: str | None = None) -> Element:
        """A new run at the end of `parent`."""
        parent.append(run := sibling(parent, "r"))
        if (properties := self._properties[style]) is not None:
            run.append(deepcopy(properties))
        if text is not None:
            run.append(sibling(run, "t", text))
            run[-1].set(f"{XML}space", "preserve")
        return run

    def _stress(self, style: int) -> int:
        properties = self._properties[style]
        return sum(
            tag(element) in _STRESS
            and dict(_seen(element)).get("val") not in ("0", "false", "none")
            for element in (() if properties is None else properties)
        )


def spans(items: Sequence[Run | Mark], plain: int) -> Iterator[Part]:
    """Text in any format but the `plain` one goes between marks named RUN, keyed by the format."""
    style = plain
    waiting: list[Mark] = []
    for item in [*items, Run("", plain)]:
        if isinstance(item, Mark) and item.kind not in ("open", "close"):
            waiting.append(item)
            continue
        wanted = item.style if isinstance(item, Run) else plain
        if style not in (wanted, plain):
            yield Mark("close", style, name=RUN, repeatable=True)
        yield from waiting
        if wanted not in (style, plain):
            yield Mark("open", wanted, name=RUN, repeatable=True)
        style, waiting = wanted, []
        yield item.text if isinstance(item, Run) else item


def _seen(element: Element) -> tuple[tuple[str, str], ...]:
    named = ((str(name).rpartition("}")[2], str(value)) for name, value in element.attrib.items())
    return tuple(sorted(pair for pair in named if pair[0] not in _UNSEEN))
