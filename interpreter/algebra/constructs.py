"""What formulas need beyond arithmetic, written so that `diff`, `latex` and `lambdify` all accept it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np
import sympy

from solvspec.interpreter.procedures import Procedure

Limit = tuple[Any, Any]  # an index, and how many values it takes from 0


def is_condition(value: Any) -> bool:
    return isinstance(value, sympy.logic.boolalg.Boolean) and not value.is_Symbol


def cases(*pairs: tuple[Any, Any]) -> Any:
    """The value of the first condition that holds."""
    kept: list[Any] = []
    for value, condition in pairs:
        if condition is not sympy.false:
            # One chain reads as the law's table does, where nested ones do not.
            is_rest = condition is sympy.true and isinstance(value, sympy.Piecewise)
            kept += value.args if is_rest else [(value, condition)]
        if condition is sympy.true:
            break
    if not kept:
        return sympy.nan
    return kept[0][0] if kept[0][1] is sympy.true else sympy.Piecewise(*kept, evaluate=False)


class Cases(sympy.Expr):  # type: ignore[misc]
    """A `Piecewise` within a sum, as value, condition, value, ...

    SymPy 1.14 folds a real one out of a nested sum, index and all, and so changes its value.
    """

    is_commutative = True

    def __new__(cls, *arguments: Any) -> Any:
        kept: list[Any] = []
        for value, condition in zip(arguments[::2], arguments[1::2], strict=True):
            if condition is not sympy.false:
                kept += [value, condition]
            if condition is sympy.true:
                break
        if not kept:
            return sympy.nan
        return kept[0] if kept[1] is sympy.true else super().__new__(cls, *kept)

    def _piecewise(self) -> Any:
        return sympy.Piecewise(*zip(self.args[::2], self.args[1::2], strict=True), evaluate=False)

    def _eval_derivative(self, symbol: Any) -> Any:
        return Cases(*(each if n % 2 else each.diff(symbol) for n, each in enumerate(self.args)))

    def _printed(self, printer: Any) -> Any:
        return printer._print(self._piecewise())

    _latex = _sympystr = _pretty = _pythoncode = _numpycode = _mpmathcode = _printed


def _sealed(expr: Any) -> Any:
    if not expr.has(sympy.Piecewise):
        return expr
    if isinstance(expr, sympy.Piecewise):
        return Cases(*(_sealed(each) for pair in expr.args for each in pair.args))
    unevaluated = {"evaluate": False} if isinstance(expr, sympy.Min | sympy.Max) else {}
    return expr.func(*map(_sealed, expr.args), **unevaluated)


def either(condition: Any, then: Any, otherwise: Any) -> Any:
    return cases((sympy.S(then), condition), (sympy.S(otherwise), sympy.true))


def relation(kind: Any, left: Any, right: Any) -> Any:
    left, right = _sealed(sympy.S(left)), _sealed(sympy.S(right))
    if sympy.nan in (left, right):
        return sympy.false
    return kind(left, right, evaluate=bool(left.is_number and right.is_number))


def equal(left: Any, right: Any) -> Any:
    return relation(sympy.Eq, left, right)


class Product(sympy.Product):  # type: ignore[misc]
    """SymPy's own has no form for `lambdify`."""

    def _pythoncode(self, printer: Any) -> str:
        loops = " ".join(
            "for {} in range({}, {} + 1)".format(*map(printer._print, limit)) for limit in self.limits[::-1]
        )
        return f"{printer._module_format('numpy.prod')}([{printer._print(self.function)} {loops}])"

    _numpycode = _mpmathcode = _pythoncode


def total(term: Any, limits: Sequence[Limit], kind: Any = sympy.Sum) -> Any:
    if not limits or (term == 0 and kind is sympy.Sum):
        return term
    return kind(_sealed(term), *((index, 0, size - 1) for index, size in limits))


class Each(sympy.Sum):  # type: ignore[misc]
    """The terms themselves, as an array for a procedure. It binds its indices as a sum does."""

    def doit(self, **hints: Any) -> Any:
        return self

    def _pythoncode(self, printer: Any) -> str:
        text: str = printer._print(self.function)
        for limit in self.limits[::-1]:
            text = "[{} for {} in range({}, {} + 1)]".format(text, *map(printer._print, limit))
        return text

    _numpycode = _mpmathcode = _pythoncode

    def _latex(self, printer: Any) -> str:
        indices = ", ".join(printer._print(limit[0]) for limit in self.limits)
        return rf"\left({printer._print(self.function)}\right)_{{{indices}}}"


@cache
def procedure_function(name: str, procedure: Procedure) -> Callable[..., Any]:
    """It takes the procedure's arguments, the lengths that only its result has, and a position in that."""
    count, lengths = len(procedure.arguments), len(procedure.result_only)

    def numeric(*arguments: Any) -> float:
        arrays = (np.asarray(each, float) for each in arguments[:count])
        whole = [int(each) for each in arguments[count:]]
        found = procedure.function(*(each if each.ndim else float(each) for each in arrays), *whole[:lengths])
        return float(np.asarray(found)[tuple(whole[lengths:])])

    function: Callable[..., Any] = sympy.Function(name, _imp_=staticmethod(numeric))
    return function
