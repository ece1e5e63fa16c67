"""Which entry uses which, read from the spec alone."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s

PLACEHOLDER = re.compile(r"\{([a-z][\w.]*)\}")


def formulas(entry: m.Described) -> Iterator[m.Formula]:
    """The formulas that make its value, in every method. Checks and `when` make none."""
    match entry:
        case m.Method():
            yield from filter(None, [entry.formula, entry.repeat, *entry.columns.values()])
        case m.Quantity():
            yield from filter(None, [entry.default])
            if entry.members:
                yield from (cell for cell in entry.cells.values() if isinstance(cell, m.Formula))
        case m.Axis():
            yield from filter(None, [*entry.formulas, entry.where])
        case m.Context():
            yield from filter(None, [*entry.set.values(), entry.start])
    for method in getattr(entry, "methods", {}).values():
        yield from formulas(method)


def uses(model: m.Model, name: str) -> list[str]:
    """The names that an entry reads directly, in any of its methods."""
    entry = model.entry(name)
    if entry is None:
        return []
    found = [each for formula in formulas(entry) for each in s.names_in(formula.tree)]
    if isinstance(entry, m.Quantity):
        found += [*entry.members, *entry.depends_on, *(entry.over if entry.kind == "column" else ())]
    elif isinstance(entry, m.Context) and entry.rows:
        found.append(entry.rows)
    return [each for each in dict.fromkeys(found) if model.entry(each)]


def used_by(model: m.Model) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for entry in model.entries():
        for name in uses(model, entry.name):
            found.setdefault(name, []).append(entry.name)
    return found


def reachable(start: Iterable[str], following: Callable[[str], Iterable[str]]) -> set[str]:
    found: set[str] = set()
    pending = list(start)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending.extend(following(name))
    return found


def below(model: m.Model, *names: str) -> set[str]:
    """All that these entries rest on, at any depth and in any method."""
    return reachable((each for name in names for each in uses(model, name)), lambda each: uses(model, each))


def applied(model: m.Model, name: str, methods: Mapping[str, str]) -> list[str]:
    """The names that an entry reads directly, in the method that is picked, or else in any that may apply."""
    entry = model.entry(name)
    own = list(getattr(entry, "methods", {}).values())
    if not own:
        return uses(model, name)
    own = [method for method in own if method.name == methods.get(name, method.name)]
    last = next((index for index, method in enumerate(own) if method.when is None), len(own))
    trees = [formula.tree for method in own[: last + 1] for formula in formulas(method)]
    trees += [each.tree for each in [getattr(entry, "default", None)] if each]
    return [*getattr(entry, "depends_on", ()), *(each for tree in trees for each in s.names_in(tree))]


def rests_on(model: m.Model, name: str, settled: Container[str], methods: Mapping[str, str]) -> set[str]:
    """What an entry would be computed from, under the methods that apply, down to the `settled` names."""

    def following(current: str) -> list[str]:
        return [] if current in settled and current != name else applied(model, current, methods)

    return reachable(following(name), following)


def read_here(model: m.Model, expr: s.Expr) -> list[str]:
    """The names whose values a formula reads as they stand: not through `evaluate`, nor just `given`."""
    if isinstance(expr, s.Call) and expr.function in ("evaluate", "given"):
        return []
    own = [expr.name] if isinstance(expr, s.Name | s.Index) else []
    return own + [name for child in s.children(expr) for name in read_here(model, child)]
