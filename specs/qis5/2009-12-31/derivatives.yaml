format: 1
# How derivatives that have terms reach counterparty default risk.
tables:
  counterparties:
    columns:
      risk_mitigation:
        methods:
          derived:
            title: From the charges with and without the contract
            when: valuation.has_derivatives and given(counterparties.contract) and market.revalues_derivatives
            formula: counterparties.market_relief
            source: &effect {act: qis5, at: Counterparty default risk, confirmed: recalled}
            examples:
              - given: {counterparties: [{id: Put, contract: option}], counterparties.market_relief: [12]}
                expect: [12]
                working: Its effect on market risk

contexts:
  net:
    set: {counterparties.market_relief: counterparties.market_relief}

rules:
  market.revalues_derivatives:
    title: Whether market risk sees each derivative, as no result that could hold one is supplied
    let: {m: market}
    formula: >
      not (given(market) or given(m.interest) or given(m.interest.up) or given(m.interest.down)
           or given(m.equity) or given(m.equity.type1) or given(m.equity.type2) or given(m.currency))
    source: {act: valuation, at: Derivatives, confirmed: convention}
    examples:
      - {given: {market.currency: 5}, expect: false, working: The supplied charge hides a forward's effect}
  counterparties.market_relief:
    title: Amount by which market risk would be higher without each derivative
    unit: money
    over: counterparties
    formula: >
      max(evaluate(market, without_derivative)[group(derivative_contract)] - market, 0)
      if given(counterparties.contract) else 0
    source: *effect
    examples:
      - given:
          assets: [{id: Shares, kind: equity_type1, value: 100}]
          counterparties:
            - {id: Account, kind: cash, value: 5}
            - {id: Future, kind: derivative, contract: equity_future, side: sold, underlying: equity_type1, nominal: 30,
               value: 0, hedge_qualifies: true}
          market.illiquidity: 0
          curve: [{maturity: 1, rate: 0}]
          market.interest: 0
          market.interest.direction: up
          market.spread: 0
          market.concentration: 0
        expect: [0, 9]
        working: 0.3 x 100 - 0.3 x (100 - 30)
