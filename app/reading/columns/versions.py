"""Sets aside what a table holds for another version of the law, so that one case can serve both."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from solvspec.interpreter.entries import parameters
from solvspec.interpreter.errors import InputError, first_few
from solvspec.interpreter.model import Axis, Model
from solvspec.interpreter.sentences import say
from solvspec.reading.columns import encoding
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Refused
from solvspec.reading.settings import Reading
from solvspec.reading.spelling import labels

_MAX_NAMED = 6


def label_elsewhere(axis: Axis, written: object, others: Iterable[Model]) -> str:
    """The label of another version's axis that is meant, or nothing: a slip is no label anywhere."""
    for other in others:
        if axis.name in other.axes:
            with suppress(Refused):
                theirs = labels.of_axis(other.axes[axis.name])
                if (label := theirs.names[theirs.position(written)]) not in axis.labels:
                    return label
    return ""


def _foreign(model: Model, axis: Axis, written: Iterable[object], reading: Reading) -> dict[int, str]:
    """Those spellings, by position, whose label this version lacks or does not list."""
    own, found = labels.of_axis(axis), {}
    listed = axis.labels if axis.listed_by in reading.overridden else parameters.listed(model, axis)
    for code, each in enumerate(written):
        try:
            label = own.names[own.position(each)]
        except Refused:
            if not (label := label_elsewhere(axis, each, reading.other_models)):
                return {}  # the column is refused anyway
        if label not in listed:
            found[code] = label
    return found


def for_this_version(sheet: Sheet, known: Mapping[str, int], columns: Columns, reading: Reading) -> Sheet:
    """A cell with such a label takes its default. Where there is none, its row is left out or refused."""
    model = columns.model
    has_amounts = any(each.unit == "money" for each in columns.allowed.values())
    # A region that is not listed goes first, and takes its zones with it.
    listed = [name for name in known if getattr(model.axes.get(columns.allowed[name].type), "listed_by", "")]
    for name in dict.fromkeys((*listed, *known)):
        position = known[name]
        quantity = columns.allowed[name]
        axis = model.axes.get(quantity.type)
        if axis is None or not axis.labels:
            continue
        codes, written = sheet.columns[position].distinct()
        if not (foreign := _foreign(model, axis, written, reading)):
            continue
        is_foreign = np.isin(codes, list(foreign))
        rows = np.flatnonzero(is_foreign)
        whole = bool(axis.listed_by) or name in columns.table.key or quantity.default is None
        named = first_few(list(dict.fromkeys(foreign.values())), _MAX_NAMED)
        if whole and has_amounts and not axis.listed_by:
            raise InputError(
                f"{sheet.origin}, {sheet.where(int(rows[0]))}, column {name}: {model.version} does not list "
                f"{named} ({axis.title}), which only another version knows. Leaving {len(rows):,} such "
                f"row{'s' * (len(rows) > 1)} out would change the result. Write the label that this version "
                "has for it, and give the other version its own table under the case's key 'under'."
            )
        sheet = sheet.warn(
            say(
                "table.foreign_rows" if whole else "table.foreign_cells",
                place=sheet.origin,
                column=name,
                version=model.version,
                labels=named,
                title=axis.title,
                count=len(rows),
                first=sheet.where(int(rows[0])),
            )
        )
        if whole:
            sheet = sheet.take(np.flatnonzero(~is_foreign))
        else:
            cells = list(sheet.columns)
            cells[position] = encoding.recoded(cells[position], {written[code]: None for code in foreign})
            sheet = replace(sheet, columns=cells)
    return sheet
