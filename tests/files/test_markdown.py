"""Markdown keeps its form, and markup follows its words."""

import random
import re
import unicodedata

import pytest
from markdown_it import MarkdownIt

import kemts

SOLVED = "우리가 어려운 문제를 풀었다."
DOCUMENT = f"""\
---
title: 학교
tags: [학교]
---

# 학교 {{#school}}

{SOLVED}[^1]
철수가 [책](https://example.com/a_b "제목")을 읽었다.

> 철수는 어제 학교에서
> `make 설치`를 보았다.

- [ ] 사과
  1. {SOLVED}\\
     비가 온다.

```python
print("안녕")  # 주석
```

    들여 쓴 코드

| 사과 | 사과 |
|---|:-:|
| `a\\|b` | 철수가 **책**을 읽었다. |

![고양이](cat.png)

<div align="center">
  <b>사과</b> <img src="a.png" alt="고양이">
</div>

$$
x_{{값}}
$$

:::tip 학교
{SOLVED}
:::

[책]: http://example.org
[^1]: {SOLVED}
"""


def test_only_the_prose_changes(translated):
    out, solved = translated("a.md", DOCUMENT), kemts.translate(SOLVED)
    assert re.findall("[가-힣]+", out) == "학교 제목 설치 안녕 주석 들여 쓴 코드 값 책".split()  # noqa: SIM905
    for kept in (
        '---\ntitle: "School"\ntags: [학교]\n---\n\n# School {#school}\n',
        f"\n{solved}[^1]\n",
        '[book](https://example.com/a_b "제목")',
        f"- [ ] Apple\n  1. {solved}\\\n     ",
        "| Apple | Apple |\n|---|:-:|\n| `a\\|b` | ",
        "![Cat](cat.png)",
        '<div align="center">\n  <b>Apple</b> <img src="a.png" alt="Cat">\n</div>',
        f":::tip School\n{solved}\n:::\n",
        f"[^1]: {solved}\n",
    ):
        assert kept in out
    starts = [[line[:1] in "#>-|`<$:[" for line in t.split("\n")] for t in (DOCUMENT, out)]
    assert starts[0] == starts[1]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("**암호(PIN)**를 입력하세요.", "**password (PIN)**"),
        ("_암호_를 입력하세요.", "_password_"),
        ("**암호를** 입력하세요.", "**password**"),
        ("우리가 *어려운* **문제**를 풀었다.", "*difficult* **problem**."),
        ("우리가 **어려운 *문제***를 풀었다.", "**difficult *problem***."),
        ("우리가 문제를 ~~풀었다~~.", "We ~~solved~~ "),
        ("**우리가 문제를 풀었다.** 비가 온다.", "problem.** "),
        ("그는 **밥을 먹고 학교에** 갔다.", "went to **school**"),
        ("철수가 [책]을 읽었다.\n\n[책]: /url", "[book][책]"),
        ("철수가 <u>책</u>을 읽었다.", "<u>book</u>"),
        ("<kbd>Ctrl</kbd>을 누르세요.", " <kbd>Ctrl</kbd>"),
        ("철수가 <https://a.org/가>를 보았다.", " <https://a.org/가>."),
        ("철수가 https://a.org/x_y_z를 보았다. \\_", "https://a.org/x_y_z. \\_"),
        ("철수가 $x_1^2$을 보았다.", " $x_1^2$."),
        ("English  stays\nas it is.\n비가 온다.", "English stays\nas it is.\n"),
    ],
)
def test_markup_stays_on_its_words(translated, source, expected):
    assert expected in translated("a.md", source)


def test_any_emphasis_reads_as_emphasis_and_changes_no_word(translated):
    chance = random.Random(2)
    words = "철수는 어제 작은 학교에서 친구와 아주 어려운 수학 문제를 풀고 집에 갔다".split()  # noqa: SIM905
    plain, paragraphs = kemts.translate(" ".join(words) + "."), []
    for _ in range(60):
        a, b, c, d = sorted(chance.sample(range(len(words)), 4))
        marked = [*words]
        marked[a], marked[c] = f"**{marked[a]}", f"[{marked[c]}"
        marked[chance.choice([a, b])] += "**"
        marked[chance.choice([c, d])] += "](u)"
        paragraphs.append(" ".join(marked) + ".")
    for line in translated("a.md", "\n\n".join(paragraphs)).split("\n\n"):
        page = MarkdownIt().renderInline(line)
        assert page.count("<a ") == 1 and "<strong>" in page, line
        assert re.sub("<[^>]*>", "", page) == plain


def test_text_with_no_korean_comes_through_exactly(translated):
    text = re.sub("[가-힣]", "x", DOCUMENT) + "a  *b*\t&amp; \\* [c]( d )   \n   e"
    assert translated("a.md", text) == text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp949", "NFD"])
def test_it_is_the_same_however_it_was_saved(translated, encoding):
    text = "# 똠\n\n**암호(PIN)**를\n입력하세요.\n"
    windows = text.replace("\n", "\r\n")
    data = unicodedata.normalize("NFD", text) if encoding == "NFD" else windows.encode(encoding)
    assert translated("a.md", data) == translated("b.md", text)


@pytest.mark.parametrize("text", ["> " * 300 + "비", "<b>" * 300 + "비"])
def test_deep_nesting_is_refused(refusal, text):
    assert "nested over 200" in refusal("a.md", text)


def test_english_to_thai_keeps_its_markup_and_its_terms(translated, saved):
    glossary = saved("terms.csv", "en,th\nUser Account,บัญชีลูกค้า\n")
    text = "I read a _book_ at [school](u).\n\nShe opened `a.txt` and the user account.\n"
    out = translated("a.md", text, "--from", "en", "--to", "th", "--glossary", glossary)
    assert all(kept in out for kept in ("*หนังสือ*", "[โรงเรียน](u)", "`a.txt`", "บัญชีลูกค้า"))
    assert out.count("โรงเรียน") == 1 and "{" not in out


@pytest.mark.parametrize("placeholder", ["{0}", "{name}", "%s", "%1$d"])
def test_english_to_thai_keeps_a_placeholder_whole(translated, placeholder):
    out = translated("a.md", f"She opened {placeholder} at school.\n", "--from", "en", "--to", "th")
    assert placeholder in out and "เปิด" in out


@pytest.mark.parametrize("name", ["a.md", "a.txt", "a.html"])
@pytest.mark.parametrize(
    ("address", "after"),
    [
        ("https://ko.wikipedia.org/wiki/세종", " 문서를"),
        ("https://ko.wikipedia.org/wiki/고양이", " 문서를"),
        ("https://ko.wikipedia.org/wiki/제1차_세계_대전", "을"),
        ("https://ko.wikipedia.org/wiki/배_(과일)", "를"),
        ("https://example.com/문서/마을", " 문서를"),
        ("https://example.com/한글.html", "을"),
        ("https://example.com/a?q=검색어", "를"),
        ("https://example.com/", "를"),
    ],
)
def test_an_address_may_have_hangul_in_it(translated, name, address, after):
    words = translated(name, f"그는 {address}{after} 읽었다.").strip().removesuffix(".").split()
    assert address in words and "read" in words
