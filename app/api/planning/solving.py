"""The value of one of a plan's inputs, the same in every year, at which the worst year just keeps a level."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from solvspec.api.planning.result import Projection
from solvspec.api.planning.years import Projector
from solvspec.interpreter.data import Given
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import Quantity
from solvspec.interpreter.numerals import show
from solvspec.reading.casefile.plans import Scenario

_STEPS, _CLOSE = 12, 1e-9


@dataclass(frozen=True)
class Solution:
    value: float
    reached: float
    scenario: str  # in which the lowest figure is
    year: int
    projection: Projection
    warnings: list[str]


def solve(
    projector: Projector,
    scenarios: Sequence[Scenario],
    varied: Quantity,
    goal: Quantity,
    level: float,
    between: tuple[float, float] | None,
) -> Solution:
    """Today is no year of the plan, and does not count. A year that ends the projection fails."""
    from scipy.optimize import brentq

    bound = projector.bound(projector.regime, projector.plan.years[0] - 1)
    replaced = (bound.settings.get("replaces") or {}).get(varied.name, ())

    @cache
    def fixed(value: float) -> Projector:
        values = dict.fromkeys(replaced, 0.0) | {varied.name: value}
        return projector.fixing({name: Given(np.array(each)) for name, each in values.items()})

    def lowest(value: float) -> tuple[float, str, int]:
        years = ((each, state.year) for each in scenarios for state in fixed(value).course(each)[1:])
        return min(
            (
                min(year.results[goal.name], -abs(level)) if year.is_last else year.results[goal.name],
                each.title,
                year.date.year,
            )
            for each, year in years
        )

    def gap(value: float) -> float:
        return lowest(value)[0] - level

    today = projector.course(scenarios[0], projector.plan.years[0] - 1)[0].year.results
    amounts = (abs(value) for name, value in today.items() if bound.model.quantities[name].unit == "money")
    step = max(amounts, default=1) / 16 if varied.unit == "money" else 1 / 16
    points = between or (0.0, *(min(step * 2**each, varied.bounds[1]) for each in range(_STEPS)))
    for near, far in zip(points, points[1:], strict=False):  # noqa: RUF007
        if (gap(near) >= 0) != (gap(far) >= 0):
            break
        if not between and gap(far) < gap(near) < 0:
            far = near  # more only makes it worse
            break
    if (gap(near) >= 0) == (gap(far) >= 0):
        figure, title, year = lowest(far)
        raise InputError(
            f"no value of {varied.name} from {show(points[0], varied.unit)} to {show(far, varied.unit)} "
            f"brings the lowest {goal.name} to {show(level, goal.unit)}: at the last it is "
            f"{show(figure, goal.unit)} ({title}, {year}). "
            "Vary something else, or search elsewhere with --between."
        )
    safe, close = near if gap(near) >= 0 else far, _CLOSE * abs(far - near)
    value = float(brentq(gap, near, far, xtol=close))
    while gap(value) < 0:
        value, close = value + math.copysign(min(close, abs(safe - value)), safe - value), 2 * close
    projection = Projection(fixed(value), scenarios)
    aside = [each.title for each in projector.plan.actions if fixed(value).undoes(bound, each)]
    warnings = [f"the action {each!r} is left out, as it would undo what is solved for." for each in aside]
    warnings += [
        f"{each} is taken as 0, as {varied.name} takes its place." for each in replaced if bound.states(each)
    ]
    return Solution(value, *lowest(value), projection, [*warnings, *projection.warnings])
