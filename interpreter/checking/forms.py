"""Reads and checks the reporting forms of a spec."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import Model, Place

_NOT_CELLS = ("title", "rank")


def cells_of(form: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    """The row, the column and the formula of each."""
    for row, cells in form["rows"].items():
        yield from ((row, column, text) for column, text in cells.items() if column not in _NOT_CELLS)


def parsed(model: Model, code: str, text: str) -> s.Expr:
    place = Place(f"{model.version}, form {code}")
    tree = parse_formula(text, place).tree
    for name in s.names_in(tree):
        if model.entry(name) is None:
            raise SpecError(f"{place}: unknown name {name!r} in {text!r}.{suggest(name, model.quantities)}")
    return tree


def check_forms(model: Model) -> None:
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
        for row, column, text in cells_of(form):
            if column not in form["columns"]:
                raise SpecError(f"{lead}, row {row}: unknown column {column!r}. Add it to 'columns'.")
            parsed(model, code, text)
        for text in filter(None, (*form["needs"], form.get("when"), form.get("ranked_by"))):
            parsed(model, code, text)
