"""Many rows that each have a range: in NumPy's blocks and in a kernel, against the exact evaluator."""

import io
import sys

import numpy as np
import pytest
from support import ROOT
from valuation import life_book

import solvspec
from solvspec.api.running import one_case, prepare
from solvspec.compiler import program
from solvspec.compiler.running import blocks, kernels, tables
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.evaluating.exact import evaluate
from solvspec.interpreter.lowering import make_plan
from solvspec.reading import progress

FOLDER = ROOT / "tests" / "recurrence"
OVERLAY = f"""format: 1
extends: {FOLDER / "spec.yaml"}
axes:
  cohort: {{title: Cohort, group: [pots.term]}}
rules:
  swing:
    title: Two years back
    over: [pots, year]
    formula: pots.lapse if year < 2 else min(swing[pots, year - 1] + swing[pots, year - 2] ** 0.5, 3)
    source: Code 8
  low:
    title: Stayed low
    type: flag
    over: [pots, year]
    formula: swing < 2 and (year == 0 or low[pots, year - 1])
    source: Code 8
  split:
    title: By state
    over: [pots, state, year]
    formula: move if year == horizon else split[pots, state, year + 1] * kept + move
    source: Code 8
  by_cohort: {{title: By cohort, formula: "sum(reserve * swing, over=pots, by=cohort)", source: Code 8}}
  highest: {{title: Highest, over: pots, formula: "max(reserve, over=year, where=low)", source: Code 8}}
  halves: {{title: Half, formula: "sum(split[pots, across, floor(year / 2)], over=pots)", source: Code 8}}
  growing: {{title: Running, formula: "sum(running_sum(kept, over=year) * exp(-swing))", source: Code 8}}
  bonus:
    title: From few distinct terms
    formula: sum(kept * (ceil((pots.term + year) / 4) - year / 7) ** 2)
    source: Code 8
  fee:
    title: From rates that all differ
    formula: sum(kept * (ceil((99 * pots.lapse + year) / 4) - year / 7) ** 2)
    source: Code 8
  rooted:
    title: Undefined for a large amount
    formula: sum(sqrt(1000 - pots.amount * kept) * (1 + year))
    source: Code 8
    checks:
      - {{require: pots.amount * kept < 500, message: The pot is large., level: warn}}
"""
TARGETS = [
    "provision",
    "by_year",
    "by_cohort",
    "highest",
    "halves",
    "growing",
    "bonus",
    "fee",
    "rooted",
    "pooled",
]
COUNT = 40


def pots():
    random = np.random.default_rng(3)
    return {
        "id": np.arange(COUNT),
        "amount": random.uniform(0, 100, COUNT),
        "term": random.integers(0, 9, COUNT),
        "lapse": random.uniform(0, 0.2, COUNT),
    }


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    (path := tmp_path_factory.mktemp("rowwise") / "spec.yaml").write_text(OVERLAY, encoding="utf-8")
    return str(path)


@pytest.fixture(params=["NumPy", "kernel"])
def failures(request, monkeypatch):
    """Makes short tables go in blocks, and lists whether each call of a kernel failed."""
    calls = []

    def by_row(*arguments):
        calls.append(kernels.by_row(*arguments))
        return calls[-1]

    monkeypatch.setattr(program.Program, "long_axis", lambda self, *_: min(self.wide & {"pots", "policies"}))
    monkeypatch.setattr(blocks, "BLOCK", 17)
    monkeypatch.setattr(blocks.rt, "_MANY", 1)
    monkeypatch.setattr(tables, "_FEWEST_ROWS_EACH", 1.5)
    monkeypatch.setattr(blocks, "by_row", by_row)
    monkeypatch.setattr(blocks, "pays_by_row", lambda steps, _: steps and request.param == "kernel")
    yield calls
    assert bool(calls) == (request.param == "kernel")


def run(spec, table):
    return solvspec.run(FOLDER / "case.yaml", regime=spec, targets=TARGETS, inputs={"pots": table})


def test_every_shape_agrees_with_exact_arithmetic(spec, failures):
    job = prepare(one_case(FOLDER / "case.yaml"), spec, TARGETS, None, {"pots": pots()})
    exact = deep_recursion(lambda: evaluate(make_plan(job.model, job.request), job.data))()[0]
    found = job.run()
    for name in TARGETS:
        slot = found.step(name).slot.id
        np.testing.assert_allclose(found.ledger.values[slot], np.array(exact.values[slot], float), rtol=1e-12)
    assert not any(failures)


def test_a_warning_and_a_fault_name_their_row(spec, failures):
    table = pots()
    table["amount"][30], table["lapse"][30] = 600, 0.5
    (warning,) = [each for each in run(spec, table).warnings if "large" in each]
    assert warning.endswith("(at year 0, pots 30)")
    table["amount"][30] = 1200
    with pytest.raises(solvspec.Error, match=r"row 31 .*, year 0: .*no root"):
        run(spec, table)


def test_policies_of_every_product_agree_with_a_plain_valuation(failures):
    book = life_book.book(1)
    targets = {"provisions.life": "provisions.life", "policies.mortality": "life.mortality"}
    found = solvspec.load("sii@2026-12-31").run(book, targets=targets, currency="EUR", date="2026-12-31")
    expected = life_book.charges(book["policies"], 0)
    assert [found[name] for name in targets] == pytest.approx(
        [expected[each] for each in targets.values()], rel=1e-9
    )
    assert not any(failures)


def test_only_few_distinct_keys_get_a_table():
    terms, amounts = pots()["term"], pots()["amount"]
    table = tables.Table(lambda term: np.arange(3.0)[:, None] * term, [terms], 1)
    assert table.made[0].shape == (3, len(set(terms)))
    np.testing.assert_array_equal(table(slice(5, 9)), np.outer(range(3), terms[5:9]))
    assert not tables.Table(np.add, [terms, amounts], 0)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_shown_on_a_terminal_only(spec, monkeypatch, is_terminal):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setattr(program.Program, "long_axis", lambda *_: "pots")
    run(spec, pots())
    assert ("Computing pots: 40 of 40" in screen.getvalue()) == is_terminal
