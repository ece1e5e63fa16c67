import csv
import json
import math

import numpy as np
import polars as pl
import pytest
from support import SOURCE, TOY, overlay

import solvspec
from solvspec.api import sweeping
from solvspec.reading.files import sources

CASE = TOY / "case.yaml"


def capital(storm=60, piracy=20, mutiny=20):
    return np.sqrt(storm**2 + piracy**2 + mutiny**2 + 0.5 * storm * piracy + piracy * mutiny)


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


@pytest.fixture
def sweep(cli, tmp_path):
    def run(table, *options, case=CASE):
        (tmp_path / "table.csv").write_text(table, encoding="utf-8")
        return cli("scenarios", case, tmp_path / "table.csv", "--out", tmp_path / "out.csv", *options)

    return run


def test_inputs_parameters_and_cells_vary(sweep, tmp_path):
    table = "scenario;crew;storm.limit;ships.value[Driftwood];storm.factor[steel, old]\n"
    table += "base;10;40;5;10%\n=worse;20;45,5;15;0,2\n"
    assert sweep(table).code == 0
    base, worse = rows(tmp_path / "out.csv")
    assert (base["scenario"], worse["scenario"]) == ("base", "'=worse")
    assert [float(base["capital"]), float(worse["capital"])] == pytest.approx(
        [capital(), capital(90.5, 20, 40)]
    )


def test_each_row_meets_each_point_of_the_grid(sweep, tmp_path):
    assert sweep("crew\n5\n15\n", "--grid", "piracy=0:0.3:4", "--grid", "surcharge=1,2").code == 0
    found = rows(tmp_path / "out.csv")
    points = [(crew, piracy, more) for crew in (5, 15) for piracy in (0, 0.1, 0.2, 0.3) for more in (1, 2)]
    assert [tuple(float(row[name]) for name in ("crew", "piracy", "surcharge")) for row in found] == points
    assert [float(row["capital"]) for row in found] == pytest.approx(
        [capital(60, p, 2 * c) + s for c, p, s in points]
    )


def test_a_target_over_rows_gets_a_column_for_each(sweep, tmp_path):
    sweep("ships.age[Albatross]\n4\n11\n", "--target", "storm.loss")
    assert [float(row["storm.loss[Albatross]"]) for row in rows(tmp_path / "out.csv")] == [20, 30]


def test_scenarios_that_regroup_a_table_run_one_by_one(sweep, tmp_path):
    assert sweep("assets.value[COV-001]\n0\n9e8\n", "--target", "market", case="example:supplied").code == 0
    book = pl.read_csv(TOY.parents[1] / "examples" / "supplied" / "assets.csv", infer_schema=False)
    for row, value in zip(rows(tmp_path / "out.csv"), ("0", "9e8"), strict=True):
        edited = book.with_columns(
            pl.when(id="COV-001").then(pl.lit(value)).otherwise("value").alias("value")
        )
        alone = solvspec.run("example:supplied", inputs={"assets": edited}, targets=["market"])
        assert float(row["market"]) == pytest.approx(alone["market"], rel=1e-12)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("crew,pirasy\n1,2\n", "column pirasy|Did you mean 'piracy'"),
        ("crew,piracy\n1,2\n3,\n", "row 3, column piracy|blank"),
        ("crew\n1\n-1\n", "row 3, column crew"),
        ("crew,crew\n1,2\n", "already varied"),
        ("crew\n", "no scenarios"),
        ("ships.value[Titanic]\n1\n", "Titanic"),
        ("ships.owner[Albatross]\nWest\n", "cannot vary"),
        ("correlation\n1\n", "matrix"),
        ("piracy;crew\n1.234;1\n", "ambiguous"),
        ("interest\n0.1\n-1\n", "scenario 2|zero"),
    ],
)
def test_a_faulty_table_leaves_nothing_behind(sweep, tmp_path, table, words):
    ran = sweep(table)
    assert ran.code == 2
    assert all(word in " ".join(ran.err.split()) for word in words.split("|")), ran.err
    assert [each.name for each in tmp_path.iterdir()] == ["table.csv"]


def test_what_has_no_effect_is_said(sweep):
    assert "not used by capital: funds" in sweep("funds\n1\n", "--target", "capital").err
    assert "piracy is supplied, so it does not follow" in sweep("piracy.ransom\n1\n").err


