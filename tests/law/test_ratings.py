"""Agency ratings, against the Annex to Implementing Regulation 2016/1800 and its edition of 2024."""

import pytest

import solvspec

BEFORE, AFTER = "sii@2024-07-21", "sii@2024-07-22"
# The ratings of each step, from 0.
SCALES = {
    "sp": "AAA | AA- A-1+ | A+ A-1 | BBB- A-2 A-3 | BB+ | B+ B B- | CCC CC SD R",
    "Moody's": "Aaa | Aa3 P-1 | A1 P-2 | Baa3 P-3 | Ba1 NP | B3 | Caa1 Ca C",
    "fitch": "AAA | F1+ | F1 | F2 F3 | BB | B+ | RD",
    "A.M. Best": "A++ | A+ AMB-1+ aa- | A- a+ AMB-1 | B++ B+ bbb+ | B B- bb AMB-4 | C++ C+ b+ b | C C- E",
    "am_best_credit": "AAA | AA | A+ | BBB | BB | B+ B | CCC",
    "egan_jones": " | A-1+ | A-1 | A-2 | A-3",
    "scope": " | S-1+ | S-1 | S-2 | S-3 S-4",
    "jcr": " | J-1+ | J-1 | J-2 | J-3 NJ",
    "short_term": " | K1+ | K1 | K2 K3 R-2 R-3 | B C D R-4",
    "assekurata": "AAA | A++",
    None: "AAA | F1+ P-1 A-1+ | A+ a+ | B++ | NP | B+ C++ | C",
}


def steps(regime, table, rows):
    rows = [
        {"id": str(n), "kind": "bond" if table == "assets" else "cash"} | row for n, row in enumerate(rows)
    ]
    result = solvspec.load(regime).run({table: rows}, targets=[f"{table}.best_rating"], currency="EUR")
    return result[f"{table}.best_rating"].tolist(), result.warnings


@pytest.mark.parametrize("table", ["assets", "counterparties"])
@pytest.mark.parametrize("which", ["", "_3"])
def test_each_scale(table, which):
    wanted = [
        ({f"rating{which}": rating, f"agency{which}": agency}, step)
        for agency, scale in SCALES.items()
        for step, ratings in enumerate(scale.split("|"))
        for rating in ratings.split()
    ]
    rows = [row for row, _ in wanted]
    assert list(zip(rows, steps(AFTER, table, rows)[0], strict=True)) == wanted


def test_am_bests_top_rating_was_step_1_on_every_scale():
    assert steps(BEFORE, "counterparties", [{"rating": "A++"}, {"rating": "A++", "agency": "am_best"}])[
        0
    ] == [1, 1]


@pytest.mark.parametrize("table", ["assets", "counterparties"])
@pytest.mark.parametrize("rating", ["A++", "A-3", "S-1"])
def test_a_rating_of_two_scales_needs_its_agency(table, rating):
    with pytest.raises(solvspec.Error, match="`agency`"):
        steps(AFTER, table, [{"rating": rating}])


@pytest.mark.parametrize("agency", [None, "sp"])
def test_a_counterpartys_letters_are_said_to_be_long_term(agency):
    row = {"id": "a", "kind": "cash", "rating": "A+", "agency": agency}
    result = solvspec.load(AFTER).run(
        {"counterparties": [row]}, targets=["counterparties.pd"], currency="EUR"
    )
    assert result["counterparties.pd"].tolist() == [0.0005]
    assert any("AM Best" in each for each in result.warnings) == (agency is None)


def test_a_rated_reinsurer():
    row = {"id": "a", "name": "Re", "kind": "reinsurance", "value": 200, "risk_mitigation": 0}
    inputs = {"counterparties": [row | {"rating": "A+", "agency": "am_best"}]}
    found = solvspec.load(AFTER).run(inputs, targets=["default.type1"], currency="EUR")
    assert found["default.type1"] == pytest.approx(3 * 100 * (0.0001 * 0.9999) ** 0.5)


def test_marks_leave_a_rating_as_it_is():
    marked = {
        "A+ *-": 2,
        "BBB-/*+": 3,
        "(P)Aa2": 1,
        "AA (sf)": 1,
        "BBB− (Watch Neg)": 3,
        "AA, negative outlook": 1,
        "AAAsf": 0,
        "BB-u": 4,
        "(P)Baa1 (sf) *": 3,
        "A (low) (sf)": 2,
    }
    assert steps(AFTER, "assets", [{"rating": each} for each in marked])[0] == list(marked.values())
