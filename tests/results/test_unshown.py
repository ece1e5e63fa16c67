"""A comparison keeps apart the reasons why a change of law moves nothing."""

import json

import pytest
from support import SOURCE, edit, overlay

CARGO = f"""format: 1
tables:
  cargo: {{title: Cargo, optional: true, columns: {{value: {{title: Value, unit: money}}}}}}
parameters:
  cargo_factor: {{title: Factor, value: 1%, unit: rate, {SOURCE}}}
  tonnage_fee: {{title: Fee, value: 1, unit: money, {SOURCE}}}
"""
CHANGES = f"""format: 1
changes:
  - {{title: Dearer cargo, parameters: {{cargo_factor: {{value: 2%, {SOURCE}}}}}}}
  - {{title: Dearer ransoms, parameters: {{piracy.ransom: {{value: 20%, {SOURCE}}}}}}}
  - {{title: A higher fee, parameters: {{tonnage_fee: {{value: 2, {SOURCE}}}}}}}
"""


@pytest.fixture
def bridge(toy, cli):
    (toy.parent / "2030-01-01" / "cargo.yaml").write_text(CARGO)
    edit(
        toy.parent / "2030-01-01" / "capital.yaml",
        "per_head * crew",
        "per_head * crew + cargo_factor * sum(cargo.value)",
    )
    (toy.parent / "2031-01-01" / "more.yaml").write_text(CHANGES)

    def compared(*more):
        ran = cli("compare", toy, "--regime", f"{toy.parent}@2031-01-01", "--json", *more)
        return json.loads(ran.out)["attribution"][0]

    return compared


def named(steps):
    return {step["title"]: [each["name"] for each in step["names"]] for step in steps if not step["in_part"]}


def test_the_lists_are_kept_apart(bridge):
    found = bridge()
    assert found["computed_nil"] == ["A floor under capital"]
    assert named(found["not_recomputed"]) == {"Dearer ransoms": ["piracy"]}
    assert named(found["needs_data"]) == {"Dearer cargo": ["cargo"]}
    assert found["unrelated"] == ["A higher fee"]
    assert [each["title"] for each in found["not_recomputed"] if each["in_part"]] == ["Rougher seas"]


def test_a_table_that_is_said_to_be_empty_is_not_asked_for(bridge):
    found = bridge("--set", "cargo=none")
    assert found["needs_data"] == []
    assert "Dearer cargo" in found["computed_nil"]


def test_an_insurer_without_hail_rows_is_asked_for_them(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text(
        "format: 1\nregime: sii\ndate: 2026-12-31\ncurrency: EUR\ntargets: [non_life.hail]\ninputs: {}\n"
    )
    ran = cli("compare", case, "--regime", "sii@2027-01-30", "--out", tmp_path / "bridge.html")
    for text in (ran.out, (tmp_path / "bridge.html").read_text(encoding="utf-8")):
        assert "Needs data that the case lacks" in text
        assert ", now also for Poland" in text
    assert "(non_life.hail.exposures)" in ran.out


def test_an_input_that_only_one_side_reads_is_named(toy, cli):
    spec = overlay(toy, f"rules: {{mutiny: {{formula: 5 * mutiny.per_head, {SOURCE}}}}}")
    assert f"Not used under {spec}: crew." in cli("compare", toy, "--regime", spec).out
