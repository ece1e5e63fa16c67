"""What a run asks for, and what its plan says about itself. Nothing here needs SymPy."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from solvspec.interpreter.data import Data, is_blank
from solvspec.interpreter.sentences import joined, rewritten
from solvspec.interpreter.syntax import Expr

FORMULA = "="  # starts a target that is a formula, not a name


@dataclass(frozen=True)
class Shape:
    """All that a plan depends on in a case. Cases of one shape share their compiled code."""

    values: tuple[tuple[str, tuple[str, ...], bool], ...]  # name, axes, whether it has blanks
    tables: tuple[tuple[str, bool, tuple[tuple[str, bool], ...]], ...]  # name, is empty, (column, has blanks)
    currency: str | None
    unfilled: tuple[str, ...] = ()  # the columns that are there, but wholly blank

    @property
    def columns(self) -> list[str]:
        """The full names of those that the case gives."""
        return [f"{name}.{key}" for name, _, columns in self.tables for key, _ in columns]

    @staticmethod
    def of(data: Data) -> Shape:
        values = (
            (name, given.axes, bool(is_blank(given.values).any()) if given.blanks is None else given.blanks)
            for name, given in data.values.items()
        )
        unfilled = {
            f"{name}.{key}"
            for name, table in data.tables.items()
            for key, each in table.columns.items()
            if each.has_blanks and is_blank(each.values[::997]).all() and is_blank(each.values).all()
        }
        # Kept, a blank column would ask for the inputs that only its cells could need.
        left_out = unfilled - data.kept_blank

        def columns(name: str) -> tuple[tuple[str, bool], ...]:
            found = sorted(data.tables[name].columns.items())
            return tuple((key, each.has_blanks) for key, each in found if f"{name}.{key}" not in left_out)

        tables = ((name, table.rows == 0, columns(name)) for name, table in data.tables.items())
        return Shape(tuple(sorted(values)), tuple(sorted(tables)), data.currency, tuple(sorted(unfilled)))


@dataclass(frozen=True)
class Request:
    targets: tuple[str, ...]
    shape: Shape
    methods: tuple[tuple[str, str], ...] = ()
    extras: tuple[str, ...] = ()  # further targets, each left out if it needs an input that is not given
    probed: tuple[str, ...] = ()  # names whose formulas also keep the values of their parts; "*" is all
    plain_pairs: bool = False  # lay `sum_pairs` out as an ordinary sum over two axes


@dataclass(frozen=True)
class Slot:
    """Where a run keeps a value. It may lack axes along which it is constant."""

    id: int
    axes: tuple[str, ...]
    type: str


Status = Literal["computed", "supplied", "given", "default", "parameter", "overridden", "changed", "empty"]


@dataclass(frozen=True)
class Step:
    """One named value. `key` is its name, followed by `@context` for each context in which it differs."""

    key: str
    name: str
    contexts: tuple[str, ...]
    slot: Slot
    axes: tuple[str, ...]  # as declared, then those that contexts and scenarios add
    status: Status
    method: str = ""
    uses: tuple[str, ...] = ()
    probes: Mapping[Expr, Slot] = field(default_factory=dict)


@dataclass(frozen=True)
class Fault:
    """A condition that a run tests. `{0}`, `{1}`, ... in the message stand for the values in `shown`."""

    kind: Literal["blank", "arithmetic", "lookup", "flat", "check", "warning"]
    message: str
    shown: tuple[tuple[str, str], ...] = ()  # (type, unit) of each
    column: str = ""  # the column at fault, as `table.column`
    masks: int = 0  # how many conditions must hold as well for it to count

    def worded(self, value: Callable[[int], str]) -> str:
        """The message on one line, with the `value` for each number in braces."""

        def filled(text: str) -> str:
            parts = re.split(r"\{(\d+)\}", re.sub(r"\s+", " ", text))
            return joined(value(int(each)) if index % 2 else each for index, each in enumerate(parts))

        message = rewritten(self.message, filled)
        return message if message == (tidy := " ".join(message.split())) else tidy


@dataclass(frozen=True)
class Extent:
    """An axis whose length the case decides, with the values that name its positions."""

    size: Slot
    names: tuple[Slot, ...] = ()


@dataclass(frozen=True)
class Manifest:
    targets: tuple[str, ...]  # with a table replaced by its columns
    keys: Mapping[str, str]  # every step's key, and every other key that has the same value
    steps: Mapping[str, Step]  # each after those that it uses
    extents: Mapping[str, Extent]
    warnings: tuple[str, ...]
    defaults: Mapping[str, str]  # name -> what was assumed
    used: frozenset[str]  # the names and tables of the case that the run reads

    def step(self, key: str) -> Step:
        return self.steps[self.keys[key]]

    def shown_slots(self) -> list[Slot]:
        """The targets, and what names the positions of each axis."""
        named = (slot for extent in self.extents.values() for slot in (extent.size, *extent.names))
        return [*named, *(self.step(key).slot for key in self.targets)]
