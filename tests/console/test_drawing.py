"""What `kemts explain` draws."""

import re
from xml.etree import ElementTree

import pytest
from rich.text import Text

import kemts
from kemts.drawing import cclinc, terminal

READ = "나는 책을 읽었다."


def test_the_four_phases_come_in_order(kemts_command):
    status, out, _ = kemts_command("explain", "--trace", "-t", READ)
    shown = ["1. Morph", "book-ACC", "2. Parsing", "object: np 책을", "main_phrase →", "3. Deep"]
    shown += ["subject: 나", "{c statement", "4. Generation", "I read a book."]
    places = [out.index(text) for text in shown]
    assert (status, places) == (0, sorted(places))
    assert re.search(r"\n  I +read +a +book\n  나는 +읽었다\. +· +책을\n", out)


def test_cclinc_puts_the_subject_beside_the_predicate_and_the_object_under_it():
    assert cclinc.notation(kemts.Translator().explain(READ)["frame"]) == [
        "{c statement",
        "  :topic {q pronoun",
        '    :name "나"',
        '    :focus "topic" }',
        "  :pred {p 읽다",
        '    :tense "past"',
        "    :topic {q book",
        '      :name "책" } } }',
    ]


def test_columns_line_up_for_hangul_and_thai_and_wrap():
    columns = [[Text(top), Text(under)] for top, under in [("책을", "a"), ("ที่นี่", "b"), ("x", "c")]]
    lines = [line.plain.rstrip() for line in terminal.side_by_side(columns, 13)]
    assert lines == ["책을   ที่นี่   x", "a      b    c"]
    lines = [line.plain.rstrip() for line in terminal.side_by_side(columns, 12)]
    assert lines == ["책을   ที่นี่", "a      b", "", "x", "c"]


def test_the_page_is_self_contained_and_escapes_the_text(kemts_command, tmp_path):
    text = f'{READ} 나는 <script>x</script> & "책"을 읽었다.\n\nOnly English.'
    assert kemts_command("explain", "--html", "-t", text, "-o", tmp_path / "a.html")[0] == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert not re.search(r"<script|<link|src=|href=|url\(|@import", page)
    body = ElementTree.fromstring(page[page.index("<body>") : page.index("</html>")])
    first, second, _ = body.findall("article")
    assert "<script>" in second.findtext("h1")
    tree = first.find(".//svg")
    assert {"나는", "책을", "읽었다."} <= {label.text for label in tree.iter("text")}
    assert len(tree.findall("path")) == 2


@pytest.mark.parametrize("form", ["--trace", "--html"])
def test_every_kind_of_sentence_can_be_drawn(kemts_command, form):
    lines = [
        "그는 “비가 온다. 집에 가자”고 말했다.",
        "“비가 온다. 책을 읽었다.”",
        "2024년 3월 2일에 학생 세 명이 왔다.",
        "스펜서(Spencer)는 학생이다!",
        "사과, 배, 포도",
        "학교에서 새 책",
        "아, 네.",
        "... 123",
        "漢字 [bold]책[/bold]",
    ]
    status, out, err = kemts_command("explain", form, "--lines", "-t", "\n\n".join(lines))
    assert (status, err) == (0, "")
    assert out.count("1. Morphological analysis") == len(lines) + 1
