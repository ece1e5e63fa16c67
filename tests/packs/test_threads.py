import os
import subprocess
import sys

import pytest


@pytest.mark.parametrize("name", ["reserving", "ifrs17", "credit"])
def test_a_seed_gives_the_same_figures_on_any_number_of_threads(name):
    def printed(count):
        threads = dict.fromkeys(("SOLVSPEC_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), count)
        command = [sys.executable, "-m", "solvspec", "run", f"example:{name}", "--json"]
        return subprocess.run(command, env=os.environ | threads, capture_output=True, check=True).stdout

    assert printed("1") == printed("4")
