"""The rows of the case's tables that a figure rests on most, each with its own working."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from solvspec.compiler.allocation import Source, refuse_infinite, sources_of
from solvspec.compiler.outcome import Outcome, calculate
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import CalculationError
from solvspec.interpreter.language.parser import MAX_DEPTH, MAX_LENGTH
from solvspec.interpreter.plans.plan import FORMULA, Step
from solvspec.reports.applied import applied, branch_title, branches_of
from solvspec.reports.document.blocks import Block, Paragraph, Span, Text, Twig, counted, grid, joined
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


def _which_branch(model: m.Model, step: Step) -> str:
    """A target that gives the number of each row's branch: one column, where its conditions would be many."""
    branches = branches_of(model, step)
    tree: s.Expr = s.Number(Fraction(len(branches) - 1))
    for index, branch in reversed(list(enumerate(branches))):
        tree = s.Branch(branch.condition.tree, s.Number(Fraction(index)), tree) if branch.condition else tree
    text = s.write(tree)
    return FORMULA + text if 1 < len(branches) < MAX_DEPTH // 2 and len(text) < MAX_LENGTH else ""


def _with_columns(outcome: Outcome, steps: list[Step]) -> tuple[Outcome, list[Step]]:
    """A run does not keep the columns of a long table, so those wanted are computed again."""
    if all(step.slot.id in outcome.ledger.values for step in steps):
        return outcome, steps
    keys = tuple(step.key for step in steps if not step.contexts)[:_MAX_LONG_STEPS]
    which = filter(None, (_which_branch(outcome.model, outcome.step(key)) for key in keys))
    request = replace(outcome.request, targets=(*keys, *dict.fromkeys(which)), extras=(), probed=())
    again = calculate(outcome.model, request, outcome.data, outcome.heading)
    return again, [again.step(key) for key in keys]


def _branches(outcome: Outcome, step: Step, position: dict[str, int], listed: set[str]) -> list[m.Branch]:
    """Those that applied to the row here, and in the rules below that have no line of their own."""
    if (which := _which_branch(outcome.model, step)) in outcome.manifest.keys:
        index = outcome.ledger.element(outcome.step(which).slot, position)
        return [branches_of(outcome.model, step)[int(index)]]
    return [each.branch for each in applied(outcome, step, position, listed)]


def _working(outcome: Outcome, steps: list[Step], table: str, row: int) -> list[Block]:
    rows: list[list[Text]] = []
    listed = {step.key for step in steps}
    for step in steps:
        quantity, source = outcome.model.quantities[step.name], outcome.source(step)
        value = outcome.ledger.element(step.slot, {table: row})
        text = outcome.ledger.text(value, step.slot.type, quantity.unit)
        branches = _branches(outcome, step, {table: row}, listed)
        if branches or text not in ("", "0", "0%", "blank", "false"):
            sources = [each.source for each in branches] or [source] * (step.status == "computed")
            cited = joined(article_link(outcome.model, each) for each in dict.fromkeys(sources) if each)
            titles = "; ".join(dict.fromkeys(map(branch_title, branches)))
            title: Text = [quantity.title, " ", Span("muted", f"({titles})")] if titles else quantity.title
            rows.append([title, text, cited or Span("muted", step.status), Span("code", step.key)])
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


def position_twigs(
    outcome: Outcome, probed: Outcome, keys: Iterable[str], largest: float
) -> dict[str, list[Twig]]:
    """For each figure that rests on a table, by its own Euler allocation, so that they add up to it.

    `probed` tells the branches.
    """
    filled = {name for name, table in outcome.data.tables.items() if table.rows}
    below = {key: _below(probed, key) for key in keys}
    split = [
        key for key, steps in below.items() if any(filled.intersection(each.slot.axes) for each in steps)
    ]
    found = sources_of(outcome, split) if split else {}
    return {key: _twigs(probed, key, sources, below[key], largest) for key, sources in found.items()}


def _twigs(
    outcome: Outcome, key: str, sources: list[Source], below: list[Step], largest: float
) -> list[Twig]:
    try:
        refuse_infinite(key, sources)
    except CalculationError as cause:
        return [Twig(Span("muted", f"Not split by row: {cause}"), "")]
    tables = [each for each in sources if each.by_row is not None and each.by_row.any()]
    twigs = [twig for source in tables for twig in _table(outcome, source, below, largest)]
    total = outcome.value(key)
    rest = total - sum(each.allocated for each in tables)
    if twigs and abs(rest) > 1e-9 * abs(total):
        twigs.append(Twig(Span("muted", "Other inputs and fixed amounts"), figure(rest, "money", largest)))
    return twigs
