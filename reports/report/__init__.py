"""The report of one run: its figures, how they build up, and what they rest on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from solvspec.compiler.outcome import Outcome
from solvspec.reports.document.as_html import as_html
from solvspec.reports.document.as_pdf import as_pdf
from solvspec.reports.document.blocks import (
    Block,
    Card,
    Cards,
    Document,
    Link,
    Paragraph,
    Picture,
    Section,
    counted,
    grid,
)
from solvspec.reports.document.citing import made_from
from solvspec.reports.document.drawing import Bar, waterfall
from solvspec.reports.report.basis import basis
from solvspec.reports.report.charts import charts
from solvspec.reports.report.shares import shares
from solvspec.reports.report.trail import trail
from solvspec.reports.text import about, figure, value_rows
from solvspec.reports.tree import Branch, branch, capital_tree

_MAX_CARDS = 8
_OPEN = (
    "Open a figure for its formula, numbers and article. The lowest open to the rows that weigh most in them."
)


def _cards(outcome: Outcome, largest: float) -> Cards:
    figures = [branch(outcome, key) for key in outcome.manifest.targets if not outcome.step(key).axes]
    figures.sort(key=lambda each: each.unit != "rate")
    return Cards(
        [
            Card(
                each.title,
                str(outcome.value(each.key))
                if each.value is None
                else figure(each.value, each.unit, largest),
                (outcome.data.currency or "") if each.unit == "money" else "",
            )
            for each in figures[:_MAX_CARDS]
        ]
    )


def _adds_up(top: Branch) -> bool:
    if top.unit != "money" or not top.value or any(part.unit != "money" for part in top.parts):
        return False
    return bool(top.parts) and not top.rest


def _bars(top: Branch, largest: float, expand: bool = True) -> Iterator[Bar]:
    """The first part is itself built up from its parts, which are the stand-alone charges."""
    for index, part in enumerate(top.parts):
        if index == 0 and expand and _adds_up(part):
            yield from _bars(part, largest, sum(bool(each.value) for each in part.parts) == 1)
        elif part.value:
            yield Bar(part.title, part.value, figure(part.value, "money", largest))
    yield Bar(top.title, top.value or 0, figure(top.value or 0, "money", largest), is_level=True)


def _long_values(outcome: Outcome, tops: Sequence[Branch]) -> Iterator[Section]:
    for top in tops:
        rows, more = value_rows(outcome, top.key)
        blocks: list[Block] = [grid(rows[0], rows[1:], "l" * (len(rows[0]) - 1) + "r")]
        yield Section(f"values-{top.key}", top.title, blocks + [Paragraph(more, "small")] * bool(more))


def report(outcome: Outcome, on_paper: bool = False) -> Document:
    tops = capital_tree(outcome)
    singles = [top for top in tops if not outcome.step(top.key).axes]
    amounts = (abs(each.value or 0) for top in singles for each in top.walk() if each.unit == "money")
    largest = max(amounts, default=0)
    main = max(filter(_adds_up, singles), key=lambda top: len(list(top.walk())), default=None)
    opening: list[Block] = [_cards(outcome, largest)]
    if outcome.heading.source:
        opening.insert(0, Paragraph(f"Source: {outcome.heading.source.strip()}", "small"))
    if count := len(outcome.warnings):
        opening.append(
            Paragraph(["This run has ", Link("#warnings", counted(count, "warning")), "."], "warning")
        )
    if main:
        opening.append(Picture(f"{main.title}, from its parts", waterfall(list(_bars(main, largest)))))
    figures: list[Block] = [] if on_paper else [Paragraph(_OPEN, "small")]
    sections = [
        Section(
            "figures", "Figures", [*figures, trail(outcome, singles, largest, not on_paper)] * bool(singles)
        ),
        *_long_values(outcome, [top for top in tops if top not in singles]),
        Section("charts", "Charts", list(charts(outcome))),
        *([shares(outcome, main.key)] if main else []),
        basis(outcome),
    ]
    return Document(
        "Report",
        outcome.heading.title or outcome.model.title,
        about(outcome),
        opening,
        [each for each in sections if each.blocks or each.sections],
        made_from(outcome.model),
    )


def write_html(outcome: Outcome, path: Path) -> None:
    path.write_text(as_html(report(outcome)), encoding="utf-8")


def write_pdf(outcome: Outcome, path: Path) -> None:
    path.write_bytes(as_pdf(report(outcome, on_paper=True)))
