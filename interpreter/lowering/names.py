"""Finds the value of a name in a scope: changed, given by the case, a default, a parameter or a formula."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.checking.cycles import cycle_message
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.errors import InputError, SpecError, suggest
from solvspec.interpreter.language.parser import parse_formula
from solvspec.interpreter.lowering import axes, recurring
from solvspec.interpreter.lowering.choice import announce, chosen_method
from solvspec.interpreter.lowering.state import EVERYTHING, Planner, Record, Scope, Site
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Term, constant
from solvspec.interpreter.plans.plan import FORMULA, Fault
from solvspec.interpreter.sentences import say

_NEVER = constant(False, m.FLAG)
_ALWAYS = constant(True, m.FLAG)
RAW_FLAG = "#flag"  # 1, 0, or -1 for a blank


def target(planner: Planner, name: str) -> list[Record]:
    model, top = planner.model, planner.site(Record(name, planner.root))
    if name.startswith(FORMULA):
        formula = parse_formula(name.removeprefix(FORMULA), m.Place(model.version))
        planner.kinds.formula(formula, formula.text)
        top.record.term = top.graph.settled(top.lower(formula.tree))
        return [planner.records.setdefault((name, planner.root), top.record)]
    if name in model.tables:
        view = axes.table(top, name)
        columns = view.method.columns if view.method else view.columns
        return [record(top, f"{name}.{each}") for each in model.tables[name].columns if each in columns]
    if name not in model.quantities or model.quantities[name].members:
        raise InputError(
            f"the target {name!r} is no rule, input or table of {model.version}."
            f"{suggest(name, set(model.quantities) - {name})}"
        )
    found = record(top, name)
    if found.blank.equals(True):
        planner.lacks(name)
    return [found]


def record(site: Site, name: str) -> Record:
    planner = site.planner
    scope = site.scope
    if scope.parent:
        scope = next((each for each in scope.chain() if name in each.changes), scope)
    key = (name, scope)
    quantity = site.model.quantities[name]
    if quantity.kind == "column":
        axes.table(site, quantity.over[0])  # its checks may read this very column
    if quantity.recurs_with and name not in scope.changes:
        recurring.refuse_outsider(site, quantity)
        if key not in planner.records and (quantity.recurs_with, scope) not in planner.solving:
            return site.use(recurring.solved(site, quantity, record))
    if found := planner.records.get(key) or planner.unchanged(name, scope):
        if key in planner.open and key != next(reversed(planner.open)):
            planner.asked = EVERYTHING  # its checks are still being laid out
        return site.use(found)
    if key in planner.open:
        path = [each.key for each in list(planner.open.values())[list(planner.open).index(key) :]]
        raise SpecError(cycle_message(site.model, quantity.place, [*path, path[0]]))
    return site.use(_laid_out(planner, quantity, scope))


def _laid_out(planner: Planner, quantity: m.Quantity, scope: Scope) -> Record:
    graph, name = planner.graph, quantity.name
    made = planner.open[name, scope] = Record(name, scope)
    outer, graph.owner = graph.owner, made.key
    asked, planner.asked = planner.asked, EVERYTHING if quantity.recurs_with else graph.names([name])
    try:
        probed = name in planner.request.probed or "*" in planner.request.probed
        own = Site(planner, scope, made, probed=probed)
        speakers = _changed(own, quantity) if name in scope.changes else _define(own, quantity)
        if not (present := own.present(made.term.axes)).is_constant:
            made.term = graph.choose(present, made.term, constant(0, made.term.type))
        made.term = graph.settled(made.term)
        planner.records[name, scope], made.asked = made, planner.asked
        for entry in speakers:
            announce(own, entry, after=True)
        if made.status == "supplied":  # a change beneath it must be seen to be hidden
            planner.ask(*planner.beneath(name))
        made.asked = planner.asked
    finally:
        del planner.open[name, scope]
        graph.owner = outer
        planner.asked |= asked
    return made


def read(site: Site, name: str) -> Term:
    found = record(site, name)
    return readable(site, found, found.term, found.blank)


def readable(site: Site, found: Record, term: Term, blank: Term, *where: Term) -> Term:
    """The value, once it is known not to be blank here, in the case's currency.

    `where` names a looked-up cell.
    """
    quantity = site.model.quantities[found.name]
    if blank.equals(True) and not site.masks and not where:
        return site.planner.lacks(found.name, term.type)
    if not blank.equals(False):
        site.require(blank, _blank_fault(site, found, quantity, where), where)
    currency = site.planner.request.shape.currency
    if quantity.currency in ("", currency) or found.status != "parameter":
        return term
    if currency is None:
        raise InputError(
            f"{found.name} is an amount in {quantity.currency}. Say which currency the case is in."
        )
    return site.graph.arithmetic("*", term, read(site, m.EXCHANGE_RATE + quantity.currency.lower()))


def _blank_fault(site: Site, found: Record, quantity: m.Quantity, where: Sequence[Term]) -> Fault:
    labels = ", ".join(f"{{{index}}}" for index in range(len(where)))
    name = say("fault.name_for", name=found.name, labels=labels) if where else found.name
    needs = {"rule": site.record.name.lstrip(FORMULA), "name": name, "title": quantity.title}
    if quantity.kind == "parameter":
        return Fault("blank", say("fault.no_figure", **needs, version=site.model.version))
    message = say("fault.blank", **needs, advice=quantity.hint.strip() or say("fault.give_it"))
    return Fault("blank", message, column=found.name if quantity.kind == "column" and not where else "")


def value_type(site: Site, quantity: m.Quantity) -> str:
    return site.planner.kinds.quantity(quantity).type


def given(site: Site, name: str) -> n.Given:
    return n.Given(name, axes.sizes_of(site, site.graph.ordered(site.planner.given[name][0])))


def outside_value(
    site: Site, leaf: n.Given | n.Column | n.Parameter, over: tuple[str, ...], type_: str, blanks: bool
) -> tuple[Term, Term]:
    """A value that comes from outside the graph, and where it is blank."""
    graph = site.graph
    if type_ == m.FLAG and blanks:
        raw = graph.made(leaf, over, RAW_FLAG)
        return graph.compare(">", raw, 0), graph.blank(raw)
    term = graph.made(leaf, over, type_)
    return term, graph.blank(term) if blanks else _NEVER


def _define(site: Site, quantity: m.Quantity) -> list[m.Described]:
    """Fill in the site's record. Returns the entries whose remaining checks are now due."""
    planner, graph, made = site.planner, site.graph, site.record
    type_ = value_type(site, quantity)
    if any(axes.is_empty(site, axis) for axis in quantity.over):
        made.term, made.status = constant(0, type_), "empty"
        return []
    own, blank = constant(None, type_), _ALWAYS
    if quantity.kind == "column":
        view, column = axes.table(site, quantity.over[0]), quantity.name[len(quantity.over[0]) + 1 :]
        if view.missing:
            made.term = planner.lacks(quantity.over[0], type_)
            return []
        if view.method and column in view.method.columns:
            computed = site.lower(view.method.columns[column].tree, type_)
            made.term, made.method = axes.laid_out(site, quantity.over[0], None, computed), view.method.name
            return [quantity]
        if column in view.columns and quantity.name not in planner.given:
            own, blank = outside_value(
                site, n.Column(quantity.over[0], column), quantity.over, type_, view.columns[column]
            )
    if quantity.name in planner.given:  # which a column is, where scenarios vary it
        over, blanks = planner.given[quantity.name]
        own, blank = outside_value(site, given(site, quantity.name), over, type_, blanks)
        planner.used[quantity.name], made.has_data = None, True
    is_given = not blank.equals(True)
    speakers: list[m.Described] = []
    if quantity.kind in ("input", "column") or not blank.equals(False):
        announce(site, quantity, after=False)
        speakers.append(quantity)
    made.term, made.blank = own, blank
    if not blank.equals(False):
        blank = graph.settled(blank)
        rest, rest_blank, methods = _fallback(site.under(blank), quantity, type_)
        if is_given and rest.type != own.type:  # text from another column has other codes
            rest, rest_blank = own, _ALWAYS
        if is_given and made.status == "parameter" and quantity.currency:
            rest = readable(site.under(blank), made, rest, _NEVER)
        made.term = own if rest_blank.equals(True) else graph.choose(blank, rest, own)
        made.blank = graph.both(blank, rest_blank)
        speakers += methods
    if is_given:
        made.status = (
            "supplied"
            if quantity.kind == "rule"
            else "overridden"
            if quantity.kind == "parameter"
            else "given"
        )
    return speakers


