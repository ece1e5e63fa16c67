# Life lapse risk.
format: 1

inputs:
  life.lapse.up.rate:
    title: Average lapse rate of policies with a positive surrender strain
    symbol: l_{up}
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.up.run_off:
    title: Average years over which they run off
    symbol: n_{up}
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.up.strain:
    title: Sum of the positive surrender strains
    symbol: S_{up}
    unit: money
    min: 0
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.down.rate:
    title: Average lapse rate of policies with a negative surrender strain
    symbol: l_{down}
    unit: rate
    min: 0
    max: 1
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.down.run_off:
    title: Average years over which they run off
    symbol: n_{down}
    unit: years
    min: 0
    max: 150
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.down.strain:
    title: Sum of the negative surrender strains
    symbol: S_{down}
    unit: money
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.net:
    title: Lapse risk (life), net of profit sharing
    unit: money
    charge: true
    default: life.lapse
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.lapse.up.net:
    title: Rise in lapses (life), net of profit sharing
    unit: money
    charge: true
    default: life.lapse.up
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.lapse.down.net:
    title: Fall in lapses (life), net of profit sharing
    unit: money
    charge: true
    default: life.lapse.down
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}
  life.lapse.mass.net:
    title: Mass lapse (life), net of profit sharing
    unit: money
    charge: true
    default: life.lapse.mass
    source: {act: qis5, at: Loss absorbency, confirmed: recalled}

parameters:
  life.lapse.up.shock:
    title: Relative rise in lapse rates (life)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.lapse.down.shock:
    title: Relative fall in lapse rates (life)
    value: 50%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.lapse.mass.shock:
    title: Share of policies that lapse at once (life)
    value: 30%
    unit: rate
    source:
      act: qis5
      at: Life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  life.lapse.down.limit:
    title: Greatest fall in a lapse rate
    value: 20%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
  life.lapse.mass.non_retail_shock:
    title: Share of non-retail policies that lapse at once
    value: 70%
    unit: rate
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}

rules:
  life.lapse:
    title: Lapse risk (life)
    unit: money
    charge: true
    depends_on: [
      life.lapse.up.shock, life.lapse.down.shock, life.lapse.down.limit, life.lapse.mass.shock,
      life.lapse.mass.non_retail_shock]
    description: >-
      The worst of a rise and a fall of {life.lapse.up.shock} in lapse rates, and a mass lapse of
      {life.lapse.mass.shock}.
    let:
      L: life.lapse
      Up: L.up if L.up.net == L.worst_net else 0
      Down: L.down if L.down.net == L.worst_net else 0
      Mass: L.mass if L.mass.net == L.worst_net else 0
    formula: max(Up, Down, Mass)
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    examples:
      - given: {life.lapse.up: 10, life.lapse.down: 6, life.lapse.mass: 14}
        expect: 14
        working: max(10, 6, 14) = 14
      - given:
          life.lapse.up: 100
          life.lapse.up.net: 20
          life.lapse.down: 60
          life.lapse.down.net: 50
          life.lapse.mass: 30
        expect: 60
        working: The fall is worst net of profit sharing

  life.lapse.worst_net:
    title: Worst lapse result net of profit sharing (life)
    unit: money
    formula: max(life.lapse.up.net, life.lapse.down.net, life.lapse.mass.net)
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    examples:
      - given: {life.lapse.up: 100, life.lapse.up.net: 20, life.lapse.down: 60, life.lapse.mass: 30}
        expect: 60
        working: max(20, 60, 30) = 60

  life.lapse.up:
    title: Rise in lapses (life)
    unit: money
    charge: true
    description: The loss if lapse rates rise by {life.lapse.up.shock} for good, where a lapse is a loss.
    depends_on: [life.lapse.up.shock]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: sum(max(life.groups.lapse_up, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, lapse_up: 30}, {name: B, lapse_up: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
      simplified:
        title: Simplification
        formula: life.lapse.up.shock * life.lapse.up.rate * life.lapse.up.run_off * life.lapse.up.strain
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.lapse.up.rate: 5%, life.lapse.up.run_off: 10, life.lapse.up.strain: 400}
            expect: 100
            working: The rate has no floor. 0.5 x 0.05 x 10 x 400 = 100

  life.lapse.down:
    title: Fall in lapses (life)
    unit: money
    charge: true
    description: >-
      The loss if lapse rates fall by {life.lapse.down.shock} for good, where a lapse is a gain. No rate falls by more
      than {life.lapse.down.limit}.
    depends_on: [life.lapse.down.shock, life.lapse.down.limit]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        formula: sum(max(life.groups.lapse_down, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, lapse_down: 30}, {name: B, lapse_down: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
      simplified:
        title: Simplification
        formula: life.lapse.down.shock * life.lapse.down.rate * life.lapse.down.run_off * abs(life.lapse.down.strain)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.lapse.down.rate: 5%, life.lapse.down.run_off: 10, life.lapse.down.strain: -400}
            expect: 100
            working: The rate has no floor. 0.5 x 0.05 x 10 x 400 = 100

  life.lapse.mass:
    title: Mass lapse (life)
    unit: money
    charge: true
    description: >-
      The loss if {life.lapse.mass.shock} of the policies on which a lapse is a loss end at once. For non-retail
      business it is {life.lapse.mass.non_retail_shock}.
    depends_on: [life.lapse.mass.shock, life.lapse.mass.non_retail_shock]
    source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
    methods:
      by_group:
        title: From the results by group
        when: given(life.groups)
        warn: >-
          life.groups.lapse_mass must hold the results of the QIS5 mass lapse, which is milder than that of Solvency
          II.
        formula: sum(max(life.groups.lapse_mass, 0), over=life.groups)
        source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
        examples:
          - given: {life.groups: [{name: A, lapse_mass: 30}, {name: B, lapse_mass: -10}]}
            expect: 30
            working: 30 + 0 = 30
      supplied: {}
