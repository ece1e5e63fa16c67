"""What a run says of its inputs without effect, and of the readings that move it."""

import json

import pytest
from support import SOURCE, edit, overlay

import solvspec
from solvspec.compiler import program

INSURED = f"""tables:
  insured: {{title: Own figures, key: [hull], optional: true,
    columns: {{hull: {{title: Hull, type: hull}}, loss: {{title: Loss, unit: money}}}}}}
rules:
  storm:
    formula: >
      sum(insured.loss[hull] if has_row(insured, hull) else sum(ships.value, by=ships.hull))
    {SOURCE}
"""
OPEN = f"""inputs: {{cooks: {{title: Cooks, unit: count}}}}
remove: [mutiny]
rules:
  mutiny:
    title: Mutiny risk
    charge: true
    reading: Who counts as crew?
    {SOURCE}
    methods:
      all: {{title: All on the payroll, formula: mutiny.per_head * crew}}
      captain: {{title: The captain too, formula: mutiny.per_head * (crew + 1)}}
      some: {{title: At least five, formula: "mutiny.per_head * max(crew, 5)"}}
      cooks: {{title: Cooks too, formula: mutiny.per_head * (crew + cooks)}}
"""


def reasons(result):
    return {each["name"]: each for each in result.without_effect}


def test_a_case_whose_inputs_all_count_has_nothing_named(toy):
    result = solvspec.run(toy)
    assert [each for each in result.without_effect if each["weight"] != "detail"] == []
    assert result.readings == result.warnings == []


def test_inputs_of_other_figures_are_named_without_a_warning(toy, cli):
    ran = cli("run", toy, "--target", "storm")
    assert "without effect on these figures: piracy, crew, funds, interest, plan;" in ran.out
    assert ran.err == ""


def test_a_value_that_is_set_in_vain_warns(toy, cli):
    assert "funds: has no effect" in cli("run", toy, "--target", "capital", "--set", "funds=3").err


def test_a_driver_of_a_nil_charge_warns(toy):
    warnings = solvspec.run(toy, inputs={"piracy": 0}).warnings
    assert any("plan.driver.piracy: has no effect, as piracy is nil" in each for each in warnings)


def test_rows_that_a_supplied_figure_hides_are_named(toy):
    insured = [{"hull": "wood", "loss": 7}]
    result = solvspec.run(toy, regime=overlay(toy, INSURED), targets=["storm"], inputs={"insured": insured})
    assert result["storm"] == 7 + 150 + 5
    assert any(
        "ships, 2 rows (Albatross; Barnacle)" in each and "insured" in each for each in result.warnings
    )


def test_a_cell_that_its_branch_does_not_read_is_listed(toy, cli):
    edit(toy.with_name("ships.csv"), "raft,5,", "raft,5,3")
    assert reasons(solvspec.run(toy))["ships.age"]["first"] == ["Driftwood"]
    assert "ships.age, 1 cell (Driftwood)" in cli("run", toy, "--basis").out


def test_a_cap_is_told_from_an_input_that_is_not_read(toy):
    spec = overlay(toy, f"rules: {{mutiny: {{formula: 'mutiny.per_head * min(crew, 3)', {SOURCE}}}}}")
    assert "floor, cap or threshold in mutiny" in reasons(solvspec.run(toy, regime=spec))["crew"]["why"]


def test_a_long_table_is_traced_only_on_request(toy, cli, monkeypatch):
    monkeypatch.setattr(program, "LONG", 4)
    assert "were not looked for" in cli("run", toy).out
    assert "were not looked for" not in cli("run", toy, "--basis").out


def test_only_the_readings_that_move_a_target_are_listed(toy):
    found = solvspec.run(toy, regime=overlay(toy, OPEN), targets=["capital"]).readings
    captain, cooks = found
    # Storm 60, piracy 20, and mutiny 22 in place of 20
    expected = (3600 + 400 + 484 + 600 + 440) ** 0.5 - 5400**0.5
    assert (captain["method"], captain["effects"]) == ("captain", {"capital": pytest.approx(expected)})
    assert (cooks["method"], cooks["problem"]) == ("cooks", "it needs cooks")


def test_compare_gives_the_amount_that_the_run_lists(toy, cli):
    spec = overlay(toy, OPEN)
    listed = json.loads(cli("run", toy, "--regime", spec, "--json").out)["readings"][0]
    (bridge,) = json.loads(cli("compare", toy, "--regime", spec, "--readings", "--json").out)["attribution"]
    assert bridge["to"] == "mutiny=captain"
    assert bridge["difference"] == pytest.approx(listed["effects"])


def test_each_reading_of_an_insurer_agrees_with_a_run_of_its_own():
    result = solvspec.run("example:non-life", targets=["risk_margin"])
    assert result.readings
    for each in result.readings:
        again = solvspec.run(
            "example:non-life", targets=["risk_margin"], methods={each["rule"]: each["method"]}
        )
        assert each["effects"]["risk_margin"] == pytest.approx(again["risk_margin"] - result["risk_margin"])


def test_marks_are_shown_in_words(toy, cli, tmp_path):
    spec = overlay(
        toy,
        "parameters:\n"
        "  storm.limit: {value: 40, source: {at: Our limit, confirmed: convention}}\n"
        "  margin.rate: {value: 9%, source: {at: Art. 7, confirmed: recalled, unread: The page is torn.}}",
    )
    result = solvspec.run(toy, regime=spec)
    assert (list(result.conventions), list(result.unconfirmed)) == (["storm.limit"], ["margin.rate"])
    result.write(tmp_path / "report.html")
    cli("docs", spec, "--out", tmp_path / "book.html")
    shown = cli("show", spec, "storm.limit").out + cli("show", spec, "margin.rate").out
    pages = [(tmp_path / each).read_text(encoding="utf-8") for each in ("report.html", "book.html")]
    for text in (cli("run", toy, "--regime", spec, "--basis").out, shown, *pages):
        assert "stated in no legal text" in text
        assert "not read in the act: The page is torn." in text
