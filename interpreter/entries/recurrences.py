"""Which rules read each other at an earlier or later position of an axis, from the spec alone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.sentences import say


class Way(NamedTuple):
    axis: str
    reverse: bool

    def __str__(self) -> str:
        return f"{'backwards' if self.reverse else 'forwards'} along {self.axis}"


def offsets(model: m.Model, expr: s.Expr) -> dict[Way, int]:
    """For a rule that is looked up as in `x[year - 1]`: each way in which it can be known by then."""
    rule = model.quantities.get(expr.name) if isinstance(expr, s.Index) else None
    if rule is None or rule.kind != "rule":
        return {}
    keys, found = s.children(expr), {}
    # A table may take several keys, so the axes on each side of the tables are counted from their own end.
    for pairs in (zip(rule.over, keys, strict=False), zip(rule.over[::-1], keys[::-1], strict=False)):
        for axis, key in pairs:
            if axis in model.tables and len(keys) != len(rule.over):
                break
            match key:
                case s.Binary("+" | "-" as sign, s.Name(name), s.Number(steps)) if name == axis:
                    is_range = axis in model.axes and model.axes[axis].kind == "range"
                    if is_range and steps > 0 and steps.denominator == 1:
                        found[Way(axis, sign == "+")] = int(steps if sign == "+" else -steps)
    return found


def reads(model: m.Model, expr: s.Expr, guarded: bool = False) -> Iterator[tuple[s.Name | s.Index, bool]]:
    """As `dependencies.read_here`, with whether a condition decides that each is read."""
    if isinstance(expr, s.Call) and expr.function in ("evaluate", "given"):
        return
    if isinstance(expr, s.Name | s.Index):
        yield expr, guarded
    decides = isinstance(expr, s.Branch) or (isinstance(expr, s.Binary) and expr.operator in ("and", "or"))
    filtered = isinstance(expr, s.Call) and expr.keyword("where") is not None
    for index, child in enumerate(s.children(expr)):
        yield from reads(model, child, guarded or filtered or (decides and index > 0))


def circles(
    model: m.Model, formulas: Callable[[m.Quantity], Iterable[m.Formula]] = dependencies.formulas
) -> dict[str, tuple[str, ...]]:
    """For each rule of a recurrence, all the rules of it."""
    rules = {name: each for name, each in model.quantities.items() if each.kind == "rule"}

    @cache
    def read_by(name: str) -> list[str]:
        trees = (formula.tree for formula in formulas(rules[name]))
        return [each.name for tree in trees for each, _ in reads(model, tree) if each.name in rules]

    found: dict[str, tuple[str, ...]] = {}
    for name, rule in rules.items():
        parts = (part for formula in formulas(rule) for part in s.walk(formula.tree))
        shifted = [part.name for part in parts if isinstance(part, s.Index) and offsets(model, part)]
        if name not in found and name in (below := dependencies.reachable(shifted, read_by)):
            members = sorted(each for each in below if name in dependencies.reachable([each], read_by))
            found |= dict.fromkeys(members, tuple(members))
    return found


def way_of(model: m.Model, expr: s.Index, members: Collection[str]) -> Way:
    """Where a look-up shifts along several axes, the way that most look-ups among the members share."""
    trees = (each.tree for name in members for each in dependencies.formulas(model.quantities[name]))
    among = (each for tree in trees for each, _ in reads(model, tree) if each.name in members)
    shared = Counter(way for each in among for way in offsets(model, each))
    return max(offsets(model, expr), key=lambda way: (shared[way], way))


def two_ways(place: m.Place, members: Collection[str], first: Way, second: Way) -> str:
    return (
        f"{place}: a cycle: the recurrence of {', '.join(members)} runs {first}, and also {second}. "
        "Rules that read each other must all go one way along one axis."
    )


def no_start(expr: s.Index, way: Way) -> str:
    return say("fault.no_last" if way.reverse else "fault.no_first", formula=s.write(expr), axis=way.axis)
