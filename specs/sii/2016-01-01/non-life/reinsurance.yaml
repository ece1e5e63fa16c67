format: 1
axes:
  covered_peril:
    title: Catastrophe that a cover responds to
    labels: [
      windstorm, earthquake, flood, hail, subsidence, windstorm_other, earthquake_other, flood_other, hail_other,
      np_property, motor, vessel, platform, aviation, fire, liability, credit_default, credit_recession, other]
  cover_scope:
    title: Part of a peril that a cover responds to
    description: All of it, one region of a natural peril, or one liability risk group.
    labels: [
      all, AT, BE, BG, CH, CR, CY, CZ, DE, DK, ES, FI, FR, GU, HE, HU, IE, IS, IT, LU, MA, MT, NL, "NO", PL, PT, RE,
      RO, SE, SI, SK, SM, UK, professional, employers, directors, general, non_proportional]
  cover_kind:
    title: Kind of reinsurance
    labels: {quota_share: Quota share, excess_of_loss: Excess of loss}

tables:
  non_life.covers:
    title: Reinsurance of non-life catastrophes
    description: >
      One row for each treaty or layer and each peril that it responds to. Quota shares come first, and the layers
      protect what they leave. List only covers that meet Articles 209 to 214.
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guidelines 15 to 21", confirmed: text}
    optional: true
    columns:
      id: {title: Treaty or layer, type: text}
      peril: {title: Peril, type: covered_peril}
      scope: {title: Region or liability risk group, type: cover_scope, default: "'all'"}
      kind: {title: Kind, type: cover_kind}
      share: {title: "Share ceded, or share of the layer placed", unit: rate, min: 0, max: 1}
      retention: {title: Retention of a layer, unit: money, min: 0}
      limit: {title: "Width of a layer, or a quota share's event limit if it has one, at 100%", unit: money, min: 0}
      reinstatements: {title: Number of reinstatements, unit: count, min: 0, whole: true, default: 0}
      reinstatement_premium: {title: Premium to reinstate the whole layer once at 100%, unit: money, min: 0}

