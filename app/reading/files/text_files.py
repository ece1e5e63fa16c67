"""CSV files, in any encoding and with any delimiter. Polars reads the big ones."""

from __future__ import annotations

import codecs
import csv
import io
import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import BinaryIO

import numpy as np

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.sentences import say
from solvspec.reading import limits
from solvspec.reading.files.cells import Cells, TextCells
from solvspec.reading.files.sheets import Sheet, Wanted, from_rows, text_above
from solvspec.reading.problems import Problems
from solvspec.reading.settings import DELIMITERS, Reading
from solvspec.reading.words import tidy

POLARS_FROM_BYTES = 200_000  # below this, importing Polars costs more than it saves
_BLOCK = limits.MAX_LINE_BYTES
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def _count(content: bytes, character: str) -> int:
    """Several times faster than `bytes.count`."""
    codes = np.frombuffer(content, np.uint8)
    blocks = (codes[start : start + _BLOCK] for start in range(0, len(codes), _BLOCK))
    return sum(int(np.count_nonzero(block == ord(character))) for block in blocks)


def check_size(file: BinaryIO, origin: str) -> None:
    """Counts lines block by block, so that a file past a limit is never held in memory."""
    feeds = returns = open_line = 0
    while block := file.read(_BLOCK):
        # A block is as long as the limit, so a longer line always runs over its edge.
        ends = [each for each in (block.find(b"\n"), block.find(b"\r")) if each >= 0]
        if open_line + min(ends, default=len(block)) > _BLOCK:
            raise InputError(
                f"{origin}: has a line longer than the limit of {_BLOCK:,} bytes. Is it a table?"
            )
        open_line = len(block) - 1 - max(block.rfind(b"\n"), block.rfind(b"\r")) + (0 if ends else open_line)
        feeds, returns = feeds + _count(block, "\n"), returns + _count(block, "\r")
        if max(feeds, returns) > limits.MAX_ROWS + 1:
            raise InputError(
                f"{origin}: has more rows than the limit of {limits.MAX_ROWS:,}. Merge like rows."
            )


def _as_utf8(content: bytes, encoding: str | None, origin: str) -> tuple[bytes, tuple[str, ...]]:
    """The content with plain line ends, and a warning if the encoding had to be assumed."""
    warnings: tuple[str, ...] = ()
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding)
    if encoding is None and content[:200].count(0) > len(content[:200]) // 4:
        encoding = "utf-16-be" if content[0:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
    if encoding or not content.isascii():
        try:
            content = content.decode(encoding or "utf-8").encode()
        except ValueError:
            if encoding:
                raise InputError(
                    f"{origin}: is not valid {encoding} text. Save it as UTF-8, or correct the setting "
                    "'encoding'."
                ) from None
            # Each byte keeps a character of its own, so that names which differ still differ.
            table = "".join(bytes([n]).decode("cp1252", "ignore") or chr(n) for n in range(256))
            content = codecs.charmap_decode(content, "strict", table)[0].encode()
            warnings = (say("file.not_utf8", place=origin),)
    if b"\r" in content:
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if content.startswith(b"```"):
        content = re.sub(rb"(?m)^```\w*$", b"", content)
    return content.removesuffix(b"\x1a"), warnings


def _head(text: str, delimiter: str, rows: int) -> list[list[str]]:
    found: list[list[str]] = []
    with suppress(csv.Error):
        found.extend(islice(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), rows))
    return found


def _all_rows(text: str, delimiter: str, width: int, origin: str) -> list[list[str]]:
    rows: list[list[str]] = []
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True):
            # One cell past the header's width is enough to show that the row is too long.
            rows.append(row if len(row) <= width else [*row[:width], "".join(row[width:])])
    except csv.Error as cause:
        raise InputError(
            f"{origin}, row {len(rows) + 1}: a quotation mark is out of place, or a cell is too long "
            f"({cause}). Close the quotes, and double those inside a text."
        ) from None
    return rows


def _with_polars(content: bytes, delimiter: str, header: int, width: int) -> tuple[list[Cells], bool] | None:
    """The columns, and whether some rows are short; None if the file needs the slower, careful reader."""
    import polars as pl

    quotes = b'"' in content
    if quotes and f'{delimiter} "'.encode() in content:
        return None
    try:
        frame = pl.read_csv(
            content,
            has_header=False,
            separator=delimiter,
            skip_lines=header,
            schema={f"column_{n + 1}": pl.String for n in range(width)},
        )
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
        return None
    if frame.height != _count(content, "\n") + (not content.endswith(b"\n")) - header:
        return None  # a cell spans lines, or a stray quotation mark has swallowed some
    short = False
    if not quotes and width > 1 and frame[:, -1].has_nulls():
        filled = frame.height - frame.select(pl.all_horizontal(pl.exclude("column_1").is_null()).sum()).item()
        short = _count(content, delimiter) < filled * (width - 1)
    return [TextCells(each) for each in frame.slice(1).get_columns()], short


