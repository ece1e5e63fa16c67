format: 1
axes:
  mcr_line:
    title: Segment for the MCR
    labels:
      medical_expense: Medical expense
      income_protection: Income protection
      workers_compensation: Workers' compensation
      motor_liability: Motor vehicle liability
      other_motor: Other motor
      marine_aviation_transport: Marine, aviation and transport
      fire: Fire and other damage to property
      general_liability: General liability
      credit: Credit and suretyship
      legal_expenses: Legal expenses
      assistance: Assistance
      miscellaneous: Miscellaneous financial loss
      np_casualty: Non-proportional casualty reinsurance
      np_marine_aviation_transport: Non-proportional marine, aviation and transport reinsurance
      np_property: Non-proportional property reinsurance
      np_health: Non-proportional health reinsurance
    source: {act: delegated_regulation, at: Annex XIX, confirmed: text}
  activity:
    title: Activity of a composite insurer
    labels: {non_life: Non-life activity, life: Life activity}
    source: {act: delegated_regulation, at: Art. 252, confirmed: text}

tables:
  mcr.volumes:
    title: Non-life and NSLT health volumes for the MCR
    description: Rows of one segment are added up before the floor of zero is applied.
    hint: "An insurer with no such business gives `mcr.volumes: []`."
    source: {act: delegated_regulation, at: Art. 250, confirmed: text}
    columns:
      line: {title: Segment, type: mcr_line}
      provisions: {title: "Technical provisions without the risk margin, net of reinsurance", unit: money}
      premiums: {title: "Premiums written in the last 12 months, net of reinsurance", unit: money}
      activity:
        title: Activity to which the row belongs, for a composite's notional MCRs
        type: activity
        default: "'non_life'"

inputs:
  mcr.life.guaranteed:
    title: Net provisions for guaranteed benefits of business with profit sharing
    description: Without the risk margin, like the three other provisions. Accepted reinsurance of such business is included.
    symbol: TP_{life,1}
    unit: money
    source: {act: delegated_regulation, at: Art. 251(1)(a), confirmed: text}
  mcr.life.discretionary:
    title: Net provisions for future discretionary benefits
    symbol: TP_{life,2}
    unit: money
    source: {act: delegated_regulation, at: Art. 251(1)(b), confirmed: text}
  mcr.life.unit_linked:
    title: Net provisions for index-linked and unit-linked business
    symbol: TP_{life,3}
    unit: money
    source: {act: delegated_regulation, at: Art. 251(1)(c), confirmed: text}
  mcr.life.other:
    title: Net provisions for all other life and SLT health obligations
    symbol: TP_{life,4}
    unit: money
    source: {act: delegated_regulation, at: Art. 251(1)(d), confirmed: text}
  mcr.life.capital_at_risk:
    title: Net capital at risk
    description: The sum over contracts of what death or disability would cost beyond the best estimate, where positive.
    symbol: CAR
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 251(1)(e), confirmed: text}

templates:
  linear_life_factor:
    title: A factor of the linear MCR for life obligations
    arguments: [value, title]
    parameters:
      mcr.factor.$name:
        title: MCR $title
        unit: rate
        value: $value
        source: {act: delegated_regulation, at: Art. 251(1), confirmed: text}

uses:
  linear_life_factor:
    guaranteed: {value: 3.7%, title: factor on guaranteed benefits}
    discretionary: {value: 5.2%, title: deduction for discretionary benefits}
    unit_linked: {value: 0.7%, title: factor on linked business}
    other: {value: 2.1%, title: factor on other life obligations}
    capital_at_risk: {value: 0.07%, title: factor on capital at risk}

