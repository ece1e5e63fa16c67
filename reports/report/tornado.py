"""Sensitivities as a paper for the board, or as a table."""

from __future__ import annotations

import csv
import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import Model, Source
from solvspec.interpreter.sentences import joined, say
from solvspec.reports.document.publishing import ENDINGS, publish
from solvspec.reports.sensitivities import Stressed
from solvspec.reports.text import printable
from solvspec.reports.writing.files import inert, replacing


def _source(model: Model, name: str) -> Source | None:
    quantity = model.quantities[name]
    return quantity.source or next((each.source for each in quantity.methods.values()), None)


def _write_paper(result: Stressed, path: Path, templates: Path | None = None) -> None:
    rows: list[dict[str, Any]] = [
        {
            "number": number,
            "it": row,
            "changes": [result.change(row, each) for each in result.figures if row.results],
        }
        for number, row in enumerate(result.rows, 1)
    ]
    computed = [each for each in rows if each["changes"]]
    data = {
        "model": result.model,
        "models": [result.model],
        "case": result.heading,
        "currency": result.currency,
        "result": result,
        "rows": rows,
        "sources": {each.name: _source(result.model, each.name) for each in result.figures},
        "by_size": sorted(computed, key=lambda each: -abs(each["changes"][-1])),
    }
    publish("sensitivities.jinja", data, path, templates, result.heading.folders)


def _records(result: Stressed) -> list[list[str | float]]:
    """Each figure, then each change, then the remarks."""
    figures = result.figures
    records: list[list[str | float]] = [
        [
            say("sensitivities.base"),
            *(each.base for each in figures),
            *[""] * len(figures),
            "",
            joined(result.warnings, " "),
        ]
    ]
    for row in result.rows:
        numbers: Sequence[str | float] = [""] * 2 * len(figures)
        if not row.problem:
            numbers = [
                *(row.results[each.name] for each in figures),
                *(result.change(row, each) for each in figures),
            ]
        still = ", ".join(each.name for each in row.standing)
        records.append([row.title, *numbers, still, row.problem or joined(row.warnings, " ")])
    return records


def _write_csv(result: Stressed, path: Path) -> None:
    names = list(result.base)
    head: list[str | float] = [
        "sensitivity",
        *names,
        *(f"change in {each}" for each in names),
        "standing_still",
        "remarks",
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [inert(printable(cell)) if isinstance(cell, str) else cell for cell in record]
            for record in (head, *_records(result))
        )


def _write_workbook(result: Stressed, path: Path, templates: Path | None = None) -> None:
    from solvspec.reports.writing.excel import new_book

    titles, units = ([getattr(each, key) for each in result.figures] for key in ("title", "unit"))
    with new_book(path, templates) as book:
        sheet = book.sheet(
            "Sensitivities", result.heading.title or result.model.title, 58, *[18] * 2 * len(titles), 45, 60
        )
        sheet.put(1, 0, result.about)
        changes = (say("sensitivities.change", title=each) for each in titles)
        last = say("sensitivities.still"), say("sensitivities.remarks")
        sheet.line(3, (say("sensitivities.sensitivity"), *titles, *changes, *last), "head")
        for row, record in enumerate(_records(result), 4):
            for column, (value, look) in enumerate(
                zip(record, ("", *units, *units, "wrap", "wrap"), strict=True)
            ):
                sheet.put(row, column, value, look + " bold" * (row == 4 and look != "wrap"))


_WRITERS: dict[str, Callable[[Stressed, Path], object]] = {
    **dict.fromkeys(ENDINGS, _write_paper),
    ".xlsx": _write_workbook,
    ".csv": _write_csv,
    ".json": lambda result, path: path.write_text(
        json.dumps(result.as_json(), indent=2) + "\n", encoding="utf-8"
    ),
}


def writer_of(path: Path) -> Callable[[Stressed, Path], object]:
    if path.suffix.lower() not in _WRITERS:
        raise InputError(
            f"{path}: sensitivities cannot be written to this kind of file. "
            f"End the name in {', '.join(_WRITERS)}."
        )
    return _WRITERS[path.suffix.lower()]


def write(result: Stressed, path: Path, templates: Path | None = None) -> None:
    writer = writer_of(path)
    with replacing(path, result.heading.reads) as partial:
        if writer is _write_paper:
            _write_paper(result, partial, templates)
        elif writer is _write_workbook:
            _write_workbook(result, partial, templates)
        else:
            writer(result, partial)
