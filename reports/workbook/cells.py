"""The cells of one item, and the words that stand beside them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.sheet import Sheets
from solvspec.compiler.sheet.items import Item
from solvspec.interpreter.model import NUMBER
from solvspec.interpreter.plans.nodes import Require
from solvspec.interpreter.plans.plan import Step
from solvspec.interpreter.sentences import say
from solvspec.reports.applied import formula_of
from solvspec.reports.writing.excel import Book, Sheet
from solvspec.reports.writing.worksheet import Block


@dataclass(frozen=True)
class Caption:
    title: str
    name: str
    role: str
    source: str = ""
    formula: str = ""


@dataclass(frozen=True)
class Drawer:
    book: Book
    outcome: Outcome
    sheets: Sheets
    status: str  # the name of the cell that says whether the figures hold

    def sheet(self, name: str, title: str, *widths: float) -> Sheet:
        sheet = self.book.sheet(name, title, *widths)
        sheet.formula(1, 0, self.status, "", "alarm")
        return sheet

    def step_caption(self, step: Step, role: str) -> Caption:
        model = self.outcome.model
        formula = formula_of(model, step) if step.name in model.quantities else None
        title = getattr(model.quantities.get(step.name), "title", "")
        return Caption(
            title, step.key, role, model.cite(self.outcome.source(step)), formula.text if formula else ""
        )

    def caption(self, item: Item) -> Caption:
        role, model = say(f"role.{item.role}"), self.outcome.model
        if isinstance(item.node, Require):
            role = say("role.warns" if item.node.fault.kind == "warning" else "role.stops")
            return Caption(item.node.fault.worded(lambda _: "…"), item.node.owner, role)
        if item.step:
            return self.step_caption(item.step, role)
        if quantity := model.quantities.get(item.name):
            return Caption(quantity.title, item.name, role, model.cite(quantity.source))
        return Caption(say("workbook.working", name=item.node.owner), "", role)

    def across(self, item: Item) -> list[str]:
        return list(map(", ".join, product(*map(self._labels, item.across))))

    def _labels(self, axis: str) -> list[str]:
        ledger = self.sheets.figures.ledger
        return [ledger.label(axis, index) for index in range(ledger.size(axis))]

    def rows(self, sheet: Sheet, axis: str, top: int) -> None:
        """Formulas read a row's number and label from these two columns."""
        labels = self._labels(axis)
        sheet.block(Block(top, 0, 1, range(1, len(labels) + 1)), "muted")
        sheet.block(Block(top, 1, 1, labels), "bold")

    def _look(self, item: Item) -> str:
        if item.form != NUMBER:
            return f"{item.role} right" + " text" * (
                item.is_editable and item.form in self.outcome.model.axes
            )
        unit = getattr(self.outcome.model.quantities.get(item.name), "unit", "")
        return f"{item.role} {'cents' if unit == 'money' else unit if unit in ('rate', 'date') else ''}"

    def cells(self, sheet: Sheet, item: Item) -> None:
        look = self._look(item)
        block = Block(
            item.row, item.column, item.width, item.cells, item.formulas, item.is_array, item.role == "input"
        )
        sheet.block(block, look, look.removeprefix("parameter"))
        if item.role == "input" and item.form in self.sheets.layout.label_lists:
            choices = {"validate": "list", "source": f"={self.sheets.layout.labels(item.form)}"}
            last = item.row + item.height - 1, item.column + item.width - 1
            sheet.raw.data_validation(item.row, item.column, *last, choices)
