"""Kills, full disks, growth, and many users at once."""

import os
import resource
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from dprolog import Store, folder, spool
from dprolog.terms import Compound

# Imports a file in several batches, and is killed as it makes its Nth call into LMDB or the OS.
KILLED_IMPORT = """
import os, sys
from dprolog import Store, spool
from dprolog.files import import_files
spool._BATCH_BYTES = 20_000
left = int(sys.argv[3])
def count(frame, event, function):
    global left
    if event == "c_return" and function.__name__ in {"putmulti", "fsync", "mkdir"}:
        left -= 1
    if not left:
        os.kill(os.getpid(), 9)
sys.setprofile(count)
import_files(Store(sys.argv[1]), [sys.argv[2]])
os.kill(os.getpid(), 9)
"""

WRITER = """
import sys
from dprolog import Store
with Store(sys.argv[1]) as store:
    for n in range(25):
        store.add_all([f"p({sys.argv[2]},{n},a)", f"p({sys.argv[2]},{n},b)"])
        assert len(store.query_text("p(_,_,_)")) % 2 == 0
"""


def python(script, *arguments):
    return subprocess.Popen([sys.executable, "-c", script, *map(str, arguments)])


def test_a_killed_import_leaves_all_or_none(tmp_path):
    file = tmp_path / "facts.pl"
    file.write_text("".join(f"p({n},a,b).\n" for n in range(300)))
    outcomes = []
    for moment in (1, 2, 3, 6, 10, 10**6):  # from making the folder to just after the commit
        db = tmp_path / str(moment)
        if moment > 2:
            with Store(db) as store:
                store.add("before(a)")
        assert python(KILLED_IMPORT, db, file, moment).wait() == -9
        with Store(db) as store:
            assert len(store.query("before(_)")) == (moment > 2)
            outcomes.append((len(store.query("p(_,_,_)")), len(store.query("p(_,a,_)"))))
            assert store.add("after(a)")
    assert outcomes == [(0, 0)] * 5 + [(300, 300)]


def test_a_killed_writer_does_not_block_those_who_have_the_store_open(store, tmp_path):
    (tmp_path / "facts.pl").write_text("p(a,b).\n")
    assert python(KILLED_IMPORT, store.path, tmp_path / "facts.pl", 1).wait() == -9
    assert store.add("q(a)")
    assert [each.name for each in store.relations()] == ["q"]


def test_a_disk_that_takes_no_more_loses_nothing(dprolog):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    dprolog("add", "before(a)")
    facts = "".join(f"p({n},a,b).\n" for n in range(5000))
    status, _, error = dprolog.process("import", input=facts, preexec_fn=limit_file_size)
    assert (status, "nothing was changed" in error) == (2, True)
    assert dprolog("export")[1] == "before(a).\n"
    assert dprolog.process("import", input=facts)[1] == "added 5000 clauses\n"


def test_writers_and_readers_at_once_lose_nothing(tmp_path):
    writers = [python(WRITER, tmp_path / "db", number) for number in range(3)]
    with Store(tmp_path / "db") as store, ThreadPoolExecutor(4) as threads:
        assert all(
            threads.map(lambda n: store.add(f"q({n})") and store.query(f"q({n})"), range(40))
        )
        assert [writer.wait() for writer in writers] == [0, 0, 0]
        assert [each.clauses for each in store.relations()] == [150, 40]


def test_the_map_grows_in_the_middle_of_a_transaction(tmp_path, monkeypatch):
    monkeypatch.setattr(folder, "_FIRST_MAP", 1 << 16)
    monkeypatch.setattr(spool, "_KEY_BYTES", 0)  # so that the room is underestimated
    with Store(tmp_path / "base") as store, Store(tmp_path / "upper", base=store) as upper:
        assert store.add_all(Compound("p", (n, "a")) for n in range(5000)) == 5000
        assert upper.remove("p") == 5000
        assert store.remove("p(_,a)") == 5000


def test_a_reader_follows_a_map_that_another_process_grew(dprolog, store):
    facts = "".join(f"p({n},{'x' * 900_000}).\n" for n in range(24))
    assert dprolog.process("import", input=facts)[0] == 0
    assert len(store.query_text("p(23,_)")) == 1


def test_a_snapshot_does_not_see_later_changes(dprolog, store):
    store.add_all(["p(1)", "p(2)"])
    with store.stream("p") as clauses:
        assert dprolog.process("remove", "p")[0] == 0
        assert list(clauses) == ["p(1)", "p(2)"]
    assert store.query("p(_)") == []


@pytest.mark.parametrize("size", [100, 20_000])
def test_a_truncated_store_is_reported(dprolog, size):
    dprolog("add", *(f"p({n},a)" for n in range(1000)))
    os.truncate(dprolog.db / "data.mdb", size)
    status, _, error = dprolog.process("ls")
    assert (status, str(dprolog.db) in error) == (2, True)


def test_a_folder_that_cannot_be_written_can_be_read(dprolog, monkeypatch):
    dprolog("add", "p(a)")
    monkeypatch.setattr(os, "access", lambda *_: False)  # permissions would not stop root
    assert dprolog("listall", "p")[1] == "p(a).\n"
    assert "permission denied" in dprolog("add", "p(b)")[2]
