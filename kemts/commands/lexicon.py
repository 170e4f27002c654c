"""kemts lexicon show, add, remove, learn and check"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from kemts.commands import Commands
from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.lexicon.acquisition import Deriver
    from kemts.lexicon.entries import Entry
    from kemts.lexicon.user import Sense

Run = Callable[[argparse.Namespace], int]

NO_MATCH = FOUND_ERRORS = 1
_ENCODING = "the file's encoding, if not UTF-8, UTF-16 or CP949"


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "lexicon",
        help="look words up, and add your own",
        description="Your entries lie over the shipped ones, and no upgrade touches them.",
    )
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(run: Run, summary: str, example: str) -> argparse.ArgumentParser:
        name = run.__name__.removeprefix("_")
        description = f"{summary[0].upper()}{summary[1:]}."
        epilog = f"Example: kemts lexicon {name} {example}"
        each: argparse.ArgumentParser = actions.add_parser(
            name, help=summary, description=description, epilog=epilog
        )
        each.set_defaults(run=run)
        return each

    add = action(
        _show, "print a word's senses, or with no word your own entries", "배"
    ).add_argument
    add("words", nargs="*", metavar="WORD", help="Korean in any form, or English")

    add = action(_add, "add a word, or a list of words", "배치하다 verb arrange").add_argument
    add("word", metavar="HEADWORD|FILE", help="a dictionary form, or a CSV, TSV, XLSX or TBX list")
    add("part", nargs="?", metavar="PART", help="noun, name, verb, adj, adv or intj")
    add("english", nargs="*", metavar="ENGLISH", help="plain words, or a template with slots")
    add("--class", dest="kind", default="", metavar="CLASS", help="its semantic class")
    add("--features", default="", help="such as 'mass; prep=on', or 'conj=ㅂ'")
    add("--intransitive", action="store_true", help="the verb takes no object")
    add("--encoding", help=_ENCODING)

    summary = "remove your senses of a word or, if you have none, hide the shipped ones"
    add = action(_remove, summary, "배 noun pear").add_argument
    add("word", metavar="HEADWORD", help="a dictionary form")
    add("part", nargs="?", metavar="PART", help="only this part of speech")
    add("english", nargs="*", metavar="ENGLISH", help="only this sense")
    add("--undo", action="store_true", help="bring hidden shipped senses back")

    summary = "list a text's unknown words, ready to be filled in and added"
    add = action(_learn, summary, "report.txt -o words.tsv").add_argument
    add("files", nargs="*", metavar="FILE", help="a Korean document, or a bilingual file")
    add("-o", "--output", metavar="OUT", help="write to this file, not standard output")
    add("--encoding", help=_ENCODING)

    add = action(_check, "find errors in the dictionary's sources", "terms.tsv").add_argument
    add("files", nargs="*", metavar="FILE", help="check these tables of entries instead")


def _show(args: argparse.Namespace) -> int:
    from kemts.dictionary import open_dictionary
    from kemts.lexicon import user
    from kemts.text.characters import has_korean

    status = 0
    with open_dictionary() as store:
        if not args.words:
            _print_senses(user.own_senses(store))
        for word in map(_text, args.words):
            found = user.senses(store, word)
            if not found and has_korean(word):
                from kemts.lexicon.study import words_in

                found = [s for w in words_in(store, word) for s in user.senses(store, w.headword)]
            elif not found:
                found = user.senses_meaning(store, word)
            _print_senses(found)
            if not found:
                _say(f"no entry for {word}")
                status = NO_MATCH
    return status


def _add(args: argparse.Namespace) -> int:
    from kemts.dictionary import open_dictionary, open_shipped, semantic_classes
    from kemts.lexicon import user
    from kemts.lexicon.acquisition import Deriver
    from kemts.lexicon.entries import format_entry

    with open_shipped() as shipped:
        deriver = Deriver(shipped, semantic_classes())
        entries = [_typed_entry(args, deriver)] if args.part else _listed_entries(args, deriver)
    with open_dictionary() as store:
        added = user.add_entries(store, entries)
        for entry in added:
            print(format_entry(entry))
        _say(f"{len(added)} added" if added else "nothing new to add")
        for entry in added if args.part else ():
            found = (sense.entry for sense in user.senses(store, entry.headword))
            first = next(each for each in found if each.part_of_speech == entry.part_of_speech)
            if first.english != entry.english and not user.is_conditional(entry):
                _say(f"your sense '{first.english}' comes first until you remove it")
    return 0


def _typed_entry(args: argparse.Namespace, deriver: Deriver) -> Entry:
    from kemts.lexicon.acquisition import Draft
    from kemts.lexicon.entries import EntryError

    if not args.english:
        raise KemtsError(
            "give a headword, its part of speech and its English: 배치하다 verb arrange"
        )
    texts = (args.word, args.part, " ".join(args.english), args.kind, args.features)
    word, part, english, kind, features = map(_text, texts)
    try:
        return deriver.entry(Draft(word, part, english, kind, features, args.intransitive))
    except EntryError as error:
        raise KemtsError(str(error)) from error


def _listed_entries(args: argparse.Namespace, deriver: Deriver) -> list[Entry]:
    from kemts.lexicon.entries import EntryError
    from kemts.lexicon.word_lists import read_drafts

    if args.kind or args.features or args.intransitive:
        raise KemtsError("--class, --features and --intransitive are for one word, not a list")
    entries, unfilled = [], 0
    for place, draft in read_drafts(args.word, args.encoding):
        try:
            entries += [deriver.entry(draft)] if draft.english else []
        except EntryError as error:
            raise KemtsError(f"{place}: {error}; nothing was added") from error
        unfilled += not draft.english
    if unfilled:
        _say(f"rows skipped for having no English: {unfilled}")
    return entries


def _remove(args: argparse.Namespace) -> int:
    from kemts.dictionary import open_dictionary
    from kemts.lexicon import user
    from kemts.lexicon.acquisition import part_of_speech_named
    from kemts.lexicon.entries import EntryError

    try:
        part = part_of_speech_named(_text(args.part)) if args.part else None
    except EntryError as error:
        raise KemtsError(str(error)) from error
    change = user.restore_senses if args.undo else user.remove_senses
    with open_dictionary() as store:
        changed = change(store, _text(args.word), part, _text(" ".join(args.english)) or None)
    _print_senses(changed)
    _say(f"{len(changed)} {'restored' if args.undo else 'removed'}" if changed else "no such sense")
    return 0 if changed else NO_MATCH


def _learn(args: argparse.Namespace) -> int:
    from kemts.dictionary import open_dictionary
    from kemts.lexicon.study import study
    from kemts.lexicon.word_lists import lines_to_study
    from kemts.text import files

    lines = [line for name in args.files or ["-"] for line in lines_to_study(name, args.encoding)]
    with open_dictionary(readonly=True) as store, files.output(args.output, args.files) as out:
        proposals = study(store, lines)
        print(
            "# Fill in or correct the English, delete what you do not want, and then run", file=out
        )
        print("# `kemts lexicon add` on this file. A row with no English is skipped.", file=out)
        print("# headword\tpart of speech\tEnglish\tclass\tfeatures\tevidence", file=out)
        for proposal in proposals:
            print(proposal, file=out)
    return 0


def _check(args: argparse.Namespace) -> int:
    from pathlib import Path

    from kemts import paths
    from kemts.dictionary import semantic_classes
    from kemts.lexicon.check import accepted_words, check_sources, pair_counts
    from kemts.lexicon.sources import Source, read_sources
    from kemts.text.files import read_lines

    sources = [
        Source(Path(), name, "\n".join(read_lines(name)).encode(), group="topics")
        for name in args.files
    ] or read_sources(paths.dictionaries())
    classes = semantic_classes()
    problems, entries = check_sources(sources, classes, accepted_words(paths.dictionaries()))
    for problem in problems:
        print(problem)
    for counts in pair_counts(sources, classes):
        _say(counts)
    headwords = len({entry.headword for entry in entries})
    _say(f"{len(entries)} senses of {headwords} headwords; problems: {len(problems)}")
    return FOUND_ERRORS if problems else 0


def _print_senses(senses: Iterable[Sense]) -> None:
    from kemts.lexicon.entries import format_entry

    for sense in senses:
        print(format_entry(sense.entry) + "\t# yours" * sense.own)


def _text(argument: str) -> str:
    from kemts.text.characters import normalise
    from kemts.text.files import argument_text

    return normalise(argument_text(argument))


def _say(message: str) -> None:
    print(f"kemts: {message}", file=sys.stderr)
