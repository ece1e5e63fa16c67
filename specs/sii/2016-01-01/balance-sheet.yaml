format: 1

inputs:
  balance_sheet.other_assets:
    title: Other assets
    description: >
      Those that are not in `assets`, `counterparties`, `receivables` or `intangibles.value`. Leave out deferred tax.
    unit: money
    min: 0
    source: &valuation {act: directive, at: Art. 75, confirmed: text}
  balance_sheet.best_estimate:
    title: Best estimate
    description: >
      Gross of reinsurance, with provisions calculated as a whole and any volatility adjustment. It is before the
      matching adjustment and the transitional measures, where these are given as amounts.
    unit: money
    default: provisions.life + provisions.non_life
    depends_on: [curve, volatility_adjustment]
    source: {act: directive, at: Art. 77(2), confirmed: text}
  balance_sheet.matching_adjustment:
    title: Fall in the best estimate due to the matching adjustment
    description: Leave it out if the best estimate already reflects it.
    unit: money
    min: 0
    default: 0
    source: {act: delegated_regulation, at: Art. 53, confirmed: text}
  balance_sheet.transitional_rates:
    title: Fall in technical provisions due to the transitional on interest rates
    unit: money
    default: 0
    source: {act: directive, at: Art. 308c, confirmed: text}
  balance_sheet.transitional_provisions:
    title: Transitional deduction from technical provisions
    unit: money
    min: 0
    default: 0
    source: {act: directive, at: Art. 308d, confirmed: text}
  balance_sheet.other_liabilities:
    title: Other liabilities
    description: >
      Subordinated liabilities are included, unless they are rows of `own_funds.items`. Leave out technical provisions, deferred tax, and anything that is a
      negative value in `assets` or `counterparties`.
    unit: money
    min: 0
    source: *valuation
  balance_sheet.tax_base:
    title: Assets less liabilities as valued for tax
    description: Without deferred tax. Add any unused tax losses.
    unit: money
    hint: Or give balance_sheet.deferred_tax, which then does not move with the balance sheet.
    source: &tax {act: delegated_regulation, at: Art. 15, confirmed: text}
  balance_sheet.deferred_tax.recoverable:
    title: Largest net deferred tax asset that probable future profits support
    unit: money
    min: 0
    default: 0
    source: *tax

rules:
  balance_sheet.has_measures:
    title: Whether a matching adjustment or a transitional measure is given as an amount
    let: {it: balance_sheet}
    formula: >
      given(it.matching_adjustment) and it.matching_adjustment != 0
      or given(it.transitional_rates) and it.transitional_rates != 0
      or given(it.transitional_provisions) and it.transitional_provisions != 0
    source: {act: directive, at: "Art. 77b, 308c and 308d", confirmed: convention}
    examples:
      - {given: {balance_sheet.transitional_provisions: 25}, expect: true, working: There is a deduction}
      - {given: {balance_sheet.matching_adjustment: 0}, expect: false, working: The only amount is 0}

  balance_sheet.assets:
    title: Assets, without deferred tax
    unit: money
    formula: >
      assets.total + counterparties.total - assets.repeated
      + receivables.overdue + receivables.other + intangibles.value + balance_sheet.other_assets
    note: >-
      Cash, mortgages and derivatives that are rows of both `assets` and `counterparties` count once. A fund counts at
      its own value, whatever it holds or owes.
    checks:
      - require: reinsurers.are_listed
        message: >-
          Reinsurers pay {obligations.recoverables} of the obligations, but `counterparties` has no row of kind
          `reinsurance`. Add one for each, with its `value` blank.
        level: stop
    source: *valuation
    examples:
      - given:
          assets:
            - {id: A1, kind: property, value: 900}
            - {id: A2, kind: cash, value: 30}
          counterparties: [{id: C1, kind: cash, value: 30}, {id: C2, kind: reinsurance, value: 50}]
          receivables.overdue: 1
          receivables.other: 9
          intangibles.value: 4
          balance_sheet.other_assets: 6
        expect: 1000
        working: 900 + 30 + 50 + 1 + 9 + 4 + 6

  balance_sheet.technical_provisions:
    title: Technical provisions
    symbol: TP
    unit: money
    formula: >
      balance_sheet.best_estimate - balance_sheet.matching_adjustment + risk_margin
      - balance_sheet.transitional_rates - balance_sheet.transitional_provisions + assets.linked_change
    depends_on: [risk_margin]
    source: {act: directive, at: Art. 77(1), confirmed: text}
    examples:
      - given:
          balance_sheet.best_estimate: 700
          balance_sheet.matching_adjustment: 10
          risk_margin: 40
          balance_sheet.transitional_rates: 5
          balance_sheet.transitional_provisions: 25
        expect: 700
        working: 700 - 10 + 40 - 5 - 25

  balance_sheet.excess_before_tax:
    title: Assets less liabilities, before deferred tax
    unit: money
    formula: balance_sheet.assets - balance_sheet.technical_provisions - balance_sheet.other_liabilities - balance_sheet.subordinated
    source: *valuation
    examples:
      - given: {balance_sheet.assets: 1000, balance_sheet.technical_provisions: 700, balance_sheet.other_liabilities: 80}
        expect: 220
        working: 1000 - 700 - 80

  balance_sheet.deferred_tax:
    title: Net deferred tax asset
    description: A net liability is negative.
    unit: money
    formula: >
      min(tax_rate * (balance_sheet.tax_base - balance_sheet.excess_before_tax), balance_sheet.deferred_tax.recoverable)
    note: One tax rate applies to all differences, and deferred tax assets and liabilities are set off.
    source: *tax
    examples:
      - given: {tax_rate: 25%, balance_sheet.tax_base: 140, balance_sheet.excess_before_tax: 220}
        expect: -20
        working: 0.25 x (140 - 220)
      - given:
          tax_rate: 25%
          balance_sheet.tax_base: 300
          balance_sheet.excess_before_tax: 220
          balance_sheet.deferred_tax.recoverable: 15
        expect: 15
        working: Only 15 of 0.25 x 80 can be recovered

  balance_sheet.excess:
    title: Excess of assets over liabilities
    unit: money
    formula: balance_sheet.excess_before_tax + balance_sheet.deferred_tax
    depends_on: [risk_margin, assets.total]
    source: {act: directive, at: Art. 88, confirmed: text}
    examples:
      - {given: {balance_sheet.excess_before_tax: 220, balance_sheet.deferred_tax: -20}, expect: 200, working: 220 - 20}

coverage:
  Art. 40: {title: Provisions calculated as a whole, status: not_covered, note: Part of the best estimate that is given.}
  Art. 41: {title: Recoverables from reinsurance, status: computed, note: From the obligations' cash flows and the treaties; or their value is an input.}
  Art. 42: {title: Adjustment of recoverables for default, status: supplied, note: "Part of a value that is given, or else by Article 61."}
  Art. 52: {title: Mortality test for a matching portfolio, status: not_covered}
  Art. 53: {title: Matching adjustment, status: supplied, note: As its effect on the best estimate.}
  Art. 54: {title: Fundamental spread, status: not_covered, note: EIOPA publishes it.}
  Art. 55: {title: Lines of business, status: not_a_calculation}
  Art. 56: {title: Proportionate methods for provisions, status: not_a_calculation}
  Art. 57: {title: Simplified recoverables, status: not_covered}
  Art. 60: {title: Simplified best estimate with adjustable premiums, status: not_covered}
  Art. 61: {title: Simplified adjustment of recoverables for default, status: computed}
