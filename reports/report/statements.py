"""The statements that a regime declares, such as its balance sheet, filled from one run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.listings import STATEMENTS
from solvspec.reports.applied import formula_of
from solvspec.reports.report.values import Valued, valued


def declared(outcome: Outcome) -> dict[str, Mapping[str, Any]]:
    found = outcome.model.annexes[STATEMENTS].items()
    return {key: each for key, each in found if each["when"] in outcome.manifest.keys}


def _terms(expr: s.Expr, sign: int = 1) -> Iterator[tuple[s.Expr, int]]:
    if isinstance(expr, s.Binary) and expr.operator in ("+", "-"):
        yield from _terms(expr.left, sign)
        yield from _terms(expr.right, sign if expr.operator == "+" else -sign)
    else:
        yield expr, sign


def _items(outcome: Outcome, name: str) -> list[Valued]:
    """The terms of its formula, so that they add up to it. One that is more than a name has no title."""
    step = outcome.step(name)
    formula = formula_of(outcome.model, step)
    found, rest = [], float(outcome.value(name))
    for term, sign in _terms(formula.tree) if formula else ():
        if isinstance(term, s.Name) and term.name in outcome.manifest.keys:
            it = valued(outcome, outcome.step(term.name))
            if isinstance(it.value, float) and it.value:
                found.append(replace(it, value=sign * it.value))
                rest -= sign * it.value
    is_whole = not found or abs(rest) <= 1e-9 * abs(outcome.value(name))
    return found if is_whole else [*found, Valued("", "", found[0].unit, "", None, rest)]


def statement(outcome: Outcome, key: str, spec: Mapping[str, Any]) -> dict[str, Any]:
    lines = [
        {
            "it": valued(outcome, outcome.step(name)),
            "terms": _items(outcome, name) if name in (spec.get("itemised") or ()) else [],
        }
        for name in spec["lines"]
        if name in outcome.manifest.keys
    ]
    return {"key": key, "title": spec["title"], "lines": lines}
