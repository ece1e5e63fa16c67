"""One finished calculation: what reports read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvspec.compiler.findings import Review
from solvspec.compiler.program import KEEP_ALL, KEEP_SMALL, compiled
from solvspec.interpreter import days
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.plans.plan import Manifest, Request, Step
from solvspec.interpreter.sentences import joined


@dataclass(frozen=True)
class Outcome:
    model: m.Model
    request: Request
    heading: Heading
    ledger: Ledger
    review: Review = field(default_factory=Review)  # empty until one is made
    _whole: list[Ledger] = field(default_factory=list, init=False, repr=False)

    @property
    def manifest(self) -> Manifest:
        return self.ledger.manifest

    @property
    def data(self) -> Data:
        return self.ledger.data

    @property
    def warnings(self) -> list[str]:
        """First what bears on the whole result, then the checks by the money at stake, then the files."""
        of_tables = (text for table in self.data.tables.values() for text in table.warnings)
        whole = (*self.heading.warnings, *self.manifest.warnings)
        later = (*self.review.warnings, *self.data.warnings, *of_tables)
        return [titled(self.model, each) for each in dict.fromkeys((*whole, *self.ledger.warnings(), *later))]

    def again(
        self, *, extras: Iterable[str] = (), probed: Iterable[str] = (), keep: int = KEEP_SMALL
    ) -> Outcome:
        """The same run with further targets (names, or `=formula`), or with the parts of formulas kept."""
        request = replace(self.request, extras=(*self.request.extras, *extras), probed=tuple(probed))
        return calculate(self.model, request, self.data, self.heading, keep)

    def whole(self) -> Ledger:
        """The ledger with every value in it, however long."""
        if not self._whole:
            self._whole.append(
                compiled(self.model, self.request).run(self.model, self.data, KEEP_ALL, self.ledger.called)
            )
        return self._whole[0]

    def step(self, key: str) -> Step:
        if key not in self.manifest.keys:
            if key in self.model.quantities:
                raise InputError(f"{key} is not part of this run. Add it to the targets.")
            raise InputError(
                f"unknown name {key!r}.{suggest(key, [*self.manifest.keys, *self.model.quantities])}"
            )
        return self.manifest.step(key)

    def array(self, key: str) -> Array:
        """Over `step(key).axes`, with labels as positions."""
        step = self.step(key)
        if getattr(self.model.quantities.get(step.name), "members", ()):
            raise InputError(f"{key} is a matrix of rules, and has no single value. See it with 'show'.")
        return (self.ledger if step.slot.id in self.ledger.values else self.whole()).array(
            step.slot, step.axes
        )

    def shown(self, key: str) -> Array:
        """Like `array`, with a blank in each cell that the rule says has no value."""
        step, values = self.step(key), self.array(key)
        flag = getattr(self.model.quantities.get(step.name), "blank_unless", "")
        if step.status == "computed" and flag in self.manifest.keys and self.step(flag).axes == step.axes:
            return np.where(self.array(flag), values, np.nan)
        return values

    def labels(self, axis: str) -> list[str]:
        return [self.ledger.label(axis, index) for index in range(self.ledger.size(axis))]

    def value(self, key: str) -> Any:
        """A float, flag, label or date in ISO form; or an array of them."""
        values, type_ = self.shown(key), self.step(key).slot.type
        if type_ not in (m.NUMBER, m.FLAG):
            values = np.vectorize(lambda code: self.ledger.text(code, type_), otypes=[object])(values)
        elif self.model.is_date(self.step(key).name):
            values = np.vectorize(lambda day: days.iso(day) if day == day else None, otypes=[object])(values)
        elif type_ == m.NUMBER:
            values = values + 0.0  # no negative zero
        return values if np.ndim(values) else np.asarray(values).item()

    def nested(self, key: str) -> Any:
        """The value as JSON has it: mappings by label, and None for a blank."""

        def build(values: Any, labels: list[list[str]]) -> Any:
            if not labels:
                return None if values != values else values
            return {label: build(each, labels[1:]) for label, each in zip(labels[0], values, strict=True)}

        return build(
            np.asarray(self.value(key)).tolist(), [self.labels(axis) for axis in self.step(key).axes]
        )

    def source(self, step: Step) -> m.Source | None:
        """Of the formula or figure that the step used."""
        quantity = self.model.quantities.get(step.name)
        if quantity is None:
            return None
        owner = self.model.tables[quantity.over[0]] if quantity.kind == "column" else quantity
        if step.status == "changed":
            return self.model.contexts[step.contexts[-1]].source
        methods = {**owner.methods, **quantity.methods}
        own = quantity.methods.values() if quantity.kind == "rule" else ()
        method = methods.get(step.method) or next(iter(own), None)
        return (
            (method.source if method and step.method else None)
            or quantity.source
            or (method.source if method else None)
        )

    def _cited(self, step: Step) -> dict[str, m.Source | None]:
        """A branch with a source of its own stands as `rule (branch)`."""
        whole = self.source(step)
        method = getattr(self.model.quantities.get(step.name), "methods", {}).get(step.method)
        return {
            step.name if each.source == whole else f"{step.name} ({each.name})": each.source
            for each in getattr(method, "branches", ())
        } or {step.name: whole}

    def _marked(self, *marks: str) -> dict[str, m.Source]:
        steps = (step for step in self.manifest.steps.values() if step.status in ("parameter", "computed"))
        sources = (each for step in steps for each in self._cited(step).items())
        return {name: source for name, source in sources if source and source.confirmed in marks}

    def unconfirmed(self) -> dict[str, m.Source]:
        """The parameters and formulas in this run that stand for law, but were not read in a legal text."""
        return self._marked("secondary", "recalled")

    def conventions(self) -> dict[str, m.Source]:
        """Those that no legal text states."""
        return self._marked("convention")

    def with_status(self, status: str) -> list[str]:
        return list(
            dict.fromkeys(step.name for step in self.manifest.steps.values() if step.status == status)
        )


def titled(model: m.Model, warning: str) -> str:
    """With the title of the name that it opens with. The text stays whole, as programs look for it."""
    name = re.split(r"[:, ]", warning, maxsplit=1)[0]
    title = getattr(model.entry(name), "title", "")
    if not title or title.lower() == name or title in warning:
        return warning
    return joined((title, warning), " - ")


def supplied(model: m.Model, data: Data, manifest: Manifest) -> list[str]:
    """The rules that a run takes from the case. A zero says "no such business" under any law."""
    found = [name for name, given in data.values.items() if name in manifest.used and np.any(given.values)]
    for name, table in data.tables.items():
        if name in manifest.used:
            found += [each for each in table.columns if each not in model.tables[name].columns]
    rules = (model.quantities.get(name) for name in dict.fromkeys(found))
    return [rule.name for rule in rules if rule and rule.kind == "rule"]


def calculate(
    model: m.Model, request: Request, data: Data, heading: Heading, keep: int = KEEP_SMALL
) -> Outcome:
    return Outcome(model, request, heading, compiled(model, request).run(model, data, keep))
