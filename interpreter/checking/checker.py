"""Checks a whole model: names, types, units, axes and cycles."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from solvspec.interpreter import model as m
from solvspec.interpreter.checking.cycles import refuse_cycles
from solvspec.interpreter.checking.kinds import Kind, Kinds
from solvspec.interpreter.checking.listings import check_listings
from solvspec.interpreter.checking.moving import check_moving
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.entries import dependencies, parameters, recurrences
from solvspec.interpreter.errors import SpecError, listing, suggest

_CONDITION = Kind(m.FLAG)


@deep_recursion
def checked(model: m.Model) -> m.Model:
    """The model with every rule's type, unit, axes and parts filled in. Raises on any fault."""
    refuse_cycles(model := with_recurrences(model))
    return rechecked(model, {entry.name for entry in model.entries()}, {})[0]


@deep_recursion
def with_recurrences(model: m.Model) -> m.Model:
    circles = recurrences.circles(model)
    marked = {
        name: replace(each, recurs_with=circles.get(name, ()))
        for name, each in model.quantities.items()
        if name in circles or each.recurs_with
    }
    return replace(model, quantities={**model.quantities, **marked})


@deep_recursion
def rechecked(
    model: m.Model, names: Container[str], known: Mapping[str, Kind]
) -> tuple[m.Model, dict[str, Kind]]:
    """Only these entries, where the others' kinds are `known`. A cycle is left for a run to find."""
    kinds = Kinds(model, complete=False)
    kinds.known |= known
    problems: dict[str, None] = {}
    for entry in (each for each in model.entries() if each.name in names):
        try:
            _check_entry(kinds, entry)
        except SpecError as problem:
            problems[str(problem)] = None
    if problems:
        raise SpecError(listing(list(problems)))
    quantities = dict(model.quantities)
    for name, rule in model.quantities.items():
        if rule.kind == "rule" and name in names:
            kind = kinds.quantity(rule)
            parts = rule.parts or _aggregated(model, rule)
            type_ = m.TEXT if kind.type.startswith(m.TEXT + ":") else kind.type
            quantities[name] = replace(rule, type=type_, unit=str(kind.unit), over=kind.axes, parts=parts)
    model = replace(model, quantities=quantities)
    for name, chart in model.annexes.get("charts", {}).items():
        _check_chart(model, name, chart)
    check_moving(model)
    check_listings(model)
    return model, kinds.known


def _check_chart(model: m.Model, name: str, chart: Mapping[str, Any]) -> None:
    lead, x = f"{model.version}: the chart {name}", chart.get("x")
    if x is None and chart["kind"] != "histogram":
        raise SpecError(f"{lead} has no 'x'. Name an axis, or a number over one.")
    for each in filter(None, (*chart["y"], x, chart.get("series"), chart.get("when"))):
        if each not in model.quantities and not (each == x and model.entry(each)):
            raise SpecError(f"{lead} uses the unknown name {each!r}.{suggest(each, model.quantities)}")
    if chart["kind"] == "trace":
        shapes = {(model.quantities[each].type, *model.quantities[each].over) for each in chart["y"]}
        if not any(shapes == {(m.NUMBER, table, x)} for table in model.tables):
            raise SpecError(f"{lead} can only trace numbers that run over one table, and then over {x}.")
        return
    numbers = [model.quantities[each] for each in (*chart["y"], str(x)) if each in model.quantities]
    axes = {each.over for each in numbers} | ({(x,)} if x and x not in model.quantities else set())
    axes |= {model.quantities[chart["series"]].over} if chart.get("series") else set()
    if len(axes) > 1 or len(axes.pop()) != 1 or any(each.type != m.NUMBER for each in numbers):
        raise SpecError(f"{lead} can only draw numbers that run over one and the same axis.")


def _aggregated(model: m.Model, rule: m.Quantity) -> tuple[str, ...]:
    for formula in dependencies.formulas(rule):
        for name in dependencies.read_here(model, formula.tree):
            if name in model.quantities and model.quantities[name].members:
                return model.quantities[name].members
    return ()


