"""What a review finds. Reports read this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from solvspec.interpreter.model import Source
from solvspec.interpreter.sentences import say


@dataclass(frozen=True)
class Idle:
    """Something that the case gives, and that does not move the targets."""

    name: str  # of an input or table, or `table.column`
    why: str
    # A warning is for what its giver would not expect. A detail is listed only on request.
    weight: Literal["warning", "note", "detail"]
    count: int = 0  # where it is only some rows or labels
    where: tuple[str, ...] = ()  # the first few of those
    unit: str = "row"

    @property
    def subject(self) -> str:
        if not self.count:
            return self.name
        places, more = "; ".join(self.where), self.count - len(self.where)
        places = say("many", items=places, count=more) if more > 0 else places
        return say(f"idle.{self.unit}", name=self.name, count=self.count, places=places)


@dataclass(frozen=True)
class OtherReading:
    """A reading that the run did not take, and that would give other figures."""

    rule: str
    question: str
    taken: str  # the names of the two methods
    method: str
    title: str
    source: Source | None
    effects: Mapping[str, float]  # on each target that is a single number
    problem: str = ""  # why the case cannot be computed under it


@dataclass(frozen=True)
class Review:
    idle: tuple[Idle, ...] = ()
    readings: tuple[OtherReading, ...] = ()
    is_partial: bool = False  # rows and readings were left out, as a table is long

    @property
    def warnings(self) -> list[str]:
        return [
            say("idle.warning", subject=each.subject, why=each.why)
            for each in self.idle
            if each.weight == "warning"
        ]
