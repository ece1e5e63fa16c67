"""Recurrences in every back end, against plain loops written here."""

import shutil

import numpy as np
import pytest
from sheets import cells, differences, recalculated, stored, summary
from support import ROOT, edit

import solvspec
from solvspec.api.running import one_case, prepare
from solvspec.compiler.program import LONG, Program
from solvspec.compiler.running import blocks
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.evaluating.exact import evaluate
from solvspec.interpreter.lowering import make_plan

FOLDER = ROOT / "tests" / "recurrence"
CASE, SPEC = FOLDER / "case.yaml", str(FOLDER / "spec.yaml")
POTS = {"id": list("abc"), "amount": [100.0, 30.0, 7.0], "term": [4, 9, 0], "lapse": [0.1, 0.02, 0.3]}
GIVEN = {"horizon": 6, "opening": 1000.0, "rate": 0.04, "flow": 50.0, "pots": POTS}


def by_hand(horizon, opening, rate, flow, pots):
    """In plain arithmetic, so that it also takes arrays and complex numbers."""
    amount, term, lapse = (np.asarray(pots[key]) for key in ("amount", "term", "lapse"))
    share, well, ill, pair = lapse, 1, [0], [rate, rate]
    for _ in range(horizon):
        share = share + rate * np.sqrt(share.sum())
        ill.append(0.1 * well + 0.6 * ill[-1])
        well = 1 - ill[-1]
        pair.append(pair[-1] + pair[-2])

    def funds(rate):
        return opening * (1 + rate) ** horizon + flow * ((1 + rate) ** horizon - 1) / rate

    years = range(horizon + 1)
    paid = ((year < term) * amount * (1 - lapse) ** year / (1 + rate) ** (year + 1) for year in years[:-1])
    lives = ((1 + max(age - year, 0)) * (1 - rate) ** min(age, year) for age in range(4) for year in years)
    return {
        "closing": funds(rate),
        "stressed": funds(rate / 2),
        "provision": sum(paid).sum(),
        "pooled": share.sum(),
        "mix": sum(ill) * rate,
        "runs": sum(pair[: horizon + 1]),
        "cohorts": sum(lives),
    }


EXPECTED = by_hand(**GIVEN)


@pytest.fixture
def case(tmp_path):
    return shutil.copytree(FOLDER, tmp_path / "own") / "case.yaml"


def test_in_numpy_and_exactly():
    result, job = solvspec.run(CASE), prepare(one_case(CASE))
    plan = make_plan(job.model, job.request)
    ledger = deep_recursion(evaluate)(plan, job.data)[0]
    for name, value in EXPECTED.items():
        assert result[name] == pytest.approx(value, rel=1e-13)
        assert float(ledger.element(plan.manifest.step(name).slot, {})) == pytest.approx(value, rel=1e-13)


def test_a_long_one_is_evaluated_exactly_from_its_start(case):
    edit(case, "horizon: 6", "horizon: 1200")
    job = prepare(one_case(case), targets=["closing"])
    plan = make_plan(job.model, job.request)
    found = evaluate(plan, job.data)[0].element(plan.manifest.step("closing").slot, {})
    assert float(found) == pytest.approx(2250 * 1.04**1200 - 1250, rel=1e-12)


