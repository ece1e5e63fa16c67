# What stands still if a case gives it, and the causes of a movement between two dates. These are conventions.
format: 1

sensitivities:
  figures: [own_funds.eligible_scr, scr, solvency_ratio]

standing:
  balance_sheet.best_estimate: &best_estimate
    follows: [curve, quotes, liability_curve]
    refused_under: [shock.rates, shock.twist, "shock.claims*"]
    refused_for: [balance_sheet.technical_provisions]
    advice: Own funds miss the change in the best estimate. Give its cash flows as `obligations` in its place.
  provisions.non_life: *best_estimate
  provisions.life:
    follows: [curve, quotes, liability_curve]
    ignores: [shock.claims]
    refused_under: [shock.rates, shock.twist]
    refused_for: [balance_sheet.technical_provisions]
    advice: Own funds miss the change in the best estimate. Give its cash flows as `obligations` in its place.
  balance_sheet.technical_provisions:
    refused_under: [shock.rates, shock.twist, "shock.claims*"]
    advice: Own funds miss the change in the best estimate. Give its cash flows as `obligations` in its place.
  provisions.discretionary:
    follows: [shock.equity, shock.property, shock.spreads, shock.government_spreads]
    ignores: ["shock.claims*"]
    advice: &own_model Give the figure that your own model finds after the change.
  balance_sheet.matching_adjustment: {follows: [shock.rates, shock.twist, shock.spreads, shock.downgrade, curve], advice: *own_model}
  balance_sheet.transitional_rates: {follows: [shock.rates, shock.twist, curve], advice: *own_model}
  life.groups: &stress_results {follows: [shock.rates, shock.twist, curve, quotes], advice: *own_model}
  health.groups: *stress_results
  mcr.life.guaranteed: &life_volume {ignores: [shock.claims], advice: Give the cash flows as `obligations` in its place.}
  mcr.life.discretionary: *life_volume
  mcr.life.other: *life_volume
  mcr.volumes.provisions: &volume {advice: Give the cash flows as `obligations` in its place.}
  non_life.volumes.claims_provision: *volume
  health.volumes.claims_provision: *volume
  counterparties.risk_mitigation:
    ignores: [shock.equity, shock.property, "shock.*spreads", shock.downgrade, "market.*", "assets*"]
    unless: {counterparties.kind: [derivative]}
    advice: Leave it blank, and give a reinsurer's `treaties` or a derivative's terms.
  cash_flows.liabilities: {follows: ["shock.claims*"], advice: Give the cash flows as `obligations` in its place.}
  liabilities:
    follows: ["shock.currenc*"]
    refused_under: ["shock.currenc*"]
    refused_for: [balance_sheet.excess_before_tax]
    advice: >
      Own funds miss the change in these liabilities. Give them a currency in `obligations`, or as negative cash in
      `assets`.

  risk_margin:
    follows: ["shock.*"]
    advice: Leave it out and give `obligations`, from which it is computed.
  risk_margin.projection:
    follows: ["shock.claims*", shock.rates, shock.twist]
    advice: Its pattern stays. Leave it out and give `obligations`, from which the run-off is computed.
  volatility_adjustment: &adjustment
    follows: [shock.spreads, shock.government_spreads]
    advice: It rises with spreads. Give its value after the change.
  reference_bonds: *adjustment
  liability_curve: {follows: [shock.spreads, shock.government_spreads, curve], advice: Give it as it is after the change.}
  market.equity.symmetric_adjustment:
    advice: Give market.equity.index and market.equity.index_average in its place.
  market.interest.results:
    follows: [shock.rates, shock.twist, shock.spreads, shock.government_spreads, "shock.currenc*", "shock.claims*", curve]
    advice: Give the bonds' terms in `assets`, and `obligations`, in its place.
  market.currency.results:
    follows: ["shock.*"]
    ignores: [shock.downgrade]
    advice: Give each asset and obligation its currency in its place.

  adjustment.deferred_taxes.recoverable:
    advice: >
      The tax relief is then overstated after a loss. Give balance_sheet.tax_base and
      adjustment.deferred_taxes.future_profits in its place.
  balance_sheet.deferred_tax: {advice: Give balance_sheet.tax_base in its place.}
  balance_sheet.assets: &own_funds
    follows: ["shock.*"]
    ignores: [shock.downgrade]
    refused_under: ["shock.*"]
    refused_for: [solvency_ratio, mcr_ratio]
    advice: The ratio misses the change in own funds. Give the balance sheet in its place, from `assets` and `obligations`.
  balance_sheet.excess_before_tax: *own_funds
  balance_sheet.excess: *own_funds
  own_funds.before_participations: *own_funds
  own_funds.tier1_unrestricted: *own_funds
  own_funds.tier1: *own_funds
  own_funds.eligible_scr: *own_funds
  own_funds.eligible_mcr: *own_funds

tables:
  assets:
    columns:
      units:
        title: Number of shares or units held
        description: Between two dates, it tells a purchase or sale of a holding with no nominal from a change in its price.
        unit: factor
        source: {act: valuation, at: Movements, confirmed: convention}

movements:
  markets:
    title: Markets
    prices: {assets.value: [assets.nominal, assets.units]}
    takes: [
      curve, quotes, "liquid_forwards*", liability_curve, reference_bonds, "credit_risk_adjustment*", "extrapolation.*",
      "volatility_adjustment*", "exchange_rate.*", market.equity.index, market.equity.index_average,
      market.equity.symmetric_adjustment, "shock.*", assets.cqs, "assets.rating*", "assets.agency*", counterparties.cqs,
      "counterparties.rating*", "counterparties.agency*", provisions.unit_linked]
  reinsurance:
    title: Reinsurance
    rows: {counterparties.kind: [reinsurance]}
    takes: [treaties, non_life.covers, non_life.non_proportional_cover, "*.adverse_development_covers"]
  trades:
    title: Trades, cash and the passage of time
    takes: [case.date, assets, counterparties, cash_flows, "market.*", "receivables.*", balance_sheet.other_assets]
  claims:
    title: Claims
    rows: {obligations.provision: [claims]}
    takes: ["triangle*", "reserving.*", "*.volumes.claims_provision", mcr.volumes.provisions, provisions.non_life, balance_sheet.best_estimate]
  volumes:
    title: Volumes of business
    takes: [
      obligations, premium_income, liabilities, "premiums.*", "expenses.*", "provisions.*", "non_life*", "health*", "life*",
      "mcr.*", "risk_margin*", run_off]
  capital:
    title: Capital, tax and other items
    takes: ["own_funds.*", "balance_sheet.*", tax_rate, "adjustment*", "intangibles*", "capital_add_on*"]
