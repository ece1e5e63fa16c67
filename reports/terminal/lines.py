"""Lines for the terminal. Text from a case or a spec is never read as markup."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence

from solvspec.reports.text import printable

Line = tuple[str, str]  # text, and its Rich style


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
