"""Checks the names that a roll-forward reads and changes."""

from __future__ import annotations

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.errors import SpecError, suggest


def check_rolling(model: m.Model) -> None:
    steps = model.annexes[rolling.STEPS].values()
    changed = (name for step in steps for key in (*rolling.ASSIGNING, "add") for name in step.get(key) or ())
    for name in (*rolling.names_read(model), *changed):
        if model.entry(name) is None and name not in (m.CASE_CURRENCY, *m.CASE_TIME):
            raise SpecError(
                f"{model.version}: the roll-forward uses the unknown name {name!r}."
                f"{suggest(name, model.quantities)}"
            )
