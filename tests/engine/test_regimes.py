"""Versions, a user's own spec, `diff` and `compare`, on the fictional regime."""

import json
import math
import re

import jsonschema
import pytest
import yaml
from support import ROOT, SOURCE, TOY, edit, overlay

import solvspec

OLD, NEW = f"{TOY}@2030-01-01", f"{TOY}@2031-01-01"
# Under the review the steel ship loses 15%, and storm and piracy correlate at 0.5.
REVIEWED = math.sqrt(67.5**2 + 400 + 400 + 2 * 0.5 * 67.5 * 20 + 400)


def test_the_case_gives_what_was_worked_by_hand(cli):
    assert cli("test", TOY / "case.yaml").code == 0


def test_a_wrong_expectation_fails_by_name(cli, toy):
    edit(toy, "storm: 60 ", "storm: 61 ")
    ran = cli("test", toy)
    assert ran.code == 1
    assert "storm" in ran.out


def test_the_date_picks_the_version(toy):
    edit(toy, "2030-12-31", "2031-01-01")
    assert solvspec.run(toy)["capital"] == pytest.approx(REVIEWED)


def test_an_own_spec_changes_the_result_and_the_page(cli, toy):
    spec = overlay(
        toy,
        f"parameters:\n  mutiny.per_head: {{value: 3.75, {SOURCE}}}\n"
        f"rules:\n  spare: {{title: Funds to spare, formula: funds - capital, {SOURCE}}}",
    )
    found = json.loads(cli("run", toy, "--regime", spec, "--target", "spare", "--json").out)
    assert found["results"]["spare"] == pytest.approx(150 - math.sqrt(3600 + 400 + 37.5**2 + 600 + 750))
    page = toy.with_name("book.html")
    assert cli("docs", spec, "--out", page).code == 0
    assert all(text in page.read_text(encoding="utf-8") for text in ("Funds to spare", "3.75", "Art. 99"))


def test_an_edit_is_never_hidden_by_the_cache(toy):
    assert solvspec.run(toy)["mutiny"] == 20
    spec = next(each for each in toy.parent.glob("2030*/*.yaml") if "per_head:" in each.read_text())
    edit(spec, "value: 2\n", "value: 3\n")
    assert solvspec.run(toy)["mutiny"] == 30


def test_explain_shows_formula_numbers_branch_and_article(cli):
    shown = cli("explain", TOY / "case.yaml", "storm.loss[Cormorant]").out
    assert all(text in shown for text in ("ships.value * storm.factor", "150", "steel", "Art. 3(1)", "15"))


def test_diff_names_each_change_and_nothing_else(cli):
    found = json.loads(cli("diff", OLD, NEW, "--json").out)
    assert {each["name"]: each["how"] for each in found["changes"]} == {
        **dict.fromkeys(
            ("margin.rate", "correlation", "storm.factor", "piracy.ransom", "capital"), "changed"
        ),
        "capital.floor": "added",
    }


def test_a_formula_that_is_only_reordered_is_no_change(cli, toy):
    spec = overlay(
        toy,
        "rules:\n  mutiny: {formula: crew * mutiny.per_head, source: {act: code, at: Art. 5, "
        "confirmed: text}}",
    )
    assert json.loads(cli("diff", f"{toy.parent}@2030-01-01", spec, "--json").out)["changes"] == []


def test_the_steps_of_a_comparison_add_up(cli):
    ran = cli("compare", TOY / "case.yaml", "--regime", OLD, "--regime", NEW, "--json")
    (bridge,) = json.loads(ran.out)["attribution"]
    assert bridge["difference"]["capital"] == pytest.approx(REVIEWED - math.sqrt(5400))
    for name, difference in bridge["difference"].items():
        assert sum(step["effects"][name] for step in bridge["steps"]) == pytest.approx(difference)
    # Halving the cost of capital halves the margin, and leaves the capital alone.
    cheaper = bridge["steps"][0]["effects"]
    assert (cheaper["capital"], cheaper["margin"]) == pytest.approx((0, -0.05 * math.sqrt(5400) * 1.12))


def test_a_supplied_result_whose_law_has_moved_is_flagged(cli):
    assert "piracy" in cli("run", TOY / "case.yaml", "--regime", NEW).err


def test_unconfirmed_figures_get_one_line_and_a_list(cli):
    assert "Not confirmed" not in cli("run", TOY / "case.yaml").out
    assert "Not confirmed against a legal text: 1 " in cli("run", TOY / "case.yaml", "--regime", NEW).out
    assert "The harbour gazette" in cli("run", TOY / "case.yaml", "--regime", NEW, "--basis").out


def test_the_engine_names_no_real_regime_or_rule():
    law = re.compile(r"(?i)\b(sii|qis\d|b?scr|mcr|non_life|risk_margin|solvency_ratio|own_funds|ifrs_?17)\b")
    files = [
        file
        for folder in ("app", "interpreter", "compiler", "reports")
        for file in (ROOT / folder).rglob("*")
        if file.suffix in (".py", ".j2", ".jinja", ".html", ".typ", ".js", ".css")
    ]
    assert len(files) > 100
    assert {
        file.name: found for file in files if (found := law.findall(file.read_text(encoding="utf-8")))
    } == {}


@pytest.mark.parametrize(("kind", "files"), [("spec", "specs/**/*.yaml"), ("case", "examples/*/case.yaml")])
def test_the_json_schema_takes_our_files_and_refuses_a_misspelt_key(cli, kind, files):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", kind).out))
    for file in sorted(each for each in ROOT.glob(files) if each.parent.name != "data"):
        written = json.loads(json.dumps(yaml.load(file.read_bytes(), yaml.CSafeLoader), default=str))
        assert [each.message[:200] for each in validator.iter_errors(written)] == [], file
    assert not validator.is_valid(written | {"titel": "x"})


def test_the_schema_of_a_case_can_list_a_regimes_names(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", "case", "--regime", OLD).out))
    assert validator.is_valid({"format": 1, "regime": ".", "inputs": {"crew": 1}})
    assert not validator.is_valid({"format": 1, "regime": ".", "inputs": {"crwe": 1}})


@pytest.mark.parametrize("spelling", ["NORTH", "North.", "Ｎｏｒｔｈ"])
def test_one_owner_in_two_spellings_is_one(cli, toy, spelling):
    edit(toy.with_name("ships.csv"), "Barnacle,North", f"Barnacle,{spelling}")
    result = solvspec.run(toy)
    assert result["storm"] == 60
    assert "were read as one" in result.warnings[0]
