"""The capital tree, in which each figure opens to its formula, its numbers and its article."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.entries.texts import locals_in
from solvspec.interpreter.plans.plan import Step
from solvspec.reports.applied import branch_taken, branch_title, method_of, to_probe
from solvspec.reports.document.blocks import Block, Display, Fold, Span, Text, Tree, Twig, facts, grid
from solvspec.reports.document.citing import article_link, citation
from solvspec.reports.document.typesetting import Notation, outline
from solvspec.reports.report.positions import position_twigs
from solvspec.reports.terminal.explanation import Working, formula_of, origin, summary
from solvspec.reports.text import figure
from solvspec.reports.tree import Branch


@dataclass(frozen=True)
class _Trail:
    outcome: Outcome
    probed: Outcome
    largest: float
    positions: Mapping[str, list[Twig]]

    def article(self, step: Step) -> Text:
        branch = branch_taken(self.probed, self.probed.step(step.key), {})
        source = branch.source if branch else self.outcome.source(step)
        return article_link(self.outcome.model, source) if source else ""

    def working(self, key: str) -> list[Block]:
        model, step = self.outcome.model, self.probed.step(key)
        formula = formula_of(model, step)
        blocks: list[Block] = []
        lines: list[tuple[str, Text]] = [("Name", Span("code", key))]
        branch, method = branch_taken(self.probed, step, {}), method_of(model, step)
        if formula:
            shown = [*filter(None, [branch.condition]), branch.result] if branch else [formula]
            let = locals_in(method, shown) if method else {}
            trees = map(outline, (*shown, *let.values()))
            notation = Notation(model, step.name, trees, self.outcome.with_status("overridden"))
            blocks.append(Display(notation.branch(branch) if branch else notation.equation(outline(formula))))
            blocks += map(Display, notation.where(let))
            lines.append(("Applies", branch_title(branch) if branch else ""))
            working = Working(self.probed, step, {})
            numbers = working.numbers(formula.tree)
            lines.append(("Numbers", "" if numbers == formula.text else Span("code", numbers)))
            lines += [("Branch", each) for each in dict.fromkeys(working.branches(formula.tree))]
        lines.append(("Origin", "" if step.status == "computed" else origin(self.probed, step, {})))
        lines.append(("Source", citation(model, branch.source if branch else self.probed.source(step))))
        used = [self.probed.manifest.steps[each] for each in step.uses]
        rows: list[list[Text]] = [
            [
                model.quantities[each.name].title,
                summary(self.probed, each, {}),
                Span("muted", each.status),
                self.article(each),
                Span("code", each.key),
            ]
            for each in used
        ]
        return [*blocks, *facts(*lines), *([grid((), rows, "wrlll")] if rows else [])]

    def twig(self, branch: Branch, depth: int) -> Twig:
        value, is_money = branch.value, branch.unit == "money"
        text = (
            str(self.outcome.value(branch.key)) if value is None else figure(value, branch.unit, self.largest)
        )
        share = (value or 0) / self.largest if is_money and self.largest else 0
        if not branch.key:
            return Twig(Span("muted", branch.title), text, share=share)
        step = self.outcome.step(branch.key)
        twigs = [self.twig(part, depth + 1) for part in branch.parts] or self.positions.get(branch.key, [])
        note = self.article(step) if step.status == "computed" else Span("tag", step.status)
        blocks = self.working(branch.key) if step.name in self.outcome.model.quantities else []
        blocks = [Fold("Formula, numbers and source", blocks)] if branch.parts else blocks
        return Twig(branch.title, text, note, share, twigs, blocks, opened=depth < 2 and bool(branch.parts))


def trail(outcome: Outcome, tops: Sequence[Branch], largest: float, with_positions: bool) -> Tree:
    keys = {each.key for top in tops for each in top.walk() if each.key}
    branched = to_probe(outcome, outcome.manifest.steps)
    probed = outcome.again(probed=sorted({outcome.step(key).name for key in keys} | branched))
    lowest = [
        each.key
        for top in (tops if with_positions else ())
        for each in top.walk()
        if each.key and each.value and each.unit == "money" and not each.parts
        if outcome.step(each.key).status == "computed"
    ]
    maker = _Trail(outcome, probed, largest, position_twigs(outcome, probed, lowest, largest))
    return Tree([maker.twig(top, 0) for top in tops])
