"""kemts align"""

import csv
import io
import json
from pathlib import Path

import pytest

from kemts.formats.pairs import read_pairs
from kemts.mirac.alignment import align_sentences, corridor

EXAMPLES = Path(__file__).parents[2] / "examples"
CONTRACT = EXAMPLES / "contract.ko.txt", EXAMPLES / "contract.en.txt"

ENGLISH = [
    "The museum opened in 1987.",
    "It has a large garden, and children often play there.",
    "The director wrote a book about the history of the city.",
    "A ticket costs 12 euros.",
]
OTHERS = {
    "ko": [
        "박물관은 1987년에 문을 열었다.",
        "그곳에는 큰 정원이 있다.",
        "아이들이 자주 거기서 논다.",
        "관장은 도시의 역사에 관한 책을 썼다.",
        "어제는 하루 종일 비가 많이 내렸다.",
        "표는 12유로이다.",
    ],
    "de": [
        "Das Museum wurde 1987 eröffnet.",
        "Es hat einen großen Garten.",
        "Dort spielen oft Kinder.",
        "Der Direktor schrieb ein Buch über die Geschichte der Stadt.",
        "Gestern hat es vom frühen Morgen bis zum späten Abend geregnet.",
        "Eine Karte kostet 12 Euro.",
    ],
}
BEADS = [((0,), (0,)), ((1, 2), (1,)), ((3,), (2,)), ((4,), ()), ((5,), (3,))]


@pytest.fixture
def documents(tmp_path):
    def write(source, target, encoding="utf-8"):
        (tmp_path / "source.txt").write_text(source, encoding=encoding)
        (tmp_path / "target.txt").write_text(target, encoding="utf-8")
        return tmp_path / "source.txt", tmp_path / "target.txt"

    return write


@pytest.mark.parametrize("language", OTHERS)
def test_joined_and_omitted_sentences_in_both_directions(language):
    assert align_sentences(OTHERS[language], ENGLISH, language, "en") == BEADS
    assert align_sentences(ENGLISH, OTHERS[language], "en", language) == [b[::-1] for b in BEADS]


def test_words_decide_where_lengths_cannot():
    korean = ["고양이가 우유를 마신다.", "의사가 병원에 도착했다.", "학생이 도서관에 들어갔다."]
    english = ["The cat drinks some milk.", "The student entered a library."]
    assert align_sentences(korean, english, "ko", "en") == [((0,), (0,)), ((1,), ()), ((2,), (1,))]


def test_a_long_omission_is_found():
    korean = [f"제품 {n}번의 무게는 {n * 7 + 3}그램이다." for n in range(101, 281)]
    english = [f"Product {n} weighs {n * 7 + 3} grams." for n in range(101, 281)]
    beads = align_sentences(korean, english[:40] + english[130:], "ko", "en")
    assert [bead.source[0] for bead in beads if not bead.target] == list(range(40, 130))


@pytest.mark.parametrize("step", [10, 100_000])
def test_the_area_searched_grows_linearly_with_anchors_or_without(step):
    def area(size):
        points = [(n, n) for n in range(step, size, step)]
        return sum(map(len, corridor.around(points, (size, size), corridor.WIDE)))

    assert area(8000) < 8.3 * area(1000)


def test_prose_is_split_into_sentences(kemts_command):
    status, out, _ = kemts_command("align", *CONTRACT)
    rows = [line.split("\t") for line in out.splitlines()]
    assert status == 0
    assert rows[5][0] == "계약 기간은 3년이다. 계약 금액은 3억 5천만 원이다."
    assert rows[7] == ["이 조항은 참고용이다.", ""]
    assert len(kemts_command("align", "--matched", *CONTRACT)[1].splitlines()) == len(rows) - 1


def test_thai_is_cut_where_the_english_is(kemts_command, documents):
    files = documents(
        "The school opened in 1990. It has 300 students and 20 teachers.",
        "โรงเรียนเปิดในปี 1990 โรงเรียนมีนักเรียน 300 คน และครู 20 คน",
    )
    rows = [line.split("\t") for line in kemts_command("align", *files)[1].splitlines()]
    assert [thai for _, thai in rows] == ["โรงเรียนเปิดในปี 1990", "โรงเรียนมีนักเรียน 300 คน และครู 20 คน"]


def test_every_line_is_in_one_bead_blank_ones_too(kemts_command, documents):
    korean = OTHERS["ko"]
    files = documents("\n".join([*korean[:3], "", "", *korean[3:]]), "\n".join(ENGLISH), "cp949")
    out = kemts_command("align", "--lines", "--json", *files)[1]
    beads = [json.loads(line) for line in out.splitlines()]
    assert [n for bead in beads for n in bead["source"]] == list(range(8))
    assert [n for bead in beads for n in bead["target"]] == list(range(4))
    assert (beads[-1]["source"], beads[-1]["target"]) == ([7], [3])


def test_an_empty_translation_leaves_everything_unmatched(kemts_command, documents):
    assert (
        kemts_command("align", *documents("비가 온다. 춥다.", ""))[1] == "비가 온다.\t\n춥다.\t\n"
    )


@pytest.mark.parametrize("suffix", ["tsv", "csv", "tmx"])
def test_what_is_written_reads_back(kemts_command, documents, tmp_path, suffix):
    pair = '=1+2는 <b>"3"</b> & 셋이다.', '=1+2 is <b>"3"</b> & three.'
    out = tmp_path / f"pairs.{suffix}"
    status, _, messages = kemts_command("align", "--lines", *documents(*pair), "-o", out)
    assert (status, messages) == (0, "1 pair, 0 sentences unmatched\n")
    assert [(p.source, p.target) for p in read_pairs(str(out)).pairs] == [pair]


def test_csv_holds_no_formula(kemts_command, documents):
    out = kemts_command("align", "--format", "csv", *documents("=합계(1)", "@SUM(1)"))[1]
    assert list(csv.reader(io.StringIO(out)))[1] == ["'=합계(1)", "'@SUM(1)"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.txt", CONTRACT[1]], "cannot read missing.txt"),
        (["-", "-"], "only one of the two"),
        ([CONTRACT[0], CONTRACT[0]], "cannot pair ko with ko"),
        ([*CONTRACT, "--from", "fr"], "cannot pair fr with en"),
        ([*CONTRACT, "-o", "pairs.xlsx"], "the formats are tsv, csv, tmx, json"),
        ([*CONTRACT, "-o", CONTRACT[0]], "is also the input"),
    ],
)
def test_bad_input(kemts_command, arguments, message):
    status, out, messages = kemts_command("align", *arguments)
    assert (status, out, messages.count("\n")) == (2, "", 1)
    assert message in messages
