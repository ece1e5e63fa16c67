"""The length and positions of each axis, and the operations that every other one builds on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce
from typing import Literal

from solvspec.interpreter import model as m
from solvspec.interpreter.errors import SpecError, VariesTooMuch
from solvspec.interpreter.lowering.choice import announce, chosen_method
from solvspec.interpreter.lowering.state import Record, Site, TableView
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.sentences import say

SIZE = "#size"
IDENTITIES = {"sum": 0, "product": 1, "any": False, "all": True}


def _at_root(site: Site, name: str) -> Site:
    return site.planner.site(Record(name, site.planner.root))


def table(site: Site, name: str) -> TableView:
    planner = site.planner
    site.record.has_data |= name in planner.given_tables
    if name in planner.tables:
        return planner.tables[name]
    with planner.for_all_scopes():
        return _lay_out_table(_at_root(site, name), name)


def _lay_out_table(root: Site, name: str) -> TableView:
    planner, graph, spec = root.planner, root.graph, root.model.tables[name]
    if name in planner.given_tables:
        planner.used[name] = None
        empty, columns = planner.given_tables[name]
        view = TableView(graph.made(n.Size(name, "table"), (), SIZE), empty, columns)
    elif (method := chosen_method(root, spec)) and method.rows:
        sizes = sizes_of(root, method.rows)
        empty = any(is_empty(root, axis) for axis in method.rows)
        view = TableView(graph.made(n.Size(name, "product", sizes), (), SIZE), empty, method=method)
        if method.repeat and not empty:
            view = _repeated(root, name, method, root.lower(method.repeat.tree))
    elif spec.optional:
        planner.defaults[name] = say("default.no_rows")
        view = TableView(constant(0, SIZE), empty=True)
    else:
        view = TableView(planner.lacks(name, SIZE), missing=True)
    if view.empty:
        view.size = constant(0, SIZE)
    planner.tables[name] = view
    planner.extents[name] = (view.size, names := [])
    if view.method and not view.empty:
        names += [laid_out(root, name, axis, value(root, axis)) for axis in view.method.rows]
        names += filter(None, [view.ordinal])
    if not view.missing and (not view.empty or name in planner.given_tables):
        for entry in filter(None, (spec, view.method)):
            announce(root, entry, after=None)
    return view


def _repeated(site: Site, name: str, method: m.Method, times: Term) -> TableView:
    """A table in which each position of an axis has its own number of rows, so that none is padding."""
    graph, axis = site.graph, method.rows[0]
    if len(method.rows) > 1:
        raise SpecError(f"{method.place}: in {name}: 'repeat' goes with one axis in 'rows'.")
    refuse_varying(name, [times := graph.settled(times)], [axis])
    if times.equals(0):
        return TableView(constant(0, SIZE), empty=True, method=method)
    length = range_size(site, name, constant(1), reduced(site, "sum", times, [axis]))
    # A position with no rows gets a key that is never sought.
    unused = graph.arithmetic("-", constant(-1), graph.number(positions(site, axis)))
    ends = running(site, "sum", times, axis)
    row = graph.number(graph.made(n.Position(name, graph.node(length)), [name], name))
    row = graph.arithmetic("+", row, constant(1))
    repeats = match(site, axis, [graph.choose(graph.compare(">", times, 0), ends, unused)], [row], "above")
    before = take(site, graph.settled(graph.arithmetic("-", ends, times)), {axis: repeats})
    ordinal = graph.settled(graph.arithmetic("-", row, before))
    return TableView(length, method=method, repeats=repeats, ordinal=ordinal)


def laid_out(site: Site, name: str, only: str | None, term: Term) -> Term:
    """A value over the axes of a computed table, as a value over its rows."""
    method, graph = table(site, name).method, site.graph
    assert method is not None
    if repeats := table(site, name).repeats:
        return take(site, term, {method.rows[0]: repeats})
    row, indices = graph.number(positions(site, name)), {}
    for axis in reversed(method.rows[1:]):
        length = graph.number(size(site, axis))
        above = graph.settled(graph.number(graph.position(graph.arithmetic("/", row, length), axis)))
        indices[axis] = graph.position(graph.arithmetic("-", row, graph.arithmetic("*", above, length)), axis)
        row = above
    indices[method.rows[0]] = graph.position(row, method.rows[0])
    return take(site, term, indices if only is None else {only: indices[only]})


def is_empty(site: Site, axis: str) -> bool:
    """Whether the case's shape alone says that the axis has no positions."""
    axis = axis.removesuffix(m.TWIN)
    if axis in site.model.tables:
        return table(site, axis).empty
    spec = site.model.axes.get(axis)
    if spec is None or spec.kind != "group":
        return False
    return any(is_empty(site, each) for key in spec.formulas for each in site.planner.kinds.of(key.tree).axes)


