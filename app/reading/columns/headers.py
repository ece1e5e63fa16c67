"""Which of a table's columns each header stands for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from solvspec.interpreter.errors import choices, first_few, suggest
from solvspec.interpreter.model import DRIVER, NUMBER, Model, Quantity, Table
from solvspec.interpreter.sentences import say
from solvspec.reading.files.sheets import Row, Sheet, Wanted
from solvspec.reading.periods import across
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import Reading
from solvspec.reading.spelling.units import units_in
from solvspec.reading.words import folded, tidy

_LETTER = re.compile(r"[^\W\d]")
_REMARK = re.compile(r"(.{1,200}?) ?(?:[(\[]([^()\[\]]*)[)\]]|(?:\bin )?(%))")


def split_remark(header: str) -> tuple[str, str]:
    """`Value (EUR)` is the name `Value` with the remark `EUR`."""
    found = _REMARK.fullmatch(header)
    return (found[1], found[2] or found[3] or "") if found else (header, "")


def formats_of(model: Model, table: str) -> dict[str, Mapping[str, Any]]:
    """The field's formats that the regime reads into this table."""
    found = {}
    for name, each in model.annexes.get("formats", {}).items():
        tables = each.get("table") if isinstance(each, Mapping) else None
        if table in (tables if isinstance(tables, list) else [tables]):
            found[name] = each
    return found


