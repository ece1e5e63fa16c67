"""A run that fails says why, with no traceback, and loses nothing."""

import random
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import polars as pl
import pytest
from support import TOY, edit

from solvspec.api import sweeping
from solvspec.reading import limits
from solvspec.reading.files import parquet

CASE = TOY / "case.yaml"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs a shell, /dev/full and file size limits")


def in_shell(line, *arguments):
    """`line` holds "$@" where the command goes."""
    # Under a limit on the size of files, Python would leave cut-off bytecode behind.
    start = "import sys; sys.dont_write_bytecode = True; from solvspec.cli import main; main()"
    command = ["sh", "-c", line, "sh", sys.executable, "-c", start, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr and "panic" not in done.stderr, done.stderr
    return done


@pytest.fixture
def stopped(cli, toy, tmp_path, monkeypatch):
    """The command of a run that was stopped after three parts of five."""
    whole = sweeping.Sweep.__call__

    def stopping(self, block):
        if block.start == 300:
            raise KeyboardInterrupt
        return whole(self, block)

    def stop(*options):
        command = ("scenarios", toy, "--grid", "piracy=0:499:500", "--out", tmp_path / "out.csv")
        with monkeypatch.context() as patched:
            patched.setattr(sweeping.Sweep, "__call__", stopping)
            assert cli(*command, *options).code != 0
        return command

    monkeypatch.setattr(sweeping, "_MOST_SCENARIOS", 100)
    return stop


def test_parts_are_not_reused_after_two_inputs_swap_names(cli, stopped, tmp_path):
    command = stopped("--set", "storm=10", "--set", "mutiny=30")
    assert "stopped" not in cli(*command, "--set", "mutiny=10", "--set", "storm=30").out
    piracy = np.arange(500)
    expected = np.sqrt(30**2 + piracy**2 + 10**2 + 0.5 * 30 * piracy + piracy * 10)
    np.testing.assert_allclose(pl.read_csv(tmp_path / "out.csv")["capital"], expected)


def test_parts_are_not_reused_after_two_headers_are_swapped(cli, stopped, toy):
    toy.with_name("ships.csv").write_text("id,owner,hull,value,age\nA,N,wood,10,20\n", encoding="utf-8")
    command = stopped()
    edit(toy.with_name("ships.csv"), "value,age", "age,value")
    ran = cli(*command)
    assert ran.code == 0 and "stopped" not in ran.out


def test_a_damaged_part_is_computed_again(cli, stopped, tmp_path):
    command = stopped()
    part = next((tmp_path / "out.csv.parts").glob("*.parquet"))
    content = bytearray(part.read_bytes())
    content[40:140] = bytes(100)
    part.write_bytes(content)
    assert "200 of them come from" in cli(*command).out
    assert pl.read_csv(tmp_path / "out.csv")["piracy"].to_list() == list(range(500))


def test_parts_outlive_a_join_that_cannot_be_written(cli, stopped, tmp_path, monkeypatch):
    def locked(self, target, whole=Path.replace):
        if target.name == "out.csv":
            raise PermissionError(13, "Permission denied")
        return whole(self, target)

    command = stopped()
    with monkeypatch.context() as patched:
        patched.setattr(Path, "replace", locked)
        ran = cli(*command)
    assert ran.code == 2 and "out.csv: cannot be written" in ran.err and "kept in" in ran.err
    assert "500 of them come from" in cli(*command).out


@on_linux
@pytest.mark.parametrize("name", ["out.csv", "out.parquet"])
def test_a_full_disk_loses_no_part(cli, tmp_path, name):
    command = ("scenarios", CASE, "--grid", "piracy=0:1:2000000", "--out", tmp_path / name)
    done = in_shell('ulimit -f 32000; "$@"', *command)  # room for each part, and not for their sum
    assert done.returncode == 2 and f"{name}: cannot be written" in done.stderr
    assert [each.name for each in tmp_path.iterdir()] == [f"{name}.parts"]
    assert "2,000,000 of them come from" in cli(*command).out


@on_linux
@pytest.mark.parametrize("name", ["report.html", "book.xlsx", "pack.zip", "report.pdf"])
def test_a_full_disk_leaves_no_half_written_file(tmp_path, name):
    done = in_shell('ulimit -f 4; "$@"', "run", CASE, "--out", tmp_path / name)
    assert done.returncode == 2 and "room" in done.stderr
    assert list(tmp_path.iterdir()) == []


@on_linux
@pytest.mark.parametrize(("line", "told"), [('"$@" >&-', "is closed"), ('"$@" >/dev/full', "No space left")])
def test_an_output_that_cannot_be_printed_is_an_error(line, told):
    done = in_shell(line, "run", CASE, "--json")
    assert done.returncode == 2 and told in done.stderr


@on_linux
def test_a_closed_standard_error_stops_nothing():
    done = in_shell('"$@" 2>&-', "run", CASE)
    assert done.returncode == 0 and "capital" in done.stdout


def test_a_damaged_parquet_file_prints_only_our_message(tmp_path, capfd):
    pl.DataFrame({"piracy": np.arange(500.0), "name": list("abcde") * 100}).write_parquet(
        tmp_path / "whole.parquet", compression="uncompressed"
    )
    whole, chance, refused = (tmp_path / "whole.parquet").read_bytes(), random.Random(0), 0
    for _ in range(300):
        content = bytearray(whole)
        for _ in range(4):
            content[chance.choice([chance.randrange(4, 60), -chance.randrange(9, 900)])] = chance.randrange(
                256
            )
        (tmp_path / "bad.parquet").write_bytes(content)
        try:
            list(parquet._pieces(tmp_path / "bad.parquet"))
        except parquet.InputError:
            refused += 1
    assert refused > 100
    assert capfd.readouterr().err == ""


@on_linux
def test_a_parquet_file_on_which_polars_aborts_is_refused():
    """The fictional regime's ships, with one byte of a page changed."""
    done = in_shell('"$@"', "run", CASE, "--set", f"ships={Path(__file__).with_name('aborts.parquet')}")
    assert done.returncode == 2 and "aborts.parquet: is not a sound Parquet file" in done.stderr


def test_grids_that_would_fill_the_disk_are_refused(cli, tmp_path, monkeypatch):
    out = ("--out", tmp_path / "out.csv")
    ran = cli("scenarios", CASE, "--grid", "piracy=0:1:1000000", "--grid", "storm=0:1:1000000", *out)
    assert ran.code == 2 and "1,000,000,000,000 scenarios" in ran.err
    assert list(tmp_path.iterdir()) == []
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=10**9))
    ran = cli("scenarios", CASE, "--grid", "piracy=0:1:1000000", "--grid", "storm=0:1:900", *out)
    assert ran.code == 2 and "1.0 GB free" in ran.err


@pytest.mark.parametrize("rows_before", [0, 40_000, 1_000_000])
def test_a_line_just_past_the_limit_is_refused_wherever_it_lies(cli, tmp_path, rows_before):
    long = "1," + "x" * (limits.MAX_LINE_BYTES - 1)
    (tmp_path / "table.csv").write_text(
        "piracy,name\n" + "1,a long name here\n" * rows_before + f"{long}\n2,b\n", encoding="utf-8"
    )
    ran = cli("scenarios", CASE, tmp_path / "table.csv", "--out", tmp_path / "out.csv")
    assert ran.code == 2 and "has a line longer than the limit" in ran.err
