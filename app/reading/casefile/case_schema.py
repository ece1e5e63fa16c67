"""The JSON Schema of a case, for editors. The reader has checks of its own, which know the regime."""

from __future__ import annotations

from typing import Any

from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import Model, Quantity, Table
from solvspec.reading.casefile.expansion import filing_names
from solvspec.reading.settings import FOR_A_CASE


def case_schema(model: Model | None = None) -> dict[str, Any]:
    """With a model, the names of its inputs are listed, and others refused."""
    text = {"type": "string"}
    texts = {"type": ["string", "array"], "items": text}
    inputs: dict[str, Any] = {"type": "object"}
    methods: dict[str, Any] = {"type": "object", "additionalProperties": text}
    if model:
        entries: list[Table | Quantity] = [
            *model.tables.values(),
            *(each for each in model.quantities.values() if each.kind != "column"),
        ]
        names = {each.name: {"description": each.title} for each in entries}
        inputs |= {
            "properties": names | {name: {} for name in filing_names(model)},
            "additionalProperties": False,
        }
        choices = {each.name: {"enum": list(each.methods)} for each in entries if len(each.methods) > 1}
        methods |= {"properties": choices}

    def closed(properties: dict[str, Any]) -> dict[str, Any]:
        return {"type": "object", "properties": properties, "additionalProperties": False}

    keys = {
        "format": {"enum": list(layouts.CASE.readable)},
        "title": text,
        "source": text | {"description": "Where the figures come from"},
        "regime": text | {"description": "A name, name@YYYY-MM-DD, or the path of a spec"},
        "date": text | {"description": "The valuation date, which picks the version of a bare name"},
        "currency": text | {"pattern": "^[A-Za-z]{3}$"},
        "inputs": inputs,
        "methods": methods,
        "targets": texts,
        "expect": {"type": "object", "description": "Results that 'solvspec test' checks"},
        "warns": texts,
        "fails": texts,
        "reading": closed({name: {} for name in FOR_A_CASE}),
        "plan": text | {"description": "The file of the business plan, for 'solvspec project'"},
        "sensitivities": {"type": "object", "additionalProperties": {"type": "object"}},
        "under": {
            "type": "object",
            "additionalProperties": closed({"inputs": {"type": "object"}, "methods": methods}),
        },
    }
    return {"title": "A solvspec case", **closed(keys), "required": ["format", "regime"]}
