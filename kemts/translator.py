"""Text in, text out: lines and sentences here, and the grammar for each sentence."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from dprolog.terms import Compound, Term, write_term
from kemts import engine, results
from kemts.dictionary import current_carrier
from kemts.errors import KemtsError
from kemts.relations import usage
from kemts.text.characters import is_written_in, normalise
from kemts.text.markup import has_markup
from kemts.text.paragraphs import Line, Passage, paragraphs, single_lines
from kemts.text.sentences import split_sentences

if TYPE_CHECKING:
    from kemts.glossary import Glossary

PAIRS = (("ko", "en"), ("ko", "ko"), ("en", "th"))


@dataclass(frozen=True, kw_only=True)
class Translator:
    """A translator that keeps its options. It may be shared between threads.

    `target="ko"` paraphrases. `mark_unknown` marks the words that had to be guessed. Without
    `tagger`, the Prolog morphology works alone. `jobs` is the number of processes, which changes
    nothing in the result; they are spawned, so guard a script's entry point with `__main__`.
    `verify` reads each translation back, repairs it, and puts [?] after a sentence that it cannot
    confirm, unless `mark_unconfirmed` is off. English to Thai is always repaired. Without `repair`,
    either gives its first candidate.
    `scheduler` is the address of a Dask cluster, which then does the work.
    `rules` are files of parse rules, which are tried ahead of the grammar's own.
    `glossary` is a CSV, TSV, XLSX or TBX file, read now, whose terms are always used.
    `memory` is a translation memory's folder or a bilingual file, whose exact matches are used.
    """

    source: str = "ko"
    target: str = "en"
    mark_unknown: bool = False
    tagger: bool = True
    verify: bool = False
    mark_unconfirmed: bool = True
    repair: bool = True
    jobs: int = 1
    scheduler: str | None = None
    rules: Sequence[str | os.PathLike[str]] = ()
    glossary: str | os.PathLike[str] | None = None
    memory: str | os.PathLike[str] | None = None
    _terms: Glossary | None = field(default=None, init=False, repr=False)

    def __post_init__(self) -> None:
        if (self.source, self.target) not in PAIRS:
            known = ", ".join(f"{source} to {target}" for source, target in PAIRS)
            raise KemtsError(f"cannot translate {self.source} to {self.target}, only {known}")
        if self.rules and self.source != "ko":
            raise KemtsError(f"parse rules of your own are for ko, not {self.source}")
        if self.verify and self.source == self.target:
            raise KemtsError("only a translation can be verified, not a paraphrase")
        if self.jobs < 1:
            raise KemtsError(f"jobs must be 1 or more, not {self.jobs}")
        files = [self.rules] if isinstance(self.rules, str | os.PathLike) else self.rules
        object.__setattr__(self, "rules", tuple(dict.fromkeys(map(os.path.abspath, files))))
        if self.glossary is not None:
            from kemts.glossary import load_glossary

            terms = load_glossary(os.fspath(self.glossary), self.source, self.target)
            object.__setattr__(self, "_terms", terms)
        if self.memory is not None:
            from kemts.mirac.memory import open_memory

            with open_memory(self.memory, self.source, self.target) as memory:
                object.__setattr__(self, "memory", memory.folder)
        if self.rules:
            ask_grammar(self, "rule_names")  # a faulty file is refused now

    def translate(self, text: str) -> str:
        """Prose in, prose out, with its paragraphs. Context carries within a paragraph."""
        done = _warned(translate_passages(self, paragraphs(_checked(text).split("\n"))))
        return "\n".join(line.wrapped(result["translation"]) for line, result in done)

    def translate_file(
        self,
        name: str | os.PathLike[str],
        output: str | os.PathLike[str],
        *,
        column: str | None = None,
        into: str | None = None,
        encoding: str | None = None,
    ) -> None:
        """A document in any format, in the same form. The options are `kemts translate`'s."""
        from kemts.documents.whole import translate_file

        translate_file(self, os.fspath(name), os.fspath(output), column, into, encoding)

    def translate_lines(self, lines: Iterable[str]) -> Iterator[str]:
        """One translation for each line, lazily. Each line stands alone."""
        if isinstance(lines, str):
            raise TypeError("translate_lines takes lines; translate takes one text")
        done = _warned(translate_passages(self, single_lines(map(_checked, lines))))
        return (result["translation"] for _, result in done)

    def explain(self, line: str) -> dict[str, Any]:
        """Every phase's result for one line, as `kemts explain --json` prints it."""
        return translate_passage(self, True, [Line(1, _checked(line))])[0][1]


def translate(text: str, *, source: str = "ko", target: str = "en") -> str:
    """Translate prose, keeping its paragraphs."""
    return Translator(source=source, target=target).translate(text)


