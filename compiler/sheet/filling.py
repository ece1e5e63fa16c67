"""Fills a printed formula in down a whole column.

Most references either stand still or move with the row. They are worked out once, for a row left open.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any

_ROW = "\1"
Fill = Callable[[Any], str]  # of a position


class OpenRow:
    """Any row's number. It can be moved and printed; all else needs a real row, and raises `TypeError`."""

    def __init__(self, offset: int = 0) -> None:
        self.offset = offset

    def __add__(self, rows: int) -> OpenRow:
        return OpenRow(self.offset + int(rows))

    __radd__ = __add__

    def __str__(self) -> str:
        return f"{_ROW}{self.offset}{_ROW}"

    def __eq__(self, _: object) -> bool:
        raise TypeError

    def __bool__(self) -> bool:
        raise TypeError


@lru_cache(maxsize=64)
def _row_numbers(offset: str, height: int) -> list[str]:
    return list(map(str, range(int(offset), int(offset) + height)))


def filled_column(pieces: Sequence[str | Fill], at: dict[str, int], down: str, height: int) -> Iterable[str]:
    """The formula of each row along `down`, with the other axes as in `at`."""
    anywhere, text = {**at, down: OpenRow()}, ""
    columns: list[Iterable[str]] = []

    def flush() -> None:
        for index, part in enumerate(text.split(_ROW)):
            columns.append(_row_numbers(part, height) if index % 2 else repeat(part, height))

    for piece in pieces:
        if isinstance(piece, str):
            text += piece
            continue
        try:
            text += piece(anywhere)
        except TypeError:
            flush()
            text = ""
            columns.append([piece({**at, down: row}) for row in range(height)])
    flush()
    return map("".join, zip(*columns, strict=True))
