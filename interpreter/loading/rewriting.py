"""Copies entries as written under other names. Templates and imports both rest on this.

It knows which keys hold formulas, and changes those only at the names and labels of their syntax trees.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.loading.merging import LAYERS, LET_OF
from solvspec.interpreter.model import Place

_FORMULAS = (
    *("formula", "if", "then", "when", "require", "where", "start", "range", "group", "default"),
    *(
        "over",
        "type",
        "rows",
        "repeat",
        "parts",
        "depends_on",
        "blank_unless",
        "allocate_to",
        "listed_by",
        "x",
        "y",
        "series",
        "needs",
        "ranked_by",
    ),
)
_MEMBERS = ("methods", "columns", "branches", "let", *LET_OF.values())  # entries or formulas, by a local key

Step = Callable[["Rewriter", Any, Place], Any]


class Rewriter:
    """A subclass says what becomes of a name, a formula and a text."""

    def name(self, name: str, place: Place) -> str:
        raise NotImplementedError

    def formula(self, text: str, place: Place) -> str:
        raise NotImplementedError

    def text(self, text: str, place: Place) -> str:
        raise NotImplementedError

    def placed(self, place: Place) -> Place:
        return place

    def rewritten(self, step: Step, value: Any, place: Place) -> Any:
        """Every value passes through here."""
        if isinstance(value, list):
            return [self.rewritten(step, each, place) for each in value]
        return None if value is None else step(self, value, place)

    def mapping(self, written: Any, place: Place, step_of: Callable[[str], Step], named: bool = False) -> Any:
        """`named` says that its keys are names of the regime."""
        if not isinstance(written, dict):
            return written  # for the schema to refuse
        has_places = isinstance(written, Mapped)
        copied = Mapped(self.placed(written.place) if isinstance(written, Mapped) else place)
        for key, value in written.items():
            at = self.placed(written.at(key)) if has_places else place  # type: ignore[attr-defined]
            new = self.name(key, at) if named else self.text(key, at)
            self.put(copied, new, self.rewritten(step_of(key), value, at), at, value)
        return copied

    def put(self, mapping: Mapped, key: str, value: Any, place: Place, written: Any) -> None:
        mapping.put(key, value, place)

    def entry(self, written: Any, place: Place) -> Any:
        return self.mapping(written, place, lambda key: self.step_of(key, written))

    def step_of(self, key: str, entry: Any) -> Step:
        if key in _FORMULAS:
            return formulas
        if key in _MEMBERS:
            return members
        if key in ("matrix", "cells") and "over" not in entry:
            return _matrix
        if key == LAYERS and "over" not in entry:
            return _layers
        return {"checks": entry_or_formula, "set": _by_name}.get(key, texts)


def texts(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return (
        rewriter.text(value, place)
        if isinstance(value, str)
        else rewriter.mapping(value, place, lambda _: texts)
    )


def formulas(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return rewriter.formula(value, place) if isinstance(value, str) else texts(rewriter, value, place)


def entry_or_formula(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return rewriter.formula(value, place) if isinstance(value, str) else rewriter.entry(value, place)


def members(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return rewriter.mapping(value, place, lambda _: entry_or_formula)


def entries(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return rewriter.mapping(value, place, lambda _: entry_or_formula, named=True)


def form(rewriter: Rewriter, value: Any, place: Place) -> Any:
    def row(rewriter: Rewriter, cells: Any, place: Place) -> Any:
        return rewriter.mapping(cells, place, lambda key: texts if key in ("title", "since") else formulas)

    def series(rewriter: Rewriter, written: Any, place: Place) -> Any:
        return rewriter.mapping(written, place, lambda key: row if key == "cells" else texts)

    def methods(rewriter: Rewriter, written: Any, place: Place) -> Any:
        return rewriter.mapping(written, place, lambda _: texts, named=True)

    def omits(rewriter: Rewriter, written: Any, place: Place) -> Any:
        return rewriter.mapping(written, place, lambda key: methods if key == "methods" else texts)

    def rows(rewriter: Rewriter, written: Any, place: Place) -> Any:
        return rewriter.mapping(written, place, lambda _: row)

    own: dict[str, Step] = {"rows": rows, "columns": texts, "let": row, "series": series}
    own |= {"methods": methods, "omits": omits}
    return rewriter.mapping(value, place, lambda key: own.get(key) or rewriter.step_of(key, value))


def _by_name(rewriter: Rewriter, value: Any, place: Place) -> Any:
    if isinstance(value, str):
        return rewriter.formula(value, place)
    return rewriter.mapping(value, place, lambda _: _by_name, named=True)


def _matrix(rewriter: Rewriter, value: Any, place: Place) -> Any:
    def row(rewriter: Rewriter, cells: Any, place: Place) -> Any:
        if isinstance(cells, str):
            return " ".join(rewriter.formula(cell, place) for cell in cells.split())
        return _by_name(rewriter, cells, place)

    is_text = {key for key, each in value.items() if isinstance(each, str)} if isinstance(value, dict) else ()
    return rewriter.mapping(value, place, lambda key: row if key in is_text else _by_name, named=True)


def _layers(rewriter: Rewriter, layers: Any, place: Place) -> Any:
    return tuple(
        replace(each, content=_matrix(rewriter, each.content, place))
        if each.key in ("matrix", "cells")
        else each
        for each in layers
    )
