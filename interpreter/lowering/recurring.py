"""Lays out rules that read each other at earlier or later positions.

Their formulas are laid out twice. First they read stand-ins, which gives the body of a loop. Then they read
that loop's results, which gives ordinary nodes, with each fault and each part that `explain` shows.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.cycles import cycle_message
from solvspec.interpreter.entries import recurrences
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.lowering import axes
from solvspec.interpreter.lowering.choice import chosen_method
from solvspec.interpreter.lowering.state import Record, Site, Solving
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Term, dtype_of

Define = Callable[[Site, str], Record]


def refuse_outsider(site: Site, rule: m.Quantity) -> None:
    """Only a context, an axis or a computed table can lead back into a recurrence from outside its rules."""
    solving = site.planner.solving.get((rule.recurs_with, site.scope))
    if solving and solving.is_tentative and rule.name not in solving.known and not site.is_tentative:
        raise SpecError(cycle_message(site.model, rule.place, [rule.name, site.record.key, rule.name]))


def solved(outer: Site, rule: m.Quantity, define: Define) -> Record:
    planner, graph, scope, members = outer.planner, outer.graph, outer.scope, rule.recurs_with
    site, key = planner.site(Record(rule.name, scope)), (members, scope)
    solving = planner.solving[key] = Solving({name for name in members if (name, scope) in planner.records})
    try:
        terms = _tried(site, solving, define)
        if terms:
            solving.results = _looped(site, solving, terms)
        solving.is_tentative = False
        found = define(site, rule.name)
        for name, result in solving.results.items():
            made = define(site, name)
            made.term = graph.settled(axes.expanded(site, made.term, result.axes))
            planner.definitions[result] = graph.node(made.term)
        for reader, name in solving.readers:
            reader.uses[planner.records[name, scope]] = None
        return found
    finally:
        del planner.solving[key]


def _tried(site: Site, solving: Solving, define: Define) -> dict[str, Term]:
    """Each formula on stand-ins, again until those have every axis that contexts and scenarios add."""
    members = site.model.quantities[site.record.name].recurs_with
    while True:
        terms: dict[str, Term] = {}
        try:
            define(site, site.record.name)
            while pending := [name for name in solving.states if name not in terms]:
                terms |= {name: define(site, name).term for name in pending}
        finally:
            for name in set(members) - solving.known:
                site.planner.records.pop((name, site.scope), None)
        shared = {m.SCENARIO} & {axis for term in terms.values() for axis in term.axes}
        wider = {name: site.graph.ordered(solving.states[name], terms[name].axes, shared) for name in terms}
        if wider == solving.states:
            return terms
        solving.states = wider


def _state(site: Site, solving: Solving, name: str) -> n.State:
    type_ = site.planner.kinds.quantity(site.model.quantities[name]).type
    return site.graph.add(n.State(name), solving.states[name], dtype_of(type_))


def _looped(site: Site, solving: Solving, terms: dict[str, Term]) -> dict[str, n.Node]:
    assert solving.way is not None
    graph, (axis, reverse) = site.graph, solving.way
    results = {
        _state(site, solving, name): graph.node(axes.expanded(site, term, solving.states[name]))
        for name, term in sorted(terms.items())
    }
    body = n.Body.of(results)
    for node in body.nodes:
        whole = () if isinstance(node, n.Shift) else n.read_whole(node, axis)
        if isinstance(node, n.Call) or not set(whole).isdisjoint(body.nodes):
            rule = (
                site.model.quantities.get(node.owner.partition("@")[0]) or site.model.quantities[min(terms)]
            )
            what = (
                f"the procedure {node.procedure} cannot run within the recurrence of {', '.join(terms)}"
                if isinstance(node, n.Call)
                else f"a cycle: it reads along {axis} what {', '.join(terms)} has yet to give"
            )
            raise SpecError(
                f"{rule.place}: in {rule.name}: {what}. Read only single steps away, and keep any running "
                "total in a rule of its own."
            )
    looped = graph.looped(axis, reverse, body, partial(axes.sizes_of, site))
    return {state.name: node for state, node in zip(results, looped, strict=True)}


def shifted(site: Site, expr: s.Index) -> tuple[recurrences.Way, Term] | None:
    """If the look-up is a step of a recurrence: its way, and the rule moved along that axis."""
    planner, model, name = site.planner, site.model, expr.name
    rule = model.quantities[name]
    solving = planner.solving.get((rule.recurs_with, site.scope))
    if solving is None or site.record.name not in rule.recurs_with or name in solving.known:
        return None
    offsets = recurrences.offsets(model, expr)
    is_supplied = name in planner.given and not planner.given[name][1]
    if not offsets or is_supplied or any(name in scope.changes for scope in site.scope.chain()):
        return None
    if not getattr(chosen_method(site, rule), "formula", None):
        return None
    way = recurrences.way_of(model, expr, rule.recurs_with)
    if solving.way not in (None, way):
        assert solving.way is not None
        raise SpecError(recurrences.two_ways(rule.place, rule.recurs_with, solving.way, way))
    solving.way = way
    if solving.is_tentative:
        solving.states.setdefault(name, site.graph.ordered(rule.over))
    else:
        solving.readers.append((site.record, name))
    source = _state(site, solving, name) if solving.is_tentative else solving.results[name]
    type_ = planner.kinds.quantity(rule).type
    return way, site.graph.made(n.Shift(source, way.axis, offsets[way]), source.axes, type_)
