"""Picks an entry's method, and lays out what the spec says whenever the entry is used."""

from __future__ import annotations

from dataclasses import replace

from solvspec.interpreter import model as m
from solvspec.interpreter.entries.dependencies import PLACEHOLDER
from solvspec.interpreter.entries.texts import filled
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.lowering.state import Record, Site, Unavailable
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Term
from solvspec.interpreter.plans.plan import Fault
from solvspec.interpreter.syntax import Name, names_in


def chosen_method(site: Site, entry: m.Quantity | m.Table) -> m.Method | None:
    if entry.name in site.planner.methods:
        return entry.methods[site.planner.methods[entry.name]]
    for method in entry.methods.values():
        if method.when is None:
            return method
        holds = site.planner.site(Record(entry.name, site.scope)).lower(method.when.tree)
        if not holds.is_constant:
            raise SpecError(
                f"{method.when.place}: in {entry.name}: 'when' must be settled before the run. "
                "Ask only whether a table or a single input is given()."
            )
        if holds.value:
            return method
    return None


def announce(site: Site, entry: m.Described, after: bool | None) -> None:
    """Refusals, warnings and checks.

    Those that read the entry itself come `after` it; None is all at once.
    """
    planner, name = site.planner, site.record.name
    if not after:
        if entry.unavailable:
            raise Unavailable(
                f"{name} cannot be computed under {site.model.version}: {entry.unavailable.rstrip('.')}. "
                "Supply it, or a rule above it, or use another version."
            )
        if entry.warn:
            planner.warnings[f"{name}: {filled(site.model, entry.warn)}"] = None
    for check in () if site.is_tentative else entry.checks:
        if after is None or after == (
            name in (*names_in(check.require.tree), *PLACEHOLDER.findall(check.message))
        ):
            # A check is no part of the value, and so gets a record of its own.
            aside = replace(site, record=Record(name, site.scope), masks=(), probed=False)
            if check.level == "stop":
                _lay_out(aside, check)
            elif planner.warns and not any(
                each.context and each.context.quiet for each in site.scope.chain()
            ):
                with planner.if_possible():
                    _lay_out(aside, check)


def _in_every_row(site: Site, check: m.Check, bad: Term) -> Term:
    """A wholly blank column settles a check before the run, but the message still has rows to name."""
    planner, graph, name = site.planner, site.graph, site.record.name
    own = getattr(site.model.quantities.get(name), "over", (name,))
    for column in names_in(check.require.tree):
        table = column.rpartition(".")[0]
        if column in planner.request.shape.unfilled and table in own and table in planner.tables:
            sizes = graph.nodes_of([planner.tables[table].size])
            return graph.made(n.Expand(graph.node(bad), sizes), [table], m.FLAG)
    return bad


def _lay_out(site: Site, check: m.Check) -> None:
    bad = site.graph.settled(site.graph.negated(site.lower(check.require.tree)))
    if bad.equals(False):
        return
    bad = _in_every_row(site, check, bad) if bad.is_constant else bad
    names = list(dict.fromkeys(PLACEHOLDER.findall(check.message)))
    message = PLACEHOLDER.sub(lambda found: f"{{{names.index(found[1])}}}", check.message)
    shown = [site.under(bad).lower(Name(name)) for name in names]
    units = [getattr(site.model.quantities.get(name), "unit", "") for name in names]
    fault = Fault("check" if check.level == "stop" else "warning", f"{site.record.name}: {message.strip()}")
    site.require(bad, fault, shown, units)
