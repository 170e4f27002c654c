"""kemts terms"""

import json

import pytest

from kemts.formats.glossaries import read_glossary
from kemts.mirac import words
from kemts.mirac.terms import mining
from kemts.mirac.words import Word

# 즈모락 and 뷁퉁기 are invented, so that no dictionary will ever have them.
MANUAL = """\
즈모락을 매일 청소한다.	Clean the glimbet daily.
기술자가 즈모락을 교체했다.	The engineer replaced the glimbets.
즈모락에서 소음이 난다.	Noise comes from the glimbet.
뷁퉁기를 창고에 둔다.	Keep the rotary feed valve in the warehouse.
뷁퉁기가 고장났다.	The rotary feed valve broke.
고객이 뷁퉁기를 주문했다.	A customer ordered a rotary feed valve.
협상의 결과를 발표했다.	They announced the result of the negotiations.
협상 결과는 비밀이다.	The result of the negotiation is a secret.
의사가 왔다.	The doctor came.
의사는 바쁘다.	The doctors are busy.
의사를 불렀다.	We called a physician.
의사가 웃었다.	She laughed.
국제사회가 걱정한다.	The international community worries.
국제사회는 침묵했다.	The international community was silent.
"""


@pytest.fixture
def manual(tmp_path):
    (tmp_path / "manual.tsv").write_text(MANUAL, encoding="utf-8")
    return tmp_path / "manual.tsv"


@pytest.fixture
def terms(kemts_command, manual):
    def run(*options, text=None):
        if text:
            manual.write_text(text, encoding="utf-8")
        status, out, _ = kemts_command("terms", "--json", manual, *options)
        assert status == 0
        return {row["term"]: row for row in map(json.loads, out.splitlines())}

    return run


def best(terms):
    return {term: row["translations"][0]["text"] for term, row in terms.items()}


def test_terms_of_each_shape_and_nothing_else(terms):
    assert best(terms()) == {
        "즈모락": "glimbet",
        "뷁퉁기": "rotary feed valve",
        "협상의 결과": "result of the negotiation",
        "의사": "doctor",
        "국제사회": "international community",
    }


def test_each_translation_has_its_share_even_one_used_once(terms):
    doctor = terms()["의사"]
    shares = [(t["text"], t["count"], t["probability"]) for t in doctor["translations"]]
    assert (doctor["count"], shares) == (4, [("doctor", 2, 0.5), ("physician", 1, 0.25)])


def test_the_other_direction(terms):
    assert best(terms("--from", "en"))["glimbet"] == "즈모락"


def test_german(terms):
    text = (
        "Die Zwirbelklappe ist offen.\tThe glimbet is open.\n"
        "Wir prüfen die Zwirbelklappe.\tWe test the glimbet.\n"
        "Er hat eine Zwirbelklappe und ein Auto.\tHe has a glimbet and a car.\n"
    )
    assert best(terms(text=text)) == {"Zwirbelklappe": "glimbet"}


def test_tags_and_placeholders_are_not_terms(terms):
    text = (
        "<g1>즈모락</g1>을 {name}에 둔다.\tKeep the <g1>glimbet</g1> in {name}.\n"
        "{name}의 <g1>즈모락</g1>이 없다.\tThe <g1>glimbet</g1> of {name} is missing.\n"
    )
    assert best(terms(text=text)) == {"즈모락": "glimbet"}


def test_filters(terms):
    assert set(terms("--new")) == {"즈모락", "뷁퉁기"}
    assert set(terms("--varied")) == {"의사"}
    assert set(terms("--min-count", "3")) == {"즈모락", "뷁퉁기"}
    assert list(terms("--top", "2")) == list(terms())[:2]


def test_the_distance_limit_parts_a_term(terms):
    found = best(terms("--distance", "1"))
    assert (found["협상"], found["결과"]) == ("negotiation", "result")


def test_a_repeated_sentence_proves_nothing_of_its_unknown_words(terms):
    assert terms(text="즈모락이 뷁퉁기를 민다.\tThe glimbet pushes the vorpal.\n" * 3) == {}


def test_the_maximum_test_is_stricter_than_the_average():
    def sentence(text):
        return [Word(w, n, n + 1, "noun", frozenset(), n, 0) for n, w in enumerate(text)]

    # With X, a scores 0.53, ab 0.89 and b 1.
    texts = [("ab", "X")] * 4 + [("a", "Y")] * 6 + [("b", "X")]
    pairs = [(sentence(ours), sentence(theirs)) for ours, theirs in texts]

    def candidates(test):
        sides = (mining._Side([pair[side] for pair in pairs], 2) for side in (0, 1))
        return mining._candidates(*sides, 2, mining.TESTS[test])[0]

    assert (("a", "b"), ("X",)) in candidates("average")
    assert (("a", "b"), ("X",)) not in candidates("maximum")


@pytest.mark.parametrize("suffix", ["csv", "tsv", "tbx"])
def test_a_glossary_is_written_that_translate_uses(kemts_command, manual, tmp_path, suffix):
    glossary = tmp_path / f"glossary.{suffix}"
    assert kemts_command("terms", manual, "-o", glossary) == (0, "", "5 terms in 14 pairs\n")
    assert len(read_glossary(str(glossary))) == 5
    out = kemts_command("translate", "--glossary", glossary, "-t", "우리가 즈모락을 샀다.")[1]
    assert "glimbet" in out


def test_the_list_for_reading(kemts_command, manual):
    lines = [" ".join(line.split()) for line in kemts_command("terms", manual)[1].splitlines()]
    assert "4 의사 doctor 50%, physician 25%" in lines


@pytest.mark.parametrize("quick", [False, True])
def test_korean_words_lose_their_particles_and_unknown_ones_stay_whole(quick):
    text = "“기술자가 즈모락에서” 부품 3개를 교체했다."
    found = [(w.lemma, text[w.start : w.end]) for w in words.reader("ko", quick=quick)(text)]
    assert [lemma for lemma, _ in found if len(lemma) > 1] == ["기술자", "즈모락", "부품", "교체"]
    assert all(lemma == written for lemma, written in found)


def test_no_pairs_and_bad_input(kemts_command, manual):
    manual.write_text("", encoding="utf-8")
    assert kemts_command("terms", manual) == (0, "", "0 terms in 0 pairs\n")
    manual.write_text("하나\tone\n둘\n", encoding="utf-8")
    status, _, message = kemts_command("terms", manual)
    assert status == 2
    assert "manual.tsv:2: one column" in message
