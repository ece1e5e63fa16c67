"""Where each item stands, and how a formula refers to it."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import product

from solvspec.compiler.sheet.items import Item, Items
from solvspec.interpreter import model as m
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.plan import Step

SUMMARY, INPUTS, PARAMETERS, TABLES, RULES = "Summary", "Inputs", "Parameters", "Parameter tables", "Rules"
CHECKS, GUARDS, LABELS, AS_RUN = "Checks", "Guards", "Labels", "As run"
FIRST_LINE = 3  # of a list: below the title, the banner and the header
FIRST_ROW = 8  # of an axis's sheet: below its columns' headings
FIRST_COLUMN = 2  # after the number and the label of a row, or the title and the name of a figure
TABLE_HEADING = 4  # rows above a parameter's table, the first of them empty

_LAST_COLUMN = 16_383
_SHEET_NAME_LENGTH = 31
_LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d+|[rc]|rc|[rc]\d.*|rc\d.*|true|false|\d.*", re.IGNORECASE)

Position = Mapping[str, int]


@cache
def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _prefix(sheet: str, host: str) -> str:
    return "" if sheet == host else f"{sheet}!" if sheet in (RULES, CHECKS, GUARDS) else f"'{sheet}'!"


def address(sheet: str, host: str, top: int, left: int, bottom: int, right: int) -> str:
    """As a formula on the sheet `host` writes it."""
    prefix = _prefix(sheet, host)
    if left == right and (top is bottom or top == bottom):  # an open row is only ever itself
        return f"{prefix}{letters(left)}{top + 1}" if host else f"{prefix}${letters(left)}${top + 1}"
    return f"{prefix}${letters(left)}${top + 1}:${letters(right)}${bottom + 1}"


def area(item: Item, host: str = "") -> str:
    return address(
        item.sheet, host, item.row, item.column, item.row + item.height - 1, item.column + item.width - 1
    )


@dataclass
class AxisSheet:
    name: str
    axis: str
    items: list[Item] = field(default_factory=list)
    end: int = FIRST_COLUMN


@dataclass(frozen=True)
class Table:
    """A parameter over axes, a look-up, or a matrix of rules, whose cells are items of their own."""

    name: str
    row: int
    items: list[Item]


class Layout:
    def __init__(self, items: Items) -> None:
        self.items, self.figures, self.model = items, items.figures, items.model
        # A step without an item is a line that leads to its cells, or says why it has none.
        self.lists: dict[str, list[Item | Step]] = {INPUTS: [], PARAMETERS: [], RULES: [], CHECKS: []}
        self.axis_sheets: list[AxisSheet] = []
        self.tables: list[Table] = []
        self.label_lists: dict[str, tuple[int, str]] = {}  # axis -> column, defined name
        self.names: dict[str, str] = {}  # defined name -> address
        self._table_end = FIRST_LINE - 1
        self._size = cache(self.figures.size)
        ordered = self._in_reading_order()
        for each in ordered:
            if isinstance(each, Step):
                self._list(RULES, each)
            else:
                self._put(each)
        over_axes = [each for each in items.all if not each.sheet]
        for item in sorted(over_axes, key=self._column_order):
            self._put_on_axis(item)
        for item in sorted(items.all, key=lambda each: each.step is None or bool(each.step.contexts)):
            if item.name and item.node.id >= 0 and not self._members(item):
                key = item.step.key if item.step else f"{item.name}_as_given"
                item.defined = self.define(key.replace("@", "_in_"), area(item))

    def _members(self, item: Item) -> tuple[str, ...]:
        return self.model.quantities[item.name].members if isinstance(item.node, n.Parameter) else ()

    def _in_reading_order(self) -> list[Item | Step]:
        """From the targets downwards, with each rule's workings below it."""
        manifest, below = self.figures.plan.manifest, dict[str, list[Item]]()
        for item in (each for each in self.items.all if each.step is None):
            owner = item.name if self._members(item) else manifest.keys.get(item.node.owner, "")
            below.setdefault(owner if item.role != "check" else "", []).append(item)
        found: list[Item | Step] = []
        pending, seen = [*manifest.steps, *reversed([manifest.keys[key] for key in manifest.targets])], set()
        while pending:
            if (key := pending.pop()) not in seen:
                seen.add(key)
                step = manifest.steps[key]
                if key in self.items.by_key:
                    found.append(self.items.by_key[key])
                elif self.figures.plan.slots[step.slot.id] in self.items.selection.hidden:
                    found.append(step)
                found += below.pop(key, ())
                pending += reversed(step.uses)
        return found + [item for rest in below.values() for item in rest]

    def _list(self, sheet: str, line: Item | Step) -> None:
        if isinstance(line, Item) and not line.down:
            line.sheet, line.row, line.column = sheet, FIRST_LINE + len(self.lists[sheet]), FIRST_COLUMN
        self.lists[sheet].append(line)

    def _put(self, item: Item) -> None:
        quantity = self.model.quantities.get(item.name)
        is_law = quantity is not None and quantity.kind == "parameter" and item.role != "rule"
        if members := self._members(item):
            self._put_in_matrix(item, members)
        elif item.down and item.node.id >= 0 and (is_law or isinstance(item.node, n.Listed)):
            self.tables.append(Table(item.name, self._table_end, [item]))
            item.sheet, item.row, item.column = TABLES, self._table_end + TABLE_HEADING, FIRST_COLUMN
            self._table_end = item.row + item.height
        elif item.role == "check":
            self._list(CHECKS, item)
        elif is_law:
            self._list(PARAMETERS, item)
        elif item.role == "input" or (item.role == "fixed" and item.step and item.step.status == "default"):
            self._list(INPUTS, item)
        elif item.step or not item.down:
            self._list(RULES, item)

    def _put_in_matrix(self, item: Item, members: tuple[str, ...]) -> None:
        table = next((each for each in self.tables if each.name == item.name), None)
        if table is None:
            self.tables.append(table := Table(item.name, self._table_end, []))
            self._table_end += TABLE_HEADING + len(members)
        table.items.append(item)
        assert isinstance(item.node, n.Parameter)
        row, column = map(members.index, item.node.cell)
        item.sheet, item.row, item.column = TABLES, table.row + TABLE_HEADING + row, FIRST_COLUMN + column

    def _column_order(self, item: Item) -> tuple[int, int]:
        """Inputs as their table lists them, then in the order of calculation, then what only checks need."""
        if item.role == "input" and isinstance(item.node, n.Column):
            columns, own = self.model.tables[item.down].columns, item.node.column
            return 0, columns.index(own) if own in columns else len(columns)
        return 1 if item.role == "input" else 3 if self.serves_checks(item) else 2, item.node.id

    def serves_checks(self, item: Item) -> bool:
        return item.step is None and item.node.id >= 0 and item.node not in self.items.selection.main

    def _put_on_axis(self, item: Item) -> None:
        axis = item.down.removesuffix(m.TWIN)
        sheet = next((each for each in reversed(self.axis_sheets) if each.axis == axis), None)
        if sheet is None or sheet.end + item.width > _LAST_COLUMN:
            self.axis_sheets.append(sheet := AxisSheet(self._sheet_name(axis), axis))
        item.sheet, item.row, item.column = sheet.name, FIRST_ROW, sheet.end
        sheet.items.append(item)
        sheet.end += item.width

    def _sheet_name(self, axis: str) -> str:
        own = (SUMMARY, *self.lists, TABLES, GUARDS, LABELS, AS_RUN, "History")  # Excel keeps the last
        taken = {name.lower() for name in (*own, *(each.name for each in self.axis_sheets))}
        name = re.sub(r"[^\w.]", "_", axis)
        while len(name) > _SHEET_NAME_LENGTH and "." in name:
            name = name.partition(".")[2]
        return _unused(name, taken, _SHEET_NAME_LENGTH)

    def define(self, wanted: str, target: str) -> str:
        name = re.sub(r"\W", "_", wanted, flags=re.ASCII).lower()
        name = _unused("_" + name if _LIKE_A_CELL.fullmatch(name) else name, self.names, 200)
        self.names[name] = target
        return name

    def labels(self, axis: str) -> str:
        """The name of the list of an axis's labels."""
        if axis not in self.label_lists:
            column, last = 2 * len(self.label_lists), FIRST_LINE + self.figures.size(axis) - 1
            name = self.define(f"{axis}_labels", address(LABELS, "", FIRST_LINE, column, last, column))
            self.label_lists[axis] = column, name
        return self.label_lists[axis][1]

    def offset(self, item: Item, at: Position) -> int:
        found = 0
        for axis in item.across:
            found = found * self._size(axis) + at[axis]
        return found

    def cell(self, item: Item, host: str) -> Callable[[Position], str]:
        """How a formula on the sheet `host` refers to the item's cell at a position."""
        if not item.down and item.defined:
            return lambda _: item.defined
        down, top, left, offset = item.down, item.row + 1, item.column, self.offset
        start, mark = _prefix(item.sheet, host) + "$" * (not host), "$" * (not host)
        if not item.across:
            column = f"{start}{letters(left)}{mark}"
            return (lambda at: f"{column}{top + at[down]}") if down else lambda _: f"{column}{top}"
        return lambda at: f"{start}{letters(left + offset(item, at))}{mark}{top + at[down]}"

    def spans(self, item: Item, at: Position, over: Mapping[str, range], host: str) -> list[str]:
        """The fewest ranges that hold an item's cells along `over`, with its other axes fixed by `at`."""
        if (rows := over.get(item.down)) is not None:
            top, bottom = item.row + rows[0], item.row + rows[-1]
        else:
            top = bottom = item.row + (at[item.down] if item.down else 0)
        columns = [0]
        for axis in item.across:
            size, along = self._size(axis), over[axis] if axis in over else (at[axis],)
            columns = [column * size + index for column in columns for index in along]
        if item.defined and (len(rows) if rows else 1, len(columns)) == (item.height, item.width):
            return [item.defined]
        return [
            address(item.sheet, host, top, item.column + first, bottom, item.column + last)
            for first, last in runs_of(columns)
        ]

    def whole(self, axes: Iterable[str]) -> dict[str, range]:
        return {axis: range(self.figures.size(axis)) for axis in axes}


def positions(over: Mapping[str, range], axes: Iterable[str]) -> Iterator[dict[str, int]]:
    """Along those of `axes` that `over` holds, the last one fastest."""
    moving = [axis for axis in axes if axis in over]
    return (dict(zip(moving, each, strict=True)) for each in product(*(over[axis] for axis in moving)))


def runs_of(numbers: list[int]) -> list[list[int]]:
    """The first and last of each stretch of consecutive numbers."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return runs


def _unused(name: str, taken: Collection[str], length: int) -> str:
    found, number = name[:length], 1
    while found.lower() in taken:
        number += 1
        found = f"{name[: length - 1 - len(str(number))]}_{number}"
    return found
