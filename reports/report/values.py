"""A named value of a run, with the titles of its labels in place of the engine's names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter.data import is_blank
from solvspec.interpreter.plans.plan import Step
from solvspec.interpreter.sentences import rewritten
from solvspec.reports.document.citing import quoted

Value = float | bool | str | None

MAX_CELLS = 30
_SHORT_TITLE = 60


@dataclass(frozen=True)
class Cell:
    labels: Sequence[str]
    value: Value


@dataclass(frozen=True)
class Valued:
    """One over `axes` has `cells` in place of a `value`, and the number of those left out."""

    key: str
    title: str
    unit: str
    status: str
    source: m.Source | None
    value: Value = None
    axes: Sequence[str] = ()
    cells: Sequence[Cell] = ()
    more: int = 0
    more_are_nil: bool = False
    is_matrix: bool = False
    table: str = ""  # the title of the table whose rows it runs over


def entry_title(model: m.Model, key: str) -> str:
    """That of its context follows, for `name@context`. Empty if the model has no such name."""
    own, *contexts = (getattr(model.entry(each), "title", "") for each in key.partition(" ")[0].split("@"))
    return quoted(own + "".join(f" ({each})" for each in contexts if own and each))


def with_titles(model: m.Model, text: str, names: str = r"\w+(\.\w+)+") -> str:
    """With a title for each of the `names`: by default the dotted ones, as one word may be just that word."""

    def title(found: re.Match[str]) -> str:
        return f"“{own}”" if (own := entry_title(model, found[0])) else found[0]

    return rewritten(text, lambda part: re.sub(names, title, part))


def label_title(model: m.Model, axis: str, label: str) -> str:
    """A title that goes on to define its label is cut short. Codes, such as a currency's, stay."""
    title = getattr(model.axes.get(axis.removesuffix(m.TWIN)), "titles", {}).get(label, "")
    title = re.sub(r" \(Art\..*|;.*", "", title, flags=re.S).strip()
    if len(title) > _SHORT_TITLE and (lead := title.partition(", ")[0]).count(" ") > 1:
        title = lead
    if label.isdigit() or (not title and not label.islower()):
        return label
    return title if 0 < len(title) <= _SHORT_TITLE else label.replace("_", " ").capitalize()


def _naming_columns(outcome: Outcome, table: str) -> list[m.Quantity]:
    """A row goes by its key. One without is told by its labels, and those may repeat."""
    declared, given = outcome.model.tables[table], outcome.data.tables[table].columns
    columns = [outcome.model.quantities[f"{table}.{each}"] for each in declared.key or declared.columns]
    columns = [each for each in columns if each.name[len(table) + 1 :] in given]
    return columns if declared.key else [each for each in columns if each.type not in (m.NUMBER, m.FLAG)][:2]


def row_titles(outcome: Outcome, table: str, rows: Sequence[int]) -> list[str]:
    data, model, parts = outcome.data.tables[table], outcome.model, []
    for each in _naming_columns(outcome, table):
        column = data.columns[each.name[len(table) + 1 :]]
        if each.type == m.TEXT:
            texts = [*column.texts, ""]
        elif labels := getattr(model.axes.get(each.type), "labels", ()):
            texts = [*(label_title(model, each.type, label) for label in labels), ""]
        elif model.tables[table].key:
            return list(map(data.row_name, rows))
        else:
            continue
        parts.append([texts[code] for code in column.values[list(rows)].tolist()])
    return [
        ", ".join(filter(None, own)) or data.row_name(row) for row, *own in zip(rows, *parts, strict=True)
    ]


def place_title(outcome: Outcome, axis: str, index: int) -> str:
    if index >= 0 and axis in outcome.data.tables:
        return row_titles(outcome, axis, [index])[0]
    label = outcome.ledger.label(axis, index)
    return (
        label_title(outcome.model, axis, label)
        if getattr(outcome.model.axes.get(axis), "labels", ())
        else label
    )


def shown(outcome: Outcome, value: object, type_: str) -> Value:
    if type_ == m.FLAG:
        return bool(value)
    number = float(value)  # type: ignore[arg-type]
    if type_ == m.NUMBER:
        return number + 0.0 if np.isfinite(number) else None
    is_text = type_.startswith(m.TEXT + ":")
    return (
        outcome.ledger.text(value, type_) if is_text else place_title(outcome, type_, int(number))
    ) or None


def valued(outcome: Outcome, step: Step, most: int = MAX_CELLS) -> Valued:
    model, type_ = outcome.model, step.slot.type
    quantity = model.quantities.get(step.name)
    title, unit = (quoted(quantity.title), quantity.unit) if quantity else (step.key, "")
    head = step.key, title, unit, step.status, outcome.source(step)
    if quantity and quantity.members:
        return Valued(*head, is_matrix=True)
    axes = [getattr(model.entry(axis.removesuffix(m.TWIN)), "title", axis) for axis in step.axes]
    table = next((model.tables[axis].title for axis in step.axes if axis in model.tables), "")
    if step.slot.id not in outcome.ledger.values and step.axes:  # too long to have been kept
        return Valued(*head, axes=axes, table=table, more=-1)
    values = outcome.shown(step.key)
    if not step.axes:
        return Valued(*head, shown(outcome, values, type_))
    flat = values.ravel()
    order = np.flatnonzero(~is_blank(flat))
    if flat.dtype.kind in "fb" and len(order) > min(most, 8):
        order = order[flat[order] != 0]
        if len(order) > 5 * most:
            order = order[np.argsort(-np.abs(flat[order].astype(float)), kind="stable")]
    cells = [
        Cell(
            [place_title(outcome, *each) for each in zip(step.axes, map(int, at), strict=True)],
            shown(outcome, values[at], type_),
        )
        for at in (np.unravel_index(index, values.shape) for index in order[:most])
    ]
    return Valued(*head, None, axes, cells, flat.size - len(cells), len(order) <= most, table=table)
