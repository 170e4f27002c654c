"""`kemts check` and `kemts.check()`."""

import json
from pathlib import Path

import pytest

import kemts
from kemts.dictionary import open_dictionary
from kemts.mirac.checking import KINDS

LINES = Path(__file__).with_name("check_cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if not line.startswith("#")]
BUDGET = "예산은 3억 5천만 원이다."
RIGHT, WRONG = "The budget is 350 million won.", "The budget is 3.5 billion won."


@pytest.fixture
def file(tmp_path):
    def written(name, *rows):
        text = "".join("\t".join([row] if isinstance(row, str) else row) + "\n" for row in rows)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return written


def kinds(report):
    return [finding.kind for finding in report.errors]


def json_lines(text):
    return [json.loads(line) for line in text.splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[0]}: {case[4]}")
def test_case(case):
    expected, first, second, source, target, *repaired = case
    languages = {"source_language": first, "target_language": second}
    report = kemts.check(source, target, repair=bool(repaired), **languages)
    assert set(kinds(report) or ["clean"]) <= set(expected.split("|")), report.findings
    assert report.repaired == (repaired[0] if repaired else None)


def test_json_has_a_line_for_each_pair_and_errors_exit_1(kemts_command, file):
    status, out, _ = kemts_command(
        "check", file("p.tsv", (BUDGET, RIGHT), (BUDGET, WRONG)), "--json"
    )
    right, wrong = json_lines(out)
    assert (status, right["findings"], right["score"]) == (1, [], 100)
    assert right["parts"] == {"relations": 40, "referents": 30, "modification": 20, "tense": 10}
    assert [(f["kind"], f["severity"]) for f in wrong["findings"]] == [("number", "error")]
    assert wrong["score"] == round(sum(wrong["parts"].values()))


def test_german_sees_a_word_that_is_added_while_it_runs(home):
    pair = "Der Mann sah den Zwurbel.", "The man saw the cat."
    before = kemts.check(*pair, source_language="de").score
    with open_dictionary() as store:
        store.add("de_en('Zwurbel', noun, [cat], mammal, [m])")
    assert before < kemts.check(*pair, source_language="de").score == 100


def test_a_long_check_is_the_same_from_its_temporary_files(kemts_command, file):
    rows = [(f"{{n{number}}} " + "ok " * 600, "") for number in range(700)]
    rows[650:650] = [(BUDGET, RIGHT), (BUDGET, RIGHT), (BUDGET, "The budget's 350 million won.")]
    options = ("--json", "-j", 1, "--from", "ko", "--columns", "1,2")
    rows = [(source if target else f"비 {source}", target) for source, target in rows]
    reports = json_lines(kemts_command("check", file("p.tsv", *rows), *options)[1])
    assert [report["place"].rpartition(":")[2] for report in reports] == [
        str(number) for number in range(1, 704)
    ]
    (finding,) = reports[652]["findings"]
    assert finding["message"].endswith("p.tsv:651 and 1 more")
    worst = json_lines(kemts_command("check", file("p.tsv", *rows), *options, "--worst-first")[1])
    assert worst == sorted(reports, key=lambda report: report["score"])


def test_a_finding_names_and_places_the_words_of_both_sides():
    (finding,) = kemts.check(BUDGET, WRONG).findings
    assert [BUDGET[slice(*span)] for span in finding.source] == ["3억 5천만 원"]
    assert [WRONG[slice(*span)] for span in finding.target] == ["3.5 billion won"]
    assert "3억 5천만 원" in finding.message
    assert "3.5 billion won" in finding.message


def test_the_report_shows_only_pairs_with_findings(kemts_command, file):
    pairs = file("p.tsv", (BUDGET, RIGHT), (BUDGET, WRONG))
    _, out, summary = kemts_command("check", pairs, "--repair")
    assert out.count("score") == 1
    assert f"repaired: {RIGHT}" in out
    assert "2 pairs: 1 error, 0 warnings" in summary


def test_a_kind_can_be_switched_off(kemts_command, file):
    pairs = file("p.tsv", (BUDGET, WRONG))
    status, out, _ = kemts_command("check", pairs, "--json", "--ignore", "tense,number")
    assert (status, json.loads(out)["findings"]) == (0, [])


def test_two_documents_are_aligned_first(kemts_command, file):
    source = file("a.txt", f"{BUDGET} 그는 회의에 참석하지 않았다. 가격이 올랐다.")
    target = file("b.txt", f"{RIGHT} He attended the meeting. Prices rose.")
    _, out, _ = kemts_command("check", source, target, "--json")
    assert [[f["kind"] for f in pair["findings"]] for pair in json_lines(out)] == [
        [],
        ["negation"],
        [],
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--ignore", "spelling"], "no kind of finding is called spelling"),
        (["--glossary", "missing.csv"], "missing.csv"),
        (["--from", "de", "--to", "th"], "de"),
    ],
)
def test_bad_input_is_one_line(kemts_command, file, arguments, cause):
    status, out, error = kemts_command("check", file("p.tsv", (BUDGET, RIGHT)), *arguments)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert cause in error


