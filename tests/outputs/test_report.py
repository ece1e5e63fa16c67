"""The report and the board's papers, as their readers use them."""

import csv
import html
import re

import pypdf
import pytest
from screens import LAPTOP, PHONE, workings
from support import ROOT, SOURCE, TOY, overlay

import solvspec

HOLDINGS = """id,kind,issuer,value,cqs,duration
TOP,bond,Alpha,2000000,0,4
BBB,bond,Béta Works,1000000,3,9.43
SHARE,equity_type1,Gamma,500000,,
SHARE2,equity_type2,Delta,100000,,
HOUSE,property,High Street,800000,,
"""
CASE = """format: 1
regime: sii
date: 2026-12-31
currency: EUR
targets: [market.spread, market.equity, market.property]
inputs:
  assets: assets.csv
  market.equity.symmetric_adjustment: 2%
  market.spread.credit_derivatives: 0
"""
FIND = """(text) => {
  const input = document.querySelector(".rows input");
  input.value = text;
  input.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll(".rows .row")].map(row => [...row.cells].map(it => it.textContent));
}"""
OPEN = """() => {
  document.querySelector(".rows .row button").click();
  return [...document.querySelectorAll(".working :is(.sum, p)")].map(each => each.textContent);
}"""
SORT = """(title) => {
  [...document.querySelectorAll(".rows th")].find(each => each.textContent === title).click();
  return [...document.querySelectorAll(".rows .row button")].map(each => each.textContent);
}"""


def words(path):
    page = re.sub(r"<(script|style).*?</\1>", "", path.read_text(encoding="utf-8"), flags=re.S)
    return " ".join(html.unescape(re.sub(r"</?(a|b)\b[^>]*>", "", page)).replace("<", " <").split())


def plain(path):
    return " ".join(re.sub(r"<[^>]*>", " ", words(path)).split())


@pytest.fixture(scope="module")
def holder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("holder")
    (folder / "assets.csv").write_text(HOLDINGS, encoding="utf-8")
    (folder / "case.yaml").write_text(CASE, encoding="utf-8")
    result = solvspec.run(folder / "case.yaml")
    result.write(folder / "report.html")
    return result, folder / "report.html"


@pytest.fixture(scope="module")
def insurer(tmp_path_factory):
    path, result = tmp_path_factory.mktemp("insurer") / "report.html", solvspec.run("example:supplied")
    result.write(path)
    return result, path


def test_a_holding_is_found_sorted_and_opened_to_its_working(holder, screen):
    screen.open(holder[1])
    assert screen.run(SORT, "Value") == ["TOP", "BBB", "HOUSE", "SHARE", "SHARE2"]
    assert screen.run(SORT, "Value") == ["SHARE2", "SHARE", "HOUSE", "BBB", "TOP"]
    assert [row[0] for row in screen.run(FIND, "share")] == ["SHARE"]
    (top,) = screen.run(FIND, "alpha")  # step 0 is a step: 0.9% x 4, by Art. 176(3)
    assert top[4:9] == ["0", "4", "Bonds and loans", "3.6%", "72,000"]
    assert top[9].startswith("Delegated Regulation (EU) 2015/35, Art. 176(3)")
    assert "0" in screen.run(OPEN)
    assert [row[0] for row in screen.run(FIND, "beta wo")] == ["BBB"]
    lines = screen.run(OPEN)
    wanted = ["9.43", "9.43 − 5 = 4.43", "12.5% + 1.5% × 4.43 = 19.145%", "19.145% × 1,000,000 = 191,450"]
    assert [each for each in lines if each in wanted] == wanted
    assert lines[-1] == "From assets.csv, row 3 (BBB)."


