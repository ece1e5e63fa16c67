# Counterparty default risk.
format: 1

axes:
  counterparty_name:
    title: Single name with type 1 exposures
    group: [counterparties.name]
    where: default.is_type1[counterparties.kind]

tables:
  counterparties:
    title: Credit exposures outside spread risk
    key: [id]
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    columns:
      id: {title: Identifier, type: text}
      name: {title: Single name, type: text}
      kind: {title: Kind of exposure, type: counterparty_kind}
      value: {title: Value in the balance sheet, unit: money}
      cqs: {title: Rating class, type: cqs}
      risk_mitigation: {title: Risk-mitigating effect on the SCR, unit: money, min: 0}
      collateral: {title: Market value of the collateral held, unit: money, min: 0, default: 0}
      collateral_adjustment: {title: Adjustment for the market risk of the collateral, unit: money, min: 0}
      heavily_pledged: {title: The reinsurer has pledged more than 60% of its assets, type: flag, default: false}
      nominal: {title: Nominal amount of a commitment given, unit: money, min: 0}

inputs:
  receivables.overdue:
    title: Receivables from intermediaries, due for more than three months
    symbol: E_{past-due}
    unit: money
    min: 0
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  receivables.other:
    title: Other type 2 exposures
    symbol: E
    unit: money
    min: 0
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type1.net:
    title: Type 1 exposures, net of profit sharing
    unit: money
    charge: true
    default: default.type1
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  default.type2.net:
    title: Type 2 exposures, net of profit sharing
    unit: money
    charge: true
    default: default.type2
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  default.is_type1:
    title: Kinds of exposure that are type 1
    type: flag
    over: counterparty_kind
    values:
      reinsurance: true
      derivative: true
      cash: true
      cedant_deposit: true
      called_up: true
      commitment_given: true
      securities_financing: true
    otherwise: false
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.is_type2:
    title: Kinds of exposure that are type 2
    type: flag
    over: counterparty_kind
    values: {mortgage: true, receivable: true, overdue_receivable: true, defaulted_loan: true}
    otherwise: false
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.probability:
    title: Probability of default
    symbol: p
    unit: rate
    over: cqs
    values: {0: 0.002%, 1: 0.01%, 2: 0.05%, 3: 0.24%, 4: 1.2%, 5: 4.175%, 6: 4.175%, unrated: 4.175%}
    note: >-
      The last figure is less sure. The table for unrated insurers by their solvency ratio is unknown, so they take it
      too.
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.reinsurance.pledged_loss_rate:
    title: Loss rate on a reinsurer that has pledged more than 60% of its assets
    value: 90%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.reinsurance.loss_rate:
    title: Loss rate on reinsurance
    value: 50%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.derivative.loss_rate:
    title: Loss rate on derivatives
    value: 90%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type1.low_limit:
    title: Standard deviation, as a share of all losses, up to which the lower multiple applies
    value: 5%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type1.low_multiple:
    title: Lower multiple of the standard deviation
    value: 3
    unit: factor
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type1.high_multiple:
    title: Higher multiple of the standard deviation
    value: 5
    unit: factor
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.variance.inter_scale:
    title: Factor in the variance between names
    value: 1.25
    unit: factor
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.variance.intra_scale:
    title: Factor in the variance within names
    value: 1.5
    unit: factor
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.variance.intra_offset:
    title: Term in the denominator of the variance within names
    value: 2.5
    unit: factor
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type2.overdue_shock:
    title: Loss on overdue receivables from intermediaries
    value: 90%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.type2.shock:
    title: Loss on other type 2 exposures
    value: 15%
    unit: rate
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
  default.correlation:
    title: Correlation of type 1 and type 2 exposures
    matrix:
      default.type1: [1]
      default.type2: [0.75, 1]
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}

