"""The projection over a business plan: against plain calculations, and against its own written cases."""

import json
import random

import openpyxl
import plans
import pseudo
import pytest
from pytest import approx
from support import spec_files

import solvspec
from solvspec.api.regime import model_named
from solvspec.interpreter.checking.kinds import Kinds
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import Place

OWN_FUNDS = "own_funds.eligible_scr"


def assert_adds_up(found):
    """In every statement, each total is the one before it and the lines between."""
    figures, checked = found.figures, 0
    for course in figures.courses:
        for before, year in zip([None, *course.years], course.years, strict=False):
            for statement in (each for each in figures.statements[1:] if each.key in year.figures):
                values, running = year.figures[statement.key], 0
                for index, line in enumerate(statement.lines):
                    if line.is_total and index:
                        assert running == approx(values[line.key], abs=1e-3), (
                            course.title,
                            year.date,
                            line.key,
                        )
                        checked += 1
                    else:
                        running += values[line.key]
            if before:
                assert year.figures["movement"]["opening"] == before.results[OWN_FUNDS]
                assert year.figures["cash"]["opening"] == before.figures["balance_sheet"]["cash"]
    assert checked > 10


def test_a_plain_calculation_gives_the_same_three_years(tmp_path):
    found = solvspec.project(plans.written(tmp_path))
    assert found.years == [2026, 2027, 2028, 2029]
    for name, expected in plans.plain_projection().items():
        assert found[name] == approx(expected, rel=1e-9)


def test_a_matched_run_off_earns_the_forward_rate_and_its_risk_margin(tmp_path):
    inputs = plans.insurer() | {"tax_rate": 0, "non_life.catastrophe": 0}
    inputs["premium_income"][0] |= dict.fromkeys(("earned_next", "earned", "written"), 0)
    found = solvspec.project(plans.written(tmp_path, inputs, {"mix": plans.business()["mix"]}, years=4))
    funds, margin = found[OWN_FUNDS], found["risk_margin"]
    assert margin[0] > margin[1] > margin[2] > margin[3] == 0
    for year in range(4):
        forward = plans.discount(plans.SPOTS, year) / plans.discount(plans.SPOTS, year + 1) - 1
        earned = forward * (funds[year] + margin[year]) + margin[year] - margin[year + 1]
        assert funds[year + 1] - funds[year] == approx(earned, rel=1e-9)


def seeded(folder, seed):
    """From the end of 2025, so that the review comes in the second year. Every seed has the same shape."""
    draw, inputs = random.Random(seed).uniform, plans.insurer()
    debt = {"kind": "bond", "issuer": "Works", "cqs": 2, "value": 30e6, "nominal": 30e6, "coupon": 0.04}
    inputs["assets"] = [
        *(each | {"value": each["value"] * 0.97} for each in inputs["assets"]),
        debt | {"id": "Half", "frequency": 2, "maturity": "2031-04-15", "value": draw(29e6, 32e6)},
        debt | {"id": "Floater", "frequency": 4, "margin": 0.01, "maturity": "2030-02-28", "currency": "USD"},
        {"id": "Shares", "kind": "equity_type1", "issuer": "Listed", "value": draw(5e6, 20e6)},
        {"id": "Fund", "kind": "fund", "issuer": "Fund", "value": draw(5e6, 20e6)},
        {"id": "Its shares", "kind": "equity_type1", "issuer": "Other", "parent": "Fund", "weight": 0.5},
        {"id": "Its house", "kind": "property", "issuer": "House", "parent": "Fund", "weight": 0.4},
    ]
    inputs["counterparties"] += [
        {"id": "Dollars", "name": "Bank", "kind": "cash", "cqs": 2, "value": 3e6, "currency": "USD"},
        {
            "id": "Re",
            "name": "Re",
            "kind": "reinsurance",
            "cqs": 2,
            "heavily_pledged": False,
            "risk_mitigation": 5e6,
        },
    ]
    inputs["treaties"] = [{"id": "Q", "reinsurer": "Re", "kind": "quota_share", "share": draw(0.1, 0.4)}]
    inputs["curve"] += [each | {"currency": "USD", "rate": each["rate"] + 0.01} for each in inputs["curve"]]
    inputs |= {"receivables.other": draw(1e6, 9e6), "own_funds.deductions": 3e6}
    planned = plans.business() | {
        "equity_return": draw(-0.1, 0.1),
        "equity_income": 0.02,
        "payout": draw(0, 1),
    }
    planned |= {"capital": {2026: draw(0, 9e6), "from 2027": 0}, "subordinated_debt": draw(0, 9e6)}
    planned |= {"balance_sheet.transitional_provisions": {2026: 2e6, 2027: 1e6, 2028: 0}}
    planned |= {"foreseeable_dividend": 3e6, "other_expenses": draw(0, 2e6)}
    planned["lines"] = [
        each | {"year": each["year"] - 1, "unearned": draw(0, 0.5)} for each in planned["lines"]
    ]
    shocks = {f"shock.{each}": draw(-0.3, 0.1) for each in ("equity", "property", "currency")}
    shocks |= {"shock.rates": draw(-0.01, 0.01), "shock.spreads": draw(0, 0.02), "shock.claims": draw(0, 0.2)}
    path = [{"year": 2026, "maturity": 1, "rate": draw(0, 0.04)}, {"year": 2026, "maturity": 9, "rate": 0.03}]
    scenarios = {
        "Storm": {2026: shocks | {"curve": path}, 2028: shocks | {"loss_ratio_change": draw(0, 0.4)}}
    }
    higher = [each | {"rate": each["rate"] + 0.001} for each in inputs["curve"]]
    case = {"regime": "sii", "date": "2025-12-31", "under": {"sii@2027-01-30": {"inputs": {"curve": higher}}}}
    return plans.written(folder, inputs, planned, case, scenarios=scenarios)


