"""Each input of each example is nudged in turn, and what happens is set against what the run says of it."""

import random
from dataclasses import replace

import numpy as np
import pytest
from support import EXAMPLES, SOURCE, edit, overlay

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


def nudges(quantity, values, cell):
    value = values.flat[cell]
    if quantity.type == "flag":
        return [not value]
    if quantity.type != "number":
        return sorted(set(values[values >= 0].tolist()) - {value})[:2] or [int(value == 0)]
    step = 1 if quantity.whole else abs(value) / 100 or (1e4 if quantity.unit == "money" else 0.01)
    low, high = quantity.bounds
    return [each for each in (value + step, value - step) if low <= each <= high]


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


def surprises(job):
    outcome = reviewed(job.run(), thorough=True)
    named = {each.name for each in outcome.review.idle}

    def moves(data):
        """A refusal or a new warning is no silence either, but proves nothing about the figures."""
        try:
            again = calculate(job.model, outcome.request, data, job.heading)
        except Error:
            return None
        return any(
            not np.array_equal(again.array(key), outcome.array(key)) for key in outcome.manifest.targets
        )

    found, count = [], 0
    for table, name, quantity, values, cell, level in cells_of(
        outcome, traced(outcome)[0], random.Random(11)
    ):
        full = f"{table}.{name}" if table else name
        if level == Level.LIMITED or (
            level < Level.LIMITED and not says_something(values, quantity.type).flat[cell]
        ):
            continue  # a floor, cap or branch that the run has met; or a zero, which claims nothing
        results = (
            moves(with_cell(job.data, table, name, cell, each)) for each in nudges(quantity, values, cell)
        )
        count += 1
        if level == Level.MOVES and all(each is False for each in results):
            found.append(f"{full}[{cell}] moves nothing, and nothing explains it")
        elif level < Level.MOVES and any(results):
            found.append(f"{full}[{cell}] moves a result, but is said to have no effect")
        elif level < Level.MOVES and quantity.type != "text" and not {full, table} & named:
            found.append(f"{full}[{cell}] moves nothing, and is not reported")
    assert count > 1
    return found


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_input_moves_a_result_or_is_accounted_for(name):
    case = one_case(f"example:{name}")
    runs = {
        each.name: FEW_RUNS for each in prepare(case).model.quantities.values() if each.name.endswith("runs")
    }
    assert surprises(prepare(case, inputs=runs)) == []


def test_an_input_that_cancels_out_is_found(toy):
    spec = overlay(toy, f"rules: {{mutiny: {{formula: mutiny.per_head * (crew + 10 - crew), {SOURCE}}}}}")
    edit(toy, "regime: .", f"regime: {spec.name}")
    assert surprises(prepare(one_case(toy))) == ["crew[0] moves nothing, and nothing explains it"]
