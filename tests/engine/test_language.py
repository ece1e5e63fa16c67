"""Named branches, local names, templates and imports, on the fictional regime in tests/harbour."""

import csv
import html
import io
import re
import shutil
import zipfile

import numpy as np
import pytest
from screens import workings
from support import ROOT, SOURCE, TOY, overlay

import solvspec

HARBOUR = ROOT / "tests" / "harbour"
CASE = HARBOUR / "case.yaml"
FIRST, SECOND = f"{HARBOUR}@2030-01-01", f"{HARBOUR}@2031-01-01"


@pytest.fixture
def spec(tmp_path):
    def write(body, extends=FIRST, name="own.yaml"):
        head = "format: 1\n" + (f"extends: {extends}\n" if extends else "")
        (tmp_path / name).write_text(head + body, encoding="utf-8")
        return str(tmp_path / name)

    return write


def dues(regime):
    return list(solvspec.run(CASE, regime=regime, targets=["dues.ship"])["dues.ship"])


def words(path):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", path.read_text(encoding="utf-8"))).split())


@pytest.mark.parametrize("command", [("check", FIRST), ("check", SECOND), ("test", CASE)])
def test_the_regime_holds(cli, command):
    ran = cli(*command)
    assert ran.code == 0, ran
    assert "no worked example" not in ran.out


@pytest.mark.parametrize(
    ("amendment", "expected"),
    [
        ("branches: {old: ~}", [0, 10, 40, 5]),
        ("branches: {ordinary: {then: 2 * plain}}", [0, 15, 80, 10]),
        ("branches: {wooden: {before: old, if: s.hull == 'wood', then: plain / 10}}", [0, 1, 40, 5]),
        ("branches: {wooden: {after: old, if: s.hull == 'wood', then: plain / 10}}", [0, 15, 40, 5]),
        ("let: {plain: s.value}", [0, 150, 400, 10]),
        ("formula: ships.value / 2", [100, 50, 200, 5]),
        ("let: {V: ships.value}, formula: V / 5", [40, 20, 80, 2]),
    ],
)
def test_an_amendment_changes_branches_by_name(spec, amendment, expected):
    assert dues(spec(f"rules: {{dues.ship: {{{amendment}, source: Ours}}}}")) == pytest.approx(expected)


def test_an_exception_is_added_to_a_plain_formula(spec):
    own = spec(
        "rules: {total: {branches: {waived: {before: standard, if: dues < 61, then: perils}}, source: Ours}}"
    )
    assert solvspec.run(CASE, regime=own, targets=["total"])["total"] == pytest.approx(12.8)
    assert solvspec.run(CASE, regime=own, targets=["total"], inputs={"dues": 61})["total"] == pytest.approx(
        73.8
    )


def test_an_overlay_is_not_caught_by_a_local_name_that_it_does_not_know(spec):
    own = spec(
        "parameters: {plain: {title: Ours, value: 3, unit: factor, source: Ours}}\n"
        "rules: {dues.ship: {formula: plain * ships.value, source: Ours}}"
    )
    assert dues(own) == [600, 300, 1200, 30]


def test_a_later_name_does_not_catch_a_local_one(spec):
    assert dues(spec("parameters: {plain: {title: Ours, value: 3, source: Ours}}")) == [0, 15, 40, 5]


@pytest.mark.parametrize(
    ("ship", "cited"),
    [("Sceptre", ["3(2)"]), ("Barnacle", ["3(3)", "2(1)"]), ("Driftwood", ["3(1)", "2(2)"])],
)
def test_explain_cites_only_the_paragraphs_that_applied(cli, ship, cited):
    assert re.findall(r"Art\. (\S+)", cli("explain", CASE, f"dues.ship[{ship}]").out) == [cited[0], *cited]


def test_explain_follows_a_figure_through_a_function(cli, spec):
    own = spec("rules: {r: {title: R, formula: 'max(abs(dues.ship), 1)', source: Art. 7}}")
    out = cli("explain", CASE, "r[Driftwood]", "--regime", own).out
    assert re.findall(r"Art\. (\S+)", out) == ["7", "3(1)", "2(2)"]


