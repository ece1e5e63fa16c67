"""The reserving pack, against published tables and on awkward triangles."""

import json

import numpy as np
import pytest
from support import ROOT

import solvspec

THESIS = str(ROOT / "examples" / "reserving" / "paid.csv")
SMALL = [[100, 180, 240, 264], [100, 220, 260], [200, 400], [150]]


def rows(triangle):
    return [
        {"origin": origin, "development": age, "amount": amount}
        for origin, amounts in enumerate(triangle, 1)
        for age, amount in enumerate(amounts, 1)
        if amount is not None
    ]


def run(triangle, *targets, methods=None, **inputs):
    inputs = {name.replace("__", "."): value for name, value in inputs.items()}
    table = triangle if isinstance(triangle, str) else rows(triangle)
    return solvspec.load("reserving@2026-12-31").run(
        {"triangle": table, "basis": "cumulative", **inputs}, targets=targets, methods=methods, currency="EUR"
    )


def warned(result, text):
    return any(text in warning for warning in result.warnings)


def test_the_bootstrap_gives_table_7_of_the_thesis():
    means = [17119, 80070, 102607, 189356, 279746, 364949, 663104, 909149, 1587537, 3453283, 9908053]
    deviations = [37917, 74100, 82322, 112904, 137426, 151864, 206517, 243433, 329831, 508774, 1118873]
    names = ["bootstrap.origin_mean", "bootstrap.origin_deviation"]
    result = run(THESIS, *names, *(f"{name}.error" for name in names), bootstrap__runs=40_000)
    for name, published in zip(names, (means, deviations), strict=True):
        # The thesis has a quarter of our runs, so the difference has sqrt(1 + 4) of our standard error.
        assert np.all(
            np.abs(result[name] - np.array([0] * 4 + published)) <= 3.5 * 5**0.5 * result[f"{name}.error"]
        )


def test_stated_errors_match_the_spread_between_seeds():
    names = ["bootstrap.mean", "bootstrap.standard_deviation"]
    results = [
        run(THESIS, *names, *(f"{name}.error" for name in names), bootstrap__runs=500, seed=seed)
        for seed in range(60)
    ]
    for name in names:
        stated = np.mean([each[f"{name}.error"] for each in results])
        assert np.std([each[name] for each in results], ddof=1) == pytest.approx(stated, rel=0.3)


def test_increments_give_what_their_totals_give():
    increments = [list(np.diff([0, *amounts]).tolist()) for amounts in SMALL]
    names = ("reserve", "mack.standard_error", "one_year.standard_error", "bootstrap.mean")
    first, second = run(SMALL, *names), run(increments, *names, basis="incremental")
    assert [first[name] for name in names] == [second[name] for name in names]


def test_more_origins_than_ages_needs_no_extrapolation():
    result = run([[100, 180], [100, 220], [200, 400], [150]], "reserve", "mack.standard_error")
    assert result["reserve"] == pytest.approx(150)
    assert result["mack.standard_error"] ** 2 == pytest.approx(4 * 150 + 150**2 * 4 / 400)


def test_macks_rule_repeats_over_ages_with_one_ratio():
    for second in (260, 300):
        triangle = [[100, 180, 240, 264, 270, 271], [100, 220, second], [200, 400], [150]]
        found = run(triangle, "mack.sigma_squared")["mack.sigma_squared"]
        expected = list(found[:2])
        while len(expected) < 5:
            expected.append(min(expected[-1] ** 2 / expected[-2], *expected[-2:]))
        assert found[:5] == pytest.approx(expected)
    falling = run([[100, 199, 240, 264, 270], [100, 201, 300], [200, 400], [150]], "mack.sigma_squared")
    first, second, third, fourth, _ = falling["mack.sigma_squared"]
    assert first < second
    assert (third, fourth) == pytest.approx((first, first**2 / second))


def test_two_origins_of_the_same_age_are_as_one():
    """Neither has a ratio yet, so splitting the youngest origin can change no total."""
    names = ("reserve", "mack.standard_error", "one_year.standard_error")
    whole, split = run(SMALL, *names), run([*SMALL[:3], [100], [50]], *names)
    assert [split[name] for name in names] == pytest.approx([whole[name] for name in names], rel=1e-12)
    assert warned(split, "no older than the next")


