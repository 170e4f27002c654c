"""Where a translation goes, and how the work is shared."""

import json
import subprocess
import sys
import textwrap

import pexpect
import pytest

import kemts
from kemts import engine

SOLVED = "우리가 어려운 문제를 풀었다."


def test_hard_wrapped_text_comes_back_wrapped(translated):
    paragraph = "우리는 어제 학교에서 아주 어려운 문제를 함께 풀었다. " * 4
    text = textwrap.fill(paragraph, 25, initial_indent="- ", subsequent_indent="  ")
    first, *others = translated("a.txt", text).splitlines()
    assert " ".join([first, *others]).split() == kemts.translate(f"- {paragraph}").split()
    assert len(others) > 2 and all(line[:2] == "  " and len(line) <= 50 for line in others)


@pytest.mark.parametrize(
    "kept",
    ["C:\\new\\a.txt", "/etc/hosts", "~/.profile", "--force", "os.get_cwd()", "`가 나`", "**PIN**"],
)
def test_code_in_plain_text_comes_through(kept):
    assert f"saw {kept}" in kemts.translate(f"철수가 {kept}를 보았다.")


@pytest.mark.parametrize(
    ("korean", "english"),
    [
        ("나는 Mr. Smith를 만났다.", "I met Mr. Smith."),
        ("그는 U.S.에서 왔다.", "He came from U.S."),
        ("그는 1919. 3. 1. 태어났다.", "He was born on March 1, 1919."),
        ("그는 1919-03-01에 태어났다.", "He was born on March 1, 1919."),
    ],
)
def test_a_full_stop_in_mid_sentence_does_not_part_the_translation(korean, english):
    assert kemts.translate(korean) == english


def test_markup_in_plain_text_stays_on_its_words():
    english = kemts.translate("철수가 **암호(PIN)**를 [책](a.html)에서 <b>보았다</b>.")
    assert all(s in english for s in ("**password (PIN)**", "[book](a.html)", "<b>saw</b>"))


def test_several_files_go_to_a_folder(kemts_command, saved, tmp_path):
    files = saved("a.md", "# 학교\n"), saved("b.html", "<p>학교"), saved("c.txt", "학교\n")
    assert "-o FOLDER/" in kemts_command("translate", *files)[2]
    assert "also the input" in kemts_command("translate", *files, "-o", tmp_path)[2]
    assert kemts_command("translate", *files, "-o", f"{tmp_path}/en/")[0] == 0
    written = [(tmp_path / "en" / file.name).read_text() for file in files]
    assert written == ["# School\n", "<p>School", "School\n"]


def test_the_input_is_replaced_only_when_asked(kemts_command, saved):
    path = saved("a.md", "# 학교\n")
    assert kemts_command("translate", path, "-o", path)[0] == 2
    with path.open("a") as out:
        command = [sys.executable, "-m", "kemts", "translate", path]
        assert subprocess.run(command, stdout=out, stderr=subprocess.PIPE).returncode == 2
    assert path.read_text() == "# 학교\n"
    assert kemts_command("translate", path, "-o", path, "--overwrite")[0] == 0
    assert path.read_text() == "# School\n"


def test_a_format_may_be_named_and_json_gives_the_text(kemts_command):
    given = "translate", "--format", "md", "-t", "# **학교**"
    assert kemts_command(*given)[1] == "# **School**\n"
    assert json.loads(kemts_command(*given, "--json")[1]) == {
        "source": "학교",
        "translation": "School",
    }


def test_explain_reads_a_document(kemts_command, saved):
    out = kemts_command("explain", "--json", saved("a.html", f"<p><b>{SOLVED}</b>"))[1]
    assert json.loads(out)["source"] == SOLVED


@pytest.mark.parametrize(
    ("name", "output", "cause"),
    [("a.hwp", "b.txt", "save it as HWPX"), ("a.md", "b.docx", "cannot be saved as")],
)
def test_a_format_that_cannot_be_had_is_refused(refusal, tmp_path, name, output, cause):
    assert cause in refusal(name, SOLVED, "-o", tmp_path / output)


def test_one_bad_sentence_is_left_as_it_is(translated, monkeypatch, caplog):
    real = engine.translate_sentence

    def faulty(carrier, text, options, context):
        return real(carrier, text, "(" if "비" in text else options, context)

    monkeypatch.setattr(engine, "translate_sentence", faulty)
    assert translated("a.md", "학교\n\n**비**가 온다.\n") == "School\n\n**비**가 온다.\n"
    assert "a.md:3: a sentence was left as it is" in caplog.text


def test_the_memory_serves_a_whole_message(translated, saved):
    memory = saved("memory.tsv", "%s에서 %d개를 찾았다.\t%s holds %d.\n")
    out = translated("a.csv", "1,%s에서 %d개를 찾았다.\n", "--memory", memory)
    assert out == "1,%s holds %d.\n"


def test_jobs_and_the_api_change_no_byte(translated, saved, tmp_path):
    text = "".join(f"- 철수가 **책**을 {n}권 샀다.\n" for n in range(50))
    kemts.Translator().translate_file(saved("a.md", text), tmp_path / "b.md")
    assert translated("a.md", text, "--jobs", 2) == (tmp_path / "b.md").read_text()


def test_long_work_shows_a_bar_on_a_terminal_and_ctrl_c_leaves_nothing(saved, tmp_path):
    path = saved("a.md", f"{SOLVED}\n\n" * 5000)
    arguments = ["-m", "kemts", "translate", str(path), "-o", str(tmp_path / "b.md")]
    child = pexpect.spawn(sys.executable, arguments, timeout=120, dimensions=(24, 200))
    child.expect(r"Translating.*\d%")
    child.sendintr()
    assert b"Traceback" not in child.read()
    assert (child.wait(), list(tmp_path.iterdir())) == (130, [path])
