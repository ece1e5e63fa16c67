"""The funds in a list of holdings: which are read, whether they are whole, and which rows hold them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from solvspec.interpreter import numerals
from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.formats.holdings import listed
from solvspec.reading.formats.holdings.records import Listing, Record
from solvspec.reading.problems import quoted
from solvspec.reading.settings import as_text, as_texts
from solvspec.reading.words import tidy

Held = dict[str, tuple[str, ...]]  # by fund, the rows of the table that stand for it


def _as_held(written: Any) -> Held:
    if isinstance(written, Mapping):
        return {as_text(key): as_texts(each) for key, each in written.items()}
    return {each: (each,) for each in as_texts(written)}


def chosen(listing: Listing) -> Held:
    """Also drops the rows of the other funds from the listing."""
    field = listing.spec["fund"]["id"]
    present = dict.fromkeys(each.fields.get(field, "") for each in listing.records)
    held = listing.request.option("funds", _as_held) or {each: (each,) for each in present}
    for name in held:
        if name not in present:
            raise InputError(f"{listing.sheet.origin}: has no fund {quoted(name)}.{choices(name, present)}")
    held |= {"": ()} if "" in present else {}
    listing.records = [each for each in listing.records if each.fields.get(field, "") in held]
    return held


def check_weights(listing: Listing, key: str) -> None:
    fund, amount = listing.spec["fund"], listed(listing.spec["amount"])[0]
    slack, title = float(numerals.exact(fund["tolerance"]) or 0), listing.titles[fund["weight"]]
    by_fund: dict[str, list[tuple[Record, Any]]] = {}
    for record in listing.records:
        answered = numerals.exact(tidy(record.answer.get(amount)))
        weight = record.fields.get(fund["weight"]) if answered is None else float(answered)
        by_fund.setdefault(record.fields.get(fund["id"], ""), []).append((record, weight))
    for name, rows in by_fund.items():
        if not name or not all(isinstance(weight, float) or each.left_out for each, weight in rows):
            continue  # reported where the blank is
        total = sum(weight for _, weight in rows if isinstance(weight, float))
        if abs(total - 1) > slack:
            listing.problems.add(
                f"{listing.sheet.origin}, column {title}: "
                f"the weights of the fund {name} add up to {total:.2%}, not 100%. Ask for a complete file."
            )
            continue
        for record, weight in rows:
            value, whole = record.fields.get(fund["value"]), record.fields.get(fund["net_value"])
            if (
                amount in record.answer
                or record.left_out
                or not (isinstance(value, float) and isinstance(whole, float))
            ):
                continue
            if abs(value - weight * whole) > slack * abs(whole):
                listing.problems.add(
                    f"{listing.where(record, key)}, column {title}: "
                    f"{weight:.2%} of the fund's {whole:,.0f} is not the holding's {value:,.0f}. "
                    "Ask for a corrected file."
                )


def under_their_rows(
    records: Sequence[Record], held: Held, fund: Mapping[str, str], key: str
) -> list[Record]:
    return [
        replace(each, cells=each.cells | {fund["column"]: row, key: f"{row}/{each.cells[key]}"})
        for each in records
        for row in held[each.fields.get(fund["id"], "")]
    ]
