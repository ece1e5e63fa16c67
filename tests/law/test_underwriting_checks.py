"""Underwriting data that is incomplete, at the edge of the law, or net of profit sharing."""

import math
from functools import cache

import pytest
from support import ROOT

import solvspec
from solvspec.api.regime import model_named

TODAY, REVIEW = "sii@2026-12-31", "sii@2027-01-30"
load = cache(solvspec.load)


def run(inputs, target, regime=TODAY, **methods):
    return load(regime).run(inputs, targets=[target], currency="EUR", **methods)


def volume(segment, premium=7_000_000, region="western_europe", **others):
    row = {"segment": segment, "premium_next": premium, "premium_last": premium, "claims_provision": 0}
    return {**row, "future_existing": 0, "future_new": 0, **({"region": region} if region else {}), **others}


def gaps(inputs, regime=TODAY):
    named = {f"non_life.{name}": value for name, value in inputs.items()}
    found = map(str, run(named, "non_life.catastrophe", regime).warnings)
    return [text for text in found if "non_life.natural:" in text or "non_life.catastrophe:" in text]


def insured(region, amount=9e9):
    return [{"region": region, "zone": 1, "property": amount}]


@pytest.mark.parametrize(
    ("segment", "none"),
    [
        ("motor_liability", {"motor": 0}),
        ("marine_aviation_transport", {"marine": 0}),
        ("fire", {"fire": 0}),
        ("general_liability", {"liability": 0}),
        ("credit", {"credit": 0}),
        ("miscellaneous", {"other.premiums": {"miscellaneous": 0}}),
        ("np_casualty", {"other.premiums": {"np_casualty": 0}}),
        ("np_marine_aviation_transport", {"other.premiums": {"np_transport": 0}}),
        ("np_property", {"np_property": 0}),
    ],
)
def test_premiums_without_their_catastrophe_are_named_until_the_case_says_none(segment, none):
    inputs = {"volumes": [volume(segment)], "natural": 0}
    (warning,) = gaps(inputs)
    assert "7,000,000" in warning and f"segment {segment}" in warning
    assert not gaps(inputs | none)


def test_one_group_of_other_risks_does_not_answer_for_another():
    assert gaps({"volumes": [volume("miscellaneous")], "other.premiums": {"transport": 5}})


def test_gross_premiums_in_thousands_give_both_amounts():
    premiums = [{"group": "general", "premium": 7_100}]
    (warning,) = gaps({"volumes": [volume("general_liability")], "liability.premiums": premiums})
    assert "7,000,000" in warning and "7,100" in warning


def test_sums_insured_in_thousands_give_both_amounts():
    inputs = {"volumes": [volume("fire", region="northern_europe")], "fire": 0}
    (warning,) = gaps(inputs | {"windstorm.exposures": insured("DK", 9e6)})
    assert "7,000,000" in warning and "9,000,000" in warning
    assert not gaps(inputs | {"windstorm.exposures": insured("DK")})


@pytest.mark.parametrize(("country", "peril"), [("PL", "hail"), ("DK", "flood")])
def test_a_country_that_a_peril_gains_is_asked_for(country, peril):
    inputs = {"windstorm.exposures": insured(country), "flood.exposures": insured("PL") * (country == "PL")}
    assert not gaps(inputs)
    (warning,) = gaps(inputs, REVIEW)
    assert "9,000,000,000" in warning and country in warning and peril in warning
    for none in (
        {"perils_not_insured": [{"peril": peril, "region": country}]},
        {"perils_not_insured": [{"peril": peril}]},
        {f"{peril}.exposures": insured(country, 0)},
        {peril: 0},
    ):
        assert not gaps(inputs | none, REVIEW)
    assert gaps(inputs | {"perils_not_insured": [{"peril": peril, "region": "DE"}]}, REVIEW)


