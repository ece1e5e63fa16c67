"""Prints a plan as loops over blocks of one long axis, each also with a kernel that Numba can fuse.

`calculate` does what no scenario touches, and returns `batch`, which does the rest.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from typing import assert_never, cast

from solvspec.compiler.arrays import recurring
from solvspec.compiler.arrays.codegen import HEAD, Generator
from solvspec.compiler.arrays.recurring import DTYPES
from solvspec.compiler.loops.rowwise import RowKernel, neutral, taken_by_row
from solvspec.compiler.loops.schedule import Schedule, Stage, in_order
from solvspec.compiler.loops.simplifying import Simplifier
from solvspec.compiler.loops.steps import (
    TESTS,
    Apply,
    Flat,
    Gather,
    LoopNode,
    Stop,
    Widened,
    Within,
    step_named,
)
from solvspec.compiler.loops.tabling import Tabling
from solvspec.compiler.running.blocks import Tuned
from solvspec.compiler.running.kernels import Kernel
from solvspec.interpreter.model import SCENARIO
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.operations import SIGNS

_FUSED_STEPS = range(4, 1500)  # fewer gain nothing, and more take too long to compile


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _tuple(items: Iterable[str]) -> str:
    return f"({''.join(f'{each}, ' for each in items)})"


def _in_kernel(node: Node) -> str:
    if not isinstance(node, n.Constant):
        return f"v{node.id}"
    return "np.nan" if node.value is None else f"({node.value!r})"


class LoopGenerator(Generator):
    def __init__(self, plan: Plan, axis: str, kept: Collection[int], worded: bool) -> None:
        """`worded` notes each fault with its place, where the quick way only leaves the loop."""
        super().__init__(plan)
        self.axis, self.graph = axis, Simplifier(self.plan, axis, kept, worded)
        self.schedule = Schedule(self.graph)
        self.names = {node.id: self.variable(node) for node in in_order(self.every_node())}
        self.kernels: list[Kernel] = []
        self.tabling: Tabling | None = None  # while a block that looks steps up is printed
        self.in_rows = False  # while a block is printed

    def every_node(self) -> list[Node]:
        return [node for stage in self.schedule.stages for node in (*stage.before, *stage.loop)]

    def length(self, axis: str) -> str:
        return str(self.graph.fixed_length(axis) or self.names.get(self.graph.size(axis).id, "run.scenarios"))

    def shape(self, axes: Sequence[str], sizes: Iterable[Node]) -> str:
        rows = {self.axis: "rows.stop - rows.start"} if self.in_rows else {}
        return _tuple(rows.get(axis, self.names[size.id]) for axis, size in zip(axes, sizes, strict=True))

    def operands(self, node: Apply) -> list[str]:
        # A plain integer does not widen the narrow column that it meets.
        plain = node.axes and node.step in (*SIGNS, "Cell")
        return [
            str(each.value)
            if plain and isinstance(each, n.Constant) and each.dtype == "int"
            else self.on(each, node.axes)
            for each in node.operands
        ]

    def expression(self, node: Node) -> str:
        return self.step(cast(LoopNode, node)) if isinstance(node, n.Private) else super().expression(node)

    def step(self, node: LoopNode) -> str:
        match node:
            case Apply(step):
                return step_named(step).numpy.format(*self.operands(node))
            case Flat(source):
                return f"{self.names[source.id]}.ravel()"
            case Widened(source, shape, order, sparse, full):
                aligned = f"{self.names[source.id]}.reshape({shape}).transpose({order}).reshape({sparse})"
                return f"np.broadcast_to({aligned}, {full}).ravel()"
            case Gather():
                return f"rt.gather({self.listed(node.args)})"
            case Stop(flags):
                return f"rt.stop_if({self.listed(flags, node.axes)})"
            case Within(source, low, high):
                return f"rt.stop_unless_within({self.names[source.id]}, {low!r}, {high!r})"
            case _:
                assert_never(node)

    def kept(self, node: Node) -> list[str]:
        return [f"run.keep({slot}, {self.names[node.id]})" for slot in self.graph.slots.get(node.id, ())]

    def computed(self, node: Node, value: Callable[[Node], str]) -> list[str]:
        if isinstance(node, n.Recurrence):
            return recurring.loop(self, node)
        return [value(node) if isinstance(node, TESTS) else f"{self.names[node.id]} = {value(node)}"]

    def statements(self, node: Node) -> list[str]:
        return [*self.computed(node, self.expression), *self.kept(node)]

    def block_of(self, node: Node) -> str:
        return f"{self.variable(node)}[{':, ' * node.axes.index(self.axis)}rows]"

    def in_block(self, node: Node, spare: Sequence[Node]) -> str:
        value = self.in_place(node, spare)
        return self.tabling.statement(node, value) if self.tabling else value

    def in_place(self, node: Node, spare: Sequence[Node]) -> str:
        """`spare` are the arguments whose memory the result may take over."""
        if isinstance(node, n.Position):
            return "np.arange(rows.start, rows.stop)"
        if isinstance(node, n.Reduce) and self.schedule.is_grouped(node):
            values = f"{self.names[node.source.id]}, {node.source.axes.index(self.axis)}"
            groups = self.listed((*node.labels, *node.sizes))
            return f"rt.grouped({values}, {groups}, {node.axes.index(node.by[0])})"
        if isinstance(node, Apply) and (ufunc := step_named(node.step).ufunc):
            for each in spare:
                if isinstance(each, Apply | Gather) and (each.axes, each.dtype) == (node.axes, "float"):
                    return f"np.{ufunc}({', '.join(self.operands(node))}, out={self.names[each.id]})"
        return self.expression(node)

    def block(
        self,
        name: str,
        stage: Stage,
        nodes: Sequence[Node],
        start: Sequence[str] = (),
        end: Sequence[str] = (),
    ) -> list[str]:
        """A function of one block. `start` or `end` makes the loop's values that are not among `nodes`."""
        outer, own, self.in_rows = self.names, set(stage.loop), True
        taken = dict.fromkeys(
            each for node in nodes for each in node.args if each not in own and self.axis in each.axes
        )
        self.names = outer | {each.id: f"b{each.id}" for each in (*stage.loop, *taken)}
        lines = [*start, *(f"b{each.id} = {self.block_of(each)}" for each in taken)]
        later = [node for node in stage.loop if node not in nodes] if end else []
        last_use = {each: node for node in (*nodes, *later) for each in (node, *node.args)}
        viewed = {node.source for node in nodes if isinstance(node, n.Expand)} | {*stage.stored}
        for node in nodes:
            done = [each for each in dict.fromkeys(node.args) if each in own and last_use[each] is node]
            lines += self.computed(
                node, partial(self.in_block, spare=[each for each in done if each not in viewed])
            )
            if node in stage.stored:
                lines.append(f"{self.block_of(node)} = b{node.id}")
            if done:
                lines.append(f"del {', '.join(f'b{each.id}' for each in done)}")
        self.names, self.in_rows = outer, False
        sums = (f"b{node.id}" for node in stage.loop if node in self.schedule.summed)
        return [f"def {name}(run, rows):", *_indented([*lines, *end, f"return {_tuple(sums)}"])]

    def plain_block(self, stage: Stage) -> list[str]:
        """The block in NumPy, after the tables that it may use."""
        if self.axis == SCENARIO:
            return self.block("block", stage, stage.loop)
        self.tabling, lines = Tabling(stage, self.axis, self.schedule.is_range), []
        for node, steps in self.tabling.tables.items():
            keys = self.listed(sorted(self.tabling.keys[node], key=lambda each: each.id))
            body = [line for each in steps for line in self.computed(each, self.expression)]
            lines += [
                f"def by_keys({keys}):",
                *_indented([*body, f"return {self.names[node.id]}"]),
                f"table{node.id} = run.table(by_keys, [{keys}], {node.axes.index(self.axis)})",
            ]
        lines += self.block("block", stage, stage.loop)
        self.tabling = None
        return lines

    def is_plain_sum(self, node: Node) -> bool:
        """A kernel that adds up by itself stores nothing, and can then take several rows at once."""
        operands = [(each.axes, each.dtype) for each in node.args]
        return isinstance(node, n.Reduce) and node.how == "sum" and operands == [((self.axis,), "float")]

    def fusable(self, stage: Stage) -> list[Node]:
        found: dict[Node, None] = {}
        own = set(stage.loop)
        for node in stage.loop:
            known = isinstance(node, (Gather, *TESTS)) or (
                isinstance(node, Apply) and step_named(node.step).fused
            )
            known = (known and node.axes == (self.axis,)) or self.is_plain_sum(node)
            if known and all(each in found for each in own & {*node.args}):
                found[node] = None
        return list(found)

    def in_kernel(self, node: Node) -> str:
        args = list(map(_in_kernel, node.args))
        match node:
            case Within(low=low, high=high):
                return f"failed |= not (({args[0]} >= {low!r}) & ({args[0]} <= {high!r}))"
            case Stop() | n.Require():
                return f"failed |= {' & '.join(map(_in_kernel, node.flags))}"
            case n.Reduce():
                return f"v{node.id} = add_in_any_order(v{node.id}, {args[0]})"
            case Gather(table):
                # Unsigned, so that one comparison keeps a blank's -1 inside the table too.
                last = math.prod(map(self.graph.fixed_length, table.axes[0].split()[1:])) - 1
                return f"v{node.id} = {args[0]}[min(np.uint64({args[1]}), np.uint64({last}))]"
            case Apply(step):
                return f"v{node.id} = {step_named(step).fused.format(*args)}"
        raise AssertionError(f"{node} cannot be fused")

    def kernel(self, nodes: Sequence[Node], taken: Sequence[Node], given: Sequence[Node]) -> Kernel:
        """If a test fails in it, the block is done again in NumPy, which says where."""
        sums = [each.id for each in given if not each.axes]
        names = [f"{'a' if self.axis in each.axes else 'v'}{each.id}" for each in taken]
        return Kernel(
            parameters=("count", *names, *(f"o{each.id}" for each in given)),
            before=("failed = False", *(f"v{each} = 0.0" for each in sums)),
            loads=tuple((f"v{each.id}", f"a{each.id}") for each in taken if self.axis in each.axes),
            each_row=(
                *map(self.in_kernel, nodes),
                *(f"o{each.id}[i] = v{each.id}" for each in given if each.axes),
            ),
            after=(*(f"o{each}[0] = v{each}" for each in sums), "return failed"),
        )

    def rowwise(self, stage: Stage) -> list[Node]:
        """The steps for a kernel that takes a row at a time, where rows have a range."""
        ranged = any(self.schedule.is_range(axis) for node in stage.loop for axis in node.axes)
        nodes = taken_by_row(stage.loop, self.axis) if ranged and self.axis != SCENARIO else []
        return nodes if len(nodes) in _FUSED_STEPS else []

    def rowwise_block(self, stage: Stage, nodes: Sequence[Node]) -> list[str]:
        own, summed = set(stage.loop), self.schedule.summed
        writer = RowKernel(
            nodes, self.axis, {*stage.stored, *summed}, set(filter(self.schedule.is_grouped, nodes))
        )
        self.kernels.append(writer.kernel())
        before, after = ["count = rows.stop - rows.start"], []

        def length(axis: str) -> str:
            return "count" if axis == self.axis else self.length(axis)

        def value(node: Node) -> str:
            return (
                f"b{node.id}"
                if node in own
                else self.block_of(node)
                if self.axis in node.axes
                else self.names[node.id]
            )

        before += [f"g{each.id}, l{each.id} = rt.groups_among({value(each)})" for each in writer.labels]
        for node in writer.given:
            made, shape = f"b{node.id}", _tuple(map(length, node.axes))
            if not isinstance(node, n.Reduce) or node not in summed:
                before.append(f"{made} = np.empty({shape}, {DTYPES[node.dtype]})")
                after.append(f"{self.block_of(node)} = {made}")
                continue
            if node in writer.grouped:
                groups, (by,) = f"g{node.labels[0].id}", node.by
                shape = _tuple([f"len({groups})", *(length(axis) for axis in node.axes if axis != by)])
                after.append(
                    f"{made} = rt.Grouped({groups}, {made}, {self.listed(node.sizes)}, {node.axes.index(by)})"
                )
            elif not node.axes:
                shape = "1"
                after.append(f"{made} = {made}[0]")
            before.append(f"{made} = np.full({shape}, {neutral(node)}, {DTYPES[node.dtype]})")
        lists = (
            map(length, writer.axes),
            [*map(value, writer.taken), *(f"l{each.id}" for each in writer.labels)],
            [*(f"b{node.id}" for node in writer.given), *writer.scratch_arrays(length)],
        )
        call = [
            f"if run.by_row({len(self.kernels) - 1}, count, {', '.join(map(_tuple, lists))}):",
            "    run.ledger.findings = []",
            "    return block(run, rows)",
        ]
        first = [node for node in stage.loop if node not in writer.nests]
        return self.block("fused", stage, first, end=[*before, *call, *after])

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
            if each not in inside and not isinstance(each, n.Constant)
        ]
        self.kernels.append(self.kernel(nodes, taken, given))
        name = f"kernel{len(self.kernels) - 1}"
        labels = "".join(
            f", a{each.id}={self.names[each.id]}"
            for each in taken
            if isinstance(each, n.Column) and (each.dtype, each.axes) == ("int", (self.axis,))
        )
        chosen = f"{name} = run.fuses and run.kernel({len(self.kernels) - 1}{labels})"
        start = ["count = rows.stop - rows.start"]
        for node in given:
            memory = (
                self.block_of(node)
                if node in stage.stored
                else f"np.empty({'count' if node.axes else 1}, {DTYPES[node.dtype]})"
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
            f"{self.names[node.id]} = np.empty({_tuple(map(self.length, node.axes))}, {DTYPES[node.dtype]})"
            for node in stage.stored
        ]
        by_row = self.rowwise(stage)
        lines += self.plain_block(stage)
        lines += self.rowwise_block(stage, by_row) if by_row else self.fused_block(stage)
        # A sum by currency, say, does not grow with the block, and so is no reason for a shorter one.
        growing = (node.axes for node in stage.loop if self.axis in node.axes)
        shapes = dict.fromkeys([(), *(tuple(axis for axis in axes if axis != self.axis) for axes in growing)])
        widths = _tuple(" * ".join(f"int({self.length(axis)})" for axis in axes) or "1" for axes in shapes)
        sums = [node for node in stage.loop if isinstance(node, n.Reduce) and node in self.schedule.summed]
        recurs = any(isinstance(node, n.Recurrence) for node in stage.loop)
        folds = [node.how for node in sums]
        lines.append(
            f"[{', '.join(self.names[node.id] for node in sums)}] = run.loop(block, fused, "
            f"{self.length(self.axis)}, max({widths}), {folds!r}, {recurs}, {len(by_row)})"
        )
        return [*lines, *(line for node in (*stage.stored, *sums) for line in self.kept(node))]

    def folded(self) -> dict[Node, None]:
        """The values that follow from the specs alone, which the first call computes for all later ones."""
        found: dict[Node, None] = {}
        for node in (node for stage in self.schedule.stages for node in stage.before):
            axes = [node.axis] if isinstance(node, n.Size) else node.axes
            is_short = all(axis.startswith("#flat") or self.graph.fixed_length(axis) for axis in axes)
            if (
                is_short
                and not isinstance(node, (n.Given, n.Column, n.Call, *TESTS))
                and found.keys() >= {*node.args}
            ):
                found[node] = None
        return found

    def moving(self) -> set[Node]:
        """What each batch of scenarios computes anew."""
        found: set[Node] = set()
        for node in in_order(self.every_node()):
            counts_them = isinstance(node, n.Size) and node.axis == SCENARIO
            if SCENARIO in node.axes or counts_them or not found.isdisjoint(node.args):
                found.add(node)
        return found

    def spent(self) -> dict[Node, list[str]]:
        """For each statement, the values along other tables that nothing after it reads."""
        if self.axis == SCENARIO:
            return {}
        order = [node for stage in self.schedule.stages for node in (*stage.before, *stage.loop)]
        whole = {node for stage in self.schedule.stages for node in stage.before} - self.moving()
        found: dict[Node, list[str]] = {}
        for each, reader in {each: node for node in order for each in node.args}.items():
            if {each, reader} <= whole and any(axis in self.graph.model.tables for axis in each.axes):
                found.setdefault(reader, []).append(self.names[each.id])
        return found

    def tuned(self) -> Tuned:
        stages, folded = self.schedule.stages, self.folded()
        names = _tuple(self.names[node.id] for node in folded)
        once = [
            *(line for node in folded for line in self.computed(node, self.expression)),
            f"folded.append({names})",
        ]
        last_stage = {
            each: stage for stage in stages for node in (*stage.before, *stage.loop) for each in node.args
        }
        fixed = ["if not folded:", *_indented(once), f"{names} = folded[0]"]
        varying: list[str] = []
        whole: list[Node] = []
        moving, spent = self.moving(), self.spent()
        for stage in stages:
            for node in stage.before:
                (varying if node in moving else fixed).extend(
                    self.kept(node) if node in folded else self.statements(node)
                )
                if node in spent:
                    fixed.append(" = ".join([*spent[node], "None"]))
            (varying if self.axis == SCENARIO else fixed).extend(self.loop(stage))
            whole += [node for node in (*stage.before, *stage.stored) if not isinstance(node, TESTS)]
            done = [node for node in whole if last_stage.get(node, stage) is stage and self.axis in node.axes]
            if done and self.axis != SCENARIO:
                fixed.append(" = ".join([*(self.names[node.id] for node in done), "None"]))
        body = [*fixed, "def batch(run):", *_indented(varying or ["pass"]), "return batch"]
        source = "\n".join([HEAD, *_indented(body), "folded = []", ""])
        steps = sum(len(stage.loop) for stage in stages)
        return Tuned(source, tuple(self.constants), tuple(self.faults), tuple(self.kernels), steps)
