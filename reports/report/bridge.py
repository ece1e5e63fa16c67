"""A comparison as a document: the runs side by side, and a bridge from the first to each other."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from solvspec.reports.document.as_html import as_html
from solvspec.reports.document.as_pdf import as_pdf
from solvspec.reports.document.blocks import Block, Bullets, Document, Paragraph, Picture, Row, Section, grid
from solvspec.reports.document.citing import made_from
from solvspec.reports.document.drawing import Bar, waterfall
from solvspec.reports.terminal.comparison import NIL, UNRELATED, Bridge, Comparison


def _titles(comparison: Comparison) -> list[str]:
    return [comparison.sides[0].outcome.model.quantities[name].title for name in comparison.targets]


def _blocks(comparison: Comparison, bridge: Bridge) -> Iterator[Block]:
    targets, start, end = comparison.targets, bridge.start, bridge.end
    for name, title in zip(targets, _titles(comparison), strict=True):
        moves = [(move.title, move.effects[name]) for move in bridge.moves if move.effects[name]]
        steps = [Bar(cause, value, comparison.effect(name, value)) for cause, value in moves]
        first, last = (
            Bar(side.label, side.values[name], comparison.level(name, side.values[name]), is_level=True)
            for side in (start, end)
        )
        if steps:
            yield Picture(title, waterfall([first, *steps, last]))
    first_row, last_row = (
        Row([side.label, *(comparison.level(name, side.values[name]) for name in targets)], strong=True)
        for side in (start, end)
    )
    rows = [
        Row([move.title, *(comparison.effect(name, move.effects[name]) for name in targets)])
        for move in bridge.moves
        if any(move.effects.values())
    ]
    yield grid(("Step", *_titles(comparison)), [first_row, *rows, last_row], "w" + "r" * len(targets))
    yield Paragraph(bridge.sharing, "small")
    for gap in (each for each in bridge.gaps if each.steps):
        yield Paragraph(gap.title, "heading")
        yield grid(("Step", gap.lead), [[title, "; ".join(items)] for title, items in gap.rows], "ww")
    if nil := bridge.idle(bears=True):
        yield Paragraph(NIL, "heading")
        yield Bullets(nil)
    if unrelated := bridge.idle(bears=False):
        yield Paragraph(f"{UNRELATED}: {'; '.join(unrelated)}.", "small")


def document(comparison: Comparison) -> Document:
    first, targets = comparison.sides[0].outcome, comparison.targets
    levels = [
        [side.label, *(comparison.level(name, side.values[name]) for name in targets)]
        for side in comparison.sides
    ]
    sections = [
        Section(
            f"bridge-{index}", f"From {each.start.label} to {each.end.label}", list(_blocks(comparison, each))
        )
        for index, each in enumerate(comparison.bridges, 1)
    ]
    if warnings := [
        *comparison.warnings,
        *comparison.only_elsewhere,
        *filter(None, [comparison.unconfirmed]),
    ]:
        sections.append(Section("warnings", "Warnings", [Bullets(warnings, "warning")]))
    return Document(
        "Comparison",
        first.heading.title or first.model.title,
        f"Amounts in {first.data.currency}" if first.data.currency else "",
        [grid(("", *_titles(comparison)), levels, "w" + "r" * len(targets))],
        sections,
        made_from(*(side.outcome.model for side in comparison.sides)),
    )


def write_html(comparison: Comparison, path: Path) -> None:
    path.write_text(as_html(document(comparison)), encoding="utf-8")


def write_pdf(comparison: Comparison, path: Path) -> None:
    path.write_bytes(as_pdf(document(comparison)))
