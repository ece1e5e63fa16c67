"""What a release stored still opens, and what it named is still there."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from released import freeze, surface

import solvspec
from solvspec.api import sweeping
from solvspec.api.verifying import verify
from solvspec.interpreter.files import layouts
from solvspec.reports.audit import figures

RELEASES = sorted(Path(__file__).parent.glob("*.*.*/"))
# A correction of the law may move any other figure. Another NumPy may draw other numbers.
SETTLED = {
    "composite": ["life", "market.property"],
    "credit": ["expected_loss"],
    "joined": ["motor.reserve.discounted", "own.reserve_sigma"],
    "life-portfolio": ["scr", "risk_margin"],
    "reserving": ["reserve", "reserve.discounted", "mack.standard_error", "one_year.standard_error"],
}


def stored(name):
    return json.loads(Path(name).read_text(encoding="utf-8"))


def each_stored(names_in):
    """Runs a test in each release's folder, for each of the names that `names_in` finds there."""
    cases = [
        pytest.param(folder, name, id=f"{folder.name}-{name}")
        for folder in RELEASES
        for name in names_in(folder)
    ]
    return pytest.mark.parametrize(("release", "name"), cases, indirect=["release"])


def each_file(pattern):
    return each_stored(lambda folder: sorted(each.stem for each in folder.glob(pattern)))


def each_key(file):
    return each_stored(lambda folder: stored(folder / file) if (folder / file).exists() else ())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, monkeypatch):
    monkeypatch.chdir(request.param)


@each_file("packs/*.zip")
def test_a_filed_pack_verifies(release, name):
    verdict = verify(Path(f"packs/{name}.zip"))
    assert verdict.differences == []
    assert any(text.startswith("values:") for text in verdict.held)


@pytest.mark.parametrize("name", ["insurer", "overlay"])
def test_a_filed_pack_verifies_when_the_run_has_no_step_for_a_figure_in_a_context(name, monkeypatch):
    monkeypatch.chdir(RELEASES[0])
    held_by = figures.held_by
    monkeypatch.setattr(
        figures, "held_by", lambda run: {key: step for key, step in held_by(run).items() if "@" not in key}
    )
    assert verify(Path(f"packs/{name}.zip")).differences == []


def test_a_filled_workbook_runs(release):
    result = solvspec.run("filled.xlsx")
    assert result["life"] == pytest.approx(1000 * (30**2 + 40**2 + 2 * 0.25 * 30 * 40) ** 0.5)
    assert result["market.spread.bonds"] == pytest.approx(1e6 * 4 * 0.011)


@pytest.mark.parametrize(
    "command", ["test overlay/case.yaml", "test harbour/case.yaml", "check overlay/on-harbour.yaml"]
)
def test_a_users_specs_hold(release, cli, command):
    ran = cli(*command.split())
    assert ran.code == 0, ran.out + ran.err


@each_file("examples/*")
def test_a_stored_case_runs_and_gives_every_figure_that_it_gave(release, cli, name):
    ran = cli("run", f"examples/{name}/case.yaml", "--json")
    assert ran.code == 0, ran.err
    was, now = stored(f"examples/{name}/results.json"), json.loads(ran.out)["results"]
    assert was.keys() - now.keys() == set()
    for key in SETTLED.get(name, ()):
        assert now[key] == pytest.approx(was[key], rel=1e-12), key


def test_a_stopped_scenario_run_is_finished(release, cli, tmp_path, monkeypatch):
    """Parts of format 1 do not say which input each figure was given for, so they are computed again."""
    shutil.copytree("stopped.csv.parts", tmp_path / "out.csv.parts")
    monkeypatch.setattr(sweeping, "_MOST_SCENARIOS", freeze.PART_SIZE)
    assert cli(*freeze.STOPPED.split(), "--out", tmp_path / "out.csv").code == 0
    assert not (tmp_path / "out.csv.parts").exists()
    expected = [(4000 + 50 * piracy + piracy**2) ** 0.5 for piracy in range(300)]
    assert pl.read_csv(tmp_path / "out.csv")["capital"].to_list() == pytest.approx(expected)


def assert_holds(now, was, at="the output"):
    """Keys may be added, and sentences reworded."""
    if isinstance(was, dict):
        for key in was:
            assert key in now, f"{at} lacks {key}"
            assert_holds(now[key], was[key], f"{at} > {key}")
    elif at.endswith(("warnings", "interactions")):
        assert type(now) is type(was), at
    elif isinstance(was, list):
        assert len(now) == len(was), at
        for pair in zip(now, was, strict=True):
            assert_holds(*pair, at)
    else:
        assert now == (pytest.approx(was, rel=1e-9) if isinstance(was, float) else was), at


@each_file("output/*.json")
def test_a_command_prints_the_json_that_it_did(release, cli, name):
    now = json.loads(cli(*freeze.COMMANDS[name].split(), "--json").out)
    assert_holds(now, stored(f"output/{name}.json"))


