"""A whole formula as one SymPy expression, in the normal form in which `diff` compares formulas.

Sums and products are flattened, sorted and collected. The arguments of `min`, `max`, `and`, `or`, `==`,
`!=` and of a list after `in` are sorted, and `a > b` is `b < a`. Nothing is expanded or simplified, so two
formulas can differ in this form and still be equal.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import sympy

from solvspec.interpreter import syntax as s

_MIRRORED = {">": "<", ">=": "<="}
_CHAINS = ("min", "max", "and", "or")


def _applied(name: str, arguments: list[Any], unordered: bool = False) -> Any:
    function = sympy.Function(name)
    if unordered and name in _CHAINS:
        arguments = [
            inner for each in arguments for inner in (each.args if each.func == function else (each,))
        ]
    return function(*(sorted(arguments, key=sympy.default_sort_key) if unordered else arguments))


def normal_form(expr: s.Expr, renamed: Mapping[str, str]) -> Any:
    parts = [normal_form(child, renamed) for child in s.children(expr)]
    match expr:
        case s.Number(value):
            return sympy.Rational(value.numerator, value.denominator)
        case s.Name(name):
            return sympy.Symbol(renamed.get(name, name))
        case s.Index(name):
            return _applied("at", [sympy.Symbol(renamed.get(name, name)), *parts])
        case s.Unary(operator):
            return -parts[0] if operator == "-" else _applied("not", parts)
        case s.Binary("+" | "-" as operator):
            return parts[0] + parts[1] if operator == "+" else parts[0] - parts[1]
        case s.Binary("*" | "/" as operator):
            return parts[0] * parts[1] if operator == "*" else parts[0] / parts[1]
        case s.Binary(operator) if operator in _MIRRORED:
            return _applied(_MIRRORED[operator], parts[::-1])
        case s.Binary(operator):  # a power stays a function, as SymPy would work out a huge one
            return _applied(operator, parts, operator in ("and", "or", "==", "!="))
        case s.Branch():
            return _applied("if", parts)
        case s.Items():
            return _applied("list", parts, unordered=True)
        case s.Call(function, arguments, keywords):
            named = sorted(zip((key for key, _ in keywords), parts[len(arguments) :], strict=True))
            tagged = [_applied(f"{key}=", [value]) for key, value in named]
            return _applied(
                function, parts[: len(arguments)] + tagged, function in _CHAINS and len(arguments) > 1
            )
    return sympy.Symbol(s.write(expr))
