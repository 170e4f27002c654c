"""kemts lexicon show, add, remove and check."""

import shlex
from pathlib import Path

import pytest

import kemts
from kemts.lexicon.check import pair_counts
from kemts.lexicon.sources import Source
from kemts.lexicon.spelling import misspelled


@pytest.fixture
def lexicon(kemts_command, sources):
    def run(arguments, status=0):
        done = kemts_command("lexicon", *shlex.split(arguments))
        assert done[0] == status, done
        return done[2] if status == 2 else done[1].replace("\t", "|").splitlines()

    return run


@pytest.mark.parametrize(
    ("typed", "derived"),
    [
        ("배치하다 verb arrange", "배치하다|verb|arrange $obj|action"),
        ("고대하다 v 'to wait'", "고대하다|verb|wait [for $obj]|stay"),
        ("당도하다 verb arrive", "당도하다|verb|arrive [at $에]|come"),
        ("의존하다 verb depend on", "의존하다|verb|depend [on $에]|action"),
        ("녹슬다 verb rust --intransitive", "녹슬다|verb|rust|action"),
        ("엿듣다 verb overhear", "엿듣다|verb|overhear $obj|action|conj=ㄷ"),
        ("본받다 verb emulate", "본받다|verb|emulate $obj|action|conj=regular"),
        ("힘겹다 adjective 'be tough'", "힘겹다|adj|tough|quality|conj=ㅂ"),
        ("비좁다 adj cramped", "비좁다|adj|cramped|quality|conj=regular"),
        ("'춤을 추다' verb dance", "춤을 추다|verb|dance|action"),
        ("첩보 noun information", "첩보|noun|information|information|mass"),
        ("분교 noun branch school", "분교|noun|branch school|school"),
        ("대안학교 noun academy", "대안학교|noun|academy|school"),
        ("한강 name 'the Han River' --class river", "한강|name|Han River|river|the"),
        ("삼다 verb 'regard $obj [as $로], make'", "삼다|verb|regard $obj [as $로], make|action"),
    ],
)
def test_add_derives_the_rest_and_twice_changes_nothing(lexicon, typed, derived):
    assert lexicon(f"add {typed}") == [derived]
    assert lexicon(f"add {typed}") == []
    assert lexicon("show") == [f"{derived}|# yours"]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("배치 verb arrange", "form with 다"),
        ("배치 thing layout", "unknown part of speech"),
        ("layout noun 배치", "no Hangul"),
        ("배치 noun", "give a headword"),
        ("배치 noun layout --class nonsense", "unknown class"),
        ("배치하다 verb 'arrange [$obj'", "bad template"),
        ("배치하다 verb arrange --features conj=ㅂ", "does not fit"),
        ("missing.csv", "cannot read missing.csv"),
    ],
)
def test_add_refuses(lexicon, typed, cause):
    assert cause in lexicon(f"add {typed}", 2)
    assert lexicon("show") == []


def test_adding_again_corrects_the_features(lexicon):
    lexicon("add 쌀 noun rice")
    lexicon("add 쌀 noun rice --features mass")
    assert lexicon("show 쌀") == ["쌀|noun|rice|anything|mass|# yours"]


def test_a_sense_with_a_condition_does_not_become_the_fallback(lexicon):
    lexicon("add 배 noun belly --features near=아프다")
    assert [line.split("|")[2] for line in lexicon("show 배")][:2] == ["ship, boat", "belly"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("쌀\tnoun\trice, grain\n# note\n\n팥\tnoun\t\t\t\t# 3×\n뛰다\tverb\tjump\n", "utf-16"),
        ('쌀,noun,"rice, grain"\r\n뛰다,verb,jump\r\n', "cp949"),
        ("English;Note;Korean\nrice, grain;x;쌀\n;;\njump;;뛰다\n", "utf-8-sig"),
        ("sep=;\n용어집;\n;\n영문;국문\nrice, grain;쌀\njump;뛰다\n", "utf-8"),
        ("Source\tTarget\nrice, grain\t쌀\njump\t뛰다\n", "utf-8"),
        ("rice, grain\t쌀\n뛰다\tjump\n", "utf-8"),
    ],
)
def test_add_takes_a_list(lexicon, tmp_path, text, encoding):
    (tmp_path / "list").write_bytes(text.encode(encoding))
    wanted = ["쌀|noun|rice, grain|anything", "뛰다|verb|jump $obj|action"]
    assert lexicon(f"add {tmp_path}/list") == wanted
    assert lexicon(f"add {tmp_path}/list") == []


