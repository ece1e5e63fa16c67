"""A calculation that is ready to run: a model, its data and what is asked of it."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from solvspec.compiler.outcome import Outcome, calculate, supplied
from solvspec.interpreter.comparing.substance import substance
from solvspec.interpreter.data import Data, Given
from solvspec.interpreter.days import day_number
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.errors import InputError, choices, suggest
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.files.provenance import Heading, Origin, stamp
from solvspec.interpreter.model import CASE_TIME, Model
from solvspec.interpreter.plans.plan import Manifest, Request, Shape


def dated(data: Data, date: datetime.date | None) -> Data:
    if date is None:
        return data
    times = zip(CASE_TIME, (date.year, day_number(date)), strict=True)
    return replace(data, values={**data.values, **{name: Given(np.array(float(n))) for name, n in times}})


def origin_of(
    reference: Reference, data: Data, direct: Mapping[str, object], chosen: Mapping[str, str], *case: Path
) -> Origin:
    files = (*data.files, *(file for table in data.tables.values() for file in table.files))

    def file_of(name: str) -> Path | None:
        named = name in data.tables and isinstance(direct.get(name), str | Path)
        return Path(data.tables[name].files[0]) if named and data.tables[name].files else None

    known = [*data.values, *data.tables]
    # A name that stands for several inputs, as a filing does, may be behind any of them.
    names = known if not set(direct) <= set(known) else list(direct)
    stamps = {path: stamp(path) for path in (*case, *map(Path, files))}
    return Origin(reference, stamps, {name: file_of(name) for name in names}, dict(chosen))


def as_targets(model: Model, targets: Iterable[str] | str | None) -> tuple[str, ...]:
    names = tuple(dict.fromkeys([targets] if isinstance(targets, str) else targets or model.headline))
    if not names:
        raise InputError(f"{model.version} has no headline figures. Name a target.")
    for name in names:
        if not isinstance(name, str):
            raise InputError(f"the target {name!r} is no name. Give each target as text.")
    return names


def as_methods(model: Model, methods: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    for name, method in methods.items():
        known = getattr(model.entry(name), "methods", None)
        if not known:
            rules = [entry.name for entry in model.entries() if len(getattr(entry, "methods", ())) > 1]
            raise InputError(f"methods: {name!r} is no rule of {model.version}.{suggest(str(name), rules)}")
        if method not in known:
            raise InputError(
                f"methods: {name} has no method {method!r} in {model.version}.{choices(str(method), known)}"
            )
    return tuple(sorted(methods.items()))


@dataclass(frozen=True)
class Job:
    model: Model
    data: Data
    heading: Heading
    targets: tuple[str, ...]
    methods: Mapping[str, str]
    written_for: Model | None = None  # the case's own regime, where it runs under another
    overridden: tuple[str, ...] = ()  # names set from outside the case
    fresh: frozenset[str] = frozenset()  # names that the case gives for this very regime

    @property
    def request(self) -> Request:
        return Request(self.targets, Shape.of(self.data), as_methods(self.model, self.methods))

    def run(self) -> Outcome:
        outcome = calculate(self.model, self.request, self.data, self.heading)
        warnings = (*self.heading.warnings, *self.stale(outcome.manifest))
        return replace(outcome, heading=replace(self.heading, warnings=warnings))

    def stale(self, manifest: Manifest) -> list[str]:
        """Warnings about supplied results whose basis has moved: the law under them, or an input."""
        old, model = self.written_for, self.model
        if old is None and not self.overridden:
            return []
        settled, warnings, recalibrated = {*self.data.values, *self.data.tables}, [], []
        for name in supplied(model, self.data, manifest):
            basis = dependencies.rests_on(model, name, settled, self.methods)
            if name not in self.overridden and (moved := [each for each in self.overridden if each in basis]):
                warnings.append(
                    f"{name} is supplied, so it does not follow the change to {', '.join(moved)}."
                )
            if old and name in old.quantities and name not in (*self.overridden, *self.fresh):
                basis |= dependencies.rests_on(old, name, settled, self.methods)
                if any(substance(old, each) != substance(model, each) for each in {name} | basis - settled):
                    recalibrated.append(name)
        if old and recalibrated:
            warnings.append(
                f"supplied for {old.version}, but calculated differently under {model.version}: "
                f"{', '.join(recalibrated)}. They stand as given. Give new results under 'under', "
                "or their inputs."
            )
        return warnings
