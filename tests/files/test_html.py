"""HTML and subtitles keep their form."""

import re

import pysubs2
import pytest

import kemts

SOLVED = "우리가 어려운 문제를 풀었다."
PAGE = """\
<!DOCTYPE html>
<html lang="ko"><head><meta charset="euc-kr"><title>학교</title>
<style>/* 빨강 */</style><script>var a = "<b>안녕</b>";</script></head>
<body>
<nav>
  <a href="/">사과</a>
  <a href='/b?a=1&amp;b=2' title='고양이'>학교</a>
</nav>
<P CLASS=x>우리가 <b>어려운 <i>문제</i></b>를
   풀었다.<br>철수가 <code>ls 값</code>를 보았다.<sup><a href="#n">1</a></sup>
<p translate=no>그대로
<p>철수가 <span class="notranslate">한빛</span>을 보았다. {{ a > b }} &copy; &lt;R&amp;D&gt;</p>
<ul><li>사과<li><i class="icon"></i> 고양이</ul>
<pre>코드</pre><!-- 주석 -->
<input value="값" placeholder=학교>
</body></html>
"""


def test_only_what_is_shown_is_translated(translated):
    out = translated("a.html", PAGE.encode("cp949"))
    assert " ".join(re.findall("[가-힣]+", out)) == "빨강 안녕 값 그대로 한빛 코드 주석 값"
    for kept in (
        '<html lang="en"><head><meta charset="utf-8"><title>School</title>',
        "<nav>\n  <a href=\"/\">Apple</a>\n  <a href='/b?a=1&amp;b=2' title='Cat'>School</a>\n</",
        "<b>difficult <i>problem</i></b>.<br>",
        '<code>ls 값</code>.<sup><a href="#n">1</a></sup>\n',
        "{{ a > b }} &copy; &lt;R&amp;D&gt;</p>",
        '<ul><li>Apple<li><i class="icon"></i> Cat</ul>',
        '<input value="값" placeholder="School">',
    ):
        assert kept in out
    assert re.findall(r"</?\w+", out) == re.findall(r"</?\w+", PAGE)


def test_a_page_with_no_korean_comes_through_exactly(translated):
    text = re.sub("[가-힣]", "x", PAGE).replace('"ko"', '"en"').replace("euc-kr", "UTF-8")
    assert translated("a.html", text + "</> <a b &#x <!-- c") == text + "</> <a b &#x <!-- c"


def test_unclosed_items_are_not_deep_but_nested_ones_are(translated, refusal):
    assert translated("a.html", "<ul>" + "<li><p><font>x" * 500).count("<li>") == 500
    assert "a.html:1: nested over 200" in refusal("a.html", "<div>" * 5000)


def test_subrip_keeps_its_numbers_timings_and_lines(translated):
    text = (
        "1\n00:00:01,000 --> 00:00:02,500 X1:1\n{\\an8}우리가 <i>어려운</i>\n문제를 풀었다.\n\n"
        "2\n00:00:03,000 --> 00:00:04,000\n- 사과\n- 고양이\n"
        "7\n00:00:05,000 --> 00:00:06,000\n\n8\n00:00:07,000 --> 00:00:08,000\n2024\n"
    )
    out = translated("a.srt", text.replace("\n", "\r\n").encode("cp949"))
    head, _, tail = out.partition("problem.")
    assert head.startswith("1\n00:00:01,000 --> 00:00:02,500 X1:1\n{\\an8}We ")
    assert "<i>difficult</i>" in head and head.count("\n") == 3
    assert tail == text.partition("풀었다.")[2].replace("사과", "Apple").replace("고양이", "Cat")
    assert [cue.start for cue in pysubs2.SSAFile.from_string(out)] == [1000, 3000, 5000, 7000]


def test_webvtt_keeps_its_notes_styles_and_settings(translated):
    form = (
        "WEBVTT\nLanguage: {}\n\nNOTE 메모\n\nSTYLE\n::cue {{ color: red }}\n\n"
        "첫째\n00:01.000 --> 00:02.000 align:start\n<v 철수>{}\n\nNOTE 끝\n\n"
        "00:03.000 --> 00:04.000\n<c.loud>{}</c> <00:03.500>&amp;\n"
    )
    out = translated("a.vtt", form.format("ko", SOLVED, "사과"))
    assert out == form.format("en", kemts.translate(SOLVED), "Apple")


def test_sami_keeps_its_syncs(translated):
    form = (
        '<SAMI><HEAD><STYLE TYPE="text/css"><!--\n.KRCC {{ Name:{}; lang:{}; }}\n--></STYLE>'
        "</HEAD><BODY>\n<SYNC Start=1000><P Class=KRCC>{}<br><font color=red>{}</font>\n"
        "<SYNC Start=2000><P Class=KRCC>&nbsp;\n</BODY></SAMI>\n"
    )
    out = translated("a.smi", form.format("한국어", "ko-KR", SOLVED, "사과").encode("cp949"))
    assert out == form.format("English", "en", kemts.translate(SOLVED), "Apple")


@pytest.mark.parametrize(("name", "cause"), [("a.srt", "no subtitles"), ("a.smi", "not SAMI")])
def test_prose_is_not_subtitles(refusal, name, cause):
    assert cause in refusal(name, SOLVED)
