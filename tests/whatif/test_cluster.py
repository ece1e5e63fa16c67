"""A real Dask cluster of two worker processes, on this machine."""

import socket

import psutil
import pytest
from distributed import LocalCluster
from support import TOY

from solvspec.api import cluster, sweeping
from solvspec.reports.writing.parts import Parts

COMMAND = (
    "scenarios",
    TOY / "case.yaml",
    "--grid",
    "piracy=0:50:100",
    "--grid",
    "ships.value[Albatross]=0:500:60",
)


def test_results_equal_those_of_one_process_also_after_a_worker_is_killed(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(sweeping, "_MOST_SCENARIOS", 250)
    assert cli(*COMMAND, "--out", tmp_path / "one.csv").code == 0
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": tmp_path / "dask"}
    with LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **options) as local:
        monkeypatch.setattr(sweeping.Sweep, "__call__", None)  # in this process alone
        on_cluster = (*COMMAND, "--scheduler", local.scheduler_address, "--out")
        assert cli(*on_cluster, tmp_path / "two.csv").code == 0
        add, added, victim = Parts.add, [], psutil.Process(local.workers[0].pid)

        def killing(self, *part):
            added.append(add(self, *part))
            if len(added) == 5:
                victim.kill()

        monkeypatch.setattr(Parts, "add", killing)
        assert cli(*on_cluster, tmp_path / "killed.csv").code == 0
        victim.wait(10)
    assert len(added) == 24
    assert len({(tmp_path / f"{name}.csv").read_bytes() for name in ("one", "two", "killed")}) == 1


@pytest.mark.filterwarnings("ignore")
def test_a_scheduler_that_is_not_there_is_an_error(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_WAIT", 1)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, so that nothing else can be listening there
        ran = cli(
            *COMMAND, "--scheduler", f"127.0.0.1:{ours.getsockname()[1]}", "--out", tmp_path / "out.csv"
        )
    assert ran.code == 2
    assert "Check the address" in " ".join(ran.err.split())
