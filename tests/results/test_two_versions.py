"""One case holds data for two versions of the law."""

import pytest
from support import SOURCE, edit

import solvspec

LATER = f"""format: 1
title: Glass hulls and cargo
axes:
  hull: {{add_labels: {{glass: Glass}}}}
tables:
  ships: {{columns: {{ages: {{title: Second age, unit: years, default: 0}}}}}}
inputs:
  cargo: {{title: Cargo, unit: money, default: 0}}
  levy: {{title: Levy, unit: money, over: hull, default: 0}}
parameters:
  storm.factor: {{values: {{glass: [50%, 50%]}}, {SOURCE}}}
"""


@pytest.fixture
def both(toy):
    (toy.parent / "2031-01-01" / "glass.yaml").write_text(LATER)
    return toy


def test_a_row_with_a_later_label_is_refused_as_it_would_lower_the_charge(both):
    edit(both.with_name("ships.csv"), "Driftwood", "Eider,East,glass,60,1\nDriftwood")
    with pytest.raises(solvspec.InputError, match=r"row 5.*does not list glass.*'under'"):
        solvspec.run(both)
    later = solvspec.run(both, regime=f"{both.parent}@2031-01-01")
    assert later["storm"] == 40 + (22.5 + 5) + 30
    assert not any("glass" in each for each in later.warnings)


def test_a_later_input_and_column_are_named(both):
    edit(both, "  crew: 10\n", "  crew: 10\n  cargo: 5\n")
    edit(both.with_name("ships.csv"), "value,age", "value,age,ages")
    warnings = " ".join(solvspec.run(both).warnings)
    assert "not used: cargo" in warnings
    assert "'ages'" in warnings


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("ships.csv", "steel", "glas"), ("ships.csv", "value,age", "value,agee"), ("case.yaml", "crew", "carg")],
)
def test_a_slip_is_still_refused(both, file, old, new):
    edit(both.with_name(file), old, new)
    with pytest.raises(solvspec.Error, match=new.rpartition(",")[2]):
        solvspec.run(both)


def test_a_pack_of_such_a_case_verifies(both, cli, tmp_path):
    edit(both, "  crew: 10\n", "  crew: 10\n  cargo: 5\n")
    assert cli("run", both, "--out", tmp_path / "pack.zip").code == 0
    assert cli("verify", tmp_path / "pack.zip").code == 0


def test_a_region_that_is_listed_only_later_does_not_stop_the_earlier_run():
    rows = [{"region": "BE", "zone": 2, "property": 1e6}, {"region": "PL", "zone": 1, "property": 1e9}]
    result = solvspec.load("sii@2026-12-31").run(
        {"non_life.hail.exposures": rows}, targets=["non_life.hail"], currency="EUR"
    )
    assert result["non_life.hail"] == pytest.approx(1e6 * 2.7 * 0.0003 * 1.2)
    assert any("does not list PL" in each for each in result.warnings)


def test_people_read_one_name_for_a_version_and_json_keeps_the_day_asked_for(cli, toy):
    old, new = (f"{toy.parent.as_posix()}@{each}-06-30" for each in (2030, 2031))
    edit(toy.with_name("ships.csv"), "age\n", "age,colour\n")
    commands = (
        ("run", toy, "--regime", old),
        ("compare", toy, "--regime", old, "--regime", new),
        ("diff", old, new),
    )
    for command in commands:
        ran = cli(*command)
        assert ran.code == 0 and "@2030-01-01" in ran.out and "-06-30" not in ran.out + ran.err
        assert "@2030-06-30" in cli(*command, "--json").out
