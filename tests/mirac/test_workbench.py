"""kemts workbench, in headless Chromium."""

import csv
import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import kemts
from kemts.formats.glossaries import read_glossary
from kemts.formats.pairs import Pair, Pairs
from kemts.mirac import workbench
from kemts.mirac.terms import find_terms

BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
MARKUP = "</script><img src=x onerror=\"document.title='ran'\"><!-- $data &amp;"
PAIRS = f"""\
의사가 왔다.	The doctor came.
😀 의사는 바쁘다.	😀 The doctors are busy.
의사를 불렀다.	We called a physician.
위원회가 예산을 승인했다.	The committee approved the budget.
위원회가 계획을 승인하지 않았다.	The committee approved the plan.
{MARKUP} 학교	{MARKUP} school
"""


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


@pytest.fixture
def opened(browser):
    """Opens a file. At the end, it has raised no error and asked for nothing else."""
    context = browser.new_context(offline=True)
    page, problems = context.new_page(), []
    page.on("pageerror", lambda error: problems.append(error))
    page.on("console", lambda message: problems.append(message.text))
    page.on("request", lambda r: r.is_navigation_request() or problems.append(r.url))

    def open_file(path):
        page.goto(path.as_uri())
        return page

    yield open_file
    context.close()
    assert problems == []


@pytest.fixture(scope="module")
def written(kemts_process, tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbench")
    (folder / "<b>.tsv").write_text(PAIRS, encoding="utf-8")
    done = kemts_process("workbench", folder / "<b>.tsv", "-o", folder / "page.html")
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
    return folder / "page.html"


@pytest.fixture
def page(opened, written):
    return opened(written)


def pick(page, term):
    page.get_by_role("button", name="Terms", exact=True).click()
    page.locator("#term-list .choice", has_text=term).click()


def downloaded(page, kind, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Download {kind}").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_sentences_come_worst_first_with_their_findings(page):
    worst = page.locator(".sentence").first
    expect(worst).to_contain_text("승인하지 않았다")
    expect(worst.locator("p.error")).to_contain_text("negation")
    expect(worst).to_contain_text("relations")
    expect(worst.locator("mark").last).to_contain_text("approved")
    page.select_option("#order", "document")
    expect(page.locator(".sentence").first).to_contain_text("의사가 왔다.")
    page.fill("#sentence-filter", "COMMITTEE")
    expect(page.locator(".sentence")).to_have_count(2)
    page.select_option("#kind", "errors")
    expect(page.locator(".sentence")).to_have_count(1)


def test_a_term_leads_to_its_translations_and_those_to_examples(page):
    pick(page, "의사")
    translations = page.locator("#translations .choice")
    expect(translations).to_have_text(["doctor67% · 2 pairs", "physician33% · 1 pair"])
    expect(page.locator("#examples mark")).to_have_text(["의사", "doctor", "의사", "doctors"])
    translations.last.click()
    expect(page.locator("#examples mark")).to_have_text(["의사", "physician"])
    page.select_option("#term-kind", "varied")
    expect(page.locator("#term-list .choice")).to_have_count(1)


@pytest.mark.parametrize("kind", ["CSV", "TBX"])
def test_accepted_terms_outlast_a_reload_and_download_as_a_glossary(page, tmp_path, kind):
    pick(page, "의사")
    page.locator(".translation .accept").first.click()
    page.locator(".translation .accept").last.click()
    pick(page, "위원회")
    page.get_by_label("Another wording").fill('=R&D "<board>"')
    page.keyboard.press("Enter")
    pick(page, "승인")
    page.locator(".translation .accept").first.dblclick()
    page.reload()
    pick(page, "의사")
    path = downloaded(page, kind, tmp_path)
    terms = [(term.source, term.target) for term in read_glossary(str(path))]
    assert terms == [("의사", "physician"), ("위원회", '=R&D "<board>"')]
    if kind == "CSV":
        assert [*csv.reader(path.read_text("utf-8-sig").splitlines())][2][1].startswith("'=")


def test_text_stays_text(page, written):
    expect(page.locator(".sentence p[lang=en]", has_text="school")).to_have_text(f"{MARKUP} school")
    expect(page.locator("h1")).to_have_text("<b>.tsv")
    expect(page.locator("img, h1 b")).to_have_count(0)
    assert str(written.parent) not in written.read_text(encoding="utf-8")


def test_five_thousand_pairs_make_rows_only_as_they_are_scrolled_to(opened, tmp_path):
    pair = Pair("의사가 왔다.", "The doctor came.", "long.tsv:1")
    pairs, reports = (
        Pairs("ko", "en", [pair] * 5000),
        [kemts.check(pair.source, pair.target)] * 5000,
    )
    text = workbench.page("long.tsv", pairs, find_terms(pairs), reports)
    (tmp_path / "long.html").write_text(text, encoding="utf-8")
    page = opened(tmp_path / "long.html")
    expect(page.locator("#sentence-count")).to_have_text("5,000 pairs")
    expect(page.locator(".sentence")).to_have_count(60)
    page.locator(".sentence").last.evaluate("row => row.scrollIntoView()")
    expect(page.locator(".sentence")).to_have_count(120)


def test_two_documents_with_an_unmatched_sentence(opened, kemts_command, tmp_path):
    documents = [
        Path(__file__).parents[2] / "examples" / f"contract.{code}.txt" for code in ("ko", "en")
    ]
    assert kemts_command("workbench", *documents, "-o", tmp_path / "page.html")[0] == 0
    row = opened(tmp_path / "page.html").locator(".sentence", has_text="참고용")
    expect(row).to_contain_text("(no translation)")