def test_a_flat_tail_has_no_variance():
    flat = [[100, 150, 150, 150, 150], [110, 160, 160, 160], [120, 190, 190], [130, 200], [140]]
    result = run(flat, "mack.standard_error", "one_year.standard_error", "bootstrap.origin_deviation")
    assert result["mack.standard_error"] == pytest.approx(7.939256968826)
    assert result["one_year.standard_error"] == pytest.approx(7.939256968826)
    assert list(result["bootstrap.origin_deviation"][:4]) == [0] * 4


def test_a_zero_counts_in_the_factor_and_a_gap_does_not():
    older = [[100, 190, 240, 264, 264], [100, 200, 250, 270]]
    zero = run([*older, [0, 210, 260], [200, 400], [150]], "factor", "mack.ratios")
    gap = run([*older, [None, 210, 260], [200, 400], [150]], "factor", "mack.ratios")
    assert (zero["factor"][0], gap["factor"][0]) == pytest.approx((1000 / 400, 790 / 400))
    assert zero["mack.ratios"][0] == gap["mack.ratios"][0] == 3
    assert warned(zero, "grow from zero") and not warned(zero, "has a gap")
    assert warned(gap, "has a gap") and not warned(gap, "grow from zero")


def test_an_origin_at_zero_has_no_chain_ladder_reserve_but_a_prior_one():
    triangle = [*SMALL[:3], [0]]
    result = run(triangle, "reserve", "mack.by_origin", "one_year.by_origin")
    assert result["reserve"] == pytest.approx(176)
    assert result["mack.by_origin"][3] == result["one_year.by_origin"][3] == 0
    assert warned(result, "bornhuetter_ferguson")
    origins = [{"origin": origin, "premium": 550, "loss_ratio": 0.5} for origin in range(1, 5)]
    prior = run(triangle, "reserve", methods={"projection": "bornhuetter_ferguson"}, origins=origins)
    assert prior["reserve"] == pytest.approx(25 + 75 + 175)


def test_a_prior_is_reserved_in_full_before_the_first_claims_appear():
    late = [[0, 0, 50, 60], [0, 0, 40], [0, 0], [0]]
    prior = {
        "methods": {"projection": "bornhuetter_ferguson"},
        "origins": [{"origin": origin, "premium": 120, "loss_ratio": 0.5} for origin in range(1, 5)],
    }
    result = run(late, "reserve.by_origin", "cash_flow", **prior)
    assert result["reserve.by_origin"] == pytest.approx([0, 10, 60, 60])
    assert result["cash_flow"] == pytest.approx([10 + 50, 10 + 50, 10, 0])
    empty = [[0] * len(each) for each in late]
    assert run(empty, "reserve", factor=[2, 1.5, 1, 1], **prior)["reserve"] == pytest.approx(20 + 40)
    with pytest.raises(solvspec.Error, match="no pattern to apply"):
        run(empty, "reserve", **prior)


def test_a_tail_stands_in_where_no_later_age_is_seen():
    assert run([[0, 0, 0], [10, 80], [0]], "reserve", tail=1.5)["reserve"] == pytest.approx(40)
    assert run([[500], [700]], "reserve", tail=1.5)["reserve"] == pytest.approx(600)


def test_ratios_from_zero_can_be_left_out_but_not_from_the_bootstrap():
    triangle, methods = [*SMALL[:2], [0, 400], [150]], {"ratios": "nonzero"}
    result = run(triangle, "factor", methods=methods)
    assert result["factor"][0] == pytest.approx(400 / 200) and warned(result, "Late claims")
    with pytest.raises(solvspec.Error, match="Use the method all"):
        run(triangle, "bootstrap.mean", methods=methods)


def test_negative_increments_keep_their_sign():
    triangle = [[1000, 1800, 1700, 1690], [1000, 1900, 1815], [2000, 3700], [1500]]
    simulated = ("bootstrap.origin_mean", "bootstrap.origin_mean.error")
    result = run(triangle, "reserve.by_origin", "mack.standard_error", *simulated)
    assert result["reserve.by_origin"][2] == pytest.approx(3700 * (0.95 * 1690 / 1700 - 1))
    assert np.all(np.abs(result[simulated[0]] - result["reserve.by_origin"]) <= 3 * result[simulated[1]])
    assert warned(result, "fitted increment is negative")


