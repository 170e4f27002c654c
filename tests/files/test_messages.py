"""PO and XLIFF are filled in, with their placeholders and codes."""

import re

import polib
import pytest
from lxml import etree

import kemts

SOLVED = "우리가 어려운 문제를 풀었다."
CATALOGUE = f"""\
# A comment
msgid ""
msgstr "Content-Type: text/plain; charset=EUC-KR\\n"

#: a.c:1
#, c-format
msgctxt "menu"
msgid " {SOLVED}\\n"
msgstr ""

msgid "사과"
msgstr "Apology"

msgid "파일 %d개를 삭제했습니다."
msgid_plural "파일 %d개를 삭제했습니다."
msgstr[0] ""

#~ msgid "학교"
#~ msgstr ""
"""


def test_a_catalogue_is_filled(translated):
    catalogue = polib.pofile(translated("a.po", CATALOGUE.encode("cp949")))
    new, old, plural, obsolete = catalogue
    assert new.msgstr == f" {kemts.translate(SOLVED)}\n"
    assert (new.msgctxt, new.occurrences) == ("menu", [("a.c", "1")])
    assert new.flags == ["fuzzy", "c-format"]
    assert (old.msgstr, old.flags, obsolete.msgstr) == ("Apology", [], "")
    assert "%d file." in plural.msgstr_plural[0] and "%d files." in plural.msgstr_plural[1]
    assert catalogue.metadata["Language"] == "en" and catalogue.header == "A comment"
    assert "UTF-8" in catalogue.metadata["Content-Type"]


def test_a_korean_catalogue_becomes_an_english_one(translated, refusal):
    text = 'msgid ""\nmsgstr "Language: ko_KR\\n"\n\nmsgid "fruit.name"\nmsgstr "사과"\n'
    assert [(e.msgid, e.msgstr) for e in polib.pofile(translated("a.po", text))] == [
        ("fruit.name", "Apple")
    ]
    assert "in ja, not en" in refusal("a.po", text.replace("ko_KR", "ja"))
    assert "a.po:2: not a PO file" in refusal("a.po", 'msgid "a"\nnonsense\n')


def message(translated, text):
    return polib.pofile(translated("a.po", f'msgid "{text}"\nmsgstr ""\n'))[0].msgstr


@pytest.mark.parametrize(
    "placeholder",
    [
        *("%s", "%1$s", "%(name)s", "%.2f", "%@", "{0}", "{7}", "{name}", "{}", "{n:>3}"),
        *("{{user}}", "${HOME}", "$USER", "%APP%", "%deviceType%", "<file>", "`rm -r`", "{이름}"),
    ],
)
def test_a_placeholder_comes_through_once(translated, placeholder):
    out = message(translated, f"철수가 {placeholder}을(를) 보고 집에 갔다.")
    assert f"saw {placeholder} and" in out and out.count(placeholder) == 1


def test_placeholders_that_are_filled_by_order_keep_it(translated):
    assert re.findall("%.", message(translated, "%s에서 파일 %d개를 찾았다.")) == ["%s", "%d"]
    assert re.findall(r"%\d", message(translated, "%1$s에서 파일 %2$d개를 찾았다.")) == ["%2", "%1"]


def test_tags_line_ends_and_access_keys(translated):
    out = message(translated, r"우리가 <b>문제</b>를 풀었다.\n\n\t사과(&A)")
    assert out.endswith("<b>problem</b>.\n\n\tApple(&A)")


def targets(out):
    found = etree.fromstring(out.encode()).iter("{*}target")
    texts = (etree.tostring(target, encoding="unicode", with_tail=False) for target in found)
    return [re.sub(r"^<target[^>]*>|</target>$", "", text) for text in texts]


def version_1(units, languages='source-language="ko-KR"'):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">'
        f'<file original="a" {languages}><body>{units}</body></file></xliff>'
    )


def test_xliff_1(translated):
    out = translated(
        "a.xlf",
        version_1(
            '<trans-unit id="1"><source>우리가 <g id="1">문제</g>를 <x id="2"/>에서 풀었다.'
            "</source><note>메모</note></trans-unit>"
            '<trans-unit id="2"><source>철수가 <bpt id="1">&lt;b></bpt>책<ept id="1">&lt;/b></ept>'
            '을 읽었다.</source><target state="new"/></trans-unit>'
            '<trans-unit id="3"><source>사과</source><target>Apology</target></trans-unit>'
            '<trans-unit id="4" translate="no"><source>사과</source></trans-unit>'
            '<trans-unit id="5"><source>사과. 학교.</source><seg-source><mrk mtype="seg" mid="1">'
            '사과.</mrk> <mrk mtype="seg" mid="2">학교.</mrk></seg-source></trans-unit>'
        ),
    )
    first, second, kept, segmented = targets(out)
    assert re.search(r'<g id="1">problem</g> \w+ <x id="2"/>\.', first)
    assert '<bpt id="1">&lt;b&gt;</bpt>book<ept id="1">&lt;/b&gt;</ept>' in second
    assert kept == "Apology"
    assert re.findall('mid="(.)">([^<]+)<', segmented) == [
        ("1", kemts.translate("사과.")),
        ("2", kemts.translate("학교.")),
    ]
    assert 'target-language="en"' in out and "</target><note>메모</note>" in out
    assert out.count('state="needs-review-translation"') == 3


def test_xliff_2(translated):
    out = translated(
        "a.xliff",
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="ko">'
        '<file id="f"><unit id="1"><segment state="initial"><source><ph id="1"/>이 <pc id="2">책'
        '</pc>과 <mrk id="m" translate="no">한빛</mrk>을 보았다.</source></segment></unit></file>'
        "</xliff>",
    )
    (target,) = targets(out)
    assert target.startswith('<ph id="1"/> saw ') and '<pc id="2">book</pc>' in target
    assert '<mrk id="m" translate="no">한빛</mrk>' in target
    assert 'trgLang="en"' in out and 'state="translated"' in out


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (version_1("", 'source-language="en" target-language="ko"'), "from en to ko"),
        (version_1("<a>"), "a.xlf:1: not well-formed"),
        ("<tmx/>", "not XLIFF"),
        (version_1("<group>" * 220 + "</group>" * 220), "nested over 200"),
        (version_1("<group>" * 5000 + "</group>" * 5000), "nested over 200"),
        ('<!DOCTYPE x [<!ENTITY e "사과">]>' + version_1("&e;"), "entities"),
        ('<!DOCTYPE x [<!ENTITY e SYSTEM "a.xlf">]>' + version_1("&e;"), "entities"),
    ],
    ids=range(7),
)
def test_bad_xliff_is_refused(refusal, content, cause):
    assert cause in refusal("a.xlf", content)
