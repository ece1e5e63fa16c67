"""Evaluating again with changes, and the three ways in which that could silently go wrong."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import InputError, SpecError, listing
from solvspec.interpreter.lowering import axes, groups, names
from solvspec.interpreter.lowering.choice import announce
from solvspec.interpreter.lowering.state import Planner, Record, Scope, Site
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.plans.plan import Fault
from solvspec.interpreter.sentences import say

MAX_NESTING = 12
START_TOLERANCE = "1e-4"  # relative; a projection is often rounded more coarsely than today's figures


def evaluate(site: Site, call: s.Call, want: str) -> Term:
    scope, entered = site.scope, []
    for name in call.arguments[1:]:
        context = site.model.contexts[s.write(name)]
        if context.rows and axes.is_empty(site, context.rows):
            return constant(0, site.planner.kinds.of(call).type)
        if context.rows and axes.table(site, context.rows).missing:
            return site.planner.lacks(context.rows, site.planner.kinds.of(call).type)
        scope = _enter(replace(site, scope=scope), context)
        entered.append(scope)
    inner = Record(site.record.name, scope)
    term = replace(site, scope=scope, record=inner, probed=False).lower(call.arguments[0], want)
    groups.refuse_lost_groups(site, replace(site, scope=scope), term)
    for used in inner.uses:
        site.use(used)
    for each in entered:
        if each.context and each.context.rows:
            _refuse_flat_charges(site, each, inner.uses)
        else:
            _refuse_hiding_columns(site, each, inner.uses)
    return term


def _enter(site: Site, context: m.Context) -> Scope:
    planner, outer = site.planner, site.scope
    planner.ask(context.name, *context.set, *(each.text.strip() for each in context.set.values()))
    if outer.context is context:
        return outer
    if len(outer.path) > MAX_NESTING:
        raise SpecError(
            f"{context.place}: a cycle: {site.record.key} evaluates itself without end. Break it."
        )
    columns = _change_columns(site, context)
    if (outer, context.name) not in planner.scopes:
        planner.scopes[outer, context.name] = _scope(site, context)
    scope = planner.scopes[outer, context.name]
    if scope not in planner.entered:
        planner.entered[scope] = None
        announce(planner.site(Record(context.name, outer)), context, after=None)
        for column in columns if context.start else ():
            if not column.startswith(m.DRIVER) and site.model.quantities[column].charge:
                with planner.if_possible():
                    _compare_start(planner.site(Record(context.rows, outer)), context, column)
        scope.asked |= planner.asked
    planner.asked |= scope.asked
    return scope


def _scope(site: Site, context: m.Context) -> Scope:
    scope = Scope(site.scope, context, changes_of(site, context), site.planner.asked)
    # Within a table of changes, every value is looked at for charges that would stand still.
    if not any(each.context and each.context.rows for each in scope.chain()):
        added = site.planner.kinds.context_axes(context)
        scope.moves = site.graph.names((context.name, *scope.changes, *added))
    return scope


def changes_of(site: Site, context: m.Context) -> frozenset[str]:
    """An idle change keeps today's value, which is wrong if a real change lies beneath it."""
    moved = {name for scope in site.scope.chain() for name in scope.changes}
    applied = {name: each for name, each in context.set.items() if not _is_ruled_out(site, context, name)}
    real = {
        name
        for name, formula in applied.items()
        if not _is_idle(site.planner, context, name) or formula.text.strip() in moved
    }
    real.update(column.removeprefix(m.DRIVER) for column in _change_columns(site, context))
    kept = (name for name in applied if not real or real.isdisjoint(site.planner.beneath(name)))
    return frozenset((*real, *kept))


def _is_ruled_out(site: Site, context: m.Context, name: str) -> bool:
    """Whether the change is `new if condition else name`, and the case's shape makes the condition false."""
    tree = context.set[name].tree
    if not isinstance(tree, s.Branch):
        return False
    condition, _, otherwise = s.children(tree)
    aside = site.planner.site(Record(context.name, site.scope))
    return otherwise == s.Name(name) and aside.lower(condition).equals(False)


def _change_columns(site: Site, context: m.Context) -> list[str]:
    if not context.rows:
        return []
    return [
        each
        for each in axes.table(site, context.rows).columns
        if each not in site.model.tables[context.rows].columns
    ]


def _compare_start(site: Site, context: m.Context, name: str) -> None:
    graph = site.graph
    assert context.start is not None
    column = graph.choose(site.lower(context.start.tree), names.row_column(site, context, name), constant(0))
    opening, today = axes.reduced(site, "sum", column, [context.rows]), names.read(site, name)
    # Several start rows are parts that need not add up to the whole, which is diversified.
    single = graph.compare("==", opening, axes.reduced(site, "max", column, [context.rows]))
    margin = graph.arithmetic("*", today, constant(START_TOLERANCE))
    differs = graph.either(
        graph.compare("<", opening, graph.arithmetic("-", today, margin)),
        graph.both(single, graph.compare(">", opening, graph.arithmetic("+", today, margin))),
    )
    message = say("case.other_start", table=context.rows, name=name, start="{0}", today="{1}")
    site.require(differs, Fault("warning", message), [opening, today], ["money", "money"])


