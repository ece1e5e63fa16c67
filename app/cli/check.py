from __future__ import annotations

from typing import Annotated

import typer

from solvspec.api.regime import find_regime
from solvspec.api.testing import without_example, worked_examples
from solvspec.cli import options
from solvspec.interpreter.checking.checker import indefinite_matrices
from solvspec.interpreter.checking.forms import check_forms
from solvspec.interpreter.checking.leftovers import broken_parts, unread_inputs
from solvspec.interpreter.formats.checking import check_formats
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.loading.loader import read_chain
from solvspec.interpreter.loading.neighbours import OtherVersions
from solvspec.interpreter.model import Model
from solvspec.reports.terminal.lines import emit


def _leftovers(model: Model, before: Model | None) -> list[str]:
    """An input that another version reads is no fault: one case may serve both."""
    faults = list(broken_parts(model, before))
    unread = {each.name: each for each in unread_inputs(model)}
    own = {name for name in unread if not (before and name in before.quantities)}
    for other in OtherVersions(model) if own else ():
        own -= other.quantities.keys() - {each.name for each in unread_inputs(other)}
    faults += [
        f"{each.place}: no rule reads the {each.kind} {name}. Use it, or remove it."
        for name, each in unread.items()
        if name in own
    ]
    already = {each.name for each in unread_inputs(before)} if before else set()
    if idle := [name for name in unread if name not in own | already]:
        emit([(f"note: no rule of this version reads {', '.join(idle)}.", "dim")])
    if faults:
        emit([(f"FAILED  {text}", "red") for text in faults])
    return faults


def command(
    regime: options.RegimeName,
    only: Annotated[
        str, typer.Option("--only", metavar="PREFIX", help="Run only the examples of these names.")
    ] = "",
) -> None:
    """Check a spec, and run its worked examples."""
    reference = find_regime(regime)
    model = loaded.model_of(reference)
    faults: list[str] = []
    if not only:
        chain = read_chain(reference)
        for count, change in enumerate(chain.changes[:-1], 1):
            if change.version == model.version and change.names:
                chain.model(count)  # each change must leave a valid model, to be a step of a comparison
        check_forms(model)
        check_formats(model)
        inherited = sum(change.version != model.version for change in chain.changes)
        faults = _leftovers(model, chain.model(inherited) if inherited else None)
        emit(
            [(f"note: {text}", "dim") for text in indefinite_matrices(model)]
            or [("note: every matrix is positive semi-definite.", "dim")]
        )
    if bare := [name for name in without_example(model) if name.startswith(only)]:
        emit([(f"note: no worked example for {', '.join(bare)}.", "dim")])
    examples = [each for each in worked_examples(model) if each.name.startswith(only)]
    failed = 0
    for each in examples:
        if differences := each.differences():
            failed += 1
            emit([(f"FAILED  {each.example.place}: {text}", "red") for text in differences])
    counts = (
        f"{sum(each.kind == kind for each in model.quantities.values())} {kind}s"
        for kind in ("rule", "parameter", "input")
    )
    print(
        f"{model.version}: {', '.join(counts)}; {len(examples) - failed} of {len(examples)} worked "
        "examples hold."
    )
    options.warn(model.warnings)
    raise typer.Exit(1 if failed or faults else 0)
