"""Pairs come from any bilingual file, in the languages that it names."""

import io
import unicodedata

import openpyxl
import pytest

from kemts import KemtsError
from kemts.formats.pairs import read_pairs
from kemts.mirac.alignment.documents import align_documents
from kemts.mirac.words.morphemes import by_grammar

PAIRS = [("똠이 왔다.", "Tom came."), ('그는 "네, 네"라고 했다.', 'He said, "Yes, yes."')]
TSV = "".join(f"{korean}\t{english}\n" for korean, english in PAIRS)
CSV = '똠이 왔다.,Tom came.\n"그는 ""네, 네""라고 했다.","He said, ""Yes, yes."""\n'


def each(form):
    return "".join(form.format(ko=korean, en=english) for korean, english in PAIRS)


def workbook():
    book = openpyxl.Workbook()
    for row in (["번역 목록"], [], ["No", "English", "한국어"], *([1, e, k] for k, e in PAIRS)):
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


FILES = {
    "plain.tsv": TSV,
    "windows.tsv": TSV.replace("\n", "\r\n\r\n").encode("cp949"),
    "excel.txt": TSV.encode("utf-16"),
    "mac.tsv": unicodedata.normalize("NFD", TSV).replace(" ", "\u00a0"),
    "broken.tsv": '"똠이\n왔다."\t"Tom\tcame."\n' + TSV.partition("\n")[2],
    "turned.tsv": each("{en}\t{ko}\n"),
    "plain.csv": CSV.encode("utf-8-sig"),
    "titled.csv": "번역 목록;;\n;;\nid;en-US;ko-KR\n" + each("1;{en};{ko}\n"),
    "title.tsv": "번역 목록\n" + TSV,
    "title-and-tab.tsv": "번역 목록\t\n" + TSV,
    "titles.csv": "Exported from our tool,\n2024-03-15,\n,\n" + CSV,
    "fenced.csv": f"```csv\nko,en\n{CSV}```\n",
    "pasted.tsv": f"Here is the table:\n\n```\n{TSV}```\nAnything else?".replace("\n", "\r\n"),
    "book.xlsx": workbook(),
    "a.tmx": '<tmx><header srclang="ko-KR"/><body>'
    + each('<tu><tuv lang="EN"><seg>{en}</seg></tuv><tuv xml:lang="ko"><seg>{ko}</seg></tuv></tu>')
    + "</body></tmx>",
    "a.xlf": '<xliff version="1.2"><file source-language="ko" target-language="en">'
    + each("<trans-unit><source><g>{ko}</g></source><target>{en}</target></trans-unit>")
    + "</file></xliff>",
    "a.xliff": '<xliff version="2.0" srcLang="ko" trgLang="en"><file><unit>'
    + each("<segment><source>{ko}</source><target>{en}</target></segment>")
    + "</unit></file></xliff>",
    "a.po": 'msgid ""\nmsgstr "Language: en\\n"\n\n'
    + each("msgid <{ko}>\nmsgstr <{en}>\n\n").translate({34: '\\"', 60: '"', 62: '"'}),
}


def texts(found):
    return [(pair.source, pair.target) for pair in found.pairs]


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_pairs(saved, name):
    path = str(saved(name, FILES[name]))
    found = read_pairs(path)
    assert (found.source_language, found.target_language, texts(found)) == ("ko", "en", PAIRS)
    assert texts(read_pairs(path, source="en")) == [pair[::-1] for pair in PAIRS]


@pytest.mark.parametrize(
    ("suffix", "form"),
    [("md", "# **{}**\n\n"), ("html", "<p><b>{}</b>"), ("srt", "00:00:01,000 --> 0:02\n{}\n\n")],
)
def test_two_documents_give_their_text(saved, suffix, form):
    sides = [
        str(saved(f"{side}.{suffix}", "".join(form.format(pair[side]) for pair in PAIRS)))
        for side in (0, 1)
    ]
    assert texts(align_documents(*sides).pairs()) == PAIRS


