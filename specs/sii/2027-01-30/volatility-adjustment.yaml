format: 1
title: New volatility adjustment
axes:
  spread_band:
    title: Part of a spread
    labels: {low: Up to its long-term average, middle: Up to twice that average, high: Above twice that average}
    source: &directive {act: d2025_2, at: Art. 77d(3), confirmed: text}
inputs:
  volatility_adjustment.own_spread:
    title: Risk-corrected spread of the insurer's own debt investments
    description: Give it only if the supervisor has approved the undertaking-specific adjustment.
    unit: rate
    min: -5%
    max: 20%
    optional: true
    source: &own {act: d2025_2, at: Art. 77d(1c), confirmed: text}
parameters:
  volatility_adjustment.own_factor_cap:
    {title: Largest undertaking-specific adjustment, value: 105%, unit: factor, source: *own}
  volatility_adjustment.share: {value: 85%, source: *directive}
  volatility_adjustment.country_multiple: {value: 1.3, source: &macro {act: d2025_2, at: Art. 77d(4), confirmed: text}}
  volatility_adjustment.country_threshold: {value: 0.6%, source: *macro}
  volatility_adjustment.country_width:
    {title: Range over which the country increase comes in, value: 0.3%, unit: rate, source: *macro}
  volatility_adjustment.correction_share:
    title: Share of each part of a spread that is risk correction
    unit: factor
    over: [bond_class, spread_band]
    values: {government: [30%, 20%, 15%], other_government: [50%, 40%, 30%], corporate: [50%, 40%, 30%]}
    source: &art51 {act: r2026_269, at: Art. 51, confirmed: text}
  volatility_adjustment.correction_cap:
    title: Largest risk correction, as a share of the long-term average spread
    unit: factor
    over: bond_class
    values: {government: 65%, other_government: 125%, corporate: 125%}
    source: *art51
