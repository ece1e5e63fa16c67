"""The shipped versions side by side, on the examples."""

import json

import pytest
import yaml
from support import spec_files

import solvspec
from solvspec.api.regime import model_named

TODAY, REVIEW = "sii@2026-12-31", "sii@2027-01-30"


def compared(cli, name, *options):
    ran = cli("compare", f"example:{name}", *options, "--json")
    assert ran.code == 0, ran.err
    return json.loads(ran.out)


def test_the_published_life_portfolio():
    today, review = (solvspec.run("example:life-portfolio", regime=each) for each in (TODAY, REVIEW))
    assert (today["life"], today["risk_margin"]) == pytest.approx((6_462_816, 2_572_018), abs=2)
    assert review["risk_margin"] == pytest.approx(1_709_585, abs=2)


@pytest.mark.parametrize("name", ["composite", "life"])
def test_the_steps_to_the_review_add_up(cli, name):
    found = compared(cli, name, "--regime", TODAY, "--regime", REVIEW)
    (bridge,), (before, after) = found["attribution"], (run["results"] for run in found["runs"])
    for figure in ("scr", "risk_margin", "solvency_ratio"):
        steps = [step["effects"][figure] for step in bridge["steps"]]
        assert sum(steps) == pytest.approx(after[figure] - before[figure], rel=1e-9)
        assert any(steps)


def test_one_insurer_under_three_generations(cli):
    regimes = ("--regime", "qis2", "--regime", "qis5", "--regime", "sii")
    runs = compared(cli, "non-life", *regimes, "--target", "scr")["runs"]
    assert len({run["results"]["scr"] for run in runs}) == 3


def test_all_risk_margin_methods_side_by_side(cli):
    ran = cli("compare", "example:life-portfolio", "--method", "risk_margin=all", "--target", "risk_margin")
    assert ran.code == 0
    assert all(
        f"risk_margin={each}" in ran.out + ran.err
        for each in model_named(TODAY).quantities["risk_margin"].methods
    )
    assert "2,572,018" in ran.out


def only_words(amendment):
    """Whether it changes no more than how an entry is cited or described. A column is an entry of its own."""
    methods = amendment.get("methods", {}).values()
    is_worded = set(amendment) <= {"source", "description", "note", "methods", "columns"}
    return is_worded and all(each and only_words(each) for each in methods)


def test_diff_names_what_the_review_holds_and_nothing_else(cli):
    before, after = (
        {each.name: each for each in model_named(version).entries() if getattr(each, "kind", "") != "points"}
        for version in (TODAY, REVIEW)
    )
    touched = {name for name, each in after.items() if each.version.endswith("2027-01-30")}
    touched |= before.keys() - after.keys()
    worded, changed = set(), set()
    for file in spec_files("sii/2027-01-30"):
        spec = yaml.safe_load(file.read_bytes())
        for change in (spec, *spec.get("changes", ())):
            for section in ("axes", "tables", "inputs", "parameters", "rules", "contexts"):
                for name, amendment in change.get(section, {}).items():
                    (worded if only_words(amendment) else changed).add(name)
    named = {each["name"] for each in json.loads(cli("diff", TODAY, REVIEW, "--json").out)["changes"]}
    assert (sorted(named - touched), sorted(touched - named - (worded - changed))) == ([], [])


def test_coverage_lists_every_article():
    listed = model_named(TODAY).annexes["coverage"]
    assert [n for n in (*range(37, 62), *range(82, 254)) if f"Art. {n}" not in listed] == []
