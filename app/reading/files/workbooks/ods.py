"""OpenDocument spreadsheets, whose sheets are all in one part."""

from __future__ import annotations

import re
import zipfile
from typing import Any

from solvspec.reading.files.workbooks.grid import NOT_CALCULATED, Enough, Grid, stream
from solvspec.reading.words import raised

_CELLS = ("table:table-cell", "table:covered-table-cell")


def _value(cell: dict[str, str], text: str) -> Any:
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error":
        return text if text.startswith("#") else "#VALUE!"
    if kind in ("float", "percentage", "currency"):
        return text if text.startswith("#") else float(cell["office:value"])
    if kind == "boolean":
        return cell["office:boolean-value"] == "true"
    if kind == "date":
        return cell["office:date-value"][:10]
    if kind is None and "table:formula" in cell and not text and not cell.get("has_text"):
        return NOT_CALCULATED
    return cell.get("office:string-value") or text.strip() or None


class Ods:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.sheets: dict[str, bool] = {}
        self.raised_styles: set[str] = set()
        hidden_styles, style = set(), ""

        def start(name: str, given: dict[str, str]) -> None:
            nonlocal style
            if name == "style:style":
                style = given.get("style:name", "")
            elif name == "style:table-properties" and given.get("table:display") == "false":
                hidden_styles.add(style)
            elif re.match("super|[1-9]", given.get("style:text-position", "")):
                self.raised_styles.add(style)
            elif name == "table:table":
                self.sheets[given.get("table:name", "")] = given.get("table:style-name") not in hidden_styles

        stream(archive, "content.xml", start)

    def fill(self, name: str, grid: Grid) -> None:
        inside = in_note = False
        row = column = depth = 0
        line: dict[str, str] = {}
        cell: dict[str, str] = {}
        pieces: list[str] = []
        spans: list[bool] = []  # whether each open one is raised
        found: list[tuple[int, int, Any]] = []
        merges: list[tuple[int, int, int]] = []

        def start(element: str, given: dict[str, str]) -> None:
            nonlocal inside, in_note, line, cell, column, depth
            if element == "table:table":
                inside = given.get("table:name", "") == name
            elif element == "table:table-row":
                line, column = given, 0
            elif element in _CELLS:
                cell = given
                pieces.clear()
            elif element == "office:annotation":
                in_note = True
            elif element == "text:span":
                spans.append(given.get("text:style-name") in self.raised_styles)
            elif element in ("text:p", "text:s", "text:tab", "text:line-break") and not in_note:
                depth += element == "text:p"
                cell["has_text"] = "yes"
                pieces.append(" ")

        def end(element: str) -> None:
            nonlocal in_note, row, column, depth
            if element == "office:annotation":
                in_note = False
            elif element == "text:span":
                spans.pop()
            elif element == "text:p" and not in_note:
                depth -= 1
            elif inside and element in _CELLS:
                repeats = max(int(cell.get("table:number-columns-repeated", 1)), 1)
                if element == _CELLS[0] and (value := _value(cell, "".join(pieces).strip())) is not None:
                    found.append((column, repeats, value))
                    if (span := int(cell.get("table:number-rows-spanned", 1))) > 1:
                        merges.append((row, row + span - 1, column))
                column += repeats
            elif inside and element == "table:table-row":
                repeats = max(int(line.get("table:number-rows-repeated", 1)), 1)
                if found:
                    last = row + repeats - 1
                    grid.make_room(min(last, grid.top or last), found[-1][0] + found[-1][1] - 1)
                    for each in range(row, row + repeats):
                        for first, count, value in found:
                            for position in range(first, first + count):
                                grid.put(each, position, value)
                        if line.get("table:visibility") in ("collapse", "filter"):
                            grid.hidden.append(each)
                row += repeats
                found.clear()
            elif inside and element == "table:table":
                for merge in merges:
                    grid.merge_down(*merge)
                raise Enough

        def characters(text: str) -> None:
            if depth and not in_note:
                pieces.append(raised(text) if any(spans) and any(map(str.strip, pieces)) else text)

        stream(self.archive, "content.xml", start, end, characters)
