import csv
import datetime

import openpyxl
import pytest
from support import shared

import solvspec
from solvspec.api.regime import model_named
from solvspec.interpreter.errors import InputError
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.settings import Reading


@pytest.fixture(scope="module")
def sii():
    return model_named("sii@2025-12-31")


@pytest.fixture
def read(sii, tmp_path):
    reading = Reading(date=datetime.date(2025, 12, 31))
    return lambda **inputs: read_inputs(sii, inputs, currency="EUR", folder=tmp_path, reading=reading)


@pytest.fixture
def assets(read, decoded, sii):
    return lambda *sources: decoded(read(assets=list(sources)).tables["assets"], model=sii)


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path.name


def eiopa(year, **settings):
    file = shared(f"data/public/eiopa-rfr/EIOPA_RFR_{year}1231_Term_Structures.xlsx")
    return {"file": file, "format": "eiopa_rfr", **settings}


@pytest.mark.parametrize(
    ("year", "table", "first"), [(2022, "curve", 0.03176), (2025, "liability_curve", 0.02216)]
)
def test_eiopas_euro_curve(read, year, table, first):
    curve = read(**{table: eiopa(year, country="Euro")}).tables[table]
    assert (curve.rows, curve.row_name(149)) == (150, "EUR, 150")
    assert curve.columns["rate"].values[0] == pytest.approx(first, abs=1e-12)
    assert any("is dated 2022-12-31" in each for each in curve.warnings) == (year == 2022)


@pytest.mark.parametrize(("year", "croatian"), [(2022, "HRK"), (2025, "EUR")])
def test_each_curve_has_its_currency(read, year, croatian):
    curve = read(curve=eiopa(year, country=["NO", "united kingdom", "Croatia"])).tables["curve"]
    assert [curve.row_name(row) for row in (0, 150, 300)] == ["NOK, 1", "GBP, 1", f"{croatian}, 1"]


