"""The translate, explain and debug commands and the Python API, whatever the grammar says."""

import json
import os
import signal
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

import kemts
from kemts import engine
from kemts.relations.usage import UNKNOWN_WORD_COST, cost

SENTENCE = "우리가 어려운 문제를 풀었다."
COMMAND = [sys.executable, "-m", "kemts", "translate"]
ODD = ["'). halt. %", "Plain  English.", "😀👍🏽", '\\ " \\n ~w %s {a}', "ㅋㅋㅋ", "...", "\x1b[0m"]


def test_the_command_and_the_api_agree(kemts_command):
    translation = kemts.translate(SENTENCE)
    assert translation.isascii()
    assert kemts_command("translate", "-t", SENTENCE)[:2] == (0, translation + "\n")
    line = kemts_command("translate", "--json", "-t", SENTENCE)[1]
    assert json.loads(line) == {"source": SENTENCE, "translation": translation}


def test_paragraphs_are_kept():
    one = kemts.translate(SENTENCE)
    assert kemts.translate(f"{SENTENCE}\n\n\n- {SENTENCE}\n") == f"{one}\n\n\n- {one}\n"
    assert kemts.translate("") == ""


def test_each_line_stands_alone():
    lines = ["철수가 학교에 갔다.", "", "밥을 먹었다.\u2028", "밥을 먹었다."]
    assert list(kemts.Translator().translate_lines(lines)) == list(map(kemts.translate, lines))


@pytest.mark.parametrize("text", ODD)
def test_text_with_no_korean_passes_through(text):
    assert kemts.translate(text).split() == text.replace("\x1b", "").split()


@pytest.mark.parametrize("text", [*ODD, "\ud800\0", "가" * 1200, "비가 오고 " * 150])
def test_odd_text_beside_korean_is_only_data(text):
    result = kemts.Translator().explain(f"{SENTENCE} {text} 문제")
    assert result["translation"].lower().count("problem") == 2


def test_decomposed_hangul_is_the_same():
    assert kemts.translate(unicodedata.normalize("NFD", SENTENCE)) == kemts.translate(SENTENCE)


def test_explain_has_a_word_for_each_word_of_the_line(kemts_command):
    line = f"{SENTENCE} 비가 온다."
    result = json.loads(kemts_command("explain", "--lines", "--json", "-t", line)[1])
    assert [word["form"] for word in result["words"]] == line.split()
    assert [word["head"] for word in result["words"]] == [4, 3, 4, 0, 6, 0]
    assert result["words"][0]["morphemes"] == [["우리", "NP"], ["가", "JKS"]]
    assert result["translation"] == kemts.translate(line)
    assert "우리/NP + 가/JKS" in kemts_command("explain", "-t", line)[1]


def test_a_plain_swipl_gives_the_same_translation(kemts_process):
    goal = f'translate_sentence("{SENTENCE}", [], [], _, R), get_dict(translation, R, T), write(T)'
    assert kemts_process("debug", "-g", goal).stdout == kemts.translate(SENTENCE)


def test_threads_share_the_translator():
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(kemts.translate, [SENTENCE] * 20)) == {kemts.translate(SENTENCE)}


def test_a_failure_of_the_dictionary_is_raised_and_the_engine_survives():
    def broken(request):
        raise OSError("gone")

    before = kemts.translate(SENTENCE)
    with pytest.raises(OSError, match="gone"):
        engine.translate_sentence(broken, "코끼리가 웃는다.", "[]", "[]")
    assert kemts.translate(SENTENCE) == before


def test_one_bad_sentence_does_not_lose_the_rest(monkeypatch):
    real, good = engine.translate_sentence, kemts.translate(SENTENCE)

    def faulty(carrier, text, options, context):
        return real(carrier, text, "(" if "비" in text else options, context)

    monkeypatch.setattr(engine, "translate_sentence", faulty)
    result = kemts.Translator().explain(f"비가 온다. {SENTENCE}")
    assert result["translation"] == f"비가 온다. {good}"
    assert "syntax_error" in result["warnings"][0]


def test_jobs_and_the_c_locale_change_no_byte(kemts_process, tmp_path):
    text = "".join(f"철수가 책을 {n}권 샀다.\nÉmile은 집에 갔다.\n\n" for n in range(40))
    (tmp_path / "글.txt").write_bytes(text.encode("cp949", "replace"))
    text = (tmp_path / "글.txt").read_text("cp949")
    done = kemts_process("translate", "--jobs", 2, tmp_path / "글.txt", LC_ALL="C", PYTHONUTF8="0")
    assert (done.returncode, done.stdout) == (0, kemts.translate(text))


def test_standard_input_and_an_output_file(kemts_process, tmp_path):
    done = kemts_process("translate", "--lines", "-o", tmp_path / "out", stdin=f"{SENTENCE}\r\n\n")
    assert (done.returncode, done.stdout) == (0, "")
    assert (tmp_path / "out").read_text() == kemts.translate(SENTENCE) + "\n\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("translate good missing", "missing: No such file"),
        ("translate .", "Is a directory"),
        ("translate binary", "binary file"),
        ("translate good -o good", "also the input"),
        ("translate good -o missing/out", "cannot write missing/out"),
        ("translate good -t 글", "not both"),
        ("translate good --to fr", "cannot translate ko to fr"),
        ("translate good --jobs 0", "1 or more"),
        ("translate good --encoding hex", "unknown encoding hex"),
        ("translate --fast", "unrecognized"),
        ("debug missing.pl", "missing.pl"),
    ],
)
def test_bad_input_gets_one_line(kemts_command, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "good").write_text(SENTENCE, encoding="utf-8")
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    status, out, err = kemts_command(*arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize("command", [["translate", "-t", SENTENCE], ["debug"]])
def test_a_missing_prolog_says_how_to_get_it(kemts_process, tmp_path, command):
    done = kemts_process(*command, PATH=str(tmp_path))
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "swi-prolog" in done.stderr


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("ending", "status"), [("interrupt", 130), ("closed pipe", 141)])
def test_it_ends_quietly(tmp_path, jobs, ending, status):
    (tmp_path / "long").write_text(f"{SENTENCE}\n" * 100_000, encoding="utf-8")
    with subprocess.Popen(
        [*COMMAND, "--lines", "--jobs", jobs, tmp_path / "long"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        if ending == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
        else:
            process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", status)


def test_help_imports_nothing_heavy():
    script = "import sys, kemts.cli; print({'pyswip', 'lmdb', 'rich'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_usage_prefers_what_is_usual():
    assert cost(["heavy", "rain"]) < cost(["strong", "rain"])
    assert cost(["interested", "in"]) < cost(["interested", "at"])
    assert (cost([]), cost(["qzxqzx"])) == (0, UNKNOWN_WORD_COST)
