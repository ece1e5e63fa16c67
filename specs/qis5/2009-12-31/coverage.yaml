# What becomes of each subject of the specification.
format: 1

coverage:
  Overall structure: {title: Overall structure, status: computed}
  Loss absorbency: {title: Loss absorbency, status: computed, note: The equivalent scenario is an input.}
  Operational risk: {title: Operational risk, status: computed}
  Intangible assets: {title: Intangible assets, status: computed}
  Market risk: {title: Market risk, status: computed}
  Interest rate risk: {title: Interest rate risk, status: computed, note: The errata are not applied.}
  Equity risk: {title: Equity risk, status: computed}
  Property risk: {title: Property risk, status: computed}
  Currency risk: {title: Currency risk, status: computed, note: Pegs are not recognised.}
  Spread risk: {title: Spread risk, status: computed, note: Structured credit and credit derivatives are inputs.}
  Concentration risk: {title: Concentration risk, status: computed}
  Illiquidity premium risk: {title: Illiquidity premium risk, status: computed}
  Counterparty default risk: {title: Counterparty default risk, status: computed}
  Life underwriting risk:
    title: Life underwriting risk
    status: computed
    note: Stress results are inputs, or come from the simplifications.
  Health underwriting risk:
    title: Health underwriting risk
    status: computed
    note: SLT stresses, lapse and catastrophe risk are inputs.
  Non-life underwriting risk: {title: Non-life underwriting risk, status: computed}
  Non-life catastrophe risk:
    title: Non-life catastrophe risk
    status: computed
    note: The standard scenarios are an input.
  Risk margin: {title: Risk margin, status: computed}
  Minimum capital requirement: {title: Minimum capital requirement, status: computed}
  Own funds: {title: Own funds, status: computed, note: The amount in each tier is an input.}
  Valuation: {title: Valuation, status: computed, note: Only the curve is read. Best estimates are inputs.}
  Undertaking-specific parameters: {title: Undertaking-specific parameters, status: not_covered}
  Ring-fenced funds: {title: Ring-fenced funds, status: not_covered}
  Risk mitigation criteria: {title: Risk mitigation criteria, status: not_covered}
  Captive simplifications: {title: Captive simplifications, status: not_covered}
  Participations: {title: Participations, status: not_covered}
  Internal models: {title: Internal models, status: not_covered}
  Groups: {title: Groups, status: not_covered}
