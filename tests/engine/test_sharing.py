"""Short cuts of the planner and of the look-ups, against the long way."""

import bisect

import numpy as np
import pytest
from support import SOURCE, overlay

import solvspec
from solvspec.api.running import one_case, prepare
from solvspec.compiler.program import KEEP_ALL, generate
from solvspec.compiler.running import runtime
from solvspec.interpreter.lowering import make_plan
from solvspec.interpreter.lowering.state import Planner


def figures(outcome):
    plan = make_plan(outcome.model, outcome.request)
    ledger = generate(plan).run_plain(outcome.model, outcome.data, KEEP_ALL)
    values = {
        key: (step.uses, step.status, np.asarray(ledger.array(step.slot, step.axes)).tobytes())
        for key, step in plan.manifest.steps.items()
    }
    return values, ledger.warnings(), dict(plan.manifest.defaults), len(plan.nodes)


@pytest.mark.parametrize("name", ["supplied", "mutual"])
def test_a_context_takes_over_only_what_it_would_compute_again(name, monkeypatch):
    outcome = prepare(one_case(f"example:{name}")).run()
    *shared, fewer = figures(outcome)
    monkeypatch.setattr(Planner, "unchanged", lambda *_: None)
    *anew, more = figures(outcome)
    assert shared == anew
    assert fewer < more


def test_a_check_alone_brings_a_value_into_a_context(toy):
    """`kept` is laid out first, and no change reaches its value. One does reach its check."""
    spec = overlay(
        toy,
        f"""
contexts:
  crowded: {{title: Crowded, set: {{crew: 1000 * crew}}, {SOURCE}}}
rules:
  kept:
    {{title: Kept, formula: 2 * storm.limit, {SOURCE},
     checks: [{{require: crew < 100, message: too many aboard, level: stop}}]}}
  twice: {{title: Twice, formula: "kept + evaluate(kept, crowded)", {SOURCE}}}
""",
    )
    solvspec.run(toy, regime=spec, targets=["kept"])
    with pytest.raises(solvspec.Error, match="too many aboard"):
        solvspec.run(toy, regime=spec, targets=["twice"])


@pytest.mark.parametrize("how", ["exact", "below", "above"])
@pytest.mark.parametrize("step", [1, 0.5])
def test_many_values_are_matched_as_one_by_one(how, step):
    chance = np.random.default_rng(5)
    keys = chance.permutation(np.arange(-7, 60) * step)[:30]
    sought = np.append(chance.integers(-60, 300, 5000) / 4, [np.nan, np.inf, -np.inf, 1e300])
    ordered = sorted(keys)

    def row(value):
        at = bisect.bisect_right(ordered, value) - 1 if how == "below" else bisect.bisect_left(ordered, value)
        if value != value or not 0 <= at < len(ordered) or (how == "exact" and ordered[at] != value):
            return -1
        return list(keys).index(ordered[at])

    assert runtime.match([keys], [sought], how).tolist() == list(map(row, sought))
