"""Properties and refusals of the non-life module."""

import math
import random
from functools import cache

import pytest

import solvspec

FIRST, TODAY, REVIEW = "sii@2016-01-01", "sii@2026-12-31", "sii@2027-01-30"
PERILS = ["windstorm", "earthquake", "flood", "hail", "subsidence"]
MAN_MADE = ["motor", "marine", "aviation", "fire", "liability", "credit"]
PARTS = {
    "non_life": ["premium_reserve", "catastrophe", "lapse"],
    "non_life.catastrophe": ["natural", "np_property", "man_made", "other"],
    "non_life.natural": PERILS,
    "non_life.man_made": MAN_MADE,
}
load = cache(solvspec.load)


def run(inputs, *targets, regime=TODAY, methods=None, currency="EUR"):
    named = {f"non_life.{name}": value for name, value in inputs.items()}
    return load(regime).run(named, targets=list(targets), methods=methods or {}, currency=currency)


def charge(inputs, name, **options):
    return run(inputs, f"non_life.{name}", **options)[f"non_life.{name}"]


def insurer(seed):
    draw = random.Random(seed)

    def amount(scale=1e6):
        return draw.uniform(1, 100) * scale

    def layer(peril, retention, limit, **more):
        return dict(peril=peril, kind="excess_of_loss", share=0.9, retention=retention, limit=limit, **more)

    inputs = {
        "volumes": [
            {
                "segment": draw.choice(["motor_liability", "fire", "credit", "np_property"]),
                "region": draw.choice(["western_europe", "eastern_europe", "oceania"]),
                **{
                    name: amount()
                    for name in ["premium_next", "premium_last", "future_new", "claims_provision"]
                },
            }
            for _ in range(12)
        ],
        "lapse.policies": [{"loss": amount() - 3e7} for _ in range(4)],
        "windstorm.other.premiums": [
            {"region": name, "premium": amount()} for name in ["oceania", "western_us"]
        ],
        "np_property.premiums": [
            {"region": name, "premium": amount(1e5)} for name in ["oceania", "western_us"]
        ],
        "motor.vehicles": [{"number": amount(1e3), "limit": limit} for limit in [1e7, 1e8]],
        "liability.premiums": [
            {"group": name, "premium": amount(), "largest_limit": 5e6} for name in ["general", "employers"]
        ],
        "fire.concentrations": [{"id": name, "sum_insured": amount(), "recoverable": 5e5} for name in "ABC"],
        "credit.exposures": [{"id": name, "sum_insured": amount()} for name in "ABC"],
        "covers": [
            {"peril": "windstorm", "kind": "quota_share", "share": 0.2},
            layer("windstorm", 5e6, 1e7, reinstatements=1, reinstatement_premium=1e6),
            layer("windstorm", 1.5e7, 2e7),
            layer("flood", 2e6, 1e7, scope="FR"),
            layer("liability", 1e6, 4e6, scope="general", reinstatements=3, reinstatement_premium=0),
            layer("credit_default", 1e6, 5e6),
        ],
    }
    for peril in PERILS:
        regions = ["FR"] if peril == "subsidence" else ["FR", "BE", "DE"]
        inputs[f"{peril}.exposures"] = [
            {"region": region, "zone": draw.randint(1, 9), "property": amount(1e8)} for region in regions * 3
        ]
    return inputs


@pytest.mark.parametrize("regime", [FIRST, TODAY, REVIEW])
@pytest.mark.parametrize("seed", range(3))
def test_order_and_splitting_change_nothing(regime, seed):
    inputs = insurer(seed)
    expected = run(inputs, "non_life", regime=regime)["non_life"]
    shuffled = {name: random.Random(seed).sample(rows, len(rows)) for name, rows in inputs.items()}
    assert run(shuffled, "non_life", regime=regime)["non_life"] == pytest.approx(expected, rel=1e-12)

    additive = {
        "premium_next",
        "premium_last",
        "future_new",
        "claims_provision",
        "premium",
        "property",
        "number",
        "loss",
    }
    split = dict(inputs)
    for name, rows in inputs.items():
        if additive & set(rows[0]):
            split[name] = [
                {key: value * share if key in additive else value for key, value in row.items()}
                for row in rows
                for share in (0.3, 0.7)
            ]
    assert run(split, "non_life", regime=regime)["non_life"] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("seed", range(3))