def test_a_tail_reaches_every_figure():
    names = (
        "reserve",
        "reserve.discounted",
        "bootstrap.mean",
        "bootstrap.present_value",
        "one_year.standard_error",
    )
    curve = [{"maturity": 9, "rate": 0}]
    result = run(SMALL, *names, tail=1.1, curve=curve)
    reserve = 1.1 * (264 + 286 + 550 + 412.5) - 1074
    assert (result["reserve"], result["reserve.discounted"]) == pytest.approx((reserve, reserve))
    assert np.mean(result["bootstrap.present_value"]) == pytest.approx(result["bootstrap.mean"], rel=1e-12)
    without = run(SMALL, "one_year.standard_error", "bootstrap.mean", "bootstrap.mean.error")
    added = 0.1 * (1074 + without["bootstrap.mean"])
    assert (
        abs(result["bootstrap.mean"] - without["bootstrap.mean"] - added)
        < 4 * without["bootstrap.mean.error"]
    )
    assert result["one_year.standard_error"] == pytest.approx(1.1 * without["one_year.standard_error"])
    assert warned(result, "has no tail") and warned(without, "no tail is given")
    origins = [{"origin": origin, "premium": 400, "loss_ratio": 0.55} for origin in range(1, 5)]
    for method, ultimate in (("bornhuetter_ferguson", 220), ("cape_cod", 1074 * 1.1 / 3)):
        priced = run(SMALL, "reserve.by_origin", methods={"projection": method}, tail=1.1, origins=origins)
        assert priced["reserve.by_origin"][0] == pytest.approx(ultimate * (1 - 1 / 1.1))


def padded(triangle, filler=None):
    return [
        [*amounts, *[amounts[-1] if filler is None else filler] * (4 - len(amounts))] for amounts in triangle
    ]


@pytest.mark.parametrize(
    ("triangle", "inputs", "target", "message"),
    [
        (padded(SMALL, 0), {}, "reserve", "zeros_are_data"),
        (padded(SMALL, 0), {"basis": "incremental"}, "reserve", "Leave future cells blank"),
        (padded(SMALL), {}, "reserve", "Leave future cells blank"),
        ([SMALL[0], [100, 220, 260, 0], *SMALL[2:]], {}, "reserve", "fall to zero and stay"),
        ([[0, 0, 0], [0, 0], [700]], {}, "reserve", "no age shows how they develop"),
        ([[0, 0, 0], [0, 0], [700]], {"tail": 1.5}, "reserve", "no age shows how they develop"),
        ([[500], [700]], {}, "reserve", "no age shows how they develop"),
        ([[0, 0, 0], [10, 80], [0]], {}, "reserve", "still moving when last seen"),
        ([[100, 180, 240], [0, 100, 220], [0, 0, 200]], {}, "reserve", "calendar periods"),
        ([[100, 150, None, 240], [100, 150], [50]], {}, "reserve", "No origin is known both"),
        (
            [[100, None, 240, 264], *SMALL[1:]],
            {"basis": "incremental"},
            "reserve",
            "Write 0 if nothing moved",
        ),
        ([SMALL[0], [100], *SMALL[2:]], {"basis": "incremental"}, "reserve", "ends before a younger one"),
        ([[100, 180, 240], [None, 100, 220], [None, None, 200]], {}, "reserve", "not the calendar period"),
        ([[5, 6, 7], [], [5, 6], [], [5]], {}, "reserve", "steps of 1"),
        ([[0, 180, 240], [0, 220], [5]], {}, "mack.standard_error", "No development factor"),
        ([[None, 180, 240, 264], *SMALL[1:]], {}, "bootstrap.mean", "a gap hides two"),
        ([[100, 180], [100]], {}, "bootstrap.mean", "needs a larger one"),
        ([[100, 180], [200]], {}, "mack.standard_error", "No age has the two ratios"),
        (SMALL, {"tail": 1.05, "mack.tail_standard_error": 0}, "mack.standard_error", "mack.tail_sigma"),
        (SMALL, {"tail": 1.05, "mack.tail_sigma_squared": 0}, "mack.standard_error", "mack.tail_standard"),
        (SMALL, {"tail": 1.05, "factor": [2, 1.2, 1.1, 1]}, "reserve", "differs from the given tail"),
        (SMALL, {"factor": [2, 1.2, 1.1, 1]}, "bootstrap.mean", "cannot use given ones"),
        (SMALL, {"period_length": 0.25}, "one_year.standard_error", "Give a yearly triangle"),
    ],
)
def test_what_cannot_be_computed_is_refused_with_its_cause(triangle, inputs, target, message):
    with pytest.raises(solvspec.Error, match=message) as refusal:
        run(triangle, target, **inputs)
    assert "\n" not in str(refusal.value)