@pytest.mark.parametrize("seed", range(3))
def test_causes_add_up_and_cash_is_conserved(tmp_path, seed):
    found = solvspec.project(seeded(tmp_path, seed))
    assert_adds_up(found)
    answer = found.as_json()
    assert answer["versions"] == ["sii@2024-07-22"] * 2 + ["sii@2027-01-30"] * 2
    (review,) = answer["reviews"]
    assert review["date"] == "2026-12-31" and review["before"][OWN_FUNDS] == found[OWN_FUNDS][1]
    assert answer["movement"]["review"] == [
        None,
        0,
        approx(review["after"][OWN_FUNDS] - found[OWN_FUNDS][1]),
        0,
    ]
    assert review["after"]["risk_margin"] < review["before"]["risk_margin"]


@pytest.mark.parametrize("seed", range(2))
def test_each_year_is_a_plain_run_of_its_case(tmp_path, seed):
    found = solvspec.project(case := seeded(tmp_path, seed))
    today, paths = solvspec.run(case), found.write_cases(tmp_path / "years")
    assert [each[0] for each in found.values()] == approx([today[name] for name in found], rel=1e-12)
    years = [year for course in found.figures.courses for year in course.years[1:]]
    for path, year in zip(paths, years, strict=True):
        again = solvspec.run(path)
        assert {name: again[name] for name in year.results} == approx(year.results, rel=1e-9)
    # The curve that the case gives for the review alone has followed its own forwards.
    higher = [each + 0.001 for each in plans.SPOTS]
    forward = plans.discount(higher, 2) / plans.discount(higher, 3) - 1
    assert solvspec.run(paths[1])["curve.rate"][0] == approx(forward)
    assert found.result(2027)["scr"] == approx(found["scr"][2])


def test_policies_age_and_new_ones_are_written(tmp_path):
    policy = {"count": 1000, "age": 40, "sum_assured": 1e5, "premium": 1500, "frequency": 1}
    inputs = {name: each for name, each in plans.insurer().items() if name not in ("obligations", "life")}
    del inputs["premium_income"], inputs["non_life.catastrophe"], inputs["non_life.lapse"]
    inputs |= {"non_life": 0, "mcr.undertaking": "life", "mcr.volumes": [], "provisions.non_life": 0}
    inputs |= {"premiums.non_life": 0, "premiums.prior.non_life": 0, "premiums.life": 1e6}
    inputs |= {"life_basis.expense": 0, "life_basis.inflation": 0, "life_basis.claims_paid": "end"}
    inputs["life_basis.mortality"] = [{"age": age, "rate": 0.01} for age in range(40, 50)]
    inputs["life_basis.lapses"] = [{"duration": 0, "rate": 0}]
    inputs["policies"] = [
        policy | {"id": "Term", "term": 5, "months_in_force": 12},
        policy | {"id": "Saver", "term": 3, "months_in_force": 24, "product": "endowment", "count": 10},
    ]
    planned = {"new_policies": [policy | {"id": "New", "term": 4, "count": 500}]}
    found = solvspec.project(plans.written(tmp_path, inputs, planned, years=2))
    assert_adds_up(found)
    assert list(found.result(2028)["policies.count"]) == approx([1000 * 0.99**2, 500 * 0.99**2, 500 * 0.99])
    paid = 1510 * 0.01 * 1e5 + 10 * 0.99 * 1e5 - 1510 * 1500
    movement, cash = (found.as_json()[each] for each in ("movement", "cash"))
    assert cash["claims"][1] == approx(-paid)
    # With rates on their forwards, all that is there at the start earns the one-year rate.
    surplus = (
        found[OWN_FUNDS][0] + found["risk_margin"][0] - found.as_json()["balance_sheet"]["deferred_tax"][0]
    )
    earned = movement["investments"][1] + movement["unwinding"][1]
    assert earned == approx(plans.SPOTS[0] * (surplus + movement["new_business"][1]), rel=1e-3)


