"""The table of what becomes of each article."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping

from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.model import Model
from solvspec.reports.document.blocks import Block, Paragraph, Row, Span, Text, grid, joined

_STATUSES = {
    "computed": Span("good", "computed"),
    "supplied": Span("fair", "supplied"),
    "not_covered": Span("poor", "not covered"),
    "not_a_calculation": Span("tag", "not a calculation"),
}


def status_mark(status: object) -> Span:
    return _STATUSES.get(str(status)) or Span("tag", str(status))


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


def coverage(model: Model) -> list[Block]:
    found = covered(model)
    counts = Counter(str(each["status"]) for each in found.values())
    rows = []
    for index, (place, each) in enumerate(found.items(), 1):
        title, note = str(each.get("title") or ""), " ".join(str(each.get("note") or "").split())
        cells: list[Text] = [
            "" if place == title else place,
            title or place,
            status_mark(each["status"]),
            note,
        ]
        rows.append(Row(cells, f"-coverage-{index}"))
    totals = joined([f"{count} ", status_mark(status)] for status, count in counts.most_common())
    said = "What becomes of each provision. A supplied one is a figure that the user works out and gives. "
    return (
        [Paragraph([said, *totals]), grid(["Place", "Subject", "Status", "Note"], rows, "lwlw")]
        if rows
        else []
    )