def _refuse_flat_charges(site: Site, scope: Scope, start: Iterable[Record]) -> None:
    assert scope.context is not None
    rows, seen, pending = scope.context.rows, set(), list(start)
    while pending:
        record = pending.pop()
        # A value that an outer context sets is read here as it stands. One that these rows set is meant.
        if record in seen or (record.scope is scope and record.status == "changed"):
            continue
        seen.add(record)
        quantity = site.model.quantities[record.name]
        amount = quantity.unit == "money" and not quantity.over and record.status in ("given", "supplied")
        if (quantity.charge or amount) and rows not in record.term.axes:
            about = {"name": record.name, "value": "{0}", "table": rows}
            message = (
                say("case.flat_or_driven", **about, driver=m.DRIVER + record.name)
                if scope.context.start
                else say("case.flat", **about)
            )
            given = site.graph.both(
                site.graph.negated(record.blank), site.graph.compare("!=", record.term, 0)
            )
            fault = Fault("flat" if quantity.charge else "warning", message)
            replace(site, masks=()).require(given, fault, [record.term], [quantity.unit])
        elif scope in record.scope.chain():
            pending.extend(record.uses)


def _refuse_hiding_columns(site: Site, scope: Scope, start: Iterable[Record]) -> None:
    """A column of outer rows stands in for a rule, and so for what the case changes beneath that rule."""
    assert scope.context is not None and scope.parent is not None
    given = {
        name: formula.tree.name
        for name, formula in scope.context.set.items()
        if isinstance(formula.tree, s.Name) and formula.tree.name in site.planner.given
    }
    if not given:
        return
    outer = [each for each in scope.parent.chain() if each.context and each.context.rows]
    seen, pending = set(), list(start) if outer else []
    while pending:
        if (record := pending.pop()) in seen:
            continue
        seen.add(record)
        if record.scope is scope:
            pending.extend(record.uses)
        elif record.status == "changed" and record.scope in outer and record.name not in given.values():
            assert record.scope.context is not None
            for name in sorted(site.planner.beneath(record.name) & set(given)):
                raise InputError(
                    f"{record.scope.context.rows} moves {record.name} as a whole, which hides {given[name]}. "
                    f"Move the parts of {record.name} instead, or {site.record.name} too."
                )


def _is_idle(planner: Planner, context: m.Context, name: str) -> bool:
    """Whether a name is set to itself, or to an input that the case leaves out and that defaults to it."""
    tree = context.set[name].tree
    if tree == s.Name(name):
        return True
    if not isinstance(tree, s.Name) or tree.name in planner.given:
        return False
    default = getattr(planner.model.quantities.get(tree.name), "default", None)
    return default is not None and default.tree == s.Name(name)


def _has_no_rows(planner: Planner, name: str) -> bool:
    return any(
        planner.tables[each].empty for each in planner.model.quantities[name].over if each in planner.tables
    )


def refuse_hidden_changes(planner: Planner) -> None:
    hidden: dict[tuple[str, str], dict[str, None]] = {}
    supplied = [each for each in planner.records.values() if each.status == "supplied" and each.scope.parent]
    beneath = {each.name: planner.beneath(each.name) for each in supplied}
    read_in: dict[str, set[str]] = {}
    for name, each in planner.records:
        read_in.setdefault(each.context.name if each.context else "", set()).add(name)
    for scope in planner.entered:
        context = scope.context
        assert context is not None
        columns = _change_columns(planner.site(Record(context.name, scope)), context)
        from_rows = {column.removeprefix(m.DRIVER) for column in columns}
        # One context may be entered from several scopes; a change has worked if any of them read it.
        reached = read_in.get(context.name, set())
        held = {name for name, formula in context.set.items() if formula.tree == s.Name(name)}
        rowless = {name for name in scope.changes if _has_no_rows(planner, name)}
        for name in sorted(scope.changes - reached - held - rowless):
            hiders = [each for each in supplied if scope in each.scope.chain() and name in beneath[each.name]]
            if not hiders:
                if name in from_rows:
                    planner.warnings[say("case.column_unused", table=context.rows, name=name)] = None
            elif name not in from_rows and _is_idle(planner, context, name):
                planner.defaults[f"{hiders[0].name}@{context.name}"] = say("default.as_supplied")
            else:
                where = f"{context.rows or context.name} ({context.title})"
                hidden.setdefault((hiders[0].name, where), {})[name] = None
    if problems := [
        f"{hider} is supplied, which hides the change to {', '.join(names)} in {where}. "
        f"Give the parts of {hider} instead, or its value after the change too."
        for (hider, where), names in hidden.items()
    ]:
        raise InputError(listing(problems))
