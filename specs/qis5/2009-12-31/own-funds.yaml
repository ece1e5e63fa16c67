# Eligible own funds. The amount in each tier is an input.
format: 1

inputs:
  own_funds.tier1_restricted:
    title: Restricted tier 1
    unit: money
    min: 0
    source: {act: qis5, at: Own funds, confirmed: recalled}
  own_funds.tier2: {title: Basic tier 2, unit: money, min: 0, source: {act: qis5, at: Own funds, confirmed: recalled}}
  own_funds.ancillary_tier2:
    title: Ancillary tier 2
    unit: money
    min: 0
    source: {act: qis5, at: Own funds, confirmed: recalled}
  own_funds.tier3: {title: Basic tier 3, unit: money, min: 0, source: {act: qis5, at: Own funds, confirmed: recalled}}
  own_funds.ancillary_tier3:
    title: Ancillary tier 3
    unit: money
    min: 0
    default: 0
    source: {act: qis5, at: Own funds, confirmed: recalled}

parameters:
  own_funds.restricted_limit:
    title: Greatest share of restricted items in tier 1
    value: 20%
    unit: rate
    source: {act: qis5, at: Own funds, confirmed: recalled}
  own_funds.scr.lower_tiers_limit:
    title: Greatest share of the SCR that tiers 2 and 3 cover
    value: 50%
    unit: rate
    source: {act: qis5, at: Own funds, confirmed: recalled}
  own_funds.scr.tier3_limit:
    title: Greatest share of the SCR that tier 3 covers
    value: 15%
    unit: rate
    source: {act: qis5, at: Own funds, confirmed: recalled}
  own_funds.mcr.tier2_limit:
    title: Greatest share of the MCR that tier 2 covers
    value: 20%
    unit: rate
    source: {act: qis5, at: Own funds, confirmed: recalled}

rules:
  own_funds.tier1_unrestricted:
    title: Unrestricted tier 1
    unit: money
    depends_on: [risk_margin]
    description: On the QIS5 balance sheet, with its risk margin and illiquidity premium.
    source: {act: qis5, at: Own funds, confirmed: recalled}
    methods: {supplied: {}}

  own_funds.tier1:
    title: Eligible tier 1
    unit: money
    formula: >-
      own_funds.tier1_unrestricted + min(own_funds.tier1_restricted,
      own_funds.restricted_limit / (1 - own_funds.restricted_limit) * max(own_funds.tier1_unrestricted, 0))
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 30}
        expect: 100
        working: 80 + min(30, 0.25 x 80) = 100

  own_funds.basic_tier2:
    title: Basic tier 2, with the excess of restricted tier 1
    unit: money
    formula: own_funds.tier2 + own_funds.tier1_unrestricted + own_funds.tier1_restricted - own_funds.tier1
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - given: {own_funds.tier1_unrestricted: 80, own_funds.tier1_restricted: 30, own_funds.tier2: 5}
        expect: 15
        working: 5 + 30 - 20 = 15

  own_funds.eligible_scr:
    title: Own funds eligible for the SCR
    unit: money
    depends_on: [risk_margin, scr]
    formula: >-
      own_funds.tier1 + min(own_funds.scr.lower_tiers_limit * scr, own_funds.basic_tier2 + own_funds.ancillary_tier2
      + min(own_funds.tier3 + own_funds.ancillary_tier3, own_funds.scr.tier3_limit * scr))
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - given:
          own_funds.tier1: 100
          own_funds.basic_tier2: 15
          own_funds.ancillary_tier2: 10
          own_funds.tier3: 30
          scr: 100
        expect: 140
        working: 100 + min(50, 15 + 10 + 15) = 140

  own_funds.eligible_mcr:
    title: Own funds eligible for the MCR
    unit: money
    depends_on: [risk_margin, mcr]
    formula: own_funds.tier1 + min(own_funds.basic_tier2, own_funds.mcr.tier2_limit * mcr)
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - given: {own_funds.tier1: 100, own_funds.basic_tier2: 15, mcr: 40}
        expect: 108
        working: 100 + min(15, 8) = 108

  solvency_ratio:
    title: Eligible own funds over the SCR
    unit: rate
    formula: own_funds.eligible_scr / scr
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - {given: {own_funds.eligible_scr: 150, scr: 100}, expect: 1.5, working: 150 / 100 = 1.5}

  mcr_ratio:
    title: Eligible own funds over the MCR
    unit: rate
    formula: own_funds.eligible_mcr / mcr
    source: {act: qis5, at: Own funds, confirmed: recalled}
    examples:
      - {given: {own_funds.eligible_mcr: 108, mcr: 40}, expect: 2.7, working: 108 / 40 = 2.7}
