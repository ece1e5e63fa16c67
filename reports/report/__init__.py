"""The data of one run's report. `templates/report.jinja` says what becomes of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.reports.document.publishing import publish
from solvspec.reports.report.basis import basis
from solvspec.reports.report.charts import charts
from solvspec.reports.report.shares import shares
from solvspec.reports.report.trail import trail
from solvspec.reports.report.values import valued
from solvspec.reports.tree import Branch, capital_tree


@dataclass(frozen=True)
class Part:
    title: str
    value: float
    is_total: bool = False


def _adds_up(top: Branch) -> bool:
    if top.unit != "money" or not top.value or any(part.unit != "money" for part in top.parts):
        return False
    return bool(top.parts) and not top.rest


def _build_up(top: Branch, expand: bool = True) -> Iterator[Part]:
    """The first part is itself built up from its parts, which are the stand-alone charges."""
    for index, part in enumerate(top.parts):
        if index == 0 and expand and _adds_up(part):
            yield from _build_up(part, sum(bool(each.value) for each in part.parts) == 1)
        elif part.value:
            yield Part(part.title, part.value)
    yield Part(top.title, top.value or 0, is_total=True)


def folders_of(outcome: Outcome) -> list[Path]:
    """Those that a document leaves out of its paths."""
    heading = outcome.heading
    return [each.parent for path in (heading.case, *heading.reads) if path for each in (path, path.resolve())]


def report_data(outcome: Outcome) -> dict[str, Any]:
    tops = capital_tree(outcome)
    singles = [top for top in tops if not outcome.step(top.key).axes]
    amounts = (abs(each.value or 0) for top in singles for each in top.walk() if each.unit == "money")
    main = max(filter(_adds_up, singles), key=lambda top: len(list(top.walk())), default=None)
    targets = [valued(outcome, outcome.step(key)) for key in outcome.manifest.targets]
    return {
        "model": outcome.model,
        "models": [outcome.model],
        "case": outcome.heading,
        "currency": outcome.data.currency or "",
        "largest": max(amounts, default=0),
        "headline": sorted((each for each in targets if not each.axes), key=lambda each: each.unit != "rate"),
        "long_values": [each for each in targets if each.axes],
        "main": main,
        "build_up": list(_build_up(main)) if main else [],
        "figures": trail(outcome, singles),
        "charts": list(charts(outcome)),
        "allocation": shares(outcome, main.key) if main else None,
        "warnings": outcome.warnings,
        "basis": basis(outcome),
    }


def write_report(outcome: Outcome, path: Path, templates: Path | None = None) -> None:
    publish("report.jinja", report_data(outcome), path, templates, folders_of(outcome))
