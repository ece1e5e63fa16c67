"""Every row of a listed table, with its stress, charge and article, and the largest with their workings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.data import Array, Column, is_blank
from solvspec.interpreter.days import DATE
from solvspec.interpreter.numerals import show
from solvspec.interpreter.plans.plan import Step
from solvspec.reports.applied import Applied, Position, applied, branch_title, branches_of
from solvspec.reports.report.listed import MAX_LISTED, Charge, Listed
from solvspec.reports.report.values import Value, row_titles, shown
from solvspec.reports.report.working import Arithmetic, Worked, numeral

MAX_WORKED = 2_000  # rows of one table
_MAX_LINES = 60


@dataclass(frozen=True)
class Cells:
    """A column. Where it has `texts`, its values are positions in them, with -1 for a blank."""

    name: str  # in the spec; or row, risk, stress, charge or article
    title: str
    unit: str
    values: Array
    texts: Sequence[Value] | None = None

    def at(self, row: int) -> Value:
        value = self.values[row]
        if self.texts is None:
            return float(value) if np.isfinite(value) else None
        return self.texts[value] if value >= 0 else None


@dataclass(frozen=True)
class Line:
    """Of a working. The `kind` is a step's status, or `charge` for the last."""

    kind: str
    title: str
    numbers: str
    value: Value
    unit: str
    applies: tuple[str, ...] = ()
    sources: tuple[m.Source, ...] = ()


def _deciding(found: Sequence[Applied]) -> list[m.Branch]:
    """A branch for "any other case" says nothing where a rule below it goes on to decide."""
    return [each.branch for each in found if each.branch.condition or each is found[-1]]


