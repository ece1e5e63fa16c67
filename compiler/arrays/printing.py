"""Prints a SymPy expression as code, in the order of operations that it was written in."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from itertools import count, repeat
from typing import Any

from solvspec.interpreter.plans import operations as ops

_LOOSE, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(6)


@cache
def is_call(template: str) -> bool:
    """Whether a template is one function call, whose brackets enclose all of it."""
    head, bracket, rest = template.partition("(")
    depth = 1
    for character in rest[:-1]:
        depth += {"(": 1, ")": -1}.get(character, 0)
        if depth == 0:
            return False
    return bool(bracket) and head.replace(".", "").replace("_", "").isalnum() and rest.endswith(")")


@cache
def _is_alone(template: str, index: int) -> bool:
    """Whether each place of that argument is a whole argument of a call."""
    slot = f"{{{index}}}"
    starts = (at for at in range(len(template)) if template.startswith(slot, at))
    spots = (template[max(0, at - 2) : at + len(slot) + 1] for at in starts)
    return all(spot.partition(slot)[0].rstrip()[-1:] in ("(", ",") and spot[-1] in ",)" for spot in spots)


_CONSTANTS = {ops.BLANK: "np.nan", ops.TRUE: "np.True_", ops.FALSE: "np.False_"}


class Printer:
    def __init__(self, symbols: Mapping[Any, str]) -> None:
        self.symbols = symbols

    def text(self, expr: Any, at_least: int = _LOOSE, compared: bool = False) -> str:
        if ops.name_of(expr) == "Code":
            # A typed literal keeps a narrow column from overflowing in a branch, but widens a comparison.
            return str(expr.args[0]) if compared else f"np.int32({expr.args[0]})"
        text, level = self._printed(expr)
        return f"({text})" if level < at_least else text

    def _printed(self, expr: Any) -> tuple[str, int]:
        if expr.is_Symbol:
            return _CONSTANTS.get(expr) or self.symbols[expr], _ATOM
        if expr.is_Rational:
            return repr(int(expr.p) / int(expr.q)), _SIGNED if expr.p < 0 else _ATOM
        if ops.is_negation(expr) and not ops.is_reciprocal(expr.args[1]):
            return "-" + self.text(expr.args[1], _ATOM), _SIGNED
        if expr.is_Add or expr.is_Mul:
            level, is_inverse, signs = (
                (_SUM, ops.is_negation, "+-") if expr.is_Add else (_PRODUCT, ops.is_reciprocal, "*/")
            )
            text = self.text(expr.args[0], level)
            for each in expr.args[1:]:
                operand = each.args[expr.is_Add] if is_inverse(each) else each
                text += f" {signs[is_inverse(each)]} {self.text(operand, level + 1)}"
            return text, level
        if expr.is_Pow:
            return f"{self.text(expr.args[0], _ATOM)} ** {self.text(expr.args[1], _ATOM)}", _POWER
        template, compared = expr.numpy, ops.name_of(expr) in ops.SIGNS

        levels = (_LOOSE if _is_alone(template, at) else _SUM if compared else _ATOM for at in count())
        text = template.format(*map(self.text, expr.args, levels, repeat(compared)))
        return text, _ATOM if is_call(template) else _LOOSE
