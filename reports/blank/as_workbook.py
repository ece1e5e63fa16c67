"""A blank case as a workbook."""

from __future__ import annotations

import io
import textwrap
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import FLAG, NUMBER, Quantity, Table
from solvspec.reports.blank.contents import (
    CASE,
    INPUTS,
    LISTS,
    METHODS,
    SHEET_NAME_LENGTH,
    UNDER,
    WHERE_NEEDED,
    Template,
)

_LAST_ROW = 1_048_575
_ROW_FOR_EACH_LABEL_UP_TO = 20
_SPARE_ROWS = 3
_LABELS_SHOWN_UP_TO = 50  # characters
_VALUE = 3  # the column of the sheet of inputs
_INK, _FAINT, _RULE, _FIELD = "#1F3550", "#5A6675", "#D5DAE1", "#FFFBE6"
_NUMBER_FORMATS = {"money": "#,##0.00", "rate": "0.00##%", "date": "yyyy-mm-dd"}


def _height(texts: Sequence[str], widths: Sequence[int], line: int = 15) -> int:
    """Of a row of wrapped texts, as not every spreadsheet program works it out."""
    return line * max(len(textwrap.wrap(text, width)) or 1 for text, width in zip(texts, widths, strict=True))


class _Writer:
    def __init__(self, template: Template, file: io.BytesIO) -> None:
        self.template = template
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = xlsxwriter.Workbook(file, options)
        self.styles: dict[str, Any] = {}
        self.lists: dict[tuple[str, ...], tuple[int, str]] = {}
        # A short template has no sheet for its lists: they are hidden beside the settings.
        self.list_place = (CASE, 10) if template.made_for else (LISTS, 0)
        self.versions = [key for key in template.later if key in self.single_versions()]
        self.heading = self.style(bold=True, font_size=14, font_color=_INK)
        self.header = self.style(bold=True, font_color="white", bg_color=_INK)
        self.text = self.style(text_wrap=True, bottom=1, bottom_color=_RULE)
        self.faint = self.style(text_wrap=True, font_color=_FAINT, bottom=1, bottom_color=_RULE)

    def single_versions(self) -> set[str | None]:
        """Those under which a single figure has a value of its own."""
        template = self.template
        versions = {**template.again_under, **template.only_under}
        entries = (each for section in template.sections for each in section.entries)
        return {versions.get(each.name) for each in entries if isinstance(each, Quantity)}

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
        lines = 1 + len(guide) // int(0.95 * max(sum(widths[:span]), 30))
        sheet.set_row(1, 15 * lines + 4, self.style())
        return sheet

    def offer(self, sheet: Any, cells: tuple[int, int, int, int], labels: Sequence[str], name: str) -> None:
        """A drop-down list. It only advises, as a label has other spellings too."""
        if labels:
            place, first = self.list_place
            column, _ = self.lists.setdefault(tuple(labels), (first + 2 * len(self.lists), name))
            source = f"={place}!{xl_range_abs(1, column, len(labels), column)}"
            sheet.data_validation(*cells, {"validate": "list", "source": source, "error_type": "warning"})

    def case(self) -> None:
        template = self.template
        guide = (
            f"Made for {template.made_for}. Fill in the yellow cells here, then go down the sheet {INPUTS}."
            if template.made_for
            else f"Fill in the yellow cells here and on the sheet {INPUTS}, and the sheets of the tables "
            "that you have. Leave the rest blank."
        )
        guide += " A run lists what it still needs. Save, and run: solvspec run FILE.xlsx"
        guide += "".join(
            f" (for the later version, with --regime {key})" for key in list(template.later)[-1:]
        )
        versions = " and ".join([template.model.version, *template.later])
        sheet = self.sheet(
            CASE,
            template.model.title,
            guide,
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
            ("regime", template.regime, f"This workbook was made for {versions}."),
            ("format", layouts.WORKBOOK.written, "The layout of this workbook. Leave it as it is."),
        )
        for row, (setting, value, meaning) in enumerate(rows, 4):
            sheet.write(row, 0, setting, self.text)
            shown = "yyyy-mm-dd" if setting == "date" else "General"
            style = self.style(bg_color=_FIELD, border=1, border_color=_RULE, num_format=shown, align="left")
            is_settled = setting in ("targets", "regime", "format")
            sheet.write(row, 1, value, self.style(text_wrap=True, align="left") if is_settled else style)
            sheet.write(row, 2, meaning, self.faint)
            sheet.set_row(row, _height((str(value or ""), meaning), (34, 80)))
        currency = template.model.quantities.get("case.currency")
        self.offer(
            sheet, (6, 1, 6, 1), template.labels(currency.type if currency else "currency"), "currency"
        )
        self.offer(sheet, (7, 1, 7, 1), ("units", "thousands", "millions"), "amounts_in")

    def inputs(self) -> None:
        template, later = self.template, [f"Value{UNDER}{key}" for key in self.versions]
        guide = (
            "Go from top to bottom, and fill in the yellow cells. A blue title leads to the sheet of a table."
            if template.made_for
            else "Give a figure that you already have, and nothing beneath it is asked for: 0 for a risk "
            "that you do not bear. Leave it blank to have it computed."
        )
        if later:
            guide += " A blank cell under a later version takes the figure under Value."
        sheet = self.sheet(
            INPUTS,
            "Inputs",
            f"{guide} You can add a row for any other name of the regime.",
            (44, 40, 20, 18, *[30] * len(later), 17, 26, 18, 70),
        )
        sheet.hide_gridlines(2)
        headers = ("Figure", "Name", "Label", "Value", *later, "Unit", "If blank", "Article", "Meaning")
        sheet.write_row(3, 0, headers, self.header)
        sheet.freeze_panes(4, 0)

        def band(row: int, title: str) -> int:
            style = self.style(bold=True, font_color=_INK, bg_color="#E6EBF2")
            sheet.write_row(row, 0, [title, *[""] * (len(headers) - 1)], style)
            return row + 1

        row = 4
        for section in template.sections:
            row = band(row, section.title)
            for entry in section.entries:
                if not isinstance(entry, Table):
                    row = self.rows(sheet, row, entry)
                elif entry.name in template.one_row:
                    row = self.one_row(sheet, row, entry)
                else:
                    row = self.table_row(sheet, row, entry)
        if template.stated:
            row = band(row, "What follows from your choices")
        for row, (name, value) in enumerate(template.stated.items(), row):  # noqa: B020
            title = (template.model.tables.get(name) or template.model.quantities[name]).title
            shown = {"0": 0, "true": "yes", "false": "no"}.get(str(value), value or "none")
            sheet.write_row(row, 0, (title, name, "", shown, *[""] * (len(headers) - 4)), self.faint)
            sheet.write(row, _VALUE, shown, self.style(align="right", bottom=1, bottom_color=_RULE))
            sheet.set_row(row, _height([title], [44]))

    def describe(self, sheet: Any, row: int, entry: Quantity | Table, unit: str, meaning: str) -> None:
        template = self.template
        sheet.write_row(row, 0, (entry.title, entry.name, *[""] * (2 + len(self.versions))), self.text)
        facts = (unit, template.if_blank(entry), template.article(entry), meaning)
        sheet.write_row(row, _VALUE + 1 + len(self.versions), facts, self.faint)
        sheet.set_row(row, _height((entry.title, entry.name, *facts), (44, 40, 17, 26, 18, 70)))

    def fields(self, sheet: Any, row: int, quantity: Quantity) -> None:
        """The cell for its value, and one for each version under which it has another."""
        only, again = (
            each.get(quantity.name) for each in (self.template.only_under, self.template.again_under)
        )
        for column, key in enumerate([None, *self.versions], _VALUE):
            if key == only or (key and key == again):
                sheet.write_blank(
                    row, column, None, self.field(_NUMBER_FORMATS.get(quantity.unit, "General"))
                )
                self.offer(
                    sheet, (row, column, row, column), self.template.labels(quantity.type), quantity.type
                )

    def table_row(self, sheet: Any, row: int, table: Table) -> int:
        guide = "Fill in its sheet. Or, under Value, write a file's path, or none for no rows."
        only = self.template.only_under.get(table.name)
        self.describe(sheet, row, table, "table", f"Only for {only}. Fill in its sheet." if only else guide)
        link = self.style(font_color="#1A5FB4", underline=1, text_wrap=True, bottom=1, bottom_color=_RULE)
        sheet.write_url(row, 0, f"internal:'{table.name[:SHEET_NAME_LENGTH]}'!A7", link, table.title)
        if not self.template.made_for:
            sheet.write_blank(row, _VALUE, None, self.field())
        return row + 1

    def one_row(self, sheet: Any, first: int, table: Table) -> int:
        columns = self.template.columns(table)
        for row, (short, column) in enumerate(columns.items(), first):
            meaning = self.template.meaning(column)
            if row == first:
                meaning += " For a second group, copy these rows and write #2."
            self.describe(sheet, row, column, self.template.unit(column), meaning.strip())
            sheet.write_row(row, 1, (table.name, f"#1; {short}"), self.text)
            self.fields(sheet, row, column)
        return first + len(columns)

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
                sheet.write_row(row + n, 0, ["", quantity.name, *[""] * (6 + len(self.versions))], self.faint)
            else:
                self.describe(sheet, row, quantity, template.unit(quantity), meaning)
            if over:
                sheet.write_string(row + n, 2, label, self.text if listed else self.field("@"))
            self.fields(sheet, row + n, quantity)
        last = row + len(labels) - 1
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

    def how_to_fill(self, column: Quantity, is_key: bool) -> str:
        """Its unit or its few labels, and what a blank does."""
        template = self.template
        labels, blank = template.labels(column.type), template.if_blank(column)
        unit = template.unit(column).capitalize()
        if column.type != FLAG and 0 < len(", ".join(labels)) <= _LABELS_SHOWN_UP_TO:
            unit = f"One of {', '.join(labels)}"
        if is_key and not column.default:
            return f"{unit}. Needed"
        return unit if blank == WHERE_NEEDED else f"{unit}. If blank: {blank[0].lower()}{blank[1:]}"

    def table(self, table: Table) -> None:
        template = self.template
        columns = template.columns(table)
        titles = [each.title.replace("`", "") for each in columns.values()]
        notes = [self.how_to_fill(each, short in table.key) for short, each in columns.items()]
        for n, (short, column) in enumerate(list(columns.items())):
            if key := template.again_under.get(column.name):
                columns[f"{short}{UNDER}{key}"] = column
                titles.append(f"{titles[n]}, under {key}")
                notes.append(f"{template.unit(column).capitalize()}. If blank: as in {short}")
        guide = template.meaning(table) or "One row for each item."
        if table.name in template.only_under:
            guide = f"Only for {template.only_under[table.name]}. {guide}"
        if table.changes:
            guide += " Add a column for each figure that changes from row to row, headed by its name."
        if template.made_for and not set(table.columns) <= set(columns):
            guide += " You can add the table's other columns by name."
        guide += " A run asks for any blank cell that it needs."
        widths = [max(22, len(each) + 3) for each in columns]
        sheet = self.sheet(
            table.name[:SHEET_NAME_LENGTH], table.title, guide, widths + [22] * (5 - len(widths))
        )
        sheet.freeze_panes(6, 0)
        sheet.hide_gridlines(2)
        # The rows above the header have a format of their own, so that the columns' yellow starts below it.
        plain = self.style()
        sheet.set_row(0, 20, plain)
        for row, texts in ((2, titles), (3, notes), (4, [""] * len(widths))):
            sheet.set_row(row, _height(texts, widths, 12) + 3, plain)
        apart = {"text_wrap": True, "font_size": 9, "left": 1, "right": 1, "border_color": _RULE}
        small = self.style(font_color=_FAINT, **apart)
        for n, (short, column) in enumerate(columns.items()):
            # As text, a label such as 01 keeps its zero.
            shown = _NUMBER_FORMATS.get(column.unit, "General") if column.type in (NUMBER, FLAG) else "@"
            sheet.set_column(n, n, widths[n], self.field(shown))
            sheet.write_string(2, n, titles[n], self.style(bold=True, font_color=_INK, **apart))
            sheet.write_string(3, n, notes[n], small)
            sheet.write(4, n, template.article(column), small)
            sheet.write_string(5, n, short, self.header)
            if meaning := template.meaning(column):
                sheet.write_comment(5, n, meaning, {"x_scale": 2.5, "y_scale": 1.5})
            self.offer(sheet, (6, n, _LAST_ROW, n), template.labels(column.type), column.type)

    def hidden_lists(self) -> None:
        sheet = self.book.get_worksheet_by_name(CASE)
        sheet.print_area(0, 0, 12, 2)
        for labels, (column, _) in self.lists.items():
            sheet.set_column(column, column + 1, None, None, {"hidden": True})
            sheet.write_column(1, column, labels)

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
    for table in (each for each in template.tables if each.name not in template.one_row):
        if (
            table.name[:SHEET_NAME_LENGTH] not in taken
        ):  # else it is given as a file, from the sheet of inputs
            taken.add(table.name[:SHEET_NAME_LENGTH])
            writer.table(table)
    if template.made_for:
        writer.hidden_lists()
    else:
        writer.list_sheet()
    writer.book.close()
    return file.getvalue()
