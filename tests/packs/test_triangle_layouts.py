"""One triangle in each of the layouts that actuaries hold."""

import random

import pytest

import solvspec

AMOUNTS = [[1000, 1800, 2000, 2100], [1100, 2000, 2250], [1200, 2100], [1300]]
SECOND, THIRD = 4250 / 3800 * 1.05, 5900 / 3300
RESERVE = 2250 * 0.05 + 2100 * (SECOND - 1) + 1300 * (THIRD * SECOND - 1)
YEARS = [2022, 2023, 2024, 2025]
QUARTERS = ["2024Q3", "2024Q4", "2025Q1", "2025Q2"]


def wide(corner, origins, header, shift=None):
    rows = [
        [origin, *[shift] * (n if shift is not None else 0), *AMOUNTS[n]] for n, origin in enumerate(origins)
    ]
    return "\n".join(",".join(map(str, row)) for row in [[corner, *header], *rows]) + "\n"


def long(origins, development):
    rows = [
        f"{origin},{development(n, age)},{amount}"
        for n, origin in enumerate(origins)
        for age, amount in enumerate(AMOUNTS[n])
    ]
    return "\n".join(["origin,development,amount", *rows]) + "\n"


@pytest.fixture
def run(tmp_path):
    def ran(text, *targets, basis="cumulative", **settings):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        inputs = {"basis": basis, "triangle": {"file": str(tmp_path / "t.csv"), **settings}}
        return solvspec.load("reserving@2026-12-31").run(
            inputs, targets=["reserve", *targets], currency="EUR"
        )

    return ran


LAYOUTS = {
    "no corner": (wide("", YEARS, [0, 1, 2, 3]), 1),
    "titles": ("Motor paid claims\n,Development year\n" + wide("Anfalljahr", YEARS, [1, 2, 3, 4]), 1),
    "both in the corner": (
        wide("AY \\ DY", [f"AY {y}" for y in YEARS], ["Dev 1", "Dev 2", "Dev 3", "Dev 4"]),
        1,
    ),
    "development in the corner": (wide("Development", YEARS, [12, 24, 36, 48]), 1),
    "months": (wide("Year", YEARS, ["12 months", "24 months", "36 months", "48 months"]), 1),
    "single months": (wide("origin", [1, 2, 3, 4], ["1 month", "2 months", "3 months", "4 months"]), 1 / 12),
    "calendar": (wide("UWY", YEARS, YEARS, ""), 1),
    "padded calendar": (wide("UWY", YEARS, YEARS, 0), 1),
    "valuations": (wide("Year", YEARS, [f"31.12.{y}" for y in YEARS], ""), 1),
    "quarters": (wide("Quarter", QUARTERS, QUARTERS, ""), 0.25),
    "quarters by age": (wide("Quarter", QUARTERS, [1, 2, 3, 4]), 0.25),
    "years across": (
        "Age,2022,2023,2024,2025\n1,1000,1100,1200,1300\n2,1800,2000,2100\n3,2000,2250\n4,2100\n",
        1,
    ),
    "financial years": (long([f"{y}-04-01" for y in YEARS], lambda n, age: f"{2023 + n + age}-03-31"), 1),
    "year ends": (long([f"31/12/{y}" for y in YEARS], lambda n, age: f"31/12/{2022 + n + age}"), 1),
    "coded months": (long([202411, 202412, 202501, 202502], lambda n, age: age), 1 / 12),
    "ordinals": (wide("Anfalljahr", YEARS, ["1. Jahr", "2. Jahr", "3. Jahr", "4. Jahr"]), 1),
    "from a base year": (wide("Survenance", ["N-3", "N-2", "N-1", "N"], ["N", "N+1", "N+2", "N+3"]), 1),
    "as in the accounts": (
        "Accident year,2022,2023,2024,2025*\nAt end of accident year,1000,1100,1200,1300\n"
        "One year later,1800,2000,2100\nTwo years later,2000,2250\nThree years later,2100\n",
        1,
    ),
    "ranges": (wide("AY", ["FY22", "FY23", "FY24", "FY25"], ["0-12", "12-24", "24-36", "36-48"]), 1),
    "split years": (wide("Year", ["2010/11", "2011/12", "2012/13", "2013/14"], ["D0", "D1", "D2", "D3"]), 1),
    "short months": (wide("Year", YEARS, ["Dec-22", "Dec-23", "Dec-24", "Dec-25"], ""), 1),
    "as at": (wide("Year", YEARS, [f"As at 31/12/{y}" for y in YEARS], ""), 1),
    "latest first": (
        "Year,2025,2024,2023,2022\n"
        + "".join(f"{y},{','.join(map(str, row[::-1]))}\n" for y, row in zip(YEARS, AMOUNTS, strict=True)),
        1,
    ),
    "own column": (wide("Year", YEARS, [1, 2, 3, 4, "Premium"]).replace("2100\n", "2100,5000\n", 1), 1),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_gives_the_same_reserve_and_its_own_timing(run, name):
    text, length = LAYOUTS[name]
    result = run(text, "payment_time")
    assert result["reserve"] == pytest.approx(RESERVE)
    assert result["payment_time"][0] == pytest.approx(length / 2)


def test_a_column_between_origins_and_periods_is_neither(run):
    text = wide("Year,N", [f"{year},{54 - n}" for n, year in enumerate(YEARS)], [1, 2, 3, 4])
    result = run(text, "first_origin", "latest")
    assert (result["first_origin"], list(result["latest"])) == (2022, [2100, 2250, 2100, 1300])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (wide("origin", YEARS, ["Current", 1, 2, 3]), "row 5: is filled only under 'Current'"),
        (wide("origin", YEARS, [1, 2, 3, "Later"]), "'Later' is not a period"),
        (wide("AY", ["Prior", *YEARS[1:]], [12, 24, 36, 48]), "'Prior' is not a period.*skip_rows"),
        (wide("AY", YEARS, [1, 2, 3, 4]).replace("1300", "1300,-,-,-"), "'-' is not a number.* 2 more"),
        (wide("AY", YEARS, [1, 2, 3, 4]) + ",4600,5900,4250,2100\n", "row 6: looks like a total"),
        ("origin,development,amount,unit\n1,1,5,thousands\n1,2,6,thousands\n", "'amounts_in': thousands"),
        ("origin,development,amount,unit\n1,1,5,EUR\n1,2,6,kEUR\n", "in different scales"),
    ],
)
def test_what_would_be_misread_is_refused_in_one_line(run, text, message):
    with pytest.raises(solvspec.Error, match=message) as refusal:
        run(text)
    assert "\n" not in str(refusal.value)


