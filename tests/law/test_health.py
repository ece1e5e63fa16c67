"""Health underwriting risk as a whole. Single formulas have worked examples in the spec."""

import math
import random
import re
from itertools import combinations

import pytest
from support import shared

import solvspec

FIRST, TODAY, REVIEW = "sii@2016-01-01", "sii@2026-12-31", "sii@2027-01-30"
SEGMENTS = ["medical_expense", "income_protection", "workers_compensation", "np_health"]
EVENTS = [
    "death",
    "permanent_disability",
    "ten_year_disability",
    "twelve_month_disability",
    "medical_treatment",
]
CARE = ["hospital", "consultation", "no_formal_care"]
STRESSES = ["mortality", "longevity", "medical_up", "medical_down", "income", "expense", "revision"]
STRESSES += ["lapse_up", "lapse_down", "lapse_mass"]
SLT = [
    f"health.slt.{risk}" for risk in ("mortality", "longevity", "disability", "expense", "revision", "lapse")
]
VOLUMES = ["premium_next", "premium_last", "future_existing", "claims_provision"]
ANNEX_XVI_COUNTRIES = (
    "AT BE BG HR CY CZ DK EE FI FR GR DE HU IS IE IT LV LT LU MT NL NO PL PT RO SK SI ES SE CH GB"
)
ROW = {
    "segment": SEGMENTS[0],
    "region": "oceania",
    "premium_next": 100,
    "premium_last": 0,
    "claims_provision": 0,
}


def run(inputs, target="health", regime=TODAY):
    return solvspec.load(regime).run(inputs, targets=[target], currency="EUR")


def value(inputs, target, regime=TODAY):
    return run(inputs, target, regime)[target]


def insurer(seed):
    draw = random.Random(seed)

    def amounts(columns, low=0):
        return {column: draw.uniform(low, 1000) for column in columns}

    regions = ["northern_europe", "western_europe"]
    return {
        "health.volumes": [
            {"segment": segment, "region": draw.choice(regions)} | amounts(VOLUMES)
            for segment in SEGMENTS * 3
        ],
        "health.groups": [{"name": name} | amounts(STRESSES, -300) for name in "ABCD"],
        "health.accident_benefits": [{"country": code} | amounts(EVENTS) for code in ("IS", "MT", "IS")],
        "health.accident_concentrations": [
            {"country": code, "persons": 2} | amounts(EVENTS) for code in ("IS", "US")
        ],
        "health.pandemic_cover": [{"country": code, "persons": 3} | amounts(CARE) for code in ("IS", "US")],
        "health.pandemic.income_exposure": 1e6,
        "health.nslt.lapse": 300,
    }


@pytest.mark.parametrize("regime", [FIRST, TODAY, REVIEW])
@pytest.mark.parametrize("seed", range(3))
def test_order_and_splitting_change_nothing_and_parts_diversify(regime, seed):
    inputs = insurer(seed)
    result = run(inputs, regime=regime)
    reordered = {name: given[::-1] if isinstance(given, list) else given for name, given in inputs.items()}
    additive = {
        "health.volumes": VOLUMES,
        "health.accident_benefits": EVENTS,
        "health.pandemic_cover": ["persons"],
    }
    split = inputs | {
        table: [
            row | {key: row[key] * share for key in keys} for row in inputs[table] for share in (0.3, 0.7)
        ]
        for table, keys in additive.items()
    }
    for same in (reordered, split):
        assert value(same, "health", regime) == pytest.approx(result["health"], rel=1e-12)
    for whole, parts in {
        "health": ["health.slt", "health.nslt", "health.catastrophe"],
        "health.slt": SLT,
        "health.nslt": ["health.nslt.premium_reserve", "health.nslt.lapse"],
        "health.catastrophe": [
            f"health.catastrophe.{risk}" for risk in ("mass_accident", "concentration", "pandemic")
        ],
    }.items():
        assert 0 < result[whole] < sum(result[part] for part in parts)


def test_the_lapse_scenario_is_chosen_net_in_both_runs():
    lapses = {"up": 100, "up.net": 20, "down": 60, "down.net": 50, "mass": 80, "mass.net": 30}
    inputs = dict.fromkeys([*SLT[:-1], "health.nslt", "health.catastrophe"], 0)
    inputs |= {f"health.slt.lapse.{name}": loss for name, loss in lapses.items()}
    assert (value(inputs, "health"), value(inputs, "health.net")) == pytest.approx((60, 50))


