"""The sheets that notice an edit which the workbook cannot follow."""

from __future__ import annotations

from solvspec.compiler.sheet import Sheets
from solvspec.compiler.sheet.items import Item
from solvspec.compiler.sheet.layout import AS_RUN, CHECKS, FIRST_LINE, GUARDS, address, runs_of
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.writing.worksheet import Block


def _column(sheet: str, column: int, first: int, count: int) -> str:
    return address(sheet, "", FIRST_LINE + first, column, FIRST_LINE + first + max(count, 1) - 1, column)


def first_fault(sheets: Sheets) -> str:
    """A formula for the message of the first guard or check that fails; empty if none does."""
    holds, messages = (_column(GUARDS, each, 0, len(sheets.guards.stops)) for each in (0, 1))
    checks = max(len(sheets.layout.lists[CHECKS]), 2)  # Excel's MATCH takes no single computed value
    texts, counts, kinds = (_column(CHECKS, each, 0, checks) for each in (0, 2, 3))
    of_checks = f'IFERROR("A check fails: "&INDEX({texts},MATCH(1,({counts}>0)*({kinds}="stops"),0)),"")'
    return f"IFERROR(INDEX({messages},MATCH(0,{holds},0)),{of_checks})" if sheets.guards.stops else of_checks


def warning_count(sheets: Sheets) -> str:
    counts, kinds = (_column(CHECKS, each, 0, len(sheets.layout.lists[CHECKS])) for each in (2, 3))
    return f'SUMPRODUCT(({counts}>0)*({kinds}="warns"))'


def is_current(sheets: Sheets, item: Item) -> str:
    """A formula that is 0 once an input has changed that a pasted value under the item rests on."""
    guards, rests = sheets.guards, sheets.guards.rests.get(item, 0)
    runs = runs_of([index for index, bit in enumerate(guards.bits, len(guards.stops) + 1) if rests & bit])
    return "*".join(f"MIN({_column(GUARDS, 0, first, last - first + 1)})" for first, last in runs)


def draw_guards(drawer: Drawer) -> None:
    guards = drawer.sheets.guards
    sheet = drawer.sheet(GUARDS, "Guards against edits that the workbook cannot follow", 8, 150)
    sheet.line(FIRST_LINE - 1, ("Holds", "What a 0 means"), "head")
    below = FIRST_LINE + len(guards.stops)
    if guards.watches:
        sheet.line(below, ("Holds", "Inputs that pasted values rest on"), "head")
    for row, guard in (*enumerate(guards.stops, FIRST_LINE), *enumerate(guards.watches, below + 1)):
        sheet.formula(row, 0, f"IFERROR(IF({guard.holds},1,0),0)", 1, is_array=guard.is_array)
        sheet.put(row, 1, guard.message)
    copies = drawer.sheet(AS_RUN, "Copies of the values that the guards compare with", 44)
    for item, top in guards.copies:
        copies.put(top, 0, item.name or item.node.owner, "muted")
        copies.block(Block(top, 1, item.width, item.cells), "")
