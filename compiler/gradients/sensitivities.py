"""The derivative of one figure in each number that a run was given, and in each parameter that it read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvspec.compiler.gradients.wanted import Outputs
from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.language.units import unit_named
from solvspec.interpreter.model import DRIVER, Model, Quantity

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Sensitivity:
    """`values` and `slopes` run over `axes`. A cell that is blank has the value NaN."""

    name: str  # of an input, supplied rule, column or parameter; or `matrix[row, column]`
    title: str
    unit: str
    is_parameter: bool
    table: str  # whose rows it runs over, if any
    axes: tuple[str, ...]
    values: Array
    slopes: Array
    kinked: Array  # the cells whose slope holds on one side at most
    held: tuple[str, ...]  # the rules whose procedures it also feeds, which the slope leaves out

    @property
    def weighted(self) -> Array:
        """Value times slope, cell by cell: the change in the target per 100% of growth, to first order."""
        weighted: Array = np.where(np.isnan(self.values), 0.0, self.values * self.slopes)
        return weighted


def _meaning(model: Model, name: str) -> tuple[Quantity, str, str]:
    """The quantity, its title and its unit. A table of changes has columns named after other entries."""
    if quantity := model.quantities.get(name.partition("[")[0]):
        return quantity, quantity.title, quantity.unit
    for table in model.tables.values():
        column = name.removeprefix(f"{table.name}.")
        if (
            table.changes
            and column != name
            and (quantity := model.quantities.get(column.removeprefix(DRIVER)))
        ):
            return quantity, f"{table.title}: {column}", "" if column.startswith(DRIVER) else quantity.unit
    raise KeyError(name)


def is_amount(model: Model, name: str) -> bool:
    """Whether it is a sum of money that the case gives."""
    quantity, _, unit = _meaning(model, name)
    return quantity.kind != "parameter" and bool(unit_named(unit).money)


def _by_pair(values: Array, slopes: Array) -> tuple[Array, Array]:
    """A correlation stands on both sides of the diagonal, and moves on both."""
    lower = np.tri(values.shape[-1], k=-1, dtype=bool)
    return np.where(lower, values, np.nan), slopes + slopes.swapaxes(-1, -2)


def sensitivities(ledger: Ledger, other_side: Ledger, outputs: Outputs) -> Iterator[Sensitivity]:
    """`other_side` is the same run with each tie broken the other way."""
    keys: list[Any] = list(outputs)
    rootless = {
        name for key in keys if key[0] == "root" and ledger.values[outputs[key].id] for name in key[1]
    }
    for name in (key[1] for key in keys if key[0] == "value"):
        quantity, title, unit = _meaning(ledger.model, name)
        slot = outputs["value", name]
        axes = quantity.over if set(quantity.over) == set(slot.axes) else slot.axes
        values = ledger.array(slot, axes)
        slopes, others = (each.array(outputs["slope", name], axes) for each in (ledger, other_side))
        kinked = np.abs(slopes - others) > _ROUNDING * np.abs(slopes)
        if name in rootless:
            kinked = kinked | ((values == 0) & (slopes == 0))
        if quantity.layout == "matrix" and axes:
            values, slopes = _by_pair(values, slopes)
        table = axes[0] if len(axes) == 1 and axes[0] in ledger.data.tables else ""
        held = tuple(key[2] for key in keys if key[:2] == ("held", name))
        is_parameter = quantity.kind == "parameter"
        yield Sensitivity(name, title, unit, is_parameter, table, axes, values, slopes, kinked, held)
