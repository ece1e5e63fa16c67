format: 1
parameters:
  health.correlation:
    title: Correlations in health underwriting risk
    symbol: CorrH
    matrix:
      health.nslt: [1]
      health.slt: [0.5, 1]
      health.catastrophe: [0.25, 0.25, 1]
    source: {act: delegated_regulation, at: Art. 144(3), confirmed: text}

rules:
  health:
    title: Health underwriting risk
    symbol: SCR_{health}
    unit: money
    charge: true
    hint: "An insurer with no health business gives `health: 0`."
    formula: aggregate(health.correlation)
    source: {act: delegated_regulation, at: Art. 144(2), confirmed: text}
    examples:
      - given: {health.nslt: 30, health.slt: 50, health.catastrophe: 20}
        expect: 78.1024967590665
        working: sqrt(900 + 2500 + 400 + 1500 + 300 + 500) = sqrt(6100)

coverage:
  Art. 144: {title: Health underwriting risk, status: computed}