def test_each_region_is_named_with_its_own_premiums():
    volumes = [volume("fire", 11_000, "oceania"), volume("other_motor", 22_000, "eastern_europe")]
    found = gaps({"volumes": volumes, "fire": 0, "earthquake.exposures": insured("MT")})
    (oceania,), (europe,) = ([text for text in found if name in text] for name in ("oceania", "eastern"))
    assert "11,000" in oceania and "windstorm" in oceania and "subsidence" not in oceania
    assert "22,000" in europe and "windstorm" not in europe


def test_premiums_without_a_region_are_still_checked():
    (warning,) = gaps({"volumes": [volume("fire", region=None)], "fire": 0})
    assert "7,000,000" in warning and "earthquake" in warning


def test_premiums_for_one_peril_ask_for_the_others():
    (warning,) = gaps({"windstorm.other.premiums": [{"region": "oceania", "premium": 5_000}]})
    assert "5,000" in warning and "earthquake" in warning and "subsidence" not in warning


def test_rows_that_only_a_check_reads_are_still_named_as_hidden():
    inputs = {"non_life.hail": 5, "non_life.hail.exposures": insured("DE")}
    warnings = map(str, run(inputs, "non_life.catastrophe").warnings)
    assert any("not used: non_life.hail.exposures" in text for text in warnings)


def test_a_peril_both_insured_and_not_is_named():
    inputs = {"earthquake.exposures": insured("MT"), "perils_not_insured": [{"peril": "earthquake"}]}
    (warning,) = gaps(inputs)
    assert "9,000,000,000" in warning


@pytest.mark.parametrize(
    ("segment", "risks"),
    [
        ("medical_expense", {"mass_accident", "pandemic"}),
        ("income_protection", {"mass_accident", "pandemic"}),
        ("workers_compensation", {"concentration"}),
    ],
)
def test_health_premiums_without_their_catastrophe_are_named(segment, risks):
    inputs = {"health.volumes": [volume(segment)], "health.pandemic.income_exposure": 0}
    inputs |= {
        f"health.{name}": [] for name in ("accident_benefits", "accident_concentrations", "pandemic_cover")
    }

    def named(given):
        found = map(str, run(given, "health.catastrophe").warnings)
        return {text.split(":")[0].split(".")[-1] for text in found if "7,000,000" in text}

    assert named(inputs) == risks
    none = {"health.catastrophe.mass_accident": 0, "health.catastrophe.concentration": 0}
    assert not named(inputs | none | {"health.pandemic.excluded": {segment: True}})


@pytest.mark.parametrize("example", ["non-life", "composite"])
@pytest.mark.parametrize("regime", [TODAY, REVIEW])
def test_the_examples_have_no_gap(cli, example, regime):
    ran = cli("run", ROOT / "examples" / example / "case.yaml", "--regime", regime, "--target", "bscr")
    assert ran.code == 0, ran.err
    assert "truly none" not in ran.err and "Check the units" not in ran.err


SEGMENTS = pytest.mark.parametrize(
    ("table", "module", "segment", "sigma"),
    [
        ("non_life", "non_life", "other_motor", 0.08),
        ("health", "health.nslt", "np_health", 0.17),
    ],
)


@SEGMENTS
def test_a_negative_premium_volume_is_nil_and_named(table, module, segment, sigma):
    inputs = {f"{table}.volumes": [volume(segment, -50, future_existing=20, claims_provision=1000)]}
    target = f"{module}.premium_reserve"
    result = run(inputs, target)
    assert result[target] == pytest.approx(3 * sigma * 1000)
    assert any("-50" in str(text) for text in result.warnings)
    each = run(inputs, target, methods={"premium_volume.floors_each_part": "each_part"})
    assert each[target] == pytest.approx(3 * sigma * math.sqrt(20**2 + 20 * 1000 + 1000**2))