def test_explain_counts_the_rows_of_each_branch(cli):
    assert re.findall(r"(\d) +Harbour Dues Code", cli("explain", CASE, "dues.ship").out) == ["1", "1", "2"]


def test_the_mark_of_a_branch_counts():
    assert list(solvspec.run(CASE).unconfirmed) == ["dues.ship (old)"]


def test_the_report_cites_each_rows_branch(cli, tmp_path):
    assert cli("run", CASE, "--out", tmp_path / "report.html").code == 0
    lines = [each for row in workings(tmp_path / "report.html").values() for each in row]
    found = [(each.applies, each.value, each.articles) for each in lines if each.title == "Dues of each ship"]
    assert (["Old", "Others"], "15", ["Art. 3(3)", "Art. 2(1)"]) in found
    assert (["Ordinary", "Rafts"], "5", ["Art. 3(1)", "Art. 2(2)"]) in found


def test_the_report_of_a_long_table_cites_each_rows_own_branch(cli, tmp_path):
    rows = "".join(f"s{index},wood,{100 if index else 900},{1 if index else 40}\n" for index in range(50_001))
    (tmp_path / "ships.csv").write_text("id,hull,value,age\n" + rows)
    case = tmp_path / "case.yaml"
    case.write_text(f"format: 1\nregime: {FIRST}\ncurrency: EUR\ninputs: {{ships: ships.csv}}\n")
    assert cli("run", case, "--out", tmp_path / "report.html").code == 0
    last = workings(tmp_path / "report.html")["s0"][-1]
    assert (last.applies[0], last.value, last.articles[0]) == ("Old", "180", "Art. 3(3)")


def test_the_book_and_show_set_out_each_branch(cli, tmp_path):
    assert cli("docs", SECOND, "--out", tmp_path / "book.html").code == 0
    for text in (words(tmp_path / "book.html"), cli("show", SECOND, "dues.ship").out):
        assert re.search(r"(?s)Ships of the Crown.*3\(2\).*[Ss]teel.*3\(2a\).*3\(1\).*[Ww]here.*plain", text)


def test_the_audit_pack_lists_each_branch_and_verifies(cli, tmp_path):
    regime = shutil.copytree(HARBOUR, tmp_path / "harbour")
    assert cli("run", regime / "case.yaml", "--out", tmp_path / "pack.zip").code == 0
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        rows = {row["part"]: row for row in csv.DictReader(io.StringIO(pack.read("resolved.csv").decode()))}
    assert rows["standard, old, if"]["content"] == "ships.age > dues.old_age"
    assert "3(3) [recalled]" in rows["standard, old, then"]["source"]
    assert cli("verify", tmp_path / "pack.zip").code == 0


def test_diff_names_the_branches_that_changed(cli):
    out = cli("diff", FIRST, SECOND).out
    assert set(re.findall(r"of branch (\w+)", out)) == {"old", "steel"}
    assert "Art. 3(2a)" in out


def test_a_rule_that_is_only_written_anew_has_not_changed(cli, spec):
    own = spec("rules: {dues.rate: {formula: 0.5 if hull == 'raft' else dues.base_rate, source: Ours}}")
    assert "no change" in cli("diff", FIRST, own).out


def test_each_use_keeps_its_articles_and_titles(cli):
    fog, ice = (cli("show", FIRST, name).out for name in ("fog", "ice"))
    assert ("Fog risk" in fog, set(re.findall(r"Art\. (\S+)", fog))) == (True, {"5(1)"})
    assert set(re.findall(r"Art\. (\S+)", ice)) == {"6(4)"}
    assert "Ice risk, net of salvage" in cli("show", FIRST, "ice.net").out


def test_a_later_use_has_the_templates_amendments(spec):
    own = spec("uses: {peril: {reef: {article: 7, factor: 50%, exposed: ships.value, cap: 9}}}", SECOND)
    result = solvspec.run(CASE, regime=own, targets=["reef", "fog", "ice"])
    assert (result["reef"], result["fog"], result["ice"]) == (9, 5, 4)