def _fallback(site: Site, quantity: m.Quantity, type_: str) -> tuple[Term, Term, list[m.Method]]:
    """What stands where the case gives nothing, where that is blank too, and the methods that it took."""
    planner, made, name = site.planner, site.record, quantity.name
    if quantity.kind == "parameter":
        made.status = "parameter"
        return *_parameter(site, quantity), []
    if quantity.kind == "rule":
        method = chosen_method(site, quantity)
        if method is None or method.formula is None:
            return (
                (constant(None, type_), _ALWAYS, [])
                if site.masks
                else (planner.lacks(name, type_), _NEVER, [])
            )
        made.method = method.name
        announce(site, method, after=False)
        return site.lower(method.formula.tree, type_), _NEVER, [method]
    return _derived(site, quantity, type_, list(quantity.methods.values()))


def _derived(
    site: Site, quantity: m.Quantity, type_: str, methods: Sequence[m.Method]
) -> tuple[Term, Term, list[m.Method]]:
    """An input or column by the first of its methods that holds, and elsewhere by its default."""
    if not methods:
        return *_default(site, quantity, type_), []
    graph, method = site.graph, methods[0]
    assert method.when and method.formula
    holds = graph.settled(site.lower(method.when.tree))
    if holds.equals(False):
        return _derived(site, quantity, type_, methods[1:])
    announce(site, method, after=False)
    term, blank = site.under(holds).lower(method.formula.tree, type_), _NEVER
    later: list[m.Method] = []
    if not holds.equals(True):
        others = graph.negated(holds)
        rest, blank, later = _derived(site.under(others), quantity, type_, methods[1:])
        if blank.equals(True):  # or the other rows would show what the formula gives where it does not apply
            rest = constant(None, term.type)
        term = graph.choose(holds, term, rest)
        blank = graph.both(others, blank)
    site.record.status, site.record.method = "computed", method.name
    return term, blank, [method, *later]


