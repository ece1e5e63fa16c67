from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from solvspec.interpreter.data import Given
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import SCENARIO

NAN = np.nan


@pytest.mark.parametrize(
    ("name", "written", "expected"),
    [
        ("life.mortality", "1e6", 1e6),
        ("life.mortality", "1,234,567.5", 1234567.5),
        ("life.mortality", "1_000", 1000),
        ("life.mortality", "1.234", 1.234),
        ("life.mortality", "€1 200", 1200),
        ("life.mortality", Decimal("2.5"), 2.5),
        ("life.mortality", np.int32(7), 7),
        ("tax_rate", "1.1%", 0.011),
        ("tax_rate", "1/4", 0.25),
        ("mutual", "Yes", True),
        ("mutual", False, False),
        ("home", "nok", 2),
        ("own_shock", "5%", 0.05),
        ("own_shock", ["1%", None, 0.03], [0.01, NAN, 0.03]),
        ("own_shock", {"Listed equity": "2%"}, [NAN, 0.02, NAN]),
        ("own_shock", pd.Series({"fund": 0.5}), [NAN, NAN, 0.5]),
        ("profit", ["1", "2"], [1, 2]),
        ("profit", [], []),
        ("spread", {"bond": {"AAA": 1, 3.0: 2}, "fund": 4}, [[1, NAN, NAN, 2, NAN], [NAN] * 5, [4] * 5]),
    ],
)
def test_values(read, name, written, expected):
    given = read({name: written}).values[name]
    np.testing.assert_array_equal(given.values, expected)
    assert len(given.axes) == np.ndim(expected)


@pytest.mark.parametrize(
    ("name", "written", "message"),
    [
        ("life.mortality", "lots", "'lots' is not a number"),
        ("life.mortality", "yes", "'yes' is not a number"),
        ("life.mortality", True, "'True' is not a number"),
        ("life.mortality", None, "has no value"),
        ("life.mortality", "-5", "negative"),
        ("life.mortality", "1,234", "ambiguous"),
        ("life.mortality", "$5", "not a number"),
        ("life.mortality", "5%", "percentage"),
        ("life.mortality", NAN, "finite"),
        ("life.mortality", "1e100", "finite"),
        pytest.param("life.mortality", 10**5000, "finite", id="huge"),
        ("life.mortality", [1, 2], "one value"),
        ("life.mortalty", 1, "Did you mean 'life.mortality'"),
        ("tax_rate", "3.5", "did you mean 3.5%"),
        ("tax_rate", "0,25", "decimal point"),
        ("horizon", "2.5", "whole"),
        ("mutual", "maybe", "true or false"),
        ("own_shock", [0.1], "kind has 3"),
        ("own_shock", {"bnd": 0.1}, "Did you mean 'bond'"),
        ("own_shock", {"bond": 0.1, "BOND": 0.2}, "second value"),
        ("profit", {"1": 5}, "Give a list"),
        ("assets.value", [1], "column of the table assets"),
        ("correlation", 1, "spec"),
    ],
)
def test_refusals(read, name, written, message):
    with pytest.raises(InputError, match=message):
        read({name: written})


def test_a_value_by_row_key(read):
    data = read({"haircut": {"B": "5%"}, "assets": [{"id": "A"}, {"id": "B"}]})
    np.testing.assert_array_equal(data.values["haircut"].values, [NAN, 0.05])


def test_scenarios_are_not_copied(read):
    draws, ready = np.arange(4.0), Given(np.array(0.2))
    data = read({"life.mortality": draws, "own_shock": np.zeros((3, 4)), "tax_rate": ready}, scenarios=True)
    assert data.values["life.mortality"].values is draws
    assert data.values["own_shock"].axes == ("kind", SCENARIO)
    assert data.values["tax_rate"] is ready
    assert data.scenarios == 4


def test_scenarios_from_lists_and_labels(read):
    data = read({"home": ["USD", "EUR"], "own_shock": {"fund": np.array([0.1, 0.2])}}, scenarios=True)
    assert data.values["home"].values.tolist() == [1, 0]
    np.testing.assert_array_equal(data.values["own_shock"].values, [[NAN, NAN], [NAN, NAN], [0.1, 0.2]])


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"life.mortality": np.array([1, NAN])}, "scenario 2: nan"),
        ({"life.mortality": np.array([1, 2, -3])}, "scenario 3: -3 is negative"),
        ({"life.mortality": np.ones(2), "tax_rate": np.ones(3)}, "differ in length"),
    ],
)
def test_bad_scenarios(read, inputs, message):
    with pytest.raises(InputError, match=message):
        read(inputs, scenarios=True)
