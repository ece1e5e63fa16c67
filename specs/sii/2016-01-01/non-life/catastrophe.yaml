format: 1
axes:
  event_scenario:
    title: Scenario of two events
    labels: [A, B]
    source: {act: delegated_regulation, at: Art. 121(2), confirmed: text}
  catastrophe_event:
    title: Event in a sequence
    labels: [first, second]
    source: {act: delegated_regulation, at: Art. 126(1), confirmed: text}
  other_catastrophe_group:
    title: Group of obligations in other catastrophe risk
    source: {act: delegated_regulation, at: Annex XII, confirmed: text}
    labels:
      transport: Transport other than marine and aviation
      np_transport: Non-proportional transport reinsurance other than marine and aviation
      miscellaneous: Miscellaneous financial loss other than diversified extended warranty
      np_casualty: Non-proportional casualty reinsurance other than general liability
      np_credit: Non-proportional credit and suretyship reinsurance

tables:
  non_life.np_property.premiums:
    title: Premiums of non-proportional property reinsurance
    description: Without the reinsurance of credit and suretyship.
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
    optional: true
    columns:
      region: {title: Region of Annex III, type: region}
      premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}

inputs:
  non_life.other.premiums:
    title: Gross premiums of the next 12 months exposed to other catastrophes
    symbol: P_i
    unit: money
    over: other_catastrophe_group
    min: 0
    default: 0
    source: {act: delegated_regulation, at: Art. 135, confirmed: text}

parameters:
  non_life.natural.diversified_share:
    title: Share of a premium-based natural loss that diversifies across regions
    value: 0.5
    unit: factor
    source: {act: delegated_regulation, at: "Art. 121(9), Art. 122(6), Art. 123(9), Art. 124(9)", confirmed: text}
  non_life.natural.fixed_share:
    title: Share of a premium-based natural loss that does not diversify
    value: 0.5
    unit: factor
    source: {act: delegated_regulation, at: "Art. 121(9), Art. 122(6), Art. 123(9), Art. 124(9)", confirmed: text}
  non_life.natural.diversifying_region:
    title: Regions that count in the diversification of premium-based natural losses
    type: flag
    over: region
    values: {northern_europe: false, western_europe: false, eastern_europe: false, southern_europe: false,
      other: false}
    otherwise: true
    source: {act: delegated_regulation, at: "Art. 121(9), Art. 122(6), Art. 123(9), Art. 124(9)", confirmed: text}
  non_life.np_property.factor:
    title: Loss for each unit of non-proportional property premium
    value: 2.5
    unit: factor
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
  non_life.np_property.diversified_share:
    title: Share of the non-proportional property loss that diversifies across regions
    value: 0.5
    unit: factor
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
  non_life.np_property.fixed_share:
    title: Share of the non-proportional property loss that does not diversify
    value: 0.5
    unit: factor
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
  non_life.other.factor:
    title: Risk factor for other catastrophes
    symbol: c_i
    unit: factor
    over: other_catastrophe_group
    values: {transport: 100%, np_transport: 250%, miscellaneous: 40%, np_casualty: 250%, np_credit: 250%}
    source: {act: delegated_regulation, at: Annex XII, confirmed: text}