def size(site: Site, axis: str) -> Term:
    planner, axis = site.planner, axis.removesuffix(m.TWIN)
    if axis == m.SCENARIO:
        return site.graph.made(n.Size(axis, "scenarios"), (), SIZE)
    if axis in site.model.tables:
        return table(site, axis).size
    spec = site.model.axes[axis]
    if spec.labels:
        return constant(len(spec.labels), SIZE)
    if spec.kind == "group":
        if axis not in planner.extents:
            planner.present(_at_root(site, axis), axis)
        return planner.extents[axis][0]
    if axis not in planner.extents:
        with planner.for_all_scopes():
            _lay_out_range(_at_root(site, axis), spec)
    if not planner.missing:
        ends = _ends(_at_root(site, axis), spec)
        if site.scope.parent and _ends(planner.site(Record(axis, site.scope)), spec) != ends:
            raise SpecError(
                f"{spec.place}: the context {site.scope.path[-1]} changes what defines the axis {axis}. "
                "A range must be the same in every context: define it from values that stay."
            )
    return planner.extents[axis][0]


def sizes_of(site: Site, axes: Sequence[str]) -> tuple[n.Node, ...]:
    return site.graph.nodes_of(size(site, axis) for axis in axes)


def _ends(site: Site, spec: m.Axis) -> list[Term]:
    return [site.graph.settled(site.lower(end.tree)) for end in spec.formulas]


def refuse_varying(axis: str, terms: Sequence[Term], allowed: Sequence[str]) -> None:
    for extra in {each for term in terms for each in term.axes} - set(allowed):
        along = "by scenario" if extra == m.SCENARIO else f"along {extra}"
        raise VariesTooMuch(
            f"what defines or keys {axis} cannot vary {along}. Make a separate run for each value."
        )


def _lay_out_range(site: Site, spec: m.Axis) -> None:
    refuse_varying(spec.name, ends := _ends(site, spec), ())
    site.planner.extents[spec.name] = (range_size(site, spec.name, *ends), names := [])
    names.append(value(site, spec.name))
    announce(site, spec, after=None)


def range_size(site: Site, axis: str, *ends: Term) -> Term:
    return site.graph.made(n.Size(axis, "range", site.graph.nodes_of(ends)), (), SIZE)


def grouped(site: Site, axis: str, rows: str, counts: Term, keys: Sequence[Term]) -> Term:
    nodes = site.graph.nodes_of(expanded(site, part, [rows]) for part in (counts, *keys))
    return site.graph.made(n.Group(axis, nodes[0], nodes[1:]), [rows], axis)


def number_of_groups(site: Site, group: Term) -> Term:
    return site.graph.made(n.Size(group.type, "groups", (site.graph.node(group),)), (), SIZE)


