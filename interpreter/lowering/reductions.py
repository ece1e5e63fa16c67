"""Operations along a whole axis: sums and their kin, correlated sums, pairs and procedures."""

from __future__ import annotations

from dataclasses import replace
from functools import partial, reduce

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.kinds import axis_named
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.lowering import axes, groups, names
from solvspec.interpreter.lowering.choice import announce
from solvspec.interpreter.lowering.state import Record, Site
from solvspec.interpreter.numerals import BEYOND_ALL
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.plans.nodes import FIRST, SECOND
from solvspec.interpreter.procedures import procedures
from solvspec.interpreter.sentences import say


def _over(site: Site, call: s.Call) -> list[str]:
    return [axis_named(site.model, each) for each in call.listed("over")]


def _by(site: Site, expr: s.Expr) -> tuple[Term, Term]:
    """A label to group by, and the rows that have one."""
    axis = site.model.axes.get(expr.name) if isinstance(expr, s.Name) else None
    if axis is None or axis.kind != "group":
        return site.graph.settled(site.lower(expr)), constant(True, m.FLAG)
    found = groups.membership(site, axis.name)
    return found.label, found.counts


def _is_case_column(site: Site, name: str) -> bool:
    """Whether it is a column that only the case can give, so that its presence is known before the run."""
    quantity = site.model.quantities.get(name)
    if quantity is None or quantity.kind != "column" or site.model.tables[quantity.over[0]].methods:
        return False
    site.planner.ask(name)
    return not any(name in each.changes for each in site.scope.chain())


def _gathering_tables(site: Site, call: s.Call) -> list[str]:
    """The tables into whose rows it adds up. A mask over one would pair its rows with all that are added."""
    kind_of = site.planner.kinds.of
    parts = (*call.arguments, *call.listed("where"))
    tables = {kind_of(each).type for each in call.listed("by")} & site.model.tables.keys()
    return sorted(tables - {axis for each in parts for axis in kind_of(each).axes}) if tables else []


def reduction(site: Site, call: s.Call, want: str) -> Term:
    match call:
        case s.Call("any", (s.Call("given", (s.Name(name),)),), ()) if name in site.planner.given:
            return constant(True, m.FLAG)  # settled before the run, even if only some labels are given
        case s.Call("any", (s.Call("given", (s.Name(name),)),), ()) if _is_case_column(site, name):
            table, _, column = name.rpartition(".")
            empty, columns = site.planner.given_tables.get(table, (True, {}))
            return constant(
                not empty and column in columns and name not in site.planner.request.shape.unfilled, m.FLAG
            )
    graph, over = site.graph, site.planner.kinds.reduced_axes(call)
    how = "sum" if call.function == "count" else call.function
    type_ = want or site.planner.kinds.of(call).type
    counts = constant(not any(axes.is_empty(site, axis) for axis in over), m.FLAG)
    if counts.value:
        inner = axes.inside(site, [*over, *_gathering_tables(site, call)])
        counts = graph.settled(site.present(over))
        for where in call.listed("where"):
            counts = graph.settled(graph.both(counts, inner.under(counts).lower(where)))
    if counts.equals(False):
        if how in axes.IDENTITIES:
            return constant(axes.IDENTITIES[how], m.FLAG if how in ("any", "all") else m.NUMBER)
        return _or_empty(site, call, constant(None, type_), counts)
    by = []
    for each in call.listed("by"):
        label, has_label = _by(inner.under(counts), each)
        by.append(label)
        counts = graph.settled(graph.both(counts, has_label))
    term = inner.under(counts).lower(call.arguments[0], type_) if call.arguments else constant(1)

    def over_counted(how: str, values: Term, neutral: int) -> Term:
        return axes.reduced(site, how, graph.choose(counts, values, constant(neutral, values.type)), over, by)

    if how in axes.IDENTITIES:
        return over_counted(how, term, axes.IDENTITIES[how])
    if how in ("first", "last"):
        row = graph.number(axes.positions(site, over[0]))
        row = over_counted("min", row, BEYOND_ALL) if how == "first" else over_counted("max", row, -1)
        found = axes.take(site, term, {over[0]: graph.position(row, over[0])})
    else:
        found = over_counted(how, term, BEYOND_ALL if how == "min" else -BEYOND_ALL)
    never_empty = all(axis in site.model.tables or axes.size(site, axis).is_constant for axis in over)
    if counts.is_constant and not by and never_empty:
        return found
    return _or_empty(site, call, found, axes.reduced(site, "any", counts, over, by))


def _or_empty(site: Site, call: s.Call, found: Term, exists: Term) -> Term:
    none, empty = site.graph.negated(exists), call.keyword("empty")
    if empty is not None:
        return site.graph.choose(exists, found, site.under(none).lower(empty, found.type))
    site.refuse(none, "lookup", say("fault.no_choice", formula=s.write(call)))
    return found


def running(site: Site, call: s.Call) -> Term:
    [axis], reverse = _over(site, call), call.keyword("reverse") == s.Flag(True)
    term = axes.inside(site, [axis]).lower(call.arguments[0])
    return axes.running(site, call.function.removeprefix("running_"), term, axis, reverse)


def other(site: Site, call: s.Call, want: str) -> Term:
    if len(call.arguments) == 1:
        return axes.value(site, axis_named(site.model, call))
    axis = axis_named(site.model, call.arguments[1])
    term = axes.inside(site, [axis]).lower(call.arguments[0], want)
    return axes.take(site, term, {axis: axes.positions(site, axis + m.TWIN)})


