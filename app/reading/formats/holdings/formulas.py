"""A format's formulas, worked out on the fields of one row.

Unlike in a rule, a blank is no error: a test of it fails, and arithmetic on it gives a blank.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from solvspec.interpreter import numerals
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.formats.earlier import MATCHES
from solvspec.interpreter.model import Model
from solvspec.reading.formats.holdings.records import Fault
from solvspec.reading.words import tidy

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "abs": abs, "min": lambda *each: min(each), "max": lambda *each: max(each),
}  # fmt: skip


class Faulty(Exception):
    """A formula read a cell that cannot be read."""

    def __init__(self, fault: Fault) -> None:
        self.fault = fault


def _key(value: Any) -> Any:
    return value.casefold() if isinstance(value, str) else value


class Formulas:
    def __init__(self, model: Model, sets: Mapping[str, Any]) -> None:
        self.model = model
        self.sets = {
            name: {_key(key): each[key] if isinstance(each, Mapping) else True for key in each}
            for name, each in (
                (name, [each] if isinstance(each, str) else each or []) for name, each in sets.items()
            )
        }

    def value(self, expr: s.Expr, row: Mapping[Any, Any]) -> Any:
        """`row` holds each name that is not blank, and the result of each `sum`."""
        match expr:
            case s.Name(name):
                if isinstance(cell := row.get(name), Fault):
                    raise Faulty(cell)
                return cell
            case s.Text(value) | s.Flag(value):
                return value
            case s.Number(number):
                return float(number)
            case s.Binary():
                return self._binary(expr, row)
            case s.Unary("not", operand):
                return not self.value(operand, row)
            case s.Unary(_, operand):
                return self._arithmetic("-", [0.0, self.value(operand, row)])
            case s.Branch(condition, then, otherwise):
                return self.value(then if self.value(condition, row) else otherwise, row)
            case s.Index(name, (key,)):
                return self._looked_up(name, self.value(key, row))
            case s.Call():
                return self._call(expr, row)
        raise AssertionError(f"{expr} passed the check of formats")

    def _binary(self, expr: s.Binary, row: Mapping[Any, Any]) -> Any:
        left = self.value(expr.left, row)
        match expr.operator, expr.right:
            case "and", right:
                return bool(left and self.value(right, row))
            case "or", right:
                return bool(left or self.value(right, row))
            case "in", s.Name(name):
                return _key(left) in self.sets[name]
            case "in", s.Items(items):
                return left is not None and any(_key(left) == _key(self.value(each, row)) for each in items)
            case "==" | "!=" as test, right:
                return (left is not None and _key(left) == _key(self.value(right, row))) == (test == "==")
        return self._arithmetic(expr.operator, [left, self.value(expr.right, row)])

    def _call(self, expr: s.Call, row: Mapping[Any, Any]) -> Any:
        if expr.function == "sum":
            return row[expr]
        if expr.function == "given":
            try:
                return self.value(expr.arguments[0], row) is not None
            except Faulty:
                return True
        if expr.function == "number":
            return self._number(expr.arguments[0], row)
        values = [self.value(each, row) for each in expr.arguments]
        if expr.function == MATCHES:
            return bool(re.fullmatch(values[0], tidy(" ".join(map(tidy, values[1:]))), re.IGNORECASE))
        return self._arithmetic(expr.function, values)

    def _number(self, expr: s.Expr, row: Mapping[Any, Any]) -> float | None:
        """Blank for whatever is no number."""
        try:
            value = self.value(expr, row)
        except Faulty:
            return None
        number = numerals.exact(value) if isinstance(value, str) else value
        return None if number is None else float(number)

    def _looked_up(self, name: str, key: Any) -> Any:
        if key is None or name in self.sets:
            return self.sets.get(name, {}).get(_key(key))
        parameter = self.model.quantities[name]
        cell = parameters.cells(self.model, parameter).get((tidy(key),), parameter.otherwise)
        return float(cell) if isinstance(cell, Fraction) else cell

    @staticmethod
    def _arithmetic(name: str, values: list[Any]) -> Any:
        if None in values:
            return None
        try:
            return _OPERATIONS[name](*map(float, values))
        except (ArithmeticError, ValueError):
            shown = " and ".join(map(tidy, values))
            raise Faulty(Fault(f"the format cannot work out {name!r} on {shown}.")) from None
