format: 1
# What the insurer brings to the counterparty default risk module.
axes:
  counterparty_kind:
    title: Kind of credit exposure
    labels:
      reinsurance: Reinsurance, special purpose vehicle or insurance securitisation; a member of a type A pool
      derivative: Derivative, netting set of derivatives, or a third party's investment guarantee
      cash: Cash at bank
      cedant_deposit: Deposit with a ceding undertaking, treated as type 1
      called_up: Commitment received that is called up but unpaid, treated as type 1
      commitment_given: Guarantee, letter of credit or other binding commitment that the insurer has provided
      pool_b_joint: Member of a type B pool whose members are each liable in full
      pool_b_several: Member of a type B pool whose members are liable for their share only
      pool_c: Counterparty outside a pool, to which the pool cedes (type C)
      mortgage: Retail mortgage loan that meets Article 191
      overdue_receivable: Receivable from an intermediary, due for more than three months
      receivable: Any other type 2 exposure
      securities_financing: Repurchase agreement or securities lending
      defaulted_loan: Defaulted or forborne loan (from 2027)
      ccp_prefunded: Prefunded contribution to a central counterparty's default fund (from 2027)
      ccp_unfunded: Unfunded contribution to a central counterparty's default fund (from 2027)
    source: {act: delegated_regulation, at: Art. 189, confirmed: text}
  counterparty_standing:
    title: Standing of a counterparty
    labels:
      insurer: Insurer or reinsurer that meets its MCR
      insurer_below_mcr: Insurer or reinsurer that does not meet its MCR
      insurer_before_first_report: Insurer or reinsurer that has not yet published a solvency report
      equivalent_insurer: Solvent insurer or reinsurer in a third country with an equivalent regime
      bank: Credit or financial institution that meets the Union's solvency requirements
      sovereign: Body listed in Article 180(2)(a) to (d)
      other: Any other counterparty
    source: {act: delegated_regulation, at: Art. 199, confirmed: text}
  collateral_form:
    title: Form of collateral
    labels:
      title_transfer: Full ownership is transferred
      security: Security that can be realised if the counterparty or the custodian fails
      security_counterparty_only: Security that can be realised if the counterparty fails, but not the custodian
      ineligible: Collateral that fails Article 214, or cannot be realised if the counterparty fails
    source: {act: delegated_regulation, at: Art. 197, confirmed: text}
  derivative_clearing:
    title: Clearing of a derivative
    description: It changes the result from 8 July 2019.
    labels:
      cleared: Centrally cleared, and meets Article 192a(1) or, from 2027, Article 192b
      partly_protected: Centrally cleared, and meets Article 192a(2)
      margined: Not cleared, and meets Article 11 of Regulation (EU) No 648/2012
      other: Any other derivative
    source: {act: r2019_981, at: Art. 192(3) to (3c), confirmed: text}

