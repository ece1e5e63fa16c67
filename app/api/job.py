"""A calculation that is ready to run: a model, its data and what is asked of it."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from solvspec.compiler.outcome import Outcome, calculate
from solvspec.compiler.review import standing
from solvspec.compiler.review.standing import Basis, Still
from solvspec.interpreter.data import Data, Given
from solvspec.interpreter.days import day_number
from solvspec.interpreter.errors import Error, InputError, MissingInputs, choices, message_of, suggest
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.files.provenance import Heading, Origin, stamp
from solvspec.interpreter.model import CASE_TIME, Model
from solvspec.interpreter.plans.plan import Manifest, Request, Shape
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.progress import counting_rows

_FEW_SHEETS = 25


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
    as_written: Callable[[], Data] | None = None  # reads the case without the overridden names

    @property
    def request(self) -> Request:
        return Request(self.targets, Shape.of(self.data), as_methods(self.model, self.methods))

    def calculated(self) -> Outcome:
        """The figures alone, without the advice and warnings that `run` adds."""
        return calculate(self.model, self.request, self.data, self.heading)

    def run(self) -> Outcome:
        try:
            with counting_rows():
                outcome = self.calculated()
        except MissingInputs as error:
            self._refuse_blank_cells(frozenset(error.names))
            # The list names what stands in for a table, which a short template has no place for.
            if 0 < len(empty := self.data.empty_sheets) <= _FEW_SHEETS:
                advice = f"Fill in first those of these empty sheets that apply: {', '.join(empty)}."
                error.args = (f"{error}\n{advice} Their rows may give some of the above.",)
            raise
        except InputError as error:
            # A formula knows only the table, and its reader the file.
            named = (each for name, each in self.data.tables.items() if name in str(error) and not each.rows)
            if notes := [note for table in named for note in table.warnings]:
                error.args = (joined((message_of(error), *notes), " "),)
            raise
        warnings = (*self.heading.warnings, *self.stale(outcome.manifest, outcome))
        return replace(outcome, heading=replace(self.heading, warnings=warnings))

    def _refuse_blank_cells(self, missing: frozenset[str]) -> None:
        """If all that is missing is there but blank, the error should name the file and its rows."""
        if missing <= set(self.request.shape.unfilled):
            with suppress(MissingInputs):
                replace(self, data=replace(self.data, kept_blank=missing)).calculated()

    def _before(self) -> Outcome:
        """The case with no shock and nothing set from outside."""
        data = self.as_written() if self.overridden and self.as_written else self.data
        return replace(self, data=standing.without_shocks(self.model, data)).calculated()

    def still(self, manifest: Manifest, varied: Iterable[str] = ()) -> list[Still]:
        """The supplied figures that ignore a shock, an override, a `varied` name or this regime's inputs."""
        model = self.model
        overridden = (name for name in self.overridden if not getattr(model.entry(name), "shock", False))
        changed = dict.fromkeys((*standing.shocks_in(model, self.data), *overridden, *varied))
        if not (changed or self.fresh):
            return []
        return Basis(model, self.data, self.request, manifest).still(changed, sorted(self.fresh))

    def stale(
        self, manifest: Manifest, outcome: Outcome | None = None, varied: Iterable[str] = ()
    ) -> list[str]:
        """Warnings about supplied figures whose basis has moved. Raises if the result would mislead."""
        old, model, found = self.written_for, self.model, self.still(manifest, varied)
        if not (found or old):
            return []
        standing.refuse_misleading(found)
        if outcome:
            with suppress(Error):  # the case may not run without what was set
                found = standing.really_moved(found, outcome, self._before)
        named = (each.name for each in found)
        warnings, basis = standing.warnings_of(found), Basis(model, self.data, self.request, manifest)
        if old and (recalibrated := basis.recalibrated(old, {*self.overridden, *self.fresh, *named})):
            warnings.append(
                say("case.recalibrated", old=old.version, new=model.version, names=", ".join(recalibrated))
            )
        return warnings
