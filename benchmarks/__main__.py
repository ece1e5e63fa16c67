"""Prints every figure, or those of the parts named from `PARTS`."""

import compileall
import os
import sys
import warnings
from importlib import import_module
from tempfile import TemporaryDirectory

from benchmarks.measuring import ROOT

PARTS = ("kernels", "scale", "waiting", "pages", "reserving", "valuation", "plan", "policies", "verifying")

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"There is no part {', '.join(unknown)}. Choose from {', '.join(PARTS)}.")
warnings.simplefilter("ignore")
# As an install does. A checkout under PYTHONDONTWRITEBYTECODE would compile its source in every command.
for package in ("app", "interpreter", "compiler", "reports"):
    compileall.compile_dir(ROOT / package, quiet=1)
with TemporaryDirectory() as cache:
    os.environ["SOLVSPEC_CACHE"] = cache
    for part in sys.argv[1:] or PARTS:
        for what, figure in import_module(f"benchmarks.{part}").measure():
            print(f"{what}: {figure}", flush=True)
