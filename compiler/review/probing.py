"""Builds a probe, from a model in which each open question is settled by an input."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from solvspec.compiler.program import Program, compiled, generate
from solvspec.compiler.review.probe import HANDED, SWITCH, Choice, Probe
from solvspec.compiler.review.wiring import Wirer, leaf_name
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.errors import Error, MissingInputs, first_few, message_of
from solvspec.interpreter.lowering import make_plan
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.plan import Request, Slot
from solvspec.interpreter.sentences import say

_LARGE = 1000  # elements


def _tree(rule: m.Quantity, method: str) -> s.Expr:
    formula = rule.methods[method].formula
    assert formula is not None
    return formula.tree


def _switchable(rule: m.Quantity, method: m.Method, others: Iterable[str]) -> m.Method:
    assert method.formula is not None
    tree = method.formula.tree
    for other in others:
        number = s.Number(Fraction(list(rule.methods).index(other) + 1))
        tree = s.Branch(s.Binary("==", s.Name(SWITCH + rule.name), number), _tree(rule, other), tree)
    return replace(method, formula=replace(method.formula, tree=tree))


def _plan(model: m.Model, request: Request, choices: Sequence[Choice]) -> Plan:
    rules, quantities = tuple(dict.fromkeys(name for name, _ in choices)), dict(model.quantities)
    for name in rules:
        rule, others = quantities[name], [method for each, method in choices if each == name]
        methods = {key: _switchable(rule, each, others) for key, each in rule.methods.items()}
        quantities[name] = replace(rule, methods=methods)
        quantities[SWITCH + name] = m.Quantity(
            name=SWITCH + name, title="", place=rule.place, kind="input", unit="count"
        )
    shape = replace(
        request.shape, values=(*request.shape.values, *((SWITCH + each, (), False) for each in rules))
    )
    return make_plan(replace(model, quantities=quantities), replace(request, shape=shape, probed=rules))


def _refusals(model: m.Model, request: Request, choices: Sequence[Choice]) -> dict[Choice, str]:
    """By halving, as most readings need nothing more."""
    try:
        _plan(model, request, choices)
    except Error as cause:
        if len(choices) > 1:
            half = len(choices) // 2
            return _refusals(model, request, choices[:half]) | _refusals(model, request, choices[half:])
        why = (
            say("reading.needs", names=first_few(cause.names, 4))
            if isinstance(cause, MissingInputs)
            else message_of(cause)
        )
        return dict.fromkeys(choices, why)
    return {}


def _program(plan: Plan, nodes: Sequence[n.Node], kept: Iterable[n.Node]) -> Program:
    """With no more steps than the targets, and no source, as these take longest to load."""
    manifest = plan.manifest
    keys = {key: manifest.keys[key] for key in manifest.targets}
    steps = {key: replace(manifest.steps[key], probes={}, uses=()) for key in keys.values()}
    short = replace(manifest, keys=keys, steps=steps, warnings=(), defaults={}, used=frozenset())
    program = generate(replace(plan, nodes=nodes, slots={node.id: node for node in kept}, manifest=short))
    program.source = ""
    return program


def _switched(plan: Plan, switches: Sequence[str], shown: list[n.Node]) -> tuple[Program, list[n.Node]]:
    """Computes only what rests on a switch. The rest is handed to it, and is returned too."""
    moving: set[n.Node] = set()
    for node in plan.nodes:
        if leaf_name(node) in switches or not moving.isdisjoint(node.args):
            moving.add(node)
    stops = [each for each in plan.nodes if isinstance(each, n.Require) and each.fault.kind != "warning"]
    nodes = [each for each in n.needed([*shown, *stops]) if each in moving]
    still = {each for node in nodes for each in node.args}.union(shown) - moving
    copies: dict[n.Node, n.Node] = {
        each: each
        if isinstance(each, n.Constant)
        else n.Column(HANDED, str(each.id), id=each.id, axes=each.axes, dtype=each.dtype)
        for each in still
    }
    for node in nodes:
        copies[node] = node.reading(copies.__getitem__)
    ordered = sorted(copies.values(), key=lambda each: each.id)
    handed = [each for each in plan.nodes if each in still and copies[each] is not each]
    return _program(plan, ordered, map(copies.__getitem__, shown)), handed


def _borrowed(program: Program, lender: Program) -> dict[int, int]:
    """Empties each large constant that the lender has too, and tells where that is."""
    found = {
        index: position
        for index, own in enumerate(program.constants)
        for position, theirs in enumerate(lender.constants if own.size >= _LARGE else ())
        if own.dtype == theirs.dtype and np.array_equal(own, theirs, equal_nan=True)
    }
    program.constants = tuple(
        np.empty(0) if index in found else each for index, each in enumerate(program.constants)
    )
    return found


@deep_recursion
def build_probe(model: m.Model, request: Request, choices: Sequence[Choice]) -> Probe:
    refused: dict[Choice, str] = {}
    try:
        plan = _plan(model, request, choices)
    except Error as cause:
        refused = _refusals(model, request, choices)
        if not refused:
            raise
        choices = [each for each in choices if each not in refused]
        try:
            plan = _plan(model, request, choices)
        except Error:  # they can be laid out apart, but not together
            refused, choices = dict.fromkeys(choices, message_of(cause)) | refused, []
            plan = _plan(model, request, choices)
    switches = tuple(dict.fromkeys(SWITCH + name for name, _ in choices))
    pairs: dict[Choice, list[tuple[Slot | None, Slot]]] = {
        (name, method): [
            (step.probes.get(_tree(model.quantities[name], method)), step.slot)
            for step in plan.manifest.steps.values()
            if step.name == name and step.method
        ]
        for name, method in choices
    }
    wirer = Wirer(plan, (*switches, *m.CASE_TIME))
    wiring = wirer.wiring()
    compared = [plan.slots[slot.id] for found in pairs.values() for pair in found for slot in pair if slot]
    extents = (slot for each in plan.manifest.extents.values() for slot in (each.size, *each.names))
    named = [plan.slots[slot.id] for slot in extents]
    shown = [*named, *(plan.slots[slot.id] for slot in wiring.targets)]
    switched, handed = _switched(plan, switches, shown) if choices else (None, [])
    kept = [*wirer.kept.values(), *compared, *named, *handed]
    gates = _program(plan, n.needed(kept), kept)
    return Probe(
        gates,
        wiring,
        switched,
        switches,
        tuple(each.id for each in handed),
        pairs,
        refused,
        _borrowed(gates, compiled(model, request)),
    )
