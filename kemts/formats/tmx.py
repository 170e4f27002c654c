"""Translation memories in TMX 1.1 to 1.4."""

from __future__ import annotations

from collections import Counter

from kemts.errors import KemtsError
from kemts.formats.languages import language_code
from kemts.formats.pairs import Found, Pair
from kemts.formats.reading import label
from kemts.formats.xml_trees import child, descendants, language_of, place_of, read_xml, text_of

NATIVE_CODE = ("bpt", "ept", "it", "ph", "ut")


def tmx_pairs(name: str, source: str | None, target: str | None, encoding: str | None) -> Found:
    root = read_xml(name, encoding, ("tmx",), "TMX")
    units = [
        (
            (place_of(unit, name), _uses(unit.get("usagecount", ""))),
            {
                language_code(language_of(variant)): text_of(child(variant, "seg"), NATIVE_CODE)
                for variant in reversed(list(descendants(unit, "tuv")))
            },
        )
        for unit in descendants(root, "tu")
    ]
    present = list(Counter(code for _, texts in units for code in reversed(texts) if code))
    if not units:
        return source, target, []
    header = child(root, "header")
    named = language_code(header.get("srclang")) if header is not None else None
    choices = [code for code in (named, "ko", *present) if code in present and code != target]
    source = source or next(iter(choices), None)
    others = [code for code in present if code != source]
    usual = "ko" if source == "en" else "en"
    target = target or (others[0] if len(others) == 1 else usual)
    if source not in present or target not in present:
        raise KemtsError(
            f"{label(name)} holds {', '.join(present) or 'no language'}: "
            "--from and --to must name two of them"
        )
    pairs = [
        Pair(texts.get(source, ""), texts.get(target, ""), place, uses=uses)
        for (place, uses), texts in units
    ]
    return source, target, [pair for pair in pairs if pair.source.strip() or pair.target.strip()]


def _uses(count: str) -> int:
    return max(int(count), 1) if count.isdecimal() and len(count) < 10 else 1
