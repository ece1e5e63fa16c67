"""What a user waits for after an edit of the law: whole commands from an empty cache, over a warm run."""

from __future__ import annotations

import json
import math
import os
import shutil
import zipfile
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import ROOT, SOLVSPEC, Figures, call, paired

REVIEW = "sii@2027-01-30"
PAIRS = 3


def measure() -> Figures:
    with TemporaryDirectory() as name:
        folder, turns = Path(name), count()
        case = shutil.copytree(ROOT / "examples" / "composite", folder / "composite") / "case.yaml"
        compare = ("compare", case, "--regime", REVIEW, "--json")

        def warm() -> str:
            return call(*SOLVSPEC, "run", case)

        def cold(*arguments: object) -> str:
            usual, os.environ["SOLVSPEC_CACHE"] = os.environ["SOLVSPEC_CACHE"], f"{folder}/{next(turns)}"
            try:
                return call(*SOLVSPEC, *arguments)
            finally:
                os.environ["SOLVSPEC_CACHE"] = usual

        def edited() -> None:
            case.write_text(case.read_text(encoding="utf-8") + "# edited\n", encoding="utf-8")
            call(*SOLVSPEC, *compare)

        first, again = (json.loads(call(*SOLVSPEC, *compare))["attribution"][0] for _ in range(2))
        steps = math.fsum(each["effects"]["scr"] for each in first["steps"])
        assert first == again and math.isclose(steps, first["difference"]["scr"], rel_tol=1e-9)
        warm()
        works = {
            "A first comparison against 2027": lambda: cold(*compare),
            "The same comparison again": lambda: call(*SOLVSPEC, *compare),
            "The comparison after an edit of the case": edited,
            "A first report": lambda: cold("run", case, "--out", folder / "report.html"),
            "A first live workbook": lambda: cold("run", case, "--out", folder / "live.xlsx"),
        }
        for what, work in works.items():
            yield f"{what}, over a warm run of composite", str(paired(work, warm, PAIRS, unmeasured=0))
        assert zipfile.is_zipfile(folder / "live.xlsx") and (folder / "report.html").stat().st_size
