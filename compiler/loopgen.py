"""Prints a plan as loops over blocks of one long axis, each also with a kernel that Numba can fuse.

`calculate` does what no scenario touches, and returns `batch`, which does the rest.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from solvspec.compiler.blocks import Tuned
from solvspec.compiler.codegen import HEAD, Generator
from solvspec.compiler.schedule import TESTS, Schedule, Stage, in_order
from solvspec.compiler.simplifying import Simplifier
from solvspec.compiler.steps import COMPARISONS, STEPS
from solvspec.interpreter.model import SCENARIO
from solvspec.interpreter.plans.graph import Node, Plan

_DTYPES = {"float": "np.float64", "bool": "np.bool_", "int": "np.int32"}
_FUSED_STEPS = range(4, 1500)  # fewer gain nothing, and more take too long to compile


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _tuple(items: Iterable[str]) -> str:
    return f"({''.join(f'{each}, ' for each in items)})"


class LoopGenerator(Generator):
    def __init__(self, plan: Plan, axis: str, kept: Collection[int]) -> None:
        super().__init__(plan)
        self.axis, self.graph = axis, Simplifier(plan, axis, kept)
        self.schedule = Schedule(self.graph)
        self.faults = [node.detail for node in plan.nodes if node.op == "require"]
        self.fault_numbers = {id(fault): number for number, fault in enumerate(self.faults)}
        self.names = {node.id: self.variable(node) for node in in_order(self.every_node())}
        self.kernels: list[str] = []

    def every_node(self) -> list[Node]:
        return [node for stage in self.schedule.stages for node in (*stage.before, *stage.loop)]

    def symbols(self, node: Node) -> list[Any]:
        return self.graph.symbols[node.id]

    def length(self, axis: str) -> str:
        return str(self.graph.fixed_length(axis) or self.names.get(self.graph.size(axis).id, "run.scenarios"))

    def operands(self, node: Node) -> list[str]:
        # A plain integer does not widen the narrow column that it meets.
        plain = node.axes and node.detail in (*COMPARISONS, "Cell")
        return [
            str(each.detail)
            if plain and (each.op, each.dtype) == ("constant", "int")
            else self.on(each, node.axes)
            for each in node.args
        ]

    def expression(self, node: Node) -> str:
        names = [self.names[each.id] for each in node.args]
        match node.op:
            case "apply":
                template = STEPS[node.detail].numpy if node.detail in STEPS else node.detail
                return template.format(*self.operands(node))
            case "flat":
                return f"{names[0]}.ravel()"
            case "widened":
                shape, order, sparse, full = node.detail
                aligned = f"{names[0]}.reshape({shape}).transpose({order}).reshape({sparse})"
                return f"np.broadcast_to({aligned}, {full}).ravel()"
            case "gather":
                return f"rt.gather({names[0]}, {names[1]})"
            case "stop":
                return f"rt.stop_if({', '.join(self.operands(node))})"
            case "within":
                return f"rt.stop_unless_within({names[0]}, {node.detail[0]!r}, {node.detail[1]!r})"
            case "require":
                parts = ", ".join(self.on(each, node.axes) for each in node.args)
                return f"run.require({self.fault_numbers[id(node.detail)]}, {node.axes!r}, {parts})"
        return super().expression(node)

    def kept(self, node: Node) -> list[str]:
        return [f"run.keep({slot}, {self.names[node.id]})" for slot in self.graph.slots.get(node.id, ())]

    def statements(self, node: Node) -> list[str]:
        if node.op in TESTS:
            return [self.expression(node)]
        return [f"{self.names[node.id]} = {self.expression(node)}", *self.kept(node)]

    def block_of(self, node: Node) -> str:
        return f"{self.variable(node)}[{':, ' * node.axes.index(self.axis)}rows]"

    def in_block(self, node: Node, spare: Sequence[Node]) -> str:
        """`spare` are the arguments whose memory the result may take over."""
        if node.op == "position":
            return "np.arange(rows.start, rows.stop)"
        if node.op == "expand":
            shape = (
                "rows.stop - rows.start" if axis == self.axis else self.length(axis) for axis in node.axes
            )
            return f"np.broadcast_to({self.on(node.args[0], node.axes)}, {_tuple(shape)})"
        ufunc = STEPS[node.detail].ufunc if node.op == "apply" and node.detail in STEPS else ""
        for each in spare if ufunc else ():
            if each.op in ("apply", "gather") and (each.axes, each.dtype) == (node.axes, "float"):
                return f"np.{ufunc}({', '.join(self.operands(node))}, out={self.names[each.id]})"
        return self.expression(node)

    def block(self, name: str, stage: Stage, nodes: Sequence[Node], start: Sequence[str] = ()) -> list[str]:
        """A function of one block. `start` has made the values of the loop that are not among `nodes`."""
        outer, own = self.names, set(stage.loop)
        taken = dict.fromkeys(
            each for node in nodes for each in node.args if each not in own and self.axis in each.axes
        )
        self.names = outer | {each.id: f"b{each.id}" for each in (*stage.loop, *taken)}
        lines = [*start, *(f"b{each.id} = {self.block_of(each)}" for each in taken)]
        last_use = {each: node for node in nodes for each in (node, *node.args)}
        viewed = {node.args[0] for node in nodes if node.op == "expand"} | {*stage.stored}
        for node in nodes:
            done = [each for each in dict.fromkeys(node.args) if each in own and last_use[each] is node]
            value = self.in_block(node, [each for each in done if each not in viewed])
            lines.append(value if node.op in TESTS else f"b{node.id} = {value}")
            if node in stage.stored:
                lines.append(f"{self.block_of(node)} = b{node.id}")
            if done:
                lines.append(f"del {', '.join(f'b{each.id}' for each in done)}")
        self.names = outer
        sums = (f"b{node.id}" for node in stage.loop if node in self.schedule.summed)
        return [f"def {name}(run, rows):", *_indented([*lines, f"return {_tuple(sums)}"])]

    def is_plain_sum(self, node: Node) -> bool:
        """A kernel that adds up by itself stores nothing, and can then take several rows at once."""
        operands = [(each.axes, each.dtype) for each in node.args]
        return node.op == "reduce" and node.detail[0] == "sum" and operands == [((self.axis,), "float")]

    def fusable(self, stage: Stage) -> list[Node]:
        found: dict[Node, None] = {}
        own = set(stage.loop)
        for node in stage.loop:
            known = node.op in ("gather", *TESTS) or (
                node.op == "apply" and node.detail in STEPS and STEPS[node.detail].fused
            )
            known = (known and node.axes == (self.axis,)) or self.is_plain_sum(node)
            if known and all(each in found for each in own & {*node.args}):
                found[node] = None
        return list(found)

    def kernel(self, nodes: Sequence[Node], taken: Sequence[Node], given: Sequence[Node]) -> str:
        """Returns whether any test failed. The block is then done again in NumPy, which says where."""

        def value(node: Node) -> str:
            if node.op != "constant":
                return f"v{node.id}"
            return "np.nan" if node.detail is None else f"({node.detail!r})"

        lines = [f"v{each.id} = a{each.id}[i]" for each in taken if self.axis in each.axes]
        for node in nodes:
            args = [value(each) for each in node.args]
            if node.op == "within":
                lines.append(
                    f"failed |= not (({args[0]} >= {node.detail[0]!r}) & ({args[0]} <= {node.detail[1]!r}))"
                )
            elif node.op in TESTS:
                lines.append(
                    f"failed |= {' & '.join(args[: node.detail.masks + 1] if node.detail else args)}"
                )
            elif node.op == "reduce":
                lines.append(f"v{node.id} = add_in_any_order(v{node.id}, {args[0]})")
            elif node.op == "gather":
                # Unsigned, so that one comparison keeps a blank's -1 inside the table too.
                last = math.prod(map(self.graph.fixed_length, node.args[0].axes[0].split()[1:])) - 1
                lines.append(f"v{node.id} = {args[0]}[min(np.uint64({args[1]}), np.uint64({last}))]")
            else:
                lines.append(f"v{node.id} = {STEPS[node.detail].fused.format(*args)}")
        lines += [f"o{each.id}[i] = v{each.id}" for each in given if each.axes]
        sums = [each.id for each in given if not each.axes]
        names = [f"{'a' if self.axis in each.axes else 'v'}{each.id}" for each in taken]
        head = f"def kernel({', '.join(['count', *names, *(f'o{each.id}' for each in given)])}):"
        body = [
            "failed = False",
            *(f"v{each} = 0.0" for each in sums),
            "for i in range(count):",
            *_indented(lines),
        ]
        body += [*(f"o{each}[0] = v{each}" for each in sums), "return failed"]
        return "\n".join([head, *_indented(body)])

    def fused_block(self, stage: Stage) -> list[str]:
        nodes = self.fusable(stage)
        if len(nodes) not in _FUSED_STEPS:
            return ["fused = None"]
        inside = set(nodes)
        rest = [node for node in stage.loop if node not in inside]
        wanted = {*stage.stored, *self.schedule.summed, *(each for node in rest for each in node.args)}
        given = [node for node in nodes if node in wanted]
        taken = [
            each
            for each in dict.fromkeys(each for node in nodes for each in node.args)
            if each not in inside and each.op != "constant"
        ]
        self.kernels.append(self.kernel(nodes, taken, given))
        name = f"kernel{len(self.kernels) - 1}"
        labels = "".join(
            f", a{each.id}={self.names[each.id]}"
            for each in taken
            if (each.op, each.dtype, each.axes) == ("column", "int", (self.axis,))
        )
        chosen = f"{name} = run.kernels and run.kernel({len(self.kernels) - 1}{labels})"
        start = ["count = rows.stop - rows.start"]
        for node in given:
            memory = (
                self.block_of(node)
                if node in stage.stored
                else f"np.empty({'count' if node.axes else 1}, {_DTYPES[node.dtype]})"
            )
            start.append(f"b{node.id} = {memory}")
        arguments = [
            self.block_of(each) if self.axis in each.axes else f"np.asarray({self.names[each.id]})[()]"
            for each in taken
        ]
        call = ", ".join(["count", *arguments, *(f"b{node.id}" for node in given)])
        start += [f"if {name}({call}):", "    return block(run, rows)"]
        start += [f"b{node.id} = b{node.id}[0]" for node in given if not node.axes]
        return [chosen, *self.block("fused", stage, rest, start)]

    def loop(self, stage: Stage) -> list[str]:
        if not stage.loop:
            return []
        lines = [
            f"{self.names[node.id]} = np.empty({_tuple(map(self.length, node.axes))}, {_DTYPES[node.dtype]})"
            for node in stage.stored
        ]
        lines += [*self.block("block", stage, stage.loop), *self.fused_block(stage)]
        shapes = dict.fromkeys(tuple(axis for axis in node.axes if axis != self.axis) for node in stage.loop)
        widths = _tuple(" * ".join(f"int({self.length(axis)})" for axis in axes) or "1" for axes in shapes)
        sums = [node for node in stage.loop if node in self.schedule.summed]
        lines.append(
            f"[{', '.join(self.names[node.id] for node in sums)}] = run.loop(block, fused, "
            f"{self.length(self.axis)}, max({widths}), {[node.detail[0] for node in sums]!r})"
        )
        return [*lines, *(line for node in (*stage.stored, *sums) for line in self.kept(node))]

    def folded(self) -> dict[Node, None]:
        """The values that follow from the specs alone, which the first call computes for all later ones."""
        found: dict[Node, None] = {}
        for node in (node for stage in self.schedule.stages for node in stage.before):
            axes = [node.detail[0]] if node.op == "size" else node.axes
            is_short = all(axis.startswith("#flat") or self.graph.fixed_length(axis) for axis in axes)
            if (
                is_short
                and node.op not in ("given", "column", "call", *TESTS)
                and found.keys() >= {*node.args}
            ):
                found[node] = None
        return found

    def tuned(self) -> Tuned:
        stages, folded = self.schedule.stages, self.folded()
        names = _tuple(self.names[node.id] for node in folded)
        once = [*(self.statements(node)[0] for node in folded), f"folded.append({names})"]
        last_stage = {
            each: stage for stage in stages for node in (*stage.before, *stage.loop) for each in node.args
        }
        fixed = ["if not folded:", *_indented(once), f"{names} = folded[0]"]
        varying: list[str] = []
        whole: list[Node] = []
        for stage in stages:
            for node in stage.before:
                varies = SCENARIO in node.axes or (node.op == "size" and node.detail[0] == SCENARIO)
                (varying if varies else fixed).extend(
                    self.kept(node) if node in folded else self.statements(node)
                )
            (varying if self.axis == SCENARIO else fixed).extend(self.loop(stage))
            whole += [node for node in (*stage.before, *stage.stored) if node.op not in TESTS]
            done = [node for node in whole if last_stage.get(node, stage) is stage and self.axis in node.axes]
            if done and self.axis != SCENARIO:
                fixed.append(" = ".join([*(self.names[node.id] for node in done), "None"]))
        body = [*fixed, "def batch(run):", *_indented(varying or ["pass"]), "return batch"]
        source = "\n".join([HEAD, *_indented(body), "folded = []", ""])
        steps = sum(len(stage.loop) for stage in stages)
        return Tuned(source, tuple(self.constants), tuple(self.faults), tuple(self.kernels), steps)
