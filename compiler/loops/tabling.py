"""Finds the steps along a range that follow from a column or two, such as the months in force.

If those columns have few distinct values, the steps are done once for each, and rows look them up.
"""

from __future__ import annotations

from collections.abc import Callable

from solvspec.compiler.loops.schedule import Stage, in_order
from solvspec.compiler.loops.steps import Apply
from solvspec.interpreter.plans.nodes import Node

_MOST_KEYS = 2
_WORTH_A_TABLE = 4  # steps along a range; fewer are done sooner than looked up


class Tabling:
    def __init__(self, stage: Stage, axis: str, is_range: Callable[[str], bool]) -> None:
        own = set(stage.loop)
        readers: dict[Node, list[Node]] = {}
        self.keys: dict[Node, frozenset[Node]] = {}  # the columns that settle each step
        for node in stage.loop:
            for each in node.args:
                readers.setdefault(each, []).append(node)
                if each not in own and each.axes == (axis,):
                    self.keys[each] = frozenset([each])
            by_row = [each for each in node.args if axis in each.axes]
            if (
                isinstance(node, Apply)
                and node not in stage.stored
                and all(each in self.keys for each in by_row)
            ):
                keys = frozenset[Node]().union(*map(self.keys.__getitem__, by_row))
                if len(keys) <= _MOST_KEYS:
                    self.keys[node] = keys
        outside = {*readers} - own
        self.tables: dict[Node, list[Node]] = {}  # each with the steps that make it
        self.spared_by: dict[Node, set[Node]] = {}  # a step is needless if all these tables are made
        for node in (node for node in reversed(stage.loop) if node in self.keys and node in readers):
            if any(self.keys.get(each) != self.keys[node] for each in readers[node]):
                steps = in_order([node], outside)
                if sum(any(map(is_range, each.axes)) for each in steps) >= _WORTH_A_TABLE:
                    self.tables[node] = steps
            needs = [{each} if each in self.tables else self.spared_by.get(each) for each in readers[node]]
            if all(needs):
                self.spared_by[node] = set[Node]().union(*filter(None, needs))

    def statement(self, node: Node, value: str) -> str:
        """What a block does for a step that it would otherwise compute as `value`."""
        if node in self.tables:
            value = f"table{node.id}(rows) if table{node.id} else {value}"
        if node in self.spared_by:
            made = " and ".join(sorted(f"table{each.id}" for each in self.spared_by[node]))
            value = f"None if {made} else {value}"
        return value
