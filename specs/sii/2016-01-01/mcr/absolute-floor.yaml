format: 1
axes:
  undertaking_kind:
    title: Kind of undertaking
    labels:
      non_life: Non-life insurer, captive or not
      life: Life insurer, captive or not
      reinsurer: Reinsurer
      captive_reinsurer: Captive reinsurer
      composite: Insurer that has long pursued both life and non-life business (Article 73(5) of the Directive)
      life_accident_sickness: Insurer authorised for life and for accident and sickness only (Article 73(2))
    source: {act: directive, at: Art. 129(1)(d), confirmed: text}

inputs:
  mcr.undertaking:
    title: Kind of undertaking
    type: undertaking_kind
    source: {act: directive, at: Art. 129(1)(d), confirmed: text}
  mcr.covers_liability:
    title: The insurer covers liability, credit or suretyship risks (classes 10 to 15)
    type: flag
    optional: true
    source: {act: directive, at: Art. 129(1)(d)(i), confirmed: text}
  mcr.life_premium_share:
    title: Share of life business in gross written premiums
    description: For an insurer authorised for life and for accident and sickness.
    unit: rate
    min: 0
    max: 1
    optional: true
    source: {act: delegated_regulation, at: "Art. 253(2), Art. 253(3)", confirmed: text}

templates:
  floor_amount:
    title: An amount of Article 129(1)(d) of the Directive
    arguments: [point, value, title]
    parameters:
      mcr.amount.$name:
        title: Absolute floor for a $title
        unit: money
        currency: EUR
        value: $value
        source: {act: directive, at: Art. 129(1)(d)($point), confirmed: text}

uses:
  floor_amount:
    non_life: {point: i, value: 2500000, title: non-life insurer}
    liability: {point: i, value: 3700000, title: non-life insurer in classes 10 to 15}
    life: {point: ii, value: 3700000, title: life insurer}
    reinsurer: {point: iii, value: 3600000, title: reinsurer}
    captive_reinsurer: {point: iii, value: 1200000, title: captive reinsurer}

parameters:
  mcr.minor_share:
    title: Share of premiums up to which an activity adds no floor of its own
    unit: rate
    value: 10%
    source: {act: delegated_regulation, at: "Art. 253(2), Art. 253(3)", confirmed: text}

rules:
  mcr.absolute_floor:
    title: Absolute floor of the MCR
    symbol: AMCR
    unit: money
    min: 0
    hint: Give the amount that national law sets, or give `mcr.undertaking` to take it from the Directive.
    source: {act: delegated_regulation, at: "Art. 248(1), Art. 253", confirmed: text}
    methods:
      directive:
        title: From the Directive's amounts
        when: given(mcr.undertaking)
        let:
          kind: mcr.undertaking
          amount: mcr.amount
          point_i: amount.liability if mcr.covers_liability else amount.non_life
        branches:
          life:
            title: A life insurer
            if: kind == 'life'
            then: amount.life
            source: {act: directive, at: Art. 129(1)(d)(ii), confirmed: text}
          reinsurer:
            title: A reinsurer
            if: kind == 'reinsurer'
            then: amount.reinsurer
            source: &reinsurer {act: directive, at: Art. 129(1)(d)(iii), confirmed: text}
          captive_reinsurer:
            title: A captive reinsurer
            if: kind == 'captive_reinsurer'
            then: amount.captive_reinsurer
            source: *reinsurer
          non_life:
            title: A non-life insurer
            if: kind == 'non_life'
            then: point_i
            source: {act: directive, at: Art. 129(1)(d)(i), confirmed: text}
          composite:
            title: A composite insurer
            if: kind == 'composite'
            then: point_i + amount.life
            source: {act: directive, at: Art. 129(1)(d)(iv), confirmed: text}
          minor_life:
            title: Life is the minor activity
            if: mcr.life_premium_share <= mcr.minor_share
            then: mcr.minor_life_floor
            source: &minor {act: delegated_regulation, at: Art. 253(3), confirmed: text}
          minor_non_life:
            title: Accident and sickness is the minor activity
            if: mcr.life_premium_share + mcr.minor_share >= 1
            then: amount.life
            source: {act: delegated_regulation, at: Art. 253(2), confirmed: text}
          both:
            title: Life with accident and sickness
            then: amount.non_life + amount.life
            source: {act: delegated_regulation, at: Art. 253(1), confirmed: text}
        source: {act: delegated_regulation, at: Art. 253, confirmed: text}
        examples:
          - {given: {mcr.undertaking: non_life, mcr.covers_liability: false}, expect: 2500000, working: Point (i)}
          - {given: {mcr.undertaking: composite, mcr.covers_liability: true}, expect: 7400000, working: 3.7m + 3.7m}
          - given: {mcr.undertaking: life_accident_sickness, mcr.life_premium_share: 90%}
            expect: 3700000
            working: Non-life premiums do not exceed 10%, so the life amount
          - given: {mcr.undertaking: life_accident_sickness, mcr.life_premium_share: 50%}
            expect: 6200000
            working: 2.5m + 3.7m
      supplied: {}

  mcr.minor_life_floor:
    title: Absolute floor where life business is the minor activity
    unit: money
    reading: Does Article 253(3) mean the life floor that it names, or the floor of the main, non-life activity?
    source: *minor
    methods:
      as_printed:
        title: The life floor, as printed
        formula: mcr.amount.life
        source: *minor
        examples:
          - {given: {}, expect: 3700000, working: Point (ii)}
      main_activity:
        title: The non-life floor, as the mirror of paragraph 2
        formula: mcr.amount.non_life
        source: {act: delegated_regulation, at: "Art. 253(2), Art. 253(3)", confirmed: convention}
        examples:
          - {given: {}, expect: 2500000, working: Point (i)}

coverage:
  Art. 253: {title: Absolute floor of the MCR, status: computed, note: The floor of a third-country branch is supplied.}
