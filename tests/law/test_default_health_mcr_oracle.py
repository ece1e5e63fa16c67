"""Default risk, health risk and the MCR against the stored answers of the package `solvency2`."""

import json

import numpy as np
import pytest
from support import ROOT

import solvspec

STORED = [
    case
    for part in ("default", "health", "mcr")
    for case in json.loads((ROOT / f"tests/law/oracle/{part}.json").read_text(encoding="utf-8"))["cases"]
]


@pytest.mark.parametrize("case", STORED, ids=lambda case: f"{case['regime']} {case['title']}")
def test_agrees_with_the_peer(case):
    regime = solvspec.load(case["regime"])
    result = regime.run(case["inputs"], targets=list(case["expect"]), methods=case["methods"], currency="EUR")
    for name, answer in case["expect"].items():
        assert np.ravel(result[name]) == pytest.approx(np.ravel(answer), rel=1e-9), name