def test_actions_answer_to_the_year_and_solve_finds_the_largest_dividend(cli, tmp_path):
    actions = {
        "Pay none": {"if": "solvency_ratio < 140%", "set": {"dividend": 0}},
        "Top up": {"if": "solvency_ratio < 100%", "set": {"capital": f"=1.2 * scr - {OWN_FUNDS}"}},
    }
    scenarios = {"Bad year": {2028: {"loss_ratio_change": "50%"}}}
    case = plans.written(tmp_path, actions=actions, scenarios=scenarios, limits={"Floor": "140%"})
    found = json.loads(cli("project", case, "--json").out)
    bad = found["scenarios"]["Bad year"]
    assert bad["actions"][1:3] == [[], ["Pay none", "Top up"]] and bad["below_limit"][2] == "Floor"
    assert bad["movement"]["dividend"][1:3] == [-plans.DIVIDEND, 0]
    idle = {"Idle": {2028: {"loss_ratio_change": "50%", "dividend": 0}}}
    (tmp_path / "idle").mkdir()
    before = solvspec.project(plans.written(tmp_path / "idle", scenarios=idle)).result(2028, "Idle")
    assert bad["movement"]["capital"][2] == approx(1.2 * before["scr"] - before[OWN_FUNDS])
    solved = cli("solve", case, "--vary", "plan.dividend", "--target", "solvency_ratio=120%", "--json")
    dividend = json.loads(solved.out)["results"]["plan.dividend"]
    assert "Pay none" in solved.err and dividend > 0
    for paid, is_kept in ((dividend, True), (dividend * 1.0001, False)):
        ratios = solvspec.project(plans.written(tmp_path, None, plans.business() | {"dividend": paid}))
        assert (min(ratios["solvency_ratio"][1:]) >= 1.2) == is_kept
    assert "no value" in cli("solve", case, "--vary", "plan.dividend", "--target", "solvency_ratio=9").err


def test_running_out_is_a_result(cli, tmp_path):
    scenarios = {"Ruin": {2028: {"shock.claims": "200%"}}, "Drained": {2027: {"other_expenses": 900e6}}}
    case = plans.written(tmp_path, scenarios=scenarios)
    outs = [tmp_path / f"plan.{each}" for each in ("json", "html", "xlsx")]
    ran = cli("project", case, *(part for each in outs for part in ("--out", each)))
    assert ran.code == 0 and "Ruin, 2028" in ran.out and "Own funds run out" in ran.out
    found = json.loads(outs[0].read_text(encoding="utf-8"))["scenarios"]
    assert found["Ruin"]["results"][OWN_FUNDS][2] < 0 and found["Ruin"]["results"]["scr"][3] is None
    assert "Cash runs out" in found["Drained"]["events"][1] and found["Drained"]["cash"]["closing"][1] < 0
    assert "the projection ends in 2027" in outs[1].read_text(encoding="utf-8")
    assert 1 in {cell.alignment.indent for cell in openpyxl.load_workbook(outs[2])["Ruin"]["A"]}
    assert_adds_up(solvspec.project(case))


