"""translate --verify: repairs, verdicts, and the marks in each kind of output."""

import json

import pytest

import kemts

SURE = "우리는 어제 새 집을 샀다."
GUESSED = "뷁뚫이 왔다."
LOST_MODAL = "시간을 조절할 수 있는 가능성이 있다."
HOMOGRAPH = "기차가 뷁쉛 위로 지나갔다."
VERIFIER = kemts.Translator(verify=True)


def verdicts(output):
    return [json.loads(line)["confirmed"] for line in output.splitlines()]


@pytest.mark.parametrize(
    ("source", "change", "word"),
    [
        (LOST_MODAL, "a full relative clause", "can"),
        ("그는 하루 종일 TV를 본다.", "a synonym", "watches"),
    ],
)
def test_repairs(source, change, word):
    result = VERIFIER.explain(source)
    first, *later = result["rounds"]
    assert first["text"] == kemts.translate(source)
    assert word not in first["text"] and word in result["translation"]
    assert any(each["kept"] and each["change"].startswith(change) for each in later)
    assert result["translation"] == min(result["rounds"], key=lambda each: each["cost"])["text"]


@pytest.fixture
def homograph(home, kemts_command):
    """A word of two senses, the wrong one first, with no clue to choose between them."""
    kemts_command("lexicon", "add", "뷁쉛", "noun", "leg", "--class", "body_part")
    kemts_command("lexicon", "add", "뷁쉛", "noun", "bridge", "--class", "bridge")


def test_repair_tries_another_sense(homograph):
    result = kemts.Translator(verify=True).explain(HOMOGRAPH)
    first, *later = result["rounds"]
    assert "leg" in first["text"] and "bridge" in result["translation"]
    assert any(each["kept"] and each["change"].startswith("another sense") for each in later)


def test_without_repair_the_first_candidate_is_judged():
    result = kemts.Translator(verify=True, repair=False).explain(LOST_MODAL)
    assert result["translation"] == kemts.translate(LOST_MODAL)
    assert [found["kind"] for found in result["rounds"][0]["differences"]] == ["modality"]
    assert (len(result["rounds"]), result["confirmed"]) == (1, False)
    assert "the meanings differ" in result["doubts"]


@pytest.mark.parametrize(
    ("source", "doubt"),
    [
        (SURE, None),
        ("그는 미국(세계에서 가장 큰 나라)에 갔다.", None),
        ("대한민국", None),
        ("그들은 강 위의 다리를 건넜다.", None),
        ("연필이 구름을 마셨다.", "English usage does not bear out the choices made"),
    ],
)
def test_verdicts(source, doubt):
    result = VERIFIER.explain(source)
    assert result["confirmed"] == (doubt is None)
    assert doubt in result["doubts"] if doubt else result["doubts"] == []


def test_a_common_word_in_no_entry_is_never_confirmed(home, kemts_command):
    source, doubt = "그는 무릎을 다쳤다.", "a word is in no entry"
    assert doubt not in VERIFIER.explain(source)["doubts"]
    assert kemts_command("lexicon", "remove", "무릎")[0] == 0
    assert doubt in VERIFIER.explain(source)["doubts"]


def test_a_glossary_term_is_never_reworded(tmp_path, homograph):
    (terms := tmp_path / "terms.tsv").write_text("뷁쉛\tleg\n", encoding="utf-8")
    assert "leg" in kemts.Translator(verify=True, glossary=terms).translate(HOMOGRAPH)


def test_a_match_from_the_memory_is_confirmed(tmp_path, home):
    (pairs := tmp_path / "pairs.tsv").write_text(f"{GUESSED}\tBob came.\n", encoding="utf-8")
    assert kemts.Translator(verify=True, memory=pairs).translate(GUESSED) == "Bob came."


def test_prose_marks_only_what_is_not_confirmed():
    sure, guessed = kemts.translate(SURE), kemts.translate(GUESSED)
    text = f"{GUESSED} {SURE}\n\nNo Korean here."
    assert VERIFIER.translate(text) == f"{guessed} [?] {sure}\n\nNo Korean here."
    assert "[?]" not in kemts.Translator(verify=True, mark_unconfirmed=False).translate(text)


def test_context_carries_between_verified_sentences():
    text = "그녀는 학교에 갔다. 친구를 만났다."
    unrepaired = kemts.Translator(verify=True, repair=False, mark_unconfirmed=False)
    assert unrepaired.translate(text) == kemts.translate(text)
    assert ". She " in unrepaired.translate(text)


def test_json_has_the_verdict_in_place_of_the_mark(kemts_command):
    text = f"{SURE}\n{SURE} {GUESSED}\n\n<b>{GUESSED}</b>"
    status, output, _ = kemts_command("translate", "--verify", "--lines", "--json", "-t", text)
    assert (status, verdicts(output)) == (0, [True, False, True, False])
    assert "[?]" not in output
    assert "confirmed" not in kemts_command("translate", "--json", "-t", SURE)[1]


def test_a_document_keeps_its_form(kemts_command, tmp_path):
    page = tmp_path / "page.html"
    page.write_text(f"<p>{SURE}</p>\n<p><b>뷁뚫이</b> 왔다.</p>\n", encoding="utf-8")
    first, second = kemts_command("translate", page)[1].splitlines()
    marked = kemts_command("translate", "--verify", page)[1].splitlines()
    assert marked == [first, second.replace("</p>", " [?]</p>")]
    assert verdicts(kemts_command("translate", "--verify", "--json", page)[1]) == [True, False]


def test_jobs_change_nothing():
    lines = [SURE, GUESSED, LOST_MODAL] * 12
    shared = kemts.Translator(verify=True, jobs=2).translate_lines(lines)
    assert list(shared) == list(VERIFIER.translate_lines(lines))


@pytest.mark.parametrize("form", [[], ["--html"]])
def test_explain_shows_each_round(kemts_command, form):
    output = kemts_command("explain", "--verify", *form, "-t", LOST_MODAL)[1]
    for part in ("round 1", "differs in modality", "round 2", "the meanings agree", "verdict"):
        assert part in output
    assert "round 1" not in kemts_command("explain", *form, "-t", LOST_MODAL)[1]


@pytest.mark.parametrize("repair", [True, False])
def test_thai_reports_its_own_loop(repair):
    thai = kemts.Translator(source="en", target="th", verify=True, repair=repair)
    assert thai.explain("The dog likes Joan.")["confirmed"]
    assert thai.translate("Of of the the.").endswith(" [?]")


def test_a_paraphrase_cannot_be_verified(kemts_command):
    status, _, message = kemts_command("translate", "--verify", "--to", "ko", "-t", SURE)
    assert status == 2 and "not a paraphrase" in message