def test_a_later_use_lacks_what_an_amendment_removed(spec):
    own = spec(
        "templates: {peril: {remove: [$name.factor], rules: {$name: {formula: sum($exposed), source: S}}}}\n"
        "uses: {peril: {reef: {article: 7, factor: 1, exposed: ships.value}}}"
    )
    assert solvspec.run(CASE, regime=own, targets=["reef"])["reef"] == 710


def test_an_argument_stays_one_formula_through_nested_templates(spec):
    own = spec(
        "templates:\n"
        "  inner: {title: I, arguments: [x], rules: {$name: {title: $$ $x, formula: 2 * $x, source: S}}}\n"
        "  outer: {title: O, arguments: [y], uses: {inner: {$(name)_twice: {x: 10 - $y}}}}\n"
        "uses: {outer: {a: {y: 1 + 2}}}"
    )
    assert solvspec.run(CASE, regime=own, targets=["a_twice"])["a_twice"] == 14


IMPORTER = """
tables:
  fleet: {title: Fleet, key: [id], columns: {id: {title: N, type: text}, worth: {title: W, unit: money}}}
parameters:
  levy: {title: Levy, value: 20%%, unit: rate, source: Ours}
imports:
  port: {from: "%s", prefix: %s, bind: {ships: fleet, ships.value: fleet.worth, dues.base_rate: levy}}
"""


@pytest.mark.parametrize(("prefix", "name"), [("true", "port.dues"), ("false", "dues")])
def test_an_import_is_bound_to_the_importers_names(cli, spec, prefix, name):
    own = spec(IMPORTER % (FIRST, prefix), extends="")
    fleet = [{"id": "A", "worth": 100, "hull": "wood", "age": 40}]
    assert solvspec.load(own).run({"fleet": fleet}, targets=[name], currency="EUR")[name] == 40
    assert "8 of 8 worked examples hold" in cli("check", own).out


def test_a_local_name_for_the_start_of_names_is_imported(spec):
    spec(
        "inputs: {a.x: {title: X}, a.y: {title: Y}}\n"
        "rules: {r: {title: R, let: {p: a, q: p.x + 1}, formula: q * p.y, source: S}}",
        extends="",
        name="pack.yaml",
    )
    own = spec("imports: {k: {from: pack.yaml, share: [a.y]}}", extends="")
    assert solvspec.load(own).run({"k.a.x": 2, "a.y": 5}, targets=["k.r"])["k.r"] == 15


def test_an_import_keeps_charts_forms_and_formats(spec):
    from solvspec.interpreter.checking.forms import check_forms
    from solvspec.interpreter.files import library
    from solvspec.interpreter.loading import loaded

    own = spec(f"imports: {{toy: '{TOY}@2030-01-01', solo: sii@2026-12-31}}", extends="")
    model = loaded.model_of(library.find(own))
    assert model.annexes["charts"]["toy.run_off"]["y"] == ["toy.future_capital"]
    assert model.annexes["forms"]["solo.S.26.06.01.01"]["needs"] == ["solo.operational"]
    assert model.annexes["formats"]["solo.s0602"]["table"] == "solo.assets"
    check_forms(model)


def test_a_column_stays_blank_where_its_method_does_not_hold(toy):
    spec = overlay(
        toy,
        f"""
tables:
  ships:
    columns:
      scrap:
        title: Scrap value
        unit: money
        methods:
          large: {{title: Large ships, when: ships.value > 99, formula: 0.5 * ships.value, {SOURCE}}}
""",
    )
    result = solvspec.run(toy, regime=spec, targets=["ships.scrap", "ships.value"])
    is_large = result["ships.value"] > 99
    assert is_large.any() and not is_large.all()
    np.testing.assert_array_equal(
        result["ships.scrap"], np.where(is_large, result["ships.value"] / 2, np.nan)
    )
