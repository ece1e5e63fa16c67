"""Why a run does not read a name at all. This depends on the shape of the case alone."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.compiler.findings import Idle
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.errors import first_few
from solvspec.interpreter.files import cache
from solvspec.interpreter.sentences import say


def _asked_for(model: m.Model, name: str) -> set[str]:
    """The names whose presence settles an entry's method, or a branch in it."""
    entry = model.entry(name)
    formulas = [*dependencies.formulas(entry)] if entry else []
    formulas += [each.when for each in getattr(entry, "methods", {}).values() if each.when]
    calls = (each for formula in formulas for each in s.walk(formula.tree) if isinstance(each, s.Call))
    return {each for call in calls if call.function == "given" for each in s.names_in(call)}


def _explained(outcome: Outcome) -> Iterator[Idle]:
    from solvspec.interpreter.checking.leftovers import unread_inputs

    model, data, manifest = outcome.model, outcome.data, outcome.manifest
    methods = dict(outcome.request.methods)
    given = {*data.values, *data.tables, *outcome.request.shape.columns}
    run = {step.name for step in manifest.steps.values()} | manifest.extents.keys()
    own_columns = [
        name for name in sorted(given - run) if name in model.quantities and name not in data.values
    ]
    names = [name for name in (*data.values, *data.tables) if name not in manifest.used and model.entry(name)]
    names += [name for name in own_columns if model.quantities[name].over[0] in manifest.used]
    if not names:
        return
    never = {each.name for each in unread_inputs(model)}
    settled = run | manifest.used
    stand_ins = [each for each in sorted(manifest.used) if getattr(model.entry(each), "methods", None)]
    beneath = {each: dependencies.rests_on(model, each, settled, methods) for each in stand_ins}
    # What each rule of the run would read, if the case gave other names than it does.
    passed_over = {
        rule: (sorted(asked), dependencies.rests_on(model, rule, settled, methods))
        for rule in sorted(run - given)
        if (asked := _asked_for(model, rule) & given)
    }
    possible = dependencies.below(model, *outcome.request.targets)
    for name in names:
        columns = [f"{name}.{each}" for each in getattr(model.tables.get(name), "columns", ())]
        own, weight = {name, *columns}, "detail" if name in own_columns else "note"
        if hiders := [each for each, below in beneath.items() if own & below]:
            why = say("why.supplied", names=first_few(hiders, 3), count=len(hiders))
        elif hiders := [each for asked, below in passed_over.values() if own & below for each in asked]:
            others = [each for each in dict.fromkeys(hiders) if each not in own]
            why = say("why.others_given", names=first_few(others, 3)) if others else say("why.only_asked")
            weight = "warning" if others and weight == "note" else weight
        elif name in never or (columns and not own & possible and never & own):
            why = say("why.never_read", version=model.version)
        elif own & possible:
            why = say("why.not_taken")
        else:
            why = say("why.not_asked")
        yield Idle(name, why, weight)  # type: ignore[arg-type]


def unread(outcome: Outcome) -> dict[str, Idle]:
    key = ("unread", outcome.model.digest, outcome.request)
    return cache.remembered(key, lambda: {each.name: each for each in _explained(outcome)})