@pytest.mark.parametrize(
    ("regions", "factor"),
    [(["oceania", "western_us", "other"], 0.5), (["oceania", "other"], 1), (["other"], 1)],
)
def test_an_unlisted_area_counts_in_the_volume_but_does_not_diversify(regions, factor):
    inputs = {"health.volumes": [volume("medical_expense", 100, region) for region in regions]}
    charge = run(inputs, "health.nslt.premium_reserve")["health.nslt.premium_reserve"]
    assert charge == pytest.approx(3 * 0.05 * 100 * len(regions) * (0.75 + 0.25 * factor))
    inputs = {"non_life.np_property.premiums": [{"region": region, "premium": 100} for region in regions]}
    charge = run(inputs, "non_life.np_property")["non_life.np_property"]
    assert charge == pytest.approx(2.5 * 100 * len(regions) * (0.5 + 0.5 * factor))


@SEGMENTS
def test_adverse_development_layers_add_up(table, module, segment, sigma):
    layer = {"segment": segment, "best_estimate": 1000, "share": 1, "additional_premium": 0}
    covers = [{**layer, "attachment": 1000, "limit": 30}, {**layer, "attachment": 1030, "limit": 60}]
    target, name = f"{module}.premium_reserve", f"{table}.adverse_development_covers"
    inputs = {f"{table}.volumes": [volume(segment, 0, claims_provision=1000)], name: covers}
    assert run(inputs, target, REVIEW)[target] == pytest.approx(3 * sigma * 1000 - 90)
    own_premium = {f"{module}.specific.premium_sigma": {segment: 0.05}}
    assert run(inputs | own_premium, target, REVIEW)[target] == pytest.approx(3 * sigma * 1000 - 90)
    own = run(inputs | {f"{module}.specific.reserve_sigma": {segment: 0.05}}, target, REVIEW)
    assert own[target] == pytest.approx(150)
    assert any("has no effect" in str(text) for text in own.warnings)
    part = run(inputs | {name: [{**covers[0], "best_estimate": 400, "attachment": 400}]}, target, REVIEW)
    assert any("400" in str(text) and "1,000" in str(text) for text in part.warnings)
    with pytest.raises(solvspec.Error, match="overlap"):
        run(inputs | {name: [covers[0], {**covers[1], "attachment": 1020}]}, target, REVIEW)


@pytest.mark.parametrize(
    ("change", "message"),
    [({"years": 3.5}, "years old"), ({"charge": 6}, "above"), ({"volume_now": 30}, None)],
)
def test_an_immaterial_risk_is_carried_forward_within_its_limits(change, message):
    row = {"risk": "health", "years": 3, "charge": 5, "bscr": 100, "volume_then": 20, "volume_now": 20}

    def charge():
        return run({"immaterial_risks": [row | change]}, "health", REVIEW, methods={"health": "immaterial"})

    if message:
        with pytest.raises(solvspec.Error, match=message):
            charge()
    else:
        assert charge()["health"] == pytest.approx(7.5)


MODULES = ["market", "default", "life", "health", "non_life", "intangibles"]
NET = [
    name
    for name, each in model_named(TODAY).quantities.items()
    if each.kind == "input" and name.endswith(".net") and name.startswith(("life.", "health.", "non_life."))
]


def siblings(name):
    """Nil for every other part of the rules above this one, so that it alone makes the BSCR."""
    parent = name.rpartition(".")[0]
    parent = {
        "health.slt.medical": "health.slt.disability",
        "health.slt.income": "health.slt.disability",
    }.get(name, parent)
    if not parent:
        return {each: 0 for each in MODULES if each != name}
    model = model_named(TODAY)
    if parent == "health.slt.disability":
        parts = ["health.slt.medical", "health.slt.income"]
    elif matrix := model.quantities.get(f"{parent}.correlation"):
        parts = matrix.members
    else:
        parts = [
            each.removesuffix(".net")
            for each in NET
            if each.removesuffix(".net").rpartition(".")[0] == parent
        ]
    return {each: 0 for each in parts if each != name} | siblings(parent)


@pytest.mark.parametrize("net", NET)
def test_each_net_charge_reaches_the_net_bscr(net):
    gross = net.removesuffix(".net")
    assert run(siblings(gross) | {gross: 100, net: 40}, "bscr.net")["bscr.net"] == pytest.approx(40)
