"""A glossary's terms are always used, in any form, and only where they stand."""

import io
import re
import unicodedata

import openpyxl
import pytest

import kemts
from kemts.formats.glossaries import read_glossary

TERMS = """\
ko,en,note
계정,user profile
아이,youngster
색인,index card
배,vessel
가상 머신,virtual box
머신,engine
배포,deployment
배포하다,roll out
실행,execution
로그인,sign-in
프로비저닝,provisioning
돕다,aid
만들다,build
알다,grasp
무겁다,hefty
빨리,ASAP
C++ 컴파일러,C++ toolchain
한빛,한빛
나무위키,,DNT
"""


@pytest.fixture(scope="module")
def translator(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "terms.csv"
    path.write_text(TERMS, encoding="utf-8")
    return kemts.Translator(glossary=path)


@pytest.mark.parametrize(
    ("korean", "english"),
    [
        ("계정에서부터는 문제가 없다.", "user profile"),
        ("그것은 계정이에요.", "user profile"),
        ("계정들이 삭제되었다.", "user profiles"),
        ("아이 세 명이 색인 두 개를 샀다.", "three youngsters bought two index cards"),
        ("가상 머신을 샀다.", "virtual box"),
        ("가상머신을 샀다.", "virtual box"),
        ("배가 왔다.", "vessel"),
        ("우리는 앱을 배포했다.", "rolled out"),
        ("앱이 배포되었다.", "was rolled out"),
        ("배포를 멈췄다.", "deployment"),
        ("철수가 프로그램을 실행했다.", "executed"),
        ("철수가 로그인했다.", "signed in"),
        ("철수가 서버를 프로비저닝했다.", "provisioned"),
        ("철수가 친구를 도왔다.", "aided"),
        ("철수가 친구를 도와주었다.", "aided"),
        ("철수가 집을 만든다.", "builds"),
        ("집이 만들어졌다.", "built"),
        ("알았어.", "grasp"),
        ("무거운 가방을 샀다.", "hefty"),
        ("빨리 오세요.", "asap"),
        ("C++ 컴파일러를 샀다.", "c++ toolchain"),
        ("한빛의 책이다.", "한빛's"),
        ("나무위키를 읽었다.", "read 나무위키"),
    ],
)
def test_a_term_is_used_in_any_form(translator, korean, english):
    assert english in translator.translate(korean).lower()


@pytest.mark.parametrize("korean", ["배우가 배추를 배달했다.", "선배가 아이스크림을 먹었다."])
def test_a_term_is_not_found_inside_a_word(translator, korean):
    assert translator.translate(korean) == kemts.translate(korean)


def with_terms(saved, rows, **options):
    return kemts.Translator(glossary=saved("terms.csv", f"ko,en\n{rows}\n"), **options)


@pytest.mark.parametrize(
    ("row", "korean", "english"),
    [
        ("모르다,overlook", "비가 올지도 모른다.", "overlook"),  # an auxiliary
        ("알다,grasp", "그가 학생인 줄 알았다.", "grasped"),
        ("가지다,possess", "그는 공을 가지고 놀았다.", "possess"),  # a postposition
        ("가지다,possess", "큰 집을 가진 사람이 왔다.", "possess"),  # a rule for its class
        ("반복하다,iterate", "그는 반복해서 들었다.", "iterat"),  # a set phrase
        ("시작하다,commence", "그는 걷기 시작했다.", "commenced"),
        ("일으키다,trigger", "그 말은 논란을 불러 일으켰다.", "triggered"),  # a compound verb
        ("알다,grasp", "알겠어?", "grasp"),  # an interjection
        ("페이지,sheet", "그는 10페이지를 읽었다.", "sheet"),  # a counter
        ("원,KRW", "그는 3만원을 냈다.", "30,000 krw"),
        ("달러,USD", "그는 500 달러를 냈다.", "500 usd"),
        ("끄다,disable", "그것을 끄세요.", "disable"),  # also a form of 끌다
        ("골,strike", "그는 42골을 기록했다.", "42 strikes"),
        ("버전,edition", "버전2가 나왔다.", "edition"),
        ("예정,roadmap", "회의는 예정대로 열렸다.", "roadmap"),
        ("포트,socket", "USB포트가 고장났다.", "usb socket"),
    ],
)
@pytest.mark.parametrize("verify", [False, True])
def test_no_rule_swallows_a_term(saved, row, korean, english, verify):
    result = with_terms(saved, row, verify=verify).explain(korean)
    assert english in result["translation"].lower()
    assert result["warnings"] == []


@pytest.mark.parametrize(
    ("rows", "korean"),
    [
        ("일,job", "그는 3일에 왔다."),
        ("원,ring", "그는 500원을 냈다."),
        ("갈다,grind", "학교에 가는 아이가 있다."),
        ("사다,purchase", "서울에 사는 친구가 왔다."),
        ("듣다,heed", "그 집이 마음에 들었다."),
        ("개,canine", "그는 사과 세 개를 샀다."),
        ("보다,inspect", "그는 빵을 먹어 보았다."),
    ],
)
def test_a_homograph_is_not_the_term(saved, rows, korean):
    result = with_terms(saved, rows).explain(korean)
    assert (result["translation"], result["warnings"]) == (kemts.translate(korean), [])


@pytest.mark.parametrize(
    ("rows", "korean", "english"),
    [
        ("배포,deployment\n배포하다,roll out", "우리는 배포를 했다.", "rolled out"),
        ("사진,photo\n사진을 찍다,snap", "그는 사진을 많이 찍었다.", "snapped"),
        ("가다,travel", "그는 학교에 안 갔다.", "travel"),
        ("느리다,sluggish", "그는 느리게 걸었다.", "sluggishly"),
        ("아이,child", "아이들이 왔다.", "children"),
    ],
)
def test_a_term_that_is_used_gives_no_warning(saved, rows, korean, english):
    result = with_terms(saved, rows).explain(korean)
    assert english in result["translation"].lower() and result["warnings"] == []


@pytest.mark.parametrize("name", ["a.txt", "a.srt"])
def test_a_term_that_is_not_used_is_named_with_its_line(kemts_command, saved, name, caplog):
    text = "1\n00:00:01,000 --> 00:00:02,000\n" if name == "a.srt" else "비가 왔다.\n\n"
    path = saved(name, f"{text}그는 역사에 대해 말했다.\n")
    glossary = saved("terms.csv", "대하다,treat\n")
    status, out, _ = kemts_command("translate", path, "--glossary", glossary)
    assert status == 0 and "about" in out
    assert re.search(rf"{name}:\d: the glossary's term “대하다” was not used", caplog.text)


def test_it_lasts_for_one_run_and_reaches_documents(translated, saved):
    glossary = saved("terms.csv", TERMS)
    assert "**user profile**" in translated("a.md", "**계정**을 샀다.", "--glossary", glossary)
    assert "user profile" not in translated("a.md", "**계정**을 샀다.")


def terms_of(path):
    return [(term.source, term.target, term.keep) for term in read_glossary(str(path))]


EXPECTED = [("똠", "tom", False), ("가상 머신", "virtual box", False), ("한빛", "한빛", True)]
CLEAN = "똠,tom\n가상 머신,virtual box\n한빛,한빛\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("\n", "\r\n").encode("cp949"),
        CLEAN.replace("\n", "\r"),
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.replace(" ", "\u00a0").replace("tom", "ｔｏｍ"),
        "용어집;\n;\n한국어;English\n" + CLEAN.replace(",", ";").replace("\n", "\n\n"),
        "en,ko,Do not translate\ntom,똠,\nvirtual box,가상 머신,\n,한빛,yes\nunfinished,,\n",
        "tom,똠\nvirtual box,가상 머신\n한빛,한빛\n",
    ],
    ids=range(10),
)
def test_a_table_reads_the_same_however_it_was_saved(saved, content):
    assert terms_of(saved("terms.csv", content)) == EXPECTED


