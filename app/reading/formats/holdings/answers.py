"""What the user says about holdings, in place of what their file says."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files.confinement import pack_root
from solvspec.interpreter.model import NUMBER
from solvspec.interpreter.sentences import say
from solvspec.reading.columns import encoding
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files import sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.formats.holdings.records import Record
from solvspec.reading.formats.request import Request
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import as_mapping, as_text
from solvspec.reading.spelling import labels
from solvspec.reading.words import folded, tidy

LEAVE_OUT = "leave_out"
NOTES = ("holding", "question")  # columns of the sheet that are for its reader


class Answers:
    def __init__(self, request: Request, columns: Columns) -> None:
        self.request, self.columns, self.key = request, columns, columns.table.key[0]
        self.files: list[str] = []
        self.unwritten: InputError | None = None  # why the named sheet was not read, if it can be written
        self.path: Path | None = None
        written = request.written.get("answers")
        if written is None or isinstance(written, Mapping):
            found = (
                request.option("answers", lambda all: {as_text(key): as_mapping(all[key]) for key in all})
                or {}
            )
        else:
            found = self._from_file(
                str(written) if isinstance(written, Path) else request.option("answers", as_text) or ""
            )
        for name in (name for cells in found.values() for name in cells):
            if name not in columns.declared and name != LEAVE_OUT:
                fix = choices(str(name), [*columns.declared, LEAVE_OUT], 40)
                raise InputError(f"{request.origin}: setting 'answers': {quoted(name)} is not a column.{fix}")
        self.found = {folded(key): cells for key, cells in found.items()}
        self.idle = {folded(key): key for key in found}

    def give(self, record: Record, names: Sequence[object]) -> None:
        """Each of `names` outranks those before it, and the row's number outranks all."""
        if not self.found:
            return
        answer: dict[str, Any] = {}
        for key in map(folded, (*(each for each in names if isinstance(each, str)), record.number)):
            self.idle.pop(key, None)
            answer |= self.found.get(key, {})
        try:
            record.left_out = bool(labels.flag(answer.pop(LEAVE_OUT, None) or "no"))
        except Refused as refusal:
            raise InputError(f"{self.request.origin}: setting 'answers': {LEAVE_OUT}: {refusal}") from None
        record.answer = answer

    def unused(self, origin: str) -> list[str]:
        names = ", ".join(list(self.idle.values())[:10]).upper()
        return [say("holdings.unmatched", place=origin, names=names)] if names else []

    def _from_file(self, written: str) -> dict[str, Mapping[Any, Any]]:
        reading, problems = self.request.base, Problems()
        try:
            self.path = sources.find(written, self.request.folder, self.request.origin)
        except InputError as error:
            self.path = self.request.folder / written.replace("\\", "/")
            if pack_root() or self.path.suffix.lower() != ".csv":
                raise
            self.unwritten = error
            return {}
        sheet = sources.read_file(self.path, self.columns.wanted(reading), reading)
        self.files.append(str(self.path))
        names = [next(iter(self.columns.named(each, reading)), folded(each)) for each in sheet.headers]
        declared = [(n, self.columns.declared.get(name)) for n, name in enumerate(names)]
        numeric = [(n, quantity) for n, quantity in declared if quantity and quantity.type == NUMBER]
        mark = encoding.decimal_mark(sheet, numeric, reading, problems)
        columns = list(sheet.columns)
        for n, quantity in numeric:
            values, faults = encoding.to_numbers(columns[n], quantity, mark, None)
            columns[n] = Cells(values.tolist())
            for row, why in faults.items():
                problems.add(f"{sheet.where(row)}, column {names[n]}: {why}")
        answers: dict[str, Mapping[Any, Any]] = {}
        for row in range(len(sheet.lines)):
            cells = {
                name: cell
                for name, each in zip(names, columns, strict=True)
                if name not in NOTES and (cell := each.at(row)) is not None
            }
            key = tidy(cells.pop(self.key, None))
            if cells and (not key or key in answers):
                problems.add(f"{sheet.where(row)}: the {self.key} is blank or repeated. Give each one once.")
            elif cells:
                answers[key] = cells
        problems.raise_any()
        return answers
