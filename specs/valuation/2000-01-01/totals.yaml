# Where each source of cash flows reaches interest rate and currency risk. A regime evaluates these again on its
# stressed curves.
format: 1

rules:
  valuation.has_liabilities:
    title: Whether any liabilities are valued from their cash flows
    formula: obligations.are_given or given(policies)
    source: &totals {act: valuation, at: Totals, confirmed: convention}
    examples:
      - {given: {}, expect: false, working: None are given}
  valuation.liabilities:
    title: Liabilities that are valued from their cash flows, net of reinsurance
    unit: money
    over: currency
    formula: obligations.by_currency + (policies.by_currency if given(policies) else 0)
    source: *totals
    examples:
      - {given: {}, expect: {EUR: 0}, working: None are given}
  valuation.net_assets:
    title: Assets less liabilities that are valued from their cash flows
    unit: money
    over: currency
    formula: valuation.assets - valuation.liabilities
    source: *totals
    examples:
      - given: {assets: [], valuation.assets: {EUR: 90}, valuation.liabilities: {EUR: 40}}
        expect: {EUR: 50}
        working: 90 - 40