rules:
  default:
    title: Counterparty default risk
    symbol: SCR_{def}
    unit: money
    charge: true
    formula: aggregate(default.correlation)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given: {default.type1: 40, default.type2: 20}
        expect: 56.5685424949
        working: sqrt(40^2 + 20^2 + 2 x (0.75 x 20 x 40)) = 56.5685424949

  default.type1:
    title: Type 1 exposures
    symbol: SCR_{def,1}
    unit: money
    charge: true
    description: >-
      A multiple of the standard deviation of the loss, which steps up above {default.type1.low_limit} of the total.
    depends_on: [
      default.type1.low_limit, default.type1.low_multiple, default.type1.high_multiple, default.probability]
    formula: >-
      default.type1.low_multiple * default.type1.sigma if default.type1.sigma <= default.type1.low_limit
      * default.type1.lgd else min(default.type1.lgd, default.type1.high_multiple * default.type1.sigma)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - {given: {default.type1.sigma: 50, default.type1.lgd: 1000}, expect: 150, working: 3 x 50 = 150}
      - {given: {default.type1.sigma: 60, default.type1.lgd: 1000}, expect: 300, working: 5 x 60 = 300}
      - given: {default.type1.sigma: 250, default.type1.lgd: 1000}
        expect: 1000
        working: min(1000, 5 x 250) = 1000

  counterparties.lgd:
    title: Loss given default of each exposure
    symbol: LGD
    unit: money
    over: counterparties
    checks:
      - require: default.is_type1[counterparties.kind] or default.is_type2[counterparties.kind]
        message: >-
          No rule of QIS5 is known for pools and central counterparties. Enter the exposure as another kind, or supply
          the charge.
        level: stop
    let:
      c: counterparties
      exposed: c.current_value + c.risk_mitigation - c.security
      rate: default.reinsurance.pledged_loss_rate if c.heavily_pledged else default.reinsurance.loss_rate
    branches:
      reinsurance: {title: Reinsurance, if: c.kind == 'reinsurance', then: "max(rate * exposed, 0)"}
      derivative: {title: A derivative, if: c.kind == 'derivative', then: "max(default.derivative.loss_rate * exposed, 0)"}
      commitment: {title: A commitment given, if: c.kind == 'commitment_given', then: "max(c.nominal + c.current_value, 0)"}
      other: {title: Any other exposure, then: "max(c.current_value - c.security, 0)"}
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, kind: reinsurance, value: 100, risk_mitigation: 40, collateral: 30, collateral_adjustment: 10}
            - {id: C2, kind: derivative, value: 10, risk_mitigation: 20}
            - {id: C3, kind: cash, value: 70}
            - {id: C4, kind: reinsurance, value: 100, risk_mitigation: 40, heavily_pledged: true}
        expect: [60, 27, 70, 126]
        working: 0.5 x (100 + 40 - 20); 0.9 x (10 + 20); 70; 0.9 x 140

  counterparties.security:
    title: Collateral, adjusted for market risk
    symbol: Collateral
    unit: money
    over: counterparties
    formula: >-
      max(counterparties.collateral - counterparties.collateral_adjustment, 0) if counterparties.collateral > 0 else 0
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given: {counterparties: [{id: C1, collateral: 30, collateral_adjustment: 10}, {id: C2}]}
        expect: [20, 0]
        working: 30 - 10; 0

  default.name.lgd:
    title: Loss given default of a single name
    symbol: LGD_i
    unit: money
    over: counterparty_name
    formula: sum(counterparties.lgd, by=counterparty_name)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, name: A, kind: cash, cqs: 4, value: 75}
            - {id: C2, name: A, kind: cash, cqs: 3, value: 25}
        expect: {A: 100}
        working: "A: 75 + 25"

  default.name.pd:
    title: Probability of default of a single name
    symbol: p_i
    unit: rate
    over: counterparty_name
    formula: >-
      sum(default.probability[shock.step[counterparties.cqs]] * counterparties.lgd, by=counterparty_name) / default.name.lgd
      if default.name.lgd > 0 else 0
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, name: A, kind: cash, cqs: 4, value: 75}
            - {id: C2, name: A, kind: cash, cqs: 3, value: 25}
        expect: {A: 0.0096}
        working: "A: 0.75 x 0.012 + 0.25 x 0.0024"

  default.type1.lgd:
    title: Total loss given default on type 1 exposures
    unit: money
    formula: sum(default.name.lgd, over=counterparty_name)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, name: A, kind: cash, cqs: 4, value: 1000}
            - {id: C2, name: B, kind: cash, cqs: 3, value: 500}
        expect: 1500
        working: 1000 + 500 = 1500

  default.type1.sigma:
    title: Standard deviation of the loss on type 1 exposures
    symbol: \sigma
    unit: money
    formula: sqrt(default.variance.inter + default.variance.intra)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - {given: {default.variance.inter: 9, default.variance.intra: 16}, expect: 5, working: sqrt(9 + 16) = 5}

  default.variance.inter:
    title: Variance over all pairs of names
    symbol: V_{inter}
    unit: money^2
    formula: >-
      sum_pairs(default.name.pd * (1 - default.name.pd) * other(default.name.pd, counterparty_name)
      * (1 - other(default.name.pd, counterparty_name))
      / (default.variance.inter_scale * (default.name.pd + other(default.name.pd, counterparty_name))
      - default.name.pd * other(default.name.pd, counterparty_name)) if default.name.pd
      + other(default.name.pd, counterparty_name) > 0 else 0, weight=default.name.lgd, over=counterparty_name)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, name: A, kind: cash, cqs: 4, value: 1000}
            - {id: C2, name: B, kind: cash, cqs: 3, value: 500}
        expect: 6526.70226363
        working: >-
          (0.012 x 0.988 x 1000)^2 / (0.03 - 0.012^2) + (0.0024 x 0.9976 x 500)^2 / (0.006 - 0.0024^2) + 2 x 0.012 x
          0.988 x 0.0024 x 0.9976 x 1000 x 500 / (0.018 - 0.012 x 0.0024) = 6526.70226363

  default.variance.intra:
    title: Variance within names
    symbol: V_{intra}
    unit: money^2
    formula: >-
      sum(default.variance.intra_scale * default.name.pd * (1 - default.name.pd) / (default.variance.intra_offset
      - default.name.pd) * default.name.lgd**2, over=counterparty_name)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          counterparties:
            - {id: C1, name: A, kind: cash, cqs: 4, value: 1000}
            - {id: C2, name: B, kind: cash, cqs: 3, value: 500}
        expect: 7507.3910697
        working: 1.5 x 0.012 x 0.988 / 2.488 x 1000^2 + 1.5 x 0.0024 x 0.9976 / 2.4976 x 500^2 = 7507.3910697

  default.type2:
    title: Type 2 exposures
    symbol: SCR_{def,2}
    unit: money
    charge: true
    description: >-
      The loss of {default.type2.shock} of these exposures, and of {default.type2.overdue_shock} of intermediaries'
      overdue debts.
    depends_on: [default.type2.shock, default.type2.overdue_shock]
    formula: >-
      default.type2.overdue_shock * receivables.overdue + default.type2.shock * receivables.other
      + (sum((default.type2.overdue_shock if counterparties.kind == 'overdue_receivable' else default.type2.shock)
      * counterparties.lgd, over=counterparties, where=default.is_type2[counterparties.kind]) if given(counterparties)
      else 0)
    source: {act: qis5, at: Counterparty default risk, confirmed: recalled}
    examples:
      - given:
          receivables.overdue: 100
          receivables.other: 1000
          counterparties: [{id: C1, kind: receivable, value: 40}, {id: C2, kind: cash, value: 500}]
        expect: 246
        working: 0.9 x 100 + 0.15 x (1000 + 40) = 246