@pytest.mark.parametrize("ending", ["csv", "parquet"])
def test_a_long_table_goes_in_pieces(cli, tmp_path, monkeypatch, ending):
    monkeypatch.setattr(sources, "_PIECE", 4000)
    table, out, piracy = tmp_path / f"table.{ending}", tmp_path / f"out.{ending}", np.arange(3000) / 7
    getattr(pl.DataFrame({"piracy": piracy}), f"write_{ending}")(table)
    assert cli("scenarios", CASE, table, "--out", out).code == 0
    found = getattr(pl, f"read_{ending}")(out)
    assert found["scenario"].to_list() == list(range(1, 3001))
    np.testing.assert_allclose(found["capital"], capital(piracy=piracy))
    piracy[2499] = -1
    getattr(pl.DataFrame({"piracy": piracy}), f"write_{ending}")(table)
    assert f"row {2501 if ending == 'csv' else 2500}," in cli("scenarios", CASE, table, "--out", out).err


@pytest.mark.parametrize(("crew", "kept"), [(10, 300), (11, 0)])
def test_a_stopped_run_resumes_unless_the_case_has_changed(cli, tmp_path, monkeypatch, crew, kept):
    whole, done = sweeping.Sweep.__call__, []

    def stopping(self, block):
        done.append(block.start)
        if done == [0, 100, 200, 300]:
            raise KeyboardInterrupt
        return whole(self, block)

    monkeypatch.setattr(sweeping, "_MOST_SCENARIOS", 100)
    monkeypatch.setattr(sweeping.Sweep, "__call__", stopping)
    command = ("scenarios", CASE, "--grid", "piracy=0:999:1000", "--out", tmp_path / "out.csv")
    assert cli(*command, "--set", "crew=10").code != 0
    assert not (tmp_path / "out.csv").exists()
    assert cli(*command, "--set", f"crew={crew}").code == 0
    assert done[4:] == list(range(kept, 1000, 100))
    np.testing.assert_allclose(
        pl.read_csv(tmp_path / "out.csv")["capital"], capital(60, np.arange(1000), 2 * crew)
    )
    assert [each.name for each in tmp_path.iterdir()] == ["out.csv"]


def solved(cli, *options):
    return json.loads(cli("solve", CASE, *options, "--json").out)


def test_reverse_stress(cli):
    # 100² = 4000 + p² + 50 p
    found = solved(cli, "--vary", "piracy", "--target", "capital=100")
    assert found["results"] == pytest.approx({"piracy": -25 + math.sqrt(6625), "capital": 100}, rel=1e-12)


def test_reverse_stress_says_where_the_level_is_jumped_over(cli):
    found = solved(cli, "--vary", "ships.age[Cormorant]", "--target", "storm=55")
    assert found["results"]["ships.age[Cormorant]"] == pytest.approx(10)
    assert "jumps from 60" in found["warnings"][-1]
    assert solved(cli, "--vary", "crew", "--target", "mutiny=31")["results"] == {"crew": 16, "mutiny": 32}


@pytest.mark.parametrize(
    ("vary", "target", "words"),
    [
        ("piracy", "capital=1", "does not reach 1"),
        ("funds", "capital=1", "does not depend"),
        ("crew", "cover=x", "--target"),
    ],
)
def test_reverse_stress_without_an_answer(cli, vary, target, words):
    ran = cli("solve", CASE, "--vary", vary, "--target", target)
    assert ran.code == 2
    assert words in ran.err


def test_a_correlation_of_rules_varies(sweep, tmp_path):
    assert sweep('"correlation[storm, piracy]"\n0.25\n1\n', "--target", "capital").err == ""
    assert [float(row["capital"]) ** 2 for row in rows(tmp_path / "out.csv")] == pytest.approx([5400, 7200])
    assert "row 2" in sweep('"correlation[storm, piracy]"\n1.5\n').err


def test_a_correlation_over_labels_varies(sweep, toy, tmp_path):
    spec = overlay(
        toy,
        "parameters:\n  link: "
        f"{{title: Link, over: hull, matrix: {{wood: [1], steel: [0, 1], raft: [0, 0.5, 1]}}, {SOURCE}}}\n"
        "rules:\n  fleet: "
        f"{{title: Fleet, formula: 'aggregate(link, sum(ships.value, by=ships.hull))', {SOURCE}}}",
    )
    assert sweep('"link[wood, steel]"\n0\n-0.5\n', "--regime", spec, "--target", "fleet", case=toy).code == 0
    apart = 200**2 + 150**2 + 5**2 + 150 * 5
    assert [float(row["fleet"]) ** 2 for row in rows(tmp_path / "out.csv")] == pytest.approx(
        [apart, apart - 200 * 150]
    )
