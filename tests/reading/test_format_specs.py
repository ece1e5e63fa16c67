"""Formats in a spec: what is refused, how they are amended, and the syntax of the first release."""

import zipfile

import pytest
import yaml
from support import ROOT

import solvspec
from solvspec.api.regime import model_named
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.formats.checking import check_formats

SPEC = """format: 1
name: fleet
axes:
  hull: {title: Hull, labels: [steel, wood]}
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      hull: {title: Hull, type: hull}
      value: {title: Value, unit: money}
parameters:
  rate: {title: Rate, over: hull, unit: rate, values: [1%, 10%], source: Ours}
rules:
  charge: {title: Charge, formula: "sum(ships.value * rate[ships.hull])", source: Ours}
formats:
  register:
    title: Register
    reader: holdings
    table: ships
    header: '(F\\d)'
    fields: {name: F1, code: F2, worth: F3}
    numbers: [worth]
    parts: {code: '(?P<material>.)'}
    sets: {metals: [S, I]}
    amount: value
    columns:
      id: name
      value: worth if rate[ships.hull] < 0.5 else 0
      hull:
        branches:
          metal: {if: material in metals, then: "'steel'", source: Ours}
          other: {then: "'wood'", source: Ours}
"""


def charge(folder, spec, prefix=""):
    (folder / "r.csv").write_text("F1,F2,F3\nA,S1,100\nB,W1,100\nC,A1,100\n")
    source = {"file": folder / "r.csv", "format": f"{prefix}register"}
    result = solvspec.load(folder / spec).run(
        {f"{prefix}ships": source}, targets=[f"{prefix}charge"], currency="EUR"
    )
    return result[f"{prefix}charge"]


def test_a_format_is_amended_by_branch_and_imported(tmp_path):
    (tmp_path / "fleet.yaml").write_text(SPEC)
    alloy = """alloy: {after: metal, if: material == 'A', then: "'steel'", source: Ours}"""
    amendment = f"formats: {{register: {{columns: {{hull: {{branches: {{{alloy}}}}}}}}}}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nextends: fleet.yaml\n{amendment}\n")
    (tmp_path / "group.yaml").write_text("format: 1\nimports: {sea: own.yaml}\n")
    found = [
        charge(tmp_path, "fleet.yaml"),
        charge(tmp_path, "own.yaml"),
        charge(tmp_path, "group.yaml", "sea."),
    ]
    assert found == pytest.approx([21, 12, 12])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("fields:", "feilds:", "unknown key 'feilds'. Did you mean 'fields'"),
        ("    fields: {name: F1, code: F2, worth: F3}\n", "", "nothing is given under 'fields'"),
        ("    reader: holdings\n", "", "nothing is given under 'reader'"),
        ("reader: holdings", "reader: holding", "'curves', 'holdings' or 'filings'"),
        ("amount: value", "amount: value\n    sheets: {ships: A}", "'sheets' is not a key"),
        ("table: ships", "table: boats", "'boats' is not a table"),
        ("[worth]", "[wroth]", "'wroth' is not a field. Did you mean 'worth'"),
        ("(F\\d)", "(F\\d", "no regular expression"),
        ("(F\\d)", "F\\d", "too few groups"),
        ("id: name", "id: nmae", "'nmae' is not a field"),
        ("id: name", "id: name\n      flag: name", "'flag' is not a column of ships"),
        ("in metals", "in metal", "'metal' is not a set"),
        ("'steel'", "'steal'", "'steal' is not a label of hull"),
        ("< 0.5", "< 0.5 and ships.hull == 'iron'", "'iron' is not a label of hull"),
        ("if rate[", "if rates[", "'rates' is no set of pairs or parameter"),
        ("worth if", "sqrt(worth) if", "cannot be used here"),
        ("material in metals", "ships.value > 0", "a cycle"),
        ("if: material in metals, ", "", "would never apply"),
        ("'wood'\", source: Ours", "'wood'\"", "has no 'source'"),
        ("<material>", "<worth>", "'worth' names two things"),
    ],
)
def test_check_refuses_a_faulty_format(cli, tmp_path, old, new, message):
    assert old in SPEC
    (tmp_path / "fleet.yaml").write_text(SPEC.replace(old, new))
    ran = cli("check", tmp_path / "fleet.yaml")
    assert ran.code
    assert "fleet.yaml:" in ran.err
    assert message in ran.err


@pytest.mark.parametrize(
    ("amendment", "message"),
    [
        ("filing: {templates: {S.25.01: {inputs: {markt: R0010}}}}", "'markt' is not a figure"),
        ("filing: {templates: {S.25.01: {inputs: {market: R010}}}}", "'R010' is not a row's code"),
        ("filing: {templates: {S.25.01: {inputs: {market: R0010_net}}}}", "'net' is not among its 'columns'"),
        ("eiopa_rfr: {sheets: {curve: ~}}", "nothing is given under 'curve'"),
        ("eiopa_rfr: {code: '(?P<date>.)'}", "'country' is not a named group"),
    ],
)
def test_the_names_in_curves_and_filings_are_checked(tmp_path, amendment, message):
    (tmp_path / "own.yaml").write_text(f"format: 1\nextends: sii@2016-01-01\nformats:\n  {amendment}\n")
    with pytest.raises(SpecError, match=message):
        check_formats(model_named(str(tmp_path / "own.yaml")))


def test_the_formats_of_the_first_release_read_as_they_did(tmp_path):
    packs = map(zipfile.ZipFile, sorted((ROOT / "tests/released/0.1.0/packs").glob("*.zip")))
    written = next(
        pack.read(name) for pack in packs for name in pack.namelist() if name.endswith("/formats.yaml")
    )
    assert "rules" in yaml.safe_load(written)["formats"]["s0602"]
    (tmp_path / "own.yaml").write_bytes(written + b"extends: sii@2025-12-31\n")
    (tmp_path / "a.csv").write_text(
        "C0040,C0090,C0170,C0200,C0270,C0280,C0290,C0340,C0360\n"
        "A,2,1000,State,France,EUR,FR11,1,5\nB,2,1000,Bank,CA,EUR,LU27,0,4\nC,2,1000,Firm,DE,EUR,DE52,2a,2\n"
    )
    regime, source = solvspec.load(tmp_path / "own.yaml"), {"file": tmp_path / "a.csv", "format": "s0602"}
    with pytest.raises(solvspec.Error, match=r"row 4 \(C\), CIC DE52: The code does not say"):
        regime.run({"assets": source}, targets=["market.spread.bonds"], currency="EUR")
    filing = {"S.25.01": {"R0010": 7}, "amounts_in": "units"}
    inputs = {"assets": source | {"answers": {"52": {"kind": "bond"}}}, "filing": filing}
    result = regime.run(inputs, targets=["market.spread.bonds", "market"], currency="EUR")
    assert (result["market.spread.bonds"], result["market"]) == pytest.approx((0.007 * 4000 + 0.03 * 2000, 7))
