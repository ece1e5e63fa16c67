"""A plan with the derivatives that were asked for. Its outputs have these keys:

| Key | Value |
|---|---|
| `("slope", name)` | The target's derivative in each element of a given value, column or parameter |
| `("value", name)` | That value itself |
| `("slope of", target, name)`, `("value of", target, name)` | The same two, for each further target |
| `("held", name, rule)` | The same, if it also reaches the target through the procedure in that rule |
| `("root", names)` | Whether a square root that counts, and that those names lie below, is zero |
| `("part", rule, part)` | The rule's derivative in its part, with its other parts held |

A cell of a matrix of rules is named `matrix[row, column]`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator
from dataclasses import replace
from functools import reduce

from solvspec.compiler.building import Builder
from solvspec.compiler.gradients.adjoint import Reverse
from solvspec.compiler.gradients.sensitivities import is_amount
from solvspec.compiler.gradients.wanted import OTHER_SIDE, Derivatives, Outputs
from solvspec.interpreter.days import DATE
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.model import CASE_TIME, FLAG, NUMBER
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan, Term, constant
from solvspec.interpreter.plans.nodes import Node, needed
from solvspec.interpreter.plans.plan import Extent, Slot


def _leaf_name(node: Node) -> str:
    match node:
        case n.Column(dtype="float"):
            return f"{node.table}.{node.column}"
        case n.Parameter(dtype="float"):
            return f"{node.name}[{', '.join(node.cell)}]" if node.cell else node.name
        case n.Given(dtype="float") if node.name not in CASE_TIME:
            return node.name
    return ""


def _leaves(plan: Plan, names: Collection[str] | None) -> dict[Node, str]:
    dates = {name for name, each in plan.model.quantities.items() if each.unit == DATE}
    found = {node: name for node in plan.nodes if (name := _leaf_name(node)) and name not in dates}
    for step in plan.manifest.steps.values():
        # The case may override only some cells, so the leaf is what results.
        if step.status == "overridden" and step.slot.type == NUMBER and not step.contexts:
            found = {node: name for node, name in found.items() if name != step.name}
            found[plan.slots[step.slot.id]] = step.name
    return {node: name for node, name in found.items() if names is None or name in names}


def _tree(plan: Plan, rule: str, above: tuple[str, ...] = ()) -> Iterator[tuple[str, list[str]]]:
    """Each computed rule from this one down, with those of its parts that are single amounts in this run."""
    quantities, manifest = plan.model.quantities, plan.manifest
    if rule not in quantities or manifest.step(rule).status != "computed":
        return
    parts = [
        part
        for part in quantities[rule].parts
        if part in manifest.keys and part not in (*above, rule)
        if not manifest.step(part).axes and quantities[part].unit == quantities[rule].unit
    ]
    yield rule, parts
    for part in parts:
        yield from _tree(plan, part, (*above, rule))


def _roots(graph: Builder, reverse: Reverse, leaves: dict[Node, str]) -> dict[Hashable, Term]:
    flags: dict[Hashable, list[Term]] = defaultdict(list)
    below: dict[Node, frozenset[str]] = {}
    for node in sorted(reverse.active, key=lambda each: each.id):
        own = frozenset([leaves[node]] if node in leaves else ())
        below[node] = own.union(*(below[each] for each in node.args if each in below))
    for flag, args in reverse.roots:
        if flag.axes:
            flag = graph.made(n.Reduce("any", graph.node(flag), flag.axes), (), FLAG)
        names = frozenset().union(*(below[each] for each in args if each in below))
        flags["root", names].append(flag)
    return {key: reduce(graph.either, each) for key, each in flags.items()}


@deep_recursion
def with_derivatives(plan: Plan, wanted: Derivatives) -> tuple[Plan, Outputs]:
    graph, leaves = Builder(plan), _leaves(plan, wanted.names)
    if wanted.amounts:
        leaves = {node: name for node, name in leaves.items() if is_amount(plan.model, name)}

    def named(key: str) -> Node:
        return plan.slots[plan.manifest.step(key).slot.id]

    other_side = graph.made(n.Given(OTHER_SIDE), (), FLAG) if wanted.kinks else None
    reverse = Reverse(graph, {named(wanted.target): constant(1)}, leaves, other_side)
    terms = _roots(graph, reverse, leaves)
    for node in needed([named(wanted.target)]):
        if node in leaves:
            terms["slope", leaves[node]] = reverse.adjoints.get(node, constant(0))
            terms["value", leaves[node]] = graph.term(node)
    for target in wanted.further:
        for node, slope in Reverse(graph, {named(target): constant(1)}, leaves).adjoints.items():
            if node in leaves:
                terms["slope of", target, leaves[node]] = slope
                terms["value of", target, leaves[node]] = graph.term(node)
    for call in reverse.held:
        terms |= {
            ("held", leaves[each], call.owner): graph.term(each) for each in needed([call]) if each in leaves
        }
    for rule, parts in _tree(plan, wanted.target) if wanted.tree else ():
        nodes = [named(part) for part in parts]
        adjoints = Reverse(graph, {named(rule): constant(1)}, nodes).adjoints
        for part, node in zip(parts, nodes, strict=True):
            # Two parts that are one and the same value share its derivative.
            slope = adjoints.get(node, constant(0))
            terms["part", rule, part] = graph.arithmetic("/", slope, constant(nodes.count(node)))
    if wanted.amounts:
        plan = _emptied(plan)
    slots = dict(plan.slots)
    outputs: dict[Hashable, Slot] = {key: graph.slot(term, slots) for key, term in terms.items()}
    return replace(plan, nodes=needed([*plan.nodes, *slots.values()]), slots=slots), outputs


def _emptied(plan: Plan) -> Plan:
    """With only the lengths of its axes."""
    extents = {axis: Extent(each.size) for axis, each in plan.manifest.extents.items()}
    slots = {each.size.id: plan.slots[each.size.id] for each in extents.values()}
    manifest = replace(plan.manifest, targets=(), keys={}, steps={}, extents=extents)
    return replace(plan, nodes=[], slots=slots, manifest=manifest)
