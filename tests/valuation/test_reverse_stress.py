"""A reverse stress on an insurer that holds many equities."""

import json

import pytest
import yaml
from valuation.insurer import entered_once

import solvspec


@pytest.fixture
def case(tmp_path):
    inputs = entered_once(1)
    inputs["assets"][1] |= {"value": 400e6, "nominal": 425e6}
    inputs["assets"] += [
        {"id": f"E{number}", "kind": "equity_type1", "issuer": f"Company {number}", "value": 20e6}
        for number in range(25)
    ]
    bond = {"id": "F", "kind": "bond", "issuer": "Bank", "cqs": 2, "value": 30e6, "nominal": 30e6}
    inputs["assets"].append(bond | {"coupon": 0.03, "margin": 0.01, "frequency": 2, "maturity": "2030-08-31"})
    swap = {
        "id": "S",
        "name": "Bank",
        "cqs": 2,
        "kind": "derivative",
        "contract": "interest_swap",
        "value": 0,
    }
    swap |= {
        "side": "payer",
        "nominal": 50e6,
        "coupon": 0.02,
        "maturity": "2031-03-15",
        "hedge_qualifies": True,
    }
    inputs["counterparties"].append(swap)
    heading = {"format": 1, "regime": "sii", "date": "2026-12-31", "currency": "EUR"}
    (path := tmp_path / "case.yaml").write_text(yaml.safe_dump(heading | {"inputs": inputs}))
    return path


def test_solve_finds_the_fall_in_equities_at_which_the_ratio_is_100_percent(cli, case):
    ran = cli("solve", case, "--vary", "shock.equity", "--target", "solvency_ratio=100%", "--json")
    assert ran.code == 0, ran.err
    fall = json.loads(ran.out)["results"]["shock.equity"]
    ratios = [
        solvspec.run(case, inputs={"shock.equity": fall + more})["solvency_ratio"] for more in (0, 0.01)
    ]
    assert -1 < fall < 0 and ratios[0] == pytest.approx(1, abs=1e-9) and ratios[1] > 1
