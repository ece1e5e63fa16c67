"""How a pack names a figure: `name`, or `name@a@b` for what `evaluate(name, a, b)` gives.

That meaning belongs to the language, so it holds however a later release lays out or shares its steps.
"""

from __future__ import annotations

from collections.abc import Iterable

from solvspec.interpreter.plans.plan import FORMULA, Manifest, Step

_IN_CONTEXT = "@"


def key_of(step: Step) -> str:
    return _IN_CONTEXT.join((step.name, *step.contexts))


def name_in(key: str) -> str:
    return key.partition(_IN_CONTEXT)[0]


def as_target(key: str) -> str:
    name, *contexts = key.split(_IN_CONTEXT)
    return f"{FORMULA}evaluate({name}, {', '.join(contexts)})" if contexts else name


def held_by(manifest: Manifest) -> dict[str, Step]:
    """In the order of the calculation."""
    return {key_of(step): step for step in manifest.steps.values()}


def found_in(manifest: Manifest, keys: Iterable[str]) -> dict[str, Step]:
    """Each figure that the run holds as a step of its own, or was asked for through `as_target`."""
    held = held_by(manifest)
    steps = ((key, held.get(key) or held.get(as_target(key))) for key in keys)
    return {key: step for key, step in steps if step}
