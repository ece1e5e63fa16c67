"""What a file says about its own units, in a title, a header, a row of units or a note.

It is never overlooked: the case's settings must agree with it.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from solvspec.interpreter.days import DATE
from solvspec.interpreter.errors import InputError, first_few
from solvspec.interpreter.model import NUMBER, Quantity
from solvspec.interpreter.sentences import Numeral, say
from solvspec.reading.columns.headers import Columns, split_remark
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import AMOUNTS, Reading
from solvspec.reading.spelling.units import Units, units_in
from solvspec.reading.words import folded, tidy

_PLAIN_UNIT = re.compile(r"[(\[]\D*[)\]]|units?:?|einheit|unité|text|code|-", re.IGNORECASE)
_OF_UNITS = re.compile(r"units?|scale|amounts[ _]in|einheit|unité|unità|unidad|eenheid", re.IGNORECASE)
_AMOUNTS = {factor: word for word, factor in AMOUNTS.items()}
_SHARES = {1e-2: "1%", 1e-3: "0.1%", 1e-4: "0.01%"}
_PERIODS = {1: "years", 4: "quarters", 12: "months", 52: "weeks", 365: "days"}
_LETTERS = {"d": 365, "w": 52, "m": 12, "mon": 12, "q": 4}
_MOST_CELLS_OF_A_TITLE = 4
_MOST_ROWS_OF_UNITS = 3
_MOST_UNITS = 100


@dataclass(frozen=True)
class _Said:
    place: str  # "the header says 'Value (EUR m)'"
    units: Units


def _is_unit(text: str) -> bool:
    return bool(text) and units_in(text).is_all


def fold_units_row(sheet: Sheet, known: Mapping[str, int], allowed: Mapping[str, Quantity]) -> Sheet:
    """Moves the rows of units from under the header into it."""
    for _ in range(_MOST_ROWS_OF_UNITS):
        sheet = _fold_first_row(sheet, known, allowed)
    return sheet


def _fold_first_row(sheet: Sheet, known: Mapping[str, int], allowed: Mapping[str, Quantity]) -> Sheet:
    if not sheet.file or not len(sheet.lines):
        return sheet
    first = {name: tidy(sheet.columns[position].at(0)) for name, position in known.items()}
    units = {name: text for name, text in first.items() if text and allowed[name].type == NUMBER}
    if not units or not all(_PLAIN_UNIT.fullmatch(text) or _is_unit(text) for text in first.values() if text):
        return sheet
    # "1000 EUR" and "-" are figures, unless the row has no name or label where the next has one.
    is_nameless = len(sheet.lines) > 1 and any(
        not text and allowed[name].type != NUMBER and not sheet.columns[known[name]].blank[1:].any()
        for name, text in first.items()
    )
    may_be_figures = all(re.match(r"-|(?:[^\dx×]{0,4})1", each) for each in units.values())
    if may_be_figures and not (is_nameless and all(re.search(r"[^\d .,']", each) for each in units.values())):
        return sheet
    headers = list(sheet.headers)
    for name, text in first.items():
        if text and allowed[name].type == NUMBER:
            base, remark = split_remark(headers[known[name]])
            headers[known[name]] = f"{base} ({tidy(remark + ' ' + text.strip('()[]'))})"
    return replace(sheet.take(np.arange(1, len(sheet.lines))), headers=headers)


def with_column_of_units(sheet: Sheet, others: Iterable[int]) -> Sheet:
    """A column of the user's own that names the scale of each row counts as a note."""
    for n in (n for n in others if _OF_UNITS.fullmatch(sheet.headers[n])):
        texts = list(filter(None, map(tidy, sheet.columns[n].distinct()[1][:_MOST_UNITS])))
        # A bare number there is a count, as of a fund's units.
        scales = {text: units_in(text).scales for text in texts if re.search(r"[^\d .,-]", text)}
        if len(set(scales.values())) > 1:
            raise InputError(
                f"{sheet.origin}, column {quoted(sheet.headers[n])}: its rows are in different scales "
                f"({first_few(list(scales), 4)}). Bring the amounts to one, or list the column under "
                "the setting 'ignore' if they are in one already."
            )
        sheet = replace(sheet, notes=(*sheet.notes, *(text for text, found in scales.items() if found)))
    return sheet


def _without(text: str, ours: Iterable[str]) -> str:
    for each in ours:
        text = text.replace(each, " ")
    return text


