"""The capital tree, in which each figure has its formula, its numbers and its article."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.entries.texts import locals_in
from solvspec.interpreter.plans.plan import Step
from solvspec.reports.applied import branch_taken, branch_title, formula_of, method_of
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.typesetting import Notation, outline
from solvspec.reports.report.marks import Unconfirmed, Weakest, weakest_marks
from solvspec.reports.report.values import Valued, valued
from solvspec.reports.report.working import Arithmetic
from solvspec.reports.tree import Branch

_CELLS_OF_A_TERM = 12


@dataclass(frozen=True)
class Figure:
    """A remainder, such as diversification, has no `key`."""

    it: Valued
    parts: Sequence[Figure] = ()
    formulas: Sequence[Box] = ()
    applies: str = ""  # the title of the branch taken
    numbers: str = ""
    origin: str = ""  # where the case gives it
    weakest: Weakest | None = None
    uses: Sequence[Valued] = ()


def _formulas(outcome: Outcome, step: Step) -> list[Box]:
    model = outcome.model
    if not (formula := formula_of(model, step)):
        return []
    branch, method = branch_taken(outcome, step, {}), method_of(model, step)
    shown = [*filter(None, [branch.condition]), branch.result] if branch else [formula]
    let = locals_in(method, shown) if method else {}
    trees = map(outline, (*shown, *let.values()))
    notation = Notation(model, step.name, trees, outcome.with_status("overridden"))
    return [notation.branch(branch) if branch else notation.equation(outline(formula)), *notation.where(let)]


def _figure(outcome: Outcome, top: Branch, marks: Mapping[str, Weakest]) -> Figure:
    if not top.key:
        return Figure(Valued("", top.title, top.unit, "", None, top.value))
    step = outcome.step(top.key)
    it = valued(outcome, step)
    if step.name not in outcome.model.quantities:
        return Figure(it)
    worked, branch = Arithmetic(outcome).of(step, {}), branch_taken(outcome, step, {})
    return Figure(
        replace(it, source=branch.source) if branch else it,
        [_figure(outcome, part, marks) for part in top.parts],
        _formulas(outcome, step),
        branch_title(branch) if branch else "",
        worked.text if worked else "",
        getattr(outcome.data.values.get(step.name), "origin", ""),
        marks.get(step.key),
        [valued(outcome, outcome.manifest.steps[each], _CELLS_OF_A_TERM) for each in step.uses],
    )


def trail(probed: Outcome, tops: Sequence[Branch], doubts: Mapping[str, Unconfirmed]) -> list[Figure]:
    marks = weakest_marks(probed, doubts)
    return [_figure(probed, top, marks) for top in tops]