def test_nothing_stays_flat_unnamed(tmp_path):
    inputs = plans.insurer() | {"balance_sheet.other_assets": 5e6}
    found = solvspec.project(plans.written(tmp_path, inputs))
    assert "balance_sheet.other_assets" in found.as_json()["flat"] and "other_assets" in found.warnings[-1]
    assert list(found.as_json()["scaled"]) == ["non_life.catastrophe"]
    driven = solvspec.project(
        plans.written(tmp_path, inputs, drivers={"balance_sheet.other_assets": "premiums"})
    )
    assert driven.as_json()["balance_sheet"]["other_assets"] == approx([5e6, 5.5e6, 5.75e6, 5.75e6])
    assert driven[OWN_FUNDS][1] == approx(found[OWN_FUNDS][1])  # it was bought with cash
    assert not any("stay as they are" in each for each in driven.warnings)


def test_no_english_is_left_in_the_paper_and_the_workbook_in_another_language(tmp_path):
    case = plans.written(tmp_path, plans.insurer() | {"balance_sheet.other_assets": 5e6})
    found, house = solvspec.project(case), pseudo.templates(tmp_path / "house")
    for out in (outs := [tmp_path / "plan.html", tmp_path / "plan.xlsx"]):
        found.write(out, house)
        assert pseudo.foreign("these amounts stay as they are today") in pseudo.shown(out)
    sources = [*tmp_path.glob("*.yaml"), *spec_files("sii/*"), *spec_files("valuation/*")]
    assert pseudo.english(outs, house, sources) == set()


def test_a_change_to_the_case_is_a_gain_or_a_loss(tmp_path):
    scenarios = {
        "Fine": {2027: {"balance_sheet.other_liabilities": 4e6}},
        "Unknown": {2027: {"own_funds.deductions": 1e6}},
    }
    found = solvspec.project(plans.written(tmp_path, scenarios=scenarios))
    fine = found.as_json()["scenarios"]["Fine"]
    assert fine["movement"]["shocks"][1:] == approx([-4e6, 0, 0]) and fine["cash"]["other"][1] == 0
    (gap,) = (each for each in found.warnings if "no cause" in each)
    assert gap.startswith("Unknown, 2027") and "-1,000,000" in gap


def changed(table, row, **cells):
    rows = plans.business()[table]
    rows[row] |= cells
    return {table: rows}


@pytest.mark.parametrize(
    ("planned", "plan", "words"),
    [
        ({"dividend": {2027: 1, 2029: 1}}, {}, ["dividend", "no value for 2028"]),
        ({"lines": plans.business()["lines"][::2]}, {}, ["2028", "fire", "no row for this year"]),
        (changed("lines", 0, line="fier"), {}, ["'fier'", "fire"]),
        ({"lines": [each | {"line": line} for each in plans.business()["lines"]
                    for line in ("fire", "credit")]}, {}, ["credit", "premium_income"]),
        (changed("mix", 0, share=0.9), {}, ["mix", "2027", "100%"]),
        (changed("patterns", 0, share=0.4), {}, ["patterns", "fire", "100%"]),
        ({"divident": 1}, {}, ["'divident'", "dividend"]),
        ({"shock.equity": -0.1}, {}, ["shock.equity", "scenario"]),
        ({}, {"scenarios": {"Late": {2035: {"shock.equity": -0.1}}}}, ["Late", "2035", "2027 to 2029"]),
        ({}, {"actions": {"A": {"if": "solvency_ration < 1", "set": {"dividend": 0}}}}, ["solvency_ratio"]),
        ({}, {"actions": {"A": {"if": "scr", "set": {"dividend": 0}}}}, ["condition"]),
        ({}, {"drivers": {"non_life.catastrophe": "growth"}}, ["'growth'", "premiums"]),
        ({}, {"limits": {"Floor": 150}}, ["Floor", "150%"]),
        ({}, {"years": "many"}, ["years"]),
    ],
)  # fmt: skip
def test_a_bad_plan_is_refused_by_name(cli, tmp_path, planned, plan, words):
    ran = cli("project", plans.written(tmp_path, None, plans.business() | planned, **plan))
    assert ran.code == 2 and not ran.out
    assert all(each in ran.err for each in ("plan.yaml", *words)), ran.err


def test_every_step_is_a_sound_formula():
    """A step is only laid out for a case that needs it."""
    model = model_named("sii@2027-01-30")
    texts = [text for step in model.annexes[rolling.STEPS].values() for text in rolling.formulas(step)]
    kinds = Kinds(model)
    assert len([kinds.formula(parse_formula(text, Place("step")), text) for text in texts]) > 100
