"""A blank case as a workbook."""

from __future__ import annotations

import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import NUMBER, TEXT, Quantity, Table
from solvspec.reports.blank.contents import CASE, INPUTS, LISTS, METHODS, SHEET_NAME_LENGTH, Template

_LAST_ROW = 1_048_575
_ROW_FOR_EACH_LABEL_UP_TO = 20
_SPARE_ROWS = 3
_INK, _FAINT, _RULE, _FIELD = "#1F3550", "#5A6675", "#D5DAE1", "#FFFBE6"
_NUMBER_FORMATS = {"money": "#,##0.00", "rate": "0.00##%", "date": "yyyy-mm-dd"}


class _Writer:
    def __init__(self, template: Template, file: io.BytesIO) -> None:
        self.template = template
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = xlsxwriter.Workbook(file, options)
        self.styles: dict[str, Any] = {}
        self.lists: dict[tuple[str, ...], tuple[int, str]] = {}
        self.heading = self.style(bold=True, font_size=14, font_color=_INK)
        self.header = self.style(bold=True, font_color="white", bg_color=_INK)
        self.text = self.style(text_wrap=True, bottom=1, bottom_color=_RULE)
        self.faint = self.style(text_wrap=True, font_color=_FAINT, bottom=1, bottom_color=_RULE)

    def style(self, **properties: Any) -> Any:
        key = repr(sorted(properties.items()))
        if key not in self.styles:
            self.styles[key] = self.book.add_format({"valign": "top", **properties})
        return self.styles[key]

    def field(self, number_format: str = "General") -> Any:
        return self.style(bg_color=_FIELD, border=1, border_color=_RULE, num_format=number_format)

    def sheet(self, name: str, title: str, guide: str, widths: Sequence[int]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.write_string(0, 0, title, self.heading)
        span = max(min(len(widths), 7), 2)
        sheet.merge_range(1, 0, 1, span - 1, guide, self.style(text_wrap=True, font_color=_FAINT))
        sheet.set_row(1, 15 * (1 + len(guide) // int(0.95 * max(sum(widths[:span]), 30))) + 4)
        return sheet

    def offer(self, sheet: Any, cells: tuple[int, int, int, int], labels: Sequence[str], name: str) -> None:
        """A drop-down list. It only advises, as a label has other spellings too."""
        if labels:
            column, _ = self.lists.setdefault(tuple(labels), (2 * len(self.lists), name))
            source = f"={LISTS}!{xl_range_abs(1, column, len(labels), column)}"
            sheet.data_validation(*cells, {"validate": "list", "source": source, "error_type": "warning"})

    def case(self) -> None:
        template = self.template
        sheet = self.sheet(
            CASE,
            template.model.title,
            f"Fill in the yellow cells here and on the sheet {INPUTS}, and the sheets of the tables that "
            "you have. "
            "Leave the rest blank: a run lists what it still needs. Then save, and run: solvspec run "
            "FILE.xlsx",
            (14, 34, 80),
        )
        sheet.hide_gridlines(2)
        sheet.write_row(3, 0, ("Setting", "Value", "Meaning"), self.header)
        rows = (
            ("title", "", "Any text, such as the undertaking's name. It heads the report."),
            ("date", template.date, "The valuation date. It decides which version of the law applies."),
            ("currency", "", "The three-letter code of the currency that all amounts are in."),
            (
                "amounts_in",
                "",
                "Units, thousands or millions, for every amount in this workbook. Blank is units.",
            ),
            ("targets", ", ".join(template.targets), "What to compute."),
            ("source", "", "Where the figures come from."),
            ("regime", template.regime, f"This workbook was made for {template.model.version}."),
            ("format", layouts.WORKBOOK.written, "The layout of this workbook. Leave it as it is."),
        )
        for row, (setting, value, meaning) in enumerate(rows, 4):
            sheet.write(row, 0, setting, self.text)
            shown = "yyyy-mm-dd" if setting == "date" else "General"
            style = self.style(bg_color=_FIELD, border=1, border_color=_RULE, num_format=shown, align="left")
            sheet.write(row, 1, value, style)
            sheet.write(row, 2, meaning, self.faint)
        currency = template.model.quantities.get("case.currency")
        self.offer(
            sheet, (6, 1, 6, 1), template.labels(currency.type if currency else "currency"), "currency"
        )
        self.offer(sheet, (7, 1, 7, 1), ("units", "thousands", "millions"), "amounts_in")

    def inputs(self) -> None:
        template = self.template
        sheet = self.sheet(
            INPUTS,
            "Inputs",
            "Give a figure that you already have, and nothing beneath it is asked for: 0 for a risk that "
            "you do not "
            "bear. Leave it blank to have it computed. You can add a row for any other name of the regime.",
            (44, 40, 20, 18, 17, 26, 18, 70),
        )
        sheet.hide_gridlines(2)
        headers = ("Figure", "Name", "Label", "Value", "Unit", "If blank", "Article", "Meaning")
        sheet.write_row(3, 0, headers, self.header)
        sheet.freeze_panes(4, 0)
        row = 4
        for section in template.sections:
            band = self.style(bold=True, font_color=_INK, bg_color="#E6EBF2")
            sheet.write_row(row, 0, [section.title, *[""] * (len(headers) - 1)], band)
            row += 1
            for entry in section.entries:
                row = (
                    self.table_row(sheet, row, entry)
                    if isinstance(entry, Table)
                    else self.rows(sheet, row, entry)
                )

    def describe(self, sheet: Any, row: int, entry: Quantity | Table, unit: str, meaning: str) -> None:
        sheet.write_row(row, 0, (entry.title, entry.name, ""), self.text)
        sheet.write_row(
            row, 4, (unit, self.template.if_blank(entry), self.template.article(entry), meaning), self.faint
        )

    def table_row(self, sheet: Any, row: int, table: Table) -> int:
        self.describe(
            sheet,
            row,
            table,
            "table",
            "Fill in its sheet. Or write here the path of a file, or none if it has no rows.",
        )
        link = self.style(font_color="#1A5FB4", underline=1, text_wrap=True, bottom=1, bottom_color=_RULE)
        sheet.write_url(row, 0, f"internal:'{table.name[:SHEET_NAME_LENGTH]}'!A7", link, table.title)
        sheet.write_blank(row, 3, None, self.field())
        return row + 1

    def rows(self, sheet: Any, row: int, quantity: Quantity) -> int:
        """One row; or one for each label; or a few, whose labels the user writes."""
        template, over = self.template, quantity.over
        known = template.labels(over[0]) if len(over) == 1 else ()
        listed = 0 < len(known) <= _ROW_FOR_EACH_LABEL_UP_TO
        labels = known if listed else [""] * (_SPARE_ROWS if over else 1)
        meaning = template.meaning(quantity)
        if over and not listed:
            named = all(template.labels(each) or each in template.model.tables for each in over)
            how = "; ".join(over) if named else f"#1, #2, ... in the order of {'; '.join(over)}"
            meaning = f"{meaning} Label: {how}. Add rows as needed.".strip()
        for n, label in enumerate(labels):
            if n:
                sheet.write_row(row + n, 0, ["", quantity.name, *[""] * 6], self.faint)
            else:
                self.describe(sheet, row, quantity, template.unit(quantity), meaning)
            if over:
                sheet.write_string(row + n, 2, label, self.text if listed else self.field("@"))
            sheet.write_blank(row + n, 3, None, self.field(_NUMBER_FORMATS.get(quantity.unit, "General")))
        last = row + len(labels) - 1
        self.offer(sheet, (row, 3, last, 3), template.labels(quantity.type), quantity.type)
        if known and not listed:
            self.offer(sheet, (row, 2, last, 2), known, over[0])
        return last + 1

    def methods(self) -> None:
        sheet = self.sheet(
            METHODS,
            "Methods",
            "Where the law allows a choice. Left blank, the first method that your data allow is taken.",
            (44, 40, 24, 90),
        )
        sheet.hide_gridlines(2)
        sheet.write_row(3, 0, ("Figure", "Rule", "Method", "Choices"), self.header)
        sheet.freeze_panes(4, 0)
        for row, entry in enumerate(self.template.choices, 4):
            sheet.write_row(row, 0, (entry.title, entry.name), self.text)
            sheet.write_blank(row, 2, None, self.field())
            lines = [
                key
                + (f": {each.title}" if each.title not in ("", key, entry.title) else "")
                + (f" ({each.source.at})" if each.source else "")
                for key, each in entry.methods.items()
            ]
            sheet.write_string(row, 3, "\n".join(lines), self.faint)
            self.offer(sheet, (row, 2, row, 2), list(entry.methods), "method")

    def table(self, table: Table) -> None:
        template = self.template
        columns = template.columns(table)
        guide = template.meaning(table)
        if table.changes:
            guide += " Add a column for each figure that changes from row to row, headed by its name."
        widths = [max(20, len(each) + 3) for each in table.columns]
        sheet = self.sheet(
            table.name[:SHEET_NAME_LENGTH],
            table.title,
            guide.strip() or "One row for each item.",
            widths + [20] * (5 - len(widths)),
        )
        sheet.freeze_panes(6, 0)
        small = self.style(text_wrap=True, font_color=_FAINT, font_size=9)
        for n, (short, column) in enumerate(zip(table.columns, columns, strict=True)):
            shown = "@" if column.type == TEXT else _NUMBER_FORMATS.get(column.unit, "General")
            sheet.set_column(
                n, n, widths[n], self.style(num_format=shown if column.type in (NUMBER, TEXT) else "General")
            )
            sheet.write_string(
                2, n, column.title, self.style(text_wrap=True, bold=True, font_size=9, font_color=_INK)
            )
            blank = (
                "Needed"
                if short in table.key and not column.default
                else f"If blank: {template.if_blank(column)}"
            )
            sheet.write_string(
                3,
                n,
                f"{template.unit(column).capitalize()}. {blank.replace(': A', ': a').replace(': T', ': t')}",
                small,
            )
            sheet.write_string(4, n, template.article(column), small)
            sheet.write_string(5, n, short, self.header)
            if meaning := template.meaning(column):
                sheet.write_comment(5, n, meaning, {"x_scale": 2.5, "y_scale": 1.5})
            self.offer(sheet, (6, n, _LAST_ROW, n), template.labels(column.type), column.type)

    def list_sheet(self) -> None:
        sheet = self.book.add_worksheet(LISTS)
        sheet.freeze_panes(1, 0)
        for labels, (column, name) in self.lists.items():
            axis = self.template.model.axes.get(name)
            titles = [axis.titles.get(each, "") if axis else "" for each in labels]
            titles = ["" if title == label else title for title, label in zip(titles, labels, strict=True)]
            sheet.set_column(column, column, max(12, *(len(each) + 2 for each in (name, *labels))))
            sheet.set_column(column + 1, column + 1, min(90, max(map(len, titles)) + 2))
            sheet.write_row(0, column, (name, ""), self.header)
            sheet.write_column(1, column, labels)
            sheet.write_column(1, column + 1, titles, self.style(font_color=_FAINT))


def workbook(template: Template) -> bytes:
    file = io.BytesIO()
    writer = _Writer(template, file)
    writer.case()
    writer.inputs()
    if template.choices:
        writer.methods()
    taken = {each.lower() for each in (CASE, INPUTS, METHODS, LISTS)}
    for table in template.tables:
        if (
            table.name[:SHEET_NAME_LENGTH] not in taken
        ):  # else it is given as a file, from the sheet of inputs
            taken.add(table.name[:SHEET_NAME_LENGTH])
            writer.table(table)
    writer.list_sheet()
    writer.book.close()
    return file.getvalue()
