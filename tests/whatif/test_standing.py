"""A supplied figure that should have moved is named, or the run is refused."""

import pytest
import yaml
from support import ROOT, edit, overlay

import solvspec

SUPPLIED, RATIO = "example:supplied", ["solvency_ratio"]
SHOCKED = """
inputs:
  swell: {title: Swell, unit: rate, default: 0, shock: true}
  funds: {depends_on: [swell]}
standing:
  piracy: {follows: [swell], advice: Ask the navy.}
  funds: {refused_under: [swell], refused_for: [cover]}
"""


def named(result, name):
    """The causes and advice of the warning that names it."""
    found = (each.partition(" supplied, so ") for each in result.warnings)
    return " ".join(rest for names, _, rest in found if rest and name in names.replace(",", "").split())


@pytest.fixture
def shocked(toy):
    overlay(toy, SHOCKED)
    edit(toy, "regime: .", "regime: own.yaml")
    return toy


def test_a_shock_in_the_case_names_what_ignores_it_unless_it_is_nil(shocked):
    edit(shocked, "  crew: 10\n", "  crew: 10\n  swell: 10%\n")
    assert named(solvspec.run(shocked, targets=["capital"]), "piracy").endswith("to swell. Ask the navy.")
    assert not named(solvspec.run(shocked, targets=["capital"], inputs={"swell": 0}), "piracy")
    assert not named(solvspec.run(shocked, targets=["capital"], inputs={"piracy": 25}), "piracy")


@pytest.mark.parametrize(
    "arguments",
    [
        ("run", "--set", "swell=10%"),
        ("scenarios", "--grid", "swell=0,10%", "--out", "out.csv"),
        ("solve", "--vary", "swell", "--target", "cover=1"),
    ],
    ids=lambda each: each[0],
)
def test_each_command_refuses_what_would_mislead(cli, shocked, monkeypatch, arguments):
    monkeypatch.chdir(shocked.parent)
    ran = cli(arguments[0], shocked, *arguments[1:])
    assert (ran.code, ran.out) == (2, "")
    assert "funds is supplied, and would stand still under swell" in ran.err
    assert not shocked.with_name("out.csv").exists()


def test_a_compiled_function_warns_and_refuses(shocked):
    fixed = yaml.safe_load(shocked.read_bytes())["inputs"] | {"ships": shocked.with_name("ships.csv")}
    regime, settings = solvspec.load(shocked.with_name("own.yaml")), {"fixed": fixed, "currency": "EUR"}
    with pytest.warns(UserWarning, match="piracy is supplied.*Ask the navy"):
        regime.compile(["capital"], inputs=["swell"], **settings)({"swell": [0, 0.1]})
    with pytest.raises(solvspec.InputError, match="funds is supplied"):
        regime.compile(["cover"], inputs=["swell"], **settings)({"swell": [0, 0.1]})


def test_an_overlay_may_remove_a_name_that_these_sections_use(shocked):
    later = shocked.with_name("later.yaml")
    later.write_text(
        "format: 1\nextends: own.yaml\ntitle: Calm\nremove: [swell]\ninputs: {funds: {depends_on: []}}\n"
    )
    assert solvspec.run(shocked, regime=later)["storm"] == 60


def test_rates_cannot_be_shocked_against_a_fixed_best_estimate():
    with pytest.raises(
        solvspec.InputError, match=r"provisions.non_life is supplied.*shock.rates.*`obligations`"
    ):
        solvspec.run(SUPPLIED, targets=RATIO, inputs={"shock.rates": 0.005})
    revalued = {"shock.rates": 0.005, "provisions.non_life": 845e6}
    assert not named(solvspec.run(SUPPLIED, targets=RATIO, inputs=revalued), "provisions.non_life")


def test_a_new_curve_names_the_best_estimate_and_the_bonds_prices():
    import polars as pl

    curve = pl.read_csv(ROOT / "examples" / "supplied" / "curve.csv").with_columns(pl.col("rate") + 0.005)
    result = solvspec.run(SUPPLIED, targets=RATIO, inputs={"curve": curve})
    assert "`obligations`" in named(result, "provisions.non_life")
    assert "shock.rates" in named(result, "assets.value")


def test_a_fall_in_equities_names_the_tax_cap_and_not_the_best_estimate():
    supplied = {"market.equity.symmetric_adjustment": 0, "risk_margin": 40e6}
    case = yaml.safe_load((ROOT / "examples" / "supplied" / "case.yaml").read_bytes())["inputs"]
    files = {
        name: ROOT / "examples" / "supplied" / each for name, each in case.items() if ".csv" in str(each)
    }
    inputs = case | files | supplied | {"shock.equity": -0.25}
    result = solvspec.load("sii@2026-12-31").run(inputs, targets=RATIO, currency="EUR", date="2026-12-31")
    assert "future_profits" in named(result, "adjustment.deferred_taxes.recoverable")
    assert all("shock.equity" in named(result, each) for each in supplied)
    assert not any(named(result, each) for each in ("provisions.non_life", "non_life.lapse", "tax_rate"))


def test_a_net_charge_is_named_only_if_its_gross_one_has_moved(tmp_path):
    rows = [{"id": "E", "kind": "equity_type1", "value": 100}, {"id": "P", "kind": "property", "value": 100}]
    inputs = {"assets": rows, "market.equity.index": 100, "market.equity.index_average": 100}
    inputs |= {"market.equity.net": 20, "market.property.net": 10}
    targets = ["market.equity", "market.property", "market.equity.net", "market.property.net"]
    case = {"format": 1, "regime": "sii@2026-12-31", "currency": "EUR", "targets": targets, "inputs": inputs}
    (path := tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    for change in ({"market.equity.index": 110}, {"shock.equity": 0.1}):
        result = solvspec.run(path, inputs=change)
        assert named(result, "market.equity.net") and not named(result, "market.property.net")


def test_a_name_that_a_context_replaces_is_not_called_hidden():
    nil = dict.fromkeys(
        ("market", "default", "life", "health", "intangibles", "operational", "adjustment"), 0
    )
    result = solvspec.load("sii@2026-12-31").run(
        nil | {"non_life": 9}, targets=["risk_margin.opening_scr"], currency="EUR", date="2026-12-31"
    )
    assert not [each for each in result.warnings if "is supplied" in each]