def test_the_holdings_as_a_file(holder, tmp_path):
    holder[0].write(tmp_path / "2026-holdings.csv")
    with (tmp_path / "2026-holdings.csv").open(encoding="utf-8") as file:
        charges = {row["row"]: float(row["charge"]) for row in csv.DictReader(file)}
    by_hand = {"TOP": 72_000, "BBB": 191_450, "SHARE": 205_000, "SHARE2": 51_000, "HOUSE": 200_000}
    assert charges == pytest.approx(by_hand)
    with pytest.raises(solvspec.InputError, match=r"holdings\.csv"):
        holder[0].write(tmp_path / "other.csv")


def test_past_the_stated_size_the_page_says_where_the_rest_is(holder, browser, tmp_path, monkeypatch):
    monkeypatch.setattr("solvspec.reports.report.positions.MAX_WORKED", 2)
    holder[0].write(tmp_path / "few.html")
    assert "All 5 rows are here. The 2 largest open to their working" in plain(tmp_path / "few.html")
    with browser.new_page() as page:
        page.goto((tmp_path / "few.html").as_uri())
        page.evaluate(FIND, "TOP")
        assert "= 3.6%" in holder[0].explain(re.search('"(.*)"', page.evaluate(OPEN)[0])[1])
    for module in ("listed", "listing", "positions"):
        monkeypatch.setattr(f"solvspec.reports.report.{module}.MAX_LISTED", 3)
    holder[0].write(tmp_path / "part.html")
    assert "the 3 largest of 5 rows. solvspec run CASE --out holdings.csv" in plain(tmp_path / "part.html")


def test_a_risk_that_is_supplied_charges_no_row(holder, cli, tmp_path):
    out = tmp_path / "holdings.csv"
    assert cli("run", holder[1].with_name("case.yaml"), "--set", "market.equity=9", "--out", out).code == 0
    with out.open(encoding="utf-8") as file:
        assert [row["row"] for row in csv.DictReader(file) if row["charge"]] == ["TOP", "BBB", "HOUSE"]


def number(text):
    typed = text.replace(",", "").replace("%", "e-2").replace("−", "-").replace("×", "*").replace(";", ",")
    return eval(typed.replace("^", "**"), {"__builtins__": {"min": min, "max": max}})


def test_every_working_multiplies_out_and_the_charges_add_up_to_the_tree(insurer):
    result, path = insurer
    rows = workings(path)
    sums = [line for lines in rows.values() for line in lines if line.numbers]
    assert len(sums) > len(rows) > 20
    for line in sums:
        assert number(line.numbers) == pytest.approx(number(line.value), rel=2e-5), line
    bonds = (lines[-1] for lines in rows.values() if lines and lines[-1].title == "Bonds and loans")
    assert sum(number(each.value) for each in bonds) == pytest.approx(result["market.spread.bonds"], rel=1e-5)
    assert "smaller row" not in plain(path)


def test_the_report_speaks_to_its_reader(insurer):
    result, path = insurer
    text = plain(path)
    assert f"Excess of assets over liabilities {result['balance_sheet.excess']:,.0f}" in text
    assert re.search(
        r"Minimum Capital Requirement [\d,]+ Ratio of eligible own funds to the MCR \d+\.\d%", text
    )
    assert re.search(r"Legal expenses, Western Europe [\d,]+ \d+\.\d%", text)  # a line, not "row 1"
    assert not re.search(r"\(by \w+\)", text)
    assert "Agency that gave the rating Not stated" in text and "by_region" not in text
    assert "Property risk, net of profit sharing “Property risk”" in text  # a default goes by its title
    assert len(set(re.findall(r"Solvency II standard formula[^.(]*\d{4}", text))) == 1 and "sii@" not in text
    assert str(ROOT) not in path.read_text(encoding="utf-8")
    notes = re.findall(r'<span class="note">(.*?)<a ', path.read_text(encoding="utf-8"))
    assert len(notes) > 30 and all(re.search("Regulation|Directive", each) for each in notes)


@pytest.mark.parametrize("width", [LAPTOP, PHONE])
def test_nothing_of_a_report_is_cut_off(insurer, screen, width):
    screen.open(insurer[1], width)
    screen.run(OPEN)
    assert screen.cut_off(".formula") == []


