"""The difference between two regimes, for the terminal and as JSON."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from solvspec.interpreter.comparing.diff import Detail, Diff, Difference
from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import Model
from solvspec.reports.terminal.lines import Line

_MARKS = {"added": ("+", "green"), "removed": ("-", "red"), "changed": ("~", "yellow")}
_MAX_DETAILS = 24


def diff_json(first: str, second: str, found: Diff) -> dict[str, Any]:
    changes = [asdict(each) for each in found.differences]
    return {
        "format": layouts.DIFF_JSON,
        "from": first,
        "to": second,
        "changes": changes,
        "renamed": dict(found.renamed),
    }


def _detail(detail: Detail, how: str) -> list[str]:
    if how != "changed":
        return [f"{detail.aspect}: {detail.before or detail.after}"]
    if len(detail.before + detail.after) < 60:
        implied = f" (not listed {detail.implied}, but implied)" * bool(detail.implied)
        return [f"{detail.aspect}: {detail.before or 'none'} -> {detail.after or 'none'}{implied}"]
    return [
        f"{detail.aspect}:",
        f"  before  {detail.before or 'none'}",
        f"  after   {detail.after or 'none'}",
    ]


def _lines(difference: Difference) -> list[Line]:
    mark, style = _MARKS[difference.how]
    details = difference.details
    if difference.how != "changed":
        details = tuple(
            each
            for each in details
            if each.aspect.startswith(("formula", "condition of branch", "value", "default", "["))
        )
    texts = [
        difference.source,
        *(text for each in details[:_MAX_DETAILS] for text in _detail(each, difference.how)),
    ]
    if len(details) > _MAX_DETAILS:
        texts.append(f"... and {len(details) - _MAX_DETAILS:,} more, which --json lists")
    head = f"{mark} {difference.name} ({difference.kind}): {difference.title}"
    return [(head, style), *((f"    {text}", "") for text in texts if text)]


def diff_view(first: str, second: str, model: Model, found: Diff) -> list[Line]:
    counts = (f"{sum(each.how == how for each in found.differences)} {how}" for how in _MARKS)
    lines: list[Line] = [
        (f"{first} -> {second}: {', '.join(counts) if found.differences else 'no change'}", "bold")
    ]
    for title, differences in found.by_change(model, "Other").items():
        if differences:
            lines += [("", ""), (title, "bold"), *(line for each in differences for line in _lines(each))]
    return lines + [
        (f"No change, but renamed: {old} is now {new}", "dim") for old, new in found.renamed.items()
    ]
