"""A parameter's figures as tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.entries.texts import cell_text
from solvspec.reports.document.blocks import Block, Display, Inline, Paragraph, Span, Text, grid, joined
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.typesetting import Notation

Cells = Mapping[tuple[str, ...], m.Cell]

_MAX_PRINTED = 2000  # figures; more are summarised
_MAX_ACROSS = 12
_MAX_DOWN = 32


def _axis(model: m.Model, name: str) -> m.Axis | None:
    return model.axes.get(name.removesuffix(m.TWIN))


def _heading(model: m.Model, name: str) -> str:
    axis = _axis(model, name)
    return "At" if axis is None or axis.kind == "points" else axis.title


def _label(model: m.Model, axis: str, label: str) -> str:
    found = _axis(model, axis)
    return found.titles.get(label) or label if found else label


def _labels(model: m.Model, axis: str, cells: Cells, index: int) -> list[str]:
    """Those that have a figure, in the axis's order."""
    present, found = dict.fromkeys(key[index] for key in cells), _axis(model, axis)
    return [each for each in found.labels if each in present] if found and found.labels else list(present)


def _by_first(cells: Cells) -> dict[str, dict[tuple[str, ...], m.Cell]]:
    found: dict[str, dict[tuple[str, ...], m.Cell]] = {}
    for key, cell in cells.items():
        found.setdefault(key[0], {})[key[1:]] = cell
    return found


def _run_in(quantity: m.Quantity, cells: Cells) -> Text:
    pairs: Iterator[list[Inline]] = (
        [Span("muted", f"{', '.join(key)}:\xa0"), cell_text(quantity, cell)] for key, cell in cells.items()
    )
    return joined(pairs, " \u2002")


def _matrix(model: m.Model, quantity: m.Quantity, cells: Cells) -> list[Block]:
    """The lower triangle. A cell that is a formula gets a letter, as in the law."""
    labels = list(dict.fromkeys(key[0] for key in cells))
    formulas = {cell.text: cell for cell in cells.values() if isinstance(cell, m.Formula)}
    letters = {
        text: Box("letters", chr(ord("A") + index % 26) * (1 + index // 26))
        for index, text in enumerate(formulas)
    }
    is_short = not quantity.members and max(map(len, labels), default=0) < 4
    heads = labels if is_short else [f"({index})" for index in range(1, len(labels) + 1)]
    rows: list[list[Text]] = []
    for index, label in enumerate(labels):
        title = model.quantities[label].title if quantity.members else _label(model, quantity.over[-1], label)
        own = (cells.get((label, each)) for each in labels[: index + 1])
        figures = [
            letters[each.text] if isinstance(each, m.Formula) else cell_text(quantity, each) for each in own
        ]
        name: Text = label if title == label and is_short else [Span("muted", f"{heads[index]} "), title]
        rows.append([name, *figures, *[""] * (len(labels) - index - 1)])
    notation = Notation(model, quantity.name, [each.tree for each in formulas.values()])
    return [
        grid(["", *heads], rows, "l" + "r" * len(labels)),
        *(Display(notation.equation(each.tree, letters[text])) for text, each in formulas.items()),
    ]


def _summary(model: m.Model, quantity: m.Quantity, cells: Cells) -> list[Block]:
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
        rows.append([_label(model, quantity.over[0], label), size, *ends, mean])
    files = (
        str(each.content).replace("\\", "/").rpartition("/")[2]
        for each in quantity.unread
        if each.key == "file"
    )
    where = " and ".join(dict.fromkeys(files)) or "the spec"
    said = (
        f"Its {len(cells):,} figures are summarised{', without the diagonal' * is_matrix}. All are "
        f"in {where}."
    )
    head = [_heading(model, quantity.over[0]), "Size", "Least", "Greatest", "Mean"]
    return [Paragraph(said, "small"), grid(head, rows, "lrrrr")]


def _values(model: m.Model, quantity: m.Quantity, cells: Cells) -> list[Block]:
    *down, last = quantity.over
    across = _labels(model, last, cells, -1)
    if not down:
        if len(across) > _MAX_DOWN:
            return [grid((), [[_run_in(quantity, cells)]], "w")]
        titled = ((each, _label(model, last, each)) for each in across)
        rows: list[list[Text]] = [
            [each, "" if title == each else title, cell_text(quantity, cells[(each,)])]
            for each, title in titled
        ]
        return [grid([_heading(model, last), "", "Value"], rows, "lwr")]
    if len(across) > _MAX_ACROSS:
        rows = [
            [_label(model, down[0], key), _run_in(quantity, own)] for key, own in _by_first(cells).items()
        ]
        heads = [_heading(model, down[0]), f"By {_heading(model, last).lower()}"]
        return [replace(grid(heads, rows, "lw"), style="dense")]
    rows = [
        [
            *(_label(model, axis, label) for axis, label in zip(down, key, strict=True)),
            *(cell_text(quantity, cells.get((*key, each))) for each in across),
        ]
        for key in dict.fromkeys(key[:-1] for key in cells)
    ]
    heads = [*(_heading(model, axis) for axis in down), *(_label(model, last, each) for each in across)]
    said = Paragraph(f"Across: {_heading(model, last)}.", "small")
    return [said, grid(heads, rows, "w" * len(down) + "r" * len(across))]


def figures(model: m.Model, quantity: m.Quantity) -> list[Block]:
    cells = parameters.cells(model, quantity)
    blocks: list[Block] = []
    if () in cells:
        value = Box("number", cell_text(quantity, cells[()]).replace("-", "−").replace(" ", "\xa0"))
        left = Notation(model, quantity.name, ()).symbols[quantity.name]
        return [Display(Box("row", parts=(left, Box("operator", "="), value)))]
    if len(cells) > _MAX_PRINTED:
        blocks += _summary(model, quantity, cells)
    elif quantity.layout == "matrix" and len(quantity.over) > 2:
        for label, own in _by_first(cells).items():
            blocks += [
                Paragraph(_label(model, quantity.over[0], label), "heading"),
                *_matrix(model, quantity, own),
            ]
    elif cells:
        blocks += (_matrix if quantity.layout == "matrix" else _values)(model, quantity, cells)
    if quantity.layout == "points":
        beyond = "the nearest point applies" if quantity.outside == "flat" else "a run is refused"
        blocks.append(Paragraph(f"Linear between the points. Beyond them, {beyond}.", "small"))
    if quantity.otherwise is not None:
        blocks.append(Paragraph(f"Everywhere else: {cell_text(quantity, quantity.otherwise)}.", "small"))
    return blocks
