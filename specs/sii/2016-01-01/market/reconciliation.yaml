format: 1
# The cash flows restate the bonds and the provisions. These are the amounts by which one is checked against the other.
parameters:
  market.interest.tolerance:
    title: Share by which the value of cash flows may miss what they stand for
    value: 10%
    unit: rate
    source: &ours {act: delegated_regulation, at: "Art. 166, Art. 167", confirmed: convention}

rules:
  market.interest.discounted:
    title: Whether the curve reaches each cash flow
    formula: cash_flows.maturity <= max(curve.maturity, over=curve, by=curve.currency, empty=-1)[cash_flows.currency]
    source: *ours
    examples:
      - given: &book
          assets:
            - {id: B, kind: bond, value: 100}
            - {id: U, kind: bond, value: 70, unit_linked: true}
            - {id: M, kind: mortgage_loan, value: 20}
          counterparties: [{id: R, kind: reinsurance, value: 30}, {id: C, kind: cash, value: 5}]
          curve: [{maturity: 1, rate: 8%}]
          liability_curve: [{maturity: 1, rate: 10%}]
          cash_flows:
            - {maturity: 1, assets: 110, liabilities: 55, spread: 2%}
            - {currency: USD, maturity: 1, assets: 0, liabilities: 8}
          provisions.life: 150
          provisions.unit_linked: 70
          balance_sheet.other_liabilities: 12
        expect: [true, false]
        working: The dollar has no curve
  market.interest.assets_value:
    title: Present value of the assets' cash flows
    unit: money
    over: currency
    formula: >
      sum(cash_flows.assets / (1 + market.interest.basic_rate + cash_flows.spread) ** cash_flows.maturity,
          over=cash_flows, by=cash_flows.currency)
    source: *ours
    examples:
      - given: {curve: [{maturity: 1, rate: 8%}], cash_flows: [{maturity: 1, assets: 110, spread: 2%}]}
        expect: {EUR: 100, USD: 0}
        working: 110 / 1.1
  market.interest.liabilities_value:
    title: Present value of the liabilities' cash flows
    description: A cash flow that no curve reaches is not discounted.
    unit: money
    over: currency
    formula: >
      sum(cash_flows.liabilities
          / (1 + interpolate(curve.basic_rate, cash_flows.currency, cash_flows.maturity, outside='flat')
             + interpolate(market.interest.adjustment, cash_flows.currency, cash_flows.maturity, outside='flat'))
          ** cash_flows.maturity
          if (given(curve) or given(quotes)) and market.interest.discounted else cash_flows.liabilities,
          over=cash_flows, by=cash_flows.currency)
    source: *ours
    examples:
      - {given: *book, expect: {EUR: 50, USD: 8}, working: 55 / 1.1; the dollar has no curve}
  market.interest.liabilities_total:
    title: Present value of the liabilities' cash flows in all currencies
    unit: money
    formula: sum(market.interest.liabilities_value, over=currency)
    source: *ours
    examples:
      - {given: *book, expect: 58, working: 50 + 8}
  market.interest.bonds_value:
    title: Value of the bonds, loans and securitisations at the insurer's own risk
    unit: money
    over: currency
    formula: >
      sum(assets.at_risk, over=assets, by=assets.currency,
          where=assets.class_of_kind[assets.kind] in ['bonds', 'securitisation'] and not assets.is_stressed)
    source: *ours
    examples:
      - {given: *book, expect: {EUR: 100, USD: 0}, working: The unit-linked bond is left out}
  market.interest.other_assets:
    title: Value of other assets that may have cash flows
    description: Cash, mortgage loans, derivatives and recoverables. A counterparty counts in the case's currency.
    unit: money
    over: currency
    formula: >
      max(sum(max(assets.at_risk, 0), over=assets, by=assets.currency,
              where=assets.class_of_kind[assets.kind] == 'counterparty'),
          sum(max(counterparties.value, 0), over=counterparties, where=given(counterparties.value))
          if given(counterparties) and currency == case.currency else 0)
      - sum(min(liabilities.value, 0), over=liabilities, by=liabilities.currency)
    note: What is in both tables counts once, as the larger of the two is taken.
    source: *ours
    examples:
      - {given: *book, expect: {EUR: 35, USD: 0}, working: The larger of 20 and 30 + 5}
  market.interest.has_provisions:
    title: Whether the case gives a best estimate as an amount
    formula: given(balance_sheet.best_estimate) or given(provisions.life) or given(provisions.non_life)
    source: *ours
    examples:
      - {given: {provisions.life: 150}, expect: true, working: The life provisions are given}
  market.interest.provisions:
    title: Best estimate that the liabilities' cash flows stand for
    description: Gross of reinsurance and without unit-linked business, as far as the case gives it.
    unit: money
    let:
      of_life: provisions.life if given(provisions.life) else 0
      of_non_life: provisions.non_life if given(provisions.non_life) else 0
      linked: provisions.unit_linked if given(provisions.unit_linked) else 0
    formula: (balance_sheet.best_estimate if given(balance_sheet.best_estimate) else of_life + of_non_life) - linked
    source: *ours
    examples:
      - {given: *book, expect: 80, working: 150 - 70}
  market.interest.net_provisions:
    title: The same best estimate, net of reinsurance
    unit: money
    formula: >
      market.interest.provisions
      - (sum(counterparties.value, over=counterparties, where=counterparties.kind == 'reinsurance')
         if given(counterparties) else 0)
    source: *ours
    examples:
      - {given: *book, expect: 50, working: 80 - 30}
  market.interest.liabilities_gap:
    title: Amount by which the liabilities' cash flows miss the provisions
    description: They may be net or gross of reinsurance, and may include the other liabilities.
    unit: money
    formula: >
      market.interest.liabilities_total
      - clamp(market.interest.liabilities_total, min(market.interest.net_provisions, market.interest.provisions),
              max(market.interest.net_provisions, market.interest.provisions)
              + (balance_sheet.other_liabilities if given(balance_sheet.other_liabilities) else 0))
    source: *ours
    examples:
      - {given: *book, expect: 0, working: 58 lies between 50 and 80 + 12}
      - given: {market.interest.liabilities_total: 1, provisions.non_life: 900}
        expect: -899
        working: 1 - 900
  market.currency.listed_liabilities:
    title: Value of the liabilities that are given for each currency
    unit: money
    over: currency
    formula: sum(max(liabilities.value, 0), over=liabilities, by=liabilities.currency)
    source: &foreign {act: delegated_regulation, at: Art. 188, confirmed: convention}
    examples:
      - given: &listed {liabilities: [{currency: USD, value: 60}, {currency: USD, value: -10}]}
        expect: {USD: 60, CHF: 0}
        working: The negative row is an asset
  market.currency.liabilities:
    title: Liabilities in each currency, less assets that are not in the table of assets
    description: A foreign currency that has no row in `liabilities` takes the value of its liabilities' cash flows.
    unit: money
    over: currency
    formula: >
      market.interest.liabilities_value
      if given(cash_flows) and currency != case.currency and not any(true, over=liabilities, by=liabilities.currency)
      else sum(liabilities.value, over=liabilities, by=liabilities.currency)
    source: *foreign
    checks:
      - require: >
          market.interest.liabilities_value == 0 or currency == case.currency or has_row(market.currency.results, currency)
          or any(true, over=liabilities, by=liabilities.currency)
          if given(cash_flows) else true
        message: >-
          In this currency `liabilities` has no row, and so gives {market.currency.listed_liabilities}, but the
          liabilities in cash_flows are worth {market.interest.liabilities_value}. Currency risk uses the second
          amount. Add a row if that is not all.
        level: warn
      - require: >
          market.interest.liabilities_value <= (1 + market.interest.tolerance) * market.currency.listed_liabilities
          or currency == case.currency or has_row(market.currency.results, currency)
          or not any(true, over=liabilities, by=liabilities.currency)
          if given(cash_flows) else true
        message: >-
          In this currency the liabilities in cash_flows are worth {market.interest.liabilities_value}, but
          `liabilities` gives only {market.currency.listed_liabilities}, which currency risk uses. Correct one of them.
        level: warn
    examples:
      - {given: *listed, expect: {USD: 50}, working: 60 - 10}
      - {given: *book, expect: {USD: 8, EUR: 0}, working: The dollar has cash flows and no row}
