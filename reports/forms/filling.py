"""Fills in the reporting forms that a spec declares, from one run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.forms import Form, Row, cells_of, check_forms, parsed, rows_of
from solvspec.interpreter.errors import InputError, SpecError, choices
from solvspec.interpreter.plans.plan import FORMULA
from solvspec.interpreter.sentences import say
from solvspec.reports.report.values import label_title

Value = float | bool | str


@dataclass(frozen=True)
class Filled:
    """`values` lacks each cell that the run does not have."""

    code: str
    form: Form
    rows: dict[str, Row]
    values: dict[tuple[str, str], Value] = field(default_factory=dict)
    formulas: dict[tuple[str, str], str] = field(default_factory=dict)
    left_out: str = ""  # the reason


def taxonomy_of(outcome: Outcome, wanted: str | None) -> str:
    """Unless one is named, the one in force on the case's date, or on the first day of a later law."""
    known = outcome.model.annexes.get("taxonomies", {})
    if wanted and wanted not in known:
        raise InputError(f"{outcome.model.version} has no taxonomy {wanted!r}.{choices(wanted, known)}")
    days = (version.rpartition("@")[2] for version, _ in outcome.model.changes if "@" in version)
    day = max([str(outcome.heading.date or ""), *days])
    in_force = [name for name, each in known.items() if each["from"] <= day]
    return wanted or (in_force[-1] if in_force else next(iter(known), ""))


def _figures(outcome: Outcome) -> set[tuple[str, str]]:
    """Each name with its innermost context. A context that leaves a rule as it is leaves its parts too."""
    same, found = outcome.manifest.keys, dict[tuple[str, str], bool]()
    for key in (each for each in same if not each.startswith(FORMULA)):
        name, *contexts = key.split("@")
        place = name, contexts[-1] if contexts else ""
        found[place] = found.get(place, False) or same[key] == same.get(name)
    for context in {context for _, context in found if context}:
        for name in sorted(name for name, each in found if not each):
            if found.get((name.rpartition(".")[0], context)):
                found.setdefault((name, context), True)
    return set(found)


def _is_in_run(outcome: Outcome, keys: set[tuple[str, str]], expr: s.Expr, context: str = "") -> bool:
    """A form shows the run. It never works out a figure that the run took as supplied, or did without."""
    match expr:
        case s.Call("evaluate", (inner, named, *_)):
            return _is_in_run(outcome, keys, inner, s.write(named))
        case s.Call("given"):
            return True
        case s.Name(name) | s.Index(name) if quantity := outcome.model.quantities.get(name):
            if quantity.kind not in ("parameter", "column") and (name, context) not in keys:
                return False
    return all(_is_in_run(outcome, keys, child, context) for child in s.children(expr))


def _questions(expr: s.Expr) -> Iterator[str]:
    """The conditions that read only what they ask the case for, and so compute nothing."""
    for branch in s.walk(expr):
        if isinstance(branch, s.Branch):
            test = branch.condition
            calls = (each for each in s.walk(test) if isinstance(each, s.Call) and each.function == "given")
            if {name for each in calls for name in s.names_in(each)} == set(s.names_in(test)):
                yield FORMULA + s.write(test)


def _settled(answers: Outcome, expr: s.Expr) -> s.Expr:
    """What lies in a branch that the case rules out need not be in the run."""
    match expr:
        case s.Branch(test, then, otherwise) if (key := FORMULA + s.write(test)) in answers.manifest.keys:
            if not answers.step(key).axes:
                return _settled(answers, then if answers.value(key) else otherwise)
    return s.mapped(expr, partial(_settled, answers))


def _uses(outcome: Outcome, methods: Mapping[str, str]) -> bool:
    steps = outcome.manifest.steps
    return any(name in steps and steps[name].method == each for name, each in methods.items())


def _formulas(
    outcome: Outcome, keys: set[tuple[str, str]], filled: Filled, trees: Mapping[str, s.Expr]
) -> Iterator[tuple[tuple[str, str], str]]:
    shown = {text: s.write(tree) for text, tree in trees.items() if _is_in_run(outcome, keys, tree)}
    omitted = {
        (code, column)
        for each in filled.form.get("omits", ())
        if _uses(outcome, each["methods"])
        for code in each.get("rows", filled.rows)
        for column in each.get("columns", filled.form["columns"])
    }
    for code, row in filled.rows.items():
        if not row.rank or filled.form["ranked_by"] in outcome.manifest.keys:
            for column, text in row.cells.items():
                if text in shown and (code, column) not in omitted:
                    yield (code, column), shown[text]


