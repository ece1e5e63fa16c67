"""Paths as Windows hands them over, and folders as macOS leaves them."""

import shutil
import zipfile
from pathlib import Path

import pytest

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files.library import content_digest


@pytest.fixture
def table(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "a.csv").write_text("id,value\nA,1\n")


@pytest.mark.usefixtures("table")
@pytest.mark.parametrize(
    "path", [r"data\a.csv", r'"data\a.csv"', r'"Q:\Risk\{}\data\a.csv"', r"\\nas\x\{}\data\a.csv"]
)
def test_a_pasted_path(read, tmp_path, path):
    assert read({"assets": path.format(tmp_path.name)}).tables["assets"].rows == 1


@pytest.mark.usefixtures("table")
@pytest.mark.parametrize(
    ("path", "message"),
    [(r"Q:\Last year\data\a.csv", "beside the case, and write 'a.csv'"), ("data\a.csv", "single quotes")],
)
def test_a_path_that_leads_elsewhere(read, path, message):
    with pytest.raises(InputError, match=message):
        read({"assets": path})


def test_a_path_in_double_quotes(cli, tmp_path):
    (tmp_path / "case.yaml").write_text('format: 1\ninputs: {assets: "C:\\Users\\a.csv"}\n')
    assert "single quotes" in cli("run", tmp_path / "case.yaml").err


def test_the_side_files_of_macos(cli, tmp_path):
    toy = shutil.copytree(Path(__file__).parents[1] / "toy", tmp_path / "toy")
    digest = content_digest(toy)
    for file in list(toy.rglob("*.yaml")):
        file.with_name(f"._{file.name}").write_bytes(b"\0\5\x16\7\0\2\0\0Mac OS X\xff")
    assert content_digest(toy) == digest
    assert cli("run", toy / "case.yaml", "--out", tmp_path / "pack.zip").code == 0
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        assert not [each for each in pack.namelist() if "/._" in each]
    assert cli("verify", tmp_path / "pack.zip").code == 0
