"""One sentence or more for each construction, from Korean text to English text."""

import pytest
from phases import cases, first_change

import kemts

KNOWN_WRONG = pytest.mark.xfail(reason="a known mistranslation", strict=True)


@pytest.mark.parametrize(
    "case",
    [
        pytest.param(case, id=f"{case.construction} {n}", marks=[KNOWN_WRONG] * case.known_wrong)
        for n, case in enumerate(cases(), 1)
    ],
)
def test_translation(case):
    assert kemts.translate(case.korean) == case.english, first_change(case.korean)


def test_context_stops_at_the_end_of_a_line():
    first, second = "한 소년이 공을 샀다.", "그리고 집에 갔다."
    assert kemts.translate(f"{first} {second}").endswith("And he went home.")
    assert list(kemts.Translator().translate_lines([first, second]))[1] == "And I went home."


def test_a_recovered_parse_is_not_called_parsed_and_loses_no_word():
    result = kemts.Translator().explain("학교에서 새 책")
    assert result["parsed"] is False
    assert {"school", "new", "book"} <= set(result["translation"].lower().split())


def test_guesses_are_listed_and_can_be_marked():
    text = "뷁쿠르가 왔다."
    assert kemts.Translator().explain(text)["unknown"] == ["뷁쿠르"]
    assert kemts.Translator(mark_unknown=True).translate(text) == "*" + kemts.translate(text)
