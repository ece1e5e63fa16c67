"""The `format` number of each kind of file. Raising one leaves every older file readable."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Layout:
    kind: str
    readable: tuple[int, ...]  # a number is never taken out

    @property
    def written(self) -> int:
        return max(self.readable)

    def reads(self, number: object) -> bool:
        return str(number) in map(str, self.readable)

    def unknown(self, number: object) -> str:
        known = " or ".join(map(str, self.readable))
        return f"unknown format {number!r}. This release reads format {known} of {self.kind}"


CASE = Layout("a case", (1,))
WORKBOOK = Layout("an input workbook", (1, 2))  # 2 may have columns for a later version
SPEC = Layout("a spec", (1,))
FIGURES = Layout("a parameter's file", (1,))
PACK = Layout("an audit pack", (1,))
PLAN = Layout("a business plan", (1,))
SENSITIVITIES = Layout("a file of sensitivities", (1,))
# A part of format 1 does not say which input each figure was given for, so it is computed again.
SCENARIO_PART = Layout("a part of a scenario run", (1, 2))

# What `--json` prints is only written. A further key needs no new number.
RUN_JSON = 1
COMPARE_JSON = 1
DIFF_JSON = 1
SOLVE_JSON = 1
PROJECT_JSON = 1
SENSITIVITIES_JSON = 1