@pytest.mark.parametrize("count", [3, LONG // 4])
def test_by_scenario(count):
    rates = np.linspace(0.01, 0.07, count)
    fixed = {key: value for key, value in GIVEN.items() if key != "rate"}
    found = solvspec.load(SPEC).compile(list(EXPECTED), inputs=["rate"], fixed=fixed)({"rate": rates})
    for at in (0, 1, count - 1):
        for name, value in by_hand(**fixed, rate=rates[at]).items():
            assert found[name][at] == pytest.approx(value, rel=1e-12)


def test_many_rows_in_blocks(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK", 700)
    random, count = np.random.default_rng(0), 2500
    pots = {
        "id": np.arange(count),
        "amount": random.uniform(0, 100, count),
        "term": random.integers(0, 9, count),
        "lapse": random.uniform(0, 0.2, count),
    }
    fixed = {key: value for key, value in GIVEN.items() if key != "pots"}
    function = solvspec.load(SPEC).compile(["provision", "pooled", "by_year"], inputs=["pots"], fixed=fixed)
    found, expected = function({"pots": pots}), by_hand(**fixed, pots=pots)
    assert found["pooled"] == pytest.approx(expected["pooled"], rel=1e-12)
    assert [found["provision"], found["by_year"][0]] == pytest.approx([expected["provision"]] * 2, rel=1e-12)
    slopes = function.gradient({"pots": pots})["pots.amount"]
    assert slopes @ pots["amount"] == pytest.approx(expected["provision"], rel=1e-12)


def test_a_fault_among_many_rows_is_worded_without_the_whole_in_memory(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK", 700)
    monkeypatch.delattr(Program, "run_plain")
    pots = {"id": np.arange(2500), "amount": np.ones(2500), "term": 2, "lapse": 0.1}
    pots["amount"][2100] = np.nan
    with pytest.raises(solvspec.InputError, match=r"2101.*reserve needs pots.amount"):
        solvspec.run(CASE, targets=["provision"], inputs={"pots": pots})


@pytest.mark.parametrize("target", EXPECTED)
def test_gradients_against_a_complex_step(target):
    step = 1e-30
    function = solvspec.load(SPEC).compile([target], inputs=list(GIVEN))
    found = function.gradient(GIVEN)
    for name in ("opening", "rate", "flow"):
        expected = np.imag(by_hand(**{**GIVEN, name: GIVEN[name] + step * 1j})[target]) / step
        assert found.get(name, 0) == pytest.approx(expected, rel=1e-12)
    for column in ("amount", "lapse"):
        moved = (POTS | {column: POTS[column] + step * 1j * unit} for unit in np.eye(3))
        expected = [np.imag(by_hand(**{**GIVEN, "pots": each})[target]) / step for each in moved]
        np.testing.assert_allclose(found.get(f"pots.{column}", 0), expected, rtol=1e-12)


def test_explain_and_verify(cli, tmp_path):
    assert "1,000 + 40 + 50" in cli("explain", CASE, "funds[1]").out
    assert cli("run", CASE, "--out", tmp_path / "pack.zip", "--out", tmp_path / "report.html").code == 0
    assert cli("verify", tmp_path / "pack.zip").code == 0


def test_the_workbook_follows_an_edit(cli, libreoffice, tmp_path):
    def other_rate(book):
        cells(book, "rate")[0].value = 0.07

    book = tmp_path / "book.xlsx"
    assert cli("run", CASE, "--out", book).code == 0
    assert not list(differences(stored(book), recalculated(libreoffice, book, tmp_path / "same")))
    found = summary(recalculated(libreoffice, book, tmp_path / "other", other_rate))
    expected = by_hand(**GIVEN | {"rate": 0.07})
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_a_supplied_position_restarts_it(case):
    edit(case, "  flow: 50", "  flow: 50\n  funds: [~, ~, ~, ~, ~, 200, ~]")
    assert solvspec.run(case, targets=["closing"])["closing"] == pytest.approx(200 * 1.04 + 50)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("opening if year == 0 else funds", "funds", r"spec.yaml:\d+: in funds: the recurrence has no start"),
        ("opening if year == 0", "opening if year == 1", r"year 0: funds: the recurrence has no start"),
        ("max(funds[year - 1], 0)", "funds[year + 1]", "backwards along year"),
        ("max(funds[year - 1], 0)", "funds", "a cycle: interest -> funds -> interest"),
        ("max(funds[year - 1], 0)", "funds[year - horizon]", "a whole number of steps away"),
        ("    over: year\n    formula: opening", "    formula: opening", "that the rule declares in 'over'"),
        ("max(funds[year - 1], 0)", "sum(funds[year - 1], where=year > 0)", "in interest: a cycle: it reads"),
        (
            "max(funds[year - 1], 0)",
            "flow * flow / (funds[year - 1] - 1000)",
            "year 1: interest: division by",
        ),
    ],
)
def test_what_cannot_recur_is_refused(case, old, new, message):
    edit(case.with_name("spec.yaml"), old, new)
    with pytest.raises(solvspec.Error, match=message):
        solvspec.run(case, targets=["closing"])
