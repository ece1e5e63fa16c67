"""The template for one insurer: filled in as it is written, it runs to a ratio."""

import csv
import re

import openpyxl
import pytest
import yaml

import solvspec
from solvspec.interpreter.files import library
from solvspec.interpreter.loading import loaded

LATER = "sii@2027-01-30"
TARGETS = {"sii@2026-12-31": "market", LATER: "solvency_ratio"}  # one whole run is enough
MOTOR = ("--business", "motor", "--assets", "bonds,equities,cash", "--version", "2027-01-30")


def table(header, *rows):
    return [
        {key: cell for key, cell in zip(header.split(), row, strict=False) if cell is not None}
        for row in rows
    ]


def curve(rate):
    return table("maturity rate", *((maturity, rate) for maturity in range(1, 61)))


COMMON = {
    "tax_rate": 0.25,
    "curve": curve(0.025),
    "assets": table(
        "id kind issuer value rating nominal coupon maturity",
        ("B1", "sovereign", "State", 60e6, "AA", 60e6, 0.025, "2030-06-30"),
        ("B2", "bond", "Works", 20e6, "A", 20e6, 0.035, "2031-06-30"),
        ("S1", "equity_type1", "Shops", 5e6),
    ),
    "market.equity.symmetric_adjustment": 0.02,
    "counterparties": table(
        "id name kind rating value heavily_pledged", ("C1", "Bank", "cash", "A", 8e6, "no")
    ),
    "receivables.overdue": 0,
    "receivables.other": 3e6,
    "intangibles.value": 0,
    "balance_sheet.other_assets": 1e6,
    "balance_sheet.other_liabilities": 4e6,
    "balance_sheet.tax_base": 40e6,
    "own_funds.items": table("id kind amount", ("Shares", "share_capital", 10e6)),
}


def general(line):
    return COMMON | {
        "mcr.undertaking": "non_life",
        "premium_income": table(
            "line region earned_next earned earned_prior written",
            (line, "western_europe", 42e6, 40e6, 38e6, 41e6),
        ),
        "obligations": table(
            "line provision maturity amount", (line, "claims", 0.5, 25e6), (line, "claims", 2.5, 15e6)
        ),
    }


MOTOR_INPUTS = general("motor_liability") | {
    "counterparties": [
        *COMMON["counterparties"],
        {"id": "R1", "name": "Re", "kind": "reinsurance", "rating": "AA", "heavily_pledged": "no"},
    ],
    "treaties": table("id reinsurer kind share", ("QS", "R1", "quota_share", 0.3)),
    "non_life.lapse": 1e6,
    "non_life.motor.vehicles": [{"number": 90000, "limit": 50e6}],
    "non_life.hail.exposures": table("region postcode motor", ("DE", "30", 200e6)),
    "non_life.flood.exposures": table("region postcode motor", ("DE", "30", 100e6)),
}
MOTOR_LATER = {
    "curve": curve(0.024),
    "market.equity.symmetric_adjustment": 0.03,
    "liquid_forwards": table("start maturity weight rate", (15, 20, 0.5, 0.024), (20, 30, 0.5, 0.024)),
}
OTHERS = {
    "--business life": COMMON
    | {
        "mcr.undertaking": "life",
        "policies": table(
            "id count product age months_in_force term sum_assured premium frequency",
            ("P1", 5000, "term", 40, 24, 10, 1e5, 300, 1),
        ),
        "life_basis.mortality": table("age rate", *((age, 0.002) for age in range(30, 70))),
        "life_basis.lapses": table("duration rate", (0, 0.05)),
        "life_basis.expense": 40,
        "life_basis.inflation": 0.02,
        "premiums.life": 1.5e6,
        "premiums.prior.life": 1.5e6,
    },
    "--business property,liability,marine,credit,other_non_life,reinsurance,health "
    "--assets bonds,equities,funds,derivatives --with quotes,triangles": {
        name: each for name, each in general("fire").items() if name not in ("curve", "obligations")
    }
    | {
        "quotes": table(
            "maturity kind rate frequency", *((each, "swap", 0.025, 1) for each in (1, 5, 10, 15, 20))
        ),
        "credit_risk_adjustment": 0.001,
        "triangles": table(
            "line origin development amount",
            ("fire", 2025, 1, 2e7),
            ("fire", 2025, 2, 3e7),
            ("fire", 2026, 1, 2e7),
        ),
        "health.nslt.lapse": 1e6,
        "health.accident_benefits": "none",
        "health.accident_concentrations": "none",
        "health.pandemic_cover": table(
            "country persons hospital consultation no_formal_care", ("DE", 5e4, 4000, 60, 0)
        ),
        "health.pandemic.income_exposure": 0,
        "reserving.basis": "cumulative",
        "non_life.lapse": 1e6,
        "non_life.windstorm.exposures": table("region postcode property", ("DE", "30", 2e9)),
    },
}


