"""--scheduler, on a cluster of this machine's own."""

import os
import signal
import socket
import subprocess
import sys

import pytest

from kemts import cluster as kemts_cluster

distributed = pytest.importorskip("distributed")

LINES = "".join(f"철수가 계정을 {n}개 샀다.\n" for n in range(800))


@pytest.fixture(scope="module")
def cluster():
    local = distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    )
    with local, distributed.Client(local, set_as_default=False) as client:
        yield client


def test_the_output_is_the_same_though_a_worker_is_killed(cluster, translated, saved):
    options = ["--lines", "--glossary", str(saved("terms.tsv", "계정\tuser profile\n"))]
    expected = translated("a.txt", LINES, *options)
    victim = min(cluster.run(os.getpid).values())
    command = [sys.executable, "-m", "kemts", "translate", saved("a.txt", LINES), *options]
    command += ["--scheduler", cluster.scheduler.address]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        first = process.stdout.readline()
        os.kill(victim, signal.SIGKILL)
        assert process.poll() is None
        assert (first + process.stdout.read(), process.wait()) == (expected, 0)
    assert victim not in cluster.run(os.getpid).values()


def test_a_document_is_shared_out_too(cluster, translated):
    text = "- 철수가 **책**을 샀다.\n" * 70
    address = cluster.scheduler.address
    assert translated("a.md", text, "--scheduler", address) == translated("a.md", text)


def test_check_gives_the_same_reports(cluster, kemts_command, saved):
    rows = (f"철수가 책을 {n}권 샀다.\tCheol-su bought {n % 60} books.\n" for n in range(2, 72))
    command = "check", "--json", saved("a.tsv", "".join(rows))
    expected = kemts_command(*command)[:2]
    assert expected[0] == 1
    assert kemts_command(*command, "--scheduler", cluster.scheduler.address)[:2] == expected


def test_a_worker_with_other_words_is_refused(cluster, home, kemts_command, refusal):
    assert kemts_command("lexicon", "add", "뷁쉛", "noun", "widget")[0] == 0
    assert "differs" in refusal("a.txt", "뷁쉛", "--scheduler", cluster.scheduler.address)


def test_a_missing_scheduler_or_dask_is_named(refusal, monkeypatch):
    monkeypatch.setattr(kemts_cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{reserved.getsockname()[1]}"
        assert f"answers at {address}" in refusal("a.txt", "비", "--scheduler", address)
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "kemts[dask]" in refusal("a.txt", "비", "--scheduler", address)
