"""Funds and lists of assets as managers and insurers fill them in."""

import csv
import datetime
import random

import pytest
from support import shared

import solvspec
from solvspec.api.regime import model_named
from solvspec.interpreter.errors import InputError
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.settings import Reading

CODES = {
    **{
        "cic": 12,
        "id": 14,
        "name": 17,
        "currency": 21,
        "weight": 26,
        "amount": 28,
        "exposure": 30,
        "type": 32,
    },
    **{
        "coupon": 33,
        "frequency": 38,
        "maturity": 39,
        "country": 52,
        "step": 59,
        "duration": 90,
        "spread": 92,
    },
}
BOND = {
    "cic": "DE21",
    "currency": "EUR",
    "type": "Fixed",
    "maturity": "2029-12-31",
    "step": 2,
    "duration": 4.5,
}
FLOATER = BOND | {"type": "Floating", "duration": 0.2}
LEG = {"cic": "XLE2", "currency": "USD", "weight": 0}
ASSET = {
    "C0090": 2,
    "C0170": 100,
    "C0200": "Firm",
    "C0270": "DE",
    "C0280": "EUR",
    "C0290": "DE21",
    "C0340": 2,
}


def write(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


@pytest.fixture
def fund(tmp_path):
    def sources(*rows, **settings):
        share = 1 / sum("weight" not in row for row in rows)
        head = {"1_a": "F", "4_a": "EUR", "5_a": 1000, "6_a": "2024-12-31", "7_a": "2025-01-06", "24_a": ""}
        rows = [{"id": f"H{n}", "weight": share} | row for n, row in enumerate(rows)]
        file = write(tmp_path / "f.csv", [head | {f"{CODES[k]:04}_a": row[k] for k in row} for row in rows])
        return [{"file": file, "format": "tpt", **settings}, {"id": "F", "kind": "fund", "value": 1000}]

    return sources


@pytest.fixture
def listed(tmp_path):
    def sources(*rows, **settings):
        file = write(tmp_path / "a.csv", [{"C0040": f"A{n}"} | ASSET | row for n, row in enumerate(rows)])
        return [{"file": file, "format": "s0602", **settings}]

    return sources


@pytest.fixture
def read(decoded, tmp_path):
    def table(sources):
        model, reading = model_named("sii@2024-12-31"), Reading(date=datetime.date(2024, 12, 31))
        found = read_inputs(model, {"assets": sources}, currency="EUR", folder=tmp_path, reading=reading)
        return decoded(found.tables["assets"], model=model) | {
            "said": " ".join(found.tables["assets"].warnings)
        }

    return table


def run(sources, target, currency="EUR", **inputs):
    inputs = {"assets": sources, "market.equity.symmetric_adjustment": 0} | inputs
    return solvspec.load("sii@2024-12-31").run(inputs, targets=[target], currency=currency)


def par_duration(years, coupon, payments=1):
    """By moving the yield of the bond's own payments."""

    def price(rate):
        flows = [coupon / payments + (n == years * payments) for n in range(1, years * payments + 1)]
        return sum(each / (1 + rate / payments) ** n for n, each in enumerate(flows, 1))

    return (price(coupon - 1e-6) - price(coupon + 1e-6)) / 2e-6


def test_floaters_have_the_duration_of_a_fixed_bond(fund, read):
    chance = random.Random(176)
    terms = [
        (chance.randint(2, 30), chance.randint(1, 900) / 100, chance.choice([1, 2, 4])) for _ in range(40)
    ]
    rows = [FLOATER | {"maturity": f"{2024 + n}-12-31", "coupon": c, "frequency": f} for n, c, f in terms]
    found = read(fund(*rows))
    assert found["duration"][:-1] == pytest.approx(
        [par_duration(n, c / 100, f) for n, c, f in terms], rel=1e-3
    )
    assert "Article 176(2)" in found["said"]
    assert "is dated" not in found["said"]


@pytest.mark.parametrize(
    ("row", "settings", "duration"),
    [
        ({"spread": 4.4}, {}, 4.4),
        ({"spread": 4.4, "type": "Variable"}, {}, 4.4),
        ({"spread": 4.4, "type": ""}, {}, 4.4),
        ({"spread": 4.4, "type": "Fixed", "duration": 4.3}, {}, 4.3),
        ({"spread": 4.4, "type": "Fixed", "duration": ""}, {}, 4.4),
        *(({"spread": each}, {}, par_duration(5, 0.03)) for each in ("", 11499.9, 0.2, 0, -4.4, "n/a")),
        ({"type": ""}, {}, par_duration(5, 0.03)),
        ({}, {"forward_rate": "1%"}, par_duration(5, 0.01)),
        ({}, {"answers": {"H0": {"duration": 2}}}, 2),
    ],
)
def test_field_92_counts_where_it_is_a_duration(fund, read, row, settings, duration):
    assert read(fund(FLOATER | row, **settings))["duration"][0] == pytest.approx(duration, rel=1e-3)


def test_an_amount_for_each_basis_point_that_looks_like_a_duration(fund, read):
    found = read(fund(FLOATER | {"spread": 2.5}, FLOATER | {"spread": 9.1}))
    assert found["duration"][:2] == pytest.approx([par_duration(5, 0.03)] * 2, rel=1e-3)


@pytest.mark.parametrize(
    ("row", "duration", "said"),
    [
        ({"C0390": "2034-12-31"}, par_duration(10, 0.03), "floating rate"),
        ({"C0190": "Bank FRN 2019-2031"}, par_duration(7, 0.03), "floating rate"),
        ({"C0190": "Bank Float 06/30/27"}, 0.24, "floating rate"),
        ({"C0390": "9999-12-31"}, 0.24, "floating rate"),
        ({}, 0.24, "floating rate"),
        ({"C0390": "2025-03-31", "C0190": "Bank FRN"}, 0.24, None),
        ({"C0390": "2034-12-31", "C0360": 8}, 8, None),
    ],
)
def test_floaters_in_a_list_of_assets(listed, read, row, duration, said):
    found = read(listed({"C0360": 0.24} | row))
    assert found["duration"] == pytest.approx([duration], rel=1e-3)
    assert ("floating rate" in found["said"]) == bool(said)


@pytest.mark.parametrize(
    ("row", "cells"),
    [
        ({"C0290": "LU27", "C0270": "Norway"}, {"kind": "covered_bond"}),
        ({"C0290": "LU27", "C0270": "CH"}, {"kind": "bond"}),
        ({"C0290": "LU27", "C0270": "GB"}, {"kind": "bond"}),
        ({"C0290": "HR11", "C0270": "HR"}, {"kind": "sovereign"}),
        ({"C0290": "DE18", "C0280": "USD"}, {"kind": "bond"}),
        ({"C0290": "DE13", "C0294": "1"}, {"kind": "sovereign"}),
        ({"C0290": "DE14", "C0294": "2 - Not listed"}, {"kind": "regional_government"}),
        ({"C0290": "US31", "C0145": "1"}, {"kind": "long_term_equity_type1"}),
        ({"C0290": "HK31"}, {"kind": "equity_type2"}),
        ({"C0300": "9"}, {"kind": "bond"}),
        ({"C0290": "XT75", "C0280": ""}, {"kind": "cash"}),
        ({"C0340": "3b"}, {"cqs": "unrated", "assigned_cqs": "3"}),
        ({"C0340": "Credit quality step 2 due to the application of Article 176a"}, {"assigned_cqs": "2"}),
        ({"C0340": "3a - Credit quality step 3"}, {"cqs": "unrated", "plain_bond": True}),
    ],
)
def test_the_codes_of_a_list_of_assets(listed, read, row, cells):
    found = read(listed({"C0360": 3} | row))
    assert {name: found[name][0] for name in cells} == cells


@pytest.mark.parametrize(("column", "code"), [("C0145", "1"), ("C0300", "20")])
def test_a_funds_mark_that_is_not_used_is_named(listed, read, column, code):
    found = read(listed({"C0290": "LU41", column: code}))
    assert found["kind"] == ["fund"]
    assert f"{column} marks this fund" in found["said"]


def test_long_term_equity_of_unknown_listing_is_asked_about(listed, read):
    with pytest.raises(InputError, match="long_term_equity_type1"):
        read(listed({"C0290": "XV31", "C0145": "1"}))


@pytest.mark.parametrize(
    ("exposure", "hedges", "charge", "relief"),
    [(-0.6, "qualify", 100, None), (-0.6, None, 250, "150"), (0.2, None, 300, None), (-2.4, None, 350, None)],
)
def test_a_currency_forward(fund, exposure, hedges, charge, relief):
    legs = [LEG | {"exposure": exposure}, LEG | {"currency": "EUR", "amount": -1000 * exposure}]
    result = run(fund(BOND | {"currency": "USD"}, *legs, hedges=hedges), "market.currency")
    assert result["market.currency"] == pytest.approx(charge)
    said = [each for each in result.warnings if "hedges: qualify" in each]
    assert [relief in each for each in said] == [True] * bool(relief)


@pytest.mark.parametrize(
    ("exposure", "hedges", "held"), [(-0.4, "qualify", 600), (-0.4, None, 1000), (0.5, None, 1500)]
)
def test_an_equity_future(fund, exposure, hedges, held):
    halves = [{"id": "X", "cic": "DEA1", "currency": "EUR", "weight": 0, "exposure": exposure / 2}] * 2
    result = run(fund({"cic": "DE31", "currency": "EUR"}, *halves, hedges=hedges), "market.equity")
    assert result["market.equity"] == pytest.approx(0.39 * held)


def test_credit_derivatives_are_named_with_their_exposure(fund, read):
    assert "130.5% of its value" in read(fund(BOND, LEG | {"cic": "XLF1", "exposure": 1.305}))["said"]


def test_what_no_rule_needs_stops_nothing(fund, read):
    junk = {
        "step": "x",
        "duration": -5200,
        "spread": "n/a",
        "maturity": "soon",
        "coupon": "?",
        "exposure": "?",
    }
    others = [
        LEG | junk | {"cic": cic, "currency": "EUR", "country": "DE"}
        for cic in ("XLD1", "XT71", "DE31", "DE11")
    ]
    assert read(fund(BOND | {"coupon": "?", "spread": "?"}, *others))["duration"] == [4.5, *[None] * 5]
    with pytest.raises(InputError, match=r"row 2 \(H0\).*0090_a: 'long' is not a number.*H0: \{duration"):
        read(fund(BOND | {"duration": "long"}))


def test_the_templates_own_currencies(fund, read):
    rows = [BOND | {"currency": each} for each in ("CNH", "CNT", "GGP", "IMP", "JEP", "KID", "NIS", "TVD")]
    assert " ".join(read(fund(*rows))["currency"][:-1]) == "CNY CNY GBP GBP GBP AUD ILS AUD"


def test_all_questions_come_as_one_sheet(fund, read, tmp_path):
    rows = [
        *(
            BOND | each
            for each in ({"cic": ""}, {"cic": "DE2"}, {"currency": "PRB"}, {"step": ""}, {"id": ""})
        ),
        FLOATER | {"maturity": ""},
        BOND,
        BOND | {"id": "H6", "cic": "DE52"},
    ]
    with pytest.raises(InputError, match=r"(?s)7 problems.*name a new file"):
        read(fund(*rows))
    assert not (tmp_path / "q.csv").exists()
    with pytest.raises(InputError, match="fill in that sheet"):
        read(fund(*rows, answers="q.csv"))
    sheet = list(csv.DictReader((tmp_path / "q.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [each["id"] for each in sheet] == ["H0", "H1", "H2", "H3", "row 6", "H5", "row 9"]
    answers = [
        {"kind": "Bond"},
        {"kind": "bond"},
        {"currency": "MDL"},
        {"cqs": 3},
        {},
        {"duration": 6},
        {"leave_out": "yes"},
    ]
    write(tmp_path / "q.csv", [row | each for row, each in zip(sheet, answers, strict=True)])
    found = read(fund(*rows, answers="q.csv"))
    assert found["id"] == ["F/H0", "F/H1", "F/H2", "F/H3", "F/row 6", "F/H5", "F/H6", "F"]
    assert found["duration"] == [4.5] * 5 + [6, 4.5, None]


def test_a_misnamed_sheet_of_answers_is_not_passed_over(fund, read, tmp_path):
    with pytest.raises(InputError, match="there is no file"):
        read(fund(BOND, answers="q.csv"))
    assert not (tmp_path / "q.csv").exists()


@pytest.mark.parametrize(
    ("name", "questions"),
    [("SE0009807308", 2), ("SE0011337179", 1), ("SE0011670843", 1), ("SE0017832280", 2), ("SE0020552628", 2)],
)
def test_a_real_fund_reaches_market_risk(name, questions):
    source = {"file": shared(f"data/public/tpt/real-{name}.csv"), "format": "tpt"}
    own = {"id": name, "kind": "fund", "value": 100}
    rest = {"market.interest": 0, "market.interest.direction": "up", "market.spread.credit_derivatives": 0}
    with pytest.raises(InputError) as caught:
        run([own, source], "market", "SEK", **rest)
    assert str(caught.value).count("Say so") == questions
    source["answers"] = {"26": {"kind": "covered_bond"}, "79": {"kind": "cash"}}
    source["answers"]["EQ_SWAP_GBP_2025-03-05_2025-09-05"] = {
        "kind": "derivative",
        "underlying": "equity_type1",
    }
    assert 1 < run([own, source], "market", "SEK", **rest)["market"] < 60


def test_a_real_fund_of_floaters_against_its_managers_sensitivities(read):
    """Field 92 holds the loss for each basis point, from which the manager's own spread duration follows."""
    path = shared("data/public/tpt/real-SE0020552628.csv")
    rows = [
        {k.partition("_")[0].zfill(4): v for k, v in each.items()}
        for each in csv.DictReader(path.read_text("utf-8").splitlines())
    ]
    theirs = {
        each["0014"]: 1e4 * float(each["0092"]) / float(each["0024"])
        for each in rows
        if each["0032"] == "Floating"
    }
    answers = {"26": {"kind": "covered_bond"}, "79": {"kind": "cash"}}
    found = read(
        [{"file": path, "format": "tpt", "answers": answers}, {"id": "SE0020552628", "kind": "fund"}]
    )
    ours = {name.rpartition("/")[2]: each for name, each in zip(found["id"], found["duration"], strict=True)}
    assert len(theirs) == 35
    assert {name: ours[name] for name in theirs} == pytest.approx(theirs, rel=0.05)