def test_an_own_standard_deviation_forgoes_geographical_diversification():
    inputs = {"health.volumes": [ROW, ROW | {"region": "western_europe"}]}
    assert value(inputs, "health.nslt.premium_reserve") == pytest.approx(3 * 0.05 * 175)
    inputs["health.nslt.specific.premium_sigma"] = {"medical_expense": 0.04}
    assert value(inputs, "health.nslt.premium_reserve") == pytest.approx(3 * 0.04 * 200)


@pytest.mark.parametrize(("date", "sigma"), [("2019-12-31", 0.05), ("2020-01-01", 0.057)])
def test_the_new_standard_deviations_apply_from_2020(date, sigma):
    inputs = {"health.volumes": [ROW | {"premium_next": 0, "claims_provision": 100}]}
    assert value(inputs, "health.nslt.premium_reserve", f"sii@{date}") == pytest.approx(300 * sigma)


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({"health.volumes": [ROW | {"region": "atlantis"}]}, "atlantis"),
        ({"health.volumes": [ROW | {"equalised": True}]}, "equalised.premium_sigma"),
        ({"health.nslt.equalised.premium_sigma": {"medical_expense": 0.01}}, "a third"),
        ({"health.accident_benefits": [{"country": "US"} | dict.fromkeys(EVENTS, 1)]}, "US"),
        ({"health.accident_benefits": [{"country": "DE", "death": 1}]}, "permanent_disability"),
        ({"health.pandemic.recoveries": 1e9}, "exceeds"),
    ],
)
def test_bad_input_is_refused(change, text):
    with pytest.raises(solvspec.Error, match=text):
        run(insurer(0) | change)


def printed(name):
    return shared(f"law/dr-2015-35-original/{name}.md").read_text(encoding="utf-8")


def percentages(text):
    return [float(cell.replace(",", ".")) / 100 for cell in re.findall(r"\|([\d,.]+) %", text)]


def test_the_standard_deviations_are_those_printed_in_annex_xiv():
    rows = [
        ROW | {"segment": segment, "premium_next": premium, "claims_provision": 1 - premium}
        for segment in SEGMENTS
        for premium in (1, 0)
    ]
    ours = [value({"health.volumes": [row]}, "health.nslt.sigma", FIRST) for row in rows]
    assert ours == pytest.approx(percentages(printed("annex-14-XIV-nslt-health-segments")))


def test_the_catastrophe_factors_are_those_printed_in_annex_xvi():
    figures = percentages(printed("annex-16-XVI-health-cat"))
    affected, shares, care = figures[:31], figures[31:36], figures[36:]
    benefits = dict(zip(EVENTS, (1, 10, 100, 1000, 10000), strict=True))
    weighted = sum(share * amount for share, amount in zip(shares, benefits.values(), strict=True))
    for country, ratio in zip(ANNEX_XVI_COUNTRIES.split(), affected, strict=True):
        inputs = {"health.accident_benefits": [{"country": country} | benefits]}
        assert value(inputs, "health.catastrophe.mass_accident", FIRST) == pytest.approx(ratio * weighted)
    for kind, share in zip(CARE, care, strict=True):
        row = {"country": "DE", "persons": 1} | dict.fromkeys(CARE, 0) | {kind: 1}
        inputs = {"health.pandemic_cover": [row], "health.pandemic.income_exposure": 0}
        assert value(inputs, "health.catastrophe.pandemic", FIRST) == pytest.approx(0.4 * share)


def test_the_slt_correlations_are_those_printed_in_article_151():
    article = printed("art-144-163-health").split("### Article 151")[1].split("### Article 152")[0]
    matrix = [
        [float(cell.replace("– ", "-").replace(",", ".")) for cell in line.split("|")[2:-1]]
        for line in article.splitlines()
        if line.startswith(("|Health", "|SLT"))
    ]
    for one, two in combinations(range(len(SLT)), 2):
        inputs = dict.fromkeys(SLT, 0) | {SLT[one]: 1, SLT[two]: 1}
        assert value(inputs, "health.slt", FIRST) == pytest.approx(math.sqrt(2 + 2 * matrix[one][two]))
