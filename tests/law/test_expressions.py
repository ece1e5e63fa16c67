"""`Regime.expression`: each scalar rule, evaluated by SymPy, gives its worked examples."""

from dataclasses import replace

import numpy as np
import pytest
import sympy
from support import TOY, VERSIONS

import solvspec
from solvspec.api.regime import model_named
from solvspec.api.testing import differences, worked_examples
from solvspec.interpreter.algebra.expression import expression
from solvspec.interpreter.evaluating.ledger import aligned


class Absent:
    """Stands for what only a branch that is not taken reads."""

    def __getitem__(self, _):
        return np.float64("nan")


def value_of(outcome, job, label, indexed):
    """What the run found for a name that the rule reads."""
    model, manifest, ledger = outcome.model, outcome.manifest, outcome.ledger
    name, *contexts = label.split("@")
    # Whether a column is filled is settled before the run, which then may not know the table.
    rows = {each: table.rows for each, table in job.data.tables.items()}
    rows |= {each: ledger.size(each) for each in model.tables if each in manifest.extents}
    for axis in (*model.axes, *model.tables):
        if label == f"n_{axis.replace('.', '_')}":
            return ledger.size(axis) if axis in manifest.extents else rows.get(axis, 0)
    if name.endswith(")") or name.startswith("case."):
        formula = f"evaluate({name}, {', '.join(contexts)})" if contexts else name
        if name.startswith("group(") and (where := model.axes[name[6:-1]].where):
            groups = replace(job, targets=(count := f"=count(over={name[6:-1]})",)).run()
            if not groups.value(count):  # then no row is in a group
                return Absent()
            formula = f"{formula} if {where.text} else first({name[6:-1]}, over={name[6:-1]})"
        if name.startswith("given(") and not indexed and not contexts:
            table = job.data.tables.get(name[6:-1])
            return int(name[6:-1] in job.data.values or bool(table and table.rows))
        outcome = replace(job, targets=(f"={formula}",)).run()
        manifest, ledger, label = outcome.manifest, outcome.ledger, f"={formula}"
    keys = [label, *("@".join((name, *contexts[:n])) for n in reversed(range(len(contexts))))]
    key = next((each for each in keys if each in manifest.keys), None)
    if key is None:
        return Absent() if indexed else np.float64("nan")
    step = manifest.step(key)
    values = np.asarray(ledger.values[step.slot.id]) * 1
    if not indexed:
        return values[()]
    over = indexed(step)
    if any(each in model.tables and each not in (*manifest.extents, *rows) for each in over):
        return Absent()
    shape = [rows[each] if each in rows else ledger.size(each) for each in over]
    return np.broadcast_to(aligned(values, step.slot.axes, over), shape)


def evaluated(example):
    from solvspec.interpreter.checking.kinds import Kinds
    from solvspec.interpreter.language.parser import parse_formula

    job = example.job()
    model, outcome = job.model, job.run()
    found = expression(model, example.name, example.method.name, job.data.currency, job.data.values)
    kinds = Kinds(model)

    def axes(label):
        name, *contexts = label.split("@")
        own = kinds.of(parse_formula(name, example.example.place).tree).axes
        added = (axis for each in contexts for axis in kinds.context_axes(model.contexts[each]))
        return lambda _: tuple(dict.fromkeys((*own, *added)))

    bases = {each.label for each in found.atoms(sympy.IndexedBase)}
    symbols = sorted(
        {each for each in found.free_symbols if each.is_Symbol and not each.is_Indexed} | bases, key=str
    )
    values = [value_of(outcome, job, each.name, each in bases and axes(each.name)) for each in symbols]
    assert sympy.latex(found)
    with np.errstate(all="ignore"):
        value = sympy.lambdify(symbols, found, docstring_limit=0)(*values)
    type_ = model.quantities[example.name].type
    if type_ in model.tables:
        return outcome.ledger.label(type_, int(value))
    if type_ in model.axes:
        return model.axes[type_].labels[int(value)]
    return bool(value) if type_ == "flag" else float(value)


@pytest.mark.parametrize("regime", [*VERSIONS, f"{TOY}@2030-01-01"], ids=lambda each: each[-24:])
def test_each_scalar_rule_evaluates_to_its_worked_examples(regime):
    model, problems = model_named(regime), []
    for each in worked_examples(model):
        rule, written = model.quantities.get(each.name), each.example
        if rule and not rule.over and each.method.formula and written.version == model.version:
            problems += differences(each.name, written.expect, evaluated(each), written.within)
    assert problems == []


def test_sympy_differentiates_prints_and_compiles_a_rule():
    bscr = solvspec.load("sii@2026-12-31").expression("bscr")
    market, life = sympy.symbols("market life")
    at = dict.fromkeys(bscr.free_symbols, 0) | {market: 3, life: 4}
    # sqrt(9 + 16 + 2 x 0.25 x 12), and its slope (3 + 0.25 x 4) / sqrt(31)
    assert bscr.subs(at) == sympy.sqrt(31)
    assert sympy.diff(bscr, market).subs(at) == 4 / sympy.sqrt(31)
    assert sympy.lambdify(list(at), bscr)(*at.values()) == pytest.approx(31**0.5)
    assert r"\sqrt" in sympy.latex(bscr)


def test_a_sum_over_rows_is_a_sum_and_parameters_are_exact():
    regime = solvspec.load("sii@2026-12-31")
    assert regime.expression("risk_margin").has(sympy.Sum)
    assert regime.expression("intangibles") == sympy.Rational(4, 5) * sympy.Symbol("intangibles.value")


@pytest.mark.parametrize(
    ("name", "method", "told"), [("bsrc", None, "bscr"), ("risk_margin", "x", "duration")]
)
def test_an_unknown_rule_or_method_is_refused(name, method, told):
    with pytest.raises(solvspec.Error, match=told):
        solvspec.load("sii@2026-12-31").expression(name, method=method)
