"""kemts memory, and translate --memory"""

import json

import pytest

import kemts
from dprolog import Store
from kemts.mirac.memory.meanings import meaning

PAIRS = """\
우리가 문제를 풀었다.	We cracked the problem.
우리가 문제를 풀었다.	We solved the problem.
우리가 문제를 풀었다.	We cracked the problem.
위원회는 내일 예산을 검토한다.	The committee reviews the budgets tomorrow.
비가 온다. 춥다.	It's rainy and cold.
번역이 없다.\t
"""


@pytest.fixture
def pairs(tmp_path):
    (tmp_path / "pairs.tsv").write_text(PAIRS, encoding="utf-8")
    return tmp_path / "pairs.tsv"


@pytest.fixture
def memory(kemts_command, home, pairs):
    """The command, on a default memory that has the pairs."""
    message = "4 new pairs, 1 unmatched or unfinished left out; the memory has 4\n"
    assert kemts_command("memory", "add", pairs) == (0, "", message)
    return lambda *arguments: kemts_command("memory", *arguments)


@pytest.fixture
def add(memory, tmp_path):
    def run(text, name="more.tsv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        assert memory("add", tmp_path / name)[0] == 0
        return tmp_path / name

    return run


@pytest.fixture
def found(memory):
    return lambda *query: [*map(json.loads, memory("search", "--json", *query)[1].splitlines())]


def counts(hit, language):
    return {wording["text"]: wording["uses"] for wording in hit["wordings"][language]}


@pytest.mark.parametrize("word", ["예산", "예산이", "위원", "budget", "Committee review"])
def test_a_word_is_found_in_any_form_and_either_language(found, word):
    (hit,) = found(word)
    assert "위원회는 내일 예산을 검토한다." in (hit["source"], hit["target"])


def test_a_similar_sentence_scores_under_an_exact_one(found):
    assert found("위원회는 내일 예산을 검토한다.")[0]["score"] == 100
    assert 70 < found("위원회는 오늘 예산을 검토한다.")[0]["score"] < 100
    assert found("The committee reviews the plans tomorrow.")[0]["to"] == "ko"


def test_no_match_exits_1(memory):
    assert memory("search", "고양이가 문제다.") == (1, "", "no match\n")


def test_wordings_are_counted_once_a_file(memory, found, add, pairs):
    memory("add", pairs)
    (hit,) = found("문제")
    assert counts(hit, "en") == {"We cracked the problem.": 2, "We solved the problem.": 1}
    add("en\tko\n" + "We solved the problem.\t우리가 문제를 풀었다.\n" * 2)
    assert memory("search", "문제")[1].splitlines() == [
        "100%  ko   5×  우리가 문제를 풀었다.",
        "      en   3×  We solved the problem.",
        "      en   2×  We cracked the problem.",
    ]


def test_tmx_goes_out_and_in_with_its_counts(memory, add, tmp_path):
    add("Der Hund schläft nicht.\tThe dog isn't <asleep> & 'X'.\n")
    memory("export", "--from", "ko", "-o", tmp_path / "ko.tmx")
    memory("export", "--from", "de", "-o", tmp_path / "de.tmx")
    for name in ("ko.tmx", "de.tmx"):
        memory("add", tmp_path / name, "--memory", tmp_path / "copy")
    assert 'usagecount="2"' in memory("export")[1]
    assert memory("export", "--memory", tmp_path / "copy") == memory("export")
    assert "see --from and --to" in memory("export", "--format", "csv")[2]


def test_removing_a_file_keeps_what_others_have(memory, found, add, pairs):
    more = add("우리가 문제를 풀었다.\tWe solved the problem.\n")
    assert memory("list")[1].split() == ["4", str(pairs), "1", str(more)]
    assert memory("remove", pairs) == (0, "", "3 pairs removed\n")
    assert counts(found("문제")[0], "en") == {"We solved the problem.": 1}
    assert memory("remove", "-t", "We solved the problem.")[0] == 0
    assert memory("export")[0] == 1


def test_reindexing_restores_what_is_derived(memory, found, home):
    with Store(home / "memory") as store:
        store.remove("word")
    assert not found("budget")
    assert memory("reindex")[0] == 0
    assert found("budget")


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        ("우리가 문제를 풀었다.", "We cracked the problem."),
        ("우리가  문제를 풀었다. 비가 온다. 춥다.", "We cracked the problem. It's rainy and cold."),
        ("“우리가 문제를 풀었다.”", '"We cracked the problem."'),
    ],
)
def test_translate_uses_the_commonest_exact_match(kemts_command, memory, pairs, text, translation):
    assert kemts_command("translate", "-t", text, "--memory")[1] == translation + "\n"
    assert kemts.Translator(memory=pairs).translate(text) == translation


