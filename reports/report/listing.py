"""A listed table for the report's outline, for the page's script, and as a file."""

from __future__ import annotations

import math
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter.data import TableData
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.numerals import show
from solvspec.interpreter.sentences import rewritten
from solvspec.reports.document.blocks import Rows
from solvspec.reports.document.citing import cited
from solvspec.reports.report.listed import MAX_LISTED, Listed, listed_tables
from solvspec.reports.report.positions import Cells, Line, Positions
from solvspec.reports.report.probing import probed_run

_ON_PAPER = 20
_DECIMALS = {"money": 2}


def _cells(column: Cells, rows: np.ndarray) -> dict[str, Any]:
    head: dict[str, Any] = {"name": column.name, "title": column.title, "unit": column.unit}
    values = column.values[rows]
    if column.texts is None:
        rounded = np.round(values, _DECIMALS.get(column.unit, 9)) + 0.0
        return head | {"values": [each if math.isfinite(each) else None for each in rounded.tolist()]}
    used, codes = np.unique(values, return_inverse=True)
    texts = [column.texts[code] if code >= 0 else None for code in used.tolist()]
    if column.name == "row":
        return head | {"values": [texts[code] for code in codes.tolist()], "is_text": True}
    return head | {"values": codes.tolist(), "texts": texts, "is_text": True}


def _place(table: TableData, row: int) -> str:
    """With the file's name, but not its folder."""

    def short(text: str) -> str:
        return next((text.replace(file, Path(file).name) for file in table.files if file in text), text)

    return rewritten(table.locate(row, ""), short)


def _for_script(positions: Positions) -> dict[str, Any]:
    """Rows are in the order of their size. What repeats stands once, in `sources` and `kinds`."""
    model, rows = positions.outcome.model, positions.order[:MAX_LISTED]
    sources: dict[m.Source, int] = {}
    kinds: dict[Hashable, int] = {}

    def numbered(found: tuple[m.Source, ...]) -> tuple[int, ...]:
        return tuple(sources.setdefault(each, len(sources)) for each in found)

    def line_of(line: Line) -> list[Any]:
        is_number = isinstance(line.value, float)
        kind = (line.kind, line.title, line.applies, numbered(line.sources), is_number)
        value = show(line.value, line.unit) if isinstance(line.value, float) else line.value
        return [kinds.setdefault(kind, len(kinds)), line.numbers, value]

    columns = [_cells(each, rows) for each in positions.columns]
    if positions.charges:
        codes, articles = positions.articles
        head = {"name": "article", "title": "", "unit": "", "is_text": True}
        columns.append(head | {"values": codes[rows].tolist(), "cited": [*map(numbered, articles)]})
    table = positions.outcome.data.tables[positions.table]
    explains = [each.stress[0] for each in positions.charges] or positions.listed.explains[-1:]
    keys = list(map(table.row_name, rows.tolist())) if explains else None  # as `explain` takes them
    workings = [[*map(line_of, positions.working(row))] for row in positions.worked_rows]
    return {
        "columns": columns,
        "workings": workings,
        "places": [_place(table, row) for row in positions.worked_rows],
        "kinds": list(kinds),
        "sources": [vars(cited(each, model)) for each in sources],
        "explains": explains,
        "is_by_row": {name: bool(positions.outcome.step(name).axes) for name in explains},
        "keys": None if keys == columns[0]["values"] else keys,
        "titles": [model.quantities[each.rule].title for each in positions.charges],
        "risks": [each.rule for each in positions.charges],
    }


def listing_data(outcome: Outcome, listed: Listed, on_screen: bool) -> dict[str, Any]:
    positions = Positions(outcome, listed)
    codes, articles = positions.articles
    charges = [
        {
            "rule": each.rule,
            "title": outcome.model.quantities[each.rule].title,
            "count": int(np.count_nonzero(positions.risk == index)),
            "total": float(positions.charge[positions.risk == index].sum()),
            "figure": float(outcome.value(each.rule)),
        }
        for index, each in enumerate(positions.charges)
    ]
    largest = [
        {
            "cells": [each.at(row) for each in positions.columns],
            "sources": articles[codes[row]] if codes[row] >= 0 else (),
        }
        for row in positions.order[:_ON_PAPER].tolist()
    ]
    return {
        "key": listed.key,
        "title": listed.title,
        "count": positions.count,
        "listed": min(positions.count, MAX_LISTED),
        "worked": len(positions.worked_rows),
        "has_workings": bool(listed.worked),
        "columns": positions.columns,
        "charges": [each for each in charges if each["count"]],
        "largest": largest,
        "rows": Rows(listed.key, _for_script(positions)) if on_screen else None,
    }


def write_listing(outcome: Outcome, path: Path, name: str) -> None:
    """The listing whose key ends the file's `name`."""
    from solvspec.reports.writing.parts import write_table

    known, stem = list(listed_tables(outcome)), Path(name).stem.lower()
    listed = max(
        (each for each in known if stem.endswith(each.key)), key=lambda it: len(it.key), default=None
    )
    if listed is None:
        endings = ", ".join(("qrt.csv", *(f"{each.key}.csv" for each in known)))
        raise InputError(f"{name}: this run has no table of that name. End the name in one of {endings}.")
    positions = Positions(probed_run(outcome, [listed]), listed)
    columns: dict[str, Any] = {}
    for each in positions.columns:
        texts = np.array(["" if text is None else text for text in (*(each.texts or ()), None)], object)
        columns[each.name.removeprefix(f"{listed.table}.")] = (
            each.values if each.texts is None else texts[each.values]
        )
    if positions.charges:
        codes, articles = positions.articles
        cites = ["; ".join(map(outcome.model.cite, each)) for each in articles]
        columns["article"] = np.array([*cites, ""], object)[codes]
    write_table(columns, path, ())
