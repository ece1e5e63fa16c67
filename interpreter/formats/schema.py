"""The shape of an entry under `formats`. Keys are optional, as an amendment gives only those that change."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from solvspec.interpreter.files.shapes import Names, Scalar, Source, Strict


class Branch(Strict):
    title: Scalar | None = None
    condition: Scalar | None = Field(None, alias="if")
    then: Scalar | None = Field(None, description="The result; without it or 'ask', a blank")
    ask: str | None = Field(None, description="A question for the user, in place of a result")
    about: str | None = Field(None, description="The field whose blank or fault raises the question")
    warn: str | None = Field(None, description="Said of the rows that take this branch")
    source: Scalar | Source | None = None
    before: str | None = None
    after: str | None = None


class Column(Strict):
    formula: Scalar | None = None
    branches: dict[str, Branch | None] | None = None
    needed: Scalar | None = Field(None, description="Where this is false, a faulty cell counts as blank")


class Setting(Strict):
    title: Scalar
    labels: list[Scalar] | None = Field(None, description="Left out for a number")
    min: Scalar | None = None
    max: Scalar | None = None
    default: Scalar


class Join(Strict):
    positions: str = Field(description="A field that only the table of positions has")
    on: str


class Fund(Strict):
    id: str
    column: str
    weight: str
    value: str
    net_value: str
    tolerance: Scalar


class PatternRule(Strict):
    patterns: dict[str, Scalar] | None = Field(None, alias="if")
    set: dict[str, Scalar | None] | None = None
    ask: str | None = None


class CurrencyChange(Strict):
    start: Scalar = Field(alias="from")
    to: str


class Codes(Strict):
    template: str = Field(description="Its groups, joined by dots, are the template's code")
    row: str
    column: str
    flat: str = Field(description="A header whose groups are a template's prefix, a row and a column's name")


class FiledTable(Strict):
    label: str
    columns: dict[str, str]
    rows: dict[str, Scalar]
    set: dict[str, Scalar] | None = Field(None, description="Cells that each of these rows has")


class Template(Strict):
    prefix: str | None = None
    columns: dict[str, Names | None] | None = None
    gives: Names | None = None
    inputs: dict[str, Names | None] | None = None
    otherwise: dict[str, Names | None] | None = None
    totals: dict[str, Names | None] | None = None
    tables: dict[str, FiledTable | list[FiledTable] | None] | None = None


class Format(Strict):
    title: Scalar | None = None
    description: str | None = None
    note: str | None = None
    source: Scalar | Source | None = None
    reader: Literal["curves", "holdings", "filings"] | None = Field(
        None, description="Given for a new format; left out to amend an existing one"
    )
    table: Names | None = None
    columns: dict[str, Names | Column | None] | None = None
    # Curves
    sheets: dict[str, Scalar | None] | None = None
    code: str | None = None
    dated_on: str | None = Field(None, description="The sheet with the date, for codes that hold none")
    countries: dict[str, str] | None = Field(None, description="Other spellings of a country in a code")
    currencies: dict[str, Names] | None = None
    currency_changes: dict[str, CurrencyChange] | None = None
    # Holdings
    header: str | None = None
    hint: str | None = None
    warn: Names | None = None
    fields: dict[str, Scalar | None] | None = None
    join: Join | None = None
    mandatory: Names | None = None
    expected: Names | None = Field(
        None, description="Fields that the file must have, but a row may leave blank"
    )
    numbers: Names | None = None
    dates: Names | None = None
    date: Names | None = Field(None, description="Fields of which one should hold the case's date")
    valid: dict[str, str] | None = None
    spellings: dict[str, dict[str, Scalar | None] | None] | None = None
    parts: dict[str, Names | None] | None = Field(
        None, description="Patterns whose named groups become fields"
    )
    classes: Names | None = Field(None, description="Fields under whose values answers can be given")
    settings: dict[str, Setting | None] | None = None
    sets: dict[str, Names | dict[str, Scalar] | None] | None = None
    let: dict[str, Scalar | None] | None = None
    amount: Names | None = Field(
        None, description="The columns that add up over positions; the first is needed"
    )
    shown: Names | None = Field(
        None, description="Fields that tell the reader of a question which holding it is"
    )
    fund: Fund | None = None
    # Holdings, classified by patterns
    class_field: str | None = Field(None, alias="class")
    asked: str | None = None
    rules: list[PatternRule] | None = None
    # Filings
    codes: Codes | None = None
    templates: dict[str, Template | None] | None = None
