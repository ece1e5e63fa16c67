# Assets, liabilities and interest rates. Names and labels are those of Solvency II, so that one case serves both.
format: 1

axes:
  currency:
    title: Currency
    description: The code of ISO 4217.
    labels: [
      AED, AFN, ALL, AMD, ANG, AOA, ARS, AUD, AWG, AZN, BAM, BBD, BDT, BGN, BHD, BIF, BMD, BND, BOB, BRL, BSD, BTN,
      BWP, BYN, BZD, CAD, CDF, CHF, CLP, CNY, COP, CRC, CUP, CVE, CZK, DJF, DKK, DOP, DZD, EGP, ERN, ETB, EUR, FJD,
      FKP, GBP, GEL, GHS, GIP, GMD, GNF, GTQ, GYD, HKD, HNL, HRK, HTG, HUF, IDR, ILS, INR, IQD, IRR, ISK, JMD, JOD,
      JPY, KES, KGS, KHR, KMF, KPW, KRW, KWD, KYD, KZT, LAK, LBP, LKR, LRD, LSL, LYD, MAD, MDL, MGA, MKD, MMK, MNT,
      MOP, MRU, MUR, MVR, MWK, MXN, MYR, MZN, NAD, NGN, NIO, NOK, NPR, NZD, OMR, PAB, PEN, PGK, PHP, PKR, PLN, PYG,
      QAR, RON, RSD, RUB, RWF, SAR, SBD, SCR, SDG, SEK, SGD, SHP, SLE, SOS, SRD, SSP, STN, SVC, SYP, SZL, THB, TJS,
      TMT, TND, TOP, TRY, TTD, TWD, TZS, UAH, UGX, USD, UYU, UZS, VES, VND, VUV, WST, XAF, XCD, XCG, XOF, XPF, YER,
      ZAR, ZMW, ZWG]
  cqs:
    title: Rating class, numbered as the credit quality steps
    labels: {0: AAA, 1: AA, 2: A, 3: BBB, 4: BB, 5: B, 6: CCC or lower, unrated: Unrated}
    aliases: {AAA: 0, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6}
    source: {act: qis2, at: "Para. 5.69, Para. 5.72", confirmed: text}
  agency_rating:
    title: Long-term agency rating
    labels: [AAA, AA, A, BBB, BB, B, CCC, CC, C, D, NR]
    marks: [
      "*-", "*+", (P), (sf), sf, (EXP), (prelim), (hyb), u, (u), (CwNegative), (CwPositive), (CwDeveloping), RWN, RWP,
      RWE, Watch Neg, Watch Pos, Watch Dev, CW Neg, CW Pos, CW Dev, Stable, Negative, Positive, Neg, Pos,
      Stable outlook, Negative outlook, Positive outlook]
    aliases:
      AA+: AA
      AA-: AA
      A+: A
      A-: A
      BBB+: BBB
      BBB-: BBB
      BB+: BB
      BB-: BB
      B+: B
      B-: B
      CCC+: CCC
      CCC-: CCC
      SD: D
      RD: D
      Aaa: AAA
      Aa1: AA
      Aa2: AA
      Aa3: AA
      A1: A
      A2: A
      A3: A
      Baa1: BBB
      Baa2: BBB
      Baa3: BBB
      Ba1: BB
      Ba2: BB
      Ba3: BB
      B1: B
      B2: B
      B3: B
      Caa1: CCC
      Caa2: CCC
      Caa3: CCC
      Ca: CC
      WR: NR
      unrated: NR
  asset_kind:
    title: Kind of asset, as under Solvency II
    labels: [
      bond, covered_bond, sovereign, other_sovereign, regional_government, guaranteed_deposit, infrastructure_bond,
      infrastructure_corporate_bond, sts_senior, sts_non_senior, securitisation_type1, securitisation_senior,
      securitisation, resecuritisation, guaranteed_securitisation, equity_type1, equity_type2, strategic_equity_type1,
      strategic_equity_type2, duration_equity_type1, duration_equity_type2, long_term_equity_type1,
      long_term_equity_type2, infrastructure_equity, infrastructure_corporate_equity, property, fund, cash,
      mortgage_loan, derivative]
  counterparty_kind:
    title: Kind of credit exposure, as under Solvency II
    labels: [
      reinsurance, derivative, cash, cedant_deposit, called_up, commitment_given, pool_b_joint, pool_b_several,
      pool_c, mortgage, overdue_receivable, receivable, securities_financing, defaulted_loan, ccp_prefunded,
      ccp_unfunded]
  direction: {title: Direction of a shock, labels: [up, down]}

