import csv
import math
from dataclasses import replace

import pytest
from support import TOY

from solvspec.api.running import one_case, prepare
from solvspec.compiler.allocation import allocate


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


def with_amounts_times(job, factor):
    def scaled(name, given):
        quantities = job.model.quantities
        quantity = quantities.get(name) or quantities.get(name.partition(".")[2])  # or a column of changes
        is_money = quantity and quantity.kind != "parameter" and quantity.unit == "money"
        return replace(given, values=given.values * factor) if is_money else given

    tables = {
        name: replace(
            table, columns={key: scaled(f"{name}.{key}", each) for key, each in table.columns.items()}
        )
        for name, table in job.data.tables.items()
    }
    values = {name: scaled(name, each) for name, each in job.data.values.items()}
    return replace(job, data=replace(job.data, values=values, tables=tables))


@pytest.mark.parametrize("name", ["composite", "life", "non-life", "life-portfolio"])
def test_the_remainder_is_what_does_not_grow_with_the_amounts(name):
    """The growth is measured on two further runs, which know nothing of derivatives."""
    job, step = prepare(one_case(f"example:{name}"), targets=["scr"]), 1e-6
    found = allocate(job.run(), "scr", amounts_only=True)
    low, high = (with_amounts_times(job, 1 + each).run().value("scr") for each in (-step, step))
    growth, within = (high - low) / (2 * step), 1e-8 * found.total
    assert sum(each.allocated for each in found.sources) == pytest.approx(growth, abs=within)
    assert found.remainder == pytest.approx(found.total - growth, abs=within)


def test_an_unknown_column_is_refused(cli):
    assert "owner" in cli("allocate", TOY / "case.yaml", "--by", "ownr").err