def _about_the_table(sheet: Sheet, codes: Collection[str], ours: Collection[str]) -> Iterator[_Said]:
    """`ours` are texts that a template puts there, which say nothing about the figures."""
    for row in sheet.over:
        cells = [each for each in row if each]
        text, bare = " ".join(cells), sum(map(_is_unit, cells))
        if bare > 1 and not (bare == len(cells) == 2 and row[0]):
            continue  # a row of units, each for its own column
        units = units_in(_without(text, ours), codes, is_prose=not (len(cells) == 1 and row[0] and bare))
        if not bare and len(cells) > _MOST_CELLS_OF_A_TITLE and len(cells) >= len(sheet.headers) - 1:
            units = Units(scales=units.scales)  # descriptions of the columns
        yield _Said(f"the text above the header says {quoted(text)}", units)
    # Only a scale: a tab called USD may well hold dollar bonds at their value in another currency.
    if re.search(r"[^\W\d]{2}", sheet.tab) and (scales := units_in(sheet.tab, is_prose=True).scales):
        yield _Said(f"the sheet's name says {quoted(sheet.tab)}", Units(scales=scales))
    for text in sheet.notes:
        yield _Said(f"a note says {quoted(text)}", units_in(text, codes, is_prose=True))


def _split(header: str, name: str, title: str) -> tuple[str, str]:
    """Like `split_remark`, and `value_m` has the remark `m`."""
    found = re.fullmatch(r"(.{1,200}?)[ _,/]+(?:in[ _])?([^\W\d_]{1,3}\.?)", header)
    return (
        (found[1], found[2]) if found and folded(found[1]) in (name, folded(title)) else split_remark(header)
    )


def _about_the_column(
    sheet: Sheet, position: int, name: str, title: str, codes: Collection[str]
) -> list[_Said]:
    header = sheet.headers[position]
    base, remark = _split(header, name, title)
    theirs = (
        ""
        if folded(header) in (name, folded(title))
        else remark
        if folded(base) in (name, folded(title))
        else header
    )
    units = units_in(theirs, codes)
    if re.fullmatch("[A-Z]{3}", remark) and not units.currencies and not codes:
        units = replace(units, currencies=((remark,),))
    position = sheet.headers.index(header)  # a setting may have copied the column
    over = [row[position] for row in sheet.over if any(row[1:]) and row[position:] and row[position] != title]
    return [
        _Said(say("table.header_says", header=quoted(header)), units),
        *(
            _Said(say("table.cell_says", header=quoted(header), text=quoted(text)), units_in(text, codes))
            for text in over
            if text and (units_in(text, codes).is_all or folded(split_remark(text)[0]) == folded(title))
        ),
    ]


def _stating(aspect: str, *layers: Iterable[_Said]) -> list[_Said]:
    """What is said of a column comes before what is said of the whole table."""
    return next(
        filter(None, ([each for each in layer if getattr(each.units, aspect)] for layer in layers)), []
    )


def _wrong_scale(said: Iterable[_Said], reading: Reading, name: str, is_mixed: bool = False) -> Iterator[str]:
    """A text that names several scales agrees with any of them."""
    for each in said:
        if reading.amounts_in not in each.units.scales and (reading.amounts_in or each.units.scales != {1}):
            scale = max(each.units.scales)
            fix = f"'amounts_in': {_AMOUNTS.get(scale)}"
            if name and (is_mixed or scale not in _AMOUNTS):
                fix = f"'scale: {{{name}: {scale:.10g}}}'"
            if reading.amounts_in is None:
                yield f"{each.place}. If the amounts are so, confirm it with the setting {fix}."
            else:
                yield (
                    f"{each.place}, but 'amounts_in' is {_AMOUNTS[reading.amounts_in]}. Correct one of them"
                    + (", or give each column's factor with the setting 'scale'." if name else ".")
                )


def _wrong_currency(said: Collection[_Said], currency: str | None, name: str) -> Iterator[str]:
    mentions = [(each, codes) for each in said for codes in each.units.declared if currency not in codes]
    mentions = mentions or [(each, codes) for each in said for codes in each.units.currencies]
    if currency and mentions and not any(currency in codes for _, codes in mentions):
        yield (
            f"{mentions[0][0].place}, but amounts must be in the case's currency, {currency}. Convert them, "
            f"or give the factor with the setting 'scale: {{{name}: ...}}' (1 if they are in it already)."
        )


def check_amounts_above(sheet: Sheet, reading: Reading, problems: Problems) -> None:
    """For the field's formats, whose rows name their own currency."""
    for text in _wrong_scale(_stating("scales", _about_the_table(sheet, (), ())), reading, ""):
        problems.add(f"{sheet.origin}: {text}")


