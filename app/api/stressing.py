"""A case under each of a set of named changes: the regime's usual ones, or the user's own."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.api.job import Job
from solvspec.api.running import one_case, prepare
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.review import standing
from solvspec.interpreter.data import Given
from solvspec.interpreter.entries.moving import FIGURES, SENSITIVITIES
from solvspec.interpreter.errors import Error, InputError, message_of
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import NUMBER, Place
from solvspec.interpreter.sentences import say
from solvspec.reading.casefile.cases import Case
from solvspec.reading.casefile.sensitivities import read_file, read_sensitivities
from solvspec.reports.sensitivities import Figure, Sensitivity, Stressed
from solvspec.reports.terminal.lines import as_text
from solvspec.reports.terminal.sensitivities import sensitivities_view
from solvspec.reports.text import about

Changes = Mapping[str, Mapping[str, Any]]


class Sensitivities(Stressed):
    """Get one from `solvspec.sensitivities`."""

    def __repr__(self) -> str:
        return as_text(sensitivities_view(self))

    def write(self, path: str | os.PathLike[str], *, templates: str | os.PathLike[str] | None = None) -> None:
        """A report, workbook, CSV or JSON file, by the path's ending."""
        from solvspec.reports.report.tornado import write

        write(self, Path(path), None if templates is None else Path(templates))


def _usual(job: Job) -> Changes:
    listed = (each for key, each in job.model.annexes[SENSITIVITIES].items() if key != FIGURES)
    if not (found := {each["title"]: each["set"] for each in listed if each["set"]}):
        raise InputError(
            f"{job.model.version} has no usual sensitivities. List your own under the case's key "
            "'sensitivities'."
        )
    return found


def _figures(base: Outcome) -> tuple[Figure, ...]:
    found = []
    for name in base.request.targets:
        quantity = base.model.quantities.get(name)
        if quantity is None or quantity.type != NUMBER or base.step(name).axes:
            raise InputError(f"{name} is not a single number, so it has no sensitivities. Name a total.")
        found.append(Figure(name, quantity.title, quantity.unit, base.value(name)))
    return tuple(found)


def _nil_shocks(job: Job, base: Outcome, changes: Changes) -> tuple[dict[str, Given], list[str]]:
    """With every shock given, if only as nil, the sensitivities share one compiled program.

    The warnings are those that the mere presence of the shocks raises.
    """
    names = dict.fromkeys(name for each in changes.values() for name in each if name not in job.data.values)
    shocks = (job.model.quantities.get(name) for name in names)
    nil = {each.name: Given(np.array(0.0)) for each in shocks if each and each.shock and not each.over}
    padded = replace(job, data=replace(job.data, values={**job.data.values, **nil}))
    with suppress(Error):
        plain = padded.calculated()
        if all(np.isclose(plain.value(name), base.value(name), rtol=1e-12, atol=0) for name in job.targets):
            return nil, [each for each in plain.warnings if each not in base.warnings]
    return {}, []


def _outcome(job: Job, nil: Mapping[str, Given]) -> Outcome:
    padded = replace(job, data=replace(job.data, values={**nil, **job.data.values}))
    return padded.calculated()


def _one(
    title: str, change: Mapping[str, Any], job: Job, base: Outcome, nil: Mapping[str, Given]
) -> Sensitivity:
    outcome = _outcome(job, nil)
    still = [each for each in job.still(outcome.manifest) if not set(each.causes).isdisjoint(change)]
    standing.refuse_misleading(still)
    idle = [name for name in change if name not in outcome.manifest.used]
    unused = [say("shock.unused", targets=", ".join(job.targets), names=", ".join(idle))] if idle else []
    return Sensitivity(
        title,
        {name: value if isinstance(value, str | int | float) else "..." for name, value in change.items()},
        {name: outcome.value(name) for name in job.targets},
        tuple(standing.really_moved(still, outcome, lambda: base)),
        tuple(each for each in (*outcome.warnings, *unused) if each not in base.warnings),
    )


def _joined(*parts: Mapping[str, Any] | None) -> Mapped:
    found = Mapped(Place("inputs"))
    for part in filter(None, parts):
        for name, value in part.items():
            found.put(name, value, part.at(name) if isinstance(part, Mapped) else found.place)
    return found


@loaded.held()
def stressed(
    case: Case,
    own: Changes | None,
    regime: str | None,
    targets: Iterable[str] | None,
    methods: Mapping[str, str] | None,
    inputs: Mapping[str, Any] | None,
) -> Sensitivities:
    """If one of the user's `own` fails, that is an error. One of the usual set is left out, with why."""
    job = prepare(case, regime, targets, methods, inputs)
    if not targets and (figures := job.model.annexes[SENSITIVITIES].get(FIGURES)):
        job = replace(job, targets=tuple(figures))
    own = own or case.sensitivities
    changes, base = own or _usual(job), job.run()
    shown, rows = _figures(base), []
    again: Callable[..., Job] = partial(prepare, case, regime, job.targets, methods)
    nil, general = _nil_shocks(job, base, changes)
    for title, change in changes.items():
        kept = job.data.tables if job.model.tables.keys().isdisjoint(change) else None
        try:
            rows.append(_one(title, change, again(_joined(inputs, change), tables=kept), base, nil))
        except Error as cause:
            if own:
                raise type(cause)(f"[{title}] {cause}") from None
            rows.append(Sensitivity(title, dict(change), {}, problem=message_of(cause)))
    if all(each.problem for each in rows):
        raise InputError(f"no sensitivity can be shown. [{rows[0].title}] {rows[0].problem}")
    rows = [
        replace(row, warnings=tuple(each for each in row.warnings if each not in general)) for row in rows
    ]
    warnings = (*base.warnings, *(say("shock.warning", warning=each) for each in general))
    return Sensitivities(
        job.heading, job.model, about(base), shown, tuple(rows), warnings, base.data.currency or ""
    )


def sensitivities(
    case: str | os.PathLike[str],
    changes: Changes | str | os.PathLike[str] | None = None,
    *,
    regime: str | os.PathLike[str] | None = None,
    targets: Iterable[str] | None = None,
    methods: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
) -> Sensitivities:
    """A case file under each of `changes`: titles with the inputs that each sets, or a file of them.

    By default they are those of the case, or else the regime's usual set. The rest is as for `run`.
    """
    if isinstance(changes, str | os.PathLike):
        changes = read_file(Path(changes))
    elif changes is not None:
        changes = read_sensitivities(changes, "changes")
    return stressed(one_case(case), changes, str(regime) if regime else None, targets, methods, inputs)
