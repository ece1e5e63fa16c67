"""The data of one run's report. `templates/report.jinja` says what becomes of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.reports.document.publishing import publish
from solvspec.reports.report.basis import basis_data
from solvspec.reports.report.charts import charts
from solvspec.reports.report.listed import listed_tables
from solvspec.reports.report.listing import listing_data
from solvspec.reports.report.marks import measured, ranked
from solvspec.reports.report.probing import probed_run
from solvspec.reports.report.shares import allocation_data
from solvspec.reports.report.statements import declared, statement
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


def report_data(outcome: Outcome, on_screen: bool) -> dict[str, Any]:
    tops = capital_tree(outcome)
    singles = [top for top in tops if not outcome.step(top.key).axes]
    amounts = (abs(each.value or 0) for top in singles for each in top.walk() if each.unit == "money")
    main = max(filter(_adds_up, singles), key=lambda top: len(list(top.walk())), default=None)
    targets = [valued(outcome, outcome.step(key)) for key in outcome.manifest.targets]
    tables, statements = list(listed_tables(outcome)), declared(outcome)
    added = [name for each in statements.values() for name in each.get("adds") or ()]
    added = [name for name in dict.fromkeys(added) if name not in outcome.manifest.targets]
    rules = {outcome.step(each.key).name for top in singles for each in top.walk() if each.key}
    probed = probed_run(outcome, tables, rules, added)
    headline = [each for each in targets if not each.axes]
    main_first = sorted(headline, key=lambda each: not main or each.key != main.key)
    numbers = [each.key for top in singles for each in top.walk() if each.key and each.value is not None]
    doubts = measured(outcome, numbers)
    headline += [valued(probed, probed.step(name)) for name in added if name in probed.manifest.keys]
    return {
        "model": outcome.model,
        "models": [outcome.model],
        "case": outcome.heading,
        "currency": outcome.data.currency or "",
        "largest": max(amounts, default=0),
        "headline": sorted(headline, key=lambda each: each.unit != "rate"),
        "long_values": [each for each in targets if each.axes],
        "main": main,
        "build_up": list(_build_up(main)) if main else [],
        "figures": trail(probed, singles, doubts),
        "statements": [statement(probed, key, each) for key, each in statements.items()],
        "listings": [listing_data(probed, each, on_screen) for each in tables],
        "unconfirmed": ranked(doubts.values(), main_first),
        "charts": list(charts(outcome)),
        "allocation": allocation_data(outcome, main.key) if main else None,
        "warnings": outcome.warnings,
        "basis": basis_data(outcome),
    }


def write_report(outcome: Outcome, path: Path, templates: Path | None = None) -> None:
    publish(
        "report.jinja",
        report_data(outcome, path.suffix.lower() == ".html"),
        path,
        templates,
        outcome.heading.folders,
    )
