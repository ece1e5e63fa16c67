"""The loop over the years of a plan, for the base and each scenario."""

from __future__ import annotations

import calendar
import datetime
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from solvspec.api.job import Job, dated
from solvspec.api.planning import editing
from solvspec.api.planning.binding import BoundPlan, Changes, as_target, is_formula, with_changes
from solvspec.api.planning.rolling import Roll, computed, target
from solvspec.api.running import own_regime
from solvspec.compiler.outcome import Outcome, titled
from solvspec.interpreter.data import Data, Given
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.files import library
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.numerals import flag
from solvspec.reading.casefile.cases import Case
from solvspec.reading.casefile.plans import Action, Plan, Scenario
from solvspec.reports.plan.figures import RESULTS, Review, Year


@dataclass(frozen=True)
class State:
    """A year's end: its figures, and the case that gives them."""

    year: Year
    bound: BoundPlan
    data: Data
    warnings: Sequence[str] = ()
    defaults: Mapping[str, str] = field(default_factory=dict)
    moved: frozenset[str] = frozenset()
    pending: Changes = field(default_factory=dict)  # what management decided for the next year


def _later(date: datetime.date, year: int) -> datetime.date:
    return date.replace(year=year, day=min(date.day, calendar.monthrange(year, date.month)[1]))


def _number(outcome: Outcome, key: str) -> float:
    if outcome.step(key).axes:
        raise InputError(f"{key} is not a single figure, and a projection shows only those.")
    return float(outcome.array(key)) + 0.0


