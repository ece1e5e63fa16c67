format: 1

inputs:
  premiums.life:
    title: Life premiums earned in the last 12 months
    description: Gross of reinsurance. Unit-linked business and health business similar to life are included.
    symbol: Earn_{life}
    unit: money
    source: &premiums {act: delegated_regulation, at: Art. 204(3), confirmed: text}
  premiums.unit_linked:
    title: Unit-linked premiums earned in the last 12 months
    description: The part of `premiums.life` for which policyholders bear the investment risk.
    symbol: Earn_{life-ul}
    unit: money
    source: *premiums
  premiums.non_life:
    title: Non-life premiums earned in the last 12 months
    description: Gross of reinsurance. Health business that is not similar to life is included.
    symbol: Earn_{non-life}
    unit: money
    source: *premiums
  premiums.prior.life:
    {title: Life premiums earned in the 12 months before, symbol: "pEarn_{life}", unit: money, source: *premiums}
  premiums.prior.unit_linked:
    title: Unit-linked premiums earned in the 12 months before
    symbol: pEarn_{life-ul}
    unit: money
    source: *premiums
  premiums.prior.non_life:
    title: Non-life premiums earned in the 12 months before
    symbol: pEarn_{non-life}
    unit: money
    source: *premiums
  provisions.life:
    title: Life technical provisions
    description: Without the risk margin, and gross of reinsurance. Unit-linked business is included.
    symbol: TP_{life}
    unit: money
    source: &provisions {act: delegated_regulation, at: Art. 204(4), confirmed: text}
  provisions.unit_linked:
    title: Unit-linked technical provisions
    description: The part of `provisions.life` for which policyholders bear the investment risk.
    symbol: TP_{life-ul}
    unit: money
    source: *provisions
  provisions.non_life:
    title: Non-life technical provisions
    description: Without the risk margin, and gross of reinsurance.
    symbol: TP_{non-life}
    unit: money
    source: *provisions
  expenses.unit_linked:
    title: Expenses of unit-linked business in the last 12 months
    symbol: Exp_{ul}
    unit: money
    min: 0
    source: &charge {act: delegated_regulation, at: Art. 204(1), confirmed: text}

parameters:
  operational.cap: {title: Cap as a share of the BSCR, value: 30%, unit: rate, source: *charge}
  operational.unit_linked.factor: {title: Charge on unit-linked expenses, value: 25%, unit: rate, source: *charge}
  operational.premiums.life_factor: {title: Charge on life premiums, value: 4%, unit: rate, source: *premiums}
  operational.premiums.non_life_factor: {title: Charge on non-life premiums, value: 3%, unit: rate, source: *premiums}
  operational.premiums.growth:
    {title: Multiple of the prior year's premiums that is charged once only, value: 1.2, unit: factor, source: *premiums}
  operational.provisions.life_factor: {title: Charge on life provisions, value: 0.45%, unit: rate, source: *provisions}
  operational.provisions.non_life_factor:
    {title: Charge on non-life provisions, value: 3%, unit: rate, source: *provisions}

rules:
  operational:
    title: Operational risk
    symbol: SCR_{Operational}
    unit: money
    charge: true
    formula: min(operational.cap * bscr, operational.basic) + operational.unit_linked
    source: *charge
    examples:
      - {given: {bscr: 100, operational.basic: 20, operational.unit_linked: 5}, expect: 25, working: 20 + 5}
      - {given: {bscr: 50, operational.basic: 20, operational.unit_linked: 5}, expect: 20, working: 0.3 x 50 + 5}

  operational.unit_linked:
    title: Operational risk of unit-linked business
    unit: money
    charge: true
    formula: operational.unit_linked.factor * expenses.unit_linked
    source: *charge
    examples:
      - {given: {expenses.unit_linked: 40}, expect: 10, working: 0.25 x 40}

  operational.basic:
    title: Basic charge for operational risk
    symbol: Op
    unit: money
    charge: true
    formula: max(operational.premiums, operational.provisions)
    source: {act: delegated_regulation, at: Art. 204(2), confirmed: text}
    examples:
      - {given: {operational.premiums: 30, operational.provisions: 45}, expect: 45, working: The larger}

  operational.premiums:
    title: Operational risk by earned premiums
    symbol: Op_{premiums}
    unit: money
    charge: true
    let: {op: operational.premiums}
    formula: >
      max(0, op.life_factor * (premiums.life - premiums.unit_linked) + op.non_life_factor * premiums.non_life
             + op.life_growth + op.non_life_growth)
    note: The outer floor is ours. It changes no result, as the charge by provisions is never negative.
    source: *premiums
    checks:
      - require: premiums.unit_linked <= premiums.life and premiums.prior.unit_linked <= premiums.prior.life
        message: >-
          Unit-linked premiums exceed life premiums, which should include them: {premiums.unit_linked} against
          {premiums.life}, and {premiums.prior.unit_linked} against {premiums.prior.life} in the year before.
        level: warn
    examples:
      - given: &premium_example
          premiums.life: 1000
          premiums.unit_linked: 300
          premiums.non_life: 500
          premiums.prior.life: 500
          premiums.prior.unit_linked: 200
          premiums.prior.non_life: 200
        expect: 64.4
        working: 0.04 x 700 + 0.03 x 500 + 13.6 + 7.8

  operational.premiums.life_growth:
    title: Addition for growth in life premiums
    unit: money
    let: {op: operational.premiums, Earn: premiums, pEarn: premiums.prior}
    formula: >
      max(0, op.life_factor * (Earn.life - op.growth * pEarn.life - (Earn.unit_linked - op.growth * pEarn.unit_linked)))
    source: *premiums
    examples:
      - {given: *premium_example, expect: 13.6, working: 0.04 x (1000 - 600 - (300 - 240))}

  operational.premiums.non_life_growth:
    title: Addition for growth in non-life premiums
    unit: money
    let: {op: operational.premiums, Earn: premiums, pEarn: premiums.prior}
    formula: max(0, op.non_life_factor * (Earn.non_life - op.growth * pEarn.non_life))
    source: *premiums
    examples:
      - {given: *premium_example, expect: 7.8, working: 0.03 x (500 - 240)}

  operational.provisions:
    title: Operational risk by technical provisions
    symbol: Op_{provisions}
    unit: money
    charge: true
    let: {op: operational.provisions, TP: provisions}
    formula: op.life_factor * max(0, TP.life - TP.unit_linked) + op.non_life_factor * max(0, TP.non_life)
    source: *provisions
    checks:
      - require: not balance_sheet.has_measures or given(balance_sheet.best_estimate) and given(provisions.life)
        message: >-
          Operational risk rests on provisions before the matching adjustment and the transitional measures, as the case
          does not say which business these belong to. It may be too high. Give provisions.life and provisions.non_life
          after them, and balance_sheet.best_estimate before them.
        level: warn
    examples:
      - given: {provisions.life: 1600, provisions.unit_linked: 600, provisions.non_life: 200}
        expect: 10.5
        working: 0.0045 x 1000 + 0.03 x 200

coverage:
  Art. 204: {title: Operational risk, status: computed}