def test_a_workbook_of_curves_made_here(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "RFR_spot_no_VA"
    for row in (
        [],
        [None, None, "Sweden"],
        [None, None, "SE_31_12_2025_SWP"],
        [None, "LLP", 10],
        [None, 1, 0.02],
    ):
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    curve = read(curve={"file": "c.xlsx", "format": "eiopa_rfr", "country": "SE"}).tables["curve"]
    assert (curve.row_name(0), curve.columns["rate"].values.tolist()) == ("SEK, 1", [0.02])
    for source, message in [
        ({"file": "c.xlsx", "format": "eiopa_rfr"}, "'country'.*Sweden"),
        ({"file": "c.xlsx", "format": "eiopa_rfr", "country": "Swedn"}, "Did you mean 'Sweden'"),
        ({"file": "c.xlsx", "format": "tpt"}, "Use one of: eiopa_rfr"),
        ("c.xlsx", "'format': eiopa_rfr"),
    ]:
        with pytest.raises(InputError, match=message):
            read(curve=source)
    with pytest.raises(InputError, match="no sheet RFR_spot_with_VA"):
        read(liability_curve={"file": "c.xlsx", "format": "eiopa_rfr", "country": "SE"})


def tpt(name, **settings):
    return {"file": shared(f"data/public/tpt/{name}"), "format": "tpt", **settings}


FUND = {"id": "FR0010000001", "kind": "fund", "value": 1000}


def test_a_funds_holdings(assets):
    found = assets(
        tpt(
            "01_clean.xlsx",
            answers={"FR0000571085": {"kind": "sovereign", "duration": "4.2"}, "31": {"cqs": 2}},
        ),
        FUND,
    )
    assert found["kind"] == ["sovereign", "equity_type1", "cash", "fund"]
    assert found["weight"] == [0.5, 0.3, 0.2, None]
    assert found["parent"] == [3, 3, 3, None]
    assert (found["duration"], found["cqs"]) == ([4.2, None, None, None], [None, "2", None, None])


def test_one_fund_of_several_held_twice(assets):
    own = [FUND | {"id": "F1"}, FUND | {"id": "F2"}]
    found = assets(
        *own,
        tpt(
            "12_multi_fund_clean.xlsx", funds={"DE0010000002": ["F1", "F2"]}, answers={"12": {"kind": "bond"}}
        ),
    )
    assert found["id"][:2] == ["F1/FR0000571085", "F2/FR0000571085"]
    assert found["parent"] == [6, 7] * 3 + [None] * 2


@pytest.mark.parametrize(
    ("name", "messages"),
    [
        ("07_weights_dont_sum.xlsx", ["26_Valuation_weight", "FR0010000001 add up to 70.00%"]),
        (
            "02_missing_mandatory.csv",
            ["5 problems", "5_Net_asset", "6_Valuation_date", "12_CIC", "14_Ident", "4_Portfolio_c"],
        ),
        ("12_multi_fund_clean.xlsx", ["'DE0010000002' is not the key of a row of assets"]),
    ],
)
def test_faulty_funds_are_refused_by_name(assets, name, messages):
    with pytest.raises(InputError) as caught:
        assets(FUND, tpt(name, answers={"12": {"kind": "bond"}}))
    assert [each for each in (name, *messages) if each not in str(caught.value)] == []


def test_a_funds_file_made_here(assets, tmp_path):
    header = "1_a;4_b;5_c;6_d;7_e;12_f;14_g;21_h;24_i;26_j;46_k;49_l;59_m;90_n\n"
    rows = ["DE21;X;EUR;60,5;0,605;Bank;Group;9;3,125", "XL31;Y;USD;39,5;0,395;Firm;;3;"]
    name = write(
        tmp_path / "f.csv", header + "".join(f"F;EUR;100;2025-12-31;2025-12-31;{each}\n" for each in rows)
    )
    write(tmp_path / "more.csv", "id;kind;duration\nY;equity_type1;0,5\n")
    found = assets({"file": name, "format": "tpt", "answers": "more.csv"}, FUND | {"id": "F"})
    assert found["issuer"][:2] == ["Group", "Firm"]
    assert (found["cqs"][:2], found["duration"][:2]) == (["unrated", "3"], [3.125, 0.5])
    assert found["kind"][:2] == ["bond", "equity_type1"]


POSITIONS = """C0040,C0090,C0170
ISIN/FR1,2 - Neither unit-linked nor index-linked,100.5
ISIN/FR1,Neither unit-linked nor index-linked,50
ISIN/FR1,Unit-linked or index-linked,7
CAU/INST/H,2,30
ISIN/XS2,2,20
"""
DETAILS = """C0040,C0190,C0200,C0270,C0280,C0290,C0340,C0360
ISIN/FR1,OAT,France,FRANCE,EUR,FR11,Credit quality step 1,6.5
CAU/INST/H,Head office,,DE,EUR,XT93,,
ISIN/XS2,Note,Bank,DE,EUR,DE52,9 - No rating available,2
"""


def test_a_list_of_assets(assets, tmp_path):
    source = {
        "file": [write(tmp_path / "d.csv", DETAILS), write(tmp_path / "p.csv", POSITIONS)],
        "format": "s0602",
    }
    with pytest.raises(InputError, match=r"p.csv, row 6 \(XS2\), CIC DE52: .*answers: \{XS2: \{kind"):
        assets(source)
    found = assets(source | {"answers": {"52": {"kind": "bond"}}, "amounts_in": "thousands"})
    assert found["id"] == ["FR1", "FR1 (2)", "CAU/INST/H", "XS2"]
    assert found["value"] == [150500, 7000, 30000, 20000]
    assert found["kind"] == ["sovereign", "sovereign", "property", "bond"]
    assert found["issuer"][1:3] == ["France", "Head office"]
    assert (found["cqs"], found["unit_linked"]) == (["1", "1", None, "unrated"], [False, True, False, False])
    assert assets(source | {"answers": {"XS2": {"leave_out": True}}})["id"][-1] == "CAU/INST/H"
    with pytest.raises(InputError, match=r"has no column C0290.*both"):
        assets(source | {"file": "p.csv"})


def test_the_published_layout_of_the_list_of_assets(assets, tmp_path):
    first, second = (shared(f"data/public/s0602/S.06.02.01.0{n}.csv") for n in (1, 2))
    with pytest.raises(InputError, match=r"\(IS8356795570\): is not in"):
        assets({"file": [first, second], "format": "s0602"})
    joined = second.read_text(encoding="utf-8").replace("OZ8075265332", "IS8356795570")
    source = {"file": [first, write(tmp_path / "d.csv", joined)], "format": "s0602"}
    with pytest.raises(InputError, match="'vx bdsc rzouqn' is not a valid CIC"):
        assets(source)
    write(tmp_path / "d.csv", joined.replace("vx bdsc rzouqn", "KE21").replace("73016.0", "4.5"))
    found = assets(source)
    assert [found[each] for each in ("value", "currency", "cqs", "duration")] == [
        [187704761.84],
        ["SZL"],
        ["5"],
        [4.5],
    ]


PRINTED = """S.25.01.21;Solvency Capital Requirement
;;C0110;C0090
Market risk;R0010;1.200,5
Counterparty default risk;R0020;-
Life underwriting risk;R0030;300;none
;;C0100
Deferred taxes;R0150;(40)
S.28.01.01
;;C0020;C0030
Fire;R0080;10;20
;;C0050;C0060
Capital at risk;R0250;;900
S.02.01.02
;;C0010
Goodwill;R0010;77
"""
LONG = "template,row,column,value\n" + "".join(
    f"S.{each}\n"
    for each in (
        *("25.01,R0010,C0030,1", "25.01,R0010,C0040,1200.5", "25.01,R0020,C0040,0", "25.01,R0030,C0040,300"),
        *("25.01,R0150,C0100,-40", "28.01,R0080,C0020,10", "28.01,R0080,C0030,20", "28.01,R0250,C0060,900"),
    )
)
INLINE = {
    "S.25.01": {"R0010": "1200.5", "R0020": 0, "R0030": 300, "R0150": -40},
    "S.28.01": {"R0080": {"C0020": 10, "C0030": 20}, "R0250": 900},
}


@pytest.mark.parametrize("layout", [PRINTED, LONG, INLINE], ids=["printed", "long", "inline"])
def test_a_filing_by_row_code(read, decoded, sii, tmp_path, layout):
    source = layout if layout is INLINE else {"file": write(tmp_path / "f.csv", layout)}
    data = read(filing=source | {"amounts_in": "thousands"}, life=5)
    assert {name: each.values.item() for name, each in data.values.items()} == {
        "life": 5,
        "market": 1200500,
        "default": 0,
        "adjustment.deferred_taxes": -40000,
        "mcr.life.capital_at_risk": 900000,
    }
    volumes = decoded(data.tables["mcr.volumes"], "mcr.volumes", sii)
    assert volumes == {"line": ["fire"], "provisions": [10000], "premiums": [20000]}


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (PRINTED, {"amounts_in": None}, "'amounts_in'"),
        ("R0010;5\n", {}, "'template'"),
        ("R0010;1.234\n", {"template": "S.25.01"}, "ambiguous"),
        ("R0010;5;6\n", {"template": "S.25.01"}, "no column code"),
        ("R0080;5\n", {"template": "S.28.01"}, "several columns"),
        ("R0010;5\nR0010;6\n", {"template": "S.25.01"}, "differs"),
        ("R0150;5\n", {"template": "S.25.01"}, r"row 1 \(R0150\): adjustment.deferred_taxes: .*sign"),
        ("name,s25_R0010\nA,1\nB,2\n", {}, "2 filings.*'where"),
    ],
)
def test_what_a_filing_does_not_say_is_asked_for(read, tmp_path, text, settings, message):
    source = {"file": write(tmp_path / "f.csv", text), "amounts_in": "units"} | settings
    with pytest.raises(InputError, match=message):
        read(filing={key: each for key, each in source.items() if each})


