format: 1
tables:
  origins:
    title: Premiums by origin
    key: [origin]
    source: &prior {act: lipovsek, at: Section 1.4, confirmed: text}
    columns:
      origin: {title: "Origin period, as in the triangle", unit: count, whole: true}
      premium: {title: Earned premium or another measure of exposure, symbol: \pi_i, unit: money, min: 0}
      loss_ratio: {title: Expected ultimate claims per unit of premium, symbol: \kappa_i, unit: rate, min: 0, max: 10}

inputs:
  tail:
    title: Tail factor
    symbol: f_{ult}
    description: The development after the triangle's last age. 1.05 adds 5%.
    unit: factor
    min: 0.5
    default: 1
    source: {act: mack1999, at: Inclusion of a tail factor, confirmed: secondary, via: R package ChainLadder,
             unread: No copy of the paper was available.}

rules:
  ratios:
    title: Whether the development from a cell to the next counts in the factor
    type: flag
    over: [origin, age]
    source: &ours {act: lipovsek, at: Beyond Section 1.3, confirmed: convention}
    methods:
      all:
        title: Wherever both cells are known
        formula: linked
        source: *ours
        examples:
          - given: &late
              basis: cumulative
              triangle:
                - {origin: 1, development: 1, amount: 0}
                - {origin: 1, development: 2, amount: 50}
                - {origin: 2, development: 1, amount: 100}
                - {origin: 2, development: 2, amount: 150}
                - {origin: 3, development: 1, amount: 120}
            expect: [[true, false], [true, false], [false, false]]
            working: The first two origins have two cells each
      nonzero:
        title: Only where neither cell is zero
        description: A latest amount of zero is still the origin's latest, and so develops to zero.
        formula: linked and cumulative != 0 and cumulative[origin, age + 1] != 0
        checks:
          - require: not linked or (cumulative == 0) == (cumulative[origin, age + 1] == 0)
            message: >
              Claims grow from zero or fall to it, and the method nonzero leaves that out of the factor. Late claims
              of that kind are not reserved for.
            level: warn
        source: *ours
        examples:
          - given: *late
            expect: [[false, false], [true, false], [false, false]]
            working: The first origin grows from zero

  volume:
    title: Claims on which a factor rests
    symbol: S_j
    unit: money
    over: age
    formula: sum(cumulative, over=origin, where=ratios)
    source: &chain {act: lipovsek, at: "Section 1.3, (7) to (9)", confirmed: text}
    examples:
      - given: &small
          basis: cumulative
          triangle: &rows
            - {origin: 1, development: 1, amount: 100}
            - {origin: 1, development: 2, amount: 180}
            - {origin: 1, development: 3, amount: 240}
            - {origin: 1, development: 4, amount: 264}
            - {origin: 2, development: 1, amount: 100}
            - {origin: 2, development: 2, amount: 220}
            - {origin: 2, development: 3, amount: 260}
            - {origin: 3, development: 1, amount: 200}
            - {origin: 3, development: 2, amount: 400}
            - {origin: 4, development: 1, amount: 150}
        expect: [400, 400, 240, 0]
        working: 100 + 100 + 200; 180 + 220; 240; nothing follows the last age

  factor.reached:
    title: The same origins' claims at the next age
    unit: money
    over: age
    formula: sum(cumulative[origin, age + 1], over=origin, where=ratios)
    source: *chain
    examples:
      - given: *small
        expect: [800, 500, 264, 0]
        working: 180 + 220 + 400; 240 + 260; 264; nothing follows the last age

  factor.estimated:
    title: Development factor that the triangle shows
    unit: factor
    over: age
    description: >
      Where the claims of an age, or of the next, add up to zero, or change their sign, there is no estimate, and the
      factor is taken as 1.
    let:
      shown: factor.reached * volume > 0
      empty: factor.reached == 0 and volume == 0
      needed: age < last_age and any(latest != 0 and latest_age <= age, over=origin)
      has_claims: any(latest != 0, over=origin)
      is_joined: all(age == last_age or any(linked, over=origin), over=age)
      last_shown: max(age, over=age, where=shown, empty=0)
    formula: factor.reached / volume if shown else 1
    checks:
      - require: has_claims
        message: >
          No origin has any claims to date, so the chain ladder reserves nothing and has no error. If there is
          exposure, reserve from the premiums and a pattern of your own, with the projection bornhuetter_ferguson.
        level: warn
      - require: age == last_age or any(linked, over=origin)
        message: >
          No origin is known both at an age and at the next, so no factor leads from it. Give valuations at equal
          intervals, or give every factor under the name factor.
        level: stop
      - require: last_shown > 0 or not has_claims or not is_joined or (last_age == 1 and tail != 1)
        message: >
          The triangle has claims, but no age shows how they develop, so no reserve can be estimated from it. Give
          every factor under the name factor, from a market pattern or a similar line.
        level: stop
      - require: >
          last_shown == 0 or not is_joined or given(tail) or tail != 1 or not any(needed, over=age)
          or any(needed and (shown or not empty), over=age)
          or any(age == last_shown and factor.reached == volume, over=age)
        message: >
          Claims were still moving when last seen, and no older origin shows what follows, so a reserve of 0 would be
          no estimate. Give a tail, or every factor under the name factor.
        level: stop
      - require: shown or empty or not needed or last_shown == 0 or not is_joined
        message: >
          No development factor can be estimated for an age whose claims start from zero, end at zero or change their
          sign, and an origin with claims needs it. Merge that period with the next, or give every factor under the
          name factor.
        level: stop
      - require: age == last_age or shown or not has_claims
        message: >
          An age has no claims to estimate a factor from, so the factor is taken as 1. The chain ladder reserves
          nothing for that age. Give the factors, or a tail, if claims will still move.
        level: warn
      - require: volume >= 0
        message: The claims of an age add up to less than zero. Its factor is still their ratio to the next age's.
        level: warn
    source: *ours
    examples:
      - given: *small
        expect: [2, 1.25, 1.1, 1]
        working: "[800 / 400, 500 / 400, 264 / 240, 1]"

  factor:
    title: Development factor
    symbol: f_j
    unit: factor
    over: age
    description: >
      From each age to the next, and at the last age the tail. Negative increments are kept, so a factor may be
      below 1. Growth from a known zero counts in the numerator.
    formula: tail if age == last_age else factor.estimated
    checks:
      - require: given(tail) or last_age == 1 or factor[last_age - 1] == 1
        message: Claims still move at the last age, and no tail is given. Nothing is reserved beyond that age.
        level: warn
    source: *chain
    examples:
      - given: {triangle: *rows, basis: cumulative, tail: 1.05}
        expect: [2, 1.25, 1.1, 1.05]
        working: "[800 / 400, 500 / 400, 264 / 240, 1.05]"

  to_ultimate:
    title: Factor to ultimate
    symbol: F_j
    unit: factor
    over: age
    formula: running_product(factor, over=age, reverse=true)
    checks:
      - require: not given(tail) or factor[last_age] == tail
        message: The last of the given factors is the tail, and it differs from the given tail. Make them agree.
        level: stop
    source: *chain
    examples:
      - given: *small
        expect: [2.75, 1.375, 1.1, 1]
        working: "[2 x 1.25 x 1.1, 1.25 x 1.1, 1.1, 1]"

  developed:
    title: Share of the ultimate amount reached
    symbol: c_j
    unit: rate
    over: age
    description: >
      Nothing is reached before the first age at which any origin has claims, though no factor can lead from there.
    let:
      seen: running_sum(sum(abs(cumulative), over=origin), over=age) > 0
    formula: 1 / to_ultimate if given(factor) or given(to_ultimate) or seen or not any(seen, over=age) else 0
    source: *prior
    examples:
      - given: *small
        expect: [0.363636363636, 0.727272727273, 0.909090909091, 1]
        working: "[1 / 2.75, 1 / 1.375, 1 / 1.1, 1]"

  chain_ladder.ultimate:
    title: Ultimate claims by the chain ladder
    symbol: U_i
    unit: money
    over: origin
    formula: latest * to_ultimate[latest_age]
    checks:
      - require: latest > 0 or developed[latest_age] == 1
        message: >
          The chain ladder gives no positive ultimate for an open origin whose latest amount is not positive.
          Consider the projection bornhuetter_ferguson or cape_cod.
        level: warn
    source: *chain
    examples:
      - given: *small
        expect: [264, 286, 550, 412.5]
        working: "[264, 260 x 1.1, 400 x 1.375, 150 x 2.75]"

  chain_ladder.reserve:
    title: Reserve by the chain ladder
    unit: money
    formula: sum(chain_ladder.ultimate - latest, over=origin)
    source: *chain
    examples:
      - given: *small
        expect: 438.5
        working: (286 - 260) + (550 - 400) + (412.5 - 150)

  cape_cod.loss_ratio:
    title: Cape Cod loss ratio
    symbol: \kappa^{CC}
    unit: rate
    description: The claims to date over the premium that they have used up.
    formula: sum(latest, over=origin) / sum(origins.premium[origin] * developed[latest_age], over=origin)
    source: *prior
    examples:
      - given: &priced
          basis: cumulative
          triangle: *rows
          origins:
            - {origin: 1, premium: 400, loss_ratio: 70%}
            - {origin: 2, premium: 440, loss_ratio: 70%}
            - {origin: 3, premium: 825, loss_ratio: 80%}
            - {origin: 4, premium: 275, loss_ratio: 80%}
        expect: 0.716
        working: (264 + 260 + 400 + 150) / (400 + 440 / 1.1 + 825 / 1.375 + 275 / 2.75) = 1074 / 1500

  projection:
    title: Expected ultimate claims to which the pattern is applied
    symbol: \mu_i
    unit: money
    over: origin
    description: The method of this rule decides the reserve and its cash flows.
    source: *prior
    methods:
      chain_ladder:
        title: Chain ladder
        formula: chain_ladder.ultimate
        source: *chain
        examples:
          - given: *small
            expect: [264, 286, 550, 412.5]
            working: "[264, 260 x 1.1, 400 x 1.375, 150 x 2.75]"
      bornhuetter_ferguson:
        title: Bornhuetter-Ferguson
        formula: origins.premium[origin] * origins.loss_ratio[origin]
        checks:
          - require: >
              given(factor) or given(to_ultimate) or given(developed) or (last_age == 1 and tail != 1)
              or any(factor.reached * volume > 0, over=age)
            message: >
              No age of the triangle shows how claims develop, so there is no pattern to apply to the premiums. Give
              every factor under the name factor, from a market pattern or a similar line.
            level: stop
        source: *prior
        examples:
          - given: *priced
            expect: [280, 308, 660, 220]
            working: "[400 x 0.7, 440 x 0.7, 825 x 0.8, 275 x 0.8]"
      cape_cod:
        title: Cape Cod
        formula: origins.premium[origin] * cape_cod.loss_ratio
        source: *prior
        examples:
          - given: *priced
            expect: [286.4, 315.04, 590.7, 196.9]
            working: "[400 x 0.716, 440 x 0.716, 825 x 0.716, 275 x 0.716]"

  reserve.by_origin:
    title: Reserve of each origin
    symbol: R_i
    unit: money
    over: origin
    formula: projection * (1 - developed[latest_age])
    source: *prior
    examples:
      - given: *small
        expect: [0, 26, 150, 262.5]
        working: "[0, 286 x (1 - 1 / 1.1), 550 x (1 - 1 / 1.375), 412.5 x (1 - 1 / 2.75)]"

  reserve:
    title: Claims reserve, undiscounted
    symbol: R
    unit: money
    description: >
      The ultimate claims less the latest amounts. For a triangle of incurred claims, it leaves out the case
      reserves.
    formula: sum(reserve.by_origin, over=origin)
    source: {act: lipovsek, at: (6), confirmed: text}
    examples:
      - given: *small
        expect: 438.5
        working: 0 + 26 + 150 + 262.5

  ultimate:
    title: Ultimate claims
    unit: money
    over: origin
    formula: latest + reserve.by_origin
    source: *prior
    examples:
      - given: *small
        expect: [264, 286, 550, 412.5]
        working: "[264, 260 + 26, 400 + 150, 150 + 262.5]"
