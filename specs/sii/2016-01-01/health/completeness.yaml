format: 1
# What the checks of the health catastrophes compare their exposures with.
inputs:
  health.pandemic.excluded:
    title: The segment's policies pay nothing for infectious diseases
    description: It changes no figure. It confirms that a pandemic exposure of zero is meant.
    type: flag
    over: health_segment
    optional: true
    source: &ours {at: A check of the case's completeness, confirmed: convention}

rules:
  health.catastrophe.segment_premium:
    title: Next year's net premiums of a health segment
    unit: money
    over: health_segment
    formula: sum(health.volumes.premium_next, by=health.volumes.segment)
    source: *ours
    examples:
      - given: {health.volumes: [{segment: np_health, premium_next: 10}, {segment: np_health, premium_next: 5}]}
        expect: [0, 0, 0, 15]
        working: 10 + 5
  health.pandemic.lacks_exposure:
    title: The health segment has premiums but no pandemic exposure
    type: flag
    over: health_segment
    formula: >
      health.catastrophe.segment_premium > 0 and not (given(health.pandemic.excluded) and health.pandemic.excluded)
      and (sum(health.pandemic_cover.persons, over=health.pandemic_cover) == 0 if health_segment == 'medical_expense'
      else health.pandemic.income_exposure == 0 if health_segment == 'income_protection'
      else health.pandemic.loss == 0 and health_segment == 'np_health')
    source: *ours
    examples:
      - given:
          health.volumes: [{segment: medical_expense, premium_next: 10}, {segment: income_protection, premium_next: 5}]
          health.pandemic_cover: []
          health.pandemic.income_exposure: 900
        expect: [true, false, false, false]
        working: No person is insured for medical expenses
