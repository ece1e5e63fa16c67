"""A rule's formula as one SymPy expression. A label or a row is its position on its axis, from 0."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import sympy

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.algebra import constructs as c
from solvspec.interpreter.algebra.constructs import cases, either, equal, relation
from solvspec.interpreter.algebra.elements import Where, by_position, number
from solvspec.interpreter.checking.kinds import QUOTED, Kinds, axis_named
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.errors import InputError, choices, suggest
from solvspec.interpreter.language.functions import FUNCTIONS, Derived
from solvspec.interpreter.language.parser import expansion
from solvspec.interpreter.language.signatures import RUNNING, is_reduction
from solvspec.interpreter.numerals import exact
from solvspec.interpreter.procedures import procedures

_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "**": lambda a, b: sympy.Pow(a, b, evaluate=not (b.is_number and abs(b) > 100)),
    "and": sympy.And,
    "or": sympy.Or,
}


@deep_recursion
def expression(
    model: m.Model,
    name: str,
    method: str | None = None,
    currency: str | None = None,
    symbolic: Collection[str] = (),
) -> Any:
    quantity, where = model.quantities.get(name), Where(Kinds(model), currency, symbolic)
    if quantity is None or quantity.members:
        raise InputError(f"{name!r} is no rule of {model.version}.{suggest(name, model.quantities)}")
    formulas = {key: each.formula for key, each in quantity.methods.items() if each.formula}
    if method is not None and method not in formulas:
        raise InputError(f"{name} has no formula under the method {method!r}.{choices(method, formulas)}")
    if not formulas:
        return where.element(quantity)
    return _value(where, formulas[method or next(iter(formulas))].tree, quantity.type)


def _value(where: Where, expr: s.Expr, want: str = "") -> Any:
    """`want` is the axis of any quoted label."""
    match expr:
        case s.Number(value) | s.Flag(value):
            return number(value)
        case s.Text(label):
            return _quoted(where, label, want)
        case s.Name(name):
            return _named(where, name, want)
        case s.Unary(operator, operand):
            return sympy.Not(_value(where, operand)) if operator == "not" else -_value(where, operand)
        case s.Binary():
            return _binary(where, expr)
        case s.Branch(condition, then, otherwise):
            want = want or where.kinds.of(expr).type
            test, first, second = (
                _value(where, condition),
                *(_value(where, e, want) for e in (then, otherwise)),
            )
            if want == m.FLAG:
                return sympy.Or(sympy.And(test, first), sympy.And(sympy.Not(test), second))
            return either(test, first, second)
        case s.Index(name, keys):
            quantity = where.model.quantities[name]
            if quantity.layout == "points":
                return _interpolated(where, quantity, keys)
            return _looked_up(where, s.Name(name), keys)
    assert isinstance(expr, s.Call)
    return _reduction(where, expr, want) if is_reduction(expr) else _call(where, expr, want)


def _quoted(where: Where, label: str, axis: str) -> Any:
    labels = where.labels(axis)
    return sympy.Integer(labels.index(label) if label in labels else -1)


def _named(where: Where, name: str, want: str) -> Any:
    if name in where.model.quantities:
        return where.element(where.model.quantities[name])
    if name == m.CASE_CURRENCY and where.currency:
        return _quoted(where, where.currency, want)
    return _axis_value(where, name) if where.model.entry(name) else sympy.Symbol(name)


def _start(where: Where, axis: str) -> Any:
    """The first number of a range; None for any other axis."""
    spec = where.model.axes.get(axis.removesuffix(m.TWIN))
    return (
        _value(replace(where, contexts=()), spec.formulas[0].tree) if spec and spec.kind == "range" else None
    )


def _axis_value(where: Where, axis: str) -> Any:
    return where.index(axis) + (_start(where, axis) or 0)


def _as_number(value: Any) -> Any:
    return either(value, 1, 0) if c.is_condition(value) else value


def _binary(where: Where, expr: s.Binary) -> Any:
    operator, left, right = expr.operator, expr.left, expr.right
    if operator in _ARITHMETIC:
        return _ARITHMETIC[operator](_value(where, left), _value(where, right))
    if operator == "in":
        items = map(s.Text, where.labels(right.name)) if isinstance(right, s.Name) else s.children(right)
        return sympy.Or(*(_binary(where, s.Binary("==", left, item)) for item in items))
    types = (where.kinds.of(each).type for each in (left, right))
    want = next((each for each in types if each != QUOTED), "")
    if not want:  # the case's currency against a quoted one
        texts = [getattr(each, "value", where.currency) for each in (left, right)]
        same = sympy.S(texts[0] == texts[1]) if all(texts) else equal(sympy.Symbol(s.write(expr)), 1)
        return same if operator == "==" else sympy.Not(same)
    return relation(_RELATIONS[operator], *(_as_number(_value(where, each, want)) for each in (left, right)))


def _position(where: Where, expr: s.Expr, axis: str) -> Any:
    """A number, or a label of any axis, as a position on this one."""
    type_, value = where.kinds.of(expr).type, _value(where, expr, axis)
    if type_ in (axis, QUOTED):
        return value
    if type_ != m.NUMBER:
        return by_position(value, [_quoted(where, label, axis) for label in where.labels(type_)])
    if (start := _start(where, axis)) is not None:
        return value - start
    numbered = ((n, exact(label)) for n, label in enumerate(where.labels(axis)))
    found = ((sympy.Integer(n), equal(value, number(each))) for n, each in numbered if each is not None)
    return cases(*found, (sympy.S.NegativeOne, sympy.true))


def _keys(where: Where, table: str, keys: Sequence[s.Expr]) -> list[tuple[m.Quantity, Any]]:
    columns = (where.model.quantities[f"{table}.{each}"] for each in where.model.tables[table].key)
    return [
        (
            column,
            _position(where, key, column.type)
            if where.labels(column.type)
            else _as_number(_value(where, key)),
        )
        for column, key in zip(columns, keys, strict=False)
    ]


def _has_keys(row: Where, sought: Sequence[tuple[m.Quantity, Any]]) -> Any:
    return sympy.And(*(equal(_as_number(row.element(column)), value) for column, value in sought))


def _looked_up(where: Where, source: s.Expr, keys: Sequence[s.Expr], read: Any = _value) -> Any:
    kind = where.kinds.of(source)

    def along(inner: Where, over: Sequence[str], keys: Sequence[s.Expr]) -> Any:
        if not over:
            return _as_number(read(inner, source))
        axis, base, outer = over[0], over[0].removesuffix(m.TWIN), replace(where, bound=inner.bound)
        if base not in where.model.tables or where.kinds.of(keys[0]).type == base:
            return along(inner.at({axis: _position(outer, keys[0], base)}), over[1:], keys[1:])
        row, limit = inner.running(axis)
        sought = _keys(replace(where, bound=row.bound), base, keys)
        found = along(row, over[1:], keys[len(sought) :])
        return c.total(either(_has_keys(row.at({base: limit[0]}), sought), found, 0), [limit])

    found = along(where, kind.axes, keys)
    return equal(found, 1) if kind.type == m.FLAG or read is not _value else found


def _best(
    where: Where,
    over: Sequence[str],
    counts: Callable[[Where], Any],
    rank: Callable[[Where], Any],
    value: Callable[[Where], Any],
) -> Any:
    """The value where `rank` is largest, as a sum in which tied rows share."""

    def weighted(row: Where) -> Any:
        def how_many(kind: Any) -> Any:
            return _summed(
                row, over, lambda each: either(counts(each) & relation(kind, rank(each), rank(row)), 1, 0)
            )

        return either(counts(row) & equal(how_many(sympy.Gt), 0), value(row) / how_many(sympy.Eq), 0)

    return _summed(where, over, weighted)


def _summed(where: Where, over: Sequence[str], term: Callable[[Where], Any], kind: Any = sympy.Sum) -> Any:
    if not over:
        return term(where)
    return where.summed(over[0], lambda inner: _summed(inner, over[1:], term, kind), kind)


def _interpolated(where: Where, quantity: m.Quantity, keys: Sequence[s.Expr]) -> Any:
    """Flat outside the range, where a run may refuse instead."""
    axis, x = quantity.over[0], _value(where, keys[-1])
    if axis not in where.model.tables and where.labels(axis):
        points = sorted(
            (number(exact(label)), where.at({axis: sympy.Integer(n)}).element(quantity))
            for n, label in enumerate(where.labels(axis))
        )
        lines = (
            (low + (high - low) * (x - start) / (stop - start), relation(sympy.Le, x, stop))
            for (start, low), (stop, high) in pairwise(points)
        )
        return cases((points[0][1], relation(sympy.Le, x, points[0][0])), *lines, (points[-1][1], sympy.true))
    sought = _keys(where, axis, keys) if axis in where.model.tables else []

    def key(row: Where) -> Any:
        return row.element(sought[-1][0]) if sought else _axis_value(row, axis)

    def side(kind: Any, sign: int) -> tuple[Any, Any, Any]:
        def counts(row: Where) -> Any:
            return _has_keys(row, sought[:-1]) & relation(kind, key(row), x)

        def nearest(value: Callable[[Where], Any]) -> Any:
            return _best(where, [axis], counts, lambda row: sign * key(row), value)

        none = equal(where.summed(axis, lambda row: either(counts(row), 1, 0)), 0)
        return none, nearest(key), nearest(lambda row: row.element(quantity))

    (no_below, start, low), (no_above, stop, high) = side(sympy.Le, 1), side(sympy.Gt, -1)
    return cases(
        (high, no_below), (low, no_above), (low + (high - low) * (x - start) / (stop - start), sympy.true)
    )


def _group(where: Where, axis: str) -> Any:
    return where.symbol(f"group({axis})", where.kinds.group(s.Name(axis)).axes, axis)


def _reduction(where: Where, call: s.Call, want: str) -> Any:
    how, over, kind = call.function, where.kinds.reduced_axes(call), where.kinds.of(call)

    def counts(row: Where) -> Any:
        tests = [_value(row, each) for each in call.listed("where")]
        for each in call.listed("by"):
            axis = where.kinds.by(each).type
            is_group = each == s.Name(axis) and getattr(where.model.axes.get(axis), "kind", "") == "group"
            tests.append(equal(_group(row, axis) if is_group else _value(row, each), where.index(axis)))
        return sympy.And(*tests)

    def value(row: Where) -> Any:
        return _value(row, call.arguments[0], want or kind.type) if call.arguments else sympy.S.One

    def how_many(test: Callable[[Where], Any]) -> Any:
        return _summed(where, over, lambda row: either(counts(row) & test(row), 1, 0))

    if how in ("sum", "count", "product"):
        neutral, combined = (1, c.Product) if how == "product" else (0, sympy.Sum)
        return _summed(where, over, lambda row: either(counts(row), value(row), neutral), combined)
    if how in ("any", "all"):
        return (
            relation(sympy.Gt, how_many(value), 0)
            if how == "any"
            else equal(how_many(lambda row: ~value(row)), 0)
        )
    sign = 1 if how in ("max", "last") else -1
    ranked = value if how in ("min", "max") else lambda row: row.index(over[0])
    found = _best(where, over, counts, lambda row: sign * ranked(row), lambda row: _as_number(value(row)))
    for empty in call.listed("empty"):
        nothing = equal(how_many(lambda _: sympy.true), 0)
        found = either(nothing, _as_number(_value(where, empty, want or kind.type)), found)
    return equal(found, 1) if kind.type == m.FLAG else found


def _given(where: Where, expr: s.Expr) -> Any:
    assert isinstance(expr, s.Name)
    quantity = where.model.quantities.get(expr.name)
    if quantity and where.is_known(quantity):
        return equal(where.figure(quantity, lambda cell: sympy.Integer(cell is not None)), 1)
    over = quantity.over if quantity and quantity.kind != "rule" else ()
    return where.symbol(f"given({expr.name})", over, m.FLAG)


def _aggregate(where: Where, matrix: m.Quantity, rest: Sequence[s.Expr]) -> Any:
    if rest:
        axis, twin = matrix.over[-2:]

        def pair(at: Where) -> Any:
            return at.element(matrix) * _value(at, rest[0]) * _value(at.at({axis: at.index(twin)}), rest[0])

        return sympy.sqrt(_summed(where, [axis, twin], pair))
    cells, terms = parameters.cells(where.model, matrix), []
    for (row, column), cell in cells.items():
        assert not isinstance(cell, str)
        correlation = _value(where, cell.tree) if isinstance(cell, m.Formula) else number(cell)
        terms.append(correlation * _named(where, row, "") * _named(where, column, ""))
    return sympy.sqrt(sympy.Add(*terms))


def _band(where: Where, value: Any, axis: m.Axis) -> Any:
    below = (
        (sympy.Integer(n), relation(sympy.Le if band.upper_closed else sympy.Lt, value, number(band.upper)))
        for n, band in enumerate(axis.bands[:-1])
    )
    return cases(*below, (sympy.Integer(len(axis.bands) - 1), sympy.true))


def _procedure(where: Where, call: s.Call, over: Sequence[str]) -> Any:
    procedure = procedures()[call.function]
    bound, arguments = dict(zip(procedure.dimensions, over, strict=True)), []
    for argument, dimensions in zip(call.arguments, procedure.arguments, strict=True):
        inner, limits = where, []
        for each in dimensions:
            inner, limit = inner.running(bound[each])
            limits.append(limit)
        arguments.append(c.total(_as_number(_value(inner, argument)), limits, c.Each))
    sizes = (where.size(bound[each]) for each in procedure.result_only)
    position = (where.index(bound[each]) for each in procedure.result)
    return c.procedure_function(call.function, procedure)(*arguments, *sizes, *position)


def _call(where: Where, call: s.Call, want: str) -> Any:
    model, over = where.model, [axis_named(where.model, each) for each in call.listed("over")]
    match call.function, call.arguments:
        case name, arguments if name in FUNCTIONS:
            if isinstance(function := FUNCTIONS[name], Derived):
                return _value(where, expansion(call))
            values, applied = [_value(where, each) for each in arguments], partial(function.symbolic, sympy)
            return reduce(applied, values) if function.chains else applied(*values)
        case "given", (s.Index(name, keys),):
            return _looked_up(where, s.Name(name), keys, _given)
        case "given", (inner,):
            return _given(where, inner)
        case s.AT, (source, *keys):
            return _looked_up(where, source, keys)
        case "has_row", (s.Name(table), *keys):
            return _looked_up(where, s.Name(table), keys, lambda *_: sympy.true)
        case "interpolate", (s.Name(name), *keys):
            return _interpolated(where, model.quantities[name], keys)
        case "number", (s.Text(label),):
            return number(exact(label))
        case "number", (inner,):
            labels = where.labels(where.kinds.of(inner).type)
            return by_position(_value(where, inner), [number(exact(each)) for each in labels])
        case "label", (inner, s.Name(axis)):
            return _position(where, inner, axis)
        case "band", (inner, s.Name(axis)):
            return _band(where, _value(where, inner), model.axes[axis])
        case ("lower_end" | "upper_end") as end, (inner,):
            bands = model.axes[where.kinds.of(inner).type].bands
            ends = [number(each.lower if end == "lower_end" else each.upper) for each in bands]
            return by_position(_value(where, inner), ends)
        case "group", (s.Name(axis),):
            return _group(where, axis)
        case "other", (_,):
            return _axis_value(where, axis_named(model, call))
        case "other", (inner, named):
            axis = axis_named(model, named)
            return _value(where.at({axis: where.index(axis + m.TWIN)}), inner, want)
        case "aggregate", (s.Name(name), *rest):
            return _aggregate(where, model.quantities[name], rest)
        case "sum_pairs", (kernel,):
            weight = call.listed("weight")[0]
            weights = s.Binary("*", weight, s.Call("other", (weight, *call.listed("over"))))
            term = s.Binary("*", kernel, weights)
            return _summed(where, [over[0], over[0] + m.TWIN], lambda pair: _value(pair, term))
        case "evaluate", (inner, *contexts):
            return _value(replace(where, contexts=(*where.contexts, *map(s.write, contexts))), inner, want)
        case name, (inner,) if name in RUNNING:
            kind = sympy.Ge if call.keyword("reverse") == s.Flag(True) else sympy.Le
            neutral, combined = (0, sympy.Sum) if name == "running_sum" else (1, c.Product)

            def so_far(row: Where) -> Any:
                reached = relation(kind, row.index(over[0]), where.index(over[0]))
                return either(reached, _value(row, inner), neutral)

            return where.summed(over[0], so_far, combined)
    return _procedure(where, call, over)
