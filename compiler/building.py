"""Adds nodes to a finished plan."""

from __future__ import annotations

from collections.abc import Iterable

from solvspec.interpreter.model import SCENARIO, TWIN
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Graph, Plan
from solvspec.interpreter.plans.nodes import Node


class Builder(Graph):
    """New nodes are numbered after those of the plan, and equal ones are still made once."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.model, first_id=max((node.id for node in plan.nodes), default=0) + 1)
        self.plan = plan

    def fixed_length(self, axis: str) -> int:
        """Zero where the case decides it."""
        return len(getattr(self.model.axes.get(axis.removesuffix(TWIN)), "labels", ()))

    def size(self, axis: str) -> Node:
        if axis == SCENARIO:
            return self.add(n.Size(axis, "scenarios"), (), "int")
        if length := self.fixed_length(axis):
            return self.add(n.Constant(length), (), "int")
        return self.plan.slots[self.plan.manifest.extents[axis.removesuffix(TWIN)].size.id]

    def sizes(self, axes: Iterable[str]) -> tuple[Node, ...]:
        return tuple(map(self.size, axes))

    def expanded(self, node: Node, axes: Iterable[str]) -> Node:
        every = self.ordered(node.axes, axes)
        if every == node.axes:
            return node
        return self.add(n.Expand(node, self.sizes(every)), every, node.dtype)
