"""One stage of a year: the spec's steps are computed together, and their results become the case."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvspec.api.job import Job
from solvspec.api.planning import editing
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.data import Array, Column, Data, Given, is_blank
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.entries.moving import matching
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.model import CASE_DATE, Model
from solvspec.interpreter.plans.plan import FORMULA

Step = Mapping[str, Any]


def target(formula: str) -> str:
    return FORMULA + " ".join(formula.split())


def computed(job: Job, data: Data, targets: Iterable[str]) -> Outcome:
    return replace(job, data=data, targets=tuple(dict.fromkeys(targets))).calculated()


@dataclass
class Roll:
    """A case on its way through a year."""

    job: Job  # for the model and the methods
    data: Data
    year: int
    noted: set[str] = field(default_factory=set)  # names that hold until the year's end only
    moved: set[str] = field(default_factory=set)  # inputs and tables that a step has changed
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def model(self) -> Model:
        return self.job.model

    def steps(self, *stages: str) -> list[Step]:
        every = (each for each in self.model.annexes[rolling.STEPS].values() if each["stage"] in stages)
        return [
            each | {"update": {k: v for k, v in (each.get("update") or {}).items() if self.has(k)}}
            for each in every
            if all(map(self.has, each.get("needs") or ()))
        ]

    def has(self, name: str) -> bool:
        return editing.is_given(self.model, self.data, name)

    def run(self, stage: str) -> None:
        if steps := self.steps(stage):
            self.outcomes.append(outcome := computed(self.job, self.data, self.targets(steps)))
            self.apply(steps, outcome)

    def targets(self, steps: Iterable[Step]) -> Iterator[str]:
        for step in steps:
            yield from map(target, rolling.formulas({**step, "update": {}}))
            yield from (self._where_given(name, text) for name, text in step["update"].items())
            yield from (
                each["from"] for each in (step.get("add") or {}).values() if not self.has(each["from"])
            )

    def _where_given(self, name: str, formula: str) -> str:
        table, short = editing.column_of(self.model, name) or ("", "")
        if not (table and self.data.tables[table].columns[short].has_blanks):
            return target(formula)
        unread = CASE_DATE if self.model.is_date(name) else 0
        return target(f"({formula}) if given({name}) else {unread}")

    def apply(self, steps: Iterable[Step], outcome: Outcome) -> None:
        """Every formula was worked out before any change. Rows go and come last."""
        steps = [each for each in steps if not each.get("if") or outcome.array(target(each["if"]))]
        updates = [
            (name, self._where_given(name, text)) for each in steps for name, text in each["update"].items()
        ]

        def each_of(key: str) -> list[tuple[str, Any]]:
            return [pair for step in steps for pair in (step.get(key) or {}).items()]

        added = [(name, self._new_rows(name, rows, outcome)) for name, rows in each_of("add")]
        noted = [*each_of("note"), *((name, name) for step in steps for name in step.get("carry") or ())]
        self.noted |= {name for name, _ in noted}
        for name, key in updates:
            self._put(name, outcome, key, keeps_blanks=True)
        for name, text in (*each_of("set"), *noted):
            self._put(name, outcome, target(text))
        for name, text in each_of("blank"):
            if self.has(name):
                old = self._cells(name)
                kept = ~is_blank(old) & ~outcome.array(target(text))
                self.data = editing.with_column(self.model, self.data, name, old, kept)
        for name, text in each_of("keep"):
            self.data = editing.with_rows_kept(self.model, self.data, name, outcome.array(target(text)))
        for name, (rows, columns) in added:
            self.data = editing.with_rows_added(self.model, self.data, name, rows, columns)
            self.moved.add(name)
        if patterns := [each for step in steps for each in step.get("drop") or ()]:
            columns_ = (
                f"{name}.{each}" for name, table in self.data.tables.items() for each in table.columns
            )
            dropped = matching(patterns, (*self.data.values, *self.data.tables, *columns_))
            self.data = editing.without(self.model, self.data, dropped)

    def _cells(self, name: str) -> Array:
        table, short = editing.column_of(self.model, name) or ("", "")
        return self.data.tables[table].columns[short].values

    def _put(self, name: str, outcome: Outcome, key: str, keeps_blanks: bool = False) -> None:
        values, over = outcome.array(key), self.model.quantities[name].over
        values = values.astype(float) if outcome.step(key).slot.type == "number" else values
        if column := editing.column_of(self.model, name):
            if self.has(column[0]):
                where = ~is_blank(self._cells(name)) if keeps_blanks else None
                self.data = editing.with_column(self.model, self.data, name, values, where)
                self.moved.add(column[0])
            return
        sizes = [outcome.ledger.size(axis) for axis in over]
        given = Given(np.array(np.broadcast_to(aligned(values, outcome.step(key).axes, over), sizes)), over)
        self.data = replace(self.data, values={**self.data.values, name: given})
        self.moved.add(name)

    def _new_rows(self, name: str, spec: Step, outcome: Outcome) -> tuple[int, dict[str, Column]]:
        source, model = spec["from"], self.model
        if self.has(source):
            count, found = self.data.tables[source].rows, dict(self.data.tables[source].columns)
        else:
            keys = (each for each in outcome.manifest.targets if each.startswith(f"{source}."))
            found = {key[len(source) + 1 :]: Column(outcome.array(key)) for key in keys}
            count = len(next(iter(found.values())).values)
        further = {
            short: Column(outcome.array(target(text))) for short, text in (spec.get("with") or {}).items()
        }
        where = outcome.array(target(spec["where"])) if spec.get("where") else True
        rows = np.flatnonzero(np.broadcast_to(where, count))
        columns = {}
        for short, each in (found | further).items():
            if short in model.tables[name].columns:
                values = np.broadcast_to(each.values, count)[rows]
                is_number = editing.kind_of(model, name, short) == "number"
                columns[short] = replace(each, values=values.astype(float) if is_number else values)
        for short, form in (spec.get("named") or {}).items():
            texts = (
                form.format(
                    row=outcome.ledger.label(source, row),
                    year=self.year,
                    **{key: each.texts[each.values[row]] for key, each in found.items() if each.texts},
                )
                for row in rows.tolist()
            )
            columns[short] = editing.as_texts(list(texts))
        return len(rows), columns
