import datetime

import pytest

from solvspec.interpreter.errors import InputError
from solvspec.reading.casefile.cases import read_cases


@pytest.fixture
def cases(tmp_path):
    def cases(text):
        (tmp_path / "c.yaml").write_text(f"format: 1\nregime: sample\n{text}\n", encoding="utf-8")
        return read_cases(tmp_path / "c.yaml")

    return cases


def test_a_file_of_two_cases(cases):
    first, second = cases(
        "currency: nok\ntargets: total\ninputs: {country: NO, size: 1e6}\n"
        "under: {old: {inputs: {a: 1}, methods: {b: c}}}\n---\nformat: 1\nregime: other"
    )
    assert (first.currency, first.targets) == ("NOK", ("total",))
    assert first.inputs == {"country": "NO", "size": "1e6"}
    assert (first.under["old"].inputs, first.under["old"].methods) == ({"a": "1"}, {"b": "c"})
    assert (second.regime, second.place.line, second.inputs) == ("other", 8, {})


@pytest.mark.parametrize(
    "written",
    [
        *("2026-12-31", "2026/12/31", "20261231", "31.12.2026", "31/12/2026", "12/31/2026", "31 Dec 2026"),
        *("December 31, 2026", "31-Dec-2026", "46387", "2026-12-31T00:00:00", "31. 12. 2026"),
    ],
)
def test_dates(cases, written):
    assert cases(f"date: {written}")[0].date == datetime.date(2026, 12, 31)


def test_the_setting_settles_a_date(cases):
    assert cases("date: 03/04/2026\nreading: {dates: month_first}")[0].date == datetime.date(2026, 3, 4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date: 03/04/2026", "ambiguous.*'dates'"),
        ("date: 2026-02-30", "not a date"),
        ("input: {}", "c.yaml:3: unknown key 'input'. Did you mean 'inputs'"),
        ("inputs: [1]", "inputs: expected names"),
        ("currency: euro", "three-letter"),
        ("under: {old: {input: {}}}", "unknown key"),
        ("reading: {decimal: dot}", "point, comma"),
        ("reading: {encoding: hex}", "not known"),
        ("reading: {amounts_in: thousands}", "beside a table's 'file'"),
        ("date: x\ncurrency: y", "2 problems"),
    ],
)
def test_refusals(cases, text, message):
    with pytest.raises(InputError, match=message):
        cases(text)


@pytest.mark.parametrize("text", ["assets: [{id: A, value: 1,234}]", "own_shock: {bond: 0,5}"])
def test_a_comma_that_splits_a_number_in_yaml(cases, read, text):
    with pytest.raises(InputError, match=r"c\.yaml:4"):
        read(cases(f"inputs:\n  {text}")[0].inputs)
