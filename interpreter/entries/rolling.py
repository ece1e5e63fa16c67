"""The sections of a spec that roll a case forward: `roll_forward` and `projection`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from solvspec.interpreter import syntax as s
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.model import Model, Place

STEPS, PROJECTION = SECTIONS = "roll_forward", "projection"
ASSIGNING = ("set", "update", "note", "blank", "keep")


def formulas(step: Mapping[str, Any]) -> Iterator[str]:
    yield from filter(None, [step.get("if"), *(step.get("carry") or ())])
    for key in ASSIGNING:
        yield from (step.get(key) or {}).values()
    for rows in (step.get("add") or {}).values():
        yield from filter(None, [rows.get("where"), *(rows.get("with") or {}).values()])


def shown(projection: Mapping[str, Any], kind: str) -> dict[tuple[str, str], str]:
    """The formula of each row of the `positions` or the `flows`."""
    statements = (projection.get(kind) or {}).items()
    return {(name, key): row["formula"] for name, each in statements for key, row in each["rows"].items()}


def names_in(text: str, place: str) -> list[str]:
    return list(s.names_in(parse_formula(text, Place(place)).tree))


def names_used(model: Model) -> list[str]:
    """Those that are read, and those that are changed."""
    steps, projection = model.annexes[STEPS].values(), model.annexes[PROJECTION]
    texts = [text for step in steps for text in formulas(step)]
    texts += [text for kind in ("positions", "flows") for text in shown(projection, kind).values()]
    texts += [each["if"] for each in (projection.get("events") or {}).values()]
    copied = [rows["from"] for step in steps for rows in (step.get("add") or {}).values()]
    columns = [f"{name}.{each}" for name in copied for each in getattr(model.entry(name), "columns", ())]
    changed = (name for step in steps for key in (*ASSIGNING, "add") for name in step.get(key) or ())
    return [*changed, *copied, *columns, *(name for text in texts for name in names_in(text, model.version))]
