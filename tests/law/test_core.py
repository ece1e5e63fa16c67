"""How the core of Solvency II fits together. Single formulas have worked examples in the spec."""

import math

import pytest
from support import ROOT

import solvspec

EXAMPLE = ROOT / "examples/life-portfolio/case.yaml"
NIL = dict.fromkeys(["market", "default", "life", "health", "non_life", "intangibles", "operational"], 0)
FLAT = {"curve": [{"maturity": term, "rate": 0} for term in (1, 2, 3)]}
LIFE_RISKS = ("mortality", "longevity", "disability", "expense", "revision", "lapse", "catastrophe")


def run(inputs, target="risk_margin", regime="sii@2026-12-31", **methods):
    return solvspec.load(regime).run(inputs, targets=[target], methods=methods, currency="EUR")


def without(inputs, *names):
    return {name: value for name, value in inputs.items() if name not in names}


def halving(*names):
    rows = [{"year": year} | {f"driver.{name}": 2 - year for name in names} for year in (0, 1)]
    return FLAT | {"risk_margin.projection": rows}


def warned(result, text):
    return any(text in str(warning) for warning in result.warnings)


@pytest.mark.parametrize(
    ("method", "published", "within"),
    [("projection", 2572017.5, 0.1), ("each_risk", 2961577.9, 0.5), ("duration", 3372072, 1)],
)
def test_the_example_gives_butkovecs_risk_margins(method, published, within):
    result = solvspec.run(EXAMPLE, methods={"risk_margin": method})
    assert result["risk_margin"] == pytest.approx(published, abs=within)
    assert result["scr"] == pytest.approx(6462815.7, abs=0.1)


@pytest.mark.parametrize("regime", ["sii@2026-12-31", "sii@2027-01-30", "uk"])
def test_the_three_yearly_methods_agree_on_one_run_off(regime):
    inputs = NIL | halving("life") | {"life": 100, "adjustment": 0, "risk_margin.business": "life"}
    inputs["risk_margin.approximation"] = inputs["risk_margin.projection"]
    inputs["run_off"] = [{"year": 0, "best_estimate": 8}, {"year": 1, "best_estimate": 4}]
    expected = {"sii@2026-12-31": 0.06 * 150, "sii@2027-01-30": 0.0475 * 148, "uk": 0.04 * 145}[regime]
    for method in ("projection", "each_risk", "proportional"):
        assert run(inputs, regime=regime, risk_margin=method)["risk_margin"] == pytest.approx(expected)


@pytest.mark.parametrize("flat", ["operational.basic", "operational.unit_linked", "capital_add_on"])
def test_no_charge_stays_flat_in_a_projection(flat):
    charges = {"life": 100, "operational.basic": 10, "operational.unit_linked": 4, "capital_add_on": 6}
    inputs = without(NIL, "operational") | charges | {"adjustment": 0}
    assert run(inputs | halving(*charges))["risk_margin"] == pytest.approx(0.06 * (120 + 60))
    with pytest.raises(solvspec.Error, match=flat):
        run(inputs | halving(*without(charges, flat)))


def test_profit_sharing_absorbs_life_risk_but_not_market_risk_in_the_reference_undertaking():
    inputs = without(NIL, "life") | {f"life.{risk}": 0 for risk in LIFE_RISKS}
    inputs |= {"life.lapse": 100, "life.lapse.net": 40, "market": 900, "market.net": 300}
    inputs |= {"provisions.discretionary": 1000, "adjustment.deferred_taxes": -50}
    inputs |= halving("life.lapse", "life.lapse.net")
    assert run(inputs)["risk_margin"] == pytest.approx(0.06 * (40 + 20))
    for row in inputs["risk_margin.projection"]:
        row["market"] = 10
    expected = sum(math.sqrt(net**2 + 10**2 + 0.5 * net * 10) for net in (40, 20))
    assert run(inputs)["risk_margin"] == pytest.approx(0.06 * expected)


def test_a_module_driver_does_not_lose_the_net_results_below_it():
    inputs = without(NIL, "life") | {f"life.{risk}": 0 for risk in LIFE_RISKS}
    inputs |= {"life.lapse": 100, "life.lapse.net": 40, "provisions.discretionary": 1000}
    assert run(inputs | halving("life", "life.net"))["risk_margin"] == pytest.approx(0.06 * (40 + 20))
    with pytest.raises(solvspec.Error, match=r"hides life\.lapse\.net"):
        run(inputs | halving("life"))


def test_a_net_scenario_beneath_a_driver_runs_off_with_its_own_driver():
    inputs = without(NIL, "life") | {f"life.{risk}": 0 for risk in LIFE_RISKS if risk != "lapse"}
    inputs |= {"life.lapse.up": 100, "life.lapse.up.net": 40, "life.lapse.down": 0, "life.lapse.mass": 0}
    inputs["provisions.discretionary"] = 1000
    for driven in (("life.lapse.up", "life.lapse.up.net"), ("life", "life.net")):
        assert run(inputs | halving(*driven))["risk_margin"] == pytest.approx(0.06 * (40 + 20))
    with pytest.raises(solvspec.Error, match=r"hides life\.lapse\.up\.net"):
        run(inputs | halving("life.lapse"))


