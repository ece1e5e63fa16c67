"""Where one figure comes from: its formula, the numbers put in, the branch taken and its article."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from solvspec.compiler.outcome import Outcome, calculate
from solvspec.compiler.program import KEEP_ALL, KEEP_SMALL, compiled
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.texts import as_written, filled, locals_in
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.language.signatures import is_reduction
from solvspec.interpreter.plans.plan import Slot, Step
from solvspec.reports.applied import (
    applied,
    branch_counts,
    branch_taken,
    branch_title,
    branches_of,
    formula_of,
    to_probe,
)
from solvspec.reports.explain.conditions import Conditions
from solvspec.reports.explain.position import listing_of, position_lines, probed_for, working_lines
from solvspec.reports.terminal.entry import branch_text, matrix_lines
from solvspec.reports.terminal.lines import columns
from solvspec.reports.terminal.run import value_lines
from solvspec.reports.terminal.tracing import Trace, only_row, trace_lines, trace_of
from solvspec.reports.text import printable

_MAX_TERMS = 15
_LIMITS = {"min": "The least", "max": "The greatest", "clamp": "What holds within the limits"}


@dataclass(frozen=True)
class Working:
    """One step of a probed outcome, at one position on its axes."""

    outcome: Outcome
    step: Step
    position: dict[str, int]

    def value(self, expr: s.Expr) -> object | None:
        slot = self.step.probes.get(expr)
        if slot is None or not _is_at_hand(self.outcome, slot, self.position):
            return expr.value if isinstance(expr, s.Number) else None
        found: object = self.outcome.ledger.element(slot, self.position)
        return found

    def text(self, expr: s.Expr) -> str | None:
        if (value := self.value(expr)) is None or expr not in self.step.probes:
            return None
        unit = getattr(self.outcome.model.quantities.get(getattr(expr, "name", "")), "unit", "")
        type_ = self.step.probes[expr].type
        text = self.outcome.ledger.text(value, type_, unit)
        return text if type_ in (m.NUMBER, m.FLAG) else repr(text)

    def taken(self, expr: s.Expr) -> s.Expr:
        while isinstance(expr, s.Branch) and (holds := self.value(expr.condition)) is not None:
            expr = expr.then if holds else expr.otherwise
        return expr

    def numbers(self, expr: s.Expr) -> str:
        """The branch taken, with a number in place of each name, look-up and sum."""
        replace: dict[s.Expr, str] = {}

        def visit(part: s.Expr) -> None:
            if (chosen := self.taken(part)) is not part:
                text = self.numbers(chosen)
                replace[part] = text if s.precedence(chosen) == s.ATOM else f"({text})"
            elif isinstance(part, s.Name | s.Index) or (
                isinstance(part, s.Call) and not _is_arithmetic(part)
            ):
                if (known := self.text(part)) is not None:
                    replace[part] = known
            else:
                for child in s.children(part):
                    visit(child)

        visit(expr := self.taken(expr))
        return s.write(expr, replace)

    def branches(self, expr: s.Expr) -> Iterator[str]:
        """What decides each choice on the way, in words."""
        words = Conditions(self.outcome.model, self.value, self.text)
        if isinstance(expr, s.Branch) and (holds := self.value(expr.condition)) is not None:
            yield from words.reasons(expr.condition, bool(holds))
            yield from self.branches(expr.then if holds else expr.otherwise)
            return
        if isinstance(expr, s.Call):
            if not _is_arithmetic(expr):
                return
            if expr.function in _LIMITS and (result := self.value(expr)) is not None:
                for each in (each for each in expr.arguments if self.value(each) == result):
                    yield f"{_LIMITS[expr.function]} is {words.valued(each)}"
                    break
        for child in s.children(expr):
            yield from self.branches(child)

    def terms(self, expr: s.Expr) -> Iterator[list[str]]:
        """For each sum over one axis, its largest terms."""
        for call in (
            each for each in s.walk(self.taken(expr)) if isinstance(each, s.Call) and call_has_terms(each)
        ):
            slot, where = self.step.probes.get(call.arguments[-1]), call.keyword("where")
            free = [axis for axis in slot.axes if axis not in self.position] if slot else []
            if slot is None or len(free) != 1 or slot.type != m.NUMBER:
                continue
            if any(each.id not in self.outcome.ledger.values for each in self.step.probes.values()):
                continue
            values = self._along(call.arguments[-1], free[0]).astype(float)
            if where in self.step.probes and where is not None:
                values = np.where(self._along(where, free[0]), values, 0)
            for by in (each for each in call.listed("by") if each in self.step.probes):
                values = np.where(
                    self._along(by, free[0]) == self.position.get(self.step.probes[by].type), values, 0
                )
            if any(each not in self.step.probes for each in call.listed("by")):
                continue
            order = np.argsort(-np.abs(values), kind="stable")[: np.count_nonzero(values)]
            ledger = self.outcome.ledger
            rows = [
                (f"{free[0]} {ledger.label(free[0], int(i))}", ledger.text(values[i], m.NUMBER))
                for i in order[:_MAX_TERMS]
            ]
            if len(order) > _MAX_TERMS:
                rows.append(
                    (
                        f"{len(order) - _MAX_TERMS:,} smaller ones",
                        ledger.text(values[order[_MAX_TERMS:]].sum(), m.NUMBER),
                    )
                )
            if rows:
                yield [f"Terms of {s.write(call.arguments[-1])}:", *columns(rows, [1], "  ")]

    def _along(self, expr: s.Expr, axis: str) -> np.ndarray:
        slot, ledger = self.step.probes[expr], self.outcome.ledger
        index = tuple(slice(None) if each == axis else self.position.get(each, 0) for each in slot.axes)
        return np.broadcast_to(np.asarray(ledger.values[slot.id])[index], ledger.size(axis))


def _is_at_hand(outcome: Outcome, slot: Slot, position: dict[str, int]) -> bool:
    return set(slot.axes) <= set(position) and slot.id in outcome.ledger.values


def call_has_terms(call: s.Call) -> bool:
    return call.function == "sum" or (call.function == "aggregate" and len(call.arguments) == 2)


def _is_arithmetic(call: s.Call) -> bool:
    return call.function in FUNCTIONS and not is_reduction(call)


def split_name(text: str) -> tuple[str, str | None]:
    found = re.fullmatch(r"\s*([^\[]*?)\s*\[(.*)\]\s*", text)
    return (found[1], found[2].strip()) if found else (text.strip(), None)


def _position(outcome: Outcome, step: Step, written: str) -> dict[str, int]:
    """Labels in the order of the axes. A row's own name may hold commas."""
    position, rest = {}, written
    for axis in step.axes:
        labels = {label: index for index, label in enumerate(outcome.labels(axis))}
        ends = [len(rest)] if axis == step.axes[-1] else [found.start() for found in re.finditer(",", rest)]
        end = next((each for each in ends if rest[:each].strip() in labels), None)
        if end is None:
            close = suggest(rest, list(labels)[:5000]) or f" Its first is {next(iter(labels), None)!r}."
            raise InputError(f"{step.key}[{written}]: {axis} has no such label.{close}")
        position[axis], rest = labels[rest[:end].strip()], rest[end + 1 :]
    if not step.axes:
        raise InputError(f"{step.key} is a single figure. Leave out [{written}].")
    return position


