"""The wheel does its job outside the checkout."""

import configparser
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import kemts

ROOT = Path(__file__).resolve().parents[1]
SENTENCE = "우리가 어려운 문제를 풀었다."


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The wheel, built from the source distribution as pip would, and unpacked."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "-d", str(folder), "-t"]
    subprocess.run([*build, "sdist"], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "xf", *folder.glob("*.tar.gz")], cwd=folder, check=True)
    (source,) = (path for path in folder.iterdir() if path.is_dir())
    subprocess.run([*build, "wheel"], cwd=source, check=True, capture_output=True)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def start(site, command, *arguments):
    """Starts one of the wheel's own console scripts."""
    scripts = configparser.ConfigParser()
    scripts.read(site.glob("*.dist-info/entry_points.txt"))
    module, function = scripts["console_scripts"][command].split(":")
    script = (
        f"import sys, {module} as m; assert m.__file__.startswith(sys.path[1]);"
        f"sys.exit(m.{function}())"
    )
    env = {
        **os.environ,
        "PYTHONPATH": str(site),
        "PYTHONDONTWRITEBYTECODE": "1",
        "KEMTS_CACHE": str(site.parent / "캐시"),
        "KEMTS_HOME": str(site.parent / "home"),
        "LC_ALL": "C",
    }
    env.pop("KEMTS_DICTIONARIES", None)
    return subprocess.Popen(
        [sys.executable, "-c", script, *arguments],
        cwd=site.parent,
        env=env,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )


def test_it_carries_the_grammar_and_the_dictionaries(site):
    for folder in ("prolog", "dictionaries"):
        wanted = {path.relative_to(ROOT) for path in (ROOT / folder).rglob("*.*")}
        found = {
            path.relative_to(site / "kemts") for path in (site / "kemts" / folder).rglob("*.*")
        }
        assert found == wanted
    assert (site / "dprolog/prolog/ext.pl").is_file()
    assert {path.name.partition("-")[0] for path in site.iterdir()} == {"kemts", "dprolog"}


def test_two_first_runs_at_once_agree_and_write_only_to_the_cache(site):
    before = set(site.rglob("*"))
    runs = [start(site, "kemts", "translate", "-t", SENTENCE) for _ in range(2)]
    assert [run.communicate()[0] for run in runs] == [kemts.translate(SENTENCE) + "\n"] * 2
    assert set(site.rglob("*")) == before


@pytest.mark.parametrize("command", [("kemts", "debug"), ("dprolog", "prolog")])
def test_a_stock_prolog_reaches_the_dictionary(site, command):
    goal = "ext(class(fruit, P)), ext(usage([[rain]], [C])), C > 0, writeln(P)"
    assert start(site, *command, "-g", goal).communicate()[0] == "food\n"


def test_the_checker_runs_and_writes_nothing_into_the_installation(site):
    before = set(site.rglob("*"))
    (site.parent / "a.tsv").write_text("책을 3권 샀다.\tI bought 4 books.\n", encoding="utf-8")
    assert "[number]" in start(site, "kemts", "check", "a.tsv").communicate()[0]
    assert set(site.rglob("*")) == before


def test_dprolog_keeps_a_store_of_its_own(site):
    start(site, "dprolog", "--db", "facts", "add", "srel(a,b)").communicate()
    query = start(site, "dprolog", "--db", "facts", "query", "srel(X,b)")
    assert query.communicate()[0] == "srel(a,b).\n"
