"""The formula book, the redline and `explain`, as their readers use them."""

import re

import pypdf
import pytest
from screens import LAPTOP, PHONE
from support import TOY

import solvspec
from solvspec.api.books import write_books
from solvspec.api.regime import model_named
from solvspec.reports.book.coverage import sources_of
from solvspec.reports.book.figures import figures
from solvspec.reports.document import boxes as b
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.citing import cited
from solvspec.reports.document.wrapping import wrapped

HARBOUR = TOY.with_name("harbour")
TERMS = " + ".join(f"max(weight_of_the_cargo * {each}, rate, 7)" for each in range(2, 9))
FIRST = f"""
format: 1
title: Port code
acts:
  code: {{title: Port Code, url: "https://example.org/code"}}
  order: {{title: Port Order, url: "https://example.org/order"}}
headline: [margin]
coverage:
  Art. 204: {{title: Dues, status: computed, note: See `dues`.}}
  Art. 240: {{title: Pilots, status: not_covered}}
  Art. 176: {{title: Weights, status: computed}}
  Art. 12: {{title: Margins, status: computed}}
axes:
  step: {{title: Step, labels: [s0, s1, s2]}}
  side: {{title: Side, labels: [port, starboard]}}
inputs:
  weight_of_the_cargo:
    {{title: Weight, description: Not `ballast`., source: {{act: order, at: Art. 204, confirmed: text}}}}
parameters:
  rate:
    title: Rate of dues
    value: 6%
    unit: rate
    source: &dues {{act: code, at: Art. 204(1), confirmed: text}}
  fee: {{title: Old fee, value: 3, source: *dues}}
  shock:
    {{title: Shock, unit: rate, points: {{1: 70%, 20: 26%, 90: 19%}}, outside: flat, source: *dues}}
  weights:
    title: Weights by step
    over: [step, side]
    values: {{s2: {{starboard: 5, port: 4}}, s0: {{starboard: 1, port: 0}}, s1: {{starboard: 3, port: 2}}}}
    source: {{act: code, at: Art. 176(3), confirmed: text}}
rules:
  dues:
    title: Dues of the cargo
    formula: rate * weight_of_the_cargo + fee
    source: *dues
  doubled:
    title: Twice the rate
    formula: 2 * rate
    source: *dues
    examples: [{{given: {{}}, expect: 0.12, working: 2 x 6%}}]
  capped:
    title: Capped `rate`
    formula: min(rate, 0.01)
    source: *dues
    examples: [{{given: {{}}, expect: 0.01, working: the cap}}]
  long:
    title: A long formula
    formula: sqrt({TERMS}) / 2 if weight_of_the_cargo > 1 and rate * weight_of_the_cargo < 9 else {TERMS}
    source: *dues
    checks: [{{require: "{TERMS} > 0", message: Too light., level: warn}}]
  deep:
    title: A formula that no phone can hold
    formula: sqrt(max(1, sqrt(max(2, sqrt(max(3, sqrt(max(4, sqrt(max(5, weight_of_the_cargo))))))))))
    source: *dues
  margin:
    title: Margin
    source: {{act: code, at: Art. 11 to 13, confirmed: text}}
    methods:
      full: {{title: In full, formula: 2 * dues}}
      quick: {{title: By a shortcut, formula: 3 * rate}}
"""
SECOND = """
format: 1
title: Cheaper dues
description: Dues fall, and the fee gives way to a toll.
remove: [fee]
parameters:
  rate: {value: 5%, source: &dues {act: code, at: Art. 204(1), confirmed: text}}
  toll: {title: New toll, value: 2, source: {act: code, at: Art. 204(2), confirmed: text}}
  shock: {points: {1: 61%, 20: 40%, 30: 37%, 90: 19%}, source: *dues}
rules:
  margin: {methods: {quick: {title: By a shortcut, formula: 4 * rate, source: Art. 13}}}
  dues: {formula: rate * weight_of_the_cargo + toll, source: *dues}
"""
SEARCH = """(asked) => {
  const box = document.querySelector("nav input");
  box.value = asked;
  box.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll("nav .found a")].map(each => each.hash.slice(1));
}"""

