"""XTbML, in which actuarial tables are exchanged: rates by age, by duration, or select and ultimate."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

from solvspec.interpreter.errors import InputError
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import quoted

_MOST_BYTES = 20_000_000
_AXES = {"age": "age", "attained age": "age", "duration": "duration"}
# The standard's codes for tables that hold no rate of death or lapse, though they are laid out alike.
_NO_RATES = {
    "18": "persistency",
    "22": "an improvement scale",
    "50": "claim costs",
    "86": "selection factors",
}
_BY_HAND = "Copy the rates that you need into a CSV file."


class _Rate(NamedTuple):
    keys: tuple[int, ...]
    value: float


class _Table(NamedTuple):
    axes: tuple[str, ...]
    rates: list[_Rate]


class _Builder(ElementTree.TreeBuilder):
    def doctype(self, name: str, pubid: str | None, system: str | None) -> None:
        raise ElementTree.ParseError("it declares a document type")


def is_xtbml(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(2000).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.startswith(b"<") and b"XTbML" in start


def _root(path: Path) -> ElementTree.Element:
    if path.stat().st_size > _MOST_BYTES:
        raise InputError(f"{path}: is larger than the limit of {_MOST_BYTES:,} bytes for XTbML. {_BY_HAND}")
    try:
        return ElementTree.fromstring(path.read_bytes(), ElementTree.XMLParser(target=_Builder()))
    except (ElementTree.ParseError, LookupError, ValueError) as cause:
        raise InputError(f"{path}: is not sound XTbML ({cause}). Export it again.") from None


def _key(element: ElementTree.Element, origin: str) -> int:
    written = element.get("t", "").strip()
    if not (written.isascii() and written.isdecimal() and len(written) < 5):
        raise InputError(f"{origin}: {quoted(written)} is no age or duration. Export the table again.")
    return int(written)


def _rates(values: ElementTree.Element, origin: str) -> Iterator[_Rate]:
    for outer in values.iterfind("{*}Axis"):
        above = (_key(outer, origin),) if "t" in outer.attrib else ()
        for cell in outer.iterfind(".//{*}Y"):
            keys, written = (*above, _key(cell, origin)), (cell.text or "").strip()
            try:
                value = float(written or 0)
            except ValueError:
                value = np.nan
            if not np.isfinite(value):
                at = ", ".join(map(str, keys))
                raise InputError(f"{origin}, at {at}: {quoted(written)} is no number. Correct it.")
            if written:
                yield _Rate(keys, value)


def _table(element: ElementTree.Element, origin: str) -> _Table:
    names = [each.get("id", "").strip() for each in element.iterfind("{*}MetaData/{*}AxisDef")]
    axes = tuple(_AXES.get(each.lower(), "") for each in names)
    if axes not in (("age",), ("duration",), ("age", "duration")):
        raise InputError(
            f"{origin}: runs by {quoted(' and '.join(names))}, but only age and duration are read. {_BY_HAND}"
        )
    if (scaling := element.findtext("{*}MetaData/{*}ScalingFactor", "").strip()) not in ("", "0"):
        raise InputError(f"{origin}: has the scaling factor {quoted(scaling)}, which is not read. {_BY_HAND}")
    rates = [rate for each in element.iterfind("{*}Values") for rate in _rates(each, origin)]
    if not rates or any(len(each.keys) != len(axes) for each in rates):
        raise InputError(f"{origin}: has no rates by {' and '.join(axes)}. Export the table again.")
    return _Table(axes, rates)


def _first_duration(table: _Table, origin: str) -> int:
    if (first := min(each.keys[-1] for each in table.rates)) > 1:
        raise InputError(f"{origin}: its durations start at {first}, not at 0 or 1. {_BY_HAND}")
    return first


def _rows(tables: list[_Table], origin: str) -> tuple[list[str], list[_Rate]]:
    """Ages become those attained, and durations count from 0, with the ultimate rates as the last."""
    match [each.axes for each in tables]:
        case [("age",)]:
            return ["age"], tables[0].rates
        case [("duration",)]:
            first = _first_duration(tables[0], origin)
            return ["duration"], [_Rate((keys[0] - first,), value) for keys, value in tables[0].rates]
        case [("age", "duration"), ("age",)]:
            first = _first_duration(tables[0], origin)
            select = [_Rate((x + d - first, d - first), value) for (x, d), value in tables[0].rates]
            period = 1 + max(each.keys[1] for each in select)
            ultimate = [_Rate((keys[0], period), value) for keys, value in tables[1].rates]
            return ["age", "duration"], select + ultimate
    raise InputError(
        f"{origin}: is neither one table by age or duration, nor a select and an ultimate one. {_BY_HAND}"
    )


def read_xtbml(path: Path) -> Sheet:
    root, origin = _root(path), str(path)
    for content in root.iterfind("{*}ContentClassification/{*}ContentType"):
        if kind := _NO_RATES.get(content.get("tc", "")):
            raise InputError(f"{origin}: holds {kind}, not rates of death or lapse. Choose another table.")
    elements = enumerate(root.iterfind("{*}Table"), 1)
    axes, rates = _rows([_table(each, f"{origin}, table {number}") for number, each in elements], origin)
    columns = [*zip(*(map(float, each.keys) for each in rates), strict=True), [each.value for each in rates]]
    names = [
        ", ".join([origin, *(f"{axis} {key}" for axis, key in zip(axes, each.keys, strict=True))])
        for each in rates
    ]
    lines = np.arange(1, len(rates) + 1)
    return Sheet(
        origin, [*axes, "rate"], list(map(Cells, columns)), lines, origin, names=names, prepared=True
    )
