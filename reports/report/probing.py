"""The one further run that a report needs: a second plan takes as long as the first."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_SMALL
from solvspec.interpreter.errors import Error
from solvspec.reports.report.listed import MAX_LISTED, Listed


def probed_run(
    outcome: Outcome, tables: Sequence[Listed], rules: Iterable[str] = (), wished: Sequence[str] = ()
) -> Outcome:
    """With the parts of these rules kept. Figures `wished` for are left out if the case cannot give them."""
    probed = sorted({*rules, *(name for each in tables for name in each.probed(outcome))})
    names = (name for each in tables for name in each.extras)
    extras = [
        name
        for name in dict.fromkeys(names)
        if name in outcome.manifest.keys or name not in outcome.model.quantities
    ]
    rows = (outcome.data.tables[each.table].rows for each in tables if each.worked)
    keep = max([KEEP_SMALL, *(count for count in rows if count <= MAX_LISTED)])
    if wished:
        with suppress(Error):
            return outcome.again(extras=[*extras, *wished], probed=probed, keep=keep)
    return outcome.again(extras=extras, probed=probed, keep=keep)
