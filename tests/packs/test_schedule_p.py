"""All 779 paid triangles of the Casualty Actuarial Society's Schedule P data."""

from collections import Counter

import numpy as np
import pytest
from support import shared

import solvspec

cl = pytest.importorskip("chainladder")
pd = pytest.importorskip("pandas")
pytestmark = pytest.mark.filterwarnings("ignore")

CAUSES = ("no age shows how they develop", "No development factor", "still moving when last seen")


def by_hand(cells):
    """Each origin's reserve with zeros as amounts, or the cause for which it has none."""
    before, after = np.where(np.isnan(cells[:, 1:]), 0, cells[:, :-1]).sum(0), np.nansum(cells[:, 1:], 0)
    latest = np.fliplr(cells).diagonal()
    shown, needed = before * after > 0, np.cumsum(latest[:0:-1] != 0) > 0
    factors = np.divide(after, before, out=np.ones(9), where=shown)
    if latest.any() and not shown.any():
        return CAUSES[0]
    if (needed & ~shown & ((before != 0) | (after != 0))).any():
        return CAUSES[1]
    if needed.any() and not (needed & shown).any() and factors[shown][-1] != 1:
        return CAUSES[2]
    return latest * (np.cumprod([1, *factors[::-1]]) - 1)


def close(first, second):
    return np.allclose(first, second, rtol=1e-8, atol=1e-8)


def test_each_gives_the_peers_reserve_or_a_reason_in_one_line():
    frame = pd.read_csv(shared("data/public/triangles/schedule-p.csv"))
    keys, regime, found = ["GRCODE", "LOB"], solvspec.load("reserving@2026-12-31"), Counter()
    whole = cl.Triangle(frame, "AccidentYear", "DevelopmentYear", "CumPaidLoss", index=keys, cumulative=True)
    reserves = np.nan_to_num(cl.Chainladder().fit(whole).ibnr_.set_backend("numpy").values[:, 0, :, 0])
    peer = dict(zip(map(tuple, whole.index.values), reserves, strict=True))

    for key, rows in frame.groupby(keys):
        origin, age, amount = (
            rows[each].values for each in ("AccidentYear", "DevelopmentLag", "CumPaidLoss")
        )
        cells = np.full((10, 10), np.nan)
        cells[origin - origin.min(), age - 1] = amount
        inputs = {"triangle": {"origin": origin, "development": age, "amount": amount}, "basis": "cumulative"}

        def run(*targets, methods=None, more=(), inputs=inputs):
            return regime.run(inputs | dict(more), targets=targets, methods=methods, currency="USD")

        if isinstance(expected := by_hand(cells), str):
            with pytest.raises(solvspec.Error, match=expected) as refusal:
                run("reserve", "mack.standard_error", "one_year.standard_error")
            assert "\n" not in str(refusal.value), key
            found[expected] += 1
            continue
        if (amount > 0).all():
            result = run("reserve.by_origin", "bootstrap.mean", more={"bootstrap.runs": 100})
            found["bootstrapped"] += bool(np.isfinite(result["bootstrap.mean"]))
        else:
            result = run("reserve.by_origin")
        assert close(result["reserve.by_origin"], expected), key
        if not np.fliplr(cells).diagonal().any():
            found["no claims, and warned"] += "No origin has any claims" in " ".join(result.warnings)
        if close(expected, peer[key]):
            found["as the peer"] += 1
        else:
            assert close(
                run("reserve.by_origin", methods={"ratios": "nonzero"})["reserve.by_origin"], peer[key]
            )
            found["as the peer without zeros"] += 1

    assert found == {
        "as the peer": 620,
        "as the peer without zeros": 112,
        "no claims, and warned": 56,
        "bootstrapped": 354,
        **dict(zip(CAUSES, (33, 12, 2), strict=True)),
    }
