import json

import pytest

from solvspec.reports.writing.files import replacing


def test_an_interrupted_write_leaves_the_earlier_file_whole(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("earlier")
    with pytest.raises(KeyboardInterrupt), replacing(path) as partial:
        partial.write_text("half of a lat")
        raise KeyboardInterrupt
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("report.html", "earlier")]


@pytest.mark.parametrize("ending", ["html", "pdf", "xlsx", "zip", "json"])
def test_every_writer_goes_through_a_partial_file(cli, toy, tmp_path, monkeypatch, ending):
    def interrupt(*_):
        raise KeyboardInterrupt

    path = tmp_path / f"out.{ending}"
    path.write_text("earlier")
    cli("run", toy)
    monkeypatch.setattr("pathlib.Path.replace", interrupt)
    assert cli("run", toy, "--out", path).code != 0
    assert path.read_text() == "earlier"
    assert not list(tmp_path.glob(".*"))


def test_an_input_is_never_overwritten(cli, toy):
    ships, link = toy.with_name("ships.csv"), toy.with_name("link.json")
    link.symlink_to(toy)
    before = ships.read_bytes(), toy.read_bytes()
    for command in (
        ("allocate", toy, "--out", ships),
        ("scenarios", toy, "--grid", "crew=1,2", "--out", ships),
        ("run", toy, "--out", link),
    ):
        assert "never overwritten" in " ".join(cli(*command).err.split())
    assert (ships.read_bytes(), toy.read_bytes()) == before


def test_json_has_the_promised_keys(cli, toy):
    found = json.loads(cli("run", toy, "--target", "storm", "--json").out)
    assert (found["format"], found["results"]["storm"], found["warnings"]) == (1, 60, [])
    assert found["regime"].endswith("@2030-12-31")
