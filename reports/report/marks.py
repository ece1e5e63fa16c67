"""How well each figure is confirmed: no better than the weakest source beneath it."""

from __future__ import annotations

from dataclasses import dataclass

from solvspec.compiler.outcome import Outcome

_WEAK = ("secondary", "recalled")


@dataclass(frozen=True)
class Weakest:
    mark: str
    titles: tuple[str, ...]


def weakest_marks(outcome: Outcome) -> dict[str, Weakest]:
    found: dict[str, Weakest] = {}
    own = {name.partition(" ")[0]: source.confirmed for name, source in outcome.unconfirmed().items()}
    for key, step in outcome.manifest.steps.items():
        below = [found[each] for each in step.uses if each in found]
        if step.name in own:
            below.append(Weakest(own[step.name], (outcome.model.quantities[step.name].title,)))
        if below:
            mark = max((each.mark for each in below), key=_WEAK.index)
            titles = (title for each in below if each.mark == mark for title in each.titles)
            found[key] = Weakest(mark, tuple(dict.fromkeys(titles)))
    return found
