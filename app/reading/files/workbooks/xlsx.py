"""Excel's workbooks.

The fast libraries return `#N/A`, and a formula that was never calculated, as a blank cell, which would then
take a default. So the cells are read here.
"""

from __future__ import annotations

import datetime
import re
import zipfile
from functools import cache, cached_property
from typing import Any

from solvspec.reading.files.workbooks.grid import NOT_CALCULATED, Grid, stream
from solvspec.reading.files.workbooks.package import Package, local
from solvspec.reading.words import raised

_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_ESCAPE = re.compile(r"_x([0-9A-CE-F][0-9A-F]{3})_")


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no column is called {letters[:9]}")
    return sum((ord(each) - 64) * 26**power for power, each in enumerate(reversed(letters))) - 1


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return max(int(reference[len(letters) :]) - 1, 0), _column(letters)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class _RichText:
    """Gathers a text from its runs, without the guides to its pronunciation."""

    def __init__(self) -> None:
        self.text = ""
        self.is_raised = self.is_phonetic = False

    def start(self, name: str, given: dict[str, str]) -> bool:
        """Whether the element's characters are part of the text."""
        if name == "r":
            self.is_raised = False
        elif name == "vertAlign":
            self.is_raised = given.get("val") == "superscript"
        elif name == "rPh":
            self.is_phonetic = True
        return name == "t" and not self.is_phonetic

    def add(self, piece: str) -> None:
        self.text += raised(piece) if self.is_raised and self.text else piece


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive, self.package = archive, Package(archive)
        self.sheets: dict[str, bool] = {}
        self.parts: dict[str, str] = {}
        self.day_0, self.uncalculated = datetime.datetime(1899, 12, 30), False
        workbook = dict(self.package.links().values()).get("officeDocument", "xl/workbook.xml")
        links = self.package.links(workbook)
        targets, self.by_type = {key: each.part for key, each in links.items()}, dict(links.values())
        for name, each in self.package.elements(workbook):
            if name == "sheet" and each.get("id") in targets:
                self.sheets[each["name"]] = each.get("state", "visible") == "visible"
                self.parts[each["name"]] = targets[each["id"]]
            elif name == "workbookPr" and each.get("date1904") in ("1", "true"):
                self.day_0 = datetime.datetime(1904, 1, 1)
            elif name == "calcPr":
                # Programs that write formulas without calculating them store 0, and set this.
                self.uncalculated = each.get("fullCalcOnLoad") in ("1", "true")
        if not self.sheets:
            raise ValueError("a workbook has a sheet")

    @cached_property
    def date_styles(self) -> set[str]:
        if "styles" not in self.by_type:
            return set()
        dates, styles, section = set(_DATE_FORMATS), [], ""
        for name, each in self.package.elements(self.by_type["styles"]):
            if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = name
            elif name == "numFmt" and section == "numFmts":
                code = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', "", each["formatCode"][:300].lower())
                is_date = re.search("[dmyh]", code) and not re.search("[0#?]", code)
                (dates.add if is_date else dates.discard)(int(each["numFmtId"]))
            elif name == "xf" and section == "cellXfs":
                styles.append(int(each.get("numFmtId", 0)))
        return {str(style) for style, number in enumerate(styles) if number in dates}

    @cached_property
    def strings(self) -> list[str]:
        found: list[str] = []
        rich, reading = _RichText(), False

        def start(name: str, given: dict[str, str]) -> None:
            nonlocal reading
            reading = rich.start(local(name), given)

        def end(name: str) -> None:
            nonlocal rich, reading
            reading = False
            if local(name) == "si":
                found.append(_unescaped(rich.text))
                rich = _RichText()

        part = self.package.member(self.by_type.get("sharedStrings", "xl/sharedStrings.xml"))
        stream(self.archive, part, start, end, lambda text: rich.add(text) if reading else None)
        return found

    def value(self, cell: dict[str, str], text: str, formula: bool) -> Any:
        kind = cell.get("t", "n")
        if kind == "n":
            if formula and (not text or (text == "0" and self.uncalculated)):
                return NOT_CALCULATED
            if text and cell.get("s") in self.date_styles and 0 <= float(text) < 2e6:
                return (self.day_0 + datetime.timedelta(float(text))).date().isoformat()
            return float(text) if text else None
        if not text:
            return None
        if kind == "d":
            return text[:10]
        return (
            self.strings[int(text)]
            if kind == "s"
            else text in ("1", "true")
            if kind == "b"
            else _unescaped(text)
        )

    def fill(self, name: str, grid: Grid) -> None:
        row = column = -1
        cell: dict[str, str] = {}
        text, reading, formula = "", False, False
        inline: _RichText | None = None
        in_value = False

        def start(name: str, given: dict[str, str]) -> None:
            nonlocal row, column, cell, text, reading, formula, inline, in_value
            name = local(name)
            if name == "c":
                cell, text, formula, inline = given, "", False, None
                column = _column(given["r"].rstrip("0123456789")) if "r" in given else column + 1
            elif name == "v":
                reading = in_value = True
            elif name == "row":
                row, column = max(int(given["r"]) - 1, 0) if "r" in given else row + 1, -1
                if given.get("hidden") in ("1", "true"):
                    grid.hidden.append(row)
            elif name == "f":
                formula = True
            elif name == "is":
                inline = _RichText()
            elif name == "mergeCell":
                first, _, last = given["ref"].partition(":")
                top, left = _position(first)
                grid.merge_down(top, _position(last or first)[0], left)
            elif inline:
                reading, in_value = inline.start(name, given), False

        def end(name: str) -> None:
            nonlocal reading
            if reading:
                reading = False
            elif (text or formula or inline) and local(name) == "c":
                # A cell may hold both a value and a text. Its type says which one counts.
                if inline and inline.text and (not text or cell.get("t") == "inlineStr"):
                    grid.put(row, column, _unescaped(inline.text))
                elif (value := self.value(cell, text, formula)) is not None:
                    grid.put(row, column, value)

        def characters(piece: str) -> None:
            nonlocal text
            if reading and in_value:
                text += piece
            elif reading and inline:
                inline.add(piece)

        stream(self.archive, self.package.member(self.parts[name]), start, end, characters)