def fill(path, inputs, later=None):
    """Only where the template has a place: it adds no row, column or sheet."""
    book = openpyxl.load_workbook(path)
    for row in book["Case"].iter_rows():
        if row[0].value in ("date", "currency"):
            row[1].value = {"date": "2026-12-31", "currency": "EUR"}[row[0].value]
    rows = {(row[1].value, row[2].value or None): row for row in book["Inputs"].iter_rows()}
    for column, suffix, given in ((3, "", inputs), (4, f" under {LATER}", later or {})):
        for name, value in given.items():
            if not isinstance(value, list):
                rows[name, None][column].value = value
            elif name[:31] in book:
                sheet = book[name[:31]]
                places = {cell.value: cell.column for cell in sheet[6]}
                for line, row in enumerate(value, 7):
                    for key, cell in row.items():
                        sheet.cell(line, places.get(key + suffix) or places[key], cell)
            else:
                for key, cell in value[0].items():
                    rows[name, f"#1; {key}"][column].value = cell
    book.save(path)
    return book


@pytest.fixture(scope="module")
def expected():
    """From the same figures given directly, with every nil and unused side written out."""
    nil = (
        "life health market.spread.credit_derivatives premiums.life premiums.prior.life premiums.unit_linked"
    )
    nil += " premiums.prior.unit_linked expenses.unit_linked mcr.life.capital_at_risk"
    inputs = MOTOR_INPUTS | dict.fromkeys(nil.split(), 0) | {"mcr.covers_liability": True}
    for name in ("non_life.hail.exposures", "non_life.flood.exposures"):
        inputs[name] = [row | {"property": 0} for row in inputs[name]]
    return [
        solvspec.load(regime).run(inputs | more, targets=[TARGETS[regime]], currency="EUR", date="2026-12-31")
        for regime, more in (("sii@2026-12-31", {}), (LATER, MOTOR_LATER))
    ]


def test_a_motor_insurer_fills_twelve_sheets_for_two_versions(cli, tmp_path, expected):
    path = tmp_path / "motor.xlsx"
    assert cli("template", "sii@2026-12-31", *MOTOR, "--out", path).code == 0
    assert len(fill(path, MOTOR_INPUTS, MOTOR_LATER).sheetnames) <= 12
    for (regime, target), direct in zip(TARGETS.items(), expected, strict=True):
        result = solvspec.run(path, regime=regime, targets=[target])
        assert result[target] == pytest.approx(direct[target], rel=1e-12)


@pytest.mark.parametrize(
    ("left_out", "message"),
    [
        ({"obligations": []}, "empty sheets that apply: obligations. "),
        (
            {
                "premium_income": [
                    *MOTOR_INPUTS["premium_income"],
                    MOTOR_INPUTS["premium_income"][0] | {"region": "oceania"},
                ]
            },
            r"^segment motor_liability: [^\n]*a region.$",
        ),
    ],
)
def test_a_gap_in_the_workbook_is_named_once(cli, tmp_path, left_out, message):
    path = tmp_path / "motor.xlsx"
    assert cli("template", "sii@2026-12-31", *MOTOR, "--out", path).code == 0
    fill(path, MOTOR_INPUTS | left_out)
    with pytest.raises(solvspec.Error, match=message):
        solvspec.run(path, targets=["non_life"])


