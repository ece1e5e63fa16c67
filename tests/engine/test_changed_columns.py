"""Contexts and scenarios that change a table's column, and with it the groups of its rows."""

import numpy as np
import pytest
import sheets

import solvspec

SPEC = """
format: 1
name: fleet
axes:
  flag_state: {title: Flag, labels: [red, blue, green]}
  fleet: {title: Fleet, group: [ships.owner, ships.flag], where: ships.value > least}
inputs:
  least: {title: Least value that counts, unit: money}
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      owner: {title: Owner, type: text}
      flag: {title: Flag, type: flag_state}
      value: {title: Value, unit: money}
      age: {title: Age, unit: years}
contexts:
  crash: {title: Crash, set: {ships.value: ships.value * 0.5}}
  boom: {title: Boom, set: {ships.value: ships.value * 3, ships.age: ships.age + 1}}
  reflag: {title: Reflag, set: {ships.flag: "'green' if ships.value > 50 else 'red'"}}
rules:
  mean: {title: Mean, formula: "sum(ships.value, by=fleet) / count(by=fleet)", source: Test}
  charge:
    title: Charge
    formula: sqrt(sum(mean ** 2, over=fleet)) * count(over=fleet) + min(mean, over=fleet)
    source: Test
  crashed: {title: Crashed, formula: "evaluate(charge, crash)", source: Test}
  boomed: {title: Boomed, formula: "evaluate(charge, boom)", source: Test}
  reflagged: {title: Reflagged, formula: "evaluate(charge, reflag, crash)", source: Test}
  ages: {title: Ages, formula: "evaluate(sum(ships.age, where=given(ships.age)), boom)", source: Test}
  lossy: {title: Lossy, formula: "sum(evaluate(mean, boom), over=fleet)", source: Test}
"""
TARGETS = ["charge", "crashed", "boomed", "reflagged"]


@pytest.fixture
def regime(tmp_path):
    (tmp_path / "fleet.yaml").write_text(SPEC, encoding="utf-8")
    return solvspec.load(tmp_path / "fleet.yaml")


def ships(seed):
    chance = np.random.default_rng(seed)
    return {
        "id": [f"S{n}" for n in range(12)],
        "owner": list(chance.choice(list("ABCD"), 12)),
        "flag": list(chance.choice(["red", "blue"], 12)),
        "value": np.append(chance.uniform(1, 100, 11), 99),
    }


def plain(table, least, factor=1, reflag=False):
    fleets = {}
    for owner, flag, value in zip(table["owner"], table["flag"], table["value"], strict=True):
        if value * factor > least:
            key = owner, ("green" if value > 50 else "red") if reflag else flag
            fleets.setdefault(key, []).append(value * factor)
    means = np.array([np.mean(each) for each in fleets.values()])
    return np.sqrt(means @ means) * len(means) + means.min()


def expected(table, least):
    return [plain(table, least, *each) for each in ((1,), (0.5,), (3,), (0.5, True))]


@pytest.mark.parametrize("targets", [slice(3), slice(4)], ids=["rows", "keys"])
def test_a_context_groups_the_rows_as_a_plain_calculation_does(regime, targets):
    for seed in range(20):
        result = regime.run({"ships": ships(seed), "least": 30}, targets=TARGETS[targets])
        found = [result[name] for name in TARGETS[targets]]
        assert found == pytest.approx(expected(ships(seed), 30)[targets], rel=1e-12)


@pytest.mark.parametrize("targets", [slice(1), slice(4)], ids=["alone", "contexts"])
def test_scenarios_may_change_which_rows_count(regime, targets):
    least = np.linspace(0, 45, 3000)
    found = regime.compile(TARGETS[targets], inputs=["least"], fixed={"ships": ships(1)})({"least": least})
    wanted = np.array([expected(ships(1), each)[targets] for each in least[::97]])
    assert np.array(list(found.values())).T[::97] == pytest.approx(wanted, rel=1e-12)


def test_a_changed_column_keeps_its_blanks(regime):
    rows = [{"id": "A", "value": 1, "age": 4}, {"id": "B", "value": 1}, {"id": "C", "value": 1, "age": 7}]
    assert regime.run({"ships": rows}, targets=["ages"])["ages"] == 5 + 8


def test_a_group_that_exists_only_in_a_context_is_not_lost_outside_it(regime):
    rows = [
        {"id": name, "owner": name, "flag": "red", "value": value} for name, value in (("A", 20), ("B", 90))
    ]
    with pytest.raises(solvspec.Error, match="boom makes new groups of fleet"):
        regime.run({"ships": rows, "least": 30}, targets=["lossy"])


def test_gradients_pass_through_the_changed_column(regime):
    table, step = ships(2), 1e-5
    compiled = regime.compile(["reflagged"], inputs=["ships"], fixed={"least": 30})
    slopes = compiled.gradient({"ships": table})["ships.value"]
    for row, nudge in enumerate(np.eye(12) * step):
        up, down = (
            plain(table | {"value": table["value"] + each}, 30, 0.5, True) for each in (nudge, -nudge)
        )
        assert slopes[row] == pytest.approx((up - down) / (2 * step), abs=1e-6)


@pytest.mark.parametrize("targets", [slice(3), slice(4)], ids=["rows", "keys"])
def test_the_workbook_and_the_audit_pack_hold_the_changed_groups(regime, targets, tmp_path, libreoffice, cli):
    result = regime.run({"ships": ships(3), "least": 30}, targets=TARGETS[targets], currency="EUR")
    result.write(tmp_path / "book.xlsx")
    result.write(tmp_path / "pack.zip")
    found = sheets.summary(sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "again"))
    assert [found[name] for name in TARGETS[targets]] == pytest.approx(expected(ships(3), 30)[targets])
    assert cli("verify", tmp_path / "pack.zip").code == 0


def test_market_risk_after_a_crash_is_that_of_the_fallen_holdings(tmp_path):
    (tmp_path / "crash.yaml").write_text(
        "format: 1\nextends: sii@2026-12-31\n"
        "contexts: {crash: {title: Crash, set: {assets.value: assets.value * 0.9}}}\n"
        "rules: {crashed: {title: After, formula: 'evaluate(market, crash)', source: Test}}\n",
        encoding="utf-8",
    )

    def inputs(factor):
        rows = [
            {"id": "A", "kind": "equity_type1", "issuer": "X", "cqs": "unrated", "value": 300 * factor},
            {"id": "B", "kind": "bond", "issuer": "Y", "cqs": 3, "duration": 4, "value": 500 * factor},
            {"id": "C", "kind": "property", "issuer": "Z", "value": 200 * factor},
        ]
        supplied = [
            "interest.up",
            "interest.down",
            "equity.symmetric_adjustment",
            "spread.credit_derivatives",
        ]
        return {"assets": rows, **{f"market.{name}": 0 for name in supplied}}

    regime = solvspec.load(tmp_path / "crash.yaml")
    fallen = regime.run(inputs(0.9), targets=["market"], currency="EUR")["market"]
    assert regime.run(inputs(1), targets=["crashed"], currency="EUR")["crashed"] == pytest.approx(
        fallen, rel=1e-12
    )
