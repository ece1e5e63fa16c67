format: 1

inputs:
  own_funds.tier1_restricted:
    title: Restricted tier 1 items
    description: >
      Subordinated liabilities, preference shares and transitional items in tier 1, before the limit and before
      the deduction of participations that are rows of `assets`.
    unit: money
    min: 0
    source: &restricted {act: delegated_regulation, at: Art. 82(3), confirmed: text}
  own_funds.tier2:
    title: Tier 2 basic own funds
    description: Before the limits and that deduction, and without ancillary items.
    unit: money
    min: 0
    source: &scr {act: delegated_regulation, at: Art. 82(1), confirmed: text}
  own_funds.ancillary_tier2: {title: Tier 2 ancillary own funds, unit: money, min: 0, source: *scr}
  own_funds.ancillary_tier3: {title: Tier 3 ancillary own funds, unit: money, min: 0, default: 0, source: *scr}
  own_funds.subordinated_tier3:
    title: Tier 3 basic own funds other than deferred tax assets
    unit: money
    min: 0
    default: 0
    source: *scr
  own_funds.deductions:
    title: Deductions from the excess of assets over liabilities
    description: >
      Foreseeable dividends, own shares, and any equity (such as preference shares) that is given under another tier.
      Leave out participations that are rows of `assets` with a `capital_tier`: their deduction is computed.
    unit: money
    min: 0
    hint: Give 0 if there are none.
    source: {act: delegated_regulation, at: "Art. 68, Art. 70", confirmed: text}

parameters:
  own_funds.restricted_limit:
    {title: Largest share of restricted items in tier 1, value: 20%, unit: rate, source: *restricted}
  own_funds.scr.tier1_minimum: {title: Least tier 1 as a share of the SCR, value: 50%, unit: rate, source: *scr}
  own_funds.scr.lower_tiers_limit:
    {title: Limit on tiers 2 and 3 as a share of the SCR, value: 50%, unit: rate, source: *scr}
  own_funds.scr.tier3_limit: {title: Limit on tier 3 as a share of the SCR, value: 15%, unit: rate, source: *scr}
  own_funds.mcr.tier1_minimum:
    title: Least tier 1 as a share of the MCR
    value: 80%
    unit: rate
    source: &mcr {act: delegated_regulation, at: Art. 82(2), confirmed: text}
  own_funds.mcr.tier2_limit: {title: Limit on tier 2 as a share of the MCR, value: 20%, unit: rate, source: *mcr}

