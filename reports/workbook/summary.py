"""The first sheet: the capital tree, which shows no figure that an edit has made wrong."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.compiler.sheet.figures import MAX_ROWS
from solvspec.compiler.sheet.layout import CHECKS, SUMMARY, area
from solvspec.interpreter.sentences import joined, say
from solvspec.reports import remarks
from solvspec.reports.document.citing import made_from
from solvspec.reports.text import about
from solvspec.reports.tree import Branch, capital_tree
from solvspec.reports.workbook import guards
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.workbook.figures import link
from solvspec.reports.writing.excel import Sheet

STATUS_CELL = f"{SUMMARY}!$A$2"
_FIRST_FIGURE = 5


def _legend() -> list[tuple[str, str]]:
    """Each line has the look of the cells that it explains."""
    looks = ("input", "parameter", "fixed", "pasted")
    return [(look, say(f"legend.{look}", rows=MAX_ROWS, stale=say("workbook.stale"))) for look in looks]


def _lines(branch: Branch, depth: int = 0) -> Iterator[tuple[int, Branch]]:
    yield depth, branch
    for part in branch.parts:
        yield from _lines(part, depth + 1)


def _figure(drawer: Drawer, sheet: Sheet, row: int, branch: Branch, look: str) -> None:
    item = drawer.sheets.items.by_key.get(drawer.outcome.manifest.keys[branch.key])
    step = drawer.outcome.step(branch.key)
    sheet.put(row, 2, branch.key, "muted")
    sheet.put(row, 4, drawer.step_caption(step, "").source, "muted")
    if item is None:
        sheet.put(row, 3, say("workbook.not_shown"), "muted")
    elif item.down:
        link(sheet, row, 1, item)
    else:
        current, shown = guards.is_current(drawer.sheets, item), item.defined or area(item)
        stale, void = (guards.quoted(drawer, key) for key in ("workbook.stale", "workbook.void"))
        shown = f"IF({current}=1,{shown},{stale})" if current else shown
        sheet.formula(row, 1, f'IF({drawer.status}="",{shown},{void})', item.values[0][0], look)
        is_pasted = current or item.role == "pasted"
        status = branch.status and say(f"status.{branch.status}")
        sheet.put(row, 3, say("workbook.rests_on_pasted") if is_pasted else status, "muted")


def _remainder(lines: list[tuple[int, Branch]], index: int) -> str:
    depth = lines[index][0]
    whole = max(each for each in range(index) if lines[each][0] < depth)
    rows = [whole, *(each for each in range(whole, index) if lines[each][0] == depth)]
    cells = [f"B{_FIRST_FIGURE + each + 1}" for each in rows]
    return f"IFERROR({'-'.join(cells)},{cells[0]})"


def draw_summary(drawer: Drawer) -> None:
    outcome, sheets = drawer.outcome, drawer.sheets
    sheet = drawer.book.sheet(SUMMARY, outcome.heading.title or outcome.model.title, 62, 20, 38, 20, 80)
    sheet.formula(1, 0, guards.first_fault(drawer), "", "alarm", is_array=True)
    sheet.put(2, 0, about(outcome))
    count = guards.warning_count(drawer)
    warned = any(item.role == "check" and any(map(any, item.values)) for item in sheets.items.all)
    notice = drawer.book.worded(say("workbook.checks_warn", sheet=CHECKS))
    quoted = guards.quoted(drawer, "workbook.checks_warn", sheet=CHECKS)
    sheet.formula(3, 0, f'IF({count}>0,{quoted},"")', notice * warned, "alarm")
    heads = ("head.figure", "head.value", "head.name", "head.kind", "head.source")
    sheet.line(_FIRST_FIGURE - 1, map(say, heads), "head")
    sheet.raw.freeze_panes(_FIRST_FIGURE, 0)
    lines = [line for top in capital_tree(outcome) for line in _lines(top)]
    is_large = any(abs(each.value or 0) >= 1e5 for _, each in lines)
    for index, (depth, branch) in enumerate(lines):
        unit = "cents" if branch.unit == "money" and not is_large else branch.unit
        row, weight = _FIRST_FIGURE + index, "" if depth else "bold"
        sheet.put(row, 0, branch.title, weight, depth)
        if branch.key:
            _figure(drawer, sheet, row, branch, f"{weight} {unit} right")
        else:
            sheet.formula(row, 1, _remainder(lines, index), branch.value, f"{unit} right")
    warnings = [("alarm", say("workbook.warning", warning=each)) for each in outcome.warnings]
    if idle := remarks.idle_names(outcome):
        warnings.append(("muted", say("workbook.idle", names=joined(idle, ", "))))
    notes = [*_legend(), *warnings, ("muted", made_from(outcome.model))]
    for row, (look, text) in enumerate(notes, _FIRST_FIGURE + len(lines) + 1):
        sheet.line(row, (text, "", "", "", ""), look)
