"""Korean to English: chrF, BLEU, whole parses, known words, and attachment.

./run python bench/quality.py DATA [--sets check-flores ...] [--samples 10]

DATA holds ko-en/SET.tsv (Korean, tab, English), and may hold treebank/kaist.conllu, the dev split
of UD Korean KAIST.
"""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import sacrebleu

import kemts

CASE_MARKED = re.compile(r"\+jc[soa]$")


@dataclass
class Word:
    """A space-separated word, with the treebank's analysis of its first token."""

    text: str
    tags: str
    relation: str
    head: int


def translation_figures(translator: kemts.Translator, path: Path, samples: int) -> None:
    pairs = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    results = [translator.explain(source) for source, _ in pairs]
    ours, references = [r["translation"] for r in results], [[english for _, english in pairs]]
    unknown, words = (sum(len(r[field]) for r in results) for field in ("unknown", "words"))
    print(
        f"{path.stem}\tchrF {sacrebleu.corpus_chrf(ours, references).score:.1f}"
        f"\tBLEU {sacrebleu.corpus_bleu(ours, references).score:.1f}"
        f"\tparsed {sum(r['parsed'] for r in results) / len(results):.1%}"
        f"\tknown {1 - unknown / words:.1%}"
    )
    for (source, _), english in list(zip(pairs, ours, strict=True))[:samples]:
        print(f"\t{source}\n\t{english}")


def treebank_sentences(path: Path) -> Iterator[list[Word]]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        words: list[Word] = []
        word_of_token, joins_next = {"0": 0}, False
        heads = []
        for row in (line.split("\t") for line in block.splitlines() if line[:1].isdigit()):
            if joins_next:
                words[-1].text += row[1]
            else:
                words.append(Word(row[1], row[4].lower(), row[7], 0))
                heads.append(row[6])
            word_of_token[row[0]], joins_next = len(words), "SpaceAfter=No" in row[9]
        for word, head in zip(words, heads, strict=True):
            word.head = word_of_token[head]
        yield words


def main_verb(words: list[Word], position: int) -> int:
    """A verb and its auxiliaries count as one head."""
    is_auxiliary = position and words[position - 1].relation in ("aux", "fixed")
    return main_verb(words, words[position - 1].head) if is_auxiliary else position


def attachment(translator: kemts.Translator, path: Path) -> float:
    """The share of case-marked phrases that are given the treebank's predicate."""
    verdicts = []
    for words in treebank_sentences(path):
        ours = translator.explain(" ".join(word.text for word in words))["words"]
        verdicts += [
            main_verb(words, own["head"]) == main_verb(words, word.head)
            for position, (word, own) in enumerate(zip(words, ours, strict=True), 1)
            if CASE_MARKED.search(word.tags)
            and word.head > position
            and word.relation not in ("conj", "flat", "fixed")
        ]
    return sum(verdicts) / len(verdicts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--sets", nargs="+", default=["check-flores", "check-tatoeba"])
    parser.add_argument("--samples", type=int, default=0, help="print each set's first lines")
    options = parser.parse_args()
    translator = kemts.Translator()
    for name in options.sets:
        path = options.data / "ko-en" / f"{name}.tsv"
        if not path.is_file():
            parser.error(f"{path} does not exist")
        translation_figures(translator, path, options.samples)
    if (treebank := options.data / "treebank" / "kaist.conllu").is_file():
        print(f"kaist\tattachment {attachment(translator, treebank):.1%}")


if __name__ == "__main__":
    main()
