format: 1
# Which catastrophes each treaty responds to, where the case gives `treaties` and no non_life.covers.

axes:
  covered_loss:
    title: Catastrophe loss that a treaty may respond to
    labels: [
      windstorm, earthquake, flood, hail, subsidence, windstorm_other, earthquake_other, flood_other, hail_other,
      np_property, motor, vessel, platform, aviation, fire, professional, employers, directors, general, non_proportional,
      credit_default, credit_recession, other]

parameters:
  covered_loss.line:
    title: Line of business that bears each loss
    description: Other lines bear parts of a natural peril's loss, and the other catastrophe risk belongs to several.
    type: obligation_line
    over: covered_loss
    values: {
      np_property: np_property, motor: motor_liability, vessel: marine_aviation_transport,
      platform: marine_aviation_transport, aviation: marine_aviation_transport, professional: general_liability,
      employers: general_liability, directors: general_liability, general: general_liability,
      non_proportional: np_casualty, credit_default: credit, credit_recession: credit, other: miscellaneous}
    otherwise: fire
    source: &ours {act: valuation, at: Reinsurance, confirmed: convention}
  covered_loss.is_natural_event:
    title: Losses that are a natural peril's events
    type: flag
    over: covered_loss
    values: {windstorm: true, earthquake: true, flood: true, hail: true, subsidence: true}
    otherwise: false
    source: *ours
  covered_loss.is_man_made_event:
    title: Losses that are man-made events or claims
    description: The losses that are a share of premiums are no events, so no layer responds to them.
    type: flag
    over: covered_loss
    values: {
      motor: true, vessel: true, platform: true, aviation: true, fire: true, professional: true, employers: true,
      directors: true, general: true, non_proportional: true, credit_default: true}
    otherwise: false
    source: *ours
  treaties.no_limit: {title: Limit that stands for none, value: 1e18, unit: money, source: *ours}

tables:
  treaties.reach:
    title: Each treaty with each catastrophe loss
    source: *ours
    columns:
      treaty: {title: Treaty, type: treaties}
      loss: {title: Loss, type: covered_loss}
    methods:
      each:
        rows: [treaties, covered_loss]
        columns: {treaty: treaties, loss: covered_loss}
        examples:
          - given: {treaties: [{id: Q, kind: quota_share}]}
            expect: {treaty: [Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q, Q]}
            working: One row for each of the 23 losses
  non_life.covers:
    columns:
      treaty: {title: "Row of `treaties` that it is derived from, if it is", type: treaties}
    checks:
      - require: not (given(non_life.covers) and given(treaties))
        message: Catastrophe risk rests on non_life.covers alone, and not on `treaties`. Leave it out to have it derived.
        level: warn
    methods:
      from_treaties:
        title: From the treaties
        when: given(treaties)
        let:
          r: treaties.reach
          t: treaties
          is_group: r.loss in liability_group
        rows: [treaties.reach]
        repeat: 1 if treaties.responds[r.treaty, r.loss] else 0
        columns:
          treaty: r.treaty
          peril: "'liability' if is_group else label(r.loss, covered_peril)"
          scope: label(r.loss, cover_scope) if is_group else 'all'
          kind: label(t.kind[r.treaty], cover_kind)
          share: t.share[r.treaty] * treaties.part[r.treaty, r.loss]
          retention: t.retention[r.treaty] if t.kind[r.treaty] == 'excess_of_loss' else 0
          limit: t.limit[r.treaty] if given(t.limit[r.treaty]) or t.kind[r.treaty] == 'excess_of_loss' else treaties.no_limit
          reinstatements: t.reinstatements[r.treaty]
          reinstatement_premium: t.reinstatement_premium[r.treaty]
        source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 15", confirmed: convention}
        checks:
          - require: >
              t.kind == 'quota_share' or t.peril == 'none' or any(treaties.responds, over=covered_loss)
            message: This layer's line has no man-made catastrophe. Give it another `peril`, or `none`.
            level: stop
          - require: not any(given(t.line) and obligations.is_health[t.line] and t.kind == 'excess_of_loss', over=treaties)
            message: A layer on a health line lowers its premiums, but not health catastrophe risk. Give that net.
            level: warn
        examples:
          - given:
              treaties:
                - {id: Q, kind: quota_share, line: motor_liability, share: 25%}
                - {id: X, kind: layer, line: fire, peril: hail, share: 1, retention: 10, limit: 40}
            expect: {peril: [motor, hail], share: [0.25, 1], retention: [0, 10]}
            working: The quota share meets the motor loss, and the layer the hail
      supplied: {}

inputs:
  non_life.non_proportional_cover:
    methods:
      from_treaties:
        title: From the treaties
        when: given(treaties)
        formula: >
          any(treaties.kind == 'excess_of_loss' and treaties.share > 0 and treaties.covers[treaties, segment], over=treaties)
        source: {act: r2026_269, at: Art. 117(3), confirmed: text}
        examples:
          - given: {treaties: [{id: X, kind: layer, line: fire, share: 1}]}
            expect: {fire: true, motor_liability: false}
            working: Only fire has a layer

