"""An allocation as the terminal shows it, and as a table of every position."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from solvspec.compiler.allocation import Allocation, Source
from solvspec.reports.document.blocks import counted
from solvspec.reports.terminal import figure

METHOD = (
    "Euler allocation: each amount gets its value times the figure's derivative in it. "
    "What amounts fixed by the law leave over is the remainder."
)


def percent(value: float, total: float) -> str:
    return f"{value / total:z.1%}" if total else ""


def largest_rows(
    allocation: Allocation, source: Source, by: Sequence[str], count: int
) -> Iterator[list[str]]:
    """Label, amount, allocation and share of the largest rows or groups, then of all the rest together."""
    assert source.by_row is not None
    if by:
        grouped = allocation.grouped(source, by)
        values, allocated, name = grouped.values, grouped.allocated, grouped.labels.__getitem__
    else:
        values, allocated = source.exposures, source.by_row
        name = allocation.outcome.data.tables[source.name].row_name  # type: ignore[assignment]
    order, total = np.argsort(-np.abs(allocated), kind="stable"), allocation.total
    groups = [(name(int(row)), [row]) for row in order[:count]]
    if len(order) > count:
        groups.append((counted(len(order) - count, "other"), order[count:]))  # type: ignore[arg-type]
    for label, rows in groups:
        amount, share = (
            "" if values is None else figure(values[rows].sum(), "money", total),
            allocated[rows].sum(),
        )
        yield [label, amount, figure(share, "money", total), percent(share, total)]
