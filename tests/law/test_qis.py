"""What both impact studies promise: honest marks, full coverage, and a case shared with Solvency II."""

import re
from functools import cache

import pytest
import yaml
from support import shared, spec_files

import solvspec

REGIMES = ["qis2", "qis5"]
SECTIONS = ("axes", "tables", "inputs", "parameters", "contexts", "rules")
PARAGRAPHS = {1: 13, 2: 43, 3: 8, 4: 4, 5: 192, 6: 5, 7: 29}


@cache
def read(pattern, *sections):
    found = {}
    for path in spec_files(pattern):
        document = yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)
        for section in sections:
            found |= document.get(section, {})
    return found


def entries(regime):
    named = read(f"{regime}/*", *SECTIONS).values()
    return [*named, *(method for entry in named for method in entry.get("methods", {}).values())]


def paragraphs(entry):
    return re.findall(r"Para\. \d\.\d+", entry.get("source", {}).get("at", ""))


@pytest.mark.parametrize("regime", REGIMES)
def test_every_formula_has_an_example_and_a_source(regime):
    formulas = [entry for entry in entries(regime) if "formula" in entry]
    assert formulas
    assert [entry["title"] for entry in formulas if not (entry.get("examples") and entry.get("source"))] == []


@pytest.mark.parametrize("regime", REGIMES)
def test_a_supplied_stress_states_what_it_rests_on(regime):
    rules = read(f"{regime}/*", "rules")
    stresses = {
        name: rule
        for name, rule in rules.items()
        if rule.get("charge") and "supplied" in rule.get("methods", {})
    }
    assert len(stresses) > 10
    assert all(rule["description"] for rule in stresses.values())
    # The figures of the health catastrophe scenarios of QIS5 are unknown.
    assert {name for name, rule in stresses.items() if "depends_on" not in rule} <= {"health.catastrophe"}


def test_qis5_claims_no_text():
    sources = [entry["source"] for entry in entries("qis5") if "source" in entry]
    assert {source["confirmed"] for source in sources} == {"secondary", "recalled", "convention"}
    assert all(source["via"] for source in sources if source["confirmed"] == "secondary")


def test_qis2_covers_each_paragraph():
    coverage = read("qis2/*", "coverage")
    assert list(coverage) == [
        f"Para. {chapter}.{number}" for chapter, last in PARAGRAPHS.items() for number in range(1, last + 1)
    ]
    cited = {paragraph for entry in entries("qis2") for paragraph in paragraphs(entry)}
    assert cited == {key for key, row in coverage.items() if row["status"] in ("computed", "supplied")}


@pytest.mark.parametrize(
    "misprint",
    ["5.32", "5.33", "5.43", "5.45", "5.46", "5.79", "5.116", "5.135", "5.159", "5.172", "7.24", "7.29"],
)
def test_each_misprint_of_qis2_has_a_note(misprint):
    assert any("note" in entry and f"Para. {misprint}" in paragraphs(entry) for entry in entries("qis2"))


@pytest.mark.parametrize("regime", REGIMES)
def test_the_labels_of_solvency_two_are_accepted(regime):
    ours, theirs = read(f"{regime}/*", "axes"), read("sii/2016-01-01", "axes")
    common = ours.keys() & theirs.keys() - {"concentration_pool"}
    assert {"asset_kind", "counterparty_kind", "cqs", "currency", "segment"} <= common
    lacking = {
        axis: set(theirs[axis].get("labels", ())) - set(ours[axis].get("labels", ())) for axis in common
    }
    # The studies place neither an unlisted region nor a rating off the long-term scale, and so refuse them.
    assert lacking.pop("region", {"other"}) == {"other"}
    assert not lacking.pop("agency_rating") & {
        "AAA",
        "AA",
        "A",
        "BBB",
        "BB",
        "B",
        "CCC",
        "CC",
        "C",
        "D",
        "NR",
    }
    assert {axis: labels for axis, labels in lacking.items() if labels} == {}


@pytest.fixture(scope="module")
def insurer():
    return next(yaml.safe_load_all(shared("cases/formula-positions.yaml").read_text(encoding="utf-8")))


def test_qis5_agrees_with_solvency_two_where_their_figures_do(insurer):
    targets = ["market.interest", "market.property", "market.currency", "market.concentration", "life"]
    targets.append("operational")
    inputs = insurer["inputs"] | {"market.illiquidity": 0, "operational.premiums.growth": 1.2}
    del inputs["market.equity.symmetric_adjustment"]
    result = solvspec.load("qis5@2009-12-31").run(inputs, targets=targets, currency="EUR")
    for name in targets:
        assert result[name] == pytest.approx(insurer["expect"][name], rel=1e-9), name


def test_qis2_charges_credit_risk_alike_from_assets_and_from_exposures(insurer):
    assets = insurer["inputs"]["assets"]
    debts = [
        {"id": row["id"], "rating": row["cqs"], "duration": row["duration"], "value": row["value"]}
        for row in assets
        if "duration" in row
    ]
    positions = {"assets": assets, "counterparties": [], "receivables.overdue": 0, "receivables.other": 0}
    qis2 = solvspec.load("qis2@2005-12-31")
    first, second = (
        qis2.run(inputs, targets=["credit"], currency="EUR")["credit"]
        for inputs in (positions, {"exposures": debts})
    )
    assert first == pytest.approx(second)
    assert first > 0