@pytest.mark.parametrize(
    ("triangle", "target", "expected", "warning"),
    [
        ([[100, 0, 240], [100, 220, 260], [200, 400], [0]], "reserve", 400 * (500 / 220 - 1), "fall to zero"),
        ([SMALL[0], [], [200, 400], [150]], "reserve", 400 * 264 / 180 + 290 * 264 / 180 - 550, "no claims"),
        ([[0, 0, 0], [10, 20], [30]], "reserve", 30, "taken as 1"),
        ([[0, 0, 0], [0, 0], [0]], "reserve", 0, "No origin has any claims"),
        ([[0, 0, 0], [0, 0], [0]], "mack.standard_error", 0, "No origin has any claims"),
        ([[0, 0, 0], [10, 10], [0]], "reserve", 0, "taken as 1"),
        ([[-10, -20], [-30]], "reserve", -30, "less than zero"),
        # Variance 8, carried on: 220 x 8 + 220^2 x 8 / 180.
        (
            [[100, 180, 240], [100, 220], [0]],
            "mack.standard_error",
            (1760 + 220**2 * 8 / 180) ** 0.5,
            "carried on",
        ),
        (
            [[100, 180], [100, 220], [-50]],
            "mack.standard_error",
            (50 * 8 + 50**2 * 8 / 200) ** 0.5,
            "are negative",
        ),
        ([[100, 50, 20], [100, 50], [200]], "reserve", 40 - 200 + 20 - 50, "looks incremental"),
    ],
)
def test_an_awkward_triangle_has_its_stated_treatment(triangle, target, expected, warning):
    result = run(triangle, target)
    assert result[target] == pytest.approx(expected)
    assert warned(result, warning)


def test_the_basis_is_doubted_only_where_it_looks_wrong():
    assert warned(run(SMALL, "reserve", basis="incremental"), "looks cumulative")
    assert not warned(run([[100, 97, 96], [110, 105], [90]], "reserve"), "looks")


def test_an_unknown_cell_is_not_shown_as_zero(cli):
    assert np.isnan(run(SMALL, "cumulative")["cumulative"]).sum() == 6
    found = json.loads(cli("run", "example:reserving", "--target", "increment", "--json").out)
    first, *later = list(found["results"]["increment"].values())[-1].values()
    assert first > 0 and set(later) == {None}


def test_a_thin_triangle_is_bootstrapped_with_a_warning():
    result = run([[1, 3, 3, 4], [900, 1500, 1900], [1000, 2300], [1200]], "bootstrap.mean", "reserve")
    assert warned(result, "rests on few claims")
    assert 0 < result["bootstrap.mean"] < 3 * result["reserve"]


def test_observed_zeros_can_be_confirmed():
    assert run(padded(SMALL), "reserve", zeros_are_data=True)["reserve"] == 0


def test_a_triangle_that_has_lost_a_header_is_refused(cli, tmp_path):
    (tmp_path / "paid.csv").write_text("origin,,2,3\n2020,10,15,16\n2021,11,17,\n2022,12,,\n")
    ran = cli("run", "example:reserving", "--set", f"triangle={tmp_path / 'paid.csv'}")
    assert ran.code == 2
    assert "column number 2 has no header" in ran.err
