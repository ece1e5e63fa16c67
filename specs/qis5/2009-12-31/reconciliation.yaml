format: 1
# The cash flows restate the bonds and the provisions. These are the amounts by which one is checked against the other.
parameters:
  market.interest.tolerance:
    title: Share by which the value of cash flows may miss what they stand for
    value: 10%
    unit: rate
    source: &ours {act: qis5, at: Interest rate risk, confirmed: convention}

rules:
  market.interest.assets_value:
    title: Present value of the assets' cash flows
    unit: money
    over: currency
    formula: >
      sum(cash_flows.assets / (1 + cash_flows.rate + cash_flows.spread) ** cash_flows.maturity,
          over=cash_flows, by=cash_flows.currency)
    source: *ours
    examples:
      - given: &book
          assets: [{id: B, kind: bond, value: 100}, {id: P, kind: property, value: 70}]
          counterparties: [{id: R, kind: reinsurance, value: 30}]
          liabilities: [{currency: USD, value: 8}]
          curve: [{maturity: 1, rate: 8%}]
          cash_flows: [{maturity: 1, assets: 110, liabilities: 54, spread: 2%}]
          provisions.non_life: 80
        expect: {EUR: 100, USD: 0}
        working: 110 / 1.1
  market.interest.liabilities_value:
    title: Present value of the liabilities' cash flows
    description: A cash flow in a currency without a curve is not discounted.
    unit: money
    over: currency
    formula: >
      sum(cash_flows.liabilities
          / (1 + interpolate(curve.rate, cash_flows.currency, cash_flows.maturity, outside='flat')) ** cash_flows.maturity
          if given(curve) and any(true, over=curve, by=curve.currency)[cash_flows.currency] else cash_flows.liabilities,
          over=cash_flows, by=cash_flows.currency)
    source: *ours
    examples:
      - {given: *book, expect: {EUR: 50}, working: 54 / 1.08}
  market.interest.liabilities_total:
    title: Present value of the liabilities' cash flows in all currencies
    unit: money
    formula: sum(market.interest.liabilities_value, over=currency)
    source: *ours
    examples:
      - {given: *book, expect: 50, working: 54 / 1.08}
  market.interest.bonds_value:
    title: Value of the debt held at the insurer's own risk
    unit: money
    over: currency
    formula: sum(assets.exposure, over=assets, by=assets.currency, where=asset_is_debt[assets.kind] and not assets.is_stressed)
    source: *ours
    examples:
      - {given: *book, expect: {EUR: 100}, working: The building is left out}
  market.interest.recoverables:
    title: Reinsurance recoverables
    description: Their cash flows may be among the assets, or netted from the liabilities.
    unit: money
    formula: >
      sum(max(counterparties.value, 0), over=counterparties, where=counterparties.kind == 'reinsurance')
      if given(counterparties) else 0
    source: *ours
    examples:
      - {given: *book, expect: 30, working: The one reinsurer}
  market.interest.has_provisions:
    title: Whether the case gives a best estimate as an amount
    formula: given(provisions.life) or given(provisions.non_life)
    source: *ours
    examples:
      - {given: {provisions.life: 150}, expect: true, working: The life provisions are given}
  market.interest.provisions:
    title: Provisions that the liabilities' cash flows stand for
    description: Gross of reinsurance and without unit-linked business, as far as the case gives them.
    unit: money
    let:
      TP_life: provisions.life if given(provisions.life) else 0
      TP_non_life: provisions.non_life if given(provisions.non_life) else 0
      TP_linked: provisions.unit_linked if given(provisions.unit_linked) else 0
    formula: TP_life + TP_non_life - TP_linked
    source: *ours
    examples:
      - {given: *book, expect: 80, working: Only non-life provisions are given}
  market.currency.listed_liabilities:
    title: Value of the liabilities that are given for each currency
    unit: money
    over: currency
    formula: sum(max(liabilities.value, 0), over=liabilities, by=liabilities.currency)
    source: *ours
    examples:
      - {given: *book, expect: {USD: 8}, working: As given}
