format: 1
title: The non-life premium discount needs non-proportional cover
rules:
  non_life.non_proportional_factor:
    formula: >
      non_life.specific.non_proportional_factor if given(non_life.specific.non_proportional_factor)
      else non_life.standard.non_proportional_factor
      if (given(non_life.non_proportional_cover) or given(treaties)) and non_life.non_proportional_cover else 1
    source: {act: r2026_269, at: Art. 117(3), confirmed: text}
    checks:
      - require: >
          given(non_life.non_proportional_cover) or given(treaties) or given(non_life.specific.non_proportional_factor)
          or given(non_life.specific.premium_sigma) or non_life.standard.non_proportional_factor == 1
          or non_life.premium_volume == 0
        level: warn
        message: >
          The case does not say whether the segment has non-proportional reinsurance, so its premium risk is not
          reduced. Give non_life.non_proportional_cover.
    examples:
      - given:
          non_life.non_proportional_cover: {motor_liability: true, fire: false, credit: true}
          non_life.premium_volume: [1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]
        expect: {motor_liability: 0.8, fire: 1, credit: 1}
        working: Only motor liability both qualifies and has cover