def test_quarterly_origins_are_added_up_to_yearly_valuations(run):
    rows = [
        f"{year}Q{quarter},{year + age}-12-31,{amount * quarter / 10}"
        for year, amounts in zip(YEARS, AMOUNTS, strict=True)
        for age, amount in enumerate(amounts)
        for quarter in range(1, 5)
    ]
    assert run("\n".join(["origin,development,amount", *rows]))["reserve"] == pytest.approx(RESERVE)
    with pytest.raises(solvspec.Error, match="lacks a valuation"):
        run("\n".join(["origin,development,amount", *rows[:5], *rows[6:]]))


def payments():
    draw, rows = random.Random(1), []
    for year, amounts in zip(YEARS, AMOUNTS, strict=True):
        for age, (before, total) in enumerate(zip([0, *amounts], amounts, strict=False)):
            paid = (total - before) / 4
            lost = (f"{year}-{draw.randint(1, 6):02}-{draw.randint(1, 28):02}" for _ in range(4))
            rows += [f"motor,{day},{year + age}-{9 + n:02}-15,{paid}" for n, day in enumerate(lost)]
    rows.append("fire,2022-01-05,2025-02-03,999")
    draw.shuffle(rows)
    return "\n".join(["Line,origin,development,amount", *rows])


def test_a_list_of_payments_is_added_up(run):
    result = run(payments(), basis="incremental", where={"line": "Motor"})
    assert result["reserve"] == pytest.approx(RESERVE)
    assert not any("Line" in each for each in result.warnings)
    with pytest.raises(solvspec.Error, match="basis must be incremental"):
        run(payments())


def test_a_period_without_payments_is_a_zero(run):
    text = "origin,development,amount\n"
    text += "2025-01-03,2025-02-04,10\n2025-02-03,2025-08-04,5\n2025-07-07,2025-07-09,20\n"
    result = run(text, "latest", basis="incremental", periods="quarter")
    assert (result["reserve"], list(result["latest"])) == (pytest.approx(10), [15, 0, 20])
    text += "2024-01-03,2024-02-04,10\n2024-01-03,2025-02-04,5\n"
    assert any("not complete" in each for each in run(text, basis="incremental").warnings)


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (wide("Year", YEARS, YEARS), {}, r"row 3 .*before its origin"),
        (wide("Year", YEARS, [1, "2x", 3, 4]), {}, "'2x' is not a period"),
        (wide("Year", [2022, "2023Q1", 2024, 2025], [1, 2, 3, 4]), {}, "different lengths"),
        (long(YEARS, lambda n, age: f"01/02/{2022 + n + age}"), {}, "ambiguous"),
        (long(YEARS, lambda n, age: age) + "2022,0,5\n", {}, "duplicate"),
        (wide("Year", [*YEARS[:3], "9999-12-31"], [1, 2, 3, 4]), {}, "different lengths"),
        (long(YEARS, lambda n, age: age), {"periods": "year"}, "have no dates"),
        (payments(), {"where": {"Line": "moter"}}, "no row has 'moter'.*'motor'"),
        (payments(), {"where": {"Lines": "motor"}}, "no column 'Lines'"),
    ],
)
def test_what_is_unclear_is_refused(run, text, settings, message):
    with pytest.raises(solvspec.Error, match=message):
        run(text, **settings)


def test_a_day_within_a_month_does_not_end_its_origin(run):
    text = long([f"{year}-04-06" for year in YEARS], lambda n, age: age + 1)
    result = run(text, "first_origin")
    assert (result["first_origin"], result["reserve"]) == (2022, pytest.approx(RESERVE))


def test_a_file_without_rows_is_named(run):
    with pytest.raises(solvspec.InputError, match=r"t\.csv: has a header, but no rows"):
        run("origin,development,amount\n")
