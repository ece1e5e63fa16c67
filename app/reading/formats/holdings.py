"""A list of holdings whose columns have codes: an undertaking's assets, or what its funds hold."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.model import NUMBER, Place, Quantity
from solvspec.reading.columns import encoding
from solvspec.reading.columns.headers import Columns
from solvspec.reading.columns.remarks import check_amounts_above
from solvspec.reading.files import frames, sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet, Wanted
from solvspec.reading.formats.request import Request, listed
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import as_mapping, as_text, as_texts
from solvspec.reading.spelling.dates import read_date
from solvspec.reading.words import folded, label_key, tidy

_NUMBER = Quantity(name="", title="", place=Place(""), kind="column")


@dataclass
class _Record:
    """A row of the file by field, and what it becomes by column."""

    line: int
    fields: dict[str, Any]
    cells: dict[str, Any] = field(default_factory=dict)
    question: str = ""


class _Reader:
    def __init__(self, request: Request, columns: Columns) -> None:
        self.request, self.spec, self.columns = request, request.spec, columns
        self.codes: Mapping[str, str] = self.spec["fields"]
        self.key = columns.table.key[0]
        own = ("answers", *(["funds"] if "fund" in self.spec else []))
        shared = ("decimal", "dates", "delimiter", "encoding", "sheet", "skip_rows")
        self.reading = request.reading((*shared, *([] if "fund" in self.spec else ["amounts_in"])), own)
        self.problems = Problems()
        self.titles = dict(self.codes)  # of each field, as the file has it
        self.patterns: dict[str, re.Pattern[str]] = {}
        self.warnings: list[str] = []

    def field_of(self, header: object) -> str | None:
        found = re.search(self.spec["header"], tidy(header))
        return next(
            (name for name, code in self.codes.items() if found and folded(code) == folded(found[1])), None
        )

    def records(self, sheet: Sheet) -> list[_Record]:
        positions = {name: n for n, header in enumerate(sheet.headers) if (name := self.field_of(header))}
        if sum(bool(self.field_of(each)) for each in sheet.headers) > len(positions):
            raise InputError(f"{sheet.origin}: two columns have the same code. Keep one.")
        self.titles |= {name: sheet.headers[n] for name, n in positions.items()}
        self.warnings += sheet.warnings
        check_amounts_above(sheet, self.reading, self.problems)
        numeric = [name for name in listed(self.spec["numbers"]) if name in positions]
        mark = encoding.decimal_mark(
            sheet, [(positions[each], _NUMBER) for each in numeric], self.reading, self.problems
        )
        cells: dict[str, list[Any]] = {}
        for name, n in positions.items():
            if name in numeric:
                values, faults = encoding.to_numbers(sheet.columns[n], _NUMBER, mark, None)
                for row, why in faults.items():
                    self.problems.add(f"{sheet.where(row)}, column {self.titles[name]}: {why}")
                cells[name] = [None if math.isnan(each) else each for each in values.tolist()]
            else:
                codes, written = sheet.columns[n].distinct()
                texts = [*(self.cleaned(name, tidy(each)) for each in written), None]
                cells[name] = [texts[code] for code in codes.tolist()]
        rows = zip(sheet.lines.tolist(), *cells.values(), strict=True)
        return [
            _Record(line, {name: each for name, each in zip(cells, row, strict=True) if each is not None})
            for line, *row in rows
            if line not in self.reading.skip_rows and any(each is not None for each in row)
        ]

    def cleaned(self, name: str, text: str) -> str | None:
        for pattern, meaning in self.spec.get("spellings", {}).get(name, {}).items():
            if found := re.fullmatch(pattern, text, re.IGNORECASE):
                return found.expand(meaning or "") or None
        return text or None

    def sheets(self) -> list[Sheet]:
        names = list(self.codes.values())
        wanted = Wanted(self.spec["title"], names, lambda cell: int(self.field_of(cell) is not None))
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

    def joined(self) -> tuple[Sheet, list[_Record]]:
        """The positions, each with what a second table says about its asset."""
        join, sheets = self.spec.get("join", {}), self.sheets()
        sheets.sort(key=lambda each: not join or join["positions"] not in map(self.field_of, each.headers))
        if len(sheets) > (2 if join else 1):
            raise InputError(
                f"{self.request.origin}: holds {len(sheets)} tables. Give each list as its own source."
            )
        records = self.records(sheets[0])
        present = {self.field_of(header) for sheet in sheets for header in sheet.headers}
        for name in listed(self.spec["mandatory"]):
            if name not in present:
                self.problems.add(
                    f"{sheets[0].origin}: has no column {self.codes[name]} ({name}). "
                    f"{self.spec.get('hint', '')}"
                )
        for sheet in sheets[1:]:
            details: dict[Any, _Record] = {}
            for record in self.records(sheet):
                first = details.setdefault(record.fields.get(join["on"]), record)
                if first.fields != record.fields:
                    self.problems.add(
                        f"{sheet.origin}, row {record.line}: describes the asset of row {first.line} "
                        "again. Keep one."
                    )
            for record in records:
                if (other := details.get(record.fields.get(join["on"]))) is None:
                    self.problems.add(
                        f"{self.where(sheets[0], record)}: is not in {sheet.origin}. Add it there."
                    )
                else:
                    record.fields = other.fields | record.fields
        self.problems.raise_any()
        return sheets[0], records

    def where(self, sheet: Sheet, record: _Record) -> str:
        name = record.fields.get(self.spec["columns"][self.key])
        return f"{sheet.origin}, row {record.line}" + (f" ({name})" if name else "")

    def check_fields(self, sheet: Sheet, records: Sequence[_Record]) -> None:
        for record in records:
            for name in listed(self.spec["mandatory"]):
                if name not in record.fields:
                    self.problems.add(
                        f"{self.where(sheet, record)}, column {self.titles[name]}: is blank, but the "
                        "format requires it. Fill it in, or ask for a complete file."
                    )
            for name, pattern in self.spec.get("valid", {}).items():
                if name in record.fields and not self.matches(pattern, record.fields[name]):
                    self.problems.add(
                        f"{self.where(sheet, record)}, column {self.titles[name]}: "
                        f"{quoted(record.fields[name])} is not a valid {name.upper()} code. Correct it."
                    )
        self.problems.raise_any()

    def matches(self, pattern: str, value: object) -> bool:
        """`{name}` in a pattern stands for any member of that set of the spec."""
        if pattern not in self.patterns:
            sets = self.spec.get("sets", {})
            full = re.sub(r"\{([a-z_]+)\}", lambda found: f"(?:{'|'.join(listed(sets[found[1]]))})", pattern)
            self.patterns[pattern] = re.compile(full, re.IGNORECASE)
        return bool(self.patterns[pattern].fullmatch(tidy(value)))

    def classify(
        self, record: _Record, rules: dict[tuple[Any, ...], Mapping[str, Any]], tested: Sequence[str]
    ) -> None:
        for column, names in self.spec["columns"].items():
            cell = next((record.fields[each] for each in listed(names) if each in record.fields), None)
            if cell is not None:
                record.cells[column] = cell
        key = tuple(record.fields.get(each) for each in tested)
        if key not in rules:

            def holds(rule: Mapping[str, Any]) -> bool:
                return all(
                    self.matches(pattern, " ".join(record.fields.get(each, "") for each in names.split()))
                    for names, pattern in rule.get("if", {}).items()
                )

            rules[key] = next(filter(holds, self.spec["rules"]), {})
        record.cells |= rules[key].get("set", {})
        record.question = rules[key].get("ask", "")

    def answers(self) -> dict[str, Mapping[str, Any]]:
        written = self.request.written.get("answers")
        if written is None or isinstance(written, Mapping):
            found = self.request.option(
                "answers", lambda all: {as_text(key): as_mapping(each) for key, each in all.items()}
            )
            answers = found or {}
        else:
            answers = self.answers_from_file(self.request.option("answers", as_text) or "")
        for cells in answers.values():
            for name in cells:
                if name not in self.columns.declared and name != "leave_out":
                    fix = choices(str(name), [*self.columns.declared, "leave_out"], 40)
                    raise InputError(
                        f"{self.request.origin}: setting 'answers': {quoted(name)} is not a column.{fix}"
                    )
        return {folded(key): cells for key, cells in answers.items()}

    def answers_from_file(self, written: str) -> dict[str, Mapping[str, Any]]:
        reading = self.request.base
        path = sources.find(written, self.request.folder, self.request.origin)
        sheet = sources.read_file(path, self.columns.wanted(reading), reading)
        self.files.append(str(path))
        names = [next(iter(self.columns.named(each, reading)), folded(each)) for each in sheet.headers]
        numeric = [
            (n, q)
            for n, name in enumerate(names)
            if (q := self.columns.declared.get(name)) and q.type == NUMBER
        ]
        mark = encoding.decimal_mark(sheet, numeric, reading, self.problems)
        columns = list(sheet.columns)
        for n, quantity in numeric:
            values, faults = encoding.to_numbers(columns[n], quantity, mark, None)
            columns[n] = Cells(values.tolist())
            for row, why in faults.items():
                self.problems.add(f"{sheet.where(row)}, column {names[n]}: {why}")
        answers: dict[str, Mapping[str, Any]] = {}
        for row in range(len(sheet.lines)):
            cells = {
                name: cell
                for name, each in zip(names, columns, strict=True)
                if (cell := each.at(row)) is not None
            }
            key = tidy(cells.pop(self.key, None))
            if cells and (not key or key in answers):
                self.problems.add(
                    f"{sheet.where(row)}: the {self.key} is blank or repeated. Give each one once."
                )
            elif cells:
                answers[key] = cells
        return answers

    def answered(self, sheet: Sheet, records: Sequence[_Record]) -> list[_Record]:
        """An answer for a holding outranks one for its class, which outranks the file."""
        answers, used, kept, left_out = self.answers(), set(), [], []
        for record in records:
            category = record.fields[self.spec["class"]]
            for key in map(folded, (category[2:], category, record.cells[self.key])):
                if key in answers:
                    used.add(key)
                    record.cells |= answers[key]
            if label_key(record.cells.pop("leave_out", "no")) in ("yes", "true", "1"):
                left_out.append(record.cells[self.key])
            elif record.question and self.spec["asked"] not in record.cells:
                self.problems.add(
                    f"{self.where(sheet, record)}, {self.spec['class'].upper()} {category}: "
                    f"{record.question} Say so with "
                    f"the setting 'answers: {{{record.cells[self.key]}: {{{self.spec['asked']}: ...}}}}', "
                    f"or for all such rows under '{category}'."
                )
            else:
                kept.append(record)
        if unused := [key for key in answers if key not in used]:
            self.warnings.append(
                f"{sheet.origin}: no row matches the answers for {', '.join(unused[:10]).upper()}."
            )
        if left_out:
            self.warnings.append(
                f"{sheet.origin}: left out as asked: {len(left_out):,} of its rows "
                f"({', '.join(left_out[:5])})."
            )
        return kept

    def check_fund(self, sheet: Sheet, name: str, records: Sequence[_Record]) -> None:
        fund = self.spec["fund"]
        slack, weights = float(fund["tolerance"]), sum(each.fields[fund["weight"]] for each in records)
        if abs(weights - 1) > slack:
            self.problems.add(
                f"{sheet.origin}, column {self.titles[fund['weight']]}: the weights of the fund {name} add "
                f"up to {weights:.2%}, not 100%. Ask for a complete file."
            )
            return
        for record in records:
            value, whole, weight = (record.fields[fund[each]] for each in ("value", "net_value", "weight"))
            if abs(value - weight * whole) > slack * abs(whole):
                self.problems.add(
                    f"{self.where(sheet, record)}, column {self.titles[fund['weight']]}: {weight:.2%} of "
                    f"the fund's {whole:,.0f} is not the holding's {value:,.0f}. Ask for a corrected file."
                )

    def chosen_funds(self, sheet: Sheet, records: Sequence[_Record]) -> dict[str, tuple[str, ...]]:
        """The rows of the table that stand for each fund that is to be read."""
        present = dict.fromkeys(each.fields.get(self.spec["fund"]["id"], "") for each in records)

        def read(written: Any) -> dict[str, tuple[str, ...]]:
            if isinstance(written, Mapping):
                return {as_text(key): as_texts(each) for key, each in written.items()}
            return {each: (each,) for each in as_texts(written)}

        funds = self.request.option("funds", read) or {each: (each,) for each in present}
        for name in funds:
            if name not in present:
                raise InputError(f"{sheet.origin}: has no fund {quoted(name)}.{choices(name, present)}")
        return funds | ({"": ()} if "" in present else {})

    def merged(self, records: Sequence[_Record]) -> list[_Record]:
        """Positions that differ only in their amount become one. Other repeats of an id are numbered."""
        amount = self.spec["amount"]
        found: dict[Any, Any] = {}
        for record in records:
            likeness = tuple(
                sorted((name, str(each)) for name, each in record.cells.items() if name != amount)
            )
            first = found.setdefault(likeness, record)
            if first is not record and isinstance(record.cells[amount], float):
                first.cells[amount] += record.cells[amount]
        seen: Counter[str] = Counter()
        for record in found.values():
            name = record.cells[self.key]
            seen[name] += 1
            record.cells[self.key] = name if seen[name] == 1 else f"{name} ({seen[name]})"
        return list(found.values())

    def read(self) -> Sheet:
        sheet, records = self.joined()
        self.files = [str(each) for each in self.request.paths()]
        fund = self.spec.get("fund")
        if fund:
            funds = self.chosen_funds(sheet, records)
            records = [each for each in records if each.fields.get(fund["id"], "") in funds]
        self.check_fields(sheet, records)
        if fund:
            for name in funds:
                self.check_fund(sheet, name, [each for each in records if each.fields[fund["id"]] == name])
            self.problems.raise_any()
        for written in {each.fields.get(self.spec.get("date", "")) for each in records} - {None}:
            try:
                self.warnings += self.request.date_warning(
                    read_date(written, self.reading.dates), sheet.origin
                )
            except Refused as refusal:
                self.problems.add(f"{sheet.origin}, column {self.titles[self.spec['date']]}: {refusal}")
        tested = sorted(
            {name for rule in self.spec["rules"] for names in rule.get("if", {}) for name in names.split()}
        )
        rules: dict[tuple[Any, ...], Mapping[str, Any]] = {}
        for record in records:
            self.classify(record, rules, tested)
            if self.reading.amounts_in:
                record.cells[self.spec["amount"]] *= self.reading.amounts_in
        records = self.answered(sheet, records)
        self.problems.raise_any()
        if fund:
            records = [
                replace(
                    each, cells=each.cells | {fund["column"]: row, self.key: f"{row}/{each.cells[self.key]}"}
                )
                for each in records
                for row in funds[each.fields[fund["id"]]]
            ]
        records = self.merged(records)
        names = dict.fromkeys(name for record in records for name in record.cells)
        table = frames.from_columns(
            [(name, [each.cells.get(name) for each in records]) for name in names], sheet.origin
        )
        lines = np.array([each.line for each in records], int)
        warnings = (*self.warnings, *listed(self.spec.get("warn")))
        return replace(table, lines=lines, also_read=tuple(self.files), warnings=warnings, prepared=True)


def read(request: Request, columns: Columns) -> list[Sheet]:
    return [_Reader(request, columns).read()]
