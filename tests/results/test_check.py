"""What `check` finds in a spec that is valid."""

import pytest
from support import SOURCE, VERSIONS, overlay

from solvspec.api.regime import model_named
from solvspec.interpreter.checking.leftovers import unread_inputs

BUFFER = "inputs: {buffer: {title: Buffer, unit: money, default: 0}}\n"


def amended(formula, more=""):
    return f"rules: {{capital: {{formula: {formula}, {SOURCE}{more}}}}}"


@pytest.mark.parametrize(
    ("body", "found"),
    [
        (BUFFER, "no rule reads the input buffer"),
        ("tables: {ships: {columns: {masts: {title: Masts}}}}", "no rule reads the column ships.masts"),
        (BUFFER + amended("basic + surcharge + buffer"), "it also reads buffer"),
        (
            BUFFER + "contexts: {calm: {title: Calm, set: {storm: buffer}}}\n"
            f"rules: {{calm_mutiny: {{title: Calm, formula: 'evaluate(mutiny, calm)', {SOURCE}}}}}",
            "no rule reads the input buffer",
        ),
        (amended("2 * basic + surcharge"), "it is not their sum"),
        (amended("basic"), "it does not rest on surcharge"),
        (
            BUFFER + f"rules: {{basic: {{formula: aggregate(correlation) + buffer, {SOURCE}}}}}",
            "reads buffer",
        ),
    ],
)
def test_check_fails(toy, cli, body, found):
    ran = cli("check", overlay(toy, body))
    assert ran.code == 1
    assert found in ran.out


@pytest.mark.parametrize(
    "body",
    [
        BUFFER + amended("basic + surcharge + buffer", ", parts: [basic, surcharge, buffer]"),
        amended("2 * basic + surcharge", ", remainder: Prudence"),
        amended("surcharge + basic"),
    ],
)
def test_check_passes(toy, cli, body):
    assert cli("check", overlay(toy, body)).code == 0


@pytest.mark.parametrize("regime", sorted({each.partition("@")[0] for each in VERSIONS} - {"uk"}))
def test_some_version_reads_each_shipped_input(regime):
    models = [model_named(each) for each in VERSIONS if each.startswith(f"{regime}@")]
    unread = [{each.name for each in unread_inputs(model)} for model in models]
    read = {
        name for model, idle in zip(models, unread, strict=True) for name in model.quantities.keys() - idle
    }
    assert sorted(set().union(*unread) - read) == []
