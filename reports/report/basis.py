"""All that a run was given or assumed."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.entries.texts import filled
from solvspec.interpreter.sentences import rewritten
from solvspec.reports.report.values import Valued, entry_title, label_title, valued, with_titles


def _assumed(outcome: Outcome, name: str, text: str) -> str:
    axis = getattr(outcome.model.entry(name), "type", "")
    labelled = partial(re.sub, r"^'(\w+)'", lambda it: label_title(outcome.model, axis, it[1]))
    return with_titles(outcome.model, rewritten(text, labelled))


def _values(outcome: Outcome, status: str) -> list[Valued]:
    steps = {step.name: step for step in [*outcome.manifest.steps.values()][::-1] if step.status == status}
    return [
        valued(outcome, step)
        for name, step in sorted(steps.items())
        if name in outcome.model.quantities and outcome.model.quantities[name].kind != "column"
    ]


def _methods(outcome: Outcome) -> list[dict[str, str]]:
    quantities = outcome.model.quantities
    chosen = {step.name: step.method for step in outcome.manifest.steps.values() if step.name in quantities}
    return [
        {
            "name": name,
            "title": entry_title(outcome.model, name),
            "method": methods[method].title or method.replace("_", " ").capitalize(),
        }
        for name, method in sorted(chosen.items())
        if method in (methods := quantities[name].methods)
        and sum(bool(each.formula) for each in methods.values()) > 1
    ]


def _readings(outcome: Outcome) -> list[dict[str, Any]]:
    quantities = outcome.model.quantities
    return [
        {
            "question": each.question,
            "taken": quantities[each.rule].methods[each.taken].title,
            "other": each.title,
            "source": each.source,
            "problem": each.problem,
            "effects": [
                {"title": quantities[key].title, "unit": quantities[key].unit, "value": float(value)}
                for key, value in each.effects.items()
                if value
            ],
        }
        for each in outcome.review.readings
    ]


def basis_data(outcome: Outcome) -> dict[str, Any]:
    def named(name: str, **facts: Any) -> dict[str, Any]:
        return {"name": name, "title": entry_title(outcome.model, name), **facts}

    tables = {name: each for name, each in outcome.data.tables.items() if name in outcome.manifest.used}
    return {
        "readings": _readings(outcome),
        "idle": [
            named(each.name, it=each, why=with_titles(outcome.model, each.why))
            for each in outcome.review.idle
        ],
        "is_partial": outcome.review.is_partial,
        **{status: _values(outcome, status) for status in ("overridden", "supplied", "given")},
        "tables": [named(name, rows=each.rows) for name, each in tables.items()],
        "methods": _methods(outcome),
        "defaults": [
            named(name, assumed=_assumed(outcome, name, text))
            for name, text in outcome.manifest.defaults.items()
        ],
        "conventions": [named(name, source=each) for name, each in outcome.conventions().items()],
        "limits": [filled(outcome.model, each) for each in outcome.model.limits],
    }
