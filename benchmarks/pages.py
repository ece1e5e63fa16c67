"""The report of a large portfolio in Chromium: how soon it opens, and whether it finds any position."""

from __future__ import annotations

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from playwright.sync_api import Playwright, sync_playwright

from benchmarks.measuring import SOLVSPEC, Figures, call, peak_megabytes, seconds
from benchmarks.scale import insurer

ROWS, SOUGHT = 100_000, 20
FIND = """(name) => {
  const start = performance.now(), input = document.querySelector(".rows input");
  input.value = name;
  input.dispatchEvent(new Event("input"));
  const rows = [...input.closest(".rows").querySelectorAll(".row button")];
  return [rows.map(each => each.textContent), performance.now() - start];
}"""


def in_browser(playwright: Playwright, report: Path) -> Figures:
    quiet = ["--disable-background-networking", "--disable-component-update"]
    page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet).new_page()
    tools = page.context.new_cdp_session(page)
    tools.send("Performance.enable")
    opening = seconds(lambda: (page.goto(report.as_uri()), page.wait_for_selector(".row")))
    used = {each["name"]: each["value"] for each in tools.send("Performance.getMetrics")["metrics"]}
    yield "It opens in", f"{opening:.2f} s ({used['ProcessTime']:.2f} s of the page's CPU time)"
    sought = [f"P{row}" for row in (0, ROWS - 1, *np.random.default_rng(1).integers(0, ROWS, SOUGHT))]
    found = [page.evaluate(FIND, each) for each in sought]
    assert [names for names, _ in found] == [[each] for each in sought]
    yield f"It finds each of {len(sought)} positions in at most", f"{max(time for _, time in found):.0f} ms"


def measure() -> Figures:
    with TemporaryDirectory() as name, sync_playwright() as playwright:
        case, report = insurer(Path(name, "large"), ROWS), Path(name, "report.html")
        peak = peak_megabytes([*SOLVSPEC, "run", case, "--out", report])
        run = seconds(lambda: call(*SOLVSPEC, "run", case))
        writing = seconds(lambda: call(*SOLVSPEC, "run", case, "--out", report))
        size = f"{report.stat().st_size / 1e6:.1f} MB of HTML, {peak:,.0f} MB of memory"
        yield f"A report of {ROWS:,} positions, over their run", f"{writing / run:.1f} times ({size})"
        yield from in_browser(playwright, report)