parameters:
  mcr.floor_rate:
    title: Lower end of the corridor, as a share of the SCR
    unit: rate
    value: 25%
    source: {act: delegated_regulation, at: Art. 248(2), confirmed: text}
  mcr.cap_rate:
    title: Upper end of the corridor, as a share of the SCR
    unit: rate
    value: 45%
    source: {act: delegated_regulation, at: Art. 248(2), confirmed: text}
  mcr.alpha:
    title: MCR factor on technical provisions
    symbol: \alpha
    unit: rate
    over: mcr_line
    values: {
      medical_expense: 4.7%, income_protection: 13.1%, workers_compensation: 10.7%, motor_liability: 8.5%,
      other_motor: 7.5%, marine_aviation_transport: 10.3%, fire: 9.4%, general_liability: 10.3%, credit: 17.7%,
      legal_expenses: 11.3%, assistance: 18.6%, miscellaneous: 18.6%, np_casualty: 18.6%,
      np_marine_aviation_transport: 18.6%, np_property: 18.6%, np_health: 18.6%}
    source: {act: delegated_regulation, at: Annex XIX, confirmed: text}
  mcr.beta:
    title: MCR factor on written premiums
    symbol: \beta
    unit: rate
    over: mcr_line
    values: {
      medical_expense: 4.7%, income_protection: 8.5%, workers_compensation: 7.5%, motor_liability: 9.4%,
      other_motor: 7.5%, marine_aviation_transport: 14%, fire: 7.5%, general_liability: 13.1%, credit: 11.3%,
      legal_expenses: 6.6%, assistance: 8.5%, miscellaneous: 12.2%, np_casualty: 15.9%,
      np_marine_aviation_transport: 15.9%, np_property: 15.9%, np_health: 15.9%}
    source: {act: delegated_regulation, at: Annex XIX, confirmed: text}
  mcr.unit_slip:
    title: Ratio between two totals of the provisions above which one is likely to be in another unit
    unit: factor
    value: 100
    source: &slip {act: delegated_regulation, at: "Art. 250, Art. 251", confirmed: convention}