tables:
  assets:
    title: Assets
    key: [id]
    description: A fund's holdings are further rows, with a parent and a weight. Funds within funds must be flattened.
    source: {act: qis2, at: Para. 2.4, confirmed: text}
    columns:
      id: {title: Identifier, type: text}
      kind: {title: Kind of asset, type: asset_kind}
      issuer: {title: Single name, type: text}
      currency: {title: Currency, type: currency, default: case.currency}
      value: {title: "Market value, in the case's currency", unit: money}
      cqs:
        title: Rating class
        type: cqs
        hint: Give a step from 0 to 6 or `unrated`, or a single agency rating in `rating`.
      duration: {title: Modified duration, unit: years, min: 0, max: 200}
      rating: {title: "Agency rating, in place of a class", type: agency_rating}
      rating_2: {title: "Rating of a second agency; with it, cqs must be given", type: agency_rating}
      parent: {title: Fund that holds it, type: assets}
      weight: {title: Share of the fund that holds it, unit: rate, min: -10, max: 10}
      unit_linked: {title: Whether policyholders bear its investment risk, type: flag, default: false}
  liabilities:
    title: Liabilities in foreign currencies
    optional: true
    description: For currency risk only. Leave out those that unit-linked assets match.
    source: {act: qis2, at: Para. 2.4, confirmed: text}
    columns:
      currency: {title: Currency, type: currency}
      value: {title: "Value, in the case's currency", unit: money}
  cash_flows:
    title: Fixed cash flows that are sensitive to interest rates
    description: In the case's currency. Leave out unit-linked business.
    source: {act: qis2, at: Para. 2.4, confirmed: text}
    columns:
      currency: {title: Currency whose curve applies, type: currency, default: case.currency}
      maturity: {title: Time to payment, unit: years, min: 0, max: 150}
      assets:
        title: Received from assets
        unit: money
        methods:
          unused:
            title: The unused side of a row
            when: given(cash_flows.liabilities) and any(given(cash_flows.assets))
            formula: 0
            source: {at: A blank beside an amount, confirmed: convention}
            examples:
              - given: {cash_flows: [{maturity: 1, assets: 5}, {maturity: 2, liabilities: 7}]}
                expect: [5, 0]
                working: The second row has only the other side
      liabilities:
        title: Paid on liabilities, net of premiums
        unit: money
        methods:
          unused:
            title: The unused side of a row
            when: given(cash_flows.assets) and any(given(cash_flows.liabilities))
            formula: 0
            source: {at: A blank beside an amount, confirmed: convention}
            examples:
              - given: {cash_flows: [{maturity: 1, liabilities: 5}, {maturity: 2, assets: 7}]}
                expect: [5, 0]
                working: The second row has only the other side
      spread: {title: Spread at which the assets' cash flow is valued, unit: rate, min: -5%, max: 50%, default: 0}
  curve:
    title: Risk-free interest rates
    key: [currency, maturity]
    source: {act: qis2, at: "Para. 2.16, Para. 5.42", confirmed: text}
    columns:
      currency: {title: Currency, type: currency, default: case.currency}
      maturity: {title: Maturity, unit: years, min: 0, max: 200}
      rate: {title: Annual spot rate, unit: rate, min: -10%, max: 100%}

parameters:
  cqs_of_rating:
    title: Class of each agency rating
    type: cqs
    over: agency_rating
    values: {AAA: 0, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: unrated}
    source: {act: qis2, at: "Para. 5.69, Para. 5.72", confirmed: text}
  asset_is_rated:
    title: Kinds of asset whose rating is read
    type: flag
    over: asset_kind
    values:
      bond: true
      covered_bond: true
      sovereign: true
      other_sovereign: true
      regional_government: true
      guaranteed_deposit: true
      infrastructure_bond: true
      infrastructure_corporate_bond: true
      sts_senior: true
      sts_non_senior: true
      securitisation_type1: true
      securitisation_senior: true
      securitisation: true
      resecuritisation: true
      guaranteed_securitisation: true
      cash: true
      mortgage_loan: true
    otherwise: false
    source: {act: qis2, at: "Para. 5.69, Para. 5.72", confirmed: text}
  asset_is_debt:
    title: Kinds of asset that are debt
    type: flag
    over: asset_kind
    values:
      bond: true
      covered_bond: true
      sovereign: true
      other_sovereign: true
      regional_government: true
      guaranteed_deposit: true
      infrastructure_bond: true
      infrastructure_corporate_bond: true
      sts_senior: true
      sts_non_senior: true
      securitisation_type1: true
      securitisation_senior: true
      securitisation: true
      resecuritisation: true
      guaranteed_securitisation: true
    otherwise: false
    source: {act: qis2, at: Para. 5.41, confirmed: text}

rules:
  assets.held:
    title: Value of each row, with a fund's holdings valued by their weight
    symbol: MV_{held}
    unit: money
    over: assets
    description: "Unit-linked assets count as nil: their change in value passes to policyholders."
    checks:
      - require: assets.kind != 'derivative'
        message: A derivative among the assets is not revalued. Give its terms in `counterparties`, or supply the charges.
        level: warn
      - require: >-
          not given(assets.parent)
          or (assets.kind[assets.parent] == 'fund' and not given(assets.parent[assets.parent]))
        message: >-
          A parent must be a fund that no other fund holds. List the holdings of an inner fund under the outer one.
        level: stop
    formula: >-
      0 if assets.linked else assets.held_value
    source: {act: qis2, at: Para. 2.4, confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: fund, value: 100}
            - {id: A2, kind: bond, parent: A1, weight: 70%}
            - {id: A3, kind: property, value: 50, unit_linked: true}
        expect: [100, 70, 0]
        working: The third row is unit-linked. 100; 0.7 x 100; 0

  assets.exposure:
    title: Exposure of each row
    symbol: MV_i
    unit: money
    over: assets
    description: A fund keeps the part that is not looked through, which is treated as equity.
    formula: >-
      assets.held - sum(assets.held, over=assets, by=assets.parent, where=given(assets.parent))
      + (assets.change if shock.moves_assets and not assets.linked else 0)
    source: {act: qis2, at: Para. 2.4, confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: fund, value: 100}
            - {id: A2, kind: bond, parent: A1, weight: 70%}
            - {id: A3, kind: property, value: 50, unit_linked: true}
        expect: [30, 70, 0]
        working: 100 - 70; 70; 0

  assets.entered_step:
    title: Rating class of each row, before any downgrade
    type: cqs
    over: assets
    formula: >-
      'unrated' if not asset_is_rated[assets.kind] or assets.held == 0 else cqs_of_rating[assets.rating]
      if given(assets.rating) and not given(assets.rating_2) and not given(assets.cqs) else assets.cqs
    source: {act: qis2, at: "Para. 5.69, Para. 5.72", confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: bond, value: 10, cqs: 3}
            - {id: A2, kind: bond, value: 10, rating: AA-}
            - {id: A3, kind: property, value: 10}
        expect: [3, 1, unrated]
        working: As given; AA- is in the class AA; property has no rating

  assets.step:
    title: Rating class of each row
    symbol: rating_i
    type: cqs
    over: assets
    formula: shock.step[assets.entered_step] if given(shock.downgrade) else assets.entered_step
    source: {act: valuation, at: Shocks, confirmed: convention}
    examples:
      - {given: {assets: [{id: A, kind: bond, value: 10, cqs: 2}], shock.downgrade: 1}, expect: [3], working: 2 + 1}

  cash_flows.rate:
    title: Risk-free rate of each cash flow
    symbol: r(t)
    unit: rate
    over: cash_flows
    description: >-
      Linear between the curve's maturities, and flat before the first. A cash flow beyond the last is refused.
    formula: interpolate(curve.basic_rate, cash_flows.currency, max(cash_flows.maturity, curve_start[cash_flows.currency]))
    source: {act: qis2, at: "Para. 2.16, Para. 5.42", confirmed: text}
    examples:
      - given:
          curve: [{maturity: 1, rate: 2%}, {maturity: 3, rate: 4%}]
          cash_flows: [{maturity: 0.5}, {maturity: 2}]
        expect: [0.02, 0.03]
        working: 0.02; (0.02 + 0.04) / 2

  curve_start:
    title: First maturity of each currency's curve
    symbol: t_{0}
    unit: years
    over: currency
    formula: min(curve.maturity, over=curve, by=curve.currency, empty=0)
    source: {act: qis2, at: "Para. 2.16, Para. 5.42", confirmed: text}
    examples:
      - given: {curve: [{maturity: 1, rate: 2%}, {maturity: 3, rate: 4%}]}
        expect: {EUR: 1}
        working: "EUR: min(1, 3)"