def test_a_diversified_charge_lies_between_its_largest_part_and_their_sum(seed):
    names = {whole: [f"non_life.{part}" for part in parts] for whole, parts in PARTS.items()}
    result = run(insurer(seed), "non_life", *(part for parts in names.values() for part in parts))
    for whole, parts in names.items():
        values = [result[part] for part in parts]
        assert 0 < max(values) <= result[whole] <= sum(values)


def test_gross_is_the_charge_without_any_reinsurance():
    inputs = insurer(7)
    bare = {name: rows for name, rows in inputs.items() if name != "covers"}
    bare["fire.concentrations"] = [{**row, "recoverable": 0} for row in inputs["fire.concentrations"]]
    assert charge(inputs, "catastrophe.gross") == pytest.approx(charge(bare, "catastrophe"))
    assert charge(inputs, "catastrophe") < charge(bare, "catastrophe")


def test_a_cover_of_all_regions_pays_its_limit_once():
    inputs = {
        "earthquake.exposures": [{"region": region, "zone": 1, "property": 1e10} for region in ["MT", "GU"]],
        "covers": [
            {"peril": "earthquake", "kind": "excess_of_loss", "share": 1, "retention": 0, "limit": 1e8}
        ],
    }
    assert charge(inputs, "earthquake") == pytest.approx(math.hypot(1e8, 4.09e8) - 1e8)


@pytest.mark.parametrize(("reinstatements", "expected"), [(0, 30), (1, 20 + 5)])
def test_two_windstorms_with_and_without_a_reinstatement(reinstatements, expected):
    # Luxembourg's 0.10% gives a loss of 100: events of 80 and 40, or 100 and 20, on a layer of 90 above 10.
    cover = {"peril": "windstorm", "kind": "excess_of_loss", "share": 1, "retention": 10, "limit": 90}
    inputs = {
        "windstorm.exposures": [{"region": "LU", "zone": 1, "property": 100_000}],
        "covers": [{**cover, "reinstatements": reinstatements, "reinstatement_premium": 5}],
    }
    assert charge(inputs, "windstorm", regime=FIRST) == pytest.approx(expected)


def test_a_postcode_is_not_a_zone_number():
    def windstorm(**place):
        return charge({"windstorm.exposures": [{"region": "DE", "property": 1e6, **place}]}, "windstorm")

    assert windstorm(postcode="10") == windstorm(zone=9) == pytest.approx(1.2 * 0.0007 * 0.5 * 1e6)
    assert windstorm(postcode="01") == windstorm(postcode=1) == windstorm(zone=1)


def test_catastrophe_risk_is_asked_for_when_nothing_is_given():
    with pytest.raises(solvspec.Error, match=r"non_life\.catastrophe"):
        run({"premium_reserve": 100, "lapse": 0}, "non_life")


def test_one_peril_is_enough_and_needs_no_exchange_rate():
    assert (
        charge({"fire.concentrations": [{"id": "A", "sum_insured": 70}]}, "catastrophe", currency="PLN") == 70
    )


def test_premiums_without_their_catastrophe_give_a_warning():
    volumes = [{"segment": "motor_liability", "premium_next": 10}]
    warnings = run({"volumes": volumes, "fire": 5}, "non_life.catastrophe").warnings
    assert any("motor_liability" in str(text) and "taken as zero" in str(text) for text in warnings)


