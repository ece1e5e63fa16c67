format: 1
# The undertaking that takes the obligations over, and whose SCR the risk margin pays for.

inputs:
  capital_add_on.governance:
    title: Part of the capital add-on that is imposed for failings of governance
    unit: money
    min: 0
    default: 0
    source: {act: directive, at: Art. 37(5), confirmed: text}
    checks:
      - require: capital_add_on.governance <= capital_add_on
        message: capital_add_on.governance is larger than capital_add_on, which must include it.
        level: stop

parameters:
  reference.keeps_exposure:
    title: Kinds of credit exposure that go with the obligations
    type: flag
    over: counterparty_kind
    values: {reinsurance: true, cedant_deposit: true, pool_b_joint: true, pool_b_several: true, pool_c: true,
             overdue_receivable: true, receivable: true}
    otherwise: false
    note: Cash at bank, derivatives and loans are read as not closely related to the obligations.
    source: &credit {act: delegated_regulation, at: Art. 38(1)(i), confirmed: text}

contexts:
  related_exposures:
    title: Only the credit exposures that go with the obligations
    source: *credit
    set:
      counterparties.lgd: counterparties.lgd if reference.keeps_exposure[counterparties.kind] else 0
  reference:
    title: Reference undertaking
    description: >
      It has no intangible assets and no ring-fenced funds, and no market risk unless that is projected. It keeps the
      capital add-on, except one for failings of governance.
    source: {act: delegated_regulation, at: Art. 38(1), confirmed: text}
    set:
      market: 0
      default: reference.default
      intangibles: 0
      ring_fenced.adjustment: 0
      capital_add_on: capital_add_on - capital_add_on.governance
  gross_market:
    title: Profit sharing absorbs no market risk
    description: The insurer's own net market charge says nothing about the assets of the reference undertaking.
    source: {act: delegated_regulation, at: Art. 38(1)(h), confirmed: text}
    set: {market.net: market}
  no_deferred_taxes:
    title: Deferred taxes absorb no loss
    source: &absorbency {act: delegated_regulation, at: "Art. 38(1)(j), Art. 38(1)(k)", confirmed: text}
    set: {adjustment.deferred_taxes: 0}
  no_absorbency:
    title: Neither provisions nor deferred taxes absorb a loss
    source: *absorbency
    set: {adjustment.technical_provisions: 0, adjustment.deferred_taxes: 0}
  no_adjustment:
    title: No adjustment
    source: *absorbency
    set: {adjustment: 0}

rules:
  reference.default:
    title: Default risk of the reference undertaking today
    description: A charge that is supplied cannot be split, and is kept whole.
    unit: money
    min: 0
    formula: >
      evaluate(default, related_exposures)
      if given(counterparties) and not given(default) and not (given(default.type1) and given(default.type2))
      else default
    source: *credit
    examples:
      - given:
          counterparties: [{id: C1, name: Bank, kind: cash, cqs: 5, value: 1000}]
          receivables.overdue: 0
          receivables.other: 200
        expect: 30
        working: The cash drops out, which leaves 0.15 x 200

  reference.scr:
    title: SCR with no relief on market risk
    unit: money
    formula: evaluate(scr, gross_market)
    source: *absorbency
    examples:
      - given: {market: 100, market.net: 20, default: 0, life: 0, health: 0, non_life: 0, intangibles: 0,
                operational: 5, provisions.discretionary: 500, adjustment.deferred_taxes: 0}
        expect: 105
        working: 100 + 5, as the net market charge is not used

  reference.adjustment_is_supplied:
    title: Whether the adjustment is known only in total
    description: It cannot be split from deferred taxes, so the reference undertaking then gets none of it.
    formula: given(adjustment)
    source: *absorbency
    checks:
      - require: not given(adjustment) or adjustment == 0
        message: >-
          The adjustment is supplied as a total, so the risk margin leaves it out, unless the projection has a column
          adjustment. Give net charges such as life.net to count the loss absorbency of provisions.
        level: warn
    examples:
      - {given: {adjustment: 0}, expect: true, working: It is supplied}

  reference.absorbency_is_supplied:
    title: Whether the loss absorbency of provisions is known only in total
    description: A total cannot be split by risk, so the reference undertaking then gets none of it.
    formula: given(adjustment.technical_provisions) or given(bscr.net)
    source: *absorbency
    checks:
      - require: not given(bscr.net) and (not given(adjustment.technical_provisions) or adjustment.technical_provisions == 0)
        message: >-
          The loss absorbency of provisions is supplied as a total, so the risk margin leaves it out, unless the
          projection has a column adjustment.technical_provisions. Give net charges such as life.net to count it.
        level: warn
    examples:
      - {given: {adjustment.technical_provisions: 0}, expect: true, working: It is supplied}

  risk_margin.opening_scr:
    title: SCR of the reference undertaking today
    symbol: SCR_{RU}(0)
    unit: money
    min: 0
    formula: >
      evaluate(reference.scr, reference, no_adjustment) if reference.adjustment_is_supplied
      else evaluate(reference.scr, reference, no_absorbency) if reference.absorbency_is_supplied
      else evaluate(reference.scr, reference, no_deferred_taxes)
    source: {act: delegated_regulation, at: Art. 38(1), confirmed: text}
    checks:
      - require: >
          not (given(provisions.life) and given(provisions.non_life)) or provisions.life == 0 or provisions.non_life == 0
        message: >-
          The insurer has life and non-life provisions, but this method treats them as one. A composite must keep them
          apart (Art. 38(1)(b)), in a projection with the column business.
        level: warn
    examples:
      - given: {market: 500, default: 0, life: 80, life.net: 50, health: 0, non_life: 0, intangibles: 9, operational: 5,
                provisions.discretionary: 100, capital_add_on: 10, capital_add_on.governance: 4}
        expect: 61
        working: 80 - 30 + 5 + (10 - 4)

coverage:
  Art. 38: {title: Reference undertaking, status: computed}
