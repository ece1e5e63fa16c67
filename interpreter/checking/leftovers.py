"""What a valid spec may get wrong: inputs that nothing reads, and parts that do not make their whole."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, partial

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.forms import cells_of, parsed
from solvspec.interpreter.entries import dependencies, rolling


def _evaluated_in(model: m.Model) -> dict[str, set[str]]:
    """By context, all that is worked out again in it. A change to any other name does nothing."""
    trees = (formula.tree for entry in model.entries() for formula in dependencies.formulas(entry))
    start: dict[str, list[str]] = {name: [] for name in model.contexts}
    for call in (each for tree in trees for each in s.walk(tree) if isinstance(each, s.Call)):
        for context in call.arguments[1:] if call.function == "evaluate" else ():
            start[s.write(context)] += s.names_in(call)
    uses = cache(partial(dependencies.uses, model))

    def beneath(context: str) -> set[str]:
        return dependencies.reachable(start[context], lambda name: [] if name == context else uses(name))

    return {context: beneath(context) for context in start}


def _mentioned(model: m.Model, evaluated: Mapping[str, set[str]], name: str) -> list[str]:
    """In formulas, conditions and checks. `depends_on` reads nothing."""
    entry = model.entry(name)
    if entry is None:
        return []
    formulas = list(dependencies.formulas(entry))
    if isinstance(entry, m.Context):
        formulas = [each for key, each in entry.set.items() if key in evaluated[name]] + [
            *filter(None, [entry.start])
        ]
    for part in (entry, *getattr(entry, "methods", {}).values()):
        formulas += [check.require for check in part.checks]
        formulas += filter(None, [getattr(part, "when", None)])
    found = [each for formula in formulas for each in s.names_in(formula.tree) if each != name]
    if isinstance(entry, m.Table):
        found += [f"{name}.{column}" for column in entry.key]
    elif isinstance(entry, m.Context):
        found.append(entry.rows)
    elif isinstance(entry, m.Quantity):
        found += entry.over
        found += [m.EXCHANGE_RATE + entry.currency.lower()] * bool(entry.currency)
    return found


def unread_inputs(model: m.Model) -> list[m.Quantity]:
    """The inputs and columns that no rule, check, form or chart reads. Text may be there for the reader."""
    roots = [each.name for each in model.quantities.values() if each.kind in ("rule", "parameter")]
    roots += [*model.headline, *(name for name, table in model.tables.items() if table.methods)]
    for code, form in model.annexes.get("forms", {}).items():
        texts = [*(text for _, _, text in cells_of(form)), *form["needs"], form.get("when")]
        roots += [name for text in filter(None, {*texts}) for name in s.names_in(parsed(model, code, text))]
    for chart in model.annexes.get("charts", {}).values():
        roots += filter(None, (*chart["y"], chart.get("x"), chart.get("series")))
    for cause in model.annexes["movements"].values():
        roots += [name for counts in (cause.get("prices") or {}).values() for name in counts]
    roots += rolling.names_used(model)
    read = dependencies.reachable(roots, partial(_mentioned, model, _evaluated_in(model)))
    return [
        each
        for each in model.quantities.values()
        if each.kind in ("input", "column") and each.name not in read and each.type != m.TEXT
    ]


def _terms(expr: s.Expr) -> list[s.Expr]:
    if isinstance(expr, s.Binary) and expr.operator == "+":
        return [*_terms(expr.left), *_terms(expr.right)]
    return [expr]


def _main_formula(rule: m.Quantity) -> m.Formula | None:
    """Of the first method that is made of the parts; others may be short cuts."""
    formulas = [method.formula for method in rule.methods.values() if method.formula]
    reading = (each for each in formulas if set(s.names_in(each.tree)) & set(rule.parts))
    return next(reading, None) or next(iter(formulas), None)


def _is_sum(rule: m.Quantity) -> bool:
    formula = _main_formula(rule)
    return formula is not None and sorted(map(s.write, _terms(formula.tree))) == sorted(rule.parts)


def _strays(model: m.Model, rule: m.Quantity) -> set[str]:
    """The amounts that the formula reads beside its parts."""
    formula = _main_formula(rule)
    read = [model.quantities.get(name) for name in (s.names_in(formula.tree) if formula else ())]
    names = {name for each in read if each for name in each.members or [each.name]}
    return {name for name in names - set(rule.parts) if model.quantities[name].unit == rule.unit}


def _dropped(model: m.Model, rule: m.Quantity) -> list[str]:
    beneath = dependencies.below(model, rule.name)
    return [name for name in rule.parts if name not in beneath]


def _fault(model: m.Model, rule: m.Quantity, before: m.Model | None) -> str:
    formula = _main_formula(rule)
    if formula is None or _is_sum(rule):
        return ""
    old = before.quantities.get(rule.name) if before else None
    if before is None or old is None or not old.parts:
        is_plain_sum = all(isinstance(each, s.Name) for each in _terms(formula.tree))
        claims_a_sum = is_plain_sum and not rule.remainder and not _dropped(model, rule)
        extra = sorted(_strays(model, rule)) if claims_a_sum else []
        dropped = _dropped(model, rule) if rule.remainder else []
    elif not (old.remainder or _is_sum(old)):
        return ""  # the parts never claimed to add up
    else:
        dropped = _dropped(model, rule)
        is_named = rule.remainder not in ("", old.remainder)
        extra = [] if is_named else sorted(_strays(model, rule) - _strays(before, old))
        if _is_sum(old) and not (extra or dropped or is_named):
            return "it is not their sum"
    if dropped:
        return f"it does not rest on {', '.join(dropped)}"
    return f"it also reads {', '.join(extra)}" if extra else ""


def broken_parts(model: m.Model, before: m.Model | None) -> Iterator[str]:
    """`before` is the model that this one amends."""
    for rule in model.quantities.values():
        if rule.parts and (fault := _fault(model, rule, before)):
            formula = _main_formula(rule)
            yield (
                f"{formula.place if formula else rule.place}: the parts of {rule.name} "
                f"({', '.join(rule.parts)}) do not add up to it: {fault}. Restate 'parts', or name the "
                "difference under 'remainder'."
            )