tables:
  counterparties:
    title: Credit exposures outside spread risk
    description: >
      One row for each contract, account or netting set. Most rows need only `id`, `name`, `kind`, `value` and a
      `rating` or `cqs`. A reinsurer in `treaties` needs no `value`. Other reinsurance, and a derivative without its terms,
      also need `risk_mitigation`.
    hint: "An insurer with none gives `counterparties: []`."
    key: [id]
    source: {act: delegated_regulation, at: "Art. 189, Art. 190", confirmed: text}
    columns:
      id: {title: Identifier, type: text}
      name:
        title: Single name
        description: The same text for all undertakings of one corporate group.
        type: text
        source: {act: delegated_regulation, at: Art. 190, confirmed: text}
      kind: {title: Kind of exposure, type: counterparty_kind}
      value:
        title: Value in the balance sheet
        description: >
          For reinsurance, the best estimate of the recoverables with the related debtors. A liability is negative.
        unit: money
        source: {act: delegated_regulation, at: Art. 192, confirmed: text}
      cqs:
        title: Credit quality step
        description: Of the counterparty, or of a provider that secures the exposure in full.
        type: cqs
        hint: Give a step from 0 to 6 or `unrated`, or agency ratings in `rating`, `rating_2` and `rating_3`.
        source: {act: delegated_regulation, at: "Art. 199(2), Art. 199(10)", confirmed: text}
      rating: {title: "Agency rating, in place of a step", type: agency_rating}
      rating_2: {title: Rating of a second agency, type: agency_rating}
      rating_3: {title: Rating of a third agency, type: agency_rating}
      agency: {title: Agency that gave the rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      agency_2: {title: Agency that gave the second rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      agency_3: {title: Agency that gave the third rating, type: rating_agency, default: "'sp_fitch_moodys'"}
      standing: {title: Standing of the counterparty, type: counterparty_standing, default: "'other'"}
      solvency_ratio:
        title: Solvency ratio of an unrated insurer
        unit: rate
        min: 0
        max: 20
        source: {act: delegated_regulation, at: Art. 199(3), confirmed: text}
      risk_mitigation:
        title: Risk-mitigating effect
        description: How much higher the underwriting or market risk charge would be without this contract.
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 196, confirmed: text}
      set_off:
        title: Liabilities that are set off if the counterparty defaults
        description: Type 1 only. Do not deduct them from `value` too.
        unit: money
        min: 0
        default: 0
        source: {act: delegated_regulation, at: Art. 192(1), confirmed: text}
      heavily_pledged:
        title: The reinsurer has pledged 60% or more of its assets
        description: The insurer must establish it for each reinsurer and pool member.
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 192(2), confirmed: text}
      clearing: {title: Clearing of a derivative, type: derivative_clearing, default: "'other'"}
      nominal:
        title: Nominal amount of a commitment or an unfunded contribution
        description: For a repo or securities lending, the value that is lent. Left blank, it is `value`.
        unit: money
        min: 0
      collateral: {title: Market value of the collateral held, unit: money, min: 0, default: 0}
      collateral_form: {title: Form of the collateral, type: collateral_form}
      collateral_adjustment:
        title: Adjustment for the market risk of the collateral
        description: How much the market risk charge would rise if the collateral were included.
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 197(5), confirmed: text}
      collateral_outside_estate:
        title: In an insolvency, the insurer's share of the estate takes no account of the collateral
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 197(7), confirmed: text}
      property_value:
        title: Value of the mortgaged property, after prior claims
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 198(2), confirmed: text}
      property_adjustment:
        title: Adjustment for the market risk of the mortgaged property
        description: How much the market risk charge would rise if the property were included.
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 198(3), confirmed: text}
      guarantee: {title: Recognised guarantee on a mortgage loan (from 8 July 2019), unit: money, min: 0, default: 0}
      loan_recoveries: {title: Amount recoverable on a defaulted loan (from 2027), unit: money, min: 0}
      pool: {title: Name of the pool, type: text}
      pool_solvency_ratio:
        title: Solvency ratio of a type A pool whose members are each liable in full
        description: Leave it blank for any other exposure.
        unit: rate
        min: 0
        max: 20
        source: {act: delegated_regulation, at: Art. 193(1), confirmed: text}
      pool_own_share: {title: The insurer's share of the pool's risk, unit: rate, min: 0, max: 1}
      pool_member_share: {title: The counterparty's share of the pool's risk, unit: rate, min: 0, max: 1}
      pool_ceded:
        title: Best estimate ceded
        description: >
          To the member (`pool_b_joint`), to the pool (`pool_b_several`), or by the whole pool to the outside
          counterparty (`pool_c`).
        unit: money
        source: {act: delegated_regulation, at: "Art. 194, Art. 195", confirmed: text}
      pool_own_ceded:
        title: Best estimate of the insurer's own risks (simplification)
        description: Ceded to the pool (`pool_b_joint`), or by the pool to the outside counterparty (`pool_c`).
        unit: money
        source: {act: delegated_regulation, at: Art. 109, confirmed: text}
      pool_mitigation:
        title: Risk-mitigating effect of all the pool's outside counterparties (simplification)
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 109, confirmed: text}
      covered_charge:
        title: Charge for the risks that the contract covers, with the contract (simplifications)
        unit: money
        min: 0
        source: {act: delegated_regulation, at: "Art. 108, Art. 111", confirmed: text}
      covered_charge_without:
        title: Sum of the affected sub-modules' charges, without the contract (simplification)
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 111, confirmed: text}
      covered_net_best_estimate:
        title: Best estimate of the covered obligations, less all proportional recoverables (simplification)
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 108, confirmed: text}
      catastrophe_relief: {title: Fall in the catastrophe charge due to the contract (Art. 111a), unit: money, min: 0}
      premium_relief: {title: Fall in the premium volume due to the contract (Art. 111a), unit: money, min: 0}
      premium_sigma: {title: Premium standard deviation of the one segment (Art. 111a), unit: rate, min: 0, max: 1}

