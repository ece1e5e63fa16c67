"""Figures filed in reporting templates, found by their row and column codes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvspec.interpreter.errors import InputError, choices, first_few
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.formats import earlier
from solvspec.interpreter.formats.holdings import listed
from solvspec.interpreter.model import Place, Quantity
from solvspec.interpreter.sentences import Numeral, joined, say
from solvspec.reading.columns import encoding
from solvspec.reading.files import sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Row, Sheet, Wanted
from solvspec.reading.formats.request import Request
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import as_mapping, as_text, place_of
from solvspec.reading.words import folded, label_key, tidy

_AMOUNT = Quantity(name="", title="", place=Place(""), kind="column", unit="money")
_NIL = ("", "-", "–", "—")


@dataclass(frozen=True)
class _Figure:
    template: str
    code: str  # the row's code, with the spec's name for the column if it has one: R0020_tp
    written: Any
    place: str


def _parts(tables: Mapping[str, Any] | None) -> Iterator[tuple[str, Mapping[str, Any]]]:
    """A table may take its rows from several groups of columns."""
    for name, each in (tables or {}).items():
        yield from ((name, part) for part in (each if isinstance(each, list) else [each]))


class _Reader:
    def __init__(self, request: Request) -> None:
        self.request, self.templates = request, request.spec["templates"]
        shared = ("decimal", "delimiter", "encoding", "sheet", "amounts_in")
        self.reading = request.reading(shared, ("where", "template", *self.templates))
        self.problems = Problems()
        self.warnings: list[str] = []
        codes = request.spec.get("codes") or earlier.CODES
        self.template_code, self.row_code, self.column_code, self.flat_code = (
            re.compile(codes[key], re.IGNORECASE) for key in ("template", "row", "column", "flat")
        )

    def template_in(self, text: object) -> str | None:
        found = self.template_code.search(tidy(text))
        return ".".join(found.groups("")).upper() if found else None

    def some_column(self, template: str) -> str:
        return next(code for each in self.templates[template]["columns"].values() for code in listed(each))

    def suffix(self, template: str, column: str) -> str | None:
        for name, codes in self.templates[template]["columns"].items():
            if column.upper() in listed(codes):
                return "" if name == "value" else f"_{name}"
        return None

    def inline(self) -> Iterator[_Figure]:
        for template in self.templates:
            rows = self.request.option(template, as_mapping) or {}
            for row, written in rows.items():
                place = f"{place_of(rows, row, self.request.origin)}: {template} {row}"
                if not self.row_code.fullmatch(str(row)):
                    like = min(self.used(template), default="").partition("_")[0]
                    self.problems.add(f"{place}: is not a row code. Write it like {like}.")
                elif not isinstance(written, Mapping):
                    yield _Figure(template, row.upper(), written, place)
                else:
                    for column, each in written.items():
                        if not self.column_code.fullmatch(str(column)):
                            like = self.some_column(template)
                            self.problems.add(f"{place}: {quoted(column)} is not a column code like {like}.")
                        elif (suffix := self.suffix(template, column)) is not None:
                            yield _Figure(template, row.upper() + suffix, each, place)

    def flat(self, rows: Sequence[Row], header: int, origin: str) -> Iterator[_Figure]:
        """One row for each filing, under headers like s25_R0010."""
        names = [folded(each) for each in rows[header]]
        wanted = self.request.option("where", as_mapping) or {}
        found = [n for n in range(header + 1, len(rows)) if any(map(tidy, rows[n]))]
        for name, value in wanted.items():
            if folded(name) not in names:
                fix = choices(str(name), names[:10])
                raise InputError(f"{origin}: setting 'where': there is no column {quoted(name)}.{fix}")
            cells = {n: tidy([*rows[n], *[None] * len(names)][names.index(folded(name))]) for n in found}
            found = [n for n in found if label_key(cells[n]) == label_key(value)]
            if not found:
                fix = choices(tidy(value), dict.fromkeys(cells.values()))
                raise InputError(f"{origin}: no row has the {name} {quoted(value)}.{fix}")
        if len(found) != 1:
            raise InputError(
                f"{origin}: holds {len(found)} filings. "
                f"Choose one, with the setting 'where: {{{names[0]}: ...}}'."
            )
        if any(map(tidy, rows[found[0]][len(names) :])):
            raise InputError(
                f"{origin}, row {found[0] + 1}: has more cells than the header has names. Check its quotes."
            )
        by_prefix = {each["prefix"]: name for name, each in self.templates.items()}
        for text, cell in zip(rows[header], [*rows[found[0]], *[None] * len(names)], strict=False):
            if (parts := self.flat_code.fullmatch(tidy(text))) and parts[1].lower() in by_prefix:
                code = parts[2].upper() + (parts[3] or "").lower()
                place = say(
                    "place.column", place=say("place.row", place=origin, row=found[0] + 1), column=text
                )
                yield _Figure(by_prefix[parts[1].lower()], code, cell, place)

    def printed(self, rows: Sequence[Row], origin: str, template: str | None) -> Iterator[_Figure]:
        """As in a published report: figures to the right of a row's code, under or after their column's."""
        above: dict[int, str] = {}
        for number, row in enumerate(rows, 1):
            texts = [tidy(each) for each in row]
            start = next((n for n, text in enumerate(texts) if self.row_code.fullmatch(text)), None)
            codes = {n: text for n, text in enumerate(texts) if self.column_code.fullmatch(text)}
            # A title starts with the template's code. A note may mention another one.
            named = next(
                (self.template_in(text) for text in texts[:start] if self.template_code.match(text)), None
            )
            if named and named != template:
                template, above = named, {}
            if start is None:
                above = codes or above
                continue
            if template is None:
                raise InputError(
                    f"{origin}, row {number}: nothing above it says which template this is. "
                    f"Give the setting 'template' ({', '.join(self.templates)})."
                )
            if template not in self.templates:
                continue
            code = texts[start].upper()
            place = joined((say("place.row", place=origin, row=number), f" ({texts[start]})"))
            cells = {text: n + 1 for n, text in codes.items()} or {text: n for n, text in above.items()}
            filled = [n for n in range(start + 1, len(row)) if texts[n]]
            if not cells and len(filled) <= 1:
                yield _Figure(template, code, row[filled[0]] if filled else None, place)
                continue
            stray = [
                n for n in filled if n not in (*cells.values(), *codes) and re.search(r"^\W*\d", texts[n])
            ]
            if stray or not cells:
                like = self.some_column(template)
                self.problems.add(
                    f"{place}: has a figure under no column code. Put one like {like} above it."
                )
            for column, n in cells.items():
                if (suffix := self.suffix(template, column)) is not None:
                    yield _Figure(
                        template,
                        code + suffix,
                        row[n] if n < len(row) else None,
                        say("place.column", place=place, column=column),
                    )

    def from_files(self) -> Iterator[list[_Figure]]:
        def score(cell: object) -> int:
            return int(
                any(each.fullmatch(tidy(cell)) for each in (self.row_code, self.column_code, self.flat_code))
            )

        chosen = self.request.option("template", as_text)
        if chosen and self.template_in(chosen) not in self.templates:
            fix = choices(chosen, self.templates)
            raise InputError(f"{self.request.origin}: the template {quoted(chosen)} is not read.{fix}")
        for path in self.request.paths():
            figures: list[_Figure] = []
            for origin, name, rows in sources.read_grids(path, Wanted("", (), score), self.reading):
                header = next(
                    (
                        n
                        for n, row in enumerate(rows[:50])
                        if any(self.flat_code.fullmatch(tidy(each)) for each in row)
                    ),
                    None,
                )
                if header is None:
                    figures += self.printed(rows, origin, self.template_in(chosen or name))
                else:
                    figures += self.flat(rows, header, origin)
            yield figures

    def amounts(self, figures: Sequence[_Figure], file: bool) -> Iterator[tuple[_Figure, float | None]]:
        figures = [
            each for each in figures if each.code in self.used(each.template) or self.is_unsuffixed(each)
        ]
        cells = Cells([None if tidy(each.written) in _NIL else each.written for each in figures])
        places = [each.place for each in figures]
        sheet = Sheet("", [""], [cells], np.arange(len(figures)), "file" * file, names=places)
        mark = encoding.decimal_mark(sheet, [(0, _AMOUNT)], self.reading, self.problems)
        values, faults = encoding.to_numbers(cells, _AMOUNT, mark, self.request.currency)
        for row, figure in enumerate(figures):
            if row in faults:
                self.problems.add(f"{figure.place}: {faults[row]}")
            elif self.is_unsuffixed(figure) and not cells.blank[row]:
                self.problems.add(
                    f"{figure.place}: this row has several columns. Give each figure its column code."
                )
            else:
                yield (
                    figure,
                    None if cells.blank[row] else float(values[row]) * (self.reading.amounts_in or 1),
                )

    def used(self, template: str) -> set[str]:
        spec = self.templates[template]
        terms = [term for each in self.sums_of(spec) for term in listed(each)]
        rows = [
            f"{row}_{name}"
            for _, table in _parts(spec.get("tables"))
            for row in table["rows"]
            for name in table["columns"]
        ]
        return {*(term.lstrip("-") for term in terms), *spec.get("totals", {}), *rows}

    def is_unsuffixed(self, figure: _Figure) -> bool:
        used = self.used(figure.template)
        return figure.code not in used and any(each.startswith(figure.code + "_") for each in used)

    @staticmethod
    def sums_of(spec: Mapping[str, Any]) -> list[Any]:
        return [each for key in ("inputs", "otherwise", "totals") for each in spec.get(key, {}).values()]

    def filed(self) -> dict[str, dict[str, tuple[float, str]]]:
        """Each template that has any figure. In it, an empty cell is nil."""
        groups = [(list(self.inline()), False)]
        if "file" in self.request.written:
            groups += [(each, True) for each in self.from_files()]
        found: dict[str, dict[str, tuple[float | None, str]]] = {}
        for figures, file in groups:
            for figure, amount in self.amounts(figures, file):
                cells = found.setdefault(figure.template, {})
                before, place = cells.get(figure.code, (None, ""))
                if before is None:
                    cells[figure.code] = amount, figure.place
                elif amount not in (None, before):
                    self.problems.add(
                        f"{figure.place}: differs from the same cell in {place}. Keep one filing in a file."
                    )
        self.problems.raise_any()
        filed = {}
        for template, cells in found.items():
            nil = [code for code, (amount, _) in cells.items() if amount is None]
            if len(nil) < len(cells):
                filed[template] = {code: (amount or 0.0, place) for code, (amount, place) in cells.items()}
                if nil:
                    self.warnings.append(
                        say(
                            "filing.no_figure",
                            place=self.request.origin,
                            form=template,
                            cells=first_few(nil, 12),
                        )
                    )
        return filed

    def read(self) -> Mapped:
        if self.reading.amounts_in is None:
            raise InputError(
                f"{self.request.origin}: say what the filed amounts are in, with the setting 'amounts_in' "
                "(units, thousands or millions)."
            )
        filed = self.filed()
        if not filed:
            known = " or ".join(self.templates)
            raise InputError(f"{self.request.origin}: holds no figure of {known}. Check the row codes.")
        inputs, fallbacks = Mapped(), Mapped()
        for template, cells in filed.items():
            spec = self.templates[template]

            def total(terms: Any, cells: Mapping[str, tuple[float, str]] = cells) -> float | None:
                if not all(each.lstrip("-") in cells for each in listed(terms)):
                    return None
                return sum(
                    -cells[each[1:]][0] if each[0] == "-" else cells[each][0] for each in listed(terms)
                )

            for into, key in ((inputs, "inputs"), (fallbacks, "otherwise")):
                for name, terms in spec.get(key, {}).items():
                    if (amount := total(terms)) is not None:
                        into.put(name, amount, Place(cells[listed(terms)[0]][1]))
            tables: dict[str, list[dict[str, Any]]] = {}
            for name, table in _parts(spec.get("tables")):
                rows = [
                    {table["label"]: label}
                    | {
                        ours: cells[f"{row}_{theirs}"][0]
                        for theirs, ours in table["columns"].items()
                        if f"{row}_{theirs}" in cells
                    }
                    for row, label in table["rows"].items()
                ]
                if rows := [row for row in rows if len(row) > 1]:
                    filled = [row for row in rows if any(row[each] for each in row if each != table["label"])]
                    tables[name] = [
                        *tables.get(name, ()),
                        *(row | (table.get("set") or {}) for row in filled),
                    ]
                    inputs.put(name, tables[name], Place(self.request.origin))
            for code, terms in spec.get("totals", {}).items():
                parts, (amount, place) = total(terms), cells.get(code, (0.0, ""))
                if (
                    amount
                    and parts is not None
                    and abs(parts - amount) > len(listed(terms)) * self.reading.amounts_in
                ):
                    self.warnings.append(
                        say(
                            "filing.other_total",
                            place=place,
                            form=template,
                            amount=Numeral(f"{amount:,.0f}"),
                            cell=code,
                            cells=", ".join(listed(terms)),
                            total=Numeral(f"{parts:,.0f}"),
                        )
                    )
        for name, amount in fallbacks.items():
            if not any(name in listed(self.templates[each].get("gives")) for each in filed):
                inputs.put(name, amount, fallbacks.at(name))
        return inputs


def read(request: Request) -> tuple[Mapped, list[str]]:
    """The inputs that the filing gives, and warnings."""
    reader = _Reader(request)
    return reader.read(), reader.warnings
