format: 1
# The reference undertaking's run-off, where the case gives cash flows and no projection.

axes:
  running_business:
    title: Kind of obligations that the insurer has
    group: [risk_margin.run_off.kind]
    where: risk_margin.run_off.has_business

tables:
  risk_margin.projection:
    methods:
      derived:
        title: From the obligations' cash flows
        when: valuation.has_liabilities
        rows: [running_business, obligations.year]
        columns:
          business: first(risk_margin.run_off.kind, over=business, by=running_business)
          year: obligations.year
        source: &each_risk {act: delegated_regulation, at: Art. 58(a), confirmed: convention}
        examples:
          - given: &book
              obligations:
                - {line: fire, provision: claims, maturity: 1, amount: 204}
                - {line: fire, provision: claims, maturity: 2, amount: 106.09}
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
            expect: {business: [non_life, non_life], year: [0, 1]}
            working: The last claim is paid after two years
      supplied: {}

templates:
  volumes_run_off:
    title: A module whose premium and reserve risk is worked out again for each year
    arguments: [title, risk, segments, example]
    contexts:
      $name.running_off:
        title: $title in each year of the run-off
        quiet: true
        description: >-
          Cover that is still to be given has turned into claims after a year. Only the later premiums of existing contracts
          stay at risk for a second, and catastrophe and lapse risk follow the premiums.
        source: *each_risk
        set:
          $risk.premium_volume: $name.future_premium_volume
          $risk.reserve_volume: >
            0 if risk_margin.projection.business != 'non_life' else $risk.reserve_volume if risk_margin.projection.year == 0
            else max(obligations.run_off[$segments, risk_margin.projection.year], 0)
          $risk.lapse: $risk.lapse * $name.future_exposure
          $name.catastrophe: $name.catastrophe * $name.future_exposure
    rules:
      $name.future_premium_volume:
        title: Premium volume in each year of the run-off
        unit: money
        over: [risk_margin.projection, $segments]
        source: *each_risk
        branches:
          ended: {title: No cover is left, if: risk_margin.projection.business != 'non_life' or risk_margin.projection.year > 1, then: 0}
          today: {title: Today's volume, if: risk_margin.projection.year == 0, then: $risk.premium_volume}
          existing:
            title: Later premiums of existing contracts
            then: max(sum($name.volumes.future_existing, by=$name.volumes.segment), 0)
        examples:
          - given: &volumes
              obligations: [{line: $example, provision: claims, maturity: 3, amount: 100}]
              curve: [{maturity: 3, rate: 0}]
              $name.volumes: [{segment: $example, region: oceania, premium_next: 90, premium_last: 80, future_existing: 10}]
            expect: {"non_life, 0": {$example: 100}, "non_life, 1": {$example: 10}, "non_life, 2": {$example: 0}}
            working: 90 + 10; 10; none
      $name.future_exposure:
        title: Share of today's cover that is still given in each year
        unit: factor
        over: risk_margin.projection
        let:
          today: sum($risk.premium_volume, over=$segments)
        source: *each_risk
        branches:
          life: {title: Life business, if: risk_margin.projection.business != 'non_life', then: 0}
          today: {title: Today's cover, if: risk_margin.projection.year == 0, then: 1}
          later: {title: By premiums, then: "sum($name.future_premium_volume, over=$segments) / today if today > 0 else 0"}
        checks:
          - require: $risk.reserve_volume == 0 or obligations.outgo[$segments, 0] > 0
            message: >-
              This line has a claims provision, but no cash flows to run it off by. Add them to `obligations`, or give
              risk_margin.projection.
            level: stop
        examples:
          - {given: *volumes, expect: [1, 0.1, 0], working: 10 / 100}

uses:
  volumes_run_off:
    non_life: {title: Non-life risk, risk: non_life, segments: segment, example: fire}
    health: {title: NSLT health risk, risk: health.nslt, segments: health_segment, example: medical_expense}

contexts:
  slt_running_off:
    title: SLT health risk in each year of the run-off
    source: *each_risk
    set: {health.slt: health.slt * risk_margin.run_off.life_share}
  running_off:
    title: Each year of the run-off of the obligations' cash flows
    source: *each_risk
    set:
      non_life: risk_margin.run_off.non_life
      non_life.net: non_life.net * (risk_margin.run_off.non_life / non_life if non_life > 0 else 0)
      health: risk_margin.run_off.health
      health.net: health.net * (risk_margin.run_off.health / health if health > 0 else 0)
      life: risk_margin.run_off.life
      life.net: life.net * (risk_margin.run_off.life / life if life > 0 else 0)
      provisions.discretionary: provisions.discretionary * risk_margin.run_off.life_share
      default: default * risk_margin.run_off.share
      default.net: default.net * risk_margin.run_off.share
      operational: operational * risk_margin.run_off.share if not risk_margin.run_off.has_volumes else operational
      capital_add_on: capital_add_on * risk_margin.run_off.share

rules:
  risk_margin.run_off.kind:
    title: Kind of obligations
    type: business
    formula: business
    source: &apart {act: delegated_regulation, at: Art. 38(1)(b), confirmed: text}
    examples:
      - {given: {}, expect: [life, non_life, whole], working: Each kind is itself}
  risk_margin.run_off.of_line:
    title: Kind of obligations that a line belongs to
    type: business
    formula: "'life' if obligations.is_life else 'non_life'"
    source: *apart
    examples:
      - {given: {}, expect: {fire: non_life, health_slt: life}, working: SLT health goes with life}
  risk_margin.run_off.has_business:
    title: Whether the insurer has obligations of this kind
    type: flag
    over: business
    formula: >
      any(true, over=obligations, by=risk_margin.run_off.of_line[obligations.line])
      or business == 'non_life' and any(true, over=triangle_payments)
      or business == 'life' and given(policies)
    source: *apart
    examples:
      - {given: *book, expect: [false, true, false], working: Fire is non-life}
  risk_margin.run_off.outgo:
    title: Value at each year of the payments that are left
    unit: money
    over: [business, obligations.year]
    let: {has_policies: given(policies) and business == 'life' and obligations.year <= policies.last_year}
    formula: >
      sum(obligations.outgo, over=obligation_line, by=risk_margin.run_off.of_line)
      + (evaluate(policies.payments_left, on_basic_rates)[obligations.year] if has_policies else 0)
    source: *each_risk
    examples:
      - {given: *book, expect: {non_life: [300, 102]}, working: 204 / 1.02 + 106.09 / 1.03^2; 100 x 1.02}
  risk_margin.run_off.share:
    title: Share of all today's payments that is left
    unit: factor
    over: risk_margin.projection
    let: {p: risk_margin.projection, outgo: risk_margin.run_off.outgo}
    formula: outgo[p.business, p.year] / sum(outgo[business, 0], over=business)
    source: *each_risk
    checks:
      - require: sum(risk_margin.run_off.outgo[business, 0], over=business) > 0
        message: "`obligations` holds no payment to run the SCR off by. Give risk_margin.projection."
        level: stop
    examples:
      - {given: *book, expect: [1, 0.34], working: 102 / 300}
  risk_margin.run_off.life_share:
    title: Share of today's life payments that is left
    unit: factor
    over: risk_margin.projection
    let: {p: risk_margin.projection, outgo: risk_margin.run_off.outgo}
    formula: outgo['life', p.year] / outgo['life', 0] if p.business == 'life' and outgo['life', 0] > 0 else 0
    source: *each_risk
    checks:
      - require: risk_margin.run_off.outgo['life', 0] > 0 or life == 0 and (given(health) or health.slt == 0)
        message: >-
          There is life or SLT health risk, but `obligations` has no life payments to run it off by. Add them, or give
          risk_margin.projection.
        level: stop
    examples:
      - given:
          obligations: [{line: other_life, maturity: 1, amount: 60}, {line: other_life, maturity: 2, amount: 40}]
          curve: [{maturity: 2, rate: 0}]
          life: 5
          health: 0
        expect: [1, 0.4]
        working: 40 / 100
  risk_margin.run_off.non_life:
    title: Non-life risk in each year of the run-off
    unit: money
    over: risk_margin.projection
    let: {p: risk_margin.projection, outgo: risk_margin.run_off.outgo}
    source: *each_risk
    branches:
      volumes:
        title: From each year's volumes
        if: non_life.volumes.are_read
        then: evaluate(non_life, non_life.running_off)
      none: {title: None, if: p.business != 'non_life' or non_life == 0, then: 0}
      supplied: {title: In proportion to the payments, then: "non_life * outgo['non_life', p.year] / outgo['non_life', 0]"}
    checks:
      - require: risk_margin.run_off.outgo['non_life', 0] > 0 or non_life == 0
        message: >-
          There is non-life risk, but `obligations` has no non-life payments to run it off by. Add them, or give
          risk_margin.projection.
        level: stop
    examples:
      - given:
          obligations: [{line: fire, provision: claims, maturity: 1, amount: 60}, {line: fire, provision: claims, maturity: 2, amount: 40}]
          curve: [{maturity: 2, rate: 0}]
          non_life.volumes: [{segment: fire, region: oceania, premium_next: 0, premium_last: 0}]
          non_life.catastrophe: 0
          non_life.lapse: 40
        expect: [50, 12]
        working: sqrt((3 x 0.1 x 100)^2 + 40^2); 3 x 0.1 x 40
  risk_margin.run_off.health:
    title: Health risk in each year of the run-off
    unit: money
    over: risk_margin.projection
    source: *each_risk
    branches:
      volumes:
        title: From each year's volumes
        if: health.volumes.are_read
        then: evaluate(health, slt_running_off, health.running_off)
      supplied: {title: In proportion to the payments, then: health * risk_margin.run_off.share}
    examples:
      - given:
          obligations: [{line: medical_expense, maturity: 1, amount: 60}, {line: medical_expense, maturity: 2, amount: 40}]
          curve: [{maturity: 2, rate: 0}]
          health: 10
        expect: [10, 4]
        working: 10 x 40 / 100
  reference.derived_scr:
    title: SCR of the reference undertaking in each year of the run-off of the cash flows
    unit: money
    over: risk_margin.projection
    formula: >
      evaluate(reference.scr, reference, no_adjustment, running_off) if reference.adjustment_is_supplied
      else evaluate(reference.scr, reference, no_absorbency, running_off) if reference.absorbency_is_supplied
      else evaluate(reference.scr, reference, no_deferred_taxes, running_off)
    source: *each_risk
    examples:
      - given:
          obligations: [{line: fire, provision: claims, maturity: 1, amount: 60}, {line: fire, provision: claims, maturity: 2, amount: 40}]
          curve: [{maturity: 2, rate: 0}]
          non_life: 30
          health: 0
          life: 0
          default: 0
          operational: 5
        expect: [35, 14]
        working: 30 + 5; 35 x 40 / 100
  reference.future_scr:
    methods:
      derived:
        title: From the obligations' cash flows
        when: valuation.has_liabilities and not given(risk_margin.projection)
        formula: reference.derived_scr
        source: *each_risk
        examples:
          - {given: {obligations: [{line: fire, maturity: 2}], reference.derived_scr: [35, 14]}, expect: [35, 14], working: As derived}
