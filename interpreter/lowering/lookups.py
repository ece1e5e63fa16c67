"""Looking up by label, number, key, band or interpolation."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.kinds import QUOTED
from solvspec.interpreter.entries.recurrences import Way, no_start
from solvspec.interpreter.errors import InputError, SpecError, choices
from solvspec.interpreter.lowering import axes, names, recurring
from solvspec.interpreter.lowering.state import Record, Site
from solvspec.interpreter.numerals import exact
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.sentences import joined, say

EDGE_TOLERANCE = Fraction(1, 10**12)
_FEW_LABELS = 4  # up to here, comparing with each is quicker than a look-up


def quoted(site: Site, label: str, axis: str) -> Term:
    if axis not in site.model.axes:
        return Term(ops.code(0), QUOTED, value=label)
    labels = site.model.axes[axis].labels
    if label not in labels:
        raise InputError(f"{site.record.name}: {label!r} is no label of {axis}.{choices(label, labels)}")
    return constant(labels.index(label), axis)


def by_label(site: Site, label: Term, values: Sequence[n.Figure], type_: str) -> Term:
    return axes.take(site, site.graph.made(n.Listed(tuple(values)), [label.type], type_), {label.type: label})


def is_among(site: Site, label: Term, wanted: Sequence[str]) -> Term:
    graph = site.graph
    if label.type == QUOTED:
        return constant(label.value in wanted, m.FLAG)
    flags = [each in wanted for each in site.model.axes[label.type].labels]
    if sum(flags) > _FEW_LABELS:
        return by_label(site, label, flags, m.FLAG)
    label = graph.settled(label)
    tests = (graph.compare("==", label, code) for code, flag in enumerate(flags) if flag)
    return reduce(graph.either, tests, constant(False, m.FLAG))


def _numbers(site: Site, axis: str) -> Term:
    return site.graph.made(n.Listed(tuple(map(exact, site.model.axes[axis].labels))), [axis])


def number(site: Site, label: Term) -> Term:
    if label.type == QUOTED:
        return constant(exact(label.value))
    found = axes.take(site, _numbers(site, label.type), {label.type: label})
    if None in map(exact, site.model.axes[label.type].labels):
        site.refuse(site.graph.blank(found), "lookup", say("fault.no_number", label="{0}"), label)
    return found


def _converted(site: Site, term: Term, axis: str) -> tuple[Term, Term]:
    """A number or another axis's label as a position on this axis, and where there is none."""
    graph, spec, never = site.graph, site.model.axes.get(axis), constant(False, m.FLAG)
    if term.type == axis or spec is None:
        return term, never
    if term.type == QUOTED:
        return quoted(site, term.value, axis), never
    if term.type != m.NUMBER:
        codes = {label: code for code, label in enumerate(spec.labels)}
        mapped = [codes.get(label, -1) for label in site.model.axes[term.type].labels]
        found = by_label(site, term, mapped, axis)
        return found, graph.blank(found) if -1 in mapped else never
    if spec.kind != "range":
        found = axes.match(site, axis, [_numbers(site, axis)], [term])
        return found, graph.blank(found)
    for own in (each for each in term.axes if each.removesuffix(m.TWIN) == axis):
        if term.expr == axes.value(site, own).expr:
            return axes.positions(site, own), never
    offset = graph.settled(graph.arithmetic("-", term, axes.range_start(site, spec)))
    within = graph.both(
        graph.compare(">=", offset, 0), graph.compare("<", offset, graph.number(axes.size(site, axis)))
    )
    valid = graph.settled(
        graph.both(within, graph.compare("==", offset, graph.apply(ops.function("floor"), m.NUMBER, offset)))
    )
    return graph.position(graph.choose(valid, offset, constant(-1)), axis), graph.negated(valid)


def label(site: Site, term: Term, axis: str) -> Term:
    term = site.graph.settled(term)
    found, absent = _converted(site, term, axis)
    site.refuse(absent, "lookup", say("fault.not_on_axis", value="{0}", axis=axis), term)
    return site.graph.settled(found)


def band(site: Site, term: Term, axis: m.Axis) -> Term:
    graph, term = site.graph, site.graph.settled(term)

    def past(edge: Fraction, included: bool) -> Term:
        tolerance = EDGE_TOLERANCE * max(Fraction(1), abs(edge))
        return (
            graph.compare(">=", term, edge - tolerance)
            if included
            else graph.compare(">", term, edge + tolerance)
        )

    first, last, outside = axis.bands[0], axis.bands[-1], constant(False, m.FLAG)
    if first.lower is not None:
        outside = graph.negated(past(first.lower, first.lower_closed))
    if last.upper is not None:
        outside = graph.either(outside, past(last.upper, not last.upper_closed))
    site.refuse(outside, "lookup", say("fault.no_band", value="{0}", axis=axis.name), term)
    code = constant(0, axis.name)
    for each in axis.bands[1:]:
        assert each.lower is not None
        code = graph.apply(ops.count_on, axis.name, code, past(each.lower, each.lower_closed))
    return graph.settled(code)


def band_end(site: Site, term: Term, lower: bool) -> Term:
    ends = [each.lower if lower else each.upper for each in site.model.axes[term.type].bands]
    found = by_label(site, term, ends, m.NUMBER)
    if None in ends:
        site.refuse(site.graph.blank(found), "lookup", say("fault.no_end", band="{0}"), term)
    return found