def _default(site: Site, quantity: m.Quantity, type_: str) -> tuple[Term, Term]:
    planner, made, name = site.planner, site.record, quantity.name
    # Quoted text has no code among a column's own, so it stands only for a column that is left out.
    is_text = type_.startswith(m.TEXT) and isinstance(getattr(quantity.default, "tree", None), s.Text)
    if quantity.default is not None and not (is_text and site.masks):
        made.status = "default"
        text = quantity.default.text
        planner.defaults[name] = text = say("default.where_blank", default=text) if site.masks else text
        if quantity.default_warning:
            warning = say("case.default", name=name, default=text, remark=quantity.default_warning)
            planner.warnings[warning] = None
        tree = quantity.default.tree
        other = site.model.quantities.get(tree.name) if isinstance(tree, s.Name) else None
        if other and not other.currency:
            # A blank in the default stays a blank, which only a reader can need.
            found = record(site, other.name)
            if found.term.type == type_ or type_.startswith(m.TEXT):
                return found.term, found.blank
        return constant(0, type_) if is_text else site.lower(tree, type_), _NEVER
    made.status = "empty"
    if quantity.optional or quantity.kind == "column" or site.masks:
        return constant(None, type_), _ALWAYS
    return planner.lacks(name, type_), _NEVER


def _parameter(site: Site, quantity: m.Quantity) -> tuple[Term, Term]:
    model, type_ = site.model, quantity.type
    cells = parameters.cells(model, quantity)
    if not cells and quantity.otherwise is None:
        return constant(None, type_), _ALWAYS
    full = len(cells) == parameters.size(model, quantity.over)
    blanks = not full and quantity.otherwise is None and quantity.layout != "matrix"
    if type_ != m.NUMBER and len(quantity.over) < 2 and not blanks:
        # Known now, so that a branch on it can be settled before the run.
        figures = parameters.figures(model, quantity)
        if not quantity.over:
            return constant(figures.item(), type_), _NEVER
        return site.graph.made(n.Listed(tuple(figures)), quantity.over, type_), _NEVER
    return outside_value(site, n.Parameter(quantity.name), quantity.over, type_, blanks)


def row_column(site: Site, context: m.Context, column: str, type_: str = m.NUMBER) -> Term:
    site.record.has_data = True
    return site.graph.made(n.Column(context.rows, column), [context.rows], type_)


def _changed(site: Site, quantity: m.Quantity) -> list[m.Described]:
    made, scope, name = site.record, site.scope, quantity.name
    assert scope.context is not None and scope.parent is not None
    before = replace(site, scope=scope.parent)
    columns = axes.table(site, scope.context.rows).columns if scope.context.rows else {}
    made.status = "changed"
    if name in columns:
        made.term = row_column(site, scope.context, name, quantity.type)
        if m.DRIVER + name in columns:
            raise InputError(
                f"{scope.context.rows} has both the columns {name} and {m.DRIVER}{name}. Keep one."
            )
    elif m.DRIVER + name in columns:
        made.term = _driven(before, scope, name)
    elif any(axes.is_empty(site, axis) for axis in quantity.over):
        made.term = constant(0, value_type(site, quantity))
    else:
        _set(before, quantity, scope.context.set[name].tree)
    return []


def _set(before: Site, quantity: m.Quantity, tree: s.Expr) -> None:
    """A column that is changed from its own cells keeps its blanks, unless the formula asks for them."""
    made, graph, own = before.record, before.graph, s.Name(quantity.name)
    parts, type_ = set(s.walk(tree)), value_type(before, quantity)
    if quantity.kind != "column" or own not in parts or s.Call("given", (own,)) in parts:
        made.term = before.lower(tree, type_)
        return
    old = record(before, quantity.name)
    made.term, made.blank = old.term, old.blank
    if not old.blank.equals(True):
        made.term = graph.choose(
            old.blank, old.term, before.under(graph.negated(old.blank)).lower(tree, type_)
        )


def _driven(before: Site, scope: Scope, name: str) -> Term:
    graph, context = before.graph, scope.context
    assert context is not None
    column = m.DRIVER + name
    if context.start is None:
        raise InputError(f"{context.rows} has the column {column}, but takes no drivers. Give {name} itself.")
    driver = row_column(before, context, column)
    at_start = graph.choose(before.lower(context.start.tree), driver, constant(0))
    opening = axes.reduced(before, "sum", at_start, [context.rows])
    problem = say("fault.nil_driver", column=column, table=context.rows, start=context.start.text)
    before.refuse(graph.compare("==", opening, 0), "arithmetic", problem)
    return graph.arithmetic("*", read(before, name), graph.arithmetic("/", driver, opening))
