"""Prints a plan as readable NumPy source: a commented statement for each rule.

Text from a spec reaches the source only through `repr`, or in a comment cut down to one ASCII line.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, assert_never

import numpy as np

from solvspec.compiler.arrays import recurring
from solvspec.compiler.arrays.printing import Printer
from solvspec.interpreter.data import Array
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.model import Model
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import FIRST, SECOND, Node
from solvspec.interpreter.plans.plan import FORMULA, Step

DTYPES: dict[str, Any] = {"float": np.float64, "bool": np.bool_, "int": np.int32}
HEAD = """import numpy as np

from solvspec.compiler.running import runtime as rt
from solvspec.interpreter.language import functions as fn


def calculate(run):"""


def _comment(text: str) -> str:
    return "# " + re.sub(r"[^ -~]", "?", " ".join(text.split()))[:200]


def constant_value(model: Model, node: n.Constant | n.Listed | n.Parameter) -> Array:
    values: Any
    if not isinstance(node, n.Parameter):
        values = node.value if isinstance(node, n.Constant) else node.values
    elif (quantity := model.quantities[node.name]).members:
        values = quantity.cells[node.cell]
    elif node.dtype == "float":
        return parameters.floats(model, quantity, node.axes)
    else:
        values = aligned(parameters.figures(model, quantity), quantity.over, node.axes)
    values = np.array(values, dtype=object)
    values[np.equal(values, None)] = np.nan if node.dtype == "float" else -1  # type: ignore[call-overload]
    return np.array(values, dtype=DTYPES[node.dtype], order="C")


class Generator:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan = recurring.without_repeats(plan)
        self.constants: list[Array] = []
        self.faults = [node.fault for node in plan.nodes if isinstance(node, n.Require)]
        self.fault_numbers = {id(fault): number for number, fault in enumerate(self.faults)}
        self.steps: dict[int, Step] = {}
        for step in plan.manifest.steps.values():
            self.steps.setdefault(step.slot.id, step)
        self.names = {node.id: self.variable(node) for node in plan.nodes}

    def variable(self, node: Node) -> str:
        """The number keeps names apart from each other, and from Python's."""
        step = self.steps.get(node.id) if not isinstance(node, n.Constant) else None
        if step is None or step.name.startswith(FORMULA):
            return f"t{node.id}"
        return re.sub(r"[^a-z0-9_]", "_", step.key) + f"_{node.id}"

    def on(self, node: Node, axes: Sequence[str]) -> str:
        """A variable, with a dimension of one inserted for each axis that it lacks."""
        index = [":" if axis in node.axes else "None" for axis in axes]
        while index and index[0] == "None":
            index.pop(0)
        return self.names[node.id] + (f"[{', '.join(index)}]" if "None" in index else "")

    def listed(self, nodes: Iterable[Node], axes: Sequence[str] | None = None) -> str:
        return ", ".join(self.names[each.id] if axes is None else self.on(each, axes) for each in nodes)

    def shape(self, axes: Sequence[str], sizes: Iterable[Node]) -> str:
        return f"({self.listed(sizes)},)"

    def tagged(self, nodes: Iterable[Node]) -> str:
        return ", ".join(f"({self.names[each.id]}, {each.axes!r})" for each in nodes)

    def expression(self, node: Node) -> str:
        axes, names = node.axes, self.names
        match node:
            case n.Constant() | n.Listed() | n.Parameter():
                return self.constant(node)
            case n.Map():
                values = (self.on(each, axes) for each in node.operands)
                return Printer(dict(zip(node.symbols, values, strict=True))).text(node.expr)
            case n.Given(name, sizes):
                return (
                    f"run.given({name!r}, {axes!r}, {self.listed(sizes)})"
                    if sizes
                    else f"run.given({name!r})"
                )
            case n.Column(table, column):
                return f"run.column({table!r}, {column!r})"
            case n.Size(axis, how, parts):
                return f"run.size({axis!r}, {how!r}{', ' * bool(parts)}{self.listed(parts)})"
            case n.Position():
                return f"np.arange({names[node.size.id]})"
            case n.Expand(source, sizes):
                return f"np.broadcast_to({self.on(source, axes)}, {self.shape(axes, sizes)})"
            case n.Take(source):
                indices = ", ".join(f"{axis!r}: {self.on(each, axes)}" for axis, each in node.by_axis.items())
                return f"rt.take({names[source.id]}, {source.axes!r}, {{{indices}}}, {axes!r})"
            case n.Match(keys, sought, nearness):
                return f"rt.match([{self.listed(keys)}], [{self.listed(sought, axes)}], {nearness!r})"
            case n.Reduce():
                return self.reduction(node)
            case n.Running(fold, source, axis, reverse):
                return f"rt.running({fold!r}, {names[source.id]}, {axes.index(axis)}, {reverse})"
            case n.Dot():
                return f"rt.dot({self.tagged(node.args)}, {(node.matrix_axis, node.vector_axis)!r}, {axes!r})"
            case n.Group():
                return f"rt.group({self.listed(node.args)})"
            case n.Pairs():
                symbols = {FIRST: "p", SECOND: "q"} | {each: f"x{at}" for at, each in enumerate(node.symbols)}
                kernel = f"lambda {', '.join(symbols.values())}: {Printer(symbols).text(node.kernel)}"
                function = "partners" if node.axis in axes else "pairs"
                return f"rt.{function}({kernel}, [{self.tagged(node.args)}], {node.axis!r}, {axes!r})"
            case n.Call():
                lists = f"[{self.tagged(node.arguments)}], [{self.listed(node.sizes)}]"
                return f"run.call({node.id}, {(node.procedure, node.over, node.rule)!r}, {lists}, {axes!r})"
            case n.Shift(source, axis, offset):
                return f"rt.shifted({names[source.id]}, {axes.index(axis)}, {offset})"
            case n.Recurred(loop, state):
                return f"{names[loop.id]}[{state}]"
            case n.Require(fault):
                given = f"{self.fault_numbers[id(fault)]}, {axes!r}, {self.listed(node.args, axes)}"
                return f"run.require({given})  {_comment(fault.message[:90])}"
            case n.Recurrence() | n.Private():
                raise AssertionError(f"{node} is no expression")
            case _:
                assert_never(node)

    def constant(self, node: n.Constant | n.Listed | n.Parameter) -> str:
        values = constant_value(self.plan.model, node)
        if values.ndim == 0:
            return f"np.{values.dtype.type.__name__}({values.item()!r})".replace("(nan)", "(np.nan)")
        self.constants.append(values)
        return f"run.constants[{len(self.constants) - 1}]"

    def reduction(self, node: n.Reduce) -> str:
        source, start = node.source, f"{node.how!r}, {self.names[node.source.id]}"
        if not node.by:
            return f"rt.reduce({start}, {tuple(map(source.axes.index, node.over))!r})"
        groups = f"{node.by!r}, [{self.listed(node.labels, source.axes)}], [{self.listed(node.sizes)}]"
        return f"rt.reduce_by({start}, {source.axes!r}, {node.over!r}, {groups}, {node.axes!r})"

    def heading(self, node: Node) -> list[str]:
        step, model = self.steps.get(node.id), self.plan.model
        quantity = model.quantities.get(step.name) if step and not isinstance(node, n.Constant) else None
        if step is None or quantity is None:
            return []
        source = quantity.methods[step.method].source if step.method in quantity.methods else quantity.source
        return [_comment(f"{step.key}: {quantity.title}. {model.cite(source)}")]

    def statements(self, node: Node) -> list[str]:
        if isinstance(node, n.Require):
            return [self.expression(node)]
        if isinstance(node, n.Recurrence):
            return recurring.loop(self, node)
        value = self.expression(node)
        kept = f"run.keep({node.id}, {value})" if node.id in self.plan.slots else value
        return [*self.heading(node), f"{self.names[node.id]} = {kept}"]

    def source(self) -> str:
        last_use = {each.id: node.id for node in self.plan.nodes for each in (node, *node.args)}
        lines = []
        for node in self.plan.nodes:
            lines += self.statements(node)
            done = [each for each in dict.fromkeys((*node.args, node)) if last_use[each.id] == node.id]
            if large := [self.names[each.id] for each in done if self.may_be_large(each)]:
                lines.append(f"del {', '.join(large)}")
        body = "".join(f"\n    {line}" for line in lines or ["pass"])
        return f"{_comment(f'Generated by solvspec from {self.plan.model.version}')}\n{HEAD}{body}\n"

    def may_be_large(self, node: Node) -> bool:
        known = self.plan.model.axes
        return not isinstance(node, n.Column | n.Require) and any(
            axis not in known or not known[axis].labels for axis in node.axes
        )