rules:
  reference_bonds.correction:
    let: {b: reference_bonds, S: b.spread, LTAS: b.average, share: volatility_adjustment.correction_share}
    formula: >
      min(share[b.kind, 'low'] * clamp(S, 0, LTAS) + share[b.kind, 'middle'] * clamp(S - LTAS, 0, LTAS)
          + share[b.kind, 'high'] * max(S - 2 * LTAS, 0),
          volatility_adjustment.correction_cap[b.kind] * LTAS)
    source: *art51
    examples:
      - given:
          reference_bonds:
            - {kind: corporate, spread: 2.5%, average_spread: 1%}
            - {kind: government, spread: 5%, average_spread: 1%}
        expect: [0.0105, 0.0065]
        working: 0.5 x 0.01 + 0.4 x 0.01 + 0.3 x 0.005; the second is capped at 0.65 x 0.01

  reference_bonds.debt_share:
    title: Share of the portfolio's bonds, loans and securitisations
    description: Other assets no longer weigh, so the weights are scaled to add up to 100%.
    symbol: w
    unit: rate
    let: {b: reference_bonds}
    formula: b.weight / sum(b.weight, over=reference_bonds, by=b.portfolio)[b.portfolio]
    source: &art50 {act: r2026_269, at: Art. 50, confirmed: text}
    examples:
      - given: &bonds
          reference_bonds:
            - {portfolio: currency, kind: government, weight: 20%, spread: -0.1%, average_spread: 0.5%}
            - {portfolio: currency, kind: corporate, weight: 60%, spread: 1%, average_spread: 1.5%}
        expect: [0.25, 0.75]
        working: 20 / 80 and 60 / 80

  volatility_adjustment.spread:
    let: {b: reference_bonds}
    formula: sum(b.debt_share * b.spread, over=reference_bonds, by=b.portfolio)
    note: A negative spread is no longer taken as nil.
    source: *art50
    examples:
      - {given: *bonds, expect: {currency: 0.00725, country: 0}, working: 0.25 x -0.001 + 0.75 x 0.01}

  volatility_adjustment.corrected_spread:
    let: {b: reference_bonds}
    formula: volatility_adjustment.spread - sum(b.debt_share * b.correction, over=reference_bonds, by=b.portfolio)
    source: *directive
    examples:
      - {given: *bonds, expect: {currency: 0.0035}, working: 0.00725 - 0.75 x 0.5 x 0.01}

  volatility_adjustment.own_factor:
    title: Undertaking-specific adjustment to the risk-corrected spread
    unit: factor
    let: {va: volatility_adjustment}
    formula: min(va.own_spread / va.corrected_spread['currency'], va.own_factor_cap)
    source: *own
    examples:
      - given: {volatility_adjustment.corrected_spread: {currency: 0.5%, country: 0}, volatility_adjustment.own_spread: 0.4%}
        expect: 0.8
        working: 0.004 / 0.005

  reference_bonds.average:
    title: Long-term average spread, at least nil
    symbol: LTAS^+
    unit: rate
    formula: max(reference_bonds.average_spread, 0)
    source: *art51
    examples:
      - {given: {reference_bonds: [{average_spread: -0.1%}, {average_spread: 1%}]}, expect: [0, 0.01], working: Floored}

  volatility_adjustment.sensitivity_ratio:
    title: Credit spread sensitivity ratio
    symbol: CSSR
    unit: factor
    min: 0
    max: 1
    let: {va: volatility_adjustment}
    formula: clamp(va.asset_sensitivity / va.liability_sensitivity, 0, 1) if va.liability_sensitivity > 0 else 1
    source:
      act: r2026_269
      at: Art. 51a(1)
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The fraction is a picture in the copy that was read. The rest was read.
    examples:
      - given: {volatility_adjustment.asset_sensitivity: 60, volatility_adjustment.liability_sensitivity: 80}
        expect: 0.75
        working: 60 / 80

  volatility_adjustment.country_increase:
    let:
      va: volatility_adjustment
      RCS: va.corrected_spread
      omega: clamp((RCS['country'] * va.country_debt_share - va.country_threshold) / va.country_width, 0, 1)
      has_country: given(va.corrected_spread) or any(reference_bonds.portfolio == 'country', over=reference_bonds)
    formula: >
      max(RCS['country'] - va.country_multiple * RCS['currency'], 0) * omega
      if case.currency == 'EUR' and has_country else 0
    source: *macro
    examples:
      - given:
          volatility_adjustment.corrected_spread: {currency: 0.5%, country: 1.25%}
          volatility_adjustment.country_debt_share: 60%
        expect: 0.003
        working: (0.0125 - 1.3 x 0.005) x (0.0075 - 0.006) / 0.003

  volatility_adjustment:
    note: With the undertaking-specific adjustment there is no increase for a country. The result is not rounded.
    methods:
      from_spreads:
        when: given(reference_bonds) or given(volatility_adjustment.corrected_spread)
        let: {va: volatility_adjustment, CSSR: va.sensitivity_ratio, RCS: "va.corrected_spread['currency']"}
        formula: va.share * CSSR * (va.own_factor * RCS if given(va.own_spread) else RCS + va.country_increase)
        source: *directive
        examples:
          - given:
              volatility_adjustment.corrected_spread: {currency: 0.5%, country: 1.25%}
              volatility_adjustment.country_debt_share: 60%
              volatility_adjustment.sensitivity_ratio: 0.75
            expect: 0.0051
            working: 0.85 x 0.75 x (0.005 + 0.003)
          - given:
              volatility_adjustment.corrected_spread: {currency: 0.5%, country: 1.25%}
              volatility_adjustment.own_spread: 0.6%
              volatility_adjustment.sensitivity_ratio: 1
            expect: 0.0044625
            working: 0.85 x 1.05 x 0.005, as 0.006 / 0.005 is above the cap
coverage:
  Art. 51a: {title: Credit spread sensitivity ratio, status: computed, note: The two price values are supplied.}
  Art. 51b:
    title: One sensitivity ratio for the euro and a pegged currency
    status: supplied
    note: Give the two price values for both currencies together.
