format: 1
axes:
  asset_kind:
    title: Kind of asset
    description: The kind states that the asset meets the law's conditions for it. They are not tested here.
    labels:
      bond: Bond, loan or term deposit (Art. 176)
      covered_bond: Covered bond (Art. 180(1))
      sovereign: >-
        Debt of, or fully guaranteed by, a Member State in its own currency, the ECB, or a listed development bank
        or international body (Art. 180(2))
      other_sovereign: Debt of another central government or central bank, in its own currency (Art. 180(3))
      regional_government: Debt of a Member State's regional or local authority that is not treated as the state's
      guaranteed_deposit: Term deposit wholly covered by a government guarantee scheme (Art. 187(5))
      infrastructure_bond: Debt of a qualifying infrastructure project (Art. 164a)
      infrastructure_corporate_bond: Debt of a qualifying infrastructure corporate (Art. 164b)
      sts_senior: Senior STS securitisation
      sts_non_senior: Non-senior STS securitisation
      securitisation_type1: Type 1 securitisation issued before 2019
      securitisation_senior: Other securitisation, senior
      securitisation: Other securitisation, non-senior
      resecuritisation: Resecuritisation
      guaranteed_securitisation: Type 1 or STS securitisation guaranteed by the EIB or the EIF (Art. 180(10))
      equity_type1: Type 1 equity (Art. 168(2) and (6))
      equity_type2: Type 2 equity, commodity, or asset that no other sub-module covers (Art. 168(3))
      strategic_equity_type1: Strategic participation, type 1 (Art. 171)
      strategic_equity_type2: Strategic participation, type 2 or infrastructure (Art. 171)
      duration_equity_type1: Equity under the approved duration-based approach, type 1 (Art. 170)
      duration_equity_type2: Equity under the approved duration-based approach, type 2 or infrastructure (Art. 170)
      long_term_equity_type1: Long-term equity, type 1 (Art. 171a)
      long_term_equity_type2: Long-term equity, type 2 or infrastructure (Art. 171a)
      infrastructure_equity: Equity of a qualifying infrastructure project (Art. 164a)
      infrastructure_corporate_equity: Equity of a qualifying infrastructure corporate (Art. 164b)
      property: Immovable property (Art. 174)
      fund: Fund; the part that is not looked through is type 2 equity (Art. 84 and 168(3))
      cash: Cash or borrowing, as in a fund; only its currency risk is charged here
      mortgage_loan: Mortgage loan that meets Art. 191; only its currency risk is charged here
      derivative: Derivative; counted at its value, and not revalued
  asset_class:
    title: Where an asset is charged
    labels:
      bonds: Spread risk on bonds and loans
      securitisation: Spread risk on securitisations
      type1: Type 1 equity
      type2: Type 2 equity
      infrastructure: Infrastructure project equity
      infrastructure_corporate: Infrastructure corporate equity
      property: Property risk
      counterparty: Counterparty default risk
  issuer_type:
    title: Type of issuer
    labels:
      other: Any issuer not named below
      insurer: Insurer or reinsurer that meets its MCR and has published its solvency report
      insurer_below_mcr: Insurer or reinsurer that does not meet its MCR
      financial: >-
        Bank or financial institution that meets its solvency rules, compliant insurer of an equivalent third country,
        or insurer before its first solvency report
    source: {act: delegated_regulation, at: Art. 180(4) to (8), confirmed: text}
  agency_rating:
    title: Long-term rating of S&P, Fitch or Moody's
    labels: [AAA, AA, A, BBB, BB, B, CCC, CC, C, D, NR]
    aliases: {
      AA+: AA, AA-: AA, A+: A, A-: A, BBB+: BBB, BBB-: BBB, BB+: BB, BB-: BB, B+: B, B-: B, CCC+: CCC, CCC-: CCC,
      SD: D, RD: D, Aaa: AAA, Aa1: AA, Aa2: AA, Aa3: AA, A1: A, A2: A, A3: A, Baa1: BBB, Baa2: BBB, Baa3: BBB,
      Ba1: BB, Ba2: BB, Ba3: BB, B1: B, B2: B, B3: B, Caa1: CCC, Caa2: CCC, Caa3: CCC, Ca: CC, WR: NR, unrated: NR}

