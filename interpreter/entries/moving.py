"""The sections of a spec that say how a case moves: `standing`, `sensitivities` and `movements`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatchcase
from typing import Any

STANDING, SENSITIVITIES, MOVEMENTS = SECTIONS = "standing", "sensitivities", "movements"
FIGURES = "figures"  # the key of `sensitivities` that is no sensitivity
_LISTS = ("follows", "ignores", "refused_under", "refused_for", "takes")

Rename = Callable[[str], str | None]


def _names(names: Iterable[str], new: Rename) -> list[str]:
    return list(filter(None, map(new, names)))


def _entry(entry: Mapping[str, Any], new: Rename) -> dict[str, Any]:
    found = dict(entry) | {key: _names(entry[key], new) for key in _LISTS if entry.get(key)}
    for key in (key for key in ("set", "rows", "unless", "prices") if entry.get(key)):
        pairs = ((new(name), value) for name, value in entry[key].items())
        found[key] = {name: _names(value, new) if key == "prices" else value for name, value in pairs if name}
    return found


def renamed(annexes: Mapping[str, Mapping[str, Any]], new: Rename) -> dict[str, dict[str, Any]]:
    """These sections with each name of an entry replaced, or left out where `new` gives none."""
    standing, sensitivities, movements = (annexes[section] for section in SECTIONS)
    return {
        STANDING: {key: _entry(each, new) for name, each in standing.items() if (key := new(name))},
        SENSITIVITIES: {
            key: _names(each, new) if key == FIGURES else _entry(each, new)
            for key, each in sensitivities.items()
        },
        MOVEMENTS: {key: _entry(each, new) for key, each in movements.items()},
    }


def without(
    annexes: Mapping[str, Mapping[str, Any]], gone: Iterable[str], left: Iterable[str]
) -> dict[str, dict[str, Any]]:
    """Whoever removes an entry need not know that these sections name it."""
    return renamed(
        annexes, lambda name: None if matching([name], gone) and not matching([name], left) else name
    )


def matching(patterns: Iterable[str], names: Iterable[str]) -> list[str]:
    """`*` in a pattern stands for anything."""
    listed = list(patterns)
    return [name for name in names if any(fnmatchcase(name, each) for each in listed)]
