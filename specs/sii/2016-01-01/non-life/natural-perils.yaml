format: 1
# The shape that Articles 121 to 125 repeat. Each peril's file gives its regions, figures and worked examples.

templates:
  natural_peril:
    title: A natural peril in the regions that its annex lists
    arguments: [article]
    defaults:
      # The paragraphs of the article
      regional: 2
      loss: 5
      weighted: 6
      insured: 7
      listed: non_life.$name.listed
      listed_title: $Name risk in the listed regions
      property: Sum insured in fire and other damage
      sum_insured: non_life.$name.exposures.property + non_life.$name.exposures.onshore_property
      onshore_property: {title: Sum insured of onshore property in marine and transport, unit: money, min: 0, default: 0}
      motor: ~
      # For the worked examples
      country: BE
      postcode_country: DE
      zone_of_postcode: 9
    tables:
      non_life.$name.exposures:
        title: Sums insured against $name
        description: Gross of reinsurance. A row gives its zone or its postcode. Rows of the same zone are added up.
        source: &insured {act: delegated_regulation, at: Art. $article($insured), confirmed: text}
        optional: true
        columns:
          region: {title: Region, type: $(name)_region}
          zone: {title: "Number of the risk zone in Annex IX, which is not its postcode", type: risk_zone}
          postcode: {title: Start of the postcode that decides the zone, type: postcode_area}
          property: {title: $property, unit: money, min: 0}
          onshore_property: $onshore_property
          motor: $motor
          maximum_loss:
            title: The most that these policies can pay for the peril, gross of reinsurance
            description: It counts from 8 July 2019.
            unit: money
            min: 0
    rules:
      $listed:
        title: $listed_title
        unit: money
        charge: true
        let: {peril: non_life.$name}
        branches:
          spanning:
            title: Covers of all regions together
            if: non_life.is_covered['$name', 'all']
            then: peril.combined_loss - non_life.event_mitigation['$name', 'all']
            source: &spanning {act: eiopa_guidelines, at: "Outwards reinsurance, Guideline 4", confirmed: text}
          by_region:
            title: Each region net of its own covers
            then: aggregate(peril.region_correlation, peril.regional)
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
        note: Covers of all regions together meet the diversified loss, as events that span the regions.
      non_life.$name.regional:
        title: $Name risk in a region, net of the region's own covers
        symbol: SCR_{$name,r}
        unit: money
        over: $(name)_region
        min: 0
        formula: non_life.$name.loss - non_life.event_mitigation['$name', $(name)_region]
        source: {act: delegated_regulation, at: Art. $article($regional), confirmed: text}
        checks:
          - require: non_life.$name.regional == 0 or non_life.$name.factor > 0
            level: stop
            message: &unlisted This version of the law does not list the region for $name. Remove its amount.
      non_life.$name.combined_loss:
        title: Specified $name loss of all listed regions together
        unit: money
        min: 0
        formula: aggregate(non_life.$name.region_correlation, non_life.$name.loss)
        source: *spanning
        checks:
          - require: non_life.$name.loss == 0 or non_life.$name.factor > 0
            level: stop
            message: *unlisted
      non_life.$name.loss:
        title: Specified $name loss in a region, gross of reinsurance
        symbol: L_{$name,r}
        unit: money
        over: $(name)_region
        min: 0
        let: {Q: non_life.$name.factor, Corr: non_life.$name.zone_correlation, WSI: non_life.$name.weighted_sum}
        formula: Q * aggregate(Corr, WSI) if count(over=non_life.$name.exposures) > 0 or given(WSI) else 0
        source: {act: delegated_regulation, at: Art. $article($loss), confirmed: text}
        checks:
          - require: not given(WSI) or WSI == 0 or given(non_life.$name.weight)
            level: stop
            message: The region has no such zone in this version of the law. Give the zone's number in Annex IX.
      non_life.$name.weighted_sum:
        title: Weighted sum insured against $name in a zone
        symbol: WSI_{$name,r,i}
        unit: money
        over: [$(name)_region, risk_zone]
        min: 0
        let: {r: non_life.$name.exposures.region, i: non_life.$name.zone}
        formula: sum(non_life.$name.weighted_row, by=[r, i])
        source: &weighted {act: delegated_regulation, at: Art. $article($weighted), confirmed: text}
      non_life.$name.weighted_row:
        title: Weighted sum insured against $name of a row
        unit: money
        over: non_life.$name.exposures
        let:
          W: non_life.$name.weight
          SI: non_life.$name.sum_insured
          r: non_life.$name.exposures.region
          i: non_life.$name.zone
        formula: W[r, i] * SI
        source: *weighted
      non_life.$name.sum_insured:
        title: Sum insured against $name of a row
        symbol: SI_{$name}
        unit: money
        over: non_life.$name.exposures
        formula: $sum_insured
        source: *insured
      non_life.$name.zone:
        title: $Name zone of a row
        type: risk_zone
        over: non_life.$name.exposures
        source: {act: delegated_regulation, at: Annex IX, confirmed: text}
        let: {peril: non_life.$name, row: non_life.$name.exposures}
        checks:
          - require: peril.factor[row.region] > 0
            level: stop
            message: This version of the law does not list the region for $name. Remove the row.
          - require: not (given(row.zone) and given(row.postcode))
            level: stop
            message: Give the zone or the postcode, not both.
          - require: peril.factor[row.region] == 0 or given(peril.weight[row.region, peril.zone])
            level: stop
            message: The region has no such zone. Give the zone's number in Annex IX, or use the column postcode.
        methods:
          stated:
            formula: non_life.postcode_zone[row.region, row.postcode] if given(row.postcode) else row.zone
            examples:
              - given: {non_life.$name.exposures: [{region: $postcode_country, postcode: 10}, {region: $country, zone: 2}]}
                expect: [$zone_of_postcode, 2]
                working: Annex IX puts postcodes from 10 in zone $zone_of_postcode
    coverage:
      Art. $article: {title: $Name risk, status: computed}

  peril_with_vehicles:
    title: A natural peril that also strikes vehicles
    arguments: [article, weight]
    uses:
      natural_peril:
        $name:
          article: $article
          motor:
            title: Sum insured in other motor
            unit: money
            min: 0
            default: 0
            default_warning: No vehicles are taken to be insured against $name. This lowers the charge.
          sum_insured: >
            non_life.$name.exposures.property + non_life.$name.exposures.onshore_property
            + non_life.$name.motor_weight * non_life.$name.exposures.motor
    parameters:
      non_life.$name.motor_weight:
        title: Weight of motor sums insured in $name risk
        value: $weight
        unit: factor
        source: {act: delegated_regulation, at: Art. $article(7), confirmed: text}

  two_events:
    title: A natural peril that strikes twice, in the worse of two scenarios
    arguments: [article, shares]
    parameters:
      non_life.$name.events:
        title: Share of the specified $name loss in each event
        unit: rate
        over: [event_scenario, catastrophe_event]
        values: $shares
        source: {act: delegated_regulation, at: "Art. $article(3), Art. $article(4)", confirmed: text}
    rules:
      non_life.$name.listed:
        branches:
          spanning:
            then: >
              max(sum(peril.events, over=catastrophe_event) * peril.combined_loss
              - non_life.mitigation['$name', 'all', event_scenario], over=event_scenario)
            source: *spanning
      non_life.$name.regional:
        let: {peril: non_life.$name}
        formula: >
          max(sum(peril.events, over=catastrophe_event) * peril.loss
          - non_life.mitigation['$name', $(name)_region, event_scenario], over=event_scenario)
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}

  other_regions:
    title: A natural peril outside the regions of Annex XIII, and in all
    arguments: [article, factor]
    defaults: {charge: 8, loss: 9} # the paragraphs
    tables:
      non_life.$name.other.premiums:
        title: Premiums for $name cover outside the regions of Annex XIII
        source: &other {act: delegated_regulation, at: Art. $article($loss), confirmed: text}
        optional: true
        columns:
          region: {title: Region of Annex III, type: region}
          premium: {title: Gross premiums to be earned in the next 12 months, unit: money, min: 0}
    parameters:
      non_life.$name.other.factor:
        title: $Name loss for each unit of premium in other regions
        value: $factor
        unit: factor
        source: *other
    rules:
      non_life.$name:
        title: $Name risk
        symbol: SCR_{$name}
        unit: money
        charge: true
        formula: sqrt(non_life.$name.listed ** 2 + non_life.$name.other ** 2)
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
        examples:
          - {given: {non_life.$name.listed: 40, non_life.$name.other: 30}, expect: 50, working: sqrt(40^2 + 30^2)}
      non_life.$name.other:
        title: $Name risk in other regions
        symbol: SCR_{$name,other}
        unit: money
        charge: true
        formula: non_life.$name.other.loss - non_life.event_mitigation['$(name)_other', 'all']
        source: {act: delegated_regulation, at: Art. $article($charge), confirmed: text}
        examples:
          - given:
              non_life.$name.other.loss: 100
              non_life.covers: [{peril: $(name)_other, kind: quota_share, share: 25%}]
            expect: 75
            working: 100 - 25
      non_life.$name.other.loss:
        title: $Name loss in other regions, gross of reinsurance
        symbol: L_{$name,other}
        unit: money
        min: 0
        let:
          DIV: non_life.$name.other.diversification
          P: sum(non_life.$name.other.premiums.premium, over=non_life.$name.other.premiums)
        formula: non_life.$name.other.factor * (non_life.natural.diversified_share * DIV + non_life.natural.fixed_share) * P
        source: *other
      non_life.$name.other.diversification:
        title: Geographical diversification of $name premiums
        symbol: DIV_{$name}
        unit: factor
        min: 0
        max: 1
        let: {P: non_life.$name.other.regional_premium}
        formula: sum(P ** 2, over=region) / sum(P, over=region) ** 2 if sum(P, over=region) > 0 else 1
        source: *other
        examples:
          - given:
              non_life.$name.other.premiums: [{region: oceania, premium: 30}, {region: western_us, premium: 10}]
            expect: 0.625
            working: (900 + 100) / 1600
      non_life.$name.other.regional_premium:
        title: $Name premiums that count towards diversification
        unit: money
        over: region
        let: {row: non_life.$name.other.premiums}
        formula: sum(row.premium, by=row.region) if non_life.natural.diversifying_region else 0
        source: *other
        examples:
          - given:
              non_life.$name.other.premiums: [{region: oceania, premium: 30}, {region: eastern_europe, premium: 10}]
            expect: {oceania: 30, eastern_europe: 0}
            working: Only regions 5 to 18 count
