"""The core of Solvency II against the stored answers of the package `solvency2`."""

import json

import numpy as np
import pytest
from support import ROOT

import solvspec

STORED = json.loads((ROOT / "tests/law/oracle/core.json").read_text(encoding="utf-8"))["cases"]


@pytest.mark.parametrize("case", STORED, ids=lambda case: f"{case['regime']} {case['target']}")
def test_agrees_with_the_peer(case):
    target, answer = case["target"], case["answer"]
    regime = solvspec.load(case["regime"])
    result = regime.run(case["inputs"], targets=[target], methods=case.get("methods", {}), currency="EUR")
    ours = np.ravel(result[target])
    if isinstance(answer, dict):
        ours, answer = ours[[int(maturity) - 1 for maturity in answer]], list(answer.values())
    assert ours == pytest.approx(np.ravel(answer), rel=1e-9)
