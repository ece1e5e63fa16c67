"""Reads from a plan what stands between each node and its arguments, for `reach`."""

from __future__ import annotations

from collections.abc import Container, Iterator
from typing import Any

import sympy

from solvspec.compiler.building import Builder
from solvspec.compiler.review.reach import REASONS, Flag, Gate, Level, Link, Reason, Wiring
from solvspec.interpreter.model import FLAG
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Plan, Term
from solvspec.interpreter.plans.nodes import Node

_STEPS = {"floor", "ceil", "round", "Position"}
_Names = frozenset[str]


def leaf_name(node: Node) -> str:
    return (
        f"{node.table}.{node.column}"
        if isinstance(node, n.Column)
        else node.name
        if isinstance(node, n.Given)
        else ""
    )


def _blank_tested(expr: Any) -> Any:
    """What the expression tests for a blank, if it is such a test."""
    if ops.name_of(expr) == "IsBlank" or (ops.name_of(expr) == "Less" and expr.args[1] == ops.code(0)):
        return expr.args[0]
    return None


class Wirer:
    """`kept` collects the nodes whose values `reach` needs."""

    def __init__(self, plan: Plan, ignored: Container[str]) -> None:
        self.plan, self.graph = plan, Builder(plan)
        self.kept: dict[int, Node] = {}
        self.reasons: dict[Reason, int] = {Reason(): 0}
        self.targets = [plan.manifest.step(key).slot for key in plan.manifest.targets]
        self.nodes = n.needed(plan.slots[slot.id] for slot in self.targets)
        self.leaves = {name: node for node in self.nodes if (name := leaf_name(node)) and name not in ignored}
        self.homes = {name: getattr(node, "table", name) for name, node in self.leaves.items()}
        # The leaves beneath each node, and those of them that it reads as amounts.
        self.sources: dict[Node, _Names] = {}
        self.amounts: dict[Node, _Names] = {}
        self.operands: dict[Any, Node] = {}
        for node in self.nodes:
            own = frozenset({leaf_name(node)} & self.leaves.keys())
            args = () if leaf_name(node) or isinstance(node, n.Size) else node.args
            self.sources[node] = own.union(*(self.sources[each] for each in args))
            if isinstance(node, n.Map):
                self.enter(node)
                self.amounts[node] = self.read_as_amounts(node.expr)
            elif isinstance(node, n.Match):
                self.amounts[node] = frozenset()
            else:
                own = own if node.dtype == "float" else frozenset()
                self.amounts[node] = own.union(*(self.amounts[each] for each in args))

    def enter(self, node: n.Map) -> None:
        self.operands = dict(zip(node.symbols, node.operands, strict=True))

    def read_by(self, expr: Any) -> list[Node]:
        if not expr.args:
            return [self.operands[expr]] if expr in self.operands else []
        return list(dict.fromkeys(node for each in expr.args for node in self.read_by(each)))

    def beneath(self, expr: Any) -> _Names:
        return frozenset().union(*(self.sources[each] for each in self.read_by(expr)))

    def read_as_amounts(self, expr: Any) -> _Names:
        if expr in self.operands:
            return self.amounts[self.operands[expr]]
        return frozenset().union(*map(self.read_as_amounts, expr.args if _blank_tested(expr) is None else ()))

    def flag(self, node: Node) -> Flag:
        self.kept[node.id] = node
        return node.id, node.axes

    def mark(self, level: Level, node: Node, others: _Names = frozenset()) -> int:
        reason = Reason(node.owner.partition("@")[0], tuple(sorted(others)))
        return level * REASONS + self.reasons.setdefault(reason, len(self.reasons))

    def gate(self, condition: Any, wanted: bool, mark: int) -> Gate:
        if not (args := tuple(self.read_by(condition))):
            return None, True, Level.MOVES * REASONS if bool(ops.exactly(condition, {})) == wanted else mark
        term = Term(condition, FLAG, args, self.graph.ordered(*(each.axes for each in args)))
        return self.flag(self.graph.node(term)), wanted, mark

    def branch(self, node: Node, condition: Any, wanted: bool, guarded: Any) -> Gate:
        """It hides if it asks what else the case gives, and is a threshold if it weighs other amounts."""
        inside, asked = self.beneath(guarded), self.beneath(condition)
        homes = {self.homes[each] for each in self.read_as_amounts(guarded) or inside}
        foreign = {each for each in asked if self.homes[each] not in homes}
        test = self.operands.get(condition)
        if foreign & self.read_as_amounts(condition):
            mark = self.mark(Level.LIMITED, node)
        elif foreign:
            mark = self.mark(Level.HIDDEN, node, frozenset(self.homes[each] for each in foreign))
        elif len(asked) == 1 and not asked & inside and self.is_presence(test):
            mark = self.mark(Level.HIDDEN, node, asked)
        else:
            mark = self.mark(Level.BRANCH, node)
        return self.gate(condition, wanted, mark)

    @staticmethod
    def is_presence(node: Node | None) -> bool:
        expr = getattr(node, "expr", sympy.S.Zero)
        return _blank_tested(expr.args[0] if ops.name_of(expr) == "Not" else expr) is not None

    def gates(self, node: Node, expr: Any, index: int) -> Iterator[Gate]:
        """Between an operation and one of its arguments."""
        name, args = ops.name_of(expr), expr.args
        rest = [*args[:index], *args[index + 1 :]]
        if name == "Where" and index:
            yield self.branch(node, args[0], index == 1, args[index])
        elif name in ("And", "Or") and index:
            yield self.branch(node, args[0], name == "And", args[1])
        elif name in ("min", "max"):
            # Two equal amounts may move as one. Two zeros are a floor or a cap that has been reached.
            sign, is_nil = ">" if name == "max" else "<", ops.COMPARISONS["=="](rest[0], sympy.S.Zero)
            counts = ops.where(
                is_nil, *(ops.COMPARISONS[each](args[index], rest[0]) for each in (sign, f"{sign}="))
            )
            yield self.gate(counts, True, self.mark(Level.LIMITED, node))
        elif expr.is_Mul:
            for each in (
                each for each in rest if not (each.is_Rational and each) and not ops.is_reciprocal(each)
            ):
                level = Level.NIL if self.beneath(each) or each.is_Rational else Level.BRANCH
                if self.beneath(each) >= self.beneath(args[index]):  # as in a square: both may leave zero
                    level = Level.LIMITED
                yield self.gate(ops.COMPARISONS["=="](each, sympy.S.Zero), False, self.mark(level, node))
        elif name == "Where" or name in _STEPS or name in ops.SIGNS:
            yield None, True, self.mark(Level.LIMITED, node)

    def through(self, node: Node, expr: Any, gates: tuple[Gate, ...]) -> Iterator[Link]:
        if expr in self.operands:
            yield self.link(self.operands[expr], gates)
        elif _blank_tested(expr) is None or not leaf_name(self.operands.get(expr.args[0], node)):
            for index, each in enumerate(expr.args):
                if self.beneath(each):
                    yield from self.through(node, each, (*gates, *self.gates(node, expr, index)))

    def link(
        self,
        arg: Node,
        gates: tuple[Gate, ...] = (),
        whole: tuple[str, ...] = (),
        indices: dict[str, Node] | None = None,
        is_sum: bool = False,
    ) -> Link:
        kept = tuple((axis, self.flag(each)) for axis, each in (indices or {}).items())
        return arg.id, arg.axes, gates, whole, kept, is_sum

    def extreme(self, node: n.Reduce) -> Gate:
        """Only the least or the greatest counts."""
        graph, source = self.graph, node.source
        result: Node = node
        if node.by:
            axes = graph.ordered(set(node.axes) - set(node.by), *(each.axes for each in node.labels))
            result = graph.add(n.Take(node, node.by, node.labels), axes)
        is_chosen = graph.compare("==", graph.term(source), graph.term(result))
        return self.flag(graph.node(is_chosen)), True, self.mark(Level.LIMITED, node)

    def links(self, node: Node) -> Iterator[Link]:
        picks: tuple[Gate, ...] = ((None, True, self.mark(Level.LIMITED, node)),)
        rest = [each for each in node.args if self.sources[each] or isinstance(each, n.Size)]
        if isinstance(node, n.Map):
            self.enter(node)
            yield from self.through(node, node.expr, ())
            return
        if isinstance(node, n.Take | n.Reduce) and node.source in rest:
            rest.remove(node.source)
            if isinstance(node, n.Take):
                yield self.link(node.source, indices=node.by_axis)
            else:
                gates = (self.extreme(node),) if node.how in ("min", "max") else ()
                yield self.link(node.source, gates, (), dict(zip(node.by, node.labels, strict=True)), True)
        for arg in rest:
            whole = tuple(axis for axis in arg.axes if arg in n.read_whole(node, axis))
            is_amount = arg.dtype == node.dtype == "float" or isinstance(node, n.Expand)
            yield self.link(arg, () if is_amount and not isinstance(arg, n.Size) else picks, whole)

    def wiring(self) -> Wiring:
        nodes = [
            (node.id, node.axes, links)
            for node in reversed(self.nodes)
            if (self.sources[node] or isinstance(node, n.Size | n.Position)) and not leaf_name(node)
            if (links := tuple(dict.fromkeys(self.links(node))))
        ]
        leaves = {name: (node.id, node.axes) for name, node in self.leaves.items()}
        return Wiring(tuple(self.targets), nodes, leaves, list(self.reasons))
