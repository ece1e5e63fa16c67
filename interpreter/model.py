"""The frozen model of one version of a regime. Everything else reads this."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from solvspec.interpreter.days import DATE
from solvspec.interpreter.numerals import LARGEST
from solvspec.interpreter.sentences import joined, say
from solvspec.interpreter.syntax import Expr

NUMBER, FLAG, TEXT = "number", "flag", "text"
CASE_CURRENCY, CASE_YEAR, CASE_DATE = "case.currency", "case.year", "case.date"
CASE_TIME = (CASE_YEAR, CASE_DATE)  # given with the case's date, and no inputs
EXCHANGE_RATE = "exchange_rate."
DRIVER = "driver."
SCENARIO = "#scenario"  # the implicit axis; no spec can name it
TWIN = "'"  # ends the name of an axis's second copy


@dataclass(frozen=True)
class Place:
    file: str
    line: int = 0
    template: tuple[Place, ...] = ()  # where a template is used: the lines in it, the innermost first

    def __str__(self) -> str:
        own = f"{self.file}:{self.line}" if self.line else self.file
        return ", as used at ".join([*map(str, self.template), own]) if self.template else own


@dataclass(frozen=True)
class Act:
    title: str
    url: str = ""
    article_url: str = ""


@dataclass(frozen=True)
class Source:
    at: str
    act: str = ""
    confirmed: str = ""  # text, secondary, recalled or convention; empty for a source in plain text
    via: str = ""
    unread: str = ""  # why the act itself could not be read

    @property
    def remark(self) -> str:
        """What a reader needs beside the mark."""
        ours = say("source.convention") if self.confirmed == "convention" else ""
        unread = self.unread and say("source.unread", why=" ".join(self.unread.split()))
        return joined(filter(None, (ours, self.via, unread)), "; ")


@dataclass(frozen=True)
class Formula:
    """`text` and `tree` have local names and branches written out, so they stand on their own."""

    text: str
    tree: Expr
    place: Place
    written: str = field(default="", compare=False)  # its text with local names, if it has any
    outline: Expr | None = field(default=None, compare=False)  # keeps the local names of whole formulas
    parts: tuple[Formula, ...] = field(default=(), compare=False, repr=False)  # on lines of their own


@dataclass(frozen=True)
class Check:
    require: Formula
    message: str
    level: Literal["warn", "stop"]


@dataclass(frozen=True)
class Example:
    """`given` and `expect` are as written: text, lists and mappings."""

    given: Mapping[str, Any]
    expect: Any
    within: float | None
    working: str
    methods: Mapping[str, str]
    currency: str
    version: str  # the regime it was written for, as `load` takes it
    place: Place
    original: tuple[str, Example] | None = None  # if imported: its rule's name in the pack, and itself there


@dataclass(frozen=True, kw_only=True)
class Described:
    name: str
    title: str
    place: Place
    description: str = ""
    note: str = ""
    source: Source | None = None
    warn: str = ""
    unavailable: str = ""
    hint: str = ""
    checks: tuple[Check, ...] = ()
    version: str = ""  # the version that last changed it
    change: str = ""  # and the title of that change


@dataclass(frozen=True, kw_only=True)
class Branch(Described):
    condition: Formula | None  # the last has none
    result: Formula


@dataclass(frozen=True, kw_only=True)
class Method(Described):
    """One way to get a rule or a table. With no formula and no rows, the case must supply it."""

    formula: Formula | None = None
    branches: tuple[Branch, ...] = ()  # if there are any, `formula` is their chain
    let: Mapping[str, Formula] = field(default_factory=dict)
    when: Formula | None = None
    examples: tuple[Example, ...] = ()
    rows: tuple[str, ...] = ()
    repeat: Formula | None = None  # how many rows each position of the one axis in `rows` gives
    columns: Mapping[str, Formula] = field(default_factory=dict)


Cell = Fraction | bool | str | Formula


@dataclass(frozen=True)
class Layer:
    """Figures of a parameter as written under `key`. For `file`, the content is its path."""

    key: str
    content: Any
    place: Place


@dataclass(frozen=True, kw_only=True)
class Quantity(Described):
    """Anything with a value. `type` is number, flag, text, or the axis or table whose label it holds."""

    kind: Literal["input", "parameter", "rule", "column"]
    type: str = NUMBER
    unit: str = ""
    over: tuple[str, ...] = ()
    symbol: str = ""
    minimum: Fraction | None = None
    maximum: Fraction | None = None
    whole: bool = False
    charge: bool = False
    # Inputs and columns
    default: Formula | None = None
    default_warning: str = ""
    optional: bool = False
    shock: bool = False  # it moves the world away from the case as entered
    # Parameters. Read the figures through `parameters.cells`, which also reads `unread`.
    layout: Literal["value", "values", "points", "matrix"] = "value"
    cells: Mapping[tuple[str, ...], Cell] = field(default_factory=dict)
    otherwise: Cell | None = None
    unread: tuple[Layer, ...] = ()
    outside: str = "error"
    currency: str = ""
    members: tuple[str, ...] = ()  # the rules that label a matrix of rules
    # Rules
    methods: Mapping[str, Method] = field(default_factory=dict)
    reading: str = ""  # a question that the text leaves open; each method is one answer
    depends_on: tuple[str, ...] = ()
    blank_unless: str = ""  # a flag that the rule reads: where it is false, results show no value
    parts: tuple[str, ...] = ()
    remainder: str = ""
    allocate_to: tuple[str, ...] = ()
    recurs_with: tuple[str, ...] = ()  # every rule of its recurrence; the checker fills it in

    @property
    def exact_bounds(self) -> tuple[Fraction | None, Fraction | None]:
        return max(self.minimum or Fraction(0), Fraction(0)) if self.charge else self.minimum, self.maximum

    @property
    def bounds(self) -> tuple[float, float]:
        low, high = self.exact_bounds
        return -math.inf if low is None else float(low), math.inf if high is None else float(high)

    @property
    def finite_bounds(self) -> tuple[float, float]:
        """The least and greatest float that it takes."""
        (low, high), limit = self.bounds, math.nextafter(float(LARGEST), 0)
        return max(low, -limit), min(high, limit)


@dataclass(frozen=True)
class Band:
    """An end of `None` is infinite."""

    lower: Fraction | None
    upper: Fraction | None
    lower_closed: bool
    upper_closed: bool
    text: str


@dataclass(frozen=True, kw_only=True)
class Axis(Described):
    """`labels` is empty where the case decides them: groups, and ranges whose ends are formulas."""

    kind: Literal["labels", "bands", "range", "group", "points"]
    symbol: str = ""
    labels: tuple[str, ...] = ()
    titles: Mapping[str, str] = field(default_factory=dict)
    aliases: Mapping[str, str] = field(default_factory=dict)
    marks: tuple[str, ...] = ()  # may stand before or after a label in a case
    listed_by: str = ""  # a parameter that is zero or blank for the labels of other versions
    bands: tuple[Band, ...] = ()
    formulas: tuple[Formula, ...] = ()  # a range's ends, or a group's keys
    where: Formula | None = None


@dataclass(frozen=True)
class Periods:
    """The columns that make a table a triangle."""

    origin: str
    development: str
    months: str  # the reader gives the months in one unit of development, where the file says so
    listed: str  # the reader sets this flag where it added up a list of payments


@dataclass(frozen=True, kw_only=True)
class Table(Described):
    """The column `c` of table `t` is the quantity `t.c`."""

    symbol: str = ""
    columns: tuple[str, ...]
    key: tuple[str, ...] = ()
    optional: bool = False
    changes: bool = False  # further columns may be named after rules, or `driver.<rule>`
    wide: tuple[str, str] | None = None  # (the key spread across the header, the column in the cells)
    periods: Periods | None = None
    methods: Mapping[str, Method] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Context(Described):
    set: Mapping[str, Formula] = field(default_factory=dict)
    rows: str = ""
    start: Formula | None = None
    quiet: bool = False  # the checks that only warn say nothing within it


@dataclass(frozen=True, kw_only=True)
class Model:
    name: str
    version: str  # name@first day of this version, or the path of a user's spec
    title: str
    description: str
    digest: str  # of the files it was read from
    acts: Mapping[str, Act]
    headline: tuple[str, ...]
    warnings: tuple[str, ...]
    limits: tuple[str, ...]
    quantities: Mapping[str, Quantity]
    axes: Mapping[str, Axis]
    tables: Mapping[str, Table]
    contexts: Mapping[str, Context]
    annexes: Mapping[str, Mapping[str, Any]]  # the sections that hold no entries, such as forms, as written
    changes: tuple[tuple[str, str], ...]  # (version, title) of each change applied, in order

    def entries(self) -> Iterator[Quantity | Axis | Table | Context]:
        for group in (self.quantities, self.axes, self.tables, self.contexts):
            yield from group.values()

    def entry(self, name: str) -> Quantity | Axis | Table | Context | None:
        return (
            self.quantities.get(name)
            or self.tables.get(name)
            or self.axes.get(name)
            or self.contexts.get(name)
        )

    def is_date(self, name: str) -> bool:
        return name in self.quantities and self.quantities[name].unit == DATE

    @property
    def plain_title(self) -> str:
        """The title of a version goes on after a comma to say what that version brought."""
        return self.title.partition(", ")[0] if re.search(r"@\d{4}-\d\d-\d\d$", self.version) else self.title

    def cite(self, source: Source | None) -> str:
        """The act and article, with the mark of how it was confirmed."""
        if source is None:
            return ""
        act = self.acts.get(source.act)
        text = ", ".join(part for part in (act.title if act else "", source.at) if part)
        confirmed = source.confirmed and say(f"mark.{source.confirmed}")
        mark = joined(filter(None, (confirmed, source.remark)), ": ")
        return joined((text, " [", mark, "]")) if mark else text