def test_translate_leaves_the_rest_to_the_grammar(pairs):
    other = "우리가 문제를 풀지 않았다."
    both = kemts.Translator(memory=pairs).translate(f"{other} 우리가 문제를 풀었다.")
    assert both == f"{kemts.translate(other)} We cracked the problem."


def test_another_format_is_refused_and_left_alone(memory, home, pairs):
    with Store(home / "memory") as store:
        store.remove("memory_format")
        store.add("memory_format(99)")
        version = store.version
        for arguments in (["search", "문제"], ["add", pairs]):
            status, _, message = memory(*arguments)
            assert (status, "a memory of format 99" in message) == (2, True)
        assert store.version == version


def test_bad_input(kemts_command, home, pairs, tmp_path):
    with Store(tmp_path / "other") as store:
        store.add("fruit(apple)")
    (tmp_path / "empty.tsv").write_text("하나\t\n", encoding="utf-8")
    for arguments, message in [
        (["memory", "search", "문제"], "there is no memory in"),
        (["memory", "remove", "-t", "문제"], "there is no memory in"),
        (["translate", "-t", "문제", "--memory"], "there is no memory in"),
        (["translate", "-t", "문제", "--memory", "missing.tmx"], "cannot read missing.tmx"),
        (["translate", "-t", "문제", "--memory", pairs, "-o", pairs], "is also the input"),
        (["memory", "add", tmp_path / "empty.tsv"], "holds no translated pairs"),
        (["memory", "add", pairs, "--memory", pairs], "is a file, not a memory"),
        (["memory", "add", pairs, "--memory", tmp_path / "other"], "not a translation memory"),
    ]:
        status, out, messages = kemts_command(*arguments)
        assert (status, out, message in messages) == (2, "", True), messages
    assert not home.exists()


def test_wordings_of_one_proposition_are_counted_together(found, add):
    add(
        "문제를 우리가 풀었습니다.\tThe problem was solved by us.\n"
        "우리가 문제를 풀지 않았다.\tWe did not solve the problem.\n"
        "우리가 문제를 풀었니?\tDid we solve the problem?\n"
    )
    hit = found("--by", "meaning", "우리는 문제를 풀었어요.")[0]
    assert hit["score"] == 100
    assert counts(hit, "ko") == {"우리가 문제를 풀었다.": 3, "문제를 우리가 풀었습니다.": 1}
    assert len(counts(hit, "en")) == 3


def test_meaning_finds_other_words_and_puts_a_denial_lower(found, add):
    add(
        "의사가 자동차를 사지 않았다.\tThe doctor did not buy a car.\n"
        "의사가 자동차를 샀다.\tThe doctor bought a car.\n"
    )
    query = "The physician purchased an automobile."
    assert not found(query)
    hits = found("--by", "meaning", "--min-score", 1, query)
    assert hits[0]["target"] == "의사가 자동차를 샀다."
    assert hits[0]["score"] > hits[1]["score"] + 20


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("개가 고양이를 물었다.", "고양이가 개를 물었다."),
        ("학교에 왔다.", "학교에서 왔다."),
        ("사과 3개를 샀다.", "사과 4개를 샀다."),
        ("학생이 왔다.", "학생만 왔다."),
        ("학생이 왔다.", "학생이 온다."),
        ("학생이 왔다.", "학생들이 왔다."),
        ("내가 책을 읽었다.", "네가 책을 읽었다."),
        ("비가 오면 간다.", "비가 와도 간다."),
    ],
)
def test_different_propositions_are_kept_apart(one, other):
    assert meaning("ko", one).proposition not in ("", meaning("ko", other).proposition)


def test_check_reports_departures(kemts_command, memory, pairs):
    text = (
        "우리가 문제를 풀었다.\tWe solved the problem.\n"
        "우리가 문제를 풀었다.\tWe have solved the problem.\n"
        "문제를 우리가 풀었습니다.\tWe have solved the problem.\n"
        "우리가 문제를 풀지 않았다.\tWe did not solve the problem.\n"
    )
    (new := pairs.with_name("new.tsv")).write_text(text, encoding="utf-8")

    def messages(*options):
        lines = kemts_command("check", new, "--json", *options)[1].splitlines()
        findings = [json.loads(line)["findings"] for line in lines]
        return [[f["message"] for f in each if f["kind"] == "memory"] for each in findings]

    has = "the memory has “We cracked the problem.”, used 2 times"
    assert messages("--memory") == [
        [],
        [f"for this text {has}"],
        [f"for the same meaning {has}"],
        [],
    ]
    assert messages("--memory", pairs) == [[], [f"for this text {has}"], [], []]
    assert messages() == messages("--memory", "--ignore", "memory") == [[]] * 4
