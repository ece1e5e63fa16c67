# Non-life lapse risk.
format: 1

parameters:
  non_life.lapse.up.shock:
    title: Relative rise in lapse rates (non-life)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  non_life.lapse.down.shock:
    title: Relative fall in lapse rates (non-life)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  non_life.lapse.mass.shock:
    title: Share of policies that lapse at once (non-life)
    value: 30%
    unit: rate
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters

rules:
  non_life.lapse:
    title: Lapse risk (non-life)
    unit: money
    charge: true
    depends_on: [non_life.lapse.up.shock, non_life.lapse.down.shock, non_life.lapse.mass.shock]
    description: >-
      The worst of a rise and a fall of {non_life.lapse.up.shock} in lapse rates, and a mass lapse of
      {non_life.lapse.mass.shock}.
    formula: max(non_life.lapse.up, non_life.lapse.down, non_life.lapse.mass)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given: {non_life.lapse.up: 10, non_life.lapse.down: 6, non_life.lapse.mass: 14}
        expect: 14
        working: max(10, 6, 14) = 14

  non_life.lapse.up:
    title: Rise in lapses (non-life)
    unit: money
    charge: true
    description: The loss if lapse rates rise by {non_life.lapse.up.shock} for good, where a lapse is a loss.
    depends_on: [non_life.lapse.up.shock]
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  non_life.lapse.down:
    title: Fall in lapses (non-life)
    unit: money
    charge: true
    description: The loss if lapse rates fall by {non_life.lapse.down.shock} for good, where a lapse is a gain.
    depends_on: [non_life.lapse.down.shock]
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    methods: {supplied: {}}

  non_life.lapse.mass:
    title: Mass lapse (non-life)
    unit: money
    charge: true
    description: The loss if {non_life.lapse.mass.shock} of the policies on which a lapse is a loss end at once.
    depends_on: [non_life.lapse.mass.shock]
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    methods: {supplied: {}}