class _Check:
    def __init__(
        self, sheet: Sheet, known: Mapping[str, int], columns: Columns, reading: Reading, currency: str | None
    ) -> None:
        self.sheet, self.known, self.reading, self.currency = sheet, known, reading, currency
        dated = columns.table.key if columns.table.wide else ()  # periods, which have their own reader
        self.numeric = {
            name: each
            for name in known
            if (each := columns.allowed[name]).type == NUMBER and each.unit != DATE and name not in dated
        }
        codes = {
            code for axis in columns.model.axes.values() if currency in axis.labels for code in axis.labels
        }
        described = (columns.table, *columns.declared.values())
        ours = {tidy(text) for each in described for text in (each.title, each.description) if len(text) > 12}
        self.table = list(_about_the_table(sheet, codes, sorted(ours, key=len, reverse=True)))
        self.own = {
            name: _about_the_column(sheet, known[name], name, each.title, codes)
            for name, each in self.numeric.items()
        }

    def amounts(self, name: str) -> Iterator[str]:
        own = self.own[name]
        stated = {
            each: {
                scale
                for said in _stating("scales", self.own[each], self.table)
                for scale in said.units.scales
            }
            for each, quantity in self.numeric.items()
            if quantity.unit == "money"
        }
        scales = _stating("scales", own, self.table)
        if not scales and any(stated.values()):  # beside "EUR m", a plain "EUR" is in units
            scales = [replace(each, units=Units(frozenset({1.0}))) for each in _stating("currencies", own)]
        yield from _wrong_scale(scales, self.reading, name, len(set(map(frozenset, stated.values()))) > 1)
        yield from _wrong_currency(_stating("currencies", own, self.table), self.currency, name)
        for each in _stating("shares", own):
            yield f"{each.place}, but {name} is an amount. Give amounts, or their factor under 'scale'."

    def pure_numbers(self, name: str) -> Iterator[str]:
        own, quantity, cells = self.own[name], self.numeric[name], self.sheet.columns[self.known[name]]
        letter = _split(self.sheet.headers[self.known[name]], name, quantity.title)[1].lower().rstrip(".")
        if quantity.unit == "years" and letter in _LETTERS:
            own = [replace(own[0], units=Units(periods=frozenset({_LETTERS[letter]})))]
        for each in _stating("scales", own):
            factor = max(each.units.scales)
            yield f"{each.place}. Confirm it with the setting 'scale: {{{name}: {factor:.0f}}}'."
        for each in _stating("shares", own, self.table * (quantity.unit in ("rate", "factor")))[:1]:
            share = min(each.units.shares)
            if share != 1e-2 or len(cells.search("%")) < np.count_nonzero(~cells.blank):
                yield (
                    f"{each.place}. Is 3.5% written as {0.035 / share:g} or as 0.035? Say so with the "
                    f"setting 'scale: {{{name}: {_SHARES[share]}}}' or 'scale: {{{name}: 1}}'."
                )
        ours = {1} if quantity.unit == "years" else units_in(name).periods if quantity.unit == "count" else ()
        for each in _stating("periods", own, self.table)[:1] if ours else ():
            if each.units.periods.isdisjoint(ours):
                yield (
                    f"{each.place}, but {name} must be in {_PERIODS[min(ours)]}. Convert it with the setting "
                    f"'scale: {{{name}: {min(ours)}/{max(each.units.periods)}}}'."
                )

    def overruled(self, name: str) -> Iterator[str]:
        """A `scale` has the last word, but not in silence where the column's own unit gives another."""
        factor = abs(self.reading.scale[name])
        for each in self.own[name]:
            meant = [*each.units.scales, *each.units.shares, *(1 / count for count in each.units.periods)]
            is_round = math.isclose(math.log10(factor), round(math.log10(factor)), abs_tol=1e-9)
            if meant and is_round and factor not in meant and not (factor == 1 and each.units.shares):
                yield say(
                    "table.overruled",
                    place=self.sheet.origin,
                    statement=each.place,
                    name=name,
                    factor=Numeral(f"{factor:g}"),
                )


def check_units(
    sheet: Sheet,
    known: Mapping[str, int],
    columns: Columns,
    reading: Reading,
    currency: str | None,
    problems: Problems,
) -> Sheet:
    plain = all(sheet.headers[position] == name for name, position in known.items())
    if plain and not (sheet.over or sheet.notes or sheet.tab):
        return sheet
    check = _Check(sheet, known, columns, reading, currency)
    found: dict[str, None] = {}
    for name, quantity in check.numeric.items():
        if name in reading.scale:
            sheet = sheet.warn(*check.overruled(name))
        elif not sheet.columns[known[name]].blank.all():
            found |= dict.fromkeys(
                check.amounts(name) if quantity.unit == "money" else check.pure_numbers(name)
            )
    for text in found:
        problems.add(f"{sheet.origin}: {text}")
    return sheet
