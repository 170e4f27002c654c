"""DOCX, HWPX and the columns of tables."""

import csv
import io
import re
import zipfile

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

import kemts
from kemts.formats import reading

SOLVED = "우리가 어려운 문제를 풀었다."
W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def as_bytes(document):
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(step):
    return f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>'


def test_a_word_document_keeps_its_styles(translated, tmp_path):
    document = docx.Document()
    document.add_heading("학교", 1)
    paragraph = document.add_paragraph("우리가 어", "List Bullet")
    paragraph.add_run("려운 ")
    paragraph.add_run("문").bold = True
    paragraph.add_run("제").bold = True
    paragraph.add_run("를 풀었다.")
    document.add_table(1, 2).cell(0, 1).paragraphs[0].add_run("사과").italic = True
    document.sections[0].header.paragraphs[0].text = "고양이\t학교"
    translated("a.docx", as_bytes(document), "-o", tmp_path / "b.docx")

    result = docx.Document(tmp_path / "b.docx")
    heading, paragraph = result.paragraphs
    assert (heading.text, heading.style.name) == ("School", "Heading 1")
    assert (paragraph.text, paragraph.style.name) == (kemts.translate(SOLVED), "List Bullet")
    assert [each.text for each in paragraph.runs if each.bold] == ["problem"]
    (cell,) = result.tables[0].cell(0, 1).paragraphs[0].runs
    assert (cell.text, cell.italic) == ("Apple", True)
    assert result.sections[0].header.paragraphs[0].text == "Cat\tSchool"
    before, after = (zipfile.ZipFile(tmp_path / name) for name in ("a.docx", "b.docx"))
    changed = [name for name in before.namelist() if before.read(name) != after.read(name)]
    assert sorted(changed) == ["word/document.xml", "word/header1.xml"]


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (
            f'<w:hyperlink w:anchor="x">{run("책")}</w:hyperlink>',
            r'<w:hyperlink w:anchor="x"><w:r><w:t[^>]*>book</w:t></w:r></w:hyperlink>',
        ),
        (
            f'<w:bookmarkStart w:id="1" w:name="x"/>{run("책")}<w:bookmarkEnd w:id="1"/>',
            r'w:name="x"/><w:r><w:t[^>]*>book</w:t></w:r><w:bookmarkEnd',
        ),
        (
            f"{field('begin')}<w:r><w:instrText>REF 값</w:instrText></w:r>{field('separate')}"
            f"{run('책')}{field('end')}",
            r'"begin".*REF 값.*"separate"/></w:r><w:r><w:t[^>]*>book</w:t></w:r><w:r><w:fldChar',
        ),
        (
            f'{run("책")}<w:r><w:footnoteReference w:id="2"/></w:r>',
            r'book</w:t></w:r><w:r><w:footnoteReference w:id="2"/>',
        ),
        (
            f"<w:del><w:r><w:delText>값</w:delText></w:r></w:del><w:ins>{run('책')}</w:ins>",
            r"<w:delText>값.*<w:ins><w:r><w:t[^>]*>book<",
        ),
        (
            f"<w:r><w:pict><w:txbxContent><w:p>{run('사과')}</w:p></w:txbxContent></w:pict></w:r>",
            r"read </w:t></w:r><w:r><w:pict>.*>Apple<",
        ),
        (
            '<w:r><w:rPr><w:rStyle w:val="VerbatimChar"/></w:rPr><w:t>값.txt</w:t></w:r>',
            r'read </w:t></w:r><w:r><w:rPr><w:rStyle w:val="VerbatimChar"/></w:rPr><w:t>값.txt<',
        ),
    ],
    ids=["link", "bookmark", "field", "note", "revision", "text box", "code"],
)
def test_what_stands_in_a_sentence_moves_with_it(translated, tmp_path, inside, expected):
    document = docx.Document()
    paragraph = parse_xml(f"<w:p {W}>{run('철수가 ')}{inside}{run('을 읽었다.')}</w:p>")
    document.element.body.insert(0, paragraph)
    translated("a.docx", as_bytes(document), "-o", tmp_path / "b.docx")
    assert re.search(
        expected, zipfile.ZipFile(tmp_path / "b.docx").read("word/document.xml").decode()
    )


