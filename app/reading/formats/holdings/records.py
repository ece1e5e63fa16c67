"""The rows of a list of holdings, by field."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.formats.earlier import with_sets
from solvspec.interpreter.formats.holdings import listed
from solvspec.interpreter.model import Place, Quantity
from solvspec.reading.columns import encoding
from solvspec.reading.columns.notes import without_notes
from solvspec.reading.columns.parts import without_empty_rows
from solvspec.reading.columns.remarks import check_amounts_above
from solvspec.reading.columns.selecting import selected
from solvspec.reading.files import sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet, Wanted
from solvspec.reading.formats.request import Request
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import Reading
from solvspec.reading.spelling.dates import read_date
from solvspec.reading.words import folded, tidy

_NUMBER = Quantity(name="", title="", place=Place(""), kind="column")
_SETTINGS = ("decimal", "dates", "delimiter", "encoding", "sheet", "skip_rows", "where")


@dataclass(frozen=True)
class Fault:
    """Stands for a cell that cannot be read. It stops a run only if a column that is needed comes from it."""

    why: str


@dataclass(frozen=True)
class Question:
    column: str
    text: str
    stops: bool = True  # otherwise the cell stays blank, and only a rule that reads it stops


@dataclass
class Record:
    """A row of the file by field, and what it becomes by column."""

    line: int
    fields: dict[str, Any]
    cells: dict[str, Any] = field(default_factory=dict)
    answer: Mapping[str, Any] = field(default_factory=dict)
    left_out: bool = False
    questions: list[Question] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def number(self) -> str:
        return f"row {self.line}"


class Listing:
    def __init__(self, request: Request, parts: Mapping[str, Sequence[str]]) -> None:
        self.request, self.spec, self.parts = request, request.spec, parts
        self.codes: Mapping[str, str] = self.spec["fields"]
        is_fund = "fund" in self.spec
        own = ("answers", *["funds"] * is_fund, *(self.spec.get("settings") or ()))
        self.reading = request.reading((*_SETTINGS, *["amounts_in"] * (not is_fund)), own)
        self.problems = Problems()
        self.titles = dict(self.codes)  # of each field, as the file has it
        self.warnings: list[str] = []
        self.sheet, self.records = self._joined()

    def where(self, record: Record, key: str) -> str:
        name = record.cells.get(key)
        return f"{self.sheet.origin}, row {record.line}" + (
            f" ({name})" if name not in (None, record.number) else ""
        )

    def lack(self, record: Record, name: str) -> str:
        """Why a field has no value, or nothing if it has one."""
        cell = record.fields.get(name)
        if cell is None:
            return f"column {self.titles[name]}: is blank."
        return cell.why if isinstance(cell, Fault) else ""

    def check_fields(self, key: str) -> None:
        for name in listed(self.spec.get("mandatory")):
            for record in self.records:
                if lack := self.lack(record, name):
                    fix = "" if name in record.fields else " The format requires it: ask for a complete file."
                    self.problems.add(f"{self.where(record, key)}, {lack}{fix}")

    def check_dates(self) -> None:
        """One of the fields that the format names should hold the case's date."""
        names = listed(self.spec.get("date"))
        for written in dict.fromkeys(tuple(map(each.fields.get, names)) for each in self.records):
            warnings = []
            for name, cell in zip(names, written, strict=True):
                day = self._day(name, cell) if isinstance(cell, str) else cell
                if isinstance(day, float):
                    warnings.append(
                        self.request.date_warning(datetime.date.fromordinal(int(day)), self.sheet.origin)
                    )
                elif day and isinstance(cell, str):
                    self.problems.add(f"{self.sheet.origin}, {day.why}")
            self.warnings += warnings[0] if warnings and all(warnings) else ()

    def _field_of(self, header: object) -> str | None:
        found = re.search(self.spec["header"], tidy(header))
        code = folded(found[1]) if found else None
        return next((name for name, each in self.codes.items() if folded(each) == code), None)

    def _fault(self, name: str, why: object) -> Fault:
        return Fault(f"column {self.titles[name]}: {why}")

    def _day(self, name: str, text: str) -> float | Fault:
        try:
            return float(read_date(text, self.reading.dates).toordinal())
        except Refused as refusal:
            return self._fault(name, refusal)

    def _meaning(self, name: str, text: str) -> dict[str, Any]:
        """The field, and the parts of it that are fields too."""
        for pattern, meaning in ((self.spec.get("spellings") or {}).get(name) or {}).items():
            if found := re.fullmatch(pattern, text, re.IGNORECASE):
                text = found.expand(meaning or "")
                break
        if not text:
            return {}
        valid = (self.spec.get("valid") or {}).get(name)
        if valid and not re.fullmatch(with_sets(valid, self.spec), text, re.IGNORECASE):
            return {name: self._fault(name, f"{quoted(text)} is not a valid {name.upper()} code.")}
        fields = {name: self._day(name, text) if name in listed(self.spec.get("dates")) else text}
        for pattern in self.parts.get(name, ()):
            if found := re.search(pattern, text, re.IGNORECASE):
                fields |= {part: each for part, each in found.groupdict().items() if each}
        return fields

    def _numbers(self, name: str, cells: Cells, mark: str | None) -> list[dict[str, Any]]:
        values, faults = encoding.to_numbers(cells, _NUMBER, mark, None)
        return [
            {name: self._fault(name, faults[row])}
            if row in faults
            else {}
            if math.isnan(each)
            else {name: each}
            for row, each in enumerate(values.tolist())
        ]

    def _records(self, sheet: Sheet) -> list[Record]:
        named = [(name, n) for n, header in enumerate(sheet.headers) if (name := self._field_of(header))]
        positions = dict(named)
        if len(named) > len(positions):
            raise InputError(f"{sheet.origin}: two columns have the same code. Keep one.")
        self.titles |= {name: sheet.headers[n] for name, n in named}
        numeric = {name: positions[name] for name in listed(self.spec.get("numbers")) if name in positions}
        sheet = without_notes(without_empty_rows(sheet, Reading()), list(numeric.values()))
        self.warnings += sheet.warnings
        check_amounts_above(sheet, self.reading, self.problems)
        mark = encoding.decimal_mark(
            sheet, [(n, _NUMBER) for n in numeric.values()], self.reading, self.problems
        )
        records = [Record(line, {}) for line in sheet.lines.tolist()]
        for name, n in named:
            if name in numeric:
                cells = self._numbers(name, sheet.columns[n], mark)
            else:
                codes, written = sheet.columns[n].distinct()
                meanings = [*(self._meaning(name, tidy(each)) for each in written), {}]
                cells = [meanings[code] for code in codes.tolist()]
            for record, fields in zip(records, cells, strict=True):
                record.fields |= fields
        return [each for each in records if each.fields and each.line not in self.reading.skip_rows]

    def _sheets(self) -> list[Sheet]:
        names, title = list(self.codes.values()), self.spec.get("title") or self.request.name
        wanted = Wanted(title, names, lambda cell: int(self._field_of(cell) is not None))
        found = []
        for path in self.request.paths():
            if "join" in self.spec and not self.reading.sheet and sources.is_workbook(path):
                from solvspec.reading.files.workbooks import Workbook

                book = Workbook(path)
                fitting = [each for each in book.visible if wanted.best(book.grid(each, 50).rows)[0] > 2]
                found += [book.table(wanted, each) for each in fitting or [""]]
            else:
                found.append(sources.read_file(path, wanted, self.reading))
        return found

    def _joined(self) -> tuple[Sheet, list[Record]]:
        """The positions, each with what a second table says about its asset."""
        join, sheets = self.spec.get("join") or {}, self._sheets()
        sheets.sort(key=lambda each: not join or join["positions"] not in map(self._field_of, each.headers))
        if len(sheets) > (2 if join else 1):
            raise InputError(
                f"{self.request.origin}: holds {len(sheets)} tables. Give each list as its own source."
            )
        sheets[0], _ = selected(sheets[0], self.reading)
        origin, records = sheets[0].origin, self._records(sheets[0])
        present = {self._field_of(header) for sheet in sheets for header in sheet.headers}
        for name in (*listed(self.spec.get("mandatory")), *listed(self.spec.get("expected"))):
            if name not in present:
                self.problems.add(
                    f"{origin}: has no column {self.codes[name]} ({name}). {self.spec.get('hint', '')}"
                )
        for sheet in sheets[1:]:
            details: dict[Any, Record] = {}
            for record in self._records(sheet):
                first = details.setdefault(record.fields.get(join["on"]), record)
                if first.fields != record.fields:
                    self.problems.add(
                        f"{sheet.origin}, row {record.line}: describes the asset of row {first.line} again. "
                        "Keep one."
                    )
            for record in records:
                asset = record.fields.get(join["on"])
                if asset in details:
                    record.fields = details[asset].fields | record.fields
                else:
                    self.problems.add(
                        f"{origin}, row {record.line} ({asset}): is not in {sheet.origin}. Add it there."
                    )
        self.problems.raise_any()
        return sheets[0], records
