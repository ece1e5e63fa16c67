"""The shape of the sections of a spec that roll a case forward."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from solvspec.interpreter.files.shapes import Scalar, Strict

Formulas = dict[str, Scalar] | None


class NewRows(Strict):
    table: str = Field(alias="from")
    where: Scalar | None = None
    further: Formulas = Field(None, alias="with", description="Further columns, each with its formula")
    named: dict[str, str] | None = Field(None, description="Text columns, from {row}, {year} or a column")


class RollStep(Strict):
    title: Scalar
    stage: Literal["report", "open", "start", "age", "before_shock", "shock", "scale", "settle"]
    needs: list[str] | None = Field(None, description="It is left out unless all of these are given")
    condition: Scalar | None = Field(None, alias="if")
    set: Formulas = None
    update: Formulas = Field(None, description="As set, but only what is given, and where it is")
    note: Formulas = Field(None, description="As set, but only until the year's end")
    carry: list[str] | None = Field(None, description="Names that keep this value until the year's end")
    blank: Formulas = Field(None, description="Columns, each with the rows that lose their value")
    keep: Formulas = Field(None, description="Tables, each with the rows that stay")
    add: dict[str, NewRows] | None = None
    drop: list[str] | None = Field(None, description="Inputs, tables and columns; * stands for anything")


class Names(Strict):
    prefix: str = Field(description="Starts the names that belong to the plan, and not to a case")
    year: str
    last_year: str
    ratio: str = Field(description="The figure that is drawn, and held against the insurer's limits")
    scale: str = Field(description="The growth of each driver")


class Event(Strict):
    title: Scalar
    condition: Scalar = Field(alias="if")
    ends: bool | None = None


class Line(Strict):
    title: Scalar
    formula: Scalar
    total: bool | None = None


class Statement(Strict):
    title: Scalar
    rows: dict[str, Line]


class Projection(Strict):
    names: Names | None = None
    revalued_by: list[str] | None = Field(None, description="Inputs of a plan that act as a shock does")
    restated: list[str] | None = Field(None, description="What each version works out in its own way")
    replaces: dict[str, list[str]] | None = Field(
        None, description="What is nil while an input is solved for"
    )
    drivers: dict[str, str] | None = None
    events: dict[str, Event] | None = None
    positions: dict[str, Statement] | None = None
    flows: dict[str, Statement] | None = None
