"""The closed list of functions that a formula may call."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.procedures import procedures
from solvspec.interpreter.syntax import Call

MANY = 1000


@dataclass(frozen=True)
class Signature:
    usage: str
    least: int = 1
    most: int = 1
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()

    def accepts(self, arguments: int, keywords: Sequence[str]) -> bool:
        named = set(keywords)
        fits = set(self.needs) <= named <= {*self.needs, *self.takes}
        return fits and len(named) == len(keywords) and self.least <= arguments <= self.most


REDUCTIONS = ("sum", "product", "min", "max", "any", "all", "first", "last", "count")
RUNNING = ("running_sum", "running_product")

_ONE_ARGUMENT = ("given", "number", "lower_end", "upper_end", "group")
_REDUCING = ("over", "by", "where")

SIGNATURES = {
    **{name: Signature(f"{name}(x)") for name in _ONE_ARGUMENT},
    **{
        name: Signature(f"{name}(x, over=axis, by=label, where=condition)", 1, 1, (), _REDUCING)
        for name in ("sum", "product", "any", "all")
    },
    **{
        name: Signature(f"{name}(x, over=axis, by=, where=, empty=)", 1, 1, (), (*_REDUCING, "empty"))
        for name in ("first", "last")
    },
    **{
        name: Signature(f"{name}(a, b, ...) or {name}(x, over=axis)", 1, MANY, (), (*_REDUCING, "empty"))
        for name in ("min", "max")
    },
    **{
        name: Signature(f"{name}(x, over=axis, reverse=true)", 1, 1, ("over",), ("reverse",))
        for name in RUNNING
    },
    "count": Signature("count(over=axis, by=label, where=condition)", 0, 0, (), _REDUCING),
    "band": Signature("band(x, axis)", 2, 2),
    "label": Signature("label(x, axis)", 2, 2),
    "other": Signature("other(x, axis)", 1, 2),
    "aggregate": Signature("aggregate(matrix) or aggregate(matrix, x)", 1, 2),
    "interpolate": Signature("interpolate(name, key, ..., outside='flat')", 2, MANY, (), ("outside",)),
    "has_row": Signature("has_row(table, key, ...)", 2, MANY),
    "sum_pairs": Signature("sum_pairs(f, weight=w, over=axis)", 1, 1, ("weight", "over")),
    "evaluate": Signature("evaluate(x, context, ...)", 2, MANY),
}


def signature(name: str) -> Signature | None:
    if name in SIGNATURES:
        return SIGNATURES[name]
    if scalar := FUNCTIONS.get(name):
        count = len(scalar.takes)
        return Signature(f"{name}({', '.join(scalar.takes)})", count, MANY if scalar.chains else count)
    found = procedures().get(name)
    if found is None:
        return None
    count, dimensions = len(found.arguments), found.dimensions
    usage = f"with {count} arguments" + (f" and over=[{', '.join(dimensions)}]" if dimensions else "")
    return Signature(usage, count, count, ("over",) if dimensions else ())


def is_reduction(call: Call) -> bool:
    return call.function in REDUCTIONS and len(call.arguments) < 2
