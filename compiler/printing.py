"""Prints a SymPy expression as code, in the order of operations that it was written in."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from solvspec.interpreter.plans import operations as ops

_LOOSE, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(6)


def _is_negation(expr: Any) -> bool:
    return bool(expr.is_Mul and len(expr.args) == 2 and expr.args[0] == -1)


def _is_reciprocal(expr: Any) -> bool:
    return bool(expr.is_Pow and expr.args[1] == -1)


def _is_call(template: str) -> bool:
    """Whether a template is one function call, whose brackets enclose all of it."""
    head, bracket, rest = template.partition("(")
    depth = 1
    for character in rest[:-1]:
        depth += {"(": 1, ")": -1}.get(character, 0)
        if depth == 0:
            return False
    return bool(bracket) and head.replace(".", "").replace("_", "").isalnum() and rest.endswith(")")


class Printer:
    """NumPy. A subclass prints another language by changing the attributes and the small methods."""

    form = "numpy"  # the attribute of an operation that holds its template
    raised = "**"
    constants: Mapping[Any, str] = {ops.BLANK: "np.nan", ops.TRUE: "np.True_", ops.FALSE: "np.False_"}

    def __init__(self, symbols: Mapping[Any, str]) -> None:
        self.symbols = symbols

    def number(self, value: Any) -> str:
        return repr(int(value.p) / int(value.q))

    def code(self, value: int, compared: bool) -> str:
        # A typed literal keeps a narrow column from overflowing in a branch, but would widen a comparison.
        return str(value) if compared else f"np.int32({value})"

    def text(self, expr: Any, at_least: int = _LOOSE, compared: bool = False) -> str:
        if type(expr).__name__ == "Code":
            return self.code(int(expr.args[0]), compared)
        text, level = self._printed(expr)
        return f"({text})" if level < at_least else text

    def _printed(self, expr: Any) -> tuple[str, int]:
        if expr.is_Symbol:
            return self.constants.get(expr) or self.symbols[expr], _ATOM
        if expr.is_Rational:
            return self.number(expr), _SIGNED if expr.p < 0 else _ATOM
        if _is_negation(expr) and not _is_reciprocal(expr.args[1]):
            return "-" + self.text(expr.args[1], _ATOM), _SIGNED
        if expr.is_Add or expr.is_Mul:
            level, is_inverse, signs = (
                (_SUM, _is_negation, "+-") if expr.is_Add else (_PRODUCT, _is_reciprocal, "*/")
            )
            text = self.text(expr.args[0], level)
            for each in expr.args[1:]:
                operand = each.args[expr.is_Add] if is_inverse(each) else each
                text += f" {signs[is_inverse(each)]} {self.text(operand, level + 1)}"
            return text, level
        if expr.is_Pow:
            return f"{self.text(expr.args[0], _ATOM)} {self.raised} {self.text(expr.args[1], _ATOM)}", _POWER
        if type(expr).__name__ == "log":  # SymPy's own, from the derivative of a power
            expr = ops.log(expr.args[0])
        template = getattr(expr, self.form)
        compared = type(expr).__name__ in ("Less", "AtMost", "More", "AtLeast", "Equal", "Unequal")

        def argument(index: int, each: Any) -> str:
            slot = f"{{{index}}}"
            spots = [
                template[max(0, at - 2) : at + len(slot) + 1]
                for at in range(len(template))
                if template.startswith(slot, at)
            ]
            alone = all(
                spot.partition(slot)[0].rstrip()[-1:] in ("(", ",") and spot[-1] in ",)" for spot in spots
            )
            return self.text(each, _LOOSE if alone else _SUM if compared else _ATOM, compared)

        text = template.format(*(argument(index, each) for index, each in enumerate(expr.args)))
        return text, _ATOM if _is_call(template) else _LOOSE
