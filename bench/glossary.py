"""How often a glossary's term is used where it stands, and how often where it does not.

    python bench/glossary.py DATA

The treebank's own morphemes say where each term stands. Half of its nouns and predicates become
terms, each with a made-up English word that nothing else can give.
"""

import argparse
import re
import tempfile
import zlib
from collections import Counter
from pathlib import Path

import kemts

# Verbs that mostly serve as postpositions or auxiliaries, and that no glossary lists.
GRAMMAR = {
    "있다",
    "되다",
    "하다",
    "위하다",
    "의하다",
    "대하다",
    "관하다",
    "인하다",
    "통하다",
    "따르다",
}


def sentences(path: Path, limit: int):
    """Each sentence's text, and its words as (form, morphemes, tags)."""
    for block in path.read_text(encoding="utf-8").strip().split("\n\n")[:limit]:
        rows = [line.split("\t") for line in block.split("\n") if line[0].isdigit()]
        text = " ".join(row[1] for row in rows)
        yield text, [(row[1], row[2].split("+"), row[4].split("+")) for row in rows]


def term_of(morphemes: list[str], tags: list[str]) -> tuple[str, str] | None:
    """A noun with nothing after it but postpositions and the copula, or a verb."""
    if tags[0] == "NNG" and all(tag[0] in "JE" or tag == "VCP" for tag in tags[1:]):
        return morphemes[0], "noun"
    if tags[0] == "VV" and all(tag[0] in "JE" for tag in tags[1:]):
        return morphemes[0] + "다", "verb"
    if tags[:2] == ["NNG", "XSV"] and morphemes[1] == "하":
        return morphemes[0] + "하다", "verb"
    return None


def marker(term: str) -> str:
    return "zq" + "".join("bcdfghjklm"[int(d)] for d in str(zlib.crc32(term.encode()))) + "ant"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--sentences", type=int, default=500)
    parser.add_argument("--show", action="store_true", help="print each miss")
    args = parser.parse_args()
    found = list(sentences(args.data / "treebank" / "gsd.conllu", args.sentences))
    terms = dict(filter(None, (term_of(m, t) for _, words in found for _, m, t in words)))
    terms = {t: p for t, p in terms.items() if zlib.crc32(t.encode()) % 2 and t not in GRAMMAR}
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{term}\t{marker(term)}\t{part}\n" for term, part in terms.items())
        Path(folder, "terms.tsv").write_text("ko\ten\tpos\n" + "".join(rows), encoding="utf-8")
        translator = kemts.Translator(glossary=Path(folder, "terms.tsv"))
    counts: Counter[tuple[str, bool]] = Counter()
    for text, words in found:
        english = translator.translate(text).lower()
        present = dict(filter(None, (term_of(m, t) for _, m, t in words)))
        inside = {
            noun
            for noun, part in terms.items()
            if part == "noun" and noun in text and not any(noun in m for _, m, _ in words)
        }
        cases = [(terms[t], t, True) for t in present if terms.get(t) == present[t]]
        for kind, term, wanted in [*cases, *(("inside", noun, False) for noun in inside)]:
            right = (marker(term) in english) == wanted
            counts[kind, right] += 1
            if args.show and not right:
                shown = english.replace(marker(term), "TERM")
                print(kind, term, text, re.sub(r"zq\w+", "_", shown), sep="\t")
    labels = {"noun": "nouns used", "verb": "verbs used", "inside": "not found inside a word"}
    for kind, label in labels.items():
        total = counts[kind, True] + counts[kind, False]
        print(f"{label}: {counts[kind, True]} of {total} ({counts[kind, True] / total:.1%})")


if __name__ == "__main__":
    main()
