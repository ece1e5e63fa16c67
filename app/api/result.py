"""The result of a run, as Python sees it."""

from __future__ import annotations

import html
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.review.reviewing import reviewed
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.evaluating.ledger import aligned

if TYPE_CHECKING:
    import polars


class UnknownName(InputError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class Result(Mapping[str, Any]):
    """Every figure that the run computed or read, by name: a float, or an array for one
    that runs over axes.
    """

    def __init__(self, outcome: Outcome, changed: tuple[str, ...] = ()) -> None:
        self._outcome, self._changed = outcome, changed

    @cached_property
    def _reviewed(self) -> Outcome:
        """Not before it is asked for: a loop that only reads figures does not pay for it."""
        return reviewed(self._outcome, self._changed)

    def __getitem__(self, name: str) -> Any:
        try:
            return self._outcome.value(name)
        except InputError as cause:
            raise UnknownName(str(cause)) from None

    def __iter__(self) -> Iterator[str]:
        quantities = self._outcome.model.quantities
        return (
            key for key in self._outcome.manifest.keys if key in quantities and not quantities[key].members
        )

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        from solvspec.reports.terminal.lines import as_text
        from solvspec.reports.terminal.run import run_view

        return as_text(run_view(self._reviewed))

    def _repr_html_(self) -> str:
        warnings = "".join(f"<li>{html.escape(each)}</li>" for each in self.warnings)
        return f"<pre>{html.escape(repr(self))}</pre>" + (
            f"<b>Warnings</b><ul>{warnings}</ul>" if warnings else ""
        )

    @property
    def regime(self) -> str:
        return self._outcome.heading.regime

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self._reviewed.warnings))  # plain, as YAML and the like take no subclass

    @property
    def without_effect(self) -> list[dict[str, Any]]:
        """The inputs, columns and rows that the case gives and that do not move the targets, with why."""
        from solvspec.reports.remarks import idle_json

        return idle_json(self._reviewed)

    @property
    def readings(self) -> list[dict[str, Any]]:
        """The other readings of the text that would move the targets, with the amounts."""
        from solvspec.reports.remarks import readings_json

        return readings_json(self._reviewed)

    @property
    def defaults(self) -> dict[str, str]:
        """What was assumed for each name that the case leaves out."""
        return {name: str(text) for name, text in self._outcome.manifest.defaults.items()}

    @property
    def unconfirmed(self) -> dict[str, str]:
        """The figures and formulas used that were not read in a legal text, with their sources."""
        return {
            name: str(self._outcome.model.cite(source))
            for name, source in self._outcome.unconfirmed().items()
        }

    @property
    def conventions(self) -> dict[str, str]:
        """The figures and formulas used that no legal text states, with their sources."""
        return {
            name: str(self._outcome.model.cite(source))
            for name, source in self._outcome.conventions().items()
        }

    def explain(self, name: str) -> str:
        """The formula, the numbers put in, the branch taken and the article.

        `name[label]` picks one element.
        """
        from solvspec.reports.explain.explanation import explanation

        return explanation(self._outcome, name)

    def frame(self, *names: str) -> polars.DataFrame:
        """With no names, every single figure as a row. Else those figures as columns, beside their labels."""
        import polars

        outcome = self._outcome
        if not names:
            steps = [step for step in map(outcome.step, self) if not step.axes and step.slot.type == "number"]
            rows = [
                (
                    each.name,
                    outcome.model.quantities[each.name].title,
                    self[each.key],
                    each.status,
                    outcome.model.cite(outcome.source(each)),
                )
                for each in steps
            ]
            return polars.DataFrame(rows, schema=["name", "title", "value", "status", "source"], orient="row")
        axes = list(dict.fromkeys(axis for name in names for axis in outcome.step(name).axes))
        shape = [outcome.ledger.size(axis) for axis in axes]

        def column(values: Any, have: Any) -> Any:
            flat = np.broadcast_to(aligned(values, have, axes), shape).ravel()
            return flat.tolist() if flat.dtype == object else flat

        labels = {axis: column(np.array(outcome.labels(axis), dtype=object), [axis]) for axis in axes}
        return polars.DataFrame(
            labels | {name: column(self[name], outcome.step(name).axes) for name in names}
        )

    def write(
        self,
        path: str | os.PathLike[str],
        *,
        templates: str | os.PathLike[str] | None = None,
        taxonomy: str | None = None,
    ) -> None:
        """A report, workbook, audit pack or JSON file, by the path's ending.

        `templates` is a folder with your own templates and sentences. `taxonomy` is that of the forms.
        """
        from solvspec.reports.outputs import write_run

        write_run(self._reviewed, Path(path), None if templates is None else Path(templates), taxonomy)
