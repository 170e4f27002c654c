"""The tool that writes the table of article cues still reaches the grammar, and learns."""

import subprocess
import sys
from pathlib import Path

TOOL = Path(__file__).parent.parent / "tools" / "fit_articles.py"


def fitted(tmp_path, pairs):
    path = tmp_path / "pairs.tsv"
    path.write_text(pairs, encoding="utf-8")
    return subprocess.run([sys.executable, TOOL, path], capture_output=True, text=True)


def test_a_cue_favours_the_reading_that_the_references_have(tmp_path):
    pairs = (
        "그는 상자를 열었다.\tHe opened a box.\n그는 사과를 먹었다.\tHe ate an apple.\n"
        "의사가 왔다.\tThe doctor was here.\n기차가 떠났다.\tThe train has left.\n"
    )
    lines = fitted(tmp_path, pairs * 20).stdout.splitlines()
    cost_of_a = {row[0]: int(row[1]) for row in map(str.split, lines) if row[0][0] != "#"}
    assert cost_of_a["object"] < 0 < cost_of_a["subject"]


def test_too_few_nouns_are_refused(tmp_path):
    result = fitted(tmp_path, "안녕.\tHello.\n")
    assert result.returncode == 1
    assert "0 of the 25 nouns" in result.stderr
