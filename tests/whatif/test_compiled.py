"""Compiled functions, and the blocks and kernels behind them."""

import numpy as np
import pytest
from support import EXAMPLES, TOY

import solvspec
from solvspec.api.running import one_case, prepare
from solvspec.compiler.program import KEEP_ALL, LONG, compiled
from solvspec.compiler.running import blocks

REGIME = f"{TOY}@2030-01-01"
PAST_A_BLOCK = max(LONG, blocks.BLOCK)


def fleet(count):
    random = np.random.default_rng(0)
    return {
        "id": np.arange(count),
        "owner": "One",
        "hull": random.choice(["wood", "steel", "raft"], count),
        "value": random.uniform(0, 100, count),
        "age": random.integers(0, 30, count).astype(float),
    }


@pytest.mark.parametrize("fast", ["0", "1"])
def test_arrays_are_scenarios(monkeypatch, fast):
    monkeypatch.setenv("SOLVSPEC_FAST", fast)
    function = solvspec.load(REGIME).compile(["basic"], inputs=["storm", "piracy"], fixed={"mutiny": 5})
    for seed in range(3):
        storm, piracy = np.random.default_rng(seed).uniform(0, 100, (2, PAST_A_BLOCK + 7))
        expected = np.sqrt(storm**2 + piracy**2 + 25 + 0.5 * storm * piracy + 5 * piracy)
        np.testing.assert_allclose(
            function({"storm": storm, "piracy": piracy})["basic"], expected, rtol=1e-14
        )
    assert function({"storm": 12, "piracy": 0})["basic"] == 13
    for bad in (np.nan, -1, np.inf):
        storm[PAST_A_BLOCK] = bad
        with pytest.raises(solvspec.InputError, match=f"storm: scenario {PAST_A_BLOCK + 1}"):
            function({"storm": storm, "piracy": piracy})


def test_a_prepared_table_and_its_gradient():
    ships = fleet(PAST_A_BLOCK + 7)
    old = ships["age"] > 10
    share = np.select(
        [ships["hull"] == "wood", ships["hull"] == "steel"], [0.2 + 0.1 * old, 0.05 + 0.05 * old], 1
    )
    function = solvspec.load(REGIME).compile(["storm"], inputs=["ships"], fixed={"storm.limit": 1e9})
    prepared, expected = function.prepare({"ships": ships}), share @ ships["value"]
    ships["value"][:] = -1  # what was checked is a copy
    assert [function(prepared)["storm"] for _ in range(3)] == pytest.approx([expected] * 3, rel=1e-12)
    np.testing.assert_allclose(function.gradient(prepared)["ships.value"], share)


def test_one_label_in_all_rows_and_in_all_but_one():
    ships = fleet(PAST_A_BLOCK + 7) | {"age": 0.0}
    function = solvspec.load(REGIME).compile(["storm"], inputs=["ships"], fixed={"storm.limit": 1e9})
    for usual, share, middle, its_share in (
        ("wood", 0.2, "wood", 0.2),
        ("wood", 0.2, "raft", 1),
        ("steel", 0.05, "steel", 0.05),
    ):
        ships["hull"][:] = usual
        ships["hull"][1000] = middle
        expected = share * ships["value"].sum() + (its_share - share) * ships["value"][1000]
        prepared = function.prepare({"ships": ships})
        assert [function(prepared)["storm"] for _ in range(3)] == pytest.approx([expected] * 3, rel=1e-12)


@pytest.mark.parametrize("inputs", [{"storm": 1}, {"storm": 1, "piracy": [1, 2], "mutiny": [1, 2, 3]}, 5])
def test_bad_arguments_raise_our_error(inputs):
    with pytest.raises(solvspec.Error):
        solvspec.load(REGIME).compile(["basic"], inputs=["storm", "piracy", "mutiny"])(inputs)


def test_a_warning_reaches_python():
    with pytest.warns(UserWarning, match="looks like a percentage"):
        solvspec.load(REGIME).compile(["interest"], inputs=["interest"])({"interest": 3.5})


@pytest.mark.parametrize(
    ("name", "regime", "fused"),
    [
        *((each, None, False) for each in EXAMPLES),
        ("composite", "sii@2027-01-30", True),
        ("non-life", "qis5@2009-12-31", False),
    ],
)
def test_blocks_give_what_one_pass_gives(monkeypatch, name, regime, fused):
    monkeypatch.setattr(blocks, "BLOCK", 16)
    job = prepare(one_case(f"example:{name}"), regime)
    program, model, data = compiled(job.model, job.request), job.model, job.data
    axis = max(
        (each for each in data.tables if each in program.manifest.extents),
        key=lambda each: (each == "assets", data.tables[each].rows),
    )
    plain = program.run_plain(model, data, KEEP_ALL)
    found = program.batches(program.tuned(model, axis), model, data, axis, 10**6, fused=fused)(data)
    shared = [step.slot.id for step in program.manifest.steps.values() if step.slot.id in found.values]
    assert len(shared) > 3
    for slot in shared:
        np.testing.assert_allclose(found.values[slot], plain.values[slot], rtol=1e-11, atol=1e-6)
    assert found.warnings() == plain.warnings()


def test_a_sum_by_label_does_not_shorten_the_blocks():
    """Its result is as wide as there are currencies, however long the block is."""
    rows, reports = 2 * blocks.BLOCK, []
    assets = {"id": np.arange(rows).astype(str), "kind": ["property"] * rows, "value": np.ones(rows)}
    inputs = {"assets": assets | {"currency": ["USD", "CHF"] * blocks.BLOCK}, "liabilities": []}
    token = blocks.watcher.set(lambda *report: reports.append(report))
    try:
        result = solvspec.load("sii@2026-12-31").run(inputs, targets=["market.currency"], currency="EUR")
    finally:
        blocks.watcher.reset(token)
    assert result["market.currency"] == pytest.approx(0.25 * rows)
    assert reports and {done for _, done, _ in reports} <= {0, blocks.BLOCK, rows}