class Columns:
    """The columns that a table may have."""

    def __init__(self, model: Model, table: Table) -> None:
        self.model, self.table = model, table
        self.declared = {short: model.quantities[f"{table.name}.{short}"] for short in table.columns}

    @cached_property
    def allowed(self) -> dict[str, Quantity]:
        if not self.table.changes:
            return self.declared
        scalars = {name: each for name, each in self.model.quantities.items() if not each.over}
        drivers = {
            DRIVER + name: Quantity(
                name=DRIVER + name, title=each.title, place=each.place, kind="column", charge=each.charge
            )
            for name, each in scalars.items()
            if each.type == NUMBER
        }
        return scalars | drivers | self.declared

    @cached_property
    def _titles(self) -> dict[str, str]:
        titles = [folded(each.title) for each in self.declared.values()]
        found = {
            title: short
            for title, short in zip(titles, self.declared, strict=True)
            if titles.count(title) == 1
        }
        return found | {each.name: short for short, each in self.declared.items()}

    def named(self, header: str, reading: Reading) -> tuple[str, ...]:
        key = folded(header)
        for theirs, ours in reading.columns.items():
            if folded(theirs) == key:
                return ours
        for each in (header, key, folded(split_remark(header)[0])):
            if each in self.allowed:
                return (each,)
            if each in self._titles:
                return (self._titles[each],)
        return ()

    def _named_with_a_unit(self, header: str) -> str:
        """`Value in EUR m` and `value_usd` stand for `value`."""
        for gap in re.finditer("[ _,/]+", header[:100]):
            for name in self.named(header[: gap.start()], Reading()):
                if self.allowed[name].type == NUMBER and units_in(header[gap.end() :]).is_all:
                    return name
        return ""

    def wanted(self, reading: Reading) -> Wanted:
        def score(cell: object) -> int:
            if (
                not isinstance(cell, str)
                or not 0 < len(cell) < 300
                or not (reading.columns or _LETTER.search(cell))
            ):
                return 0
            return (
                3 + (cell in self.allowed)
                if folded(cell) in self.allowed
                else 2
                if self.named(tidy(cell), reading)
                else 0
            )

        formats = [
            f"{name} ({each.get('title')})" for name, each in formats_of(self.model, self.table.name).items()
        ]
        advice = f" Or give the setting 'format': {' or '.join(formats)}." if formats else ""
        wide = self.table.wide
        if self.table.periods:
            advice += " Or head the columns with their periods, like 1, 2, 3 or 2024, 2025."

        def by_layout(rows: Sequence[Row]) -> int | None:
            found = across.header_among(rows, lambda cell: score(cell) > 0)
            above = (
                cell for row in rows[: found or 0] if sum(map(bool, map(score, row))) > 2 for cell in row
            )
            is_long = wide and any(wide[1] in self.named(tidy(cell), reading) for cell in above)
            return None if is_long else found

        wanted = Wanted(self.table.name, self.table.columns, score, reading.header_row, bool(wide), advice)
        return replace(wanted, by_layout=by_layout) if self.table.periods else wanted

    def check_settings(self, reading: Reading, origin: str, problems: Problems) -> None:
        used: dict[str, Iterable[str]] = {
            "columns": [name for ours in reading.columns.values() for name in ours],
            "codes": reading.codes,
            "fill": reading.fill,
            "scale": reading.scale,
        }
        if reading.periods and not self.table.periods:
            problems.add(f"{origin}: the setting 'periods' is for a triangle, and this is none. Remove it.")
        for setting, names in used.items():
            for name in names:
                if name not in self.allowed:
                    problems.add(
                        f"{origin}: setting '{setting}': {quoted(name)} is not a column of {self.table.name}."
                        f"{choices(name, self.declared)}"
                    )

    def match(self, sheet: Sheet, reading: Reading, problems: Problems) -> tuple[dict[str, int], list[int]]:
        """The position of each known column, and those of the other named ones."""
        known: dict[str, int] = {}
        others = []
        ignored = set(map(folded, reading.ignore))
        for position, header in enumerate(sheet.headers):
            if not header or folded(header) in ignored:
                continue
            names = self.named(header, reading)
            if not names:
                others.append(position)
            for name in names:
                if name in known:
                    problems.add(
                        f"{sheet.origin}: two columns stand for {name}: "
                        f"{quoted(sheet.headers[known[name]])} and "
                        f"{quoted(header)}. Keep one, or list the other under the setting 'ignore'."
                    )
                known[name] = position
        loose = {position: self._named_with_a_unit(sheet.headers[position]) for position in others[:200]}
        for position, name in loose.items():
            if name and name not in known and list(loose.values()).count(name) == 1:
                known[name] = position
                others.remove(position)
        present = set(map(folded, sheet.headers))
        for theirs in reading.columns:
            if folded(theirs) not in present:
                problems.add(
                    f"{sheet.origin}: setting 'columns': there is no column {quoted(theirs)}."
                    f"{choices(theirs, filter(None, sheet.headers))}"
                )
        return known, others

    def check_others(self, sheet: Sheet, others: list[int], reading: Reading, problems: Problems) -> Sheet:
        """The user's own columns pass with a warning, unless they look like a slip."""
        from difflib import get_close_matches

        name, own = self.table.name, []
        for position in others:
            header = sheet.headers[position]
            close = get_close_matches(folded(header)[:200], self.declared, n=1, cutoff=0.8)
            elsewhere = (
                Columns(each, each.tables[name]) for each in reading.other_models if name in each.tables
            )
            if (close or self.table.changes) and any(each.named(header, reading) for each in elsewhere):
                own.append(quoted(header))
            elif self.table.changes:
                problems.add(
                    f"{sheet.origin}, column {quoted(header)}: is neither a column of {self.table.name} "
                    "nor the name of a single "
                    f"figure.{suggest(folded(header), self.allowed) if len(others) < 50 else ''} "
                    "Rename it, or list it under the setting 'ignore'."
                )
            elif close:
                problems.add(
                    f"{sheet.origin}, column {quoted(header)}: is not a column of {self.table.name}. Did "
                    "you mean "
                    f"{close[0]!r}? Rename it, map it with the setting 'columns', or list it under 'ignore'."
                )
            else:
                own.append(quoted(header))
        if not own:
            return sheet
        names, version = first_few(own, 12), self.model.version
        return sheet.warn(
            say("table.own_columns", place=sheet.origin, names=names, count=len(own), version=version)
        )