rules:
  non_life.catastrophe:
    title: Non-life catastrophe risk
    symbol: SCR_{nlCAT}
    unit: money
    charge: true
    description: Once a case gives anything for one peril, each peril that it leaves out has no exposure.
    hint: >
      Give the charge (0 if nothing is exposed), or the exposures, such as non_life.windstorm.exposures,
      non_life.motor.vehicles and non_life.fire.concentrations.
    parts: [non_life.natural, non_life.np_property, non_life.man_made, non_life.other]
    source: {act: delegated_regulation, at: Art. 119(2), confirmed: text}
    methods:
      by_peril:
        when: >
          given(non_life.natural) or given(non_life.man_made)
          or given(non_life.windstorm) or given(non_life.windstorm.exposures) or given(non_life.windstorm.loss)
          or given(non_life.windstorm.other.premiums)
          or given(non_life.earthquake) or given(non_life.earthquake.exposures) or given(non_life.earthquake.loss)
          or given(non_life.earthquake.other.premiums)
          or given(non_life.flood) or given(non_life.flood.exposures) or given(non_life.flood.loss)
          or given(non_life.flood.other.premiums)
          or given(non_life.hail) or given(non_life.hail.exposures) or given(non_life.hail.loss)
          or given(non_life.hail.other.premiums)
          or given(non_life.subsidence) or given(non_life.subsidence.exposures) or given(non_life.subsidence.loss)
          or given(non_life.subsidence.other)
          or given(non_life.np_property) or given(non_life.np_property.premiums)
          or given(non_life.motor) or given(non_life.motor.vehicles) or given(non_life.motor.loss)
          or given(non_life.marine) or given(non_life.marine.vessels) or given(non_life.marine.platforms)
          or given(non_life.aviation) or given(non_life.aviation.aircraft) or given(non_life.aviation.loss)
          or given(non_life.fire) or given(non_life.fire.concentrations) or given(non_life.fire.loss)
          or given(non_life.liability) or given(non_life.liability.premiums)
          or given(non_life.credit) or given(non_life.credit.exposures) or given(non_life.credit.premium)
          or given(non_life.other) or any(given(non_life.other.premiums))
        formula: sqrt((non_life.natural + non_life.np_property) ** 2 + non_life.man_made ** 2 + non_life.other ** 2)
        checks:
          - require: not non_life.catastrophe.lacks_exposure or segment != 'motor_liability'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in motor liability have nothing for their catastrophe,
              which is taken as zero. Give non_life.motor.vehicles. If there is truly none, give non_life.motor: 0.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'marine_aviation_transport'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in marine, aviation and transport have nothing for
              their catastrophe, which is taken as zero. Give the vessels, platforms or aircraft, or transport in
              non_life.other.premiums. If there is truly none, give non_life.marine: 0.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'fire'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in fire have nothing for their catastrophe, which is
              taken as zero. Give non_life.fire.concentrations. If there is truly none, give non_life.fire: 0.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'general_liability'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in general liability have nothing for their
              catastrophe, which is taken as zero. Give non_life.liability.premiums. If there is truly none, give
              non_life.liability: 0.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'credit'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in credit and suretyship have nothing for their
              catastrophe, which is taken as zero. Give both non_life.credit.exposures and non_life.credit.premium. If
              there is truly none, give non_life.credit: 0.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'miscellaneous'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in miscellaneous financial loss have nothing for their
              catastrophe, which is taken as zero. Give miscellaneous in non_life.other.premiums. If there is truly
              none, give 0 there.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'np_casualty'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in non-proportional casualty have nothing for their
              catastrophe, which is taken as zero. Give the group non_proportional in non_life.liability.premiums, or
              np_casualty in non_life.other.premiums. If there is truly none, give 0 there.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'np_marine_aviation_transport'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in non-proportional marine, aviation and transport have
              nothing for their catastrophe, which is taken as zero. Give the vessels, platforms or aircraft, or
              np_transport in non_life.other.premiums. If there is truly none, give 0 there.
          - require: not non_life.catastrophe.lacks_exposure or segment != 'np_property'
            level: warn
            message: >
              Premiums of {non_life.catastrophe.segment_premium} in non-proportional property have nothing for their
              catastrophe, which is taken as zero. Give non_life.np_property.premiums, or np_credit in
              non_life.other.premiums. If there is truly none, give non_life.np_property: 0.
          - require: not non_life.catastrophe.has_too_little_premium
            level: warn
            message: >
              The segment has net premiums of {non_life.catastrophe.segment_premium} in non_life.volumes, but its
              catastrophe is charged on gross premiums of only {non_life.catastrophe.exposed_premium}. Check the units,
              and that none is left out.
        examples:
          - given: {non_life.natural: 15, non_life.np_property: 5, non_life.man_made: 30, non_life.other: 60}
            expect: 70
            working: sqrt(20^2 + 30^2 + 60^2)
      supplied: {}
  non_life.natural:
    title: Natural catastrophe risk
    symbol: SCR_{natCAT}
    unit: money
    charge: true
    parts: [non_life.windstorm, non_life.earthquake, non_life.flood, non_life.hail, non_life.subsidence]
    formula: >
      sqrt(non_life.windstorm ** 2 + non_life.earthquake ** 2 + non_life.flood ** 2 + non_life.hail ** 2
      + non_life.subsidence ** 2)
    source: {act: delegated_regulation, at: Art. 120(2), confirmed: text}
    checks:
      - require: not non_life.natural.lacks_country
        level: warn
        message: >
          The country has sums insured of {non_life.natural.country_sum_insured} against one natural peril, but 0
          against another that the law charges there. Add rows to that peril's exposures. If there is truly none, list
          it in non_life.perils_not_insured.
      - require: not non_life.natural.lacks_premium
        level: warn
        message: >
          The region has premiums of {non_life.natural.region_premium_elsewhere} for one natural peril, but 0 for
          another. Add a row to that peril's other.premiums. If there is truly none, list it in
          non_life.perils_not_insured.
      - require: not non_life.natural.lacks_region
        level: warn
        message: >
          Premiums of {non_life.natural.exposed_premium} in fire (and, for flood and hail, other motor) stand against an
          exposure of 0 to a natural peril in their region. Give the peril's exposures, or its other.premiums outside
          the countries of Annex XIII. If there is truly none, list it in non_life.perils_not_insured.
      - require: not non_life.natural.lacks_any
        level: warn
        message: >
          Premiums of {non_life.natural.unplaced_premium} in fire (and, for flood and hail, other motor) stand against
          an exposure of 0 to a natural peril. Give the peril's exposures or its other.premiums. If there is truly none,
          list it in non_life.perils_not_insured.
      - require: >
          non_life.natural.region_property == 0 or non_life.natural.region_premium_elsewhere > 0
          or any(non_life.natural.listed_is_supplied)
          or non_life.natural.fire_premium <= non_life.natural.highest_premium_rate * non_life.natural.region_property
        level: warn
        message: >
          Fire premiums of {non_life.natural.fire_premium} stand against only {non_life.natural.region_property} of
          property insured against natural perils in their region. Check the units, and that no country is left out.
      - require: not non_life.natural.not_insured_in_country or non_life.natural.property == 0
        level: warn
        message: >
          non_life.perils_not_insured says that nothing is insured, but the exposures hold {non_life.natural.property},
          which is charged. Remove one of the two.
    examples:
      - given: {non_life.windstorm: 1, non_life.earthquake: 2, non_life.flood: 2, non_life.hail: 4, non_life.subsidence: 12}
        expect: 13
        working: sqrt(1 + 4 + 4 + 16 + 144)

  non_life.np_property:
    title: Catastrophe risk of non-proportional property reinsurance
    symbol: SCR_{npproperty}
    unit: money
    charge: true
    formula: non_life.np_property.loss - non_life.event_mitigation['np_property', 'all']
    source: {act: delegated_regulation, at: Art. 127(1), confirmed: text}
    examples:
      - given: {non_life.np_property.loss: 100, non_life.covers: [{peril: np_property, kind: quota_share, share: 25%}]}
        expect: 75
        working: 100 - 25
  non_life.np_property.loss:
    title: Loss of non-proportional property reinsurance, gross of retrocession
    symbol: L_{npproperty}
    unit: money
    min: 0
    formula: >
      non_life.np_property.factor
      * (non_life.np_property.diversified_share * non_life.np_property.diversification
      + non_life.np_property.fixed_share)
      * sum(non_life.np_property.premiums.premium, over=non_life.np_property.premiums)
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
    examples:
      - given: {non_life.np_property.premiums: [{region: oceania, premium: 100}, {region: western_europe, premium: 100}]}
        expect: 375
        working: 2.5 x (0.5 x 0.5 + 0.5) x 200
  non_life.np_property.diversification:
    title: Geographical diversification of non-proportional property premiums
    symbol: DIV_{npproperty}
    unit: factor
    min: 0
    max: 1
    reading: >
      Annex III(5) fixes the diversification factor of non-proportional property at 1. Does that hold for its
      catastrophe risk too?
    source: {act: delegated_regulation, at: Art. 127(2), confirmed: text}
    methods:
      standard:
        title: The factor comes from the premiums
        formula: >
          sum(non_life.np_property.regional_premium ** 2, over=region)
          / sum(non_life.np_property.regional_premium, over=region) ** 2
          if sum(non_life.np_property.regional_premium, over=region) > 0 else 1
        note: The factor would otherwise have no purpose in this article.
        examples:
          - given: {non_life.np_property.premiums: [{region: oceania, premium: 30}, {region: western_europe, premium: 10}]}
            expect: 0.625
            working: (900 + 100) / 1600
      none:
        title: The factor is 1
        formula: 1
        source: {act: delegated_regulation, at: Annex III(5), confirmed: text}
        examples:
          - {given: {}, expect: 1, working: Annex III(5) names segment 12}
  non_life.np_property.regional_premium:
    title: Non-proportional property premiums that count towards diversification
    unit: money
    over: region
    formula: >
      sum(non_life.np_property.premiums.premium, by=non_life.np_property.premiums.region)
      if non_life.listed_region else 0
    source: {act: delegated_regulation, at: "Art. 127(2), Annex III(1)(a)", confirmed: text}
    examples:
      - given: {non_life.np_property.premiums: [{region: oceania, premium: 30}, {region: other, premium: 10}]}
        expect: {oceania: 30, other: 0}
        working: Only the regions of Annex III count

  non_life.other:
    title: Other non-life catastrophe risk
    symbol: SCR_{CATother}
    unit: money
    charge: true
    formula: non_life.other.loss - non_life.event_mitigation['other', 'all']
    source: {act: delegated_regulation, at: Art. 135, confirmed: text}
    examples:
      - given: {non_life.other.loss: 100, non_life.covers: [{peril: other, kind: quota_share, share: 25%}]}
        expect: 75
        working: 100 - 25
  non_life.other.loss:
    title: Loss from other catastrophes, gross of reinsurance
    symbol: L_{other}
    unit: money
    min: 0
    formula: >
      sqrt((non_life.other.group_loss['transport'] + non_life.other.group_loss['np_transport']) ** 2
      + non_life.other.group_loss['miscellaneous'] ** 2 + non_life.other.group_loss['np_casualty'] ** 2
      + non_life.other.group_loss['np_credit'] ** 2)
    source: {act: delegated_regulation, at: Art. 135, confirmed: text}
    examples:
      - {given: {non_life.other.group_loss: [1, 1, 4, 5, 6]}, expect: 9, working: sqrt(4 + 16 + 25 + 36)}
  non_life.other.group_loss:
    title: Loss of a group of obligations from other catastrophes
    unit: money
    over: other_catastrophe_group
    min: 0
    formula: non_life.other.factor * non_life.other.premiums
    source: {act: delegated_regulation, at: Art. 135, confirmed: text}
    examples:
      - given: {non_life.other.premiums: [10, 10, 10, 10, 10]}
        expect: [10, 25, 4, 25, 25]
        working: 10 times each factor

uses:
  net_charge:
    non_life.catastrophe: {title: Non-life catastrophe risk}

coverage:
  Art. 119: {title: Non-life catastrophe risk, status: computed}
  Art. 120: {title: Natural catastrophe risk, status: computed}
  Art. 127: {title: Catastrophe risk of non-proportional property reinsurance, status: computed}
  Art. 135: {title: Other non-life catastrophe risk, status: computed}
