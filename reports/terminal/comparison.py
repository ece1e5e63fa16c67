"""Several runs side by side, with the steps that lead from the first to each of the others."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.files import layouts
from solvspec.reports.terminal.lines import Line, columns
from solvspec.reports.text import figure
from solvspec.reports.unshown import Item, Unshown, unshown

IN_ORDER = (
    "Each step is made on top of those above it, so the steps add up exactly, "
    "and where two interact, the later one carries their joint effect."
)
BY_PARTS = (
    "The regimes share no history, so the difference is split by the parts of the capital tree. "
    "They add up exactly, and interactions show as the change in diversification."
)
NIL, UNRELATED = "Computed, and without effect", "No part of these figures"
_GAPS: tuple[tuple[str, str, str, Callable[[Unshown], tuple[Item, ...]]], ...] = (
    (
        "not_recomputed",
        "Not recomputed, as the case supplies the figure",
        "Supplied",
        lambda why: why.supplied,
    ),
    ("needs_data", "Needs data that the case lacks", "Bring, if there is any", lambda why: why.lacking),
)
_MAX_ITEMS = 3


@dataclass(frozen=True)
class Side:
    label: str  # in JSON
    name: str  # for people
    outcome: Outcome
    values: Mapping[str, float]

    @cached_property
    def reads(self) -> dict[str, bool]:
        """Whether the run reads each input, table and column that its case gives."""
        data, manifest = self.outcome.data, self.outcome.manifest
        found = {name: name in manifest.used for name in (*data.values, *data.tables)}
        run, known = {step.name for step in manifest.steps.values()}, self.outcome.model.quantities
        columns = (each for each in self.outcome.request.shape.columns if each in known)
        return found | {each: each in run for each in columns if found.get(known[each].over[0])}


@dataclass(frozen=True)
class Cause:
    """What a step is made of, for a document to word. `name` is that of a rule or an input."""

    kind: Literal["titled", "undone", "method", "input", "year", "inputs", "rest", "part", "remainder"]
    title: str = ""
    name: str = ""


@dataclass(frozen=True)
class Move:
    """One step of a bridge: its cause, and what it adds to each target."""

    title: str
    effects: Mapping[str, float]
    names: frozenset[str] = frozenset()  # the entries that it touches, if it is a change of law
    causes: tuple[Cause, ...] = ()


@dataclass(frozen=True)
class Gap:
    key: str
    title: str
    lead: str  # of the items
    steps: list[tuple[Move, tuple[Item, ...]]]

    @property
    def rows(self) -> list[tuple[str, list[str]]]:
        return [
            (move.title + " (in part)" * any(move.effects.values()), list(map(str, items)))
            for move, items in self.steps
        ]


@dataclass(frozen=True)
class Bridge:
    start: Side
    end: Side
    moves: tuple[Move, ...]
    sharing: str  # how interactions are shared

    @cached_property
    def unshown(self) -> list[tuple[Move, Unshown]]:
        changes = [move.names for move in self.moves]
        found = unshown(self.start.outcome, self.end.outcome, changes) if any(changes) else []
        return list(zip(self.moves, found or [Unshown()] * len(changes), strict=True))

    def idle(self, bears: bool) -> list[str]:
        """The steps that change nothing, and lack nothing: computed, or else beside the targets."""
        moves = (move for move, why in self.unshown if why == Unshown(bears=bears))
        return [move.title for move in moves if not any(move.effects.values())]

    @property
    def gaps(self) -> list[Gap]:
        """What the steps do not show, for each of the two reasons."""
        return [
            Gap(key, title, advice, [(move, items) for move, why in self.unshown if (items := pick(why))])
            for key, title, advice, pick in _GAPS
        ]


@dataclass(frozen=True)
class Comparison:
    targets: tuple[str, ...]
    sides: tuple[Side, ...]
    bridges: tuple[Bridge, ...]
    left_out: tuple[str, ...] = ()

    def warnings(self, by_label: bool = False) -> list[str]:
        """Once each, with the sides that it is about unless it is about all."""
        about: dict[str, list[str]] = {}
        for side in self.sides:
            for text in side.outcome.warnings:
                about.setdefault(text, []).append(side.label if by_label else side.name)
        found = [
            text if len(labels) == len(self.sides) else f"[{'; '.join(labels)}] {text}"
            for text, labels in about.items()
        ]
        lacking = f"left out, for lack of inputs: {', '.join(self.left_out)}. 'run --method' lists them."
        return found + [lacking] * bool(self.left_out)

    @property
    def unconfirmed(self) -> str:
        counts = [(len(side.outcome.unconfirmed()), side.name) for side in self.sides]
        listed = ", ".join(f"{count} under {label}" for count, label in counts if count)
        return listed and f"Not confirmed against a legal text: {listed}; 'run --basis' lists them."

    def not_used(self, side: Side) -> list[str]:
        """What its case gives, and only another side reads."""
        idle = (name for name, is_read in side.reads.items() if not is_read)
        return [name for name in idle if any(each.reads.get(name) for each in self.sides)]

    @property
    def only_elsewhere(self) -> list[str]:
        """Between regimes. Methods differ in their inputs as a matter of course."""
        if len({side.outcome.model.digest for side in self.sides}) < 2:
            return []
        found = ((side.name, self.not_used(side)) for side in self.sides)
        return [f"Not used under {label}: {', '.join(names)}." for label, names in found if names]

    def _unit(self, name: str) -> str:
        return self.sides[0].outcome.model.quantities[name].unit

    def level(self, name: str, value: float) -> str:
        amounts = [each for each in self.targets if self._unit(each) == "money"]
        largest = max((abs(side.values[each]) for side in self.sides for each in amounts), default=0)
        return figure(value, self._unit(name), largest)

    def effect(self, name: str, value: float) -> str:
        text = f"{100 * value:.1f} pts" if self._unit(name) == "rate" else self.level(name, value)
        return "" if value == 0 else f"+{text}" if value > 0 else text


def _gap_json(move: Move, items: tuple[Item, ...]) -> dict[str, Any]:
    return {
        "title": move.title,
        "in_part": any(move.effects.values()),
        "names": [{"name": each.name, "title": each.title, "labels": list(each.labels)} for each in items],
    }


def comparison_json(comparison: Comparison) -> dict[str, Any]:
    sides = [
        {
            "label": each.label,
            "regime": each.outcome.heading.regime,
            "results": dict(each.values),
            "warnings": each.outcome.warnings,
            "not_used": comparison.not_used(each),
        }
        for each in comparison.sides
    ]
    bridges = [
        {
            "from": bridge.start.label,
            "to": bridge.end.label,
            "difference": {
                name: bridge.end.values[name] - bridge.start.values[name] for name in comparison.targets
            },
            "steps": [{"title": move.title, "effects": dict(move.effects)} for move in bridge.moves],
            "interactions": bridge.sharing,
            "computed_nil": bridge.idle(bears=True),
            "unrelated": bridge.idle(bears=False),
            **{gap.key: [_gap_json(*each) for each in gap.steps] for gap in bridge.gaps},
        }
        for bridge in comparison.bridges
    ]
    return {
        "format": layouts.COMPARE_JSON,
        "targets": list(comparison.targets),
        "runs": sides,
        "attribution": bridges,
        "warnings": comparison.warnings(by_label=True),
    }


def comparison_view(comparison: Comparison) -> list[Line]:
    targets, first = comparison.targets, comparison.sides[0]
    right, effect = range(1, len(targets) + 1), comparison.effect

    def levels(side: Side) -> list[str]:
        return [side.name, *(comparison.level(name, side.values[name]) for name in targets)]

    heading = first.outcome.heading
    lines: list[Line] = [
        (", ".join(filter(None, (heading.title, f"in {first.outcome.data.currency}"))), "bold"),
        ("", ""),
    ]
    if any(len(bridge.moves) < 2 for bridge in comparison.bridges) or len(comparison.sides) > 2:
        rows = [
            [*levels(side), _relative(side.values[targets[0]], first.values[targets[0]])]
            for side in comparison.sides
        ]
        rows = [["", *targets, f"{targets[0]} against the first"], *rows]
        lines += [*((line, "") for line in columns(rows, range(1, len(targets) + 2))), ("", "")]
    for bridge in comparison.bridges:
        if len(bridge.moves) < 2 and len(comparison.sides) > 2:
            continue
        moves = [move for move in bridge.moves if any(move.effects.values())]
        rows = [["", *targets], levels(bridge.start)]
        rows += [
            [f"  {_short(move.title)}", *(effect(name, move.effects[name]) for name in targets)]
            for move in moves
        ]
        rows += [levels(bridge.end)]
        rows.append(
            [
                "Difference",
                *(
                    effect(name, bridge.end.values[name] - bridge.start.values[name]) or "0"
                    for name in targets
                ),
            ]
        )
        lines += [
            (line, "" if row[0].startswith(" ") else "bold")
            for line, row in zip(columns(rows, right), rows, strict=True)
        ]
        lines += [(bridge.sharing, "dim"), ("", ""), *_unshown_lines(bridge)]
    notes = [(text, "dim") for text in (*comparison.only_elsewhere, comparison.unconfirmed) if text]
    return [*lines, *notes] if notes else lines[:-1]


def _unshown_lines(bridge: Bridge) -> Iterator[Line]:
    for gap in (each for each in bridge.gaps if each.steps):
        yield f"{gap.title}:", "bold"
        for title, items in gap.rows:
            yield from ((f"  {title}", ""), (f"    {gap.lead}: {_few(items)}", "dim"))
        yield "", ""
    if bridge.sharing == IN_ORDER and (nil := bridge.idle(bears=True)):
        yield from ((f"{NIL}:", "bold"), *((f"  {each}", "") for each in nil), ("", ""))
    if unrelated := bridge.idle(bears=False):
        yield from ((f"{UNRELATED}: {len(unrelated)} of the changes; --json lists them.", "dim"), ("", ""))


def _few(items: list[str]) -> str:
    more = len(items) - _MAX_ITEMS
    return "; ".join(items[:_MAX_ITEMS]) + f"; and {more} more, which --json lists" * (more > 0)


def _short(title: str) -> str:
    return title if len(title) <= 70 else title[:67] + "..."


def _relative(value: float, base: float) -> str:
    return f"{value / base - 1:+.1%}" if base and value != base else ""
