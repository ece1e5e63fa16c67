# Which inputs are shocks, and the usual set of them. The sizes are conventions, which no text states.
format: 1

inputs:
  shock.equity: {shock: true}
  shock.property: {shock: true}
  shock.rates: {shock: true}
  shock.twist: {shock: true}
  shock.spreads: {shock: true}
  shock.government_spreads: {shock: true}
  shock.downgrade: {shock: true}
  shock.currency: {shock: true}
  shock.currencies: {shock: true}
  shock.claims: {shock: true}
  shock.claims_by_line: {shock: true}

sensitivities:
  equity_down: {title: Equities fall by 25%, set: {shock.equity: -25%}}
  equity_up: {title: Equities rise by 25%, set: {shock.equity: 25%}}
  property_down: {title: Property falls by 10%, set: {shock.property: -10%}}
  rates_up: {title: Interest rates rise by 50 basis points, set: {shock.rates: 0.5%}}
  rates_down: {title: Interest rates fall by 50 basis points, set: {shock.rates: -0.5%}}
  spreads_up: {title: Corporate spreads widen by 50 basis points, set: {shock.spreads: 0.5%}}
  government_spreads_up: {title: Government spreads widen by 50 basis points, set: {shock.government_spreads: 0.5%}}
  downgrade: {title: Ratings fall by one credit quality step, set: {shock.downgrade: 1}}
  currencies_down: {title: Foreign currencies fall by 10%, set: {shock.currency: -10%}}
  claims_up: {title: Non-life claims cost 5% more, set: {shock.claims: 5%}}
  downturn:
    title: "Downturn: equities -25%, property -10%, rates -50, spreads +50"
    set: {shock.equity: -25%, shock.property: -10%, shock.rates: -0.5%, shock.spreads: 0.5%}

standing:
  assets.value:
    follows: [curve]
    rows: {assets.kind: [bond, covered_bond, sovereign, other_sovereign, regional_government, infrastructure_bond]}
    advice: >
      A new curve leaves the prices of bonds as they are. That is right for a new extrapolation. If the market has
      moved, give shock.rates instead.
  counterparties.value:
    follows: [shock.rates, shock.twist, "shock.claims*", curve, obligations]
    ignores: ["shock.currenc*"]
    rows: {counterparties.kind: [reinsurance]}
    advice: Leave a reinsurer's value blank, and give `obligations` and `treaties`.
  assets.duration:
    advice: Leave it blank, and give each bond's nominal, coupon and maturity.
  cash_flows.assets:
    follows: [shock.spreads, shock.government_spreads]
    advice: Give each bond's nominal, coupon and maturity in `assets`, in place of its cash flows.
