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
    source: &credit {act: delegated_regulation, at: Art. 38(1)(i), confirmed: text}

contexts:
  no_market_relief:
    title: With no effect of derivatives on market risk
    note: That effect rests on market risk, and so, through the deducted participations, on the risk margin itself.
    source: *credit
    set:
      counterparties.market_relief: 0 if valuation.has_derivatives else counterparties.market_relief
  related_exposures:
    title: Only the credit exposures that go with the obligations
    source: *credit
    set:
      counterparties.lgd: >
        counterparties.lgd
        if reference.keeps_exposure[counterparties.kind] or (counterparties.kind == 'cash' and reference.keeps_cash)
        else 0
      counterparties.set_off: >
        counterparties.set_off
        if reference.keeps_exposure[counterparties.kind] or (counterparties.kind == 'cash' and reference.keeps_cash)
        else 0
  related_net:
    title: The net charges on the credit exposures that go with the obligations
    source: &same_share {act: delegated_regulation, at: Art. 38(1)(j), confirmed: convention}
    set:
      default.type1: >
        default.type1.net * (evaluate(default.type1, related_exposures) / default.type1 if default.type1 > 0 else 0)
        if not given(default.type1) else default.type1.net
      default.type2: >
        default.type2.net * (evaluate(default.type2, related_exposures) / default.type2 if default.type2 > 0 else 0)
        if not given(default.type2) else default.type2.net
  reference:
    title: Reference undertaking
    description: >
      It has no intangible assets and no ring-fenced funds, and no market risk unless that is projected. It keeps the
      capital add-on, except one for failings of governance.
    source: {act: delegated_regulation, at: Art. 38(1), confirmed: text}
    set:
      market: 0
      default: reference.default
      default.net: reference.default_net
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

uses:
  on_transferred_premiums:
    risk_margin.opening_scr:
      title: SCR of the reference undertaking today
      symbol: SCR_{RU}(0)
      scr: reference.opening_scr
      source: {act: delegated_regulation, at: Art. 38(1), confirmed: text}