def test_a_workbook(saved):
    book = openpyxl.Workbook()
    for row in (["용어집"], [], ["English", "Korean"], *([b, a] for a, b, _ in EXPECTED)):
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    assert terms_of(saved("terms.xlsx", buffer.getvalue())) == EXPECTED


def test_tbx_gives_the_preferred_term(saved):
    def entry(korean, *english, note=""):
        terms = "".join(
            f'<tig><term>{text}</term><termNote type="administrativeStatus">{status}</termNote>'
            "</tig>"
            for text, status in english
        )
        return (
            f'<termEntry>{note}<langSet xml:lang="en-US">{terms}</langSet>'
            f'<langSet xml:lang="ko"><tig><term>{korean}</term></tig></langSet></termEntry>'
        )

    entries = (
        entry("똠", ("tum", "deprecatedTerm-admn-sts"), ("tom", ""))
        + entry("가상 머신", ("VM", "admittedTerm"), ("virtual box", "preferredTerm-admn-sts"))
        + entry("한빛", note='<descrip type="translatable">no</descrip>')
    )
    text = (
        f'<!DOCTYPE martif SYSTEM "none.dtd"><martif><text><body>{entries}</body></text></martif>'
    )
    assert terms_of(saved("a.tbx", text)) == [
        *EXPECTED[:2],
        ("가상 머신", "VM", False),
        EXPECTED[2],
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "holds no terms"),
        ("de,en\nHaus,house\n", "not ko and en"),
        ("사과\n배\n", "columns"),
        ("ko,pos\n사과,noun\n", "only one language"),
    ],
)
def test_a_bad_glossary_is_refused(refusal, saved, content, cause):
    assert cause in refusal("a.txt", "사과", "--glossary", saved("terms.csv", content))


