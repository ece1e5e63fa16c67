"""Each example's gradient against a difference in 50 digits, along a random direction in all its inputs."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from support import EXAMPLES, short_example

from solvspec.api.running import one_case, prepare
from solvspec.compiler.allocation import allocate
from solvspec.compiler.program import plan_of
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.evaluating.exact import Evaluator
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.plans import nodes as n
from solvspec.reports.terminal.tracing import only_row

STEP = Fraction(1, 10**20)  # too small for a float, so procedures stay as they are, as they do in a gradient


class Moved(Evaluator):
    def __init__(self, plan, data, known, directions, step):
        super().__init__(plan, data, known)
        self.directions, self.step = directions, step

    def compute(self, node, at):
        value = super().compute(node, at)
        if isinstance(node, n.Column | n.Given | n.Parameter) and value:
            name = f"{node.table}.{node.column}" if isinstance(node, n.Column) else node.name
            if name in self.directions:
                direction = aligned(*self.directions[name], node.axes)[tuple(at.values())]
                return value * (1 + self.step * Fraction(direction))
        return value


def shaken(job, random):
    """With the amounts in its tables up to a hundredth larger."""

    def moved(name, column):
        is_money = getattr(job.model.quantities.get(name), "unit", "") == "money"
        factors = random.uniform(1, 1.01, len(column.values))
        return replace(column, values=column.values * factors) if is_money else column

    tables = {
        name: replace(
            table, columns={key: moved(f"{name}.{key}", each) for key, each in table.columns.items()}
        )
        for name, table in job.data.tables.items()
    }
    return replace(job, data=replace(job.data, tables=tables))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_gradient_agrees_with_a_difference_in_high_precision(name, tmp_path):
    random, case = np.random.default_rng(0), one_case(short_example(name, tmp_path))
    whole = prepare(case).run()
    target = next(key for key in whole.manifest.targets if not whole.step(key).axes and whole.value(key))
    job = shaken(prepare(case, targets=[target]), random)
    if "policies" in job.data.tables:  # every month of every policy would take hours in high precision
        target = "life"
        job = replace(job, data=only_row(job.data, "policies", "E001"), targets=(target,))
    outcome, plan = job.run(), plan_of(job.model, job.request)
    directions, terms = {}, []
    for each in allocate(outcome, target).sensitivities:
        is_matrix = getattr(job.model.quantities.get(each.name.partition("[")[0]), "layout", "") == "matrix"
        is_key = each.unit in ("years", "count") and each.name != "assets.duration"
        if not (is_matrix or is_key):
            moves = (each.slopes != 0) & ~each.kinked
            direction = random.uniform(-1, 1, each.values.shape) * moves
            if each.name.endswith(".events") and not each.kinked.any():
                # Without cover the scenarios tie (0.8 + 0.4, 1 + 0.2), which floats miss. They move as one.
                direction = np.full_like(direction, direction.sum())
            directions[each.name] = direction, each.axes
            terms += list(np.ravel(each.weighted * direction))
    node = plan.slots[plan.manifest.step(target).slot.id]
    low, high = (
        deep_recursion(Moved(plan, job.data, outcome.ledger.called, directions, step).at)(node, {})
        for step in (-STEP, STEP)
    )
    assert np.count_nonzero(terms) > 2
    assert sum(terms) == pytest.approx(float((high - low) / (2 * STEP)), abs=1e-12 * np.abs(terms).sum())
