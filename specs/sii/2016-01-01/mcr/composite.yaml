format: 1
# The notional MCRs of an insurer that pursues both life and non-life activity.
templates:
  non_life_part:
    title: The part of a life amount that belongs to the non-life activity
    arguments: [title]
    inputs:
      mcr.non_life_activity.$name:
        title: Part of the $title that belongs to the non-life activity
        unit: money
        default: 0
        source: {act: delegated_regulation, at: Art. 252(5), confirmed: text}
  activity_volume:
    title: A volume of one segment in one activity
    arguments: [title]
    rules:
      mcr.notional.$name:
        title: Net $title of a segment in one activity
        unit: money
        over: [activity, mcr_line]
        formula: max(sum(mcr.volumes.$name, by=[mcr.volumes.activity, mcr.volumes.line]), 0)
        source: {act: delegated_regulation, at: "Art. 252(5), Art. 252(10)", confirmed: text}
        examples:
          - given:
              mcr.volumes: [{line: fire, $name: 100}, {line: fire, $name: -30, activity: life}]
            expect: {non_life: {fire: 100}, life: {fire: 0}}
            working: Each activity is floored at zero by itself

uses:
  activity_volume:
    provisions: {title: technical provisions}
    premiums: {title: written premiums}
  non_life_part:
    guaranteed: {title: guaranteed benefits}
    discretionary: {title: future discretionary benefits}
    unit_linked: {title: linked business}
    other: {title: other life provisions}
    capital_at_risk: {title: capital at risk}

inputs:
  mcr.non_life_activity.other: {description: Such as annuities that stem from non-life contracts.}
  mcr.non_life_activity.capital_at_risk: {min: 0}
  mcr.non_life_activity.add_on:
    title: Part of the capital add-on that the supervisor apportioned to the non-life activity
    symbol: Addon_{nl}
    unit: money
    min: 0
    optional: true
    source: {act: delegated_regulation, at: Art. 252(3), confirmed: text}

