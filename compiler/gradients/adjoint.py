"""One reverse pass over a plan, laid out as further nodes, so that every back end can run it.

A node's adjoint is the derivative of the result in each of its elements. It may lack axes along which it is
constant. Scenarios are independent, so an adjoint is never summed over them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, assert_never

import sympy

from solvspec.compiler.building import Builder
from solvspec.compiler.gradients.slopes import Backward, weighted
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.plans.nodes import FIRST, SECOND, Node, needed

_ZERO, _ONE = sympy.S.Zero, sympy.S.One
_is = ops.COMPARISONS["=="]


class Reverse:
    def __init__(
        self,
        graph: Builder,
        seeds: Mapping[Node, Term],
        leaves: Iterable[Node],
        other_side: Term | None = None,
    ) -> None:
        """The leaves are held apart: nothing flows from one to another below it.

        Where the flag `other_side` holds, each tie is broken the other way, which shows what it decides.
        """
        self.graph, self.leaves, self.other_side = graph, set(leaves), other_side
        self.active = set(self.leaves)
        self.roots: list[tuple[Term, tuple[Node, ...]]] = []  # where one that counts is zero, and of what
        self.held: list[Node] = []  # the procedures that were met
        self.pending: dict[Node, list[Term]] = defaultdict(
            list, {node: [seed] for node, seed in seeds.items()}
        )
        self.adjoints: dict[Node, Term] = {}
        nodes = needed(seeds)
        for node in nodes:
            if node.dtype == "float" and not self.active.isdisjoint(node.args):
                self.active.add(node)
        for node in reversed(nodes):
            if node in self.pending and node in self.active:
                graph.owner = node.owner
                total = reduce(self.plus, self.pending.pop(node))
                self.adjoints[node] = adjoint = graph.settled(total)
                for each, share in () if node in self.leaves else self.shares(node, adjoint):
                    if each in self.active and not share.equals(0):
                        self.pending[each].append(share)

    def term(self, expr: Any, nodes: Iterable[Node], type_: str = NUMBER) -> Term:
        used = expr.free_symbols
        args = tuple(node for node in dict.fromkeys(nodes) if node.symbol in used)
        if not args:
            return constant(ops.exactly(expr, {}), type_)
        return Term(expr, type_, args, self.graph.ordered(*(node.axes for node in args)))

    def spread(self, term: Term, axes: Iterable[str]) -> Node:
        return self.graph.expanded(self.graph.node(term), axes)

    def summed(
        self, term: Term, axes: Sequence[str], keep: Iterable[str], by: Mapping[str, Node] = {}
    ) -> Term:
        """A term over `axes`, added up over all but those to keep, and by labels."""
        graph = self.graph
        over = graph.ordered(set(axes) - {*keep, SCENARIO})
        if not (over or by) or term.equals(0):
            return term
        source = self.spread(term, [*over, *(axis for label in by.values() for axis in label.axes)])
        node = n.Reduce("sum", source, over, tuple(by), tuple(by.values()), graph.sizes(by))
        return graph.made(node, {*source.axes} - {*over} | {*by})

    def taken(self, term: Term, indices: Mapping[str, Node]) -> Term:
        used = {axis: index for axis, index in indices.items() if axis in term.axes}
        if not used:
            return term
        axes = self.graph.ordered({*term.axes} - {*used}, *(index.axes for index in used.values()))
        return self.graph.made(n.Take(self.graph.node(term), tuple(used), tuple(used.values())), axes)

    def renamed(self, term: Term, old: str, new: str) -> Term:
        return self.taken(term, {old: self.graph.add(n.Position(new, self.graph.size(new)), [new], "int")})

    def plus(self, first: Term, second: Term) -> Term:
        return self.graph.arithmetic("+", first, second)

    def times(self, weight: Term, slope: Term) -> Term:
        return self.term(weighted(weight.expr, slope.expr), (*weight.args, *slope.args))

    def shares(self, node: Node, adjoint: Term) -> Iterator[tuple[Node, Term]]:
        match node:
            case n.Map():
                yield from self.through_map(node, adjoint)
            case n.Expand(source):
                yield source, self.summed(adjoint, node.axes, source.axes)
            case n.Take(source):
                yield source, self.summed(adjoint, node.axes, {*source.axes} - {*node.along}, node.by_axis)
            case n.Reduce():
                yield node.source, self.through_reduce(node, adjoint)
            case n.Running():
                yield node.source, self.through_running(node, adjoint)
            case n.Dot():
                yield from self.through_dot(node, adjoint)
            case n.Pairs():
                yield from self.through_pairs(node, adjoint)
            case n.Shift():
                yield node.source, self.moved_back(node, self.spread(adjoint, [node.axis]))
            case n.Recurred():
                yield (
                    node.loop,
                    constant(1),
                )  # only to reach the loop, which reads the adjoints of its results
            case n.Recurrence():
                yield from self.through_recurrence(node)
            case n.Call():
                self.held.append(node)
            case n.Constant() | n.Listed() | n.Parameter() | n.Given() | n.Column():
                pass  # nothing lies below them
            case n.Size() | n.Position() | n.Match() | n.Group() | n.Require() | n.Private():
                pass  # they are no numbers
            case _:
                assert_never(node)

    def through_map(self, node: n.Map, adjoint: Term) -> Iterator[tuple[Node, Term]]:
        side = self.other_side
        backward = Backward([each.symbol for each in node.args if each in self.active], side and side.expr)
        backward.walk(node.expr, adjoint.expr)
        known = (*node.args, *adjoint.args, *(side.args if side else ()))
        for weight, root in backward.roots if side else ():
            counts = self.term(ops.both(_is(root, _ZERO), ops.COMPARISONS["!="](weight, _ZERO)), known, FLAG)
            self.roots.append((counts, self.term(root, known).args))
        for each in node.args:
            yield each, self.summed(self.term(backward.total(each.symbol), known), node.axes, each.axes)

    def zeros(self, value: Term) -> tuple[Term, Term, Term]:
        """Where it is zero, as a flag and as a count; and the value with ones there."""
        graph = self.graph
        zero = graph.settled(graph.compare("==", value, 0))
        return zero, graph.choose(zero, constant(1), constant(0)), graph.choose(zero, constant(1), value)

    def through_reduce(self, node: n.Reduce, adjoint: Term) -> Term:
        graph, how = self.graph, node.how
        labels, value = dict(zip(node.by, node.labels, strict=True)), graph.term(node.source)

        def alongside(how: str, term: Term) -> Term:
            """For each element, that reduction of the elements that it is reduced with."""
            other = replace(node, how=how, source=self.spread(term, value.axes))
            return self.taken(graph.made(other, node.axes), labels)

        weight = self.taken(adjoint, labels)
        if how == "sum":
            return weight
        if how == "product":
            _, count, rest = self.zeros(value)
            others = graph.arithmetic("/", alongside("product", rest), rest)
            counts = graph.compare("==", alongside("sum", count), count)
            return self.times(weight, graph.choose(counts, others, constant(0)))
        # Equal extremes share alike, so that the order of rows does not matter.
        chosen = graph.settled(graph.compare("==", value, self.taken(graph.term(node), labels)))
        count = alongside("sum", graph.choose(chosen, constant(1), constant(0)))
        if self.other_side:
            count = graph.choose(self.other_side, constant(1), count)
        return graph.choose(chosen, graph.arithmetic("/", weight, count), constant(0))

    def through_running(self, node: n.Running, adjoint: Term) -> Term:
        graph, how, axis, reverse = self.graph, node.how, node.axis, node.reverse

        def running(how: str, term: Term, reverse: bool) -> Term:
            source = self.spread(term, [axis])
            return graph.made(n.Running(how, source, axis, reverse), source.axes)

        if how == "sum":
            return running("sum", adjoint, not reverse)
        zero, count, rest = self.zeros(graph.term(node.source))
        lone = graph.compare("==", running("sum", count, reverse), 1)
        without = graph.choose(lone, running("product", rest, reverse), constant(0))
        at_zero, elsewhere = (
            running("sum", self.times(adjoint, each), not reverse) for each in (without, graph.term(node))
        )
        return graph.choose(zero, at_zero, graph.arithmetic("/", elsewhere, rest))

    def through_dot(self, node: n.Dot, adjoint: Term) -> Iterator[tuple[Node, Term]]:
        graph, matrix, vector = self.graph, node.matrix, node.vector
        twin, axis = node.matrix_axis, node.vector_axis
        if matrix in self.active:
            outer = self.times(adjoint, self.renamed(graph.term(vector), axis, twin))
            yield matrix, self.summed(outer, [*node.axes, twin], matrix.axes)
        weight = self.spread(adjoint, [axis])
        back = graph.made(n.Dot(matrix, weight, axis, axis), {*matrix.axes, *weight.axes} - {axis})
        yield vector, self.summed(self.renamed(back, twin, axis), node.axes, vector.axes)

    def through_pairs(self, node: n.Pairs, adjoint: Term) -> Iterator[tuple[Node, Term]]:
        graph, axis, kernel, value, weight = self.graph, node.axis, node.kernel, node.value, node.weight
        backward = Backward([FIRST, SECOND, *node.symbols])
        backward.walk(kernel, _ONE)
        every = [*node.axes, axis]

        def on_both_sides(first: Any, second: Any) -> Term:
            with sympy.evaluate(False):
                swapped = second.xreplace({FIRST: SECOND, SECOND: FIRST})
            return graph.made(replace(node, kernel=ops.add(first, swapped)), every)

        yield weight, self.summed(self.times(adjoint, on_both_sides(kernel, kernel)), every, weight.axes)
        slope = on_both_sides(backward.total(FIRST), backward.total(SECOND))
        own = graph.arithmetic("*", adjoint, graph.term(weight))
        yield value, self.summed(self.times(own, slope), every, value.axes)
        for each in node.further:
            slope = graph.made(replace(node, kernel=backward.total(each.symbol)), node.axes)
            yield each, self.summed(self.times(adjoint, slope), node.axes, each.axes)

    def moved_back(self, shift: n.Shift, adjoint: Node) -> Term:
        return self.graph.made(n.Shift(adjoint, shift.axis, -shift.offset), adjoint.axes)

    def through_recurrence(self, loop: n.Recurrence) -> Iterator[tuple[Node, Term]]:
        """The adjoints of the shifted reads are a recurrence too, which runs the other way."""
        graph = self.graph
        rules = {
            result: rule
            for result, rule in graph.plan.definitions.items()
            if result.args == (loop,) and result.dtype == "float"
        }
        reads = [
            each for each in needed(rules.values()) if isinstance(each, n.Shift) and each.source in rules
        ]
        outside = {result: self.adjoints.get(result, constant(0)) for result in rules}
        shared = {SCENARIO} & {*loop.axes, *(axis for each in outside.values() for axis in each.axes)}

        def swept(adjoints: Sequence[Node], leaves: Iterable[Node]) -> Reverse:
            seeds: dict[Node, Term] = {}
            for result, rule in rules.items():
                later = (
                    self.moved_back(*pair)
                    for pair in zip(reads, adjoints, strict=True)
                    if pair[0].source is result
                )
                seeds[rule] = reduce(
                    self.plus, later, self.plus(seeds.get(rule, constant(0)), outside[result])
                )
            return Reverse(graph, seeds, [*reads, *leaves], self.other_side)

        states = [graph.add(n.State(f"adjoint {each.id}"), {*each.axes, *shared}) for each in reads]
        found = swept(states, ()).adjoints
        results = {
            state: self.spread(found.get(read, constant(0)), state.axes)
            for state, read in zip(states, reads, strict=True)
        }
        looped = graph.looped(loop.axis, not loop.reverse, n.Body.of(results), graph.sizes) if reads else []
        last = swept(looped, self.active.intersection(loop.inputs))
        self.roots += last.roots
        yield from ((each, last.adjoints[each]) for each in loop.inputs if each in last.adjoints)
