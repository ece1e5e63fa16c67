"""The shape of a spec file. Keys are optional here, as an amendment gives only those that change."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, ValidationError, WithJsonSchema

from solvspec.interpreter.errors import SpecError, listing, suggest
from solvspec.interpreter.files import layouts
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.files.shapes import Names, Scalar, Source, Strict
from solvspec.interpreter.formats.schema import Format
from solvspec.interpreter.loading.rolling_schema import Projection, RollStep


class Check(Strict):
    require: Scalar
    message: str
    level: Literal["warn", "stop"]


class Example(Strict):
    given: dict[str, Any] | None = None
    expect: Any
    working: Scalar = Field(description="Where the expected value comes from")
    within: Scalar | None = None
    methods: dict[str, str] | None = None
    currency: str | None = None


class Described(Strict):
    title: Scalar | None = Field(None, description="Given for a new name; left out to amend an existing one")
    description: str | None = None
    note: str | None = None
    source: Scalar | Source | None = None
    warn: str | None = None
    unavailable: str | None = None
    hint: str | None = None
    checks: list[Check] | None = None


class Quantity(Described):
    symbol: str | None = None
    type: str | None = None
    unit: Literal["money", "rate", "years", "count", "factor", "money^2"] | None = None
    min: Scalar | None = None
    max: Scalar | None = None
    whole: bool | None = None
    charge: bool | None = None


class Parameter(Quantity):
    over: Names | None = None
    value: Scalar | None = None
    values: dict[str, Any] | list[Any] | None = None
    otherwise: Scalar | None = None
    points: dict[str, Scalar] | None = None
    outside: Literal["flat", "error"] | None = None
    matrix: dict[str, Scalar | list[Scalar]] | None = None
    matrices: dict[str, dict[str, Scalar | list[Scalar]] | None] | None = None
    cells: dict[str, dict[str, Scalar]] | None = None
    file: str | None = None
    currency: str | None = None


Let = Annotated[dict[str, Scalar | None] | None, Field(description="Short names, each for a formula")]


class Branch(Strict):
    title: Scalar | None = None
    condition: Scalar | None = Field(None, alias="if", description="Left out in the last branch")
    then: Scalar | None = None
    source: Scalar | Source | None = None
    note: str | None = None
    examples: list[Example] | None = None
    before: str | None = Field(None, description="In an amendment: the branch that it goes before")
    after: str | None = None


class Method(Described):
    let: Let = None
    formula: Scalar | None = None
    branches: dict[str, Branch | None] | None = None
    when: Scalar | None = None
    examples: list[Example] | None = None


class Column(Quantity):
    default: Scalar | None = None
    default_warning: str | None = None
    optional: bool | None = None
    methods: dict[str, Method | None] | None = Field(None, description="How it is derived, if left out")


class Input(Column):
    shock: bool | None = Field(None, description="Whether it moves the world away from the case as entered")
    depends_on: list[str] | None = None
    over: Names | None = None


class Rule(Quantity):
    over: Names | None = None
    let: Let = None
    formula: Scalar | None = None
    branches: dict[str, Branch | None] | None = None
    examples: list[Example] | None = None
    methods: dict[str, Method | None] | None = None
    reading: str | None = Field(
        None, description="A question that the text leaves open, which each method answers"
    )
    blank_unless: str | None = None
    depends_on: list[str] | None = None
    parts: list[str] | None = None
    remainder: str | None = None
    allocate_to: list[str] | None = None


class Axis(Described):
    symbol: str | None = None
    labels: list[Scalar] | dict[str, Scalar | None] | None = None
    add_labels: list[Scalar] | dict[str, Scalar | None] | None = None
    aliases: dict[str, Scalar] | None = None
    marks: list[str] | None = Field(
        None, description="What may stand before or after a label, and means nothing"
    )
    listed_by: str | None = Field(None, description="A parameter that is zero for labels of other versions")
    bands: dict[str, str] | None = None
    range: Annotated[list[Scalar], Field(min_length=2, max_length=2)] | None = None
    group: Names | None = None
    where: str | None = None


class TableMethod(Described):
    let: Let = None
    when: Scalar | None = None
    rows: Names | None = None
    repeat: Scalar | None = Field(None, description="How many rows each position of the one axis gives")
    columns: dict[str, Scalar | None] | None = None
    examples: list[Example] | None = None


class Periods(Strict):
    origin: str = Field(description="The key from which the one across the header is counted")
    months: str = Field(description="The column for the months in one unit of development")
    listed: str = Field(description="The flag for cells that were added up from a list of payments")


class Wide(Strict):
    across: str
    value: str
    periods: Periods | None = None


class Table(Described):
    symbol: str | None = None
    key: Names | None = None
    optional: bool | None = None
    changes: bool | None = None
    wide: Wide | None = None
    columns: dict[str, Column | None] | None = None
    methods: dict[str, TableMethod | None] | None = None


class Context(Described):
    set: dict[str, Scalar | None] | None = None
    rows: str | None = None
    start: Scalar | None = None
    quiet: bool | None = Field(None, description="Whether checks that only warn are left out within it")


class Act(Strict):
    title: str
    url: str | None = None
    article_url: str | None = None


class Import(Strict):
    pack: str = Field(alias="from")
    share: list[str] | None = None
    bind: dict[str, str] | None = Field(
        None, description="Names of the pack, each with the importer's for it"
    )
    only: list[str] | None = Field(
        None, description="Names to bring in, with what they read, in place of all"
    )
    prefix: bool | None = Field(None, description="False keeps the pack's names as they are")


class Chart(Strict):
    title: Scalar
    kind: Literal["line", "bars", "histogram", "trace"]
    y: list[str] = Field(min_length=1, description="Figures over one axis")
    x: str | None = Field(None, description="That axis, or a number over it")
    series: str | None = Field(None, description="A label over that axis, by which to split the figures")
    when: str | None = Field(None, description="Drawn if this is part of the run; by default the first y")


class Charge(Strict):
    where: Scalar | None = Field(None, description="The rows that it takes")
    amount: list[str] = Field(min_length=1, description="Their product is the amount that is stressed")
    stress: list[str] = Field(min_length=1, description="Their product is the stress")


class Listing(Strict):
    title: Scalar
    table: str
    columns: dict[str, Scalar] = Field(description="Figures over the table's rows, each with its heading")
    charges: dict[str, Charge] | None = Field(None, description="By the rule that the charges go into")
    explains: list[str] | None = Field(None, description="Further figures whose working a row opens to")
    stops_at: list[str] | None = Field(None, description="Figures that a working states, but does not derive")


class Statement(Strict):
    title: Scalar
    when: str = Field(description="Shown if this is part of the run")
    lines: list[str]
    itemised: list[str] | None = Field(None, description="Lines that are shown with the terms of their sums")
    adds: list[str] | None = Field(None, description="Figures to compute for it, and to show as headlines")


class Series(Strict):
    labels: dict[str, Scalar] = Field(description="By the code of each row, the label that it shows")
    cells: dict[str, Scalar] = Field(description="By column, a formula over the axis of those labels")
    since: Scalar | None = Field(None, description="The first taxonomy that has these rows")


class Omission(Strict):
    methods: dict[str, str] = Field(description="The cells stay empty if the run used one of these")
    rows: list[str] | None = Field(None, description="By default, all")
    columns: list[str] | None = Field(None, description="By default, all")


class Taxonomy(Strict):
    title: Scalar
    start: Scalar = Field(alias="from", description="The first reference date that it is for")
    source: Source


class Form(Strict):
    title: Scalar
    source: Source
    methods: dict[str, str] | None = Field(None, description="It applies if the run used one of these")
    let: dict[str, Scalar] | None = Field(None, description="Local names. Each may read those above it")
    series: list[Series] | None = None
    omits: list[Omission] | None = None
    when: Scalar | None = Field(None, description="A condition for the form to apply")
    needs: list[str] = Field(description="Figures to compute for it, besides the run's targets")
    ranked_by: str | None = Field(
        None, description="A row with 'rank: n' shows the label where this is nth largest"
    )
    notice: str | None = Field(None, description="Printed with the form")
    columns: dict[str, Scalar] = Field(description="The title of each column, by its code")
    rows: dict[str, dict[str, Scalar]] = Field(
        description="By code: the row's title, and a formula for each column"
    )


Rows = Annotated[
    dict[str, list[Scalar]] | None, Field(description="Columns, each with the labels that count")
]


class Standing(Strict):
    """What holds for a figure or table if the case gives it."""

    follows: list[str] | None = Field(None, description="Changes that should move it, beyond its formulas")
    ignores: list[str] | None = Field(None, description="Changes that its formulas read, but that leave it")
    unless: Rows = None  # the rows in which a column ignores nothing
    refused_under: list[str] | None = Field(None, description="Changes under which a run would mislead")
    refused_for: list[str] | None = Field(None, description="If that run computes one of these")
    rows: Rows = None
    advice: str | None = Field(None, description="What to give so that it moves")


class Sensitivity(Strict):
    title: Scalar
    set: dict[str, Scalar] = Field(min_length=1)


class Sensitivities(Strict):
    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Sensitivity | None] = Field(init=False)
    figures: list[str] | None = Field(None, description="Shown for each; the last one is drawn")


class Movement(Strict):
    title: Scalar
    takes: list[str] | None = Field(None, description="Inputs, tables and columns; * stands for anything")
    rows: Rows = None
    prices: dict[str, list[str]] | None = Field(
        None, description="A column of values, with those that say how much of a row is held"
    )


Uses = Annotated[
    dict[str, dict[str, dict[str, Any] | None]] | None,
    Field(description="By template: each use's name, with its arguments"),
]


class Choice(Strict):
    """What one option of `solvspec template` may say."""

    labels: dict[str, str]
    usual: list[str] | None = Field(None, description="Taken if the option is left out; else it is required")


class BlankStep(Strict):
    """A part of a blank case, and the choices for which it is written."""

    title: str | None = None
    for_: dict[str, list[str]] | None = Field(None, alias="for")
    unless: dict[str, list[str]] | None = None
    asks: dict[str, list[str] | None] | None = Field(None, description="Names; for a table, with its columns")
    if_blank: dict[str, str] | None = Field(None, description="What it means to leave a name blank")
    one_row: list[str] | None = Field(None, description="Tables that stand among the single figures")
    differs_from: dict[str, str] | None = Field(None, description="The version from which a value differs")
    offers: dict[str, list[str]] | None = Field(None, description="The labels in an axis's drop-down list")
    sets: dict[str, Scalar | list[None]] | None = None
    otherwise: dict[str, Scalar | list[None]] | None = Field(None, description="Set if the step is left out")


class BlankCase(Strict):
    """Each key but `choices` is a step."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, BlankStep | None] = Field(init=False)
    choices: dict[Literal["business", "assets", "with"], Choice] | None = None