def test_the_same_as_yaml(cli, tmp_path, expected):
    path = tmp_path / "motor.yaml"
    assert cli("template", "sii@2026-12-31", *MOTOR, "--out", path).code == 0
    case = yaml.safe_load(re.sub(r"(?m)^( +)# ", r"\1", path.read_text()))
    for written, given in ((case["inputs"], MOTOR_INPUTS), (case["under"][LATER]["inputs"], MOTOR_LATER)):
        for name, value in given.items():
            if isinstance(value, list):
                file = tmp_path / written[name]
                header = file.read_text().strip().split(",")
                with file.open("a", newline="") as out:
                    csv.DictWriter(out, header).writerows(value)
            else:
                assert written[name] is None
                written[name] = value
    case["inputs"] = {name: value for name, value in case["inputs"].items() if value is not None}
    path.write_text(yaml.safe_dump(case | {"currency": "EUR"}))
    for regime, direct in zip((None, LATER), expected, strict=True):
        result = solvspec.run(path, regime=regime, targets=["market.equity"])
        assert result["market.equity"] == pytest.approx(direct["market.equity"], rel=1e-12)


@pytest.mark.parametrize("options", OTHERS, ids=lambda each: each[11:19])
def test_it_has_a_place_for_all_that_other_insurers_need(cli, tmp_path, options):
    path = tmp_path / "blank.xlsx"
    assert cli("template", "sii@2026-12-31", *options.split(), "--out", path).code == 0
    fill(path, OTHERS[options])
    assert 1 < solvspec.run(path)["solvency_ratio"] < 20


def test_the_steps_name_only_what_some_version_has():
    models = [loaded.model_of(library.find(each)) for each in ("sii@2026-12-31", LATER)]
    steps = dict(models[0].annexes["blank_case"])
    choices = steps.pop("choices")
    for step in steps.values():
        asked = step.get("asks") or {}
        columns = [f"{name}.{each}" for name, listed in asked.items() for each in listed or ()]
        others = (
            name
            for key in ("sets", "otherwise", "if_blank", "differs_from", "one_row")
            for name in step.get(key) or ()
        )
        assert [
            name for name in (*asked, *columns, *others) if not any(each.entry(name) for each in models)
        ] == []
        for flag, labels in (*(step.get("for") or {}).items(), *(step.get("unless") or {}).items()):
            assert set(labels) <= set(choices[flag]["labels"])
        for axis, labels in (step.get("offers") or {}).items():
            assert set(labels) <= set(models[0].axes[axis].labels)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("sii --business moter", "motor"),
        ("sii --assets bonds", "--business is missing"),
        ("reserving --business motor", "no short templates"),
    ],
)
def test_a_wrong_choice_is_refused(cli, tmp_path, arguments, message):
    ran = cli("template", *arguments.split(), "--out", tmp_path / "blank.xlsx")
    assert ran.code == 2 and message in ran.err


def test_the_unused_side_of_a_cash_flow_may_stay_blank():
    def charge(*rows):
        inputs = {"curve": curve(0.025), "cash_flows": table("maturity assets liabilities", *rows)}
        return solvspec.load("sii@2026-12-31").run(inputs, targets=["market.interest"], currency="EUR")[
            "market.interest"
        ]

    assert charge((5, 100), (9, None, 120)) == charge((5, 100, 0), (9, 0, 120)) > 0
    for rows in ([(5, 100), (9, None, 120), (3,)], [(5, 100), (9, 120)]):
        with pytest.raises(solvspec.Error, match="liabilities"):
            charge(*rows)
