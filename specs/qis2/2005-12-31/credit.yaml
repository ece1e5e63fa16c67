# Credit risk: one charge for issuers, reinsurers and other debtors.
format: 1

axes:
  counterparty_standing:
    title: Standing of a counterparty, as under Solvency II
    labels: [insurer, insurer_below_mcr, insurer_before_first_report, equivalent_insurer, bank, sovereign, other]

tables:
  exposures:
    title: Credit exposures
    key: [id]
    description: >-
      All credit exposures. Where it is given, assets, counterparties and receivables are not read for credit risk.
    source: {act: qis2, at: "Para. 5.69, Para. 5.70, Para. 5.73", confirmed: text}
    columns:
      id: {title: Identifier, type: text}
      rating: {title: Latest rating, type: cqs}
      duration: {title: Effective duration, unit: years, min: 0, max: 200}
      value: {title: "Exposure at default, net of collateral", unit: money, min: 0}
      supervised_reinsurer: {title: Whether it is a reinsurer supervised in the EEA, type: flag, default: false}
  counterparties:
    title: Credit exposures other than investments
    key: [id]
    source: {act: qis2, at: "Para. 5.68, Para. 5.73", confirmed: text}
    columns:
      id: {title: Identifier, type: text}
      name: {title: Single name, type: text}
      kind: {title: Kind of exposure, type: counterparty_kind}
      value: {title: Value in the balance sheet, unit: money}
      cqs: {title: Rating class, type: cqs}
      standing: {title: Standing, type: counterparty_standing, default: "'other'"}
      collateral: {title: Collateral held, unit: money, min: 0, default: 0}
      nominal: {title: Nominal amount of a commitment given, unit: money, min: 0}
      duration:
        title: Effective duration
        unit: years
        min: 0
        max: 200
        hint: Reinsurance that is renewed each year may be given a duration of 1 (footnote 10).

inputs:
  receivables.overdue:
    title: Receivables from intermediaries, due for more than three months
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.68, confirmed: text}
  receivables.other:
    title: Other receivables
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.68, confirmed: text}

parameters:
  credit.weight:
    title: Risk weight of each rating class
    symbol: g
    unit: rate
    over: cqs
    values: {0: 0.008%, 1: 0.056%, 2: 0.66%, 3: 1.312%, 4: 2.032%, 5: 4.446%, 6: 6.95%, unrated: 1.6%}
    source: {act: qis2, at: Para. 5.72, confirmed: text}
  credit.least_duration:
    title: Least duration
    symbol: D_{min}
    value: 1
    unit: years
    source: {act: qis2, at: Para. 5.69, confirmed: text}
  credit.most_duration:
    title: Greatest duration
    symbol: D_{max}
    value: 5
    unit: years
    source: {act: qis2, at: Para. 5.69, confirmed: text}
  credit.unrated_reinsurer:
    title: Class of an unrated reinsurer that is supervised in the EEA
    value: 3
    type: cqs
    source: {act: qis2, at: Para. 5.73, confirmed: text}

rules:
  credit:
    title: Credit risk
    symbol: SCR_{cred}
    unit: money
    charge: true
    description: Each exposure times its rating's weight and its duration. Governments are not exempt.
    depends_on: [credit.weight]
    parts: [credit.investments, credit.counterparties, credit.receivables]
    remainder: none
    source: {act: qis2, at: "Para. 5.72, Para. 5.75", confirmed: text}
    methods:
      exposures:
        title: From the table of exposures
        when: given(exposures) or not given(assets)
        formula: >-
          sum(credit.weight[credit.unrated_reinsurer if exposures.supervised_reinsurer
          and exposures.rating == 'unrated' else exposures.rating] * clamp(exposures.duration, credit.least_duration,
          credit.most_duration) * exposures.value, over=exposures)
        source: {act: qis2, at: "Para. 5.69, Para. 5.72, Para. 5.73", confirmed: text}
        examples:
          - given:
              exposures:
                - {id: E1, rating: A, duration: 0.5, value: 1000}
                - {id: E2, rating: BB, duration: 9, value: 200}
                - {id: E3, rating: unrated, duration: 2, value: 500, supervised_reinsurer: true}
            expect: 40.04
            working: 0.0066 x 1 x 1000 + 0.02032 x 5 x 200 + 0.01312 x 2 x 500 = 40.04
      positions:
        title: From assets, counterparties and receivables
        formula: credit.investments + credit.counterparties + credit.receivables
        source: {act: qis2, at: "Para. 5.68, Para. 5.72", confirmed: text}
        examples:
          - given: {credit.investments: 30, credit.counterparties: 8, credit.receivables: 2}
            expect: 40
            working: 30 + 8 + 2 = 40

  credit.investments:
    title: Credit risk on investments
    symbol: SCR_{cred,inv}
    unit: money
    charge: true
    formula: >-
      sum(credit.weight[assets.step] * (credit.least_duration if assets.kind in ['cash']
      else clamp(assets.duration, credit.least_duration, credit.most_duration)) * assets.exposure, over=assets,
      where=asset_is_rated[assets.kind] and assets.exposure > 0)
    source: {act: qis2, at: Para. 5.72, confirmed: text}
    examples:
      - given:
          assets:
            - {id: A1, kind: sovereign, value: 1000, cqs: 1, duration: 8}
            - {id: A2, kind: bond, value: 500, cqs: 3, duration: 2}
            - {id: A3, kind: property, value: 300}
        expect: 15.92
        working: 0.00056 x 5 x 1000 + 0.01312 x 2 x 500 = 15.92

  credit.counterparties:
    title: Credit risk on reinsurers, banks and other counterparties
    symbol: SCR_{cred,cp}
    unit: money
    charge: true
    note: Cash and receivables are read as due within a year, and take the least duration.
    let:
      c: counterparties
      is_insurer: c.standing in ['insurer', 'insurer_below_mcr', 'insurer_before_first_report']
      step: credit.unrated_reinsurer if c.cqs == 'unrated' and is_insurer else shock.step[c.cqs]
      Dur: >
        credit.least_duration if c.kind in ['cash', 'receivable', 'overdue_receivable']
        else clamp(c.duration, credit.least_duration, credit.most_duration)
      Exposure: c.nominal if c.kind == 'commitment_given' else c.current_value
    formula: sum(credit.weight[step] * Dur * max(Exposure - c.collateral, 0), over=counterparties)
    source: {act: qis2, at: "Para. 5.72, Para. 5.73", confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: C1, kind: reinsurance, cqs: unrated, standing: insurer, value: 500, collateral: 100, duration: 3}
            - {id: C2, kind: cash, cqs: 2, value: 1000}
        expect: 22.344
        working: 0.01312 x 3 x 400 + 0.0066 x 1 x 1000 = 22.344

  credit.receivables:
    title: Credit risk on receivables
    symbol: SCR_{cred,rec}
    unit: money
    charge: true
    note: These totals are read as unrated, and due within a year.
    formula: credit.weight['unrated'] * credit.least_duration * (receivables.overdue + receivables.other)
    source: {act: qis2, at: Para. 5.72, confirmed: text}
    examples:
      - {given: {receivables.overdue: 100, receivables.other: 400}, expect: 8, working: 0.016 x 1 x 500 = 8}