def _check_widths(sheet: Sheet) -> None:
    """A cell beyond the last header means that an unquoted delimiter has shifted the row."""
    named = max((n for n, header in enumerate(sheet.headers) if header), default=0)
    beyond = np.zeros(len(sheet.lines), bool)
    for column in sheet.columns[named + 1 :]:
        beyond |= ~column.blank
    problems = Problems()
    problems.add_rows(
        np.flatnonzero(beyond),
        lambda row: (
            f"{sheet.where(row)}: has more cells than the header has names ({named + 1}). Put quotes around "
            f"a number or text that holds {sheet.delimiter!r}, or name the column."
        ),
    )
    problems.raise_any()


def _content(path: Path) -> bytes:
    with path.open("rb") as file:
        check_size(file, str(path))
    return path.read_bytes()


def _opened(
    content: bytes, origin: str, wanted: Wanted, reading: Reading
) -> tuple[bytes, str, list[list[str]], tuple[str, ...]]:
    """The content as UTF-8, its delimiter, its first rows, and warnings."""
    content, warnings = _as_utf8(content, reading.encoding, origin)
    top = content[: 2 * _BLOCK].decode(errors="ignore")
    rows = wanted.header_row or limits.HEADER_WITHIN
    top = "\n".join(top.split("\n", 4 * rows)[: 4 * rows])  # a cell may span lines
    declared = re.match(r'"?sep=([,;\t|])', top)
    tried = [reading.delimiter] if reading.delimiter else [declared[1]] if declared else DELIMITERS.values()
    heads = {each: _head(top, each, rows) for each in tried}

    def fit(delimiter: str) -> tuple[int, int]:
        rows = [row[: limits.MAX_COLUMNS] for row in heads[delimiter]]
        score, position = wanted.best(rows)
        return score, len(rows[position]) if rows else 0

    delimiter = max(heads, key=fit)
    head, lines = heads[delimiter], _count(content, "\n")
    widest = max(map(len, head), default=0)
    if widest > limits.MAX_COLUMNS or widest * lines > limits.MAX_CELLS:
        raise InputError(
            f"{origin}: is past the limit of {limits.MAX_COLUMNS:,} columns or {limits.MAX_CELLS:,} cells. "
            "Leave out the columns that are not needed."
        )
    if not head and top.strip():
        _all_rows(top, delimiter, widest, origin)
    return content, delimiter, head, warnings


def read_rows(path: Path, wanted: Wanted, reading: Reading) -> list[list[str]]:
    content, delimiter, _, _ = _opened(_content(path), str(path), wanted, reading)
    return _all_rows(content.decode(), delimiter, limits.MAX_COLUMNS, str(path))


def read_text_file(path: Path, wanted: Wanted, reading: Reading) -> Sheet:
    return read_text(_content(path), str(path), wanted, reading)


def read_text(content: bytes, origin: str, wanted: Wanted, reading: Reading, skipped: int = 0) -> Sheet:
    """`skipped` counts the file's rows between the header and these."""
    content, delimiter, head, warnings = _opened(content, origin, wanted, reading)
    widest = max(map(len, head), default=0)
    header = wanted.header(head, origin)
    width, fast = len(head[header]), None
    if len(content) >= POLARS_FROM_BYTES:
        fast = _with_polars(content, delimiter, header, width)
    if fast:
        columns, short = fast
        numbers = np.arange(header + 2, header + 2 + len(columns[0]), dtype=np.int32)
        headers = [tidy(each) for each in head[header]]
        sheet = Sheet(origin, headers, columns, numbers, origin, delimiter, text_above(head, header))
        which = say("file.short_rows", place=origin) if short else ""
    else:
        rows = _all_rows(content.decode(), delimiter, widest, origin)
        sheet = from_rows(rows, header, origin, origin, delimiter)
        named = max((n for n, name in enumerate(sheet.headers, 1) if name), default=0)
        cut = (n for n, row in enumerate(rows, 1) if n > header and len(row) < named and any(row[1:]))
        which = next((say("file.short_row", place=origin, row=n + skipped) for n in cut), "")
    sheet = replace(sheet, lines=sheet.lines + skipped) if skipped else sheet
    _check_widths(sheet)
    if which and not wanted.ragged:
        warnings += (which,)
    return sheet.warn(*warnings)
