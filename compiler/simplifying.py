"""Rewrites the arithmetic along one long axis as single steps, each of which is done once.

Whatever does not run over that axis falls out of the loop by itself. Every rewrite keeps finite results the
same to the last bit. Beyond the operations of `interpreter.graph`, the result has:

| op | args | detail |
|---|---|---|
| `apply` | operands | the name of a step in `steps.STEPS`, or else its NumPy template |
| `flat` | a value | |
| `widened` | a flat value | its shape, its axes' order, its shape among more keys, the full shape |
| `gather` | a flat value, a position in it | |
| `stop` | the flag of a fault, its masks | |
| `within` | a given value | its lowest and highest |
"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from solvspec.compiler.building import Builder
from solvspec.compiler.codegen import constant_value
from solvspec.compiler.steps import STEPS
from solvspec.interpreter.model import SCENARIO
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Dtype, Node, Plan

_NAMED: dict[Any, tuple[Any, Dtype]] = {
    ops.BLANK: (None, "float"),
    ops.TRUE: (True, "bool"),
    ops.FALSE: (False, "bool"),
}
_MOST_IN_A_BYTE = 127
_MOST_IN_A_TABLE = 2048  # cells; a larger one would not stay in the fastest cache

Keys = tuple[tuple[Node, str], ...]  # of a look-up: each index, and the axis that it is a position on


def _is(node: Node, value: object) -> bool:
    return node.op == "constant" and node.detail == value


def _power_of_two(node: Node) -> bool:
    return node.op == "constant" and bool(node.detail) and abs(math.frexp(node.detail)[0]) == 0.5


def _scaled(node: Node) -> tuple[Node, Node] | None:
    """The factor and the rest, where multiplying by that factor is exact."""
    if (node.op, node.detail) == ("apply", "Times") and _power_of_two(node.args[0]):
        return node.args[0], node.args[1]
    return None


def _flat(keys: Keys) -> list[str]:
    return [" ".join(["#flat", *(axis for _, axis in keys)])]


class Simplifier(Builder):
    def __init__(self, plan: Plan, axis: str, kept: Collection[int]) -> None:
        super().__init__(plan)
        self.axis = axis
        self.new: dict[int, Node] = {}
        self.symbols: dict[int, list[Any]] = {}  # what a copied node's expression calls its arguments
        self.counted: dict[int, int] = {}  # how many flags a band's position adds up
        self.keys: dict[Node, Keys] = {}  # by the position that they make
        self.roots: list[Node] = []
        self.slots: dict[int, list[int]] = {}
        for node in plan.nodes:
            self.owner, made = node.owner, self.rewritten(node)
            if node.op == "require":
                self.roots.append(made)
            elif node.id in plan.slots and (node.id in kept or axis not in node.axes):
                self.roots.append(made)
                self.slots.setdefault(made.id, []).append(node.id)
            if node.op == "given" and node.axes == (SCENARIO,) and node.dtype == "float":
                self.test_bounds(made)
        self.merge_stops()

    def merge_stops(self) -> None:
        """The faults that labels alone decide are looked up together. Which one it was is found out later."""
        merged: list[Node] = []
        stops = [
            each for each in self.roots if each.op == "stop" and [arg.op for arg in each.args] == ["gather"]
        ]
        for flag in (each.args[0] for each in stops):
            if merged and (joined := self.step_on("Or", merged[-1], flag)).op == "gather":
                merged[-1] = joined
            else:
                merged.append(flag)
        self.roots = [each for each in self.roots if each not in stops]
        self.roots += [self.add("stop", [flag], flag.axes, "bool") for flag in merged]

    def size(self, axis: str) -> Node:
        found = super().size(axis)
        return self.rewritten(found) if found.id in self.plan.slots else found

    def test_bounds(self, node: Node) -> None:
        """Inside the loop, where the values are in the cache anyway."""
        if quantity := self.model.quantities.get(node.detail[0]):
            self.roots.append(self.add("within", [node], node.axes, "bool", quantity.finite_bounds))

    def rewritten(self, node: Node) -> Node:
        if node.id not in self.new:
            self.new[node.id] = self.simplified(node, [self.rewritten(each) for each in node.args])
        return self.new[node.id]

    def simplified(self, node: Node, args: list[Node]) -> Node:
        if node.op in ("constant", "parameter") and not node.axes:
            value = constant_value(self.model, node).item()
            return self.constant(None if value != value else value, node.dtype)
        if node.op == "size" and node.detail[0] == SCENARIO:
            return self.size(SCENARIO)
        if node.op == "require" and node.detail.kind != "warning":
            flags = [self.bare(each) for each in args[: node.detail.masks + 1]]
            if all(each.op == "gather" for each in flags):
                flags = [reduce(lambda first, second: self.step_on("And", first, second), flags)]
            return self.add("stop", flags, self.ordered(*(each.axes for each in flags)), "bool")
        if self.axis in node.axes:
            if node.op == "map":
                values = {old.symbol: self.bare(new) for old, new in zip(node.args, args, strict=True)}
                return self.expanded(self.split(node.detail, values), node.axes)
            if node.op == "take" and (found := self.gathered(node, args)):
                return self.expanded(found, node.axes)
            if (
                node.op == "match"
                and len(args) == 2
                and self.axis not in args[0].axes
                and args[1].op == "gather"
            ):
                table, position = args[1].args
                return self.gather(
                    self.add("match", [args[0], table], table.axes, "int", node.detail), position
                )
        self.symbols[node.id] = [each.symbol for each in node.args]
        return replace(node, args=tuple(args))

    def bare(self, node: Node) -> Node:
        return self.bare(node.args[0]) if node.op == "expand" else node

    def constant(self, value: Any, dtype: Dtype = "float") -> Node:
        return self.add("constant", (), (), dtype, value)

    def split(self, expr: Any, values: dict[Any, Node]) -> Node:
        if expr not in values:
            values[expr] = self.step(expr, values)
        return values[expr]

    def step(self, expr: Any, values: dict[Any, Node]) -> Node:
        name = type(expr).__name__
        if expr.is_Symbol:
            return self.constant(*_NAMED[expr])
        if expr.is_Rational:
            return self.constant(int(expr.p) / int(expr.q))
        if name == "Code":
            return self.constant(int(expr.args[0]), "int")
        if expr.is_Add or expr.is_Mul:
            total = self.split(expr.args[0], values)
            for each in expr.args[1:]:
                if expr.is_Add and each.is_Mul and len(each.args) == 2 and each.args[0] == -1:
                    total = self.step_on("Minus", total, self.split(each.args[1], values))
                elif expr.is_Mul and each.is_Pow and each.args[1] == -1:
                    total = self.step_on("Over", total, self.split(each.args[0], values))
                else:
                    total = (self.plus if expr.is_Add else self.times)(total, self.split(each, values))
            return total
        args = [self.split(each, values) for each in expr.args]
        if expr.is_Pow:
            return self.times(args[0], args[0]) if _is(args[1], 2) else self.step_on("Power", *args)
        if name == "Where" and args[0].op == "constant":
            return args[1] if args[0].detail else args[2]
        if name == "CountOn":
            return self.count_on(*args)
        return self.step_on(name if name in STEPS else "np.log({0})" if name == "log" else expr.numpy, *args)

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
        first, second = sorted((first, second), key=lambda each: (each.op != "constant", each.id))
        if _is(first, 0) or _is(first, 1):
            return first if _is(first, 0) else second
        if _power_of_two(first) and (inner := _scaled(second)):
            return self.times(self.constant(first.detail * inner[0].detail), inner[1])
        return self.step_on("Times", first, second)

    def step_on(self, name: str, *args: Node) -> Node:
        """Arithmetic on values that are looked up is done on their short tables instead."""
        args = self.by_one_position(args)
        long = [each for each in args if each.axes]
        if long and all(each.op == "gather" and each.args[1] is long[0].args[1] for each in long):
            tables = [each.args[0] if each.axes else each for each in args]
            if len({each.axes for each in tables} - {()}) == 1:
                return self.gather(self.step_on(name, *tables), long[0].args[1])
        dtype = args[1].dtype if name == "Where" else STEPS[name].dtype if name in STEPS else "float"
        return self.add("apply", args, self.ordered(*(each.axes for each in args)), dtype, name)

    def by_one_position(self, args: tuple[Node, ...]) -> tuple[Node, ...]:
        """Look-ups by different labels, as look-ups by all of those labels, if the tables stay short."""
        long = [each for each in args if each.axes]
        if any(each.op != "gather" for each in long) or len({each.args[1] for each in long}) < 2:
            return args
        every = {key for each in long for key in self.keys[each.args[1]]}
        keys = tuple(sorted(every, key=lambda key: (key[0].id, key[1])))
        full = tuple(self.fixed_length(axis) for _, axis in keys)
        if math.prod(full) > _MOST_IN_A_TABLE or any(index.axes != (self.axis,) for index, _ in keys):
            return args
        # A blank is -1, which must not shift the other labels.
        clipped = [self.add("apply", [index], index.axes, "int", "NotNegative") for index, _ in keys]
        position = self.cell_at(keys, clipped)

        def widened(node: Node) -> Node:
            own = self.keys[node.args[1]]
            if len(set(own)) < len(own) or _flat(own) != list(node.args[0].axes):
                return node
            order = tuple(own.index(key) for key in keys if key in own)
            sparse = tuple(size if key in own else 1 for key, size in zip(keys, full, strict=True))
            detail = (tuple(self.fixed_length(axis) for _, axis in own), order, sparse, full)
            return self.gather(self.add("widened", [node.args[0]], _flat(keys), node.dtype, detail), position)

        return tuple(widened(each) if each.axes else each for each in args)

    def cell_at(self, keys: Keys, indices: Sequence[Node]) -> Node:
        cell = indices[0]
        for index, (_, axis) in zip(indices[1:], keys[1:], strict=True):
            axes = self.ordered(cell.axes, index.axes)
            cell = self.add("apply", [cell, self.size(axis), index], axes, "int", "Cell")
        position = self.add("apply", [cell], cell.axes, "int", "Index")
        self.keys.setdefault(position, keys)
        return position

    def gather(self, table: Node, position: Node) -> Node:
        return self.add("gather", [table, position], position.axes, table.dtype)

    def gathered(self, node: Node, args: Sequence[Node]) -> Node | None:
        """A look-up in a table of labels as one position, which look-ups by the same labels share."""
        source, indices = args[0], dict(zip(node.detail, map(self.bare, args[1:]), strict=True))
        if set(source.axes) != set(indices) or not all(map(self.fixed_length, source.axes)):
            return None
        fixed = {axis: index for axis, index in indices.items() if not index.axes}
        rest = [axis for axis in source.axes if axis not in fixed]
        if fixed:
            source = self.add("take", [source, *fixed.values()], rest, source.dtype, tuple(fixed))
        if not rest:
            return source
        keys = tuple((indices[axis], axis) for axis in rest)
        flat = self.add("flat", [source], _flat(keys), source.dtype)
        return self.gather(flat, self.cell_at(keys, [index for index, _ in keys]))
