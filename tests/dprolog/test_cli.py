"""The commands, from the shell and from the prompt."""

import json
import os
import pty
import subprocess
import sys
from importlib.metadata import EntryPoint

import pytest

from dprolog import Store, default
from dprolog.cli import display, main


def test_the_papers_commands(dprolog):
    assert dprolog("add", "srel(a,b)", "srel(c,b)", "t([$obj])")[:2] == (0, "added 3 clauses\n")
    assert dprolog("add", "srel(a,b).")[:2] == (0, "added 0 clauses (1 already there)\n")
    assert dprolog("listall", "t") == (0, "t([$obj]).\n", "")
    assert dprolog("query", "srel(X,b)") == (0, "srel(a,b).\nsrel(c,b).\n", "")
    assert dprolog("ls")[1].split()[:5] == ["srel/2", "2", "clauses", "22", "B"]
    assert dprolog("remove", "srel(a,b)")[:2] == (0, "removed 1 clause\n")
    assert dprolog("remove", "srel")[:2] == (0, "removed 1 clause\n")
    for command in (["remove", "srel"], ["listall", "srel"], ["query", "srel(X,Y)"]):
        assert dprolog(*command)[0] == 1


def test_json(dprolog):
    assert json.loads(dprolog("--json", "add", 'p(가,f("s",[1.5]))')[1])["added"] == 1
    assert json.loads(dprolog("query", "p(X,f(_,Y))", "--json")[1]) == {
        "clause": 'p(가,f("s",[1.5]))',
        "name": "p",
        "args": ["가", {"name": "f", "args": [{"string": "s"}, [1.5]]}],
        "bindings": {"X": "가", "Y": [1.5]},
    }
    assert json.loads(dprolog("ls", "--json")[1]) == {
        "name": "p",
        "arity": 2,
        "count": 1,
        "size": 21,
    }


def test_a_stray_capital_removes_nothing(dprolog):
    dprolog("add", "city(busan)", "city('Seoul')")
    status, _, error = dprolog("remove", "city(Seoul)")
    assert (status, "Seoul is a variable" in error) == (2, True)
    assert dprolog("remove", "--matching", "city(_)")[1] == "removed 2 clauses\n"


def test_a_refused_command_changes_nothing(dprolog, tmp_path):
    witness, file = tmp_path / "ran", tmp_path / "a.pl"
    file.write_text(f"p(a).\n:- open('{witness}', write, _).\n")
    assert dprolog("import", file) == (
        2,
        "",
        f"dprolog: {file}:2: a directive is not a fact, and is never run\n",
    )
    assert "<argument>:1:5: syntax error" in dprolog("add", "p(a)", "p(a b)")[2]
    assert "absent.pl: cannot read it" in dprolog("import", tmp_path / "absent.pl")[2]
    assert (dprolog("export")[1], witness.exists()) == ("", False)


def test_export_replaces_a_file_only_when_it_is_complete(dprolog, tmp_path):
    dprolog("add", "noun(배,'pear tree',1)")
    file = tmp_path / "out.tsv"
    assert dprolog("export", "noun", "-o", file)[0] == 0
    assert dprolog("export", "noun(", "-o", file)[0] == 2
    assert dprolog("export", "nuon", "-o", file)[0] == 1
    assert file.read_text(encoding="utf-8") == "#relation noun\n배\tpear tree\t1\n"
    assert sorted(each.name for each in tmp_path.iterdir()) == ["db", "out.tsv"]


@pytest.mark.parametrize(
    ("file", "content", "cause"),
    [
        ("notes.txt", "mine", "not a DProlog store"),
        ("data.mdb", "another program's", "not a DProlog store"),
        ("FORMAT", "A4", "not a DProlog store"),
        ("FORMAT", "DProlog store, format 2\n", "newer"),
    ],
)
def test_a_folder_that_is_not_ours_is_left_alone(dprolog, file, content, cause):
    dprolog.db.mkdir()
    (dprolog.db / file).write_text(content)
    status, _, error = dprolog("add", "p(a)")
    assert (status, cause in error, str(dprolog.db) in error) == (2, True, True)
    assert [(each.name, each.read_text()) for each in dprolog.db.iterdir()] == [(file, content)]


def test_reading_does_not_make_a_store(dprolog):
    assert (dprolog("ls")[0], dprolog.db.exists()) == (2, False)


def test_the_prompt(dprolog):
    script = """\
        add srel(a,'B c')
        add 'srel(우리,b)'
        add(srel(e,b)).
        remove(srel(e,b)).
        add srel(X,b)
        srel(X,b).
        nonsense
        listall(srel).
        ls.
        quit
        add never(a)
    """
    status, output, error = dprolog.process(input=script, env=os.environ | {"LC_ALL": "C"})
    assert status == 2
    assert output.splitlines()[3:7] == [
        "removed 1 clause",
        "srel(우리,b).",
        "srel(a,'B c').",
        "srel(우리,b).",
    ]
    assert output.splitlines()[-1].startswith("srel/2")
    assert "<stdin>:5:1: the clause is not ground" in error
    assert "<stdin>:7: unknown command" in error


@pytest.mark.parametrize(("reply", "left"), [(b"n\n", 2), (b"y\n", 0)])
def test_removing_a_relation_asks_on_a_terminal(dprolog, store, reply, left):
    store.add_all(["p(a)", "p(b)"])
    keyboard, terminal = pty.openpty()
    os.write(keyboard, reply)
    error = dprolog.process("remove", "p", stdin=terminal, input=None)[2]
    os.close(keyboard)
    os.close(terminal)
    assert "Remove 2 clauses of p?" in error
    assert len(store.query("p(_)")) == left


def test_import_shows_progress_on_a_terminal(dprolog, tmp_path, monkeypatch):
    (tmp_path / "a.pl").write_text("".join(f"p({n}).\n" for n in range(6000)))
    monkeypatch.setattr(display, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    error = dprolog("import", tmp_path / "a.pl")[2]
    assert "reading [#" in error
    assert "100%" in error


def test_import_from_a_pipe_and_export_to_one_that_closes(dprolog):
    rows = "".join(f"{n}\t{'x' * 100}\n" for n in range(3000))
    assert dprolog.process("import", "--relation", "p", input=rows)[1] == "added 3000 clauses\n"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*dprolog.line, "export"], **pipes) as process:
        assert process.stdout.readline().startswith(b"p(0,x")
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_default_store_comes_from_an_entry_point(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(default, "entry_points", lambda group: [])
    assert main(["ls"]) == 2
    assert "--db" in capsys.readouterr().err
    monkeypatch.setattr(EntryPoint, "load", lambda _: lambda: Store(tmp_path))
    monkeypatch.setattr(default, "entry_points", lambda group: [EntryPoint("a", "a:b", group)])
    assert main(["add", "p(a)"]) == 0
    with Store(tmp_path) as store:
        assert store.query_text("p(_)") == ["p(a)"]
