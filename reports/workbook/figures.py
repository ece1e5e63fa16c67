"""The sheets that hold the calculation: lists of single figures, and a sheet for each axis."""

from __future__ import annotations

from solvspec.compiler.sheet import layout as places
from solvspec.compiler.sheet.items import Item
from solvspec.compiler.sheet.layout import FIRST_COLUMN, FIRST_LINE, FIRST_ROW, TABLE_HEADING, AxisSheet, area
from solvspec.interpreter.sentences import joined, say
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.writing.excel import Sheet
from solvspec.reports.writing.worksheet import Block

_TITLES = {
    places.INPUTS: "sheet.inputs",
    places.PARAMETERS: "sheet.parameters",
    places.RULES: "sheet.rules",
    places.CHECKS: "sheet.checks",
}


def link(sheet: Sheet, row: int, column: int, item: Item) -> None:
    text = sheet.book.worded(say("workbook.link", sheet=item.sheet))
    sheet.raw.write_url(row, column, f"internal:{area(item)}", None, text)


def draw_list(drawer: Drawer, name: str) -> None:
    sheet = drawer.sheet(name, say(_TITLES[name]), 62, 40, 22, 16, 70, 90)
    heads = ("head.meaning", "head.name", "head.value", "head.kind", "head.source", "head.formula")
    sheet.line(FIRST_LINE - 1, map(say, heads), "head")
    sheet.raw.freeze_panes(FIRST_LINE, 0)
    for row, line in enumerate(drawer.sheets.layout.lists[name], FIRST_LINE):
        if not isinstance(line, Item):
            caption = drawer.step_caption(line, say("workbook.too_long"))
        else:
            caption = drawer.caption(line)
            if not line.down:
                drawer.cells(sheet, line)
            elif line.role == "check":
                failures = sum(float(each) for values in line.values for each in values)
                sheet.formula(row, FIRST_COLUMN, f"SUM({area(line)})", failures)
                link(sheet, row, FIRST_COLUMN + 2, line)
            else:
                link(sheet, row, FIRST_COLUMN, line)
        sheet.put(row, 0, caption.title, "" if caption.name else "muted", 0 if caption.name else 1)
        for column, text in ((1, caption.name), (3, caption.role), (4, caption.source), (5, caption.formula)):
            if text:
                sheet.put(row, column, text, "muted")


def draw_tables(drawer: Drawer) -> None:
    model = drawer.outcome.model
    sheet = drawer.sheet(places.TABLES, say("sheet.tables"), 5, 34)
    sheet.raw.set_column(FIRST_COLUMN, 200, 13)
    for table in drawer.sheets.layout.tables:
        first, top = table.items[0], table.row + TABLE_HEADING
        caption, members = drawer.caption(first), getattr(model.quantities.get(table.name), "members", ())
        sheet.put(table.row + 1, 0, caption.title, "bold")
        sheet.put(table.row + 2, 0, joined((caption.name, caption.source), "   "), "muted")
        sheet.line(top - 1, ("", first.down, *(members or drawer.across(first))), "head")
        for row, member in enumerate(members, top):
            sheet.put(row, 1, member, "bold")
        if not members:
            drawer.rows(sheet, first.down, top)
        for item in table.items:
            drawer.cells(sheet, item)


def draw_axis(drawer: Drawer, place: AxisSheet) -> None:
    title = getattr(drawer.outcome.model.entry(place.axis), "title", place.axis)
    sheet = drawer.sheet(place.name, title, 6, 22)
    sheet.raw.set_column(FIRST_COLUMN, place.end, 20)
    sheet.raw.fit_to_pages(0, 0)
    sheet.raw.freeze_panes(FIRST_ROW, FIRST_COLUMN)
    heights = {"head.meaning": 48, "head.name": 26, "head.kind": 14, "head.source": 50, "head.formula": 50}
    for row, (key, height) in enumerate(heights.items(), 2):
        sheet.put(row, 1, say(key), "muted")
        sheet.raw.set_row(row, height)
    sheet.line(FIRST_ROW - 1, (say("head.row"), place.axis), "head")
    drawer.rows(sheet, place.axis, FIRST_ROW)
    for item in place.items:
        caption = drawer.caption(item)
        sheet.put(2, item.column, caption.title, "bold wrap" if item.name else "muted wrap")
        for row, text in enumerate((caption.name, caption.role, caption.source, caption.formula), 3):
            sheet.put(row, item.column, text, "muted wrap" + " pasted" * (item.role == "pasted"))
        heads = Block(FIRST_ROW - 1, item.column, item.width, drawer.across(item), shows_blanks=True)
        sheet.block(heads, "head right")
        drawer.cells(sheet, item)


def draw_labels(drawer: Drawer) -> None:
    sheet = drawer.sheet(places.LABELS, say("sheet.labels"))
    for axis, (column, _) in drawer.sheets.layout.label_lists.items():
        known = drawer.outcome.model.axes[axis]
        sheet.raw.set_column(column, column + 1, 26)
        sheet.line(FIRST_LINE - 1, (axis, ""), "head", column)
        for row, label in enumerate(known.labels, FIRST_LINE):
            sheet.put(row, column, label)
            sheet.put(row, column + 1, known.titles.get(label, ""), "muted")