CLIPPED = """() => [...document.querySelectorAll(".formula")].filter(each => {
  each.scrollLeft = each.scrollWidth;
  const edge = each.getBoundingClientRect().right + 1;
  return [...each.querySelectorAll("mi, mn")].some(part => part.getBoundingClientRect().right > edge);
}).map(each => each.textContent)"""


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    folder = tmp_path_factory.mktemp("port")
    head = "format: 1\ntitle: Port code\n"
    for name, text in {
        "2030-01-01/regime": FIRST,
        "2031-01-01/regime": head,
        "2031-01-01/dues": SECOND,
    }.items():
        (path := folder / f"{name}.yaml").parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
    versions = [f"{folder}@2030-01-01", f"{folder}@2031-01-01"]
    for name, regimes in (("book", versions[1:]), ("redline", versions)):
        list(write_books(regimes, [folder / f"{name}.{each}" for each in ("html", "md")], None))
    return folder


def entry(path, name):
    return re.search(rf'(?s)<a id="{name}"></a>(.*?)(?=\n#+ <a |\Z)', path.read_text(encoding="utf-8"))[1]


def test_an_article_is_found_however_it_is_typed(screen, port):
    screen.open(port / "book.html")
    for asked in ("204", "Article 204", "art. 204", "Art.204"):
        found = screen.run(SEARCH, asked)
        assert found[0] == "-coverage-art-204" and "dues" in found and "-coverage-art-240" not in found
    assert screen.run(SEARCH, "Art.176") == ["-coverage-art-176", "weights"]
    assert screen.run(SEARCH, "Article 176(3)") == ["weights", "-coverage-art-176"]
    assert screen.run(SEARCH, "Article 12") == ["-coverage-art-12", "margin"]
    assert screen.run(SEARCH, "Article 17") == []


@pytest.mark.parametrize("name", ["book", "redline"])
def test_nothing_is_cut_off_or_too_small_to_read(screen, port, name):
    sizes = """() => [...document.querySelectorAll("math")].filter(each => each.getClientRects().length)
        .map(each => parseFloat(getComputedStyle(each).fontSize))"""
    for width in (LAPTOP, PHONE):
        screen.open(port / f"{name}.html", width)
        assert screen.cut_off(".formula") == []  # a formula that cannot be broken further scrolls in its box
        assert min(screen.run(sizes)) >= 13
        assert screen.run(CLIPPED) == []


def test_a_formula_is_broken_between_its_arguments_first():
    def shown(box):
        return ("|" if box.kind == "lines" else "").join(map(shown, box.parts)) or box.text

    value, share = Box("name", "current_value"), Box("number", "36%")
    first, second = b.row(value, b.operator("−"), value), b.row(share, b.operator("⋅"), value)
    assert shown(wrapped(b.row(first, b.COMMA, second), 25)).split("|") == [
        "current_value",
        "  −current_value, ",
        "36%⋅current_value",
    ]


def test_a_coverage_row_leads_to_what_cites_that_article_of_that_act(port):
    rows = (port / "book.md").read_text(encoding="utf-8").partition('<a id="-coverage">')[2].splitlines()
    links = {
        found[1]: re.findall(r"\]\(#(\w+)\)", row)
        for row in rows
        if (found := re.search(r"Art\. (\d+)", row))
    }
    assert {"dues", "rate"} < set(links["204"]) and "weight_of_the_cargo" not in links["204"]
    assert (links["12"], links["176"], links["240"]) == (["margin"], ["weights"], [])


def test_a_table_runs_in_the_order_of_its_axes(port):
    rows = re.findall(r"\| (s\d) \| (\d) \| (\d) \|", entry(port / "book.md", "weights"))
    assert rows == [("s0", "0", "1"), ("s1", "2", "3"), ("s2", "4", "5")]
    law = model_named("sii@2026-12-31")
    steps = [row[0] for row in figures(law, law.quantities["market.spread.table.rated"])[0]["rows"]]
    numbers = [re.search(r"\d", each)[0] for each in dict.fromkeys(steps)]
    assert numbers == list("0123456")


def test_backticks_become_code_and_a_version_has_one_name(port):
    page = (port / "book.html").read_text(encoding="utf-8").partition("<main")[2].partition("</main>")[0]
    assert "<code>ballast</code>" in page and "See <code>dues</code>" in page and "`" not in page
    assert "version of 1 January 2031" in page and "@203" not in page and str(port) not in page


