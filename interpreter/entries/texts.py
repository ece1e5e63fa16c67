"""The spec's own texts, made ready to print."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction

from solvspec.interpreter.entries.dependencies import PLACEHOLDER
from solvspec.interpreter.model import Cell, Formula, Method, Model, Quantity
from solvspec.interpreter.numerals import show


def cell_text(quantity: Quantity, cell: Cell | None) -> str:
    """One figure of a parameter."""
    if isinstance(cell, Fraction):
        return f"{quantity.currency} {show(cell, quantity.unit, 12)}".strip()
    if isinstance(cell, Formula):
        return cell.text
    return "" if cell is None else str(cell).lower() if isinstance(cell, bool) else cell


def locals_in(method: Method, formulas: Iterable[Formula | None]) -> dict[str, Formula]:
    """The method's local names that these formulas read, each after those that it reads in turn."""
    read = {id(part) for formula in formulas if formula for part in formula.parts}
    return {name: formula for name, formula in method.let.items() if id(formula) in read}


def as_written(formula: Formula) -> str:
    return formula.written or formula.text


def filled(model: Model, text: str) -> str:
    """With each `{name}` replaced by that scalar parameter's value, or else by the name."""

    def value(found: re.Match[str]) -> str:
        quantity = model.quantities.get(found[1])
        return cell_text(quantity, quantity.cells[()]) if quantity and () in quantity.cells else found[1]

    return " ".join(PLACEHOLDER.sub(value, text).split())
