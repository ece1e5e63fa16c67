"""A run as the terminal shows it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from solvspec.compiler.findings import OtherReading
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import first_few
from solvspec.reports import remarks
from solvspec.reports.terminal.lines import Line, columns
from solvspec.reports.text import about, figure, value_rows
from solvspec.reports.tree import Branch, capital_tree

_IDLE = "Given, but without effect on these figures"
_READINGS = "Readings of the text that move these figures"
_PARTIAL = "A table is long, so rows without effect and readings were not looked for; 'run --basis' does."
_MAX_NAMED = 6


def _flattened(branch: Branch, lead: str = "", below: str = "") -> Iterator[tuple[str, Branch]]:
    yield lead + branch.title, branch
    for index, part in enumerate(branch.parts, 1):
        last = index == len(branch.parts)
        yield from _flattened(part, below + ("└─ " if last else "├─ "), below + ("   " if last else "│  "))


def value_lines(outcome: Outcome, key: str, indent: str = "  ") -> list[str]:
    rows, more = value_rows(outcome, key)
    return columns(rows, [len(rows[0]) - 1], indent) + [indent + more] * bool(more)


def heading_lines(outcome: Outcome) -> list[Line]:
    heading = outcome.heading
    lines = [(heading.title, "bold"), (about(outcome), "")]
    return [
        line for line in (*lines, (heading.source and f"Source: {heading.source.strip()}", "dim")) if line[0]
    ]


def _named(names: Sequence[str]) -> str:
    return first_few(names, _MAX_NAMED)


def _listed(title: str, rows: Sequence[Sequence[str]]) -> list[Line]:
    return [(f"{title}:", "bold"), *((line, "") for line in columns(rows, indent="  "))] if rows else []


def basis_lines(outcome: Outcome, in_full: bool) -> list[Line]:
    """What the run overrode, assumed, and took from sources other than a legal text."""
    defaults = outcome.manifest.defaults
    marked = {
        "Not confirmed against a legal text": outcome.unconfirmed(),
        "Conventions that no legal text states": outcome.conventions(),
    }
    lines: list[Line] = []
    if overridden := outcome.with_status("overridden"):
        lines.append((f"Parameters overridden by the case: {', '.join(overridden)}", "bold"))
    if in_full:
        lines += _listed("Defaults used", list(defaults.items()))
        for title, sources in marked.items():
            lines += _listed(title, [(key, outcome.model.cite(each)) for key, each in sources.items()])
        return lines
    if defaults:
        lines.append(
            (f"Defaults used: {_named([f'{key} = {text}' for key, text in defaults.items()])}.", "dim")
        )
    counts = [
        (f"{title}: {len(sources)} of the figures and formulas used; --basis lists them.", "dim")
        for title, sources in marked.items()
        if sources
    ]
    return lines + (counts or [("--basis lists them all.", "dim")] * (len(defaults) > _MAX_NAMED))


def _effect(outcome: Outcome, reading: OtherReading) -> str:
    if reading.problem:
        return f"cannot be computed from this case: {reading.problem.rstrip('.')}"
    quantities = outcome.model.quantities
    amounts = [abs(outcome.value(key)) for key in reading.effects if quantities[key].unit == "money"]
    parts = []
    for key, value in reading.effects.items():
        unit = quantities[key].unit
        size = f"{100 * abs(value):.2g} pts" if unit == "rate" and abs(value) < 0.01 else ""
        size = size or (
            f"{100 * abs(value):.1f} pts"
            if unit == "rate"
            else figure(abs(value), unit, max(amounts, default=0))
        )
        if value:
            parts.append(f"{key} {'+' if value > 0 else '-'}{size}")
    return ", ".join(parts) or "other figures"


def _reading_lines(outcome: Outcome, in_full: bool) -> Iterator[Line]:
    if outcome.review.readings:
        yield f"{_READINGS}:", "bold"
        for question, others in groupby(outcome.review.readings, lambda each: each.question):
            yield f"  {question}", ""
            for each in others:
                effect = _effect(outcome, each)
                yield f"    {each.title}: {effect} (--method {each.rule}={each.method})", "dim"
                if in_full and each.source:
                    yield f"      {outcome.model.cite(each.source)}", "dim"
        yield "", ""


def _idle_lines(outcome: Outcome, in_full: bool) -> Iterator[Line]:
    idle = outcome.review.idle
    if in_full:
        yield from _listed(_IDLE, [(f"{each.subject}: {each.why}.",) for each in idle])
    elif names := remarks.idle_names(outcome):
        yield f"{_IDLE}: {first_few(names, 2 * _MAX_NAMED)}; --basis says why.", ""
    if outcome.review.is_partial:
        yield _PARTIAL, ""


def run_view(outcome: Outcome, basis: bool = False) -> list[Line]:
    tops = capital_tree(outcome)
    singles = [top for top in tops if not outcome.step(top.key).axes]
    flat = [each for top in singles for each in _flattened(top)]
    largest = max((abs(each.value or 0) for _, each in flat if each.unit == "money"), default=0)
    rows = [
        (
            text,
            str(outcome.value(each.key)) if each.value is None else figure(each.value, each.unit, largest),
            each.key,
            each.status if each.status in ("supplied", "default", "overridden") else each.method,
        )
        for text, each in flat
    ]
    lines = heading_lines(outcome)
    for line, (_, each) in zip(columns(rows, [1]), flat, strict=True):
        is_top = any(each is top for top in singles)
        if is_top and (each.parts or lines[-1][1] != "bold" or each is singles[0]):
            lines.append(("", ""))
        lines.append((line, "bold" if is_top else "" if each.key else "italic"))
    for top in (each for each in tops if each not in singles):
        lines += [
            ("", ""),
            (f"{top.title} ({top.key})", "bold"),
            *((line, "") for line in value_lines(outcome, top.key)),
        ]
    notes = [*_reading_lines(outcome, basis), *_idle_lines(outcome, basis), *basis_lines(outcome, basis)]
    return [*lines, ("", ""), *notes] if notes else lines
