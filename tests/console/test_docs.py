"""The walk-through's commands give what it shows, and the rule reference is current."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WALK_THROUGH = (ROOT / "docs" / "fixing-a-mistranslation.md").read_text("utf-8")


def exchanges(prompt):
    """What is typed after each prompt, and the lines under it. `…` alone stands for any lines."""
    pattern = rf"^{re.escape(prompt)}(.*)\n((?:(?!ko-en> |\$ |```).*\n)*)"
    found = re.findall(pattern, WALK_THROUGH, re.MULTILINE)
    assert found
    return [(typed, [line for line in shown.splitlines() if line != "…"]) for typed, shown in found]


def assert_shows(output, lines):
    remaining = iter(line.strip() for line in output.splitlines())
    for line in lines:
        assert line.strip() in remaining, f"{line!r} is not in its place in:\n{output}"


def test_the_walk_through(terminal, kemts_process, monkeypatch):
    monkeypatch.chdir(ROOT)
    rule = re.search(r"```prolog\n(.*?)```", WALK_THROUGH, re.DOTALL)[1]
    assert rule in (ROOT / "examples" / "fruit-lists.pl").read_text("utf-8")
    console = terminal("console")
    for typed, shown in exchanges("ko-en> "):
        assert_shows(console.enter(typed), shown)
    for typed, shown in exchanges("$ kemts "):
        done = kemts_process(*shlex.split(typed))
        assert done.returncode == 0
        assert_shows(done.stdout, shown)


def test_the_rule_reference_is_current(kemts_process):
    done = kemts_process("debug", ROOT / "tools" / "rule_reference.pl", "-g", "rule_reference")
    remake = "run: kemts debug tools/rule_reference.pl -g rule_reference > docs/rules.md"
    assert done.stdout == (ROOT / "docs" / "rules.md").read_text("utf-8"), remake
