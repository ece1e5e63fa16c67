"""A workbook of interest rate curves, with a column for each country and a row for each maturity."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.formats.holdings import listed
from solvspec.interpreter.sentences import joined
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files import sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.files.workbooks import Workbook
from solvspec.reading.formats.request import Request
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.settings import as_texts
from solvspec.reading.spelling.dates import read_date
from solvspec.reading.words import folded, tidy


def _currency(spec: Mapping[str, Any], country: str, day: datetime.date, origin: str) -> str:
    change = (spec.get("currency_changes") or {}).get(country)
    if change and day >= read_date(change["from"]):
        return str(change["to"])
    for currency, countries in spec["currencies"].items():
        if country in listed(countries):
            return str(currency)
    raise InputError(f"{origin}: the currency of {country} is not known. Copy its rates into a plain table.")


def _day(spec: Mapping[str, Any], workbook: Workbook, code: re.Match[str], where: str) -> datetime.date:
    """From the curve's code, or else from the top of the sheet that the format names."""
    cells = [code["date"].replace("_", ".")] if code["date"] else []
    if not cells and (sheet := workbook.find(spec.get("dated_on") or "")):
        cells = [cell for row in workbook.grid(sheet, top=10).rows for cell in row if tidy(cell)]
    try:
        return read_date(cells[0] if cells else code.string)
    except Refused as refusal:
        raise InputError(f"{where}: the curves have no date. {refusal}") from None


def read(request: Request, columns: Columns) -> list[Sheet]:
    spec = request.spec
    request.reading((), ("country",))
    path, *more = request.paths()
    if more:
        raise InputError(f"{request.origin}: takes one workbook. Name several countries under 'country'.")
    with sources.opening(path):
        workbook = Workbook(path)
    name = spec["sheets"][columns.table.name]
    if not workbook.find(name):
        raise InputError(f"{path}: has no sheet {name}. It should be: {spec.get('title')}.")
    grid = workbook.grid(workbook.named(name))
    rows = [row + [None] * (grid.width - len(row)) for row in grid.rows]
    code = re.compile(spec["code"])
    top = next((n for n, row in enumerate(rows) if n and any(code.match(tidy(each)) for each in row)), None)
    if top is None:
        raise InputError(
            f"{grid.origin}: no row holds the codes of the curves. Use the workbook as published."
        )
    curves = {n: found for n, each in enumerate(rows[top]) if n and (found := code.match(tidy(each)))}
    titles = {n: tidy(rows[top - 1][n]) for n in curves}
    codes = {
        n: (spec.get("countries") or {}).get(each["country"], each["country"]) for n, each in curves.items()
    }
    countries = request.option("country", as_texts)
    if not countries:
        fix = choices("", titles.values(), 60)
        raise InputError(f"{request.origin}: say which curve, with the setting 'country'.{fix}")
    left = min(curves, default=1) - 1
    lines = [n for n in range(top + 1, len(rows)) if isinstance(rows[n][left], float)]
    if not lines:
        raise InputError(f"{grid.origin}: has no maturities. Use the workbook as published.")

    sheets: list[Sheet] = []
    for country in countries:
        column = next((n for n in curves if folded(country) in (folded(titles[n]), folded(codes[n]))), None)
        if column is None:
            raise InputError(
                f"{grid.origin}: has no curve for {quoted(country)}.{choices(country, titles.values(), 60)}"
            )
        day = _day(spec, workbook, curves[column], f"{grid.origin}, row {top + 1}")
        if blank := [n + 1 for n in lines if not isinstance(rows[n][column], float)]:
            raise InputError(
                f"{grid.origin}, row {blank[0]}: has no rate for {titles[column]}. Choose another curve."
            )
        cells = {
            "currency": [_currency(spec, codes[column], day, grid.origin)] * len(lines),
            "maturity": [rows[n][left] for n in lines],
            "rate": [rows[n][column] for n in lines],
        }
        headers = [spec["columns"][each] for each in cells]
        origin = joined((grid.origin, titles[column]), ", ")
        sheet = Sheet(origin, headers, list(map(Cells, cells.values())), np.array(lines) + 1, str(path))
        if not sheets:
            sheet = sheet.warn(*request.date_warning(day, path))
        sheets.append(sheet)
    return sheets