class Template(Strict):
    """Its entries are checked for each use, once the arguments are in."""

    title: Scalar | None = Field(None, description="Given for a new template; left out to amend one")
    description: str | None = None
    arguments: list[str] | None = None
    defaults: dict[str, Any] | None = Field(None, description="Further arguments, which a use may leave out")
    uses: Uses = None
    remove: list[str] | None = None
    axes: dict[str, Any] | None = None
    tables: dict[str, Any] | None = None
    inputs: dict[str, Any] | None = None
    parameters: dict[str, Any] | None = None
    rules: dict[str, Any] | None = None
    contexts: dict[str, Any] | None = None
    coverage: dict[str, Any] | None = None
    forms: dict[str, Any] | None = None
    charts: dict[str, Any] | None = None


class Change(Strict):
    title: Scalar | None = None
    description: str | None = None
    templates: dict[str, Template] | None = None
    uses: Uses = None
    imports: dict[str, str | Import] | None = None
    acts: dict[str, Act] | None = None
    headline: list[str] | None = None
    warnings: list[str] | None = None
    limits: list[str] | None = None
    remove: list[str] | None = None
    axes: dict[str, Axis] | None = None
    tables: dict[str, Table] | None = None
    inputs: dict[str, Input] | None = None
    parameters: dict[str, Parameter] | None = None
    rules: dict[str, Rule] | None = None
    contexts: dict[str, Context] | None = None
    coverage: dict[str, Any] | None = None
    forms: dict[str, Form | None] | None = None
    taxonomies: dict[str, Taxonomy | None] | None = None
    charts: dict[str, Chart | None] | None = None
    formats: dict[str, Format | None] | None = None
    blank_case: BlankCase | None = None
    listings: dict[str, Listing | None] | None = None
    statements: dict[str, Statement | None] | None = None
    standing: dict[str, Standing | None] | None = None
    sensitivities: Sensitivities | None = None
    movements: dict[str, Movement | None] | None = None
    roll_forward: dict[str, RollStep | None] | None = None
    projection: Projection | None = None


