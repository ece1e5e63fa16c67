"""A blank case as YAML, with a CSV file for each table."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator, Sequence

from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import Quantity, Table
from solvspec.reports.blank.contents import Template


def _comment(text: str, indent: str = "  ") -> list[str]:
    return textwrap.wrap(text, 116, initial_indent=f"{indent}## ", subsequent_indent=f"{indent}##   ")


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[\w./][\w./-]*", text) else json.dumps(text, ensure_ascii=False)


def _some(labels: Sequence[str]) -> str:
    return ", ".join(labels[:40]) if len(labels) <= 40 else ", ".join(labels[:5]) + ", ..."


def _described(template: Template, entry: Quantity | Table) -> str:
    facts = [entry.title + (f" ({article})" if (article := template.article(entry)) else "")]
    if isinstance(entry, Quantity):
        labels = template.labels(entry.type)
        facts.append(f"One of {_some(labels)}" if labels else template.unit(entry).capitalize())
        facts += [
            f"By {axis}" + (f": {_some(known)}" if (known := template.labels(axis)) else "")
            for axis in entry.over
            if entry.kind != "column"
        ]
    blank = template.if_blank(entry)
    if isinstance(entry, Quantity) and entry.kind == "column" and entry.default is None:
        return f"{'. '.join(facts)}. {template.meaning(entry)}"
    return f"{'. '.join(facts)}. If left out: {blank[0].lower()}{blank[1:]}. {template.meaning(entry)}"


def _lines(template: Template, folder: str) -> Iterator[str]:
    yield from _comment(
        f"{template.model.title}. Remove the single # before each line that you fill in. Give a figure "
        "that you already have, and nothing beneath it is asked for. A run lists what it still needs.",
        "",
    )
    yield f"format: {layouts.CASE.written}"
    yield "title:"
    yield f"regime: {_scalar(template.regime)}"
    yield f"date: {template.date or ''}".ljust(24) + "## the valuation date, like 2026-12-31"
    yield "currency:".ljust(24) + "## of all amounts, like EUR"
    yield f"targets: [{', '.join(template.targets)}]"
    if template.choices:
        yield "methods:"
    for entry in template.choices:
        first, *others = entry.methods
        yield f"  # {entry.name}: {first}    ## or {', '.join(others)}"
    yield "inputs:"
    for section in template.sections:
        yield from ("", *_comment(f"---- {section.title} ----"))
        for entry in section.entries:
            yield from ("", *_comment(_described(template, entry)))
            if isinstance(entry, Table):
                for short, column in zip(entry.columns, template.columns(entry), strict=True):
                    yield from _comment(f"- {short}: {_described(template, column)}")
                yield f"  # {entry.name}: {_scalar(f'{folder}/{entry.name}.csv')}"
            else:
                shape = "" if not entry.over else " {}" if template.labels(entry.over[0]) else " []"
                yield f"  # {entry.name}:{shape}"


def files(template: Template, name: str) -> dict[str, bytes]:
    """The case, under `name`, and its tables, by their paths from its folder."""
    folder = name.rpartition(".")[0] + "-tables"
    tables = {f"{folder}/{each.name}.csv": ",".join(each.columns) + "\n" for each in template.tables}
    texts = {name: "\n".join(_lines(template, folder)) + "\n", **tables}
    return {path: text.encode() for path, text in texts.items()}
