"""One row of a table, followed step by step along a range, as a chart of the kind `trace` lays it out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome, calculate
from solvspec.compiler.program import KEEP_ALL
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Data
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.plans.plan import Request, Shape
from solvspec.reports.terminal.lines import columns

Trace = Mapping[str, Any]


def trace_of(model: m.Model, table: str) -> Trace | None:
    traces = (each for each in model.annexes.get("charts", {}).values() if each["kind"] == "trace")
    return next((each for each in traces if model.quantities[each["y"][0]].over[0] == table), None)


def only_row(data: Data, table: str, name: str) -> Data:
    """A long table's values along the axis would not fit in memory, and the trace needs one row."""
    if table not in data.tables:
        raise InputError(f"{table}[{name}]: the case does not give {table}.")
    whole = data.tables[table]
    row = next((each for each in range(whole.rows) if whole.row_name(each) == name), None)
    if row is None:
        names = [whole.row_name(each) for each in range(min(whole.rows, 5000))]
        raise InputError(f"{table} has no row {name!r}.{suggest(name, names)}")
    one = replace(
        whole,
        rows=1,
        columns={
            key: replace(each, values=each.values[row : row + 1]) for key, each in whole.columns.items()
        },
        row_name=lambda _: name,
        locate=lambda _, column: whole.locate(row, column),
        extra={},
    )
    values = {
        key: replace(each, values=np.take(each.values, [row], each.axes.index(table)))
        if table in each.axes
        else each
        for key, each in data.values.items()
    }
    return replace(data, tables={**data.tables, table: one}, values=values)


def trace_lines(outcome: Outcome, trace: Trace, name: str) -> list[str]:
    """The outcome lends its case and methods."""
    model, figures = outcome.model, trace["y"]
    table = model.quantities[figures[0]].over[0]
    data = only_row(outcome.data, table, name)
    request = Request(tuple(figures), Shape.of(data), outcome.request.methods)
    traced = calculate(model, request, data, outcome.heading, KEEP_ALL)
    shown = {each: values for each in figures if (values := traced.array(each)[0]).any()}
    heads = {each: each.removeprefix(f"{table}.") for each in shown}
    cells = [[_cell(value, model.quantities[each].unit) for value in shown[each]] for each in shown]
    rows = [(trace["x"], *heads.values()), *zip(traced.labels(trace["x"]), *cells, strict=True)]
    legend = [(head, model.quantities[each].title) for each, head in heads.items()]
    nil = [each.removeprefix(f"{table}.") for each in figures if each not in shown]
    return [
        f"{trace['title']}: {table}[{name}]",
        "",
        *columns(legend, indent="  "),
        *([f"  Nil throughout: {', '.join(nil)}."] if nil else []),
        f"  Explain a cell as {figures[-1]}[{name}, {rows[1][0]}].",
        "",
        *columns(rows, range(len(rows[0])), "  "),
    ]


def _cell(value: float, unit: str) -> str:
    """With the same decimals down a column."""
    return f"{value:z,.{2 if unit == 'money' else 8 if unit == 'rate' else 6}f}"