@pytest.mark.parametrize(
    ("name", "content", "options", "cause"),
    [
        ("a.tsv", TSV + "혼자\n", {}, "a.tsv:3: one column"),
        ("a.tsv", "가\tone\ttwo\n", {}, "--columns"),
        ("a.csv", "ko,en\n가,one, two\n", {}, "a.csv:2: more cells"),
        ("a.csv", '가,"one\n', {}, "a.csv:1: not CSV"),
        ("a.xlf", FILES["a.xlf"], {"source": "de"}, "--from"),
        ("a.tmx", FILES["a.tmx"], {"target": "th"}, "--to"),
        ("a.md", "가", {}, "holds no pairs"),
        ("a.xml", '<?xml version="1.0"?>\n' + FILES["a.tmx"], {}, "is XML"),
        ("a.xls", "", {}, "save it as XLSX or CSV"),
    ],
    ids=range(9),
)
def test_what_is_unclear_is_named(saved, name, content, options, cause):
    with pytest.raises(KemtsError, match=cause):
        read_pairs(str(saved(name, content)), **options)


def test_a_quotation_that_spans_rows_of_tsv_does_not_join_them(saved):
    pairs = [('"비가 왔다.', '"It rained.'), ('눈도 왔다."', 'It snowed too."')]
    path = saved("a.tsv", "".join(f"{korean}\t{english}\n" for korean, english in pairs))
    assert texts(read_pairs(str(path))) == pairs


def test_a_semicolon_in_prose_is_not_the_delimiter(saved):
    path = saved("a.csv", "비가 왔다.,It rained; we left.\n")
    assert texts(read_pairs(str(path))) == [("비가 왔다.", "It rained; we left.")]


@pytest.mark.parametrize("word", ["true", "false", "null"])
def test_a_word_of_json_is_only_a_word(word):
    assert [m.form for m in by_grammar(f"{word}로 바꾼다.")[0]] == [word, "로"]


def test_documents_in_the_wrong_order_are_refused(saved, kemts_command):
    sides = saved("a.txt", "비가 왔다.\n"), saved("b.txt", "It rained.\n")
    status, _, err = kemts_command("check", *sides, "--from", "en", "--to", "ko")
    assert status == 2 and "a.txt is in ko, not en" in err


@pytest.mark.parametrize(
    "content", [f"비가 왔다.\t\n{TSV}", "저장\t\n열기\tOpen\n닫기\tClose\n", f"\tIt rained.\n{TSV}"]
)
def test_an_untranslated_first_row_is_no_title(saved, content):
    assert len(read_pairs(str(saved("a.tsv", content))).pairs) == 3


def test_a_title_is_not_passed_over_silently(saved, caplog):
    read_pairs(str(saved("a.tsv", FILES["title.tsv"])))
    assert "a.tsv:1: passed over as a title" in caplog.text


def test_a_fence_inside_a_cell_is_text(saved):
    found = read_pairs(str(saved("a.csv", '"코드:\n```\nls\n```\n",Code\n'))).pairs
    assert [pair.source for pair in found] == ["코드: ``` ls ```"]


def test_a_fenced_table_is_translated_inside_its_fence(translated):
    done = translated("a.csv", "```csv\nid,ko\n1,사과\n```\n", "--into", "en")
    assert done.lower() == "```csv\nid,ko,en\n1,사과,apple\n```\n"


@pytest.mark.parametrize(
    ("content", "languages"),
    [
        ("Er fuhr von Berlin nach München.\tHe drove from Berlin to Munich.\n", ("de", "en")),
        ("Dogs bark.\tDer Hund bellt.\n", ("en", "de")),
    ],
)
def test_a_short_german_text_is_recognised(saved, content, languages):
    found = read_pairs(str(saved("a.tsv", content)))
    assert (found.source_language, found.target_language) == languages
