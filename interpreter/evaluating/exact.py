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
from typing import Any, TypeVar, assert_never

import numpy as np

from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.evaluating import leaves
from solvspec.interpreter.evaluating.ledger import Ledger, aligned
from solvspec.interpreter.language.precision import Exact, bounded
from solvspec.interpreter.model import SCENARIO, TWIN
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import FIRST, SECOND, Node

Position = Mapping[str, int]
_N = TypeVar("_N", bound=Node)


def to_exact(value: Any) -> Exact:
    """A float stands for the shortest decimal that gives it, which is what the user wrote."""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, int | np.integer):
        return int(value)
    return Fraction(repr(float(value))) if math.isfinite(value) else None


def to_floats(values: Any) -> Array:
    return np.vectorize(lambda each: math.nan if each is None else float(each), otypes=[float])(values)  # type: ignore[no-any-return]


def _fold(how: str, values: Sequence[Any]) -> Exact:
    if how in ("any", "all"):
        return any(values) if how == "any" else all(values)
    if any(each is None for each in values):
        return None
    if how in ("min", "max"):
        return (min if how == "min" else max)(values, default=None)
    total: Any = Fraction(how == "product")
    for each in values:
        total = total if total is None else bounded(total * each if how == "product" else total + each)
    return total  # type: ignore[no-any-return]


