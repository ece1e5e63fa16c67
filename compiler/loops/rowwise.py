"""A kernel that takes one row at a time through all its months, or whatever other axes it has.

Steps over the same axes share a loop, and only what another loop reads is stored, for that one row.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any

from solvspec.compiler.loops.steps import Apply, Gather, Stop, step_named
from solvspec.compiler.running.kernels import Kernel
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.nodes import Node

# A library function may differ from NumPy's in the last bit. Each also keeps a loop to one value at a time.
_LIBRARY = {"Power": "power({0}, {1}, powers)", "exp": "np.exp({0})", "log": "np.log({0})"}
_FOLDS = {
    "sum": ("add_in_any_order({0}, {1})", "0.0"),
    "product": ("{0} * {1}", "1.0"),
    "min": ("{1} if ({0} > {1}) | ({1} != {1}) else {0}", "np.inf"),
    "max": ("{1} if ({0} < {1}) | ({1} != {1}) else {0}", "-np.inf"),
    "any": ("{0} | {1}", "False"),
    "all": ("{0} & {1}", "True"),
}
_NAMED = {ops.BLANK: "np.nan", ops.TRUE: "True", ops.FALSE: "False"}
_TYPES = {"float": "np.float64", "bool": "np.bool_", "int": "np.int64"}
_ZEROS = {"float": "0.0", "bool": "False", "int": "0"}

Nest = tuple[int, tuple[str, ...], str]  # its turn, the axes of its loops, and what sets it apart


def _template(step: str) -> str:
    return _LIBRARY.get(step) or step_named(step).fused


def _can_print(expr: Any) -> bool:
    is_plain = expr.is_Atom or expr.is_Add or expr.is_Mul or expr.is_Pow or ops.name_of(expr) == "Code"
    return bool(is_plain or _template(ops.name_of(expr))) and all(map(_can_print, expr.args))


def _printed(expr: Any, values: dict[Any, str]) -> str:
    if expr.is_Symbol:
        return _NAMED.get(expr) or values[expr]
    if expr.is_Rational:
        return f"({int(expr.p) / int(expr.q)!r})"
    if ops.name_of(expr) == "Code":
        return f"({int(expr.args[0])})"
    if expr.is_Add or expr.is_Mul:
        is_inverse, signs = (ops.is_negation, "+-") if expr.is_Add else (ops.is_reciprocal, "*/")
        text = _printed(expr.args[0], values)
        for each in expr.args[1:]:
            operand = each.args[expr.is_Add] if is_inverse(each) else each
            text += f" {signs[is_inverse(each)]} {_printed(operand, values)}"
        return f"({text})"
    template = _template("Power" if expr.is_Pow else ops.name_of(expr))
    return f"({template.format(*(_printed(each, values) for each in expr.args))})"


def _is_known(node: Node, axis: str) -> bool:
    match node:
        case Apply(step):
            return bool(_template(step))
        case n.Recurrence():
            steps = (
                isinstance(each, n.State | n.Expand)
                or (isinstance(each, n.Shift) and isinstance(each.source, n.State) and each.axis == node.axis)
                or (isinstance(each, n.Map) and _can_print(each.expr))
                for each in node.body.nodes
            )
            return all(steps) and all(each.axes == node.axes for each in node.body.states)
        case n.Reduce():
            return axis in node.source.axes
    return isinstance(node, Gather | Stop | n.Require | n.Take | n.Expand | n.Recurred)


def taken_by_row(loop: Sequence[Node], axis: str) -> list[Node]:
    """The nodes for the kernel. NumPy first does those that it does not know, and those by row alone."""
    wide = n.above((node for node in loop if {*node.axes} > {axis}), loop)
    left = {node for node in loop if node not in wide or not _is_known(node, axis)}
    left.update(each for node in loop if isinstance(node, n.Reduce) for each in node.labels)
    for node in reversed(loop):
        if node in left:
            left.update(node.args)
    return [
        node for node in loop if node not in left and not (isinstance(node, n.Recurred) and node.loop in left)
    ]


def neutral(node: n.Reduce) -> str:
    return _FOLDS[node.how][1]


class RowKernel:
    """Its arguments are the lengths of `axes`, then `taken`, `labels`, `given` and `scratch`.

    A sum in `grouped` has the block's groups first, and `labels` hold each row's position among them.
    """

    def __init__(
        self, nodes: Sequence[Node], axis: str, given: Collection[Node], grouped: Collection[Node]
    ) -> None:
        self.axis, self.given = axis, [node for node in nodes if node in given]
        self.grouped = grouped
        sums = (node for node in nodes if isinstance(node, n.Reduce) and node in grouped)
        self.labels = list(dict.fromkeys(node.labels[0] for node in sums))
        self.nests: dict[Node, Nest] = {}
        for node in nodes:
            self.nests[node] = self.nest_of(node)
        reads = [(each, node) for node in nodes for each in self.read_by(node)]
        outer = (each for each, _ in reads if each not in self.nests and not isinstance(each, n.Constant))
        self.taken = list(dict.fromkeys(outer))
        apart = {each for each, node in reads if self.nests.get(each) != self.nests[node]}
        self.scratch = [
            node
            for node in nodes
            if axis in node.axes
            and self.inner(node)
            and (node in apart or isinstance(node, n.Reduce))
            and not isinstance(node, n.Recurrence)
        ]
        self.axes = list(dict.fromkeys(each for _, axes, _ in self.nests.values() for each in axes))
        self.here: Nest | None = None

    def inner(self, node: Node) -> tuple[str, ...]:
        return tuple(each for each in node.axes if each != self.axis)

    def read_by(self, node: Node) -> Iterable[Node]:
        match node:
            case n.Expand(source):
                return [source]
            case n.Reduce():
                return [node.source, *node.labels]
            case n.Recurrence():
                return node.inputs
            case n.Require():
                return node.flags
        return node.args

    def nest_of(self, node: Node) -> Nest:
        if isinstance(node, n.Recurred):
            return self.nests[node.loop]
        axes, kind = self.inner(node.source if isinstance(node, n.Reduce) else node), ""
        if isinstance(node, n.Recurrence):
            axes = (*(each for each in axes if each != node.axis), node.axis)
            kind = "backwards" if node.reverse else "forwards"
        elif isinstance(node, Apply) and node.step in _LIBRARY:
            kind = "library"
        turn = 0
        for each in self.read_by(node):
            if each in self.nests:
                is_whole = isinstance(each, n.Reduce) or (isinstance(node, n.Take) and each is node.source)
                turn = max(turn, self.nests[each][0] + (is_whole or self.nests[each][1:] != (axes, kind)))
        return turn, axes, kind

    def index(self, axis: str) -> str:
        return "i" if axis == self.axis else f"j{self.axes.index(axis)}"

    def cell(self, array: str, axes: Sequence[str], at: dict[str, str] | None = None) -> str:
        """A position in `at` is kept inside the array, as a blank's -1 must be."""
        indices = [
            f"np.uint64(min(max({at[axis]}, 0), {array}.shape[{dimension}] - 1))"
            if at and axis in at
            else self.index(axis)
            for dimension, axis in enumerate(axes)
        ]
        return f"{array}[{', '.join(indices)}]" if indices else array

    def value(self, node: Node, at: dict[str, str] | None = None) -> str:
        if isinstance(node, n.Constant):
            return "np.nan" if node.value is None else f"({node.value!r})"
        if node not in self.nests:
            return self.cell(f"a{node.id}", node.axes, at)
        if self.nests[node] == self.here or not self.inner(node):
            return f"v{node.id}"
        return self.cell(f"s{node.id}", self.inner(node), at)

    def folded(self, node: n.Reduce) -> str:
        at = dict(zip(node.by, map(self.value, node.labels), strict=True))
        if node in self.grouped:
            rest = (self.index(axis) for axis in node.axes if axis not in node.by)
            total = f"o{node.id}[np.uint64(l{node.labels[0].id}[i]), {', '.join(rest)}]"
        elif self.axis not in node.axes:
            total = self.cell(f"o{node.id}", node.axes, at) if node.axes else f"o{node.id}[0]"
        else:
            total = self.cell(f"s{node.id}", self.inner(node), at) if self.inner(node) else f"v{node.id}"
        return f"{total} = {_FOLDS[node.how][0].format(total, self.value(node.source))}"

    def carried(self, node: n.Recurrence) -> dict[str, tuple[n.State, str]]:
        """The variable for each earlier value of a state, with what it takes on after a step."""
        found = {}
        for each in node.body.nodes:
            if isinstance(each, n.Shift) and isinstance(state := each.source, n.State):
                for back in range(1, abs(each.offset) + 1):
                    found[f"c{node.id}_{state.id}_{back}"] = state, f"c{node.id}_{state.id}_{back - 1}"
        return found

    def recurred(self, node: n.Recurrence) -> list[str]:
        body, lines = node.body, []
        names = dict(zip(body.inputs, map(self.value, node.inputs), strict=True))
        for each in body.nodes:
            if isinstance(each, n.Shift):
                value = f"c{node.id}_{each.source.id}_{abs(each.offset)}"
            elif isinstance(each, n.Expand):
                value = names[each.source]
            elif isinstance(each, n.Map):
                value = _printed(
                    each.expr, dict(zip(each.symbols, map(names.__getitem__, each.operands), strict=True))
                )
            else:
                continue
            names[each] = f"r{node.id}_{each.id}"
            lines.append(f"{names[each]} = {value}")
        for state, result in body.items():
            lines.append(f"c{node.id}_{state.id}_0 = {_TYPES[state.dtype]}({names[result]})")
        return [*lines, *(f"{name} = {later}" for name, (_, later) in reversed(self.carried(node).items()))]

    def statements(self, node: Node) -> list[str]:
        match node:
            case Stop() | n.Require():
                return [f"failed |= {' & '.join(map(self.value, node.flags))}"]
            case n.Reduce():
                return [self.folded(node)]
            case n.Recurrence():
                return self.recurred(node)
            case n.Recurred(n.Recurrence() as loop, state):
                value = f"c{loop.id}_{loop.body.states[state].id}_0"
            case n.Expand(source):
                value = self.value(source)
            case n.Take(source):
                value = self.value(source, {axis: self.value(each) for axis, each in node.by_axis.items()})
            case Gather(table, position):
                value = self.value(table, {table.axes[0]: self.value(position)})
            case Apply(step, operands):
                value = _template(step).format(*map(self.value, operands))
            case _:
                raise AssertionError(f"{node} cannot be fused")
        lines = [f"v{node.id} = {value}"]
        if node in self.scratch:
            lines.append(f"{self.cell(f's{node.id}', self.inner(node))} = v{node.id}")
        if node in self.given:
            lines.append(f"{self.cell(f'o{node.id}', node.axes)} = v{node.id}")
        return lines

    def within(self, axes: Sequence[str], lines: Sequence[str], backwards: bool = False) -> list[str]:
        """Positions are unsigned, which spares each look-up the test for a negative one."""
        for axis in reversed(axes):
            index = self.index(axis)
            position = f"n{index} - 1 - k{index}" if backwards else f"k{index}"
            lines = [f"{index} = np.uint64({position})", *lines]
            lines = [f"for k{index} in range(n{index}):", *(f"    {line}" for line in lines)]
        return list(lines)

    def nest(self, key: Nest, nodes: Sequence[Node]) -> list[str]:
        self.here, (_, axes, kind) = key, key
        folds = [node for node in nodes if isinstance(node, n.Reduce) and self.axis in node.axes]
        cleared = [
            f"{f's{node.id}[:]' if self.inner(node) else f'v{node.id}'} = {neutral(node)}" for node in folds
        ]
        starts = [
            f"{name} = {_ZEROS[state.dtype]}"
            for node in nodes
            if isinstance(node, n.Recurrence)
            for name, (state, _) in self.carried(node).items()
        ]
        steps = [line for node in nodes for line in self.statements(node)]
        lines = [
            *cleared,
            *self.within(axes[:-1], [*starts, *self.within(axes[-1:], steps, kind == "backwards")]),
        ]
        for node in (node for node in folds if node in self.given):
            whole = ", ".join("i" if axis == self.axis else ":" for axis in node.axes)
            lines.append(f"o{node.id}[{whole}] = {'s' if self.inner(node) else 'v'}{node.id}")
        return lines

    def kernel(self) -> Kernel:
        members: dict[Nest, list[Node]] = {}
        for node, key in self.nests.items():
            members.setdefault(key, []).append(node)
        groups = ("a", self.taken), ("l", self.labels), ("o", self.given), ("s", self.scratch)
        arrays = (f"{letter}{node.id}" for letter, nodes in groups for node in nodes)
        return Kernel(
            parameters=("count", "powers", *(f"n{self.index(axis)}" for axis in self.axes), *arrays),
            before=("failed = False",),
            loads=(),
            each_row=tuple(line for key in sorted(members) for line in self.nest(key, members[key])),
            after=("return failed",),
        )

    def scratch_arrays(self, length: Callable[[str], str]) -> list[str]:
        shapes = (", ".join(map(length, self.inner(node))) for node in self.scratch)
        return [
            f"np.empty(({shape},), {_TYPES[node.dtype]})"
            for shape, node in zip(shapes, self.scratch, strict=True)
        ]