def aggregate(site: Site, call: s.Call) -> Term:
    graph, matrix = site.graph, site.model.quantities[s.write(call.arguments[0])]
    square = graph.settled(
        _of_rules(site, matrix) if matrix.members else _over_axis(site, matrix, call.arguments[1])
    )
    problem = say("fault.negative_sum", matrix=matrix.name, value="{0}")
    site.refuse(graph.compare("<", square, 0), "arithmetic", problem, square)
    return graph.apply(ops.function("sqrt"), m.NUMBER, square)


def _of_rules(site: Site, matrix: m.Quantity) -> Term:
    graph, planner = site.graph, site.planner
    plus, times = partial(graph.arithmetic, "+"), partial(graph.arithmetic, "*")
    if (matrix.name, planner.root) not in planner.records:
        record = Record(matrix.name, planner.root, status="parameter", asked=graph.names([matrix.name]))
        planner.records[matrix.name, planner.root] = record
        with planner.for_all_scopes():
            announce(planner.site(record), matrix, after=None)
    site.use(planner.records[matrix.name, planner.root])
    parts = [graph.settled(site.lower(s.Name(name))) for name in matrix.members]

    def cell(row: int, column: int) -> Term:
        key = (matrix.members[row], matrix.members[column])
        if (name := f"{matrix.name}[{', '.join(key)}]") in planner.given:  # as scenarios may
            planner.used[name] = None
            over = planner.given[name][0]
            return names.outside_value(site, names.given(site, name), over, m.NUMBER, False)[0]
        if isinstance(written := matrix.cells[key], m.Formula):
            return site.lower(written.tree)
        return graph.made(n.Parameter(matrix.name, key))

    total = constant(0)
    for row, part in enumerate(parts):
        if not part.equals(0):
            cross = [
                times(cell(row, column), parts[column])
                for column in range(row)
                if not parts[column].equals(0)
            ]
            total = plus(total, times(part, plus(part, times(constant(2), reduce(plus, cross, constant(0))))))
    return total


def _over_axis(site: Site, matrix: m.Quantity, expr: s.Expr) -> Term:
    graph, (axis, twin) = site.graph, matrix.over[-2:]
    inner = axes.inside(site, [axis])
    term = inner.lower(expr)
    if term.equals(0):
        return term
    term, figures = graph.settled(axes.expanded(site, term, [axis])), names.read(site, matrix.name)
    if parameters.lacks_rows(site.model, matrix):
        left_out = graph.compare("==", axes.take(site, figures, {twin: axes.positions(site, axis)}), 0)
        problem = say("fault.dropped", matrix=matrix.name, value="{0}")
        inner.refuse(graph.both(left_out, graph.compare("!=", term, 0)), "lookup", problem, term)
    over = graph.ordered(set(figures.axes) - {twin}, term.axes)
    weighted = graph.made(n.Dot(graph.node(figures), graph.node(term), twin, axis), over)
    return axes.reduced(site, "sum", graph.arithmetic("*", term, weighted), [axis])


def sum_pairs(site: Site, call: s.Call) -> Term:
    graph, kernel, [axis] = site.graph, call.arguments[0], _over(site, call)
    twin = axis + m.TWIN
    paired = {each for each in s.walk(kernel) if isinstance(each, s.Call) and each.function == "other"}
    if len(paired) != 1 or (second := paired.pop()).arguments[1:] != call.listed("over"):
        raise SpecError(
            f"in {site.record.name}: sum_pairs must read exactly one value p as other(p, {axis})."
        )
    if axes.is_empty(site, axis):
        return constant(0)
    inner = axes.inside(site, [axis])
    first, weight = (
        axes.expanded(site, inner.lower(each), [axis])
        for each in (second.arguments[0], *call.listed("weight"))
    )
    weight = graph.choose(site.present([axis]), weight, constant(0))
    if site.planner.request.plain_pairs:
        weights = graph.arithmetic("*", weight, axes.take(site, weight, {axis: axes.positions(site, twin)}))
        return axes.reduced(site, "sum", graph.arithmetic("*", inner.lower(kernel), weights), [axis, twin])
    bound = {
        expr: Term(symbol, m.NUMBER, (graph.add(n.Paired(symbol)),))
        for expr, symbol in ((second.arguments[0], FIRST), (second, SECOND))
    }
    term = replace(inner, bound=bound, probed=False).lower(kernel)
    if axis in term.axes:
        raise SpecError(
            f"in {site.record.name}: sum_pairs reads a second value over {axis}. Put it in 'weight='."
        )
    further = tuple(node for node in term.args if not isinstance(node, n.Paired))
    pairs = n.Pairs(axis, term.expr, graph.node(first), graph.node(weight), further)
    total = graph.made(pairs, {each for node in pairs.args for each in node.axes} - {axis})
    site.refuse(graph.blank(total), "arithmetic", say("fault.pair"))
    return total


def procedure(site: Site, call: s.Call) -> Term:
    graph, found, over = site.graph, procedures()[call.function], _over(site, call)
    bound = dict(zip(found.dimensions, over, strict=True))
    inner, nodes, further = axes.inside(site, over), [], set()
    for argument, dimensions in zip(call.arguments, found.arguments, strict=True):
        core = [bound[each] for each in dimensions]
        nodes.append(graph.node(axes.expanded(site, inner.lower(argument), core)))
        further |= set(nodes[-1].axes) - set(core)
    sizes = axes.sizes_of(site, [bound[each] for each in found.result_only])
    result = [*further, *(bound[each] for each in found.result)]
    term = graph.made(n.Call(call.function, tuple(over), site.record.name, tuple(nodes), sizes), result)
    site.refuse(graph.blank(term), "arithmetic", say("fault.no_result", procedure=call.function))
    return term
