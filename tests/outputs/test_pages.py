"""Books, reports and bridges, in a real browser and as PDF."""

import csv
import zipfile

import openpyxl
import plans
import pypdf
import pytest
from screens import LAPTOP, PHONE
from support import EXAMPLES, SOURCE, TOY, VERSIONS, edit, overlay

import solvspec

LATEST = list({each.partition("@")[0]: each for each in VERSIONS}.values())
HOSTILE = ["=1+1", "<script>document.title='ran'</script>", "#let x = panic()"]
FAULTS = """() => {
  const links = [...document.querySelectorAll('a[href^="#"]')].map(a => decodeURIComponent(a.hash.slice(1)));
  const ids = [...document.querySelectorAll('[id]')].map(each => each.id);
  const page = document.body.cloneNode(true);
  page.querySelectorAll('script, style, annotation').forEach(each => each.remove());
  return {
    broken: links.filter(id => id && !document.getElementById(id)),
    twice: ids.length - new Set(ids).size,
    tex: page.textContent.match(/\\\\[a-zA-Z]+|[_^]\\{/g) || [],
    errors: document.querySelectorAll('merror').length,
    overflow: document.documentElement.scrollWidth > innerWidth,
  };
}"""

LINES_OF_A_ROW = """() => new Set([...document.querySelectorAll("tbody tr:first-child")[0].cells].slice(1)
  .map(each => Math.round(each.getBoundingClientRect().top))).size"""


def opened(browser, path):
    page, requests, errors = browser.new_page(), [], []

    def refuse(route):
        requests.append(route.request.url)
        route.abort()

    page.route(lambda url: not url.startswith(("file:", "data:")), refuse)
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.goto(path.as_uri())
    assert page.evaluate(FAULTS) == {"broken": [], "twice": 0, "tex": [], "errors": 0, "overflow": False}
    assert (requests, errors) == ([], [])
    return page


@pytest.mark.parametrize("regimes", [*LATEST, "sii@2026-12-31", "sii@2026-12-31 sii@2027-01-30"])
def test_each_book_stands_alone(cli, browser, tmp_path, regimes):
    assert cli("docs", *regimes.split(), "--out", tmp_path / "book.html").code == 0
    with opened(browser, tmp_path / "book.html") as page:
        assert page.locator("math").count() > 5


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_report_stands_alone(cli, browser, tmp_path, name):
    assert cli("run", f"example:{name}", "--out", tmp_path / "report.html").code == 0
    with opened(browser, tmp_path / "report.html") as page:
        assert page.locator("figure").count()


def test_the_bridge_shows_each_step(cli, browser, tmp_path):
    sides = ("--regime", f"{TOY}@2030-01-01", "--regime", f"{TOY}@2031-01-01")
    assert cli("compare", TOY / "case.yaml", *sides, "--out", tmp_path / "bridge.html").code == 0
    with opened(browser, tmp_path / "bridge.html") as page:
        assert "Rougher seas" in page.locator("figure").first.text_content()


def test_a_step_cites_the_act_that_brought_it(cli, tmp_path):
    out = tmp_path / "paper.md"
    assert cli("compare", "example:life-portfolio", "--regime", "sii@2027-01-30", "--out", out).code == 0
    steps = [each for each in out.read_text(encoding="utf-8").splitlines() if "risk margin<br>" in each]
    assert len(steps) == 2 and all("as amended by 2026/269" in each for each in steps)


def test_the_paper_on_sensitivities_fits_each_screen(toy, screen, tmp_path):
    changes = {
        f"Pirates take {each} ships in a year, where the harbour had reckoned with fewer": {"piracy": each}
        for each in (5, 40, 400)
    }
    solvspec.sensitivities(toy, changes).write(tmp_path / "paper.html")
    for width in (LAPTOP, PHONE):
        screen.open(tmp_path / "paper.html", width)
        assert screen.cut_off() == []


