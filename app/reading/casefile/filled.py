"""An input workbook, as `template` writes it and a user has filled it in."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Place
from solvspec.interpreter.sentences import say
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import AMOUNTS, FOR_A_CASE
from solvspec.reading.spelling import numbers
from solvspec.reading.words import folded, tidy
from solvspec.reports.blank.contents import CASE, INPUTS, LISTS, METHODS, UNDER

if TYPE_CHECKING:
    from solvspec.reading.files.workbooks import Workbook


@dataclass(frozen=True)
class Tab:
    """A further sheet. Only the regime can say whether it is a table."""

    workbook: Workbook
    name: str
    amounts_in: float | None
    under: str = ""  # the version whose own columns take the place of the plain ones


@dataclass(frozen=True)
class Scaled:
    """A value whose amounts are in thousands or millions."""

    value: Any
    amounts_in: float


def _entries(workbook: Workbook, sheet: str, headers: Sequence[str]) -> Iterator[tuple[Place, list[Any]]]:
    """The cells under these headers, for each row in which the last is filled."""
    grid = workbook.grid(workbook.named(sheet))
    for number, row in enumerate(grid.rows):
        names = [folded(each) for each in row]
        if all(each in names for each in headers):
            for line, cells in enumerate(grid.rows[number + 1 :], number + 2):
                picked = [cells[n] if n < len(cells) else None for n in map(names.index, headers)]
                if tidy(picked[-1]):
                    yield Place(say("place.row", place=grid.origin, row=line)), picked
            return
    raise InputError(f"{grid.origin}: the header row ({', '.join(headers)}) is missing. Put it back.")


def _put(into: Mapped, keys: Sequence[str], value: Any, place: Place, problems: Problems) -> None:
    if not keys[0]:
        problems.add(f"{place}: {quoted(value)} has no name beside it. Add the name, or delete the value.")
        return
    for key in keys[:-1]:
        if key not in into:
            into.put(key, Mapped(place), place)
        if not isinstance(into[key], Mapped):
            problems.add(
                f"{place}: {key} is already given as a whole, in {into.at(key)}. Keep one of the two."
            )
            return
        into = into[key]
    if keys[-1] in into:
        problems.add(f"{place}: {', '.join(keys)} is given twice, first in {into.at(keys[-1])}. Keep one.")
    into.put(keys[-1], value, place)


def _with_lists(value: Any) -> Any:
    """The labels #1, #2, ... make a list."""
    if not isinstance(value, Mapped):
        return value
    value.update({key: _with_lists(each) for key, each in value.items()})
    return list(value.values()) if list(value) == [f"#{n + 1}" for n in range(len(value))] else value


def split_version(header: object) -> tuple[str, str]:
    """`rate under name@2027-01-30` is the column `rate` for that version."""
    name, _, version = tidy(header).partition(UNDER)
    return (name, version) if re.fullmatch(r".+@\d{4}-\d\d-\d\d", version) else (tidy(header), "")


def _versions(workbook: Workbook, sheet: str) -> set[str]:
    """Those that a header names. A title stands alone in its row."""
    rows = (row for row in workbook.grid(sheet, top=10).rows if sum(map(bool, map(tidy, row))) > 1)
    found = (split_version(cell) for row in rows for cell in row if isinstance(cell, str))
    return {version for name, version in found if version and " " not in name}


def _inputs(workbook: Workbook, amounts_in: float | None, problems: Problems, under: str = "") -> Mapped:
    inputs = Mapped(Place(say("place.sheet", place=workbook.path, sheet=INPUTS)))
    headers = ("name", "label", folded(f"value{UNDER}{under}") if under else "value")
    is_there = not under or under in _versions(workbook, workbook.named(INPUTS))
    for place, (name, label, value) in _entries(workbook, INPUTS, headers) if is_there else ():
        if (
            isinstance(value, str)
            and re.search(numbers.AMBIGUOUS, value)
            and numbers.parse(value, ".") is not None
        ):
            problems.add(f"{place}: {quoted(value)} is text, and ambiguous. Type it again as a number.")
        labels = [each.strip() for each in tidy(label).split(";") if each.strip()]
        _put(
            inputs,
            [tidy(name).lower(), *labels],
            value.strip() if isinstance(value, str) else value,
            place,
            problems,
        )
    inputs.update({name: _with_lists(value) for name, value in inputs.items()})
    if amounts_in:
        inputs.update({name: Scaled(value, amounts_in) for name, value in inputs.items()})
    own = {workbook.find(each) for each in (CASE, INPUTS, METHODS, LISTS)}
    for name in workbook.sheets:
        if name not in own and (not under or under in _versions(workbook, name)):
            tab = Tab(workbook, name, amounts_in, under)
            inputs.put(f"sheet {name}", tab, Place(say("place.sheet", place=workbook.path, sheet=name)))
    return inputs


def read_filled(path: Path) -> Mapped:
    """The workbook as the document that a YAML case would be."""
    from solvspec.reading.files.workbooks import Workbook

    workbook, problems = Workbook(path), Problems()
    if not workbook.find(CASE):
        raise InputError(
            f"{path}: has no sheet {CASE!r}, so it is not a case. Start from 'solvspec template REGIME --out "
            "FILE.xlsx', or name this file under 'inputs' in a YAML case."
        )
    case = Mapped(Place(say("place.sheet", place=path, sheet=CASE)))
    for place, (setting, value) in _entries(workbook, CASE, ("setting", "value")):
        key, text = folded(setting), tidy(value)
        written = re.split(r"[,;\s]+", text.strip(",; ")) if key == "targets" else text
        _put(case, ["reading", key] if key in FOR_A_CASE else [key], written, place, problems)
    amounts = case.pop("amounts_in", None)
    if amounts and folded(amounts) not in AMOUNTS:
        problems.add(f"{case.at('amounts_in')}: amounts_in is {quoted(amounts)}. Use {', '.join(AMOUNTS)}.")
    if workbook.find(METHODS):
        for place, (rule, method) in _entries(workbook, METHODS, ("rule", "method")):
            _put(case, ["methods", tidy(rule).lower()], folded(method), place, problems)
    with problems.collecting():
        case.put("inputs", _inputs(workbook, AMOUNTS.get(folded(amounts)), problems), case.place)
        for version in sorted({each for sheet in workbook.visible for each in _versions(workbook, sheet)}):
            inputs = _inputs(workbook, AMOUNTS.get(folded(amounts)), problems, version)
            _put(case, ["under", version, "inputs"], inputs, case.place, problems)
    problems.raise_any()
    return case
