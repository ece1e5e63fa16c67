"""The NumPy loop of a recurrence: a step along its axis at a time, on whole arrays over all other axes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, Protocol

from solvspec.compiler.arrays.printing import Printer
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node

DTYPES = {"float": "np.float64", "bool": "np.bool_", "int": "np.int32"}


class Writer(Protocol):
    names: dict[int, str]

    def on(self, node: Node, axes: Sequence[str]) -> str: ...
    def shape(self, axes: Sequence[str], sizes: Iterable[Node]) -> str: ...
    def expression(self, node: Node) -> str: ...


def without_repeats(plan: Plan) -> Plan:
    """The loop has computed each rule of its recurrence already, so their formulas need not run again."""
    if not plan.definitions:
        return plan
    nodes = {node.id: node for node in plan.nodes}
    for result, rule in plan.definitions.items():
        if rule.id > result.id and nodes.get(rule.id) is rule and nodes.get(result.id) is result:
            nodes[rule.id] = replace(result, id=rule.id)
    wanted = {*plan.slots, *(node.id for node in plan.nodes if isinstance(node, n.Require))}
    for node in reversed(nodes.values()):
        if node.id in wanted:
            wanted.update(each.id for each in node.args)
    return replace(plan, nodes=[node for node in nodes.values() if node.id in wanted])


def loop(writer: Writer, node: n.Recurrence) -> list[str]:
    axis, body, outer, own = node.axis, node.body, writer.names, writer.names[node.id]
    sizes = dict(zip(node.axes, node.sizes, strict=True))
    count, lines, step = outer[sizes[axis].id], [], []
    names = {inner.id: outer[each.id] for inner, each in zip(body.inputs, node.inputs, strict=True)}
    arrays = {state: f"{own}_{index}" for index, state in enumerate(body.states)}
    for state, array in arrays.items():
        shape = writer.shape(state.axes, map(sizes.__getitem__, state.axes))
        lines.append(f"{array} = np.empty({shape}, {DTYPES[state.dtype]})")

    def at(array: str, whole: Node, index: str = "i") -> str:
        return f"{array}[{':, ' * whole.axes.index(axis)}{index}]"

    def sliced(whole: Node) -> Node:
        """The node at one position. Its number is kept apart, as the whole may be read too."""
        if axis not in whole.axes:
            return whole
        if ~whole.id not in names:
            names[~whole.id] = f"s{whole.id}"
            if whole.id in names:
                step.append(f"s{whole.id} = {at(names[whole.id], whole)}")
        return replace(whole, id=~whole.id, axes=tuple(each for each in whole.axes if each != axis))

    writer.names = names
    for each in body.nodes:
        if isinstance(each, n.Shift) and isinstance(each.source, n.State):
            array, index = arrays[each.source], f"i {'+' if each.offset > 0 else '-'} {abs(each.offset)}"
            known = (
                f"{at(array, each, index)} if 0 <= {index} < {count} else np.zeros_like({at(array, each)})"
            )
            step.append(f"{names[sliced(each).id]} = {known}")
        elif not isinstance(each, n.State):
            whole = n.read_whole(each, axis)
            view = sliced(each.reading(lambda arg, whole=whole: arg if arg in whole else sliced(arg)))  # type: ignore[misc]
            if isinstance(view, n.Expand):
                view.sizes = tuple(
                    size for over, size in zip(each.axes, view.sizes, strict=True) if over != axis
                )
            stored = [at(arrays[state], state) for state, result in body.items() if result is each]
            value = _chosen(writer, view) if stored and isinstance(view, n.Map) else writer.expression(view)
            step.append(" = ".join([*(stored or [names[view.id]]), value]))
            if stored and any(each in other.args for other in body.nodes):
                step.append(f"{names[view.id]} = {stored[0]}")
    for state, result in body.items():
        if result in body.inputs or isinstance(result, n.Shift):
            value = names[sliced(result).id]
            step.append(f"{at(arrays[state], state)} = {value}")
    writer.names = outer
    order = f"range({count} - 1, -1, -1)" if node.reverse else f"range({count})"
    every = ", ".join(arrays.values())
    return [
        *lines,
        f"for i in {order}:",
        *(f"    {line}" for line in step),
        f"{own} = [{every}]",
        f"del {every}",
    ]


def _chosen(writer: Writer, node: n.Map) -> str:
    """A branch on the position alone, as the start is, is taken by Python, and the other side left undone."""
    operands = dict(zip(node.symbols, node.operands, strict=True))
    printer = Printer({symbol: writer.on(each, node.axes) for symbol, each in operands.items()})

    def text(expr: Any) -> str:
        if ops.name_of(expr) == "Where" and expr.args[0] in operands and not operands[expr.args[0]].axes:
            return f"({text(expr.args[1])} if {printer.text(expr.args[0])} else {text(expr.args[2])})"
        return printer.text(expr, at_least=1)

    return text(node.expr)