def test_a_cell_may_hold_alternatives_and_an_aside(translated, saved):
    glossary = saved("terms.csv", "ko,en\n계정; 어카운트,profile; login\n의자(가구),stool\n")
    text = "계정을 만들었다.\n어카운트를 만들었다.\n의자를 만들었다.\n"
    lines = translated("a.txt", text, "--lines", "--glossary", glossary).splitlines()
    assert [line.split()[-1] for line in lines] == ["profile.", "profile.", "stool."]


def test_a_glossary_of_any_format_goes_into_the_dictionary(home, kemts_command, saved):
    book = openpyxl.Workbook()
    for row in (["용어집"], ["No", "English", "한국어"], [1, "widget", "뷁쉛"]):
        book.active.append(row)
    book.create_sheet().append(["Read me first"])
    book.save(buffer := io.BytesIO())
    sections = (
        f'<langSet xml:lang="{language}"><tig><term>{term}</term></tig></langSet>'
        for language, term in (("en", "gadget (small)"), ("ko", "쉛뷁"))
    )
    tbx = f"<martif><termEntry>{''.join(sections)}</termEntry></martif>"
    for path in (saved("a.xlsx", buffer.getvalue()), saved("a.tbx", tbx)):
        assert kemts_command("lexicon", "add", path)[0] == 0
    shown = kemts_command("lexicon", "show")[1].splitlines()
    assert {tuple(row.split("\t")[:3:2]) for row in shown} == {
        ("뷁쉛", "widget"),
        ("쉛뷁", "gadget"),
    }


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<p title=x>철수가 <b>뷁쉛</b>을 샀다.<!-- 쉛뷁이 있다. -->"),
        ("a.po", '# 쉛뷁이 있다.\nmsgid "He bought it."\nmsgstr "철수가 뷁쉛을 샀다."\n'),
    ],
)
def test_words_are_learnt_from_a_file_without_its_markup(kemts_command, saved, name, content):
    status, out, _ = kemts_command("lexicon", "learn", saved(name, content))
    assert status == 0 and "철수가 뷁쉛을 샀다." in out and "쉛뷁" not in out


def test_the_python_api_logs_a_lost_term(saved, caplog):
    with_terms(saved, "대하다,treat").translate("비가 왔다.\n\n그는 역사에 대해 말했다.")
    assert "line 3: the glossary's term “대하다” was not used" in caplog.text