rules:
  non_life.cover.loss:
    title: Loss that a cover meets
    unit: money
    over: non_life.covers
    let: {peril: non_life.covers.peril, scope: non_life.covers.scope}
    branches:
      windstorm:
        title: Windstorm
        if: peril == 'windstorm'
        then: non_life.windstorm.combined_loss if scope == 'all' else non_life.windstorm.loss[scope]
      earthquake:
        title: Earthquake
        if: peril == 'earthquake'
        then: non_life.earthquake.combined_loss if scope == 'all' else non_life.earthquake.loss[scope]
      flood:
        title: Flood
        if: peril == 'flood'
        then: non_life.flood.combined_loss if scope == 'all' else non_life.flood.loss[scope]
      hail:
        title: Hail
        if: peril == 'hail'
        then: non_life.hail.combined_loss if scope == 'all' else non_life.hail.loss[scope]
      subsidence:
        title: Subsidence
        if: peril == 'subsidence'
        then: non_life.subsidence.combined_loss if scope == 'all' else non_life.subsidence.loss[scope]
      windstorm_other: {title: Windstorm elsewhere, if: peril == 'windstorm_other', then: non_life.windstorm.other.loss}
      earthquake_other: {title: Earthquake elsewhere, if: peril == 'earthquake_other', then: non_life.earthquake.other.loss}
      flood_other: {title: Flood elsewhere, if: peril == 'flood_other', then: non_life.flood.other.loss}
      hail_other: {title: Hail elsewhere, if: peril == 'hail_other', then: non_life.hail.other.loss}
      np_property: {title: Property reinsurance, if: peril == 'np_property', then: non_life.np_property.loss}
      motor: {title: Motor liability, if: peril == 'motor', then: non_life.motor.loss}
      vessel: {title: Vessel, if: peril == 'vessel', then: non_life.marine.vessel.loss}
      platform: {title: Platform, if: peril == 'platform', then: non_life.marine.platform.loss}
      aviation: {title: Aviation, if: peril == 'aviation', then: non_life.aviation.loss}
      fire: {title: Fire, if: peril == 'fire', then: non_life.fire.loss}
      liability: {title: Liability, if: peril == 'liability', then: "non_life.liability.loss[scope]"}
      credit_default:
        title: Credit default
        if: peril == 'credit_default'
        then: sum(non_life.credit.default.loss, over=catastrophe_event)
      credit_recession: {title: Recession, if: peril == 'credit_recession', then: non_life.credit.recession.loss}
      other: {title: Other catastrophes, then: non_life.other.loss}
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 15", confirmed: text}
    checks:
      - require: non_life.cover.loss > 0 or not given(non_life.covers)
        level: warn
        message: The cover meets no loss, so it has no effect. A peril whose charge is supplied must be given net.
    examples:
      - given:
          non_life.fire.loss: 80
          non_life.other.loss: 30
          non_life.covers: [{peril: fire}, {peril: other}]
        expect: [80, 30]
        working: Each row takes its own peril's loss
  non_life.is_covered:
    title: A peril has a cover of this scope
    type: flag
    over: [covered_peril, cover_scope]
    formula: count(by=[non_life.covers.peril, non_life.covers.scope]) > 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 15", confirmed: text}
    checks:
      - require: >
          non_life.covers.scope != 'all' or non_life.covers.peril != 'liability'
        level: stop
        message: A liability cover needs a liability risk group as its scope. Give a row for each group that it covers.
      - require: >
          non_life.covers.scope == 'all'
          or non_life.covers.peril in ['windstorm', 'earthquake', 'flood', 'hail', 'subsidence', 'liability']
        level: stop
        message: This peril has no regions or groups. Leave the cover's scope blank.
      - require: >
          non_life.covers.scope == 'all' or not non_life.is_covered[non_life.covers.peril, 'all']
        level: stop
        message: >
          The peril has covers both by region and for all regions, which is not supported. Give all its covers in
          one of the two ways, or supply its net charge.
    examples:
      - given: {non_life.covers: [{peril: flood, scope: DE}]}
        expect: {flood: {DE: true, all: false}}
        working: The one cover is for floods in Germany
  non_life.cover.claims:
    title: Number of equal claims that a cover meets
    unit: count
    over: non_life.covers
    formula: >
      non_life.liability.claims[non_life.covers.scope] if non_life.covers.peril == 'liability' else 1
    source: {act: delegated_regulation, at: Art. 133(3), confirmed: text}
    examples:
      - given:
          non_life.liability.claims: [1, 4, 1, 1, 1]
          non_life.covers: [{peril: liability, scope: employers}, {peril: fire}]
        expect: [4, 1]
        working: Only liability losses are split
  non_life.cover.claim:
    title: Size of each event or claim that a cover meets
    unit: money
    over: [non_life.covers, event_scenario, catastrophe_event]
    let: {peril: non_life.covers.peril, L: non_life.cover.loss}
    branches:
      windstorm: {title: Two windstorms, if: peril == 'windstorm', then: non_life.windstorm.events * L}
      flood: {title: Two floods, if: peril == 'flood', then: non_life.flood.events * L}
      hail: {title: Two hailstorms, if: peril == 'hail', then: non_life.hail.events * L}
      credit_default: {title: Two defaults, if: peril == 'credit_default', then: non_life.credit.default.loss}
      one_event: {title: One event, then: L / non_life.cover.claims if catastrophe_event == 'first' else 0}
    source: {act: delegated_regulation, at: Art. 126(1), confirmed: text}
    note: A peril with one event has the same claim in both scenarios, and no second one.
    examples:
      - given: {non_life.covers: [{peril: flood}, {peril: fire}], non_life.cover.loss: [100, 80]}
        expect: [[[65, 45], [100, 10]], [[80, 0], [80, 0]]]
        working: Flood has two events in each scenario, fire one
  non_life.cover.ceded:
    title: Part of each claim ceded to a quota share
    unit: money
    over: [non_life.covers, event_scenario, catastrophe_event]
    let: {cover: non_life.covers, claim: non_life.cover.claim}
    formula: >
      cover.share * (min(claim, cover.limit / non_life.cover.claims) if given(cover.limit) else claim)
      if cover.kind == 'quota_share' else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 19", confirmed: text}
    examples:
      - given: {non_life.covers: [{peril: flood, kind: quota_share, share: 20%, limit: 50}], non_life.cover.loss: [100]}
        expect: [[[10, 9], [10, 2]]]
        working: 20% of 65, 45, 100 and 10, each limited to 50
  non_life.ceded:
    title: Part of each claim ceded to all quota shares
    unit: money
    over: [covered_peril, cover_scope, event_scenario, catastrophe_event]
    formula: sum(non_life.cover.ceded, by=[non_life.covers.peril, non_life.covers.scope])
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 19", confirmed: text}
    examples:
      - given:
          non_life.fire.loss: 100
          non_life.covers: [{peril: fire, kind: quota_share, share: 20%}, {peril: fire, kind: quota_share, share: 10%}]
        expect: {fire: {all: {A: {first: 30, second: 0}}}}
        working: 20 + 10
  non_life.cover.layer_loss:
    title: Loss to a layer, before its aggregate limit
    unit: money
    over: [non_life.covers, event_scenario]
    let:
      cover: non_life.covers
      kept: non_life.cover.claim - non_life.ceded[cover.peril, cover.scope, event_scenario, catastrophe_event]
    formula: >
      non_life.cover.claims * sum(clamp(kept - cover.retention, 0, cover.limit), over=catastrophe_event)
      if cover.kind == 'excess_of_loss' else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guidelines 18, 20 and 21", confirmed: text}
    examples:
      - given:
          non_life.cover.loss: [200, 200]
          non_life.covers:
            - {peril: windstorm, kind: quota_share, share: 50%}
            - {peril: windstorm, kind: excess_of_loss, share: 1, retention: 30, limit: 60}
        expect: [[0, 0], [60, 60]]
        working: The quota share leaves 80 and 40 in A, 100 and 20 in B; the layer takes 50 + 10, and 60 + 0
  non_life.cover.bottom:
    title: Bottom of a layer
    unit: money
    over: non_life.covers
    formula: non_life.covers.retention if non_life.covers.kind == 'excess_of_loss' else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 21", confirmed: text}
    examples:
      - given: {non_life.covers: [{kind: excess_of_loss, retention: 10, limit: 20}, {kind: quota_share}]}
        expect: [10, 0]
        working: The retention; a quota share is no layer
  non_life.cover.top:
    title: Top of a layer
    unit: money
    over: non_life.covers
    formula: non_life.covers.retention + non_life.covers.limit if non_life.covers.kind == 'excess_of_loss' else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 21", confirmed: text}
    examples:
      - given: {non_life.covers: [{kind: excess_of_loss, retention: 10, limit: 20}, {kind: quota_share}]}
        expect: [30, 0]
        working: 10 + 20; a quota share is no layer
  non_life.cover.placed:
    title: Share ceded in all at the bottom of a cover
    unit: rate
    over: non_life.covers
    let: {c: non_life.covers, bottom: non_life.cover.bottom, top: non_life.cover.top}
    formula: >
      sum(other(c.share, c), over=other(c),
      where=other(c.peril, c) == c.peril and other(c.scope, c) == c.scope and other(c.kind, c) == c.kind
      and (c.kind == 'quota_share' or other(bottom, c) <= bottom and round(other(top, c) - bottom, 4) > 0))
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 15", confirmed: text}
    examples:
      - given:
          non_life.covers:
            - {peril: fire, kind: excess_of_loss, share: 60%, retention: 10, limit: 20}
            - {peril: fire, kind: excess_of_loss, share: 30%, retention: 20, limit: 10}
            - {peril: fire, kind: excess_of_loss, share: 100%, retention: 30, limit: 50}
        expect: [0.6, 0.9, 1]
        working: The second layer lies within the first; the third starts where both end
  non_life.cover.recovery:
    title: Amount recovered from a cover
    unit: money
    over: [non_life.covers, event_scenario]
    formula: >
      non_life.cover.claims * sum(non_life.cover.ceded, over=catastrophe_event)
      if non_life.covers.kind == 'quota_share'
      else non_life.covers.share
      * min(non_life.cover.layer_loss, non_life.covers.limit * (1 + non_life.covers.reinstatements))
    source: {act: delegated_regulation, at: Art. 126(2), confirmed: text}
    checks:
      - require: round(non_life.cover.placed, 9) <= 1
        level: stop
        message: >
          More than 100% of the same loss is ceded. Check the shares, and that limit is the width of a layer, not
          its top.
      - require: non_life.covers.kind == 'quota_share' or non_life.covers.limit > 0
        level: stop
        message: A layer needs a limit above zero. For an unlimited one, give an amount above the loss.
      - require: non_life.covers.kind == 'excess_of_loss' or not (given(non_life.covers) and given(non_life.covers.retention))
        level: stop
        message: A quota share has no retention. Give the share ceded, or make the row an excess_of_loss.
    examples:
      - given:
          non_life.cover.loss: [100]
          non_life.covers: [{peril: windstorm, kind: excess_of_loss, share: 90%, retention: 10, limit: 90}]
        expect: [[81, 81]]
        working: The layer is hit for 70 + 30 and 90 + 10, but pays 90 without a reinstatement; 90% is placed
  non_life.cover.reinstatement_cost:
    title: Reinstatement premium paid for a cover
    unit: money
    over: [non_life.covers, event_scenario]
    formula: >
      non_life.covers.share * non_life.covers.reinstatement_premium
      * min(non_life.cover.layer_loss / non_life.covers.limit, non_life.covers.reinstatements)
      if non_life.covers.kind == 'excess_of_loss' and non_life.covers.reinstatements > 0 else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 17", confirmed: text}
    note: Reinstatement is taken to be automatic, after the last event too, and pro rata to the amount only.
    examples:
      - given:
          non_life.fire.loss: 40
          non_life.covers:
            - {peril: fire, kind: excess_of_loss, share: 1, retention: 10, limit: 60, reinstatements: 1,
               reinstatement_premium: 8}
        expect: [[4, 4]]
        working: 8 x 30 / 60
  non_life.mitigation:
    title: Recoveries less reinstatement premiums
    unit: money
    over: [covered_peril, cover_scope, event_scenario]
    formula: >
      sum(non_life.cover.recovery - non_life.cover.reinstatement_cost,
      by=[non_life.covers.peril, non_life.covers.scope]) if non_life.is_covered else 0
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 17", confirmed: text}
    examples:
      - given:
          non_life.fire.loss: 40
          non_life.covers:
            - {peril: fire, kind: excess_of_loss, share: 1, retention: 10, limit: 60, reinstatements: 1,
               reinstatement_premium: 8}
        expect: {fire: {all: {A: 26}}}
        working: 30 - 4
  non_life.event_mitigation:
    title: Recoveries less reinstatement premiums, for a peril with one scenario
    unit: money
    over: [covered_peril, cover_scope]
    formula: non_life.mitigation[covered_peril, cover_scope, 'A']
    source: {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 17", confirmed: text}
    examples:
      - given: {non_life.fire.loss: 40, non_life.covers: [{peril: fire, kind: quota_share, share: 25%}]}
        expect: {fire: {all: 10}}
        working: 25% of 40
  non_life.catastrophe.gross:
    title: Non-life catastrophe risk before reinsurance
    unit: money
    formula: evaluate(non_life.catastrophe, non_life.unreinsured)
    source: {act: delegated_regulation, at: Art. 119(2), confirmed: text}
    examples:
      - given:
          non_life.fire.concentrations: [{id: Mill, sum_insured: 100, recoverable: 20}]
          non_life.covers: [{peril: fire, kind: quota_share, share: 25%}]
        expect: 100
        working: Neither the 20 nor the quota share counts

contexts:
  non_life.unreinsured:
    title: Without reinsurance of catastrophes
    set:
      non_life.mitigation: 0 * non_life.mitigation
      non_life.marine.vessel.net_sum: non_life.marine.vessel.sum_insured
      non_life.marine.platform.net_sum: non_life.marine.platforms.sum_insured
      non_life.aviation.net_sum: non_life.aviation.sum_insured
      non_life.fire.net_sum: non_life.fire.concentrations.sum_insured
      non_life.credit.default.net_loss: non_life.credit.default.severity * non_life.credit.exposures.sum_insured

coverage:
  Art. 126: {title: Independent events and reinstatements, status: computed}
