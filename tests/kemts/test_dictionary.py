"""The compiler, its cache, and the user's layer."""

import os

import pytest

from dprolog import ClauseError
from kemts import KemtsError, cache, paths
from kemts.dictionary import open_dictionary, semantic_classes
from kemts.lexicon.clauses import from_clause, to_clause
from kemts.lexicon.entries import format_entry, parse_entry
from kemts.lexicon.sources import read_sources


def write(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")


def ask(pattern):
    with open_dictionary() as store:
        return store.query_text(pattern)


def test_entries_compile_in_order_with_their_ranks(sources):
    write(sources / "ko-en/closed/a.tsv", "배\tcounter\ttime\tclassifier\n")
    write(sources / "ko-en/names/a.tsv", "배\tname\tBae\tsurname\n")
    write(sources / "ko-en/phrases/a.tsv", "사진을 찍다\tverb\ttake {a picture} [of $의]\tcreate\n")
    assert ask("entry(배, _, _, _, _)") == [
        "entry(배,counter,[time],classifier,[rank(1)])",
        "entry(배,noun,[ship],ship,[prep(on),also([boat]),rank(1)])",
        "entry(배,noun,[pear],fruit,[near([먹다]),rank(1)])",
        "entry(배,name,['Bae'],surname,[rank(20000)])",
    ]
    assert ask("entry(먹, _, _, _, _)") == [
        "entry(먹,verb,[eat,slot(obj,[],[food])],eat,[conj(regular),rank(4)])"
    ]
    assert ask("entry(사진을찍, _, _, _, _)") == [
        "entry(사진을찍,verb,[take,noun([a,picture]),slot(의,[of],[])],create,"
        "[words([사진을,찍]),rank(20000)])"
    ]


def test_tables_and_facts_are_imported_and_bad_lines_skipped(sources, caplog):
    write(sources / "a.tsv", "#relation t\n# note\n가\t-3\t007\n나\n")
    write(sources / "b.pl", ":- encoding(utf8).\nf(1). % one\nf(X).\nf(.\nf('다').\n")
    write(sources / "ko-en/words/02.tsv", "감\tnoun\tpersimmon\tnonsense\n감\tnoun\tsense\tidea\n")
    assert ask("t(_, _, _)") == ["t(가,-3,'007')", "t(나,'','')"]
    assert ask("f(_)") == ["f(1)", "f(다)"]
    assert len(ask("entry(감, _, _, _, _)")) == 1
    for place in ("b.pl:3: ", "b.pl:4: ", "02.tsv:1: unknown class nonsense"):
        assert caplog.text.count(place) == 1


def test_a_change_to_a_table_leaves_the_vocabulary_built(sources):
    for number in (1, 2):
        write(sources / "a.pl", f"f({number}).")
        assert ask("f(_)") == [f"f({number})"]
    assert (len(cache.builds("tables")), len(cache.builds("vocabulary"))) == (2, 1)


def test_only_old_builds_are_pruned_and_a_failed_build_leaves_nothing(sources):
    for age, key in enumerate("abcde"):
        cache.built("kind", key, lambda folder: None)
        if key != "e":
            os.utime(paths.cache() / "kind" / key, (age, age))
    assert {folder.name for folder in cache.builds("kind")} == set("cde")
    with pytest.raises(ZeroDivisionError):
        cache.built("kind", "f", lambda folder: 1 / 0)
    assert {path.name for path in (paths.cache() / "kind").iterdir()} == {".lock", *"cde"}


def test_a_cache_that_cannot_be_written_names_the_cure(sources, monkeypatch):
    monkeypatch.setenv("KEMTS_CACHE", str(sources / "shared/classes.txt/cache"))
    with pytest.raises(KemtsError, match="KEMTS_CACHE"):
        open_dictionary()


def test_reading_makes_no_home(sources, home):
    open_dictionary(readonly=True).close()
    assert not home.exists()


@pytest.mark.parametrize(
    "clause",
    [
        "entry(감, noun, [persimmon])",
        "entry(감, noun, persimmon, fruit, [])",
        "entry(감, noun, [], fruit, [])",
        "entry(감, thing, [persimmon], fruit, [])",
        "entry(감, noun, [persimmon], nonsense, [])",
        "entry(감, noun, [persimmon], fruit, [ripe])",
        "entry(감, verb, [wind, slot(x, [], [])], action, [])",
        "entry(걷, verb, [walk], go, [])",
        "entry('', verb, [walk], go, [])",
        "class(anything, fruit)",
    ],
)
def test_the_schema_refuses_what_the_grammar_could_not_use(sources, clause):
    with open_dictionary() as store, pytest.raises(ClauseError):
        store.add(clause)


def test_a_removed_sense_stays_removed_after_an_upgrade(sources):
    with open_dictionary() as store:
        store.remove("entry(배, noun, [ship], _, _)")
        store.add("entry(배, noun, [belly], body_part, [])")
    write(sources / "ko-en/words/00.tsv", "감\tnoun\tpersimmon\tfruit\n")
    assert ask("entry(배, _, _, _, _)") == [
        "entry(배,noun,[belly],body_part,[])",
        "entry(배,noun,[pear],fruit,[near([먹다]),rank(2)])",
    ]


def test_shipped_entries_survive_the_round_trip_through_a_clause_and_a_line():
    classes = semantic_classes()
    tables = [source for source in read_sources(paths.dictionaries()) if source.group]
    entries = [entry for source in tables[::4] for _, entry in source.entries(classes, [])]
    assert len(entries) > 1000
    for entry in entries:
        assert parse_entry(format_entry(entry), classes) == entry
        clause = to_clause(entry)
        assert to_clause(from_clause(clause)).args[:4] == clause.args[:4]
        assert from_clause(clause).headword == entry.headword
