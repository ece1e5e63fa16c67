"""One source of a table, from its cells to checked columns."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from solvspec.interpreter.data import Array, Column
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import FLAG, NUMBER, TEXT, Periods, Quantity
from solvspec.interpreter.sentences import say
from solvspec.reading.columns import encoding, naming, notes, remarks, selecting, totals, versions
from solvspec.reading.columns.headers import Columns
from solvspec.reading.columns.triangles import Arranger
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.frames import cells_of
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.periods import across
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import Reading
from solvspec.reading.spelling import labels, numbers
from solvspec.reading.words import folded, tidy


@dataclass(frozen=True)
class Part:
    """Columns that hold the key of a row are still text: the rows may be in a later source."""

    sheet: Sheet  # without its cells
    columns: Mapping[str, Column]
    own: Mapping[str, Cells]
    header: Callable[[int, str], str]  # what the file calls a row's column


def without_empty_rows(sheet: Sheet, reading: Reading) -> Sheet:
    if reading.blank:
        blanks = dict.fromkeys(reading.blank)
        escaped = "|".join(re.sub(r"([\]\[().*+?^$|{}\\])", r"\\\1", each) for each in blanks)
        pattern = rf"(?i)^\s*(?:{escaped})\s*$"
        columns = [
            encoding.recoded(each, blanks) if len(each.search(pattern)) else each for each in sheet.columns
        ]
        sheet = replace(sheet, columns=columns)
    drop = np.ones(len(sheet.lines), bool)
    for each in sheet.columns:
        drop &= each.blank
    if reading.skip_rows:
        drop |= np.isin(sheet.lines, reading.skip_rows)
    return sheet.take(np.flatnonzero(~drop)) if drop.any() else sheet


def _melted(
    sheet: Sheet, known: dict[str, int], spread: list[int], wide: tuple[str, str]
) -> tuple[Sheet, dict[str, int]]:
    """A row for each filled cell under the spread headers."""
    filled = np.array([~sheet.columns[position].blank for position in spread]).T
    rows, across = np.nonzero(filled)
    cells = [sheet.columns[spread[n]].at(row) for row, n in zip(rows.tolist(), across.tolist(), strict=True)]
    long = replace(
        sheet,
        headers=[*(sheet.headers[position] for position in known.values()), *wide],
        columns=[
            *(sheet.columns[position].take(rows) for position in known.values()),
            Cells([sheet.headers[spread[n]] for n in across.tolist()]),
            Cells(cells),
        ],
        lines=sheet.lines[rows],
    )
    return long, {name: position for position, name in enumerate([*known, *wide])}


def _with_settings(sheet: Sheet, known: dict[str, int], reading: Reading) -> Sheet:
    """Applies `codes`, and adds what `fill` needs. Two of our columns may share one of theirs."""
    headers, columns = list(sheet.headers), list(sheet.columns)
    for name in dict.fromkeys((*reading.codes, *reading.fill)):
        if name not in known and name not in reading.fill:
            continue
        cells = columns[known[name]] if name in known else cells_of([None] * len(sheet.lines))
        if name in reading.codes:
            cells = encoding.recoded(cells, reading.codes[name])
        headers.append(headers[known[name]] if name in known else name)
        columns.append(cells)
        known[name] = len(columns) - 1
    return replace(sheet, headers=headers, columns=columns)


class _Reader:
    def __init__(self, columns: Columns, reading: Reading, currency: str | None, problems: Problems) -> None:
        self.columns, self.table, self.allowed = columns, columns.table, columns.allowed
        self.reading, self.currency, self.problems = reading, currency, problems

    def read(self, sheet: Sheet) -> Part:
        before = Problems()
        self.columns.check_settings(self.reading, sheet.origin, before)
        self.known, others = self.columns.match(sheet, self.reading, before)
        before.raise_any()
        sheet = remarks.fold_units_row(without_empty_rows(sheet, self.reading), self.known, self.allowed)
        numeric = [n for name, n in self.known.items() if self.allowed[name].type == NUMBER]
        sheet = notes.without_notes(sheet, numeric + others * bool(self.table.wide), self.reading.keep_rows)
        sheet, chosen = selecting.selected(
            sheet, self.reading, lambda each: self.columns.named(each, self.reading)
        )
        others = [n for n in others if n not in chosen]
        self.spread: list[int] = []
        written = sheet.headers
        wide, periods = self.table.wide, self.table.periods
        if wide and periods and wide[1] not in self.known:
            self.spread = across.spread_and_corner(sheet, self.known, others, periods)
            sheet = replace(sheet, headers=across.with_corner(sheet.headers, self.known, periods))
            taken = {*self.spread, *self.known.values()}
            others = [n for n in others if n not in taken and not re.search(naming.TOTAL, sheet.headers[n])]
            across.check_first_period(sheet, self.spread, others)
        elif wide and others and not any(name in self.known for name in wide):
            self.spread = [n for n in others if not re.search(naming.TOTAL, sheet.headers[n])]
            others = [n for n in others if n not in self.spread]
        if others:
            sheet = self.columns.check_others(sheet, others, self.reading, self.problems)
            sheet = remarks.with_column_of_units(sheet, others)
        ignored = set(map(folded, self.reading.ignore))
        unnamed = [
            n for n, header in enumerate(sheet.headers) if not header and not sheet.columns[n].blank.all()
        ]
        # Left of the origins, a column cannot hold a period, without which the rest would still add up.
        lost = [n for n in unnamed if n > min(self.known.values(), default=-1)]
        if lost and self.spread:
            raise InputError(
                f"{sheet.origin}: column number {lost[0] + 1} has no header. Add it, or delete the column."
            )
        if (sheet.file or sheet.prepared) and not len(sheet.lines):
            sheet = sheet.warn(say("table.no_rows", place=sheet.origin))
        if unnamed:
            sheet = sheet.warn(say("table.unnamed_column", place=sheet.origin, column=unnamed[0] + 1))
        self.sheet = _with_settings(sheet, self.known, self.reading)
        self.read_numbers(unnamed + others)
        own = {
            header: self.sheet.columns[n]
            for n, header in enumerate(sheet.headers)
            if (n in others or folded(header) in ignored) and not self.spread
        }
        if wide and self.spread:
            # Whatever is said above or beside the periods is said of the amounts.
            said = (*self.sheet.over, [each for n, each in enumerate(written) if n not in self.spread])
            self.sheet = replace(self.sheet, over=tuple((each,) for row in said for each in row if each))
            self.sheet, self.known = _melted(self.sheet, self.known, self.spread, wide)
            self.parsed: dict[int, tuple[Array, dict[int, str]]] = {}
        kept = versions.for_this_version(self.sheet, self.known, self.columns, self.reading)
        if kept is not self.sheet:
            rows = np.flatnonzero(np.isin(self.sheet.lines, kept.lines))
            self.sheet, self.parsed = kept, {}
            own = {header: cells.take(rows) for header, cells in own.items()}
        self.sheet = remarks.check_units(
            self.sheet, self.known, self.columns, self.reading, self.currency, self.problems
        )
        if wide and periods and len(self.sheet.lines) and {periods.origin, *wide} <= set(self.known):
            return self.triangle(periods, wide[1], own)
        encoded = {name: self.encode(name) for name in self.known}
        return Part(replace(self.sheet, columns=[]), encoded, own, self.header_finder())

    def triangle(self, periods: Periods, amount: str, own: Mapping[str, Cells]) -> Part:
        faults, header = self.problems.total, self.header_finder()
        names = (name for name in self.known if name not in (periods.origin, periods.development))
        encoded = {name: self.encode(name) for name in names}
        if self.problems.total > faults:
            encoded[amount] = encoding.column(
                np.nan_to_num(encoded[amount].values)
            )  # not to be reported twice
        arranger = Arranger(self.columns, periods, self.sheet, self.known, self.reading, self.where)
        sheet, rows, encoded = arranger.read(encoded, amount, self.problems)
        own = {name: cells.take(rows) for name, cells in own.items()}
        encoded = {name: encoded[name] for name in (*self.known, *encoded)}
        return Part(sheet, encoded, own, lambda row, name: header(int(rows[row]), name))

    def read_numbers(self, unread: list[int]) -> None:
        """Settles the decimal mark and leaves out the totals, which only their amounts give away."""
        periods = self.table.periods
        dated = (periods.origin, periods.development) if periods else ()
        numeric = [
            (n, self.allowed[name])
            for name, n in self.known.items()
            if self.allowed[name].type == NUMBER and name not in dated
        ]
        if self.table.wide:
            numeric += [(n, self.allowed[self.table.wide[1]]) for n in self.spread]
        self.mark = encoding.decimal_mark(self.sheet, numeric, self.reading, self.problems)
        self.parsed = {
            n: encoding.to_numbers(self.sheet.columns[n], each, self.mark, self.currency, self.reading.dates)
            for n, each in numeric
        }
        self.refuse_repeated_header()
        self.leave_out_totals(unread, numeric)

    def refuse_repeated_header(self) -> None:
        """It may head a second page, or a second table."""
        sheet = self.sheet
        for n, (_, faults) in self.parsed.items():
            if rows := [row for row in faults if tidy(sheet.columns[n].at(row)) == sheet.headers[n]]:
                lines = ", ".join(str(sheet.lines[row]) for row in rows[:50])
                raise InputError(
                    f"{sheet.where(rows[0])}: repeats the header. If the same table goes on below it, give "
                    f"the setting 'skip_rows: [{lines}]'. If another starts, move that to its own file."
                )

    def leave_out_totals(self, unread: list[int], numeric: list[tuple[int, Quantity]]) -> None:
        sheet = self.sheet
        if (
            sheet.prepared
            or (names := naming.naming_columns(sheet, self.known, unread, self.columns)) is None
        ):
            return
        amounts = [self.parsed[n][0] for n, each in numeric if n not in names and each.unit in ("money", "")]

        def is_kept(row: int) -> bool:
            is_named = naming.is_named_by_others(sheet, self.known, self.columns, row)
            return is_named or sheet.lines[row] in self.reading.keep_rows

        found, warnings = totals.find_totals(sheet, list(names.values()), amounts, is_kept, self.problems)
        self.sheet = sheet.warn(*warnings)
        if found:
            self.sheet, self.parsed = self.sheet.take(np.delete(np.arange(len(sheet.lines)), found)), {}

    def header_finder(self) -> Callable[[int, str], str]:
        headers = {name: self.sheet.headers[position] for name, position in self.known.items()}
        wide = self.table.wide if self.spread else None
        across = self.sheet.columns[self.known[wide[0]]] if wide else None

        def header(row: int, name: str) -> str:
            if wide and across is not None and name in wide:
                return tidy(across.at(row))
            theirs = headers.get(name, name)
            return name if folded(theirs) == name else f"{theirs} ({name})"

        return header

    def where(self, row: int, name: str) -> str:
        cells = (
            self.sheet.columns[self.known[each]].at(row) for each in self.table.key if each in self.known
        )
        key = ", ".join(filter(None, (quoted(each).strip("'") for each in cells if each is not None)))
        place = f"{self.sheet.where(row)}{f' ({key})' if key else ''}"
        # The key of a wide table's cell names its column, and all those columns share one cause.
        if self.spread and self.table.periods and self.table.wide and name == self.table.wide[1]:
            return place
        return f"{place}, column {self.header_finder()(row, name)}"

    def encode(self, name: str) -> Column:
        quantity, cells = self.allowed[name], self.sheet.columns[self.known[name]]
        if quantity.type == NUMBER:
            return encoding.column(self.numbers(name, quantity, cells))
        if name in self.reading.fill and cells.blank.any():
            cells = cells_of(
                [self.reading.fill[name] if cells.blank[n] else cells.at(n) for n in range(len(cells))]
            )

        def where(row: int) -> str:
            return self.where(row, name)

        if quantity.type == FLAG:
            return encoding.column(encoding.to_codes(cells, labels.flag, 2, where, self.problems))
        if quantity.type in self.columns.model.axes:
            axis = labels.of_axis(self.columns.model.axes[quantity.type])
            advice = " The setting 'codes' maps your codes to these." if self.sheet.file else ""
            return encoding.column(
                encoding.to_codes(cells, axis.position, len(axis.names), where, self.problems, advice)
            )
        if quantity.type == TEXT:
            self.problems.add_rows(
                cells.search(r"^#(?:N/A|[A-Z/0_]+[!?])$"),
                lambda row: (
                    f"{where(row)}: holds the spreadsheet error {quoted(cells.at(row))}. Mend the cell."
                ),
            )
        return encoding.to_texts(cells, key=self.table.key == (name,))

    def numbers(self, name: str, quantity: Quantity, cells: Cells) -> Array:
        parsed = self.parsed.get(self.known[name])
        values, faults = parsed or encoding.to_numbers(
            cells, quantity, self.mark, self.currency, self.reading.dates
        )
        self.problems.add_rows(np.array(list(faults)), lambda row: f"{self.where(row, name)}: {faults[row]}")
        factor = self.reading.scale.get(name, self.reading.amounts_in if quantity.unit == "money" else None)
        if factor not in (None, 1):
            self.problems.add_rows(
                cells.search("%") if factor < 1 else np.empty(0),
                lambda row: f"{self.where(row, name)}: has a % sign and a 'scale' too. Keep one of the two.",
            )
            with np.errstate(over="ignore"):
                values = values / 100 if factor == 0.01 else values * factor
        if name in self.reading.fill:
            filler, why = encoding.to_numbers(Cells([self.reading.fill[name]]), quantity, None, self.currency)
            for each in why.values():
                self.problems.add(f"{self.sheet.origin}: setting 'fill': {name}: {each}")
            values = np.where(cells.blank, filler[0], values)
        self.problems.add_rows(
            numbers.out_of_bounds(values, quantity),
            lambda row: f"{self.where(row, name)}: {numbers.why_out_of_bounds(float(values[row]), quantity)}",
        )
        return values


def read_part(
    sheet: Sheet, columns: Columns, reading: Reading, currency: str | None, problems: Problems
) -> Part:
    return _Reader(columns, reading, currency, problems).read(sheet)