def test_an_older_example_is_run_on_the_version_of_the_book(port):
    assert "version of" not in entry(port / "book.md", "capped").partition("Example")[2].partition("\n")[0]
    moved = entry(port / "book.md", "doubled")
    assert "is **0.1**" in moved and "Under the version of 1 January 2030 it was 0.12" in moved


def test_an_inserted_article_never_links_to_the_act_as_first_adopted():
    law = model_named("sii@2026-12-31")
    found = (cited(source, law) for each in law.entries() for source in sources_of(each))
    inserted = [each for each in found if re.search(r"Art\. \d+[a-z]", each.at)]
    assert {"Art. 77d(3)", "Art. 308c"} <= {each.at for each in inserted}
    assert [each for each in inserted if re.search(r"2009/138/oj|2015/35/oj|32015R0035", each.address)] == []


def test_a_change_opens_with_what_it_does_and_keeps_a_formula_with_its_parameters(port):
    text = (port / "redline.md").read_text(encoding="utf-8")
    opening = entry(port / "redline.md", "--1")
    assert "the fee gives way to a toll" in opening and "goes from **6%** to **5%**" in opening
    assert re.search(r"Removed: \[Old fee", opening) and "Port Code: [Art. 204(2" in opening
    names = re.findall(r'### <a id="(\w+)"', text)
    assert set(names[names.index("dues") + 1 :][:3]) == {"rate", "toll", "fee"}
    page = (port / "redline.html").read_text(encoding="utf-8")
    assert '"formula old"><small>Before<' in page and '"formula new"><small>After<' in page


def test_a_point_that_one_side_interpolates_is_not_blank(port):
    assert re.search(r"\| 30 \| ~~25%~~ interpolated \| \*\*37%", entry(port / "redline.md", "shock"))


def test_a_changed_simplification_does_not_pass_for_the_rule(port):
    assert re.search(
        r"(?s)In full.*default.*not replaced.*\[Dues of the cargo\].*By a shortcut.*on request.*Before",
        entry(port / "redline.md", "margin"),
    )


@pytest.mark.parametrize(
    ("name", "command"), [("book", ["docs"]), ("redline", ["diff", f"{TOY}@2030-01-01"])]
)
def test_a_template_restyles_it(cli, tmp_path, name, command):
    (own := tmp_path / "house").mkdir()
    text = f'{{% extends "solvspec/{name}.jinja" %}}{{% block title %}}Hafenordnung{{% endblock %}}'
    (own / f"{name}.jinja").write_text(text, encoding="utf-8")
    assert cli(*command, f"{TOY}@2031-01-01", "--templates", own, "--out", tmp_path / "a.pdf").code == 0
    assert "Hafenordnung" in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


def test_explain_gives_a_positions_whole_working_in_words(cli, tmp_path):
    (case := tmp_path / "case.yaml").write_text(
        "format: 1\nregime: sii\ndate: 2026-12-31\ncurrency: EUR\ntargets: [market.spread.bonds]\n"
        "inputs: {assets: [{id: A, kind: bond, value: 1000, duration: 9.43, cqs: 3}]}\n"
    )
    result = solvspec.run(case)
    for name in ("assets[A]", "market.spread.stress[A]"):
        text = result.explain(name)
        # Art. 176(3), step 3, from 5 to 10 years
        assert re.search(r"(?s)12\.5% \+ 1\.5% × 4\.43 = 19\.145%.*19\.145% × 1,000 = 191\.45", text)
        assert not re.search(r"given\(|\bfalse\b|\btrue\b", text.partition("As the spec writes it")[0])
    missing = cli("explain", case, "assets[Z]")
    assert missing.code == 2 and "has no row 'Z'" in missing.err


def test_explain_says_what_decided_each_condition(cli, tmp_path):
    formula = "1 if given(ships.age) and (ships.value > 150 or ships.hull == 'raft') else 2"
    (own := tmp_path / "own.yaml").write_text(
        f"format: 1\nextends: {HARBOUR}@2030-01-01\n"
        f'rules: {{r: {{title: R, formula: "{formula}", source: Art. 7}}}}\n'
    )
    because = cli("explain", HARBOUR / "case.yaml", "r[Barnacle]", "--regime", own).out.partition("Because")[
        2
    ]
    assert re.match(r"\s+“Value” is 100, not above 150\s+“Hull” is wood, not raft\n\n", because)
