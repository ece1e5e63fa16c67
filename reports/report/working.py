"""A figure's arithmetic as one would check it by hand: only the branch taken, and no factor of one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.data import is_blank
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.language.signatures import is_reduction
from solvspec.interpreter.numerals import show
from solvspec.interpreter.plans.plan import Slot, Step
from solvspec.reports.applied import Position, formula_of, looked_up, read_in_place

_SIGNS = ((", ", "; "), (" ** ", " ^ "), (" * ", " × "), ("-", "−"), ("+ −", "− "), ("sqrt(", "√("))
_NEUTRAL = {"+": 0, "-": 0, "*": 1, "/": 1}
_LIMITS = ("min", "max", "clamp")
_UNKNOWN = s.Name("…")

Read = tuple[Step, Position]


@dataclass(frozen=True)
class Worked:
    """`tree` has numbers for names. `reads` are the steps that they came from, from left to right."""

    tree: s.Expr
    value: Any
    reads: tuple[Read, ...] = ()

    @property
    def text(self) -> str:
        """Empty for a single number, and where a part has no single value."""
        if isinstance(self.tree, s.Name | s.Number) or _UNKNOWN in s.walk(self.tree):
            return ""
        text = s.write(self.tree)
        for typed, printed in _SIGNS:
            text = text.replace(typed, printed)
        return text


def numeral(value: float, unit: str) -> s.Expr:
    return s.Name(show(value, unit)) if value >= 0 else s.Unary("-", s.Name(show(-value, unit)))


def _read_by(outcome: Outcome, step: Step) -> Iterator[Step]:
    formula = formula_of(outcome.model, step) if step.name in outcome.model.quantities else None
    names = set(read_in_place(formula.tree)) if formula else ()
    return (each for key in step.uses if (each := outcome.manifest.steps[key]).name in names)


def passed(outcome: Outcome, keys: Sequence[str], table: str, stops_at: Sequence[str]) -> list[Step]:
    """The steps that a row's working may pass: those over its table, and those that it looks up in."""
    found = {step.key: step for step in map(outcome.step, keys)}
    queue = list(found.values())
    for step in queue:
        for each in () if step.name in stops_at else _read_by(outcome, step):
            axes = (outcome.model.axes.get(axis.removesuffix(m.TWIN)) for axis in each.axes if axis != table)
            if each.axes and each.key not in found and all(axis and axis.kind != "range" for axis in axes):
                found[each.key] = each
                queue.append(each)
    return queue


class Arithmetic:
    """Over an outcome that has kept the parts of the formulas asked about."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self._slots: dict[tuple[str, int], Slot | None] = {}  # a tree is slow to hash
        self._uses: dict[str, dict[str, Step]] = {}

    def element(self, slot: Slot | None, position: Position) -> Any:
        values = self.outcome.ledger.values
        if slot is None or slot.id not in values or not all(axis in position for axis in slot.axes):
            return None
        found = values[slot.id]
        return found[tuple(position[axis] for axis in slot.axes)] if slot.axes else found

    def is_given(self, step: Step, position: Position) -> bool:
        """A column may be given in some rows, and derived in the others."""
        table = self.outcome.data.tables.get(step.axes[0]) if step.axes else None
        column = table.columns.get(step.name.removeprefix(f"{step.axes[0]}.")) if table else None
        return column is not None and not is_blank(column.values[position[step.axes[0]]])

    def of(self, step: Step, position: Position) -> Worked | None:
        formula = formula_of(self.outcome.model, step)
        if formula is None or self.is_given(step, position):
            return None
        worked, own = self._worked(step, formula.tree, position), self.element(step.slot, position)
        return worked if worked.value is None or worked.value == own else None

    def _slot(self, step: Step, expr: s.Expr) -> Slot | None:
        if (key := (step.key, id(expr))) not in self._slots:
            self._slots[key] = step.probes.get(expr)
        return self._slots[key]

    def _value(self, step: Step, expr: s.Expr, position: Position) -> Any:
        if isinstance(expr, s.Number | s.Flag):
            return float(expr.value)
        return self.element(self._slot(step, expr), position)

    def _used(self, step: Step, name: str) -> Step | None:
        if step.key not in self._uses:
            used = sorted(_read_by(self.outcome, step), key=lambda each: len(each.contexts))
            self._uses[step.key] = {each.name: each for each in used if {*each.contexts} <= {*step.contexts}}
        return self._uses[step.key].get(name)

    def _reads(self, step: Step, expr: s.Expr, position: Position) -> Iterator[Read]:
        """The keys of a look-up, then what is looked up."""
        if isinstance(expr, s.Branch):
            holds = self._value(step, expr.condition, position)
            yield from self._reads(step, expr.then if holds else expr.otherwise, position)
            return
        for child in () if isinstance(expr, s.Call) and is_reduction(expr) else s.children(expr):
            yield from self._reads(step, child, position)
        if isinstance(expr, s.Name | s.Index) and (used := self._used(step, expr.name)):
            at = dict(position)
            if isinstance(expr, s.Index):
                over = self.outcome.model.quantities[expr.name].over
                at = {axis: index for axis, index in at.items() if axis not in over}
                at |= looked_up(self.outcome, step, expr, position) if used.status != "parameter" else {}
            if all(axis in at for axis in used.axes):
                yield used, {axis: at[axis] for axis in used.axes}

    def _worked(self, step: Step, expr: s.Expr, position: Position) -> Worked:
        value = self._value(step, expr, position)
        match expr:
            case s.Number():
                return Worked(expr, value)
            case s.Branch(condition, then, otherwise):
                if (holds := self._value(step, condition, position)) is not None:
                    return self._worked(step, then if holds else otherwise, position)
            case s.Unary("-", operand):
                inner = self._worked(step, operand, position)
                return Worked(s.Unary("-", inner.tree), value, inner.reads)
            case s.Binary("+" | "-" | "*" | "/" | "**" as sign, left, right):
                first, second = (self._worked(step, each, position) for each in (left, right))
                return _joined(sign, first, second, value)
            case s.Call(function, arguments, ()) if function in FUNCTIONS and not is_reduction(expr):
                parts = [self._worked(step, each, position) for each in arguments]
                if function in _LIMITS and value is not None and parts[0].value == value:
                    return parts[0]  # it does not bite
                if (
                    function == "round"
                    and value is not None
                    and parts[0].value is not None
                    and math.isclose(parts[0].value, value)
                ):
                    return replace(parts[0], value=value)
                reads = tuple(each for part in parts for each in part.reads)
                return Worked(s.Call(function, tuple(each.tree for each in parts)), value, reads)
        slot, reads = self._slot(step, expr), tuple(self._reads(step, expr, position))
        if value is None or slot is None or slot.type != m.NUMBER or value != value:
            return Worked(_UNKNOWN, value if value == value else None, reads)
        unit = getattr(self.outcome.model.quantities.get(getattr(expr, "name", "")), "unit", "")
        return Worked(numeral(float(value), unit), value, reads)


def _joined(sign: str, first: Worked, second: Worked, value: Any) -> Worked:
    neutral = _NEUTRAL.get(sign, math.nan)
    if second.value == neutral:
        return replace(first, value=value)
    if sign in ("+", "*") and first.value == neutral:
        return replace(second, value=value)
    return Worked(s.Binary(sign, first.tree, second.tree), value, first.reads + second.reads)
