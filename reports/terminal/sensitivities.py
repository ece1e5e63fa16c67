"""Sensitivities as a table, with what stood still beneath it."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.reports.sensitivities import Remark, Stressed
from solvspec.reports.terminal.lines import Line, columns


def _under(remark: Remark) -> str:
    return ", ".join(map(str, remark.numbers))


def _table(result: Stressed) -> Iterator[Line]:
    figures, last = result.figures, result.figures[-1]
    rows = [
        ["", "", *(each.name for each in figures), "change", ""],
        ["", "As it is", *(result.level_text(each.base, each) for each in figures), "", ""],
    ]
    for number, row in enumerate(result.rows, 1):
        cells = [""] * len(figures) + ["not shown"]
        if not row.problem:
            cells = [result.level_text(row.results[each.name], each) for each in figures]
            cells.append(result.change_text(row, last))
        rows.append([str(number), row.title, *cells, "*" * bool(row.standing)])
    lines = columns(rows, right=(0, *range(2, len(figures) + 3)))
    return ((line, "bold" * (index < 2)) for index, line in enumerate(lines))


def sensitivities_view(result: Stressed) -> list[Line]:
    lines = [*[(result.heading.title, "bold")] * bool(result.heading.title), (result.about, ""), ("", "")]
    lines += _table(result)
    if result.standing:
        lines += [("", ""), ("* Supplied figures that stand still:", "bold")]
    for advice in dict.fromkeys(each.text for each in result.standing):
        same = (each for each in result.standing if each.text == advice)
        lines += [(f"  {each.still.name}, under {_under(each)}", "") for each in same if each.still]
        lines.append((f"    {advice}", "dim"))
    for title, remarks in (("Not shown:", result.problems), ("Warnings:", result.further_warnings)):
        lines += [("", ""), (title, "bold")] * bool(remarks)
        lines += [(f"  {_under(each)}: {' '.join(each.text.split())}", "") for each in remarks]
    return lines
