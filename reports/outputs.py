"""Which file a run writes, by the ending of its name."""

from __future__ import annotations

import json
import re
from importlib import import_module
from pathlib import Path
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import layouts
from solvspec.reports.remarks import idle_json, readings_json
from solvspec.reports.writing.files import replacing

# The module and function for each ending, longest first. Each function takes the outcome
# and the path to write, and then what `write_run` adds.
WRITERS = {
    ".qrt.xlsx": ("forms", "write_workbook"),
    ".qrt.csv": ("forms", "write_csv"),
    ".html": ("report", "write_report"),
    ".pdf": ("report", "write_report"),
    ".md": ("report", "write_report"),
    ".csv": ("report.listing", "write_listing"),
    ".xlsx": ("workbook", "write_workbook"),
    ".zip": ("audit", "write_pack"),
    ".json": ("outputs", "write_json"),
}


def as_json(outcome: Outcome) -> dict[str, Any]:
    model, heading = outcome.model, outcome.heading
    singles = (
        step.key for step in outcome.manifest.steps.values() if step.status in ("computed", "supplied")
    )
    keys = (
        *outcome.manifest.targets,
        *(key for key in singles if "@" not in key and not outcome.step(key).axes),
    )
    return {
        "format": layouts.RUN_JSON,
        "regime": heading.regime,
        "version": model.version,
        "date": heading.date and heading.date.isoformat(),
        "currency": outcome.data.currency,
        "results": {key: outcome.nested(key) for key in keys},
        "warnings": outcome.warnings,
        "supplied": outcome.with_status("supplied"),
        "overridden": outcome.with_status("overridden"),
        "defaults": dict(outcome.manifest.defaults),
        "unconfirmed": {name: model.cite(source) for name, source in outcome.unconfirmed().items()},
        "conventions": {name: model.cite(source) for name, source in outcome.conventions().items()},
        "without_effect": idle_json(outcome),
        "readings": readings_json(outcome),
        "reviewed_in_full": not outcome.review.is_partial,
    }


def write_json(outcome: Outcome, path: Path) -> None:
    path.write_text(json.dumps(as_json(outcome), indent=2) + "\n", encoding="utf-8")


def ending_of(path: Path) -> str:
    name = re.sub(r"(?<![a-z])qrts?\.", ".qrt.", f".{path.name.lower()}")
    for ending in WRITERS:
        if name.endswith(ending):
            return ending
    raise InputError(
        f"{path}: a run cannot write this kind of file. End the name in one of {', '.join(WRITERS)}."
    )


def write_run(
    outcome: Outcome, path: Path, templates: Path | None = None, taxonomy: str | None = None
) -> None:
    module, function = WRITERS[ending_of(path)]
    further: dict[str, list[object]] = {
        "report": [templates],
        "report.listing": [path.name],
        "forms": [taxonomy, templates] if function == "write_workbook" else [taxonomy],
        "workbook": [templates],
    }
    with replacing(path, outcome.heading.reads) as partial:
        getattr(import_module(f"solvspec.reports.{module}"), function)(
            outcome, partial, *further.get(module, ())
        )
