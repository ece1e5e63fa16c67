"""The report's section on who uses the capital."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.compiler.allocation import REMAINDER, Allocation, Share, allocate
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import CalculationError
from solvspec.reports.document.blocks import Block, Bullets, Paragraph, Row, Section, grid
from solvspec.reports.terminal.allocation import METHOD, largest_rows, percent, tree_rows
from solvspec.reports.text import figure

_DEPTH = 3
_INDENT = "\N{EM SPACE}"


def _by_rule(top: Share, total: float) -> Iterator[Row]:
    for depth, share, figures in tree_rows(top, total):
        if depth <= _DEPTH:
            yield Row([_INDENT * depth + share.title, *figures], strong=depth == 0)


def _blocks(allocation: Allocation) -> Iterator[Block]:
    total = allocation.total
    yield Paragraph(METHOD, "small")
    if allocation.warnings:
        yield Bullets(allocation.warnings, "warning")
    if allocation.tree:
        yield grid(("", "On its own", "Allocated", "Share"), _by_rule(allocation.tree, total), "wrrr")
    amounts = [(each.title, each.allocated) for each in allocation.sources if each.allocated]
    amounts += [(REMAINDER, allocation.remainder)] if allocation.remainder else []
    rows = [[title, figure(value, "money", total), percent(value, total)] for title, value in amounts]
    yield Paragraph("By table and input", "heading")
    yield grid(("", "Allocated", "Share"), rows, "wrr")
    for source in (each for each in allocation.sources if each.has_positions and each.allocated):
        yield Paragraph(source.title, "heading")
        yield grid(("", "Amount", "Allocated", "Share"), largest_rows(allocation, source, (), 15), "wrrr")


def shares(outcome: Outcome, key: str) -> Section:
    title = f"Allocation: {outcome.model.quantities[key].title}"
    try:
        return Section("allocation", title, list(_blocks(allocate(outcome, key, amounts_only=True))))
    except CalculationError as cause:
        return Section("allocation", title, [Paragraph(str(cause), "warning")])