def test_a_figure_carries_the_weakest_mark_and_doubts_are_ranked_by_effect(toy, tmp_path):
    def doubted(mark):
        return f"source: {{act: code, at: Art. 9, confirmed: {mark}, via: A book, unread: It is torn.}}"

    spec = overlay(
        toy,
        f"""parameters:
  a: {{title: Small one, value: 3, unit: money, {doubted("recalled")}}}
  b: {{title: Large ones, over: hull, values: [50, 20, 0], unit: money, {doubted("secondary")}}}
  c: {{title: Idle one, value: 7, unit: money, {doubted("secondary")}}}
  pair: {{title: Pair, matrix: {{left: [1], right: [0.5, 1]}}, {doubted("secondary")}}}
rules:
  left: {{title: Left, formula: "b['wood'] + b['steel']", source: {{act: code, at: Art. 1, confirmed: text}}}}
  right: {{title: Right, formula: "a + max(c, 27 * a / 3)", source: {{at: Art. 2, confirmed: text}}}}
  whole: {{title: Whole, formula: aggregate(pair), source: {{act: code, at: Art. 3, confirmed: text}}}}""",
    )
    solvspec.run(toy, regime=spec, targets=["whole"]).write(tmp_path / "a.html")
    tree, _, doubts = plain(tmp_path / "a.html").rpartition("Not confirmed against a legal text")
    assert "read in the text" not in tree
    assert re.search(r"Left 70.00 [^.]*Art\. 1 secondary source", tree)
    assert re.search(r"Whole 88.88 [^.]*Art\. 3 recalled, not confirmed", tree)
    # The root of 70² + 30² + 70 x 30, less the same with 63 for 70, with 27 for 30, and with 0.45 for 0.5.
    assert re.findall(r"(\w+ ones?|Pair) Value (.*?) Effect Whole (\S+)", doubts) == [
        ("Large ones", "Wood: 50; Steel: 20; Raft: 0", "−6.67"),
        ("Small one", "3", "−2.17"),
        ("Pair", "Left, Right: 0.5", "−1.19"),
    ]


def test_the_boards_paper_gives_each_step_with_its_figures_and_article(cli, toy, screen, tmp_path):
    spec = overlay(
        toy,
        f"""changes:
  - {{title: Dearer crews, parameters: {{mutiny.per_head: {{value: 3000000, {SOURCE}}}}}}}
  - {{title: Dearer still, rules: {{capital: {{formula: 2 * basic, {SOURCE}}}}}}}""",
    )
    out = [tmp_path / "paper.html", tmp_path / "paper.pdf"]
    sides = (
        "--regime",
        f"{toy.parent}@2030-01-01",
        "--regime",
        spec,
        "--set",
        "crew=10",
        "--target",
        "capital",
    )
    assert cli("compare", toy, *sides, *(f"--out={each}" for each in out)).code == 0
    text = plain(out[0])
    assert re.search(r"Required capital rises by EUR 60.0 million, from EUR [\d.]+ to EUR 60.0 million", text)
    assert re.search(
        r"Dearer crews Charge for each of the crew: from EUR 2 to EUR 3,000,000\. [^.]+, Art\. 99\.", text
    )
    assert re.search(r"Art\. 99\. 30.0 60.0 Total 0.0 60.0", text)
    assert str(tmp_path) not in text and str(TOY) not in text and len(pypdf.PdfReader(out[1]).pages) <= 3
    for width in (LAPTOP, PHONE):
        screen.open(out[0], width)
        assert screen.cut_off() == []


def test_the_basis_and_the_allocation_speak_in_titles(tmp_path):
    solvspec.run("example:mutual").write(tmp_path / "report.html")
    text = plain(tmp_path / "report.html")
    assert "`" not in text and "Row of “counterparties”" in text
    assert "Life underwriting risk (Net of profit sharing) as supplied life@net" in text
    assert "“Solvency Capital Requirement” sits on a kink" in text
    assert "The allocation to “Sums insured against" in text
