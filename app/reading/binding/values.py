"""A supplied input, parameter or rule: one value, or one for each label or row."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array, Given, TableData
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO, TWIN, Model, Quantity
from solvspec.reading.casefile.filled import Scaled
from solvspec.reading.files import frames
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import at, place_of
from solvspec.reading.spelling import labels, numbers
from solvspec.reading.spelling.labels import Labels

_MOST_VALUES = 50_000_000


def _native(value: Any) -> Any:
    """A pandas series with labels is a mapping; any other series is an array."""
    if frames.library(value) == "pandas" and hasattr(value, "to_numpy"):
        numbered = type(getattr(value, "index", None)).__name__ == "RangeIndex"
        if not numbered and hasattr(value, "index"):
            return value.to_dict("index") if value.ndim == 2 else value.to_dict()
    if frames.is_frame(value) and hasattr(value, "to_numpy"):
        return value.to_numpy()
    if isinstance(value, np.ndarray | np.datetime64) and value.dtype.kind == "M":
        return np.asarray(value).astype("datetime64[D]").tolist()
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and not value.ndim):
        return value.item()
    return value.tolist() if np.ma.isMaskedArray(value) else value


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple | range | np.ndarray)


class _Reader:
    def __init__(
        self,
        model: Model,
        quantity: Quantity,
        tables: Mapping[str, TableData],
        currency: str | None,
        scenarios: bool,
    ) -> None:
        self.model, self.quantity, self.tables = model, quantity, tables
        self.currency, self.scenarios = currency, scenarios
        self.factor = 1.0
        self.problems = Problems()
        self.leaves: list[tuple[tuple[int, ...], Any]] = []
        self.sizes: dict[int, int] = {}
        self.known: dict[str, Labels | None] = {}

    def labels(self, axis: str) -> Labels | None:
        """None where only the run will know them."""
        axis = axis.removesuffix(TWIN)
        if axis not in self.known:
            if axis in self.tables:
                self.known[axis] = labels.of_rows(axis, self.tables[axis])
            else:
                found = self.model.axes.get(axis)
                self.known[axis] = labels.of_axis(found) if found and found.labels else None
        return self.known[axis]

    def size(self, axis: str) -> int | None:
        axis = axis.removesuffix(TWIN)
        if axis in self.tables:
            return self.tables[axis].rows
        return (len(self.model.axes[axis].labels) or None) if axis in self.model.axes else None

    def one(self, value: Any) -> float:
        kind = self.quantity.type
        if value is None:
            raise Refused("has no value. Give one, or leave the name out.")
        if kind == FLAG:
            return labels.flag(value)
        if kind != NUMBER:
            if (known := self.labels(kind)) is None:
                raise Refused(
                    f"is one of {kind}, which the case does not give. Give what it is computed from."
                )
            return known.position(value)
        number = numbers.number(value, self.quantity, None, self.currency)
        return numbers.checked(number * self.factor, self.quantity)

    def whole_array(self, value: Array, axes: tuple[str, ...]) -> Array:
        """Numbers that are already an array are checked where they lie."""
        for axis, length in zip(axes, value.shape, strict=True):
            self.check_length(axis, length)
        values = value.astype(float, copy=False)
        if numbers.are_sound(values, self.quantity):
            return values
        bad = numbers.out_of_bounds(values, self.quantity)
        if not len(bad) and SCENARIO in axes and values.size and np.isnan(values.min()):
            bad = np.flatnonzero(np.isnan(values))
        if len(bad):
            why = numbers.why_out_of_bounds(float(values.flat[bad[0]]), self.quantity)
            position = ", ".join(str(each + 1) for each in np.unravel_index(bad[0], values.shape))
            raise Refused(f"{'scenario' if axes == (SCENARIO,) else 'value'} {position}: {why}")
        return values

    def check_length(self, axis: str, length: int) -> None:
        size = self.size(axis)
        if size is not None and length != size:
            raise Refused(
                f"has {length} values, but {axis} has {size}. Give one for each, in order, or a mapping by "
                "name."
            )

    def walk(self, value: Any, index: tuple[int, ...], place: str, name: str) -> None:
        value, over, depth = _native(value), self.quantity.over, len(index)
        try:
            if depth and (value is None or (isinstance(value, float) and value != value)):
                return
            if not (_is_list(value) or isinstance(value, Mapping)):
                self.leaves.append((index, self.one(value)))
            elif depth == len(over):
                self.leaves.append((index, self.by_scenario(value)))
            elif isinstance(value, Mapping):
                self.walk_mapping(value, index, place, name)
            else:
                self.check_length(over[depth], len(value))
                if self.sizes.setdefault(depth, len(value)) != len(value):
                    raise Refused("its lists differ in length. Fill the gaps with ~.")
                for position, each in enumerate(value):
                    self.walk(each, (*index, position), place, f"{name}, value {position + 1}")
        except Refused as refusal:
            self.problems.add(at(place, f"{name}: {refusal}"))

    def walk_mapping(self, value: Mapping[Any, Any], index: tuple[int, ...], place: str, name: str) -> None:
        axis = self.quantity.over[len(index)]
        known = self.labels(axis)
        if known is None:
            raise Refused(
                f"runs over {axis}, whose labels the case does not give. Give a list, in their order."
            )
        seen = set()
        for key, each in value.items():
            here = place_of(value, key, place)
            try:
                position = known.position(key)
                if position in seen:
                    raise Refused(f"{quoted(key)} is a second value for {known.names[position]}. Keep one.")
                if each is None and here and isinstance(key, str) and key.isdigit():
                    raise Refused(
                        f"{quoted(key)} has no value. If a comma has split a number, write a point."
                    )
            except Refused as refusal:
                self.problems.add(at(here, f"{name}: {refusal}"))
                continue
            seen.add(position)
            self.walk(each, (*index, position), here, f"{name}[{known.names[position]}]")

    def by_scenario(self, value: Any) -> Array:
        if isinstance(value, Mapping) and not self.quantity.over:
            inner = next((f"{self.quantity.name}.{key}" for key in value), "")
            fix = f" Names are written in full, like {inner}." if inner in self.model.quantities else ""
            raise Refused(f"takes one value, not a mapping.{fix}")
        if not self.scenarios or isinstance(value, Mapping):
            raise Refused(f"takes one value, not {'a mapping' if isinstance(value, Mapping) else 'a list'}.")
        if isinstance(value, np.ndarray) and value.ndim != 1:
            raise Refused(f"takes one value for each scenario, not an array of shape {value.shape}.")
        if isinstance(value, np.ndarray) and self.quantity.type == NUMBER and value.dtype.kind in "fiu":
            return self.whole_array(value, (SCENARIO,))
        codes, written = frames.cells_of(value).distinct()
        if (codes < 0).any():
            raise Refused(f"scenario {np.argmin(codes) + 1} has no value. Give one.")
        values: Array = np.array([self.one(_native(each)) for each in written], float)[codes]
        return values

    def assembled(self) -> tuple[Array, tuple[str, ...]]:
        over = self.quantity.over
        lengths = {len(each) for _, each in self.leaves if isinstance(each, np.ndarray)}
        if len(lengths) > 1:
            raise Refused("its arrays differ in length. Give each one value for each scenario.")
        shape = [self.sizes.get(depth, self.size(axis)) for depth, axis in enumerate(over)]
        sizes = [*(each or 0 for each in shape), *lengths]
        if None in shape and self.leaves:
            raise Refused(f"runs over {', '.join(over)}. Give lists within lists, in that order.")
        if np.prod(sizes, dtype=float) > _MOST_VALUES:
            raise Refused(f"has more values than the limit of {_MOST_VALUES:,}. Give fewer.")
        values = np.full(sizes, np.nan)
        for index, each in self.leaves:
            values[index] = each
        return values, (*over, *([SCENARIO] if lengths else []))

    def typed(self, values: Array) -> Array:
        kind = self.quantity.type
        if kind == NUMBER:
            return values
        if kind == FLAG and not np.isnan(values).any():
            return values.astype(bool)
        return np.where(np.isnan(values), -1, values).astype(labels.code_type(self.size(kind) or 2))

    def read(self, value: Any, place: str) -> Given:
        over, name = self.quantity.over, self.quantity.name
        if isinstance(value, Scaled):
            value, self.factor = value.value, value.amounts_in if self.quantity.unit == "money" else 1.0
        if self.scenarios and not over and frames.is_frame(value) and hasattr(value, "to_numpy"):
            value = value.to_numpy()
        value = _native(value)
        try:
            if self.quantity.layout == "matrix":
                raise Refused(
                    "is a matrix, which a case cannot override. Change it in a spec that extends the regime."
                )
            if isinstance(value, np.ndarray) and self.quantity.type == NUMBER and value.dtype.kind in "fiu":
                axes = (*over, SCENARIO) if self.scenarios and value.ndim > len(over) else over
                if value.ndim == len(axes):
                    return Given(
                        self.whole_array(value, axes), axes, place, False if SCENARIO in axes else None
                    )
            if not (_is_list(value) or isinstance(value, Mapping)):
                return Given(self.typed(np.array(self.one(value), float)), (), place)
            self.walk(value, (), place, name)
            self.problems.raise_any()
            values, axes = self.assembled()
        except Refused as refusal:
            self.problems.add(at(place, f"{name}: {refusal}"))
        self.problems.raise_any()
        return Given(self.typed(values), axes, place)


def read_value(
    model: Model,
    quantity: Quantity,
    value: Any,
    *,
    tables: Mapping[str, TableData],
    currency: str | None = None,
    place: str = "",
    scenarios: bool = False,
) -> Given:
    if isinstance(value, Given):
        return value
    return _Reader(model, quantity, tables, currency, scenarios).read(value, place)
