"""A case's inputs, checked against a model and encoded for the engine."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from solvspec.interpreter.data import Data, Given, TableData
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.model import SCENARIO, Model, Quantity
from solvspec.interpreter.sentences import say
from solvspec.reading.binding.tables import read_table
from solvspec.reading.binding.values import read_value
from solvspec.reading.casefile.expansion import expand, filing_names
from solvspec.reading.columns.versions import label_elsewhere
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import Reading, at, place_of
from solvspec.reading.spelling import labels

__all__ = ["read_inputs", "read_table"]


def _why_not_an_input(model: Model, name: Any, suggesting: bool) -> str:
    if name in model.quantities:
        table, _, short = name.rpartition(".")
        return f"{name} is a column of the table {table}. Give it there, as the column {short!r}."
    known = [
        *model.tables,
        *filing_names(model),
        *(key for key, each in model.quantities.items() if each.kind != "column"),
    ]
    fix = suggest(str(name).lower(), known) if suggesting else ""
    fix = fix or " Correct or remove it."
    return f"{quoted(name)} is not an input, parameter or rule of {model.version}.{fix}"


def _in_order(model: Model, names: list[str]) -> list[str]:
    """Each table after those whose rows it names."""
    order: list[str] = []
    seen = set()

    def visit(name: str) -> None:
        if name in names and name not in seen:
            seen.add(name)
            for column in model.tables[name].columns:
                visit(model.quantities[f"{name}.{column}"].type)
            order.append(name)

    for name in names:
        visit(name)
    return order


def _for_this_version(
    model: Model, quantity: Quantity, value: Any, reading: Reading, notes: list[str]
) -> Any:
    """A value by label, without the labels that only another version has."""
    axis = model.axes.get(quantity.over[0]) if quantity.over else None
    if axis is None or not axis.labels or not isinstance(value, dict):
        return value
    own, kept = labels.of_axis(axis), value.copy()
    for key in value:
        try:
            own.position(key)
        except Refused:
            if label := label_elsewhere(axis, key, reading.other_models):
                del kept[key]
                notes.append(
                    say(
                        "case.foreign_label",
                        name=quantity.name,
                        version=model.version,
                        label=label,
                        title=axis.title,
                    )
                )
    return kept


def _scenario_count(values: Mapping[str, Given]) -> int | None:
    lengths = {
        each.values.shape[each.axes.index(SCENARIO)]: name
        for name, each in values.items()
        if SCENARIO in each.axes
    }
    if len(lengths) > 1:
        shown = ", ".join(f"{name} has {length:,}" for length, name in lengths.items())
        raise InputError(f"The arrays differ in length ({shown}). Give each one value for each scenario.")
    return next(iter(lengths), None)


def read_inputs(
    model: Model,
    inputs: Mapping[str, Any],
    *,
    currency: str | None,
    folder: Path,
    reading: Reading | None = None,
    scenarios: bool = False,
    read_before: Mapping[str, TableData] | None = None,
) -> Data:
    """Raises one error that lists every problem. With `scenarios`, arrays run over the scenario axis."""
    problems = Problems()
    reading = replace(reading or Reading(), overridden=frozenset(inputs))
    expanded = expand(model, inputs, folder, currency, reading, problems)
    inputs = expanded.inputs
    tables: dict[str, TableData] = {}
    values: dict[str, Given] = {}
    for name in inputs:
        quantity = model.quantities.get(name)
        if name not in model.tables and (quantity is None or quantity.kind == "column"):
            problems.add(at(place_of(inputs, name), _why_not_an_input(model, name, problems.total < 20)))
    failed: set[str] = set()  # what rests on a faulty table is not judged
    for name in _in_order(model, [name for name in inputs if name in model.tables]):
        if read_before and name in read_before:
            tables[name] = read_before[name]
        elif failed.isdisjoint(
            model.quantities[f"{name}.{each}"].type for each in model.tables[name].columns
        ):
            with problems.collecting():
                tables[name] = read_table(
                    model,
                    name,
                    inputs[name],
                    currency=currency,
                    folder=folder,
                    reading=reading,
                    place=place_of(inputs, name),
                    tables=tables,
                )
        if name not in tables:
            failed.add(name)
    for name, value in inputs.items():
        quantity = model.quantities.get(name)
        if quantity and quantity.kind != "column" and failed.isdisjoint((*quantity.over, quantity.type)):
            with problems.collecting():
                values[name] = read_value(
                    model,
                    quantity,
                    _for_this_version(model, quantity, value, reading, expanded.warnings),
                    tables=tables,
                    currency=currency,
                    place=place_of(inputs, name),
                    scenarios=scenarios,
                )
    problems.raise_any()
    return Data(
        values,
        tables,
        currency,
        _scenario_count(values),
        warnings=tuple(expanded.warnings),
        files=tuple(expanded.files),
        empty_sheets=tuple(dict.fromkeys(name for name in expanded.empty_sheets if name not in tables)),
    )
