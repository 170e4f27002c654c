"""kemts lexicon learn"""

import pytest

import kemts
from kemts.dictionary import open_dictionary
from kemts.lexicon.learning import content_words, unknown_words
from kemts.lexicon.pair_learning import English, Pair, propose_choices, propose_translations
from kemts.lexicon.user import senses


@pytest.fixture
def store(sources):
    with open_dictionary() as opened:
        yield opened


def pair(store, analysis, reference="", translation=""):
    def lookup(headword):
        return [sense.entry for sense in senses(store, headword)]

    words = [[m.split("/") for m in word.split("+")] for word in analysis.split()]
    found = [each for word in words for each in content_words(word, lookup)]
    return Pair(analysis, found, reference, translation)


def proposed(store, *rows):
    pairs = [pair(store, *row) for row in rows]
    unknown = unknown_words((each.source, each.words) for each in pairs)
    propose_translations(unknown, pairs, English(store))
    return [(each.headword, each.part_of_speech, each.english, each.count) for each in unknown]


def test_unknown_words_come_commonest_first_as_headwords(store):
    assert proposed(
        store,
        ["감/NNG+을/JKO 학교/NNG+에/JKB 배치/NNG+하/XSV+었/EP+다/EF"],
        ["도착/NNG+하/XSV+ㄴ/ETM 배/NNG+가/JKS 배치/NNG+되/XSV+고/EC 녹슬/VV+다/EF"],
    ) == [("배치하다", "verb", "", 2), ("감", "noun", "", 1), ("녹슬다", "verb", "", 1)]


def test_pairs_give_translations_in_their_base_form(store):
    assert proposed(
        store,
        ["배/NNG+를/JKO 배치/NNG+하/XSV", "They quietly arranged the ships."],
        ["정보/NNG+를/JKO 배치/NNG+하/XSV", "Teams are arranging information."],
        ["거위/NNG+를/JKO 먹/VV", "We ate geese."],
        ["뉴욕/NNP+에/JKB 도착/NNG+하/XSV", "We arrived in New York."],
        ["감/NNG 팥/NNG", "persimmons and beans"],
    ) == [
        ("배치하다", "verb", "arrange", 2),
        ("거위", "noun", "goose", 1),
        ("뉴욕", "name", "New York", 1),
        ("감", "noun", "", 1),
        ("팥", "noun", "", 1),
    ]


def test_a_tie_is_left_to_the_user(store):
    rows = [["감/NNG 팥/NNG", "persimmon and bean"], ["팥/NNG 감/NNG", "bean or persimmon"]]
    assert proposed(store, *rows) == [("감", "noun", "", 2), ("팥", "noun", "", 2)]


def test_pairs_give_a_rule_only_for_a_neighbour_that_always_means_it(store):
    pairs = [
        pair(store, "무겁/VA 배/NNG 깎/VV", "I peeled heavy pears.", "I peeled a heavy ship."),
        pair(store, "무겁/VA 배/NNG 깎/VV 다/EF", "Peel the heavy pear.", "Peel the heavy ship."),
        pair(store, "무겁/VA 배/NNG", "a heavy boat", "a heavy ship"),
    ]
    (rule,) = propose_choices(pairs, English(store))
    assert str(rule).split("\t")[:5] == ["배", "noun", "pear", "fruit", "near=깎다"]


def test_what_learn_lists_can_be_added(kemts_command, home, tmp_path):
    pairs = "우리는 뽀롱뚱을 샀다.\tWe bought a gizmo.\n뽀롱뚱이 크다.\tThe gizmos are big.\n"
    (tmp_path / "pairs.tsv").write_text(pairs, encoding="utf-8")
    assert kemts_command("lexicon", "learn", tmp_path / "pairs.tsv", "-o", tmp_path / "new")[0] == 0
    assert kemts_command("lexicon", "add", tmp_path / "new")[1].startswith("뽀롱뚱\tnoun\tgizmo\t")
    assert "gizmo" in kemts.translate("뽀롱뚱이 작다.").lower()
