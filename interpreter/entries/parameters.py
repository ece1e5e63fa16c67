"""The figures of parameters: values by label, points and matrices."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.interpreter import days
from solvspec.interpreter.data import Array
from solvspec.interpreter.errors import SpecError, choices
from solvspec.interpreter.files import documents, layouts
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import FLAG, NUMBER, TWIN, Axis, Cell, Formula, Layer, Model, Place, Quantity
from solvspec.interpreter.numerals import exact, flag

Cells = dict[tuple[str, ...], Cell]

_number = lru_cache(maxsize=4096)(exact)  # a zone matrix repeats a few figures thousands of times
_READ: dict[tuple[str, str], Cells] = {}


class CellReader:
    def __init__(self, quantity: Quantity, axes: Mapping[str, Axis]) -> None:
        self.quantity, self.axes = quantity, axes
        self.cells: Cells = {}

    def refuse(self, place: Place, problem: str) -> SpecError:
        return SpecError(f"{place}: in {self.quantity.name}: {problem}")

    def read(self, layers: Sequence[Layer]) -> Cells:
        for layer in layers:
            key, content = self.opened(layer) if layer.key == "file" else (layer.key, layer.content)
            if key == "matrices":
                for label, matrix in content.items():
                    self.drop(self.label(0, label, content.at(label)))
                    self.matrix((label,), matrix or Mapped())
            elif key == "matrix":
                self.matrix((), content)
            elif key == "cells":
                self.amend_matrix(content)
            else:
                self.values((), content, layer.place)
        return self.cells

    def opened(self, layer: Layer) -> tuple[str, Any]:
        path = Path(layer.content)
        found = documents.parse(documents.read_bytes(path, SpecError), str(path), SpecError)
        document = documents.versioned(found[0] if found else None, str(path), layouts.FIGURES, SpecError)
        key = "matrices" if self.quantity.layout == "matrix" else "values"
        if not isinstance(document.get(key), Mapped):
            raise self.refuse(document.place, f"expected {key!r} with an entry for each label. Add it.")
        for label in document[key]:
            self.drop(label)
        return key, document[key]

    def drop(self, label: str) -> None:
        if self.cells:
            self.cells = {key: cell for key, cell in self.cells.items() if key[0] != label}

    def labels(self, depth: int) -> Sequence[str]:
        return self.quantity.members or self.axes[self.quantity.over[depth].removesuffix(TWIN)].labels

    def label(self, depth: int, label: str, place: Place) -> str:
        if label not in self.labels(depth):
            raise self.refuse(place, f"unknown label {label!r}.{choices(label, self.labels(depth))}")
        return label

    def cell(self, text: Any, place: Place) -> Cell:
        kind = self.quantity.type
        if not isinstance(text, str):
            raise self.refuse(place, "expected a single value here. Check 'over'.")
        if kind not in (NUMBER, FLAG):
            if text not in self.axes[kind].labels:
                raise self.refuse(
                    place, f"{text!r} is no label of {kind}.{choices(text, self.axes[kind].labels)}"
                )
            return text
        if self.quantity.unit == days.DATE:
            if (day := days.from_iso(text)) is None:
                raise self.refuse(place, f"{text!r} is not a date. Write it like 2026-12-31.")
            return Fraction(day)
        value = _number(text) if kind == NUMBER else flag(text)
        if value is not None:
            return value
        if self.quantity.members:
            return parse_formula(text, place)
        wanted = "a number such as 0.06 or 6%" if kind == NUMBER else "true or false"
        raise self.refuse(place, f"{text!r} is not a {kind}. Write {wanted}.")

    def values(self, key: tuple[str, ...], content: Any, place: Place) -> None:
        depth = len(key)
        if content is None or (isinstance(content, list) and key):
            # A list stands for the whole row, so nothing of an earlier one may survive it.
            self.cells = {each: cell for each, cell in self.cells.items() if each[:depth] != key}
        if content is None:
            return
        if depth == len(self.quantity.over):
            self.cells[key] = self.cell(content, place)
        elif isinstance(content, Mapped):
            for label, inner in content.items():
                self.values((*key, self.label(depth, label, content.at(label))), inner, content.at(label))
        elif isinstance(content, list) or " " in content:
            items = content.split() if isinstance(content, str) else content
            if len(items) > len(self.labels(depth)):
                raise self.refuse(
                    place, f"{len(items)} values for {len(self.labels(depth))} labels. Remove some."
                )
            for label, inner in zip(self.labels(depth), items, strict=False):
                self.values((*key, label), inner, place)
        else:
            raise self.refuse(
                place, f"expected a value for each label of {self.quantity.over[depth]}. List them."
            )

    def matrix(self, key: tuple[str, ...], content: Mapped) -> None:
        labels = [self.label(len(key), label, content.at(label)) for label in content]
        for index, (row, written) in enumerate(content.items()):
            place = content.at(row)
            items = written.split() if isinstance(written, str) else written or ()
            if len(items) not in (index + 1, len(labels)):
                raise self.refuse(
                    place,
                    f"row {row} has {len(items)} cells. Write {index + 1} (a triangle) or {len(labels)}.",
                )
            for column, text in zip(labels, items, strict=False):
                cell = self.correlation(row, column, text, place)
                mirror = self.cells.get((*key, column, row), cell)
                if mirror is not cell and getattr(mirror, "tree", mirror) != getattr(cell, "tree", cell):
                    raise self.refuse(
                        place,
                        f"the matrix is not symmetric: {row} with {column} differs from its "
                        "mirror. Mend one.",
                    )
                self.cells[(*key, row, column)] = self.cells[(*key, column, row)] = cell

    def correlation(self, row: str, column: str, text: Any, place: Place) -> Cell:
        cell = self.cell(text, place)
        if row == column and cell != 1:
            raise self.refuse(place, f"the diagonal holds {text} at {row}. It must be 1.")
        if not isinstance(cell, Formula | str) and abs(cell.numerator) > cell.denominator:
            raise self.refuse(place, f"{row} with {column} is {text}. A correlation lies between -1 and 1.")
        return cell

    def amend_matrix(self, content: Mapped) -> None:
        for row, columns in content.items():
            for column, text in columns.items():
                place = columns.at(column)
                if (row, column) not in self.cells:
                    raise self.refuse(
                        place, f"the matrix has no cell for {row} with {column}. Check both labels."
                    )
                self.cells[row, column] = self.cells[column, row] = self.correlation(row, column, text, place)


def cells(model: Model, quantity: Quantity) -> Mapping[tuple[str, ...], Cell]:
    """The figures by their labels, without `otherwise`.

    A matrix has both its halves; a scalar's key is ().
    """
    if not quantity.unread:
        return quantity.cells
    key = (model.digest, quantity.name)
    if key not in _READ:
        if len(_READ) > 40:
            _READ.clear()
        _READ[key] = CellReader(quantity, model.axes).read(quantity.unread)
    return _READ[key]


def size(model: Model, axes: Sequence[str]) -> int:
    return math.prod(len(model.axes[axis.removesuffix(TWIN)].labels) for axis in axes)


def figures(model: Model, quantity: Quantity) -> Array:
    """An object array in the order of `over`, with labels as positions and None for a blank."""
    axes = [model.axes[name.removesuffix(TWIN)].labels for name in quantity.over]
    positions = [{label: index for index, label in enumerate(labels)} for labels in axes]

    def encoded(cell: Cell | None) -> Any:
        return model.axes[quantity.type].labels.index(cell) if isinstance(cell, str) else cell

    filler = 0 if quantity.layout == "matrix" else encoded(quantity.otherwise)
    found = np.full([len(labels) for labels in axes], filler, dtype=object)
    for key, cell in cells(model, quantity).items():
        found[tuple(map(dict.__getitem__, positions, key))] = encoded(cell)
    return found


def listed(model: Model, axis: Axis) -> tuple[str, ...]:
    """The labels that count in this version."""
    if not axis.listed_by:
        return axis.labels
    quantity = model.quantities[axis.listed_by]
    found = cells(model, quantity)
    return tuple(label for label in axis.labels if found.get((label,), quantity.otherwise))
