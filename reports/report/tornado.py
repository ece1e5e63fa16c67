"""Sensitivities as a document with a tornado chart, or as a table."""

from __future__ import annotations

import csv
import json
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from solvspec.interpreter.errors import InputError
from solvspec.reports.document.as_html import as_html
from solvspec.reports.document.as_pdf import as_pdf
from solvspec.reports.document.blocks import Block, Bullets, Document, Paragraph, Picture, Row, Section, grid
from solvspec.reports.document.citing import made_from
from solvspec.reports.document.drawing import Bar, tornado
from solvspec.reports.sensitivities import Remark, Stressed
from solvspec.reports.text import printable
from solvspec.reports.writing.files import inert, replacing


def chart(result: Stressed) -> Picture:
    drawn = result.figures[-1]
    bars = [
        Bar(
            row.title + " *" * bool(row.standing),
            result.change(row, drawn),
            f"{result.level_text(row.results[drawn.name], drawn)} ({result.change_text(row, drawn)})",
        )
        for row in result.rows
        if not row.problem
    ]
    note = "* A supplied figure stands still." * bool(result.standing)
    return Picture(drawn.title, tornado(bars, f"As it is: {result.level_text(drawn.base, drawn)}"), note)


def _table(result: Stressed) -> Block:
    figures = result.figures
    rows = [Row(["", "As it is", *(result.level_text(each.base, each) for each in figures), ""], strong=True)]
    for number, row in enumerate(result.rows, 1):
        cells = [""] * len(figures) + ["Not shown"]
        if not row.problem:
            cells = [result.level_text(row.results[each.name], each) for each in figures]
            cells.append(result.change_text(row, figures[-1]))
        rows.append(Row([str(number), row.title + " *" * bool(row.standing), *cells]))
    return grid(
        ("", "Sensitivity", *(each.title for each in figures), "Change"),
        rows,
        "rw" + "r" * len(figures) + "r",
    )


def _under(remark: Remark) -> str:
    return ", ".join(map(str, remark.numbers))


def _sections(result: Stressed) -> Iterator[Section]:
    if result.standing:
        rows = [[each.still.title, _under(each), each.text] for each in result.standing if each.still]
        lead = Paragraph("The case supplies these figures, so they stay as they are where they should move.")
        yield Section(
            "standing", "What stands still", [lead, grid(("Figure", "Under", "What to do"), rows, "wlw")]
        )
    if problems := [[_under(each), each.text] for each in result.problems]:
        yield Section("not-shown", "Not shown", [grid(("Sensitivity", "Why"), problems, "lw")])
    further = (f"Under {_under(each)}: {each.text}" for each in result.further_warnings)
    if warnings := [*result.warnings, *further]:
        yield Section("warnings", "Warnings", [Bullets(warnings, "warning")])


def document(result: Stressed) -> Document:
    return Document(
        "Sensitivities",
        result.heading.title or result.model.title,
        result.about,
        [chart(result), _table(result)],
        list(_sections(result)),
        made_from(result.model),
    )


def _records(result: Stressed) -> list[list[str | float]]:
    """Each figure, then each change, then the remarks."""
    figures = result.figures
    records: list[list[str | float]] = [
        ["As it is", *(each.base for each in figures), *[""] * len(figures), "", " ".join(result.warnings)]
    ]
    for row in result.rows:
        numbers: Sequence[str | float] = [""] * 2 * len(figures)
        if not row.problem:
            numbers = [
                *(row.results[each.name] for each in figures),
                *(result.change(row, each) for each in figures),
            ]
        still = ", ".join(each.name for each in row.standing)
        records.append([row.title, *numbers, still, row.problem or " ".join(row.warnings)])
    return records


def _write_csv(result: Stressed, path: Path) -> None:
    names = list(result.base)
    head: list[str | float] = [
        "sensitivity",
        *names,
        *(f"change in {each}" for each in names),
        "standing_still",
        "remarks",
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [inert(printable(cell)) if isinstance(cell, str) else cell for cell in record]
            for record in (head, *_records(result))
        )


def _write_workbook(result: Stressed, path: Path) -> None:
    from solvspec.reports.writing.excel import new_book

    titles, units = ([getattr(each, key) for each in result.figures] for key in ("title", "unit"))
    with new_book(path) as book:
        sheet = book.sheet(
            "Sensitivities", result.heading.title or result.model.title, 58, *[18] * 2 * len(titles), 45, 60
        )
        sheet.put(1, 0, result.about)
        sheet.line(
            3,
            ("Sensitivity", *titles, *(f"Change: {each}" for each in titles), "Stands still", "Remarks"),
            "head",
        )
        for row, record in enumerate(_records(result), 4):
            for column, (value, look) in enumerate(
                zip(record, ("", *units, *units, "wrap", "wrap"), strict=True)
            ):
                sheet.put(row, column, value, look + " bold" * (row == 4 and look != "wrap"))


_WRITERS: dict[str, Callable[[Stressed, Path], object]] = {
    ".html": lambda result, path: path.write_text(as_html(document(result)), encoding="utf-8"),
    ".pdf": lambda result, path: path.write_bytes(as_pdf(document(result))),
    ".xlsx": _write_workbook,
    ".csv": _write_csv,
    ".json": lambda result, path: path.write_text(
        json.dumps(result.as_json(), indent=2) + "\n", encoding="utf-8"
    ),
}


def writer_of(path: Path) -> Callable[[Stressed, Path], object]:
    if path.suffix.lower() not in _WRITERS:
        raise InputError(
            f"{path}: sensitivities cannot be written to this kind of file. "
            f"End the name in {', '.join(_WRITERS)}."
        )
    return _WRITERS[path.suffix.lower()]


def write(result: Stressed, path: Path) -> None:
    writer = writer_of(path)
    with replacing(path, result.heading.reads) as partial:
        writer(result, partial)
