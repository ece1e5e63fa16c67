"""Which derivatives a run asks for, and where it then keeps them. Nothing here needs SymPy."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from solvspec.interpreter.plans.plan import Slot

OTHER_SIDE = "#other_side"

Outputs = Mapping[Hashable, Slot]


@dataclass(frozen=True)
class Derivatives:
    """Asks for those of one target."""

    target: str
    names: tuple[str, ...] | None = None  # of given values, columns and parameters; None is all of them
    tree: bool = False  # also of each rule of the capital tree in its parts
    kinks: bool = False  # the data then holds the flag `OTHER_SIDE`
    amounts: bool = False  # only of the case's amounts, and nothing else is computed or checked
    further: tuple[str, ...] = ()  # more targets, whose slopes are `("slope of", target, name)`
