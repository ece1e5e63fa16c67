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
    if (
        isinstance(entry, Quantity)
        and entry.kind == "column"
        and entry.default is None
        and entry.name not in template.blanks
    ):
        return f"{'. '.join(facts)}. {template.meaning(entry)}"
    return f"{'. '.join(facts)}. If left out: {blank[0].lower()}{blank[1:]}. {template.meaning(entry)}"


def _lines(template: Template, folder: str) -> Iterator[str]:
    made_for = f", for {template.made_for}" if template.made_for else ""
    yield from _comment(
        f"{template.model.title}{made_for}. Remove the single # before each line that you fill in. Give a "
        "figure that you already have, and nothing beneath it is asked for. A run lists what it still needs.",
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
            if entry.name not in template.only_under:
                yield from _asked(template, entry, folder, "  ")
    if template.stated:
        yield from ("", *_comment("---- What follows from your choices ----"))
        yield from (f"  {name}: {value or '[]'}" for name, value in template.stated.items())
    under = {key: _under(template, key) for key in template.later}
    if any(under.values()):
        yield from (
            "",
            *_comment("What a later version needs beside the above, or in its place", ""),
            "under:",
        )
    for key, entries in under.items():
        if entries:
            yield from (f"  {_scalar(key)}:", "    inputs:")
        for entry in entries:
            yield from _asked(template, entry, folder, " " * 6, _suffix(key))


def _asked(
    template: Template, entry: Quantity | Table, folder: str, indent: str, suffix: str = ""
) -> Iterator[str]:
    yield from ("", *_comment(_described(template, entry), indent))
    if isinstance(entry, Table):
        for short, column in template.columns(entry).items():
            yield from _comment(f"- {short}: {_described(template, column)}", indent)
        yield f"{indent}# {entry.name}: {_scalar(f'{folder}/{entry.name}{suffix}.csv')}"
    else:
        shape = "" if not entry.over else " {}" if template.labels(entry.over[0]) else " []"
        yield f"{indent}# {entry.name}:{shape}"


def _suffix(key: str) -> str:
    return "-" + key.rpartition("@")[2]


def _under(template: Template, key: str) -> list[Quantity | Table]:
    def names(entry: Quantity | Table) -> list[str]:
        columns = template.columns(entry).values() if isinstance(entry, Table) else ()
        return [entry.name, *(each.name for each in columns)]

    versions = {**template.again_under, **template.only_under}
    entries = (each for section in template.sections for each in section.entries)
    return [each for each in entries if key in map(versions.get, names(each))]


def files(template: Template, name: str) -> dict[str, bytes]:
    """The case, under `name`, and its tables, by their paths from its folder."""
    folder = name.rpartition(".")[0] + "-tables"
    tables = [(each, "") for each in template.tables if each.name not in template.only_under]
    for key in template.later:
        tables += [(each, _suffix(key)) for each in _under(template, key) if isinstance(each, Table)]
    texts = {name: "\n".join(_lines(template, folder))}
    texts |= {
        f"{folder}/{each.name}{suffix}.csv": ",".join(template.columns(each)) for each, suffix in tables
    }
    return {path: f"{text}\n".encode() for path, text in texts.items()}
