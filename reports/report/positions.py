"""The rows of the case's tables that a figure rests on most, each with its own working."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvspec.compiler.allocation import Source, allocate
from solvspec.compiler.outcome import Outcome, calculate
from solvspec.interpreter.errors import CalculationError
from solvspec.interpreter.plans.plan import Step
from solvspec.reports.document.blocks import Block, Paragraph, Span, Text, Twig, counted, grid
from solvspec.reports.document.citing import article_link
from solvspec.reports.text import figure

LARGEST = 10
_MAX_STEPS = 40
_MAX_LONG_STEPS = 12  # each costs a whole column of a long table


def _below(outcome: Outcome, key: str) -> list[Step]:
    """Every step that the figure rests on, the nearest first."""
    keys = {outcome.step(key).key: None}
    queue = list(keys)
    for each in queue:
        for used in outcome.manifest.steps[each].uses:
            if used not in keys:
                keys[used] = None
                queue.append(used)
    return [outcome.manifest.steps[each] for each in queue]


def _with_columns(outcome: Outcome, steps: list[Step]) -> tuple[Outcome, list[Step]]:
    """A run does not keep the columns of a long table, so those wanted are computed again."""
    if all(step.slot.id in outcome.ledger.values for step in steps):
        return outcome, steps
    keys = tuple(step.key for step in steps if not step.contexts)[:_MAX_LONG_STEPS]
    request = replace(outcome.request, targets=keys, extras=(), probed=())
    again = calculate(outcome.model, request, outcome.data, outcome.heading)
    return again, [again.step(key) for key in keys]


def _working(outcome: Outcome, steps: list[Step], table: str, row: int) -> list[Block]:
    rows: list[list[Text]] = []
    for step in steps:
        quantity, source = outcome.model.quantities[step.name], outcome.source(step)
        value = outcome.ledger.element(step.slot, {table: row})
        text = outcome.ledger.text(value, step.slot.type, quantity.unit)
        if text not in ("", "0", "0%", "blank", "false"):
            cited = article_link(outcome.model, source) if source and step.status == "computed" else ""
            rows.append([quantity.title, text, cited or Span("muted", step.status), Span("code", step.key)])
    where = outcome.data.tables[table].locate(row, "")
    return [Paragraph(f"From {where}.", "small"), grid((), rows[:_MAX_STEPS], "wrll")]


def _table(outcome: Outcome, source: Source, below: list[Step], largest: float) -> Iterator[Twig]:
    assert source.by_row is not None
    sizes = np.abs(source.by_row)
    count = int(np.count_nonzero(sizes))
    top = np.argpartition(-sizes, min(LARGEST, len(sizes) - 1))[:LARGEST]
    rows = sorted((int(row) for row in top if sizes[row]), key=lambda row: (-sizes[row], row))
    steps = [
        step for step in below if step.slot.axes == (source.name,) and step.name in outcome.model.quantities
    ]
    outcome, steps = _with_columns(outcome, steps)
    for row in rows:
        yield Twig(
            outcome.data.tables[source.name].row_name(row),
            figure(source.by_row[row], "money", largest),
            Span("code", source.name),
            blocks=_working(outcome, steps, source.name, row),
        )
    if count > len(rows):
        rest = source.allocated - source.by_row[rows].sum()
        title = counted(count - len(rows), "smaller row")
        yield Twig(Span("muted", title), figure(rest, "money", largest), Span("code", source.name))


def position_twigs(outcome: Outcome, key: str, largest: float) -> list[Twig]:
    """By Euler allocation of the figure itself, so that they add up to it."""
    below = _below(outcome, key)
    filled = {name for name, table in outcome.data.tables.items() if table.rows}
    if not any(filled.intersection(step.slot.axes) for step in below):
        return []
    try:
        allocation = allocate(outcome, key)
    except CalculationError as cause:
        return [Twig(Span("muted", f"Not split by row: {cause}"), "")]
    tables = [each for each in allocation.sources if each.by_row is not None and each.by_row.any()]
    twigs = [twig for source in tables for twig in _table(outcome, source, below, largest)]
    rest = allocation.total - sum(each.allocated for each in tables)
    if twigs and abs(rest) > 1e-9 * abs(allocation.total):
        twigs.append(Twig(Span("muted", "Other inputs and fixed amounts"), figure(rest, "money", largest)))
    return twigs
