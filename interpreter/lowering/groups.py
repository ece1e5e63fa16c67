"""Axes made by grouping rows.

A context or a scenario may group the rows in another way. The axis then has a label for every group that
occurs anywhere in the run, and a group with no rows at the place in hand counts in no sum and no check.
"""

from __future__ import annotations

from collections.abc import Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.lowering import axes
from solvspec.interpreter.lowering.choice import announce
from solvspec.interpreter.lowering.state import Grouping, Membership, Record, Site
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.sentences import say

_ALWAYS = constant(True, m.FLAG)
Keys = tuple[Term, ...]


def membership(site: Site, axis: str) -> Membership:
    """Of the rows in the groups, in the site's scope. The first call lays the axis out."""
    planner, spec = site.planner, site.model.axes[axis]
    if axis not in planner.extents:
        with planner.for_all_scopes():
            _lay_out(planner.site(Record(axis, planner.root)), spec)
    scope = planner.root if planner.missing or axes.is_empty(site, axis) else site.scope
    if (axis, scope) not in planner.memberships:
        here = planner.site(Record(axis, scope))
        planner.memberships[axis, scope] = _membership(here, spec, _grouping(here, spec))
    planner.asked |= (found := planner.memberships[axis, scope]).asked
    return found


def _rows(site: Site, spec: m.Axis) -> str:
    return next(axis for key in spec.formulas for axis in site.planner.kinds.of(key.tree).axes)


def _grouping(site: Site, spec: m.Axis) -> Grouping:
    planner, settled = site.planner, site.graph.settled
    with planner.for_all_scopes():  # the membership passes on what this asks about
        planner.asked = 0
        counts = settled(site.lower(spec.where.tree)) if spec.where else _ALWAYS
        keys = tuple(settled(site.under(counts).lower(key.tree)) for key in spec.formulas)
        found = Grouping(spec.name, counts, keys, planner.asked)
    axes.refuse_varying(spec.name, keys, [_rows(site, spec)])
    planner.groupings[found] = None
    return found


def _membership(site: Site, spec: m.Axis, grouping: Grouping) -> Membership:
    planner, graph, rows = site.planner, site.graph, _rows(site, spec)
    labels = planner.group_labels[spec.name]
    # A grouping that this plan did not foresee makes the planner start again, so any label will do.
    label = labels.get(grouping.keys) or next(iter(labels.values()))
    if len({grouping, *planner.foreseen.get(spec.name, ())}) == 1 and set(grouping.counts.axes) <= {rows}:
        counts = graph.compare(">=", label, 0) if spec.where else _ALWAYS
        return Membership(label, counts, _ALWAYS, grouping.asked)
    present = axes.reduced(site, "any", grouping.counts, [rows], [label])
    return Membership(label, grouping.counts, present, grouping.asked)


def _lay_out(site: Site, spec: m.Axis) -> None:
    planner, graph, axis = site.planner, site.graph, spec.name
    if axes.is_empty(site, axis):
        planner.extents[axis] = (constant(0, axes.SIZE), [])
        planner.memberships[axis, planner.root] = Membership(constant(0, axis), _ALWAYS, _ALWAYS)
        return
    rows, own = _rows(site, spec), _grouping(site, spec)
    ever: dict[Keys, Term] = {}
    for each in dict.fromkeys((own, *planner.foreseen.get(axis, ()))):
        if [key.type for key in each.keys] != [key.type for key in own.keys]:
            raise SpecError(f"{spec.place}: a context gives {axis} text from another column. Use labels.")
        further = [other for other in each.counts.axes if other != rows]
        counts = axes.reduced(site, "any", each.counts, further) if further else each.counts
        ever[each.keys] = graph.settled(graph.either(ever.get(each.keys, constant(False, m.FLAG)), counts))
    labels, length = _labels(site, axis, rows, ever)
    names: list[Term] = []
    planner.group_labels[axis], planner.extents[axis] = labels, (length, names)
    planner.memberships[axis, planner.root] = _membership(site, spec, own)
    for keys, counts in reversed(ever.items()):
        row = graph.choose(counts, graph.number(axes.positions(site, rows)), constant(-1))
        last = axes.reduced(site, "max", row, [rows], [labels[keys]])
        named = [axes.take(site, key, {rows: graph.position(last, rows)}) for key in keys]
        if names:
            named = [
                graph.choose(graph.compare(">=", last, 0), *pair) for pair in zip(named, names, strict=True)
            ]
        names[:] = named
    announce(site, spec, after=None)


def _labels(site: Site, axis: str, rows: str, ever: dict[Keys, Term]) -> tuple[dict[Keys, Term], Term]:
    """Each row's group under each set of keys, and how many groups there are."""
    graph = site.graph
    if len(ever) == 1:
        ((keys, counts),) = ever.items()
        group = axes.grouped(site, axis, rows, counts, keys)
        return {keys: group}, axes.number_of_groups(site, group)

    def first_row(among: Term, its: Keys, sought: Sequence[Term]) -> Term:
        wanted = [axes.expanded(site, each, [rows]) for each in (constant(1), *sought)]
        return axes.match(site, rows, [graph.choose(among, constant(1), constant(0)), *its], wanted)

    numbers: dict[Keys, Term] = {}
    so_far = constant(0)
    for keys, counts in ever.items():
        number = constant(-1)
        for earlier, theirs in numbers.items():
            row = first_row(ever[earlier], earlier, keys)
            number = graph.choose(graph.blank(row), number, axes.take(site, theirs, {rows: row}))
        is_new = graph.settled(graph.both(counts, graph.compare("<", number, 0)))
        row = first_row(is_new, keys, keys)
        opens = graph.choose(graph.compare("==", row, axes.positions(site, rows)), constant(1), constant(0))
        fresh = graph.arithmetic(
            "+", so_far, axes.take(site, axes.running(site, "sum", opens, rows), {rows: row})
        )
        number = graph.choose(is_new, graph.arithmetic("-", fresh, constant(1)), number)
        numbers[keys] = graph.settled(graph.choose(counts, number, constant(-1)))
        so_far = graph.arithmetic("+", so_far, axes.reduced(site, "sum", opens, [rows]))
    labels = {keys: graph.settled(graph.position(number, axis)) for keys, number in numbers.items()}
    return labels, axes.range_size(site, axis, constant(1), so_far)


def refuse_lost_groups(outer: Site, inner: Site, term: Term) -> None:
    """A sum outside a context would miss a group that exists only within it."""
    for axis in term.axes:
        lost = outer.graph.both(inner.present([axis]), outer.graph.negated(outer.present([axis])))
        problem = say("fault.new_groups", context=inner.scope.path[-1], axis=axis)
        outer.refuse(
            lost if lost.is_constant else axes.reduced(outer, "any", lost, [axis]), "lookup", problem
        )


def present(site: Site, axis: str) -> Term:
    base = axis.removesuffix(m.TWIN)
    if getattr(site.model.axes.get(base), "kind", "") != "group":
        return _ALWAYS
    found = membership(site, base).present
    return (
        found
        if axis == base or found.is_constant
        else axes.take(site, found, {base: axes.positions(site, axis)})
    )
