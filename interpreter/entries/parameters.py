"""The figures of parameters: values by label, points and matrices."""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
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
_MOST_KEPT = 60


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
                self.drop({self.label(0, label, content.at(label)) for label in content})
                for label, matrix in content.items():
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
        self.drop(document[key])
        return key, document[key]

    def drop(self, labels: Container[str]) -> None:
        self.cells = {key: cell for key, cell in self.cells.items() if key[0] not in labels}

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
                        f"the matrix is not symmetric: {row} with {column} differs from its mirror. "
                        "Mend one.",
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


@dataclass
class _Filed:
    """What was read from a parameter's files. The versions of a regime mostly share it."""

    cells: Cells
    floats: dict[tuple[str, ...], Array] = field(default_factory=dict)  # by the order of its axes


_BY_MODEL: dict[tuple[str, str], _Filed] = {}
_BY_CONTENT: dict[Hashable, _Filed] = {}


def _filed(model: Model, quantity: Quantity) -> _Filed:
    if (model.digest, quantity.name) not in _BY_MODEL:
        if len(_BY_CONTENT) > _MOST_KEPT:
            _BY_CONTENT.clear()
            _BY_MODEL.clear()
        layers = [
            documents.read_bytes(Path(each.content), SpecError) if each.key == "file" else repr(each)
            for each in quantity.unread
        ]
        axes = (model.axes.get(each.removesuffix(TWIN)) for each in (*quantity.over, quantity.type))
        labels = [axis and (axis.name, axis.labels) for axis in axes]
        content = (quantity.type, quantity.layout, quantity.otherwise, *labels, *layers)
        if content not in _BY_CONTENT:
            _BY_CONTENT[content] = _Filed(CellReader(quantity, model.axes).read(quantity.unread))
        _BY_MODEL[model.digest, quantity.name] = _BY_CONTENT[content]
    return _BY_MODEL[model.digest, quantity.name]


def cells(model: Model, quantity: Quantity) -> Mapping[tuple[str, ...], Cell]:
    """The figures by their labels, without `otherwise`.

    A matrix has both its halves; a scalar's key is ().
    """
    return _filed(model, quantity).cells if quantity.unread else quantity.cells


def size(model: Model, axes: Sequence[str]) -> int:
    return math.prod(len(model.axes[axis.removesuffix(TWIN)].labels) for axis in axes)


def _laid_out(model: Model, quantity: Quantity, found: Array, convert: Callable[[Any], Any]) -> Array:
    def encoded(cell: Cell | None) -> Any:
        return convert(model.axes[quantity.type].labels.index(cell) if isinstance(cell, str) else cell)

    axes = [model.axes[name.removesuffix(TWIN)].labels for name in quantity.over]
    positions = [{label: index for index, label in enumerate(labels)} for labels in axes]
    found[...] = encoded(Fraction(0) if quantity.layout == "matrix" else quantity.otherwise)
    written = cells(model, quantity)
    # A large matrix repeats a few figures, each of which is one object.
    codes = {key: encoded(cell) for key, cell in {id(each): each for each in written.values()}.items()}
    values = [codes[id(cell)] for cell in written.values()]
    if values:
        along = ([position[key[index]] for key in written] for index, position in enumerate(positions))
        found[tuple(along)] = values if positions else values[0]
    return found


def _shape(model: Model, quantity: Quantity) -> list[int]:
    return [size(model, [axis]) for axis in quantity.over]


def figures(model: Model, quantity: Quantity) -> Array:
    """An object array in the order of `over`, with labels as positions and None for a blank."""
    return _laid_out(model, quantity, np.empty(_shape(model, quantity), object), lambda cell: cell)


def floats(model: Model, quantity: Quantity, axes: tuple[str, ...]) -> Array:
    """The same in the order of `axes`, with NaN for a blank. It may be shared, so do not write to it."""
    known = _filed(model, quantity).floats if quantity.unread else {}
    if quantity.over not in known:
        found = known[quantity.over] = np.empty(_shape(model, quantity))
        _laid_out(model, quantity, found, lambda cell: math.nan if cell is None else float(cell))
    if axes not in known:
        known[axes] = known[quantity.over].transpose([quantity.over.index(axis) for axis in axes]).copy()
    return known[axes]


def lacks_rows(model: Model, matrix: Quantity) -> bool:
    """Whether a matrix over an axis leaves out any of its labels."""
    return not np.diagonal(floats(model, matrix, matrix.over), axis1=-2, axis2=-1).all()


def listed(model: Model, axis: Axis) -> tuple[str, ...]:
    """The labels that count in this version."""
    if not axis.listed_by:
        return axis.labels
    quantity = model.quantities[axis.listed_by]
    found = cells(model, quantity)
    return tuple(label for label in axis.labels if found.get((label,), quantity.otherwise))
