"""A plan with the derivatives that were asked for. Its outputs have these keys:

| Key | Value |
|---|---|
| `("slope", name)` | The target's derivative in each element of a given value, column or parameter |
| `("value", name)` | That value itself |
| `("held", name, rule)` | The same, if it also reaches the target through the procedure in that rule |
| `("kink", rule, names)` | Whether the case sits on a kink of that rule, which those names lie below |
| `("part", rule, part)` | The rule's derivative in its part, with its other parts held |

A cell of a matrix of rules is named `matrix[row, column]`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import reduce

from solvspec.compiler.adjoint import Reverse
from solvspec.compiler.building import Builder
from solvspec.compiler.program import Derivatives, Outputs
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.graph import Node, Plan, Term, constant, needed
from solvspec.interpreter.model import CASE_YEAR, FLAG
from solvspec.interpreter.plan import Slot


def _leaf_name(node: Node) -> str:
    if (
        node.dtype != "float"
        or node.op not in ("given", "column", "parameter")
        or node.detail[0] == CASE_YEAR
    ):
        return ""
    name, rest = node.detail
    if node.op == "column":
        return f"{name}.{rest}"
    return f"{name}[{', '.join(rest)}]" if node.op == "parameter" and rest else str(name)


def _leaves(plan: Plan, names: Iterable[str] | None) -> dict[Node, str]:
    """A parameter that the case overrides in part is a given value, and `parameter` for the other cells."""
    found = {node: name for node in plan.nodes if (name := _leaf_name(node))}
    given = {name for node, name in found.items() if node.op == "given"}
    wanted = set(found.values() if names is None else names)
    return {
        node: name
        for node, name in found.items()
        if name in wanted and (node.op == "given" or name not in given)
    }


def _kinks(graph: Builder, reverse: Reverse, leaves: dict[Node, str]) -> dict[Hashable, Term]:
    flags: dict[Hashable, list[Term]] = defaultdict(list)
    below: dict[Node, frozenset[str]] = {}
    for node in sorted(reverse.active, key=lambda each: each.id):
        own = frozenset([leaves[node]] if node in leaves else ())
        below[node] = own.union(*(below[each] for each in node.args if each in below))
    for node, flag, args in reverse.kinks:
        if flag.axes:
            flag = graph.made("reduce", [graph.node(flag)], (), FLAG, ("any", flag.axes, ()))
        names = frozenset().union(*(below[each] for each in args if each in below))
        flags["kink", node.owner, names].append(flag)
    return {key: reduce(graph.either, each) for key, each in flags.items()}


@deep_recursion
def with_derivatives(plan: Plan, wanted: Derivatives) -> tuple[Plan, Outputs]:
    graph, leaves = Builder(plan), _leaves(plan, wanted.names)

    def named(key: str) -> Node:
        return plan.slots[plan.manifest.step(key).slot.id]

    reverse = Reverse(graph, named(wanted.target), leaves)
    terms = _kinks(graph, reverse, leaves) if wanted.kinks else {}
    for node in needed([named(wanted.target)]):
        if node in leaves:
            terms["slope", leaves[node]] = reverse.adjoints.get(node, constant(0))
            terms["value", leaves[node]] = graph.term(node)
    for call in reverse.held:
        terms |= {
            ("held", leaves[each], call.owner): graph.term(each) for each in needed([call]) if each in leaves
        }
    for rule, parts in wanted.tree:
        nodes = [named(part) for part in parts]
        adjoints = Reverse(graph, named(rule), nodes).adjoints
        for part, node in zip(parts, nodes, strict=True):
            # Two parts that are one and the same value share its derivative.
            slope = adjoints.get(node, constant(0))
            terms["part", rule, part] = graph.arithmetic("/", slope, constant(nodes.count(node)))
    slots = dict(plan.slots)
    outputs: dict[Hashable, Slot] = {key: graph.slot(term, slots) for key, term in terms.items()}
    return replace(plan, nodes=needed([*plan.nodes, *slots.values()]), slots=slots), outputs
