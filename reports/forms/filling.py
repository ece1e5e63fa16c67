"""Fills in the reporting forms that a spec declares, from one run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.forms import cells_of, check_forms, parsed
from solvspec.interpreter.errors import InputError, SpecError
from solvspec.interpreter.plans.plan import FORMULA

Value = float | bool | str


@dataclass(frozen=True)
class Filled:
    """`values` lacks each cell that the run does not have."""

    code: str
    form: Mapping[str, Any]
    values: dict[tuple[str, str], Value] = field(default_factory=dict)
    left_out: str = ""  # the reason


def _is_in_run(outcome: Outcome, keys: set[tuple[str, str]], expr: s.Expr, context: str = "") -> bool:
    """A form shows the run. It never works out a figure that the run took as supplied, or did without."""
    if isinstance(expr, s.Call) and expr.function == "evaluate":
        return _is_in_run(outcome, keys, expr.arguments[0], s.write(expr.arguments[1]))
    if isinstance(expr, s.Name) and (quantity := outcome.model.quantities.get(expr.name)):
        return quantity.kind == "parameter" or (expr.name, context) in keys
    return all(_is_in_run(outcome, keys, child, context) for child in s.children(expr))


def _formulas(outcome: Outcome, code: str, form: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    keys = {
        (each[0], each[-1] if len(each) > 1 else "")
        for each in (key.split("@") for key in outcome.manifest.keys)
    }
    for row, column, text in cells_of(form):
        ranking = [form["ranked_by"]] if "rank" in form["rows"][row] else []
        if all(_is_in_run(outcome, keys, parsed(outcome.model, code, each)) for each in (text, *ranking)):
            yield row, column, text


def _value(outcome: Outcome, filled: Filled, row: str, key: str) -> Value | None:
    value, rank = outcome.value(key), filled.form["rows"][row].get("rank")
    wanted = outcome.step(filled.form["ranked_by"]).axes if rank else ()
    if outcome.step(key).axes != wanted:
        raise SpecError(
            f"the form {filled.code}, row {row}: {key[1:]} is not one figure. Pick a label, or sum it."
        )
    if rank:
        sizes = outcome.array(filled.form["ranked_by"])
        order = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes > 0)]
        value = value[order].tolist()[int(rank) - 1] if int(rank) <= len(order) else None
    return value if value == value else None


def _applies(outcome: Outcome, form: Mapping[str, Any]) -> bool:
    key = FORMULA + form.get("when", "")
    return key not in outcome.manifest.keys or bool(outcome.value(key))


def fill(outcome: Outcome) -> list[Filled]:
    """Each form that applies to the case."""
    forms = dict(sorted(outcome.model.annexes.get("forms", {}).items()))
    if not forms:
        raise InputError(
            f"{outcome.model.version} has no reporting forms. Write a report or a workbook instead."
        )
    check_forms(outcome.model)
    conditions = outcome.again(
        extras=dict.fromkeys(FORMULA + each["when"] for each in forms.values() if "when" in each)
    )
    forms = {code: form for code, form in forms.items() if _applies(conditions, form)}
    outcome = outcome.again(extras=dict.fromkeys(name for form in forms.values() for name in form["needs"]))
    lacking = {
        code: [each for each in form["needs"] if each not in outcome.manifest.keys]
        for code, form in forms.items()
    }
    cells = {code: list(_formulas(outcome, code, form)) for code, form in forms.items()}
    final = outcome.again(
        extras=dict.fromkeys(FORMULA + text for each in cells.values() for *_, text in each)
    )
    found = []
    for code, form in forms.items():
        filled = Filled(code, form)
        for row, column, text in cells[code]:
            key = FORMULA + text
            if key in final.manifest.keys and (value := _value(final, filled, row, key)) is not None:
                filled.values[row, column] = value
        reason = (
            f"the case lacks inputs for {', '.join(lacking[code])}"
            if lacking[code]
            else "none of its figures is part of the run"
        )
        found.append(filled if filled.values else Filled(code, form, left_out=reason))
    if not any(each.values for each in found):
        raise InputError(
            f"no form of {outcome.model.version} shows a figure of this run. Run it with no --target."
        )
    return found