def test_published_filings_are_recomputed():
    path, regime, compared = shared("data/public/filings.csv"), solvspec.load("sii@2025-12-31"), 0
    for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
        unit = 1 if row["unit"] == "EUR" else 1000
        where = {"insurer": row["insurer"], "year": row["year"]}
        filing = {"file": path, "where": where, "amounts_in": "units" if unit == 1 else "thousands"}
        codes = {"scr": "s25_R0220", "mcr": "s28_R0400", "own_funds.eligible_scr": "s23_R0540_total"}
        filed = {name: float(row[code]) * unit for name, code in codes.items() if row[code]}
        if not row["s25_R0010"]:
            filed.pop("scr", None)
        if not (filed and (row["s25_R0010"] or row["s28_R0310"])):
            continue
        result = regime.run({"filing": filing}, targets=list(filed), currency="EUR")
        if where == {"insurer": "UniCredit Allianz Vita", "year": "2024"}:
            assert any("436,719,000" in each for each in result.warnings)
            continue
        assert {name: result[name] for name in filed} == pytest.approx(filed, abs=3 * unit), where
        compared += len(filed)
    assert compared == 10 + 11 + 12 - 3  # SCRs, MCRs and own funds, less the filing that does not add up


def test_a_blank_in_a_filing_is_said_to_be_read_as_zero(read, tmp_path):
    file = write(tmp_path / "f.csv", "row,value\nR0010,\nR0020,200\n")
    data = read(filing={"file": file, "template": "S.25.01", "amounts_in": "units"})
    assert data.values["market"].values == 0
    assert "no figure in R0010" in data.warnings[0]


def test_eiopas_workbook_whose_codes_have_no_date(read):
    file = shared("data/public/eiopa-rfr/EIOPA_RFR_20230531_Term_Structures.xlsx")
    curve = read(curve={"file": file, "format": "eiopa_rfr", "country": ["EUR", "Bulgaria"]}).tables["curve"]
    assert [curve.row_name(row) for row in (0, 150)] == ["EUR, 1", "BGN, 1"]
    assert curve.columns["rate"].values[[0, 150]].tolist() == [0.03739, 0.03689]
    assert "is dated 2023-05-31" in curve.warnings[0]


def test_a_composites_filing_keeps_its_activities_apart(read, decoded, sii):
    rows = {"R0020": {"C0030": 1, "C0040": 2, "C0050": 3, "C0060": 4}, "R0250": {"C0100": 5, "C0120": 6}}
    data = read(filing={"S.28.02": rows, "amounts_in": "units"})
    volumes = decoded(data.tables["mcr.volumes"], "mcr.volumes", sii)
    assert [volumes[each] for each in ("activity", "provisions", "premiums")] == [
        ["non_life", "life"],
        [1, 3],
        [2, 4],
    ]
    assert [data.values[f"mcr.{each}.capital_at_risk"].values for each in ("life", "non_life_activity")] == [
        11,
        5,
    ]
