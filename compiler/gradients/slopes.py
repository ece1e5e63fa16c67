"""Derivatives within one expression. SymPy gives each operation's own; the chain rule is laid out here."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping
from fractions import Fraction
from functools import cache, reduce
from typing import Any

import sympy
from sympy.printing.numpy import SciPyPrinter

from solvspec.interpreter.plans import operations as ops

_ZERO, _ONE = sympy.S.Zero, sympy.S.One
_RESULT = sympy.Symbol("result")


def weighted(weight: Any, slope: Any) -> Any:
    if slope is _ONE or weight is _ONE:
        return weight if slope is _ONE else slope
    return ops.multiply(slope, weight) if slope.is_Rational else ops.weighted(weight, slope)


@cache
def _placeholder(index: int) -> Any:
    return sympy.Symbol(f"x{index}")


@cache
def _slopes(operation: Any, arguments: tuple[Any, ...]) -> tuple[Any, ...]:
    """SymPy's derivative in each argument. Where one holds the operation's own value, that is used again."""
    if not issubclass(operation, ops.Operation):
        plain = smooth = operation(*arguments)
    elif operation.symbolic is None:
        return (_ZERO,) * len(arguments)
    else:
        plain = operation.symbolic(sympy, *arguments)
        smooth = (operation.smooth or operation.symbolic)(sympy, *arguments)
    factor, core = plain.as_independent(*plain.free_symbols, as_Add=False)
    own = {} if core.is_Atom or core.is_Piecewise else {core: _RESULT / factor, 1 / core: factor / _RESULT}
    slopes = (sympy.powsimp(sympy.diff(smooth, each)) if each.is_Symbol else _ZERO for each in arguments)
    return tuple(each.xreplace(own) for each in slopes)


def slopes_of(expr: Any) -> tuple[Any, ...]:
    """In placeholders, so that SymPy is asked once for each kind of operation."""
    arguments = [_placeholder(index) for index in range(len(expr.args))]
    if expr.is_Pow and expr.exp.is_Rational:
        arguments[1] = expr.exp
    return _slopes(expr.func, tuple(arguments))


@cache
def _foreign(function: Any, count: int) -> Any:
    """A function that only a derivative holds, such as the cosine. SymPy knows NumPy's name for it."""
    printed = SciPyPrinter().doprint(function(*map(_placeholder, range(count))))
    name = "numpy.abs" if function is sympy.Abs else printed.partition("(")[0]
    slots = ", ".join(f"{{{index}}}" for index in range(count))
    return ops.operation(name.replace(".", "_"), f"rt.imported({name!r})({slots})")


class Backward:
    """Walks an expression from its result to its symbols. Where `other_side` holds, ties go the other way."""

    def __init__(self, active: Collection[Any], other_side: Any = None) -> None:
        self.other_side = other_side
        self.moving = dict.fromkeys(active, True)
        self.found: dict[Any, list[Any]] = defaultdict(list)
        self.roots: list[tuple[Any, Any]] = []  # each with its weight

    def moves(self, expr: Any) -> bool:
        if expr not in self.moving:
            self.moving[expr] = bool(expr.args) and any(
                slope is not _ZERO and self.moves(each)
                for each, slope in zip(expr.args, slopes_of(expr), strict=True)
            )
        return self.moving[expr]

    def walk(self, expr: Any, weight: Any) -> None:
        if not self.moves(expr):
            return
        if expr.is_Symbol:
            self.found[expr].append(weight)
            return
        values = {_RESULT: expr} | {_placeholder(index): each for index, each in enumerate(expr.args)}
        for each, slope in zip(expr.args, slopes_of(expr), strict=True):
            if slope is not _ZERO and self.moves(each):
                self.walk(each, self.share(weight, slope, values))
        if ops.name_of(expr) == "sqrt":
            self.roots.append((weight, expr))

    def total(self, symbol: Any) -> Any:
        return reduce(ops.add, self.found[symbol]) if symbol in self.found else _ZERO

    def share(self, weight: Any, slope: Any, values: Mapping[Any, Any]) -> Any:
        """A slope that only switches between numbers passes the weight on without a product."""
        if not (slope.is_Piecewise and all(value.is_Rational for value, _ in slope.args)):
            return weighted(weight, self.converted(slope, values))
        shares = [_ZERO if value is _ZERO else weighted(weight, value) for value, _ in slope.args]
        return self.switched(slope, shares, values)

    def switched(self, piecewise: Any, results: list[Any], values: Mapping[Any, Any]) -> Any:
        found = results.pop()
        for _, condition in reversed(piecewise.args[:-1]):
            found = ops.where(self.converted(condition, values), results.pop(), found)
        return found

    def converted(self, form: Any, values: Mapping[Any, Any]) -> Any:
        """A form of SymPy's as our operations, with the placeholders filled in."""
        if form in values or form.is_Rational:
            return values.get(form, form)
        if form.is_number:
            return sympy.Rational(*Fraction(float(form)).as_integer_ratio())
        if form.is_Piecewise:
            return self.switched(form, [self.converted(value, values) for value, _ in form.args], values)
        if form.is_Mul:
            return self.product(form, values)
        if isinstance(form, sympy.GreaterThan | sympy.LessThan):
            return self.at_least(self.converted(form.gts, values), self.converted(form.lts, values))
        arguments = [self.converted(each, values) for each in form.args]
        if form.is_Relational:
            return ops.COMPARISONS[form.rel_op](*arguments)
        if form.is_Add or form.is_Pow:
            return reduce(ops.add if form.is_Add else ops.power, arguments)
        return _foreign(form.func, len(arguments))(*arguments)

    def product(self, form: Any, values: Mapping[Any, Any]) -> Any:
        """A plain factor comes first, so that at zero it wins over one that is undefined: 0 log 0 is 0."""
        number, rest = form.as_independent(*form.free_symbols, as_Add=False)
        factors = sorted(sympy.Mul.make_args(rest), key=lambda each: not each.is_Symbol)
        below = [each for each in factors if each.is_Pow and each.exp == -1]
        above = [self.converted(each, values) for each in factors if each not in below]
        found = weighted(reduce(weighted, above, _ONE), self.converted(number, values))
        return reduce(ops.ARITHMETIC["/"], (self.converted(each.base, values) for each in below), found)

    def at_least(self, first: Any, second: Any) -> Any:
        usual = ops.COMPARISONS[">="](first, second)
        if self.other_side is None:
            return usual
        return ops.where(self.other_side, ops.COMPARISONS[">"](first, second), usual)
