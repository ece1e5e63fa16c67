"""What becomes of each article, and the entries that cite it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.diff import kind_of
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.model import Model
from solvspec.reports.book.chapters import reading_order
from solvspec.reports.book.entries import Pages
from solvspec.reports.document.citing import articles, unamended

_STATUSES = ("computed", "supplied", "not_covered", "not_a_calculation")
_KINDS = ("rule", "parameter", "input", "table", "column", "context", "axis")


def covered(model: Model) -> dict[str, Mapping[str, object]]:
    """In the order of the articles' numbers, where they have any."""
    found = model.annexes.get("coverage", {})
    for place, each in found.items():
        if not isinstance(each, Mapping) or "status" not in each:
            raise SpecError(
                f"{model.version}: coverage > {place}: has no status. "
                f"Write it as {{title: ..., status: ...}}, with one of {', '.join(_STATUSES)}."
            )
    kinds = list(dict.fromkeys(re.split(r"\d", place)[0] for place in found))

    def order(place: str) -> tuple[int, list[tuple[int, str]]]:
        numbers = re.findall(r"(\d{1,9})(\D*)", place)
        return kinds.index(re.split(r"\d", place)[0]), [(int(number), rest) for number, rest in numbers]

    return {place: found[place] for place in sorted(found, key=order)}


def sources_of(entry: m.Described) -> Iterator[m.Source]:
    methods = getattr(entry, "methods", {}).values()
    parts = (entry, *methods, *(branch for each in methods for branch in each.branches))
    return (each.source for each in parts if each.source)


def _citing(model: Model) -> dict[tuple[str, str], dict[str, None]]:
    """By act and article, the names that cite it: rules first, from the top down."""
    found: dict[tuple[str, str], dict[str, None]] = {}
    acts = {key: unamended(model, key) for key in model.acts}
    order = reading_order(model)
    entries = sorted(model.entries(), key=lambda each: order.get(each.name, len(order)))
    for entry in sorted(entries, key=lambda each: _KINDS.index(kind_of(each))):
        for source in sources_of(entry):
            for place in articles(source.at) or [source.at]:
                found.setdefault((acts.get(source.act, ""), place), {})[entry.name] = None
    return found


def coverage(pages: Pages) -> list[dict[str, Any]]:
    """A row that names no `act` is of the one whose articles the table lists most of."""
    found, citing = covered(pages.model), _citing(pages.model)
    listed = {number for place in found for number in articles(place)}
    main = next(iter(Counter(act for act, number in citing if number in listed).most_common(1)), ("",))[0]
    rows, anchors = [], Counter[str]()
    for place, each in found.items():
        numbers = articles(place)
        act = unamended(pages.model, str(each["act"])) if "act" in each else main * bool(numbers)
        keys = [(act, number) for number in numbers] or [key for key in citing if key[1] == place]
        names = dict.fromkeys(name for key in keys for name in citing.get(key, ()) if name in pages.present)
        anchor = "-coverage-" + re.sub(r"\W+", "-", place.lower()).strip("-")
        anchors[anchor] += 1
        rows.append(
            {
                "anchor": anchor + "-" * (anchors[anchor] - 1),
                "act": act,
                "place": place,
                "title": str(each.get("title") or place),
                "status": str(each["status"]),
                "note": str(each.get("note") or ""),
                "entries": list(map(pages.titled, names)),
            }
        )
    return rows
