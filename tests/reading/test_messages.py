"""One cause gives one message, and the warnings that matter most come first."""

import pytest

import solvspec
from solvspec.interpreter.errors import InputError

SPEC = """format: 1
name: ships
tables:
  ships:
    title: Ships
    key: [id]
    columns:
      id: {title: Name, type: text}
      value: {title: Value, unit: money}
      age: {title: Age, unit: years}
rules:
  young:
    title: Cover of each ship
    formula: ships.value * ships.age
    source: Invented
    checks:
      - {require: ships.age > 1, message: "It is only {ships.age} old.", level: warn}
      - {require: ships.age < 30, message: It is old., level: warn}
      - {require: ships.age < 99, message: "{ships.age} is no age.", level: stop}
  fleet: {title: Fleet, formula: sum(young), source: Invented}
"""


@pytest.fixture
def run(tmp_path):
    (tmp_path / "ships.yaml").write_text(SPEC)
    regime = solvspec.load(tmp_path / "ships.yaml")
    return lambda **columns: regime.run({"ships": columns}, targets=["fleet"], currency="EUR")


@pytest.mark.parametrize("age", [None, list(range(100, 503))])
def test_a_fault_of_every_row_is_said_once(run, age):
    with pytest.raises(solvspec.Error, match=r"402 more places, such as row 2 \(S1\); row 3") as caught:
        run(id=[f"S{n}" for n in range(403)], value=1, age=age)
    assert len(str(caught.value).splitlines()) == 1


@pytest.mark.parametrize(("values", "first"), [([5, 6, 900], "It is old."), ([500, 600, 900], "It is only")])
def test_warnings_come_by_the_money_at_stake(run, values, first):
    warnings = run(id=["A", "B", "C"], value=values, age=[0, 1, 40], flag=1).warnings
    assert len(warnings) == 3 and "'flag'" in warnings[2]
    assert warnings[0].startswith(f"Cover of each ship - young: {first}")


@pytest.mark.parametrize(
    "rule",
    ["formula: 2 * basis, source: x", "formula: '2', sorce: x", "formula: '2'", "formula: 2 +, source: x"],
)
def test_a_slip_in_every_rule_is_said_once(tmp_path, rule):
    rules = "".join(f"  r{n}: {{title: R, {rule}}}\n" for n in range(30))
    (tmp_path / "s.yaml").write_text(f"format: 1\nname: s\nrules:\n{rules}")
    with pytest.raises(solvspec.Error, match=r"29 more places, such as .*s.yaml:5") as caught:
        solvspec.load(tmp_path / "s.yaml")
    assert len(str(caught.value).splitlines()) == 1


def test_every_unknown_code_is_named(from_text):
    with pytest.raises(InputError) as caught:
        from_text("id,kind\n" + "".join(f"A{n},code{n // 20}\n" for n in range(300)))
    assert all(str(caught.value).count(f"'code{n}'") == 1 for n in range(15))
    assert str(caught.value).count("Use one of") == 1
