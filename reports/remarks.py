"""A run's review in words and as JSON: the inputs without effect, and the readings that move it."""

from __future__ import annotations

from typing import Any

from solvspec.compiler.findings import OtherReading
from solvspec.compiler.outcome import Outcome
from solvspec.reports.text import figure

IDLE = "Given, but without effect on these figures"
READINGS = "Readings of the text that move these figures"
PARTIAL = "A table is long, so rows without effect and readings were not looked for; 'run --basis' does."


def idle_names(outcome: Outcome) -> list[str]:
    """Those that no warning names, and that are more than a detail."""
    counts: dict[tuple[str, str], int] = {}
    for each in outcome.review.idle:
        if each.weight == "note":
            counts[each.name, each.unit] = counts.get((each.name, each.unit), 0) + each.count
    return [
        f"{count:,} {unit}{'s' * (count > 1)} of {name}" if count else name
        for (name, unit), count in counts.items()
    ]


def effect(outcome: Outcome, reading: OtherReading, by_title: bool = False) -> str:
    if reading.problem:
        return f"cannot be computed from this case: {reading.problem.rstrip('.')}"
    quantities = outcome.model.quantities
    amounts = [abs(outcome.value(key)) for key in reading.effects if quantities[key].unit == "money"]
    parts = []
    for key, value in reading.effects.items():
        unit = quantities[key].unit
        size = f"{100 * abs(value):.2g} pts" if unit == "rate" and abs(value) < 0.01 else ""
        size = size or (
            f"{100 * abs(value):.1f} pts"
            if unit == "rate"
            else figure(abs(value), unit, max(amounts, default=0))
        )
        if value:
            parts.append(f"{quantities[key].title if by_title else key} {'+' if value > 0 else '-'}{size}")
    return ", ".join(parts) or "other figures"


def idle_json(outcome: Outcome) -> list[dict[str, Any]]:
    return [
        {"name": each.name, "why": each.why, "weight": each.weight}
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
            "source": outcome.model.cite(each.source),
            "effects": dict(each.effects),
            "problem": each.problem or None,
        }
        for each in outcome.review.readings
    ]