def origin(outcome: Outcome, step: Step, position: dict[str, int]) -> str:
    """Where a value that no formula made comes from."""
    quantity, data = outcome.model.quantities[step.name], outcome.data
    if step.status == "changed":
        context = outcome.model.contexts[step.contexts[-1]]
        return f"set by {context.rows or context.name} ({context.title})"
    if quantity.kind == "column" and step.status == "given":
        table = quantity.over[0]
        column = step.name[len(table) + 1 :]
        if table in position:
            return f"given at {data.tables[table].locate(position[table], column)}"
        return f"given in the table {table}"
    at = (
        f" at {data.values[step.name].origin}"
        if step.name in data.values and data.values[step.name].origin
        else ""
    )
    words = {
        "supplied": "supplied by the case",
        "given": "given by the case",
        "overridden": "overridden by the case",
    }
    others = {
        "default": "not given, so the declared default",
        "parameter": f"a parameter of {quantity.version}",
    }
    return words[step.status] + at if step.status in words else others.get(step.status, "not given")


def summary(outcome: Outcome, step: Step, position: dict[str, int]) -> str:
    quantity = outcome.model.quantities[step.name]
    if quantity.members:
        return "(matrix)"
    if not _is_at_hand(outcome, step.slot, position):
        return f"(by {', '.join(step.axes)})"
    return outcome.ledger.text(outcome.ledger.element(step.slot, position), step.slot.type, quantity.unit)


def _formula_facts(
    method: m.Method | None, branch: m.Branch | None, formula: m.Formula
) -> Iterator[tuple[str, str]]:
    """The branch that applies, else all of them, and the local names that they read."""
    shown = [formula]
    if branch:
        shown = [branch.result]
        yield "Formula", as_written(branch.result)
    elif method and method.formula is formula and method.branches:
        for index, each in enumerate(method.branches):
            yield "" if index else "Formula", branch_text(each)
    else:
        yield "Formula", as_written(formula)
    for name, meant in locals_in(method, shown).items() if method else ():
        yield "Where", f"{name} = {as_written(meant)}"


def _branch_lines(
    outcome: Outcome, step: Step, position: dict[str, int], taken: m.Branch | None
) -> Iterator[list[str]]:
    cite = outcome.model.cite
    if not taken and (branches := branches_of(outcome.model, step)):
        counts = zip(branches, branch_counts(outcome, step), strict=True)
        rows = [(branch_title(each), f"{count:,}", cite(each.source)) for each, count in counts]
        yield ["How many values each branch gives:", *columns(rows, [1], "  ")]
    if set(step.axes) <= set(position):
        passed = (each for each in applied(outcome, step, position) if each.step is not step)
        if rows := [(each.key(outcome), each.title, cite(each.branch.source)) for each in passed]:
            yield ["Applied on the way:", *columns(rows, indent="  ")]


