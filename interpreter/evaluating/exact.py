"""The reference evaluator: each node's SymPy expression, element by element, in fractions and 50 digits.

It shares no array code with the compiler, and is far too slow for more than small cases and samples.
Procedures are not formulas, and run in float64 here too.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import product
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.evaluating import leaves
from solvspec.interpreter.evaluating.ledger import Ledger, aligned
from solvspec.interpreter.model import SCENARIO, TWIN
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import FIRST, SECOND, Node, Plan
from solvspec.interpreter.procedures import procedures

Position = Mapping[str, int]


def to_exact(value: Any) -> ops.Exact:
    """A float stands for the shortest decimal that gives it, which is what the user wrote."""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, int | np.integer):
        return int(value)
    return Fraction(repr(float(value))) if math.isfinite(value) else None


def to_floats(values: Any) -> Array:
    return np.vectorize(lambda each: math.nan if each is None else float(each), otypes=[float])(values)  # type: ignore[no-any-return]


def _fold(how: str, values: Sequence[Any]) -> ops.Exact:
    if how in ("any", "all"):
        return any(values) if how == "any" else all(values)
    if any(each is None for each in values):
        return None
    if how in ("min", "max"):
        return (min if how == "min" else max)(values, default=None)
    total: Any = Fraction(how == "product")
    for each in values:
        total = total if total is None else ops.bounded(total * each if how == "product" else total + each)
    return total  # type: ignore[no-any-return]


class Evaluator:
    """Works on demand, so that one row of a long table can be sampled.

    `known` holds values taken as given.
    """

    def __init__(self, plan: Plan, data: Data, known: Mapping[int, Any] | None = None) -> None:
        self.plan, self.data, self.known = plan, data, known or {}
        self.elements: dict[tuple[int, tuple[int, ...]], ops.Exact] = {}
        self.wholes: dict[int, Any] = {}
        self.largest: dict[int, Fraction] = defaultdict(Fraction)  # each node's largest term
        self.sizes = {node.detail[0]: node for node in plan.nodes if node.op == "size"}

    def size(self, axis: str) -> int:
        axis = axis.removesuffix(TWIN)
        if axis == SCENARIO:
            return self.data.scenarios or 0
        if axis in self.sizes:
            return int(self.at(self.sizes[axis], {}))
        return len(self.plan.model.axes[axis].labels) if axis in self.plan.model.axes else 0

    def positions(self, axes: Sequence[str]) -> Iterator[dict[str, int]]:
        for indices in product(*(range(self.size(axis)) for axis in axes)):
            yield dict(zip(axes, indices, strict=True))

    def array(self, node: Node) -> Array:
        values = np.empty([self.size(axis) for axis in node.axes], dtype=object)
        for position in self.positions(node.axes):
            values[tuple(position.values())] = self.at(node, position)
        return values

    def at(self, node: Node, position: Position) -> Any:
        indices = tuple([position[axis] for axis in node.axes])
        if node.id in self.known:
            return to_exact(np.asarray(self.known[node.id])[indices])
        key = (node.id, indices)
        if key not in self.elements:
            self.elements[key] = self.compute(node, dict(zip(node.axes, indices, strict=True)))
        return self.elements[key]

    def once(self, node: Node, make: Callable[[], Any]) -> Any:
        if node.id not in self.wholes:
            self.wholes[node.id] = make()
        return self.wholes[node.id]

    def note(self, node: Node, terms: Sequence[Any]) -> None:
        sizes = (abs(each) for each in terms if isinstance(each, Fraction))
        self.largest[node.id] = max(self.largest[node.id], max(sizes, default=Fraction(0)))

    def compute(self, node: Node, at: dict[str, int]) -> Any:
        """One element, from its arguments, even if the node itself is `known`."""
        args, detail, indices = node.args, node.detail, tuple(at.values())
        match node.op:
            case "constant":
                return detail
            case "array":
                return detail[indices[0]]
            case "position":
                return indices[0]
            case "parameter":
                return self.parameter(node, at)
            case "given":
                sizes = [self.size(axis) for axis in node.axes]
                return to_exact(np.asarray(leaves.given(self.data, detail[0], node.axes, sizes))[indices])
            case "column":
                return to_exact(self.data.tables[detail[0]].columns[detail[1]].values[indices])
            case "expand":
                return self.at(args[0], at)
            case "map":
                symbols = self.once(node, lambda: [each.symbol for each in args])
                terms: list[Fraction] = []
                value = ops.exactly(
                    detail, {key: self.at(each, at) for key, each in zip(symbols, args, strict=True)}, terms
                )
                self.note(node, terms)
                return value
            case "take":
                taken = {axis: self.at(index, at) for axis, index in zip(detail, args[1:], strict=True)}
                if any(not 0 <= index < self.size(axis) for axis, index in taken.items()):
                    return {"float": None, "bool": False, "int": -1}[node.dtype]
                return self.at(args[0], at | taken)
            case "reduce":
                groups = self.once(node, lambda: self.grouped(node))
                self.note(node, values := groups.get(indices, []))
                return _fold(detail[0], values)
            case "running":
                how, axis, reverse = detail
                span = range(at[axis], self.size(axis)) if reverse else range(at[axis] + 1)
                self.note(node, values := [self.at(args[0], at | {axis: index}) for index in span])
                return _fold(how, values)
            case "dot":
                return self.dot(node, at)
            case "group":
                return self.once(node, lambda: self.groups(node))[indices[0]]
            case "call":
                return to_exact(np.asarray(self.once(node, lambda: self.called(node)))[indices])
            case "size":
                return self.length(node)
            case "match":
                return self.match(node, at)
        return self.pairs(node, at)

    def parameter(self, node: Node, at: Position) -> Any:
        model = self.plan.model
        quantity = model.quantities[node.detail[0]]
        if quantity.members:
            return quantity.cells[node.detail[1]]
        value = self.once(node, lambda: parameters.figures(model, quantity))[
            tuple(at[axis] for axis in quantity.over)
        ]
        if node.dtype == "float":
            return None if value is None else Fraction(value)
        return value if node.dtype == "bool" else -1 if value is None else int(value)

    def length(self, node: Node) -> int:
        axis, how = node.detail
        if how == "table":
            return self.data.tables[axis].rows
        if how == "scenarios":
            return self.size(axis)
        if how == "groups":
            return int(max(self.array(node.args[0]), default=-1)) + 1
        values = [self.at(each, {}) for each in node.args]
        return leaves.range_size(axis, *map(float, values)) if how == "range" else int(math.prod(values))

    def grouped(self, node: Node) -> dict[tuple[int, ...], list[Any]]:
        source, by = node.args[0], node.detail[2]
        groups = defaultdict(list)
        for position in self.positions(source.axes):
            labels = {axis: self.at(label, position) for axis, label in zip(by, node.args[1:], strict=False)}
            groups[tuple((position | labels)[axis] for axis in node.axes)].append(self.at(source, position))
        return groups

    def groups(self, node: Node) -> list[int]:
        counts, *keys = (self.array(each) for each in node.args)
        rows = [tuple(key[row] for key in keys) if counts[row] else None for row in range(len(counts))]
        codes = {key: code for code, key in enumerate(sorted({row for row in rows if row is not None}))}
        return [-1 if row is None else codes[row] for row in rows]

    def match(self, node: Node, at: Position) -> int:
        half = len(node.args) // 2
        keys = self.once(
            node, lambda: list(zip(*(self.array(each) for each in node.args[:half]), strict=True))
        )
        sought = tuple(self.at(each, at) for each in node.args[half:])
        if sought[-1] is None:
            return -1
        near = [
            (key[-1], row) for row, key in enumerate(keys) if key[:-1] == sought[:-1] and key[-1] is not None
        ]
        below = max((each for each in near if each[0] <= sought[-1]), default=(None, -1))
        if node.detail == "above":
            return min((each for each in near if each[0] >= sought[-1]), default=(None, -1))[1]
        return below[1] if node.detail == "below" or below[0] == sought[-1] else -1

    def dot(self, node: Node, at: dict[str, int]) -> ops.Exact:
        (matrix, vector), (twin, axis) = node.args, node.detail
        values = ((index, self.at(vector, at | {axis: index})) for index in range(self.size(axis)))
        terms = [
            None if value is None else value * self.at(matrix, at | {twin: index})
            for index, value in values
            if value != 0
        ]
        self.note(node, terms)
        return _fold("sum", terms)

    def pairs(self, node: Node, at: dict[str, int]) -> ops.Exact:
        (axis, kernel), (value, weight, *rest) = node.detail, node.args
        weights: dict[Any, list[Any]] = defaultdict(list)
        for index in range(self.size(axis)):
            weights[self.at(value, at | {axis: index})].append(self.at(weight, at | {axis: index}))
        merged = {key: _fold("sum", each) for key, each in weights.items()}
        fixed = {each.symbol: self.at(each, at) for each in rest}
        terms = [
            _fold(
                "product",
                [ops.exactly(kernel, fixed | {FIRST: first, SECOND: second}), merged[first], merged[second]],
            )
            for first, second in product(merged, repeat=2)
        ]
        self.note(node, terms)
        return _fold("sum", terms)

    def called(self, node: Node) -> Array:
        count = len(procedures()[node.detail[0]].arguments)
        arguments = [(to_floats(self.array(each)), each.axes) for each in node.args[:count]]
        return leaves.call(
            node.detail, arguments, [self.at(each, {}) for each in node.args[count:]], node.axes
        )


def evaluate(plan: Plan, data: Data) -> tuple[Ledger, Evaluator]:
    """Every named value of the plan, as arrays of fractions. Raises on the same faults as compiled code."""
    evaluator, ledger = Evaluator(plan, data), Ledger(plan.model, plan.manifest, data)
    for node in plan.nodes:
        if node.op in ("call", "group", "size"):
            ledger.stop_on_faults()
        if node.op == "require":
            parts = [aligned(evaluator.array(each), each.axes, node.axes) for each in node.args]
            flags = [each.astype(bool) for each in parts[: node.detail.masks + 1]]
            ledger.require(node.detail, node.axes, *flags, *parts[len(flags) :])
        elif node.id in plan.slots and (node.op != "parameter" or len(node.axes) < 3):
            ledger.values[node.id] = evaluator.array(node)
    ledger.stop_on_faults()
    return ledger, evaluator
