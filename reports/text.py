"""Figures and facts as plain text, for the terminal and for documents alike."""

from __future__ import annotations

import re

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.numerals import show
from solvspec.interpreter.sentences import joined, say

MAX_ROWS = 30
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    return _CONTROL.sub("?", text)


def figure(value: float, unit: str, largest: float) -> str:
    """Amounts in one table share their decimals, which the `largest` of them decides."""
    if value != value:
        return "blank"
    if unit == "money":
        return f"{value:z,.{0 if largest >= 1e5 else 2}f}"
    return f"{value:.1%}" if unit == "rate" and abs(value) >= 1 else show(value, unit, 6)


def value_rows(outcome: Outcome, key: str) -> tuple[list[list[str]], str]:
    """A figure over axes, label by label, and a line on what is left out of a long one."""
    step, values = outcome.step(key), outcome.shown(key)
    unit = getattr(outcome.model.quantities.get(step.name), "unit", "")
    flat = values.ravel()
    order = np.arange(flat.size)
    if flat.size > MAX_ROWS and flat.dtype.kind == "f":
        order = np.flatnonzero(np.nan_to_num(flat))
        if len(order) > 5 * MAX_ROWS:
            order = order[np.argsort(-np.abs(flat[order]), kind="stable")]
    rows = [[*step.axes, ""]]
    for index in order[:MAX_ROWS]:
        labels = map(outcome.ledger.label, step.axes, map(int, np.unravel_index(index, values.shape)))
        rows.append([*labels, outcome.ledger.text(flat[index], step.slot.type, unit)])
    rest = flat.size - len(rows) + 1
    return rows, f"... and {rest:,} more{', all zero or blank' if len(order) <= MAX_ROWS else ''}" * (
        rest > 0
    )


def about(outcome: Outcome) -> str:
    heading, currency = outcome.heading, outcome.data.currency
    facts = [
        f"{outcome.model.plain_title} ({outcome.model.version})",
        heading.date and say("about.date", date=heading.date),
        currency and say("about.currency", currency=currency),
    ]
    return joined(filter(None, facts), ", ")
