"""The figures that a case gives, and that stay as they are though what they rest on has moved."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome, supplied
from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.substance import substance
from solvspec.interpreter.data import Array, Data, is_blank
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.entries.moving import STANDING, matching
from solvspec.interpreter.errors import InputError, listing
from solvspec.interpreter.files.cache import remembered
from solvspec.interpreter.plans.plan import Manifest, Request
from solvspec.interpreter.sentences import say


@dataclass(frozen=True)
class Still:
    name: str
    title: str
    causes: tuple[str, ...]
    advice: str
    refused_under: tuple[str, ...] = ()  # those causes under which the result would mislead
    through: tuple[str, ...] = ()  # if the causes reach it only by way of figures of the run: those


def shocks_in(model: m.Model, data: Data) -> list[str]:
    """Those that are not nil."""
    given = ((model.quantities.get(name), each.values) for name, each in data.values.items())
    return [each.name for each, values in given if each and each.shock and np.nan_to_num(values).any()]


def rows_among(model: m.Model, data: Data, table: str, rows: Mapping[str, Collection[str]]) -> Array:
    """The rows that have one of these labels, in each of these columns of the table."""
    found = np.ones(data.tables[table].rows, bool)
    for name, labels in rows.items():
        quantity = model.quantities[name]
        if quantity.over[0] == table:
            column = data.tables[table].columns.get(name.removeprefix(f"{table}."))
            codes = [model.axes[quantity.type].labels.index(each) for each in labels]
            found &= np.isin(column.values, codes) if column else False
    return found


class Basis:
    """What the figures that a run takes from its case would rest on, if they were computed."""

    def __init__(self, model: m.Model, data: Data, request: Request, manifest: Manifest) -> None:
        self.model, self.data, self.request, self.manifest = model, data, request, manifest
        self.notes: Mapping[str, Mapping[str, Any]] = model.annexes[STANDING]
        self.given = {name for name in (*data.values, *data.tables) if name in manifest.used}
        self.run = {step.name for step in manifest.steps.values()}
        self._methods = dict(request.methods)
        self._reads = cache(lambda name: dependencies.applied(model, name, self._methods))
        self._basis = cache(lambda name: self.below(name, self.given))

    def figures(self) -> list[str]:
        """An amount of nil says "no such business", whatever moves."""
        model, found = self.model, supplied(self.model, self.data, self.manifest)
        for name, given in self.data.values.items():
            quantity = model.quantities.get(name)
            if name in self.given and quantity and quantity.kind != "parameter":
                found += [name] * bool(quantity.unit == "rate" or np.nan_to_num(given.values).any())
        for name, table in self.data.tables.items():
            if name in self.given and table.rows:
                found += [name, *self._columns(name)]
        return list(dict.fromkeys(found))

    def _columns(self, table: str) -> Iterator[str]:
        for name in (f"{table}.{each}" for each in self.data.tables[table].columns):
            counts = name in self.run and (name in self.notes or self.model.quantities[name].methods)
            if counts and self._says_something(name, self.notes.get(name, {}).get("rows") or {}):
                yield name

    def _says_something(self, name: str, labels: Mapping[str, Collection[str]]) -> bool:
        table = self.model.quantities[name].over[0]
        values = self.data.tables[table].columns[name.removeprefix(f"{table}.")].values
        rows = rows_among(self.model, self.data, table, labels)
        return bool((rows & ~is_blank(values) & (values != 0)).any())

    def below(self, name: str, ends: Collection[str]) -> set[str]:
        return dependencies.reachable(
            self._reads(name), lambda each: [] if each in ends else self._reads(each)
        )

    def still(self, changed: Collection[str], replaced: Collection[str] = ()) -> list[Still]:
        """`changed` is what the user moves. `replaced` is what the case gives anew for this regime."""
        own = (name for name in self.figures() if name not in changed and self._whole(name) not in changed)
        figures = tuple((name, self._ignored(name)) for name in own)
        return remembered(
            ("standing", self.model.digest, self.request, figures, tuple(changed), tuple(replaced)),
            lambda: list(filter(None, (self._still(*each, changed, replaced) for each in figures))),
        )

    def _ignored(self, name: str) -> tuple[str, ...]:
        note = self.notes.get(name, {})
        is_read = note.get("unless") and self._says_something(name, note["unless"])
        return () if is_read else tuple(note.get("ignores") or ())

    def _still(
        self, name: str, ignores: Iterable[str], changed: Collection[str], replaced: Collection[str]
    ) -> Still | None:
        model, note, basis = self.model, self.notes.get(name, {}), self._basis(name)
        wholes = {each: self._whole(each) for each in changed}
        listed = [each for each in changed if matching(note.get("follows") or (), (each, wholes[each]))]
        candidates = dict.fromkeys((*changed, *(() if name in replaced else replaced)))
        ignored = matching(ignores, candidates)
        causes = [each for each in candidates if (each in basis or each in listed) and each not in ignored]
        if not causes:
            return None
        near = self.below(name, self.run | self.given)
        through = [each for each in sorted(near & self.run) if not self._basis(each).isdisjoint(causes)]
        harms = not note.get("refused_for") or self.run.intersection(note["refused_for"])
        return Still(
            name,
            getattr(model.entry(name), "title", name),
            tuple(causes),
            " ".join((note.get("advice") or "").split()) or say("still.advice"),
            tuple(matching(note.get("refused_under") or (), causes)) if harms else (),
            ()
            if listed or near.intersection(causes) or set(causes).intersection(replaced)
            else tuple(through),
        )

    def _whole(self, name: str) -> str:
        quantity = self.model.quantities.get(name)
        return quantity.over[0] if quantity and quantity.kind == "column" else name

    def recalibrated(self, old: m.Model, fresh: Collection[str]) -> list[str]:
        """The figures that were given for the `old` regime, which calculates them in another way."""
        settled, found = {*self.data.values, *self.data.tables}, []
        differs = cache(lambda name: substance(old, name) != substance(self.model, name))
        for name in (each for each in self.figures() if old.entry(each) and each not in fresh):
            basis = self.below(name, settled)
            if basis or getattr(old.entry(name), "kind", "") == "rule":
                basis |= dependencies.rests_on(old, name, settled, self._methods)
                found += [name] * any(map(differs, {name} | basis - settled))
        return found


def really_moved(found: Iterable[Still], after: Outcome, before: Callable[[], Outcome]) -> list[Still]:
    """Without those that rest only on figures which came out as they do `before` the change."""
    earlier = cache(before)

    def moved(name: str) -> bool:
        if getattr(after.model.quantities.get(name), "members", ()):
            return True
        if name not in after.manifest.keys or name not in earlier().manifest.keys:
            return True
        old, new = earlier().array(name), after.array(name)
        return old.shape != new.shape or not np.allclose(old, new, rtol=1e-12, atol=0, equal_nan=True)

    return [each for each in found if not each.through or any(map(moved, each.through))]


def without_shocks(model: m.Model, data: Data) -> Data:
    """Of the same shape, so that the same program runs it."""
    nil = {
        name: replace(data.values[name], values=data.values[name].values * 0)
        for name in shocks_in(model, data)
    }
    return replace(data, values={**data.values, **nil})


def _grouped(keyed: Iterable[tuple[str, tuple[str, ...], str]]) -> Iterator[dict[str, object]]:
    groups: dict[tuple[tuple[str, ...], str], list[str]] = {}
    for name, causes, advice in keyed:
        groups.setdefault((causes, advice), []).append(name)
    for (causes, advice), names in groups.items():
        yield {"names": ", ".join(names), "count": len(names), "causes": ", ".join(causes), "advice": advice}


def refuse_misleading(found: Iterable[Still]) -> None:
    keyed = ((each.name, each.refused_under, each.advice) for each in found if each.refused_under)
    if problems := [say("still.misleading", **each) for each in _grouped(keyed)]:
        raise InputError(listing(problems))


def warnings_of(found: Iterable[Still]) -> list[str]:
    keyed = ((each.name, each.causes, each.advice) for each in found)
    return [say("still.warning", **each) for each in _grouped(keyed)]
