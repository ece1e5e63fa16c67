"""Compiles a run's plan to the cells and formulas of a workbook. `reports.workbook` draws them."""

from __future__ import annotations

from dataclasses import dataclass

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.sheet.figures import Figures, figures_of
from solvspec.compiler.sheet.formulas import write_formulas
from solvspec.compiler.sheet.guards import Guards
from solvspec.compiler.sheet.items import Item, Items
from solvspec.compiler.sheet.labels import Inexpressible, Labels
from solvspec.compiler.sheet.layout import Layout, letters, positions
from solvspec.compiler.sheet.selection import Selection
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.model import TWIN
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.nodes import Node


@dataclass(frozen=True)
class Sheets:
    figures: Figures
    items: Items
    layout: Layout
    guards: Guards


@deep_recursion
def compile_sheets(outcome: Outcome) -> Sheets:
    figures = figures_of(outcome)
    refused: set[Node] = set()
    while True:
        items = Items(figures, Selection(figures, refused))
        labels, known = Labels(Layout(items)), len(refused)
        for item in items.all:
            if item.role in ("rule", "working", "check"):
                try:
                    write_formulas(labels, item)
                except Inexpressible:
                    assert item.node not in items.selection.pasted, "a pasted value needs no formula"
                    refused.add(item.node)
            elif isinstance(item.node, n.Parameter) and item.down.endswith(TWIN):
                _mirror(labels.layout, item)
        if len(refused) == known:
            return Sheets(figures, items, labels.layout, Guards(labels))


def _mirror(layout: Layout, item: Item) -> None:
    """A matrix is edited below its diagonal, and the other half follows.

    Labels that it leaves out stay empty.
    """
    axis = item.down.removesuffix(TWIN)
    item.formulas = [""] * (width := item.width) * item.height
    for column, at in enumerate(positions(layout.whole(item.across), item.across)):
        own, first = at[axis], layout.offset(item, {**at, axis: 0})
        step = layout.offset(item, {**at, axis: 1}) - first
        is_listed = item.values[own][column] == 1
        for row in range(item.height):
            across = first + row * step  # the column that holds this row's own diagonal cell
            if row == own and is_listed:
                item.formulas[row * width + column] = "1"
            elif not is_listed or item.values[row][across] != 1:
                item.values[row][column] = ""
            elif row < own:
                item.formulas[row * width + column] = f"{letters(item.column + across)}{item.row + own + 1}"
