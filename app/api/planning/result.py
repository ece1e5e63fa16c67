"""A projection, as Python sees it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from solvspec.api.job import Job, origin_of
from solvspec.api.planning import editing
from solvspec.api.planning.gathering import gathered
from solvspec.api.planning.years import Projector, State
from solvspec.api.result import Result, UnknownName
from solvspec.api.running import one_case, prepare
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import CASE_TIME
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.casefile.plans import BASE, Scenario, read_plan
from solvspec.reports.plan.figures import RESULTS
from solvspec.reports.writing.files import write_file

Location = str | os.PathLike[str]


class Projection(Mapping[str, list[float | None]]):
    """Each headline figure of the base as a list by year, starting with today. `figures` holds the rest."""

    def __init__(self, projector: Projector, scenarios: Sequence[Scenario]) -> None:
        self._projector = projector
        courses = [(each, projector.course(each)) for each in scenarios]
        self._courses = {scenario.title: (scenario, states) for scenario, states in courses}
        self.figures = gathered(courses)

    def __getitem__(self, name: str) -> list[float | None]:
        if name not in list(self):
            raise UnknownName(
                f"{name!r} is not among the projected figures.{choices(name, self)} Or add a target."
            )
        return self.figures.series(self.figures.base, RESULTS, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self.figures.base.years[0].results)

    def __len__(self) -> int:
        return len(self.figures.base.years[0].results)

    def __repr__(self) -> str:
        from solvspec.reports.terminal.lines import as_text
        from solvspec.reports.terminal.plan import plan_view

        return as_text(plan_view(self.figures))

    @property
    def years(self) -> list[int]:
        return list(self.figures.years)

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self.figures.warnings))

    def as_json(self) -> dict[str, Any]:
        return self.figures.as_json()

    def _titled(self, state: State, scenario: str) -> str:
        title = self.figures.heading.title
        when = say("title.projected", date=state.year.date)
        return joined(filter(None, (title, when, scenario != BASE and scenario)), ", ")

    def result(self, year: int, scenario: str = BASE) -> Result:
        """That year's end as an ordinary run, to explain or to write."""
        if scenario not in self._courses:
            raise InputError(f"the plan has no scenario {scenario!r}.{choices(scenario, self._courses)}")
        states = {each.year.date.year: each for each in self._courses[scenario][1]}
        if year not in states:
            raise InputError(
                f"{scenario} runs from {min(states)} to {max(states)}, and so has no year {year}."
            )
        state = states[year]
        job, names = state.bound.job, (*state.data.values, *state.data.tables)
        data = editing.without(job.model, state.data, filter(state.bound.is_own, names))
        reference = self._projector.reference(
            self._courses[scenario][0].regime or self._projector.regime, year
        )
        given = dict.fromkeys(name for name in (*data.values, *data.tables) if name not in CASE_TIME)
        origin = origin_of(reference, data, given, job.methods)
        title, date = self._titled(state, scenario), state.year.date
        heading = Heading(reference.label, title, date=date, reads=self.figures.heading.reads, origin=origin)
        return Result(Job(job.model, data, heading, job.targets, job.methods).run())

    def write(self, path: Location, templates: Location | None = None) -> None:
        """The board's paper (.html, .pdf, .md), a workbook (.xlsx) or JSON, by the path's ending."""
        from solvspec.reports.plan.outputs import write

        write(self.figures, Path(path), Path(templates) if templates else None)

    def write_cases(self, folder: Location) -> list[Path]:
        """Each projected year as `folder/scenario/year/case.yaml`, with its tables. Returns those paths."""
        from solvspec.api.planning.writing import CASE, case_files

        found, taken = [], set()
        for number, (scenario, states) in enumerate(self._courses.values()):
            name = re.sub(r"\W+", "-", scenario.title.lower()).strip("-")[:60]
            taken.add(name := f"{name}-{number}" if name in taken or not name else name)
            for state in states[1:]:
                year = state.year.date.year
                place = Path(folder, name, str(year))
                reference = self._projector.reference(scenario.regime or self._projector.regime, year)
                regime = reference.label
                if reference.name != reference.root.name or not reference.version:
                    regime = os.path.relpath(reference.root, place.resolve()) + regime.removeprefix(
                        reference.name
                    )
                place.mkdir(parents=True, exist_ok=True)
                for file, content in case_files(
                    state, str(self._titled(state, scenario.title)), regime
                ).items():
                    write_file(place / file, content, self.figures.heading.reads)
                found.append(place / CASE)
        return found


def projector_for(
    case: Location,
    plan: Location | None = None,
    regime: Location | None = None,
    targets: Iterable[str] | None = None,
    methods: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
) -> Projector:
    found, wanted = one_case(case), [targets] if isinstance(targets, str) else list(targets or ())
    if not (plan or found.plan):
        raise InputError(
            f"{found.path}: names no business plan. Add a line like 'plan: plan.yaml', or give --plan."
        )
    if found.date is None:
        raise InputError(f"{found.path}: has no 'date', from which the plan's years are counted. Add it.")

    def job(version: str | None) -> Job:
        made = prepare(
            replace(found, targets=(), expect=type(found.expect)()), version, None, methods, inputs
        )
        ratio = made.model.annexes[rolling.PROJECTION].get("names", {}).get("ratio")
        return replace(made, targets=tuple(dict.fromkeys(filter(None, (*made.targets, ratio, *wanted)))))

    path = Path(plan) if plan else found.path.parent / found.plan
    return Projector(found, read_plan(path, found.date.year), str(regime) if regime else None, job)


def chosen(projector: Projector, titles: Iterable[str] | None) -> list[Scenario]:
    """The base, and those that are named, or all."""
    known = {each.title: each for each in projector.plan.scenarios}
    for title in (titles := list(known if titles is None else titles)):
        if title not in known:
            raise InputError(f"{projector.plan.path}: has no scenario {title!r}.{choices(title, known)}")
    return [known[title] for title in dict.fromkeys((BASE, *titles))]


def project(
    case: Location,
    plan: Location | None = None,
    *,
    regime: Location | None = None,
    scenarios: Iterable[str] | None = None,
    targets: Iterable[str] | None = None,
    methods: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
) -> Projection:
    """Project a case over its business plan, or over `plan`.

    Each year is under the version then in force, unless `regime` or the case fixes one with `@`.
    `targets` are shown besides the headline figures, and `inputs` change today's case.
    """
    with loaded.held():
        projector = projector_for(case, plan, regime, targets, methods, inputs)
        return Projection(projector, chosen(projector, scenarios))