rules:
  mcr.notional:
    title: Notional MCR of an activity
    symbol: NMCR
    unit: money
    over: activity
    formula: max(mcr.notional.combined, mcr.notional.absolute_floor)
    source: {act: delegated_regulation, at: "Art. 252(2), Art. 252(7)", confirmed: text}
    examples:
      - given: {mcr.notional.combined: [3, 9], mcr.notional.absolute_floor: [4, 4]}
        expect: [4, 9]
        working: The floor; the combined amount

  mcr.notional.absolute_floor:
    title: Absolute floor of a notional MCR
    symbol: AMCR
    unit: money
    over: activity
    min: 0
    formula: >
      mcr.amount.life if activity == 'life' else mcr.amount.liability if mcr.covers_liability else mcr.amount.non_life
    note: Where Article 253(2) or (3), or national law, changes an activity's floor, supply both floors.
    source: {act: delegated_regulation, at: "Art. 252(2), Art. 252(7)", confirmed: text}
    examples:
      - {given: {mcr.covers_liability: false}, expect: [2500000, 3700000], working: Points (i) and (ii)}

  mcr.notional.combined:
    title: Notional combined MCR of an activity
    symbol: NMCR_{combined}
    unit: money
    formula: min(max(mcr.notional.linear, mcr.notional.floor), mcr.notional.cap)
    source: {act: delegated_regulation, at: "Art. 252(3), Art. 252(8)", confirmed: text}
    examples:
      - given: {mcr.notional.linear: [10, 60], mcr.notional.floor: [25, 25], mcr.notional.cap: [45, 45]}
        expect: [25, 45]
        working: Raised; capped

  mcr.notional.floor:
    title: Lower end of an activity's corridor
    unit: money
    formula: mcr.floor_rate * (mcr.notional.scr + mcr.notional.add_on)
    source: {act: delegated_regulation, at: "Art. 252(3), Art. 252(8)", confirmed: text}
    examples:
      - given: {mcr.notional.scr: [80, 200], mcr.notional.add_on: [20, 0]}
        expect: [25, 50]
        working: 0.25 x 100; 0.25 x 200

  mcr.notional.cap:
    title: Upper end of an activity's corridor
    unit: money
    formula: mcr.cap_rate * (mcr.notional.scr + mcr.notional.add_on)
    source: {act: delegated_regulation, at: "Art. 252(3), Art. 252(8)", confirmed: text}
    examples:
      - given: {mcr.notional.scr: [80, 200], mcr.notional.add_on: [20, 0]}
        expect: [45, 90]
        working: 0.45 x 100; 0.45 x 200

  mcr.notional.scr:
    title: Notional SCR of an activity, without the capital add-on
    symbol: NSCR
    unit: money
    formula: mcr.notional.linear / sum(mcr.notional.linear, over=activity) * (scr - capital_add_on)
    source: {act: delegated_regulation, at: "Art. 252(6), Art. 252(11)", confirmed: text}
    examples:
      - given: {mcr.notional.linear: [10, 30], scr: 220, capital_add_on: 20}
        expect: [50, 150]
        working: A quarter and three quarters of 200

  mcr.notional.add_on:
    title: Capital add-on of an activity
    symbol: Addon
    unit: money
    over: activity
    formula: >
      0 if capital_add_on == 0 else mcr.non_life_activity.add_on if activity == 'non_life'
      else capital_add_on - mcr.non_life_activity.add_on
    source: {act: delegated_regulation, at: "Art. 252(3), Art. 252(8)", confirmed: text}
    checks:
      - require: not given(mcr.non_life_activity.add_on) or mcr.non_life_activity.add_on <= capital_add_on
        message: mcr.non_life_activity.add_on is a part of capital_add_on, and cannot exceed it.
        level: stop
    examples:
      - {given: {capital_add_on: 20, mcr.non_life_activity.add_on: 5}, expect: [5, 15], working: As given; 20 - 5}

  mcr.notional.linear:
    title: Notional linear MCR of an activity
    symbol: NMCR_{linear}
    unit: money
    formula: mcr.notional.linear.non_life + mcr.notional.linear.life
    source: {act: delegated_regulation, at: "Art. 252(4), Art. 252(9)", confirmed: text}
    examples:
      - given: {mcr.notional.linear.non_life: [30, 1], mcr.notional.linear.life: [2, 50]}
        expect: [32, 51]
        working: 30 + 2; 1 + 50

  mcr.notional.linear.non_life:
    title: Linear MCR for the non-life obligations of an activity
    unit: money
    formula: sum(mcr.alpha * mcr.notional.provisions + mcr.beta * mcr.notional.premiums, over=mcr_line)
    source: {act: delegated_regulation, at: "Art. 252(5), Art. 252(10)", confirmed: text}
    examples:
      - given:
          mcr.volumes:
            - {line: fire, provisions: 1000, premiums: 2000}
            - {line: medical_expense, provisions: 1000, premiums: -5, activity: life}
        expect: [244, 47]
        working: 94 + 150; 47 + 0

  mcr.notional.linear.life:
    title: Linear MCR for the life obligations of an activity
    unit: money
    over: activity
    let: {k: mcr.factor, nl: mcr.non_life_activity, total: mcr.life}
    branches:
      non_life:
        title: The non-life activity
        if: activity == 'non_life'
        then: >
          k.guaranteed * max(nl.guaranteed, 0) - k.discretionary * max(nl.discretionary, 0)
          + k.unit_linked * max(nl.unit_linked, 0) + k.other * max(nl.other, 0)
          + k.capital_at_risk * max(nl.capital_at_risk, 0)
        source: {act: delegated_regulation, at: Art. 252(5), confirmed: text}
      life:
        title: The life activity
        then: >
          k.guaranteed * max(total.guaranteed - nl.guaranteed, 0)
          - k.discretionary * max(total.discretionary - nl.discretionary, 0)
          + k.unit_linked * max(total.unit_linked - nl.unit_linked, 0) + k.other * max(total.other - nl.other, 0)
          + k.capital_at_risk * max(total.capital_at_risk - nl.capital_at_risk, 0)
        source: {act: delegated_regulation, at: Art. 252(10), confirmed: text}
    source: {act: delegated_regulation, at: "Art. 252(5), Art. 252(10)", confirmed: text}
    checks:
      - require: mcr.non_life_activity.capital_at_risk <= mcr.life.capital_at_risk
        message: mcr.non_life_activity.capital_at_risk is a part of mcr.life.capital_at_risk, and cannot exceed it.
        level: stop
    examples:
      - given: {
          mcr.life.guaranteed: 1000, mcr.life.discretionary: 500, mcr.life.unit_linked: 2000, mcr.life.other: 300,
          mcr.life.capital_at_risk: 10000, mcr.non_life_activity.other: 200}
        expect: [4.2, 34.1]
        working: 0.021 x 200; 37 - 26 + 14 + 0.021 x 100 + 7

coverage:
  Art. 252: {title: Notional MCRs of a composite, status: computed}
