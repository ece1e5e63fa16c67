format: 1
title: New conditions for long-term equity, and equity under legislative programmes
description: >
  The 22% for long-term equity stays. Article 173 no longer holds the equity transitional, but a lower charge for
  equity under legislative programmes.
inputs:
  market.equity.programme.own_funds:
    title: Eligible own funds that limit the equity under legislative programmes
    description: They depend on the SCR, so give the last figure, and run again if the result differs.
    unit: money
    min: 0
    optional: true
    source: &limit {act: r2026_269, at: Art. 173(1), confirmed: text}

parameters:
  market.equity.transitional_kinds:
    values: {
      equity_type1: false, equity_type2: false, fund: false, infrastructure_equity: false,
      infrastructure_corporate_equity: false}
    source: {act: r2026_269, at: Art. 173, confirmed: text}
  market.equity.programme.limit:
    title: Share of eligible own funds up to which equity under legislative programmes has a lower charge
    value: 10%
    unit: rate
    source: *limit

rules:
  market.equity.programme.qualifies:
    title: Whether an asset is equity under a legislative programme
    description: The reduction is of the shocks of Article 169, so the duration-based approach does not have it.
    formula: >
      assets.programme_reduction > 0 and assets.at_risk > 0 and assets.is_equity[assets.kind]
      and assets.kind not in ['duration_equity_type1', 'duration_equity_type2']
    source: &reduction {act: r2026_269, at: Art. 173(2), confirmed: text}
    checks:
      - require: assets.programme_reduction == 0 or market.equity.programme.qualifies
        message: >-
          This `programme_reduction` has no effect. It counts only for equity at the insurer's own risk that is shocked
          under Article 169. For a fund that is looked through, give it for each holding.
        level: warn
    examples:
      - given: &programme
          assets:
            - {id: A, kind: equity_type2, value: 80, programme_reduction: 20%}
            - {id: B, kind: equity_type2, value: 500}
          market.equity.programme.own_funds: 400
          market.equity.symmetric_adjustment: 1%
        expect: [true, false]
        working: Only A has a reduction
  market.equity.programme.share:
    title: Share of each asset that is under a legislative programme and within the limit
    note: Above the limit, each holding counts in the same proportion. The act does not say which come first.
    unit: rate
    formula: >
      min(market.equity.programme.limit * market.equity.programme.own_funds
          / sum(assets.at_risk, over=assets, where=market.equity.programme.qualifies), 1)
      if market.equity.programme.qualifies else 0
    source: *limit
    examples:
      - {given: *programme, expect: [0.5, 0], working: 0.1 x 400 / 80}
  market.equity.programme.relief:
    title: Reduction of each asset's shock under a legislative programme
    unit: rate
    reading: Is the symmetric adjustment among the percentages that a legislative programme reduces?
    source: *reduction
    methods:
      base_shock:
        title: Only the shock before the symmetric adjustment is reduced
        formula: market.equity.base_shock[assets.kind] * assets.programme_reduction * market.equity.programme.share
        examples:
          - {given: *programme, expect: [0.049, 0], working: 0.49 x 0.2 x 0.5}
      whole_shock:
        title: The shock is reduced with its symmetric adjustment
        formula: market.equity.shock[assets.kind] * assets.programme_reduction * market.equity.programme.share
        source: {act: r2026_269, at: Art. 173(2), confirmed: convention}
        examples:
          - {given: *programme, expect: [0.05, 0], working: 0.50 x 0.2 x 0.5}
  market.equity.stress:
    branches:
      transitional: ~
      programme:
        title: Equity under a legislative programme
        before: standard
        if: given(assets.programme_reduction)
        then: max(shock[assets.kind] - market.equity.programme.relief, 0)
        source: *reduction
    source: {act: r2026_269, at: "Art. 169, Art. 173", confirmed: text}
    checks:
      - require: not assets.transitional or market.equity.transitional_kinds[assets.kind]
        message: The equity transitional does not apply to this kind of asset in this version of the law.
        level: stop
    examples:
      - {given: *programme, expect: [0.451, 0.5], working: 0.50 - 0.049; 0.49 + 0.01}

coverage:
  Art. 168a:
    title: Unlisted portfolios that count as type 1
    status: not_covered
    note: The tests, whose sizes rise, are not run. Give a portfolio that passes them the kind `equity_type1`.
  Art. 170:
    title: Duration-based equity shocks
    status: computed
    note: The asset's kind states the approval, which must date from before 29 January 2027.
  Art. 171a:
    title: Long-term equity
    status: computed
    note: The asset's kind states the conditions, which are now in Article 105a of the Directive.
  Art. 171b:
    title: Ability to avoid forced sales of long-term equity
    status: not_covered
    note: A condition to be shown to the supervisor, which needs data by risk group and on liquidity.
  Art. 171c:
    title: Forced selling test for long-term equity
    status: not_covered
    note: A condition to be shown to the supervisor, which needs five years of projected cash flows.
  Art. 171d:
    title: Funds that are long-term equity
    status: not_a_calculation
    note: Give the fund's shares, or its units if it is not looked through, a kind of long-term equity.
  Art. 173:
    title: Equity under legislative programmes
    status: computed
    note: The reduction in credit risk and the eligible own funds that set the limit are inputs.
