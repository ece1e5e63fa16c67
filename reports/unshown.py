"""Why a case may not show what a change of law does: it supplies the result, or lacks the data."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from solvspec.compiler.outcome import Outcome, supplied
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.comparing.substance import substance
from solvspec.interpreter.entries import dependencies, parameters


@dataclass(frozen=True)
class Item:
    name: str
    title: str
    labels: tuple[str, ...] = ()  # of a table: those that the change adds, and that no row has

    def __str__(self) -> str:
        return f"{self.title} ({self.name}){', now also for ' * bool(self.labels)}{', '.join(self.labels)}"


@dataclass(frozen=True)
class Unshown:
    supplied: tuple[Item, ...] = ()
    lacking: tuple[Item, ...] = ()
    bears: bool = True  # whether the targets rest on anything that it touches


def _guards(
    expr: s.Expr, name: str, outer: tuple[tuple[s.Expr, bool], ...] = ()
) -> Iterator[tuple[s.Expr, bool]]:
    """What decides whether a name counts in a formula: factors beside it, and conditions, flagged as such."""
    if isinstance(expr, s.Name | s.Index) and expr.name == name:
        yield from outer
    for child in s.children(expr):
        own: list[tuple[s.Expr, bool]] = []
        if isinstance(expr, s.Branch) and child is not expr.condition:
            own = [(each, True) for each in _clauses(expr.condition)]
        elif isinstance(expr, s.Binary) and expr.operator in ("*", "and"):
            own = [(expr.left if child is expr.right else expr.right, expr.operator == "and")]
        elif isinstance(expr, s.Call) and child in expr.arguments:
            own = [(each, True) for condition in expr.listed("where") for each in _clauses(condition)]
        yield from _guards(child, name, (*outer, *own))


def _clauses(condition: s.Expr) -> list[s.Expr]:
    if isinstance(condition, s.Binary) and condition.operator == "and":
        return [*_clauses(condition.left), *_clauses(condition.right)]
    return [condition]


class Case:
    """One run, seen as what it rests on. `other` is the law that it is compared with."""

    def __init__(self, outcome: Outcome, other: m.Model) -> None:
        self.outcome, self.model, self.other, data = outcome, outcome.model, other, outcome.data
        self.given = {*data.values, *data.tables, *outcome.request.shape.columns}
        self.read: dict[str, set[str]] = {}  # by each name of the run, in any context
        self.methods = dict(outcome.request.methods)
        for step in outcome.manifest.steps.values():
            self.read.setdefault(step.name, set()).update(each.partition("@")[0] for each in step.uses)
            if step.method and self.model.quantities[step.name].kind == "rule":
                self.methods.setdefault(step.name, step.method)
        self.following, self.sources = cache(self._following), cache(self._sources)
        self.reached = dependencies.reachable(outcome.request.targets, self.following)
        tables = [
            name for name in data.tables if name in outcome.manifest.used and self.model.tables[name].methods
        ]
        valued = [name for name in self.read if getattr(self.model.entry(name), "kind", "") == "input"]
        self.bases = {
            name: {name} | dependencies.rests_on(self.model, name, self.given, dict(outcome.request.methods))
            for name in (
                *supplied(self.model, data, outcome.manifest),
                *(each for each in tables if data.tables[each].rows),
            )
        }
        stated = {name for name, given in data.values.items() if given.values.any()}
        for name in (each for each in valued if not stated.isdisjoint((each, *self.read[each]))):
            if basis := self.model.quantities[name].depends_on:
                self.bases[name] = {*basis}.union(*(dependencies.below(self.model, each) for each in basis))

    def _following(self, name: str) -> list[str]:
        quantity = self.model.quantities.get(name)
        if name in self.given:
            return list(quantity.over) if quantity and quantity.kind == "column" else []
        found = dependencies.applied(self.model, name, self.methods)
        return [each for each in found if not quantity or each not in quantity.depends_on]

    def _sources(self, name: str) -> frozenset[str]:
        """The facts of a case at or beneath a name. A column stands for its table if that is not given."""
        found = set()
        for each in dependencies.reachable([name], self.following):
            quantity, table = self.model.quantities.get(each), self.model.tables.get(each)
            if each in self.given:
                found |= {each} if quantity or (table and not self.outcome.data.tables[each].rows) else set()
            elif table and not self.following(each):
                found.add(each)
            elif quantity and quantity.kind in ("input", "column") and not self._follows_another(quantity):
                found |= {each} if quantity.kind == "input" or self._has_rows(quantity.over[0]) else set()
        return frozenset(found)

    def _has_rows(self, table: str) -> bool:
        return table in self.given and self.outcome.data.tables[table].rows > 0

    @staticmethod
    def _follows_another(quantity: m.Quantity) -> bool:
        return bool(quantity.default and s.names_in(quantity.default.tree))

    def _absent(self, names: Iterable[str]) -> set[str]:
        """All that lies beneath these, if the case gives none of it. Tables speak for the rest."""
        found = {each for name in names for each in self.sources(name)}
        return set() if found & self.given else (found & self.model.tables.keys()) or found

    def _held_back(self, name: str, seen: set[str]) -> set[str]:
        """What keeps a parameter or rule from counting, in the formulas that read it."""
        if found := self._absent([name]):
            return found
        seen.add(name)
        for reader in (each for each in self.reached - seen if name in self.following(each)):
            entry = self.model.entry(reader)
            assert entry is not None
            if reader not in self.read or not self.sources(reader) & self.given:
                found |= self._held_back(reader, seen)
                continue
            for formula in dependencies.formulas(
                getattr(entry, "methods", {}).get(self.methods.get(reader), entry)
            ):
                for guard, is_condition in _guards(formula.tree, name):
                    if not (is_condition and name in self.read[reader]):
                        absent = self._absent(s.names_in(guard))
                        found |= absent if is_condition else set(filter(self._is_nil, absent))
        return found

    def _is_nil(self, name: str) -> bool:
        default = getattr(self.model.entry(name), "default", None)
        return default is None or default.tree == s.Number(0)  # type: ignore[arg-type]

    def _new_labels(self, changed: Collection[str]) -> dict[str, tuple[str, ...]]:
        """By table, the labels that these names bring into the law and that it has no row for."""
        found = {}
        for name in self.reached:
            column = self.model.quantities.get(name)
            axis = self.model.axes.get(column.type) if column and column.kind == "column" else None
            if not (
                column and axis and axis.name in self.other.axes and {axis.name, axis.listed_by} & {*changed}
            ):
                continue
            known = set(parameters.listed(self.other, self.other.axes[axis.name]))
            table = self.outcome.data.tables.get(column.over[0])
            if table and (cells := table.columns.get(name.removeprefix(f"{column.over[0]}."))):
                known |= {axis.labels[code] for code in np.unique(cells.values) if code >= 0}
            new = [each for each in parameters.listed(self.model, axis) if each not in known]
            if new and (table is None or table.rows):
                found[column.over[0]] = tuple(axis.titles.get(each, each) for each in new)
        return found

    def _item(self, name: str, labels: tuple[str, ...] = ()) -> Item:
        return Item(name, getattr(self.model.entry(name), "title", name), labels)

    def supplied(self, names: Collection[str]) -> list[Item]:
        changed = {name for name in names if substance(self.model, name) != substance(self.other, name)}
        return [self._item(name) for name, basis in self.bases.items() if basis & changed]

    def lacking(self, names: Collection[str], before: set[str]) -> list[Item]:
        """`before` is what the other law rests on."""
        found: set[str] = set()
        lacks: list[set[str]] = []
        for name in self.reached.intersection(names) - self.given:
            if name not in self.model.tables and substance(self.model, name) == substance(self.other, name):
                continue
            lacks.append(self._held_back(name, set()))
            for newly_read in set(self.following(name)) - set(dependencies.uses(self.other, name)):
                found |= self._absent([newly_read]) - before
        # A name that several risks share says less than those of one risk beside it.
        found = found.union(*(each for each in lacks if not any(other and other < each for other in lacks)))
        labels = self._new_labels(names)
        return [self._item(name, labels.get(name, ())) for name in sorted(found | labels.keys())]


def unshown(start: Outcome, end: Outcome, changes: Iterable[Collection[str]]) -> list[Unshown]:
    """For each change of law, which is given as the names that it touches."""
    sides = [Case(end, start.model), Case(start, end.model)]
    later, earlier = sorted(sides, key=lambda each: -len(each.model.changes))
    beneath = later.reached | earlier.reached
    beneath |= {
        axis
        for side in sides
        for name in side.reached
        for axis in getattr(side.model.entry(name), "over", ())
    }
    return [
        Unshown(
            tuple({item.name: item for side in sides for item in side.supplied(names)}.values()),
            tuple(later.lacking(names, earlier.reached)),
            not names or not beneath.isdisjoint(names),
        )
        for names in changes
    ]
