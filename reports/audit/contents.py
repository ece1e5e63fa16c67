"""The shape of `pack.json`."""

from __future__ import annotations

import datetime

from pydantic import BaseModel


class Environment(BaseModel):
    solvspec: str
    numpy: str
    machine: str


class Regime(BaseModel):
    name: str
    root: str  # a file, or a folder of dated folders
    version: str


class CaseFile(BaseModel):
    file: str
    line: int  # where the case starts, as a file may hold several
    under: list[str]  # the keys of its `under` that applied
    unused: list[str]  # its names that the regime does not have


class Value(BaseModel):
    axes: list[str]
    given_at: str


class Table(BaseModel):
    rows: int
    columns: list[str]


class StoredData(BaseModel):
    currency: str | None
    values: dict[str, Value]
    tables: dict[str, Table]


class Simulation(BaseModel):
    rule: str
    procedure: str
    folder: str
    axes: list[str]


class Contents(BaseModel):
    format: int
    made_with: Environment
    title: str
    regime: Regime
    date: datetime.date | None
    targets: list[str]
    methods: dict[str, str]
    chosen: dict[str, str]  # those of them picked from outside the case
    results: dict[str, bool | float | str]
    warnings: list[str]
    case: CaseFile | None
    set: dict[str, str | None]  # given from outside the case, with the file if it was one
    data: StoredData
    simulations: list[Simulation]
