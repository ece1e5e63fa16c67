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
      regional_government: >-
        Debt of, or from 8 July 2019 fully guaranteed by, a Member State's regional or local authority that is not
        treated as the state
      guaranteed_deposit: Term deposit wholly covered by a government guarantee scheme (Art. 187(5))
      infrastructure_bond: Debt of a qualifying infrastructure project (Art. 164a)
      infrastructure_corporate_bond: Debt of a qualifying infrastructure corporate (Art. 164b)
      sts_senior: Senior STS securitisation
      sts_non_senior: Non-senior STS securitisation
      securitisation_type1: Type 1 securitisation issued before 2019
      securitisation_senior: Other securitisation, senior
      securitisation: Other securitisation, non-senior
      resecuritisation: Resecuritisation
      guaranteed_securitisation: Qualifying securitisation guaranteed by the EIB or the EIF (Art. 180(10) and (10a))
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
      derivative: Derivative inside a fund, revalued by its `underlying`; one that is held directly goes in `counterparties`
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

tables:
  assets:
    title: Assets
    description: >
      One row for each investment, at its Solvency II value. A fund's holdings are further rows, each with a parent
      and a weight in place of a value. Cash at bank and reinsurance belong in the table of counterparties. Give a
      participation in a financial or credit institution its `capital_tier`, or leave out what is already deducted.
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
        description: For a floating rate, that of a fixed-rate bond of the same maturity. Blank, it follows from the terms.
        unit: years
        min: 0
        max: 200
        source: {act: delegated_regulation, at: Art. 176(2), confirmed: text}
      rating: {title: "Agency rating, in place of a step", type: agency_rating}
      rating_2: {title: Rating of a second agency, type: agency_rating}
      rating_3: {title: Rating of a third agency, type: agency_rating}
      agency: {title: Agency that gave the rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      agency_2: {title: Agency that gave the second rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      agency_3: {title: Agency that gave the third rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      parent:
        title: Fund that holds it
        type: assets
        source: {act: delegated_regulation, at: Art. 84(1), confirmed: text}
      weight: {title: Share of the net value of the fund that holds it, unit: rate, min: -10, max: 10}
      underlying:
        title: What a fund's forward, future or currency swap is on
        description: "`cash` for a leg in the row's currency, or a kind of equity."
        type: asset_kind
      exposure_weight: {title: "Its exposure to that, as a share of the fund's net value", unit: rate, min: -100, max: 100}
      hedge_qualifies:
        title: Whether that derivative meets Articles 208 to 215
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 83(4), confirmed: text}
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
        source: {act: r2019_981, at: Art. 176(4a), confirmed: text}
      plain_bond:
        title: Whether an unrated bond meets the conditions of the simplification for unrated bonds
        type: flag
        default: false
        source: {act: r2019_981, at: Art. 105a, confirmed: text}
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
      offsets_equity:
        title: Whether it is a short position in shares that meets Articles 208 to 215
        type: flag
        default: false
        source: {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 6", confirmed: text}
      unlimited_loss:
        title: "Whether losses on equity of negative value, other than a short position, can exceed the amount invested"
        type: flag
        default: false
        source: {act: r2026_269, at: Art. 169(5), confirmed: text}
      programme_reduction:
        title: Reduction in credit risk under a legislative programme
        description: For equity, with the supervisor's approval. A programme in the Commission's register has 5% or more.
        unit: rate
        min: 0
        max: 1
        default: 0
        source: {act: r2026_269, at: Art. 173, confirmed: text}
      guaranteed_share:
        title: Share of a bond's or loan's value that a public first-loss guarantee covers
        unit: rate
        min: 0
        max: 1
        default: 0
        source: {act: r2026_269, at: Art. 180(2), confirmed: text}
      in_counterparties:
        title: "Whether this cash, mortgage loan or derivative is also in the table of counterparties"
        description: It then counts once in the balance sheet.
        type: flag
        source: {act: directive, at: Art. 75, confirmed: convention}
      concentration_exempt:
        title: Whether it is an intra-group exposure that is left out of concentration risk
        type: flag
        default: false
        source: {act: delegated_regulation, at: "Art. 184(2)(b), Art. 106(1)", confirmed: text}
      capital_tier:
        title: Tier of its own funds, if the row is part of a participation in a financial or credit institution
        description: Leave it blank for any other row.
        type: capital_tier
        source: {act: delegated_regulation, at: Art. 68(5), confirmed: text}
      institution:
        title: Financial or credit institution in which the participation is held
        type: text
        default: assets.issuer
        source: {act: directive, at: Art. 92(2), confirmed: text}
      deduction_exempt:
        title: Whether it is a strategic participation that is not deducted from own funds
        description: The group's solvency includes it by method 1. From 30 January 2027, the supervisor has permitted it.
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 68(3), confirmed: text}
      captive_bank:
        title: Whether the issuer is a bank outside a captive's group, or manages the captive's cash
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 106(2), confirmed: text}
  liabilities:
    title: Liabilities in foreign currencies
    description: >
      Best estimates and other liabilities, for currency risk only. Leave out `obligations`, `policies` and those that
      unit-linked assets match. A foreign asset that no other table gives a currency is a negative row.
    source: {act: delegated_regulation, at: Art. 188, confirmed: text}
    optional: true
    columns:
      currency: {title: Currency, type: currency}
      value: {title: "Value, in the case's currency", unit: money}
  cash_flows:
    title: Cash flows that are sensitive to interest rates
    description: >
      Fixed cash flows, converted to the case's currency at today's exchange rate. Leave out bonds that have terms,
      `obligations`, `policies`, unit-linked assets and the liabilities that they match.
      Where cash flows move with interest rates, supply the results of the shocks.
    source: {act: delegated_regulation, at: "Art. 166, Art. 167", confirmed: text}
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
      spread:
        title: Spread over the basic curve at which the assets' cash flow is valued
        unit: rate
        min: -5%
        max: 50%
        default: 0
        source: {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 4", confirmed: text}

parameters:
  assets.class_of_kind:
    title: Where each kind of asset is charged
    type: asset_class
    over: asset_kind
    values:
      bond: bonds
      covered_bond: bonds
      sovereign: bonds
      other_sovereign: bonds
      regional_government: bonds
      guaranteed_deposit: bonds
      infrastructure_bond: bonds
      infrastructure_corporate_bond: bonds
      sts_senior: securitisation
      sts_non_senior: securitisation
      securitisation_type1: securitisation
      securitisation_senior: securitisation
      securitisation: securitisation
      resecuritisation: securitisation
      guaranteed_securitisation: securitisation
      equity_type1: type1
      strategic_equity_type1: type1
      duration_equity_type1: type1
      long_term_equity_type1: type1
      equity_type2: type2
      strategic_equity_type2: type2
      duration_equity_type2: type2
      long_term_equity_type2: type2
      fund: type2
      infrastructure_equity: infrastructure
      infrastructure_corporate_equity: infrastructure_corporate
      property: property
      cash: counterparty
      mortgage_loan: counterparty
      derivative: counterparty
    source: {act: delegated_regulation, at: "Art. 168, Art. 174, Art. 176(1), Art. 177(1)", confirmed: text}
  assets.kind_in_force:
    title: Whether the law knows this kind of asset
    type: flag
    over: asset_kind
    values:
      infrastructure_bond: false
      infrastructure_equity: false
      infrastructure_corporate_bond: false
      infrastructure_corporate_equity: false
      sts_senior: false
      sts_non_senior: false
      long_term_equity_type1: false
      long_term_equity_type2: false
    otherwise: true
    source: {act: delegated_regulation, at: "Art. 168, Art. 177, Art. 180", confirmed: text}
  assets.needs_rating:
    title: Whether the charges on this kind of asset depend on a rating
    type: flag
    over: asset_kind
    values: {sovereign: false, guaranteed_securitisation: false, property: false, fund: false, cash: false,
             mortgage_loan: false, derivative: false, equity_type1: false, equity_type2: false,
             strategic_equity_type1: false, strategic_equity_type2: false, duration_equity_type1: false,
             duration_equity_type2: false, long_term_equity_type1: false, long_term_equity_type2: false,
             infrastructure_equity: false, infrastructure_corporate_equity: false}
    otherwise: true
    note: A share or a fund without a step is unrated.
    source: {act: delegated_regulation, at: "Art. 176(3), Art. 182(5)", confirmed: text}
  assets.weight_tolerance:
    title: Rounding allowed in the sum of a fund's weights
    value: 0.1%
    unit: rate
    source: {act: delegated_regulation, at: Art. 84(1), confirmed: convention}
  market.reconciliation.tolerance:
    title: Share of the assets that may be left unreconciled by floating-point rounding
    value: 1e-9
    unit: rate
    source: &reconciled {act: delegated_regulation, at: Art. 164(1), confirmed: convention}

rules:
  assets.is_equity:
    title: Whether this kind of asset is charged in equity risk
    over: asset_kind
    formula: assets.class_of_kind in ['type1', 'type2', 'infrastructure', 'infrastructure_corporate']
    source: {act: delegated_regulation, at: Art. 168, confirmed: text}
    examples:
      - {given: {}, expect: {equity_type1: true, fund: true, bond: false}, working: A fund is type 2 equity}
  assets.entered_step:
    title: Credit quality step before any downgrade
    description: A step that is given stands. Otherwise it comes from the agency ratings.
    type: cqs
    let: {has_rating: given(assets.rating) or given(assets.rating_2) or given(assets.rating_3)}
    formula: >
      assets.rated_step if has_rating and not given(assets.cqs)
      else assets.cqs if given(assets.cqs) or assets.needs_rating[assets.kind]
      else 'unrated'
    source: {act: delegated_regulation, at: Art. 4(4), confirmed: text}
    checks:
      - require: assets.cqs == assets.rated_step if given(assets.rating) and given(assets.cqs) else true
        message: The step in `cqs` is not the one that the agency ratings give. The step in `cqs` is used.
        level: warn
    examples:
      - given: {assets: [{id: A, kind: bond, cqs: 2}, {id: B, kind: bond, rating: BB+}, {id: C, kind: property}]}
        expect: [2, 4, unrated]
        working: As given; BB is step 4; property needs no rating
  assets.step:
    title: Credit quality step used
    type: cqs
    formula: shock.step[assets.entered_step] if given(shock.downgrade) else assets.entered_step
    source: {act: delegated_regulation, at: Art. 4(4), confirmed: text}
    examples:
      - {given: {assets: [{id: A, kind: bond, cqs: 2}], shock.downgrade: 1}, expect: [3], working: 2 + 1}

  assets.holder:
    title: The fund that holds a row, or the row itself
    type: assets
    formula: assets.parent if given(assets.parent) else assets
    source: &art84 {act: delegated_regulation, at: Art. 84(1), confirmed: text}
    examples:
      - given: &fund
          assets:
            - {id: F, kind: fund, value: 200}
            - {id: G, kind: fund, parent: F, weight: 50%}
            - {id: B, kind: bond, parent: F, weight: 40%}
            - {id: E, kind: equity_type1, parent: G, weight: 75%}
        expect: [F, F, F, G]
        working: F is held directly
  assets.root:
    title: The directly held position that a row belongs to
    type: assets
    formula: assets.holder[assets.holder[assets.holder]]
    source: *art84
    checks:
      - require: not given(assets.parent[assets.root])
        message: Funds are nested more than three deep, or hold each other. Merge the inner levels into one.
        level: stop
    examples:
      - {given: *fund, expect: [F, F, F, F], working: "E is in G, and G in F"}
  assets.share:
    title: Share of its holder
    unit: rate
    formula: assets.weight if given(assets.parent) else 1
    source: *art84
    examples:
      - {given: *fund, expect: [1, 0.5, 0.4, 0.75], working: A directly held position is held whole}
  assets.held_value:
    title: Value held, directly or through funds, before any shock
    unit: money
    formula: >
      assets.value[assets.root] * assets.share[assets.holder[assets.holder]] * assets.share[assets.holder]
      * assets.share
      if given(assets.parent) else assets.value
    source: *art84
    checks:
      - require: assets.kind[assets.parent] == 'fund' if given(assets.parent) else true
        message: The parent of a holding must be a row of kind `fund`.
        level: stop
      - require: not (given(assets.parent) and given(assets.value))
        message: A fund's holding takes its value from the fund. Give its `weight`, and leave `value` blank.
        level: stop
      - require: given(assets.parent) or not given(assets.weight)
        message: A `weight` needs a `parent`, the fund of which it is a share.
        level: stop
    examples:
      - {given: *fund, expect: [200, 100, 80, 75], working: 200 x 0.5; 200 x 0.4; 200 x 0.5 x 0.75}
  assets.looked_through:
    title: Share of a fund that is looked through
    unit: rate
    formula: round(sum(assets.share, over=assets, by=assets.holder, where=given(assets.parent)), 12)
    source: *art84
    checks:
      - require: assets.looked_through <= 1 + assets.weight_tolerance
        message: >-
          The weights of this fund's holdings add up to more than 100%. Write weights as fractions of the fund's net
          value, and any borrowing as a holding of kind `cash` with a negative weight.
        level: stop
    examples:
      - {given: *fund, expect: [0.9, 0.75, 0, 0], working: 0.5 + 0.4; 0.75}
  assets.entered_exposure:
    title: Value after look-through, before any shock
    description: A fund keeps only the part that its holdings do not explain.
    unit: money
    formula: >
      assets.held_value * (1 - assets.looked_through) if any(given(assets.parent), over=assets)
      else assets.held_value
    source: {act: delegated_regulation, at: "Art. 84(1), Art. 168(3)", confirmed: text}
    checks:
      - require: assets.kind_in_force[assets.kind]
        message: This version of the law does not know this kind of asset. Give the kind that applied at the time.
        level: stop
      - require: >
          assets.held_value >= 0 or assets.class_of_kind[assets.kind] == 'counterparty' or assets.is_equity[assets.kind]
        message: >-
          The value is negative. A short position in debt or property counts only if it meets Articles 208 to 215:
          net it against the position that it hedges, or leave it out.
        level: stop
    examples:
      - {given: *fund, expect: [20, 25, 80, 75], working: 200 x (1 - 0.9); 100 x (1 - 0.75)}
  assets.exposure:
    title: Value after look-through
    unit: money
    formula: assets.entered_exposure + assets.change
    source: {act: delegated_regulation, at: "Art. 84(1), Art. 168(3)", confirmed: text}
    examples:
      - {given: {assets: [{id: P, kind: property, value: 70}], shock.property: -10%}, expect: [63], working: 70 - 7}
  assets.linked:
    title: Whether policyholders bear the risk of a row, or of the fund that it is in
    formula: >
      assets.unit_linked or assets.unit_linked[assets.holder] or assets.unit_linked[assets.holder[assets.holder]]
      or assets.unit_linked[assets.root]
      if given(assets.parent) else assets.unit_linked
    source: {act: delegated_regulation, at: Art. 184(2)(a), confirmed: text}
    examples:
      - given: {assets: [{id: F, unit_linked: true}, {id: B, parent: F}, {id: C}]}
        expect: [true, true, false]
        working: B is in the unit-linked fund
  assets.own_exposure:
    title: Value whose losses fall on the insurer
    unit: money
    formula: 0 if assets.linked else assets.exposure
    note: >-
      The liabilities are taken to absorb the whole loss on a unit-linked asset. Where guarantees or future charges
      make that untrue, supply the sub-module's result.
    source: {act: delegated_regulation, at: "Art. 169, Art. 174, Art. 176(1)", confirmed: convention}
    examples:
      - given: {assets: [{id: A, kind: property, value: 70}, {id: B, kind: property, value: 30, unit_linked: true}]}
        expect: [70, 0]
        working: The loss on B is the policyholders'
  assets.at_risk:
    title: Value whose losses fall on own funds
    symbol: MV
    unit: money
    formula: assets.own_exposure - assets.deducted
    source:
      {act: delegated_regulation, at: "Art. 168(5), Art. 176(6), Art. 184(2)(c), Art. 188", confirmed: text}
    examples:
      - given: {assets: [{id: A, kind: equity_type2, value: 70}], assets.deducted: [20]}
        expect: [50]
        working: 70 - 20

  assets.total:
    title: Value of the assets given
    description: Unit-linked assets are included, and a fund counts once.
    unit: money
    formula: sum(assets.value, over=assets, where=not given(assets.parent)) + sum(assets.change, over=assets)
    source: {act: directive, at: Art. 75(1), confirmed: text}
    examples:
      - {given: *fund, expect: 200, working: Only the fund is held directly}
  assets.unit_linked_total:
    title: Value of the unit-linked assets
    unit: money
    formula: sum(assets.exposure, over=assets, where=assets.linked)
    source: {act: delegated_regulation, at: Art. 184(2)(a), confirmed: text}
    examples:
      - given: &book
          assets:
            - {id: A, kind: property, value: 70}
            - {id: B, kind: bond, value: 30, unit_linked: true}
            - {id: C, kind: covered_bond, value: 15}
            - {id: D, kind: bond, value: 5}
        expect: 30
        working: B alone
  market.exposure:
    title: Value at the insurer's own risk, by where it is charged
    unit: money
    over: asset_class
    formula: sum(assets.at_risk, over=assets, by=assets.class_of_kind[assets.kind])
    source: {act: delegated_regulation, at: Art. 164(1), confirmed: text}
    examples:
      - {given: *book, expect: {property: 70, bonds: 20, type1: 0}, working: The bonds are 15 + 5}
  market.reconciliation:
    title: Value given but not accounted for
    description: The assets given, less the values that reach a charge, are unit-linked or are deducted from own funds.
    unit: money
    formula: >
      assets.total - sum(market.exposure, over=asset_class) - assets.unit_linked_total - sum(assets.deducted, over=assets)
    source: *reconciled
    examples:
      - {given: *book, expect: 0, working: 120 - 90 - 30}
      - given: {assets: [{id: A, kind: property, value: 70}], assets.total: 100}
        expect: 30
        working: 100 - 70

coverage:
  Art. 84:
    title: Look-through
    status: computed
    note: >-
      A target allocation is given as holdings. From 8 July 2019 so is a last reported one, and a related investment
      vehicle is given as a fund. Their conditions and the limit on grouped data are not tested.