def match(
    site: Site,
    axis: str,
    keys: Sequence[Term],
    sought: Sequence[Term],
    how: Literal["exact", "below", "above"] = "exact",
) -> Term:
    graph = site.graph
    if is_empty(site, axis):
        return constant(None, axis)
    refuse_varying(axis, keys, [axis])
    node = n.Match(graph.nodes_of(expanded(site, key, [axis]) for key in keys), graph.nodes_of(sought), how)
    return graph.made(node, graph.ordered(*(each.axes for each in sought)), axis)


def running(site: Site, how: str, term: Term, axis: str, reverse: bool = False) -> Term:
    term = expanded(site, term, [axis])
    return site.graph.made(n.Running(how, site.graph.node(term), axis, reverse), term.axes)


def positions(site: Site, axis: str) -> Term:
    return site.graph.made(
        n.Position(axis, site.graph.node(size(site, axis))), [axis], axis.removesuffix(m.TWIN)
    )


def range_start(site: Site, spec: m.Axis) -> Term:
    return site.graph.settled(_at_root(site, spec.name).lower(spec.formulas[0].tree))


def value(site: Site, axis: str) -> Term:
    """An axis as a formula reads it: a range's numbers, or else the labels themselves."""
    spec, graph = site.model.axes.get(axis.removesuffix(m.TWIN)), site.graph
    if spec is None or spec.kind != "range":
        return positions(site, axis)
    return graph.settled(graph.arithmetic("+", graph.number(positions(site, axis)), range_start(site, spec)))


def expanded(site: Site, term: Term, axes: Sequence[str]) -> Term:
    graph = site.graph
    if set(axes) <= set(term.axes):
        return term
    every = graph.ordered(term.axes, axes)
    return graph.made(n.Expand(graph.node(term), sizes_of(site, every)), every, term.type)


def take(site: Site, term: Term, indices: Mapping[str, Term]) -> Term:
    graph = site.graph
    nodes = {axis: graph.node(indices[axis]) for axis in term.axes if axis in indices}
    nodes = {
        axis: node for axis, node in nodes.items() if not (isinstance(node, n.Position) and node.axis == axis)
    }
    if not nodes:
        return term
    source = graph.node(term)
    if isinstance(source, n.Listed) and isinstance(index := next(iter(nodes.values())), n.Constant):
        return constant(source.values[index.value], term.type)
    axes = graph.ordered(set(term.axes) - set(nodes), *(node.axes for node in nodes.values()))
    return graph.made(n.Take(source, tuple(nodes), tuple(nodes.values())), axes, term.type)


def reduced(site: Site, how: str, term: Term, over: Sequence[str], by: Sequence[Term] = ()) -> Term:
    """Rows whose label in `by` is blank must hold a value that changes nothing."""
    graph = site.graph
    if how in IDENTITIES and term.equals(IDENTITIES[how]):
        return term
    term = expanded(site, term, [*over, *(axis for label in by for axis in label.axes)])
    targets = tuple(label.type for label in by)
    node = n.Reduce(
        how, graph.node(term), graph.ordered(over), targets, graph.nodes_of(by), sizes_of(site, targets)
    )
    return graph.made(node, graph.ordered(set(term.axes) - set(over), targets), term.type)


def inside(site: Site, over: Sequence[str]) -> Site:
    """The site within an operation that reads the whole of these axes, whichever position asked for it."""
    site.planner.ask(*over)
    for scope in site.scope.chain():
        assert scope.context is not None
        for axis in set(over) & set(site.planner.kinds.context_axes(scope.context)):
            raise SpecError(
                f"{scope.context.place}: the context {scope.context.name} runs over {axis}, and so "
                f"does a sum in {site.record.name} within it. Put the context's changes on other({axis})."
            )
    touched = [mask for mask in site.masks if set(mask.axes) & set(over)]
    if not touched:
        return site
    joint = reduce(site.graph.both, touched)
    anywhere = reduced(site, "any", joint, [axis for axis in over if axis in joint.axes])
    return replace(site, masks=(*(mask for mask in site.masks if mask not in touched), anywhere))
