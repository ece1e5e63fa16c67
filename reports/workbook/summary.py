"""The first sheet: the capital tree, which shows no figure that an edit has made wrong."""

from __future__ import annotations

from collections.abc import Iterator

from solvspec.compiler.sheet.figures import MAX_ROWS
from solvspec.compiler.sheet.layout import CHECKS, SUMMARY, area
from solvspec.reports import remarks
from solvspec.reports.document.citing import made_from
from solvspec.reports.text import about
from solvspec.reports.tree import Branch, capital_tree
from solvspec.reports.workbook import guards
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.writing.excel import Sheet

STATUS_CELL = f"{SUMMARY}!$A$2"
VOID, STALE = "void", "run again"
_FIRST_FIGURE = 5
_LEGEND = (
    ("input", "An input. Change it, and the figures follow."),
    ("parameter", "A parameter of the regime. Change it, and the figures follow."),
    ("fixed", "Settled when the case was run. To change it, run the case again."),
    (
        "pasted",
        f"Pasted as values: it comes from a procedure, or from a table of more than {MAX_ROWS:,} rows. "
        f"Once an input under it changes, the figures above it say '{STALE}'.",
    ),
)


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
        sheet.put(row, 3, "empty, or too long to show", "muted")
    elif item.down:
        sheet.raw.write_url(row, 1, f"internal:{area(item)}", None, f"on {item.sheet}")
    else:
        current, shown = guards.is_current(drawer.sheets, item), item.defined or area(item)
        shown = f'IF({current}=1,{shown},"{STALE}")' if current else shown
        sheet.formula(row, 1, f'IF({drawer.status}="",{shown},"{VOID}")', item.values[0][0], look)
        sheet.put(
            row, 3, "rests on pasted values" if current or item.role == "pasted" else branch.status, "muted"
        )


def _remainder(lines: list[tuple[int, Branch]], index: int) -> str:
    depth = lines[index][0]
    whole = max(each for each in range(index) if lines[each][0] < depth)
    rows = [whole, *(each for each in range(whole, index) if lines[each][0] == depth)]
    cells = [f"B{_FIRST_FIGURE + each + 1}" for each in rows]
    return f"IFERROR({'-'.join(cells)},{cells[0]})"


def draw_summary(drawer: Drawer) -> None:
    outcome, sheets = drawer.outcome, drawer.sheets
    sheet = drawer.book.sheet(SUMMARY, outcome.heading.title or outcome.model.title, 62, 20, 38, 20, 80)
    sheet.formula(1, 0, guards.first_fault(sheets), "", "alarm", is_array=True)
    sheet.put(2, 0, about(outcome))
    count = guards.warning_count(sheets)
    warned = any(item.role == "check" and any(map(any, item.values)) for item in sheets.items.all)
    notice = f"Checks warn: see the sheet {CHECKS}."
    sheet.formula(3, 0, f'IF({count}>0,"{notice}","")', notice * warned, "alarm")
    sheet.line(_FIRST_FIGURE - 1, ("Figure", "Value", "Name", "Kind", "Source"), "head")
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
    warnings = [("alarm", f"Warning when it was run: {each}") for each in outcome.warnings]
    if idle := remarks.idle_names(outcome):
        warnings.append(("muted", f"{remarks.IDLE} when it was run: {', '.join(idle)}."))
    notes = [*_LEGEND, *warnings, ("muted", made_from(outcome.model))]
    for row, (look, text) in enumerate(notes, _FIRST_FIGURE + len(lines) + 1):
        sheet.line(row, (text, "", "", "", ""), look)
