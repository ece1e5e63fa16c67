"""A plan's inputs, actions and drivers, read against one version of the regime."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from solvspec.api.job import Job
from solvspec.api.planning import editing
from solvspec.api.planning.rolling import target
from solvspec.interpreter.checking.kinds import Kinds
from solvspec.interpreter.data import Data, Given, TableData
from solvspec.interpreter.entries import dependencies, rolling
from solvspec.interpreter.entries.moving import matching
from solvspec.interpreter.errors import InputError, SpecError, choices, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import CASE_CURRENCY, CASE_TIME, FLAG, NUMBER, Place
from solvspec.interpreter.plans.plan import FORMULA
from solvspec.reading.binding.tables import read_table
from solvspec.reading.binding.values import read_value
from solvspec.reading.casefile.plans import Plan
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import Reading

FLAT = "flat"
Changes = Mapping[str, Given | TableData]


def is_formula(value: object) -> bool:
    return isinstance(value, str) and value.startswith(FORMULA)


def as_target(text: str) -> str:
    """A plan may write 150% in a formula."""
    return target(re.sub(r"(?<![\w.])(\d+(?:\.\d+)?) ?%", r"(\1 / 100)", text.removeprefix(FORMULA)))


def with_changes(data: Data, changes: Changes) -> Data:
    values = {name: each for name, each in changes.items() if isinstance(each, Given)}
    tables = {name: each for name, each in changes.items() if isinstance(each, TableData)}
    return replace(data, values={**data.values, **values}, tables={**data.tables, **tables})


class BoundPlan:
    """`job` is the case as of today, under this version."""

    def __init__(self, job: Job, plan: Plan, reading: Reading) -> None:
        self.job, self.model, self.plan, self.reading = job, job.model, plan, reading
        self.settings = job.model.annexes[rolling.PROJECTION]
        if "names" not in self.settings:
            raise InputError(
                f"{job.model.version} has no roll-forward, so a case cannot be projected under it."
            )
        self.names: Mapping[str, str] = self.settings["names"]
        self._read: dict[tuple[str, int], tuple[object, Given | TableData]] = {}
        self._reached: dict[tuple[tuple[str, ...], frozenset[str]], set[str]] = {}

    def is_own(self, name: str) -> bool:
        """Whether it belongs to the plan, and not to a case."""
        return name.startswith(self.names["prefix"])

    @cached_property
    def _inputs(self) -> set[str]:
        """Without what the projection alone sets, and the tables that it computes."""
        model, steps = self.model, self.model.annexes[rolling.STEPS].values()
        handed_on = {name for step in steps for key in ("set", "note") for name in step.get(key) or ()}
        names = [name for name, each in model.quantities.items() if each.kind == "input"]
        names += [name for name, each in model.tables.items() if not each.methods]
        return set(filter(self.is_own, names)) - handed_on - {self.names["year"], self.names["last_year"]}

    def states(self, name: str) -> bool:
        """Whether the plan gives it for any year."""
        return any(name in self.changes(each) for each in self.plan.inputs.values())

    def is_input(self, name: str) -> bool:
        return name in self._inputs and name in self.model.quantities

    def full_name(self, name: str, place: Place, in_scenario: bool = True) -> str:
        """A plan may leave out the prefix of its own names."""
        model, prefix = self.model, self.names["prefix"]
        for each in (name, prefix + name):
            if each in self._inputs:
                return each
        is_input = name in model.tables or getattr(model.quantities.get(name), "kind", "column") != "column"
        if (
            is_input
            and not self.is_own(name)
            and (in_scenario or not getattr(model.entry(name), "shock", False))
        ):
            return name
        known = [
            *sorted(each.removeprefix(prefix) for each in self._inputs),
            *model.quantities,
        ]
        fix = (
            "A shock belongs in a scenario."
            if is_input and not self.is_own(name)
            else "Correct or remove it."
        )
        raise InputError(f"{place}: {quoted(name)} is no input of a plan.{suggest(name, known)} {fix}")

    @property
    def tables(self) -> list[TableData]:
        return [each for _, each in self._read.values() if isinstance(each, TableData)]

    def value(self, name: str, written: Any, place: Place) -> Given | TableData:
        if (key := (name, id(written))) not in self._read:
            data = self.job.data
            common: dict[str, Any] = {"currency": data.currency, "place": str(place), "tables": data.tables}
            found: Given | TableData
            if name in self.model.tables:
                folder = self.plan.path.parent
                found = read_table(self.model, name, written, folder=folder, reading=self.reading, **common)
            else:
                found = read_value(self.model, self.model.quantities[name], written, **common)
            self._read[key] = written, found  # held, so that nothing else takes its id
        return self._read[key][1]

    def changes(self, written: Mapped | None, in_scenario: bool = True) -> dict[str, Given | TableData]:
        problems, found = Problems(), {}
        for name, value in (written or {}).items():
            assert written is not None
            with problems.collecting():
                full = self.full_name(name, written.at(name), in_scenario)
                found[full] = self.value(full, value, written.at(name))
        problems.raise_any()
        return found

    def check(self) -> None:
        """All that can be known before any year is computed."""
        problems, model = Problems(), self.model
        for name in rolling.names_used(model):
            if model.entry(name) is None and name not in (CASE_CURRENCY, *CASE_TIME):
                raise InputError(
                    f"{model.version}: its roll-forward uses the unknown name {name!r}."
                    f"{suggest(name, model.quantities)} Amend 'roll_forward' or 'projection' in the spec."
                )
        for written in self.plan.inputs.values():
            self.changes(written, in_scenario=False)
        for written in (each for scenario in self.plan.scenarios for each in scenario.changes.values()):
            self.changes(written)
        for action in self.plan.actions:
            self._check_formula(action.condition, action.place, FLAG)
            for written in (action.now, action.next_year):
                for name, value in written.items():
                    with problems.collecting():
                        full = self.full_name(name, written.at(name))
                        if is_formula(value):
                            self._check_formula(value, written.at(name), NUMBER)
                        else:
                            self.value(full, value, written.at(name))
        problems.raise_any()
        _ = self.drivers

    def _check_formula(self, text: str, place: Place, type_: str) -> None:
        try:
            formula = parse_formula(as_target(text).removeprefix(FORMULA), place)
            kind = Kinds(self.model).formula(formula, "the plan")
        except SpecError as cause:
            raise InputError(str(cause)) from None
        if kind.axes or kind.type != type_:
            what = "condition, such as x < 150%" if type_ == FLAG else "number"
            raise InputError(f"{place}: {quoted(text)} is not a single {what}. Correct it.")

    @cached_property
    def driver_axis(self) -> Any:
        return self.model.axes[self.model.quantities[self.names["scale"]].over[0]]

    @cached_property
    def drivers(self) -> dict[str, str]:
        """The driver of each input, table or column that the case gives. The plan's go before the spec's."""
        data, own, labels = self.job.data, self.plan.drivers, (*self.driver_axis.labels, FLAT)
        columns = (f"{name}.{each}" for name, table in data.tables.items() for each in table.columns)
        given = [*data.values, *data.tables, *columns]
        found: dict[str, str] = {}
        for pattern, driver in (*(self.settings.get("drivers") or {}).items(), *own.items()):
            names = matching([pattern], given)
            if (pattern in own and not isinstance(own[pattern], str)) or driver not in labels:
                raise InputError(
                    f"{own.at(pattern)}: {quoted(driver)} is no driver.{choices(str(driver), labels)}"
                )
            if pattern in own and not names:
                raise InputError(
                    f"{own.at(pattern)}: the case does not give {quoted(pattern)}.{suggest(pattern, given)}"
                )
            found |= dict.fromkeys(names, driver)
        return found

    def amounts(self, data: Data, name: str) -> list[str]:
        """The columns of a table that a driver scales."""
        units = {
            each: getattr(self.model.quantities.get(f"{name}.{each}"), "unit", "")
            for each in data.tables[name].columns
        }
        return [f"{name}.{each}" for each, unit in units.items() if unit == "money"]

    def scaled(self, data: Data, spared: Iterable[str]) -> Data:
        growth = dict(zip(self.driver_axis.labels, data.values[self.names["scale"]].values, strict=True))
        for name, driver in self.drivers.items():
            if driver == FLAT or name in spared or not editing.is_given(self.model, data, name):
                continue
            if name in data.values:
                given = data.values[name]
                data = with_changes(
                    data, {name: replace(given, values=np.asarray(given.values * growth[driver]))}
                )
                continue
            for each in self.amounts(data, name) if name in data.tables else [name]:
                table, short = editing.column_of(self.model, each) or ("", "")
                values = data.tables[table].columns[short].values * growth[driver]
                data = editing.with_column(self.model, data, each, values)
        return data

    def for_targets(self, data: Data, targets: tuple[str, ...]) -> Data:
        """Without the plan's inputs that they do not read, so that more years share their compiled code."""
        own = frozenset(filter(self.is_own, (*data.values, *data.tables)))
        if (targets, own) not in self._reached:
            texts = (each.removeprefix(FORMULA) for each in targets)
            self._reached[targets, own] = dependencies.reachable(
                (name for text in texts for name in rolling.names_in(text, self.model.version)),
                lambda name: (
                    dependencies.uses(self.model, name) if self.is_own(name) and name not in own else ()
                ),
            )
        return editing.without(self.model, data, own - self._reached[targets, own])