inputs:
  receivables.overdue:
    title: Receivables from intermediaries, due for more than three months
    description: Those that are not rows of `counterparties`.
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 202, confirmed: text}
  receivables.other:
    title: Other type 2 exposures
    description: >
      Receivables from intermediaries and policyholders, and other type 2 exposures that are not rows of
      `counterparties`, at their value in the balance sheet.
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 189(3), confirmed: text}

parameters:
  default.is_type1:
    title: Kinds of exposure that are type 1
    type: flag
    over: counterparty_kind
    values: {
      reinsurance: true, derivative: true, cash: true, cedant_deposit: true, called_up: true, commitment_given: true,
      pool_b_joint: true, pool_b_several: true, pool_c: true}
    otherwise: false
    note: >
      Deposits with cedants and called-up commitments may always be treated as type 1. With more than 15 single names
      they may instead be type 2: enter them then as `receivable`.
    source: {act: delegated_regulation, at: "Art. 189(2), Art. 189(4)", confirmed: text}
  default.is_in_scope:
    title: Kinds of exposure for which this module has a rule
    type: flag
    over: counterparty_kind
    values: {defaulted_loan: false, ccp_prefunded: false, ccp_unfunded: false}
    otherwise: true
    source: {act: delegated_regulation, at: Art. 189, confirmed: text}

rules:
  default.lending_is_type1:
    title: Repos and securities lending are type 1 exposures
    type: flag
    reading: Are repos and securities lending type 2, as Article 189 does not list them, or type 1 with their collateral?
    source: &scope {act: delegated_regulation, at: "Art. 189(2), Art. 189(3)", confirmed: text}
    methods:
      type2:
        title: Type 2, as is every exposure that the article does not list
        formula: false
        source: *scope
        examples:
          - {given: {}, expect: false, working: Article 189(3)}
      type1:
        title: Type 1, less the collateral received
        formula: true
        source: {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 8", confirmed: text}
        examples:
          - {given: {}, expect: true, working: Paragraph 1.25(b) of the guideline}

  counterparties.is_type1:
    title: The exposure is type 1
    type: flag
    formula: >
      default.is_type1[counterparties.kind]
      or (counterparties.kind == 'securities_financing' and default.lending_is_type1)
    source: *scope
    examples:
      - given: {counterparties: [{id: a, kind: cash}, {id: b, kind: receivable}]}
        expect: [true, false]
        working: Article 189(2)(b); Article 189(3)

  counterparties.total:
    title: Balance-sheet value of the credit exposures
    description: Reinsurance recoverables are included, and the two amounts under `receivables` are not.
    unit: money
    formula: sum(counterparties.current_value, over=counterparties)
    source: {act: directive, at: Art. 75, confirmed: text}
    checks:
      - require: >
          not given(counterparties.kind) or counterparties.kind != 'securities_financing'
          or given(counterparties.nominal) or counterparties.value == 0
        message: >-
          The `value` of {counterparties.value} is added to the assets. If the lent securities are rows of `assets`
          too, they count twice. Give what is lent as `nominal`, and as `value` only what is not in `assets`.
        level: warn
    examples:
      - given: {counterparties: [{id: a, value: 100}, {id: b, value: -30}]}
        expect: 70
        working: 100 - 30

coverage:
  Art. 190: {title: Single name exposures, status: computed, note: The user names each row's corporate group or pool.}
