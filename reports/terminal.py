"""A run as the terminal shows it. Text from a case or a spec is never read as markup."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import first_few
from solvspec.interpreter.numerals import show
from solvspec.reports.tree import Branch, capital_tree

Line = tuple[str, str]  # text, and its Rich style

MAX_ROWS = 30
_MAX_NAMED = 6
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    return _CONTROL.sub("?", text)


def as_text(lines: Iterable[Line]) -> str:
    return printable("\n".join(text for text, _ in lines))


def emit(lines: Iterable[Line], error: bool = False) -> None:
    stream = sys.stderr if error else sys.stdout
    if not stream.isatty():
        print(as_text(lines), file=stream)
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(file=stream, highlight=False, soft_wrap=True)
    for text, style in lines:
        console.print(Text(printable(text), style))


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> list[str]:
    """Rows of cells as aligned lines. `right` lists the columns that hold figures."""
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    return [
        indent
        + "  ".join(
            cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)
        ).rstrip()
        for row in rows
    ]


def figure(value: float, unit: str, largest: float) -> str:
    """Amounts in one table share their decimals, which the `largest` of them decides."""
    if value != value:
        return "blank"
    if unit == "money":
        return f"{value:z,.{0 if largest >= 1e5 else 2}f}"
    return f"{value:.1%}" if unit == "rate" and abs(value) >= 1 else show(value, unit, 6)


def _flattened(branch: Branch, lead: str = "", below: str = "") -> Iterator[tuple[str, Branch]]:
    yield lead + branch.title, branch
    for index, part in enumerate(branch.parts, 1):
        last = index == len(branch.parts)
        yield from _flattened(part, below + ("└─ " if last else "├─ "), below + ("   " if last else "│  "))


def value_rows(outcome: Outcome, key: str) -> tuple[list[list[str]], str]:
    """A figure over axes, label by label, and a line on what is left out of a long one."""
    step, values = outcome.step(key), outcome.array(key)
    unit = getattr(outcome.model.quantities.get(step.name), "unit", "")
    flat = values.ravel()
    order = np.arange(flat.size)
    if flat.size > MAX_ROWS and flat.dtype.kind == "f":
        order = np.flatnonzero(np.nan_to_num(flat))
        if len(order) > 5 * MAX_ROWS:
            order = order[np.argsort(-np.abs(flat[order]), kind="stable")]
    rows = [[*step.axes, ""]]
    for index in order[:MAX_ROWS]:
        labels = map(outcome.ledger.label, step.axes, map(int, np.unravel_index(index, values.shape)))
        rows.append([*labels, outcome.ledger.text(flat[index], step.slot.type, unit)])
    rest = flat.size - len(rows) + 1
    return rows, f"... and {rest:,} more{', all zero or blank' if len(order) <= MAX_ROWS else ''}" * (
        rest > 0
    )


def value_lines(outcome: Outcome, key: str, indent: str = "  ") -> list[str]:
    rows, more = value_rows(outcome, key)
    return columns(rows, [len(rows[0]) - 1], indent) + [indent + more] * bool(more)


def about(outcome: Outcome) -> str:
    heading, currency = outcome.heading, outcome.data.currency
    facts = [
        f"{outcome.model.title} ({heading.regime})",
        heading.date and f"at {heading.date}",
        currency and f"in {currency}",
    ]
    return ", ".join(map(str, filter(None, facts)))


def heading_lines(outcome: Outcome) -> list[Line]:
    heading = outcome.heading
    lines = [(heading.title, "bold"), (about(outcome), "")]
    return [
        line for line in (*lines, (heading.source and f"Source: {heading.source.strip()}", "dim")) if line[0]
    ]


def _named(names: Sequence[str]) -> str:
    return first_few(names, _MAX_NAMED)


def basis_lines(outcome: Outcome, in_full: bool) -> list[Line]:
    """What the run overrode, assumed, and took from sources other than a legal text."""
    defaults, unconfirmed = outcome.manifest.defaults, outcome.unconfirmed()
    lines: list[Line] = []
    if overridden := outcome.with_status("overridden"):
        lines.append((f"Parameters overridden by the case: {', '.join(overridden)}", "bold"))
    if in_full:
        for title, rows in (
            ("Defaults used", list(defaults.items())),
            (
                "Not confirmed against a legal text",
                [(key, outcome.model.cite(each)) for key, each in unconfirmed.items()],
            ),
        ):
            lines += (
                [(f"{title}:", "bold"), *((line, "") for line in columns(rows, indent="  "))] if rows else []
            )
        return lines
    if defaults:
        lines.append(
            (f"Defaults used: {_named([f'{key} = {text}' for key, text in defaults.items()])}.", "dim")
        )
    if unconfirmed:
        count = len(unconfirmed)
        lines.append(
            (
                f"Not confirmed against a legal text: {count} of the figures and formulas used; "
                "--basis lists them.",
                "dim",
            )
        )
    elif len(defaults) > _MAX_NAMED:
        lines.append(("--basis lists them all.", "dim"))
    return lines


def run_view(outcome: Outcome, basis: bool = False) -> list[Line]:
    tops = capital_tree(outcome)
    singles = [top for top in tops if not outcome.step(top.key).axes]
    flat = [each for top in singles for each in _flattened(top)]
    largest = max((abs(each.value or 0) for _, each in flat if each.unit == "money"), default=0)
    rows = [
        (
            text,
            str(outcome.value(each.key)) if each.value is None else figure(each.value, each.unit, largest),
            each.key,
            each.status if each.status in ("supplied", "default", "overridden") else each.method,
        )
        for text, each in flat
    ]
    lines = heading_lines(outcome)
    for line, (_, each) in zip(columns(rows, [1]), flat, strict=True):
        is_top = any(each is top for top in singles)
        if is_top and (each.parts or lines[-1][1] != "bold" or each is singles[0]):
            lines.append(("", ""))
        lines.append((line, "bold" if is_top else "" if each.key else "italic"))
    for top in (each for each in tops if each not in singles):
        lines += [
            ("", ""),
            (f"{top.title} ({top.key})", "bold"),
            *((line, "") for line in value_lines(outcome, top.key)),
        ]
    notes = basis_lines(outcome, basis)
    return [*lines, ("", ""), *notes] if notes else lines
