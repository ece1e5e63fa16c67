"""Rewrites the arithmetic along one long axis as single steps, each of which is done once.

Whatever does not run over that axis falls out of the loop by itself. Every rewrite keeps finite results the
same to the last bit. The kinds of node that it adds are in `steps`.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from functools import reduce
from typing import Any, TypeGuard

from solvspec.compiler.arrays.codegen import constant_value
from solvspec.compiler.building import Builder
from solvspec.compiler.loops.steps import Apply, Flat, Gather, Stop, Widened, Within, step_named
from solvspec.interpreter.model import SCENARIO
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Dtype, Node

_NAMED: dict[Any, tuple[Any, Dtype]] = {
    ops.BLANK: (None, "float"),
    ops.TRUE: (True, "bool"),
    ops.FALSE: (False, "bool"),
}
_MOST_IN_A_BYTE = 127
_MOST_IN_A_TABLE = 2048  # cells; a larger one would not stay in the fastest cache

Keys = tuple[tuple[Node, str], ...]  # of a look-up: each index, and the axis that it is a position on


def _is(node: Node, value: object) -> bool:
    return isinstance(node, n.Constant) and node.value == value


def _power_of_two(node: Node) -> TypeGuard[n.Constant]:
    return isinstance(node, n.Constant) and bool(node.value) and abs(math.frexp(node.value)[0]) == 0.5


def _scaled(node: Node) -> tuple[n.Constant, Node] | None:
    """The factor and the rest, where multiplying by that factor is exact."""
    match node:
        case Apply("Times", (factor, rest)) if _power_of_two(factor):
            return factor, rest
    return None


def _gathers(nodes: Iterable[Node]) -> list[Gather]:
    """The nodes, if all of them are look-ups."""
    found = [each if isinstance(each, Gather) else None for each in nodes]
    return [] if None in found else list(filter(None, found))


def _flat(keys: Keys) -> list[str]:
    return [" ".join(["#flat", *(axis for _, axis in keys)])]


class Simplifier(Builder):
    def __init__(self, plan: Plan, axis: str, kept: Collection[int], worded: bool) -> None:
        super().__init__(plan)
        self.axis, self.worded = axis, worded
        self.new: dict[int, Node] = {}
        self.counted: dict[int, int] = {}  # how many flags a band's position adds up
        self.keys: dict[Node, Keys] = {}  # by the position that they make
        self.roots: list[Node] = []
        self.slots: dict[int, list[int]] = {}
        for node in plan.nodes:
            self.owner, made = node.owner, self.rewritten(node)
            if isinstance(node, n.Require):
                self.roots.append(made)
            elif node.id in plan.slots and (node.id in kept or axis not in node.axes):
                self.roots.append(made)
                self.slots.setdefault(made.id, []).append(node.id)
            if isinstance(node, n.Given) and node.axes == (SCENARIO,) and node.dtype == "float":
                self.test_bounds(node.name, made)
        self.merge_stops()

    def merge_stops(self) -> None:
        """The faults that labels alone decide are looked up together. Which one it was is found out later."""
        merged: list[Node] = []
        stops = [each for each in self.roots if isinstance(each, Stop) and len(_gathers(each.flags)) == 1]
        for flag in (each.flags[0] for each in stops):
            if merged and isinstance(joined := self.step_on("Or", merged[-1], flag), Gather):
                merged[-1] = joined
            else:
                merged.append(flag)
        self.roots = [each for each in self.roots if each not in stops]
        self.roots += [self.add(Stop((flag,)), flag.axes, "bool") for flag in merged]

    def size(self, axis: str) -> Node:
        found = super().size(axis)
        return self.rewritten(found) if found.id in self.plan.slots else found

    def test_bounds(self, name: str, node: Node) -> None:
        """Inside the loop, where the values are in the cache anyway."""
        if quantity := self.model.quantities.get(name):
            self.roots.append(self.add(Within(node, *quantity.finite_bounds), node.axes, "bool"))

    def rewritten(self, node: Node) -> Node:
        if node.id not in self.new:
            self.new[node.id] = self.simplified(node.reading(self.rewritten))
        return self.new[node.id]

    def simplified(self, node: Node) -> Node:
        """`node` already reads the rewritten arguments."""
        match node:
            case n.Constant(axes=()) | n.Parameter(axes=()):
                value = constant_value(self.model, node).item()
                return self.constant(None if value != value else value, node.dtype)
            case n.Size(how="scenarios"):
                return self.size(SCENARIO)
            case n.Require(fault) if fault.kind != "warning" and not self.worded:
                flags = tuple(map(self.bare, node.flags))
                if _gathers(flags):
                    flags = (reduce(lambda first, second: self.step_on("And", first, second), flags),)
                return self.add(Stop(flags), self.ordered(*(each.axes for each in flags)), "bool")
            case _ if self.axis not in node.axes:
                return node
            case n.Map():
                values = dict(zip(node.symbols, map(self.bare, node.operands), strict=True))
                return self.expanded(self.split(node.expr, values), node.axes)
            case n.Take() if found := self.gathered(node):
                return self.expanded(found, node.axes)
            case n.Match((key,), (Gather(table, position),)) if self.axis not in key.axes:
                return self.gather(self.add(n.Match((key,), (table,), node.how), table.axes, "int"), position)
        return node

    def bare(self, node: Node) -> Node:
        return self.bare(node.source) if isinstance(node, n.Expand) else node

    def constant(self, value: Any, dtype: Dtype = "float") -> Node:
        return self.add(n.Constant(value), (), dtype)

    def split(self, expr: Any, values: dict[Any, Node]) -> Node:
        if expr not in values:
            values[expr] = self.step(expr, values)
        return values[expr]

    def step(self, expr: Any, values: dict[Any, Node]) -> Node:
        name = ops.name_of(expr)
        if expr.is_Symbol:
            return self.constant(*_NAMED[expr])
        if expr.is_Rational:
            return self.constant(int(expr.p) / int(expr.q))
        if name == "Code":
            return self.constant(int(expr.args[0]), "int")
        if expr.is_Add or expr.is_Mul:
            total = self.split(expr.args[0], values)
            for each in expr.args[1:]:
                if expr.is_Add and ops.is_negation(each):
                    total = self.step_on("Minus", total, self.split(each.args[1], values))
                elif expr.is_Mul and ops.is_reciprocal(each):
                    total = self.step_on("Over", total, self.split(each.args[0], values))
                else:
                    total = (self.plus if expr.is_Add else self.times)(total, self.split(each, values))
            return total
        args = [self.split(each, values) for each in expr.args]
        if expr.is_Pow:
            return self.times(args[0], args[0]) if _is(args[1], 2) else self.step_on("Power", *args)
        if name == "Where" and isinstance(args[0], n.Constant):
            return args[1] if args[0].value else args[2]
        if name == "CountOn":
            return self.count_on(*args)
        return self.step_on(name, *args)

    def count_on(self, count: Node, flag: Node) -> Node:
        so_far = 0 if _is(count, 0) else self.counted.get(count.id, _MOST_IN_A_BYTE)
        if so_far >= _MOST_IN_A_BYTE:
            return self.step_on("CountOn", count, flag)
        byte = self.step_on("Byte", flag)
        made = self.step_on("PlusByte", count, byte) if so_far else byte
        self.counted[made.id] = so_far + 1
        return made

    def plus(self, first: Node, second: Node) -> Node:
        if _is(first, 0) or _is(second, 0):
            return second if _is(first, 0) else first
        if (left := _scaled(first)) and (right := _scaled(second)) and left[0] is right[0]:
            return self.times(left[0], self.plus(left[1], right[1]))
        return self.step_on("Plus", *sorted((first, second), key=lambda each: each.id))

    def times(self, first: Node, second: Node) -> Node:
        first, second = sorted((first, second), key=lambda each: (not isinstance(each, n.Constant), each.id))
        if _is(first, 0) or _is(first, 1):
            return first if _is(first, 0) else second
        if _power_of_two(first) and (inner := _scaled(second)):
            return self.times(self.constant(first.value * inner[0].value), inner[1])
        return self.step_on("Times", first, second)

    def step_on(self, name: str, *args: Node) -> Node:
        """Arithmetic on values that are looked up is done on their short tables instead."""
        args = self.by_one_position(args)
        long = _gathers(each for each in args if each.axes)
        if len({(each.position, each.table.axes) for each in long}) == 1:
            tables = [each.table if isinstance(each, Gather) else each for each in args]
            return self.gather(self.step_on(name, *tables), long[0].position)
        dtype = args[1].dtype if name == "Where" else step_named(name).dtype
        return self.add(Apply(name, args), self.ordered(*(each.axes for each in args)), dtype)

    def by_one_position(self, args: tuple[Node, ...]) -> tuple[Node, ...]:
        """Look-ups by different labels, as look-ups by all of those labels, if the tables stay short."""
        long = _gathers(each for each in args if each.axes)
        if len({each.position for each in long}) < 2:
            return args
        every = {key for each in long for key in self.keys[each.position]}
        keys = tuple(sorted(every, key=lambda key: (key[0].id, key[1])))
        full = tuple(self.fixed_length(axis) for _, axis in keys)
        if math.prod(full) > _MOST_IN_A_TABLE or any(index.axes != (self.axis,) for index, _ in keys):
            return args
        # A blank is -1, which must not shift the other labels.
        clipped = [self.add(Apply("NotNegative", (index,)), index.axes, "int") for index, _ in keys]
        position = self.cell_at(keys, clipped)

        def widened(node: Gather) -> Node:
            own = self.keys[node.position]
            if len(set(own)) < len(own) or _flat(own) != list(node.table.axes):
                return node
            order = tuple(own.index(key) for key in keys if key in own)
            sparse = tuple(size if key in own else 1 for key, size in zip(keys, full, strict=True))
            wide = Widened(node.table, tuple(self.fixed_length(axis) for _, axis in own), order, sparse, full)
            return self.gather(self.add(wide, _flat(keys), node.dtype), position)

        return tuple(widened(each) if isinstance(each, Gather) else each for each in args)

    def cell_at(self, keys: Keys, indices: Sequence[Node]) -> Node:
        cell = indices[0]
        for index, (_, axis) in zip(indices[1:], keys[1:], strict=True):
            axes = self.ordered(cell.axes, index.axes)
            cell = self.add(Apply("Cell", (cell, self.size(axis), index)), axes, "int")
        position = self.add(Apply("Index", (cell,)), cell.axes, "int")
        self.keys.setdefault(position, keys)
        return position

    def gather(self, table: Node, position: Node) -> Node:
        return self.add(Gather(table, position), position.axes, table.dtype)

    def gathered(self, node: n.Take) -> Node | None:
        """A look-up in a table of labels as one position, which look-ups by the same labels share."""
        source, indices = node.source, {axis: self.bare(index) for axis, index in node.by_axis.items()}
        if set(source.axes) != set(indices) or not all(map(self.fixed_length, source.axes)):
            return None
        fixed = {axis: index for axis, index in indices.items() if not index.axes}
        rest = [axis for axis in source.axes if axis not in fixed]
        if fixed:
            source = self.add(n.Take(source, tuple(fixed), tuple(fixed.values())), rest, source.dtype)
        if not rest:
            return source
        keys = tuple((indices[axis], axis) for axis in rest)
        flat = self.add(Flat(source), _flat(keys), source.dtype)
        return self.gather(flat, self.cell_at(keys, [index for index, _ in keys]))
