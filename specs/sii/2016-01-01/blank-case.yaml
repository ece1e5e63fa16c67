# What `solvspec template` asks an insurer for, in the order of filling in. A name that a version lacks is passed over.
format: 1

blank_case:
  choices:
    business:
      labels:
        motor: Motor liability and other motor
        property: Fire and other damage to property
        liability: General liability
        marine: Marine, aviation and transport
        credit: Credit and suretyship
        other_non_life: Legal expenses, assistance and miscellaneous financial loss
        reinsurance: Non-proportional reinsurance accepted
        health: Health insurance that is run like non-life insurance
        life: Life insurance, valued policy by policy
    assets:
      usual: [bonds, equities, property, cash]
      labels:
        bonds: Bonds and loans
        equities: Equities
        property: Property
        funds: Funds, looked through
        cash: Cash at bank
        derivatives: Forwards, swaps and futures
    with:
      usual: []
      labels:
        triangles: Claims provisions from triangles of paid claims
        quotes: The curve from market quotes, in place of the published one
        volatility_adjustment: The volatility adjustment

  undertaking:
    title: The undertaking
    asks:
      mcr.undertaking:
      tax_rate:
      exchange_rate.eur:
    if_blank: {exchange_rate.eur: Not needed for a case in EUR}

  published_curve:
    title: Interest rates
    unless: {with: [quotes]}
    asks:
      curve: [currency, maturity, rate]
      liquid_forwards: [currency, start, maturity, weight, rate]
    if_blank: {liquid_forwards: 'The curve''s last forward rate stands in, with a warning'}
    differs_from: {curve.rate: 2027-01-30}
  quotes:
    title: Interest rates
    for: {with: [quotes]}
    asks:
      quotes: [currency, maturity, kind, rate, frequency, weight]
      credit_risk_adjustment:
  volatility_adjustment:
    title: Interest rates
    for: {with: [volatility_adjustment]}
    asks: {volatility_adjustment: }
    differs_from: {volatility_adjustment: 2027-01-30}

  holdings:
    title: Assets
    for: {assets: [bonds, equities, property, funds]}
    asks: {assets: [id, kind, issuer, currency, value]}
    sets: {market.spread.credit_derivatives: 0}
    otherwise: {assets: [], market.spread.credit_derivatives: 0}
  bonds:
    title: Assets
    for: {assets: [bonds, funds]}
    asks: {assets: [rating, nominal, coupon, frequency, maturity, margin]}
    if_blank:
      assets.rating: Refused for a bond that needs one. Write NR if it has none
      assets.margin: A fixed coupon
    offers: {asset_kind: [sovereign, other_sovereign, regional_government, bond, covered_bond]}
  equities:
    title: Assets
    for: {assets: [equities, funds]}
    asks: {market.equity.symmetric_adjustment: }
    differs_from: {market.equity.symmetric_adjustment: 2027-01-30}
    offers: {asset_kind: [equity_type1, equity_type2, strategic_equity_type1, strategic_equity_type2]}
    otherwise: {market.equity: 0}
  buildings:
    for: {assets: [property, funds]}
    offers: {asset_kind: [property]}
  funds:
    title: Assets
    for: {assets: [funds]}
    asks: {assets: [parent, weight, duration]}
    offers: {asset_kind: [fund, cash]}
  counterparties:
    title: Banks, reinsurers and debtors
    asks:
      counterparties: [id, name, kind, rating, currency, value, heavily_pledged]
      receivables.overdue:
      receivables.other:
    if_blank:
      counterparties.rating: Refused. Write NR if it has none
      counterparties.value: Computed for a reinsurer in treaties, and otherwise asked for
    offers: {counterparty_kind: [cash, reinsurance]}
  derivatives:
    title: Banks, reinsurers and debtors
    for: {assets: [derivatives]}
    asks: {counterparties: [contract, side, nominal, maturity, against, coupon, frequency, underlying, hedge_qualifies]}
    offers: {counterparty_kind: [derivative]}

  general_business:
    title: Insurance business, before reinsurance
    for: {business: [motor, property, liability, marine, credit, other_non_life, reinsurance, health]}
    asks:
      premium_income: [line, region, earned_next, earned, earned_prior, written, future_existing, future_new]
      obligations: [line, provision, currency, region, maturity, amount, ceded, reinsurer]
    if_blank:
      obligations: Asked for, unless triangles give the claims
      obligations.region: The line's only region
      obligations.ceded: Follows from the quota shares in treaties
      obligations.reinsurer: Needed only beside ceded
    otherwise: {premiums.non_life: 0, premiums.prior.non_life: 0, provisions.non_life: 0, mcr.volumes: []}
  triangles:
    title: Insurance business, before reinsurance
    for: {with: [triangles]}
    asks:
      triangles: [line, origin, development, amount]
      reserving.basis:
      triangles.tail:
  treaties:
    title: Reinsurance
    for: {business: [motor, property, liability, marine, credit, other_non_life, reinsurance, health]}
    asks:
      treaties: [id, reinsurer, kind, line, share, peril, retention, limit, premium, reinstatements, reinstatement_rate]
    if_blank:
      treaties: No reinsurance
      treaties.line: A quota share covers all lines. A layer needs one

  non_life:
    title: Non-life risk
    for: {business: [motor, property, liability, marine, credit, other_non_life, reinsurance]}
    asks: {non_life.lapse: }
    otherwise: {non_life: 0}
  liability_floor:
    for: {business: [motor, liability, marine, credit]}
    sets: {mcr.covers_liability: true}
  no_liability_floor:
    title: The undertaking
    unless: {business: [motor, liability, marine, credit]}
    for: {business: [property, other_non_life, reinsurance, health]}
    asks: {mcr.covers_liability: }
  property:
    title: Non-life risk
    for: {business: [property]}
    asks:
      non_life.windstorm.exposures: [region, postcode, property]
      non_life.earthquake.exposures: [region, postcode, property]
      non_life.flood.exposures: [region, postcode, property]
      non_life.hail.exposures: [region, postcode, property]
      non_life.subsidence.exposures: [region, postcode, property]
      non_life.fire.concentrations: [id, sum_insured, recoverable]
      non_life.perils_not_insured: [peril, region]
    offers: {obligation_line: [fire]}
  motor:
    title: Non-life risk
    for: {business: [motor]}
    asks:
      non_life.motor.vehicles: [number, limit, unlimited]
      non_life.flood.exposures: [region, postcode, motor]
      non_life.hail.exposures: [region, postcode, motor]
    one_row: [non_life.motor.vehicles]
    if_blank: {non_life.flood.exposures: No flood risk, non_life.hail.exposures: No hail risk}
    offers: {obligation_line: [motor_liability, other_motor]}
  liability:
    title: Non-life risk
    for: {business: [liability]}
    asks: {non_life.liability.premiums: [group, premium, largest_limit, unlimited]}
    offers: {obligation_line: [general_liability]}
  marine:
    title: Non-life risk
    for: {business: [marine]}
    asks:
      non_life.marine.vessels: [id, tanker, value, hull, liability, pollution, recoverable]
      non_life.marine.platforms: [id, sum_insured, recoverable]
      non_life.aviation.aircraft: [id, hull, liability, recoverable]
      non_life.windstorm.exposures: [region, postcode, onshore_property]
      non_life.earthquake.exposures: [region, postcode, onshore_property]
      non_life.flood.exposures: [region, postcode, onshore_property]
      non_life.hail.exposures: [region, postcode, onshore_property]
      non_life.other.premiums:
    offers: {obligation_line: [marine_aviation_transport], other_catastrophe_group: [transport]}
  credit:
    title: Non-life risk
    for: {business: [credit]}
    asks:
      non_life.credit.exposures: [id, sum_insured, recoverable]
      non_life.credit.premium:
    offers: {obligation_line: [credit]}
  other_non_life:
    title: Non-life risk
    for: {business: [other_non_life]}
    asks: {non_life.other.premiums: }
    offers: {obligation_line: [legal_expenses, assistance, miscellaneous], other_catastrophe_group: [miscellaneous]}
  reinsurance:
    title: Non-life risk
    for: {business: [reinsurance]}
    asks:
      non_life.np_property.premiums: [region, premium]
      non_life.other.premiums:
    offers:
      obligation_line: [np_casualty, np_marine_aviation_transport, np_property]
      other_catastrophe_group: [np_transport, np_casualty, np_credit]

  health:
    title: Health risk
    for: {business: [health]}
    asks:
      health.nslt.lapse:
      health.accident_benefits: [country, death, permanent_disability, ten_year_disability, twelve_month_disability,
                                 medical_treatment, recoveries]
      health.accident_concentrations: [country, persons, death, permanent_disability, ten_year_disability,
                                       twelve_month_disability, medical_treatment, recoveries]
      health.pandemic_cover: [country, persons, hospital, consultation, no_formal_care]
      health.pandemic.income_exposure:
    sets: {health.slt: 0}
    otherwise: {health: 0}
    offers: {obligation_line: [medical_expense, income_protection, workers_compensation]}

  life:
    title: Life business
    for: {business: [life]}
    asks:
      policies: [id, count, product, sex, age, months_in_force, term, sum_assured, premium, frequency, annuity, deferment]
      life_basis.mortality: [sex, age, duration, rate]
      life_basis.lapses: [duration, rate]
      life_basis.surrender_values: [product, duration, premiums, sum_assured]
      life_basis.expense:
      life_basis.inflation:
      life_basis.commission:
      premiums.life:
      premiums.prior.life:
    otherwise: {life: 0, premiums.life: 0, premiums.prior.life: 0, mcr.life.capital_at_risk: 0}
  unit_linked:
    sets: {premiums.unit_linked: 0, premiums.prior.unit_linked: 0, expenses.unit_linked: 0}

  balance_sheet:
    title: The rest of the balance sheet, and own funds
    asks:
      intangibles.value:
      balance_sheet.other_assets:
      balance_sheet.other_liabilities:
      balance_sheet.tax_base:
      adjustment.deferred_taxes.future_profits:
      own_funds.items: [id, kind, tier, amount]
    if_blank: {own_funds.items: Asked for}
