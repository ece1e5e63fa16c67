"""Units: the power of money, kept strictly, and what kind of pure number the rest is."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from solvspec.interpreter.days import DATE


@dataclass(frozen=True)
class Unit:
    money: Fraction | None = None  # None fits anything: a literal, or a value of no declared unit
    kind: str = ""  # rate, years, count or date; a product of pure numbers is none of them in particular

    def __str__(self) -> str:
        if self.money is None:
            return ""
        return {0: self.kind or "factor", 1: "money"}.get(self.money, f"money^{self.money}")  # type: ignore[call-overload,no-any-return]

    def fits(self, other: Unit) -> bool:
        if self.money is None or other.money is None:
            return True
        return self.money == other.money and (self.kind == other.kind or not (self.kind and other.kind))

    def joined(self, other: Unit) -> Unit:
        """Of a sum, where both fit."""
        if self.money is None or other.money is None:
            return other if self.money is None else self
        return self if self.kind == other.kind else Unit(self.money)

    def times(self, other: Unit) -> Unit:
        return ANY if self.money is None or other.money is None else Unit(self.money + other.money)

    def power(self, exponent: Fraction) -> Unit:
        return ANY if self.money is None else Unit(self.money * exponent)


ANY = Unit()
PURE = Unit(Fraction(0))
DAY = Unit(Fraction(0), DATE)
DAYS = Unit(Fraction(0), "count")


@cache
def unit_named(name: str) -> Unit:
    if name.startswith("money"):
        return Unit(Fraction(name.partition("^")[2] or 1))
    return Unit(Fraction(0), "" if name == "factor" else name) if name else ANY
