"""Import and export."""

import io

import pytest

from dprolog import ClauseError, Store
from dprolog.files import export, import_files, prolog_text
from dprolog.terms import Compound, read_term
from dprolog.terms.canonical import canonical


def everything(store):
    with store.stream() as clauses:
        return list(clauses)


@pytest.mark.parametrize("syntax", ["prolog", "tsv"])
def test_an_export_is_imported_with_nothing_lost(store, generated, tmp_path, syntax):
    store.add_all(Compound(f"p{n % 300}", [term] * (n % 2 + 1)) for n, term in enumerate(generated))
    store.add_all(["flag", "'a b'", "+", "a-b", "'#'('#a')", "t(a,1)", "t('1','')", "{a}"])
    file = tmp_path / "export"
    with file.open("w", encoding="utf-8") as output:
        count = export(store, output, syntax=syntax)
    with Store(tmp_path / "copy") as copy:
        assert import_files(copy, [file]) == (count, count)
        assert everything(copy) == everything(store)


def test_an_export_of_the_users_layer_keeps_what_was_removed(store, tmp_path):
    store.add_all(["w(a)", "w(b)"])
    with Store(tmp_path / "mine", base=store) as mine:
        mine.remove("w(a)")
        mine.add("w(c)")
        export(mine, output := io.StringIO(), own=True)
    assert output.getvalue() == "'$hidden'(w(a)).\nw(c).\n"
    (tmp_path / "mine.pl").write_text(output.getvalue())
    with Store(tmp_path / "restored", base=store) as restored:
        import_files(restored, [tmp_path / "mine.pl"])
        assert restored.query_text("w(_)") == ["w(c)", "w(b)"]


def test_the_shortcut_for_simple_clauses_agrees_with_the_parser(store, tmp_path):
    args = ["a", "가_1", "-1", "-0", "01", "'a'", "'A'", "'a b'", "'a, b'", "'A''s'", "'+'", "'1)'"]
    clauses = [f"p({a},{gap}{b})" for a in args for b in args for gap in ("", " ")]
    (tmp_path / "a.pl").write_text("".join(f"{each}.\n" for each in clauses), encoding="utf-8")
    import_files(store, [tmp_path / "a.pl"])
    assert everything(store) == list(dict.fromkeys(canonical(read_term(each)) for each in clauses))


def test_source_as_people_write_it(store, tmp_path):
    source = (
        "\ufeff:- encoding(utf8).\r\n:- dynamic p/1.\n% 주석\np(a). p( b ).\r\n/* . */ p(\n'c. d')."
    )
    (tmp_path / "a.pl").write_bytes(source.encode())
    import_files(store, [tmp_path / "a.pl"])
    assert everything(store) == ["p(a)", "p(b)", "p('c. d')"]


def test_a_plain_table_is_named_after_its_file(store, tmp_path):
    (tmp_path / "noun.tsv").write_bytes("배\tPear tree\t12\r\n\n#1\t\t007\n".encode())
    import_files(store, [tmp_path / "noun.tsv"])
    assert everything(store) == ["noun(배,'Pear tree',12)", "noun('#1','','007')"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.pl", b"p(a).\n\np(a b).\n", "a.pl:3: syntax error: expected `,` or `\\)`, found `b`"),
        ("a.pl", b"p(a).\np(Seoul).\n", "a.pl:2: the clause is not ground: Seoul"),
        ("a.pl", b"p(a).\np(a, ).\n", "a.pl:2: syntax error"),
        ("a.pl", b"p(a).\np(_).\n", "a.pl:2: the clause is not ground"),
        ("a.pl", b"p(a).\np('b).\np(c).\np('d').\n", "a.pl:2: .*quote ' is not closed"),
        ("a.pl", b"p(a)\np(b).\n", "a.pl:2: .*starts on line 1"),
        ("a.pl", b"p(a).\np(b)", "a.pl:2: .*full stop"),
        ("a.pl", b"p(a).\n/* open\n", "a.pl:2: .*comment is never closed"),
        ("a.pl", b"p(a).\np(X) :- q(X).\n", "a.pl:2: a rule"),
        ("a.pl", "p(a).\np('한').\n".encode("cp949"), "a.pl:2: .*not valid UTF-8"),
        pytest.param(
            "a.pl", b"p(a).\np(" + b"a" * 1_100_000 + b").\n", "a.pl:2: .*1 MB", id="large"
        ),
        pytest.param("a.pl", b"p('" + b"a" * 9_000_000 + b"').\n", "a.pl:1: .*1 MB", id="huge"),
        ("a.tsv", b"a\tb\nc\n", "a.tsv:2: the row has 1 cells"),
        ("a.tsv", b"#terms p\nf(X)\n", "a.tsv:2: the clause is not ground"),
    ],
)
def test_a_bad_file_gives_line_and_cause_and_changes_nothing(
    store, tmp_path, name, content, message
):
    (tmp_path / "good.pl").write_text("good(a).\n")
    (tmp_path / name).write_bytes(content)
    with pytest.raises(ClauseError, match=message):
        import_files(store, [tmp_path / "good.pl", tmp_path / name])
    assert everything(store) == []


def test_lines_are_counted_through_a_file_longer_than_the_window(store, tmp_path, monkeypatch):
    monkeypatch.setattr(prolog_text, "_LOOKAHEAD", 40)
    block = "p(a).\n/*" + " *\n" * 50 + "*/ q(f(b)).\n%" + "x" * 101 + "\n"
    (tmp_path / "a.pl").write_text(block * 30 + "p(X).\n")
    with pytest.raises(ClauseError, match=f"a.pl:{53 * 30 + 1}: .*not ground"):
        import_files(store, [tmp_path / "a.pl"])
