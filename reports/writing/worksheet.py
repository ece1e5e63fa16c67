"""XlsxWriter's workbook and worksheet, made quick for the several hundred thousand cells of a live workbook.

As it comes, it searches each formula for functions that are newer than any of ours, visits every cell of a
sheet's bounding box twice, and compresses slowly. This is the one place that knows its insides.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO, StringIO
from itertools import product, repeat
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from xlsxwriter import Workbook
from xlsxwriter.packager import Packager
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from solvspec.reports.text import printable

_COLUMNS: list[str] = []
_LONGEST_TEXT = 32_000
_COMPRESSION = 2  # a third larger than zlib's usual level, in a third of the time
_PIECES_AT_ONCE = 128
_ZIP64_FROM = 1 << 29  # letters, of up to four bytes each


def cell_text(text: str) -> str:
    text = printable(text)[:_LONGEST_TEXT]
    # XlsxWriter would copy text of this form into the file as XML.
    return text + " " * (text.startswith("<r>") and text.endswith("</r>"))


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


@dataclass(frozen=True)
class Block:
    """A rectangle of cells, row after row. A cell's formula has no `=`, and is "" for a plain value."""

    top: int
    left: int
    width: int
    values: Sequence[Any]  # finite numbers, flags and text
    formulas: Sequence[str] = ()
    is_array: bool = False
    shows_blanks: bool = False  # an empty cell has the block's look too


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    table: dict[int, dict[int, Any]]
    dim_colmax: int

    def write_block(self, block: Block, plain: Any, calculated: Any) -> None:
        """No other cell may be written within it. Past Excel's limits, none is kept."""
        top, left, width = block.top, block.left, block.width
        rows = range(top, top + len(block.values) // width)
        if self._check_dimensions(top, left) or self._check_dimensions(rows[-1], left + width - 1):
            return
        cells = self._cells(block, rows, plain._get_xf_index(), calculated._get_xf_index())
        for row, text in zip(rows, map("".join, zip(*[iter(cells)] * width, strict=True)), strict=True):
            self.table[row][left] = text

    def _cells(self, block: Block, rows: range, plain: int, calculated: int) -> list[str]:
        right = block.left + block.width
        _COLUMNS.extend(map(xl_col_to_name, range(len(_COLUMNS), right)))
        places = product(map(str, range(rows.start + 1, rows.stop + 1)), _COLUMNS[block.left : right])
        formulas = _escaped("\0".join(block.formulas)).split("\0") if block.formulas else repeat("")

        def other(place: str, formula: str, value: Any) -> str:
            kind = ""
            if isinstance(value, bool):
                kind, value = ' t="b"', int(value)
            elif isinstance(value, str) and value and formula:
                kind, value = ' t="str"', _escaped(cell_text(value))
            elif isinstance(value, str) and value:
                kind, value = ' t="s"', self.str_table._get_shared_string_index(cell_text(value))
            if formula:
                array = f' t="array" ref="{place}"' if block.is_array else ""
                return f'<c r="{place}" s="{calculated}"{kind}><f{array}>{formula}</f><v>{value}</v></c>'
            if value == "":
                return f'<c r="{place}" s="{plain}"/>' if block.shows_blanks else ""
            return f'<c r="{place}" s="{plain}"{kind}><v>{value}</v></c>'

        usual, look = None if block.is_array else float, f'" s="{calculated}"><f>'
        return [
            f'<c r="{column}{row}{look}{formula}</f><v>{value!r}</v></c>'
            if formula and type(value) is usual
            else other(column + row, formula, value)
            for (row, column), formula, value in zip(places, formulas, block.values, strict=False)
        ]

    def _calculate_spans(self) -> None:
        """They are only a hint to the reader."""

    def _write_rows(self) -> None:
        """Each row passes as one cell, which `_write_cell` takes apart."""
        table, last = self.table, self.dim_colmax
        rows = {row: {self.dim_colmin: cells} for row, cells in table.items() if cells}
        self.table, self.dim_colmax = defaultdict(dict, rows), self.dim_colmin
        super()._write_rows()
        self.table, self.dim_colmax = table, last

    def _write_cell(self, row: int, _: int, cells: dict[int, Any]) -> None:
        write, ordered = self.fh.write, sorted(cells)
        if {*map(type, cells.values())} == {str}:
            write("".join(map(cells.__getitem__, ordered)))
            return
        for column in ordered:
            if type(cell := cells[column]) is str:
                write(cell)
            else:
                super()._write_cell(row, column, cell)


class _Pieces(StringIO):
    """A part's text as it was written. Joined, a large sheet would be copied twice more."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []

    def write(self, text: str, /) -> int:
        self.pieces.append(text)
        return len(text)


class _HeldParts(Packager):  # type: ignore[misc]
    def _filename(self, name: str) -> _Pieces:
        self.filenames.append((part := _Pieces(), name, False))
        return part

    def _create_package(self) -> list[Any]:
        self.parts = super()._create_package()
        return []


class QuickWorkbook(Workbook):  # type: ignore[misc]
    worksheet_class = QuickWorksheet

    def __init__(self) -> None:
        super().__init__(BytesIO(), {"in_memory": True})
        self._held = _HeldParts()

    def _get_packager(self) -> _HeldParts:
        return self._held

    def save(self, path: Path) -> None:
        self.close()
        with ZipFile(content := BytesIO(), "w", ZIP_DEFLATED, compresslevel=_COMPRESSION) as package:
            for part, name, is_binary in self._held.parts:
                if is_binary:
                    package.writestr(ZipInfo(name), part.getvalue())
                    continue
                with package.open(name, "w", force_zip64=sum(map(len, part.pieces)) > _ZIP64_FROM) as file:
                    for start in range(0, len(part.pieces), _PIECES_AT_ONCE):
                        file.write("".join(part.pieces[start : start + _PIECES_AT_ONCE]).encode())
        path.write_bytes(content.getvalue())