def _keys(site: Site, axis: str, written: Sequence[s.Expr]) -> tuple[list[Term], list[Term]]:
    """The keys along an axis, and the values sought among them."""
    if axis not in site.model.tables:
        along = axes.value(site, axis) if site.model.axes[axis].kind == "range" else _numbers(site, axis)
        return [along], [site.graph.settled(site.lower(written[0]))]
    every_row = axes.inside(site, [axis])
    keys = [names.read(every_row, f"{axis}.{column}") for column in site.model.tables[axis].key]
    sought = [
        site.graph.settled(site.lower(each, key.type)) for each, key in zip(written, keys, strict=False)
    ]
    return keys, [
        each if each.type == key.type else _converted(site, each, key.type)[0]
        for each, key in zip(sought, keys, strict=True)
    ]


def _no_row(site: Site, axis: str, count: int) -> str:
    columns = site.model.tables[axis].key if axis in site.model.tables else (say("fault.point"),)
    keys = (joined((column, f" {{{index}}}")) for index, column in enumerate(columns[:count]))
    return say("fault.no_row", table=axis.removesuffix(".point"), keys=joined(keys, ", "))


def _indices(
    site: Site, over: Sequence[str], written: Sequence[s.Expr]
) -> tuple[dict[str, Term], list[Term], list[tuple[Term, str, list[Term]]]]:
    """A position on each axis, the keys that name it, and each way in which it may be absent."""
    pending, indices, shown, faults = list(written), {}, [], []
    for axis in over:
        base = axis.removesuffix(m.TWIN)
        if base in site.model.tables and site.planner.kinds.of(pending[0]).type != base:
            keys, sought = _keys(site, base, pending)
            indices[axis] = axes.match(site, base, keys, sought)
            faults.append((site.graph.blank(indices[axis]), _no_row(site, base, len(keys)), sought))
        else:
            sought = [site.graph.settled(site.lower(pending[0], base))]
            indices[axis], absent = _converted(site, sought[0], base)
            faults.append((absent, say("fault.not_on_axis", value="{0}", axis=base), sought))
        shown += sought
        del pending[: len(sought)]
    return indices, shown, faults


def _taken(site: Site, found: Record, indices: dict[str, Term]) -> tuple[Term, Term]:
    term = axes.take(site, found.term, indices)
    if found.blank.is_constant or term.type == m.FLAG:
        return term, axes.take(site, found.blank, indices)
    return term, site.graph.blank(term)


def _quantity(site: Site, name: str) -> m.Quantity:
    if name not in site.model.quantities:
        raise SpecError(f"in {site.record.name}: the axis {name} cannot be looked up. Use the key itself.")
    return site.model.quantities[name]


def _found(site: Site, over: Sequence[str], written: Sequence[s.Expr]) -> tuple[dict[str, Term], list[Term]]:
    indices, shown, faults = _indices(site, over, written)
    for absent, problem, sought in faults:
        site.refuse(absent, "lookup", problem, *sought)
    return indices, shown


def lookup_in(site: Site, source: s.Expr, written: Sequence[s.Expr]) -> Term:
    over = site.planner.kinds.of(source).axes
    return axes.take(site, axes.inside(site, over).lower(source), _found(site, over, written)[0])


def _step(site: Site, expr: s.Index, way: Way, moved: Term) -> Term:
    """A look-up within a recurrence, whose shift along the axis is done already."""
    over = site.model.quantities[expr.name].over
    indices, _, faults = _indices(site, over, expr.keys)
    for axis, (absent, problem, sought) in zip(over, faults, strict=True):
        site.refuse(absent, "lookup", no_start(expr, way) if axis == way.axis else problem, *sought)
    del indices[way.axis]
    return axes.take(site, moved, indices)


def lookup(site: Site, expr: s.Index) -> Term:
    quantity = _quantity(site, expr.name)
    if quantity.layout == "points":
        return interpolate(site, expr.name, expr.keys, quantity.outside == "flat")
    if quantity.recurs_with and (step := recurring.shifted(site, expr)):
        return _step(site, expr, *step)
    indices, shown = _found(site, quantity.over, expr.keys)
    found = names.record(site, expr.name)
    return names.readable(site, found, *_taken(site, found, indices), *shown)


def is_given(site: Site, expr: s.Index) -> Term:
    graph = site.graph
    whole = site.lower(s.Call("given", (s.Name(expr.name),)))
    if whole.equals(False):
        return whole
    indices, _, faults = _indices(site, _quantity(site, expr.name).over, expr.keys)
    return reduce(
        graph.both, (graph.negated(absent) for absent, _, _ in faults), axes.take(site, whole, indices)
    )


def has_row(site: Site, axis: str, written: Sequence[s.Expr]) -> Term:
    return site.graph.negated(_indices(site, [axis], written)[2][0][0])


def interpolate(site: Site, name: str, written: Sequence[s.Expr], flat: bool) -> Term:
    graph, axis = site.graph, _quantity(site, name).over[0]
    keys, sought = _keys(site, axis, written)
    below, above = (
        axes.match(site, axis, keys, sought, "below"),
        axes.match(site, axis, keys, sought, "above"),
    )
    no_below, no_above = graph.settled(graph.blank(below)), graph.settled(graph.blank(above))
    outside = graph.both(no_below, no_above) if flat else graph.either(no_below, no_above)
    site.refuse(outside, "lookup", _no_row(site, axis, len(keys)), *sought)
    ends = [{axis: graph.choose(no_below, above, below)}, {axis: graph.choose(no_above, below, above)}]
    found = names.record(site, name)
    low, high = (
        graph.settled(names.readable(site, found, *_taken(site, found, end), *sought)) for end in ends
    )
    start, stop = (axes.take(site, keys[-1], end) for end in ends)
    share = graph.arithmetic(
        "/", graph.arithmetic("-", sought[-1], start), graph.arithmetic("-", stop, start)
    )
    between = graph.arithmetic("+", low, graph.arithmetic("*", graph.arithmetic("-", high, low), share))
    return graph.settled(graph.choose(graph.compare("==", start, stop), low, between))
