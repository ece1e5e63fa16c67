"""What scenarios vary: a whole name, or one cell of it, as in `name[label, label]`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from solvspec.interpreter.data import Array, Data, Given, is_blank
from solvspec.interpreter.errors import suggest
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO, TWIN, Model, Quantity
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.spelling import labels
from solvspec.reading.spelling.labels import Labels

_WRITTEN = re.compile(r"([^\[\]]*?)\s*(?:\[(.*)\])?", re.DOTALL)


@dataclass(frozen=True)
class Varied:
    text: str  # as the results name it
    quantity: Quantity
    cell: tuple[int, ...] = ()  # positions on its first axes
    sizes: tuple[int, ...] = ()  # of all its axes, if it names a cell

    def overlaps(self, other: Varied) -> bool:
        return self.quantity.name == other.quantity.name and all(map(int.__eq__, self.cell, other.cell))


def _labels(model: Model, data: Data, axis: str) -> tuple[Labels, int]:
    axis = axis.removesuffix(TWIN)
    if axis in data.tables:
        return labels.of_rows(axis, data.tables[axis]), data.tables[axis].rows
    if axis in model.axes and model.axes[axis].labels:
        return labels.of_axis(model.axes[axis]), len(model.axes[axis].labels)
    raise Refused(f"runs over {axis}, whose labels the case does not give. Vary it as a whole.")


def name_in(text: str) -> str:
    return text.partition("[")[0].strip().lower()


def _correlation(model: Model, data: Data, matrix: Quantity, keys: list[str]) -> Varied:
    """A pair is named by its cell below the diagonal."""
    of_rules = Labels(matrix.members, f"a rule of {matrix.name}", {}), len(matrix.members)
    known = [of_rules] * 2 if matrix.members else [_labels(model, data, axis) for axis in matrix.over]
    if len(keys) != len(known):
        raise Refused(f"{matrix.name} is a matrix. Name one cell, by {len(known)} labels in brackets.")
    *first, row, column = (each.position(key) for key, (each, _) in zip(keys, known, strict=True))
    if row == column:
        raise Refused(f"the diagonal of {matrix.name} is always 1. Name two different labels.")
    cell = (*first, max(row, column), min(row, column))
    text = f"{matrix.name}[{', '.join(each.names[at] for at, (each, _) in zip(cell, known, strict=True))}]"
    bounded = replace(matrix, minimum=Fraction(-1), maximum=Fraction(1))
    if matrix.members:  # each of its cells is a value of its own
        return Varied(text, replace(bounded, name=text, over=()))
    return Varied(text, bounded, cell, tuple(size for _, size in known))


def varied(model: Model, data: Data, text: str) -> Varied:
    found, name = _WRITTEN.fullmatch(text.strip()), name_in(text)
    quantity = model.quantities.get(name)
    if name in model.tables:
        raise Refused(f"{name} is a table. Name one of its cells, as {name}.COLUMN[ROW].")
    if not found or quantity is None:
        fix = suggest(name, model.quantities) or " Correct or remove it."
        raise Refused(f"{quoted(text)} is not an input, parameter or rule of {model.version}.{fix}")
    if quantity.layout == "matrix":
        return _correlation(model, data, quantity, [each.strip() for each in (found[2] or "").split(",")])
    if quantity.kind == "column":
        table = quantity.over[0]
        if table not in data.tables:
            raise Refused(f"{name} is a column of {table}, which the case does not give. Add the table.")
        if quantity.type != NUMBER or name[len(table) + 1 :] in model.tables[table].key:
            raise Refused(f"{name} sorts the rows of {table}, and cannot vary. Run a case for each value.")
    if quantity.type not in (NUMBER, FLAG) and not getattr(model.axes.get(quantity.type), "labels", ()):
        raise Refused(f"{name} is no number, flag or label, and cannot vary. Run a case for each value.")
    if found[2] is None:
        return Varied(name, quantity)
    if not quantity.over:
        raise Refused(f"{name} has one value, and no cells. Remove the brackets.")
    keys = [each.strip() for each in found[2].split(",", len(quantity.over) - 1)]
    known = [_labels(model, data, axis) for axis in quantity.over]
    cell = tuple(each.position(key) for key, (each, _) in zip(keys, known, strict=False))
    return Varied(f"{name}[{', '.join(keys)}]", quantity, cell, tuple(size for _, size in known))


def in_case(data: Data, each: Varied) -> Array:
    """The case's values of all cells, with NaN where it gives none: the spec then has its say."""
    name, over = each.quantity.name, each.quantity.over
    given = data.values.get(name)
    if each.quantity.kind == "column":
        column = data.tables[over[0]].columns.get(name[len(over[0]) + 1 :])
        given = Given(column.values, over) if column else None
    if given is None:
        return np.full(each.sizes, np.nan)
    values = np.where(is_blank(given.values), np.nan, given.values)
    return np.broadcast_to(aligned(values, given.axes, over), each.sizes)


def with_scenarios(
    data: Data, columns: Sequence[Varied], values: Mapping[str, Array], alone: bool = False
) -> Data:
    """`values` holds a checked array for each column. A scenario that runs `alone` gets no axis."""
    count = len(next(iter(values.values())))
    arrays: dict[str, Array] = {}
    axes: dict[str, tuple[str, ...]] = {}
    blanks: dict[str, bool] = {}
    for each in columns:
        name = each.quantity.name
        if not each.cell:
            arrays[name], axes[name], blanks[name] = values[each.text], (SCENARIO,), False
            continue
        if name not in arrays:
            base = in_case(data, each)
            arrays[name], axes[name] = np.repeat(base[..., None], count, -1), (*each.quantity.over, SCENARIO)
        arrays[name][each.cell] = values[each.text]
        if each.quantity.layout == "matrix":
            arrays[name][(*each.cell[:-2], *each.cell[:-3:-1])] = values[each.text]
        blanks[name] = bool(np.isnan(arrays[name][..., 0]).any())
    changed = {}
    for name, quantity in {each.quantity.name: each.quantity for each in columns}.items():
        array = arrays[name]
        if quantity.type != NUMBER:
            is_flag = quantity.type == FLAG and not blanks[name]
            array = np.nan_to_num(array, nan=-1).astype(bool if is_flag else np.int32)
        array, over = (array[..., 0], axes[name][:-1]) if alone else (array, axes[name])
        changed[name] = Given(array, over, "the scenarios", blanks[name])
    return replace(data, values={**data.values, **changed}, scenarios=None if alone else count)