class Spec(Change):
    """A solvspec spec file."""

    format: Annotated[Scalar, WithJsonSchema({"enum": list(layouts.SPEC.readable)})]
    name: str | None = None
    extends: str | None = Field(None, description="The regime to start from, as name@YYYY-MM-DD or a path")
    folders: bool | None = Field(None, description="Whether the folders of this version hold specs too")
    changes: list[Change] | None = None


def _describe(document: Mapped, error: Any) -> tuple[tuple[str, ...], str]:
    value: Any = document
    place, path = document.place, []
    for step in error["loc"]:
        if isinstance(value, Mapped) and step in value:
            place, value = value.at(step), value[step]
        elif isinstance(value, list) and isinstance(step, int):
            value = value[step]
        else:
            continue  # the name of a union's branch, or a missing key
        path.append(str(step))
    last = str(error["loc"][-1])
    if error["type"] == "extra_forbidden":
        kinds = (Spec, Rule, Parameter, Input, Axis, Table, Context, Branch, Template, Import, Format)
        keys = {field.alias or key for kind in kinds for key, field in kind.model_fields.items()}
        advice = "Put quotes around text that holds a comma." if value is None else "Remove or correct it."
        problem = f"unknown key {last!r}.{suggest(last, keys - {last})} {advice}"
    elif error["type"] == "missing":
        problem = f"the key {last!r} is missing. Add it."
    elif error["type"] == "model_type":
        problem = "expected keys and values, such as {title: ..., source: ...}."
    else:
        problem = f"{error['msg'].replace('Input should', 'should')}. Correct it."
    return tuple(path), f"{place}: {' > '.join(path)}: {problem}"


def validate(document: Mapped, kind: type[Strict] = Spec) -> None:
    try:
        kind.model_validate(document)
    except ValidationError as cause:
        found = [
            (*_describe(document, each), each["type"].endswith("_type")) for each in cause.errors()[:200]
        ]
        # A union reports each branch. The one of the wrong type says least, so drop it beside a better one.
        problems = {
            (path, "" if mistyped else text): text
            for path, text, mistyped in found
            if not mistyped
            or not any(other[: len(path)] == path and (other != path or not same) for other, _, same in found)
        }
        raise SpecError(listing(list(problems.values()))) from None