class Evaluator:
    """Works on demand, so that one row of a long table can be sampled.

    `known` holds values taken as given.
    """

    def __init__(self, plan: Plan, data: Data, known: Mapping[int, Any] | None = None) -> None:
        self.plan, self.data, self.known = plan, data, known or {}
        self.elements: dict[tuple[int, tuple[int, ...]], Exact] = {}
        self.wholes: dict[int, Any] = {}
        self.largest: dict[int, Fraction] = defaultdict(Fraction)  # each node's largest term
        self.sizes = {node.axis: node for node in plan.nodes if isinstance(node, n.Size)}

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

    def once(self, node: _N, make: Callable[[_N], Any]) -> Any:
        if node.id not in self.wholes:
            self.wholes[node.id] = make(node)
        return self.wholes[node.id]

    def note(self, node: Node, terms: Sequence[Any]) -> None:
        sizes = (abs(each) for each in terms if isinstance(each, Fraction))
        self.largest[node.id] = max(self.largest[node.id], max(sizes, default=Fraction(0)))

    def compute(self, node: Node, at: dict[str, int]) -> Any:
        """One element, from its arguments, even if the node itself is `known`."""
        indices = tuple(at.values())
        match node:
            case n.Constant():
                return node.value
            case n.Listed():
                return node.values[indices[0]]
            case n.Position():
                return indices[0]
            case n.Parameter():
                return self.parameter(node, at)
            case n.Given():
                sizes = [self.size(axis) for axis in node.axes]
                return to_exact(np.asarray(leaves.given(self.data, node.name, node.axes, sizes))[indices])
            case n.Column():
                return to_exact(self.data.tables[node.table].columns[node.column].values[indices])
            case n.Expand():
                return self.at(node.source, at)
            case n.Map():
                terms: list[Fraction] = []
                value = ops.exactly(node.expr, self.bound(node.symbols, node.operands, at), terms)
                self.note(node, terms)
                return value
            case n.Take():
                taken = {axis: self.at(index, at) for axis, index in node.by_axis.items()}
                if any(not 0 <= index < self.size(axis) for axis, index in taken.items()):
                    return {"float": None, "bool": False, "int": -1}[node.dtype]
                return self.at(node.source, at | taken)
            case n.Reduce():
                self.note(node, values := self.folded(node, at))
                return _fold(node.how, values)
            case n.Running(axis=axis):
                span = range(at[axis], self.size(axis)) if node.reverse else range(at[axis] + 1)
                self.note(node, values := [self.at(node.source, at | {axis: index}) for index in span])
                return _fold(node.how, values)
            case n.Dot():
                return self.dot(node, at)
            case n.Group():
                return self.once(node, self.groups)[indices[0]]
            case n.Call():
                return to_exact(np.asarray(self.once(node, self.called))[indices])
            case n.Size():
                return self.length(node)
            case n.Match():
                return self.match(node, at)
            case n.Pairs():
                return self.pairs(node, at)
            case n.Shift(source, axis, offset):
                if not 0 <= at[axis] + offset < self.size(axis):
                    return {"float": Fraction(0), "bool": False, "int": 0}[node.dtype]
                return self.at(source, at | {axis: at[axis] + offset})
            case n.Recurred():
                return self.recurred(node, at)
            case n.Recurrence() | n.Require() | n.Private():
                raise AssertionError(f"{node} has no value")
            case _:
                assert_never(node)

    def bound(self, symbols: Sequence[Any], nodes: Sequence[Node], at: Position) -> dict[Any, Exact]:
        return {symbol: self.at(each, at) for symbol, each in zip(symbols, nodes, strict=True)}

    def parameter(self, node: n.Parameter, at: Position) -> Any:
        model = self.plan.model
        quantity = model.quantities[node.name]
        if quantity.members:
            return quantity.cells[node.cell]
        value = self.once(node, lambda _: parameters.figures(model, quantity))[
            tuple(at[axis] for axis in quantity.over)
        ]
        if node.dtype == "float":
            return None if value is None else Fraction(value)
        return value if node.dtype == "bool" else -1 if value is None else int(value)

    def length(self, node: n.Size) -> int:
        axis, how = node.axis, node.how
        if how == "table":
            return self.data.tables[axis].rows
        if how == "scenarios":
            return self.size(axis)
        if how == "groups":
            return int(max(self.array(node.parts[0]), default=-1)) + 1
        values = [self.at(each, {}) for each in node.parts]
        return leaves.range_size(axis, *map(float, values)) if how == "range" else int(math.prod(values))

    def folded(self, node: n.Reduce, at: Position) -> list[Any]:
        """What goes into one element. Other positions are left alone: a recurrence may not be there yet."""
        kept = {axis: at[axis] for axis in node.source.axes if axis not in node.over}
        slices, key = self.once(node, lambda _: {}), tuple(kept.values())
        if key not in slices:
            groups = defaultdict(list)
            for position in (kept | each for each in self.positions(node.over)):
                labels = tuple(self.at(label, position) for label in node.labels)
                groups[labels].append(self.at(node.source, position))
            slices[key] = groups
        return list(slices[key].get(tuple(at[axis] for axis in node.by), ()))

    def recurred(self, node: n.Recurred, at: dict[str, int]) -> Any:
        """From the rule's formula, not from the loop's body; and from the start, to keep the stack short."""
        assert isinstance(node.loop, n.Recurrence)
        rule, axis, back = self.plan.definitions[node], node.loop.axis, 1 if node.loop.reverse else -1
        pending = [at]
        while rule.id not in self.known and 0 <= pending[-1][axis] + back < self.size(axis):
            earlier = at | {axis: pending[-1][axis] + back}
            if (rule.id, tuple(earlier.values())) in self.elements:
                break
            pending.append(earlier)
        return [self.at(rule, each) for each in reversed(pending)][-1]

    def groups(self, node: n.Group) -> list[int]:
        counts, keys = self.array(node.counts), [self.array(each) for each in node.keys]
        rows = [tuple(key[row] for key in keys) if counts[row] else None for row in range(len(counts))]
        codes = {key: code for code, key in enumerate(sorted({row for row in rows if row is not None}))}
        return [-1 if row is None else codes[row] for row in rows]

    def match(self, node: n.Match, at: Position) -> int:
        keys = self.once(node, lambda _: list(zip(*map(self.array, node.keys), strict=True)))
        sought = tuple(self.at(each, at) for each in node.sought)
        if sought[-1] is None:
            return -1
        near = [
            (key[-1], row) for row, key in enumerate(keys) if key[:-1] == sought[:-1] and key[-1] is not None
        ]
        if node.how == "below":
            return max((each for each in near if each[0] <= sought[-1]), default=(None, -1))[1]
        if node.how == "above":
            return min((each for each in near if each[0] >= sought[-1]), default=(None, -1))[1]
        return next((row for key, row in near if key == sought[-1]), -1)

    def dot(self, node: n.Dot, at: dict[str, int]) -> Exact:
        matrix, vector, twin, axis = node.matrix, node.vector, node.matrix_axis, node.vector_axis
        slices, key = self.once(node, lambda _: {}), tuple(at[each] for each in vector.axes if each != axis)
        if key not in slices:
            values = ((index, self.at(vector, at | {axis: index})) for index in range(self.size(axis)))
            slices[key] = [(index, value) for index, value in values if value != 0]
        terms = [
            None if value is None else value * self.at(matrix, at | {twin: index})
            for index, value in slices[key]
        ]
        self.note(node, terms)
        return _fold("sum", terms)

    def pairs(self, node: n.Pairs, at: dict[str, int]) -> Exact:
        axis, kernel, value, weight = node.axis, node.kernel, node.value, node.weight
        weights: dict[Any, list[Any]] = defaultdict(list)
        for index in range(self.size(axis)):
            weights[self.at(value, at | {axis: index})].append(self.at(weight, at | {axis: index}))
        merged = {key: _fold("sum", each) for key, each in weights.items()}
        fixed = self.bound(node.symbols, node.further, at)
        terms = [
            _fold(
                "product",
                [ops.exactly(kernel, fixed | {FIRST: first, SECOND: second}), merged[first], merged[second]],
            )
            for first, second in product(merged, repeat=2)
        ]
        self.note(node, terms)
        return _fold("sum", terms)

    def called(self, node: n.Call) -> Array:
        arguments = [(to_floats(self.array(each)), each.axes) for each in node.arguments]
        sizes = [self.at(each, {}) for each in node.sizes]
        return leaves.call(node.procedure, node.over, node.rule, arguments, sizes, node.axes)


def evaluate(plan: Plan, data: Data) -> tuple[Ledger, Evaluator]:
    """Every named value of the plan, as arrays of fractions. Raises on the same faults as compiled code."""
    evaluator, ledger = Evaluator(plan, data), Ledger(plan.model, plan.manifest, data)
    for node in plan.nodes:
        if isinstance(node, n.Call | n.Group | n.Size):
            ledger.stop_on_faults()
        if isinstance(node, n.Require):
            parts = [aligned(evaluator.array(each), each.axes, node.axes) for each in node.args]
            flags = [each.astype(bool) for each in parts[: len(node.flags)]]
            ledger.require(node.fault, node.axes, *flags, *parts[len(flags) :])
        elif node.id in plan.slots and (not isinstance(node, n.Parameter) or len(node.axes) < 3):
            ledger.values[node.id] = evaluator.array(node)
    ledger.stop_on_faults()
    return ledger, evaluator
