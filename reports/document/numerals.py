"""The filters that write numbers and dates, with the signs and names of `words.jinja`."""

from __future__ import annotations

import datetime
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from solvspec.interpreter.numerals import show
from solvspec.reports.text import figure

_SIGNIFICANT = 3
_HEADROOM = 10  # a table of 2 billion is in millions, or its small steps would be rounded away


@dataclass(frozen=True)
class Numerals:
    words: Mapping[str, Any]

    def filters(self) -> dict[str, Callable[..., str]]:
        names = ("local", "number", "figure", "effect", "rounded", "scale", "percent", "day")
        return {name: getattr(self, name) for name in names}

    def local(self, text: str) -> str:
        """A number that is written already, as 1,234.5."""
        signs = {",": self.words["thousands_sign"], ".": self.words["decimal_sign"]}
        return text.translate(str.maketrans(signs))

    def number(self, value: float, unit: str = "") -> str:
        return self.local(show(value, unit)) if math.isfinite(value) else str(self.words["blank"])

    def figure(self, value: float, unit: str = "money", largest: float = math.inf) -> str:
        """Amounts in one table share their decimals, which the `largest` of them decides."""
        return self.local(figure(value, unit, largest)) if value == value else str(self.words["blank"])

    def percent(self, value: float, digits: int = 1) -> str:
        return self.local(f"{value:z.{digits}%}")

    def _scale(self, size: float) -> tuple[float, str]:
        return next(((step, name) for step, name in self.words["scales"] if size >= step), (1, ""))

    def scale(self, largest: float) -> str:
        """The word for the amounts of a table, which `rounded` then leaves out."""
        return self._scale(abs(largest) / _HEADROOM)[1]

    def rounded(self, value: float, unit: str = "money", largest: float = 0, scale: bool = True) -> str:
        """As a board reads it: 12.3 million. With `largest`, on the scale and to the decimals of that."""
        if unit != "money":
            return self.percent(value, int(abs(value) < 10)) if unit == "rate" else self.number(value, unit)
        size = abs(largest or value)
        step, name = self._scale(size / (_HEADROOM if largest else 1))
        whole = len(f"{size / step:.0f}")
        digits = min(max(_SIGNIFICANT + 2 * bool(largest) - whole, 0), 1 if largest and step > 1 else 2)
        return self.local(f"{value / step:z,.{digits}f}") + f"\xa0{name}" * bool(name and scale)

    def effect(self, value: float, unit: str = "money", largest: float = 0, scale: bool = True) -> str:
        """A rounded change, with its sign. That of a rate is in points."""
        if unit == "rate":
            size = self.local(f"{100 * abs(value):.1f}") + f"\xa0{self.words['points']}" * scale
        else:
            size = self.rounded(abs(value), unit, largest, scale)
        return size if not set(size) & set("123456789") else ("+" if value > 0 else "−") + size

    def day(self, date: datetime.date) -> str:
        month = self.words["months"][date.month - 1]
        return str(self.words["date_form"].format(day=date.day, month=month, year=date.year))
