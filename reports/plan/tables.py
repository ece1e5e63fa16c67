"""The cells of a projection's tables as text, for the terminal and for documents alike."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from solvspec.reports.plan.figures import RESULTS, Course, Figures, Line, Statement

_SCALES = ((1e8, 1e6, "million"), (1e5, 1e3, "thousand"))


@dataclass(frozen=True)
class Cells:
    """Amounts share one scale, which the largest of today's decides."""

    figures: Figures

    @property
    def scale(self) -> tuple[float, str]:
        largest = max(
            abs(value) for each in self.figures.base.years[0].figures.values() for value in each.values()
        )
        return next(((size, word) for least, size, word in _SCALES if largest >= least), (1.0, ""))

    @property
    def money(self) -> str:
        return " ".join(filter(None, (self.figures.currency, self.scale[1])))

    def text(self, value: float | None, unit: str, sign: str = "") -> str:
        if value is None:
            return ""
        if unit == "money":
            return f"{value / self.scale[0]:{sign}z,.1f}"
        return f"{value:{sign}z.1%}" if unit == "rate" else f"{value:{sign}z,.6g}"

    def years(self, statement: Statement) -> list[str]:
        return [str(each) for each in self.figures.years[statement.is_flow :]]

    def rows(self, course: Course, statement: Statement) -> Iterator[tuple[Line, list[str]]]:
        """Without the lines that are nil in every year."""
        for line in statement.lines:
            values = self.figures.series(course, statement.key, line.key)[statement.is_flow :]
            if line.is_total or statement.key == RESULTS or any(abs(each or 0) >= 0.005 for each in values):
                yield line, [self.text(each, line.unit) for each in values]

    def ratios(self, course: Course) -> list[tuple[str, str]]:
        """Each year's, with the limit that it is below."""
        found = [
            (self.text(each.results[self.figures.ratio], "rate"), self.figures.breached(each))
            for each in course.years
        ]
        return found + [("", "")] * (len(self.figures.years) - len(found))
