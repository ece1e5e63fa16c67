"""Checks the sections `standing`, `sensitivities` and `movements`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import moving
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.numerals import exact


def check_moving(model: m.Model) -> None:
    known = [*model.quantities, *model.tables]

    def is_known(name: str) -> str:
        # A pattern may be meant for the names of a later version.
        if not (model.entry(name) or name == m.CASE_DATE or "*" in name):
            raise SpecError(
                f"{model.version}: 'standing', 'sensitivities' or 'movements' uses the unknown name "
                f"{name!r}.{suggest(name, known)}"
            )
        return name

    moving.renamed(model.annexes, is_known)
    for key, each in model.annexes[moving.SENSITIVITIES].items():
        for name, value in (dict.fromkeys(each, "0") if key == moving.FIGURES else each["set"]).items():
            quantity = model.quantities.get(name)
            if not quantity or quantity.over or quantity.type != m.NUMBER or exact(value) is None:
                raise SpecError(f"{model.version}, sensitivities, {key}: {name} must be a single number.")
    for name, each in model.annexes[moving.STANDING].items():
        if (each.get("rows") or each.get("unless")) and getattr(model.entry(name), "kind", "") != "column":
            raise SpecError(f"{model.version}, standing, {name}: only a column takes 'rows' or 'unless'.")
    for section in (moving.STANDING, moving.MOVEMENTS):
        for key, each in model.annexes[section].items():
            rows = (each.get("rows") or {}) | (each.get("unless") or {})
            _check_columns(model, f"{model.version}, {section}, {key}", rows, each.get("prices") or {})


def _check_columns(
    model: m.Model, lead: str, rows: Mapping[str, Sequence[str]], prices: Mapping[str, Sequence[str]]
) -> None:
    def table_of(name: str) -> tuple[str, ...]:
        column = model.quantities.get(name)
        return column.over if column and column.kind == "column" else ()

    for name, labels in rows.items():
        axis = model.axes.get(model.quantities[name].type) if table_of(name) else None
        if axis is None or not set(labels) <= set(axis.labels):
            raise SpecError(f"{lead}: 'rows' takes a column of labels, and some of those. Correct {name}.")
    for name, counts in prices.items():
        if not all(
            table_of(each) and table_of(each) == table_of(name) and model.quantities[each].type == m.NUMBER
            for each in (name, *counts)
        ):
            raise SpecError(f"{lead}: 'prices' takes columns of numbers from one table. Correct {name}.")
