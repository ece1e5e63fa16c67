"""Adds nodes to a finished plan."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from solvspec.interpreter.model import SCENARIO, TWIN
from solvspec.interpreter.plans.graph import Dtype, Graph, Node, Plan


class Builder(Graph):
    """New nodes are numbered after those of the plan, and equal ones are still made once."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.model)
        self.plan = plan
        self.next_id = max((node.id for node in plan.nodes), default=0) + 1

    def add(
        self, op: str, args: Sequence[Node], axes: Iterable[str], dtype: Dtype, detail: Any = None
    ) -> Node:
        axes = self.ordered(axes)
        key: Hashable = (op, tuple(each.id for each in args), axes, dtype, detail)
        if key not in self.nodes:
            self.nodes[key] = Node(self.next_id, op, tuple(args), axes, dtype, detail, self.owner)
            self.next_id += 1
        return self.nodes[key]

    def fixed_length(self, axis: str) -> int:
        """Zero where the case decides it."""
        return len(getattr(self.model.axes.get(axis.removesuffix(TWIN)), "labels", ()))

    def size(self, axis: str) -> Node:
        if axis == SCENARIO:
            return self.add("size", (), (), "int", (axis, "scenarios"))
        if length := self.fixed_length(axis):
            return self.add("constant", (), (), "int", length)
        return self.plan.slots[self.plan.manifest.extents[axis.removesuffix(TWIN)].size.id]

    def expanded(self, node: Node, axes: Iterable[str]) -> Node:
        every = self.ordered(node.axes, axes)
        if every == node.axes:
            return node
        return self.add("expand", [node, *map(self.size, every)], every, node.dtype)
