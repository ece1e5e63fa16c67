# Available capital.
format: 1

inputs:
  solvency_one.own_funds:
    title: Available capital under Solvency I
    symbol: AC_{I}
    unit: money
    source: {act: qis2, at: Para. 4.2, confirmed: text}
  own_funds.asset_revaluation:
    title: Market value of assets less their book value, where not yet counted
    symbol: \Delta A
    unit: money
    source: {act: qis2, at: Para. 4.2, confirmed: text}
  own_funds.provision_revaluation:
    title: Book value of technical provisions less their QIS2 value, where not yet counted
    symbol: \Delta TP
    unit: money
    description: Includes equalisation reserves, and discretionary benefits only where they can cover general losses.
    source: {act: qis2, at: "Para. 4.2, Para. 4.3, Para. 4.4", confirmed: text}

rules:
  own_funds.eligible_scr:
    title: Available capital
    symbol: AC
    unit: money
    description: QIS2 has no tiers.
    formula: solvency_one.own_funds + own_funds.asset_revaluation + own_funds.provision_revaluation
    source: {act: qis2, at: Para. 4.2, confirmed: text}
    examples:
      - given: {solvency_one.own_funds: 500, own_funds.asset_revaluation: 80, own_funds.provision_revaluation: -30}
        expect: 550
        working: 500 + 80 - 30 = 550

  solvency_ratio:
    title: Available capital over the SCR
    symbol: Ratio
    unit: rate
    note: The specification defines both amounts, but not their ratio.
    checks:
      - {require: scr > 0, message: "The SCR is not positive, so the solvency ratio has no meaning.", level: stop}
    formula: own_funds.eligible_scr / scr
    source: {act: qis2, at: "Para. 4.2, Para. 5.12", confirmed: text}
    examples:
      - {given: {own_funds.eligible_scr: 550, scr: 440}, expect: 1.25, working: 550 / 440 = 1.25}
