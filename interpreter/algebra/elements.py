"""One element of a named value as SymPy sees it: an exact figure of the law, or a symbol."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

import sympy

from solvspec.interpreter import model as m
from solvspec.interpreter.algebra.constructs import Limit, cases, either, equal, relation, total
from solvspec.interpreter.checking.kinds import Kinds
from solvspec.interpreter.entries import parameters

MOST_FIGURES = 2_000  # a larger parameter stays a symbol


def number(value: Fraction | bool | int | None) -> Any:
    if value is None:
        return sympy.nan
    return sympy.S(value) if isinstance(value, bool) else sympy.Rational(value.numerator, value.denominator)


def _spelt(axis: str) -> str:
    return axis.replace(".", "_").replace(m.TWIN, "_other")


@dataclass(frozen=True)
class Where:
    """The place in a formula: an index for each axis, and the contexts entered."""

    kinds: Kinds
    currency: str | None
    symbolic: Collection[str]  # parameters that stay symbols
    indices: Mapping[str, Any] = field(default_factory=dict)
    contexts: tuple[str, ...] = ()
    bound: frozenset[Any] = frozenset()

    @property
    def model(self) -> m.Model:
        return self.kinds.model

    def at(self, indices: Mapping[str, Any]) -> Where:
        return replace(self, indices={**self.indices, **indices})

    def index(self, axis: str) -> Any:
        return self.indices.get(axis, sympy.Symbol(f"i_{_spelt(axis)}", integer=True))

    def labels(self, axis: str) -> Sequence[str]:
        return getattr(self.model.axes.get(axis.removesuffix(m.TWIN)), "labels", ())

    def size(self, axis: str) -> Any:
        fixed = len(self.labels(axis))
        return sympy.Integer(fixed) if fixed else sympy.Symbol(f"n_{_spelt(axis.removesuffix(m.TWIN))}")

    def running(self, axis: str) -> tuple[Where, Limit]:
        """With a new index along the axis, which no sum around this place uses."""
        names = (f"{letter}_{_spelt(axis)}" for letter in ("j", "k", "l", *(f"j{n}" for n in range(99))))
        index = next(each for name in names if (each := sympy.Symbol(name, integer=True)) not in self.bound)
        return replace(self.at({axis: index}), bound=self.bound | {index}), (index, self.size(axis))

    def summed(self, axis: str, term: Callable[[Where], Any], kind: Any = sympy.Sum) -> Any:
        """Labels are written out, so that each gets its own parameters. Rows and ranges make a `Sum`."""
        spec = self.model.axes.get(axis.removesuffix(m.TWIN))
        if spec and spec.kind in ("labels", "bands"):
            terms = (term(self.at({axis: sympy.Integer(n)})) for n in range(len(spec.labels)))
            return sympy.Add(*terms) if kind is sympy.Sum else sympy.Mul(*terms)
        inner, limit = self.running(axis)
        return total(term(inner), [limit], kind)

    def symbol(self, name: str, over: Sequence[str], type_: str) -> Any:
        """Within a context, `name@context`, which also runs over the axes that the context adds."""
        added = (
            axis for each in self.contexts for axis in self.kinds.context_axes(self.model.contexts[each])
        )
        over = tuple(dict.fromkeys((*over, *added)))
        label = sympy.Symbol("@".join((name, *self.contexts)))
        found = self._indexed(label, over) if over else label
        return relation(sympy.Ne, found, 0) if type_ == m.FLAG else found

    def _indexed(self, label: Any, over: Sequence[str]) -> Any:
        for axis in over:
            # Only a whole number can index an array. Any other position picks its element out of a sum.
            if not ((sought := self.index(axis)).is_integer and sought.is_polynomial()):
                inner, limit = self.running(axis)
                return total(either(equal(limit[0], sought), inner._indexed(label, over), 0), [limit])
        return sympy.IndexedBase(label)[tuple(map(self.index, over))]

    def is_known(self, quantity: m.Quantity) -> bool:
        changed = any(quantity.name in self.model.contexts[each].set for each in self.contexts)
        return (
            quantity.kind == "parameter"
            and not (changed or quantity.unavailable or quantity.name in self.symbolic)
            and parameters.size(self.model, quantity.over) <= MOST_FIGURES
        )

    def element(self, quantity: m.Quantity) -> Any:
        if not self.is_known(quantity):
            return self.symbol(quantity.name, quantity.over, quantity.type)
        found = self.figure(quantity, lambda cell: number(int(cell) if isinstance(cell, bool) else cell))
        if quantity.type == m.FLAG:
            return equal(found, 1)
        if quantity.currency and self.currency not in (None, quantity.currency):
            return found * sympy.Symbol(m.EXCHANGE_RATE + quantity.currency.lower())
        return found

    def figure(self, parameter: m.Quantity, written: Callable[[Any], Any]) -> Any:
        def below(figures: Any, over: Sequence[str]) -> Any:
            if not over:
                return written(figures)
            if (index := self.index(over[0])).is_Integer:
                return below(figures[int(index)], over[1:]) if index >= 0 else written(None)
            return by_position(index, [below(each, over[1:]) for each in figures])

        return below(parameters.figures(self.model, parameter).tolist(), parameter.over)


def by_position(position: Any, values: Sequence[Any]) -> Any:
    if position.is_Integer:
        return values[int(position)] if position >= 0 else sympy.nan
    if isinstance(position, sympy.Piecewise):
        return cases(*((by_position(each, values), condition) for each, condition in position.args))
    commonest = max(values, key=list(values).count)
    others = ((value, equal(position, n)) for n, value in enumerate(values) if value != commonest)
    return cases(*others, (commonest, sympy.true))
