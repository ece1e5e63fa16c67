"""Dates as a type: in formulas, in files, and in every back end."""

import calendar
import datetime
import random

import numpy as np
import pandas as pd
import pytest
import sheets
import sympy

import solvspec

SPEC = """
format: 1
name: loans
parameters:
  cut_off: {title: Cut-off, type: date, value: 2030-02-28, source: Test}
inputs:
  signed: {title: Signed, type: date, default: 2020-01-31}
tables:
  loans:
    title: Loans
    key: [id]
    columns:
      id: {title: Name, type: text}
      due: {title: Due, type: date}
      months: {title: Extension, unit: count, default: 0}
      amount: {title: Amount, unit: money, default: 1}
rules:
  extended: {title: Extended, formula: "add_months(loans.due, loans.months)", source: Test}
  term: {title: Term, formula: "years_30e_360(case.date, extended)", source: Test}
  days: {title: Days, formula: "min(extended, cut_off) - signed", source: Test}
  last_day: {title: Last day, formula: "max(extended, over=loans) + 1", source: Test}
  weighted: {title: Weighted, formula: "sum(loans.amount * term + loans.amount * days)", source: Test}
  grace: {title: Grace, formula: "day_of(add_months(signed, 1))", source: Test}
"""
TODAY = datetime.date(2026, 12, 31)


@pytest.fixture
def spec(tmp_path):
    (tmp_path / "loans.yaml").write_text(SPEC, encoding="utf-8")
    return tmp_path / "loans.yaml"


def seeded(count):
    chance = random.Random(1)
    due = [datetime.date(1950, 1, 1) + datetime.timedelta(chance.randrange(60_000)) for _ in range(count)]
    due += [datetime.date(2024, 2, 29), datetime.date(2100, 1, 31), datetime.date(1999, 12, 31)]
    return {
        "id": list(map(str, range(len(due)))),
        "due": due,
        "months": [chance.randint(-30, 30) for _ in due],
    }


def plain(loans):
    for due, months in zip(loans["due"], loans["months"], strict=True):
        year, month = divmod(due.year * 12 + due.month - 1 + months, 12)
        end = datetime.date(year, month + 1, min(due.day, calendar.monthrange(year, month + 1)[1]))
        term = end.year - 2026 + (end.month - 12) / 12 + (min(end.day, 30) - 30) / 360
        yield end, term, (min(end, datetime.date(2030, 2, 28)) - datetime.date(2020, 1, 31)).days


def test_date_functions_agree_with_the_calendar(spec):
    loans = seeded(3000)
    result = solvspec.load(spec).run({"loans": loans}, targets=["term", "days", "last_day"], date=TODAY)
    ends, terms, days = zip(*plain(loans), strict=True)
    assert list(result["extended"]) == [each.isoformat() for each in ends]
    assert result["term"] == pytest.approx(terms, abs=1e-12)
    assert list(result["days"]) == list(days)
    assert result["last_day"] == (max(ends) + datetime.timedelta(1)).isoformat()


def test_every_back_end_computes_with_dates(spec, tmp_path, libreoffice, cli):
    loans, regime = seeded(12), solvspec.load(spec)
    slopes = [term + days for _, term, days in plain(loans)]
    result = regime.run({"loans": loans}, targets=["weighted", "last_day"], date=TODAY, currency="EUR")
    for name in ("book.xlsx", "pack.zip", "report.html", "result.json"):
        result.write(tmp_path / name)
    again = sheets.summary(sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "again"))
    assert again["weighted"] == pytest.approx(sum(slopes))
    assert str(again["last_day"]) == result["last_day"]
    assert cli("verify", tmp_path / "pack.zip").code == 0
    assert result["last_day"] in repr(result) and result["extended"][0] in result.explain("extended")
    compiled = regime.compile(["weighted"], inputs=["loans"], date=TODAY)
    gradient = compiled.gradient({"loans": loans | {"amount": 2.0}})
    assert gradient["loans.amount"] == pytest.approx(slopes) and "loans.due" not in gradient
    assert regime.expression("grace").subs(sympy.Symbol("signed"), 43861) == 29  # 31 January 2020


@pytest.mark.parametrize(
    "cells",
    [
        ["2031-03-04", "2031-12-25"],
        ["04.03.2031", "25.12.2031"],
        ["04/03/2031", "25/12/2031"],
        ["3/4/2031", "12/25/2031"],
        ["4 Mar 2031", "December 25, 2031"],
        ["20310304", "2031-12-25 00:00:00"],
        [47911, 48207.0],
        np.array(["2031-03-04", "2031-12-25"], "datetime64[ns]"),
        pd.to_datetime(pd.Series(["2031-03-04", "2031-12-25"])),
    ],
    ids=str,
)
def test_dates_are_read_as_people_write_them(spec, cells):
    result = solvspec.load(spec).run({"loans": {"id": ["A", "B"], "due": cells}}, targets=["extended"])
    assert list(result["extended"]) == ["2031-03-04", "2031-12-25"]


@pytest.mark.parametrize(
    ("cell", "told"),
    [("04/03/2031", "ambiguous"), (5, "not a date"), ("2031-02-30", "not a date"), ("1899-12-30", "before")],
)
def test_a_cell_that_is_no_sure_date_is_refused_with_its_row(spec, cell, told):
    with pytest.raises(solvspec.Error, match=rf"\(B\), column due: .*{told}"):
        solvspec.load(spec).run(
            {"loans": {"id": ["A", "B"], "due": ["2031-01-01", cell]}}, targets=["extended"]
        )


@pytest.mark.parametrize(
    "formula",
    [
        "signed * 2",
        "signed + cut_off",
        "1 - signed",
        "signed > 2030",
        "year_of(2030)",
        "sum(loans.due)",
        "signed + term",
        "max(signed, 0)",
    ],
)
def test_a_date_is_not_mistaken_for_a_number(spec, formula):
    spec.write_text(f"{SPEC}  bad: {{title: Bad, formula: '{formula}', source: Test}}\n", encoding="utf-8")
    with pytest.raises(solvspec.Error, match=r"in bad: .*date"):
        solvspec.load(spec)