def test_a_list_with_a_bad_row_adds_nothing(lexicon, tmp_path):
    (tmp_path / "list").write_text("쌀,noun,rice\n뛰,verb,jump\n", encoding="utf-8")
    assert "list:2: " in lexicon(f"add {tmp_path}/list", 2)
    assert lexicon("show") == []


def test_what_show_prints_can_be_added_elsewhere(lexicon, tmp_path, monkeypatch):
    lexicon("add 녹슬다 verb rust --intransitive")
    lexicon("add 엿듣다 verb overhear")
    own = lexicon("show")
    (tmp_path / "list").write_text("\n".join(own).replace("|", "\t"), encoding="utf-8")
    monkeypatch.setenv("KEMTS_HOME", str(tmp_path / "elsewhere"))
    lexicon(f"add {tmp_path}/list")
    assert lexicon("show") == own


def test_show_finds_english_too(lexicon):
    assert lexicon("show boat") == ["배|noun|ship, boat|ship|prep=on"]
    assert lexicon("show zebra", 1) == []


def test_remove_takes_the_users_senses_first_and_can_be_undone(lexicon):
    shipped = lexicon("show 배")
    lexicon("add 배 noun belly")
    assert lexicon("remove 배") == ["배|noun|belly|anything|# yours"]
    assert lexicon("remove 배 noun ship") == shipped[:1]
    assert lexicon("show 배") == shipped[1:]
    assert lexicon("remove 배 noun ship", 1) == []
    lexicon("remove 배 --undo")
    assert lexicon("show 배") == shipped


def test_check_names_file_and_line(lexicon, sources):
    assert lexicon("check") == []
    rows = {
        "배\tnoun\tpear\tfood": "duplicate of ko-en/words/01.tsv:2",
        "감\tnoun\tpersimmon\tnonsense": "unknown class",
        "주다\tverb\tgive $what\tgive": "unknown slot",
        "가다\tverb\tgo\tgo\tconj=ㅂ": "does not fit",
        "엿듣다\tverb\toverhear $obj\thear\tconj=regular": "듣다 has conj=ㄷ",
        "급변하다\tverb\tsuddenly change\talter": "starts with its verb",
        "수령하다\tverb\trecieve $obj\treceive": "'recieve' is not English",
    }
    text = "\n".join([*rows, "종로\tname\tjongno\tdistrict"])
    (sources / "ko-en/words/02.tsv").write_text(text, encoding="utf-8")
    problems = lexicon("check", 1)
    for number, (problem, cause) in enumerate(zip(problems, rows.values(), strict=True), 1):
        assert f"02.tsv:{number}: " in problem
        assert cause in problem


def test_spelling():
    assert misspelled("decarbonize unfriendliness one's café half-baked Qxz H2O") == []
    assert misspelled("seperate begining qxzt ondol", {"ondol"}) == ["seperate", "begining", "qxzt"]


@pytest.mark.parametrize(
    ("typed", "sentence", "english"),
    [
        ("뽀롱하다 verb polish", "우리가 책을 뽀롱했다.", "We polished"),
        ("뽀롱듣다 verb overhear", "우리가 소리를 뽀롱들었다.", "We overheard"),
        ("뽀롱겁다 adj bulky", "우리가 뽀롱거운 책을 샀다.", "bulky book"),
        ("뽀롱이 noun goose", "뽀롱이들이 왔다.", "geese"),
    ],
)
def test_an_added_word_is_translated_at_once(kemts_command, home, typed, sentence, english):
    assert english.lower() not in kemts.translate(sentence).lower()
    assert kemts_command("lexicon", "add", *typed.split())[0] == 0
    assert english.lower() in kemts.translate(sentence).lower()


def test_a_phrase_s_first_word_and_an_irregular_form_are_not_counted_as_lemmas():
    text = (
        "Haus\tnoun\thouse\tbuilding\tn; forms=Häuser\nzum Beispiel\tadv\tfor example\tconnective\n"
    )
    source = Source(Path(), "de-en/words/a.tsv", text.encode(), group=None)
    counts = pair_counts([source], {"building", "connective"})
    assert list(counts) == ["de-en: 1 lemmas, 1 phrases, 0 names"]
