import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from solvspec.interpreter.errors import InputError

COLUMNS = {"id": ["A", "B"], "kind": ["bond", "fund"], "value": [1.5, 2.0], "cqs": ["3", None]}
ROWS = [dict(zip(COLUMNS, row, strict=True)) for row in zip(*COLUMNS.values(), strict=True)]


@pytest.mark.parametrize(
    "source",
    [
        ROWS,
        COLUMNS,
        COLUMNS | {"value": np.array([1.5, 2]), "cqs": np.array([3, np.nan]), "id": np.array(["A", "B"])},
        [list(COLUMNS), *(list(row.values()) for row in ROWS)],
        np.array([tuple(row.values()) for row in ROWS], [(name, object) for name in COLUMNS]),
        pd.DataFrame(COLUMNS),
        pd.DataFrame(COLUMNS).convert_dtypes().set_index("id"),
        pl.DataFrame(COLUMNS),
        pl.DataFrame(COLUMNS).lazy(),
        pa.table(COLUMNS),
        [pl.DataFrame(ROWS[:1]), {"id": "B", "kind": "Fund", "value": "2"}],
        {"data": pd.DataFrame(COLUMNS).rename(columns={"value": "Wert"}), "columns": {"Wert": "value"}},
    ],
)
def test_tables_in_memory(read, decoded, source):
    table = read({"assets": source}).tables["assets"]
    assert decoded(table) == COLUMNS
    assert table.columns["kind"].values.dtype == np.int8
    assert table.row_name(1) == "B"


def test_parquet(read, decoded, tmp_path):
    pl.DataFrame(COLUMNS).write_parquet(tmp_path / "a [1].parquet")
    assert decoded(read({"assets": "a [1].parquet"}).tables["assets"]) == COLUMNS


def test_an_empty_table(read, from_text):
    assert read({"assets": []}).tables["assets"].rows == 0
    assert from_text("id,value\n").rows == 0


def test_rows_name_rows_of_any_table_or_source(read, decoded):
    assets = [pl.DataFrame({"id": ["A"], "parent": ["F"]}), {"id": "F"}]
    data = read({"debts": [{"pledge": "F"}], "assets": assets})
    assert decoded(data.tables["assets"])["parent"] == [1, None]
    assert decoded(data.tables["debts"], "debts")["pledge"] == [1]


@pytest.mark.usefixtures("either_reader")
def test_a_wide_triangle_keeps_zeros_and_gaps(from_text, decoded):
    table = from_text("origin,1,2,3,Total\n2020,5,0,7,12\n2021,6,,\nTotal,11,0,7,18\n", "triangle")
    assert decoded(table, "triangle") == {
        "origin": [2020, 2020, 2020, 2021],
        "development": [1, 2, 3, 1],
        "amount": [5, 0, 7, 6],
    }
    assert table.locate(2, "amount").endswith("t.csv, row 2 (2020, 3), column 3")


@pytest.mark.usefixtures("either_reader")
def test_columns_named_after_figures(from_text, decoded):
    table = from_text("Year,Life.Mortality,driver.total\n0,5,1\n1,4,0.5\n", "projection")
    assert decoded(table, "projection") == {
        "year": [0, 1],
        "life.mortality": [5, 4],
        "driver.total": [1, 0.5],
    }


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    ("table", "text", "message"),
    [
        ("projection", "year,life.mortality\n0,\n", r"row 2 \(0\), column life.mortality: is blank"),
        ("projection", "year,life.mortality\n0,-1\n", "negative"),
        ("projection", "year,life.mortalty\n0,1\n", "Did you mean 'life.mortality'"),
        ("assets", "id,duraton\nA,1\n", "Did you mean 'duration'"),
        ("assets", "id,value,Value\nA,1,2\n", "two columns stand for value"),
        ("assets", "id,value\nA,1\nB,2\nA,3\n", r"row 4 \(A\): duplicate id, as in .*row 2"),
        ("assets", "id,value\nA,1\n,2\nB,9\n", "row 3, column id: is blank"),
        ("assets", "kind,value\nbond,1\n", "'id' .* is missing"),
        ("assets", "id,parent\nA,\nB,Z\n", r"row 3 \(B\), column parent: 'Z' is not the key"),
        ("assets", "id,duration\nA,-1\n", "below the minimum of 0"),
        ("curve", "maturity,rate\n1,3.5\n", "did you mean 3.5%"),
        ("curve", "currency,maturity,rate\nEUR,1,0\n,1.0,0\n", "duplicate currency and maturity"),
    ],
)
def test_refusals(from_text, table, text, message):
    with pytest.raises(InputError, match=message):
        from_text(text, table)


@pytest.mark.usefixtures("either_reader")
def test_each_cause_is_listed_once(read, tmp_path):
    rows = "".join(f"A{n},bond,x{n}\n" for n in range(200))
    (tmp_path / "a.csv").write_text(f"id,kind,value\nZ,share,1\n{rows}", encoding="utf-8")
    with pytest.raises(InputError) as caught:
        read({"assets": "a.csv", "tax_rate": "x", "nothing": 1})
    lines = str(caught.value).splitlines()
    assert (lines[0], len(lines)) == ("4 problems:", 5)
    assert "a.csv, row 2 (Z), column kind: 'share'" in lines[2]
    assert "a.csv, row 3 (A0), column value: 'x0'" in lines[3]
    assert "The same in 199 more places, such as row 4 (A1), 'x1'; row 5" in lines[3]


@pytest.mark.usefixtures("either_reader")
def test_own_names_codes_and_units(from_text, decoded):
    table = from_text(
        "Nr;Art;Wert (TEUR);Kupon %;Desk;durations\n1;Anleihe;1.234,5;3,5;Nord;x\n2;FUND;n/a;0;Süd;y\n",
        columns={"Nr": ["id", "issuer"], "Art": "kind", "Wert (TEUR)": "value", "Kupon %": "coupon"},
        codes={"kind": {"anleihe": "bond"}},
        fill={"currency": "USD", "value": 7},
        scale={"coupon": "1%"},
        amounts_in="thousands",
        blank="N/A",
        ignore="durations",
    )
    assert decoded(table) == {
        "id": ["1", "2"],
        "issuer": ["1", "2"],
        "kind": ["bond", "fund"],
        "value": [1234500, 7],
        "coupon": [0.035, 0],
        "currency": ["USD", "USD"],
    }
    assert list(table.extra["Desk"].texts) == ["Nord", "Süd"]
    assert ["'Desk'" in each for each in table.warnings] == [True]


@pytest.mark.usefixtures("either_reader")
def test_one_name_however_it_is_typed(from_text, decoded):
    table = from_text("id,issuer\n1,Crédit A\n2,Cre\u0301dit\u00a0A \n3,CRÉDIT  A\n4,Credit B\n")
    assert decoded(table)["issuer"] == ["Crédit A"] * 3 + ["Credit B"]
    assert "letter case" in table.warnings[0]