@each_key("shapes.json")
def test_a_command_prints_the_keys_that_it_did(release, cli, name):
    now = freeze.shape(cli(*freeze.SHAPES[name].split(), "--json").out)
    assert set(stored("shapes.json")[name]) - set(now) == set()


@each_file("templates")
@pytest.mark.parametrize(
    "command",
    [
        "run branches/case.yaml",
        freeze.COMMANDS["compare"],
        freeze.COMMANDS["diff"],
        "docs branches@2030-01-01",
    ],
)
def test_copied_templates_still_write_a_document(release, cli, tmp_path, name, command):
    ran = cli(*command.split(), "--templates", name, "--out", tmp_path / "out.html")
    assert ran.code == 0, ran.err
    assert "harbour" in (tmp_path / "out.html").read_text(encoding="utf-8").lower()


@each_file("output/*.csv")
def test_a_command_writes_the_table_that_it_did(release, cli, tmp_path, name):
    assert cli(*freeze.TABLES[name].split(), "--out", tmp_path / "out.csv").code == 0
    was = pl.read_csv(f"output/{name}.csv").drop("note", strict=False)
    assert_frame_equal(pl.read_csv(tmp_path / "out.csv").select(was.columns), was)


def test_every_call_of_the_python_api_still_fits(release):
    now = surface.python_api()
    for name, arguments in stored("python.json").items():
        by_position = [each for each in arguments if each[1] != "KEYWORD_ONLY"]
        assert now[name][: len(by_position)] == by_position, name
        assert all(each in now[name] for each in arguments), name
        assert all(each[2] or "VAR" in each[1] for each in now[name] if each not in arguments), name


def test_every_command_line_still_fits(release):
    now = surface.commands()
    for name, flags in stored("commands.json").items():
        for flag, (required, repeats, bare) in flags.items():
            assert now[name][flag][0] <= required and now[name][flag][1] >= repeats, (name, flag)
            assert now[name][flag][2] == bare, (name, flag)
        assert not [flag for flag, each in now[name].items() if each[0] and flag not in flags], name


@each_key("names.json")
def test_every_name_method_and_label_of_a_regime_is_still_there(release, name):
    version, was = name, {}
    for each, names in stored("names.json").items():
        if each.partition("@")[0] == version.partition("@")[0] and each <= version:
            was |= names
    was, now = {name: words for name, words in was.items() if words is not None}, surface.names(version)
    gone = [
        f"{name}: {word}" for name in was.keys() & now.keys() for word in was[name] if word not in now[name]
    ]
    assert [*sorted(was.keys() - now.keys()), *gone] == []


def test_a_new_number_for_one_kind_of_file_leaves_the_older_files_readable(
    release, cli, tmp_path, monkeypatch
):
    monkeypatch.setattr(layouts, "CASE", replace(layouts.CASE, readable=(1, 2)))
    case = shutil.copytree("harbour", tmp_path / "harbour") / "case.yaml"
    assert cli("run", case).code == 0
    for number, code in ((2, 0), (3, 2)):
        case.write_text(f"format: {number}\n" + case.read_text().partition("\n")[2])
        assert cli("run", case).code == code
    assert verify(Path("packs/overlay.zip")).differences == []


@pytest.mark.parametrize("terms", [{"coupon": 0.03}, {}])
def test_an_export_that_had_unread_terms_keeps_its_figures(terms):
    """The release passed over these columns, and took a bond's payments from `cash_flows`."""
    bond = {"id": "B", "kind": "bond", "issuer": "X", "cqs": 2, "duration": 4.9, "value": 100}
    inputs = {
        "assets": [bond | {"nominal": 100, "maturity": "2031-12-31"} | terms],
        "curve": [{"maturity": year, "rate": 0.02} for year in range(1, 6)],
        "cash_flows": [{"maturity": 5, "assets": 100 * 1.02**5, "liabilities": 0}],
    }
    targets = ["market.interest", "market.spread.bonds"]
    result = solvspec.load("sii@2026-12-31").run(inputs, targets=targets, currency="EUR", date="2026-12-31")
    # Article 166 lifts 2% by 55% at five years; Article 176 charges 1.4% a year at step 2.
    assert [result[each] for each in targets] == pytest.approx([100 - 100 * (1.02 / 1.031) ** 5, 6.86])


@pytest.mark.filterwarnings("error")
def test_a_table_that_a_compiled_function_takes_is_not_said_to_stand_still():
    bonds = {"id": ["A"], "kind": "bond", "value": [100], "duration": [4], "rating": ["AA"]}
    spread = solvspec.load("sii@2026-12-31").compile(
        ["market.spread.bonds"], inputs=["assets"], currency="EUR"
    )
    assert spread({"assets": bonds})["market.spread.bonds"] == pytest.approx(100 * 4 * 0.011)
