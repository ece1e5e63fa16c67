format: 1
axes:
  counterparty_name:
    title: Single name with type 1 exposures
    group: [counterparties.name]
    where: counterparties.is_type1
    source: {act: delegated_regulation, at: Art. 190, confirmed: text}

uses:
  net_charge:
    default.type1: {title: Type 1 charge}
    default.type2: {title: Type 2 charge}

parameters:
  default.correlation:
    title: Correlation of type 1 and type 2 exposures
    matrix:
      default.type1: [1]
      default.type2: [0.75, 1]
    note: The law writes the cross term with the factor 1.5, which is twice this correlation.
    source: {act: delegated_regulation, at: Art. 189(1), confirmed: text}
  default.type1.low_limit:
    title: Standard deviation, as a share of all losses given default, up to which the lower multiple applies
    unit: rate
    value: 7%
    source: {act: delegated_regulation, at: Art. 200(1), confirmed: text}
  default.type1.low_multiple:
    title: Lower multiple of the standard deviation
    unit: factor
    value: 3
    source: {act: delegated_regulation, at: Art. 200(1), confirmed: text}
  default.type1.high_limit:
    title: Standard deviation, as a share of all losses given default, up to which the higher multiple applies
    unit: rate
    value: 20%
    source: {act: delegated_regulation, at: Art. 200(2), confirmed: text}
  default.type1.high_multiple:
    title: Higher multiple of the standard deviation
    unit: factor
    value: 5
    source: {act: delegated_regulation, at: Art. 200(2), confirmed: text}
  default.variance.inter_scale:
    title: Factor in the denominator of the variance between classes
    unit: factor
    value: 1.25
    source: {act: delegated_regulation, at: Art. 201(2), confirmed: text}
  default.variance.intra_scale:
    title: Factor in the numerator of the variance within classes
    unit: factor
    value: 1.5
    source: {act: delegated_regulation, at: Art. 201(3), confirmed: text}
  default.variance.intra_offset:
    title: Term in the denominator of the variance within classes
    unit: factor
    value: 2.5
    source: {act: delegated_regulation, at: Art. 201(3), confirmed: text}
  default.type2.overdue_shock:
    title: Fall in receivables from intermediaries that are more than three months due
    unit: rate
    value: 90%
    source: {act: delegated_regulation, at: Art. 202, confirmed: text}
  default.type2.shock:
    title: Fall in other type 2 exposures
    unit: rate
    value: 15%
    source: {act: delegated_regulation, at: Art. 202, confirmed: text}

