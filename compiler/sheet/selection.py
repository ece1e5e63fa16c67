"""Which nodes get cells of their own, which are written into other formulas, and which are pasted."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any, assert_never

from solvspec.compiler.sheet.figures import MAX_ROWS, Figures
from solvspec.interpreter.model import TWIN
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.nodes import Node

LEAVES = (n.Given, n.Column, n.Parameter, n.Listed)
MAX_CELLS = 50_000  # of one calculated value
_MAX_FIGURES = 500_000  # of one parameter, most of whose cells are empty if it is that large
_MAX_ACROSS = 10_000
_REPEATED_UP_TO = 7  # references; a longer part that is used twice gets a cell
_LONGEST = 120  # references in one formula
_LITERALS = (n.Constant, n.Size, n.Position)
_ALWAYS_PLACED = (*LEAVES, n.Match, n.Dot, n.Running, n.Group, n.Pairs, n.Call, n.Require)


def symbols(expr: Any) -> Iterator[Any]:
    """Each time that it occurs."""
    if expr.is_Symbol:
        yield expr
    for each in expr.args:
        yield from symbols(each)


def operands(node: Node) -> list[tuple[Node, bool]]:
    """What a node's formula reads, once for each mention, and whether it reads it as a range."""
    ranges: Sequence[Node] = ()
    cells: Sequence[Node] = ()
    match node:
        case n.Map():
            by_symbol = dict(zip(node.symbols, node.operands, strict=True))
            cells = [by_symbol[each] for each in symbols(node.expr) if each in by_symbol]
        case n.Expand():
            cells = [node.source]
        case n.Require():
            cells = node.flags
        case n.Group():
            cells = node.args
        case n.Size():
            cells = node.parts if node.how == "range" else ()
        case n.Take():
            ranges, cells = [node.source], node.indices
        case n.Match():
            ranges, cells = node.keys, node.sought
        case n.Pairs():
            ranges, cells = [node.value, node.weight], node.further
        case n.Reduce():
            ranges = [node.source, *node.labels]
        case n.Dot() | n.Running():
            ranges = node.args
        case n.Constant() | n.Listed() | n.Parameter() | n.Given() | n.Column() | n.Position():
            pass
        case n.Shift() | n.Recurrence() | n.Recurred():
            pass  # a step reads the rule's own cells, which have their place already
        case n.Call() | n.Private():
            pass  # a sheet has no formula for them
        case _:
            assert_never(node)
    return [*((each, True) for each in ranges), *((each, False) for each in cells)]