@dataclass
class Projector:
    case: Case
    plan: Plan
    regime: str | None
    prepare: Callable[[str | None], Job]
    fixed: Mapping[str, Given] = field(default_factory=dict)  # in every year, whatever the plan says
    _bound: dict[str, BoundPlan] = field(default_factory=dict)
    _states: dict[Hashable, State] = field(default_factory=dict)

    def fixing(self, fixed: Mapping[str, Given]) -> Projector:
        return replace(self, fixed=fixed, _states={})

    def reference(self, regime: str | None, year: int) -> Reference:
        assert self.case.date is not None
        date = _later(self.case.date, year)
        if regime and regime == self.regime:
            return library.find(regime, date)
        return own_regime(replace(self.case, date=date), regime)

    def bound(self, regime: str | None, year: int) -> BoundPlan:
        """The case as of today, under the version of that year."""
        reference = self.reference(regime, year)
        if (label := reference.version_label) not in self._bound:
            is_own = label == self.reference(None, self.plan.years[0] - 1).version_label and not self.regime
            job = self.prepare(None if is_own else reference.label)
            self._bound[label] = BoundPlan(job, self.plan, self.case.reading)
            self._bound[label].check()
        return self._bound[label]

    def course(self, scenario: Scenario, until: int | None = None) -> list[State]:
        """Scenarios share the years before they part."""
        regime, today = scenario.regime or self.regime, self.plan.years[0] - 1
        key: Hashable = id(self.bound(regime, today))
        if key not in self._states:
            self._states[key] = self._today(self.bound(regime, today))
        states = [self._states[key]]
        for year in range(today + 1, (until or self.plan.years[-1]) + 1):
            if states[-1].year.is_last:
                break
            bound, written = self.bound(regime, year), scenario.changes.get(year)
            key = (key, id(bound), repr(written))
            if key not in self._states:
                try:
                    self._states[key] = self._year(states[-1], bound, scenario, year)
                except Error as cause:
                    cause.args = (f"{self.plan.path}: {scenario.title}, {year}: {cause}",)
                    raise
            states.append(self._states[key])
        return states

    def _measured(
        self, roll: Roll, bound: BoundPlan, stages: Sequence[str], more: Iterable[str] = ()
    ) -> Outcome:
        """The full calculation, and with it what the next year starts from."""
        steps = roll.steps(*stages)
        positions = map(target, rolling.shown(bound.settings, "positions").values())
        targets = (*bound.job.targets, *positions, *roll.targets(steps), *more)
        outcome = computed(bound.job, bound.for_targets(roll.data, targets), targets)
        roll.apply(steps, outcome)
        return outcome

    def _figures(self, bound: BoundPlan, outcome: Outcome, *kinds: str) -> dict[str, dict[str, float]]:
        found = {RESULTS: {name: _number(outcome, name) for name in bound.job.targets}}
        for kind in kinds:
            for (statement, line), text in rolling.shown(bound.settings, kind).items():
                found.setdefault(statement, {})[line] = _number(outcome, target(text))
        return found

    def _today(self, bound: BoundPlan) -> State:
        job, date = bound.job, self.case.date
        assert date is not None
        roll = Roll(job, job.data, date.year)
        outcome = self._measured(roll, bound, ("report", "open"))
        warnings = [*outcome.warnings, *(titled(job.model, each) for each in job.stale(outcome.manifest))]
        return State(
            Year(date, job.model.version, self._figures(bound, outcome, "positions")),
            bound,
            roll.data,
            warnings,
        )

    def _restated(self, state: State, bound: BoundPlan, scenario: Scenario) -> tuple[Data, Review, list[str]]:
        """What the case gives for the new version alone has been rolled forward under that version."""
        old, new, date = state.bound.job, bound.job, state.year.date
        data = editing.under(state.data, old.model, new.model)
        differing = {*old.fresh, *new.fresh, *(bound.settings.get("restated") or ())}
        differing |= {*new.data.values, *new.data.tables} - {*old.data.values, *old.data.tables}
        other = new.data
        if date != self.case.date:
            other = self.course(replace(scenario, regime=new.heading.regime), date.year)[-1].data
        every: Changes = {**other.values, **other.tables}
        taken = {name: each for name, each in every.items() if name in differing}
        roll = Roll(new, with_changes(editing.without(new.model, data, differing), taken), date.year)
        outcome = self._measured(roll, bound, ("open",))
        after = self._figures(bound, outcome)[RESULTS]
        review = Review(date, old.model.version, new.model.version, state.year.results, after)
        return roll.data, review, [*new.heading.warnings, *new.stale(outcome.manifest)]

    def _year(self, state: State, bound: BoundPlan, scenario: Scenario, year: int) -> State:
        data, review, warnings = (
            (state.data, None, []) if bound is state.bound else self._restated(state, bound, scenario)
        )
        changes = {
            **bound.changes(self.plan.inputs[year]),
            **bound.changes(scenario.changes.get(year)),
            **state.pending,
        }
        actions = [each for each in self.plan.actions if not self.undoes(bound, each)]
        done: list[str] = []
        pending: dict[str, Given] = {}
        roll, outcome = self._rolled(data, bound, {**changes, **self.fixed}, year)
        for action in actions:
            if outcome.array(as_target(action.condition)):
                done.append(action.title)
                pending |= self._decided(bound, action.next_year, outcome)
                if action.now:
                    changes |= self._decided(bound, action.now, outcome)
                    roll, outcome = self._rolled(data, bound, {**changes, **self.fixed}, year)
        events = [
            each
            for each in (bound.settings.get("events") or {}).values()
            if outcome.array(target(each["if"]))
        ]
        figures = self._figures(bound, outcome, "positions", "flows")
        found = Year(
            _later(state.year.date, year), bound.model.version, figures, review, done,
            [each["title"] for each in events], any(flag(each.get("ends") or "false") for each in events),
        )  # fmt: skip
        passing = {*roll.noted, *filter(bound.is_own, changes), *self.fixed}
        return State(
            found,
            bound,
            editing.without(bound.model, roll.data, passing),
            [*warnings, *_warnings(roll, bound, outcome)],
            {name: text for each in roll.outcomes for name, text in each.manifest.defaults.items()},
            state.moved | roll.moved,
            pending,
        )

    def undoes(self, bound: BoundPlan, action: Action) -> bool:
        written = (action.now, action.next_year)
        return any(bound.full_name(name, each.at(name)) in self.fixed for each in written for name in each)

    def _decided(self, bound: BoundPlan, written: Mapped, outcome: Outcome) -> dict[str, Given]:
        settled = written.copy()
        for name, value in written.items():
            if is_formula(value):
                settled[name] = _number(outcome, as_target(value))
        return bound.changes(settled)  # type: ignore[return-value]

    def _rolled(self, data: Data, bound: BoundPlan, changes: Changes, year: int) -> tuple[Roll, Outcome]:
        assert self.case.date is not None
        times = {bound.names["year"]: year, bound.names["last_year"]: self.plan.years[-1]}
        own = {name: each for name, each in changes.items() if bound.is_own(name)}
        own |= {name: Given(np.array(float(each))) for name, each in times.items()}
        roll = Roll(bound.job, with_changes(data, own), year)
        roll.run("start")
        roll.run("age")
        roll.data = dated(roll.data, _later(self.case.date, year))
        outside = {name: each for name, each in changes.items() if name not in own}
        if outside or any(map(roll.has, bound.settings.get("revalued_by") or ())):
            roll.run("before_shock")
            roll.data = with_changes(roll.data, outside)
            roll.run("shock")
        roll.run("scale")
        roll.moved |= set(outside)
        roll.data = bound.scaled(roll.data, spared=roll.moved)
        roll.run("settle")
        return roll, self._measured(roll, bound, ("report", "open"), self._closing_targets(bound))

    def _closing_targets(self, bound: BoundPlan) -> Iterable[str]:
        yield from map(target, rolling.shown(bound.settings, "flows").values())
        yield from (target(each["if"]) for each in (bound.settings.get("events") or {}).values())
        for action in self.plan.actions:
            values = (*action.now.values(), *action.next_year.values())
            yield from map(as_target, (action.condition, *filter(is_formula, values)))


def _warnings(roll: Roll, bound: BoundPlan, closing: Outcome) -> list[str]:
    """Those of the year's full calculation, and of the checks on the way to it."""
    found = [each for each in closing.ledger.warnings() if not bound.is_own(each)]
    for outcome in roll.outcomes:
        found += [each for each in outcome.ledger.warnings() if each not in outcome.manifest.warnings]
    return [titled(bound.model, each) for each in found]