rules:
  default:
    title: Counterparty default risk
    symbol: SCR_{def}
    unit: money
    charge: true
    formula: aggregate(default.correlation)
    allocate_to: [counterparties.value]
    source: {act: delegated_regulation, at: Art. 189(1), confirmed: text}
    examples:
      - given: {default.type1: 40, default.type2: 20}
        expect: 56.5685424949238
        working: sqrt(1600 + 1.5 x 800 + 400) = sqrt(3200)

  default.type1:
    title: Type 1 exposures
    symbol: SCR_{def,1}
    unit: money
    charge: true
    source: {act: delegated_regulation, at: Art. 200, confirmed: text}
    methods:
      standard:
        let: {k: default.type1, sigma: k.sigma, LGD: k.lgd}
        branches:
          low:
            title: A low standard deviation
            if: sigma <= k.low_limit * LGD
            then: k.low_multiple * sigma
            source: {act: delegated_regulation, at: Art. 200(1), confirmed: text}
          middle:
            title: A higher standard deviation
            if: sigma <= k.high_limit * LGD
            then: k.high_multiple * sigma
            source: {act: delegated_regulation, at: Art. 200(2), confirmed: text}
          high:
            title: The whole loss given default
            then: LGD
            source: {act: delegated_regulation, at: Art. 200(3), confirmed: text}
        source: {act: delegated_regulation, at: Art. 200(1) to (3), confirmed: text}
        examples:
          - {given: {default.type1.sigma: 60, default.type1.lgd: 1000}, expect: 180, working: "6% of the total: 3 x 60"}
          - {given: {default.type1.sigma: 80, default.type1.lgd: 1000}, expect: 400, working: "8% of the total: 5 x 80"}
          - {given: {default.type1.sigma: 210, default.type1.lgd: 1000}, expect: 1000, working: "21%: the whole loss"}

  default.type1.lgd:
    title: Total loss given default on type 1 exposures
    unit: money
    formula: sum(default.name.lgd, over=counterparty_name)
    source: {act: delegated_regulation, at: Art. 200(1), confirmed: text}
    examples:
      - given: {counterparties: [{id: a, name: A, kind: cash, value: 70}, {id: b, kind: receivable, value: 9}]}
        expect: 70
        working: The receivable is type 2

  default.type1.sigma:
    title: Standard deviation of the loss on type 1 exposures
    symbol: \sigma
    unit: money
    formula: sqrt(default.variance.inter + default.variance.intra)
    source: {act: delegated_regulation, at: "Art. 200(4), Art. 201(1)", confirmed: text}
    examples:
      - {given: {default.variance.inter: 9, default.variance.intra: 16}, expect: 5, working: sqrt(9 + 16)}

  default.variance.inter:
    title: Variance between classes of equal probability
    symbol: V_{inter}
    unit: money^2
    let: {PD_j: default.name.pd, PD_k: "other(default.name.pd, counterparty_name)", v: default.variance}
    formula: >
      sum_pairs(PD_j * (1 - PD_j) * PD_k * (1 - PD_k) / (v.inter_scale * (PD_j + PD_k) - PD_j * PD_k)
                if PD_j + PD_k > 0 else 0, weight=default.name.lgd, over=counterparty_name)
    note: >
      The sum takes in each probability paired with itself. The act first spoke of different probabilities, and says
      all pairs since 2019; only so does a lone name get the variance PD (1 - PD) LGD^2. A pair of zero probabilities
      adds nothing.
    source: {act: delegated_regulation, at: Art. 201(2), confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, name: A, kind: cash, cqs: 4, value: 1000}
            - {id: b, name: B, kind: cash, cqs: 5, value: 500}
            - {id: c, name: C, kind: cash, standing: sovereign, value: 900}
        expect: 15748.95826052
        working: >
          0.011856^2 / 0.029856 x 1000^2 + 0.040236^2 / 0.103236 x 500^2
          + 2 x 0.011856 x 0.040236 / 0.066996 x 1000 x 500

  default.variance.intra:
    title: Variance within classes of equal probability
    symbol: V_{intra}
    unit: money^2
    let: {PD: default.name.pd, LGD: default.name.lgd, v: default.variance}
    formula: sum(v.intra_scale * PD * (1 - PD) / (v.intra_offset - PD) * LGD ** 2, over=counterparty_name)
    source: {act: delegated_regulation, at: Art. 201(3), confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, name: A, kind: cash, cqs: 4, value: 1000}
            - {id: b, name: B, kind: cash, cqs: 4, value: 500}
        expect: 8934.88745981
        working: 1.5 x 0.012 x 0.988 / 2.488 x (1000^2 + 500^2)

  default.name.gross_lgd:
    title: Loss given default of a single name, before set-off
    unit: money
    formula: sum(counterparties.lgd, by=counterparty_name)
    source: {act: delegated_regulation, at: "Art. 190, Art. 192(1)", confirmed: text}
    examples:
      - given: {counterparties: [{id: a, name: A, kind: cash, value: 70}, {id: b, name: A, kind: cash, value: 30}]}
        expect: {A: 100}
        working: 70 + 30

  default.name.lgd:
    title: Loss given default of a single name
    symbol: LGD_i
    unit: money
    formula: max(default.name.gross_lgd - sum(counterparties.set_off, by=counterparty_name), 0)
    source: {act: delegated_regulation, at: Art. 192(1), confirmed: text}
    examples:
      - given: {counterparties: [{id: a, name: A, kind: cash, value: 70, set_off: 20}]}
        expect: {A: 50}
        working: 70 - 20

  default.name.pd:
    title: Probability of default of a single name
    symbol: PD_i
    unit: rate
    over: counterparty_name
    source: {act: delegated_regulation, at: Art. 199(1), confirmed: text}
    methods:
      standard:
        let: {c: counterparties, LGD: default.name.gross_lgd}
        formula: sum(c.pd * c.lgd, by=counterparty_name) / LGD if LGD > 0 else 0
        source: {act: delegated_regulation, at: Art. 199(1), confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, name: A, kind: cash, cqs: 4, value: 75}
                - {id: b, name: A, kind: cash, cqs: 5, value: 25}
            expect: {A: 0.0195}
            working: 0.75 x 1.2% + 0.25 x 4.2%
      grouped:
        title: Groups of single names, at their highest probability
        description: Give all rows of a group the same `name`.
        formula: max(counterparties.pd, by=counterparty_name)
        source: {act: delegated_regulation, at: Art. 110, confirmed: text}
        examples:
          - given:
              counterparties:
                - {id: a, name: A, kind: cash, cqs: 4, value: 75}
                - {id: b, name: A, kind: cash, cqs: 5, value: 25}
            expect: {A: 0.042}
            working: The higher of 1.2% and 4.2%

  default.type2:
    title: Type 2 exposures
    symbol: SCR_{def,2}
    unit: money
    charge: true
    formula: default.type2.overdue_shock * default.type2.overdue_lgd + default.type2.shock * default.type2.other_lgd
    note: The loss in own funds is taken to be the fall in value.
    source: {act: delegated_regulation, at: Art. 202, confirmed: text}
    examples:
      - given: {default.type2.overdue_lgd: 100, default.type2.other_lgd: 1000}
        expect: 240
        working: 0.9 x 100 + 0.15 x 1000

  default.type2.overdue_lgd:
    title: Loss given default on overdue receivables from intermediaries
    symbol: LGD_{overdue}
    unit: money
    formula: >
      receivables.overdue
      + (sum(counterparties.lgd, over=counterparties, where=counterparties.kind == 'overdue_receivable')
      if given(counterparties) else 0)
    source: {act: delegated_regulation, at: Art. 202, confirmed: text}
    examples:
      - given: {receivables.overdue: 5, counterparties: [{id: a, kind: overdue_receivable, value: 7}]}
        expect: 12
        working: 5 + 7

  default.type2.other_lgd:
    title: Loss given default on other type 2 exposures
    unit: money
    formula: >
      receivables.other
      + (sum(counterparties.lgd, over=counterparties, where=not counterparties.is_type1
      and not counterparties.kind in ['overdue_receivable', 'defaulted_loan']) if given(counterparties) else 0)
    source: {act: delegated_regulation, at: "Art. 189(3), Art. 202", confirmed: text}
    examples:
      - given:
          receivables.other: 5
          counterparties: [{id: a, kind: receivable, value: 7}, {id: b, kind: cash, value: 90}]
        expect: 12
        working: 5 + 7; cash is type 1

coverage:
  Art. 110: {title: Grouping of single names, status: computed}
  Art. 189: {title: Scope of counterparty default risk, status: computed, note: The user gives each exposure's kind.}
  Art. 200: {title: Type 1 exposures, status: computed}
  Art. 201: {title: Variance of the loss on type 1 exposures, status: computed}
  Art. 202: {title: Type 2 exposures, status: computed}
