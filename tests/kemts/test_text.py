"""Encodings, paragraphs and sentences."""

import random
import textwrap
import unicodedata

import pytest

from kemts import KemtsError
from kemts.results import joined
from kemts.text.characters import normalise
from kemts.text.files import LONGEST_LINE, output, read_lines
from kemts.text.paragraphs import paragraphs
from kemts.text.sentences import LONGEST_SENTENCE, split_sentences

LINES = ["똠방각하가 왔다.", "", "비가 온다."]


@pytest.mark.parametrize(
    "marked",
    [
        "비가 온다. |집에 가자! |왜? |춥다",
        "비가 온다.|집에 가자.",
        "원주율은 3.14이다. |3.1운동은 1919. 3. 1. 일어났다.",
        "Dr. Kim과 J. K. Rowling은 U.S. 시민이 아니다. |그렇다.",
        "www.example.org/가다.오다?q=1 을 보라. |파일은 a.txt이다.",
        "공부를 하다 보니 밤이 되었다.",
        "1. 첫째 항목이다.",
        '그는 "비가 온다. 집에 가자."라고 말했다. |우리는 갔다.',
        "그는 “비가 온다. 집에 가자.” 하고 말했다.",
        '"비가 온다. |집에 가자." |그는 일어섰다.',
        '그는 "비가 온다. |집에 가자. |끝이다.',
        '키는 5" 이다. |그는 "왜?"라고 물었다.',
        "It's here. |That's it.",
        "그는 (정말이다!) 집에 갔다. |(나는 남았다.) |끝이다.",
        "글쎄… 나도 모르겠다… |그만하자.",
    ],
)
def test_sentences_end_at_the_bars(marked):
    sentences = split_sentences(marked.replace("|", ""))
    assert [sentence.source for sentence in sentences] == [s.strip() for s in marked.split("|")]


def test_a_quotation_that_stands_alone_gives_up_its_marks():
    assert [s.text for s in split_sentences("“비가 온다. 가자.”")] == ["비가 온다.", "가자."]


def test_splitting_loses_nothing_and_words_stay_in_line():
    chance = random.Random(1)
    bits = [*"\"'“”().?!…,  ", "온다", "가자", " 비가 ", "3", "Dr", "라고", "가" * 170]
    for _ in range(1500):
        line = normalise("".join(chance.choices(bits, k=chance.randrange(25))))
        sentences = split_sentences(line)
        assert "".join(" " * (not s.joined) + s.source for s in sentences).strip() == line
        assert all(0 < len(s.text) <= LONGEST_SENTENCE for s in sentences)
        parts = [(sentence, chained(sentence.text)) for sentence in sentences]
        words = joined(line, parts, explain=True, english=True)["words"]
        assert [word["form"] for word in words] == line.split()


def chained(text):
    """A result in which each word depends on the next."""
    forms = text.split()
    words = [
        {"form": form, "morphemes": [[form, "NNG"]], "head": (place + 1) % (len(forms) + 1)}
        for place, form in enumerate(forms, 1)
    ]
    return {"translation": text, "parsed": True, "unknown": [], "warnings": [], "words": words}


def test_heads_are_counted_along_the_line():
    line = "비가 온다. 집에 가자.우리 뛰자."
    parts = [(sentence, chained(sentence.text)) for sentence in split_sentences(line)]
    words = joined(line, parts, explain=True, english=True)["words"]
    assert [word["head"] for word in words] == [2, 0, 4, 5, 0]


def test_characters_have_one_spelling():
    odd = unicodedata.normalize("NFD", "\ufeff비가\u00a0 ３번\u200b\u3000온다！\r")
    assert normalise(odd) == "비가 3번 온다!"


def layout(text):
    return [line.margin + "|" + line.text for p in paragraphs(text.split("\n")) for line in p]


def test_hard_wrapping_is_undone():
    paragraph = "우리는 어제 학교에서 아주 어려운 문제를 오랫동안 함께 풀었다. " * 5 + "끝났다."
    for columns in (20, 27, 40):
        text = f"제목\n{textwrap.fill(paragraph, columns)}\n\n끝이다."
        assert layout(text) == ["|제목", f"|{paragraph}", "|", "|끝이다."]


def test_lines_that_are_not_wrapped_stay_lines():
    long = "우리는 어제 학교에서 아주 어려운 문제를 오랫동안 함께 풀었다."
    assert layout(f"{long}\n{long}\n  - 사과\n2. 배") == [f"|{long}"] * 2 + ["  - |사과", "2. |배"]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp949"]
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, end):
    (tmp_path / "a").write_bytes(end.join(LINES * 5000).encode(encoding))
    assert list(read_lines(str(tmp_path / "a"))) == LINES * 5000


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "binary"),
        ("비가 온다.\n".encode() * 2 + b"\xff\n", r"a:3: not UTF-8.*--encoding"),
        (b"ok\n" + b"a" * (LONGEST_LINE + 1), "a:2: a line of over"),
    ],
    ids=["binary", "damaged", "long"],
)
def test_a_bad_file_is_refused(tmp_path, content, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(KemtsError, match=message):
        list(read_lines(str(tmp_path / "a")))


def test_an_interrupted_output_leaves_the_old_file(tmp_path):
    (tmp_path / "out").write_text("old")
    with pytest.raises(KeyboardInterrupt), output(str(tmp_path / "out")) as file:
        file.write("new")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