rules:
  solvency_ratio:
    title: Solvency ratio
    unit: rate
    formula: own_funds.eligible_scr / scr
    source: {act: directive, at: Art. 100, confirmed: text}
    examples:
      - {given: {own_funds.eligible_scr: 150, scr: 100}, expect: 1.5, working: 150 / 100}

  mcr_ratio:
    title: Ratio of eligible own funds to the MCR
    unit: rate
    formula: own_funds.eligible_mcr / mcr
    source: {act: directive, at: Art. 128, confirmed: text}
    examples:
      - {given: {own_funds.eligible_mcr: 108, mcr: 40}, expect: 2.7, working: 108 / 40}

  own_funds.eligible_scr:
    title: Own funds eligible to cover the SCR
    unit: money
    formula: own_funds.tier1 + own_funds.scr.tier2 + own_funds.scr.tier3
    parts: [own_funds.tier1, own_funds.scr.tier2, own_funds.scr.tier3]
    remainder: none
    depends_on: [risk_margin, assets.total, scr]
    source: *scr
    checks:
      - require: own_funds.tier1 >= own_funds.scr.tier1_minimum * scr
        message: >-
          Tier 1 is {own_funds.tier1}, less than {own_funds.scr.tier1_minimum} of the SCR of {scr}, so the SCR is not covered.
        level: warn
    examples:
      - given: {own_funds.tier1: 100, own_funds.scr.tier2: 40, own_funds.scr.tier3: 10, scr: 100}
        expect: 150
        working: 100 + 40 + 10

  own_funds.eligible_mcr:
    title: Own funds eligible to cover the MCR
    unit: money
    formula: own_funds.tier1 + own_funds.mcr.tier2
    parts: [own_funds.tier1, own_funds.mcr.tier2]
    remainder: none
    depends_on: [risk_margin, assets.total, mcr]
    source: *mcr
    checks:
      - require: own_funds.tier1 >= own_funds.mcr.tier1_minimum * mcr
        message: >-
          Tier 1 is {own_funds.tier1}, less than {own_funds.mcr.tier1_minimum} of the MCR of {mcr}, so the MCR is not covered.
        level: warn
    examples:
      - {given: {own_funds.tier1: 100, own_funds.mcr.tier2: 8, mcr: 40}, expect: 108, working: 100 + 8}

  own_funds.tier1:
    title: Eligible tier 1
    unit: money
    formula: own_funds.tier1_unrestricted + own_funds.tier1_restricted.eligible
    parts: [own_funds.tier1_unrestricted, own_funds.tier1_restricted.eligible]
    remainder: none
    source: *restricted
    examples:
      - {given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 5}, expect: 85, working: 80 + 5}

  own_funds.tier1_restricted.eligible:
    title: Restricted tier 1 within its limit
    unit: money
    let: {restricted: own_funds.tier1_restricted - participations.from_restricted, limit: own_funds.restricted_limit}
    formula: min(restricted, limit / (1 - limit) * max(own_funds.tier1_unrestricted, 0))
    note: The law says "less than". An amount at the limit is accepted, here and for tier 3, as filings do.
    source: *restricted
    examples:
      - {given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 30}, expect: 20, working: 20 is 20% of 100}

  own_funds.relegated:
    title: Restricted tier 1 above its limit that counts as tier 2
    unit: money
    reading: Article 82 limits restricted tier 1. Does the excess count as tier 2?
    source: *restricted
    methods:
      as_tier2:
        title: Yes, by EIOPA's guidelines
        formula: own_funds.tier1_restricted - participations.from_restricted - own_funds.tier1_restricted.eligible
        source:
          act: eiopa_guidelines
          at: Guidelines on the classification of own funds
          confirmed: recalled
          unread: No copy of these guidelines was available.
        examples:
          - {given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 30}, expect: 10, working: 30 - 20}
      not_eligible:
        title: No, as the article does not say so
        formula: 0 * own_funds.tier1_restricted
        source: *restricted
        examples:
          - {given: {own_funds.tier1_restricted: 30}, expect: 0, working: None of it counts}

  own_funds.basic_tier2:
    title: Tier 2 basic own funds, with restricted tier 1 above its limit
    unit: money
    formula: own_funds.tier2 - participations.from_tier2 + own_funds.relegated
    source: *scr
    examples:
      - given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 30, own_funds.tier2: 7}
        expect: 17
        working: 7 + 30 - 20

  own_funds.scr.tier2:
    title: Tier 2 eligible for the SCR
    unit: money
    formula: min(own_funds.basic_tier2 + own_funds.ancillary_tier2, own_funds.scr.lower_tiers_limit * scr)
    source: *scr
    examples:
      - given: {own_funds.basic_tier2: 40, own_funds.ancillary_tier2: 20, scr: 100}
        expect: 50
        working: 60 is cut to half of 100

  own_funds.scr.tier3:
    title: Tier 3 eligible for the SCR
    unit: money
    formula: >
      min(own_funds.tier3 + own_funds.ancillary_tier3, own_funds.scr.tier3_limit * scr,
          own_funds.scr.lower_tiers_limit * scr - own_funds.scr.tier2)
    source: *scr
    examples:
      - {given: {own_funds.tier3: 30, own_funds.scr.tier2: 22, scr: 100}, expect: 15, working: 0.15 x 100}
      - {given: {own_funds.tier3: 30, own_funds.scr.tier2: 40, scr: 100}, expect: 10, working: 0.5 x 100 - 40}

  own_funds.mcr.tier2:
    title: Tier 2 eligible for the MCR
    unit: money
    formula: min(own_funds.basic_tier2, own_funds.mcr.tier2_limit * mcr)
    source: *mcr
    examples:
      - {given: {own_funds.basic_tier2: 20, mcr: 40}, expect: 8, working: 0.2 x 40}

  own_funds.tier1_unrestricted:
    title: Unrestricted tier 1
    description: Ordinary share capital, surplus funds and the reconciliation reserve, less deducted participations.
    unit: money
    hint: Give it, or give balance_sheet.other_liabilities to have it worked out from the balance sheet.
    depends_on: [risk_margin, assets.total]
    source: {act: delegated_regulation, at: "Art. 68, Art. 69, Art. 70", confirmed: text}
    methods:
      balance_sheet:
        title: From the balance sheet
        when: given(balance_sheet.other_liabilities) or given(balance_sheet.excess)
        formula: own_funds.before_participations - participations.from_unrestricted
        examples:
          - given: {balance_sheet.excess: 200, balance_sheet.deferred_tax: 15, own_funds.deductions: 10}
            expect: 175
            working: 200 - 15 - 10
      less_participations:
        title: From the amount before the deduction of participations
        when: given(own_funds.before_participations)
        formula: own_funds.before_participations - participations.from_unrestricted
        examples:
          - {given: {own_funds.before_participations: 200, participations.from_unrestricted: 30}, expect: 170, working: 200 - 30}
      supplied: {}

  own_funds.before_participations:
    title: Unrestricted tier 1 before the deduction of participations
    unit: money
    hint: The threshold of Article 68 rests on it. Give it in place of own_funds.tier1_unrestricted, or give the balance sheet.
    source: {act: delegated_regulation, at: "Art. 69, Art. 70", confirmed: text}
    methods:
      balance_sheet:
        title: From the balance sheet
        when: given(balance_sheet.other_liabilities) or given(balance_sheet.excess)
        formula: >
          balance_sheet.excess - max(balance_sheet.deferred_tax, 0) - own_funds.deductions - ring_fenced.restriction
        examples:
          - given: {balance_sheet.excess: 200, balance_sheet.deferred_tax: 15, own_funds.deductions: 10}
            expect: 175
            working: 200 - 15 - 10
      supplied: {}

  own_funds.tier3:
    title: Tier 3 basic own funds
    description: Net deferred tax assets and other tier 3 items, before the limits.
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 76, confirmed: text}
    methods:
      balance_sheet:
        title: From the balance sheet
        when: given(balance_sheet.other_liabilities) or given(balance_sheet.excess)
        formula: max(balance_sheet.deferred_tax, 0) + own_funds.subordinated_tier3
        examples:
          - given: {balance_sheet.deferred_tax: 15, own_funds.subordinated_tier3: 5}
            methods: {own_funds.tier3: balance_sheet}
            expect: 20
            working: 15 + 5
      supplied: {}

coverage:
  Art. 69: {title: Tier 1 items, status: supplied, note: The user classifies each item.}
  Art. 70: {title: Reconciliation reserve, status: computed, note: "From the items, or from deductions that are supplied."}
  Art. 71: {title: Features of tier 1 items, status: not_a_calculation, note: Give an item after any write-down.}
  Art. 72: {title: Tier 2 basic items, status: supplied}
  Art. 73: {title: Features of tier 2 basic items, status: not_a_calculation}
  Art. 76: {title: Tier 3 basic items, status: computed, note: Items other than deferred tax assets are supplied.}
  Art. 77: {title: Features of tier 3 basic items, status: not_a_calculation}
  Art. 81: {title: Own funds held back in ring-fenced funds, status: computed}
  Art. 82: {title: Limits on the tiers of own funds, status: computed}
