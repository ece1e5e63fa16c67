"""A projected year as an ordinary case: a YAML file, with a CSV file for each table."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from typing import Any

import numpy as np
import yaml

from solvspec.api.planning import editing
from solvspec.api.planning.years import State
from solvspec.interpreter import days
from solvspec.interpreter.data import Array, Data, is_blank
from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import CASE_TIME, FLAG, Model
from solvspec.reports.writing.files import inert

CASE = "case.yaml"


def _cell(model: Model, data: Data, value: Array, kind: str, unit: str, texts: Sequence[str] = ()) -> Any:
    if is_blank(value):
        return None
    if value.dtype.kind == "f":
        return days.iso(float(value)) if unit == days.DATE else float(value) + 0.0
    if kind == FLAG:
        return bool(value)
    if kind in data.tables:
        return inert(data.tables[kind].row_name(int(value)))
    return model.axes[kind].labels[int(value)] if kind in model.axes else inert(texts[int(value)])


def _value(model: Model, data: Data, name: str, values: Array, axes: Sequence[str]) -> Any:
    if not axes:
        return _cell(model, data, values, model.quantities[name].type, model.quantities[name].unit)
    cells = [_value(model, data, name, np.asarray(each), axes[1:]) for each in values]
    if labels := getattr(model.axes.get(axes[0]), "labels", ()):
        return {label: each for label, each in zip(labels, cells, strict=True) if each not in (None, {})}
    return cells


def _table(model: Model, data: Data, name: str) -> str:
    columns = {}
    for short, column in data.tables[name].columns.items():
        kind, unit = editing.kind_of(model, name, short), getattr(model.entry(f"{name}.{short}"), "unit", "")
        if not is_blank(column.values).all():
            columns[short] = [_cell(model, data, each, kind, unit, column.texts) for each in column.values]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([columns, *zip(*columns.values(), strict=True)])
    return text.getvalue()


def case_files(state: State, title: str, regime: str) -> dict[str, str]:
    """The content of each file, by its name."""
    bound, data = state.bound, state.data
    model, inputs = bound.model, {}
    files: dict[str, str] = {}
    for name, given in data.values.items():
        if not (bound.is_own(name) or name in CASE_TIME):
            inputs[name] = _value(model, data, name, given.values, given.axes)
    for name, table in data.tables.items():
        if not bound.is_own(name):
            inputs[name] = f"{name}.csv" if table.rows else []
            files |= {f"{name}.csv": _table(model, data, name)} if table.rows else {}
    case = {
        "format": layouts.CASE.written,
        "title": title,
        "source": f"Projected from the case of {bound.job.heading.date} by the plan {bound.plan.path.name}",
        "regime": regime,
        "date": state.year.date.isoformat(),
        "currency": data.currency,
        "reading": {"decimal": "point"},
        "methods": dict(bound.job.methods) or None,
        "inputs": dict(sorted(inputs.items())),
    }
    written = {key: value for key, value in case.items() if value is not None}
    return {CASE: yaml.safe_dump(written, sort_keys=False, allow_unicode=True), **files}
