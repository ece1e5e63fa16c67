"""Every formula of every spec: its worked examples, and seeded inputs around them in high precision."""

import random
from dataclasses import replace

import numpy as np
import pytest
from support import TOY, VERSIONS

from solvspec.api.regime import model_named
from solvspec.api.testing import without_example, worked_examples
from solvspec.compiler.program import KEEP_ALL, compiled
from solvspec.interpreter.errors import Error
from solvspec.interpreter.evaluating.crosscheck import CrossCheck
from solvspec.interpreter.lowering import make_plan

REGIMES = [*VERSIONS, f"{TOY}@2031-01-01"]
SHARDS, DRAWS = 4, 2


def own_examples(regime):
    """Those that the version itself brings. A later one inherits the rest."""
    model = model_named(regime)
    inherited = regime in VERSIONS
    return [each for each in worked_examples(model) if each.example.version == model.version or not inherited]


def shaken(model, data, chance, spread, units):
    def moved(name, values):
        quantity = model.quantities.get(name)
        if (
            values.dtype.kind != "f"
            or not quantity
            or quantity.whole
            or (units and quantity.unit not in units)
        ):
            return values
        return np.clip(values * chance.uniform(1 - spread, 1 + spread, values.shape), *quantity.bounds)

    def columns(name, table):
        return {
            key: each
            if key in model.tables[name].key
            else replace(each, values=moved(f"{name}.{key}", each.values))
            for key, each in table.columns.items()
        }

    return replace(
        data,
        values={
            name: replace(each, values=np.asarray(moved(name, each.values)))
            for name, each in data.values.items()
        },
        tables={name: replace(each, columns=columns(name, each)) for name, each in data.tables.items()},
    )


def ledgers(job, program, seed):
    """The example's own, then some with other inputs. Where its checks refuse those, they stay nearer."""
    chance = np.random.default_rng(seed)
    yield program.run_plain(job.model, job.data, KEEP_ALL)
    for _ in range(DRAWS):
        for spread, units in ((0.9, ()), (0.9, ("money",)), (0.05, ()), (0.05, ("money",))):
            try:
                yield program.run_plain(
                    job.model, shaken(job.model, job.data, chance, spread, units), KEEP_ALL
                )
                break
            except Error:
                continue


@pytest.mark.parametrize("regime", REGIMES, ids=lambda each: each[-24:])
def test_every_formula_has_a_worked_example(regime):
    assert without_example(model_named(regime)) == []


@pytest.mark.parametrize("shard", range(SHARDS))
@pytest.mark.parametrize("regime", REGIMES, ids=lambda each: each[-24:])
def test_compiled_values_match_the_examples_and_high_precision(regime, shard):
    problems = []
    for seed, example in enumerate(own_examples(regime)[shard::SHARDS]):
        problems += example.differences()
        job = example.job()
        plan, program = make_plan(job.model, job.request), compiled(job.model, job.request)
        for ledger in ledgers(job, program, seed):
            check = CrossCheck(plan, ledger, 10**6)
            steps = [step for step in ledger.manifest.steps.values() if step.status == "computed"]
            samples = (each for step in steps for each in check.samples(step, 4, random.Random(seed)))
            problems += [
                f"{each.step.key}: {each.computed} is not {each.exact}" for each in samples if not each.agrees
            ]
    assert problems == []


def test_the_check_in_high_precision_can_fail():
    job = next(each for each in own_examples(REGIMES[-1]) if each.name == "mutiny").job()
    ledger = compiled(job.model, job.request).run_plain(job.model, job.data, KEEP_ALL)
    step = ledger.manifest.step("mutiny")
    ledger.values[step.slot.id] *= 1 + 1e-9
    check = CrossCheck(make_plan(job.model, job.request), ledger, 100)
    assert [each.agrees for each in check.samples(step, 1, random.Random(0))] == [False]
