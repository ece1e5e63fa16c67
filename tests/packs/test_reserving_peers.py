"""The reserving pack on the sample triangles of `chainladder`, against that package and published tables."""

import numpy as np
import pytest

import solvspec

cl = pytest.importorskip("chainladder")
pytestmark = pytest.mark.filterwarnings("ignore")

SAMPLES = [
    *(
        (name, "values")
        for name in ("raa", "genins", "ukmotor", "abc", "mw2008", "mw2014", "m3ir5", "mortgage")
    ),
    *((name, column) for name in ("usaa", "mcl") for column in ("paid", "incurred")),
]


def run(triangle, *targets, methods=None, inputs=None):
    rows = [
        {"origin": origin, "development": int(triangle.ddims[age]), "amount": float(amount)}
        for (origin, age), amount in np.ndenumerate(triangle.values[0, 0])
        if not np.isnan(amount)
    ]
    inputs = {"triangle": rows, "basis": "cumulative", **(inputs or {})}
    return solvspec.load("reserving@2026-12-31").run(inputs, targets=targets, methods=methods, currency="EUR")


def agrees(theirs, column=-1):
    return pytest.approx(np.nan_to_num(theirs.values[0, 0, :, column]), rel=1e-8, abs=1e-8)


@pytest.mark.parametrize(("name", "column"), SAMPLES)
@pytest.mark.parametrize("rule", ["mack", "log-linear"])
def test_chain_ladder_and_mack(name, column, rule):
    triangle = cl.load_sample(name)[column]
    theirs = cl.MackChainladder().fit(cl.Development(sigma_interpolation=rule).fit_transform(triangle))
    names = ("reserve.by_origin", "mack.by_origin", "mack.standard_error")
    ours = run(triangle, *names, methods={"mack.extrapolated": rule.replace("-", "_")})
    assert ours["reserve.by_origin"] == agrees(theirs.ibnr_)
    # At the last age. Where every factor is below 1, the peer's step to its tail of 1
    # drops the parameter risk.
    assert ours["mack.by_origin"] == agrees(theirs.mack_std_err_, -2)
    assert ours["mack.standard_error"] == pytest.approx(theirs.total_mack_std_err_.iloc[0, 0], rel=1e-8)


@pytest.mark.parametrize(("name", "column"), SAMPLES)
def test_bornhuetter_ferguson_and_cape_cod_with_a_tail(name, column):
    triangle = cl.load_sample(name)[column]
    premium = triangle.latest_diagonal
    premium.values = premium.values.max() * np.linspace(1.2, 1.9, premium.shape[2]).reshape(premium.shape)
    origins = [
        {"origin": origin, "premium": float(amount), "loss_ratio": 0.7}
        for origin, amount in enumerate(premium.values.ravel())
    ]
    developed = cl.TailConstant(1.04).fit_transform(cl.Development().fit_transform(triangle))
    for method, model in {
        "bornhuetter_ferguson": cl.BornhuetterFerguson(0.7),
        "cape_cod": cl.CapeCod(),
    }.items():
        inputs = {"origins": origins, "tail": 1.04}
        ours = run(triangle, "reserve.by_origin", methods={"projection": method}, inputs=inputs)
        assert ours["reserve.by_origin"] == agrees(model.fit(developed, sample_weight=premium).ibnr_)


def test_yearly_origins_with_quarterly_development():
    triangle = cl.load_sample("quarterly")["paid"]
    assert run(triangle, "ultimate")["ultimate"] == agrees(cl.Chainladder().fit(triangle).ultimate_)


def test_a_triangle_with_more_origins_than_ages():
    triangle = cl.load_sample("genins")
    triangle = triangle[triangle.development <= 72]
    ours = run(triangle, "ultimate")["ultimate"]
    assert ours[:4] == pytest.approx(triangle.values[0, 0, :4, -1])  # complete, and left out by the peer
    assert ours[4:] == agrees(cl.Chainladder().fit(triangle).ultimate_)


# The figures below are those that the manual of the R package ChainLadder (Gesmann and others) prints for the
# papers' examples.


def test_mack_1993_on_the_triangle_of_taylor_and_ashe():
    result = run(cl.load_sample("genins"), "reserve", "mack.by_origin", "mack.standard_error")
    errors = [0, 75535, 121699, 133549, 261406, 411010, 558317, 875328, 971258, 1363155]
    assert result["mack.by_origin"] == pytest.approx(errors, abs=0.5)
    assert (result["reserve"], result["mack.standard_error"]) == pytest.approx(
        (18680855.61, 2447094.86), abs=0.005
    )


def test_mack_1999_with_a_tail():
    inputs = {"tail": 1.05, "mack.tail_sigma_squared": 71**2, "mack.tail_standard_error": 0.02}
    result = run(
        cl.load_sample("mortgage"), "reserve", "mack.by_origin", "mack.standard_error", inputs=inputs
    )
    errors = [106544, 179977, 249708, 417857, 670156, 1127984, 1377496, 1901740, 2293437]
    assert result["mack.by_origin"] == pytest.approx(errors, abs=0.5)
    assert (result["reserve"], result["mack.standard_error"]) == pytest.approx(
        (16875554.55, 4053667.67), abs=0.005
    )


def test_merz_and_wuthrich_2008():
    """Table 4 of the paper has 81,080 in total. It prints 567 and 1,488 for the first two open years."""
    names = ("one_year.by_origin", "one_year.standard_error", "mack.standard_error")
    result = run(cl.load_sample("mw2008"), *names)
    errors = [0, 566.1744, 1486.5603, 3923.0986, 9722.8598, 28442.6216, 20954.2870, 28119.3180, 53320.8210]
    assert result["one_year.by_origin"] == pytest.approx(errors, abs=5e-5)
    assert [result[name] for name in names[1:]] == pytest.approx([81080.5468, 108401.3875], abs=5e-5)


def test_merz_and_wuthrich_2014():
    result = run(cl.load_sample("mw2014"), "one_year.standard_error")
    assert result["one_year.standard_error"] == pytest.approx(1842.8507073, abs=5e-8)
