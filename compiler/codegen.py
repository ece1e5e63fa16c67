"""Prints a plan as readable NumPy source: a commented statement for each rule.

Text from a spec reaches the source only through `repr`, or in a comment cut down to one ASCII line.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from solvspec.compiler.printing import Printer
from solvspec.compiler.program import Program
from solvspec.interpreter.data import Array
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.model import Model
from solvspec.interpreter.plans.graph import FIRST, SECOND, Node, Plan
from solvspec.interpreter.plans.plan import FORMULA, Fault, Step
from solvspec.interpreter.procedures import procedures

DTYPES: dict[str, Any] = {"float": np.float64, "bool": np.bool_, "int": np.int32}
HEAD = "import numpy as np\n\nfrom solvspec.compiler import runtime as rt\n\n\ndef calculate(run):"


def _comment(text: str) -> str:
    return "# " + re.sub(r"[^ -~]", "?", " ".join(text.split()))[:200]


def constant_value(model: Model, node: Node) -> Array:
    """The figures of a `constant`, `array` or `parameter` node."""
    values: Any = node.detail
    if node.op == "parameter":
        quantity = model.quantities[node.detail[0]]
        if quantity.members:
            values = quantity.cells[node.detail[1]]
        else:
            values = aligned(parameters.figures(model, quantity), quantity.over, node.axes)
    values = np.array(values, dtype=object)
    values[np.equal(values, None)] = np.nan if node.dtype == "float" else -1  # type: ignore[call-overload]
    return np.array(values, dtype=DTYPES[node.dtype], order="C")


class Generator:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.constants: list[Array] = []
        self.faults: list[Fault] = []
        self.steps: dict[int, Step] = {}
        for step in plan.manifest.steps.values():
            self.steps.setdefault(step.slot.id, step)
        self.names = {node.id: self.variable(node) for node in plan.nodes}

    def variable(self, node: Node) -> str:
        """The number keeps names apart from each other, and from Python's."""
        step = self.steps.get(node.id) if node.op != "constant" else None
        if step is None or step.name.startswith(FORMULA):
            return f"t{node.id}"
        return re.sub(r"[^a-z0-9_]", "_", step.key) + f"_{node.id}"

    def symbols(self, node: Node) -> list[Any]:
        return [each.symbol for each in node.args]

    def on(self, node: Node, axes: Sequence[str]) -> str:
        """A variable, with a dimension of one inserted for each axis that it lacks."""
        index = [":" if axis in node.axes else "None" for axis in axes]
        while index and index[0] == "None":
            index.pop(0)
        return self.names[node.id] + (f"[{', '.join(index)}]" if "None" in index else "")

    def expression(self, node: Node) -> str:
        args, detail = node.args, node.detail
        names = [self.names[each.id] for each in args]
        tagged = [f"({name}, {each.axes!r})" for name, each in zip(names, args, strict=True)]
        match node.op:
            case "constant" | "array" | "parameter":
                return self.constant(node)
            case "map":
                values = (self.on(each, node.axes) for each in args)
                return Printer(dict(zip(self.symbols(node), values, strict=True))).text(detail)
            case "given":
                return (
                    f"run.given({', '.join([repr(detail[0]), *([repr(node.axes)] if args else []), *names])})"
                )
            case "column":
                return f"run.column({detail[0]!r}, {detail[1]!r})"
            case "size":
                return f"run.size({', '.join([repr(detail[0]), repr(detail[1]), *names])})"
            case "position":
                return f"np.arange({names[0]})"
            case "expand":
                return f"np.broadcast_to({self.on(args[0], node.axes)}, ({', '.join(names[1:])},))"
            case "take":
                indices = ", ".join(
                    f"{axis!r}: {self.on(each, node.axes)}"
                    for axis, each in zip(detail, args[1:], strict=True)
                )
                return f"rt.take({names[0]}, {args[0].axes!r}, {{{indices}}}, {node.axes!r})"
            case "match":
                half = len(args) // 2
                sought = ", ".join(self.on(each, node.axes) for each in args[half:])
                return f"rt.match([{', '.join(names[:half])}], [{sought}], {detail!r})"
            case "reduce":
                return self.reduction(node, names)
            case "running":
                return f"rt.running({detail[0]!r}, {names[0]}, {node.axes.index(detail[1])}, {detail[2]})"
            case "dot":
                return f"rt.dot({tagged[0]}, {tagged[1]}, {detail!r}, {node.axes!r})"
            case "group":
                return f"rt.group({', '.join(names)})"
            case "pairs" | "partners":
                symbols = {FIRST: "p", SECOND: "q"} | {
                    each: f"x{index}" for index, each in enumerate(self.symbols(node)[2:])
                }
                kernel = f"lambda {', '.join(symbols.values())}: {Printer(symbols).text(detail[1])}"
                return f"rt.{node.op}({kernel}, [{', '.join(tagged)}], {detail[0]!r}, {node.axes!r})"
            case "call":
                count = len(procedures()[detail[0]].arguments)
                lists = f"[{', '.join(tagged[:count])}], [{', '.join(names[count:])}]"
                return f"run.call({node.id}, {detail!r}, {lists}, {node.axes!r})"
        self.faults.append(detail)
        parts = ", ".join(self.on(each, node.axes) for each in args)
        return f"run.require({len(self.faults) - 1}, {node.axes!r}, {parts})  {_comment(detail.message[:90])}"

    def constant(self, node: Node) -> str:
        values = constant_value(self.plan.model, node)
        if values.ndim == 0:
            return f"np.{values.dtype.type.__name__}({values.item()!r})".replace("(nan)", "(np.nan)")
        self.constants.append(values)
        return f"run.constants[{len(self.constants) - 1}]"

    def reduction(self, node: Node, names: list[str]) -> str:
        source, (how, over, by) = node.args[0], node.detail
        if not by:
            return f"rt.reduce({how!r}, {names[0]}, {tuple(map(source.axes.index, over))!r})"
        labels = ", ".join(self.on(each, source.axes) for each in node.args[1 : len(by) + 1])
        groups = f"[{labels}], [{', '.join(names[len(by) + 1 :])}]"
        return (
            f"rt.reduce_by({how!r}, {names[0]}, {source.axes!r}, {over!r}, {by!r}, {groups}, {node.axes!r})"
        )

    def heading(self, node: Node) -> list[str]:
        step, model = self.steps.get(node.id), self.plan.model
        quantity = model.quantities.get(step.name) if step and node.op != "constant" else None
        if step is None or quantity is None:
            return []
        source = quantity.methods[step.method].source if step.method in quantity.methods else quantity.source
        return [_comment(f"{step.key}: {quantity.title}. {model.cite(source)}")]

    def statements(self, node: Node) -> list[str]:
        if node.op == "require":
            return [self.expression(node)]
        value = self.expression(node)
        kept = f"run.keep({node.id}, {value})" if node.id in self.plan.slots else value
        return [*self.heading(node), f"{self.names[node.id]} = {kept}"]

    def program(self) -> Program:
        last_use = {each.id: node.id for node in self.plan.nodes for each in (node, *node.args)}
        lines = []
        for node in self.plan.nodes:
            lines += self.statements(node)
            done = [each for each in dict.fromkeys((*node.args, node)) if last_use[each.id] == node.id]
            if large := [
                self.names[each.id] for each in done if each.op != "require" and self.may_be_large(each)
            ]:
                lines.append(f"del {', '.join(large)}")
        body = "".join(f"\n    {line}" for line in lines or ["pass"])
        source = f"{_comment(f'Generated by solvspec from {self.plan.model.version}')}\n{HEAD}{body}\n"
        return Program(source, tuple(self.constants), tuple(self.faults), self.plan.manifest)

    def may_be_large(self, node: Node) -> bool:
        known = self.plan.model.axes
        return node.op != "column" and any(axis not in known or not known[axis].labels for axis in node.axes)


def generate(plan: Plan) -> Program:
    return Generator(plan).program()
