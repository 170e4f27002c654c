"""The regression suite's sentences, and a record of what each phase makes of them.

./run python tests/regression/phases.py            lists the sentences whose phases changed
./run python tests/regression/phases.py --update   records them as they now are

The record says only what was, not what is right. The right English is in sentences.tsv.
"""

import sys
from pathlib import Path
from typing import NamedTuple

import kemts

SENTENCES = Path(__file__).with_name("sentences.tsv")
RECORD = Path(__file__).with_name("phases.tsv")
PHASES = ("morphology", "parse", "deep structure", "generation")


class Case(NamedTuple):
    construction: str
    korean: str
    english: str
    known_wrong: bool


def rows(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def cases():
    return [Case(*row[:3], row[3:] == ["wrong"]) for row in rows(SENTENCES)]


def bracketed(node, features):
    if isinstance(node, list):
        return " ".join(bracketed(each, features) for each in node)
    label = [node[name] for name in features if name in node]
    words = [",".join(item) if isinstance(item, list) else str(item) for item in label]
    inner = [bracketed(part, features) for part in node.get("children", node.get("parts", []))]
    return f"({' '.join(words + inner)})"


def phases(korean):
    result = kemts.Translator().explain(korean)
    words = ("+".join(map("/".join, word["morphemes"])) for word in result["words"])
    return [
        " ".join(words),
        bracketed(result["tree"], ("role", "word")),
        bracketed(result["frame"], ("role", "word", "class", "operators", "understood")),
        result["translation"],
    ]


def first_change(korean):
    """The first phase whose result is not the recorded one, or None."""
    recorded = {row[0]: row[1:] for row in rows(RECORD)}.get(korean, ["(no record)"] * len(PHASES))
    for phase, before, now in zip(PHASES, recorded, phases(korean), strict=True):
        if before != now:
            return f"{phase} changed\n  was {before}\n  now {now}"
    return None


if __name__ == "__main__":
    if sys.argv[1:] == ["--update"]:
        lines = ("\t".join([case.korean, *phases(case.korean)]) + "\n" for case in cases())
        RECORD.write_text("".join(lines), encoding="utf-8")
    else:
        for case in cases():
            if change := first_change(case.korean):
                print(f"{case.construction}: {case.korean}: {change}")
