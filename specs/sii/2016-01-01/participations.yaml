format: 1
# Participations in financial and credit institutions. They are rows of `assets` with a `capital_tier`.

axes:
  capital_tier:
    title: Tier of a financial or credit institution's own funds
    labels: {common_equity: Common Equity Tier 1, additional_tier1: Additional Tier 1, tier2: Tier 2}
    source: &tiers {act: delegated_regulation, at: Art. 68(5), confirmed: text}
  financial_institution:
    title: Financial or credit institution in which a participation is held
    group: [assets.institution]
    where: given(assets.capital_tier)
    source: {act: directive, at: Art. 92(2), confirmed: text}

parameters:
  participations.threshold_share:
    title: Share of unrestricted tier 1 above which participations are deducted
    value: 10%
    unit: rate
    source: &threshold {act: delegated_regulation, at: "Art. 68(1), Art. 68(2)", confirmed: text}

contexts:
  net: {set: {participations.threshold: participations.threshold}}  # own funds are not revalued net of profit sharing

rules:
  participations.threshold:
    title: Threshold for the deduction of participations
    unit: money
    formula: participations.threshold_share * max(own_funds.before_participations, 0)
    source: *threshold
    examples:
      - {given: {own_funds.before_participations: 1000}, expect: 100, working: 0.1 x 1000}

  assets.deductible:
    title: Value that may have to be deducted as a participation
    unit: money
    formula: max(assets.own_exposure, 0) if given(assets.capital_tier) and not assets.deduction_exempt else 0
    source: {act: delegated_regulation, at: Art. 68(1) to (3), confirmed: text}
    examples:
      - given: &banks
          own_funds.before_participations: 1000
          assets:
            - {id: A1, kind: equity_type2, issuer: A, value: 90, capital_tier: common_equity}
            - {id: A2, kind: bond, issuer: A, value: 20, capital_tier: tier2}
            - {id: B, kind: equity_type2, issuer: B, value: 75, capital_tier: common_equity}
            - {id: C, kind: bond, issuer: C, value: 50, capital_tier: additional_tier1}
            - {id: D, kind: strategic_equity_type2, issuer: D, value: 500, capital_tier: common_equity,
               deduction_exempt: true}
        expect: [90, 20, 75, 50, 0]
        working: D is exempt

  assets.is_large_participation:
    title: The row is part of a participation that exceeds the threshold by itself
    type: flag
    formula: >
      assets.deductible > 0
      and sum(assets.deductible, by=financial_institution)[group(financial_institution)] > participations.threshold
    source: {act: delegated_regulation, at: Art. 68(1), confirmed: text}
    examples:
      - {given: *banks, expect: [true, true, false, false, false], working: Only A's 90 + 20 exceeds 100}

  participations.small:
    title: Participations that do not exceed the threshold by themselves
    unit: money
    formula: sum(assets.deductible, over=assets, where=not assets.is_large_participation)
    source: {act: delegated_regulation, at: Art. 68(2), confirmed: text}
    examples:
      - {given: *banks, expect: 125, working: 75 + 50}

  assets.deducted:
    title: Value that is deducted from own funds as a participation
    description: It bears no market risk charge.
    type: number  # all is declared, as inferring it would lead through the risk margin back to market risk
    unit: money
    over: assets
    branches:
      kept:
        title: Not a participation that is deducted
        if: not any(given(assets.capital_tier), over=assets) or assets.deductible == 0
        then: 0
      large:
        title: A participation above the threshold
        if: assets.is_large_participation
        then: assets.deductible
        source: {act: delegated_regulation, at: Art. 68(1), confirmed: text}
      small:
        title: Its share of the other participations' excess
        then: assets.deductible * max(1 - participations.threshold / participations.small, 0)
        source: {act: delegated_regulation, at: "Art. 68(2), Art. 68(4)", confirmed: text}
    source: {act: delegated_regulation, at: "Art. 68(1), Art. 68(2), Art. 68(4)", confirmed: text}
    checks:
      - require: not assets.deduction_exempt or assets.kind in ['strategic_equity_type1', 'strategic_equity_type2']
        message: Only a strategic participation (Article 171) can have `deduction_exempt`. Correct that, or its `kind`.
        level: stop
      - require: not given(own_funds.tier1_unrestricted) or assets.deducted == 0
        message: >-
          {assets.deducted} is deducted and bears no charge, but own_funds.tier1_unrestricted is supplied and stands as
          given. Leave it out, or check that it is after the deduction.
        level: warn
    examples:
      - {given: *banks, expect: [90, 20, 15, 10, 0], working: A in full; the excess of 125 over 100 is a fifth of B and C}

  participations.deduction:
    title: Deduction for participations, by the tier that is held
    unit: money
    over: capital_tier
    formula: >
      sum(assets.deducted, over=assets, by=assets.capital_tier, where=given(assets.capital_tier))
      if given(assets) and any(given(assets.capital_tier), over=assets) else 0
    source: *tiers
    examples:
      - {given: *banks, expect: [105, 10, 20], working: 90 + 15; C's 10; A's 20}

  participations.from_tier2:
    title: Participations deducted from tier 2
    unit: money
    let: {held: "participations.deduction['tier2']"}
    formula: min(held, own_funds.tier2) if held > 0 else 0
    source: *tiers
    examples:
      - given: &short {participations.deduction: [105, 10, 20], own_funds.tier2: 12, own_funds.tier1_restricted: 15}
        expect: 12
        working: There is only 12 to take the 20 from

  participations.from_restricted:
    title: Participations deducted from restricted tier 1
    unit: money
    let: {held: "participations.deduction['additional_tier1'] + participations.deduction['tier2']"}
    formula: min(held - participations.from_tier2, own_funds.tier1_restricted) if held > 0 else 0
    note: What a tier is too small to bear falls on the next higher one, as basic own funds must fall by the whole.
    source: &shortfall {act: delegated_regulation, at: "Art. 68(1), Art. 68(5)", confirmed: convention}
    examples:
      - {given: *short, expect: 15, working: There is only 15 to take 10 + 8 from}

  participations.from_unrestricted:
    title: Participations deducted from unrestricted tier 1
    unit: money
    formula: >
      sum(participations.deduction, over=capital_tier) - participations.from_restricted - participations.from_tier2
    source: *shortfall
    examples:
      - {given: *short, expect: 108, working: 105 + the 3 that the lower tiers cannot bear}

coverage:
  Art. 68:
    title: Deduction of participations in financial and credit institutions
    status: computed
    note: The user marks the rows of `assets` that are such participations, and those that paragraph 3 exempts.