@pytest.fixture(scope="module")
def plan_paper(tmp_path_factory):
    """With as many scenarios as the largest example has, and with management actions."""
    folder = tmp_path_factory.mktemp("plan")
    scenarios = {
        f"Claims cost {each}% more": {2028: {"shock.claims": f"{each}%"}} for each in range(2, 22, 2)
    }
    actions = {"No dividend below 170%": {"if": "solvency_ratio < 170%", "set": {"dividend": 0}}}
    inputs = plans.insurer() | {"balance_sheet.other_assets": 5e6}  # it stays flat, which is a warning
    case = plans.written(folder, inputs, scenarios=scenarios, actions=actions, limits={"Target": "170%"})
    found = solvspec.project(case)
    for name in ("plan.html", "plan.pdf"):
        found.write(folder / name)
    return folder / "plan.html"


def test_the_paper_on_a_plan_fits_each_screen(plan_paper, screen):
    for width in (LAPTOP, PHONE):
        screen.open(plan_paper, width)
        assert screen.cut_off() == []
        assert screen.run(LINES_OF_A_ROW) == 1  # the years stand side by side


def test_a_paper_gives_a_warning_under_its_title_alone(toy, tmp_path):
    check = "checks: [{require: piracy < 0, message: Pirates are about., level: warn}]"
    spec = overlay(
        toy, f"rules: {{sea.watch: {{title: The watch, unit: money, formula: piracy, {check}, {SOURCE}}}}}"
    )
    found = solvspec.sensitivities(toy, {"More": {"piracy": 40}}, regime=spec, targets=["sea.watch"])
    found.write(tmp_path / "paper.md")
    assert "The watch - sea.watch: Pirates" in " ".join(found.warnings)
    assert "The watch: Pirates" in (tmp_path / "paper.md").read_text(encoding="utf-8")


def test_the_paper_on_a_plan_has_three_pages_and_splits_no_statement(plan_paper):
    pages = [each.extract_text() for each in pypdf.PdfReader(plan_paper.with_suffix(".pdf")).pages]
    assert len(pages) <= 3 and "Warnings" in pages[-1] and "The projection has" in pages[0]
    counts = [[each.count(f"At the {end} of the year") for each in pages] for end in ("start", "end")]
    assert counts[0] == counts[1] and sum(counts[0]) == 2


@pytest.mark.parametrize(
    "regime", [next(each for each in LATEST if "qis2" in each), f"{TOY}@2031-01-01"], ids=["law", "toy"]
)
def test_a_book_as_pdf(cli, tmp_path, regime):
    assert cli("docs", regime, "--out", tmp_path / "book.pdf").code == 0
    assert len(pypdf.PdfReader(tmp_path / "book.pdf").pages) > 2


@pytest.mark.parametrize("name", HOSTILE, ids=["formula", "script", "typst"])
def test_a_name_stays_text_in_every_output(cli, browser, toy, tmp_path, name):
    edit(toy, "A small harbour", f'"{name}"')
    edit(toy.with_name("ships.csv"), "Cormorant,South", f"{name},{name}")
    edit(toy.parent / "2030-01-01" / "storm.yaml", "title: Storm risk", f'title: "{name}"')
    out = {each: tmp_path / f"run.{each}" for each in ("html", "pdf", "xlsx", "zip", "csv")}
    for ending, path in out.items():
        assert cli("allocate" if ending == "csv" else "run", toy, "--out", path).code == 0
    book = {each: tmp_path / f"book.{each}" for each in ("html", "pdf", "xlsx")}
    for ending, path in book.items():
        assert (
            cli("template" if ending == "xlsx" else "docs", f"{toy.parent}@2030-01-01", "--out", path).code
            == 0
        )

    for files in (out, book):
        with opened(browser, files["html"]) as page:
            assert page.title() != "ran"
            assert name in page.locator("body").text_content()
        printed = "".join(each.extract_text() for each in pypdf.PdfReader(files["pdf"]).pages)
        assert name.replace(" ", "") in "".join(printed.split())
        cells = [cell for sheet in openpyxl.load_workbook(files["xlsx"]) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if cell.value == name} <= {"s"}
    with zipfile.ZipFile(out["zip"]) as pack:
        made = [
            pack.read(each).decode() for each in pack.namelist() if each.startswith(("values/", "resolved"))
        ]
    for text in (*made, out["csv"].read_text(encoding="utf-8")):
        assert not [cell for row in csv.reader(text.splitlines()) for cell in row if cell.startswith("=")]
