"""Fills the columns of each holding: from an answer, or else from the first branch that applies."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from solvspec.interpreter import numerals
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.dependencies import PLACEHOLDER
from solvspec.interpreter.errors import choices
from solvspec.interpreter.formats.holdings import Branch, Classification, Value, listed
from solvspec.interpreter.model import CASE_DATE, CASE_YEAR, NUMBER, Quantity
from solvspec.reading.columns.headers import Columns
from solvspec.reading.formats.holdings.answers import Answers
from solvspec.reading.formats.holdings.formulas import Faulty, Formulas
from solvspec.reading.formats.holdings.records import Fault, Listing, Question, Record
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.settings import as_text
from solvspec.reading.spelling import labels, numbers
from solvspec.reading.words import folded, tidy

_NONE = Branch()


def _setting(declared: Mapping[str, Any], written: object) -> str | float:
    text = as_text(written)
    if known := declared.get("labels"):
        if folded(text) not in map(folded, known):
            raise Refused(f"{quoted(written)} is not known.{choices(text, known)}")
        return str(next(each for each in known if folded(each) == folded(text)))
    number, low, high = (
        numerals.exact(each or "") for each in (text, declared.get("min"), declared.get("max"))
    )
    if number is None or (low is not None and number < low) or (high is not None and number > high):
        raise Refused(f"{quoted(written)} is no number in its range. Write it like {declared['default']}.")
    return float(number)


class Classifier:
    def __init__(self, listing: Listing, found: Classification, columns: Columns, answers: Answers) -> None:
        self.listing, self.found, self.columns, self.answers = listing, found, columns, answers
        self.spec, self.records = listing.spec, listing.records
        self.formulas = Formulas(columns.model, self.spec.get("sets") or {})
        request, day = listing.request, listing.reading.date
        shared: dict[Any, Any] = (
            {CASE_DATE: float(day.toordinal()), CASE_YEAR: float(day.year)} if day else {}
        )
        self.settings = {}  # as they were written
        for name, each in (self.spec.get("settings") or {}).items():
            chosen = request.option(name, partial(_setting, each))
            shared[name] = _setting(each, each["default"]) if chosen is None else chosen
            self.settings[name] = each["default"] if chosen is None else request.written[name]
        self.rows = [each.fields | shared for each in self.records]
        self.done: set[str] = set()

    def classify(self) -> None:
        key = self.columns.table.key[0]
        identifier = f"{self.columns.table.name}.{key}"
        names = self.results(self.found.values[identifier])
        for record, (name, _) in zip(self.records, names, strict=True):
            classes = [record.fields.get(each) for each in self.found.classes]
            self.answers.give(record, [*classes, name])
        for name in self.found.values:
            self.work_out(name)
        for record in self.records:
            record.cells = {**record.answer, **record.cells}

    def work_out(self, name: str) -> None:
        if name in self.done or name not in self.found.values:
            return
        self.done.add(name)
        value = self.found.values[name]
        results = self.results(value)
        column = name.removeprefix(f"{self.columns.table.name}.")
        if column == name:
            for row, (result, _) in zip(self.rows, results, strict=True):
                row[name] = result
            return
        needed = self.results(Value(value.place, (Branch(result=value.needed or s.Flag(True)),)))
        quantity = self.columns.declared[column]
        sound = cache(partial(self.sound, quantity, self.labels_of(quantity)))
        scale = self.listing.reading.amounts_in if column in listed(self.spec["amount"]) else None
        for record, row, (result, branch), (is_needed, _) in zip(
            self.records, self.rows, results, needed, strict=True
        ):
            if column in record.answer:
                written = record.answer[column]
                known = sound(written) if isinstance(written, str | int | float) else None
                row[name] = None if isinstance(known, Fault) else known
                continue
            if scale and isinstance(result, float):
                result *= scale
            cell = result if result is None or isinstance(result, Fault) else sound(result)
            if isinstance(cell, Fault):
                if is_needed is True:
                    record.questions.append(Question(column, cell.why))
            elif cell is not None:
                row[name] = record.cells[column] = cell
            elif branch.ask:
                lack = self.listing.lack(record, branch.about) if branch.about else ""
                record.questions.append(Question(column, f"{lack} {branch.ask}".strip()))
            elif column in (listed(self.spec["amount"])[0], *self.columns.table.key) or (
                value.needed and is_needed is True
            ):
                record.questions.append(self.blank(record, column, value))
            if branch.warn:
                record.remarks.append(self.worded(branch.warn, row))

    def blank(self, record: Record, column: str, value: Value) -> Question:
        fields = [name for name in value.reads if name in self.listing.codes]
        lack = (self.listing.lack(record, fields[0]) if len(fields) == 1 else "") or "The file does not say."
        if column in self.columns.table.key:
            record.cells[column] = record.number
            return Question(column, f"{lack} The row goes by its number, unless you name it.", stops=False)
        wish = f"{lack} Give `{column}` ({self.columns.declared[column].title})."
        return Question(column, wish, stops=not value.needed)

    def worded(self, text: str, row: Mapping[Any, Any]) -> str:
        def shown(found: re.Match[str]) -> str:
            self.work_out(found[1])
            value = self.settings.get(found[1], row.get(found[1]))
            return tidy(
                round(value, 1) if isinstance(value, float) and found[1] not in self.settings else value
            )

        return PLACEHOLDER.sub(shown, text)

    def labels_of(self, quantity: Quantity) -> labels.Labels | None:
        axis = self.columns.model.axes.get(quantity.type)
        return labels.of_axis(axis) if axis else None

    def sound(self, quantity: Quantity, axis: labels.Labels | None, cell: Any) -> Any:
        """The cell as the table will hold it, or why it cannot."""
        column = quantity.name.rpartition(".")[2]
        try:
            if axis:
                return axis.names[axis.position(cell)]
            if quantity.type == NUMBER:
                number, (low, high) = numbers.number(cell, quantity), quantity.finite_bounds
                if not low <= number <= high:
                    raise Refused(numbers.why_out_of_bounds(number, quantity))
                return number
        except Refused as refusal:
            return Fault(f"{column}: {refusal}")
        return cell

    def results(self, value: Value) -> list[tuple[Any, Branch]]:
        """For each row. Rows that agree in all that the value reads are worked out once."""
        read: list[Any] = list(value.reads)
        for name in read:
            self.work_out(name)
        sums = [each for tree in value.formulas() for each in s.walk(tree) if isinstance(each, s.Call)]
        for call in (each for each in reversed(sums) if each.function == "sum"):
            self.add_up(call, Value(value.place, (Branch(result=call.arguments[0]),)))
            read.append(call)
        known: dict[tuple[Any, ...], tuple[Any, Branch]] = {}
        results = []
        for row in self.rows:
            key = tuple(map(row.get, read))
            if key not in known:
                known[key] = self.result(value, row)
            results.append(known[key])
        return results

    def add_up(self, call: s.Call, term: Value) -> None:
        """Over the rows of each fund, or else of the file."""
        fund = (self.spec.get("fund") or {}).get("id")
        totals: dict[Any, float] = {}
        for row, (each, _) in zip(self.rows, self.results(term), strict=True):
            totals[row.get(fund)] = totals.get(row.get(fund), 0.0) + (
                each if isinstance(each, float) else 0.0
            )
        for row in self.rows:
            row[call] = totals[row.get(fund)]

    def result(self, value: Value, row: Mapping[Any, Any]) -> tuple[Any, Branch]:
        try:
            for branch in value.branches:
                if branch.condition is None or self.formulas.value(branch.condition, row):
                    return None if branch.result is None else self.formulas.value(branch.result, row), branch
        except Faulty as error:
            return error.fault, _NONE
        return None, _NONE
