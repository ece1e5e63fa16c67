format: 1
name: joined
title: Solvency II with our own reserves and credit models
extends: sii@2026-12-31
imports:
  motor: {from: reserving, share: [seed]}
  credit: {from: credit, share: [seed]}
headline:
  - motor.reserve.discounted
  - own.reserve_sigma
  - non_life.premium_reserve
  - market.spread.bonds
  - credit.creditrisk.value_at_risk
  - credit.creditmetrics.value_at_risk

axes:
  bond_issuer: {title: Issuer of corporate bonds, group: [assets.issuer], where: assets.kind == 'bond'}

tables:
  credit.obligors:
    methods:
      from_assets:
        title: One obligor for each issuer of corporate bonds
        rows: [bond_issuer]
        columns:
          id: first(assets.issuer, over=assets, by=bond_issuer)
          exposure: own.exposure
          loss_given_default: own.loss_given_default
          rating: own.rating[own.step]
          duration: sum(assets.at_risk * max(assets.duration - 1, 0), over=assets, by=bond_issuer) / own.exposure
        source: &policy Our own modelling choice

parameters:
  own.least_years:
    title: Accident and development years that the method needs
    value: 5
    unit: count
    source: {act: delegated_regulation, at: "Annex XVII, D(2)", confirmed: text}
  own.credibility:
    title: Credibility of motor liability data, by the number of accident years
    unit: rate
    points: {5: 34%, 6: 43%, 7: 51%, 8: 59%, 9: 67%, 10: 74%, 11: 81%, 12: 87%, 13: 92%, 14: 96%, 15: 100%}
    outside: flat
    source: {act: delegated_regulation, at: "Annex XVII, G(1)", confirmed: text}
  own.loss_given_default: {title: Loss given default of a corporate bond, value: 55%, unit: rate, source: *policy}
  own.rating:
    title: Rating that stands for each credit quality step
    type: credit.rating
    over: cqs
    values: {0: AAA, 1: AA, 2: A, 3: BBB, 4: BB, 5: B, 6: CCC}
    source: *policy

rules:
  own.exposure:
    title: Corporate bonds of each issuer
    unit: money
    formula: sum(assets.at_risk, over=assets, by=bond_issuer)
    source: *policy

  own.step:
    title: Credit quality step of each issuer
    formula: first(assets.step, over=assets, by=bond_issuer)
    checks:
      - require: all(assets.step == own.step[group(bond_issuer)], over=assets, by=bond_issuer)
        message: The credit models need one rating for each issuer. Give its bonds the same step.
        level: stop
    source: *policy

  own.accident_years:
    title: Number of accident years
    unit: count
    formula: count(over=motor.origin)
    checks:
      - require: motor.last_age >= own.least_years and own.accident_years >= motor.last_age
        message: Reserve risk method 2 needs five development years, and at least as many accident years.
        level: stop
      - require: motor.factor[motor.last_age] == 1
        message: Reserve risk method 2 needs a first accident year that is fully paid, so it allows no tail.
        level: stop
    source: {act: delegated_regulation, at: "Annex XVII, D(2), G(3)", confirmed: text}

  own.reserve_sigma:
    title: Undertaking-specific standard deviation for motor liability reserves
    symbol: \sigma_{res,USP}
    unit: rate
    formula: >
      own.credibility[own.accident_years] * motor.one_year.volatility
      + (1 - own.credibility[own.accident_years]) * non_life.standard.reserve_sigma['motor_liability']
    warn: An undertaking-specific parameter needs the supervisor's approval, and net data that include expenses.
    note: >
      The mean squared error is that of Merz and Wüthrich. Annex XVII D(5), as first published, takes the bracket
      of every pair of years from the first of them, where their formula takes it from the older one.
    source: {act: delegated_regulation, at: "Annex XVII, D(4)", confirmed: text}
    examples:
      - given: {own.accident_years: 10, motor.one_year.volatility: 5%}
        expect: 0.0604
        working: 0.74 x 0.05 + 0.26 x 0.09

  non_life.reserve_sigma:
    formula: >
      own.reserve_sigma if segment == 'motor_liability'
      else non_life.specific.reserve_sigma if given(non_life.specific.reserve_sigma)
      else non_life.standard.reserve_sigma
    source: {act: delegated_regulation, at: Art. 218(1)(a)(iv), confirmed: text}

  non_life.reserve_volume:
    formula: >
      max(motor.reserve.discounted if segment == 'motor_liability'
          else sum(non_life.volumes.claims_provision, over=non_life.volumes, by=non_life.volumes.segment), 0)
    checks:
      - require: non_life.volumes.segment != 'motor_liability' or non_life.volumes.claims_provision == 0
        message: The triangle gives the claims provision for motor liability. Write 0 for it in the volumes.
        level: stop
    source: {act: delegated_regulation, at: Art. 116(6), confirmed: text}