class Selection:
    """`refused` holds the nodes for which no formula could be written."""

    def __init__(self, figures: Figures, refused: Collection[Node]) -> None:
        self.figures, nodes = figures, figures.plan.nodes
        self.hidden = {node for node in nodes if self._is_too_large(node)}
        self.empty = {node for node in nodes if not figures.count(node.axes)}
        self.hidden |= self._beside_hidden_steps() - self.empty
        absent = self.hidden | self.empty
        self.pasted: set[Node] = set()
        self.settled: set[Node] = set()  # by a table or a group with no rows
        for node in (each for each in nodes if each not in absent):
            reads = [each for each, _ in operands(node)]
            if isinstance(node, n.Call) or node in refused or not self.hidden.isdisjoint(reads):
                self.pasted.add(node)
            elif not self.empty.isdisjoint(reads):
                self.settled.add(node)
        # A check that the sheet cannot repeat passed in the run, and holds while its inputs stay.
        self.hidden |= {node for node in self.pasted if isinstance(node, n.Require)}
        self.pasted -= self.hidden
        named = {step.slot.id for step in figures.plan.manifest.steps.values()}
        self.named = {node for node in nodes if node.id in named} - absent
        self.ranges = [
            node
            for node in nodes
            if isinstance(node, n.Size) and node.how == "range" and figures.size(node.axis) <= MAX_ROWS
        ]
        self.recurring = {  # the axis of each node that its own later or earlier cells read
            node: result.loop.axis
            for result, rule in figures.plan.definitions.items()
            if isinstance(result, n.Recurred) and isinstance(result.loop, n.Recurrence)
            for node in n.above([result], n.needed([rule]))
        }
        self.main: set[Node] = set()  # needed for a figure, not only for a check
        self.placed = self._placed(self.hidden | self.empty)

    def _is_too_large(self, node: Node) -> bool:
        sizes = [self.figures.size(axis) for axis in node.axes]
        count = self.figures.count(node.axes)
        if not count:
            return False
        limit = _MAX_FIGURES if isinstance(node, n.Parameter) else MAX_CELLS
        down = self.figures.size(down_axis(self.figures, node.axes)) if sizes else 1
        return max(sizes, default=0) > MAX_ROWS or count > limit or count > down * _MAX_ACROSS

    def _beside_hidden_steps(self) -> set[Node]:
        """Beside a recurrence that is too large to show, values by step or by row and year lead nowhere."""
        model = self.figures.model
        loops = [node for node in self.hidden if isinstance(node, n.Recurrence)]
        tables = {axis for node in loops for axis in node.axes if axis in model.tables}
        ranges = {name for name, axis in model.axes.items() if axis.kind == "range"}
        steps = {node.axis for node in loops if tables & {*node.axes}}
        shapes = ((node, {*node.axes}) for node in self.figures.plan.nodes)
        return {node for node, axes in shapes if steps & axes or (tables & axes and ranges & axes)}

    def reads(self, node: Node) -> list[tuple[Node, bool]]:
        return [] if node in self.pasted or node in self.settled else operands(node)

    def _placed(self, absent: set[Node]) -> set[Node]:
        nodes = self.figures.plan.nodes
        self.main |= self.named | {node for node in nodes if isinstance(node, n.Group)} - absent
        needed = (
            self.main | {node for node in nodes if isinstance(node, n.Require)} - absent | set(self.ranges)
        )
        placed: set[Node] = {node for node in self.named if not isinstance(node, n.Constant)}
        uses: Counter[Node] = Counter()
        spread: dict[Node, bool] = defaultdict(bool)  # whether one element is read from many cells
        for node in (each for each in reversed(nodes) if each in needed):
            for each, as_range in self.reads(node):
                needed.add(each)
                spread[each] |= each.axes != node.axes
                if as_range:
                    placed.add(each)
                if node in self.main:
                    self.main.add(each)
                    uses[each] += 1
        weights: dict[Node, int] = {}
        slow: set[Node] = set()
        for node in (each for each in nodes if each in needed and not isinstance(each, _LITERALS)):
            inner = [each for each, _ in self.reads(node)]
            weights[node] = sum(1 if each in placed else weights.get(each, 1) for each in inner)
            if isinstance(node, n.Reduce) or any(each in slow and each not in placed for each in inner):
                slow.add(node)
            if (
                isinstance(node, _ALWAYS_PLACED)
                or (isinstance(node, n.Reduce) and node.by)
                or node in self.pasted
                or node in self.settled
                or (node in slow and (spread[node] or uses[node] > 1))
                or weights[node] > (_REPEATED_UP_TO if uses[node] > 1 else _LONGEST)
            ):
                placed.add(node)
        return placed

    def rests(self, leaves: list[Node]) -> dict[Node, int]:
        """For each node, a bit for each of `leaves` whose change it would not follow."""
        bits = {leaf: 1 << index for index, leaf in enumerate(leaves)}
        beneath: dict[Node, int] = {}
        found: dict[Node, int] = {}
        plan = self.figures.plan
        # A recurrence reads nodes that come after it, so each further round reaches one rule further.
        for node in list(plan.nodes) * (1 + len(plan.definitions)):
            beneath[node], found[node] = bits.get(node, 0), found.get(plan.definitions.get(node, node), 0)
            for each in node.args:
                beneath[node] |= beneath[each]
                found[node] |= found[each]
            long = isinstance(node, n.Size) and node.how == "range" and node not in self.ranges
            if long or node in self.pasted or node in self.hidden:
                found[node] = beneath[node]
        return found


def down_axis(figures: Figures, axes: Collection[str]) -> str:
    """The axis that runs down the rows: one that the case decides if there is any, and then the longest."""

    def rank(axis: str) -> tuple[bool, int, str]:
        known = figures.model.axes.get(axis.removesuffix(TWIN))
        return known is None or not known.labels, figures.size(axis), axis

    return max(axes, key=rank, default="")