def _check_names(model: m.Model, entry: m.Described, names: list[str], what: str) -> None:
    for name in names:
        if name not in model.quantities and name not in model.axes and name not in model.tables:
            advice = suggest(name, model.quantities) or " Correct it."
            raise SpecError(f"{entry.place}: in {entry.name}: unknown name {name!r} in {what}.{advice}")


def _check_entry(kinds: Kinds, entry: m.Described) -> None:
    model, name = kinds.model, entry.name
    if isinstance(entry, m.Axis) and entry.listed_by:
        listing_one = model.quantities.get(entry.listed_by)
        if not listing_one or (listing_one.kind, listing_one.over) != ("parameter", (name,)):
            raise SpecError(f"{entry.place}: in {name}: 'listed_by' must name a parameter over {name} alone.")
    for part in (entry, *getattr(entry, "methods", {}).values()):
        texts = [part.description, part.warn, part.hint, *(check.message for check in part.checks)]
        _check_names(model, entry, dependencies.PLACEHOLDER.findall(" ".join(texts)), "a text")
        for condition in filter(
            None, [getattr(part, "when", None), *(check.require for check in part.checks)]
        ):
            kinds.formula(condition, name, _CONDITION, exact_axes=False)
    match entry:
        case m.Quantity():
            lists = [*entry.members, *entry.parts, *entry.depends_on, *entry.allocate_to]
            _check_names(model, entry, lists, "its matrix, 'parts', 'depends_on' or 'allocate_to'")
            _check_names(model, entry, [entry.blank_unless] if entry.blank_unless else [], "'blank_unless'")
            if entry.type == m.TEXT and entry.kind in ("input", "parameter"):
                raise SpecError(f"{entry.place}: only a column can be text. Give {name} an axis of labels.")
            for formula in dependencies.formulas(entry):
                kinds.formula(formula, name, kinds.quantity(entry), exact_axes=not entry.members)
        case m.Axis():
            for formula in entry.formulas:
                kinds.formula(formula, name, Kind() if entry.kind == "range" else None)
            if entry.where:
                kinds.formula(entry.where, name, _CONDITION, exact_axes=False)
        case m.Table():
            for method in entry.methods.values():
                _check_names(model, entry, list(method.rows), "'rows'")
                if method.repeat:
                    kinds.formula(method.repeat, name, Kind(axes=method.rows[:1]))
                for column, formula in method.columns.items():
                    wanted = kinds.quantity(model.quantities[f"{name}.{column}"])
                    kinds.formula(formula, f"{name}.{column}", replace(wanted, axes=method.rows))
        case m.Context():
            _check_context(kinds, entry)


def _check_context(kinds: Kinds, context: m.Context) -> None:
    model = kinds.model
    for name, formula in context.set.items():
        if name not in model.quantities:
            advice = suggest(name, model.quantities)
            raise SpecError(f"{formula.place}: {context.name} sets the unknown name {name!r}.{advice}")
        kinds.formula(formula, context.name, kinds.quantity(model.quantities[name]), exact_axes=False)
    if context.rows and not getattr(model.tables.get(context.rows), "changes", False):
        raise SpecError(f"{context.place}: in {context.name}: 'rows' must name a table with 'changes: true'.")
    if context.start:
        kinds.formula(context.start, context.name, Kind(m.FLAG, axes=(context.rows,)))


def indefinite_matrices(model: m.Model) -> Iterator[str]:
    """A note on each matrix that is not positive semi-definite. Reads every parameter's file on the way."""
    for quantity in model.quantities.values():
        cells = parameters.cells(model, quantity)
        if quantity.layout != "matrix" or any(isinstance(cell, m.Formula) for cell in cells.values()):
            continue
        if quantity.members:
            figures = np.array(
                [[cells[row, column] for column in quantity.members] for row in quantity.members]
            )
        else:
            figures = parameters.figures(model, quantity)
        least = np.atleast_1d(np.linalg.eigvalsh(figures.astype(float)).min(axis=-1))
        if (count := int((least < -1e-10).sum())) > 0:
            which = (
                f"{count} of the matrices in {quantity.name} are" if len(least) > 1 else f"{quantity.name} is"
            )
            why = f"least eigenvalue {least.min():.3f}"
            yield f"{which} not positive semi-definite ({why}), and used as written."