class Positions:
    """`outcome` has the listing's `extras`, and has kept the parts of the rules that it names as `probed`."""

    def __init__(self, outcome: Outcome, listed: Listed) -> None:
        self.outcome, self.listed, self.table = outcome, listed, listed.table
        self.count = outcome.data.tables[self.table].rows
        self.charges = [each for each in listed.charges if each.where in outcome.manifest.keys]
        self._arithmetic = Arithmetic(outcome)
        self._branches: dict[tuple[Any, ...], list[m.Branch]] = {}

    def _array(self, key: str) -> Array:
        return np.broadcast_to(self.outcome.array(key), self.count)

    def _product(self, keys: Sequence[str]) -> Array:
        product: Array = np.prod([self._array(key) for key in keys], axis=0)
        return product

    @cached_property
    def risk(self) -> Array:
        """For each row, the first of `charges` that takes it."""
        taken = [self._array(each.where).astype(bool) for each in self.charges]
        return np.select(taken, range(len(taken)), -1) if taken else np.full(self.count, -1)

    def _by_risk(self, arrays: Sequence[Array]) -> Array:
        return np.select([self.risk == index for index in range(len(arrays))], arrays, np.nan)

    @cached_property
    def stress(self) -> Array:
        return self._by_risk([self._product(each.stress) for each in self.charges])

    @cached_property
    def charge(self) -> Array:
        return self._by_risk([self._product((*each.amount, *each.stress)) for each in self.charges])

    @cached_property
    def _groups(self) -> Array:
        """Rows with the same number take the same branches, so one of them can be asked for all."""
        groups, values = self.risk + 1, self.outcome.ledger.values
        steps = self.listed.steps(self.outcome)
        slots = {each.id: each for step in steps for each in (step.slot, *step.probes.values())}
        for slot in slots.values():
            is_choice = slot.type == m.FLAG or bool(
                (axis := self.outcome.model.axes.get(slot.type)) and axis.labels
            )
            if slot.axes == (self.table,) and is_choice and slot.id in values:
                codes = np.asarray(values[slot.id], np.int64) + 1
                if groups.max() > 2**40:
                    groups = np.unique(groups, return_inverse=True)[1]
                groups = groups * (int(codes.max()) + 1) + codes
        return groups

    def _applied(self, step: Step, position: Position, whole: bool) -> list[m.Branch]:
        """With `whole`, also those of the rules below that have a line of their own."""
        place = (
            int(self._groups[index]) if axis == self.table else index for axis, index in position.items()
        )
        if (key := (step.key, whole, *place)) not in self._branches:
            steps = self.outcome.manifest.steps
            own = () if whole else [each for each in step.uses if self.table in steps[each].axes]
            found = applied(self.outcome, step, position, own)
            self._branches[key] = _deciding(found) if whole else [each.branch for each in found]
        return self._branches[key]

    def _sources(self, step: Step, branches: Sequence[m.Branch]) -> tuple[m.Source, ...]:
        found = [each.source for each in branches] or [self.outcome.source(step)]
        return tuple(dict.fromkeys(filter(None, found)))

    @cached_property
    def articles(self) -> tuple[Array, list[tuple[m.Source, ...]]]:
        """For each row, a position in the list of what its stress rests on."""
        _, firsts, groups = np.unique(self._groups, return_index=True, return_inverse=True)
        found: dict[tuple[m.Source, ...], int] = {}
        codes = np.full(len(firsts), -1)
        for index, row in enumerate(firsts.tolist()):
            if self.risk[row] >= 0:
                step = self.outcome.step(self.charges[self.risk[row]].stress[0])
                branches = self._applied(step, {self.table: row}, whole=True)
                codes[index] = found.setdefault(self._sources(step, branches), len(found))
        return codes[groups], list(found)

    def _column(self, name: str, title: str) -> Cells:
        quantity, data = self.outcome.model.quantities[name], self.outcome.data.tables[self.table]
        own = data.columns.get(name.removeprefix(f"{self.table}."))
        if name in self.outcome.manifest.keys:
            values, type_ = self._array(name), self.outcome.step(name).slot.type
        else:
            values, type_ = (own or Column(np.full(self.count, -1))).values, quantity.type
        if own and quantity.type == m.TEXT:
            return Cells(name, title, "", own.values, list(own.texts))
        if type_ == m.NUMBER and quantity.unit != DATE:
            if quantity.kind == "column" and quantity.methods:  # nil where it is neither given nor derived
                values = np.where((values == 0) & (is_blank(own.values) if own else True), np.nan, values)
            return Cells(name, title, quantity.unit, values)
        distinct, codes = np.unique(values, return_inverse=True)
        texts = [shown(self.outcome, each, type_) for each in distinct]
        return Cells(name, title, "", codes, [show(x, DATE) if isinstance(x, float) else x for x in texts])

    @cached_property
    def columns(self) -> list[Cells]:
        """The first names the rows. The articles are left to whoever can word them."""
        rows = np.arange(self.count)
        found = [Cells("row", "", "", rows, row_titles(self.outcome, self.table, rows.tolist()))]
        found += [self._column(name, title) for name, title in self.listed.columns.items()]
        found = [each for each in found if each is found[0] or each.texts != found[0].texts]
        if len(found) > 1 and [*map(found[1].at, rows[:50])] == [*map(found[0].at, rows[:50])]:
            del found[1]  # it is what names the rows
        if not self.charges:
            return found
        risks = [self.outcome.model.quantities[each.rule].title for each in self.charges]
        return [
            *found,
            Cells("risk", "", "", self.risk, risks),
            Cells("stress", "", "rate", self.stress),
            Cells("charge", "", "money", self.charge),
        ]

    @cached_property
    def order(self) -> Array:
        """The largest charge first, or else the largest of the last amount."""
        amounts = [np.nan_to_num(each.values) for each in self.columns if each.unit == "money"]
        return np.lexsort([-np.arange(self.count), *map(np.abs, amounts)])[::-1]

    @cached_property
    def worked_rows(self) -> list[int]:
        has_workings = self.listed.worked and self.count <= MAX_LISTED
        return list(self.order[:MAX_WORKED].tolist()) if has_workings else []

    def _explain(self, step: Step, position: Position, lines: dict[Any, Line | None], is_asked: bool) -> None:
        key, quantity = (step.key, *position.values()), self.outcome.model.quantities[step.name]
        if key in lines or len(lines) > 10 * _MAX_LINES or not (step.axes or is_asked):
            return
        lines[key] = None  # a recurrence comes back to it
        is_own = self.table in step.axes or is_asked
        is_derived = step.probes and step.name not in self.listed.stops_at
        worked = self._arithmetic.of(step, position) if is_derived else None
        for used, at in worked.reads if worked else ():
            if at.get(self.table, position.get(self.table)) == position.get(self.table):
                self._explain(used, at, lines, False)
        lines[key] = lines.pop(key)  # after all that it reads
        raw = self._arithmetic.element(step.slot, position)
        value, numbers = (
            None if raw is None else shown(self.outcome, raw, step.slot.type),
            worked and worked.text,
        )
        is_given = self._arithmetic.is_given(step, position)
        branches = [] if is_given or not is_own else self._applied(step, position, whole=False)
        earlier = (lines.get((used.key, *at.values())) for used, at in (worked.reads if worked else ()))
        same = next((each for each in earlier if each and each.value == value), None)
        decides = branches_of(self.outcome.model, step) and branches and branches[0].condition
        if same and not numbers and not decides:  # it only hands a value on
            lines[key] = same
        elif value is not None and (is_own or numbers):
            lines[key] = Line(
                "given" if is_given else step.status,
                quantity.title,
                numbers or "",
                value,
                quantity.unit,
                tuple(dict.fromkeys(map(branch_title, branches))),
                () if is_given else self._sources(step, branches),
            )

    def _charge_line(self, charge: Charge, row: int) -> Line:
        quantities = self.outcome.model.quantities
        factors = [(float(self._array(name)[row]), name) for name in (*charge.stress, *charge.amount)]
        trees = [
            numeral(value, quantities[name].unit)
            for value, name in factors
            if value != 1 or name in charge.stress
        ]
        tree = trees[0]
        for each in trees[1:]:
            tree = s.Binary("*", tree, each)
        source = self.outcome.source(self.outcome.step(charge.rule))
        title, value = quantities[charge.rule].title, float(self.charge[row])
        return Line(
            "charge", title, Worked(tree, value).text, value, "money", (), (source,) if source else ()
        )

    def working(self, row: int) -> list[Line]:
        """From what the case gives to the charge: each line needs only those above it."""
        charge = self.charges[self.risk[row]] if self.risk[row] >= 0 else None
        lines: dict[Any, Line | None] = {}
        for name in (*self.listed.explains, *((*charge.stress, *charge.amount) if charge else ())):
            step = self.outcome.step(name)
            if name in (charge.amount[1:] if charge else ()) and self._array(name)[row] == 1:
                continue
            self._explain(step, dict.fromkeys(step.axes, row), lines, True)
        found = list(dict.fromkeys(filter(None, lines.values())))[-_MAX_LINES:]
        return [*found, self._charge_line(charge, row)] if charge else found