def test_hwpx_is_read_as_text(translated):
    def section(*paragraphs):
        body = "".join(f"<hp:p><hp:run>{paragraph}</hp:run></hp:p>" for paragraph in paragraphs)
        return f'<hs:sec xmlns:hs="urn:section" xmlns:hp="urn:paragraph">{body}</hs:sec>'

    cell = "<hp:tbl><hp:p><hp:run><hp:t>사과<hp:tab/>고양이</hp:t></hp:run></hp:p></hp:tbl>"
    members = {
        "Contents/section10.xml": section("<hp:t>학교</hp:t>"),
        "Contents/section2.xml": section(f"<hp:t>우리</hp:t><hp:t>{SOLVED[2:]}</hp:t>", "", cell),
    }
    expected = f"{kemts.translate(SOLVED)}\n\nApple\tCat\n\nSchool\n"
    assert translated("a.hwpx", zipped(members)) == expected


@pytest.mark.parametrize("name", ["a.docx", "a.xlsx", "a.hwpx"])
def test_a_bad_archive_is_refused(refusal, monkeypatch, name):
    assert "not a readable" in refusal(name, SOLVED)
    assert "password" in refusal(name, b"\xd0\xcf\x11\xe0" + bytes(100))
    assert name in refusal(name, zipped({"a": ""}))
    monkeypatch.setattr(reading, "LARGEST_UNPACKED", 1000)
    assert "unpacks to over 1,000 bytes" in refusal(name, zipped({"a": bytes(2000)}))


def test_a_column_is_replaced_and_the_rest_is_untouched(translated):
    form = '목록;;\n\n번호;설명;비고\n007;{};"가; 나"\n\n8;"{}\n{}";다\n9;OK;\n'
    out = translated("a.csv", form.format("사과", "학교", "고양이"), "--column", "설명")
    assert out == form.format("Apple", "School", "Cat")


def test_a_column_goes_into_another(translated):
    text = 'id,ko,en\n1,사과,Apology\n2,"사과, 고양이"\n'
    rows = list(csv.reader(io.StringIO(translated("a.csv", text, "--into", "en"))))
    assert [row[2] for row in rows] == ["en", "Apology", kemts.translate("사과, 고양이")]
    assert translated("a.tsv", "id\tko\n1\t사과\n2\t\n", "--column", "ko", "--into", "new") == (
        "id\tko\tnew\n1\t사과\tApple\n2\t\t\n"
    )


def test_an_unclear_column_is_refused(refusal):
    assert "columns 1, 2 are in ko; --column" in refusal("a.csv", "사과,학교\n책,비\n")
    assert "has no column 없음" in refusal("a.csv", "ko,en\n책,\n", "--column", "없음")
    assert "has no columns" in refusal("a.md", "책", "--column", "1")


def test_a_csv_from_excel_is_saved_so_that_excel_reads_it(translated, tmp_path):
    translated("a.csv", "사과,값\n".encode("cp949"), "--column", "A", "-o", tmp_path / "b.csv")
    assert (tmp_path / "b.csv").read_bytes() == "Apple,값\n".encode("utf-8-sig")


@pytest.mark.parametrize(("options", "letter"), [((), "B"), (("--into", "English"), "D")])
def test_a_workbook_keeps_its_formulas_styles_and_charts(translated, tmp_path, options, letter):
    book = openpyxl.Workbook()
    sheet = book.active
    rich = CellRichText("우리가 ", TextBlock(InlineFont(b=True), "문제"), "를 풀었다.")
    for row in (["목록"], [], ["값", "설명", "합"], [1, "사과", "=A4*2"], [2, rich], [3, "=B4"]):
        sheet.append(row)
    sheet["B4"].font = Font(italic=True)
    chart = BarChart()
    chart.add_data(Reference(sheet, 1, 4, 1, 6))
    sheet.add_chart(chart)
    book.create_sheet("메모").append(["사과"])
    translated("a.xlsx", as_bytes(book), "--column", "설명", *options, "-o", tmp_path / "b.xlsx")

    result = openpyxl.load_workbook(tmp_path / "b.xlsx", rich_text=True)
    sheet = result.active
    assert (sheet[f"{letter}4"].value, sheet[f"{letter}4"].font.italic) == ("Apple", True)
    assert [p.text for p in sheet[f"{letter}5"].value if not isinstance(p, str)] == ["problem"]
    assert sheet[f"{letter}3"].value == ("English" if options else "설명")
    assert [sheet[cell].value for cell in ("A1", "A4", "C4", "B6")] == ["목록", 1, "=A4*2", "=B4"]
    assert result["메모"]["A1"].value == "사과"
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(tmp_path / "b.xlsx").namelist()
