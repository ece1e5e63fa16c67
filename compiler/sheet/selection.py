"""Which nodes get cells of their own, which are written into the formulas above them, and
which are pasted.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from typing import Any

from solvspec.compiler.sheet.figures import MAX_ROWS, Figures
from solvspec.interpreter.model import TWIN
from solvspec.interpreter.plans.graph import Node

LEAVES = ("given", "column", "parameter", "array")
MAX_CELLS = 50_000  # of one calculated value
_MAX_FIGURES = 500_000  # of one parameter, most of whose cells are empty if it is that large
_MAX_ACROSS = 10_000
_REPEATED_UP_TO = 7  # references; a longer part that is used twice gets a cell
_LONGEST = 120  # references in one formula
_LITERALS = ("constant", "size", "position")
_ALWAYS_PLACED = (*LEAVES, "match", "dot", "running", "group", "pairs", "call", "require")


def symbols(expr: Any) -> Iterator[Any]:
    """Each time that it occurs."""
    if expr.is_Symbol:
        yield expr
    for each in expr.args:
        yield from symbols(each)


def operands(node: Node) -> list[tuple[Node, bool]]:
    """What a node's formula reads, once for each mention, and whether it reads it as a range."""
    args = node.args
    match node.op:
        case "map":
            by_symbol = {each.symbol: each for each in args}
            return [(by_symbol[each], False) for each in symbols(node.detail) if each in by_symbol]
        case "expand":
            return [(args[0], False)]
        case "require":
            return [(each, False) for each in args[: node.detail.masks + 1]]
        case "group":
            return [(each, False) for each in args]
        case "size":
            return [(each, False) for each in args if node.detail[1] == "range"]
        case "take" | "match" | "pairs":
            ranges = {"take": 1, "match": len(args) // 2, "pairs": 2}[node.op]
            return [(each, index < ranges) for index, each in enumerate(args)]
        case "reduce":
            return [(each, True) for each in args[: len(node.detail[2]) + 1]]
    return [(each, True) for each in args] if node.op in ("dot", "running") else []


class Selection:
    """`refused` holds the nodes for which no formula could be written."""

    def __init__(self, figures: Figures, refused: Collection[Node]) -> None:
        self.figures, nodes = figures, figures.plan.nodes
        self.hidden = {node for node in nodes if self._is_too_large(node)}
        self.empty = {node for node in nodes if not figures.count(node.axes)}
        absent = self.hidden | self.empty
        self.pasted: set[Node] = set()
        self.settled: set[Node] = set()  # by a table or a group with no rows
        for node in (each for each in nodes if each not in absent):
            reads = [each for each, _ in operands(node)]
            if node.op == "call" or node in refused or not self.hidden.isdisjoint(reads):
                self.pasted.add(node)
            elif not self.empty.isdisjoint(reads):
                self.settled.add(node)
        # A check that the sheet cannot repeat passed in the run, and holds while its inputs stay.
        self.hidden |= {node for node in self.pasted if node.op == "require"}
        self.pasted -= self.hidden
        named = {step.slot.id for step in figures.plan.manifest.steps.values()}
        self.named = {node for node in nodes if node.id in named} - absent
        self.ranges = [
            node
            for node in nodes
            if node.op == "size" and node.detail[1] == "range" and figures.size(node.detail[0]) <= MAX_ROWS
        ]
        self.main: set[Node] = set()  # needed for a figure, not only for a check
        self.placed = self._placed(self.hidden | self.empty)

    def _is_too_large(self, node: Node) -> bool:
        sizes = [self.figures.size(axis) for axis in node.axes]
        count = self.figures.count(node.axes)
        if not count:
            return False
        limit = _MAX_FIGURES if node.op == "parameter" else MAX_CELLS
        down = self.figures.size(down_axis(self.figures, node.axes)) if sizes else 1
        return max(sizes, default=0) > MAX_ROWS or count > limit or count > down * _MAX_ACROSS

    def reads(self, node: Node) -> list[tuple[Node, bool]]:
        return [] if node in self.pasted or node in self.settled else operands(node)

    def _placed(self, absent: set[Node]) -> set[Node]:
        nodes = self.figures.plan.nodes
        self.main |= self.named | {node for node in nodes if node.op == "group"} - absent
        needed = self.main | {node for node in nodes if node.op == "require"} - absent | set(self.ranges)
        placed = {node for node in self.named if node.op != "constant"}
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
        for node in (each for each in nodes if each in needed and each.op not in _LITERALS):
            inner = [each for each, _ in self.reads(node)]
            weights[node] = sum(1 if each in placed else weights.get(each, 1) for each in inner)
            if node.op == "reduce" or any(each in slow and each not in placed for each in inner):
                slow.add(node)
            if (
                node.op in _ALWAYS_PLACED
                or (node.op == "reduce" and node.detail[2])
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
        for node in self.figures.plan.nodes:
            beneath[node], found[node] = bits.get(node, 0), 0
            for each in node.args:
                beneath[node] |= beneath[each]
                found[node] |= found[each]
            long = node.op == "size" and node.detail[1] == "range" and node not in self.ranges
            if long or node in self.pasted or node in self.hidden:
                found[node] = beneath[node]
        return found


def down_axis(figures: Figures, axes: Collection[str]) -> str:
    """The axis that runs down the rows: one that the case decides if there is any, and then the longest."""

    def rank(axis: str) -> tuple[bool, int, str]:
        known = figures.model.axes.get(axis.removesuffix(TWIN))
        return known is None or not known.labels, figures.size(axis), axis

    return max(axes, key=rank, default="")
