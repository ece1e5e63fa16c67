"""Turns a formula's tree into SymPy arithmetic on nodes, with a test wherever it could be undefined."""

from __future__ import annotations

from functools import partial, reduce

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.kinds import QUOTED
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.language.functions import FUNCTIONS, Derived
from solvspec.interpreter.language.parser import expansion
from solvspec.interpreter.language.signatures import RUNNING, is_reduction
from solvspec.interpreter.lowering import axes, contexts, groups, lookups, names, reductions
from solvspec.interpreter.lowering.state import Record, Site
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.sentences import say


def lower(site: Site, expr: s.Expr, want: str) -> Term:
    if site.bound and expr in site.bound:
        return site.bound[expr]
    term = _lower(site, expr, want)
    if site.probed and term.type != QUOTED and not isinstance(expr, s.Number | s.Text | s.Flag):
        site.record.probes[expr] = term = site.graph.settled(term)
    return term


def _lower(site: Site, expr: s.Expr, want: str) -> Term:
    match expr:
        case s.Number(value):
            return constant(value)
        case s.Flag(value):
            return constant(value, m.FLAG)
        case s.Text(label):
            return lookups.quoted(site, label, want)
        case s.Name(name):
            return _name(site, name, want)
        case s.Unary("not", operand):
            return site.graph.negated(site.lower(operand))
        case s.Unary(_, operand):
            return site.graph.apply(ops.negative, m.NUMBER, site.lower(operand))
        case s.Binary():
            return _binary(site, expr)
        case s.Branch():
            return _branch(site, expr, want)
        case s.Index():
            return lookups.lookup(site, expr)
    assert isinstance(expr, s.Call)
    return reductions.reduction(site, expr, want) if is_reduction(expr) else _call(site, expr, want)


def _name(site: Site, name: str, want: str) -> Term:
    planner = site.planner
    if name == m.CASE_CURRENCY:
        if planner.request.shape.currency is None:
            raise InputError(f"{site.record.name} needs the case's currency. Give it, as in 'currency: EUR'.")
        return lookups.quoted(site, planner.request.shape.currency, want)
    if name in m.CASE_TIME:
        if name not in planner.given:
            raise InputError(f"{site.record.name} needs the case's date. Give it, as in 'date: 2026-12-31'.")
        return site.graph.made(n.Given(name))
    return names.read(site, name) if name in site.model.quantities else axes.value(site, name)


def _branch(site: Site, expr: s.Branch, want: str) -> Term:
    graph = site.graph
    want = want or site.planner.kinds.of(expr).type
    condition = graph.settled(site.lower(expr.condition))
    if condition.is_constant:
        return site.lower(expr.then if condition.value else expr.otherwise, want)
    then = site.under(condition).lower(expr.then, want)
    return graph.choose(condition, then, site.under(graph.negated(condition)).lower(expr.otherwise, want))


def _equal(site: Site, left: s.Expr, right: s.Expr) -> Term:
    types = [site.planner.kinds.of(each).type for each in (left, right)]
    want = next((each for each in types if each != QUOTED), "")
    for side, other in ((left, right), (right, left)):
        if isinstance(other, s.Text) or other == s.Name(m.CASE_CURRENCY):
            return lookups.is_among(site, site.lower(side, want), [site.lower(other).value])
    return site.graph.compare("==", site.lower(left, want), site.lower(right, want))


def _binary(site: Site, expr: s.Binary) -> Term:
    graph, operator, left, right = site.graph, expr.operator, expr.left, expr.right
    if operator in ("and", "or"):
        first = graph.settled(site.lower(left))
        if first.equals(operator == "or"):
            return first
        if operator == "and":
            return graph.both(first, site.under(first).lower(right))
        return graph.either(first, site.under(graph.negated(first)).lower(right))
    if operator == "in":
        if isinstance(right, s.Name):
            return lookups.is_among(site, site.lower(left), site.model.axes[right.name].labels)
        items = s.children(right)
        if all(isinstance(item, s.Text) for item in items) and items:
            return lookups.is_among(site, site.lower(left), [site.lower(item).value for item in items])
        return reduce(graph.either, (_equal(site, left, item) for item in items), constant(False, m.FLAG))
    if operator in ("==", "!="):
        return _equal(site, left, right) if operator == "==" else graph.negated(_equal(site, left, right))
    first, second = site.lower(left), site.lower(right)
    if operator in ops.COMPARISONS:
        return graph.compare(operator, first, second)
    if operator == "/":
        second = graph.settled(second)
        problem = say("fault.division", formula=s.write(right))
        site.refuse(graph.compare("==", second, 0), "arithmetic", problem)
        if second.equals(0):
            return constant(None)
    term = graph.arithmetic(operator, first, second)
    return (
        _defined(site, expr, term)
        if operator == "**" and not (second.equals(2) or second.equals(3))
        else term
    )


