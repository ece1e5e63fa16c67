"""The charts that a spec declares, drawn from one run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.reports.document import drawing
from solvspec.reports.document.blocks import Picture

_BINS = 60
_MAX_POINTS = 1500


def _histogram(outcome: Outcome, chart: Mapping[str, Any], width: int) -> str:
    name = chart["y"][0]
    values = outcome.array(name).ravel()
    counts, edges = np.histogram(values[np.isfinite(values)], _BINS)
    series = drawing.Series("", ((edges[1:] + edges[:-1]) / 2).tolist(), (counts / values.size).tolist())
    title = outcome.model.quantities[name].title
    return drawing.plot([series], bars=True, width=width, x_title=title, y_text=_percent)


def _percent(value: float) -> str:
    return f"{100 * value:zg}%"


def _along(outcome: Outcome, chart: Mapping[str, Any], width: int) -> str:
    model, x = outcome.model, chart["x"]
    labels = [] if x in model.quantities else outcome.labels(x)
    places = outcome.array(x).ravel() if x in model.quantities else np.arange(len(labels))
    split = chart.get("series", "")
    groups = outcome.value(split).ravel() if split in outcome.manifest.keys else np.full(len(places), "")
    series = []
    for name in chart["y"]:
        values = outcome.array(name).ravel()
        for group in dict.fromkeys(groups):
            rows = np.flatnonzero((groups == group) & np.isfinite(values))
            rows = rows[:: len(rows) // _MAX_POINTS + 1]
            titles = getattr(model.axes.get(model.quantities[split].type), "titles", {}) if group else {}
            title = titles.get(group, group) or model.quantities[name].title
            series.append(drawing.Series(str(title), places[rows].tolist(), values[rows].tolist()))
    if not any(any(each.y) for each in series):
        return ""
    return drawing.plot(
        series,
        bars=chart["kind"] == "bars",
        x_title=getattr(model.entry(x), "title", x),
        width=width,
        x_labels=labels,
        y_text=_percent if model.quantities[chart["y"][0]].unit == "rate" else drawing.short,
    )


def charts(outcome: Outcome) -> Iterator[Picture]:
    """Those whose `when`, or else whose first `y`, is part of the run."""
    for chart in outcome.model.annexes.get("charts", {}).values():
        if chart["kind"] == "trace" or chart.get("when", chart["y"][0]) not in outcome.manifest.keys:
            continue
        names = [name for name in (chart.get("x"), *chart["y"]) if name in outcome.model.quantities]
        missing = [name for name in names if name not in outcome.manifest.keys]
        source = outcome.again(extras=missing) if missing else outcome
        if not all(name in source.manifest.keys and source.array(name).size for name in names):
            continue
        draw = _histogram if chart["kind"] == "histogram" else _along
        if svg := draw(source, chart, drawing.WIDE):
            yield Picture(chart["title"], svg, narrow=draw(source, chart, drawing.NARROW))
