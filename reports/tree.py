"""The capital tree of a run: each figure over its parts, with what they do not add up to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.days import DATE
from solvspec.interpreter.model import NUMBER

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Branch:
    """A remainder, such as diversification, has no `key`. A figure over axes, or a label, has no `value`."""

    key: str
    title: str
    value: float | None
    unit: str
    status: str = ""
    method: str = ""  # only where the rule has several
    parts: tuple[Branch, ...] = ()

    @property
    def rest(self) -> float:
        """What its parts leave of it, unless that is only rounding."""
        rest = (self.value or 0) - sum(part.value or 0 for part in self.parts)
        return rest if abs(rest) > _ROUNDING * max(abs(self.value or 0), 1) else 0

    def walk(self) -> Iterator[Branch]:
        yield self
        for part in self.parts:
            yield from part.walk()


def branch(outcome: Outcome, key: str, above: tuple[str, ...] = ()) -> Branch:
    step = outcome.step(key)
    quantity = outcome.model.quantities.get(step.name)
    value = outcome.value(key) if not step.axes and step.slot.type == NUMBER else None
    if quantity is None:
        return Branch(key, key, value, "")
    if quantity.unit == DATE:
        value = None
    names = [name for name in quantity.parts if name in outcome.manifest.keys and name not in (*above, key)]
    parts = [branch(outcome, name, (*above, key)) for name in names] if step.status == "computed" else []
    parts = [part for part in parts if part.value is not None]
    addable = len(parts) == len(quantity.parts) and all(part.unit == quantity.unit for part in parts)
    rest = Branch(key, "", value, "", parts=tuple(parts)).rest
    if parts and addable and quantity.remainder and value is not None and rest:
        parts.append(Branch("", quantity.remainder, rest, quantity.unit))
    if value == 0 and not any(part.value for part in parts):
        parts = []
    method = (
        step.method
        if sum(each.formula is not None for each in quantity.methods.values()) > 1
        or "supplied" in quantity.methods
        else ""
    )
    return Branch(key, quantity.title, value, quantity.unit, step.status, method, tuple(parts))


def capital_tree(outcome: Outcome) -> list[Branch]:
    """A branch for each target that is not already a part of another."""
    branches = [branch(outcome, key) for key in outcome.manifest.targets]
    kept: list[Branch] = []
    for each in sorted(branches, key=lambda top: -len(list(top.walk()))):
        if not any(inner.key == each.key for top in kept for inner in top.walk()):
            kept.append(each)
    return [each for each in branches if each in kept]