def translate_passages(
    translator: Translator, passages: Iterable[Passage], *, explain: bool = False
) -> Iterator[tuple[Line, results.Result]]:
    """Each line with its result, in order."""
    if translator.jobs == 1 and not translator.scheduler:
        for passage in passages:
            yield from translate_passage(translator, explain, passage)
    else:
        from kemts.workers import shared_out

        where = translator.jobs, translator.scheduler
        for lines in shared_out(translate_passage, (translator, explain), passages, *where):
            yield from lines


def translate_passage(
    translator: Translator, explain: bool, passage: Passage
) -> list[tuple[Line, results.Result]]:
    done, context = [], "[]"
    for line in passage:
        if not explain and has_markup(line.text):
            from kemts.documents.segments import translate_marked_line

            done.append((line, translate_marked_line(translator, line)))
        else:
            mark = translator.mark_unconfirmed and not explain
            one, context = translate_in_context(translator, explain, [line], context, mark=mark)
            done += one
    return done


def translate_in_context(
    translator: Translator, explain: bool, passage: Passage, context: str, *, mark: bool = False
) -> tuple[list[tuple[Line, results.Result]], str]:
    """A passage that goes on from what came before, and the context that it leaves.

    With `mark`, the sentences that were not confirmed are marked.
    """
    options = _options(translator, explain)
    done = []
    for line in passage:
        parts = []
        for sentence in split_sentences(normalise(line.text)):
            result, context = _translate_sentence(translator, sentence.text, options, context)
            parts.append((sentence, result))
        if translator.memory:
            from kemts.mirac.memory.reuse import remembered

            languages = translator.source, translator.target
            parts = remembered(translator.memory, languages, line.text, parts)
        english = translator.target == "en"
        result = results.joined(
            line.margin + line.text, parts, explain=explain, english=english, mark=mark
        )
        if translator.verify:
            result["confirmed"] = all(results.is_confirmed(*part) for part in parts)
        if not is_written_in(line.text, translator.source):
            result["translation"] = normalise(line.text)
        result["translation"] = line.margin + result["translation"]
        done.append((line, result))
    return done, context


def explain_candidate(translator: Translator, sentence: str, candidate: str) -> results.Result:
    """One English sentence's explanation, with repair starting from someone else's Thai."""
    if translator.target != "th" or not translator.repair:
        raise KemtsError("a candidate is for --from en --to th, with repair")
    if not normalise(sentence) or not normalise(candidate):
        raise KemtsError("a candidate and its source may not be empty")
    given = write_term(Compound("candidate", (normalise(candidate),)))
    options = f"{_options(translator, True)[:-1]},{given}]"
    result, _ = _translate_sentence(translator, normalise(sentence), options, "[]")
    return {"source": sentence, **result}


def ask_grammar(translator: Translator, question: Term, sentence: str = "") -> Any:
    """The answer to one of the questions in prolog/bridge.pl."""
    options = f"{_options(translator, True)[:-1]},{write_term(Compound('ask', (question,)))}]"
    carrier = current_carrier(translator._terms)
    try:
        return engine.translate_sentence(carrier, sentence, options, "[]")[0]["answer"]
    except engine.GrammarError as error:
        raise KemtsError(f"the grammar has no answer: {error}") from error


def _translate_sentence(
    translator: Translator, text: str, options: str, context: str
) -> tuple[results.Result, str]:
    engine.start()  # the first time, the dictionary and the trigrams open while the grammar loads
    carrier = current_carrier(translator._terms)
    if translator.target == "en":
        usage.model()
    try:
        result, context = engine.translate_sentence(carrier, text, options, context)
    except engine.GrammarError as error:
        result = results.untranslated(text, f"a sentence was left as it is: {error}")
    if copied := not is_written_in(text, translator.source):
        result["translation"] = text
    if translator.verify:  # what is only copied cannot have changed its meaning
        result["confirmed"] = copied or result.get("confirmed", False)
    return result, context


def _options(translator: Translator, explain: bool) -> str:
    wanted = {
        "tagger(false)": not translator.tagger,
        "mark_unknown(true)": translator.mark_unknown,
        "to(ko)": translator.target == "ko",
        "service(to_thai)": translator.target == "th",
        "verify(true)": translator.verify,
        "repair(false)": not translator.repair,
        "explain(true)": explain,
        f"rules({write_term([str(file) for file in translator.rules])})": bool(translator.rules),
    }
    return f"[{','.join(option for option, is_wanted in wanted.items() if is_wanted)}]"


def _warned(done: Iterable[tuple[Line, results.Result]]) -> Iterator[tuple[Line, results.Result]]:
    for line, result in done:
        for warning in result["warnings"]:
            logging.getLogger("kemts").warning("line %d: %s", line.number, warning)
        yield line, result


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"expected a str, not {type(text).__name__}")
    return text
