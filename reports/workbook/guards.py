"""The sheets that notice an edit which the workbook cannot follow."""

from __future__ import annotations

from solvspec.compiler.sheet import Sheets
from solvspec.compiler.sheet.items import Item
from solvspec.compiler.sheet.layout import AS_RUN, CHECKS, FIRST_LINE, GUARDS, address, runs_of
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.sentences import CATALOGUE, say
from solvspec.reports.text import printable
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.writing.worksheet import Block

_LONGEST_QUOTED = 255


def _column(sheet: str, column: int, first: int, count: int) -> str:
    return address(sheet, "", FIRST_LINE + first, column, FIRST_LINE + first + max(count, 1) - 1, column)


def quoted(drawer: Drawer, key: str, **fields: object) -> str:
    """A sentence, as text within a formula."""
    text = printable(drawer.book.worded(say(key, **fields)))
    if len(text) > _LONGEST_QUOTED:
        raise InputError(
            f"{CATALOGUE.name}: {key} stands in a formula, where Excel takes at most {_LONGEST_QUOTED} "
            "letters. Shorten it."
        )
    return '"' + text.replace('"', '""') + '"'


def _fails(drawer: Drawer, count: int, kind: str) -> str:
    """The formulas tell a check that stops from one that warns by the word beside it."""
    stops, warns = (drawer.book.worded(say(key)).casefold() for key in ("role.stops", "role.warns"))
    if stops == warns:
        raise InputError(f"{CATALOGUE.name}: role.stops and role.warns are the same word. Change one.")
    counts, kinds = (_column(CHECKS, each, 0, count) for each in (2, 3))
    return f"({counts}>0)*({kinds}={quoted(drawer, kind)})"


def first_fault(drawer: Drawer) -> str:
    """A formula for the message of the first guard or check that fails; empty if none does."""
    sheets = drawer.sheets
    holds, messages = (_column(GUARDS, each, 0, len(sheets.guards.stops)) for each in (0, 1))
    checks = max(len(sheets.layout.lists[CHECKS]), 2)  # Excel's MATCH takes no single computed value
    texts, fails = _column(CHECKS, 0, 0, checks), _fails(drawer, checks, "role.stops")
    of_checks = f'IFERROR({quoted(drawer, "workbook.check_fails")}&" "&INDEX({texts},MATCH(1,{fails},0)),"")'
    return f"IFERROR(INDEX({messages},MATCH(0,{holds},0)),{of_checks})" if sheets.guards.stops else of_checks


def warning_count(drawer: Drawer) -> str:
    return f"SUMPRODUCT({_fails(drawer, len(drawer.sheets.layout.lists[CHECKS]), 'role.warns')})"


def is_current(sheets: Sheets, item: Item) -> str:
    """A formula that is 0 once an input has changed that a pasted value under the item rests on."""
    guards, rests = sheets.guards, sheets.guards.rests.get(item, 0)
    runs = runs_of([index for index, bit in enumerate(guards.bits, len(guards.stops) + 1) if rests & bit])
    return "*".join(f"MIN({_column(GUARDS, 0, first, last - first + 1)})" for first, last in runs)


def draw_guards(drawer: Drawer) -> None:
    guards = drawer.sheets.guards
    sheet = drawer.sheet(GUARDS, say("sheet.guards"), 8, 150)
    sheet.line(FIRST_LINE - 1, (say("head.holds"), say("head.failure")), "head")
    below = FIRST_LINE + len(guards.stops)
    if guards.watches:
        sheet.line(below, (say("head.holds"), say("head.watched")), "head")
    for row, guard in (*enumerate(guards.stops, FIRST_LINE), *enumerate(guards.watches, below + 1)):
        sheet.formula(row, 0, f"IFERROR(IF({guard.holds},1,0),0)", 1, is_array=guard.is_array)
        sheet.put(row, 1, guard.message)
    copies = drawer.sheet(AS_RUN, say("sheet.copies"), 44)
    for item, top in guards.copies:
        copies.put(top, 0, item.name or item.node.owner, "muted")
        copies.block(Block(top, 1, item.width, item.cells), "")