tables:
  assets:
    title: Assets
    description: >
      One row for each investment, at its Solvency II value. A fund's holdings are further rows, each with a parent
      and a weight in place of a value. Cash at bank and reinsurance belong in the table of counterparties. Leave out
      what is deducted from own funds under Article 68.
    source: {act: delegated_regulation, at: "Art. 84, Art. 164", confirmed: text}
    key: [id]
    columns:
      id: {title: Identifier, type: text}
      kind: {title: Kind of asset, type: asset_kind}
      issuer:
        title: Single name
        description: The issuer's group, spelt the same in each row. For property, the building.
        type: text
        source: {act: delegated_regulation, at: Art. 182(1), confirmed: text}
      currency:
        title: Currency to which the asset is sensitive
        type: currency
        default: case.currency
        source: {act: delegated_regulation, at: Art. 188(1), confirmed: text}
      value: {title: "Value, in the case's currency", unit: money}
      cqs:
        title: Credit quality step
        type: cqs
        hint: Give a step from 0 to 6 or `unrated`, or agency ratings in `rating`, `rating_2` and `rating_3`.
        source: {act: delegated_regulation, at: Art. 4, confirmed: text}
      duration:
        title: Modified duration
        description: For a floating rate, that of a fixed-rate bond of the same maturity.
        unit: years
        min: 0
        max: 200
        source: {act: delegated_regulation, at: Art. 176(2), confirmed: text}
      rating: {title: "Agency rating, in place of a step", type: agency_rating, default: "'NR'"}
      rating_2: {title: Rating of a second agency, type: agency_rating, default: "'NR'"}
      rating_3: {title: Rating of a third agency, type: agency_rating, default: "'NR'"}
      parent:
        title: Fund that holds it
        type: assets
        source: {act: delegated_regulation, at: Art. 84(1), confirmed: text}
      weight: {title: Share of the net value of the fund that holds it, unit: rate, min: -10, max: 10}
      unit_linked:
        title: Whether policyholders bear all of its investment risk
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 184(2)(a), confirmed: text}
      issuer_type: {title: Type of issuer, type: issuer_type, default: "'other'"}
      solvency_ratio:
        title: Solvency ratio of an unrated insurer
        unit: rate
        min: 0
        max: 20
        source: {act: delegated_regulation, at: Art. 180(4), confirmed: text}
      collateral_cover:
        title: "Risk-adjusted collateral of an unrated bond or loan, as a share of its value"
        unit: rate
        min: 0
        max: 10
        source: {act: delegated_regulation, at: Art. 176(5), confirmed: text}
      assigned_cqs:
        title: Step assigned to unrated debt by internal assessment or a co-investor's model
        type: cqs
        source: {act: r2019_981, at: Art. 176(4a), confirmed: text, via: "amending act, legalize-eu"}
      plain_bond:
        title: Whether an unrated bond meets the conditions of the simplification for unrated bonds
        type: flag
        default: false
        source: {act: r2019_981, at: Art. 105a, confirmed: secondary, via: Actuably}
      matching:
        title: Whether it is assigned to a matching adjustment portfolio
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 181, confirmed: text}
      transitional:
        title: Whether it is equity bought by 1 January 2016 to which the transitional is applied
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 173, confirmed: text}
      concentration_exempt:
        title: Whether it is an intra-group exposure that is left out of concentration risk
        type: flag
        default: false
        source: {act: delegated_regulation, at: "Art. 184(2)(b), Art. 106(1)", confirmed: text}
      captive_bank:
        title: Whether the issuer is a bank outside a captive's group, or manages the captive's cash
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 106(2), confirmed: text}
  liabilities:
    title: Liabilities in foreign currencies
    description: >
      Best estimates and other liabilities, for currency risk only. Leave out those that unit-linked assets match.
      A foreign asset that is not in the table of assets, such as a recoverable or cash at bank, is a negative row.
    source: {act: delegated_regulation, at: Art. 188, confirmed: text}
    optional: true
    columns:
      currency: {title: Currency, type: currency}
      value: {title: "Value, in the case's currency", unit: money}
  cash_flows:
    title: Cash flows that are sensitive to interest rates
    description: >
      Fixed cash flows, converted to the case's currency at today's exchange rate. Leave out unit-linked assets and
      the liabilities that they match. Where cash flows move with interest rates, supply the results of the shocks.
    source: {act: delegated_regulation, at: "Art. 166, Art. 167", confirmed: text}
    columns:
      currency: {title: Currency whose curve applies, type: currency, default: case.currency}
      maturity: {title: Time to payment, unit: years, min: 0, max: 150}
      assets: {title: Received from assets, unit: money}
      liabilities: {title: "Paid on liabilities, net of premiums", unit: money}
      spread:
        title: Spread over the basic curve at which the assets' cash flow is valued
        unit: rate
        min: -5%
        max: 50%
        default: 0
        source: {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 4", confirmed: text}
