"""Attributes the difference between two runs to the changes of law, method and input that
lead from one to the other.
"""

from __future__ import annotations

from collections.abc import Sequence

from solvspec.api.running import Setting
from solvspec.api.stepping import moves
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import Error, InputError, MissingInputs
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import NUMBER
from solvspec.interpreter.sentences import say
from solvspec.reports.terminal.comparison import BY_PARTS, IN_ORDER, Bridge, Cause, Comparison, Move, Side
from solvspec.reports.tree import Branch, branch

_PART_LEVELS = 2


@loaded.held()
def compare(settings: Sequence[Setting], targets: Sequence[str]) -> Comparison:
    models = [loaded.model_of(each.reference) for each in settings]
    if not targets:
        usual = settings[0].case.targets or tuple(settings[0].case.expect) or models[0].headline
        targets = [name for name in usual if all(name in model.quantities for model in models)]
    if not targets:
        raise InputError("these regimes share no headline figure. Name one that all have with --target.")
    if len(currencies := {str(each.case.currency) for each in settings}) > 1:
        raise InputError(
            f"the cases are in {' and '.join(sorted(currencies))}. Compare cases in one currency."
        )
    sides, ran, lacking = [], [], []
    problems: dict[str, str] = {}
    for setting in settings:
        try:
            outcome = setting.job(targets).run()
            sides.append(Side(setting.label, setting.name, outcome, _values(outcome, targets)))
            ran.append(setting)
        except Error as error:
            problems.setdefault(str(error), setting.name)
            lacking += [setting.label] * (setting.optional and isinstance(error, MissingInputs))
    if len(sides) < 2 or len(sides) + len(lacking) < len(settings):
        raise InputError("\n".join(f"[{label}] {text}" for text, label in problems.items()))
    bridges = (_bridge(ran[0], each, sides[0], side) for each, side in zip(ran[1:], sides[1:], strict=True))
    return Comparison(tuple(targets), tuple(sides), tuple(bridges), tuple(lacking))


def _values(outcome: Outcome, targets: Sequence[str]) -> dict[str, float]:
    for name in targets:
        if (
            name not in outcome.manifest.keys
            or outcome.step(name).axes
            or outcome.step(name).slot.type != NUMBER
        ):
            raise InputError(f"{name} is not a single number, so it cannot be compared. Name a total.")
    return {name: outcome.value(name) for name in targets}


def _bridge(first: Setting, second: Setting, start: Side, end: Side) -> Bridge:
    if start.outcome.model.changes[:1] != end.outcome.model.changes[:1]:
        return Bridge(start, end, _by_parts(start, end), BY_PARTS)
    return Bridge(start, end, moves(first, second, start, end), IN_ORDER)


def _summands(top: Branch, levels: int) -> dict[str, tuple[str, float]]:
    if not levels or not top.parts or top.rest:
        return {top.key: (top.title, top.value or 0)}
    found: dict[str, tuple[str, float]] = {}
    for part in top.parts:
        remainder = {f"{top.key}/": (part.title, part.value or 0)}
        found |= _summands(part, levels - 1) if part.key else remainder
    return found


def _by_parts(start: Side, end: Side) -> tuple[Move, ...]:
    moves = []
    for name in start.values:
        old, new = (_summands(branch(side.outcome, name), _PART_LEVELS) for side in (start, end))
        for key, (title, _) in (old | new).items():
            effect = new.get(key, ("", 0.0))[1] - old.get(key, ("", 0.0))[1]
            rule = key.removesuffix("/")
            cause = Cause("part" if key == rule else "remainder", title, rule)
            title = title if key == rule else say("comparison.remainder", title=title, name=rule)
            moves.append(Move(title, dict.fromkeys(start.values, 0.0) | {name: effect}, causes=(cause,)))
    return tuple(moves)