def test_jobs_change_nothing(kemts_command, kemts_process, file):
    pairs = file("p.tsv", *(case[3:5] for case in CASES[:40]))
    alone = kemts_command("check", pairs, "--json", "--jobs", 1)[1]
    assert kemts_process("check", pairs, "--json", "--jobs", 2).stdout == alone


@pytest.mark.parametrize(
    ("source", "target", "found", "repaired"),
    [
        ("계약서를 보냈습니다.", "I sent the contracts.", [], "I sent the contracts."),
        ("계약서를 보냈습니다.", "I sent an agreement.", ["glossary"], "I sent a contract."),
        ("피의자가 왔다.", "The suspect came.", [], "The suspect came."),
        ("의자가 크다.", "The seat is big.", ["glossary"], "The chair is big."),
        ("전기 의자가 크다.", "The zapper is big.", [], "The zapper is big."),
        ("앱을 배포했다.", "We released the app.", ["glossary"], "We deployed the app."),
    ],
)
def test_a_glossary_matches_by_morpheme(file, source, target, found, repaired):
    terms = [
        ("계약서", "contract"),
        ("의자", "chair"),
        ("전기 의자", "zapper"),
        ("배포하다", "deploy"),
    ]
    report = kemts.check(source, target, glossary=file("g.tsv", *terms), repair=True)
    assert (kinds(report), report.repaired) == (found, repaired)


def test_a_glossary_serves_the_other_direction(file):
    glossary = file("g.csv", "ko,en", "계약서,contract")
    assert kinds(kemts.check("I sent the contracts.", "계약서를 보냈다.", glossary=glossary)) == []
    assert kinds(kemts.check("I sent the contract.", "합의서를 보냈다.", glossary=glossary)) == [
        "glossary"
    ]


def test_a_term_translated_two_ways_is_a_warning_on_the_rarer(kemts_command, file):
    pairs = file(
        "p.tsv",
        ("위원회가 동의했다.", "The commission agreed."),
        ("위원회를 만들었다.", "They created committees."),
        ("위원회는 크다.", "The committee is big."),
    )
    status, out, _ = kemts_command("check", pairs, "--json")
    (finding,), *others = (pair["findings"] for pair in json_lines(out))
    assert (status, finding["kind"], others) == (0, "consistency", [[], []])
    assert "commission" in finding["message"]
    assert "committee" in finding["message"]


def test_the_score_ranks_as_a_reviewer_would():
    source = "정부는 화요일에 새로운 경제 정책을 발표했다."
    best_first = [
        "The government announced a new economic policy on Tuesday.",
        "The government announced an economic policy on Tuesday.",
        "The government did not announce a new economic policy on Tuesday.",
        "The government did not announce a new economic policy on Friday.",
        "My sister plays the violin every evening.",
        "",
    ]
    scores = [kemts.check(source, target).score for target in best_first]
    assert scores == sorted(set(scores), reverse=True)


def test_repair_supplies_a_sentence_that_is_missing():
    report = kemts.check("문을 닫았다. 고양이가 우유를 마셨다.", "I shut the door.", repair=True)
    assert report.repaired.startswith("I shut the door. ")
    assert "milk" in report.repaired


def test_a_text_too_long_to_compare_still_has_its_markup_checked():
    report = kemts.check("{name} " + "문을 닫았다. " * 600, "I shut the door. " * 600)
    assert [finding.kind for finding in report.findings] == ["placeholder", "unchecked"]


def test_the_manual_lists_every_kind():
    manual = (Path(__file__).parents[2] / "docs" / "checking.md").read_text(encoding="utf-8")
    assert [kind for kind in KINDS if f"| `{kind}` |" not in manual] == []
