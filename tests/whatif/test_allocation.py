import csv
import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from support import TOY

from solvspec.api.running import one_case, prepare
from solvspec.compiler.allocation import allocate
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.evaluating.exact import Evaluator
from solvspec.interpreter.lowering import make_plan


def allocated(cli, tmp_path, case, *options):
    assert cli("allocate", case, "--out", tmp_path / "out.csv", *options).code == 0
    return list(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()))


def test_positions_groups_and_remainder_by_hand(cli, tmp_path):
    rows = allocated(cli, tmp_path, TOY / "case.yaml", "--by", "owner")
    found = {
        (row["kind"], row["row"] or row["name"]): float(row["allocated"]) for row in rows if row["allocated"]
    }
    root = math.sqrt(5400)
    storm, piracy, mutiny = 65 / root, 45 / root, 30 / root  # the capital's slope in each
    # The North is past its limit, which like the charge for the crew is fixed by the law.
    assert found["position", "Albatross"] == 0
    assert found["position", "Cormorant"] == pytest.approx(15 * storm)
    assert found["group", "South"] == pytest.approx(20 * storm)
    assert found["input", "piracy"] == pytest.approx(20 * piracy)
    assert found["part", "storm"] == pytest.approx(60 * storm)
    assert found["remainder", ""] == pytest.approx(40 * storm + 20 * mutiny)


def test_a_kink_is_marked(cli, tmp_path):
    rows = allocated(cli, tmp_path, TOY / "case.yaml", "--set", "storm.limit=50")
    assert {row["row"] for row in rows if row["note"] == "kink" and row["name"] == "ships.value"} == {
        "Albatross",
        "Barnacle",
    }


@pytest.mark.parametrize("name", ["composite", "life", "non-life", "life-portfolio"])
def test_allocations_and_remainder_add_up(cli, tmp_path, name):
    rows = allocated(cli, tmp_path, f"example:{name}")
    parts = [float(row["allocated"]) for row in rows if row["kind"] in ("position", "input", "remainder")]
    assert (rows[0]["name"], sum(parts)) == ("scr", pytest.approx(float(rows[0]["value"]), rel=1e-12))


def test_an_unknown_column_is_refused(cli):
    assert "owner" in cli("allocate", TOY / "case.yaml", "--by", "ownr").err


@pytest.mark.parametrize(("column", "step"), [("value", 1.0), ("duration", 2.0**-20)])
def test_the_gradient_agrees_with_differences_in_high_precision(column, step):
    job = prepare(one_case("example:life"), targets=["scr"])
    found = next(each for each in allocate(job.run(), "scr").sensitivities if each.name == f"assets.{column}")
    plan, assets = make_plan(job.model, job.request), job.data.tables["assets"]

    def exactly(row, value):
        values = assets.columns[column].values.copy()
        values[row] = value
        table = replace(
            assets, columns={**assets.columns, column: replace(assets.columns[column], values=values)}
        )
        evaluator = Evaluator(plan, replace(job.data, tables={**job.data.tables, "assets": table}))
        return Fraction(deep_recursion(evaluator.compute)(plan.slots[plan.manifest.step("scr").slot.id], {}))

    smooth = np.flatnonzero(
        (found.slopes != 0) & ~found.kinked & (found.values % 5 != 0 if column == "duration" else True)
    )
    for row in np.random.default_rng(0).choice(smooth, 2, replace=False):
        low, high = found.values[row] - step, found.values[row] + step
        difference = (exactly(row, high) - exactly(row, low)) / (Fraction(high) - Fraction(low))
        assert found.slopes[row] == pytest.approx(float(difference), rel=1e-8)
