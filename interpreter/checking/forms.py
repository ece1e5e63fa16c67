"""Reads and checks the reporting forms of a spec."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError, choices, suggest
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import CASE_CURRENCY, Model, Place

_NOT_CELLS = ("title", "rank", "since")
Form = Mapping[str, Any]


@dataclass(frozen=True)
class Row:
    title: str
    cells: Mapping[str, str]  # a formula for each column
    rank: int = 0
    label: str = ""  # the element that it shows of formulas over an axis
    since: str = ""  # the first taxonomy that has it


def rows_of(form: Form) -> dict[str, Row]:
    def cells(written: Mapping[str, str]) -> dict[str, str]:
        return {column: text for column, text in written.items() if column not in _NOT_CELLS}

    rows = {
        code: Row(each["title"], cells(each), int(each.get("rank", 0)), since=each.get("since", ""))
        for code, each in form["rows"].items()
    }
    for series in form.get("series", ()):
        for code, label in series["labels"].items():
            rows[code] = Row(label, series["cells"], label=label, since=series.get("since", ""))
    return dict(sorted(rows.items())) if form.get("series") else rows


def cells_of(form: Form) -> Iterator[tuple[str, str, str]]:
    """The row, the column and the formula of each."""
    for code, row in rows_of(form).items():
        yield from ((code, column, text) for column, text in row.cells.items())


@lru_cache(maxsize=4096)
def _expanded(text: str, known: tuple[tuple[str, str], ...], place: Place) -> s.Expr:
    order = {name: at for at, (name, _) in enumerate(known)}

    def filled(expr: s.Expr) -> s.Expr:
        if isinstance(expr, s.Name) and expr.name in order:
            return _expanded(known[order[expr.name]][1], known[: order[expr.name]], place)
        return s.mapped(expr, filled)

    return filled(parse_formula(text, place).tree)


def parsed(model: Model, code: str, text: str) -> s.Expr:
    """With the form's local names written out. Each may read those above it."""
    place = Place(f"{model.version}, form {code}")
    tree = _expanded(text, tuple(model.annexes["forms"][code].get("let", {}).items()), place)
    for name in s.names_in(tree):
        if model.entry(name) is None and name != CASE_CURRENCY:
            raise SpecError(f"{place}: unknown name {name!r} in {text!r}.{suggest(name, model.quantities)}")
    return tree


def _check_omissions(model: Model, form: Form, rows: Mapping[str, Row], lead: str) -> None:
    """A slip here would fill a cell that must stay empty."""
    for each in form.get("omits", ()):
        named = [(name, rows) for name in each.get("rows", ())]
        named += [(name, form["columns"]) for name in each.get("columns", ())]
        named += [(it, getattr(model.entry(rule), "methods", {})) for rule, it in each["methods"].items()]
        for name, known in named:
            if name not in known:
                raise SpecError(
                    f"{lead}: 'omits' has an unknown row, column or method {name!r}.{choices(name, known)}"
                )


def check_forms(model: Model) -> None:
    taxonomies = model.annexes.get("taxonomies", {})
    for code, form in model.annexes.get("forms", {}).items():
        lead = f"{model.version}, form {code}"
        if not re.fullmatch(r"\w[\w .-]{0,30}", code) or code.lower() == "contents":
            raise SpecError(
                f"{lead}: the code names a sheet. Use at most 31 letters, digits, dots and dashes."
            )
        for row, cells in form["rows"].items():
            if "title" not in cells:
                raise SpecError(f"{lead}, row {row}: the key 'title' is missing. Add it.")
            if "rank" in cells and not ("ranked_by" in form and re.fullmatch(r"[1-9]\d{0,5}", cells["rank"])):
                raise SpecError(
                    f"{lead}, row {row}: 'rank' takes a number from 1, in a form with 'ranked_by'."
                )
        rows = rows_of(form)
        for row, since in ((row, each.since) for row, each in rows.items()):
            if since and since not in taxonomies:
                raise SpecError(f"{lead}, row {row}: unknown taxonomy {since!r}.{choices(since, taxonomies)}")
        for row, column, _ in cells_of(form):
            if column not in form["columns"]:
                raise SpecError(f"{lead}, row {row}: unknown column {column!r}. Add it to 'columns'.")
        _check_omissions(model, form, rows, lead)
        formulas = (*(text for *_, text in cells_of(form)), *form["needs"], *form.get("methods", ()))
        for text in filter(None, {*formulas, form.get("when"), form.get("ranked_by")}):
            parsed(model, code, text)
