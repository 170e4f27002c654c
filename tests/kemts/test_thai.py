"""English to Thai: the paper's examples, constructions, repair and the command line."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import kemts
from kemts.translator import explain_candidate

TO_THAI = ("--from", "en", "--to", "th")
SYMBOLS = "Algebraic symbols are used when you do not know what you are talking about."
DUCKLING = "The big ugly duckling likes Joan."
VOYAGE = "They sailed to Aitutaki."

PAPER = [
    (
        "An old woman lived in the cottage, with a fat black cat and a plump brown hen.",
        "หญิงชราคนหนึ่งอาศัยอยู่ในกระท่อมหลังนั้น กับแมวสีดำอ้วนตัวหนึ่งและแม่ไก่สีน้ำตาลอวบตัวหนึ่ง",
    ),
    ("The ugly duckling hides his head under his wing.", "ลูกเป็ดขี้เหร่ซ่อนหัวใต้ปีก"),
    ("John covers his head with his coat.", "จอห์นคลุมหัวด้วยเสื้อโค้ตของเขา"),
    ("John covers his ears with his hands.", "จอห์นปิดหูด้วยมือ"),
    (DUCKLING, "ลูกเป็ดขี้เหร่ตัวใหญ่ชอบโจแอน"),
]
CONSTRUCTIONS = [
    ("There are three birds in the tree.", "มีนกสามตัวในต้นไม้"),
    ("The thief was arrested by the police.", "ขโมยถูกตำรวจจับกุม"),
    ("The bridge was built in 1990.", "สะพานถูกสร้างขึ้นในปี 1990"),
    ("The cat is sleeping on the sofa.", "แมวกำลังนอนบนโซฟา"),
    ("She is taller than her brother.", "เธอสูงกว่าพี่ชายของเธอ"),
    ("Nobody knows the answer.", "ไม่มีใครรู้คำตอบ"),
    ("She no longer works here.", "เธอไม่ทำงานที่นี่อีกต่อไป"),
    ("I am not at all tired.", "ฉันไม่เหนื่อยเลย"),
    ("I have never been to Thailand.", "ฉันไม่เคยไปประเทศไทย"),
    ("Can you open the window, please?", "คุณเปิดหน้าต่างได้ไหม?"),
    ("Which one do you want?", "คุณต้องการอันไหน?"),
    ("What time is it?", "ตอนนี้กี่โมง?"),
    ("Keep reading.", "อ่านต่อไป"),
    ("They went to the doctor.", "พวกเขาไปหาแพทย์"),
    ("She left two days ago.", "เธอออกไปเมื่อสองวันที่แล้ว"),
    ("It takes two hours to get there.", "ใช้เวลาสองชั่วโมงในการไปถึงที่นั่น"),
    ("The food was so spicy that I could not eat it.", "อาหารเผ็ดมากจนฉันไม่สามารถกินมันได้"),
    ("The war ended in 300 BC.", "สงครามสิ้นสุดใน 300 ปีก่อนคริสตกาล"),
    ("Read page ninety-four.", "อ่านหน้าเก้าสิบสี่"),
]


@pytest.fixture(scope="module")
def thai():
    return kemts.Translator(source="en", target="th")


@pytest.mark.parametrize(("english", "wanted"), PAPER + CONSTRUCTIONS)
def test_translation(thai, english, wanted):
    assert thai.translate(english) == wanted


@pytest.mark.parametrize(
    ("english", "word"),
    [
        ("Mary covers her eyes.", "ปิด"),
        ("Mary covers the table with a cloth.", "คลุม"),
        ("A dog slept in the house.", "บ้านหลังนั้น"),
        ("The piglet is ugly.", "ลูกหมูขี้เหร่"),
        ("The word is ugly.", "น่าเกลียด"),
        ("Mary washed his head.", "หัวของเขา"),
        ("The government approved a new plan for the schools of the city last week.", "ได้อนุมัติ"),
    ],
)
def test_the_papers_rules_are_general(thai, english, word):
    assert word in thai.translate(english)


@pytest.mark.parametrize(
    "english", ["The dog ate the fish.", "I opened the door.", "He knew the way."]
)
def test_a_plain_past_and_article_need_no_marker(thai, english):
    assert not re.search("ได้|นั้น", thai.translate(english))


@pytest.mark.parametrize(
    ("english", "given", "repaired"),
    [
        (DUCKLING, "ลูกเป็ดขี้เหร่โตตัวนั้นเหมือนโจแอน", "ลูกเป็ดขี้เหร่โตตัวนั้นชอบโจแอน"),
        ("Tom likes the cat.", "ทอมเหมือนแมว", "ทอมชอบแมว"),
        ("John covers his head.", "จอห์นปิดหัว", "จอห์นคลุมหัว"),
        ("The horse eats rice.", "สุนัขกินข้าว", "ม้ากินข้าว"),
        ("The cat eats fish.", "แมวกินปลา", "แมวกินปลา"),
    ],
)
def test_only_the_wrong_word_is_chosen_again(thai, english, given, repaired):
    result = explain_candidate(thai, english, given)
    assert result["translation"] == repaired
    assert result["rounds"][-1]["differences"] == []


def test_explain_shows_the_constraints(kemts_command):
    status, out, _ = kemts_command("explain", *TO_THAI, "-t", SYMBOLS)
    assert status == 0
    assert "[plural] symbol [passive] use when you [not] know what you [ing] talk about" in out


def test_explain_shows_each_round(kemts_command):
    given = "ลูกเป็ดขี้เหร่ตัวใหญ่เหมือนโจแอน"
    _, out, _ = kemts_command("explain", *TO_THAI, "-t", DUCKLING, "--candidate", given)
    rounds = "round 1.*likes / เหมือน.*round 2.*ชอบ for เหมือน: kept.*the meanings agree"
    assert re.search(rounds, out, re.DOTALL)


def test_no_repair_gives_the_first_round(kemts_command):
    _, out, _ = kemts_command("explain", *TO_THAI, "--lines", "--json", "-t", VOYAGE)
    first, last = json.loads(out)["rounds"]
    assert [each["source"] for each in first["differences"]] == ["Aitutaki"]
    assert last["text"] == first["text"] + " (Aitutaki)"
    assert kemts_command("translate", *TO_THAI, "-t", VOYAGE)[1] == last["text"] + "\n"
    unrepaired = kemts_command("translate", *TO_THAI, "--no-repair", "-t", VOYAGE)[1]
    assert unrepaired == first["text"] + "\n"


def test_a_known_name_is_left_in_thai(thai):
    assert not re.search(
        "[A-Za-z]", thai.translate("John flew from London to Northern California.")
    )


def test_lines_as_json_in_any_locale(kemts_process):
    stdin = "The cat eats fish.\n\nI am cold.\n"
    done = kemts_process("translate", *TO_THAI, "--lines", "--json", stdin=stdin, LANG="C")
    assert done.returncode == 0
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    assert [line["source"] for line in lines] == stdin.splitlines()
    assert [line["translation"] for line in lines] == ["แมวกินปลา", "", "ฉันหนาว"]


def test_a_glossary_term_survives_repair(kemts_command, tmp_path):
    glossary = tmp_path / "terms.tsv"
    glossary.write_text("en\tth\nduckling\tเป็ดน้อย\nhide\tแอบ\n", encoding="utf-8")
    options = (*TO_THAI, "--glossary", glossary)
    assert kemts_command("translate", *options, "-t", "The ducklings hid.")[1] == "เป็ดน้อยแอบ\n"


def test_a_term_is_used_in_a_compound_or_else_named(tmp_path):
    (glossary := tmp_path / "terms.tsv").write_text("en\tth\ncomputer\tคณิตกรณ์\nrun\tควบ\n", "utf-8")
    thai = kemts.Translator(source="en", target="th", glossary=glossary)
    used = thai.explain("He ran to the computer science class.")
    assert "คณิตกรณ์" in used["translation"] and used["warnings"] == []
    lost = thai.explain("We ran out of milk.")["warnings"]
    assert lost == ["the glossary's term “run” was not used"]


@pytest.mark.parametrize(("source", "target"), [("th", "en"), ("ko", "th"), ("en", "de")])
def test_an_unsupported_pair_lists_the_supported(kemts_command, source, target):
    status, out, err = kemts_command("translate", "--from", source, "--to", target, "-t", "x")
    assert (status, out) == (2, "")
    assert all(pair in err for pair in (f"{source} to {target}", "ko to en", "en to th"))


def test_the_lexicon_is_counted_and_large_enough(kemts_command):
    status, _, err = kemts_command("lexicon", "check")
    lemmas, phrases = re.search(r"en-th: (\d+) lemmas, (\d+) phrases", err).groups()
    assert status == 0
    assert int(lemmas) >= 12_000
    assert int(phrases) >= 1_500


def test_the_benchmark_scores_what_repair_changed(tmp_path):
    (tmp_path / "en-th").mkdir()
    pairs = f"{VOYAGE}\tพวกเขาแล่นเรือไปยัง Aitutaki\nThe cat eats fish.\tแมวกินปลา\n"
    (tmp_path / "en-th" / "small.tsv").write_text(pairs, encoding="utf-8")
    bench = Path(__file__).parents[2] / "bench" / "thai.py"
    command = [sys.executable, bench, tmp_path, "--sets", "small"]
    out = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    before, after = re.search(r"changed 1 of 2 \(50.0%\), from (\S+) to (\S+)", out).groups()
    assert float(after) > float(before)
