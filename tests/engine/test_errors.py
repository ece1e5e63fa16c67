"""Bad input gets a message that names the place and the cause, exit code 2, and no output."""

import pytest
from support import SOURCE, edit, overlay


def refused(ran, *words):
    assert (ran.code, ran.out) == (2, "")
    assert "Traceback" not in ran.err
    for word in words:
        assert word in " ".join(ran.err.split())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("crew: 10", "crwe: 10", ["case.yaml:11", "crwe", "Did you mean 'crew'"]),
        ("funds: 150", "funds: plenty", ["case.yaml:12", "funds", "plenty"]),
        ("funds: 150", "funds: yes", ["case.yaml:12", "funds", "yes"]),
        ("funds: 150", "funds: .nan", ["case.yaml:12", "funds"]),
        ("funds: 150", "funds: NaN", ["case.yaml:12", "funds"]),
        ("funds: 150", "funds: 1e999", ["case.yaml:12", "funds"]),
        ("funds: 150", "funds: 150\n  funds: 15", ["case.yaml:13", "funds", "duplicate"]),
        ("crew: 10", "crew: -1", ["case.yaml:11", "crew"]),
        ("crew: 10", "crew: 1.5", ["case.yaml:11", "whole"]),
        ("format: 1", "format: 7", ["case.yaml", "format", "7"]),
        ("format: 1\n", "", ["case.yaml", "format"]),
        ("ships.csv", "boats.csv", ["boats.csv", "no file"]),
        ("interest: 25%", "interest: -100%", ["margin", "zero"]),
        ("targets: [capital,", "targets: [capitol,", ["capitol", "capital"]),
        ("inputs:", "inputs: [", ["case.yaml"]),
        (", driver.mutiny: 2}", "}", ["driver.mutiny"]),
    ],
)
def test_a_faulty_case(cli, toy, old, new, words):
    edit(toy, old, new)
    refused(cli("run", toy), *words)


def test_missing_inputs_are_listed_at_once_with_their_meanings(cli, toy):
    edit(toy, "  piracy: 20\n  crew: 10\n  funds: 150\n", "")
    refused(cli("run", toy), "piracy", "Piracy risk", "crew", "Crew on the payroll", "funds", "Funds held")


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("__import__('os')", ["own.yaml:5", "__import__"]),
        ("().__class__", ["own.yaml:5"]),
        ("9**9**9**9", ["own.yaml:5", "too large"]),
        ("capital", ["mutiny", "capital", "basic"]),
        ("funds / (crew - 10)", ["mutiny", "zero"]),
        ("funds * sqrt(0 - crew)", ["mutiny", "negative"]),
        ("crwe * 2", ["own.yaml:5", "crwe", "crew"]),
        ("crew", ["own.yaml:5", "money"]),
        ("crew +", ["own.yaml:5"]),
        ("ships.value", ["runs over ships"]),
        ("(" * 5000 + "1" + ")" * 5000, ["own.yaml:5"]),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_faulty_formula(cli, toy, formula, words):
    spec = overlay(toy, f'rules:\n  mutiny: {{formula: "{formula}", {SOURCE}}}')
    refused(cli("run", toy, "--regime", spec), *words)


def test_an_overlay_cannot_replace_what_is_not_there(cli, toy):
    spec = overlay(toy, f"parameters:\n  margin.rat: {{value: 1%, {SOURCE}}}")
    refused(cli("check", spec), "own.yaml:5", "margin.rate")


def test_a_changed_figure_needs_its_source(cli, toy):
    refused(cli("check", overlay(toy, "parameters:\n  margin.rate: {value: 1%}")), "own.yaml:5", "source")


def test_a_warning_does_not_stop_the_run(cli, toy):
    ran = cli("run", toy, "--set", "interest=3.5")
    assert ran.code == 0
    assert "3.5 looks like a percentage" in ran.err.replace("350%", "3.5")


def test_an_export_without_rows_is_said(cli, toy):
    toy.with_name("ships.csv").write_text("id,owner,hull,value,age\n")
    assert "has a header, but no rows" in cli("run", toy).err
