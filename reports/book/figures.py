"""A parameter's figures, laid out for tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.entries.texts import cell_text
from solvspec.interpreter.numerals import exact
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.typesetting import Notation

Cells = Mapping[tuple[str, ...], m.Cell]

_MAX_PRINTED = 2000  # figures; more are summarised
_MAX_ACROSS = 12
_MAX_DOWN = 32


def _axis(model: m.Model, name: str) -> m.Axis | None:
    return model.axes.get(name.removesuffix(m.TWIN))


def _heading(model: m.Model, name: str) -> str:
    """Empty for the points of a curve."""
    axis = _axis(model, name)
    return "" if axis is None or axis.kind == "points" else axis.title


def label_title(model: m.Model, axis: str, label: str) -> str:
    found = _axis(model, axis)
    return found.titles.get(label) or label if found else label


def in_axis_order(model: m.Model, quantity: m.Quantity) -> Callable[[Sequence[str]], list[Fraction | int]]:
    """A sort key for its cells. A spec, or the change of a later version, may write them in any order."""
    axes = (_axis(model, name) for name in quantity.over)
    places = [
        {label: index for index, label in enumerate(axis.labels)} if axis and axis.kind != "points" else {}
        for axis in axes
    ]
    return lambda key: [
        place.get(label, len(place)) if place else exact(label) or 0
        for place, label in zip(places, key, strict=False)
    ]


def _by_first(cells: Cells) -> dict[str, dict[tuple[str, ...], m.Cell]]:
    found: dict[str, dict[tuple[str, ...], m.Cell]] = {}
    for key, cell in cells.items():
        found.setdefault(key[0], {})[key[1:]] = cell
    return found


def _pairs(quantity: m.Quantity, cells: Cells) -> list[tuple[str, str]]:
    return [(", ".join(key), cell_text(quantity, cell)) for key, cell in cells.items()]


def _matrix(model: m.Model, quantity: m.Quantity, cells: Cells, title: str = "") -> dict[str, Any]:
    """The lower triangle. A cell that is a formula gets a letter, as in the law."""
    labels = list(dict.fromkeys(key[0] for key in cells))
    formulas = {cell.text: cell for cell in cells.values() if isinstance(cell, m.Formula)}
    letters = {
        text: Box("letters", chr(ord("A") + index % 26) * (1 + index // 26))
        for index, text in enumerate(formulas)
    }
    is_short = not quantity.members and max(map(len, labels), default=0) < 4
    heads = labels if is_short else [f"({index})" for index in range(1, len(labels) + 1)]
    rows = []
    for index, label in enumerate(labels):
        name = (
            model.quantities[label].title
            if quantity.members
            else label_title(model, quantity.over[-1], label)
        )
        own = (cells.get((label, each)) for each in labels[: index + 1])
        shown = [
            letters[each.text] if isinstance(each, m.Formula) else cell_text(quantity, each) for each in own
        ]
        head = "" if name == heads[index] else heads[index]
        rows.append((head, name, [*shown, *[""] * (len(labels) - index - 1)]))
    notation = Notation(model, quantity.name, [each.tree for each in formulas.values()])
    lettered = [notation.equation(each.tree, letters[text]) for text, each in formulas.items()]
    return {"form": "matrix", "title": title, "heads": heads, "rows": rows, "formulas": lettered}


def _summary(model: m.Model, quantity: m.Quantity, cells: Cells) -> dict[str, Any]:
    is_matrix, rows = quantity.layout == "matrix", []
    groups = _by_first(cells) if len(quantity.over) > 1 + is_matrix else {"": cells}
    for label, own in groups.items():
        numbers = [
            cell
            for key, cell in own.items()
            if isinstance(cell, Fraction) and not (is_matrix and key[-1] == key[-2])
        ]
        distinct = sorted(set(numbers))
        size = f"{round(len(own) ** 0.5)} × {round(len(own) ** 0.5)}" if is_matrix else f"{len(own):,}"
        ends = [cell_text(quantity, each) for each in (*distinct[:1], *distinct[-1:])] or ["", ""]
        mean = f"{float(sum(map(float, numbers))) / len(numbers):.4g}" if numbers else ""
        rows.append([label_title(model, quantity.over[0], label), size, *ends, mean])
    paths = (str(each.content).replace("\\", "/") for each in quantity.unread if each.key == "file")
    return {
        "form": "summary",
        "count": len(cells),
        "files": list(dict.fromkeys(each.rpartition("/")[2] for each in paths)),
        "down": _heading(model, quantity.over[0]),
        "rows": rows,
    }


def _values(model: m.Model, quantity: m.Quantity, cells: Cells) -> dict[str, Any]:
    *down, last = quantity.over
    order = in_axis_order(model, quantity)
    cells = {key: cells[key] for key in sorted(cells, key=order)}
    across = sorted({key[-1]: key for key in cells}, key=lambda each: order([*[""] * len(down), each]))
    heads = {"down": [_heading(model, axis) for axis in down], "across": _heading(model, last)}
    if not down and len(across) > _MAX_DOWN:
        return {"form": "run", "pairs": _pairs(quantity, cells)}
    if not down:
        listed = [
            (each, label_title(model, last, each), cell_text(quantity, cells[each,])) for each in across
        ]
        return {"form": "list", "rows": listed, **heads}
    if len(across) > _MAX_ACROSS:
        runs = [
            (label_title(model, down[0], key), _pairs(quantity, own)) for key, own in _by_first(cells).items()
        ]
        return {"form": "runs", "rows": runs, **heads}
    rows = [
        [
            *(label_title(model, axis, label) for axis, label in zip(down, key, strict=True)),
            *(cell_text(quantity, cells.get((*key, each))) for each in across),
        ]
        for key in dict.fromkeys(key[:-1] for key in cells)
    ]
    return {
        "form": "grid",
        "heads": [label_title(model, last, each) for each in across],
        "rows": rows,
        **heads,
    }


def figures(model: m.Model, quantity: m.Quantity) -> list[dict[str, Any]]:
    """Each has a `form`, by which the template sets it out."""
    cells = parameters.cells(model, quantity)
    if () in cells:
        value = Box("number", cell_text(quantity, cells[()]).replace("-", "−").replace(" ", "\xa0"))
        left = Notation(model, quantity.name, ()).symbols[quantity.name]
        return [{"form": "single", "formula": Box("row", parts=(left, Box("operator", "="), value))}]
    if len(cells) > _MAX_PRINTED:
        return [_summary(model, quantity, cells)]
    if quantity.layout == "matrix" and len(quantity.over) > 2:
        order, groups = in_axis_order(model, quantity), _by_first(cells)
        return [
            _matrix(model, quantity, groups[label], label_title(model, quantity.over[0], label))
            for label in sorted(groups, key=lambda each: order([each]))
        ]
    return [(_matrix if quantity.layout == "matrix" else _values)(model, quantity, cells)] if cells else []