def _wide_table(outcome: Outcome) -> str:
    """The table, if any, whose rows are too many to keep each one's values along a range."""
    program = compiled(outcome.model, outcome.request)
    return axis if (axis := program.long_axis(outcome.data)) in program.wide else ""


def explanation(outcome: Outcome, text: str) -> str:
    key, label = split_name(text)
    if label and (trace := trace_of(outcome.model, key)):
        return printable("\n".join(trace_lines(outcome, trace, label)))
    if label and key in outcome.model.tables:
        return printable("\n".join(position_lines(outcome, key, label)))
    axes, wide = outcome.step(key).axes, _wide_table(outcome)
    if not (label and axes and (trace := trace_of(outcome.model, axes[0]))):
        return _explained(outcome, text, KEEP_SMALL if wide else KEEP_ALL)
    row = label.rsplit(",", len(axes) - 1)[0].strip()
    if wide == axes[0] and not outcome.step(key).contexts:
        request = replace(outcome.request, targets=(outcome.step(key).name,), extras=())
        outcome = calculate(outcome.model, request, only_row(outcome.data, wide, row), outcome.heading)
    if len(axes) > 1 and "," not in label:
        return printable("\n".join(trace_lines(outcome, trace, row)))
    steps = (
        ["", *trace_lines(outcome, trace, row)] if len(axes) == 1 and _is_traced(outcome, key, trace) else []
    )
    return "\n".join([_explained(outcome, text, KEEP_ALL), *map(printable, steps)])


def _is_traced(outcome: Outcome, key: str, trace: Trace) -> bool:
    return any(outcome.manifest.steps[each].name in trace["y"] for each in outcome.step(key).uses)


def _explained(outcome: Outcome, text: str, keep: int) -> str:
    key, label = split_name(text)
    is_single = label is not None or not outcome.step(key).axes
    probed = {outcome.step(key).name, *to_probe(outcome, [key] * is_single)}
    axes, listed = outcome.step(key).axes, None
    if label is not None and len(axes) == 1 and axes[0] in outcome.data.tables:
        listed = listing_of(outcome, axes[0], outcome.step(key).key)
        outcome = probed_for(outcome, listed, probed, keep)
    else:
        outcome = outcome.again(probed=sorted(probed), keep=keep)
    model, step = outcome.model, outcome.step(key)
    quantity, position = model.quantities[step.name], {} if label is None else _position(outcome, step, label)
    whole = set(step.axes) <= set(position)
    value = f" = {summary(outcome, step, position)}" if whole else ""
    money = (
        f" {outcome.data.currency or ''}"
        if whole and quantity.unit == "money" and not quantity.currency
        else ""
    )
    formula, method = formula_of(model, step), quantity.methods.get(step.method)
    branch = branch_taken(outcome, step, position)
    facts = [("Source", model.cite(branch.source if branch else outcome.source(step)))]
    if branch:
        facts += [("Applies", branch_title(branch)), ("Note", filled(model, branch.note))]
    facts += [("Context", model.contexts[name].title) for name in step.contexts]
    facts.append(("Origin", "" if step.status == "computed" else origin(outcome, step, position)))
    facts.append(("Method", (method.title or method.name) if method and len(quantity.methods) > 1 else ""))
    facts += [("Meaning", filled(model, quantity.description)), ("Note", filled(model, quantity.note))]
    in_words: list[list[str]] = []
    blocks: list[list[str]] = []
    if formula:
        working = Working(outcome, step, position)
        numbers = working.numbers(formula.tree) if whole else ""
        written = list(_formula_facts(method, branch, formula))
        if numbers and numbers != (branch.result if branch else formula).text:
            written.append(("Numbers", numbers))
        if listed and (lines := working_lines(outcome, listed, position[listed.table])):
            in_words = [lines, ["As the spec writes it:", *columns(written, indent="  ")]]
        else:
            facts += written
        reasons = dict.fromkeys(working.branches(formula.tree))
        facts += [("" if index else "Because", each) for index, each in enumerate(reasons)]
        blocks += working.terms(formula.tree) if whole else []
        blocks += () if in_words else _branch_lines(outcome, step, position, branch)
    if step.uses:
        used = [outcome.manifest.steps[each] for each in step.uses]
        rows = [
            (each.key, summary(outcome, each, position), each.status, model.quantities[each.name].title)
            for each in used
        ]
        blocks.insert(0, ["Uses:", *columns(rows, [1], "  ")])
        for matrix in (model.quantities[each.name] for each in used if model.quantities[each.name].members):
            blocks.append(
                [
                    f"The root of the sum over all pairs, weighted by {matrix.name}:",
                    *matrix_lines(model, matrix),
                ]
            )
    if not whole:
        example = (
            ", ".join(outcome.ledger.label(axis, 0) for axis in step.axes)
            if outcome.array(key).size
            else "..."
        )
        blocks.append([f"Values (explain one as {key}[{example}]):", *value_lines(outcome, key)])
    head = [f"{text.strip()}{value}{money}".rstrip(), quantity.title, ""]
    parts = [head + columns([fact for fact in facts if fact[1]]), *in_words, *blocks]
    return printable("\n\n".join("\n".join(part) for part in parts))