def _value(outcome: Outcome, filled: Filled, code: str, key: str) -> Value | None:
    value, row, axes = outcome.value(key), filled.rows[code], outcome.step(key).axes
    if row.label and len(axes) == 1 and row.label in (labels := outcome.labels(axes[0])):
        value = value.tolist()[labels.index(row.label)]
    elif axes != (outcome.step(filled.form["ranked_by"]).axes if row.rank else ()):
        raise SpecError(
            f"the form {filled.code}, row {code}: {key[1:]} is not one figure. Pick a label, or sum it."
        )
    elif row.rank:
        sizes = outcome.array(filled.form["ranked_by"])
        order = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes > 0)]
        value = value[order].tolist()[row.rank - 1] if row.rank <= len(order) else None
    return value if value == value else None


def _applies(outcome: Outcome, form: Form) -> bool:
    key = FORMULA + form.get("when", "")
    if form.get("methods") and not _uses(outcome, form["methods"]):
        return False
    return key not in outcome.manifest.keys or bool(outcome.value(key))


def _in_taxonomy(outcome: Outcome, filled: Filled, taxonomy: str) -> Filled:
    """An amount in a row that this taxonomy lacks would be in the totals alone."""
    order = ["", *outcome.model.annexes.get("taxonomies", {})]
    rows = {code: row for code, row in filled.rows.items() if order.index(row.since) <= order.index(taxonomy)}
    for (code, _), value in filled.values.items():
        if code not in rows and filled.rows[code].label and isinstance(value, float) and value:
            row = filled.rows[code]
            raise InputError(
                f"taxonomy {taxonomy} has no row for {row.label} in {filled.code} ({filled.form['title']}), "
                f"where this run has an amount. Use taxonomy {row.since}."
            )
    return replace(
        filled, rows=rows, values={key: each for key, each in filled.values.items() if key[0] in rows}
    )


def fill(outcome: Outcome, taxonomy: str) -> list[Filled]:
    """Each form that applies to the case."""
    forms = dict(sorted(outcome.model.annexes.get("forms", {}).items()))
    if not forms:
        raise InputError(
            f"{outcome.model.version} has no reporting forms. Write a report or a workbook instead."
        )
    check_forms(outcome.model)
    trees = {
        code: {
            text: parsed(outcome.model, code, text)
            for text in dict.fromkeys(each for *_, each in cells_of(form))
        }
        for code, form in forms.items()
    }
    asked = [FORMULA + each["when"] for each in forms.values() if "when" in each]
    asked += (each for own in trees.values() for tree in own.values() for each in _questions(tree))
    answers = outcome.again(extras=dict.fromkeys(asked))
    chosen = [Filled(code, form, rows_of(form)) for code, form in forms.items() if _applies(answers, form)]
    outcome = outcome.again(extras=dict.fromkeys(name for each in chosen for name in each.form["needs"]))
    keys = _figures(outcome)
    for filled in chosen:
        settled = {text: _settled(answers, tree) for text, tree in trees[filled.code].items()}
        filled.formulas.update(_formulas(outcome, keys, filled, settled))
    final = outcome.again(
        extras=dict.fromkeys(FORMULA + text for each in chosen for text in each.formulas.values())
    )
    found = []
    for filled in chosen:
        for (row, column), text in filled.formulas.items():
            key = FORMULA + text
            if key in final.manifest.keys and (value := _value(final, filled, row, key)) is not None:
                filled.values[row, column] = value
                if (label := filled.rows[row].label) and (axes := final.step(key).axes):
                    title = label_title(outcome.model, axes[0], label)
                    filled.rows[row] = replace(filled.rows[row], title=title)
        lacking = [each for each in filled.form["needs"] if each not in outcome.manifest.keys]
        reason = say("forms.lacking", names=", ".join(lacking)) if lacking else say("forms.not_run")
        found.append(replace(_in_taxonomy(final, filled, taxonomy), left_out="" if filled.values else reason))
    if not any(each.values for each in found):
        raise InputError(
            f"no form of {outcome.model.version} shows a figure of this run. Run it with no --target."
        )
    return found
