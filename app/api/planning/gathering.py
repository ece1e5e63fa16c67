"""From the years of each scenario to the figures that are shown."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.api.planning import editing
from solvspec.api.planning.binding import FLAT, BoundPlan
from solvspec.api.planning.years import State
from solvspec.interpreter.files.documents import Mapped, plain
from solvspec.interpreter.model import CASE_TIME
from solvspec.interpreter.numerals import flag
from solvspec.reading.casefile.plans import Scenario
from solvspec.reports.plan.figures import RESULTS, Course, Figures, Line, Statement, Unrolled


def _statements(bound: BoundPlan) -> Iterator[Statement]:
    quantities = (bound.model.quantities[name] for name in bound.job.targets)
    yield Statement(RESULTS, "", [Line(each.name, each.title, each.unit) for each in quantities])
    for kind in ("positions", "flows"):
        for key, each in (bound.settings.get(kind) or {}).items():
            rows = each["rows"].items()
            lines = [
                Line(name, row["title"], is_total=bool(flag(row.get("total") or "false")))
                for name, row in rows
            ]
            yield Statement(key, each["title"], lines, kind == "flows")


def _unrolled(last: State) -> Iterator[Unrolled]:
    """A zero says that there is no such thing, in any year."""
    bound, data, model = last.bound, last.data, last.bound.model
    driven = {name: driver for name, driver in bound.drivers.items() if driver != FLAT}
    by_column = {column[0] for name in driven if (column := editing.column_of(model, name))}
    for name in (*data.values, *data.tables, *(each for each in driven if editing.column_of(model, each))):
        if (
            bound.is_own(name)
            or name in (*last.moved, *CASE_TIME, *by_column)
            or not editing.is_given(model, data, name)
        ):
            continue
        entry = model.entry(name)
        assert entry is not None
        is_amount = (
            bool(bound.amounts(data, name)) if name in data.tables else getattr(entry, "unit", "") == "money"
        )
        if not (is_amount and name in data.values and not np.nan_to_num(data.values[name].values).any()):
            yield Unrolled(name, entry.title, bound.driver_axis.titles.get(driven.get(name), ""), is_amount)


def _warnings(courses: Sequence[tuple[Scenario, Sequence[State]]]) -> Iterator[str]:
    """Once each, with its first amounts. One that today's run does not give says where it first arises."""
    seen = set()
    for number, (scenario, states) in enumerate(courses):
        for index, state in enumerate(states):
            for text in state.warnings:
                if (kind := re.sub(r" \(at .*\)$|-?\d[\d,.]*", "", text)) not in seen:
                    seen.add(kind)
                    where = [scenario.title] * bool(number) + [str(state.year.date.year)] * bool(index)
                    yield f"{', '.join(where)}: {text}" if where else text


def _shown(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_shown(each)}" for key, each in value.items())
    return f"{len(value)} rows" if isinstance(value, list) else str(value)


def _changes(bound: BoundPlan, written: Mapped) -> list[tuple[str, str]]:
    entries = (
        (bound.model.entry(bound.full_name(name, written.at(name))), value) for name, value in written.items()
    )
    return [(entry.title, _shown(plain(value))) for entry, value in entries if entry]


def gathered(courses: Sequence[tuple[Scenario, Sequence[State]]], regime: str) -> Figures:
    base = courses[0][1]
    today, last = base[0].bound, base[-1]
    plan, model = today.plan, last.bound.model
    unrolled = list(_unrolled(last))
    warnings = list(_warnings(courses))
    if unsaid := [each.name for each in unrolled if each.is_amount and each.name not in last.bound.drivers]:
        warnings.append(
            f"these amounts stay as they are today, in every year: {', '.join(unsaid)}. "
            f"Under 'drivers' in the plan, give each a driver, or '{FLAT}'."
        )
    defaults: Mapping[str, str] = {name: text for state in base for name, text in state.defaults.items()}
    files = (plan.path, *map(Path, last.bound.files))
    return Figures(
        replace(today.job.heading, reads=(*today.job.heading.reads, *files)),
        plan.title,
        regime,
        today.job.data.currency,
        [plan.years[0] - 1, *plan.years],
        today.names["ratio"],
        plan.limits,
        list(_statements(today)),
        [
            Course(
                scenario.title,
                [each.year for each in states],
                scenario.description,
                {year: _changes(last.bound, each) for year, each in sorted(scenario.changes.items())},
            )
            for scenario, states in courses
        ],
        unrolled,
        {
            name: (model.quantities[name].title, text)
            for name, text in defaults.items()
            if last.bound.is_input(name)
        },
        warnings,
    )
