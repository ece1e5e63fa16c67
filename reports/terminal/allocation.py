"""An allocation as the terminal shows it, and as a table of every position."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

import numpy as np

from solvspec.compiler.allocation import REMAINDER, Allocation, Share, Source
from solvspec.compiler.gradients.sensitivities import Sensitivity
from solvspec.interpreter.data import Array
from solvspec.reports.document.blocks import counted
from solvspec.reports.terminal.lines import Line, columns
from solvspec.reports.terminal.run import heading_lines
from solvspec.reports.text import figure

METHOD = (
    "Euler allocation: each amount gets its value times the figure's derivative in it. "
    "What amounts fixed by the law leave over is the remainder."
)
_SHOWN = 10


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


def tree_rows(share: Share, total: float, depth: int = 0) -> Iterator[tuple[int, Share, list[str]]]:
    """Each rule that counts, with its depth, and its figures: on its own, allocated, and as a share."""
    alone = "" if share.value is None else figure(share.value, "money", total)
    yield depth, share, [alone, figure(share.allocated, "money", total), percent(share.allocated, total)]
    for part in share.parts:
        if part.value or part.allocated:
            yield from tree_rows(part, total, depth + 1)


def _cell_names(allocation: Allocation, each: Sensitivity, flat: Array) -> list[str]:
    ledger, places = allocation.outcome.ledger, np.unravel_index(flat, each.values.shape or (1,))
    labels = [
        [ledger.label(axis, index) for index in at.tolist()]
        for axis, at in zip(each.axes, places, strict=False)
    ]
    return [", ".join(cell) for cell in zip(*labels, strict=True)] if labels else [""] * len(flat)


def _steepest(allocation: Allocation, unit: str) -> Iterator[list[str]]:
    for each in allocation.sensitivities[:_SHOWN]:
        change = each.weighted.sum() / 100
        shown = figure(change, unit, allocation.total) if unit == "money" else f"{change:z.4g}"
        yield [each.title, shown, each.name + (" (at a kink)" if each.kinked.any() else "")]


def view(allocation: Allocation, by: Sequence[str]) -> list[Line]:
    total, quantity = allocation.total, allocation.outcome.model.quantities[allocation.target]
    lines = heading_lines(allocation.outcome)

    def section(header: list[str], rows: Iterable[list[str]], right: Sequence[int]) -> None:
        first, *rest = columns([header, *rows], right)
        lines.extend([(first, "bold"), *((line, "") for line in rest), ("", "")])

    if allocation.tree:
        tree = tree_rows(allocation.tree, total)
        branches = (["  " * depth + each.title, *figures, each.key] for depth, each, figures in tree)
        section(["", "On its own", "Allocated", "Share", ""], branches, (1, 2, 3))
        amounts = [(each.title, each.allocated, each.name) for each in allocation.sources if each.allocated]
        amounts += [(REMAINDER, allocation.remainder, ""), (quantity.title, total, allocation.target)]
        rows = (
            [title, figure(each, "money", total), percent(each, total), name] for title, each, name in amounts
        )
        section(["By input", "Allocated", "Share", ""], rows, (1, 2))
    for source in allocation.sources:
        if source.by_row is not None and (
            set(by) <= set(allocation.columns(source)) if by else source.has_positions
        ):
            header = [f"{source.title}, by {', '.join(by) or 'row'}", "Amount", "Allocated", "Share"]
            section(header, largest_rows(allocation, source, by, 3 * _SHOWN if by else _SHOWN), (1, 2, 3))
    section(
        [f"Change in {allocation.target} for 1% more of", "", ""], _steepest(allocation, quantity.unit), (1,)
    )
    return [
        *lines,
        (METHOD if allocation.tree else f"{allocation.target} is no amount, and is not allocated.", "dim"),
    ]


def table(allocation: Allocation, by: Sequence[str]) -> dict[str, Any]:
    """A row for each figure.

    The rows of the kinds `position`, `input` and `remainder` add up to the total.
    """
    names = ("kind", "name", "row", "value", "allocated", "derivative", "note")
    pieces: list[tuple[Any, ...]] = []

    def add(kind: str, name: str, rows: Sequence[str], *figures: Any, notes: Any = "") -> None:
        count = len(rows)
        numbers = (np.broadcast_to(np.array(each, float), count) for each in figures)
        pieces.append(
            ([kind] * count, [name] * count, rows, *numbers, np.broadcast_to(notes, count).tolist())
        )

    def add_parts(share: Share) -> None:
        for part in share.parts:
            add(
                "part",
                part.key or REMAINDER.lower(),
                [""],
                part.value,
                part.allocated,
                None,
                notes=f"of {share.key}",
            )
            add_parts(part)

    add(
        "total",
        allocation.target,
        [""],
        allocation.total,
        allocation.total if allocation.tree else None,
        None,
    )
    if allocation.tree:
        add_parts(allocation.tree)
        add("remainder", "", [""], None, allocation.remainder, None)
    for source in allocation.sources:
        if source.by_row is None:
            add("input", source.name, [""], source.value, source.allocated, None)
            continue
        data = allocation.outcome.data.tables[source.name]
        add(
            "position",
            source.name,
            [*map(data.row_name, range(data.rows))],
            source.exposures,
            source.by_row,
            None,
        )
        if by and set(by) <= set(allocation.columns(source)):
            grouped = allocation.grouped(source, by)
            add(
                "group",
                source.name,
                grouped.labels,
                grouped.values,
                grouped.allocated,
                None,
                notes=", ".join(by),
            )
    for each in allocation.sensitivities:
        tells = (each.slopes != 0) | (each.kinked & (not each.is_parameter))
        flat = np.flatnonzero(~np.isnan(each.values) & tells)
        values, slopes, kinked = (np.ravel(array)[flat] for array in (each.values, each.slopes, each.kinked))
        notes = np.array(["", "kink"], object)[kinked.astype(int)]
        add("sensitivity", each.name, _cell_names(allocation, each, flat), values, None, slopes, notes=notes)
    return {
        name: np.concatenate(column) if isinstance(column[0], np.ndarray) else list(chain(*column))
        for name, column in zip(names, zip(*pieces, strict=True), strict=True)
    }
