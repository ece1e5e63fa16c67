"""What the template of the board's paper reads."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from solvspec.reports.document.publishing import publish
from solvspec.reports.document.templating import Templates
from solvspec.reports.plan.chart import chart
from solvspec.reports.plan.figures import Course, Figures


def _course(figures: Figures, course: Course) -> dict[str, Any]:
    points = [
        {"year": each, "ratio": each.results[figures.ratio], "limit": figures.breached(each)}
        for each in course.years
    ]
    return {
        "course": course,
        "points": points,
        "lowest": min(points[1:], key=lambda each: each["year"].results[figures.ratio]),  # type: ignore[attr-defined]
        "statements": {
            each.key: {"statement": each, "rows": list(figures.rows(course, each))}
            for each in figures.statements
        },
    }


def write_paper(figures: Figures, path: Path, templates: Path | None) -> None:
    worded = Templates(templates).worded  # the chart is drawn before a template sees its labels
    labelled = [replace(each, title=worded(each.title)) for each in figures.courses]
    data = {
        "figures": figures,
        "models": list(figures.models.values()),
        "chart": chart(replace(figures, courses=labelled)),
        "courses": [_course(figures, each) for each in figures.courses],
    }
    folders = (each.parent for read in figures.heading.reads for each in (read, read.resolve()))
    publish("plan.jinja", data, path, templates, folders)
