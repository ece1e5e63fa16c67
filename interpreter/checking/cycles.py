"""Refuses cycles, and recurrences that could not start, among the methods that always apply.

Any other depends on the case, and is found when it runs.
"""

from __future__ import annotations

from collections.abc import Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import dependencies, recurrences
from solvspec.interpreter.errors import SpecError


def _certain(quantity: m.Quantity) -> list[m.Formula]:
    first = next(iter(quantity.methods.values()), None)
    if first is None or first.when or first.formula is None:
        return []
    asks = (isinstance(part, s.Call) and part.function == "given" for part in s.walk(first.formula.tree))
    return [] if any(asks) else [first.formula]


def refuse_cycles(model: m.Model) -> None:
    done: set[str] = set()

    def visit(name: str, path: list[str]) -> None:
        quantity = model.quantities.get(name)
        if quantity is None or name in done:
            return
        formulas = _certain(quantity)
        if name in path:
            place = formulas[0].place if formulas else quantity.place
            raise SpecError(cycle_message(model, place, [*path[path.index(name) :], name]))
        read = (each for formula in formulas for each, _ in recurrences.reads(model, formula.tree))
        for used in (
            *quantity.members,
            *(each.name for each in read if not recurrences.offsets(model, each)),
        ):
            visit(used, [*path, name])
        done.add(name)

    for name in model.quantities:
        visit(name, [])
    if any(each.recurs_with for each in model.quantities.values()):
        for members in dict.fromkeys(recurrences.circles(model, _certain).values()):
            _check_recurrence(model, members)


def _check_recurrence(model: m.Model, members: Sequence[str]) -> None:
    first = None
    for name in members:
        (formula,) = _certain(model.quantities[name])
        for read, guarded in recurrences.reads(model, formula.tree):
            if isinstance(read, s.Index) and read.name in members and recurrences.offsets(model, read):
                way = recurrences.way_of(model, read, members)
                if (first := first or way) != way:
                    raise SpecError(recurrences.two_ways(formula.place, members, first, way))
                if not guarded:
                    raise SpecError(f"{formula.place}: in {name}: {recurrences.no_start(read, way)}")


def cycle_message(model: m.Model, place: m.Place, names: Sequence[str]) -> str:
    rules = (model.quantities[name] for name in names if name in model.quantities)
    parts = (part for rule in rules for each in dependencies.formulas(rule) for part in s.walk(each.tree))
    advice = (
        " A recurrence looks a rule up a whole number of steps away, as in x[year - 1], "
        "along a range that the rule declares in 'over'."
        if any(isinstance(part, s.Index) and part.name in names for part in parts)
        else ""
    )
    lead = f"{place}: a cycle: {' -> '.join(names)}."
    return f"{lead} A rule cannot need itself: change or supply one of these.{advice}"
