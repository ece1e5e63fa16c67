"""Checks the sections `listings` and `statements`."""

from __future__ import annotations

from collections.abc import Iterable

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.listings import LISTINGS, STATEMENTS
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.language.parser import parse_formula


def _check(model: m.Model, lead: str, names: Iterable[str], table: str = "") -> None:
    for name in names:
        quantity = model.quantities.get(name)
        if quantity is None or quantity.over not in ((), (table,)):
            over = f", or one for each row of {table}" * bool(table)
            close = suggest(name, model.quantities) if quantity is None else ""
            raise SpecError(f"{lead}: {name!r} must name a single figure{over}.{close}")


def check_listings(model: m.Model) -> None:
    for key, each in model.annexes[STATEMENTS].items():
        names = (name for part in ("lines", "itemised", "adds") for name in each.get(part) or ())
        _check(model, f"{model.version}, statement {key}", [each["when"], *names])
    for key, each in model.annexes[LISTINGS].items():
        lead, table = f"{model.version}, listing {key}", each["table"]
        if table not in model.tables:
            raise SpecError(f"{lead}: there is no table {table!r}.{suggest(table, model.tables)}")
        _check(
            model,
            lead,
            [name for part in ("columns", "explains", "stops_at") for name in each.get(part) or ()],
            table,
        )
        for rule, charge in (each.get("charges") or {}).items():
            read = s.names_in(parse_formula(charge.get("where") or "true", m.Place(lead)).tree)
            unknown = [name for name in read if not model.entry(name)]
            _check(model, lead, [rule, *charge["amount"], *charge["stress"], *unknown], table)