def test_a_net_scenario_that_a_supplied_sub_module_hides_is_refused():
    inputs = without(NIL, "life") | {f"life.{risk}": 10 for risk in LIFE_RISKS}
    with pytest.raises(solvspec.Error, match=r"life\.lapse is supplied"):
        run(inputs | {"life.lapse.up.net": 4}, "bscr.net")


@pytest.mark.parametrize("supplied", ["adjustment", "adjustment.technical_provisions"])
def test_a_supplied_adjustment_is_left_out_of_the_risk_margin_with_a_warning(supplied):
    result = run(NIL | halving("life") | {"life": 100, supplied: -30})
    assert result["risk_margin"] == pytest.approx(0.06 * 150)
    assert warned(result, "supplied as a total")


def test_a_net_result_that_a_supplied_module_hides_is_refused():
    inputs = NIL | {"life": 100, "life.lapse.net": 40, "provisions.discretionary": 1000}
    with pytest.raises(solvspec.Error, match="life"):
        run(inputs, "adjustment.technical_provisions")


@pytest.mark.parametrize(
    ("years", "named"), [([1, 2], "year 0"), ([0, 2], "skips"), ([], "projection"), ([0, 1, 2, 3], "curve")]
)
def test_a_projection_must_be_whole(years, named):
    with pytest.raises(solvspec.Error, match=named):
        run(FLAT | {"risk_margin.projection": [{"year": year, "scr": 10} for year in years]})


def test_a_composite_with_one_projection_is_warned():
    inputs = FLAT | {"provisions.life": 5, "provisions.non_life": 5}
    assert warned(run(inputs | {"risk_margin.projection": [{"year": 0, "scr": 10}]}), "composite")
    apart = [{"business": business, "year": 0, "scr": 10} for business in ("life", "non_life")]
    assert not warned(run(inputs | {"risk_margin.projection": apart}), "composite")


def test_the_uk_refuses_a_duration_for_life_business_only():
    inputs = FLAT | {"risk_margin.opening_scr": 100, "risk_margin.duration": 5}
    result = run(inputs | {"risk_margin.business": "non_life"}, regime="uk", risk_margin="duration")
    assert result["risk_margin"] == pytest.approx(20)
    assert warned(result, "PRA Rulebook")
    with pytest.raises(solvspec.Error, match="taper"):
        run(inputs | {"risk_margin.business": "life"}, regime="uk", risk_margin="duration")


def test_ring_fenced_funds_do_not_diversify():
    funds = [
        {"name": "Fund", "market": 30, "life": 0, "loss_absorbency": -10},
        {"name": "Rest", "market": 0, "life": 40, "loss_absorbency": 0},
    ]
    inputs = NIL | {"market": 30, "life": 40, "adjustment": -10, "ring_fenced_funds": funds}
    assert run(inputs | {"capital_add_on": 5}, "scr")["scr"] == pytest.approx(20 + 40 + 5)
    assert run(inputs | halving("life"))["risk_margin"] == pytest.approx(0.06 * 60)
    with pytest.raises(solvspec.Error, match="health"):
        run(inputs | {"health": 7}, "scr")


def test_the_ratio_moves_with_the_risk_margin_and_the_assets_net_of_tax():
    def ratio(regime, building):
        inputs = NIL | halving("life") | {"life": 200, "adjustment": 0, "tax_rate": 0.25}
        inputs |= {
            "assets": [{"id": "A1", "kind": "property", "issuer": "Building", "value": building}],
            "counterparties": [{"id": "C1", "name": "Bank", "kind": "cash", "value": 100}],
            "provisions.life": 700,
            "balance_sheet.other_liabilities": 50,
            "balance_sheet.tax_base": 100,
            "own_funds.deductions": 10,
        }
        inputs |= dict.fromkeys(
            [
                *("receivables.overdue", "receivables.other", "intangibles.value", "provisions.non_life"),
                *("balance_sheet.other_assets", "own_funds.tier1_restricted", "own_funds.tier2"),
                "own_funds.ancillary_tier2",
            ],
            0,
        )
        return run(inputs, "solvency_ratio", regime)["solvency_ratio"]

    today = ratio("sii@2026-12-31", 1000)
    assert today == pytest.approx((332 - 0.25 * 232 - 10) / 200)  # 1100 - 700 - 18 - 50 = 332
    assert ratio("sii@2026-12-31", 1040) - today == pytest.approx(0.75 * 40 / 200)
    assert ratio("sii@2027-01-30", 1000) - today == pytest.approx(0.75 * (18 - 0.0475 * 296) / 200)
