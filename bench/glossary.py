"""How often a glossary's term is used where it stands, and how often where it does not.

    python bench/glossary.py DATA

The treebank's own morphemes say where each term stands. Half of its nouns and predicates become
terms, each with a made-up English word that nothing else can give. Only the first two outcomes
are certainly right. Where a word is read otherwise, either KEMTS or the treebank is wrong.
"""

import argparse
import re
import tempfile
import zlib
from collections import Counter
from collections.abc import Collection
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

LABELS = {"noun": "nouns", "verb": "verbs", "inside": "nouns inside another word"}
LONGER = "part of a longer term, which is used"
WARNED = "not used, with a warning"
OTHER_WORD = "read as another word than the treebank's"
SILENT = "lost with no warning"
OUTCOMES = ("used", LONGER, WARNED, OTHER_WORD, SILENT)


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
    if list(tags[:2]) == ["NNG", "XSV"] and morphemes[1] == "하":
        return morphemes[0] + "하다", "verb"
    return None


def marker(term: str) -> str:
    return "zq" + "".join("bcdfghjklm"[int(d)] for d in str(zlib.crc32(term.encode()))) + "ant"


def outcome(term: str, terms: dict[str, str], present: Collection[str], result: dict) -> str:
    """`present` are the terms that the treebank has as words of the sentence."""
    english = result["translation"].lower()
    if marker(term) in english:
        return "used"
    if any(f"“{term}”" in warning for warning in result["warnings"]):
        return WARNED
    stem = term.removesuffix("다") if terms[term] == "verb" else term
    if any(stem in other and marker(other) in english for other in terms.keys() - present):
        return LONGER
    read = (term_of(*zip(*m, strict=True)) for word in result["words"] if (m := unmarked(word)))
    chosen = any(choice["headword"] == term for choice in result["choices"])
    rival = terms[term] == "verb" and not chosen and has_rival(term, result)
    return SILENT if (term, terms[term]) in read and not rival else OTHER_WORD


def unmarked(word: dict) -> list[list[str]]:
    return [[form, tag] for form, tag in word["morphemes"] if tag[0] != "S"]


def has_rival(term: str, result: dict) -> bool:
    """The verb was among the senses of a word, and the case frame chose another stem."""
    return any(s["citation"] == term for choice in result["choices"] for s in choice["senses"])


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
    counts: Counter[tuple[str, str]] = Counter()
    for text, words in found:
        result = translator.explain(text)
        present = dict(filter(None, (term_of(m, t) for _, m, t in words)))
        cases = [
            (p, t, outcome(t, terms, present, result))
            for t, p in present.items()
            if terms.get(t) == p
        ]
        for noun, part in terms.items():
            if part == "noun" and noun in text and not any(noun in m for _, m, _ in words):
                used = marker(noun) in result["translation"].lower()
                cases.append(("inside", noun, "found" if used else "not found"))
        for kind, term, how in cases:
            counts[kind, how] += 1
            if args.show and how not in ("used", LONGER, "not found"):
                shown = result["translation"].lower().replace(marker(term), "TERM")
                print(kind, how, term, text, re.sub(r"zq\w+", "_", shown), sep="\t")
    for kind, label in LABELS.items():
        total = sum(count for (own, _), count in counts.items() if own == kind)
        print(f"{label}: {total}")
        for how in ("not found", "found") if kind == "inside" else OUTCOMES:
            print(f"  {how}: {counts[kind, how]} ({counts[kind, how] / total:.1%})")


if __name__ == "__main__":
    main()
