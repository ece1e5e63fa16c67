"""A case's figures under each of a set of changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from solvspec.compiler.review.standing import Still
from solvspec.interpreter.files import layouts
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.model import Model
from solvspec.reports.text import figure


@dataclass(frozen=True)
class Figure:
    name: str
    title: str
    unit: str
    base: float


@dataclass(frozen=True)
class Sensitivity:
    title: str
    changes: Mapping[str, Any]
    results: Mapping[str, float]  # empty if there is a problem
    standing: tuple[Still, ...] = ()
    warnings: tuple[str, ...] = ()  # beyond those of the case as it is
    problem: str = ""


@dataclass(frozen=True)
class Remark:
    """Something that holds for several sensitivities, each given by its number from 1."""

    text: str
    numbers: tuple[int, ...]
    still: Still | None = None


@dataclass(frozen=True, repr=False)
class Stressed:
    heading: Heading
    model: Model
    about: str
    figures: tuple[Figure, ...]  # the last is the one that is drawn
    rows: tuple[Sensitivity, ...]
    warnings: tuple[str, ...]  # of the case as it is
    currency: str

    @property
    def base(self) -> dict[str, float]:
        return {each.name: each.base for each in self.figures}

    @property
    def results(self) -> dict[str, dict[str, float]]:
        """By title, for those that could be computed."""
        return {row.title: dict(row.results) for row in self.rows if not row.problem}

    def change(self, row: Sensitivity, of: Figure) -> float:
        difference = row.results[of.name] - of.base
        return difference if abs(difference) > 1e-12 * abs(of.base) else 0.0

    def level_text(self, value: float, of: Figure) -> str:
        largest = max((abs(each.base) for each in self.figures if each.unit == "money"), default=0)
        return (
            f"{value:.1%}" if of.unit == "rate" and abs(of.base) >= 0.1 else figure(value, of.unit, largest)
        )

    def change_text(self, row: Sensitivity, of: Figure) -> str:
        value = self.change(row, of)
        size = f"{100 * abs(value):.1f} pts" if of.unit == "rate" else self.level_text(abs(value), of)
        return "none" if value == 0 else "-+"[value > 0] + size

    def _remarks(self, found: list[list[tuple[str, Still | None]]]) -> list[Remark]:
        remarks: dict[tuple[str, str], Remark] = {}
        for number, items in enumerate(found, 1):
            for text, still in items:
                earlier = remarks.get(key := (text, still.name if still else ""))
                remarks[key] = Remark(text, (*(earlier.numbers if earlier else ()), number), still)
        return list(remarks.values())

    @property
    def standing(self) -> list[Remark]:
        """Each supplied figure that stood still, with the advice on it."""
        return self._remarks([[(each.advice, each) for each in row.standing] for row in self.rows])

    @property
    def problems(self) -> list[Remark]:
        return self._remarks([[(row.problem, None)] * bool(row.problem) for row in self.rows])

    @property
    def further_warnings(self) -> list[Remark]:
        return self._remarks([[(each, None) for each in row.warnings] for row in self.rows])

    def as_json(self) -> dict[str, Any]:
        rows = [
            {
                "title": row.title,
                "set": dict(row.changes),
                "results": dict(row.results),
                "changes": {each.name: self.change(row, each) for each in self.figures if row.results},
                "standing_still": [
                    {
                        "name": each.name,
                        "title": each.title,
                        "under": list(each.causes),
                        "advice": str(each.advice),
                    }
                    for each in row.standing
                ],
                "warnings": list(map(str, row.warnings)),
                "problem": str(row.problem) or None,
            }
            for row in self.rows
        ]
        return {
            "format": layouts.SENSITIVITIES_JSON,
            "regime": self.heading.regime,
            "results": self.base,
            "sensitivities": rows,
            "warnings": list(map(str, self.warnings)),
        }
