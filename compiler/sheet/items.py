"""A value with cells of its own: what it is, and what its cells hold.

A label stands in a cell as its text, a row or a position as its number from 1, and a blank as "".
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any, Literal

import numpy as np

from solvspec.compiler.sheet.figures import Figures
from solvspec.compiler.sheet.selection import LEAVES, Selection, down_axis
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.lowering.names import RAW_FLAG
from solvspec.interpreter.numerals import BEYOND_ALL
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Step

ROW = "#row"
_MAX_PASTED = 200_000  # cells of a target that is too long for formulas

Role = Literal["input", "parameter", "fixed", "pasted", "rule", "working", "check"]
Value = float | bool | str


@dataclass(eq=False)
class Item:
    """`values` has a row for each position along `down`; the other axes run across."""

    node: Node
    role: Role
    name: str  # the spec's; empty for a working
    step: Step | None
    form: str  # number, flag, `RAW_FLAG`, `ROW`, a column's text, or an axis with labels
    down: str
    across: tuple[str, ...]
    values: list[list[Value]]
    formulas: list[str] = field(default_factory=list)  # of `cells`; "" where one holds a plain value
    is_array: bool = False
    sheet: str = ""
    row: int = 0
    column: int = 0
    defined: str = ""  # its name in formulas

    @property
    def height(self) -> int:
        return len(self.values)

    @property
    def width(self) -> int:
        return len(self.values[0])

    @property
    def cells(self) -> list[Value]:
        """Row after row."""
        return list(chain.from_iterable(self.values))

    @property
    def is_editable(self) -> bool:
        return self.role in ("input", "parameter")

    @cached_property
    def has_blanks(self) -> bool:
        return any("" in row for row in self.values)


def is_text(form: str) -> bool:
    return form.startswith(m.TEXT + ":")


def form_of(model: m.Model, type_: str) -> str:
    """How cells hold the codes of this type."""
    if type_ == m.FLAG:
        return RAW_FLAG
    return type_ if is_text(type_) or (type_ in model.axes and model.axes[type_].labels) else ROW


def leaf_name(model: m.Model, node: Node) -> str:
    if isinstance(node, n.Column):
        is_own = node.column in model.tables[node.table].columns
        return f"{node.table}.{node.column}" if is_own else node.column
    return node.name if isinstance(node, n.Given | n.Parameter) else ""


class Items:
    """Every item of a workbook.

    Several steps may share a node: the first computes it, and the rest repeat it.
    """

    def __init__(self, figures: Figures, selection: Selection) -> None:
        self.figures, self.selection, self.model = figures, selection, figures.model
        self.all: list[Item] = []
        self.first: dict[Node, Item] = {}
        self.by_key: dict[str, Item] = {}
        self.keys: dict[Node, list[Item]] = {}  # for a group, the keys that each of its labels stands for
        self.forms: dict[Node, str] = {}
        self.steps: dict[int, list[Step]] = {}
        manifest = figures.plan.manifest
        for step in manifest.steps.values():
            if figures.count(step.axes) and not getattr(self.model.quantities.get(step.name), "members", ()):
                self.steps.setdefault(step.slot.id, []).append(step)
        targets = {manifest.step(key).slot.id for key in manifest.targets}
        for node in figures.plan.nodes:
            self.forms[node] = self._form(node)
            if node in selection.placed or node in selection.named:
                self._place(node)
            elif node in selection.hidden and node.id in targets and figures.count(node.axes) <= _MAX_PASTED:
                for step in self.steps[node.id]:
                    self._add(node, "pasted", step.name, step)

    def _form(self, node: Node) -> str:
        if node.dtype != "int":
            return m.NUMBER if node.dtype == "float" else m.FLAG
        if name := leaf_name(self.model, node):
            type_ = self.model.quantities[name].type
            return form_of(self.model, f"{m.TEXT}:{name}" if type_ == m.TEXT else type_)
        if node.id in self.steps:
            return form_of(self.model, self.steps[node.id][0].slot.type)
        if isinstance(node, n.Position):
            return form_of(self.model, node.axis.removesuffix(m.TWIN))
        if isinstance(node, n.Recurred) and (steps := self.steps.get(self.figures.plan.definitions[node].id)):
            return form_of(self.model, steps[0].slot.type)
        if isinstance(node, n.Take | n.Expand | n.Shift):
            return self.forms[node.source]
        return self.form_of_expression(node.expr, node) if isinstance(node, n.Map) else ROW

    def form_of_expression(self, expr: Any, node: Node) -> str:
        """The form in which codes need the fewest conversions."""
        if expr.is_Symbol:
            return next((self.forms[each] for each in node.args if each.symbol == expr), ROW)
        branches = expr.args[1:] if type(expr).__name__ == "Where" else ()
        return next((form for each in branches if (form := self.form_of_expression(each, node)) != ROW), ROW)

    def _place(self, node: Node) -> None:
        steps = list(self.steps.get(node.id, ()))
        if isinstance(node, n.Constant):
            for step in steps:
                self._add(node, "fixed", step.name, step)
            return
        name = leaf_name(self.model, node)
        own = next((step for step in steps if step.name == name or not name), None)
        self.first[node] = self._add(node, self._role(node, name, own), own.name if own else name, own)
        for step in (each for each in steps if each is not own):
            self._add(node, "rule", step.name, step)
        if isinstance(node, n.Group) and self.figures.size(node.axis):
            self.keys[node] = [self._key(node, each) for each in node.keys]

    def _role(self, node: Node, name: str, step: Step | None) -> Role:
        if node in self.selection.pasted:
            return "pasted"
        if isinstance(node, n.Listed) or node in self.selection.settled or name in m.CASE_TIME:
            return "fixed"
        if not isinstance(node, LEAVES):
            return "check" if isinstance(node, n.Require) else "rule" if step else "working"
        if not isinstance(node, n.Column) and self.model.quantities[name].kind == "parameter":
            # A flag or a label may have settled a branch when the plan was made.
            return "parameter" if node.dtype == "float" else "fixed"
        return "input"

    def _add(self, node: Node, role: Role, name: str, step: Step | None) -> Item:
        form = self.forms[node]
        if step and node.dtype == "int" and form != RAW_FLAG:
            form = form_of(self.model, step.slot.type)
        values = self._failures(node) if isinstance(node, n.Require) else self.figures.values(node)
        item = self._laid(node, role, name, step, m.NUMBER if role == "check" else form, values)
        if step:
            self.by_key[step.key] = item
        return item

    def _failures(self, node: n.Require) -> Array:
        failed = np.ones([self.figures.size(axis) for axis in node.axes])
        for each in node.flags:
            failed = failed * aligned(self.figures.values(each), each.axes, node.axes)
        return failed

    def _key(self, group: n.Group, key: Node) -> Item:
        labels, rows = np.unique(self.figures.values(group), return_index=True)
        node = n.Listed((), axes=(group.axis,), dtype=key.dtype, owner=group.axis)
        name = self.steps[key.id][0].name if key.id in self.steps else leaf_name(self.model, key)
        return self._laid(
            node, "fixed", name, None, self.forms[key], self.figures.values(key)[rows[labels >= 0]]
        )

    def _laid(self, node: Node, role: Role, name: str, step: Step | None, form: str, values: Array) -> Item:
        down = down_axis(self.figures, node.axes)
        across = tuple(axis for axis in node.axes if axis != down)
        grid = np.moveaxis(values, node.axes.index(down), 0) if down else np.reshape(values, 1)
        item = Item(
            node, role, name, step, form, down, across, self._shown(grid.reshape(len(grid), -1), form)
        )
        self.all.append(item)
        return item

    def _shown(self, grid: Array, form: str) -> list[list[Value]]:
        if form == m.FLAG:
            cells = grid.astype(bool).astype(object)
        elif form == m.NUMBER:
            cells = (np.clip(grid, -float(BEYOND_ALL), float(BEYOND_ALL)) + 0.0).astype(object)
            cells[np.isnan(grid)] = ""
        else:
            codes, places = np.unique(grid, return_inverse=True)
            shown = [self._code(int(code), form) for code in codes]
            cells = np.array(shown, dtype=object)[places].reshape(grid.shape)
        return cells.tolist()  # type: ignore[no-any-return]

    def _code(self, code: int, form: str) -> Value:
        if code < 0:
            return ""
        return (
            bool(code)
            if form == RAW_FLAG
            else code + 1
            if form == ROW
            else self.figures.ledger.text(code, form)
        )