@pytest.mark.parametrize(
    ("number", "limit", "loss"),
    [(1000, 5e6, 8_100_000), (40_000, 33e6, 67_500 * 200), (70_000, 32.4e6, 67_500 * 150)],
)
def test_the_motor_amounts_of_2027(number, limit, loss):
    vehicles = [{"number": number, "limit": limit}]
    assert charge({"motor.vehicles": vehicles}, "motor", regime=REVIEW) == pytest.approx(loss)


def test_an_own_sigma_ends_geographical_diversification():
    row = {"segment": "fire", "premium_next": 0, "premium_last": 0, "claims_provision": 100}
    volumes = [{**row, "region": "oceania"}, {**row, "region": "western_us"}]
    assert charge({"volumes": volumes}, "premium_reserve") == pytest.approx(3 * 0.1 * 175)
    own = {"volumes": volumes, "specific.reserve_sigma": {"fire": 0.07}}
    assert charge(own, "premium_reserve") == pytest.approx(3 * 0.07 * 200)


@pytest.mark.parametrize(
    ("regime", "peril", "row", "message"),
    [
        (TODAY, "windstorm", {"region": "XX", "zone": 1}, "XX"),
        (TODAY, "windstorm", {"region": "IT", "zone": 1}, "IT"),
        (TODAY, "windstorm", {"region": "BE", "zone": 10}, "no such zone"),
        (TODAY, "windstorm", {"region": "BE", "zone": 200}, "200"),
        (TODAY, "windstorm", {"region": "BE"}, "zone"),
        (TODAY, "windstorm", {"region": "DE", "postcode": "05"}, "postcode"),
        (TODAY, "windstorm", {"region": "DE", "postcode": "10", "zone": 10}, "not both"),
        (TODAY, "flood", {"region": "BG", "zone": 29}, "no such zone"),
    ],
)
def test_a_bad_place_names_its_row(regime, peril, row, message):
    rows = [{"region": "DE", "zone": 1, "property": 1}, {**row, "property": 1}]
    with pytest.raises(solvspec.Error, match=message) as refusal:
        charge({f"{peril}.exposures": rows}, peril, regime=regime)
    assert "row 2" in str(refusal.value)


def test_irish_floods_in_2027():
    # Cork weighs 2.6 and Wexford 1.3, and they correlate at 0.25.
    rows = [{"region": "IE", "postcode": county, "property": 1e6} for county in ("CK", "WX")]
    loss = 0.0017 * 1e6 * math.sqrt(2.6**2 + 2 * 0.25 * 2.6 * 1.3 + 1.3**2)
    assert charge({"flood.exposures": rows}, "flood", regime=REVIEW) == pytest.approx(1.1 * loss)


LAYER = {"peril": "flood", "kind": "excess_of_loss", "share": 1, "retention": 10, "limit": 20}


@pytest.mark.parametrize(
    ("covers", "message"),
    [
        ([LAYER, {**LAYER, "retention": 20}], "More than 100%"),
        ([{"peril": "flood", "kind": "quota_share", "share": 0.6}] * 2, "More than 100%"),
        ([LAYER, {**LAYER, "scope": "DE"}], "both by region and for all"),
        ([{**LAYER, "peril": "fire", "scope": "DE"}], "no regions"),
        ([{**LAYER, "peril": "liability"}], "liability risk group"),
        ([{**LAYER, "reinstatements": 1}], "reinstatement_premium"),
    ],
)
def test_a_bad_programme_is_refused(covers, message):
    with pytest.raises(solvspec.Error, match=message):
        charge(
            {"flood.exposures": [{"region": "DE", "zone": 1, "property": 1e5}], "covers": covers},
            "catastrophe",
        )


def test_an_adverse_development_cover_that_attaches_too_high_is_refused():
    cover = {
        "segment": "fire",
        "best_estimate": 100,
        "attachment": 111,
        "limit": 9,
        "share": 1,
        "additional_premium": 0,
    }
    inputs = {"volumes": insurer(0)["volumes"], "adverse_development_covers": [cover]}
    with pytest.raises(solvspec.Error, match="one standard deviation"):
        charge(inputs, "premium_reserve", regime=REVIEW)