templates:
  loss_by_line:
    title: How a natural peril's loss falls on the lines
    arguments: [motor, example, expect]
    rules:
      non_life.$name.line_part:
        title: Part of the $name loss that each line bears
        description: It follows the sums insured, weighted by zone and by the region's factor.
        unit: rate
        over: obligation_line
        let:
          e: non_life.$name.exposures
          weight: non_life.$name.factor[e.region] * non_life.$name.weight[e.region, non_life.$name.zone]
          property: sum(weight * e.property, over=non_life.$name.exposures)
          onshore: sum(weight * e.onshore_property, over=non_life.$name.exposures)
          vehicles: sum(weight * $motor, over=non_life.$name.exposures)
        source: *ours
        branches:
          undivided: {title: Only fire bears it, if: onshore + vehicles == 0, then: 1 if obligation_line == 'fire' else 0}
          fire: {title: Buildings and contents, if: obligation_line == 'fire', then: property / (property + onshore + vehicles)}
          marine: {title: Onshore property, if: obligation_line == 'marine_aviation_transport', then: onshore / (property + onshore + vehicles)}
          motor: {title: Vehicles, if: obligation_line == 'other_motor', then: vehicles / (property + onshore + vehicles)}
          other: {title: Any other line, then: 0}
        examples:
          - given: {non_life.$name.exposures: [$example]}
            expect: $expect
            working: By the sums insured, with the weight of vehicles

uses:
  loss_by_line:
    windstorm: &buildings
      motor: 0 * e.property
      example: {region: DE, zone: 1, property: 75, onshore_property: 25}
      expect: {fire: 0.75, marine_aviation_transport: 0.25}
    earthquake: *buildings
    flood:
      motor: non_life.flood.motor_weight * non_life.flood.exposures.motor
      example: {region: DE, zone: 1, property: 70, motor: 20}
      expect: {fire: 0.7, other_motor: 0.3}
    hail:
      motor: non_life.hail.motor_weight * non_life.hail.exposures.motor
      example: {region: DE, zone: 1, property: 50, motor: 10}
      expect: {fire: 0.5, other_motor: 0.5}

rules:
  covered_loss.line_part:
    title: Part of each loss that each line bears
    unit: rate
    over: [covered_loss, obligation_line]
    source: *ours
    branches:
      windstorm: {title: Windstorm, if: covered_loss == 'windstorm', then: non_life.windstorm.line_part}
      earthquake: {title: Earthquake, if: covered_loss == 'earthquake', then: non_life.earthquake.line_part}
      flood: {title: Flood, if: covered_loss == 'flood', then: non_life.flood.line_part}
      hail: {title: Hail, if: covered_loss == 'hail', then: non_life.hail.line_part}
      one_line: {title: The loss of one line, then: 1 if obligation_line == covered_loss.line else 0}
    examples:
      - given: &flooded
          non_life.flood.exposures: [{region: DE, zone: 1, property: 70, motor: 20}]
          treaties:
            - {id: Q, kind: quota_share, line: fire, share: 25%}
            - {id: X, kind: layer, line: fire, peril: man_made, share: 1}
        expect: {flood: {fire: 0.7}, motor: {motor_liability: 1, fire: 0}}
        working: 70 / (70 + 1.5 x 20)
  treaties.responds:
    title: Whether a treaty responds to a loss
    type: flag
    over: [treaties, covered_loss]
    let: {t: treaties, own_line: t.line == covered_loss.line}
    source: *ours
    branches:
      whole_account: {title: A quota share of all lines, if: t.kind == 'quota_share' and not given(t.line), then: true}
      quota_share:
        title: A quota share of one line
        if: t.kind == 'quota_share'
        then: >
          own_line and covered_loss != 'other'
          or t.line == 'other_motor' and covered_loss in ['flood', 'hail']
          or t.line == 'marine_aviation_transport' and covered_loss in ['windstorm', 'earthquake', 'flood', 'hail']
      natural: {title: A layer for each natural peril, if: t.peril == 'natural', then: covered_loss.is_natural_event}
      man_made: {title: A layer for its line's man-made losses, if: t.peril == 'man_made', then: own_line and covered_loss.is_man_made_event}
      one_peril: {title: A layer for one natural peril, then: "t.peril in covered_loss and label(t.peril, covered_loss) == covered_loss"}
    examples:
      - {given: *flooded, expect: {Q: {flood: true, motor: false}, X: {fire: true, flood: false}}, working: By line and peril}
  treaties.part:
    title: Part of a loss that a treaty's share applies to
    description: A layer meets a natural peril's whole loss, whichever lines bear it.
    unit: rate
    over: [treaties, covered_loss]
    formula: >
      covered_loss.line_part[covered_loss, treaties.line] if treaties.kind == 'quota_share' and given(treaties.line) else 1
    source: *ours
    examples:
      - {given: *flooded, expect: {Q: {flood: 0.7, fire: 1}, X: {fire: 1}}, working: 70 / (70 + 1.5 x 20)}
