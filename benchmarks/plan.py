"""The composite example over its plan: five years, for the base and ten scenarios."""

from __future__ import annotations

import json

from benchmarks.measuring import SOLVSPEC, Figures, call, paired, same, seconds

CASE = "example:composite"


def measure() -> Figures:
    def run() -> str:
        return call(*SOLVSPEC, "run", CASE, "--json")

    def project() -> str:
        return call(*SOLVSPEC, "project", CASE, "--json")

    today, first = json.loads(run())["results"], seconds(project)
    found = json.loads(project())
    assert len(found["years"]) == 6 and len(found["scenarios"]) == 10
    for name, by_year in found["results"].items():
        same(by_year[0], today[name])
    ratio = paired(project, run, 3, unmeasured=0)
    yield "Five years under ten scenarios, over a warm run of composite", str(ratio)
    yield (
        "The first such projection, which compiles, over a warm run",
        f"{first / ratio.second:.0f} times ({first:.0f} s)",
    )
