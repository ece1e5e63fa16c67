"""Formulas that notice each edit which the workbook cannot follow, or which a run would refuse."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from solvspec.compiler.sheet.formulas import Printer, number
from solvspec.compiler.sheet.items import ROW, Item, is_text
from solvspec.compiler.sheet.labels import Labels
from solvspec.compiler.sheet.layout import AS_RUN, FIRST_LINE, FIRST_ROW, GUARDS, AxisSheet, address, area
from solvspec.interpreter import model as m
from solvspec.interpreter.lowering.names import RAW_FLAG
from solvspec.interpreter.numerals import decimal
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.sentences import Numeral, all_of, joined, say

_MAX_COMPARED = 1_000  # rows whose keys are each compared with all others
_WATCHED_BELOW = 1_000


def _alike(first: str, second: str) -> str:
    """Within a range, LibreOffice's EXACT takes every number for empty text."""
    return f'EXACT({first}&"",{second}&"")'


@dataclass(frozen=True)
class Guard:
    holds: str  # a formula
    message: str
    item: Item | None = None  # where to look
    is_array: bool = False


class Guards:
    """`stops` void every figure. `watches` are inputs that pasted values rest on, and void only those."""

    def __init__(self, labels: Labels) -> None:
        self.labels, self.layout = labels, labels.layout
        self.items, self.model, self.figures = self.layout.items, self.layout.model, self.layout.figures
        self.stops: list[Guard] = []
        self.copies: list[tuple[Item, int]] = []  # with their first row on the sheet of copies
        for sheet in self.layout.axis_sheets:
            self._rows(sheet)
        for item in self.items.all:
            if item.is_editable:
                self._valid(item)
        for item in self.items.all:
            self._intact(item)
        for node in self.items.selection.ranges:
            self._ends(node)
        leaves = [item for item in self.items.all if item.is_editable]
        rests = self.items.selection.rests([item.node for item in leaves])
        watched = 0
        for bits in rests.values():
            watched |= bits
        self.bits = [1 << index for index in range(len(leaves)) if watched >> index & 1]
        self.watches = [self._watch(leaves[bit.bit_length() - 1]) for bit in self.bits]
        self.rests = {item: bits for item in self.items.all if (bits := rests.get(item.node, 0))}

    def _name(self, item: Item) -> str:
        return item.step.key if item.step else item.name or say("guard.working")

    def _stop(self, holds: str, item: Item, problem: str, is_array: bool = False) -> None:
        place = area(item).replace("$", "").replace("'", "")
        self.stops.append(Guard(holds, joined((self._name(item), f" ({place}) ", problem)), item, is_array))

    def _unchanged(self, item: Item) -> str:
        top = self.copies[-1][1] + self.copies[-1][0].height if self.copies else FIRST_LINE
        self.copies.append((item, top))
        copy = address(AS_RUN, GUARDS, top, 1, top + item.height - 1, item.width)
        return f"SUMPRODUCT(--{_alike(area(item), copy)})={item.height * item.width}"

    def _watch(self, item: Item) -> Guard:
        return Guard(self._unchanged(item), say("guard.watched", name=self._name(item)), item)

    def _intact(self, item: Item) -> None:
        if item.role in ("fixed", "pasted"):
            self._stop(self._unchanged(item), item, say("guard.changed"))
        elif count := len(item.formulas) - item.formulas.count(""):
            problem = say("guard.overwritten")
            if item.is_editable:
                problem = say("guard.diagonal")
            self._stop(f"SUMPRODUCT(--_xlfn.ISFORMULA({area(item)}))>={count}", item, problem)
        if isinstance(item.node, n.Group) and item.role != "pasted":
            self._groups(item, item.node.axis)

    def _valid(self, item: Item) -> None:
        cells = area(item)
        expected = f"COUNTA({cells})" if item.has_blanks else item.height * item.width
        takes = "guard.takes" if item.has_blanks else "guard.takes_no_blank"
        if item.form in (m.NUMBER, ROW):
            tests, wanted = self._bounds(item, cells)
            self._stop(
                f"AND({','.join([f'COUNT({cells})={expected}', *tests])})", item, say(takes, values=wanted)
            )
        elif item.form in (m.FLAG, RAW_FLAG):
            count = f'SUMPRODUCT(({cells}<>"")*(({cells}=TRUE)+({cells}=FALSE)))'
            self._stop(f"{count}={expected}", item, say(takes, values=say("guard.flags")))
        elif is_text(item.form):
            self._stop(
                f'SUMPRODUCT(--(TRIM({cells})<>""))={expected}', item, say(takes, values=say("guard.text"))
            )
        else:
            labels = f"TRANSPOSE({self.layout.labels(item.form)})"
            columns = (
                address(item.sheet, GUARDS, item.row, column, item.row + item.height - 1, column)
                for column in range(item.column, item.column + item.width)
            )
            count = "+".join(f"SUM(--({self.labels.same(each, labels, item.form)}))" for each in columns)
            self._stop(f"{count}={expected}", item, say(takes, values=say("guard.labels")), True)

    def _bounds(self, item: Item, cells: str) -> tuple[list[str], str]:
        quantity = self.model.quantities[item.name.removeprefix(m.DRIVER)]
        (low, high), whole = quantity.exact_bounds, quantity.whole
        if item.name.startswith(m.DRIVER):
            low, high, whole = Fraction(0) if quantity.charge else None, None, False
        if quantity.layout == "matrix":
            low, high = Fraction(-1), Fraction(1)
        if item.form == ROW:
            low, high, whole = Fraction(1), Fraction(self.figures.size(quantity.type)), True
        tests, limits = [], []
        for bound, sign, key in ((low, "<", "guard.at_least"), (high, ">", "guard.at_most")):
            if bound is not None:
                tests.append(f"SUMPRODUCT(ISNUMBER({cells})*({cells}{sign}{number(bound)[0]}))=0")
                limits.append(say(key, value=Numeral(decimal(bound))))
        if whole:
            tests.append(f"SUMPRODUCT(--({cells}<>INT({cells})))=0")
        numbers = say("guard.whole_numbers" if whole else "guard.numbers")
        return tests, say("guard.bounded", numbers=numbers, bounds=all_of(limits)) if limits else numbers

    def _rows(self, sheet: AxisSheet) -> None:
        size, first = self.figures.size(sheet.axis), sheet.items[0]
        numbers = address(sheet.name, GUARDS, FIRST_ROW, 0, FIRST_ROW + size - 1, 0)
        inputs = [item for item in sheet.items if item.role == "input"]
        right = max((item.column + item.width - 1 for item in inputs), default=1)
        below = address(sheet.name, GUARDS, FIRST_ROW + size, 0, FIRST_ROW + size + _WATCHED_BELOW, right)
        in_order = f"SUMPRODUCT(--({numbers}=ROW({numbers})-MIN(ROW({numbers}))+1))={size}"
        # From the heading to what lies below, so that a row put in at either end counts too.
        between = address(sheet.name, GUARDS, FIRST_ROW - 1, 0, FIRST_ROW + size, 0)
        message = say("guard.rows", sheet=sheet.name)
        self.stops.append(
            Guard(f"AND({in_order},ROWS({between})={size + 2},COUNTA({below})=0)", message, first)
        )
        if sheet.axis in self.figures.ledger.data.tables:
            self._unique(sheet.axis, inputs)

    def _unique(self, table: str, inputs: list[Item]) -> None:
        given = self.figures.ledger.data.tables[table]
        key = [each for each in self.model.tables[table].key if each in given.columns]
        shown = [item for item in inputs if isinstance(item.node, n.Column) and item.node.column in key]
        if len(shown) == len(key) and 0 < given.rows <= _MAX_COMPARED and key:
            tests = "*".join(_alike(area(each), f"TRANSPOSE({area(each)})") for each in shown)
            problem = say("guard.key", columns=all_of(key))
            self._stop(f"SUM({tests}*1)={given.rows}", shown[-1], problem, True)
            return
        for item in shown:
            item.role = "fixed"

    def _groups(self, item: Item, axis: str) -> None:
        size = self.figures.size(axis)
        tests = [f"SUMPRODUCT(--ISERROR({area(item)}))=0"]
        if size:
            sheet = self.items.keys[item.node][0].sheet
            numbers = address(sheet, GUARDS, FIRST_ROW, 0, FIRST_ROW + size - 1, 0)
            tests.append(f"SUMPRODUCT(--ISNUMBER(MATCH({numbers},{area(item)},0)))={size}")
        message = say("guard.groups", sheet=item.sheet, axis=axis)
        self.stops.append(Guard(f"AND({','.join(tests)})", message, item))

    def _ends(self, node: n.Size) -> None:
        printer = Printer(self.labels, GUARDS)
        ends = [(each, float(self.figures.values(each))) for each in node.args]
        tests = [
            f"({printer.node(each)[0]})={end:.0f}" for each, end in ends if not isinstance(each, n.Constant)
        ]
        message = say("guard.ends", axis=node.axis, first=f"{ends[0][1]:.0f}", last=f"{ends[1][1]:.0f}")
        if tests:
            self.stops.append(Guard(printer.filled(f"AND({','.join(tests)})")({}), message))