def _defined(site: Site, expr: s.Expr, term: Term) -> Term:
    term = site.graph.settled(term)
    site.refuse(site.graph.blank(term), "arithmetic", say("fault.undefined", formula=s.write(expr)))
    return term


def _elementwise(site: Site, call: s.Call) -> Term:
    graph, function = site.graph, FUNCTIONS[call.function]
    if isinstance(function, Derived):
        return site.lower(expansion(call))
    terms = [site.lower(each) for each in call.arguments]
    apply = partial(graph.apply, ops.function(call.function), m.NUMBER)
    if function.if_negative:
        terms[0] = graph.settled(terms[0])
        problem = say(function.if_negative, formula=s.write(call.arguments[0]), value="{0}")
        site.refuse(graph.compare("<", terms[0], 0), "arithmetic", problem, terms[0])
    term = reduce(apply, terms) if function.chains else apply(*terms)
    return _defined(site, call, term) if function.partial else term


def _is_given(site: Site, name: str) -> Term:
    planner, graph = site.planner, site.graph
    if name in m.CASE_TIME:
        return constant(name in planner.given, m.FLAG)
    if name in site.model.tables:
        return constant(name in planner.given_tables and not planner.given_tables[name][0], m.FLAG)
    quantity = site.model.quantities[name]
    planner.ask(name)
    if quantity.kind == "parameter":
        return graph.negated(names.record(site, name).blank)
    if quantity.kind == "column" and any(name in each.changes for each in site.scope.chain()):
        return graph.negated(names.record(site, name).blank)
    if quantity.kind == "column":
        table = quantity.over[0]
        column = name[len(table) + 1 :]
        blanks = planner.given_tables.get(table, (True, {}))[1].get(column)
        if table not in planner.given_tables and site.model.tables[table].methods:
            method = axes.table(site, table).method
            return constant(method is not None and column in method.columns, m.FLAG)
        over = quantity.over
    else:
        # A context gives a name too, unless it only passes on another name that is not given.
        for scope in (each for each in site.scope.chain() if name in each.changes):
            assert scope.context is not None and scope.parent is not None
            if (formula := scope.context.set.get(name)) is None or not isinstance(formula.tree, s.Name):
                return constant(True, m.FLAG)
            before = planner.site(Record(name, scope.parent))
            return graph.either(_is_given(before, name), _is_given(before, formula.tree.name))
        over, blanks = planner.given.get(name, ((), None))
    if not blanks or quantity.kind == "rule":
        return constant(blanks is not None, m.FLAG)
    leaf = n.Column(table, column) if quantity.kind == "column" else names.given(site, name)
    return graph.negated(names.outside_value(site, leaf, over, names.value_type(site, quantity), True)[1])


def _call(site: Site, call: s.Call, want: str) -> Term:
    match call.function, call.arguments:
        case name, _ if name in FUNCTIONS:
            return _elementwise(site, call)
        case "given", (s.Name(name),):
            return _is_given(site, name)
        case "given", (s.Index() as cell,):
            return lookups.is_given(site, cell)
        case s.AT, (source, *keys):
            return lookups.lookup_in(site, source, keys)
        case "number", (inner,):
            return lookups.number(site, site.graph.settled(site.lower(inner)))
        case "label", (inner, s.Name(axis)):
            return lookups.label(site, site.lower(inner, axis), axis)
        case "band", (inner, s.Name(axis)):
            return lookups.band(site, site.lower(inner), site.model.axes[axis])
        case ("lower_end" | "upper_end") as end, (inner,):
            return lookups.band_end(site, site.graph.settled(site.lower(inner)), end == "lower_end")
        case "group", (s.Name(axis),):
            found, problem = (
                groups.membership(site, axis),
                say("fault.no_group", axis=axis),
            )
            site.refuse(site.graph.negated(found.counts), "lookup", problem)
            return found.label
        case "interpolate", (s.Name(name), *keys):
            return lookups.interpolate(site, name, keys, call.keyword("outside") == s.Text("flat"))
        case "has_row", (s.Name(name), *keys):
            return lookups.has_row(site, name, keys)
        case "other", _:
            return reductions.other(site, call, want)
        case "aggregate", _:
            return reductions.aggregate(site, call)
        case "sum_pairs", _:
            return reductions.sum_pairs(site, call)
        case "evaluate", _:
            return contexts.evaluate(site, call, want)
        case name, _ if name in RUNNING:
            return reductions.running(site, call)
    return reductions.procedure(site, call)
