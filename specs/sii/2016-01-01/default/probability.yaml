format: 1
parameters:
  default.pd.by_step:
    title: Probability of default by credit quality step
    unit: rate
    over: cqs
    values: {0: 0.002%, 1: 0.01%, 2: 0.05%, 3: 0.24%, 4: 1.2%, 5: 4.2%, 6: 4.2%}
    source: {act: delegated_regulation, at: Art. 199(2), confirmed: text}
  default.pd.by_solvency_ratio:
    title: Probability of default of an unrated insurer, by solvency ratio
    unit: rate
    points: {0.75: 4.2%, 0.95: 1.2%, 1: 0.5%, 1.22: 0.24%, 1.25: 0.2%, 1.5: 0.1%, 1.75: 0.05%, 1.96: 0.01%}
    outside: flat
    source: {act: delegated_regulation, at: Art. 199(3), confirmed: text}
  default.pd.ratio_before_first_report:
    title: Solvency ratio assumed before an insurer's first solvency report
    unit: rate
    value: 100%
    source: {act: delegated_regulation, at: Art. 199(5), confirmed: text}
  default.pd.by_standing:
    title: Probability of default by standing
    unit: rate
    over: counterparty_standing
    values: {insurer_below_mcr: 4.2%, equivalent_insurer: 0.5%, bank: 0.5%, sovereign: 0, other: 4.2%}
    source: {act: delegated_regulation, at: Art. 199(4) to (9), confirmed: text}

rules:
  counterparties.has_own_pd:
    title: The probability of default depends on the counterparty
    description: It does for every type 1 exposure.
    type: flag
    formula: counterparties.is_type1
    source: {act: delegated_regulation, at: Art. 199, confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: cash}, {id: b, kind: mortgage}]}
        expect: [true, false]
        working: Type 1; type 2

  counterparties.own_pd:
    title: Probability of default of the counterparty
    unit: rate
    let: {c: counterparties, PD: default.pd}
    branches:
      none: {title: It does not depend on the counterparty, if: not c.has_own_pd, then: 0}
      state_or_below_mcr:
        title: A state, or an insurer that does not meet its MCR
        if: c.standing in ['sovereign', 'insurer_below_mcr']
        then: PD.by_standing[c.standing]
        source: {act: delegated_regulation, at: "Art. 199(4), Art. 199(8)", confirmed: text}
      rated:
        title: A rated counterparty
        if: c.step != 'unrated'
        then: PD.by_step[c.step]
        source: {act: delegated_regulation, at: Art. 199(2), confirmed: text}
      insurer:
        title: An unrated insurer
        if: c.standing == 'insurer'
        then: PD.by_solvency_ratio[c.solvency_ratio]
        source: {act: delegated_regulation, at: Art. 199(3), confirmed: text}
      new_insurer:
        title: An unrated insurer before its first report
        if: c.standing == 'insurer_before_first_report'
        then: PD.by_solvency_ratio[PD.ratio_before_first_report]
        source: {act: delegated_regulation, at: Art. 199(5), confirmed: text}
      unrated:
        title: Any other unrated counterparty
        then: PD.by_standing[c.standing]
        source: {act: delegated_regulation, at: "Art. 199(6), Art. 199(7), Art. 199(9)", confirmed: text}
    note: Paragraphs 4 and 8 are not limited to unrated counterparties, so they come before a rating.
    source: {act: delegated_regulation, at: Art. 199(2) to (9), confirmed: text}
    checks:
      - require: not given(c.solvency_ratio) or not c.has_own_pd or c.standing != 'other' or c.step != 'unrated'
        message: A `solvency_ratio` counts only where `standing` is `insurer`. Set the standing, or leave the ratio out.
        level: stop
    examples:
      - given:
          counterparties:
            - {id: a, kind: cash, cqs: 3}
            - {id: b, kind: cash, cqs: unrated, standing: bank}
            - {id: c, kind: reinsurance, cqs: unrated, standing: insurer, solvency_ratio: 160%}
            - {id: d, kind: reinsurance, cqs: 2, standing: insurer_below_mcr}
            - {id: e, kind: reinsurance, cqs: unrated, standing: insurer_before_first_report}
            - {id: f, kind: cash, standing: sovereign}
            - {id: g, kind: cash, cqs: unrated}
        expect: [0.0024, 0.005, 0.0008, 0.042, 0.005, 0, 0.042]
        working: From the tables. For c, 0.1% - (10 / 25) x 0.05% = 0.08%

  counterparties.pd:
    title: Probability of default of the exposure
    symbol: PD
    unit: rate
    formula: counterparties.own_pd
    source: {act: delegated_regulation, at: Art. 199, confirmed: text}
    examples:
      - {given: {counterparties: [{id: a, kind: cash, cqs: 4}]}, expect: [0.012], working: Step 4 is 1.2%}

coverage:
  Art. 199: {title: Probability of default, status: computed}
