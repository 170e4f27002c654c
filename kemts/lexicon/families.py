"""The English verbs and adjectives that a noun may have been made from."""

from __future__ import annotations

import re
from collections.abc import Iterator

_PARTICLE = "in|out|up|off|on|down|back|over"
_ENDINGS = {
    "verb": "ication>y ation>e ation>ate ation> ition>e ssion>t sion>de ption>be ion>e ion> ment> "
    "ance> ance>e ence> ence>e al>e al> ure>e ure> age>e ery>er sis>ze ing>e ing>",
    "adj": "bility>ble ity>e ity> iness>y ness> ance>ant ence>ent ency>ent acy>ate ty> y>",
}


def phrasal_verb(noun: str) -> tuple[str, str] | None:
    """`roll` and `out`, for rollout, roll-out or roll out."""
    found = re.fullmatch(f"([a-z]{{3,}}?)[ -]?({_PARTICLE})", noun)
    return (found[1], found[2]) if found else None


def bases(noun: str, part_of_speech: str) -> Iterator[str]:
    """Guesses, the likeliest first: `execute` for execution. The caller knows which is a word."""
    for ending, _, base in (rule.partition(">") for rule in _ENDINGS[part_of_speech].split()):
        if noun.endswith(ending) and len(stem := noun.removesuffix(ending)) > 2:
            yield stem + base
            if not base and stem[-1] == stem[-2]:
                yield stem[:-1]
