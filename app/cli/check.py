from __future__ import annotations

from typing import Annotated

import typer

from solvspec.api.regime import find_regime
from solvspec.api.testing import without_example, worked_examples
from solvspec.cli import options
from solvspec.interpreter.checking.checker import indefinite_matrices
from solvspec.interpreter.checking.forms import check_forms
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.loading.loader import read_chain
from solvspec.reports.terminal.lines import emit


def command(
    regime: options.RegimeName,
    only: Annotated[
        str, typer.Option("--only", metavar="PREFIX", help="Run only the examples of these names.")
    ] = "",
) -> None:
    """Check a spec, and run its worked examples."""
    reference = find_regime(regime)
    model = loaded.model_of(reference)
    if not only:
        chain = read_chain(reference)
        for count, change in enumerate(chain.changes[:-1], 1):
            if change.version == model.version and change.names:
                chain.model(count)  # each change must leave a valid model, to be a step of a comparison
        check_forms(model)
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
    raise typer.Exit(1 if failed else 0)
