"""The sections of a spec that say what a report shows: `listings` and `statements`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

LISTINGS, STATEMENTS = SECTIONS = "listings", "statements"


def _kept(entry: Mapping[str, Any], keep: Callable[[str], bool]) -> dict[str, Any]:
    found = dict(entry)
    for key in ("lines", "itemised", "adds", "explains", "stops_at"):
        found |= {key: list(filter(keep, entry[key]))} if entry.get(key) else {}
    if entry.get("columns"):
        found["columns"] = {name: title for name, title in entry["columns"].items() if keep(name)}
    if entry.get("charges"):
        found["charges"] = {
            name: each for name, each in entry["charges"].items() if all(map(keep, [name, *_read(each)]))
        }
    return found


def _read(charge: Mapping[str, Any]) -> list[str]:
    where = re.sub(r"'[^']*'", "", charge.get("where") or "")
    return [*charge["amount"], *charge["stress"], *re.findall(r"[\w.]+", where)]


def without(annexes: Mapping[str, Mapping[str, Any]], removed: str) -> dict[str, dict[str, Any]]:
    """A spec that removes a name need not know which of its parent's listings show it."""
    return {
        section: {
            key: _kept(each, lambda name: name != removed)
            for key, each in annexes[section].items()
            if removed not in (each.get("table"), each.get("when"))
        }
        for section in SECTIONS
    }
