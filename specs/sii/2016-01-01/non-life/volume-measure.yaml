format: 1
# The volume measure that Articles 116 and 147 share, with the geographical diversification of Annex III.

templates:
  volume_measure:
    title: Volume measure for premium and reserve risk
    arguments: [business, contracts, article, annex_point, volumes, segments, shares, one, another]
    description: >
      `shares` starts the names of the two parameters. `one` and `another` are segments for the worked examples, and
      the second does not diversify.
    defaults: {kind: "", last_premiums: $volumes.premium_last}
    tables:
      $volumes:
        title: $Business premiums and claims provisions
        description: >
          Amounts net of the reinsurance that Article $article(5) and (6) recognises. Rows of the same segment and region
          are added up.
        source: {act: delegated_regulation, at: Art. $article, confirmed: text}
        columns:
          segment: {title: Segment, type: $segments}
          region:
            title: Region in which the risk lies
            type: region
            hint: "To forgo geographical diversification, pick the method `none` for $name.diversification."
          premium_next: {title: Premiums to be earned in the next 12 months, symbol: P_s, unit: money}
          premium_last: {title: Premiums earned in the last 12 months, symbol: "P_{last,s}", unit: money}
          future_existing:
            title: Present value of premiums that existing contracts earn after the next 12 months
            symbol: FP_{existing,s}
            unit: money
            default: 0
            default_warning: No future premiums of existing $contracts contracts are given. This lowers the charge.
          future_new:
            title: Present value of premiums of the next 12 months' new contracts of up to a year
            description: Without the premiums earned in the 12 months after each contract is first recognised.
            unit: money
            default: 0
            default_warning: No future premiums of new $contracts contracts are given. This lowers the charge.
          future_new_multi_year:
            title: Present value of later premiums of the next 12 months' new contracts of more than a year
            description: >
              From 8 July 2019, those earned after the next 12 months. Before, those earned more than 12 months after
              each contract is first recognised.
            unit: money
            default: 0
          claims_provision: {title: Best estimate of outstanding claims less recoverables, unit: money}
    inputs:
      $name.premium_capped:
        title: The board has capped next year's premiums
        description: True for a segment that meets the three conditions for leaving out last year's premiums.
        type: flag
        over: $segments
        optional: true
        source: {act: delegated_regulation, at: Art. $article(4), confirmed: text}
    parameters:
      $shares.fixed_share:
        title: Share of the volume that does not diversify
        value: 0.75
        unit: factor
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
      $shares.diversified_share:
        title: Share of the volume that diversifies across regions
        value: 0.25
        unit: factor
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
    rules:
      $name.volume:
        title: Volume measure for $(kind)premium and reserve risk
        unit: money
        formula: sum($name.segment_volume, over=$segments)
        source: {act: delegated_regulation, at: Art. $article(1), confirmed: text}
      $name.segment_volume:
        title: Volume measure of a $(kind)segment
        symbol: V_s
        unit: money
        over: $segments
        let: {V_prem: $name.premium_volume, V_res: $name.reserve_volume, DIV: $name.diversification}
        formula: (V_prem + V_res) * ($shares.fixed_share + $shares.diversified_share * DIV)
        source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
      $name.ignores_last_year:
        title: Last year's premiums are left out
        type: flag
        over: $segments
        formula: given($name.premium_capped) and $name.premium_capped
        source: {act: delegated_regulation, at: Art. $article(4), confirmed: text}
        examples:
          - given: {$name.premium_capped: {$one: true}}
            expect: {$one: true, $another: false}
            working: Only $one is capped
      $name.future_premiums:
        title: Future premiums of a row
        symbol: FP
        unit: money
        over: $volumes
        formula: $volumes.future_existing + $volumes.future_new + $volumes.future_new_multi_year
        source: {act: delegated_regulation, at: Art. $article(3), confirmed: text}
        checks:
          - require: $volumes.future_new_multi_year == 0
            level: warn
            message: >
              Before 8 July 2019, future_new_multi_year counts in full, and must leave out the premiums earned in the
              12 months after each contract is first recognised.
        examples:
          - given: {$volumes: [{future_existing: 10, future_new: 5, future_new_multi_year: 20}]}
            expect: [35]
            working: 10 + 5 + 20
      $name.earned_premiums:
        title: Earned premiums of a $(kind)segment that count
        unit: money
        over: $segments
        let:
          P: sum($volumes.premium_next, by=$volumes.segment)
          P_last: sum($last_premiums, by=$volumes.segment)
        formula: P if $name.ignores_last_year else max(P, P_last)
        source: {act: delegated_regulation, at: "Art. $article(3), Art. $article(4)", confirmed: text}
        note: The larger of the segment's two totals is taken, not the larger amount of each row.
        checks:
          - require: $name.earned_premiums >= 0
            level: warn
            message: >
              The segment's earned premiums are negative, at {$name.earned_premiums}. The premium volume is not taken
              below zero. Check the signs in $volumes.
        examples:
          - given: {$volumes: [{segment: $one, premium_next: -10, premium_last: -30}]}
            expect: {$one: -10}
            working: max(-10, -30)
      $name.segment_future_premiums:
        title: Future premiums of a $(kind)segment
        unit: money
        over: $segments
        formula: sum($name.future_premiums, by=$volumes.segment)
        source: {act: delegated_regulation, at: Art. $article(3), confirmed: text}
        checks:
          - require: $name.segment_future_premiums >= 0
            level: warn
            message: >
              The segment's future premiums are negative, at {$name.segment_future_premiums}. Check the signs in
              $volumes.
        examples:
          - given: {$volumes: [{segment: $one, future_existing: 7}, {segment: $one, future_existing: 2}]}
            expect: {$one: 9}
            working: 7 + 2
      $name.premium_volume:
        title: Volume measure for $(kind)premium risk
        symbol: V_{prem,s}
        unit: money
        over: $segments
        min: 0
        let: {P: $name.earned_premiums, FP: $name.segment_future_premiums}
        formula: max(P, 0) + max(FP, 0) if premium_volume.floors_each_part else max(P + FP, 0)
        source: {act: delegated_regulation, at: "Art. $article(3), Art. $article(4)", confirmed: text}
        examples:
          - given:
              $name.premium_capped: {$another: true}
              $volumes:
                - {segment: $one, premium_next: 100, premium_last: 20, future_existing: 7}
                - {segment: $one, premium_next: 30, premium_last: 90}
                - {segment: $another, premium_next: 30, premium_last: 90}
            expect: {$one: 137, $another: 30}
            working: $One is max(130, 110) + 7; $another is capped, so its 90 is left out
      $name.reserve_volume:
        title: Volume measure for $(kind)reserve risk
        symbol: V_{res,s}
        unit: money
        over: $segments
        min: 0
        formula: max(sum($volumes.claims_provision, by=$volumes.segment), 0)
        source: {act: delegated_regulation, at: Art. $article(6), confirmed: text}
        examples:
          - given:
              $volumes:
                - {segment: $one, claims_provision: 50}
                - {segment: $one, claims_provision: -10}
                - {segment: $another, claims_provision: -5}
            expect: {$one: 40, $another: 0}
            working: 50 - 10; max(-5, 0)
      $name.regional_earned:
        title: Earned premiums of a $(kind)segment in a region that count
        unit: money
        over: [$segments, region]
        let:
          P: sum($volumes.premium_next, by=[$volumes.segment, $volumes.region])
          P_last: sum($last_premiums, by=[$volumes.segment, $volumes.region])
        formula: P if $name.ignores_last_year else max(P, P_last)
        source: {act: delegated_regulation, at: Annex III(2), confirmed: text}
        examples:
          - given: {$volumes: [{segment: $one, region: oceania, premium_next: 30, premium_last: 90}]}
            expect: {$one: {oceania: 90}}
            working: max(30, 90)
      $name.regional_volume:
        title: Premium and reserve volume of a $(kind)segment in a region
        symbol: V_{r,s}
        unit: money
        over: [$segments, region]
        let:
          P: $name.regional_earned
          FP: sum($name.future_premiums, by=[$volumes.segment, $volumes.region])
          V_prem: max(P, 0) + max(FP, 0) if premium_volume.floors_each_part else max(P + FP, 0)
          V_res: max(sum($volumes.claims_provision, by=[$volumes.segment, $volumes.region]), 0)
        formula: V_prem + V_res if non_life.listed_region else 0
        source: {act: delegated_regulation, at: "Annex III(1), Annex III(2), Annex III(3)", confirmed: text}
        examples:
          - given:
              $volumes: [{segment: $one, region: oceania, premium_next: 30, premium_last: 90, claims_provision: 40}]
            expect: {$one: {oceania: 130}}
            working: max(30, 90) + 40
      $name.forgoes_diversification:
        title: An undertaking-specific parameter ends the segment's geographical diversification
        type: flag
        over: $segments
        reading: >
          An own standard deviation ends geographical diversification. Does an own adjustment for non-proportional
          reinsurance, which changes the standard deviation, end it too?
        source: {act: delegated_regulation, at: Annex III($annex_point), confirmed: text}
        methods:
          own_sigma:
            title: Only an own standard deviation ends it
            formula: $name.has_own_sigma
            examples:
              - given: {$name.specific.non_proportional_factor: {$one: 70%}}
                expect: {$one: false}
                working: The adjustment is no standard deviation
          any_parameter:
            title: An own adjustment ends it too
            formula: $name.has_own_sigma or given($name.specific.non_proportional_factor)
            source: {at: The more prudent reading, confirmed: convention}
            examples:
              - given: {$name.specific.non_proportional_factor: {$one: 70%}}
                expect: {$one: true}
                working: The net standard deviation is the undertaking's own
      $name.diversification:
        title: Factor for geographical diversification of a $(kind)segment
        symbol: DIV_s
        unit: factor
        over: $segments
        min: 0
        max: 1
        source: {act: delegated_regulation, at: Art. $article(7), confirmed: text}
        methods:
          by_region:
            let: {V: $name.regional_volume}
            branches:
              never:
                title: A segment that does not diversify
                if: $name.never_diversified
                then: 1
                source: {act: delegated_regulation, at: Annex III(5), confirmed: text}
              specific:
                title: A segment with an undertaking-specific parameter
                if: $name.forgoes_diversification
                then: 1
                source: {act: delegated_regulation, at: Annex III($annex_point), confirmed: text}
              by_volume:
                title: By the volumes in the regions
                then: 1 if sum(V, over=region) == 0 else sum(V ** 2, over=region) / sum(V, over=region) ** 2
                source: {act: delegated_regulation, at: Annex III(1), confirmed: text}
            source: {act: delegated_regulation, at: Annex III, confirmed: text}
            examples:
              - given:
                  $volumes:
                    - {segment: $one, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                    - {segment: $one, region: western_us, premium_next: 9, premium_last: 0, claims_provision: 1}
                    - {segment: $another, region: oceania, premium_next: 30, premium_last: 0, claims_provision: 0}
                    - {segment: $another, region: western_us, premium_next: 10, premium_last: 0, claims_provision: 0}
                expect: {$one: 0.625, $another: 1}
                working: (900 + 100) / 1600; $another does not diversify
          none:
            title: No geographical diversification
            formula: 1
            examples:
              - {given: {}, expect: {$one: 1}, working: Article $article(7) always allows 1}
