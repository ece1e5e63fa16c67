"""The CSV files of a pack."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from solvspec.reports.audit.archive import Archive, Differs
from solvspec.reports.writing.files import inert


def cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(value + 0.0) if value == value else ""
    return inert(str(value))


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *([cell(each) for each in row] for row in rows)])
    return text.getvalue().encode()


def from_csv(archive: Archive, member: str, header: Sequence[str]) -> list[dict[str, str]]:
    text = archive.read(member).decode("utf-8-sig", errors="replace")
    try:
        first, *rows = csv.reader(io.StringIO(text, newline=""))
        if first != list(header):
            raise ValueError
        return [dict(zip(header, row, strict=True)) for row in rows]
    except (csv.Error, ValueError):
        raise Differs(f"{member} no longer has its columns.") from None
