"""From the years of each scenario to the figures that are shown."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.api.planning import editing
from solvspec.api.planning.binding import FLAT, BoundPlan
from solvspec.api.planning.years import State
from solvspec.interpreter.entries.moving import matching
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import CASE_TIME
from solvspec.interpreter.numerals import exact, flag, show
from solvspec.interpreter.sentences import Numeral, joined, say
from solvspec.reading.casefile.plans import BASE, Scenario
from solvspec.reports.plan.figures import RESULTS, Change, Course, Figures, Line, Statement, Unrolled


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
                    yield joined((", ".join(where), text), ": ") if where else text


def _unexplained(
    courses: Sequence[tuple[Scenario, Sequence[State]]], statements: Sequence[Statement]
) -> Iterator[str]:
    """No line balances, so a change that the roll-forward does not know of leaves a gap."""
    years = ((scenario.title, state.year) for scenario, states in courses for state in states[1:])
    for title, year in years:
        for statement in (each for each in statements if each.is_flow):
            *parts, closing = year.figures[statement.key].values()
            if abs(gap := closing - math.fsum(parts)) > 1e-7 * max(map(abs, (1.0, *parts))):
                amount = Numeral(show(gap, "money"))
                yield say(
                    "plan.unexplained",
                    scenario=title,
                    year=year.date.year,
                    statement=statement.title,
                    amount=amount,
                )


def _shown(value: Any, titles: Mapping[str, str]) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{each} ({titles.get(key, key).lower()})" for key, each in value.items())
    return "[…]" if isinstance(value, list) else str(value)


def _changes(bound: BoundPlan, scenario: Scenario) -> Iterator[Change]:
    """Years in a row with the same changes are one."""
    years = bound.plan.years
    for _, group in groupby(years, lambda year: repr(scenario.changes.get(year))):
        run, values = list(group), []
        for name, value in (written := scenario.changes.get(run[0], Mapped())).items():
            entry = bound.model.entry(bound.full_name(name, written.at(name)))
            assert entry is not None
            axis = bound.model.axes.get(next(iter(getattr(entry, "over", ())), ""))
            if getattr(entry, "unit", "") == "money" and isinstance(value, str) and (number := exact(value)):
                value = show(number, "money")
            values.append((entry.title, _shown(value, axis.titles if axis else {})))
        if values:
            yield Change(run[0], run[-1], values)


def _defaults(base: Sequence[State]) -> dict[str, tuple[str, str]]:
    bound, found = base[-1].bound, {name: text for state in base for name, text in state.defaults.items()}
    quantities = bound.model.quantities
    return {
        name: (quantities[name].title, getattr(quantities.get(text), "title", text))
        for name, text in found.items()
        if bound.is_input(name)
    }


def gathered(courses: Sequence[tuple[Scenario, Sequence[State]]]) -> Figures:
    base = courses[0][1]
    today, last = base[0].bound, base[-1]
    plan = today.plan
    unrolled = list(_unrolled(last))
    warnings = list(_warnings(courses))
    warnings += dict.fromkeys(text for table in last.bound.tables for text in table.warnings)
    warnings += _unexplained(courses, statements := list(_statements(today)))
    rolled = (name for name, each in last.bound.drivers.items() if each != FLAT and name in last.moved)
    if idle := matching(plan.drivers, rolled):
        warnings.append(say("plan.drivers_unused", names=", ".join(idle)))
    if unsaid := [each.name for each in unrolled if each.is_amount and each.name not in last.bound.drivers]:
        warnings.append(say("plan.no_driver", names=", ".join(unsaid), flat=FLAT))
    files = (plan.path, *(Path(file) for table in last.bound.tables for file in table.files))
    return Figures(
        replace(today.job.heading, reads=(*today.job.heading.reads, *files)),
        plan.title,
        {each.bound.model.version: each.bound.model for _, states in courses for each in states},
        today.job.data.currency,
        [plan.years[0] - 1, *plan.years],
        today.names["ratio"],
        plan.limits,
        statements,
        [
            Course(
                say("title.base") if scenario.title == BASE else scenario.title,
                [each.year for each in states],
                scenario.description,
                list(_changes(last.bound, scenario)),
            )
            for scenario, states in courses
        ],
        unrolled,
        _defaults(base),
        warnings,
    )