rules:
  mcr.net_provisions:
    title: Net provisions that the linear MCR rests on
    unit: money
    formula: >
      sum(mcr.volumes.provisions, over=mcr.volumes)
      + mcr.life.guaranteed + mcr.life.discretionary + mcr.life.unit_linked + mcr.life.other
    source: *slip
    examples:
      - given: {mcr.volumes: [{provisions: 100}], mcr.life.guaranteed: 40, mcr.life.discretionary: 3,
                mcr.life.unit_linked: 20, mcr.life.other: 7}
        expect: 170
        working: 100 + 40 + 3 + 20 + 7

  mcr:
    title: Minimum Capital Requirement
    symbol: MCR
    unit: money
    min: 0
    formula: max(mcr.combined, mcr.absolute_floor)
    parts: [mcr.linear, mcr.floor, mcr.cap, mcr.absolute_floor]
    remainder: none
    source: {act: delegated_regulation, at: Art. 248(1), confirmed: text}
    examples:
      - {given: {mcr.combined: 3, mcr.absolute_floor: 4}, expect: 4, working: The floor is the higher}

  mcr.combined:
    title: Combined MCR
    symbol: MCR_{combined}
    unit: money
    formula: min(max(mcr.linear, mcr.floor), mcr.cap)
    source: {act: delegated_regulation, at: Art. 248(2), confirmed: text}
    examples:
      - {given: {mcr.linear: 60, scr: 100}, expect: 45, working: Capped at 0.45 x 100}
      - {given: {mcr.linear: 10, scr: 100}, expect: 25, working: Raised to 0.25 x 100}

  mcr.floor:
    title: Lower end of the corridor
    unit: money
    formula: mcr.floor_rate * scr
    source: {act: delegated_regulation, at: Art. 248(2), confirmed: text}
    examples:
      - {given: {scr: 200}, expect: 50, working: 0.25 x 200}

  mcr.cap:
    title: Upper end of the corridor
    unit: money
    formula: mcr.cap_rate * scr
    source: {act: delegated_regulation, at: Art. 248(2), confirmed: text}
    examples:
      - {given: {scr: 200}, expect: 90, working: 0.45 x 200}

  mcr.linear:
    title: Linear MCR
    symbol: MCR_{linear}
    unit: money
    formula: mcr.linear.non_life + mcr.linear.life
    parts: [mcr.linear.non_life, mcr.linear.life]
    remainder: none
    source: {act: delegated_regulation, at: Art. 249, confirmed: text}
    checks:
      - require: >
          provisions.life + provisions.non_life <= 0 or mcr.net_provisions < 0
          or mcr.net_provisions * mcr.unit_slip >= provisions.life + provisions.non_life
          and mcr.net_provisions <= mcr.unit_slip * (provisions.life + provisions.non_life)
        message: >-
          The MCR rests on net provisions of {mcr.net_provisions}, but provisions.life is {provisions.life} and
          provisions.non_life is {provisions.non_life}. Check their unit, and that none is left out.
        level: warn
      - require: >
          not (given(obligations) or given(triangles) or given(policies))
          or given(mcr.life.guaranteed) or given(mcr.life.other)
          or not balance_sheet.has_measures
        message: >-
          The MCR rests on provisions before the matching adjustment and the transitional measures, as the case does
          not say which business these belong to. It may be too high. Give mcr.volumes and the mcr.life inputs after them.
        level: warn
    examples:
      - {given: {mcr.linear.non_life: 30, mcr.linear.life: 12}, expect: 42, working: 30 + 12}

  mcr.provisions:
    title: Net technical provisions of a segment
    symbol: TP_{nl,s}
    unit: money
    formula: max(sum(mcr.volumes.provisions, by=mcr.volumes.line), 0)
    source: {act: delegated_regulation, at: Art. 250(1)(b), confirmed: text}
    examples:
      - given:
          mcr.volumes: [{line: fire, provisions: 100}, {line: fire, provisions: -30}, {line: credit, provisions: -5}]
        expect: {fire: 70, credit: 0}
        working: 100 - 30; floored at zero

  mcr.premiums:
    title: Net written premiums of a segment
    symbol: P_s
    unit: money
    formula: max(sum(mcr.volumes.premiums, by=mcr.volumes.line), 0)
    source: {act: delegated_regulation, at: Art. 250(1)(c), confirmed: text}
    examples:
      - given: {mcr.volumes: [{line: fire, premiums: 100}, {line: credit, premiums: -5}]}
        expect: {fire: 100, credit: 0}
        working: As given; floored at zero

  mcr.linear.non_life:
    title: Linear MCR for non-life obligations
    symbol: MCR_{linear,nl}
    unit: money
    formula: sum(mcr.alpha * mcr.provisions + mcr.beta * mcr.premiums, over=mcr_line)
    source: {act: delegated_regulation, at: Art. 250(1), confirmed: text}
    examples:
      - given: {mcr.volumes: [{line: fire, provisions: 1000, premiums: 2000}]}
        expect: 244
        working: 0.094 x 1000 + 0.075 x 2000

  mcr.linear.life:
    title: Linear MCR for life obligations
    symbol: MCR_{linear,l}
    unit: money
    let: {k: mcr.factor, TP: mcr.life, CAR: mcr.life.capital_at_risk}
    formula: >
      k.guaranteed * max(TP.guaranteed, 0) - k.discretionary * max(TP.discretionary, 0)
      + k.unit_linked * max(TP.unit_linked, 0) + k.other * max(TP.other, 0) + k.capital_at_risk * CAR
    source: {act: delegated_regulation, at: Art. 251(1), confirmed: text}
    checks:
      - require: >
          not (given(provisions.discretionary) and given(mcr.life.discretionary))
          or mcr.life.discretionary <= provisions.discretionary
        message: >-
          mcr.life.discretionary is {mcr.life.discretionary} after reinsurance, but provisions.discretionary is only
          {provisions.discretionary} before it. Check both.
        level: warn
    examples:
      - given: {
          mcr.life.guaranteed: 1000, mcr.life.discretionary: 500, mcr.life.unit_linked: 2000, mcr.life.other: 100,
          mcr.life.capital_at_risk: 10000}
        expect: 34.1
        working: 37 - 26 + 14 + 2.1 + 7

coverage:
  Art. 248: {title: Minimum Capital Requirement, status: computed}
  Art. 249: {title: Linear MCR, status: computed}
  Art. 250: {title: Linear MCR for non-life obligations, status: computed}
  Art. 251: {title: Linear MCR for life obligations, status: computed}
