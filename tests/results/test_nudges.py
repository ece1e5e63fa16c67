"""Each input of each example is nudged in turn, and what happens is set against what the run says of it."""

import random
from dataclasses import replace

import numpy as np
import pytest
from support import DISTINCT_EXAMPLES, ROOT, SOURCE, edit, overlay

from solvspec.api.running import one_case, prepare
from solvspec.compiler.outcome import calculate
from solvspec.compiler.review.idle import says_something
from solvspec.compiler.review.reach import REASONS, Level
from solvspec.compiler.review.reviewing import reviewed, traced
from solvspec.interpreter.data import is_blank
from solvspec.interpreter.errors import Error

FEW_RUNS = 200  # of a simulation; which inputs count does not depend on it


def with_cell(data, table, name, cell, value):
    holder = data.tables[table].columns[name] if table else data.values[name]
    values = np.array(holder.values)
    values.flat[cell] = value
    changed = {name: replace(holder, values=values)}
    if not table:
        return replace(data, values={**data.values, **changed})
    columns = {**data.tables[table].columns, **changed}
    return replace(data, tables={**data.tables, table: replace(data.tables[table], columns=columns)})


def nudges(quantity, values, cell, far):
    value = values.flat[cell]
    if quantity.type == "flag":
        return [not value]
    if quantity.type != "number":
        return sorted(set(values[values >= 0].tolist()) - {value})[:2] or [int(value == 0)]
    step = 1 if quantity.whole else abs(value) / 100 or (1e4 if quantity.unit == "money" else 0.01)
    low, high = quantity.bounds
    # Within a layer of cover the result is flat. Only a leap shows that it is that, and no more.
    steps = (1, -1, -50, 100, 10_000) if far else (1, -1)
    return [each for each in (value + count * step for count in steps) if low <= each <= high]


def cells_of(outcome, marks, chance):
    """Of each input and column, a cell for each level that the run finds in it."""
    model, data = outcome.model, outcome.data
    found = [
        ("", name, model.quantities[name], given.values, marks.of_value(name))
        for name, given in data.values.items()
        if name in model.quantities
    ]
    for table, rows in data.tables.items():
        for name, column in rows.columns.items():
            quantity = model.entry(f"{table}.{name}") or model.entry(name.removeprefix("driver."))
            if name not in model.tables[table].key:
                found.append((table, name, quantity, column.values, marks.of_column(table, name)))
    for table, name, quantity, values, own in found:
        levels, filled = (own // REASONS).ravel(), ~is_blank(np.asarray(values)).ravel()
        for level in np.unique(levels[filled]):
            cell = chance.choice(np.flatnonzero(filled & (levels == level)))
            yield table, name, quantity, np.asarray(values), cell, Level(level)


def is_offset(before, after):
    """Whether a figure on the way moves: a gross charge whose net one is supplied, or a simulated sample."""
    steps = before.manifest.steps.values()
    singles = [step.key for step in steps if step.status == "computed" and not step.axes]
    drawn = before.ledger.called.items()
    return any(before.array(key) != after.array(key) for key in singles) or any(
        not np.array_equal(values, after.ledger.called[node]) for node, values in drawn
    )


def surprises(job):
    outcome = reviewed(job.run(), thorough=True)
    named, targets = {each.name for each in outcome.review.idle}, outcome.manifest.targets

    def rerun(*cell):
        try:
            return calculate(job.model, outcome.request, with_cell(job.data, *cell), job.heading)
        except Error:
            return None

    def moves(again):
        return again and any(not np.array_equal(again.array(key), outcome.array(key)) for key in targets)

    found, count = [], 0
    for table, name, quantity, values, cell, level in cells_of(
        outcome, traced(outcome)[0], random.Random(11)
    ):
        full = f"{table}.{name}" if table else name
        if level == Level.LIMITED:
            continue  # the run has met a floor, cap or branch on each of its paths
        if level < Level.LIMITED and not says_something(values, quantity.type).flat[cell]:
            continue  # a zero claims nothing
        count += 1
        runs = (
            rerun(table, name, cell, each)
            for each in nudges(quantity, values, cell, far=level == Level.MOVES)
        )
        if level == Level.MOVES:
            # A refusal is no silence either.
            if not any(each is None or moves(each) or is_offset(outcome, each) for each in runs):
                found.append(f"{full}[{cell}] moves nothing, and nothing explains it")
        elif any(map(moves, runs)):
            found.append(f"{full}[{cell}] moves a result, but is said to have no effect")
        elif quantity.type != "text" and not {full, table} & named:
            found.append(f"{full}[{cell}] moves nothing, and is not reported")
    assert count > 1
    return found


@pytest.mark.parametrize("name", DISTINCT_EXAMPLES)
def test_each_input_moves_a_result_or_is_accounted_for(name):
    case = one_case(f"example:{name}")
    runs = {
        each.name: FEW_RUNS for each in prepare(case).model.quantities.values() if each.name.endswith("runs")
    }
    assert surprises(prepare(case, inputs=runs)) == []


def test_so_does_each_input_of_a_recurrence():
    assert surprises(prepare(one_case(ROOT / "tests" / "recurrence" / "case.yaml"))) == []


def test_an_input_that_cancels_out_is_found(toy):
    spec = overlay(toy, f"rules: {{mutiny: {{formula: mutiny.per_head * (10 + (crew - crew)), {SOURCE}}}}}")
    edit(toy, "regime: .", f"regime: {spec.name}")
    assert surprises(prepare(one_case(toy))) == ["crew[0] moves nothing, and nothing explains it"]
