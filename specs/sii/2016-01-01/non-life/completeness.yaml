format: 1
# What the checks of non_life.catastrophe compare: each segment's premiums against the catastrophe that goes with it.
parameters:
  non_life.catastrophe.least_exposed_share:
    title: Least plausible ratio of the gross premiums exposed to catastrophes to a segment's net premiums
    description: All premiums of credit and of these two kinds of reinsurance are exposed; in other segments only some.
    unit: rate
    over: segment
    values: {credit: 90%, np_casualty: 90%, np_property: 90%, general_liability: 1%, miscellaneous: 1%}
    otherwise: 0
    source: &ours {at: A check of the case's completeness, confirmed: convention}

rules:
  non_life.catastrophe.segment_premium:
    title: Next year's net premiums of a segment
    unit: money
    over: segment
    formula: sum(non_life.volumes.premium_next, by=non_life.volumes.segment)
    source: *ours
    examples:
      - given: {non_life.volumes: [{segment: fire, premium_next: 10}, {segment: fire, premium_next: 5}]}
        expect: {fire: 15, credit: 0}
        working: 10 + 5
  non_life.catastrophe.states_other:
    title: The case says something about a group of other catastrophe risk
    type: flag
    over: other_catastrophe_group
    formula: >
      given(non_life.other) or given(non_life.other.loss) or given(non_life.other.group_loss)
      or given(non_life.other.premiums)
    source: *ours
    examples:
      - given: {non_life.other.premiums: {transport: 0}}
        expect: {transport: true, miscellaneous: false}
        working: A zero is a statement
  non_life.catastrophe.supplies_liability:
    title: The case supplies a result for liability risk
    type: flag
    formula: >
      given(non_life.man_made) or given(non_life.liability) or given(non_life.liability.by_group)
      or given(non_life.liability.loss)
    source: *ours
    examples:
      - {given: {non_life.liability: 0}, expect: true, working: A zero is a result}
  non_life.catastrophe.states_vessels_or_aircraft:
    title: The case says something about marine or aviation risk
    type: flag
    formula: >
      given(non_life.man_made) or given(non_life.marine) or given(non_life.marine.vessels)
      or given(non_life.marine.vessel) or given(non_life.marine.vessel.loss) or given(non_life.marine.platforms)
      or given(non_life.marine.platform) or given(non_life.marine.platform.loss)
      or given(non_life.aviation) or given(non_life.aviation.aircraft) or given(non_life.aviation.loss)
    source: *ours
    examples:
      - {given: {non_life.aviation: 0}, expect: true, working: A zero is a statement}
  non_life.catastrophe.states_exposure:
    title: The case says something about the catastrophe that goes with a segment
    description: Natural perils are checked apart, region by region.
    type: flag
    over: segment
    let:
      states_other: non_life.catastrophe.states_other
      states_vessels: non_life.catastrophe.states_vessels_or_aircraft
      supplies_liability: non_life.catastrophe.supplies_liability
      liability: non_life.liability.premiums
      credit: non_life.credit
    branches:
      motor_liability:
        title: Motor vehicle liability
        if: segment == 'motor_liability'
        then: >
          given(non_life.man_made) or given(non_life.motor) or given(non_life.motor.loss) or given(non_life.motor.vehicles)
          or given(non_life.motor.high_limit_count) or given(non_life.motor.low_limit_count)
      transport:
        title: Marine, aviation and transport
        if: segment == 'marine_aviation_transport'
        then: states_vessels or states_other['transport']
      fire:
        title: Fire
        if: segment == 'fire'
        then: given(non_life.man_made) or given(non_life.fire) or given(non_life.fire.loss) or given(non_life.fire.concentrations)
      general_liability:
        title: General liability
        if: segment == 'general_liability'
        then: supplies_liability or any(liability.group != 'non_proportional', over=liability)
      credit:
        title: Credit and suretyship
        if: segment == 'credit'
        then: >
          given(non_life.man_made) or given(credit)
          or (given(credit.exposures) or given(credit.default) or given(credit.default.loss))
          and (given(credit.premium) or given(premium_income) or given(credit.recession) or given(credit.recession.loss))
      miscellaneous: {title: Miscellaneous, if: segment == 'miscellaneous', then: "states_other['miscellaneous']"}
      np_casualty:
        title: Casualty reinsurance
        if: segment == 'np_casualty'
        then: supplies_liability or states_other['np_casualty'] or any(liability.group == 'non_proportional', over=liability)
      np_transport:
        title: Transport reinsurance
        if: segment == 'np_marine_aviation_transport'
        then: states_vessels or states_other['np_transport']
      np_property:
        title: Property reinsurance
        if: segment == 'np_property'
        then: >
          given(non_life.np_property) or given(non_life.np_property.loss) or given(non_life.np_property.premiums)
          or states_other['np_credit']
      none: {title: A segment with no catastrophe, then: "true"}
    source: *ours
    examples:
      - given: {non_life.liability.premiums: [{group: general, premium: 10}]}
        expect: {general_liability: true, np_casualty: false, assistance: true}
        working: The row is direct business; assistance has no catastrophe
  non_life.catastrophe.lacks_exposure:
    title: The segment has premiums but no catastrophe exposure
    type: flag
    over: segment
    formula: non_life.catastrophe.segment_premium > 0 and not non_life.catastrophe.states_exposure
    source: *ours
    examples:
      - given:
          non_life.volumes: [{segment: fire, premium_next: 10}, {segment: motor_liability, premium_next: 10}]
          non_life.fire: 5
        expect: {motor_liability: true, fire: false, credit: false}
        working: Only motor liability has premiums and nothing else
  non_life.catastrophe.exposed_premium:
    title: Gross premiums of a segment on which a catastrophe is charged
    unit: money
    over: segment
    let: {liability: non_life.liability.premiums, others: non_life.other.premiums}
    branches:
      general_liability:
        title: General liability
        if: segment == 'general_liability'
        then: sum(liability.premium, over=liability, where=liability.group != 'non_proportional')
      credit: {title: Credit and suretyship, if: segment == 'credit', then: non_life.credit.premium}
      miscellaneous: {title: Miscellaneous, if: segment == 'miscellaneous', then: "others['miscellaneous']"}
      np_casualty:
        title: Casualty reinsurance
        if: segment == 'np_casualty'
        then: others['np_casualty'] + sum(liability.premium, over=liability, where=liability.group == 'non_proportional')
      np_property:
        title: Property reinsurance
        if: segment == 'np_property'
        then: others['np_credit'] + sum(non_life.np_property.premiums.premium, over=non_life.np_property.premiums)
      none: {title: A segment with no charge on premiums, then: 0}
    source: *ours
    examples:
      - given:
          non_life.liability.premiums: [{group: general, premium: 10}, {group: non_proportional, premium: 3}]
          non_life.other.premiums: {np_casualty: 4}
        expect: {general_liability: 10, np_casualty: 7}
        working: The first row; 3 + 4
  non_life.catastrophe.has_too_little_premium:
    title: The gross premiums exposed to catastrophes are too small for the segment's net premiums
    type: flag
    over: segment
    formula: >
      non_life.catastrophe.exposed_premium > 0 and non_life.catastrophe.exposed_premium
      < non_life.catastrophe.least_exposed_share * non_life.catastrophe.segment_premium
      and not (segment == 'np_casualty' and non_life.catastrophe.supplies_liability)
      and not (segment == 'np_property' and (given(non_life.np_property) or given(non_life.np_property.loss)))
      and not (segment in ['np_casualty', 'np_property'] and (given(non_life.other) or given(non_life.other.loss)))
    source: *ours
    examples:
      - given: {non_life.volumes: [{segment: credit, premium_next: 1000}], non_life.credit.premium: 1}
        expect: {credit: true, fire: false}
        working: 1 is less than 90% of 1000
