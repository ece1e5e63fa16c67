"""Excel's workbooks.

The fast libraries return `#N/A`, and a formula that was never calculated, as a blank cell, which would then
take a default. So the cells are read here.
"""

from __future__ import annotations

import datetime
import posixpath
import re
import zipfile
from functools import cache, cached_property
from typing import Any

from solvspec.reading.files.workbooks.grid import NOT_CALCULATED, Grid, stream

_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_ESCAPE = re.compile(r"_x([0-9A-CE-F][0-9A-F]{3})_")


@cache
def _local(name: str) -> str:
    return name.rpartition(":")[2]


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


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.sheets: dict[str, bool] = {}
        self.parts: dict[str, str] = {}
        self.day_0, self.uncalculated = datetime.datetime(1899, 12, 30), False
        links = [each for name, each in self.elements("xl/_rels/workbook.xml.rels") if name == "Relationship"]
        targets = {
            each["Id"]: posixpath.normpath(posixpath.join("/xl", each["Target"]))[1:] for each in links
        }
        self.by_type = {each["Type"].rpartition("/")[2]: targets[each["Id"]] for each in links}
        for name, each in self.elements("xl/workbook.xml"):
            if name == "sheet" and each.get("id") in targets:
                self.sheets[each["name"]] = each.get("state", "visible") == "visible"
                self.parts[each["name"]] = targets[each["id"]]
            elif name == "workbookPr" and each.get("date1904") in ("1", "true"):
                self.day_0 = datetime.datetime(1904, 1, 1)
            elif name == "calcPr":
                # Programs that write formulas without calculating them store 0, and set this.
                self.uncalculated = each.get("fullCalcOnLoad") in ("1", "true")

    def elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        found = []
        stream(
            self.archive,
            part,
            lambda name, given: found.append(
                (_local(name), {_local(key): each for key, each in given.items()})
            ),
        )
        return found

    @cached_property
    def date_styles(self) -> set[str]:
        if "styles" not in self.by_type:
            return set()
        dates, styles, section = set(_DATE_FORMATS), [], ""
        for name, each in self.elements(self.by_type["styles"]):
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
        pieces: list[str] = []
        reading = phonetic = False

        def start(name: str, _: dict[str, str]) -> None:
            nonlocal reading, phonetic
            name = _local(name)
            phonetic = name == "rPh" or (phonetic and name != "si")
            reading = name == "t" and not phonetic

        def end(name: str) -> None:
            nonlocal reading
            reading = False
            if _local(name) == "si":
                found.append(_unescaped("".join(pieces)))
                pieces.clear()

        stream(
            self.archive,
            self.by_type["sharedStrings"],
            start,
            end,
            lambda text: pieces.append(text) if reading else None,
        )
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
        text, reading, formula, phonetic = "", False, False, False

        def start(name: str, given: dict[str, str]) -> None:
            nonlocal row, column, cell, text, reading, formula, phonetic
            name = _local(name)
            if name == "c":
                cell, text, formula, phonetic = given, "", False, False
                column = _column(given["r"].rstrip("0123456789")) if "r" in given else column + 1
            elif name == "v" or name == "t":
                reading = not phonetic
            elif name == "row":
                row, column = max(int(given["r"]) - 1, 0) if "r" in given else row + 1, -1
                if given.get("hidden") in ("1", "true"):
                    grid.hidden.append(row)
            elif name == "f":
                formula = True
            elif name == "rPh":
                phonetic = True
            elif name == "mergeCell":
                first, _, last = given["ref"].partition(":")
                top, left = _position(first)
                grid.merge_down(top, _position(last or first)[0], left)

        def end(name: str) -> None:
            nonlocal reading
            if reading:
                reading = False
            elif (
                (text or formula)
                and _local(name) == "c"
                and (value := self.value(cell, text, formula)) is not None
            ):
                grid.put(row, column, value)

        def characters(piece: str) -> None:
            nonlocal text
            if reading:
                text += piece

        stream(self.archive, self.parts[name], start, end, characters)
