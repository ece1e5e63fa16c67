"""The data of a comparison's paper. `templates/comparison.jinja` says what becomes of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.entries.texts import cell_text
from solvspec.reports.document.citing import unamended
from solvspec.reports.document.publishing import publish
from solvspec.reports.report.values import label_title, valued
from solvspec.reports.terminal.comparison import IN_ORDER, Bridge, Cause, Comparison, Move, Side
from solvspec.reports.tree import branch


def _method_title(outcome: Outcome, rule: str) -> str:
    """Empty where the run does not use it."""
    name = outcome.step(rule).method if rule in outcome.manifest.keys else ""
    method = getattr(outcome.model.entry(rule), "methods", {}).get(name)
    return (method.title or name.replace("_", " ")) if method else ""


def _side(side: Side, sides: Sequence[Side]) -> dict[str, Any]:
    """With what tells it from the others."""
    outcome, all_ = side.outcome, [each.outcome for each in sides]
    methods = [dict(each.request.methods) for each in all_]
    rules = sorted({rule for own in methods for rule in own if len({each.get(rule) for each in methods}) > 1})
    by_date = len({each.heading.date for each in all_}) > 1
    by_title = len({each.heading.title for each in all_}) > 1
    by_file = not by_title and len({each.heading.case for each in all_}) > 1
    name = (
        outcome.heading.title if by_title else by_file and outcome.heading.case and outcome.heading.case.name
    )
    return {
        "label": side.name,
        "model": outcome.model,
        "by_version": len({each.model.digest for each in all_}) > 1,
        "date": outcome.heading.date if by_date else None,
        "case": "" if by_date else name or "",
        "methods": [
            (getattr(outcome.model.entry(rule), "title", rule), title)
            for rule in rules
            if (title := _method_title(outcome, rule))
        ],
        "figures": side.values,
        "unconfirmed": len(outcome.unconfirmed()),
    }


def _changed_cells(old: m.Model, new: m.Model, name: str) -> Iterator[dict[str, Any]]:
    before, after = old.quantities.get(name), new.quantities.get(name)
    if not (before and after and before.kind == after.kind == "parameter") or before.unread or after.unread:
        return
    was, now = parameters.cells(old, before), parameters.cells(new, after)
    keys = [key for key in now if key in was and cell_text(before, was[key]) != cell_text(after, now[key])]
    keys = [key for key in keys if after.layout != "matrix" or key[-2] < key[-1]]
    for key in keys[:1]:
        if not isinstance(was[key], m.Formula) and not isinstance(now[key], m.Formula):
            axes = (*after.over, *[""] * len(key))
            labels = [
                getattr(new.quantities.get(each), "title", "")
                if after.members
                else label_title(new, axis, each)
                for axis, each in zip(axes, key, strict=False)
            ]
            texts = {"old": cell_text(before, was[key]), "new": cell_text(after, now[key])}
            yield {"title": after.title, "labels": labels, "unit": after.unit, "more": len(keys) - 1, **texts}


def _changed_value(bridge: Bridge, name: str) -> Iterator[dict[str, Any]]:
    runs = bridge.start.outcome, bridge.end.outcome
    if all(name in each.manifest.keys and not each.step(name).axes for each in runs):
        old, new = (valued(each, each.step(name)) for each in runs)
        if isinstance(old.value, float) and isinstance(new.value, float):
            yield {"title": "", "labels": [], "unit": new.unit, "more": 0, "old": old.value, "new": new.value}


def _touched(bridge: Bridge, move: Move) -> tuple[Outcome, list[str]]:
    """The entries of a step that count in the run on whose side of the bridge they are in force."""
    outcome = (bridge.start if any(each.kind == "undone" for each in move.causes) else bridge.end).outcome
    names = {*move.names, *(each.name for each in move.causes if each.kind != "remainder")}
    used = dict.fromkeys(step.name for step in outcome.manifest.steps.values())
    return outcome, [name for name in used if name in names and name in outcome.model.quantities]


def _sources(outcome: Outcome, move: Move, names: Sequence[str]) -> list[m.Source]:
    """The articles that the step itself wrote, with those of its parameters first."""
    quantities, titles = outcome.model.quantities, {each.title for each in move.causes}
    own = [name for name in names if quantities[name].change in titles] or names
    steps = {step.name: step for step in outcome.manifest.steps.values()}
    found = (
        outcome.source(steps[name]) for name in sorted(own, key=lambda it: quantities[it].kind != "parameter")
    )
    legal = [each for each in found if each and each.confirmed != "convention"]
    # An amending act's own key marks what it brought, beside entries that it only touched.
    acts = [each.act for each in legal if move.names and not _is_original(outcome.model, each.act)]
    return list({each.at: each for each in legal if not acts or each.act in acts}.values())


def _is_original(model: m.Model, act: str) -> bool:
    if act in model.acts and unamended(model, act) != model.acts[act].title:
        return False
    first = model.changes[0][0]
    return any(each.version == first and each.source and each.source.act == act for each in model.entries())


def _cause(bridge: Bridge, cause: Cause) -> dict[str, str]:
    entry = bridge.end.outcome.model.entry(cause.name) or bridge.start.outcome.model.entry(cause.name)
    title = _method_title(bridge.end.outcome, cause.name) if cause.kind == "method" else cause.title
    return {"kind": cause.kind, "title": title, "of": entry.title if entry else ""}


def _steps(bridge: Bridge) -> Iterator[dict[str, Any]]:
    at, old, new = dict(bridge.start.values), bridge.start.outcome.model, bridge.end.outcome.model
    for move in (each for each in bridge.moves if any(each.effects.values())):
        before, at = at, {name: value + move.effects[name] for name, value in at.items()}
        outcome, names = _touched(bridge, move)
        # Where two steps amend one parameter, the two ends do not tell what each made of it.
        alone = [name for name in names if sum(name in each.names for each in bridge.moves) == 1]
        changed = [each for name in alone for each in _changed_cells(old, new, name)]
        given = (each.name for each in move.causes if each.kind in ("input", "part"))
        yield {
            "causes": [_cause(bridge, each) for each in move.causes],
            "effects": move.effects,
            "before": before,
            "after": at,
            "model": outcome.model,
            "sources": _sources(outcome, move, names),
            "changed": sorted(changed, key=lambda each: each["more"])
            + [each for name in given for each in _changed_value(bridge, name)],
        }


def _bridge(bridge: Bridge, sides: Sequence[Side], main: str) -> dict[str, Any]:
    gaps = {
        gap.key: [
            {
                "causes": [_cause(bridge, each) for each in move.causes],
                "in_part": any(move.effects.values()),
                "what": list({each.title: each for each in items}.values()),
            }
            for move, items in gap.steps
        ]
        for gap in bridge.gaps
    }
    steps = list(_steps(bridge))
    by_effect = sorted(steps, key=lambda each: each["effects"][main])
    return {
        "start": _side(bridge.start, sides),
        "end": _side(bridge.end, sides),
        "is_in_order": bridge.sharing == IN_ORDER,
        "steps": steps,
        "largest_fall": next((each for each in by_effect if each["effects"][main] < 0), None),
        "largest_rise": next((each for each in by_effect[::-1] if each["effects"][main] > 0), None),
        "nil": bridge.idle(bears=True),
        "unrelated": bridge.idle(bears=False),
        **gaps,
    }


def paper_data(comparison: Comparison) -> dict[str, Any]:
    sides, first = comparison.sides, comparison.sides[0].outcome
    figures = [branch(first, name) for name in comparison.targets]
    main = next((each for each in figures if each.unit == "rate"), figures[0])
    amounts = (abs(side.values[each.key]) for side in sides for each in figures if each.unit == "money")
    warnings: dict[str, list[int]] = {}
    for index, side in enumerate(sides):
        for text in side.outcome.warnings:
            warnings.setdefault(text, []).append(index)
    unused = [comparison.not_used(side) if comparison.only_elsewhere else [] for side in sides]
    return {
        "models": [side.outcome.model for side in sides],
        "case": first.heading,
        "currency": first.data.currency or "",
        "figures": figures,
        "main": main,
        "largest": max(amounts, default=0),
        "sides": [_side(side, sides) for side in sides],
        "bridges": [_bridge(each, sides, main.key) for each in comparison.bridges],
        "warnings": warnings,
        "unused": [
            [getattr(side.outcome.model.entry(name), "title", name) for name in names]
            for side, names in zip(sides, unused, strict=True)
        ],
        "left_out": comparison.left_out,
    }


def write_paper(comparison: Comparison, path: Path, templates: Path | None = None) -> None:
    folders = [each for side in comparison.sides for each in side.outcome.heading.folders]
    publish("comparison.jinja", paper_data(comparison), path, templates, folders)
