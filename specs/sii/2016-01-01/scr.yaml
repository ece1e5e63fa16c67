format: 1

inputs:
  capital_add_on:
    title: Capital add-on
    description: Set by the supervisor.
    unit: money
    charge: true
    default: 0
    source: {act: directive, at: Art. 37, confirmed: text}
  intangibles.value:
    title: Value of intangible assets
    symbol: V_{intangible}
    unit: money
    min: 0
    source: &art203 {act: delegated_regulation, at: Art. 203, confirmed: text}

parameters:
  bscr.correlation:
    title: Correlation of the risk modules
    symbol: Corr
    matrix:
      market: [1]
      default: [0.25, 1]
      life: [0.25, 0.25, 1]
      health: [0.25, 0.25, 0.25, 1]
      non_life: [0.25, 0.5, 0, 0, 1]
    source: {act: directive, at: Annex IV, confirmed: text}
  intangibles.factor: {title: Charge on intangible assets, value: 80%, unit: rate, source: *art203}

rules:
  scr:
    title: Solvency Capital Requirement
    symbol: SCR
    unit: money
    charge: true
    formula: bscr + operational + adjustment + ring_fenced.adjustment + capital_add_on
    parts: [bscr, operational, adjustment, ring_fenced.adjustment, capital_add_on]
    remainder: none
    source: {act: directive, at: "Art. 103, Art. 37(5)", confirmed: text}
    checks:
      - require: bscr + operational + adjustment >= 0
        message: The adjustment is larger than the loss that it absorbs. Check the adjustment and its unit.
        level: stop
    examples:
      - given: {bscr: 100, operational: 10, adjustment: -25, capital_add_on: 5}
        expect: 90
        working: 100 + 10 - 25 + 5

  bscr:
    title: Basic Solvency Capital Requirement
    symbol: BSCR
    unit: money
    charge: true
    formula: aggregate(bscr.correlation) + intangibles
    parts: [market, default, life, health, non_life, intangibles]
    source: {act: delegated_regulation, at: Art. 87, confirmed: text}
    examples:
      - given: {market: 100, default: 20, life: 50, health: 10, non_life: 70, intangibles: 8}
        expect: 174.282891483159
        working: >-
          The squares add to 17900, and the cross terms to
          2 (0.25 (2000 + 5000 + 1000 + 7000 + 1000 + 200 + 500) + 0.5 x 1400) = 9750. sqrt(27650) + 8

  intangibles:
    title: Intangible asset risk
    symbol: SCR_{intangible}
    unit: money
    charge: true
    formula: intangibles.factor * intangibles.value
    source: *art203
    examples:
      - {given: {intangibles.value: 50}, expect: 40, working: 0.8 x 50}

coverage:
  Art. 18: {title: Boundary of a contract, status: not_covered, note: It decides what the best estimate includes.}
  Art. 83:
    title: Assumptions behind every scenario
    status: not_a_calculation
    note: They bind the stress results that the user supplies. A gain counts as nil.
  Art. 85: {title: Regional governments treated as the state, status: not_a_calculation}
  Art. 86:
    title: Currency mismatch in reinsurance
    status: not_covered
    note: Include the addition in the charge that is supplied.
  Art. 87: {title: Basic Solvency Capital Requirement, status: computed}
  Art. 88: {title: When a simplification is proportionate, status: not_a_calculation}
  Art. 203: {title: Intangible asset risk, status: computed}
  Art. 208: {title: "Risk mitigation: methods and assumptions", status: not_a_calculation}
  Art. 209:
    title: Criteria; cover that expires within the year
    status: not_covered
    note: Scale a cover that expires within the year before giving it.
  Art. 210: {title: Effective transfer of risk, status: not_a_calculation}
  Art. 211:
    title: Reinsurance that counts
    status: not_covered
    note: >-
      Scale the cover of a reinsurer that breaches its SCR before giving it. From 8 July 2019 it counts for six months
      at most, and not at all after a breach of the MCR. Such a row of `counterparties` gives a warning.
  Art. 212: {title: Financial risk mitigation, status: not_a_calculation}
  Art. 213: {title: Status of the counterparties, status: not_a_calculation}
  Art. 214: {title: Collateral arrangements, status: not_a_calculation}
  Art. 215: {title: Guarantees, status: not_a_calculation}
  Art. 218:
    title: Standard parameters that an undertaking may replace
    status: supplied
    note: Those of Art. 218(1)(a) and (c) are optional inputs. Others can be overridden by name.
  Art. 219: {title: Data for undertaking-specific parameters, status: not_a_calculation}
  Art. 220:
    title: Methods for undertaking-specific parameters
    status: not_covered
    note: The approved parameters are inputs.
  Art. 221: {title: Data that supervisors collect, status: not_a_calculation}
  Art. 222: {title: "Internal models: materiality", status: not_covered}
  Art. 223: {title: "Internal models: use", status: not_covered}
  Art. 224: {title: "Internal models: fit to the business", status: not_covered}
  Art. 225: {title: "Internal models: understanding", status: not_covered}
  Art. 226: {title: "Internal models: support of decisions", status: not_covered}
  Art. 227: {title: "Internal models: simplified calculation", status: not_covered}
  Art. 228: {title: "Internal models: probability distribution forecast", status: not_covered}
  Art. 229: {title: "Internal models: actuarial techniques", status: not_covered}
  Art. 230: {title: "Internal models: information and assumptions", status: not_covered}
  Art. 231: {title: "Internal models: data", status: not_covered}
  Art. 232: {title: "Internal models: ranking of risks", status: not_covered}
  Art. 233: {title: "Internal models: material risks", status: not_covered}
  Art. 234: {title: "Internal models: diversification", status: not_covered}
  Art. 235: {title: "Internal models: risk mitigation", status: not_covered}
  Art. 236: {title: "Internal models: management actions", status: not_covered}
  Art. 237: {title: "Internal models: external models and data", status: not_covered}
  Art. 238: {title: "Internal models: calibration", status: not_covered}
  Art. 239: {title: "Internal models: integration of a partial model", status: not_covered}
  Art. 240: {title: "Internal models: profit and loss attribution", status: not_covered}
  Art. 241: {title: "Internal models: validation process", status: not_covered}
  Art. 242: {title: "Internal models: validation tools", status: not_covered}
  Art. 243: {title: "Internal models: documentation", status: not_covered}
  Art. 244: {title: "Internal models: content of the documentation", status: not_covered}
  Art. 245: {title: "Internal models: known limits", status: not_covered}
  Art. 246: {title: "Internal models: changes", status: not_covered}
  Art. 247: {title: "Internal models: use of external models", status: not_covered}
