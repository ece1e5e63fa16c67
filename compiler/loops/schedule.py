"""Sorts nodes into loops over one long axis, and the statements on whole values between them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from solvspec.compiler.loops.simplifying import Simplifier
from solvspec.compiler.loops.steps import TESTS
from solvspec.interpreter.model import SCENARIO, TWIN
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.nodes import Node

_MOST_PARTIAL_CELLS = 5_000  # a larger result by label is cheaper to add up once, from whole columns
_WORTH_STORING = 6  # steps; fewer are done again sooner than a column is written and read back


@dataclass
class Stage:
    before: list[Node] = field(default_factory=list)
    loop: list[Node] = field(default_factory=list)
    stored: dict[Node, None] = field(default_factory=dict)  # values of the loop that outlive it


def in_order(roots: Iterable[Node], known: Iterable[Node] = ()) -> list[Node]:
    """Depth first, so that a value is used soon after it is made."""
    seen, order = set(known), []
    for root in roots:
        pending = [(root, False)]
        while pending:
            node, ready = pending.pop()
            if ready:
                order.append(node)
            elif node not in seen:
                seen.add(node)
                pending += [(node, True), *((each, False) for each in reversed(node.args))]
    return order


class Schedule:
    def __init__(self, graph: Simplifier) -> None:
        self.graph, self.axis = graph, graph.axis
        sizes = map(graph.size, graph.plan.manifest.extents)
        nodes = in_order([*graph.roots, *sizes])
        self.streamed = {node for node in nodes if self.streams(node)}
        self.summed = {node for node in nodes if self.adds_up(node)}
        level: dict[Node, int] = {}
        for node in nodes:
            waits = self.summed if node in self.streamed or node in self.summed else None
            level[node] = max(
                (
                    level[each] + (each in self.summed or (waits is None and each in self.streamed))
                    for each in node.args
                ),
                default=0,
            )
        self.stages = [Stage() for _ in range(max(level.values(), default=0) + 1)]
        looped = self.streamed | self.summed
        outliving = {each for node in nodes if node not in looped for each in node.args}
        ends: list[list[Node]] = [[] for _ in self.stages]
        for node in nodes:
            stage = self.stages[level[node]]
            if node not in looped:
                stage.before.append(node)
            elif node in self.summed or isinstance(node, TESTS):
                ends[level[node]].append(node)
            elif node in outliving or node.id in graph.slots:
                stage.stored[node] = None
                ends[level[node]].append(node)
        self.fill_loops(ends, {*nodes} - self.streamed)

    def fill_loops(self, ends: list[list[Node]], whole: set[Node]) -> None:
        costly: dict[Node, Stage] = {}
        for stage, roots in zip(self.stages, ends, strict=True):
            stage.loop = in_order(roots, (whole | {*costly}) - {*roots})
            for each in (each for node in stage.loop for each in node.args if each in costly):
                costly[each].stored[each] = None
            whole.update(stage.stored)
            cost: dict[Node, int] = {}
            for node in stage.loop:
                cost[node] = 1 + sum(cost.get(each, 0) for each in node.args)
                cost[node] = min(cost[node], _WORTH_STORING)
                if cost[node] == _WORTH_STORING and node in self.streamed and self.is_storable(node):
                    costly[node] = stage

    def is_storable(self, node: Node) -> bool:
        """A value that has a range for each row may not fit in memory, and so is done again."""
        is_wide = any(map(self.is_range, node.axes))
        return not (is_wide or isinstance(node, n.Expand))

    def is_range(self, axis: str) -> bool:
        return getattr(self.graph.model.axes.get(axis), "kind", "") == "range"

    def streams(self, node: Node) -> bool:
        """Whether a block of the node needs only the same block of its arguments."""
        axis = self.axis
        if axis not in node.axes or any(axis + TWIN in each.axes for each in (node, *node.args)):
            return False
        if isinstance(node, n.Recurred):
            return self.streams(node.loop)
        if isinstance(node, n.Recurrence):
            return node.splits(axis)
        if isinstance(node, n.Call):
            return axis == SCENARIO
        if isinstance(node, n.Column | n.Given) or (isinstance(node, n.Reduce) and axis in node.by):
            return False
        return not n.read_whole(node, axis)

    def is_grouped(self, node: Node) -> bool:
        """Whether it adds up rows that have a range, by groups whose number the case decides."""
        return (
            isinstance(node, n.Reduce)
            and (node.how, node.over) == ("sum", (self.axis,))
            and [each.axes for each in node.labels] == [(self.axis,)]
            and node.by[0] not in node.source.axes
            and not self.graph.fixed_length(node.by[0])
            and any(map(self.is_range, node.source.axes))
        )

    def adds_up(self, node: Node) -> bool:
        """Whether it reduces the long axis to a result that is small enough to keep for each block."""
        if (
            not isinstance(node, n.Reduce)
            or self.axis not in node.over
            or self.axis + TWIN in node.source.axes
        ):
            return False
        if self.is_grouped(node):
            return True
        # Where the rows have a range already, a result along it is smaller than a block.
        lengths = (
            1 if self.is_range(axis) and axis not in node.by else self.graph.fixed_length(axis)
            for axis in node.axes
        )
        return 0 < math.prod(lengths) <= _MOST_PARTIAL_CELLS