rules:
  reference.keeps_cash:
    title: Cash at bank goes with the obligations
    type: flag
    reading: Is cash at bank a material exposure that is closely related to the obligations?
    note: Derivatives and loans are read as not closely related to them.
    source: *credit
    methods:
      without_cash:
        title: No, as the reference undertaking chooses its own assets
        formula: false
        source: {act: delegated_regulation, at: "Art. 38(1)(h), Art. 38(1)(i)", confirmed: text}
        examples:
          - {given: {}, expect: false, working: Point (i)(iii) does not name it}
      with_cash:
        title: Yes, as claims are paid from it
        formula: true
        source: *credit
        examples:
          - {given: {}, expect: true, working: It is one of the other exposures of point (i)(iii)}

  reference.default:
    title: Default risk of the reference undertaking today
    description: A charge that is supplied cannot be split, and is kept whole.
    unit: money
    min: 0
    formula: >
      evaluate(default, no_market_relief, related_exposures)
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
      - given:
          counterparties:
            - {id: C1, name: Group, kind: cash, cqs: 5, value: 1000, set_off: 600}
            - {id: C2, name: Group, kind: cedant_deposit, cqs: 5, value: 100}
          receivables.overdue: 0
          receivables.other: 0
        expect: 100
        working: The set-off goes with the cash. sqrt(0.042 x 0.958) is above 20%, so the whole deposit is lost

  reference.default_net:
    title: Net default risk of the reference undertaking today
    description: Profit sharing absorbs the same share of each type of exposure as it does for the insurer.
    unit: money
    min: 0
    branches:
      module:
        title: The net charge is given for the module
        if: given(default.net)
        then: reference.default * default.net / default if default > 0 else 0
      gross:
        title: No net charge is given
        if: not (given(default.type1.net) or given(default.type2.net))
        then: reference.default
      whole:
        title: The charge cannot be split
        if: not given(counterparties) or given(default) or (given(default.type1) and given(default.type2))
        then: default.net
      by_type: {title: The net charge is given by type, then: "evaluate(default, related_net)"}
    source: *same_share
    examples:
      - {given: {default: 100, default.net: 60, reference.default: 30}, expect: 18, working: 30 x 60 / 100}
      - given:
          counterparties: [{id: C1, name: Bank, kind: cash, cqs: 5, value: 1000}]
          receivables.overdue: 0
          receivables.other: 200
          default.type1.net: 500
          default.type2.net: 10
        expect: 10
        working: The net type 1 charge drops out with the cash

  reference.scr:
    title: SCR with no relief on market risk
    unit: money
    formula: evaluate(scr, gross_market)
    source: *absorbency
    checks:
      - require: given(adjustment) or adjustment.deferred_taxes == 0
        message: >-
          The projection has tax relief in adjustment.deferred_taxes, but the reference undertaking may have none
          (Art. 38(1)(k)). Remove the column.
        level: warn
    examples:
      - given: {market: 100, market.net: 20, default: 0, life: 0, health: 0, non_life: 0, intangibles: 0,
                operational: 5, provisions.discretionary: 500, adjustment.deferred_taxes: 0}
        expect: 105
        working: 100 + 5, as the net market charge is not used

  reference.absorbed:
    title: Loss that profit sharing could absorb, with no relief on market risk
    unit: money
    formula: evaluate(max(bscr - bscr.net, 0), gross_market)
    source: *absorbency
    examples:
      - given: {market: 0, default: 0, life: 80, life.net: 50, health: 0, non_life: 0, intangibles: 0}
        expect: 30
        working: 80 - 50

  reference.adjustment_is_supplied:
    title: Whether the adjustment is known only in total
    description: It cannot be split from deferred taxes, so the reference undertaking then gets none of it.
    formula: given(adjustment)
    source: &total {act: delegated_regulation, at: "Art. 38(1)(j), Art. 38(1)(k)", confirmed: convention}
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
    source: *total
    checks:
      - require: not given(bscr.net) and (not given(adjustment.technical_provisions) or adjustment.technical_provisions == 0)
        message: >-
          The loss absorbency of provisions is supplied as a total, so the risk margin leaves it out, unless the
          projection has a column adjustment.technical_provisions. Give net charges such as life.net to count it.
        level: warn
    examples:
      - {given: {adjustment.technical_provisions: 0}, expect: true, working: It is supplied}

  reference.opening_scr:
    title: SCR of the reference undertaking today, on the premiums given
    unit: money
    min: 0
    formula: >
      evaluate(reference.scr, reference, no_adjustment) if reference.adjustment_is_supplied
      else evaluate(reference.scr, reference, no_absorbency) if reference.absorbency_is_supplied
      else evaluate(reference.scr, reference, no_deferred_taxes)
    source: {act: delegated_regulation, at: Art. 38(1), confirmed: text}
    examples:
      - given: {market: 500, default: 0, life: 80, life.net: 50, health: 0, non_life: 0, intangibles: 9, operational: 5,
                provisions.discretionary: 100, capital_add_on: 10, capital_add_on.governance: 4}
        expect: 61
        working: 80 - 30 + 5 + (10 - 4)

  risk_margin.opening_scr:
    min: 0
    checks:
      - require: >
          not (given(provisions.life) and given(provisions.non_life)) or provisions.life == 0 or provisions.non_life == 0
        message: >-
          The insurer has life and non-life provisions, but this method treats them as one. A composite must keep them
          apart (Art. 38(1)(b)), in a projection with the column business.
        level: warn
    examples:
      - given:
          {market: 0, default: 0, life: 0, health: 0, intangibles: 0, operational: 0, adjustment: 0, non_life.lapse: 0,
           non_life.catastrophe: 0,
           non_life.volumes: [{segment: other_motor, region: western_europe, premium_next: 100, premium_last: 120,
                               future_existing: 0, future_new: 50, claims_provision: 0}]}
        methods: {reference.premiums: no_new_contracts}
        expect: 28.8
        working: 3 x 0.08 x 120, without the 50

coverage:
  Art. 38:
    title: Reference undertaking
    status: computed
    note: >-
      Point (e), no new obligations, is applied only under a reading of reference.premiums, and then only to premium
      risk. Market risk counts only where it is projected.
