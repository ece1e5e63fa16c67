"""The package as users get it, away from this checkout."""

import os
import subprocess
import sys

import pytest
from support import ROOT


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_runs_its_example_once_installed(tmp_path, source):
    if not (ROOT / ".git").exists():
        pytest.skip("needs a git checkout")
    pip, package = (sys.executable, "-m", "pip", "--quiet"), f"git+{ROOT.as_uri()}"
    if source == "wheel":
        call(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, package)
        (package,) = tmp_path.glob("*.whl")
    call(*pip, "install", "--no-deps", "--target", tmp_path / "site", package)
    settings = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}
    where = call(
        sys.executable, "-c", "import solvspec.compiler.program as found; print(found.__file__)", **settings
    )
    assert where.startswith(str(tmp_path))
    command = (sys.executable, "-m", "solvspec", "run", "example:life-portfolio", "--out", "report.html")
    assert "2,572,018" in call(*command, **settings)
