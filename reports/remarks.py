"""A run's review in short and as JSON: the inputs without effect, and the readings that move it."""

from __future__ import annotations

from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.sentences import say


def idle_names(outcome: Outcome) -> list[str]:
    """Those that no warning names, and that are more than a detail."""
    counts: dict[tuple[str, str], int] = {}
    for each in outcome.review.idle:
        if each.weight == "note":
            counts[each.name, each.unit] = counts.get((each.name, each.unit), 0) + each.count
    return [
        say(f"idle.in_short.{unit}", count=count, name=name) if count else name
        for (name, unit), count in counts.items()
    ]


def idle_json(outcome: Outcome) -> list[dict[str, Any]]:
    return [
        {"name": each.name, "why": str(each.why), "weight": each.weight}
        | ({"count": each.count, "of": each.unit, "first": list(each.where)} if each.count else {})
        for each in outcome.review.idle
    ]


def readings_json(outcome: Outcome) -> list[dict[str, Any]]:
    return [
        {
            "rule": each.rule,
            "question": each.question,
            "taken": each.taken,
            "method": each.method,
            "title": each.title,
            "source": str(outcome.model.cite(each.source)),
            "effects": dict(each.effects),
            "problem": str(each.problem) or None,
        }
        for each in outcome.review.readings
    ]
