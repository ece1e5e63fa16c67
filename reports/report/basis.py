"""All that a run was given, assumed or warned about."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.entries.texts import filled
from solvspec.reports import remarks
from solvspec.reports.document.blocks import Block, Bullets, Paragraph, Section, Span, Text, grid, joined
from solvspec.reports.document.citing import citation
from solvspec.reports.terminal.explanation import summary


def _named(outcome: Outcome, name: str) -> list[Text]:
    return [getattr(outcome.model.entry(name), "title", ""), Span("code", name)]


def _values(outcome: Outcome, status: str) -> list[list[Text]]:
    steps = {step.name: step for step in [*outcome.manifest.steps.values()][::-1] if step.status == status}
    return [
        [*_named(outcome, name), summary(outcome, step, {})]
        for name, step in sorted(steps.items())
        if name in outcome.model.quantities and outcome.model.quantities[name].kind != "column"
    ]


def _tables(outcome: Outcome) -> list[list[Text]]:
    used = {name: each for name, each in outcome.data.tables.items() if name in outcome.manifest.used}
    return [[*_named(outcome, name), f"{each.rows:,}"] for name, each in used.items()]


def _methods(outcome: Outcome) -> list[list[Text]]:
    chosen = {step.name: step.method for step in outcome.manifest.steps.values() if step.method}
    methods = {
        name: outcome.model.quantities[name].methods for name in chosen if name in outcome.model.quantities
    }
    return [
        [*_named(outcome, name), each[chosen[name]].title or chosen[name]]
        for name, each in sorted(methods.items())
        if sum(bool(method.formula) for method in each.values()) > 1 and chosen[name] in each
    ]


def _readings(outcome: Outcome) -> list[Block]:
    rows: list[list[Text]] = [
        [
            each.question,
            outcome.model.quantities[each.rule].methods[each.taken].title,
            joined([each.title, citation(outcome.model, each.source)], ". "),
            remarks.effect(outcome, each, by_title=True),
        ]
        for each in outcome.review.readings
    ]
    return [grid(("Question", "This run", "Other reading", "Its effect"), rows, "wwww")] if rows else []


def _idle(outcome: Outcome) -> list[Block]:
    rows: list[list[Text]] = [
        [getattr(outcome.model.entry(each.name), "title", ""), each.subject, each.why]
        for each in outcome.review.idle
    ]
    blocks: list[Block] = [grid(("Meaning", "What", "Why"), rows, "www")] if rows else []
    return blocks + [Paragraph(remarks.PARTIAL, "small")] * outcome.review.is_partial


def _parts(outcome: Outcome) -> Iterator[tuple[str, str, list[Block]]]:
    model = outcome.model
    yield (
        "warnings",
        "Warnings",
        [Bullets(outcome.warnings, "warning") if outcome.warnings else Paragraph("None.")],
    )
    yield "readings", remarks.READINGS, _readings(outcome)
    yield "without-effect", remarks.IDLE, _idle(outcome)
    defaults: list[list[Text]] = [
        [*_named(outcome, key), text] for key, text in outcome.manifest.defaults.items()
    ]
    for anchor, title, head, rows, align in (
        ("overridden", "Parameters that the case overrides", "Value", _values(outcome, "overridden"), "wlr"),
        ("supplied", "Results that the case supplies", "Value", _values(outcome, "supplied"), "wlr"),
        ("inputs", "Inputs", "Value", _values(outcome, "given"), "wlr"),
        ("tables", "Tables", "Rows", _tables(outcome), "wlr"),
        ("methods", "Methods", "Method", _methods(outcome), "wlw"),
        ("defaults", "Assumed where the case is silent", "Assumed", defaults, "wlw"),
    ):
        yield anchor, title, [grid(("Meaning", "Name", head), rows, align)] if rows else []
    for anchor, title, sources in (
        ("unconfirmed", "Not confirmed against a legal text", outcome.unconfirmed()),
        ("conventions", "Conventions that no legal text states", outcome.conventions()),
    ):
        cited: list[list[Text]] = [
            [*_named(outcome, name), citation(model, source)] for name, source in sources.items()
        ]
        yield anchor, title, [grid(("Meaning", "Name", "Source"), cited, "wlw")] if cited else []
    limits = [filled(model, each) for each in model.limits]
    yield "limits", "What the regime does not cover", [Bullets(limits)] if limits else []


def basis(outcome: Outcome) -> Section:
    sections = [Section(anchor, title, blocks) for anchor, title, blocks in _parts(outcome) if blocks]
    return Section("basis", "Basis", (), sections)
