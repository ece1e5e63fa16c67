"""What one evaluation leaves behind: its values by slot, and its faults put into words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import MAX_LISTED, CalculationError, InputError, listing, with_others
from solvspec.interpreter.numerals import decimal, show
from solvspec.interpreter.plans.plan import Fault, Manifest, Slot
from solvspec.interpreter.sentences import Numeral, joined, say

_WARNED_ROWS = 5


def aligned(values: Any, have: Sequence[str], want: Sequence[str]) -> Array:
    """With its dimensions in the order of `want`, and a length of one for each axis that it lacks."""
    ordered = np.asarray(values).transpose([have.index(axis) for axis in want if axis in have])
    return ordered[(*(slice(None) if axis in have else None for axis in want), ...)]


@dataclass(frozen=True)
class Finding:
    fault: Fault
    count: int
    cases: list[tuple[dict[str, int], list[Any]]]  # the first few: a position, and the values shown there


class Ledger:
    def __init__(self, model: m.Model, manifest: Manifest, data: Data) -> None:
        self.model, self.manifest, self.data = model, manifest, data
        self.values: dict[int, Any] = {}
        self.called: dict[int, Array] = {}  # what each procedure gave, by node
        self.findings: list[Finding] = []
        self.first_scenario = 0  # where this evaluation is one block of many

    def require(self, fault: Fault, axes: Sequence[str], bad: Any, *rest: Any) -> None:
        """All arguments are aligned to `axes`: the fault's masks, then its values shown."""
        if not np.any(bad):
            return
        failed = np.asarray(reduce(np.logical_and, rest[: fault.masks], bad))
        if not failed.any():
            return
        failed, *shown = np.broadcast_arrays(failed, *rest[fault.masks :])
        if not len(flat := np.flatnonzero(failed)):  # it would have been at the rows of an empty table
            return
        places = [np.unravel_index(each, failed.shape) for each in flat[:MAX_LISTED]]
        cases = [(dict(zip(axes, map(int, at), strict=True)), [each[at] for each in shown]) for at in places]
        self.findings.append(Finding(fault, len(flat), cases))

    def stop_on_faults(self) -> None:
        """Later faults of another kind may only follow from the first, and so are left out."""
        stops = [each for each in self.findings if each.fault.kind != "warning"]
        if not stops:
            return
        kind = stops[0].fault.kind
        stops = [each for each in stops if each.fault.kind == kind][
            : None if kind in ("blank", "flat", "check") else 1
        ]
        problems, seen = [], set()
        for finding in self._first_causes(stops) if kind == "check" else stops:
            column = finding.fault.column
            cases = [(self.place(position, column), shown) for position, shown in finding.cases]
            texts = {
                (column, place) if column else (self.message(finding.fault, shown), place): shown
                for place, shown in cases
            }
            if fresh := [key for key in texts if key not in seen]:
                seen.update(fresh)
                problems.append(self._problem(finding, [key[1] for key in fresh], texts[fresh[0]]))
        raise (CalculationError if kind == "arithmetic" else InputError)(listing(problems))

    def _first_causes(self, stops: list[Finding]) -> list[Finding]:
        """A rule that rests on a refused one was checked on figures that mean nothing."""
        names = [each.fault.message.partition(":")[0] for each in stops]
        steps, keys = self.manifest.steps, self.manifest.keys
        refused = {key for key, step in steps.items() if step.name in names and step.status == "computed"}
        after: set[str] = set()
        for key, step in steps.items():
            if any(keys.get(each) in refused or keys.get(each) in after for each in step.uses):
                after.add(key)
        spoilt = {steps[key].name for key in after} - {steps[key].name for key in refused - after}
        causes = [each for each, name in zip(stops, names, strict=True) if name not in spoilt] or stops

        def depth(finding: Finding) -> int:
            return len(finding.cases[0][0])

        # A context that adds an axis repeats the check for each of its positions.
        return [
            each
            for each in causes
            if not any(other.fault == each.fault and depth(other) < depth(each) for other in causes)
        ]

    def _problem(self, finding: Finding, places: list[str], shown: Sequence[Any]) -> str:
        """Said once, with the other places in short."""
        first = joined(filter(None, (places[0], self.message(finding.fault, shown))), ": ")
        common = set(places[0].split(", "))
        others = [", ".join(part for part in each.split(", ") if part not in common) for each in places[1:]]
        return with_others(
            first, list(filter(None, others)), len(others) + finding.count - len(finding.cases)
        )

    def warnings(self) -> list[str]:
        """Those of the checks come in order of the money at stake."""
        found: dict[str, float] = {}
        for finding in self.findings:
            # Places share a warning only where it shows the same amounts.
            places: dict[str, list[str]] = {}
            for position, shown in finding.cases:
                places.setdefault(self.message(finding.fault, shown), []).append(self.position_name(position))
            is_whole = finding.count == len(finding.cases)
            has_rows = any(axis in self.model.tables for position, _ in finding.cases for axis in position)
            if is_whole and not has_rows and 1 < len(places) <= _WARNED_ROWS:
                # A few labels, such as regions, each have amounts of their own that no row of a file shows.
                stake = self._at_stake(finding)
                found |= {
                    say("place.at", text=text, places="; ".join(names)): stake
                    for text, names in places.items()
                }
                continue
            text, names = next(iter(places.items()))
            others = [name for each in list(places.values())[1:] for name in each]
            rest = finding.count - len(names[:_WARNED_ROWS])
            named = "; ".join(names[:_WARNED_ROWS])
            if others:
                text = with_others(say("place.at", text=text, places=named), others, rest)
            elif names[0]:
                text = say(
                    "place.at", text=text, places=say("many", items=named, count=rest) if rest else named
                )
            found[text] = self._at_stake(finding)
        return [*self.manifest.warnings, *sorted(found, key=lambda text: -found[text])]

    def _at_stake(self, finding: Finding) -> float:
        """The largest amount that the warning shows, or else that of its rows, or else its figure."""
        fault, amounts = finding.fault, []
        for position, shown in finding.cases:
            own = [value for value, (_, unit) in zip(shown, fault.shown, strict=False) if unit == "money"]
            own = own or [
                column.values[row]
                for axis, row in position.items()
                if axis in self.data.tables
                for name, column in self.data.tables[axis].columns.items()
                if getattr(self.model.quantities.get(f"{axis}.{name}"), "unit", "") == "money"
            ]
            amounts += [np.nanmax(np.abs([0.0, *(float(each or 0) for each in own)]))] if own else []
        if amounts:
            return float(sum(amounts)) * finding.count / len(amounts)
        name = fault.message.partition(":")[0]
        if name in self.manifest.keys and getattr(self.model.quantities.get(name), "unit", "") == "money":
            values = self.values.get(self.manifest.step(name).slot.id)
            return 0.0 if values is None else float(np.nansum(np.abs(np.asarray(values, float))))
        return 0.0

    def message(self, fault: Fault, shown: Sequence[Any]) -> str:
        def value(index: int) -> str:
            if index >= len(shown):
                return f"{{{index}}}"
            text = " ".join(self.text(shown[index], *fault.shown[index]).split())
            if fault.shown[index][0] != m.NUMBER:
                return text
            return say("blank") if text == "blank" else Numeral(text)

        return fault.worded(value)

    def place(self, position: dict[str, int], column: str = "") -> str:
        parts: list[str] = []
        for axis, index in position.items():
            if axis in self.data.tables:
                own = column.removeprefix(axis + ".") if column.startswith(axis + ".") else ""
                parts.insert(0, self.data.tables[axis].locate(index, own))
            else:
                parts.append(self.position_name({axis: index}))
        return joined(parts, ", ")

    def position_name(self, position: dict[str, int]) -> str:
        return ", ".join(
            f"{axis.strip('#' + m.TWIN)} {self.label(axis, index)}" for axis, index in position.items()
        )

    def size(self, axis: str) -> int:
        axis = axis.removesuffix(m.TWIN)
        if axis == m.SCENARIO:
            return self.data.scenarios or 0
        if axis in self.manifest.extents:
            return int(self.values[self.manifest.extents[axis].size.id])
        return len(self.model.axes[axis].labels)

    def label(self, axis: str, index: int) -> str:
        axis = axis.removesuffix(m.TWIN)
        if index < 0:
            return ""
        if axis in self.data.tables:
            return self.data.tables[axis].row_name(index)
        if labels := getattr(self.model.axes.get(axis), "labels", ()):
            return str(labels[index])
        names = self.manifest.extents[axis].names if axis in self.manifest.extents else ()
        if not names or any(slot.id not in self.values for slot in names):
            return str(index + 1 + (self.first_scenario if axis == m.SCENARIO else 0))
        cells = [(self.element(slot, {axis: index}), slot.type) for slot in names]
        return ", ".join(
            decimal(cell).replace(",", "") if kind == m.NUMBER else self.text(cell, kind)
            for cell, kind in cells
        )

    def element(self, slot: Slot, position: dict[str, int]) -> Any:
        return np.asarray(self.values[slot.id])[tuple(position[axis] for axis in slot.axes)]

    def text(self, value: Any, type_: str, unit: str = "") -> str:
        """One value as a reader sees it."""
        if type_ == m.NUMBER:
            return show(value, unit) if value is not None and np.isfinite(float(value)) else "blank"
        if type_ == m.FLAG:
            return "true" if value else "false"
        if type_.startswith(m.TEXT + ":"):
            quantity = self.model.quantities[type_.partition(":")[2]]
            table = self.data.tables.get(quantity.over[0])
            column = table.columns.get(quantity.name[len(quantity.over[0]) + 1 :]) if table else None
            if column is None and quantity.default:
                return quantity.default.text.strip("'\"")
            return str(column.texts[int(value)]) if column and value >= 0 else ""
        return self.label(type_, int(value))

    def array(self, slot: Slot, axes: Sequence[str]) -> Array:
        """The slot's value, spread over all of `axes`, in their order."""
        return np.broadcast_to(
            aligned(self.values[slot.id], slot.axes, axes), [self.size(axis) for axis in axes]
        )
